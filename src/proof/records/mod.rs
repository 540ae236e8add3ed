//! What Brian sees of a proof, written down: in words, as JSON Lines, or as rows of cards.

mod narrator;
mod pair;
mod sheet;
mod tally;
mod transcript;

pub(crate) use narrator::Narrator;
pub(crate) use pair::ProofPair;
pub(crate) use sheet::Sheet;
pub(crate) use tally::{Counted, Tally};
pub(crate) use transcript::Transcript;
