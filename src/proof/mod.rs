//! Card protocols by which Agnes convinces Brian that she has a solution, without showing it.
//!
//! With section 3 of the paper open, start at [`paper`]: each subprotocol is one function there,
//! written in the verbs of the [`table`]. A protocol is a folder that fills in
//! [`protocol::CardProtocol`], and a line in [`protocols`]. Everything else works on any of them.

mod audit;
mod games;
mod library;
pub(crate) mod paper;
mod playback;
mod protocol;
mod protocols;
mod quick;
mod records;
pub(crate) mod table;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use audit::{Audit, Report, Standing};
pub(crate) use games::{Challenge, Filling, Plot, Setting, SpotChecks, Tactic};
pub use library::{ProofOptions, prove, prove_with};
pub(crate) use playback::{Frame, Playback, Shooting};
pub use protocol::Protocol;
pub(crate) use protocol::{
    Cheat, Cost, Finding, Hand, Notebook, Omission, Proof, Prover, TrickKind, script,
};
pub(crate) use records::{Narrator, Sheet, Transcript};
pub(crate) use table::Dice;
pub use table::Verdict;
