//! `zeiger prove`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::outcome::{Answer, Failure, Outcome};
use super::{Patience, Style, spinner};
use crate::proof::{
    Brian, Cheat, Dice, Event, Pile, Proof, Prover, Rules, Scene, Seat, Stage, Step, Suit,
    Transcript, narrate,
};
use crate::puzzle::{Grid, Number, Puzzle};
use crate::solve::{deadline, solve_until};
use crate::store::{open_answer, open_puzzle, shown};
use crate::tui::{self, ProofPlan, Start};

/// Verify Agnes's card proof that a puzzle can be solved
///
/// In a terminal you are the verifier. Without one, the proof is told in plain text.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger prove
  zeiger prove paper --prover wrong-number
  zeiger prove puzzle.txt --answer mine.txt --transcript --seed 1")]
pub(super) struct Arguments {
    /// A file, a level's id, or - for standard input
    #[arg(default_value = "paper")]
    puzzle: PathBuf,
    /// A full grid, or just its numbers, that Agnes lays as it stands, right or wrong
    #[arg(long, value_name = "GRID")]
    answer: Option<PathBuf>,
    /// Who does the proving
    #[arg(long, value_name = "KIND", default_value = "honest")]
    prover: Kind,
    /// Make the shuffles repeatable; whoever knows the seed can undo them
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Show the face-down cards, and so the solution
    #[arg(long)]
    xray: bool,
    /// Stream what the verifier sees as JSON Lines
    #[arg(long, alias = "json")]
    transcript: bool,
    /// Tell the proof in plain text even in a terminal, as for a screen reader
    #[arg(long, conflicts_with = "transcript")]
    narrate: bool,
    #[command(flatten)]
    patience: Patience,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Kind {
    /// Lays a solution, or bluffs if there is none
    Honest,
    /// Changes one hidden number, breaking as few arrows as she can
    WrongNumber,
    /// Lays one row of cards that is no number
    ForgedCards,
    /// Lays another number on a clue
    ChangedClue,
    /// Has no solution and no cards, and draws each reveal by chance
    Simulator,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let Arguments { seed, xray, patience: Patience { timeout }, .. } = arguments;
    let level = open_puzzle(&arguments.puzzle)?;
    let mut answer = arguments.answer.map(|path| read_answer(&path, &level.puzzle)).transpose()?;
    let prover = match arguments.prover {
        Kind::Honest => Prover::Honest,
        Kind::WrongNumber => Prover::Cheating(Cheat::WrongNumber),
        Kind::ForgedCards => Prover::Cheating(Cheat::ForgedCards),
        Kind::ChangedClue => Prover::Cheating(Cheat::ChangedClue),
        Kind::Simulator if xray || answer.is_some() => {
            return Err(String::from(
                "the simulator has no cards, so it takes neither --xray nor --answer",
            )
            .into());
        }
        Kind::Simulator => Prover::Simulator,
    };
    if !arguments.transcript && !arguments.narrate && tui::has_terminal() {
        let plan = ProofPlan { answer, prover, xray, timeout, ..ProofPlan::new(level) };
        return style.interact(Start::Prove(plan), seed, "zeiger prove --transcript");
    }

    if answer.is_none() && prover != Prover::Simulator {
        let progress = spinner("Agnes is looking for a solution. Ctrl-C cancels");
        let found = solve_until(&level.puzzle, 1, deadline(timeout));
        progress.finish_and_clear();
        if found.gave_up() {
            return Ok(gave_up(style));
        }
        answer = found.grids().first().cloned();
    }
    let proof = prover.proof(&level.puzzle, answer, &mut Dice::new(seed)?, Rules::default())?;
    if arguments.transcript {
        return stream(proof, Transcript::new(out, xray), Transcript::check);
    }
    writeln!(out, "{}", style.text(format!("{}\n\n{}", level.name(), level.puzzle)))?;
    if let Some(seed) = seed {
        writeln!(out, "The shuffles come from seed {seed}. Whoever knows it can undo them.\n")?;
    }
    if let Some(hand) = proof.xray().filter(|_| xray) {
        writeln!(
            out,
            "X-ray: Agnes lays\n\n{}",
            style.text(level.puzzle.filled_with(&hand.numbers()))
        )?;
        for (cell, forgery) in hand.0.iter().filter_map(|(cell, lay)| Some((cell, lay.forgery?))) {
            writeln!(
                out,
                "{}\n",
                style.text(format!("The row on {cell} is forged, with {}.", forgery.name()))
            )?;
        }
    }
    if prover == Prover::Simulator {
        writeln!(
            out,
            "The simulator plays Agnes. It has no solution and no cards, and draws each reveal by chance.\n"
        )?;
    }
    let narrator = Narrator { out, style, cells_passed: 0, written: Ok(()) };
    stream(proof, narrator, |narrator| std::mem::replace(&mut narrator.written, Ok(())))
}

pub(super) fn gave_up(style: Style) -> Answer {
    style.complain("Agnes gave up her search for a solution at the timeout");
    Answer::GaveUp
}

fn read_answer(path: &Path, puzzle: &Puzzle) -> Result<Grid<Number>, String> {
    let (answer, name) = (open_answer(path, puzzle)?, shown(path));
    if answer.size() != puzzle.size() {
        return Err(format!(
            "{name}: the answer is {}, but the puzzle is {}",
            answer.size(),
            puzzle.size()
        ));
    }
    if let Some(cell) = puzzle.cells().find(|&cell| answer.arrow(cell) != puzzle.arrow(cell)) {
        return Err(format!(
            "{name}: the arrow in {cell} is not the puzzle's. Is it the answer to another?"
        ));
    }
    answer.clues().complete().ok_or_else(|| {
        let empty = answer.cells().find(|&cell| answer.clue(cell).is_none()).unwrap_or_default();
        format!("{name}: {empty} has no number. An answer needs one in every cell")
    })
}

/// Stops as soon as `check` finds that nobody is reading any more.
fn stream<B: Brian>(
    mut proof: Proof,
    mut brian: B,
    check: fn(&mut B) -> io::Result<()>,
) -> Outcome {
    loop {
        let verdict = proof.play_round(None, &mut brian);
        check(&mut brian).map_err(Failure::Io)?;
        if let Some(verdict) = verdict {
            return Ok(verdict.is_accepted().into());
        }
    }
}

/// Tells the setup and the first cell in full. After that it would only repeat itself, so it keeps
/// to the rows that are turned over.
struct Narrator<'a> {
    out: &'a mut dyn Write,
    style: Style,
    cells_passed: usize,
    written: io::Result<()>,
}

