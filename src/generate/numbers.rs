//! Choosing the solution. Random arrows seldom have one, but random numbers are easily mended until
//! every cell has a direction that shows its number.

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

/// `None` if mending does not settle down, or ends in a dull grid.
pub(super) fn choose(recipe: Recipe, random: &mut Random) -> Option<Grid<Number>> {
    const SWEEPS: usize = 200;
    let size = recipe.size;
    let mut numbers = Grid::from_fn(size, |_| random.random_range(1..size.longer_side() as Number));
    for _ in 0..SWEEPS {
        let mut is_whole = true;
        for cell in size.cells() {
            if counts(recipe, &numbers, cell).all(|(_, count)| count != numbers[cell]) {
                let shown: Vec<Number> =
                    counts(recipe, &numbers, cell).map(|(_, count)| count).collect();
                // Mending drifts towards small numbers, so of two tries the larger is taken.
                numbers[cell] = *shown.choose(random).max(shown.choose(random))?;
                is_whole = false;
            }
        }
        if is_whole {
            return is_varied(&numbers).then_some(numbers);
        }
    }
    None
}

/// At most 40% ones, and from 35 cells up a 4 or more somewhere.
pub(super) fn is_varied(numbers: &Grid<Number>) -> bool {
    let (values, area) = (numbers.values(), numbers.size().area());
    let ones = values.iter().filter(|&&number| number == 1).count();
    ones * 5 <= area * 2 && (area < 35 || values.iter().any(|&number| number >= 4))
}
