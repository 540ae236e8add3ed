//! Card protocols by which Agnes convinces Brian that she has a solution, without showing it.
//!
//! With section 3 of the paper open, start at [`paper`]: each subprotocol is one function there,
//! written in the verbs of the [`table`]. A protocol is a folder that fills in
//! [`protocol::CardProtocol`], and a line in [`protocols`]. Everything else works on any of them.

mod audit;
mod challenge;
mod cost;
mod hand;
mod library;
mod narrator;
mod notebook;
mod pace;
pub(crate) mod paper;
mod playback;
mod protocol;
mod protocols;
mod prover;
mod quick;
mod run;
pub(crate) mod script;
mod sheet;
mod spot_check;
pub(crate) mod table;
#[cfg(test)]
pub(crate) mod tests;
mod transcript;

pub(crate) use audit::{Audit, Report, Standing};
pub(crate) use challenge::{Challenge, Plot, Setting};
pub(crate) use cost::Cost;
pub(crate) use hand::{Cheat, Hand, TrickKind};
pub use library::{ProofOptions, prove, prove_with};
pub(crate) use narrator::Narrator;
pub(crate) use notebook::{Finding, Notebook, Omission};
pub(crate) use playback::{Frame, Playback, Shooting};
pub use protocol::Protocol;
pub(crate) use prover::Prover;
pub(crate) use run::Proof;
pub(crate) use sheet::Sheet;
pub(crate) use spot_check::{Filling, SpotChecks, Tactic};
pub(crate) use table::Dice;
pub use table::Verdict;
pub(crate) use transcript::Transcript;