impl Brian for Narrator<'_> {
    fn cut(&mut self) -> usize {
        1
    }

    fn watch(&mut self, step: Step, look: &dyn Fn() -> Scene) {
        let mut text = String::new();
        if self.cells_passed == 0 || matches!(step.event, Event::Ready | Event::Verdict(_)) {
            let narration = narrate(&step, &look(), None, Seat::Brian);
            let stop = if narration.headline.ends_with(['?', '!']) { "" } else { "." };
            text = format!("{}{stop} {}\n", narration.headline, narration.text);
        }
        match (&step.event, step.cell) {
            (Event::Reveal { .. }, _) if step.stage == Stage::Recycle => {}
            (Event::Reveal { rows, .. } | Event::ShowClue { rows, .. }, _) => {
                for row in rows {
                    let pile =
                        |pile: &Pile<Suit>| pile.cards().map(Suit::glyph).collect::<String>();
                    let piles: Vec<String> = row.iter().map(pile).collect();
                    text += &format!("    {:9}{}\n", step.stage.name(), piles.join(" "));
                }
            }
            (Event::Ready, cell) => {
                self.cells_passed += usize::from(cell.is_some());
                text = if cell.is_some() { text + "\n" } else { "\n".into() };
            }
            _ => {}
        }
        if self.written.is_ok() {
            self.written = self.out.write_all(self.style.text(text).as_bytes());
        }
    }
}
