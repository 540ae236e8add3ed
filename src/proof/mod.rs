//! Card protocols by which Agnes convinces Brian that she has a solution, without showing it.
//!
//! With section 3 of the paper open, start at [`paper`]. Each subprotocol is one function there,
//! written with the moves that a [`table`] offers.
//!
//! A protocol is a folder that implements [`protocol::CardProtocol`], and a line in [`protocols`].
//! The smallest example is `toy`, which only the tests use. Everything else works with any
//! protocol: [`playback`] steps through a proof, [`records`] writes one down, [`audit`] measures
//! it, and [`games`] has a player try to catch a liar.

mod audit;
mod games;
mod library;
mod paper;
mod playback;
mod protocol;
mod protocols;
mod quick;
mod records;
pub(crate) mod table;
#[cfg(test)]
pub(crate) mod tests;
#[cfg(test)]
mod toy;

pub(crate) use audit::{Audit, Report, Standing};
pub(crate) use games::{
    ArrowCheck, DealtCheck, Filling, Outcome, Review, SpotChecks, Tactic, confession,
};
pub use library::{ProofOptions, prove, prove_with};
pub(crate) use playback::{Excerpt, Frame, Mode, Playback, Position};
pub use protocol::Protocol;
pub(crate) use protocol::{
    Case, Cheat, Cost, Exercise, Finding, Hand, Notation, Notebook, Omission, Proof, Prover,
    TrickKind, is_a_secret, script,
};
pub(crate) use records::{Counted, Narrator, ProofPair, Sheet, Tally, Transcript};
pub(crate) use table::Dice;
pub use table::Verdict;
