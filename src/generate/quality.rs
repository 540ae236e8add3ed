//! How enjoyable a puzzle is, judged from the steps of its rating.
//!
//! Only whole numbers are used, so that every machine ranks puzzles in the same order.

use std::collections::BTreeSet;

use crate::puzzle::{Grid, Number};
use crate::solve::{Grade, RatedStep, Rating, Technique};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quality {
    /// The share of steps that need no thought: the ray has one cell, or all its cells are filled.
    pub chore_percent: usize,
    pub suppositions: usize,
    /// The links of all suppositions together.
    pub links: usize,
    pub techniques: BTreeSet<Technique>,
    /// Split the steps into four quarters. This many of them have a step that needs thought.
    pub thoughtful_quarters: usize,
    /// The share of cells that hold 3 or more.
    pub high_percent: usize,
}

fn needs_no_thought(step: &RatedStep) -> bool {
    matches!(step.technique, Technique::ShortRay | Technique::FullRay)
}

impl Quality {
    pub fn of(rating: &Rating, solution: &Grid<Number>) -> Self {
        let steps = &rating.steps;
        let takes_thought = |step: &RatedStep| match rating.grade {
            Some(Grade::Easy) => !needs_no_thought(step),
            _ => step.technique.grade() > Grade::Easy,
        };
        let quarters = steps.chunks(steps.len().div_ceil(4).max(1));
        let suppositions = || steps.iter().filter(|step| step.technique.is_supposition());
        let high_cells = solution.values().iter().filter(|&&number| number >= 3).count();
        Self {
            chore_percent: 100 * steps.iter().filter(|step| needs_no_thought(step)).count()
                / steps.len().max(1),
            suppositions: suppositions().count(),
            links: suppositions().map(|step| step.links).sum(),
            techniques: steps.iter().map(|step| step.technique).collect(),
            thoughtful_quarters: quarters.filter(|steps| steps.iter().any(takes_thought)).count(),
            high_percent: 100 * high_cells / solution.size().area(),
        }
    }

    /// Higher is better. The weights make each part vary by about 40 points among puzzles of one
    /// kind. Suppositions can cost more than that, because many of them spoil any puzzle.
    pub fn points(&self) -> isize {
        // In a step that needs no thought, the player only writes.
        let thinking = 100 - self.chore_percent;
        // Using one technique again and again is boring.
        let variety = 5 * self.techniques.len();
        // Steps that need thought should be spread over the whole solve, and not all be in one
        // place.
        let spread = 12 * self.thoughtful_quarters;
        // A grid of 1s and 2s can be filled by guessing.
        let height = self.high_percent / 2;
        // A supposition feels like trial and error, and a long one even more so.
        let guessing = 8 * self.suppositions + 2 * self.links;
        (thinking + variety + spread + height) as isize - guessing as isize
    }
}
