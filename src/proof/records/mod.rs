//! What Brian sees of a proof, written down: in words, as JSON Lines, or as rows of cards.

mod narrator;
mod sheet;
mod transcript;

pub(crate) use narrator::Narrator;
pub(crate) use sheet::Sheet;
pub(crate) use transcript::Transcript;
