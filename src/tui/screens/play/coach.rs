//! Help that needs the solution: worked out on a worker, and shown a page at a time.

use super::Play;
use crate::game::{Game, Mark, Position};
use crate::puzzle::words::count;
use crate::puzzle::{Grid, NumberSet};
use crate::solve::{GiveUp, Hint, Page, Solutions, hint, mistakes, solve_until};
use crate::tui::widgets::board::{Badge, Content, Look, NumberKind, Tint};
use crate::tui::worker::Job;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Request {
    Hint,
    Check,
    Solution,
}

struct Advice {
    hint: Hint,
    /// Moves to undo, in the place of the hint's marks.
    undo: usize,
}

#[derive(Default)]
pub(super) struct Coach {
    /// The puzzle's first two solutions, once a worker has found them.
    solutions: Option<Solutions>,
    state: State,
    /// What the panel calls the advice.
    pub title: &'static str,
}

#[derive(Default)]
enum State {
    #[default]
    Idle,
    Thinking {
        job: Job<(Solutions, Option<Advice>)>,
        /// Presses of the hint key that came before the advice was ready.
        presses: usize,
        /// The player has already asked for the move.
        skips: bool,
    },
    Showing {
        advice: Advice,
        page: usize,
    },
}

impl Coach {
    pub fn is_active(&self) -> bool {
        !matches!(self.state, State::Idle)
    }

    pub fn is_thinking(&self) -> bool {
        matches!(self.state, State::Thinking { .. })
    }

    pub fn dismiss(&mut self) {
        self.state = State::Idle;
    }

    pub fn back(&mut self) {
        if let State::Showing { page, .. } = &mut self.state {
            *page = page.saturating_sub(1);
        }
    }

    /// The page on show, and what the next press will do.
    pub fn page(&self) -> Option<(&Page, String)> {
        let State::Showing { advice: Advice { hint, .. }, page } = &self.state else { return None };
        let last = hint.pages.len().checked_sub(1)?;
        let prompt = match *page {
            page if page == last && hint.offer.is_empty() => "Press i to close.".into(),
            page if page == last => format!("Press i to {}.", hint.offer),
            0 => "Press i for the reason.".into(),
            page => format!("{page} of {last}. Press i."),
        };
        Some((&hint.pages[*page], prompt))
    }
}

/// `None` on giving up. Advice without pages is acted on at once.
fn advise(
    request: Request,
    mut game: Game,
    solutions: &Solutions,
    give_up: GiveUp,
) -> Option<Advice> {
    let puzzle = &game.puzzle().clone();
    let numbers = game.numbers();
    let Some(solution) = solutions.grids().first().filter(|_| request != Request::Hint) else {
        return Some(Advice {
            hint: hint(puzzle, solutions, (&numbers, &game.notes()), give_up)?,
            undo: 0,
        });
    };
    if request == Request::Solution {
        let marks =
            solution.iter().map(|(cell, &number)| (cell, NumberSet::only(number))).collect();
        return Some(Advice { hint: Hint { marks, ..Hint::default() }, undo: 0 });
    }
    let wrong = mistakes(puzzle, solutions, &numbers, give_up)?.len();
    if wrong == 0 {
        return Some(Advice {
            hint: Hint { outcome: "Nothing is wrong so far.".into(), ..Hint::default() },
            undo: 0,
        });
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
            pages: vec![Page::saying(text, [])],
            marks: Vec::new(),
            offer: "go back there",
            outcome,
        },
        undo,
    })
}

impl Play {
    pub(super) fn consult_coach(&mut self, request: Request) {
        let game = self.game().clone();
        let known = self.coach.solutions.clone();
        let job = Job::start(move |give_up| {
            let solutions = known.unwrap_or_else(|| solve_until(game.puzzle(), 2, give_up));
            let advice = advise(request, game, &solutions, give_up);
            (solutions, advice)
        });
        self.coach.state = State::Thinking { job, presses: 0, skips: false };
        self.coach.title = if request == Request::Check { "Check" } else { "Hint" };
    }

    pub(super) fn next_of_hint(&mut self) {
        match &mut self.coach.state {
            State::Idle if self.is_solved => {}
            State::Idle => self.consult_coach(Request::Hint),
            State::Thinking { presses, .. } => *presses += 1,
            State::Showing { advice, page } if *page + 1 < advice.hint.pages.len() => *page += 1,
            State::Showing { .. } => self.make_hinted_move(),
        }
        self.follow_hint();
    }

    pub(super) fn make_hinted_move(&mut self) {
        let Advice { hint, undo } = match std::mem::take(&mut self.coach.state) {
            State::Showing { advice, .. } => advice,
            State::Thinking { job, presses, .. } => {
                return self.coach.state = State::Thinking { job, presses, skips: true };
            }
            State::Idle => return,
        };
        let marks = hint
            .marks
            .iter()
            .map(|&(cell, set)| (cell, set.single().map_or(Mark::Notes(set), Mark::Number)));
        self.change(
            |game| (0..undo).all(|_| game.undo()) && (game.mark(marks) || undo > 0),
            &hint.outcome,
            &hint.outcome,
        );
        self.save.cursor = hint.marks.last().map_or(self.save.cursor, |mark| mark.0);
    }

    /// Keeps what the hint speaks of in view on a board that scrolls.
    fn follow_hint(&mut self) {
        let first_arrow = self.coach.page().and_then(|(page, _)| page.arrows.first().copied());
        self.save.cursor = first_arrow.unwrap_or(self.save.cursor);
    }

    /// True if the worker has just finished.
    pub(super) fn hear_from_coach(&mut self) -> bool {
        let State::Thinking { ref job, presses, skips } = self.coach.state else { return false };
        let Some((solutions, advice)) = job.finished() else { return false };
        let has_pages = advice.as_ref().is_some_and(|advice| !advice.hint.pages.is_empty());
        self.coach.solutions = Some(solutions);
        self.coach.state = advice.map_or(State::Idle, |advice| State::Showing { advice, page: 0 });
        self.save.is_helped = self.save.is_helped || !self.save.is_finished;
        self.is_unsaved = true;
        self.follow_hint();
        if has_pages && !skips {
            (0..presses).for_each(|_| self.next_of_hint());
        } else {
            self.make_hinted_move();
        }
        true
    }
}

/// Lights a page's cells, and shows the candidates that it speaks of.
pub(super) fn show(looks: &mut Grid<Look>, page: &Page) {
    page.lit.iter().for_each(|&cell| looks[cell].tint = Tint::Ray);
    for &cell in &page.arrows {
        looks[cell].tint = Tint::Focus;
        looks[cell].is_watching = true;
    }
    let is_empty = |look: Look| !matches!(look.content, Content::Number(..));
    let unwritten: Vec<_> =
        page.candidates.iter().filter(|&&(cell, _)| is_empty(looks[cell])).collect();
    for &(cell, numbers) in unwritten {
        let kind =
            if page.supposed.contains(&cell) { NumberKind::Trial } else { NumberKind::Entry };
        let as_number = numbers
            .single()
            .filter(|_| kind == NumberKind::Trial)
            .map(|number| Content::Number(number, kind));
        looks[cell].content = as_number.unwrap_or(Content::Notes(numbers, kind));
        looks[cell].badge = Badge::None;
    }
}
