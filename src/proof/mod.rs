//! The card protocol by which Agnes convinces Brian that she has a solution, without showing it.
//!
//! With section 3 of the paper open, start at [`steps`]: each subprotocol is one function there,
//! written in the verbs of the [`table`]. What Brian can see is in [`view`], and what he makes of
//! it in [`verifier`].

mod cards;
mod chance;
mod exercise;
mod narration;
mod odometer;
mod playback;
mod protocol;
mod prover;
mod simulator;
mod steps;
mod stock;
mod table;
#[cfg(test)]
pub(crate) mod tests;
mod transcript;
mod verifier;
mod view;

pub(crate) use cards::{Card, Label, Matrix, Pile, Row, Suit, Unknown};
pub(crate) use chance::{Chance, Dice};
pub(crate) use exercise::Exercise;
pub(crate) use narration::{Narration, narrate};
pub(crate) use playback::{Choice, Frame, Playback};
pub use protocol::prove;
pub(crate) use protocol::{Proof, Rules};
pub(crate) use prover::{Cheat, Forgery, Hand, Lay, Prover, bluff};
pub(crate) use transcript::Transcript;
pub use verifier::Verdict;
pub(crate) use verifier::{Fault, Rejection};
pub(crate) use view::{Brian, Counts, Event, Place, Scene, Shuffle, Stage, Step};
