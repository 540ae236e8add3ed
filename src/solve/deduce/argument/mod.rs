//! The arguments that a person would give. A rule finds quickly *what* follows, and an argument
//! says *why*. A rule never concludes something for which there is no argument.

mod one_arrow;
mod ray;
mod shapes;
mod two_arrows;

pub(super) use one_arrow::{Count, Demand, LowerLimit, narrow_by_arguments};
pub(super) use ray::{Crowd, RayView};
pub(super) use shapes::{Conflict, Shape, ShapeKind};
pub(super) use two_arrows::{Comparison, Pair};

use super::technique::Technique;
use crate::puzzle::NumberSet;

/// For this reason, each of `cells` holds one of the `allowed` numbers.
#[derive(Clone, Debug)]
pub(super) struct Argument {
    pub reason: Reason,
    pub cells: Vec<usize>,
    pub allowed: NumberSet,
}

#[derive(Clone, Debug)]
pub(super) enum Reason {
    /// What an arrow sees limits its own number.
    Count(RayView, Count),
    /// An arrow's number limits the cells on its ray.
    Demand(RayView, Demand),
    Comparison(Pair, Comparison),
    Conflict(Box<Conflict>),
}

impl Argument {
    pub fn technique(&self) -> Technique {
        match &self.reason {
            Reason::Count(ray, count) => count.technique(ray),
            Reason::Demand(_, demand) => demand.technique(),
            Reason::Comparison(pair, comparison) => comparison.technique(pair),
            Reason::Conflict(conflict) => conflict.shape.technique(),
        }
    }

    /// The two arrows, if the argument limits the number of one by that of the other.
    pub fn compared_pair(&self) -> Option<&Pair> {
        let is_of_numbers = || matches!(self.technique(), Technique::SameWay | Technique::Facing);
        if let Reason::Comparison(pair, _) = &self.reason {
            is_of_numbers().then_some(pair)
        } else {
            None
        }
    }

    /// The cells that lose a candidate, each with the candidates that remain.
    pub fn changes(&self, candidates: &[NumberSet]) -> Vec<(usize, NumberSet)> {
        let changed = self.cells.iter().filter(|&&cell| !candidates[cell].is_within(self.allowed));
        changed.map(|&cell| (cell, candidates[cell] & self.allowed)).collect()
    }
}

pub(super) use one_arrow::arguments as of_one_arrow;
