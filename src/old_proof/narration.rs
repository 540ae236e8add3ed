//! Each step in plain words: what happens, and why it gives nothing away.

use super::cards::{Label, Matrix, Pile, Suit};
use super::verifier::{self, Fault, Rejection};
use super::view::{Event, Place, Scene, Shuffle, Stage, Step};
use crate::puzzle::words::{count, thousands};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Narration {
    /// A few words, for the back of the room.
    pub headline: String,
    pub text: String,
}

/// Whom the player plays, and so whether Brian is "you".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Seat {
    #[default]
    Brian,
    Agnes,
    Audience,
}

impl Seat {
    fn brian(self) -> &'static str {
        if self == Self::Brian { "you" } else { "Brian" }
    }

    /// "you learn", "Brian learns".
    fn brian_does(self, verb: &str) -> String {
        format!("{} {verb}{}", self.brian(), if self == Self::Brian { "" } else { "s" })
    }
}

fn say(headline: impl Into<String>, text: impl Into<String>) -> Narration {
    Narration { headline: headline.into(), text: text.into() }
}

/// Told from what Brian can see. It never says whether a comparison has passed before he
/// has had the chance to call it. `unshuffled` is the stage whose shuffle is switched off.
pub(crate) fn narrate(
    step: &Step,
    scene: &Scene,
    unshuffled: Option<Stage>,
    seat: Seat,
) -> Narration {
    let (brian, first) = (seat.brian(), scene.mat.first());
    let name = match first.map(|row| row.label) {
        Some(Label::Number(cell) | Label::Negative(cell) | Label::Copy(cell)) => cell.to_string(),
        _ => step.cell.unwrap_or_default().to_string(),
    };
    let is_bare = unshuffled == Some(step.stage);
    let columns = first.map_or(0, |row| row.piles.len());
    match &step.event {
        Event::Begin => say(
            "Agnes says she can solve it",
            format!(
                "She wants to convince {brian} without showing a single number. She will lay her \
                 answer on the grid in cards, and {brian} will test every arrow."
            ),
        ),
        Event::ShowClue { cell, clue, .. } => say(
            format!("{cell} is a clue: {clue}"),
            format!(
                "A number is a row of ♣♥ piles with one marked pile, ♥♣, at its position. Clues \
                 are public, so Agnes lays {cell} face up: the mark must be at {clue}."
            ),
        ),
        Event::LayHidden { cards: 0 } => say(
            "Every cell is a clue",
            "There is nothing to hide, but the arrows still need testing.",
        ),
        Event::LayHidden { cards } => say(
            "Her answer, face down",
            format!(
                "Agnes arranges {} in private and lays a row on each empty cell. She can no longer \
                 change her answer, and {} only backs.",
                count(*cards, "card"),
                seat.brian_does("see")
            ),
        ),
        Event::Ready => match step.cell {
            None => say(
                if seat == Seat::Brian { "Choose a cell to check" } else { "The checks can begin" },
                format!("Every cell gets checked, in any order {}.", seat.brian_does("like")),
            ),
            Some(cell) => say(
                format!("{cell} has passed"),
                match unshuffled {
                    None => format!(
                        "Now {} that {cell} obeys its arrow, and nothing new about its number.",
                        seat.brian_does("know")
                    ),
                    Some(_) => format!(
                        "{cell} obeys its arrow. But with a shuffle left out, the cards can tell more than that."
                    ),
                },
            ),
        },
        Event::Fetch(cell) => say(
            format!("Copy {cell}"),
            format!(
                "Agnes carries the row on {cell} to the table, face down. A check uses cards up and \
                 other arrows need this row too, so she copies it first."
            ),
        ),
        Event::Reverse => say(
            "Reverse the row",
            format!(
                "She reverses all the piles but the first, unseen. That turns the hidden number x \
                 into minus x, counting round a ring of {columns}."
            ),
        ),
        Event::LayZeros => say(
            "Two zeros, face up",
            "Below it she lays two zeros from the stock. Moving row 1 from minus x up to 0 will move \
             both of them from 0 up to x.",
        ),
        Event::Gather if scene.mat.len() == 1 => say(
            "The arrow sees one cell",
            "Its copy comes to the table. With one row there are no repeats to merge, so one \
             scramble is all it takes.",
        ),
        Event::Gather => say(
            "Which numbers are there?",
            format!(
                "The {} copies come to the table, face down. Equal numbers have their marks in the \
                 same column, so collecting all marks in row 1 merges the repeats.",
                scene.mat.len()
            ),
        ),
        Event::Spread => say(
            "Add up the marks",
            "Agnes spreads the first pile into a row, face down. The position of its ♣, 0 or 1, is \
             the total so far.",
        ),
        Event::Extend => say(
            format!("Add pile {}", step.lap.0 + 1),
            "A ♥ makes room in the total. Below, the next pile's two cards go at the ends of a row \
             of clubs: its ♥ is first if the pile was plain and last if it was marked.",
        ),
        Event::Align { public_zero } => say(
            format!("Is {name} right?"),
            format!(
                "Row 1 is the bottom cards of {name}'s copy and a ♥; row 2 is {}. Each row has one \
                 ♣, at its number.",
                if *public_zero { "a 0, as the arrow points off the grid" } else { "the count" }
            ),
        ),
        Event::SpreadLeftovers => say(
            "The leftovers",
            format!(
                "{} are left over, face down. As they lie they would give away {name}, so they are \
                 split into single cards to be mixed.",
                count(columns, "card")
            ),
        ),
        Event::Seal(Shuffle::Shift) => say(
            "Shift the columns",
            "Each column goes into an envelope, and Agnes cuts the stack in secret. The columns \
             keep their order in a ring, but any of them may now come first.",
        ),
        Event::Seal(_) => say(
            "Scramble the columns",
            "Each column goes into an envelope, and Agnes swirls them about. Piles in one column \
             stay together, but the columns may now be in any order.",
        ),
        Event::Deal { shuffle: Shuffle::Wash, .. } => say(
            "Wash the cards",
            "The cards are mixed all over the table, so that their order means nothing.",
        ),
        Event::Deal { cut, .. } => say(
            "Deal them out",
            format!(
                "Now {} {}, and they are dealt out and opened. The two shuffles add up, and neither \
                 player knows the result.",
                seat.brian_does("cut"),
                count(*cut, "envelope")
            ),
        ),
        Event::SkipShuffle(_) => say(
            "No shuffle!",
            "This shuffle is switched off, so every card stays where it was. A row turned over now \
             would show what it really holds.",
        ),
        Event::Reveal { first_row, rows } => {
            reveal(step.stage, *first_row, rows, &name, is_bare, seat)
        }
        Event::Swap { .. } if is_bare => say(
            "Move the mark up",
            "The marked pile trades places with the one in row 1, which stays face down.",
        ),
        Event::Swap { .. } => say(
            "Move the mark up",
            "The marked pile trades places with the one in row 1. That one stays face down, so nobody \
             can tell whether this number was new or a repeat.",
        ),
        Event::Shift { column } => {
            let (odd, result) = match step.stage {
                Stage::Copy => {
                    ("marked pile", "Row 1 is now 0, so rows 2 and 3 both hold the hidden number")
                }
                _ => ("♥", "That adds the pile's 0 or 1 to the total in row 1"),
            };
            match column {
                0 => say("Already in front", format!("The {odd} happens to be first. {result}.")),
                _ => say(
                    "Shift it to the front",
                    format!("All columns move round together until the {odd} is first. {result}."),
                ),
            }
        }
        Event::Clear(places) => clear(step, places),
        Event::Verdict(verdict) => match verdict.rejection {
            None => say(
                "Accepted",
                format!(
                    "Every cell has passed, after {} shuffles with {} cards.",
                    thousands(verdict.shuffles()),
                    thousands(verdict.cards())
                ),
            ),
            Some(rejection) => say("Rejected", rejection.explain()),
        },
    }
}

