//! The check of one arrow by an Agnes who may be cheating, for a player to judge.

use std::collections::BTreeMap;

use crate::proof::playback::{Excerpt, Frame};
use crate::proof::protocol::{Hand, Proof, Protocol, Trick, TrickKind};
use crate::proof::table::{Chance, Departures, Dice, Event};
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// How Agnes cheats: she lays this number on the arrow, and may try a trick on one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CheatPlan {
    pub number: Number,
    pub trick: Option<(Cell, Trick)>,
}

pub(crate) struct Challenge {
    pub puzzle: Puzzle,
    pub arrow: Cell,
    /// The frames as Brian sees them. The first shows the table just before the check, and the last
    /// shows the last cards that he judges.
    pub frames: Vec<Frame>,
    /// What really happened. It is shown only after the player has decided.
    pub secret: Secret,
}

pub(crate) struct Secret {
    pub hand: Hand,
    /// The arrow's number in the solution.
    pub truth: Number,
    pub plot: Option<CheatPlan>,
    /// The same frames, with the x-ray.
    pub frames: Vec<Frame>,
    /// The index of the frame that proves the cheat.
    pub evidence: Option<usize>,
    /// The index of the first frame in which an alert player could suspect it.
    pub first_sign: Option<usize>,
}

/// An arrow of a solved puzzle, to be checked by one protocol.
#[derive(Clone, Copy)]
pub(crate) struct ArrowCheck<'a> {
    pub protocol: Protocol,
    pub puzzle: &'a Puzzle,
    pub solution: &'a Grid<Number>,
    pub arrow: Cell,
}

impl ArrowCheck<'_> {
    fn hand(self, plot: Option<CheatPlan>) -> Hand {
        let mut hand = Hand::of(self.solution);
        if let Some(plot) = plot {
            hand.0[self.arrow].number = plot.number;
            plot.trick.into_iter().for_each(|(cell, trick)| hand.0[cell].trick = Some(trick));
        }
        hand
    }

    fn proof(self, plot: Option<CheatPlan>, chance: Box<dyn Chance>) -> Proof {
        // If the check stopped at a fault, the player could tell the fault from the stop.
        let departures = Departures { judges_late: true, ..Departures::default() };
        Proof::new(self.protocol, self.puzzle, self.hand(plot), chance).departing(departures)
    }

    pub fn passes(self, plot: CheatPlan) -> bool {
        self.proof(Some(plot), Box::new(Dice::seeded(0))).passes_at(self.arrow)
    }

    /// Every way to cheat, grouped by the name of its trick. A plain wrong number has no name. A
    /// misdeal is included only if it makes the cards accept a wrong number.
    pub fn plots(self) -> BTreeMap<Option<&'static str>, Vec<CheatPlan>> {
        let Self { protocol, puzzle, solution, arrow } = self;
        let truth = solution[arrow];
        let involved = || [arrow].into_iter().chain(puzzle.ray(arrow));
        let mut plots = Vec::new();
        for cell in involved().filter(|&cell| puzzle.clue(cell).is_none()) {
            let tricks = protocol.0.tricks(puzzle, solution, cell).into_iter();
            let shows_here = |trick: &Trick| trick.kind == TrickKind::Forgery || cell == arrow;
            let plot = |trick| CheatPlan { number: truth, trick: Some((cell, trick)) };
            plots.extend(tricks.filter(shows_here).map(plot));
        }
        for number in puzzle.reach(arrow).iter().filter(|&number| number != truth) {
            plots.push(CheatPlan { number, trick: None });
            for cell in involved() {
                let misdeals = protocol.0.misdeals(puzzle, cell).into_iter();
                let misdealt =
                    misdeals.map(|trick| CheatPlan { number, trick: Some((cell, trick)) });
                plots.extend(misdealt.filter(|&plot| self.passes(plot)));
            }
        }
        let mut by_name: BTreeMap<_, Vec<CheatPlan>> = BTreeMap::new();
        for plot in plots {
            by_name.entry(plot.trick.map(|(_, trick)| trick.name)).or_default().push(plot);
        }
        by_name
    }

    fn record(
        self,
        plot: Option<CheatPlan>,
        chance: Box<dyn Chance>,
        has_xray: bool,
    ) -> Vec<Frame> {
        let excerpt = Excerpt { arrows: &[self.arrow], then: None, has_xray };
        let mut frames = excerpt.record(self.proof(plot, chance));
        let asked = frames.iter().position(|frame| frame.step.event == Event::AskForCell);
        let judged = frames.iter().rposition(|frame| frame.step.reveal_to_judge().is_some());
        frames.truncate(judged.map_or(frames.len(), |last| last + 1));
        frames.split_off(asked.unwrap_or(0))
    }

    pub fn play(self, plot: Option<CheatPlan>, dice: &mut Dice) -> Challenge {
        let chance = dice.split();
        let frames = self.record(plot, chance.clone(), false);
        let is_faulty =
            |frame: &Frame| frame.step.reveal_to_judge().is_some_and(|it| !it.is_as_expected());
        let is_a_play = |frame: &Frame| matches!(frame.step.event, Event::Play(_));
        let trick = plot.and_then(|plot| plot.trick).map(|(_, trick)| trick.kind);
        let (evidence, first_sign) = if trick.is_some_and(|kind| kind != TrickKind::Forgery) {
            // Play fairly with the same shuffles. The first frame that differs shows her trick.
            let fair = self.record(
                plot.map(|plot| CheatPlan { trick: None, ..plot }),
                chance.clone(),
                false,
            );
            let differs = frames.iter().zip(&fair).position(|(played, fair)| played != fair);
            (differs, differs)
        } else {
            // Envelopes are opened one by one, so a wrong count can show before the last is open.
            let fault = frames.iter().position(is_faulty);
            (fault, fault.map(|fault| frames.iter().position(is_a_play).unwrap_or(fault)))
        };
        let secret = Secret {
            hand: self.hand(plot),
            truth: self.solution[self.arrow],
            plot,
            frames: self.record(plot, chance, true),
            evidence,
            first_sign,
        };
        Challenge { puzzle: self.puzzle.clone(), arrow: self.arrow, frames, secret }
    }
}
