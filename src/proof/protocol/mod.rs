//! What a protocol provides, and how one is run. Nothing here knows any particular protocol.
//!
//! A protocol implements [`CardProtocol`]. A [`Proof`] plays it round by round, with the numbers
//! and tricks of a [`Hand`].

mod audit_cases;
mod card_protocol;
mod case;
mod cost;
mod hand;
mod lesson;
mod liar;
mod notebook;
mod prover;
mod run;
pub(crate) mod script;
mod secrets;

pub(crate) use audit_cases::{CaseFamily, Lie, SmallCase, lists, wrong_numbers};
pub use card_protocol::Protocol;
pub(crate) use card_protocol::{About, CardProtocol, CellCards, Progress, Rounds};
pub(crate) use case::Case;
pub(crate) use cost::Cost;
pub(crate) use hand::{CellPlan, Cheat, Hand, Trick, TrickKind, lowest_numbers};
pub(crate) use lesson::{Exercise, Notation};
pub(crate) use notebook::{Entry, Finding, Notebook, Omission};
pub(crate) use prover::Prover;
#[cfg(test)]
pub(crate) use prover::bluff;
pub(crate) use run::Proof;
pub(crate) use secrets::is_a_secret;
