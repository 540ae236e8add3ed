//! `zeiger stats`.

use std::io::{self, Write};

use super::outcome::{Answer, Outcome};
use super::{Style, json_line};
use crate::store::{History, Statistics, TableRow};
use crate::terminal::{Disk, SystemClock};

/// Show your solves, times, streaks and hints
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  zeiger stats\n  zeiger stats --json")]
pub(super) struct Arguments {
    /// Write one JSON object
    #[arg(long)]
    json: bool,
}

const MOST_TECHNIQUES: usize = 5;

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let history = History::read(&Disk::find(), &|| false);
    let statistics = Statistics::of(&history, &SystemClock::start(), &|| false);
    if arguments.json {
        json_line(out, &statistics)?;
    } else {
        write_text(&statistics, style, out)?;
    }
    Ok(Answer::Yes)
}

fn bar(share: f32) -> String {
    const LONGEST: f32 = 24.0;
    "█".repeat((share * LONGEST).ceil() as usize)
}

fn in_columns(cells: &[String]) -> String {
    let padded = cells.iter().zip(TableRow::COLUMNS).map(|(cell, column)| {
        let width = usize::from(column.width);
        if column.is_number { format!("{cell:>width$}") } else { format!("{cell:width$}") }
    });
    padded.collect()
}

fn write_text(statistics: &Statistics, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut lines = statistics.summary();
    let table = statistics.table();
    if !table.is_empty() {
        lines
            .push(format!("\n{}", in_columns(&TableRow::COLUMNS.map(|column| column.name.into()))));
        lines.extend(
            table.iter().map(|row| format!("{}  {}", in_columns(&row.cells), bar(row.share))),
        );
    }
    if let Some(most) = statistics.hints.first() {
        lines.push("\nWhere you took hints".into());
        for count in statistics.hints.iter().take(MOST_TECHNIQUES) {
            let bar = bar(count.hints as f32 / most.hints as f32);
            lines.push(format!("{:18}{:5}  {bar}", count.technique.name(), count.hints));
        }
    }
    lines.iter().try_for_each(|line| writeln!(out, "{}", style.text(line.trim_end())))
}
