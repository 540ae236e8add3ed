//! Help that needs the solution: worked out by a job, and shown a page at a time.

use super::Play;
use super::marks::{check_marks, letters_in_use};
use crate::game::{Game, Letter, Mark, Position};
use crate::puzzle::words::{all_of, count};
use crate::puzzle::{Grid, NumberSet};
use crate::solve::{
    GiveUp, Goal, Hint, HintPage, Solutions, faulty_notes, hint, mistakes, solve_until,
};
use crate::store::HintTaken;
use crate::tui::job::Job;
use crate::tui::keys::Key;
use crate::tui::screen::Context;
use crate::tui::widgets::hint_reader::HintReader;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Hint,
    Check,
    Solution,
}

struct Advice {
    hint: Hint,
    remedy: Remedy,
}

/// What following the advice does to the game.
#[derive(Clone, Copy)]
enum Remedy {
    /// Writes the hint's numbers and notes.
    Write,
    /// Undoes so many moves.
    GoBack(usize),
    EraseMark(Letter),
}

/// The result of a job: its advice, and what the coach keeps for the next job.
struct Consultation {
    advice: Option<Advice>,
    solutions: Solutions,
    goal: Goal,
}

#[derive(Default)]
pub(super) struct Coach {
    /// The puzzle's first two solutions, once a job has found them.
    solutions: Option<Solutions>,
    /// The cell that hints keep to until it has its number.
    goal: Goal,
    activity: Activity,
    request: Option<Request>,
}

#[derive(Default)]
enum Activity {
    #[default]
    Idle,
    Thinking {
        job: Job<Consultation>,
        /// Presses of the hint key that came before the advice was ready.
        presses: usize,
        /// The player has already asked for the move, so the hint's pages are skipped.
        skips: bool,
    },
    Showing {
        reader: HintReader,
        remedy: Remedy,
    },
}

impl Coach {
    pub fn is_active(&self) -> bool {
        !matches!(self.activity, Activity::Idle)
    }

    pub fn is_thinking(&self) -> bool {
        matches!(self.activity, Activity::Thinking { .. })
    }

    pub fn dismiss(&mut self) {
        self.activity = Activity::Idle;
    }

    pub fn back(&mut self) {
        if let Activity::Showing { reader, .. } = &mut self.activity {
            reader.go_back();
        }
    }

    pub fn reader(&self) -> Option<&HintReader> {
        if let Activity::Showing { reader, .. } = &self.activity { Some(reader) } else { None }
    }

    /// What the panel calls the advice.
    pub fn title(&self) -> String {
        let technique = self.reader().and_then(|reader| reader.hint.technique);
        technique.map_or(
            if self.request == Some(Request::Check) { "Check" } else { "Hint" }.into(),
            |technique| technique.title(),
        )
    }

    /// What the next press will do.
    pub fn prompt(&self) -> String {
        match self.reader() {
            Some(reader) if !reader.is_at_end() => {
                format!("Press i for {}.", reader.next_part().unwrap_or("the reason".into()))
            }
            Some(reader) if !reader.hint.offer.is_empty() => {
                format!("Press i to {}.", reader.hint.offer)
            }
            _ => "Press i to close.".into(),
        }
    }
}

/// The result of checking the notes. The numbers must already be known to be right.
fn check_notes(game: &Game, solutions: &Solutions, give_up: GiveUp) -> Option<Hint> {
    let position = (&game.numbers(), &game.notes());
    let faulty = faulty_notes(game.puzzle(), solutions, position, give_up)?;
    let cells = match faulty.len() {
        0 => return Some(Hint { outcome: "Nothing is wrong so far.".into(), ..Hint::default() }),
        1..=4 => all_of(&faulty),
        many => count(many, "cell"),
    };
    let text = format!("No number is wrong, but your notes in {cells} leave out the answer.");
    Some(Hint {
        marks: faulty.iter().map(|&cell| (cell, NumberSet::EMPTY)).collect(),
        pages: vec![HintPage::new(text, faulty)],
        offer: "erase those notes".into(),
        outcome: "Nothing is wrong now.".into(),
        ..Hint::default()
    })
}

/// The notes that a hint starts from. What the player's marks rule out is known, unless a wrong note
/// has spread through a mark: then the hint must point to the note as it was written.
fn known_notes(game: &Game, solutions: &Solutions, give_up: GiveUp) -> Option<Grid<NumberSet>> {
    let (written, within_marks) = (game.notes(), game.notes_within_marks());
    let position = (&game.numbers(), &within_marks);
    let is_sound = within_marks == written
        || faulty_notes(game.puzzle(), solutions, position, give_up)?.is_empty();
    Some(if is_sound { within_marks } else { written })
}

