//! Where the odd piles fall, counted over many proofs.

use std::collections::BTreeMap;

use crate::proof::protocol::Proof;
use crate::proof::table::{Event, RevealKind, Stage, TableStep};

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Counted {
    Cuts,
    HeartsPlayed,
    Marks(&'static Stage),
}

impl Counted {
    pub fn title(self) -> &'static str {
        match self {
            Self::Cuts => "how many envelopes a cut moved",
            Self::HeartsPlayed => "which envelopes gave a ♥",
            Self::Marks(stage) => stage.name,
        }
    }

    /// Envelopes are counted from 1. A mark's place is counted from 0, like the number it encodes.
    pub fn first_label(self) -> i32 {
        i32::from(self == Self::HeartsPlayed)
    }
}

/// How often each position occurred. Reveals of one kind can differ in width, and only the widest
/// are counted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally(pub BTreeMap<Counted, Vec<usize>>);

impl Tally {
    /// With this many proofs, the counts have settled.
    pub const ENOUGH: usize = 2000;

    pub fn add(&mut self, mut proof: Proof) {
        proof.run(&mut |step: &TableStep| match (&step.event, step.reveal_to_judge()) {
            _ if step.phase.cell.is_none() => {}
            (&Event::Cut { by, envelopes }, _) => {
                self.count(Counted::Cuts, envelopes, [by].into_iter())
            }
            (_, Some(reveal)) => {
                let counted = match reveal.kind {
                    RevealKind::Played => Counted::HeartsPlayed,
                    _ => Counted::Marks(step.phase.stage()),
                };
                self.count(counted, reveal.width(), reveal.odd_columns(0))
            }
            _ => {}
        });
    }

    fn count(&mut self, counted: Counted, width: usize, positions: impl Iterator<Item = usize>) {
        let counts = self.0.entry(counted).or_default();
        if counts.len() < width {
            *counts = vec![0; width];
        }
        if counts.len() == width {
            positions.for_each(|position| counts[position] += 1);
        }
    }
}
