//! Hints, worked out on a worker and shown a page at a time.

use super::Play;
use crate::game::Mark;
use crate::puzzle::Grid;
use crate::solve::{Hint, Page, Solutions, hint, solve_until};
use crate::tui::widgets::board::{Badge, Content, Look, Pen, Tint};
use crate::tui::worker::Job;

#[derive(Default)]
pub(super) struct Coach {
    /// The puzzle's first two solutions, once a worker has found them.
    solutions: Option<Solutions>,
    state: State,
}

#[derive(Default)]
enum State {
    #[default]
    Idle,
    Thinking {
        job: Job<(Solutions, Option<Hint>)>,
        /// Presses of the hint key that came before the hint was ready.
        presses: usize,
    },
    Showing {
        hint: Hint,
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
        let State::Showing { hint, page } = &self.state else { return None };
        let last = hint.pages.len() - 1;
        let prompt = match *page {
            page if page == last && hint.offer.is_empty() => "Press i to close.".into(),
            page if page == last => format!("Press i to {}.", hint.offer),
            0 => "Press i for the reason.".into(),
            page => format!("{page} of {last}. Press i."),
        };
        Some((&hint.pages[*page], prompt))
    }
}

impl Play {
    pub(super) fn next_of_hint(&mut self) {
        match &mut self.coach.state {
            State::Idle if self.solved_at.is_some() => {}
            State::Idle => {
                let (puzzle, known) = (self.game.puzzle().clone(), self.coach.solutions.clone());
                let (numbers, notes) = (self.game.numbers(), self.game.notes());
                let job = Job::start(move |give_up| {
                    let solutions = known.unwrap_or_else(|| solve_until(&puzzle, 2, give_up));
                    let hint = hint(&puzzle, &solutions, (&numbers, &notes), give_up);
                    (solutions, hint)
                });
                self.coach.state = State::Thinking { job, presses: 0 };
            }
            State::Thinking { presses, .. } => *presses += 1,
            State::Showing { hint, page } if *page + 1 < hint.pages.len() => *page += 1,
            State::Showing { .. } => self.make_hinted_move(),
        }
        self.follow_hint();
    }

    pub(super) fn make_hinted_move(&mut self) {
        let State::Showing { hint, .. } = &self.coach.state else { return };
        let marks = hint
            .marks
            .iter()
            .map(|&(cell, set)| (cell, set.single().map_or(Mark::Notes(set), Mark::Number)));
        self.game.mark(marks);
        self.cursor = hint.marks.last().map_or(self.cursor, |mark| mark.0);
        self.remark = Some(hint.outcome.clone()).filter(|outcome| !outcome.is_empty());
        self.coach.dismiss();
    }

    /// Keeps what the hint speaks of in view on a board that scrolls.
    fn follow_hint(&mut self) {
        let first_arrow = self.coach.page().and_then(|(page, _)| page.arrows.first().copied());
        self.cursor = first_arrow.unwrap_or(self.cursor);
    }

    /// True if the worker has just finished.
    pub(super) fn hear_from_coach(&mut self) -> bool {
        let State::Thinking { job, presses } = &self.coach.state else { return false };
        let (Some((solutions, hint)), presses) = (job.finished(), *presses) else { return false };
        self.coach.solutions = Some(solutions);
        self.coach.state = hint.map_or(State::Idle, |hint| State::Showing { hint, page: 0 });
        self.follow_hint();
        (0..presses).for_each(|_| self.next_of_hint());
        true
    }
}

/// Lights a page's cells, and shows the candidates that it speaks of.
pub(super) fn show(looks: &mut Grid<Look>, page: &Page) {
    page.lit.iter().for_each(|&cell| looks[cell].tint = Tint::Ray);
    for &cell in &page.arrows {
        (looks[cell].tint, looks[cell].is_watching) = (Tint::Focus, true);
    }
    let is_empty = |look: Look| !matches!(look.content, Content::Number(..));
    let unwritten: Vec<_> =
        page.candidates.iter().filter(|&&(cell, _)| is_empty(looks[cell])).collect();
    for &(cell, numbers) in unwritten {
        let pen = if page.supposed.contains(&cell) { Pen::Trial } else { Pen::Entry };
        let as_number = numbers
            .single()
            .filter(|_| pen == Pen::Trial)
            .map(|number| Content::Number(number, pen));
        (looks[cell].content, looks[cell].badge) =
            (as_number.unwrap_or(Content::Notes(numbers, pen)), Badge::None);
    }
}
