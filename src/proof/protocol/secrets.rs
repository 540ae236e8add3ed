//! Which numbers are really secret.

use crate::puzzle::{Cell, NumberSet, Puzzle};

/// False if anyone can read the arrow's number off the puzzle: it is a clue, or its ray gives the
/// same count whatever the hidden cells hold. Such an arrow is a poor example of keeping a secret.
pub(crate) fn is_a_secret(puzzle: &Puzzle, arrow: Cell) -> bool {
    let public = |cell| puzzle.public_number(cell);
    let open: NumberSet = puzzle.ray(arrow).filter_map(public).collect();
    let hidden = puzzle.ray(arrow).filter(|&cell| public(cell).is_none());
    let mut choices: Vec<NumberSet> = hidden.map(|cell| puzzle.reach(cell)).collect();

    // Each hidden cell repeats an open number if it can. Those that cannot can all be 1.
    let fewest = open.len() + usize::from(choices.iter().any(|choice| !choice.meets(open)));
    // Each takes a new number if it can. The one with the least choice goes first.
    choices.sort_by_key(|choice| choice.len());
    let with_a_new_one = |seen: NumberSet, &choice: &NumberSet| {
        (choice - seen).lowest().map_or(seen, |new| seen.with(new))
    };
    let most = choices.iter().fold(open, with_a_new_one).len();
    public(arrow).is_none() && most > fewest
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::BuiltIn;

    /// Tries every way to fill the ray.
    fn has_several_counts(puzzle: &Puzzle, arrow: Cell) -> bool {
        let mut seen = vec![NumberSet::EMPTY];
        for cell in puzzle.ray(arrow) {
            let choice = puzzle.clue(cell).map_or(puzzle.reach(cell), NumberSet::only);
            seen = seen.iter().flat_map(|set| choice.iter().map(|new| set.with(new))).collect();
        }
        seen.iter().any(|set| set.len() != seen[0].len())
    }

    #[test]
    fn an_arrow_is_a_secret_exactly_if_its_ray_can_give_several_counts() {
        let puzzles = BuiltIn::all().map(|built_in| built_in.level.puzzle);
        for puzzle in puzzles.filter(|puzzle| puzzle.size().longer_side() <= 6) {
            for arrow in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
                assert_eq!(is_a_secret(&puzzle, arrow), has_several_counts(&puzzle, arrow));
            }
        }
    }
}
