//! For the handout: why the protocol works, and exercises on it.

use crate::proof::protocol::script::Question;

pub(super) const REASONS: [&str; 3] = [
    "Copy, set size and sum work out the true count of each ray. If Agnes's number \
                 equals it, the two ♣s share a column.",
    "Each copy shows that a row holds one number, and every arrow uses that same \
                 number. A wrong one puts the ♣s in different columns.",
    "Every row that Brian sees has just been shuffled, so its mark is equally likely \
                 to be anywhere.",
];

pub(super) const QUESTIONS: [Question; 7] = [
    Question {
        ask: "Write 2 as a row of four piles. Give each pile's top card first.",
        answer: "♣♥ ♣♥ ♥♣ ♣♥. The places are counted from 0.",
    },
    Question {
        ask: "A row of four piles holds 1. Reverse all its piles but the first. Where is the \
                 mark now?",
        answer: "At 3, which is −1 on a ring of four.",
    },
    Question {
        ask: "An arrow points at 1, 3, 1 and 0. How many marks does set size leave in the top row?",
        answer: "Three: one each for 0, 1 and 3.",
    },
    Question {
        ask: "In a copy with five piles, Brian sees the top row's mark at 3. What could the \
                 number be?",
        answer: "Any of 0 to 4. For each there is just one shift that gives this, and all shifts \
                 are equally likely.",
    },
    Question {
        ask: "The scramble before the comparison is left out. Which property fails, and how?",
        answer: "Zero knowledge. The ♣s lie in the column of the cell's number.",
    },
    Question {
        ask: "Why must Brian watch that the envelopes are only cut, and never swapped?",
        answer: "A swap changes the distance between marks, so Agnes could change a number. \
                 Soundness would fail.",
    },
    Question {
        ask: "Your dice sheet passes without a solution. Why can Agnes not do the same?",
        answer: "The dice choose what a card shows as it is shown. Her cards were laid first, and \
                 cannot change.",
    },
];
