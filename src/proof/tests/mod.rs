//! Tests that every protocol must pass, and what they share with the tests of the screens.

mod playback;
pub(super) mod whole;

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::table::{AlwaysChoosing, Chance, Choice, Event, Step};
use super::{Dice, Frame, Hand, Playback, Proof, Protocol};
use crate::puzzle::{Grid, Number, Puzzle};

pub(crate) fn honest(
    protocol: Protocol,
    puzzle: &Puzzle,
    numbers: &Grid<Number>,
    seed: u64,
) -> Proof {
    Proof::new(protocol, puzzle, Hand::of(numbers), Box::new(Dice::seeded(seed)))
}

/// Every frame from here on, with Brian making this choice before each round.
pub(crate) fn frames(playback: &mut Playback, choice: Choice) -> Vec<Frame> {
    let mut frames = vec![playback.frame().clone()];
    while playback.forward(choice) {
        frames.push(playback.frame().clone());
    }
    frames
}

/// Takes its choices from a list, and tells how far it has got.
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
/// It throws the dice again for the shuffle before the first step that differs, until none does.
pub(crate) fn with_the_reveals_of(model: &Proof, numbers: &Grid<Number>, choice: Choice) -> Proof {
    let mut wanted = Vec::new();
    model.clone().run(&mut AlwaysChoosing(choice, |step: &Step| wanted.push(step.event.clone())));
    let mut dice = Dice::seeded(0);
    let mut script = Scripted { choices: vec![0; 2000], used: 0, progress: Arc::default() };
    loop {
        let proof = Proof::new(model.protocol(), model.puzzle(), Hand::of(numbers), script.fork());
        let mut wanted = wanted.iter();
        let mut last_shuffle = 0..0;
        let mut to_blame = None;
        script.progress.store(0, Ordering::Relaxed);
        proof.clone().run(&mut AlwaysChoosing(choice, |step: &Step| {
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
