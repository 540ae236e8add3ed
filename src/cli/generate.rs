//! `zeiger generate`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use indicatif::ProgressBar;
use rayon::prelude::*;
use serde::Serialize;

use super::outcome::{Answer, Outcome};
use super::{Style, json_line, progress_bar, seed_or_fresh};
use crate::generate::{Recipe, generate};
use crate::puzzle::{Level, Size};
use crate::solve::Grade;
use crate::store::cause_of;
use crate::terminal::write_new;

/// Make new puzzles, each with exactly one solution
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger generate --size 6x6 --grade hard
  zeiger generate --size 6x6 --symmetric --min-ray 2
  zeiger generate --size 5x7 --grade easy --diagonals --seed 1 --count 20 --out class")]
pub(super) struct Arguments {
    /// Sides from 3 to 12
    #[arg(long, value_name = "ROWSxCOLUMNS", default_value = "6x6")]
    size: Size,
    /// easy, medium, hard or expert
    #[arg(long, default_value = "medium")]
    grade: Grade,
    /// Let arrows point diagonally too
    #[arg(long)]
    diagonals: bool,
    /// Put the clues in the same places after a half turn
    #[arg(long)]
    symmetric: bool,
    /// Let every arrow point at N cells or more. From 2 up, no cell comes for free
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u8).range(1..))]
    min_ray: u8,
    /// The same seed gives the same puzzles on every machine, within one version
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// How many to make
    #[arg(long, value_name = "N", default_value = "1", value_parser = clap::value_parser!(u32).range(1..))]
    count: u32,
    /// Save each as a level in this folder; no file is ever replaced
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write one JSON object a line
    #[arg(long)]
    json: bool,
}

#[derive(Serialize)]
struct Report {
    grid: String,
    grade: Grade,
    /// The `--seed` that gives this puzzle as its first one.
    seed: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
}

/// How many puzzles are made in parallel. They are written afterwards, to keep their order.
const BATCH: usize = 64;

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let Arguments { size, grade, diagonals, symmetric, min_ray, count, .. } = arguments;
    let recipe = Recipe::new(size, grade)
        .with_diagonals(diagonals)
        .with_symmetric(symmetric)
        .with_min_ray(min_ray.into());
    recipe.check().map_err(|error| error.to_string())?;
    let first_seed = seed_or_fresh(arguments.seed)?;
    // The seeds of one run lie far apart, so that `--seed 1` and `--seed 2` share no puzzle.
    let mut seeds = (0..u64::from(count)).map(|index| first_seed.wrapping_add(index << 32));

    let progress =
        if count > 1 { progress_bar(count.into(), "puzzles") } else { ProgressBar::hidden() };
    while let batch @ [_, ..] = &seeds.by_ref().take(BATCH).collect::<Vec<u64>>()[..] {
        let made: Vec<_> = batch
            .par_iter()
            .map(|&seed| generate(recipe, seed))
            .inspect(|_| progress.inc(1))
            .collect();
        for (&seed, puzzle) in batch.iter().zip(made) {
            let level = Level::titled(
                puzzle.map_err(|error| error.to_string())?,
                format!("{recipe}, seed {seed}"),
            );
            let file = arguments
                .out
                .as_ref()
                .map(|folder| save(folder, &level, recipe, seed))
                .transpose()?;
            progress.suspend(|| match file {
                _ if arguments.json => {
                    json_line(out, &Report { grid: level.puzzle.to_string(), grade, seed, file })
                }
                Some(file) => writeln!(out, "{file}"),
                None => {
                    writeln!(out, "{}", style.text(format!("{}\n{}", level.name(), level.puzzle)))
                }
            })?;
        }
        progress.suspend(|| out.flush())?;
    }
    progress.finish_and_clear();
    Ok(Answer::Yes)
}

fn save(folder: &Path, level: &Level, recipe: Recipe, seed: u64) -> Result<String, String> {
    let name = recipe.to_string().replace('×', "x").replace(' ', "-");
    let (path, text) = (folder.join(format!("{name}-{seed}.toml")), level.to_toml());
    let shown = path.to_string_lossy().into_owned();
    match std::fs::create_dir_all(folder).and_then(|()| write_new(&path, text.as_bytes())) {
        Ok(()) => Ok(shown),
        Err(_) if std::fs::read(&path).is_ok_and(|there| there == text.as_bytes()) => Ok(shown),
        Err(error) if error.kind() == io::ErrorKind::AlreadyExists && path.is_file() => {
            Err(format!("{shown} exists already and holds something else. Choose another folder"))
        }
        Err(error) => Err(format!("cannot write {shown}: {}", cause_of(&error))),
    }
}
