//! The ways to cheat in this protocol, for a player to learn one by one.

use super::{forgery, misdeal};
use crate::proof::protocol::Case;

pub(super) const ALL: [Case; 4] = [WRONG_NUMBER, FORGERY, FALSE_ZERO, SWAP];

const WRONG_NUMBER: Case = Case {
    id: "clubs-apart",
    title: "Two ♣s apart",
    difficulty: 2,
    tricks: &[],
    method: "She lays a wrong number, and hopes that you will not check the last cards.",
    sign: "At the end, both ♣s are in one column.",
};

const FORGERY: Case = Case {
    id: "forged-row",
    title: "A forged row",
    difficulty: 3,
    tricks: &[forgery::NO_MARK, forgery::TWO_HEARTS, forgery::TWO_MARKS],
    method: "She lays a row that is no number at all. It shows when that row is first copied.",
    sign: "A turned row has one ♥♣ pile. The others are ♣♥.",
};

pub(super) const FALSE_ZERO: Case = Case {
    id: "false-zero",
    title: "A false zero",
    difficulty: 7,
    tricks: &[misdeal::FALSE_ZERO],
    method: "She lays an open row of zeros wrongly, and so changes a copy. No later card shows it.",
    sign: "Both rows of zeros have their ♥♣ pile at 0.",
};

pub(super) const SWAP: Case = Case {
    id: "swap",
    title: "A sleight of hand",
    difficulty: 8,
    tricks: &[misdeal::SWAP],
    method: "Just before she stacks them, she lets two envelopes trade places. No later card shows it.",
    sign: "She stacks the envelopes in order. No two trade places.",
};
