//! Each step in plain words: what happens, and why it gives nothing away. A caption uses only what
//! Brian can see. It never tells the result of a comparison before he could judge it himself.

use super::cases;
use super::stages::{CLUE, COMPARE, COPY, HIDING, RECYCLE, SET_SIZE, SUM};
use crate::proof::table::{Caption, Importance, Reveal, SpaceNeeded, Topic};
use crate::puzzle::words::cell_range;
use crate::puzzle::{Cell, Number, Puzzle};

fn room(puzzle: &Puzzle, rows: usize) -> SpaceNeeded {
    SpaceNeeded {
        rows,
        columns: puzzle.size().longer_side(),
        is_in_pairs: true,
        ..SpaceNeeded::default()
    }
}

pub(super) fn setup_topic(puzzle: &Puzzle) -> Topic {
    Topic {
        kind: "setup",
        cell: None,
        question: "Do Agnes's cards match the clues?".into(),
        test: "She lays those face up, and the rest face down.".into(),
        map: vec![CLUE.on_map, HIDING.on_map],
        room: room(puzzle, 2),
    }
}

pub(super) fn check_topic(puzzle: &Puzzle, cell: Cell) -> Topic {
    let t = puzzle.ray(cell).len();
    let question = match t {
        0 => format!("Is {cell} 0, as it points off the grid?"),
        _ => {
            format!("Does {cell} count the different numbers in {}?", cell_range(puzzle.ray(cell)))
        }
    };
    let map = match t {
        0 => vec![&COPY, &COMPARE, &RECYCLE],
        _ => vec![&COPY, &SET_SIZE, &SUM, &COMPARE, &RECYCLE],
    };
    Topic {
        kind: "check",
        cell: Some(cell),
        question,
        test: "If so, two ♣s will end in one column.".into(),
        map: map.into_iter().map(|stage| stage.name).collect(),
        room: SpaceNeeded { waiting_rows: t.max(2), ..room(puzzle, t.max(3)) },
    }
}

pub(super) fn clue(cell: Cell, clue: Number) -> Caption {
    Caption::summary(
        format!("{cell} is a clue: {clue}"),
        format!("A number is a row of piles. Its one marked pile, ♥♣, must lie at {clue}."),
    )
    .with_call(
        format!("Does this row show {cell}'s clue, {clue}?"),
        format!("Its one ♥♣ pile must lie at {clue}, and every other pile must be ♣♥."),
    )
}

pub(super) fn hidden(cards: usize) -> Caption {
    match cards {
        0 => Caption::key("Every cell is a clue", "There is nothing to hide."),
        _ => Caption::key("Her answer, face down", "Once it is laid, she cannot change it."),
    }
}

pub(super) fn first_choice() -> Caption {
    Caption::key("Now test every arrow", "")
}

pub(super) fn passed(cell: Cell, is_secret: bool) -> Caption {
    let text = match is_secret {
        true => "[You know|Brian knows] that it obeys its arrow, and nothing more.",
        false => "It obeys its arrow. But with a shuffle left out, the cards tell more than that.",
    };
    Caption::key(format!("{cell} has passed"), text)
}

pub(super) fn fetch(cell: Cell) -> Caption {
    Caption::detail(
        format!("Copy {cell}"),
        "A check uses cards up, and other arrows need this row.",
    )
}

pub(super) fn reverse() -> Caption {
    Caption::detail(
        "Reverse all piles but the first",
        "The mark was some steps after 0. Now it is as many steps before 0, as on a ring.",
    )
}

pub(super) fn zeros() -> Caption {
    Caption::detail(
        "Two zeros below",
        "The distance from the top mark to their marks is the hidden number.",
    )
    .with_risk_of_misdeal(cases::FALSE_ZERO.sign)
}

pub(super) fn first_shift() -> Caption {
    Caption::detail(
        "Shift the columns",
        "Each goes into an envelope. Many cuts hide which was first.",
    )
    .with_risk_of_misdeal(cases::SWAP.sign)
}

/// For a row that should have one odd pile. `secret` is what it gives away if it is not shuffled.
fn row_shown(shown: &Reveal, row: &str, if_shuffled: String, secret: &str) -> Caption {
    let headline = format!("The {row} row is turned over");
    match shown.position() {
        None => Caption::key(
            headline,
            "A number has one ♥♣ pile, and ♣♥ everywhere else. Look closely.",
        ),
        Some(_) if shown.was_shuffled => Caption::detail(headline, if_shuffled),
        Some(_) => Caption::detail(
            headline,
            format!("With no shuffle to hide it, it gives away {secret}."),
        ),
    }
}

