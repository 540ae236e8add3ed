//! A card table: piles in named places, and what hands can do with them. It knows no protocol and
//! no rule of the puzzle.
//!
//! A protocol is written in the verbs of [`Table`]: those in `moving`, `shuffling` and `revealing`.
//! After each of them the table tells [`Brian`] a [`Step`]. Steps name slots and never cards, so
//! nothing in them can give a shuffle away.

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
pub(crate) use caption::{Caption, Seat, Weight};
pub(crate) use chance::{Chance, Dice};
pub(crate) use checklist::{Checklist, Choice, Status};
pub(crate) use label::{ColumnGroup, Headings, Label, Meaning, Name, Reading};
pub(crate) use outcomes::AllOutcomes;
pub(crate) use phase::{Part, Phase, Repeat, Room, Stage, Topic};
pub(crate) use pile::{Pile, Seen, Suit};
pub(crate) use place::{Move, Place, Slot};
pub(crate) use reveal::{Expected, OddColumns, Reveal, RevealKind};
pub(crate) use revealing::Play;
pub(crate) use round::Table;
pub(crate) use scene::{Picture, Scene, SeenRow};
pub(crate) use state::{Departures, TableState};
pub(crate) use step::{Event, Shuffle, Step};
pub use verdict::Verdict;
pub(crate) use verdict::{Counts, Fault, Rejection};
