//! What a protocol provides, and how one is run. Nothing here knows any particular protocol.
//!
//! A protocol implements [`CardProtocol`]. A [`Proof`] plays it round by round, with the numbers
//! and tricks of a [`Hand`].

mod card_protocol;
mod cost;
mod hand;
mod notebook;
mod prover;
mod run;
pub(crate) mod script;

pub use card_protocol::Protocol;
pub(crate) use card_protocol::{
    About, CardProtocol, CaseFamily, CellCards, Lie, Progress, Rounds, SmallCase, lists,
};
pub(crate) use cost::Cost;
pub(crate) use hand::{CellPlan, Cheat, Hand, Trick, TrickKind};
pub(crate) use notebook::{Entry, Finding, Notebook, Omission};
pub(crate) use prover::Prover;
#[cfg(test)]
pub(crate) use prover::bluff;
pub(crate) use run::Proof;