fn reveal(
    stage: Stage,
    first_row: usize,
    rows: &Matrix,
    name: &str,
    bare: bool,
    seat: Seat,
) -> Narration {
    let headline = format!("Row {} is turned over", first_row + 1);
    let position = match stage {
        Stage::Sum => verifier::lone(Suit::Heart, &rows[0]),
        _ => verifier::marked_pile(&rows[0]),
    };
    match (stage, position) {
        (Stage::Compare, _) => say(
            "Are the clubs in one column?",
            format!(
                "They are if, and only if, the two numbers are equal. {}",
                if bare {
                    "With no scramble, the column is the number itself."
                } else {
                    "Which column means nothing: the scramble chose it."
                }
            ),
        ),
        (Stage::Recycle, _) if bare => say(
            "The leftovers tell",
            format!(
                "Unwashed, they end with the top cards of {name}'s copy, whose ♥ is at its number."
            ),
        ),
        (Stage::Recycle, _) => {
            let hearts = rows[0].iter().filter(|&&pile| pile == Pile::single(Suit::Heart)).count();
            say(
                "Nothing to see",
                format!(
                    "{} ♣ and {hearts} ♥, in random order. It would be the same count whatever the \
                     numbers were.",
                    rows[0].len() - hearts
                ),
            )
        }
        (_, Err(_)) => {
            say(headline, "A number has one ♥♣ pile, and ♣♥ everywhere else. Look closely.")
        }
        (_, Ok(position)) => {
            let (odd, shuffle, secret) = match stage {
                Stage::Copy => ("marked pile", "shift", name),
                Stage::SetSize => ("marked pile", "scramble", "this row's number"),
                _ => ("♥", "shift", "whether the pile was marked"),
            };
            let lesson = if bare {
                format!("With no {shuffle} to hide it, that gives away {secret}.")
            } else {
                format!(
                    "After the {shuffle} it was as likely to be anywhere, so {} nothing about {secret}.",
                    seat.brian_does("learn")
                )
            };
            say(headline, format!("The {odd} is at position {position}. {lesson}"))
        }
    }
}

