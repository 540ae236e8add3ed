//! Choosing the solution. Random arrows seldom have a solution, so we start from random numbers
//! instead. We change them until each cell has a direction in which its number is the right count.

use rand::RngExt;
use rand::seq::IndexedRandom;

use super::{Random, Recipe};
use crate::puzzle::{Cell, Direction, Grid, Number, NumberSet};

/// Each direction that the recipe allows, with the count that it shows.
pub(super) fn counts(
    recipe: Recipe,
    numbers: &Grid<Number>,
    cell: Cell,
) -> impl Iterator<Item = (Direction, Number)> {
    let is_allowed = move |way: &Direction| {
        (recipe.diagonals || !way.is_diagonal())
            && way.ray(cell, recipe.size).len() >= recipe.min_ray
    };
    let count = move |way: Direction| {
        way.ray(cell, recipe.size).map(|seen| numbers[seen]).collect::<NumberSet>().len()
    };
    Direction::ALL.into_iter().filter(is_allowed).map(move |way| (way, count(way) as Number))
}

/// `None` if the numbers still change after many passes, or if they are not varied enough.
pub(super) fn choose(recipe: Recipe, random: &mut Random) -> Option<Grid<Number>> {
    const SWEEPS: usize = 200;
    let size = recipe.size;
    let mut numbers = Grid::from_fn(size, |_| random.random_range(1..size.longer_side() as Number));
    for _ in 0..SWEEPS {
        let mut is_consistent = true;
        for cell in size.cells() {
            if counts(recipe, &numbers, cell).all(|(_, count)| count != numbers[cell]) {
                let shown: Vec<Number> =
                    counts(recipe, &numbers, cell).map(|(_, count)| count).collect();
                // These changes tend to make the numbers small, so we draw two and take the larger.
                numbers[cell] = *shown.choose(random).max(shown.choose(random))?;
                is_consistent = false;
            }
        }
        if is_consistent {
            return is_varied(&numbers).then_some(numbers);
        }
    }
    None
}

/// Whether at most 40% of the numbers are ones. A grid of 35 cells or more also needs a number of
/// at least 4.
pub(super) fn is_varied(numbers: &Grid<Number>) -> bool {
    let (values, area) = (numbers.values(), numbers.size().area());
    let ones = values.iter().filter(|&&number| number == 1).count();
    ones * 5 <= area * 2 && (area < 35 || values.iter().any(|&number| number >= 4))
}