/// `None` if the job gave up. Advice without pages is acted on at once.
fn advise(
    request: Request,
    mut game: Game,
    solutions: &Solutions,
    goal: &mut Goal,
    give_up: GiveUp,
) -> Option<Advice> {
    let puzzle = &game.puzzle().clone();
    let numbers = game.numbers();
    let writing = |hint| Some(Advice { hint, remedy: Remedy::Write });
    // A hint looks for mistakes by itself. Only marks need that to be done first.
    let is_plain_hint = request == Request::Hint && letters_in_use(&game).next().is_none();
    let Some(solution) = solutions.grids().first().filter(|_| !is_plain_hint) else {
        return writing(hint(puzzle, solutions, (&numbers, &game.notes()), goal, give_up)?);
    };
    if request == Request::Solution {
        let marks =
            solution.iter().map(|(cell, &number)| (cell, NumberSet::only(number))).collect();
        return writing(Hint { marks, ..Hint::default() });
    }
    let wrong = mistakes(puzzle, solutions, &numbers, give_up)?.len();
    if wrong == 0
        && let Some((hint, letter)) = check_marks(&game, solutions, give_up)
    {
        return Some(Advice { hint, remedy: Remedy::EraseMark(letter) });
    }
    if request == Request::Hint {
        let notes = known_notes(&game, solutions, give_up)?;
        return writing(hint(puzzle, solutions, (&numbers, &notes), goal, give_up)?);
    }
    if wrong == 0 {
        return writing(check_notes(&game, solutions, give_up)?);
    }
    let is_right = |position: &Position| {
        mistakes(puzzle, solutions, &position.marks.map(|mark| mark.number()), give_up)
            .is_some_and(|wrong| wrong.is_empty())
    };
    let undo = game.undo_until(is_right);
    let text = format!(
        "{} wrong. The last right position was {} ago.",
        if wrong == 1 { "One number is".into() } else { format!("{wrong} numbers are") },
        count(undo, "move")
    );
    let outcome = "All is right again. Press r to redo.".into();
    Some(Advice {
        hint: Hint {
            pages: vec![HintPage::new(text, [])],
            marks: Vec::new(),
            offer: "go back there".into(),
            outcome,
            ..Hint::default()
        },
        remedy: Remedy::GoBack(undo),
    })
}

impl Play {
    pub(super) fn consult_coach(&mut self, request: Request, context: &Context) {
        let game = self.game().clone();
        let known = self.coach.solutions.clone();
        let mut goal = self.coach.goal.clone();
        let job = context.jobs.start(move |give_up| {
            let solutions = known.unwrap_or_else(|| solve_until(game.puzzle(), 2, give_up));
            let advice = advise(request, game, &solutions, &mut goal, give_up);
            Consultation { advice, solutions, goal }
        });
        self.coach.activity = Activity::Thinking { job, presses: 0, skips: false };
        self.coach.request = Some(request);
    }

    pub(super) fn next_of_hint(&mut self, context: &Context) {
        match &mut self.coach.activity {
            Activity::Idle if self.is_solved => {}
            Activity::Idle => self.consult_coach(Request::Hint, context),
            Activity::Thinking { presses, .. } => *presses += 1,
            Activity::Showing { reader, .. } if !reader.is_at_end() => reader.go_on(),
            Activity::Showing { .. } => self.make_hinted_move(),
        }
        self.follow_hint();
    }

    pub(super) fn make_hinted_move(&mut self) {
        let (hint, remedy) = match std::mem::take(&mut self.coach.activity) {
            Activity::Showing { reader, remedy } => (reader.hint, remedy),
            Activity::Thinking { job, presses, .. } => {
                return self.coach.activity = Activity::Thinking { job, presses, skips: true };
            }
            Activity::Idle => return,
        };
        let marks = hint
            .marks
            .iter()
            .map(|&(cell, set)| (cell, set.single().map_or(Mark::Notes(set), Mark::Number)));
        self.change(
            |game| match remedy {
                Remedy::Write => game.mark(marks),
                Remedy::GoBack(moves) => (0..moves).all(|_| game.undo()),
                Remedy::EraseMark(letter) => game.erase_letter(letter),
            },
            &hint.outcome,
            &hint.outcome,
        );
        self.save.cursor = hint.marks.last().map_or(self.save.cursor, |mark| mark.0);
    }

    /// Moves the cursor to the hint's cell, so that a board that scrolls shows that cell.
    fn follow_hint(&mut self) {
        self.save.cursor =
            self.coach.reader().and_then(HintReader::focus).unwrap_or(self.save.cursor);
    }

    pub(super) fn step_through_hint(&mut self, key: Key) {
        if let Activity::Showing { reader, .. } = &mut self.coach.activity {
            reader.step(key);
        }
        self.follow_hint();
    }

    /// For the review after the solve. The same hint asked for twice counts once.
    fn note_hint_taken(&mut self) {
        let hint = self.coach.reader().map(|reader| &reader.hint);
        let taken = hint.and_then(|hint| {
            Some(HintTaken { technique: hint.technique?, cell: hint.marks.first()?.0 })
        });
        if !self.save.is_finished && taken.as_ref() != self.save.hints.last() {
            self.save.hints.extend(taken);
        }
    }

    /// True if the job has just finished.
    pub(super) fn take_advice(&mut self, context: &Context) -> bool {
        let Activity::Thinking { ref mut job, presses, skips } = self.coach.activity else {
            return false;
        };
        let Some(Consultation { advice, solutions, goal }) = job.take_result() else {
            if !job.is_running() {
                self.coach.dismiss();
            }
            return false;
        };
        let has_marks = advice.as_ref().is_some_and(|advice| !advice.hint.marks.is_empty());
        let shows_solution = has_marks && self.coach.request == Some(Request::Solution);
        let has_pages = advice.as_ref().is_some_and(|advice| !advice.hint.pages.is_empty());
        self.coach.solutions = Some(solutions);
        self.coach.goal = goal;
        self.coach.activity = advice.map_or(Activity::Idle, |Advice { hint, remedy }| {
            Activity::Showing { reader: HintReader::new(hint), remedy }
        });
        self.note_hint_taken();
        self.save.is_helped = self.save.is_helped || !self.save.is_finished;
        if shows_solution && !self.save.is_finished {
            self.save.give_up();
        }
        self.is_unsaved = true;
        self.follow_hint();
        if has_pages && !skips {
            (0..presses).for_each(|_| self.next_of_hint(context));
        } else {
            self.make_hinted_move();
        }
        true
    }
}
