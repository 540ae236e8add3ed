//! The card protocol by which Agnes convinces Brian that she has a solution, without showing it.
//!
//! With section 3 of the paper open, start at [`steps`]: each subprotocol is one function there,
//! written in the verbs of the [`table`]. What Brian can see is in [`view`], and what he makes of
//! it in [`verifier`].

mod audit;
mod cards;
mod chance;
mod exercise;
mod narration;
mod notebook;
mod odometer;
mod playback;
mod protocol;
mod prover;
mod sheet;
mod simulator;
mod steps;
mod stock;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod transcript;
mod verifier;
mod view;

pub(crate) use audit::{Audit, Report};
pub(crate) use cards::{Label, Pile, Suit};
pub(crate) use chance::Dice;
pub(crate) use exercise::Exercise;
pub(crate) use narration::{Seat, narrate};
pub(crate) use notebook::Notebook;
pub(crate) use playback::{Choice, Frame, Playback};
pub use protocol::prove;
pub(crate) use protocol::{Proof, Rules};
pub(crate) use prover::{Cheat, Forgery, Hand, Prover};
pub(crate) use sheet::{Sheet, SheetRow, position_shown};
pub(crate) use transcript::Transcript;
pub use verifier::Verdict;
pub(crate) use view::{Brian, Event, Place, Scene, Shuffle, Stage, Step};
