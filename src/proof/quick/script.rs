//! How two people act the protocol out.

use super::public_facts::{
    hearts_needed, hidden_cells, is_hidden, possible_numbers, stack_height, takes_cards,
};
use super::questions::{QUESTIONS, REASONS};
use crate::proof::protocol::script::{List, Script, Section};
use crate::proof::table::Pile;
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Puzzle};

/// The cards of each colour in an ordinary deck.
const HALF_A_DECK: usize = 26;

#[derive(Clone, Copy)]
struct Cards {
    hearts: usize,
    clubs: usize,
}

fn in_stacks(puzzle: &Puzzle, cell: Cell) -> Cards {
    let height = stack_height(puzzle, cell);
    Cards { hearts: height, clubs: height * (puzzle.ray(cell).len() - 1) }
}

fn decoys(puzzle: &Puzzle, arrow: Cell) -> usize {
    if is_hidden(puzzle, arrow) { puzzle.ray(arrow).len() - 1 } else { 0 }
}

/// The cards in an arrow's columns that come from the stock, not from a cell's stacks.
fn from_stock(puzzle: &Puzzle, arrow: Cell) -> Cards {
    let t = puzzle.ray(arrow).len();
    let decoys = decoys(puzzle, arrow);
    let hidden = || puzzle.ray(arrow).filter(|&cell| is_hidden(puzzle, cell));
    let from_stacks =
        hidden().map(|cell| puzzle.ray(cell).len()).sum::<usize>() + (1..=decoys).sum::<usize>();
    let hearts = t - hidden().count();
    let cards = t * (possible_numbers(puzzle, arrow).len() + decoys);
    Cards { hearts, clubs: cards - from_stacks - hearts }
}

pub(super) fn arrows(puzzle: &Puzzle) -> impl Iterator<Item = Cell> {
    puzzle.cells().filter(|&arrow| takes_cards(puzzle, arrow))
}

fn with_number(puzzle: &Puzzle, cell: Cell) -> String {
    puzzle.public_number(cell).map_or(cell.to_string(), |number| format!("{cell}={number}"))
}

fn commits(puzzle: &Puzzle) -> List {
    let row = |cell: Cell| {
        let cards = in_stacks(puzzle, cell);
        let counts =
            [puzzle.ray(cell).len(), stack_height(puzzle, cell), cards.hearts, cards.clubs];
        [cell.to_string()].into_iter().chain(counts.map(|count| count.to_string())).collect()
    };
    let public = puzzle.cells().filter(|&cell| !is_hidden(puzzle, cell));
    let remark = match all_of(public.map(|cell| with_number(puzzle, cell))) {
        cells if cells.is_empty() => "No cell is public.".into(),
        cells => format!("The public cells get no stacks: {cells}."),
    };
    List {
        title: "Step 1: commit each hidden cell",
        remark,
        columns: &["Cell", "Stacks (envelopes)", "Cards in each", "Stock ♥", "Stock ♣"],
        rows: hidden_cells(puzzle).map(row).collect(),
    }
}

fn counts(puzzle: &Puzzle) -> List {
    let row = |arrow: Cell| {
        let numbers = possible_numbers(puzzle, arrow);
        let rows: Vec<String> = puzzle.ray(arrow).map(|cell| with_number(puzzle, cell)).collect();
        let columns: Vec<String> = numbers.iter().map(|number| number.to_string()).collect();
        let cards = from_stock(puzzle, arrow);
        let decoys = decoys(puzzle, arrow);
        let envelopes = numbers.len() + decoys;
        let counts = [decoys, cards.hearts, cards.clubs, envelopes, hearts_needed(puzzle, arrow)];
        let texts = [with_number(puzzle, arrow), rows.join(", "), columns.join(" ")];
        texts.into_iter().chain(counts.map(|count| count.to_string())).collect()
    };
    List {
        title: "Steps 2 to 4: count each arrow",
        remark: "Arrows that are not listed are checked by eye. A cell with = is public.".into(),
        columns: &[
            "Arrow",
            "Rows, from the top",
            "Columns for",
            "Decoys",
            "Stock ♥",
            "Stock ♣",
            "Envelopes",
            "♥ due",
        ],
        rows: arrows(puzzle).map(row).collect(),
    }
}

pub(super) fn decks_needed(puzzle: &Puzzle) -> usize {
    let stacks = hidden_cells(puzzle).map(|cell| in_stacks(puzzle, cell));
    let all: Vec<Cards> =
        stacks.chain(arrows(puzzle).map(|arrow| from_stock(puzzle, arrow))).collect();
    let hearts: usize = all.iter().map(|cards| cards.hearts).sum();
    let clubs: usize = all.iter().map(|cards| cards.clubs).sum();
    hearts.max(clubs).div_ceil(HALF_A_DECK)
}

