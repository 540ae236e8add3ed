//! How two people act the protocol out.

use super::encoding::in_piles;
use super::questions::{QUESTIONS, REASONS};
use crate::proof::protocol::script::{List, Script, Section};
use crate::puzzle::words::{cell_range, count};
use crate::puzzle::{Cell, Puzzle};

fn checks(puzzle: &Puzzle) -> List {
    let b = puzzle.size().longer_side();
    let row = |cell: Cell| {
        let t = puzzle.ray(cell).len();
        let sums = if t == 0 { 0 } else { b - 1 };
        let ray = if t == 0 { "nothing".into() } else { cell_range(puzzle.ray(cell)) };
        let shuffles = [t + 1, t, sums, 1, 2 * t + sums + 2, 1].map(|count| count.to_string());
        [cell.to_string(), ray].into_iter().chain(shuffles).collect()
    };
    let remark = format!(
        "First every cell gets {b} ♣ and {b} ♥, as {}. A copy borrows {} of each suit from the stock. Copy and set size take {b} envelopes, and the sum and the comparison up to {}. After each wash, every card that is not on the grid is back in the stock. Each step's column gives its shuffles.",
        count(b, "pile"),
        2 * b,
        b + 1
    );
    let columns =
        &["Cell", "Points at", "Copy", "Set size", "Sum", "Compare", "Shuffles", "Washes"];
    List { title: "Check each cell", remark, columns, rows: puzzle.cells().map(row).collect() }
}

pub(super) fn script(puzzle: &Puzzle, assumptions: &str) -> Script {
    let b = puzzle.size().longer_side();
    let last = b - 1;
    let example = last.min(1);
    let numbers = format!(
        "A number is a row of {}, each of two cards. A plain pile has a club on a heart. The one \
         marked pile has a heart on a club, and its place, counted from 0, is the number. Top cards \
         are drawn on the left in this {example}:",
        count(b, "pile")
    );
    let sections = vec![
        Section {
            title: "Shuffles",
            text: "Put each column of the cards on the table into an envelope, face down and in \
                 order. For a shift, cut the stack of envelopes many times, quickly and in plain \
                 sight, until both players have lost track. Never look away: swapping two envelopes \
                 in place of a cut would let Agnes cheat. For a scramble, mix them freely. Brian \
                 may add a cut of his own. Then deal the columns out again. Always turn cards over \
                 one at a time, never a pile as a packet.".into(),
        },
        Section {
            title: "Setup",
            text: "Agnes lays each clue's row face up on its cell. Brian checks it, and it is turned \
                 face down. She arranges the other rows in private, and lays them face down. The \
                 other cards are the stock: Brian sees each one that is taken from it. He then \
                 picks the cells one by one, and steps 1 to 5 check each.".into(),
        },
        Section {
            title: "1. Copy",
            text: "Do this for the cell, and for each cell that its arrow points at. Agnes takes the \
                 row, reverses all its piles but the first, and lays two rows for 0 below it. Turn \
                 all face down, and shift. Brian turns over row 1, and rejects unless it has \
                 exactly one marked pile and the rest plain. Move the columns round until that pile \
                 is first. Row 1 goes to the stock, row 2 goes back to the grid, and row 3 is the \
                 copy.".into(),
        },
        Section {
            title: "2. Set size",
            text: "Lay the copies of the cells pointed at in rows, one below the other. For each row \
                 from the second on: scramble, Brian turns over that row, Agnes swaps its marked \
                 pile with the pile in row 1 of that column, which stays face down, and all is \
                 turned face down. Scramble once more. Row 1 now has one marked pile for each \
                 different number. The other rows are discards.".into(),
        },
        Section {
            title: "3. Sum",
            text: "Spread the first pile of that row, top card on the left: this is the count. For \
                 each further pile: add a heart to the right of the count. Below it lay a row as \
                 long, with the pile's bottom card first, its top card last, and clubs between. \
                 Turn all face down, and shift. Brian turns over row 2. Move the columns round \
                 until its heart is first, and return row 2 to the stock.".into(),
        },
        Section {
            title: "4. Compare",
            text: format!("Row 1 is the bottom cards of the cell's own copy, and then a heart. Its top cards \
                 are discards. Row 2 is the count. (For an arrow that points off the grid, skip \
                 steps 2 and 3, and use a club and then {}.) Turn all face down, and scramble. \
                 Brian turns over both rows, and rejects unless the two clubs are in one column. Then both rows go back to the stock.", count(b, "heart")),
        },
        Section {
            title: "5. Wash",
            text: "Split the discards into single cards, mix them well face down, and only then turn \
                 them up and return them to the stock. Do this after every cell. Unmixed, they would give the number away.".into(),
        },
        Section {
            title: "The end",
            text: format!("If every cell passes, Brian accepts. A wrong answer cannot pass, provided that \
                 {assumptions}. Each mark that he saw was equally likely to be anywhere from 0 to \
                 {last}, or anywhere in its row of single cards, so he has learnt only that Agnes \
                 has a solution. The protocol is by Suthee Ruangwises, arXiv 2409.14308."),
        },
    ];
    let example = in_piles(b, example).collect();
    Script {
        numbers,
        example,
        sections,
        lists: vec![checks(puzzle)],
        reasons: REASONS,
        questions: &QUESTIONS,
    }
}
