//! `zeiger audit`.

use std::io::Write;
use std::path::PathBuf;

use super::outcome::{Answer, Outcome};
use super::{Patience, Style, json_line, progress_bar, seed_or_fresh};
use crate::proof::{Audit, Stage};
use crate::solve::{deadline, solve_until};
use crate::store::open_puzzle;

/// Check that the proof is complete, sound and zero-knowledge, by running it
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  zeiger audit\n  zeiger audit paper --without sum --seed 1")]
pub(super) struct Arguments {
    /// A file, a level's id, or - for standard input
    #[arg(default_value = "paper")]
    puzzle: PathBuf,
    /// Real proofs to run, and as many simulated ones [default: 3000, fewer on large puzzles]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    runs: Option<u32>,
    /// Make the audit repeatable
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Leave out this stage's shuffle, and see the audit find the leak
    #[arg(long, value_name = "STAGE")]
    without: Option<Shuffled>,
    #[command(flatten)]
    patience: Patience,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

/// In the order of `Stage::OF_A_CELL`.
#[derive(Clone, Copy, clap::ValueEnum)]
enum Shuffled {
    Copy,
    SetSize,
    Sum,
    Compare,
    #[value(alias = "wash")]
    Recycle,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let (level, is_late) = (open_puzzle(&arguments.puzzle)?, deadline(arguments.patience.timeout));
    let found = solve_until(&level.puzzle, 1, &is_late);
    let seed = seed_or_fresh(arguments.seed)?;
    let progress = progress_bar(0, "proofs");
    let proceed = || {
        progress.inc(1);
        !is_late()
    };
    let report = found.grids().first().map(|solution| {
        let usual = Audit::new(&level.puzzle, solution, seed);
        let runs = arguments.runs.map_or(usual.runs, |runs| runs as usize);
        let without = arguments.without.map(|stage| Stage::OF_A_CELL[stage as usize]);
        let audit = Audit { runs, without, proceed: &proceed, ..usual };
        progress.set_length(audit.proofs() as u64);
        audit.run()
    });
    progress.finish_and_clear();

    let Some(report) = report.filter(|_| !is_late()) else {
        let (answer, reason) = match is_late() {
            true => (Answer::GaveUp, "gave up at the timeout"),
            false => {
                (Answer::No, "the puzzle has no solution, so there is no honest proof to audit")
            }
        };
        if arguments.json {
            json_line(out, &serde_json::json!({"passed": false, "reason": reason}))?;
        }
        style.complain(reason);
        return Ok(answer);
    };
    if arguments.json {
        json_line(out, &report)?;
        return Ok(report.passed.into());
    }
    writeln!(
        out,
        "{}\n",
        style.text(format!(
            "Audit of the proof: {} ({}), seed {seed}",
            level.name(),
            level.puzzle.size()
        ))
    )?;
    for (name, passed, finding) in report.findings() {
        let indented =
            textwrap::Options::new(80).initial_indent("      ").subsequent_indent("      ");
        writeln!(
            out,
            "{}  {name}\n{}",
            if passed { "pass" } else { "FAIL" },
            textwrap::fill(&finding, indented)
        )?;
    }
    writeln!(out, "\nThe audit {}.", if report.passed { "passed" } else { "failed" })?;
    Ok(report.passed.into())
}
