//! `zeiger audit`.

use std::io::Write;
use std::path::PathBuf;

use clap::builder::{PossibleValue, PossibleValuesParser};

use super::input::open_puzzle;
use super::outcome::{Answer, Outcome};
use super::protocol::ProtocolFlag;
use super::{Style, TimeLimit, deadline, json_line, progress_bar, seed_or_fresh};
use crate::proof::{Audit, Protocol};
use crate::puzzle::words::all_of;
use crate::solve::solve_until;

/// Check that the proof is complete, sound and zero-knowledge, by running it
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  zeiger audit\n  zeiger audit paper --without sum --seed 1\n  zeiger audit --protocol quick --without commit"
)]
pub(super) struct Arguments {
    /// A file, a level's id, or - for standard input
    #[arg(default_value = "paper")]
    puzzle: PathBuf,
    #[command(flatten)]
    protocol: ProtocolFlag,
    /// Real proofs to run, and as many simulated ones [default: 3000, fewer on large puzzles]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    runs: Option<u32>,
    /// Make the audit repeatable
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Leave out this stage's shuffle, or another precaution, and see the audit find the leak
    #[arg(long, value_name = "STAGE", value_parser = omissions())]
    without: Option<String>,
    #[command(flatten)]
    time_limit: TimeLimit,
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

/// The precautions of every protocol. `omission_of` checks that the chosen protocol has the one
/// that was named.
fn omissions() -> PossibleValuesParser {
    let all = Protocol::ALL.iter().flat_map(|protocol| protocol.about().omissions);
    PossibleValuesParser::new(
        all.map(|omission| PossibleValue::new(omission.id).alias(omission.name)),
    )
}

fn omission_of(protocol: Protocol, name: &str) -> Result<&'static str, String> {
    let about = protocol.about();
    protocol.omission(name).map(|omission| omission.id).ok_or_else(|| {
        let ids = all_of(about.omissions.iter().map(|omission| omission.id));
        format!("the {} protocol has no {name} to leave out. It has {ids}", about.id)
    })
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let protocol = arguments.protocol.protocol;
    let without = arguments.without.map(|name| omission_of(protocol, &name)).transpose()?;
    let (level, is_late) =
        (open_puzzle(&arguments.puzzle)?, deadline(arguments.time_limit.timeout));
    let found = solve_until(&level.puzzle, 1, &is_late);
    let seed = seed_or_fresh(arguments.seed)?;
    let progress = progress_bar(0, "proofs");
    let proceed = || {
        progress.inc(1);
        !is_late()
    };
    let report = found.grids().first().map(|solution| {
        let usual = Audit::new(protocol, &level.puzzle, solution, seed);
        let runs = arguments.runs.map_or(usual.runs, |runs| runs as usize);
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
            "Audit of the {} protocol: {} ({}), seed {seed}",
            protocol.about().id,
            level.name(),
            level.puzzle.size()
        ))
    )?;
    for check in report.checks() {
        let indented =
            textwrap::Options::new(80).initial_indent("      ").subsequent_indent("      ");
        writeln!(
            out,
            "{}  {}\n{}",
            check.standing.word(),
            check.name,
            textwrap::fill(&check.finding, indented)
        )?;
    }
    writeln!(out, "\n{}.", report.standing().of_the_audit())?;
    Ok(report.passed.into())
}
