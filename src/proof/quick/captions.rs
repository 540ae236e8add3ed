//! Each step in plain words. Except for one remark for the x-ray, a caption uses only what Brian
//! can see. It never tells the result of a count before he could judge it himself.

use std::collections::BTreeSet;

use super::cases;
use super::public_facts::is_hidden;
use super::verifier::hearts;
use crate::proof::protocol::is_a_secret;
use crate::proof::table::{Caption, Importance, Pile, Reveal, Suit};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid, Number, Puzzle};

/// Whether an arrow's envelopes are opened along with those of others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opening {
    Alone,
    OneOfMany,
    LastOfMany,
}

pub(super) fn checked_by_eye(hidden: usize) -> Caption {
    match hidden {
        0 => Caption::key("Nothing is hidden", "[You have|Brian has] checked every arrow by eye."),
        _ => Caption::key(
            format!("Agnes has {} to hide", count(hidden, "number")),
            "An arrow that sees one cell is 1. Arrows without secrets are checked by eye.",
        ),
    }
}

pub(super) fn stacks_made(t: usize) -> Caption {
    Caption::detail(
        format!("[You make|Brian makes] {t} stacks"),
        "One is all ♥s, and the rest all ♣s. So Agnes cannot slip in a second ♥.",
    )
}

pub(super) fn stacks_scrambled() -> Caption {
    Caption::detail(
        "Scramble the envelopes",
        "Each stack has its own envelope. Now nobody knows where the ♥s are.",
    )
}

pub(super) fn peeked() -> Caption {
    Caption::detail(
        "Agnes peeks into every one",
        "Now she knows where the ♥s are, and [you do|Brian does] not.",
    )
}

pub(super) fn cut(by: usize, is_secret: bool) -> Caption {
    let headline = match by {
        0 => "Agnes leaves them as they lie".into(),
        _ => format!("Agnes moves {} to the back", count(by, "envelope")),
    };
    let text = match is_secret {
        true => {
            "Now the ♥s lie at her number. They could have started anywhere, so the cut tells [you|Brian] nothing."
        }
        false => "Now the ♥s lie at her number. They started in front, so her cut gives it away.",
    };
    Caption::detail(headline, text)
}

pub(super) fn committed(cell: Cell) -> Caption {
    Caption::detail(
        format!("{cell} is laid"),
        "It holds one number, the same for every arrow that looks at it.",
    )
}

pub(super) fn first_choice() -> Caption {
    Caption::key("Every number is laid. Now test the arrows", "")
}

pub(super) fn passed(arrow: Cell, is_secret: bool) -> Caption {
    let text = match is_secret {
        true => "[You know|Brian knows] that it obeys its arrow, and nothing more.",
        false => "But a step was left out, so the cards have also given secrets away.",
    };
    Caption::summary(format!("{arrow} has passed"), text)
}

/// For the row at `index`, of `t` rows.
pub(super) fn row_laid(cell: Cell, is_public: bool, index: usize, t: usize) -> Caption {
    let headline = format!("A row for {cell}");
    let caption = match (index, is_public) {
        (0, true) => Caption::detail(
            headline,
            "The ♥ lies under the cell's number. Everyone knows this one, so it lies face up.",
        ),
        (0, false) => Caption::detail(
            headline,
            "Each of its stacks gives a card. A number that it cannot hold gets an open ♣.",
        ),
        _ if index + 1 < t => Caption::new(Importance::Passing, headline, ""),
        _ => Caption::summary(
            "The whole ray is laid out",
            "A column has a ♥ if the arrow sees its number. So count those columns.",
        ),
    };
    if is_public { caption.with_risk_of_misdeal(cases::MISPLACED.sign) } else { caption }
}

/// For a lesson that shows the rows of these numbers, one below another.
pub(super) fn columns_with_a_heart(numbers: &[usize]) -> Option<String> {
    let different = BTreeSet::from_iter(numbers).len();
    let columns = count(different, "column");
    (numbers.len() > 1)
        .then(|| format!("{columns} with a ♥: {}.", count(different, "different number")))
}

pub(super) fn decoys_needed(puzzle: &Puzzle, arrow: Cell) -> Caption {
    if !is_a_secret(puzzle, arrow) {
        return Caption::detail(
            format!("{arrow}'s number was never a secret"),
            "Anyone can work it out from the puzzle. But every arrow without a clue gets decoy columns.",
        );
    }
    Caption::detail(
        format!("But that count is {arrow}'s secret"),
        "A count of these columns would give it away. So its own stacks will make decoy columns.",
    )
}

pub(super) fn decoys_added(arrow: Cell, t: usize) -> Caption {
    Caption::detail(
        "A staircase of decoys",
        format!(
            "The higher {arrow}'s number, the fewer decoys get a ♥. If it is right, {t} columns have one."
        ),
    )
}

