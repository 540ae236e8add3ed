//! Solving as a person would. One engine of named techniques drives hints, `zeiger explain`, grades
//! and the generator.

mod argument;
mod drill;
mod easiest;
mod explain;
mod goal;
mod hint;
mod inference;
mod pairs;
mod plan;
mod rating;
mod reasoner;
mod route;
mod rule;
mod suppose;
mod technique;
#[cfg(test)]
mod tests;
mod trail;
mod wording;

pub(crate) use drill::{Claim, Drill, Judgement};
pub(crate) use explain::{Explanation, explain};
pub(crate) use goal::Goal;
pub(crate) use hint::{Hint, faulty_notes, hint, mistakes, with_entries};
pub(crate) use rating::{RatedStep, Rating, rate};
pub(crate) use reasoner::Reasoner;
pub use technique::Grade;
pub(crate) use technique::Technique;
pub(crate) use wording::HintPage;