fn clear(step: &Step, places: &[Place]) -> Narration {
    match (step.stage, places) {
        (Stage::Setup, _) => {
            say("The clue is right", "Its row is turned face down and put on its cell.")
        }
        (Stage::Copy, [_, Place::Grid(cell), _]) => say(
            format!("{cell} is copied"),
            format!(
                "One row goes back to {cell} and the other waits in the tray, both unseen. The \
                 face-up cards return to the stock."
            ),
        ),
        (Stage::SetSize, _) => say(
            "One mark for each number",
            "Row 1 now has as many marked piles as there were different numbers. \
             It goes to the tray unseen; any other rows are leftovers.",
        ),
        (Stage::Sum, [_]) => say(
            format!("{} added", count(step.lap.0 + 1, "pile")),
            "Row 2 returns to the stock. The total stays face down.",
        ),
        (Stage::Sum, _) => say(
            "The count is ready",
            "The ♣ in row 1 now stands at the count of different numbers. It goes to the tray unseen.",
        ),
        (Stage::Compare, _) => say(
            "They are equal",
            "The clubs were in one column, so the number equals the count, whatever they both are.",
        ),
        _ => say("Back to the stock", "The cards are sorted by suit, ready for the next cell."),
    }
}

impl Rejection {
    pub fn explain(&self) -> String {
        let cell = self.cell;
        match self.fault {
            Fault::TooLarge { piles } => format!(
                "Agnes cannot lay {cell}: a row of {} only writes numbers up to {}.",
                count(piles, "pile"),
                piles - 1
            ),
            Fault::WrongClue { clue } => {
                format!("The row that Agnes laid face up for {cell} is not its clue, {clue}.")
            }
            Fault::NotANumber => format!(
                "A row turned over while checking {cell} was forged: a number has one ♥♣ pile, and \
                 ♣♥ everywhere else."
            ),
            Fault::Unequal => format!(
                "The two clubs were in different columns: the number on {cell} is not the count that \
                 its arrow sees."
            ),
        }
    }
}
