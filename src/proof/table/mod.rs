//! A card table: piles in named places, and what hands can do with them. It knows no protocol and
//! no rule of the puzzle.
//!
//! A protocol is written with the methods of [`Table`], which are in `moving`, `shuffling` and
//! `revealing`. The table reports what happens to [`Brian`], one [`TableStep`] at a time. A step names
//! slots and never hidden cards, so it cannot give a shuffle away.
//!
//! The *mat* holds the rows that are being worked on, and the *stock* holds the spare cards. The
//! *x-ray* shows face-down cards to a class. Brian never has it.

mod brian;
mod caption;
mod chance;
mod checklist;
mod label;
mod moving;
mod outcomes;
mod phase;
mod pile;
mod place;
mod reveal;
mod revealing;
mod round;
mod scene;
mod shuffling;
mod state;
mod step;
mod stock;
mod verdict;
mod zones;

pub(crate) use brian::{AlwaysChoosing, Brian, View};
pub(crate) use caption::{Call, Caption, Importance, Risk, Seat};
pub(crate) use chance::{Chance, Dice};
pub(crate) use checklist::{Checklist, Choice, Status};
pub(crate) use label::{ColumnGroup, Headings, Label, Meaning, Name, Reading};
pub(crate) use outcomes::AllOutcomes;
pub(crate) use phase::{Part, Phase, Repeat, SpaceNeeded, Stage, Topic};
pub(crate) use pile::{Pile, Seen, Suit};
pub(crate) use place::{Move, Place, Slot};
pub(crate) use reveal::{Expected, OddColumns, Reveal, RevealKind};
pub(crate) use revealing::Play;
pub(crate) use round::Table;
pub(crate) use scene::{Picture, Scene, SeenRow};
pub(crate) use state::{Departures, TableState};
pub(crate) use step::{Event, Shuffle, TableStep};
pub use verdict::Verdict;
pub(crate) use verdict::{Counts, Fault, Rejection};
