//! The kinds of reasoning that need no supposition.

use super::argument::{self, Argument, Pair, Shape};
use super::pairs;
use crate::puzzle::NumberSet;
use crate::solve::arrow::{self, RaySummary};
use crate::solve::candidates::{Findings, RayMap};

/// One kind of reasoning at one place. Cells are given by index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rule {
    /// Counting along one arrow.
    Count(usize),
    /// Everything that one arrow says, given the candidates.
    Arrow(usize),
    /// `front` lies on the ray of `rear`, and points the same way.
    SameWay { rear: usize, front: usize },
    /// The two arrows point at each other. This rule limits `arrow` by the number in `other`.
    Facing { arrow: usize, other: usize },
    /// Tried only when the other rules find nothing, and never inside a supposition.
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
    pub fn scope(self, ray_map: &RayMap) -> impl Iterator<Item = usize> {
        self.arrows().flat_map(|arrow| ray_map.rays[arrow].cells().chain([arrow]))
    }

    pub fn conclude(self, ray_map: &RayMap, found: &mut Findings) {
        match self {
            Self::Count(arrow) => {
                let ray = ray_map.rays[arrow];
                arrow::count(arrow, ray, RaySummary::of(ray.cells(), found.candidates), found);
            }
            Self::Arrow(arrow) => argument::narrow_by_arguments(ray_map, arrow, found),
            Self::SameWay { rear, front } => pairs::same_way(ray_map, rear, front, found),
            Self::Facing { arrow, other } => pairs::facing(ray_map, arrow, other, found),
            Self::Shape(shape) => {
                if let Some(argument) = shape.argument(ray_map, found.candidates) {
                    found.allow(shape.cell(), argument.allowed);
                }
            }
        }
    }

    /// The arguments for this rule's conclusions. The list may include arguments that remove no
    /// candidate.
    pub fn arguments(self, ray_map: &RayMap, candidates: &[NumberSet]) -> Vec<Argument> {
        match self {
            Self::Count(arrow) | Self::Arrow(arrow) => {
                argument::of_one_arrow(ray_map, arrow, candidates)
            }
            Self::SameWay { rear: wide, front: narrow }
            | Self::Facing { arrow: wide, other: narrow } => {
                Pair::new(ray_map, wide, narrow, candidates).arguments(ray_map, candidates)
            }
            Self::Shape(shape) => shape.argument(ray_map, candidates).into_iter().collect(),
        }
    }

    /// The pair rules to check again when this arrow or its ray changes. Of the arrows ahead that
    /// point the same way, only the nearest is paired with it. That one is paired with the next,
    /// and so on.
    pub fn pairs_of(ray_map: &RayMap, arrow: usize) -> impl Iterator<Item = Self> {
        let ray = ray_map.rays[arrow];
        let pointing =
            move |way| ray.cells().filter(move |&cell| ray_map.rays[cell].direction == way);
        let same_way =
            pointing(ray.direction).next().map(|front| Self::SameWay { rear: arrow, front });
        let facing = pointing(ray.direction.opposite()).flat_map(move |other| {
            [Self::Facing { arrow, other }, Self::Facing { arrow: other, other: arrow }]
        });
        // If many cells lie behind the other arrow, the rule for facing arrows almost never removes
        // a candidate.
        same_way.into_iter().chain(facing.filter(move |rule| match *rule {
            Self::Facing { arrow, other } => pairs::beyond(ray_map, arrow, other).count() <= 2,
            _ => true,
        }))
    }
}
