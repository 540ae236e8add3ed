//! A puzzle as one word that no chat or shell will change, such as `zeiger-r2dlrul-2x3`.
//!
//! Each cell is a letter for its arrow, then its clue if it has one. The size comes last, so a code
//! that has been cut short cannot be mistaken for another puzzle.

use super::{Direction, Grid, Number, Puzzle, Size};

const PREFIX: &str = "zeiger-";

/// Clockwise from up. The straight directions use their initials. The diagonals use the keys that
/// lie diagonally from S on a keyboard.
const LETTERS: [char; 8] = ['u', 'e', 'r', 'c', 'd', 'z', 'l', 'q'];

impl Puzzle {
    pub(crate) fn code(&self) -> String {
        let cell = |cell| {
            let clue = self.clue(cell).map(|clue| clue.to_string()).unwrap_or_default();
            format!("{}{clue}", LETTERS[self.arrow(cell) as usize])
        };
        let size = self.size();
        format!(
            "{PREFIX}{}-{}x{}",
            self.cells().map(cell).collect::<String>(),
            size.rows(),
            size.columns()
        )
    }

    /// `None` if the text is not meant as a code at all.
    pub(crate) fn from_code(text: &str) -> Option<Result<Self, String>> {
        // A long code may have been copied from several lines.
        let text: String = text.split_whitespace().collect::<String>().to_ascii_lowercase();
        let body = text.strip_prefix(PREFIX).filter(|body| !body.contains(['.', '/', '\\']))?;
        Some(decode(body).ok_or_else(|| {
            "this puzzle code is incomplete or mistyped. Copy all of it again".into()
        }))
    }
}

fn decode(body: &str) -> Option<Puzzle> {
    let (mut rest, size) = body.split_once('-')?;
    let (size, mut cells): (Size, Vec<(Direction, Option<Number>)>) =
        (size.parse().ok()?, Vec::new());
    while let Some(letter) = rest.chars().next() {
        let direction = Direction::ALL[LETTERS.iter().position(|&known| known == letter)?];
        let after = rest[1..].trim_start_matches(|c: char| c.is_ascii_digit());
        let digits = Some(&rest[1..rest.len() - after.len()]).filter(|digits| digits.len() <= 2)?;
        cells.push((direction, digits.parse().ok()));
        rest = after;
    }
    (cells.len() == size.area()).then(|| Puzzle {
        arrows: Grid::from_fn(size, |cell| cells[size.index_of(cell)].0),
        clues: Grid::from_fn(size, |cell| cells[size.index_of(cell)].1),
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::puzzle::samples::{self, any_puzzle, seeded};

    #[test]
    fn figure_1_has_this_code_for_good() {
        let code = "zeiger-dddl2drrudl3udrl1uurduuruu2ll-5x5";
        assert_eq!(samples::figure_1().0.code(), code);
        assert_eq!(
            Puzzle::from_code(&code.to_uppercase().replace("UDL", "U\n DL")),
            Some(Ok(samples::figure_1().0))
        );
        assert_eq!(Puzzle::from_code("zeiger-notes.txt"), None);
    }

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn a_code_gives_its_puzzle_and_no_part_of_it_gives_any(puzzle in any_puzzle(12)) {
            let code = puzzle.code();
            prop_assert_eq!(Puzzle::from_code(&code), Some(Ok(puzzle)));
            prop_assert!((0..code.len()).all(|end| !matches!(Puzzle::from_code(&code[..end]), Some(Ok(_)))));
        }
    }
}
