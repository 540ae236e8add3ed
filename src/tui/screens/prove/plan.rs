//! Getting a proof ready: Agnes may first have to find a solution.

use std::sync::Arc;
use std::time::Duration;

use super::costs::Costs;
use super::offer::{NextPuzzle, Offer};
use super::{Prove, Spoils};
use crate::proof::table::{Choice, Departures};
use crate::proof::{Mode, Omission, Protocol, Prover};
use crate::puzzle::{Grid, Level, Number};
use crate::solve::{Solutions, solve_until};
use crate::store::shared_name;
use crate::tui::host::Ending;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::wait::Wait;

pub(crate) struct ProofPlan {
    pub level: Level,
    pub protocol: Protocol,
    /// What Agnes lays. Without it she looks for a solution.
    pub answer: Option<Grid<Number>>,
    pub prover: Prover,
    /// A precaution of the protocol to leave out.
    pub without: Option<&'static Omission>,
    /// Whether to go straight to what that gives away.
    pub starts_at_a_leak: bool,
    /// Whether Brian has everything shuffled together from the start.
    pub together: bool,
    pub xray: bool,
    pub spoils: Spoils,
    pub next_puzzle: Option<NextPuzzle>,
    pub timeout: Option<Duration>,
}

impl ProofPlan {
    pub fn new(level: Level) -> Self {
        Self {
            level,
            protocol: Protocol::default(),
            answer: None,
            prover: Prover::default(),
            without: None,
            starts_at_a_leak: false,
            together: false,
            xray: false,
            spoils: Spoils::APuzzle,
            next_puzzle: None,
            timeout: None,
        }
    }

    pub(in crate::tui) fn open(self, context: &mut Context) -> Go {
        if self.answer.is_some() || self.prover == Prover::Simulator {
            return self.screen(None, context).map_or_else(Go::Notify, Go::open);
        }
        let puzzle = self.level.puzzle.clone();
        let clock = Arc::clone(&context.clock);
        let timeout = self.timeout.unwrap_or(Duration::MAX);
        Go::open(Wait::new(
            context,
            "Agnes is looking for a solution",
            move |is_cancelled| {
                let is_late = clock.deadline(timeout);
                solve_until(&puzzle, 1, || is_cancelled() || is_late())
            },
            |found: Solutions, context| {
                if found.gave_up() {
                    return Go::End(Ending::TimedOut);
                }
                self.screen(found.grids().first().cloned(), context)
                    .map_or_else(Go::BackWithNotice, Go::replace)
            },
        ))
    }

    fn screen(
        self,
        solution: Option<Grid<Number>>,
        context: &mut Context,
    ) -> Result<Prove, String> {
        let aside = match (self.prover, &self.answer, &solution) {
            (Prover::Simulator, ..) => Some(
                "That was the simulator. It had no solution and no cards, and drew every reveal by chance.",
            ),
            (_, None, None) => {
                Some("Between us: this puzzle has no solution, so Agnes had to bluff.")
            }
            (Prover::Honest, Some(_), _) => Some("Agnes laid the numbers that she was given."),
            _ => None,
        };
        let spoils = if self.answer.is_none() { self.spoils } else { Spoils::Nothing };
        let puzzle = &self.level.puzzle;
        let numbers = self.answer.or(solution);
        let (mode, guided_prover) = match self.prover {
            Prover::Unknown => (Mode::Judging, Prover::Honest),
            prover => (Mode::Guided, prover),
        };
        // A precaution to leave out belongs to one protocol, and so does doing all together.
        let offer = (self.without.is_none() && !self.together).then(|| Offer {
            puzzle: puzzle.clone(),
            shared_name: shared_name(&self.level),
            numbers: numbers.clone(),
            protocol: self.protocol,
            mode,
            guided_prover,
            dice: context.dice.twin(),
            next_puzzle: self.next_puzzle,
            costs: Costs::default(),
        });
        let departures = Departures {
            without: self.without.map(|omission| omission.id),
            ..Departures::default()
        };
        let proof = self
            .prover
            .proof(self.protocol, puzzle, numbers, &mut context.dice)?
            .departing(departures);

        let mut screen =
            Prove { offer, aside, spoils, ..Prove::new(self.level.name(), proof, mode) };
        screen.presenter.playback.set_xray(self.xray && mode == Mode::Guided);
        if self.together {
            screen.presenter.usual_choice = Choice::Together;
        }
        if self.starts_at_a_leak {
            screen.go_to_the_next_leak(context);
        }
        Ok(screen)
    }
}
