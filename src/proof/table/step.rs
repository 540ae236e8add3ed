//! What Brian sees happen. Nothing here can hold a hidden card's suit or a shuffle's outcome.

use serde::Serialize;

use super::phase::Phase;
use super::place::{Move, Place, Slot};
use super::reveal::{Reveal, RevealKind};
use super::verdict::{Counts, Verdict};
use crate::puzzle::Cell;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Shuffle {
    /// The columns keep their order in a ring.
    Shift,
    /// The columns take any order.
    Scramble,
    /// Single cards are mixed, without envelopes.
    Wash,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Event {
    /// The table is still empty.
    Begin,
    /// Nothing happens but the step's moves.
    Move,
    /// Agnes lays this many cards, which she has arranged in private.
    LayInPrivate {
        cards: usize,
    },
    /// The mat's columns are shuffled in envelopes, and Brian is asked for his cut.
    Shuffle {
        kind: Shuffle,
        envelopes: usize,
        /// A cheat swaps the first envelope with this one, before any cut.
        swapped: Option<usize>,
    },
    /// Brian has moved `cut` envelopes from the front to the back, and they are laid out again.
    Deal {
        kind: Shuffle,
        cut: usize,
    },
    /// The single cards on the mat are mixed.
    WashMat,
    /// The discards are mixed and go back to the stock, unseen.
    WashDiscards {
        cards: usize,
    },
    /// The envelopes beside these cells go into one box, which is shaken.
    Shake(Vec<Cell>),
    /// The envelopes in the box are sorted by their labels, and laid beside their cells again.
    Sort(Vec<Cell>),
    /// A shuffle is left out.
    SkipShuffle,
    /// Agnes looks into each envelope of a row.
    Peek(Place),
    /// Agnes moves `by` of a row's envelopes from the front to the back.
    Cut {
        by: usize,
        envelopes: usize,
    },
    /// Agnes takes the cards of one envelope in her hand, and lays some of them face up.
    Play(Slot),
    Reveal(Reveal),
    /// Brian is asked which cell is next.
    AskForCell,
    Verdict(Verdict),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TableStep {
    pub phase: Phase,
    pub event: Event,
    /// The cards that have moved since the previous step. Unless Brian follows every card, only
    /// those from the stock are listed.
    pub moves: Vec<Move>,
    pub counts: Counts,
}

impl TableStep {
    pub const fn reveal(&self) -> Option<&Reveal> {
        if let Event::Reveal(reveal) = &self.event { Some(reveal) } else { None }
    }

    /// The step's reveal, if it is of a kind that Brian accepts or rejects.
    pub fn reveal_to_judge(&self) -> Option<&Reveal> {
        self.reveal().filter(|reveal| reveal.kind != RevealKind::Sorted)
    }

    pub const fn verdict(&self) -> Option<Verdict> {
        if let Event::Verdict(verdict) = self.event { Some(verdict) } else { None }
    }
}
