//! For the handout: why the protocol works, and exercises on it.

use crate::proof::protocol::script::Question;

pub(super) const REASONS: [&str; 3] = [
    "An arrow that holds x and sees d different numbers on a ray of t cells gets a ♥ \
                 in d real columns and t − x decoys. If x is right, that makes t.",
    "Brian makes the stacks, so each cell holds one number. Agnes can neither add a ♥ \
                 nor hide one. If x is wrong, the count is not t.",
    "Brian sees cuts of random sizes, and a count of ♥s that he knew beforehand, in \
                 envelopes picked by a scramble.",
];

pub(super) const QUESTIONS: [Question; 7] = [
    Question {
        ask: "An arrow points at 2, 1, 2 and 3. Write their rows, with columns for 1 to 4. How \
                 many columns hold a ♥?",
        answer: "♣♥♣♣, ♥♣♣♣, ♣♥♣♣ and ♣♣♥♣. Three columns hold a ♥.",
    },
    Question {
        ask: "That arrow holds a hidden 3. How many decoys has it, and how many of them hold a \
                 ♥? What does Brian count?",
        answer: "Three decoys, of which 4 − 3 = 1 holds a ♥. He counts 3 + 1 = 4, the length of \
                 the ray.",
    },
    Question {
        ask: "Agnes lays 2 on that arrow instead. What does Brian count, and what does he do?",
        answer: "3 + (4 − 2) = 5. He needed 4, so he rejects.",
    },
    Question {
        ask: "Why does an arrow with a clue need no decoys?",
        answer: "Its count is the clue, which Brian knows already.",
    },
    Question {
        ask: "Three stacks are not scrambled, so the ♥s are in front. Agnes moves one envelope \
                 to the back. What is her number?",
        answer: "It is 3: the ♥s are now last. Without that scramble, zero knowledge fails.",
    },
    Question {
        ask: "Brian checks just one of 8 arrows, at random, and Agnes lays afresh each round. \
                 She breaks one arrow. How likely is she to pass 10 rounds?",
        answer: "(7/8) to the power of 10, or about 26%.",
    },
    Question {
        ask: "Your dice sheet passes without a solution. Why can Agnes not do the same?",
        answer: "The dice choose what an envelope shows as it is opened. Her cards were laid \
                 first, and cannot change.",
    },
];