/// A copy replaces a cell's row with cards from the stock. So only a row that `is_hers`, one that
/// Agnes laid in private and that has not been copied yet, can be forged.
pub(super) fn copy_shown(shown: &Reveal, cell: Cell, is_hers: bool) -> Caption {
    let text =
        format!("Its mark could be anywhere, so [you learn|Brian learns] nothing about {cell}.");
    let mut caption = row_shown(shown, "top", text.clone(), &cell.to_string());
    if !is_hers {
        return caption;
    }
    // These words are the same for a forged row, or they would answer the call.
    if shown.was_shuffled {
        caption.text = format!("A number has just one ♥♣ pile. {text}").into();
    }
    caption.with_call(
        format!("Is {cell}'s row well made?"),
        "It must have exactly one ♥♣ pile, in any place. Every other pile must be ♣♥.",
    )
}

pub(super) fn copy_shifted(column: usize, cell: Cell) -> Caption {
    match column {
        0 => Caption::detail(
            "The mark is at 0 already",
            format!("So both lower rows hold {cell}'s number."),
        ),
        _ => Caption::detail(
            "Move the mark to 0",
            format!("The lower rows move with it. Now both hold {cell}'s number."),
        ),
    }
}

pub(super) fn copied(cell: Cell) -> Caption {
    Caption::summary(format!("{cell} is copied"), "One row goes back to the grid.")
}

pub(super) fn gathered(rows: usize) -> Caption {
    match rows {
        1 => Caption::detail("The arrow sees one cell", "There are no repeats to merge."),
        _ => Caption::detail(
            "Merge the repeats",
            "All marks are collected in the top row. Equal numbers share a column, so they end as one mark.",
        ),
    }
}

pub(super) fn first_scramble() -> Caption {
    Caption::detail("Scramble the columns", "Marks that shared a column still do.")
}

pub(super) fn merge_shown(shown: &Reveal) -> Caption {
    row_shown(shown, "next", "Its mark could now be anywhere.".into(), "its number")
}

pub(super) fn swapped() -> Caption {
    Caption::summary(
        "Its mark moves to the top row",
        "The pile that it replaces stays face down, so nobody sees a repeat.",
    )
}

pub(super) fn last_scramble() -> Caption {
    Caption::new(Importance::Passing, "One last scramble", "")
}

pub(super) fn merged() -> Caption {
    Caption::summary("One mark for each different number", "")
}

pub(super) fn spread() -> Caption {
    Caption::detail(
        "Count the marks",
        "The count is the place of a ♣. The first pile gives 1 if marked, and otherwise 0.",
    )
}

pub(super) fn extended(pile: usize) -> Caption {
    Caption::detail(
        format!("Add pile {pile}"),
        "The count's row gets one more place. Below it, the pile's ♥ lies first if plain, and last if marked.",
    )
}

pub(super) fn another_shift() -> Caption {
    Caption::detail("Shift the columns", "")
}

pub(super) fn sum_shown(shown: &Reveal) -> Caption {
    row_shown(
        shown,
        "lower",
        "After the shift, its ♥ could be anywhere.".into(),
        "whether the pile was marked",
    )
}

pub(super) fn added(column: usize, pile: usize) -> Caption {
    let text = match column {
        0 => "The ♥ is at 0 already. If the pile was marked, the count has grown by one.",
        _ => {
            "Both rows move until the ♥ is at 0. If the pile was marked, the count has grown by one."
        }
    };
    Caption::summary(format!("Pile {pile} is added"), text)
}

pub(super) fn aligned(cell: Cell, has_ray: bool) -> Caption {
    Caption::detail(
        if has_ray { format!("Is {cell} the count?") } else { format!("Is {cell} zero?") },
        format!(
            "The top row is the bottom cards of {cell}'s copy. Each row has one ♣, at its number."
        ),
    )
}

pub(super) fn another_scramble() -> Caption {
    Caption::detail("Scramble the columns", "")
}

pub(super) fn compare_shown(shown: &Reveal) -> Caption {
    let text = match shown.was_shuffled {
        true => "If so, the numbers are equal. The scramble decided the column by chance.",
        false => "If so, the numbers are equal. With no scramble, the column is the number itself.",
    };
    let question = "Are the ♣s in one column?";
    let rule = "They must lie one above the other. Then the arrow's number equals its count.";
    Caption::key(question, text).with_deciding_call(question, rule)
}

pub(super) fn discards(cell: Cell) -> Caption {
    Caption::detail(
        "Now the discards",
        format!("In this order, they would show the number on {cell}."),
    )
}

pub(super) fn wash() -> Caption {
    Caption::new(Importance::Passing, "Wash them", "")
}

pub(super) fn washed(shown: &Reveal, cell: Cell) -> Caption {
    if !shown.was_shuffled {
        let text =
            format!("They end with the top cards of {cell}'s copy, whose ♥ is at its number.");
        return Caption::detail("They were not washed", text);
    }
    let clubs = shown.odd_columns(0).count();
    let text = format!(
        "There are {clubs} ♣s and {} ♥s, whatever the numbers were.",
        shown.width() - clubs
    );
    Caption::detail("After the wash, they tell nothing", text)
}
