//! The protocol's stages, and the parts that a viewer sees in full once.

use crate::proof::table::{Part, Stage};

pub(crate) const SETUP: Stage = Stage { order: 0, id: "setup", name: "setup" };
pub(crate) const COPY: Stage = Stage { order: 1, id: "copy", name: "copy" };
pub(crate) const SET_SIZE: Stage = Stage { order: 2, id: "set-size", name: "set size" };
pub(crate) const SUM: Stage = Stage { order: 3, id: "sum", name: "sum" };
pub(crate) const COMPARE: Stage = Stage { order: 4, id: "compare", name: "compare" };
pub(crate) const RECYCLE: Stage = Stage { order: 5, id: "recycle", name: "wash" };

pub(super) const OPENING: Part = Part { id: "opening", stage: &SETUP, on_map: "", purpose: "" };
pub(super) const CLUE: Part = Part {
    id: "clue",
    stage: &SETUP,
    on_map: "show the clues",
    purpose: "The marked pile, ♥♣, must lie at the clue's number.",
};
pub(super) const HIDING: Part =
    Part { id: "hiding", stage: &SETUP, on_map: "lay the rest", purpose: "" };
pub(super) const COPYING: Part = Part {
    id: "copy",
    stage: &COPY,
    on_map: COPY.name,
    purpose: "A hidden number is copied, without anyone seeing it.",
};
pub(super) const MERGING: Part = Part {
    id: "merge",
    stage: &SET_SIZE,
    on_map: SET_SIZE.name,
    purpose: "The ray's copies are merged into one mark for each different number.",
};
pub(super) const MERGED: Part = Part {
    id: "merged",
    stage: &SET_SIZE,
    on_map: SET_SIZE.name,
    purpose: "The ray's copies are merged into one mark for each different number.",
};
pub(super) const ADDING: Part = Part {
    id: "add",
    stage: &SUM,
    on_map: SUM.name,
    purpose: "The marks are counted, without anyone seeing one.",
};
pub(super) const COMPARING: Part = Part {
    id: "compare",
    stage: &COMPARE,
    on_map: COMPARE.name,
    purpose: "The cell's hidden number is compared with that count.",
};
pub(super) const WASHING: Part = Part {
    id: "wash",
    stage: &RECYCLE,
    on_map: RECYCLE.name,
    purpose: "The used cards are mixed, so that they can be turned up and used again.",
};
