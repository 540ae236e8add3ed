//! How two people act the protocol out.

use crate::proof::protocol::{Script, Section};
use crate::proof::table::Pile;

pub(super) fn script(assumptions: &str) -> Script {
    let section = |title, text: &str| Section { title, text: text.into() };
    let sections = vec![
        section(
            "Setup",
            "A cell is public if it has a clue, or if its arrow points at one cell or none. The \
             others are hidden. Brian checks by eye each arrow that is public and sees only public \
             cells. Both players watch every move, and every card from the stock is shown.",
        ),
        section(
            "1. Commit",
            "For each hidden cell whose ray has t cells, Brian makes t stacks of equal height: one \
             of hearts, and the rest of clubs. Each goes into an envelope. Scramble them, and lay \
             them in a row as stacks 1 to t. Agnes peeks into every one, and then cuts the row so \
             that the hearts lie at her number.",
        ),
        section(
            "2. Lay out",
            "For an arrow, lay a row for each cell of its ray, with a column for each number that \
             any of them can hold. A hidden cell gives a card from its stack of that number, face \
             down, or a club from the stock if it has none. A public cell's row comes from the stock.",
        ),
        section(
            "3. Decoys",
            "A hidden arrow adds t - 1 more columns. The first has a card from its own stack 1, the \
             second from stacks 1 and 2, and so on. Fill each up to t cards with clubs from the stock.",
        ),
        section(
            "4. Count",
            "Put each column into an envelope, and scramble them. Agnes takes each envelope's cards \
             in her hand. If she has a heart she plays one, and discards the rest face down. If not, \
             she shows them all. Brian rejects unless the hearts number t, or the arrow's clue.",
        ),
        section(
            "The end",
            &format!(
                "Mix the discards with what is left of the stacks before turning any over. If every \
                 arrow has passed, Brian accepts. A wrong answer cannot pass, provided that \
                 {assumptions}. This protocol is Zeiger's own, and is not peer-reviewed."
            ),
        ),
    ];
    let numbers =
        "A number is a row of cards with a heart at its place, counted from 1. This is a 2:";
    Script { numbers: numbers.into(), example: vec![Pile::CLUB, Pile::HEART, Pile::CLUB], sections }
}
