//! Shapes: patterns of two arrows that a player can learn to recognise.
//!
//! Suppose a cell held a certain number. Then the first arrow (the *asker*) would require certain
//! numbers of a second arrow on its ray (the *answerer*). But the second arrow cannot count any of
//! those, so the cell does not hold that number.

use super::one_arrow::{self, Count, Demand};
use super::{Argument, RayView, Reason};
use crate::puzzle::{Number, NumberSet};
use crate::solve::Technique;
use crate::solve::arrow;
use crate::solve::candidates::{Findings, RayMap};

/// A longer ray almost never requires enough of its cells to make a shape, so it is not searched.
const LONGEST_RAY: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::solve::deduce) enum ShapeKind {
    /// The second arrow points the same way, so it cannot count more than the first.
    Ceiling,
    /// The two look at each other, so the second counts the first one's number.
    Mirror,
    /// Both see a third cell.
    KnockOn,
}

/// Cell indices have 16 bits here. That keeps a `Rule` small, and the solver copies rules very
/// often.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::solve::deduce) struct Shape {
    pub kind: ShapeKind,
    asker: u16,
    answerer: u16,
    cell: u16,
    /// The number that it rules out of its cell.
    pub number: Number,
}

/// What the first arrow would require and why the second cannot meet it, if the shape's cell held
/// its number.
#[derive(Clone, Debug)]
pub(in crate::solve::deduce) struct Conflict {
    pub shape: Shape,
    pub demand: Demand,
    /// The numbers that meet the demand.
    pub allowed: NumberSet,
    /// The candidates of the second arrow that meet the demand.
    pub asked: NumberSet,
    /// Why the second arrow cannot count any of those. `None` for a ceiling, which needs no further
    /// reason.
    pub count: Option<(RayView, Count)>,
}

impl Shape {
    pub fn asker(self) -> usize {
        self.asker.into()
    }

    pub fn answerer(self) -> usize {
        self.answerer.into()
    }

    pub fn cell(self) -> usize {
        self.cell.into()
    }

    pub fn technique(self) -> Technique {
        match self.kind {
            ShapeKind::Ceiling => Technique::Ceiling,
            ShapeKind::Mirror => Technique::Mirror,
            ShapeKind::KnockOn => Technique::KnockOn,
        }
    }

    fn of(ray_map: &RayMap, [asker, answerer, cell]: [usize; 3], number: Number) -> Option<Self> {
        let is_counted = ray_map.rays[answerer].cells().any(|seen| seen == cell);
        let is_same_way = ray_map.rays[answerer].direction == ray_map.rays[asker].direction;
        let kind = match (cell == asker, is_counted) {
            (true, true) => ShapeKind::Mirror,
            (true, false) if is_same_way => ShapeKind::Ceiling,
            (false, true) => ShapeKind::KnockOn,
            _ => return None,
        };
        let [asker, answerer, cell] = [asker, answerer, cell].map(|index| index as u16);
        Some(Self { kind, asker, answerer, cell, number })
    }

    /// Every shape that rules out one of the numbers that are `worth_trying` in each cell.
    pub fn find_all(
        ray_map: &RayMap,
        candidates: &[NumberSet],
        worth_trying: impl Fn(usize) -> NumberSet,
    ) -> Vec<Self> {
        let mut supposed = candidates.to_vec();
        let mut narrowings = Vec::new();
        let mut shapes = Vec::new();
        for (asker, &ray) in ray_map.rays.iter().enumerate() {
            let cells = ray.cells().chain([asker]).filter(|_| ray.len() <= LONGEST_RAY);
            for cell in cells.filter(|&cell| !candidates[cell].is_single()) {
                for number in worth_trying(cell).iter() {
                    supposed[cell] = NumberSet::only(number);
                    arrow::narrow(asker, ray, &mut Findings::new(&supposed, &mut narrowings));
                    let asked = narrowings.iter().filter(|asked| asked.0 != asker);
                    let possible =
                        asked.filter_map(|asked| Self::of(ray_map, [asker, asked.0, cell], number));
                    shapes.extend(
                        possible.filter(|shape| shape.conflict(ray_map, &supposed).is_some()),
                    );
                }
                supposed[cell] = candidates[cell];
            }
        }
        shapes
    }

    /// `None` if these candidates do not make the shape.
    pub fn argument(self, ray_map: &RayMap, candidates: &[NumberSet]) -> Option<Argument> {
        let mut supposed = candidates.to_vec();
        supposed[self.cell()] = NumberSet::only(self.number);
        let reason = Reason::Conflict(Box::new(self.conflict(ray_map, &supposed)?));
        let allowed = NumberSet::ALL.without(self.number);
        Some(Argument { reason, cells: vec![self.cell()], allowed })
    }

    fn conflict(self, ray_map: &RayMap, supposed: &[NumberSet]) -> Option<Conflict> {
        let answerer = self.answerer();
        let ray = RayView::new(ray_map, self.asker(), supposed);
        let mut demands = one_arrow::demands(&ray, supposed[self.asker()]);
        demands.retain(|demand| demand.cells.contains(&answerer));
        demands.sort_by_key(Argument::technique);

        demands.into_iter().find_map(|Argument { reason, allowed, cells }| {
            let Reason::Demand(_, demand) = reason else { return None };
            let asked = Some(supposed[answerer] & allowed).filter(|asked| !asked.is_empty())?;
            if self.kind == ShapeKind::Ceiling {
                let is_too_high = asked.lowest() > Some(self.number);
                return is_too_high.then_some(Conflict {
                    shape: self,
                    demand,
                    allowed,
                    asked,
                    count: None,
                });
            }
            // The demand also holds for the other cells that both arrows see.
            let mut met = supposed.to_vec();
            cells.into_iter().for_each(|cell| met[cell] &= allowed);
            let count = [supposed, &met].into_iter().find_map(|candidates| {
                let ray = RayView::new(ray_map, answerer, candidates);
                let refuses = |count: &Count| !count.allows(&ray).meets(asked);
                let refusals = one_arrow::counts(&ray).into_iter().filter(refuses);
                let simplest = refusals.min_by_key(|count| count.technique(&ray))?;
                Some((ray, simplest))
            });
            let count = Some(count?);
            Some(Conflict { shape: self, demand, allowed, asked, count })
        })
    }
}