/// What the x-ray shows of the decoys.
pub(super) fn decoys_seen_through(puzzle: &Puzzle, numbers: &Grid<Number>, arrow: Cell) -> String {
    let t = puzzle.ray(arrow).len();
    let x = usize::from(numbers[arrow]);
    let seen = puzzle.count(arrow, numbers);
    format!(
        "{arrow} is {x}. With a ♥: {seen} real columns + {} of the decoys = {}.",
        t - x,
        seen + t - x
    )
}

pub(super) fn packed() -> Caption {
    Caption::detail("Each column goes into an envelope", "")
}

pub(super) fn columns_scrambled() -> Caption {
    Caption::detail("Scramble the envelopes", "Now nobody can tell which column each one was.")
}

/// For the envelope that has just been opened, which is the last in `shown`.
pub(super) fn played(shown: &[Pile], uses_her_hand: bool) -> Caption {
    let (last, earlier) = shown.split_last().expect("an envelope has been opened");
    let has_heart = last.has(Suit::Heart);
    let (headline, text) = match (has_heart, uses_her_hand) {
        (true, true) => (
            "Agnes plays a ♥",
            "She discards the rest unseen, so [you never learn|Brian never learns] how many she had.",
        ),
        (true, false) => {
            ("This one has a ♥", "It is opened on the table, so it also shows how many.")
        }
        (false, _) => ("This one has no ♥", "Agnes proves that by showing every card."),
    };
    let is_first_of_its_kind = earlier.iter().all(|pile| pile.has(Suit::Heart) != has_heart);
    let caption = if is_first_of_its_kind {
        Caption::detail(headline, text)
    } else {
        Caption::new(Importance::Passing, headline, "")
    };
    caption.with_tally(format!("{} with a ♥ so far", hearts(shown)))
}

/// `target` is the count that Brian needs to see, if he knows of one.
pub(super) fn counted(
    shown: &Reveal,
    puzzle: &Puzzle,
    arrow: Cell,
    target: Option<usize>,
    opening: Opening,
) -> Caption {
    let caption = match (target, opening) {
        (None, _) => Caption::key(
            "How many have a ♥?",
            format!("With no decoys, that is the number on {arrow}."),
        ),
        (_, Opening::LastOfMany) => Caption::key(
            "Does each arrow show its ♥s?",
            "The shake decided by chance which envelopes hold them.",
        ),
        (Some(needed), _) => {
            let text = match (is_hidden(puzzle, arrow), shown.was_shuffled) {
                (_, false) => {
                    "They were not scrambled, so they also show which columns have a ♥.".into()
                }
                (false, true) => {
                    "That is the clue. The scramble decided by chance which envelopes they are."
                        .into()
                }
                (true, true) if !is_a_secret(puzzle, arrow) => format!(
                    "It is {needed} whenever {arrow} is right. This number was never a secret."
                ),
                (true, true) => format!(
                    "It is {needed} whenever {arrow} is right, so it says nothing of the number itself."
                ),
            };
            let weight =
                if opening == Opening::Alone { Importance::Key } else { Importance::Passing };
            Caption::new(weight, question(needed), text)
        }
    };
    let caption = caption.with_tally(format!("{} with a ♥", hearts(&shown.rows[0])));
    let Some(needed) = target else { return caption };
    let t = puzzle.ray(arrow).len();
    let columns = count(needed, "column");
    let rule = match opening {
        Opening::LastOfMany => {
            "Count the ♥s in each cell. The number above them says how many are due.".into()
        }
        _ => format!("Exactly {columns} must be a lone ♥. Every other column must be {t} ♣s."),
    };
    caption.with_deciding_call("Do these cards pass?", rule)
}

fn question(needed: usize) -> String {
    let verb = if needed == 1 { "Does" } else { "Do" };
    format!("{verb} exactly {} show a ♥?", count(needed, "envelope"))
}

pub(super) fn set_beside(cell: Cell) -> Caption {
    Caption::summary(
        format!("{cell}'s envelopes wait"),
        "They have its name on them, and will be shaken with all the others.",
    )
}

pub(super) fn stacks_shaken(cells: usize) -> Caption {
    Caption::summary(
        "All the stacks into one box",
        format!("One shake does the work of {}.", count(cells, "scramble")),
    )
}

pub(super) fn stacks_sorted() -> Caption {
    Caption::summary(
        "Back to their cells",
        "They are sorted by name. Nobody knows where any cell's ♥s are.",
    )
}

pub(super) fn columns_shaken(arrows: usize) -> Caption {
    Caption::key(
        "Every envelope into one box",
        format!(
            "Each has its arrow's name on it. One shake does the work of {}.",
            count(arrows, "scramble")
        ),
    )
}

pub(super) fn columns_sorted() -> Caption {
    Caption::key(
        "Back to their arrows",
        "They are sorted by name. Each arrow's envelopes are now in random order.",
    )
}

pub(super) fn gathered() -> Caption {
    Caption::new(Importance::Passing, "Every arrow has passed", "")
}

pub(super) fn washed() -> Caption {
    Caption::key(
        "One wash, at the very end",
        "The discards and the leftover stacks could give numbers away. So they are mixed together.",
    )
}
