//! How three students act the protocol out with an ordinary deck. Red is ♥, and black is ♣.
//!
//! Every card is dealt face down from a shuffled heap of its colour, because ranks would let Brian
//! follow it.

use super::public_facts::{
    hearts_needed, hidden_cells, is_hidden, possible_numbers, source_in_decoy, source_in_row,
    stack_height, takes_cards,
};
use super::script::{arrows, decks_needed};
use crate::proof::protocol::script::{ArrowCards, CardColumn, Drawn, GroupMove, GroupScript};
use crate::proof::table::{Pile, Seen, Suit};
use crate::puzzle::{Cell, Puzzle};

/// The moves are worded for rays of two cells. So a cell has two stacks, and an arrow one decoy.
const LONGEST_RAY: usize = 2;

const ROLES: [[&str; 2]; 3] = [
    [
        "Agnes",
        "says that she has a solution. It is on her slip, which nobody else may see. She uses \
             it even if it is wrong, and some slips are.",
    ],
    ["Brian", "doubts her. He watches every move, counts the red cards, and decides."],
    [
        "The dealer",
        "deals all cards, and ticks the checklist. Sit side by side, so that left and right \
             are the same for all.",
    ],
];

const COLUMNS: &str = "Why it works: the column \"for 1\" has a red card if the arrow sees a 1, and \"for 2\" if it sees a \
    2. An arrow with a printed number must show that many reds. Any other has a decoy, which is red \
    if its secret is 1. So it must show 2, whatever the secret is.";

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
            "Take out the jokers. Sort the cards into a red heap (drawn as ♥) and a black heap \
             (♣). Shuffle each, lay it face down, and label it. Keep a third place for discards, \
             always face down.",
            vec![
                vec![vec![up(red), up(black), up(black), up(red)]],
                vec![vec![reds(26), blacks(26)]],
            ],
        ),
        step(
            "2. Make two stacks",
            "Do moves 2 and 3 for one cell in part A of the checklist, then for the next. The \
             dealer takes a red stack and a black stack, with the number of cards given there. \
             Each goes face down into its own envelope. Always keep the flaps up.",
            vec![vec![vec![reds(2), blacks(2)]], vec![vec![with_red, with_black]]],
        ),
        step(
            "3. Mix, peek and swap",
            "The dealer mixes the envelopes under the table. Then Brian does, and lays them side \
             by side. Only Agnes peeks. If her slip has a 1 for this cell, red must lie on the \
             left. If it has a 2, on the right. She swaps the envelopes if needed. The dealer \
             slides the stacks out, and labels them with the cell's name.",
            vec![
                vec![vec![closed, closed]],
                vec![vec![with_red, with_black]],
                vec![vec![blacks(2), reds(2)]],
            ],
        ),
        step(
            "4. Lay out an arrow's cards",
            "After part A, do moves 4 to 6 for each arrow in part B. The dealer deals one card, \
             face down, for each box on the checklist. Each column goes into its own envelope. \
             The dealer and then Brian mix the envelopes under the table. Nobody peeks.",
            vec![vec![vec![unknown; 3]; 2], vec![vec![closed; 3]]],
        ),
        step(
            "5. Agnes plays",
            "She opens one envelope at a time. She mixes its two cards, and looks at them in \
             secret. If one or both are red, she shows exactly one red, and discards the other \
             card. If both are black, she shows both.",
            vec![
                vec![vec![closed; 3]],
                vec![vec![up(red), up(black), up(red)], vec![up(Pile::EMPTY), up(black)]],
            ],
        ),
        step(
            "6. Brian decides",
            "He writes down how many red cards she showed. If that equals \"Red due\", discard \
             all shown cards and go on. If not, he rejects: stop at once. He accepts if every \
             arrow has matched. At the end, push all stacks, heaps and discards together face \
             down, and shuffle.",
            vec![vec![vec![up(red), up(red)]], vec![vec![Drawn { suits: None, ..reds(2) }]]],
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
    let by_eye = without_cards.map(|cell| match puzzle.ray(cell).len() {
        1 => format!(" {cell} points at only one cell, so it is 1, and needs no check."),
        _ => format!(" Brian checks {cell} on the puzzle, because it has no secret."),
    });
    Some(GroupScript {
        roles: &ROLES,
        moves: moves(),
        stacks: hidden_cells(puzzle).map(|cell| (cell, stack_height(puzzle, cell))).collect(),
        checks: arrows(puzzle).map(|arrow| cards_of(puzzle, arrow)).collect(),
        remarks: COLUMNS.to_owned() + &String::from_iter(by_eye),
    })
}
