mod playback;
mod subprotocols;
mod whole;

use super::odometer::Odometer;
use super::*;
use crate::puzzle::{Grid, Number, Puzzle};

pub(crate) fn honest(puzzle: &Puzzle, numbers: &Grid<Number>, seed: u64) -> Proof {
    Proof::new(puzzle, Hand::of(numbers), Box::new(Dice::seeded(seed)), Rules::default())
}

/// Every frame, with Brian taking each default.
pub(crate) fn frames(playback: &mut Playback) -> Vec<Frame> {
    let mut frames = vec![playback.frame().clone()];
    while playback.forward(Choice::Default) {
        frames.push(playback.frame().clone());
    }
    frames
}

/// A proof of `numbers` whose shuffles happen to give the same reveals as `model`'s.
///
/// It goes through the choices in order, and varies each until no value gives a longer run of
/// matching cards.
pub(crate) fn with_the_reveals_of(model: &Proof, numbers: &Grid<Number>) -> Proof {
    let proof_with = |odometer: &Odometer| {
        Proof::new(model.puzzle(), Hand::of(numbers), Box::new(odometer.clone()), Rules::default())
    };
    let reveals = |proof: Proof| {
        let mut piles = Vec::new();
        let mut playback = Playback::new(proof);
        playback.hurry(usize::MAX, |step| {
            if let Event::Reveal { rows, .. } = &step.event {
                // A scramble settles its last column first.
                piles.extend(rows[0].iter().rev().copied());
            }
        });
        piles
    };
    let wanted = reveals(model.clone());
    let matching = |odometer: &Odometer| {
        reveals(proof_with(odometer)).iter().zip(&wanted).take_while(|(a, b)| a == b).count()
    };
    let mut bounds = Vec::new();
    let mut note_bounds = |step: Step, look: &dyn Fn() -> Scene| {
        if let Event::Deal { shuffle, .. } = step.event {
            let columns = look().mat[0].piles.len();
            let all = if shuffle == Shuffle::Shift { columns..=columns } else { 2..=columns };
            bounds.push(all.rev().collect::<Vec<_>>());
        }
    };
    model.clone().run(&mut Looking(&mut note_bounds));

    let mut odometer = Odometer::default();
    for shuffle in bounds {
        let first = odometer.wheels.len();
        odometer.wheels.extend(shuffle.iter().map(|&bound| (0, bound)));
        // Brian's cut moves a small scramble's columns on, so try those whole.
        let mut best = (0, odometer.clone());
        if shuffle.len() <= 3 {
            Odometer::every_outcome(|chance| {
                odometer.wheels[first..].iter_mut().for_each(|w| w.0 = chance.below(w.1));
                best = std::cmp::max_by_key(
                    (matching(&odometer), odometer.clone()),
                    best.clone(),
                    |b| b.0,
                );
            });
            odometer = best.1;
            continue;
        }
        for wheel in first..odometer.wheels.len() {
            let score = |&choice: &usize| {
                let mut tried = odometer.clone();
                tried.wheels[wheel].0 = choice;
                matching(&tried)
            };
            odometer.wheels[wheel].0 = (0..odometer.wheels[wheel].1).max_by_key(score).unwrap();
        }
    }
    assert_eq!(matching(&odometer), wanted.len());
    proof_with(&odometer)
}

struct Looking<F>(F);

impl<F: FnMut(Step, &dyn Fn() -> Scene)> Brian for Looking<F> {
    fn watch(&mut self, step: Step, look: &dyn Fn() -> Scene) {
        self.0(step, look);
    }
}
