//! Remakes the built-in levels: `cargo run --release --example remake_levels`.
//!
//! Seeds are fixed, so the files only change if the generator does. A level's id is its pack and
//! its place there. Ids are for good, and a pack is sorted by difficulty, so any change to one
//! would renumber it: new levels go into a new pack, at the end of the table.

use std::path::Path;

use rayon::prelude::*;
use zeiger::Grade::{self, Easy, Expert, Hard, Medium};
use zeiger::internals::{generate_clueless, score};
use zeiger::{Puzzle, Recipe};

/// A size, a grade, and how many levels of them.
type Run = (&'static str, Grade, usize);

#[rustfmt::skip]
const PACKS: [(&str, &str, &[Run]); 8] = [
    ("first", "First steps", &[("3x3", Easy, 3), ("3x4", Easy, 3), ("4x4", Easy, 4), ("4x5", Easy, 2), ("5x5", Easy, 3)]),
    ("stride", "In stride", &[("5x5", Easy, 2), ("5x6", Easy, 2), ("6x6", Easy, 4), ("5x8", Easy, 2), ("7x7", Easy, 3), ("8x8", Easy, 2)]),
    ("notes", "Take notes", &[("4x4", Medium, 3), ("5x5", Medium, 4), ("5x7", Medium, 3), ("6x6", Medium, 3), ("7x7", Medium, 3), ("8x8", Medium, 2)]),
    ("suppose", "Suppose", &[("4x4", Hard, 3), ("5x5", Hard, 4), ("5x7", Hard, 3), ("6x6", Hard, 3), ("7x7", Hard, 3), ("8x8", Hard, 2)]),
    ("deep", "Deep water", &[("4x5", Expert, 2), ("5x5", Expert, 3), ("6x6", Expert, 4), ("7x7", Expert, 3), ("8x8", Expert, 2)]),
    ("giant", "Giants", &[("9x9", Easy, 1), ("10x10", Easy, 2), ("9x9", Medium, 1), ("10x10", Medium, 2), ("9x9", Hard, 1), ("10x10", Hard, 2), ("9x9", Expert, 1), ("10x10", Expert, 2)]),
    ("slant", "On the slant", &[("4x4", Easy, 2), ("5x5", Easy, 2), ("5x5", Medium, 2), ("6x6", Medium, 3), ("6x6", Hard, 2), ("7x7", Hard, 2), ("6x6", Expert, 1), ("8x8", Expert, 2)]),
    ("bare", "No clues", &[("4x4", Easy, 2), ("5x5", Easy, 1), ("5x5", Medium, 3), ("6x6", Medium, 2), ("5x5", Hard, 2), ("6x6", Hard, 2), ("6x6", Expert, 1), ("7x7", Expert, 1)]),
];

/// Candidates made for each level kept.
const CHOICE: usize = 8;

struct Candidate {
    puzzle: Puzzle,
    grade: Grade,
    score: usize,
    techniques: usize,
}

/// Cuts the middle of the candidates, by score, into a band for each level, and takes from each
/// band the one that uses the most techniques.
fn choose(pack: &str, (size, grade, levels): Run, first_seed: u64) -> Vec<Candidate> {
    let recipe = Recipe::new(size.parse().expect("the table holds sizes"), grade)
        .with_diagonals(pack == "slant");
    let make = |seed| {
        let puzzle = if pack == "bare" {
            generate_clueless(recipe, seed)
        } else {
            zeiger::generate(recipe, seed)
        };
        let puzzle = puzzle.expect("the table holds only what can be made");
        let (score, techniques) = score(&puzzle);
        Candidate { puzzle, grade, score, techniques }
    };
    let mut candidates: Vec<Candidate> = (first_seed..first_seed + ((levels + 1) * CHOICE) as u64)
        .into_par_iter()
        .map(make)
        .collect();
    candidates.sort_by_key(|candidate| candidate.score);
    let mut middle = candidates.into_iter().skip(CHOICE / 4);
    (0..levels)
        .filter_map(|_| middle.by_ref().take(CHOICE).max_by_key(|candidate| candidate.techniques))
        .collect()
}

fn main() -> std::io::Result<()> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("levels");
    for (pack_number, (pack, title, runs)) in (1..).zip(PACKS) {
        let chosen = (0..).zip(runs).flat_map(|(run_number, &run)| {
            choose(pack, run, pack_number * 100_000 + run_number * 1000)
        });
        let mut levels: Vec<Candidate> = chosen.collect();
        levels.sort_by_key(|level| (level.grade, level.score));
        println!("{pack}: scores {:?}", levels.iter().map(|level| level.score).collect::<Vec<_>>());
        for (number, Candidate { puzzle, grade, .. }) in (1..).zip(levels) {
            let text = format!(
                "version = 1\ntitle = \"{title} {number}\"\ngrade = \"{grade}\"\ngrid = \"\"\"\n{puzzle}\"\"\"\n"
            );
            std::fs::write(folder.join(format!("{pack}-{number:02}.toml")), text)?;
        }
    }
    Ok(())
}
