//! The check of one arrow, by an Agnes who may be cheating.

use std::collections::BTreeMap;

use crate::proof::playback::{Mode, Playback, Position};
use crate::proof::protocol::{Case, Hand, Proof, Protocol, TrickKind};
use crate::proof::table::{Chance, Choice, Dice, Event};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// An arrow of a solved puzzle, to be checked by one protocol.
#[derive(Clone, Copy)]
pub(crate) struct ArrowCheck<'a> {
    pub protocol: Protocol,
    pub puzzle: &'a Puzzle,
    pub solution: &'a Grid<Number>,
    pub arrow: Cell,
}

/// A check that is ready to begin.
pub(crate) struct DealtCheck {
    /// It has reached the moment before Brian chooses `arrow`.
    pub playback: Playback,
    pub arrow: Cell,
    /// The step in which she misdeals, if she does. The revealed cards will not show it.
    pub misdeal: Option<Position>,
}

impl ArrowCheck<'_> {
    pub fn passes(self, hand: Hand) -> bool {
        Proof::new(self.protocol, self.puzzle, hand, Box::new(Dice::seeded(0)))
            .passes_at(self.arrow)
    }

    /// Every way to cheat, by the name of its trick. A plain wrong number has no name. A misdeal is
    /// included only if it makes the cards accept a wrong number.
    pub fn cheats(self) -> BTreeMap<Option<&'static str>, Vec<Hand>> {
        let Self { protocol, puzzle, solution, arrow } = self;
        let mut by_name: BTreeMap<_, Vec<Hand>> = BTreeMap::new();
        for number in puzzle.reach(arrow).iter().filter(|&number| number != solution[arrow]) {
            let mut lie = Hand::of(solution);
            lie.0[arrow].number = number;
            let numbers = lie.numbers();
            let involved = || [arrow].into_iter().chain(puzzle.ray(arrow));
            let at = |cell| move |trick| (cell, trick);
            let cover_ups =
                protocol.0.cover_ups(puzzle, &numbers, arrow).into_iter().map(at(arrow));
            // A forged row spoils the check wherever on the ray it lies.
            let forgeries = (puzzle.ray(arrow).filter(|&cell| puzzle.clue(cell).is_none()))
                .flat_map(|cell| {
                    protocol.0.tricks(puzzle, &numbers, cell).into_iter().map(at(cell))
                })
                .filter(|(_, trick)| trick.kind == TrickKind::Forgery);
            let misdeals = involved()
                .flat_map(|cell| protocol.0.misdeals(puzzle, cell).into_iter().map(at(cell)));
            for (cell, trick) in cover_ups.chain(forgeries).chain(misdeals) {
                let mut hand = lie.clone();
                hand.0[cell].trick = Some(trick);
                if trick.kind != TrickKind::Misdeal || self.passes(hand.clone()) {
                    by_name.entry(Some(trick.name)).or_default().push(hand);
                }
            }
            by_name.entry(None).or_default().push(lie);
        }
        by_name
    }

    /// The cheats of a case, in a group for each of its tricks. Without a case, all of them.
    pub fn cheats_of(self, case: Option<&Case>) -> Vec<Vec<Hand>> {
        let belongs = |name: &Option<&str>| match (case, name) {
            (None, _) => true,
            (Some(case), None) => case.tricks.is_empty(),
            (Some(case), Some(name)) => case.tricks.contains(name),
        };
        self.cheats()
            .into_iter()
            .filter(|(name, _)| belongs(name))
            .map(|(_, hands)| hands)
            .collect()
    }

    pub fn deal(self, hand: Hand, dice: &mut Dice) -> DealtCheck {
        let chance = dice.split();
        let misdeals = hand.tricks().any(|(_, trick)| trick.kind == TrickKind::Misdeal);
        let misdeal = misdeals.then(|| self.first_unfair_step(&hand, &*chance)).flatten();
        DealtCheck { playback: self.ready(hand, chance), arrow: self.arrow, misdeal }
    }

    fn ready(self, hand: Hand, chance: Box<dyn Chance>) -> Playback {
        let proof = Proof::new(self.protocol, self.puzzle, hand, chance);
        let mut playback = Playback::in_mode(proof, Mode::OneArrow);
        while playback.frame().step.event != Event::AskForCell
            && playback.forward(Choice::default())
        {}
        playback
    }

    /// Plays the same numbers fairly, with the same shuffles. The first step that differs is hers.
    fn first_unfair_step(self, hand: &Hand, chance: &dyn Chance) -> Option<Position> {
        let mut played = self.ready(hand.clone(), chance.fork());
        let mut fair = self.ready(Hand::of(&hand.numbers()), chance.fork());
        let choice = Choice::Cell(self.arrow);
        while played.forward(choice) && fair.forward(choice) {
            if played.frame() != fair.frame() {
                return Some(played.position());
            }
        }
        None
    }
}
