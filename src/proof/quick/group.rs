//! How three students act the protocol out with an ordinary deck. Red is ♥, and black is ♣.
//!
//! Every card is dealt face down from a shuffled heap of its colour, because ranks would let Brian
//! follow it.

use super::public_facts::{
    hearts_needed, hidden_cells, is_hidden, possible_numbers, source_in_decoy, source_in_row,
    stack_height, takes_cards,
};
use super::script::{arrows, decks_needed, with_number};
use crate::proof::protocol::script::{ArrowCards, CardColumn, Drawn, GroupMove, GroupScript};
use crate::proof::table::{Pile, Seen, Suit};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Puzzle};

/// The moves are worded for rays of two cells. So a cell has two stacks, and an arrow one decoy.
const LONGEST_RAY: usize = 2;

const ROLES: [[&str; 2]; 3] = [
    [
        "Agnes",
        "claims to have a solution. It is on her folded slip, which nobody else may see. Some slips are wrong. She follows hers all the same.",
    ],
    ["Brian", "doubts her. He watches every move, counts the red cards, and decides."],
    [
        "The dealer",
        "deals all cards face down, and ticks the checklist. Left and right are as the dealer sees them.",
    ],
];

const fn down(pile: Pile) -> Drawn {
    Drawn { seen: Seen::Down { cards: pile.len() }, suits: Some(pile) }
}

const fn up(pile: Pile) -> Drawn {
    Drawn { seen: Seen::Up(pile), suits: None }
}

const fn envelope(suits: Option<Pile>) -> Drawn {
    Drawn { seen: Seen::InEnvelope { cards: 1 }, suits }
}

fn moves() -> Vec<GroupMove> {
    let (red, black) = (Pile::HEART, Pile::CLUB);
    let [reds, blacks] =
        [Suit::Heart, Suit::Club].map(|suit| move |cards| down(Pile::all(suit, cards)));
    let [closed, with_red, with_black] = [None, Some(red), Some(black)].map(envelope);
    let unknown = Drawn { suits: None, ..down(red) };
    let step = |title, text, pictures| GroupMove { title, text, pictures };
    vec![
        step(
            "1. Sort the deck",
            "Take out the jokers. Together, sort the cards into a red heap (♥) and a black heap (♣). \
             Shuffle each heap, and lay it face down. Only colours count.",
            vec![
                vec![vec![up(red), up(black), up(black), up(red)]],
                vec![vec![reds(26), blacks(26)]],
            ],
        ),
        step(
            "2. Make two stacks",
            "Do moves 2 and 3 for each cell in part A of the checklist. The dealer takes one red stack \
             and one black stack, as high as part A says. Each goes into its own envelope.",
            vec![vec![vec![reds(2), blacks(2)]], vec![vec![with_red, with_black]]],
        ),
        step(
            "3. Scramble, peek and cut",
            "The dealer and then Brian mix the envelopes behind a book, and lay them side by side. Agnes \
             peeks into both. Red must lie left if her number is 1, and right if it is 2. If it does not, \
             she moves the left envelope to the right. Slide the stacks out face down, and label them with the cell's name.",
            vec![
                vec![vec![closed, closed]],
                vec![vec![with_red, with_black]],
                vec![vec![blacks(2), reds(2)]],
            ],
        ),
        step(
            "4. Lay out an arrow's cards",
            "When part A is done, do moves 4 to 6 for each arrow in part B. The dealer lays the cards \
             of its picture, all face down. Each column goes into its own envelope. Mix the envelopes as in move 3.",
            vec![vec![vec![unknown; 3]; 2], vec![vec![closed; 3]]],
        ),
        step(
            "5. Agnes plays",
            "She takes the two cards of each envelope in turn, and looks at them alone. If any is red, \
             she lays one red card face up, and the other card face down on the discards. If both are black, she lays both face up.",
            vec![
                vec![vec![closed; 3]],
                vec![vec![up(red), up(black), up(red)], vec![up(Pile::EMPTY), up(black)]],
            ],
        ),
        step(
            "6. Brian decides",
            "He counts the red cards that she showed. If that is not the number due, he rejects, and the \
             proof ends. If it is, put the cards on the discards, and go on. When every arrow has passed, he accepts. \
             Either way, mix all the cards before anyone turns one over.",
            vec![vec![vec![up(red), up(red)]]],
        ),
    ]
}

fn cards_of(puzzle: &Puzzle, arrow: Cell) -> ArrowCards {
    let for_number = |number| CardColumn {
        name: format!("for {number}"),
        cards: puzzle.ray(arrow).map(|cell| source_in_row(puzzle, cell, number)).collect(),
    };
    let decoy = is_hidden(puzzle, arrow).then(|| CardColumn {
        name: "decoy".into(),
        cards: (0..LONGEST_RAY).map(|row| source_in_decoy(arrow, 0, row)).collect(),
    });
    let columns =
        possible_numbers(puzzle, arrow).into_iter().map(for_number).chain(decoy).collect();
    ArrowCards { arrow, columns, hearts_due: hearts_needed(puzzle, arrow) }
}

pub(super) fn script(puzzle: &Puzzle) -> Option<GroupScript> {
    if puzzle.cells().any(|cell| puzzle.ray(cell).len() > LONGEST_RAY) || decks_needed(puzzle) > 1 {
        return None;
    }
    let without_cards = puzzle.cells().filter(|&cell| !takes_cards(puzzle, cell));
    let names: Vec<String> = without_cards.map(|cell| with_number(puzzle, cell)).collect();
    let by_eye = match names.is_empty() {
        true => "Every arrow needs cards.".into(),
        false => format!(
            "These need no cards, because Brian can check them on the puzzle: {}. An arrow that points at one cell is always 1.",
            all_of(names)
        ),
    };
    Some(GroupScript {
        roles: &ROLES,
        moves: moves(),
        stacks: hidden_cells(puzzle).map(|cell| (cell, stack_height(puzzle, cell))).collect(),
        checks: arrows(puzzle).map(|arrow| cards_of(puzzle, arrow)).collect(),
        by_eye,
    })
}
