//! The lessons: their words, their questions, and the cards that the real engine plays for them.
//! `tui/screens/lesson` shows one, and `text` writes one out.

mod cards_in_text;
mod demo;
pub(crate) mod glossary;
mod picks;
mod quiz;
mod script;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use demo::Demo;
pub(crate) use picks::Picks;
pub(crate) use quiz::{Answers, Question, QuizChoice, letter_of};
pub(crate) use script::{NAMES, Picture, SCRIPTS, Script, Slide};
pub(crate) use text::in_text;
