//! Tests that every protocol must pass, and helpers that other tests share. A test about just one
//! protocol belongs in that protocol's folder.

mod folders;
pub(super) mod games;
mod playback;
mod records;
pub(super) mod whole;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::script::{List, Script};
use super::table::{AlwaysChoosing, Chance, Choice, Counts, Event, TableStep};
use super::{Dice, Frame, Hand, Playback, Proof, Protocol};
use crate::puzzle::{Grid, Number, Puzzle, samples};
use crate::store::BuiltIn;

pub(crate) fn honest(
    protocol: Protocol,
    puzzle: &Puzzle,
    numbers: &Grid<Number>,
    seed: u64,
) -> Proof {
    Proof::new(protocol, puzzle, Hand::of(numbers), Box::new(Dice::seeded(seed)))
}

/// What the table counts in a whole proof. The simulator is used, so no solution is needed.
pub(super) fn counts_of(protocol: Protocol, puzzle: &Puzzle) -> Counts {
    Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(0))).run_unwatched().counts
}

/// Puzzles to test a printed checklist on. The second has arrows that point off the grid.
pub(crate) fn checklist_puzzles() -> [Puzzle; 4] {
    let small = BuiltIn::named("first-01").unwrap().level.puzzle;
    let zeros = "→. →. →.\n↑. ←. ↓.".parse().unwrap();
    [small, zeros, samples::figure_1().0, samples::figure_3().0]
}

/// The sum of the column with this name, over all the lists of a script.
pub(super) fn column_total(script: &Script, name: &str) -> usize {
    let of_list = |list: &List| -> Option<usize> {
        let column = list.columns.iter().position(|&column| column == name)?;
        Some(list.rows.iter().map(|row| row[column].parse::<usize>().unwrap()).sum())
    };
    script.lists.iter().filter_map(of_list).sum()
}

/// Every frame from here on, with Brian making this choice before each round.
pub(crate) fn frames(playback: &mut Playback, choice: Choice) -> Vec<Frame> {
    let mut frames = vec![playback.frame().clone()];
    while playback.forward(choice) {
        frames.push(playback.frame().clone());
    }
    frames
}

/// Takes its choices from a list, and reports in `progress` how many it has used.
#[derive(Clone)]
struct Scripted {
    choices: Vec<usize>,
    used: usize,
    progress: Arc<AtomicUsize>,
}

impl Chance for Scripted {
    fn below(&mut self, bound: usize) -> usize {
        self.used += 1;
        self.progress.store(self.used, Ordering::Relaxed);
        self.choices[self.used - 1] % bound
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(self.clone())
    }
}

/// A proof of `numbers` whose shuffles happen to show Brian just what `model`'s do.
///
/// It finds the first step that differs, and draws the shuffle before that step again. It repeats
/// this until no step differs.
pub(crate) fn with_the_reveals_of(model: &Proof, numbers: &Grid<Number>, choice: Choice) -> Proof {
    let mut wanted = Vec::new();
    model
        .clone()
        .run(&mut AlwaysChoosing(choice, |step: &TableStep| wanted.push(step.event.clone())));
    let mut dice = Dice::seeded(0);
    let mut script = Scripted { choices: vec![0; 2000], used: 0, progress: Arc::default() };
    loop {
        let proof = Proof::new(model.protocol(), model.puzzle(), Hand::of(numbers), script.fork());
        let mut wanted = wanted.iter();
        let mut last_shuffle = 0..0;
        let mut to_blame = None;
        script.progress.store(0, Ordering::Relaxed);
        proof.clone().run(&mut AlwaysChoosing(choice, |step: &TableStep| {
            if let Event::Deal { .. } | Event::WashMat | Event::Sort(_) = step.event {
                last_shuffle = last_shuffle.end..script.progress.load(Ordering::Relaxed);
            }
            if wanted.next() != Some(&step.event) {
                to_blame.get_or_insert(last_shuffle.clone());
            }
        }));
        let Some(choices) = to_blame else { return proof };
        script.choices[choices].fill_with(|| dice.below(1 << 20));
    }
}
