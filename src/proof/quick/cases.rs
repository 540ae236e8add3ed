//! The ways to cheat in this protocol, for a player to learn one by one.

use super::sleight;
use crate::proof::protocol::Case;

pub(super) const ALL: [Case; 4] = [WRONG_NUMBER, TWO_HEARTS, HOLD_BACK, MISPLACED];

const WRONG_NUMBER: Case = Case {
    id: "wrong-count",
    title: "A blunt lie",
    difficulty: 1,
    tricks: &[],
    method: "She lays a wrong number. Then too many envelopes show a ♥, or too few.",
    sign: "The right number of envelopes show a ♥.",
};

const TWO_HEARTS: Case = Case {
    id: "two-hearts",
    title: "Two ♥s from one envelope",
    difficulty: 4,
    tricks: &[sleight::TWO_HEARTS],
    method: "She is a ♥ short, so she plays two from one envelope. Count envelopes, not cards.",
    sign: "An envelope gives one ♥, never two.",
};

const HOLD_BACK: Case = Case {
    id: "held-back",
    title: "A ♥ held back",
    difficulty: 5,
    tricks: &[sleight::HOLD_BACK],
    method: "She has a ♥ too many, so she hides it and shows only that envelope's ♣s.",
    sign: "An envelope with no ♥ shows all its ♣s, one for each row.",
};

pub(super) const MISPLACED: Case = Case {
    id: "misplaced-heart",
    title: "A ♥ out of place",
    difficulty: 6,
    tricks: &[sleight::MISPLACE],
    method: "She lays an open row wrongly, so that her false number fits. Compare each open row with the grid.",
    sign: "An open row has its ♥ under that cell's number.",
};
