//! Chooses a pack of built-in levels: `cargo run --release --example make_pack -- ladder`.
//!
//! Each level is the best by the generator's measure of quality, out of hundreds or thousands. A
//! level's id is for good, so no file is ever replaced: new levels go into a new pack.

mod showpieces;

use std::error::Error;
use std::fs::File;
use std::io::Write;
use std::path::Path;

use rayon::prelude::*;
use zeiger::Grade::{self, Easy, Expert, Hard, Medium};
use zeiger::internals::{Appraisal, appraise, first_candidate, guide_techniques};
use zeiger::{Puzzle, Recipe};

const MOST_SUPPOSITIONS: usize = 4;

struct Choice {
    title: String,
    /// The technique that the level teaches.
    technique: Option<&'static str>,
    level: Appraisal,
}

fn recipe(size: &str, grade: Grade) -> Recipe {
    Recipe::new(size.parse().expect("the tables hold sizes"), grade)
}

/// What `make` gives for so many seeds, best first.
fn ranked(seeds: u64, make: impl Fn(u64) -> Option<Puzzle> + Sync) -> Vec<Appraisal> {
    let made = (0..seeds).into_par_iter().filter_map(|seed| appraise(make(seed)?));
    let mut levels: Vec<_> = made.filter(|it| it.suppositions <= MOST_SUPPOSITIONS).collect();
    levels.sort_by_key(|level| -level.points);
    levels
}

/// Numbered from the easiest to the hardest.
fn in_order(name: &str, mut levels: Vec<Appraisal>) -> Vec<Choice> {
    levels.sort_by_key(|level| (level.grade, level.score));
    let choice =
        |(number, level)| Choice { title: format!("{name} {number}"), technique: None, level };
    (1..).zip(levels).map(choice).collect()
}

/// A level for each medium and hard technique, in which it is the hardest, and comes up again.
fn ladder() -> Vec<Choice> {
    let kinds = [
        ("5x5", Medium, 30_000),
        ("5x6", Medium, 30_000),
        ("6x6", Medium, 30_000),
        ("5x5", Hard, 2_000),
    ];
    let mut pool = Vec::new();
    for (size, grade, seeds) in kinds {
        let recipe = |seed| recipe(size, grade).with_symmetric(true).with_diagonals(seed % 4 == 0);
        pool.extend(ranked(seeds, |seed| first_candidate(recipe(seed), seed)));
    }
    let techniques = guide_techniques().into_iter().enumerate();
    let taught = techniques.filter(|(_, (_, grade))| matches!(grade, Medium | Hard));
    let rung = |(number, (technique, (name, _))): (usize, (usize, (&'static str, Grade)))| {
        let uses = |level: &Appraisal| level.steps.iter().filter(|&&it| it == technique).count();
        let fitting = pool.iter().filter(|level| level.steps.iter().max() == Some(&technique));
        let best = fitting.max_by_key(|level| level.points + 25 * uses(level).min(3) as isize);
        Choice {
            title: format!("Rung {number}: {}", name.trim_start_matches("short ")),
            technique: Some(name),
            level: best.unwrap_or_else(|| panic!("no puzzle turns on {name}")).clone(),
        }
    };
    (1..).zip(taught).map(rung).collect()
}

/// Large grids that need no supposition.
fn plain_sailing() -> Vec<Choice> {
    let mut levels = Vec::new();
    for size in ["8x8", "8x10", "9x9", "10x10", "10x12", "12x12"] {
        for (grade, seeds) in [(Medium, 500), (Hard, 150)] {
            let recipe = recipe(size, grade).with_symmetric(true).with_diagonals(size == "9x9");
            let best = ranked(seeds, |seed| first_candidate(recipe, seed)).into_iter();
            levels.extend(best.filter(|level| level.suppositions == 0).take(1));
        }
    }
    in_order("Plain sailing", levels)
}

/// No one-cell ray, and a first step that takes more than counting.
fn cold_start() -> Vec<Choice> {
    let techniques = guide_techniques();
    let mut levels = Vec::new();
    for (size, min_ray) in [("4x5", 2), ("5x5", 2), ("6x6", 2), ("6x6", 3), ("7x7", 2), ("8x8", 3)]
    {
        for (grade, seeds) in [(Medium, 2_000), (Hard, 500), (Expert, 200)] {
            let recipe = recipe(size, grade).with_symmetric(true).with_min_ray(min_ray);
            let best = ranked(seeds, |seed| first_candidate(recipe, seed)).into_iter();
            levels.extend(best.filter(|level| techniques[level.steps[0]].1 > Easy).take(1));
        }
    }
    in_order("Cold start", levels)
}

fn main() -> Result<(), Box<dyn Error>> {
    let pack = std::env::args().nth(1).unwrap_or_default();
    let choices = match pack.as_str() {
        "ladder" => ladder(),
        "plain" => plain_sailing(),
        "cold" => cold_start(),
        "show" => showpieces::all(),
        _ => return Err("name a pack: ladder, plain, cold or show".into()),
    };
    for (number, Choice { title, technique, level }) in (1..).zip(choices) {
        let Appraisal { puzzle, grade, points, suppositions, .. } = level;
        let path = Path::new("levels").join(format!("{pack}-{number:02}.toml"));
        let mut file = File::create_new(&path).map_err(|it| format!("{}: {it}", path.display()))?;
        writeln!(file, "version = 1\ntitle = \"{title}\"\ngrade = \"{grade}\"")?;
        if let Some(name) = technique {
            writeln!(file, "technique = \"{}\"", name.replace(' ', "-"))?;
        }
        writeln!(file, "grid = \"\"\"\n{puzzle}\"\"\"")?;
        println!(
            "{title}: {} {grade}, {points} points, {suppositions} suppositions",
            puzzle.size()
        );
    }
    Ok(())
}
