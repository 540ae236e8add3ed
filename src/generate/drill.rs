//! Drills, taken from the solves of new puzzles.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

use super::{Random, Recipe, candidates};
use crate::puzzle::Size;
use crate::solve::{Drill, GiveUp, Grade, Technique, solve_until};

/// A position in which `technique` is the next step. `None` on giving up.
pub(crate) fn drill(technique: Technique, seed: u64, give_up: GiveUp) -> Option<Drill> {
    // Counting is only the next step after a harder step has left notes, so it needs a medium
    // puzzle.
    let grade = if technique == Technique::Counting { Grade::Medium } else { technique.grade() };
    let side = if technique.needs_long_rays() { 6 } else { 5 };
    let recipe = Recipe::new(Size::clamped(side, side), grade);
    let mut random = Random::seed_from_u64(seed);
    loop {
        let puzzle = candidates(recipe, random.random(), give_up).next()?.puzzle;
        let solutions = solve_until(&puzzle, 1, give_up);
        let drills = Drill::all_in(&puzzle, solutions.grids().first()?, technique, give_up);
        if let Some(drill) = drills.choose(&mut random) {
            return Some(drill.clone());
        }
    }
}
