//! How good a puzzle is to solve, judged from the solve that its hints would give.
//!
//! It is all whole numbers, so that every machine ranks two puzzles alike.

use std::collections::BTreeSet;

use crate::puzzle::{Grid, Number};
use crate::solve::{Explanation, Grade, Step, Technique};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quality {
    /// The share of steps that only read off a one-cell ray or count a full one.
    pub chore_percent: usize,
    pub suppositions: usize,
    /// The links of all suppositions together.
    pub links: usize,
    pub techniques: BTreeSet<Technique>,
    /// In how many quarters of the solve there is something to think about.
    pub thoughtful_quarters: usize,
    /// The share of cells that hold 3 or more.
    pub high_percent: usize,
}

fn is_chore(step: &Step) -> bool {
    matches!(step.technique, Technique::ShortRay | Technique::FullRay)
}

impl Quality {
    pub fn of(explanation: &Explanation, solution: &Grid<Number>) -> Self {
        let steps = &explanation.steps;
        let takes_thought = |step: &Step| match explanation.grade {
            Some(Grade::Easy) => !is_chore(step),
            _ => step.technique.grade() > Grade::Easy,
        };
        let quarters = steps.chunks(steps.len().div_ceil(4).max(1));
        let suppositions = || steps.iter().filter(|step| step.technique.is_supposition());
        let high_cells = solution.values().iter().filter(|&&number| number >= 3).count();
        Self {
            chore_percent: 100 * steps.iter().filter(|step| is_chore(step)).count()
                / steps.len().max(1),
            suppositions: suppositions().count(),
            links: suppositions().map(|step| step.chain.len().saturating_sub(1)).sum(),
            techniques: steps.iter().map(|step| step.technique).collect(),
            thoughtful_quarters: quarters.filter(|steps| steps.iter().any(takes_thought)).count(),
            high_percent: 100 * high_cells / solution.size().area(),
        }
    }

    /// More is better. Each part is weighted to span about 40 points over puzzles of one kind,
    /// except the suppositions: a wall of them spoils any puzzle.
    pub fn points(&self) -> isize {
        // Chores are writing, and not solving.
        let little_chore = 100 - self.chore_percent;
        // One technique over and over soon becomes a chore too.
        let variety = 5 * self.techniques.len();
        // One hard spot with routine on both sides feels like a wall, and not like a path.
        let spread = 12 * self.thoughtful_quarters;
        // A grid of 1s and 2s can be filled by guessing.
        let height = self.high_percent / 2;
        // Supposing feels like trial and error, the more so the longer it takes.
        let guessing = 8 * self.suppositions + 2 * self.links;
        (little_chore + variety + spread + height) as isize - guessing as isize
    }
}