fn ordinary_decks(puzzle: &Puzzle) -> String {
    let decks = match decks_needed(puzzle) {
        ..=1 => "One ordinary deck will do for this puzzle".into(),
        decks => format!(
            "One ordinary deck is too small for this puzzle, but {decks} with the same backs \
                 will do"
        ),
    };
    format!(
        "{decks}, without jokers: red is ♥, and black is ♣. Ranks would let Brian follow cards. So he \
                 sorts them by colour, face up, and each colour is shuffled face down. Then deal \
                 every stock card unseen from its heap, even where these steps say face up. Brian \
                 knows its colour by its heap. Agnes plays any red card, picked at random."
    )
}

pub(super) fn script(puzzle: &Puzzle, assumptions: &str) -> Script {
    let section = |title, text: &str| Section { title, text: text.into() };
    let sections = vec![
        section(
            "Setup",
            "A cell's ray is all the cells that its arrow points at, and t is how many they \
                 are. A cell is public if it has a clue (a printed number), or if t is 0 or 1, when it must hold t. \
                 The others are hidden. Brian checks by eye each arrow with t below 2, and each \
                 public one that sees only public cells. The spare cards are the stock. Brian \
                 moves the cards unless a step names Agnes. Both players watch every move.",
        ),
        section(
            "Scramble",
            "Close the envelopes, and put them in a box. Each player shakes it in turn, so that \
                 neither can follow one. Brian lays them in a row.",
        ),
        section(
            "1. Commit",
            "Do this for every hidden cell, before any arrow is counted. Brian takes t stacks \
                 from the stock, face up, as high as the checklist says: one all ♥, the others \
                 all ♣. Each goes face down into an envelope. Scramble. Agnes peeks into every \
                 one. Then she cuts: she moves envelopes from the left end to the right end, in \
                 their order, until the ♥s lie at her number, counted from the left. She may move \
                 none. Slide the stacks out, face down, onto the cell's places 1 to t.",
        ),
        section(
            "2. Lay out",
            "Do steps 2 to 4 for each arrow on the checklist. Lay a row for each cell of its \
                 ray, the nearest cell in work row 1, with a column for each number on the checklist. A hidden \
                 cell gives the top card of its stack of that number, face down, or a ♣ from the \
                 stock if it has no such stack. A public cell's row is from the stock: a ♥ under \
                 its number, and ♣ elsewhere. Stock cards are laid face up.",
        ),
        section(
            "3. Decoys",
            "Skip this if the arrow has a clue. Otherwise add t − 1 columns on the right. \
                 Decoy a has, in work row 1, a face-down card from the arrow's own stack 1. Decoy b has \
                 one from stack 1 and one from stack 2, and so on. Fill each up to t cards with ♣ \
                 from the stock. The last stack gives no decoy a card.",
        ),
        section(
            "4. Count",
            "Put each column face down into its own envelope, and scramble. Agnes takes each \
                 envelope's cards in her hand in turn. If she has any ♥, she shows just one, and \
                 lays the rest face down on the discards, where Brian counts them. If not, she \
                 shows all t. Brian rejects unless each envelope gave one ♥ or t ♣, and the ♥s \
                 are as many as are due: the arrow's clue, or else t. After each arrow, the \
                 shown cards join the discards.",
        ),
        section(
            "The end",
            &format!(
                "The leftover cards would give the answer away, so mix the discards with what is \
                 left of the stacks. Only then turn them over and sort them. If every arrow has passed, Brian accepts. A wrong answer cannot \
                 pass, provided that {assumptions}. This protocol is Zeiger's own, and is not \
                 peer-reviewed."
            ),
        ),
        section(
            "Together",
            "To save time, stick its cell's printed label on each envelope. Shake all the \
                 envelopes of step 1 in one box, and sort them by label. Later, pack every arrow's \
                 columns under the arrow's label, shake once, and open them. That is two scrambles \
                 in all, but it takes the sum of a checklist's envelopes.",
        ),
        section("Real cards", &ordinary_decks(puzzle)),
    ];
    Script {
        numbers: "A number is a row of cards, or of stacks, with ♥ at its place, counted from 1. This is a 2 out of 3:"
            .into(),
        example: vec![Pile::CLUB, Pile::HEART, Pile::CLUB],
        sections,
        lists: vec![commits(puzzle), counts(puzzle)],
        reasons: REASONS,
        questions: &QUESTIONS,
    }
}
