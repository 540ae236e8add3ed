//! `zeiger prove`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::input::{open_answer, open_puzzle};
use super::outcome::{Answer, Outcome};
use super::protocol::ProtocolFlag;
use super::{Style, TimeLimit, deadline, spinner};
use crate::proof::table::{Choice, Verdict};
use crate::proof::{Cheat, Dice, Narrator, Proof, Prover, Transcript, TrickKind, confession};
use crate::puzzle::{Grid, Level, Number, Puzzle};
use crate::solve::solve_until;
use crate::store::shown;
use crate::terminal;
use crate::tui::{ProofPlan, Start};

/// Verify Agnes's card proof that a puzzle can be solved
///
/// In a terminal you are the verifier. Without one, the proof is told in plain text.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  zeiger prove
  zeiger prove first-01 --prover unknown
  zeiger prove paper --prover wrong-number
  zeiger prove first-01 --protocol quick --together
  zeiger prove puzzle.txt --answer mine.txt --transcript --seed 1")]
pub(super) struct Arguments {
    /// A file, a level's id, or - for standard input
    #[arg(default_value = "paper")]
    puzzle: PathBuf,
    #[command(flatten)]
    protocol: ProtocolFlag,
    /// Shuffle all cells' envelopes in one box, in the quick protocol
    #[arg(long)]
    together: bool,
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
    time_limit: TimeLimit,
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
    /// Honest or lying, half the time each; on screen your calls are the verdict
    Unknown,
    /// Has no solution and no cards, and draws each reveal by chance
    Simulator,
}

pub(super) fn run(arguments: Arguments, style: Style, out: &mut dyn Write) -> Outcome {
    let Arguments { seed, xray, time_limit: TimeLimit { timeout }, .. } = arguments;
    let (protocol, together) = (arguments.protocol.protocol, arguments.together);
    let choice = protocol.choice(together)?;
    let level = open_puzzle(&arguments.puzzle)?;
    let mut answer = arguments.answer.map(|path| read_answer(&path, &level.puzzle)).transpose()?;
    let prover = match arguments.prover {
        Kind::Honest => Prover::Honest,
        Kind::WrongNumber => Prover::Cheating(Cheat::WrongNumber),
        Kind::ForgedCards => Prover::Cheating(Cheat::ForgedCards),
        Kind::ChangedClue => Prover::Cheating(Cheat::ChangedClue),
        Kind::Unknown => Prover::Unknown,
        Kind::Simulator if xray || answer.is_some() => {
            return Err(String::from(
                "the simulator has no cards, so it takes neither --xray nor --answer",
            )
            .into());
        }
        Kind::Simulator => Prover::Simulator,
    };
    prover.refusal(protocol).map_or(Ok(()), Err)?;
    if !arguments.transcript && !arguments.narrate && terminal::is_available() {
        if together && prover == Prover::Unknown {
            let reason = "with --together the cards lie too close for you to judge each envelope. \
                Leave it out, or add --transcript";
            return Err(String::from(reason).into());
        }
        let plan = ProofPlan {
            protocol,
            together,
            answer,
            prover,
            xray,
            timeout,
            ..ProofPlan::new(level)
        };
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
    let mut proof = prover.proof(protocol, &level.puzzle, answer, &mut Dice::new(seed)?)?;
    proof.hand_over_xray(xray);
    // An unknown Agnes owns up at the end.
    let secret = proof.hand().filter(|_| prover == Prover::Unknown).cloned();
    let verdict = if arguments.transcript {
        let kind = secret.map(|hand| hand.cheat(&level.puzzle).map_or("honest", Cheat::id));
        write_transcript(proof, Transcript::new(out, choice).naming_the_prover(kind))?
    } else {
        let opening = opening_words(&level, &proof, seed, xray);
        out.write_all(style.text(opening).as_bytes())?;
        // The first checks are told in full, so they should be the best examples.
        let verdict =
            narrate(proof, if together { choice } else { Choice::Suggested }, style, out)?;
        if let Some(hand) = secret {
            writeln!(
                out,
                "{}",
                style.text(confession(&level.puzzle, &hand, verdict.rejected_at()))
            )?;
        }
        verdict
    };
    Ok(verdict.is_accepted().into())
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

/// Stops as soon as nobody is reading any more.
fn write_transcript(
    mut proof: Proof,
    mut transcript: Transcript<impl Write>,
) -> io::Result<Verdict> {
    loop {
        let verdict = proof.play_round(&mut transcript);
        transcript.check()?;
        if let Some(verdict) = verdict {
            return Ok(verdict);
        }
    }
}

fn narrate(
    mut proof: Proof,
    choice: Choice,
    style: Style,
    out: &mut dyn Write,
) -> io::Result<Verdict> {
    let mut narrator = Narrator::new(choice);
    loop {
        let verdict = proof.play_round(&mut narrator);
        out.write_all(style.text(narrator.take_text()).as_bytes())?;
        if let Some(verdict) = verdict {
            return Ok(verdict);
        }
    }
}

/// The puzzle, and anything that makes this proof less secret or less real than usual.
fn opening_words(level: &Level, proof: &Proof, seed: Option<u64>, xray: bool) -> String {
    let mut text = format!("{}\n\n{}\n", level.name(), level.puzzle);
    if let Some(seed) = seed {
        text += &format!("The shuffles come from seed {seed}. Whoever knows it can undo them.\n\n");
    }
    match proof.hand() {
        Some(hand) if xray => {
            text +=
                &format!("X-ray: Agnes lays\n\n{}\n", level.puzzle.filled_with(&hand.numbers()));
            for (cell, trick) in hand.tricks() {
                text += &match trick.kind {
                    TrickKind::Forgery => {
                        format!("The row on {cell} is forged, with {}.\n\n", trick.name)
                    }
                    _ => format!("At {cell} she will try {}.\n\n", trick.name),
                };
            }
        }
        Some(_) => {}
        None => {
            text += "The simulator plays Agnes. It has no solution and no cards, and draws each \
                     reveal by chance.\n\n";
        }
    }
    text
}
