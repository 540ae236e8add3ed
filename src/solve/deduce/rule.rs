//! The kinds of reasoning that need no supposition.

use super::argument::{self, Argument, Pair, Shape};
use super::pairs;
use crate::puzzle::NumberSet;
use crate::solve::arrow::{self, Tally};
use crate::solve::candidates::{Findings, Network};

/// One kind of reasoning at one place. Cells are given by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rule {
    /// Counting along one arrow.
    Count(usize),
    /// Everything that one arrow says, given the candidates.
    Arrow(usize),
    /// `front` lies on the ray of `rear`, and points the same way.
    SameWay { rear: usize, front: usize },
    /// The two point at each other. This bounds `arrow` by `other`.
    Facing { arrow: usize, other: usize },
    /// Tried only where nothing else is left, and never inside a supposition.
    Shape(Shape),
}

impl Rule {
    pub fn arrows(self) -> impl Iterator<Item = usize> + Clone {
        let (first, second) = match self {
            Self::Count(arrow) | Self::Arrow(arrow) => (arrow, None),
            Self::SameWay { rear: arrow, front: other } | Self::Facing { arrow, other } => {
                (arrow, Some(other))
            }
            Self::Shape(shape) => (shape.asker(), Some(shape.answerer())),
        };
        [first].into_iter().chain(second)
    }

    /// The cells whose candidates it reads.
    pub fn scope(self, network: &Network) -> impl Iterator<Item = usize> {
        self.arrows().flat_map(|arrow| network.rays[arrow].cells().chain([arrow]))
    }

    pub fn conclude(self, network: &Network, found: &mut Findings) {
        match self {
            Self::Count(arrow) => {
                let ray = network.rays[arrow];
                arrow::count(arrow, ray, Tally::of(ray.cells(), found.candidates), found);
            }
            Self::Arrow(arrow) => argument::narrow_arguably(network, arrow, found),
            Self::SameWay { rear, front } => pairs::same_way(network, rear, front, found),
            Self::Facing { arrow, other } => pairs::facing(network, arrow, other, found),
            Self::Shape(shape) => {
                if let Some(argument) = shape.argument(network, found.candidates) {
                    found.allow(shape.cell(), argument.allowed);
                }
            }
        }
    }

    /// The reasons for all that it concludes. Many of them may take no candidate away.
    pub fn arguments(self, network: &Network, candidates: &[NumberSet]) -> Vec<Argument> {
        match self {
            Self::Count(arrow) | Self::Arrow(arrow) => {
                argument::of_one_arrow(network, arrow, candidates)
            }
            Self::SameWay { rear: wide, front: narrow }
            | Self::Facing { arrow: wide, other: narrow } => {
                Pair::new(network, wide, narrow, candidates).arguments(network, candidates)
            }
            Self::Shape(shape) => shape.argument(network, candidates).into_iter().collect(),
        }
    }

    /// The pairs to look at again when something changes on this arrow or its ray. Only the nearest
    /// arrow that points the same way counts: the others follow from it in a chain.
    pub fn pairs_of(network: &Network, arrow: usize) -> impl Iterator<Item = Self> {
        let ray = network.rays[arrow];
        let pointing =
            move |way| ray.cells().filter(move |&cell| network.rays[cell].direction == way);
        let same_way =
            pointing(ray.direction).next().map(|front| Self::SameWay { rear: arrow, front });
        let facing = pointing(ray.direction.opposite()).flat_map(move |other| {
            [Self::Facing { arrow, other }, Self::Facing { arrow: other, other: arrow }]
        });
        // With a long way to go beyond the other arrow, facing it says next to nothing.
        same_way.into_iter().chain(facing.filter(move |rule| match *rule {
            Self::Facing { arrow, other } => pairs::beyond(network, arrow, other).count() <= 2,
            _ => true,
        }))
    }
}
