//! What each protocol costs on one puzzle. On a large grid the count takes a while.

use crate::proof::{Cost, Protocol};
use crate::puzzle::Puzzle;
use crate::tui::job::Job;
use crate::tui::screen::Context;
use crate::tui::widgets::spinner;

#[derive(Default)]
pub(super) enum Costs {
    #[default]
    Unknown,
    Counting(Job<Vec<Option<Cost>>>),
    /// For each protocol. There is none for a puzzle that cannot be laid in cards.
    Known(Vec<Option<Cost>>),
}

impl Costs {
    /// Starts the count, takes in its result, or gives it up if it is no longer wanted.
    pub fn count(&mut self, puzzle: &Puzzle, is_wanted: bool, context: &Context) {
        match self {
            Self::Unknown if is_wanted => {
                let copy = puzzle.clone();
                *self = Self::Counting(context.jobs.start(move |give_up| {
                    Protocol::ALL
                        .iter()
                        .map(|&protocol| Cost::of(protocol, &copy, give_up))
                        .collect()
                }));
                self.count(puzzle, is_wanted, context);
            }
            Self::Counting(_) if !is_wanted => *self = Self::Unknown,
            Self::Counting(job) => {
                if let Some(costs) = job.take_result() {
                    *self = Self::Known(costs);
                }
            }
            _ => {}
        }
    }

    /// For the protocol with this index in `Protocol::ALL`.
    pub fn in_words(&self, index: usize, context: &Context) -> String {
        match self {
            Self::Known(costs) => match &costs[index] {
                Some(cost) => format!("{}.", cost.in_words()),
                None => "This puzzle cannot be laid in cards.".into(),
            },
            Self::Counting(job) if !job.is_running() => String::new(),
            _ => format!("{} Counting its shuffles", spinner(context)),
        }
    }
}
