//! The protocol's stages, and the parts that a viewer sees in full once.

use crate::proof::table::{Part, Stage};

pub(super) const SETUP: Stage = Stage { order: 0, id: "setup", name: "setup" };
pub(super) const COMMIT: Stage = Stage { order: 1, id: "commit", name: "commit" };
pub(super) const COUNT: Stage = Stage { order: 2, id: "count", name: "count" };
pub(super) const RECYCLE: Stage = Stage { order: 3, id: "recycle", name: "wash" };

/// Precautions that are not shuffles.
pub(super) const DECOYS: &str = "decoys";
pub(super) const HAND: &str = "hand";

pub(super) const OPENING: Part = Part { id: "opening", stage: &SETUP, on_map: "", purpose: "" };
pub(super) const BY_EYE: Part =
    Part { id: "by eye", stage: &SETUP, on_map: "check by eye", purpose: "" };

pub(super) const STACKING: Part = Part {
    id: "stacks",
    stage: &COMMIT,
    on_map: "make stacks",
    purpose: "A cell's number is hidden in envelopes, as the place of its ♥s.",
};
pub(super) const MIXING_STACKS: Part = Part {
    id: "mix stacks",
    stage: &COMMIT,
    on_map: "scramble",
    purpose: "The scramble hides where the ♥s are.",
};
pub(super) const SHAKING_STACKS: Part =
    Part { id: "shake stacks", stage: &COMMIT, on_map: "one shake", purpose: "" };
pub(super) const PEEKING: Part = Part {
    id: "peek",
    stage: &COMMIT,
    on_map: "peek",
    purpose: "A cell's number is hidden in envelopes, as the place of its ♥s.",
};
pub(super) const CUTTING: Part = Part {
    id: "cut",
    stage: &COMMIT,
    on_map: "cut",
    purpose: "A cell's number is hidden in envelopes, as the place of its ♥s.",
};

pub(super) const LAYING_OUT: Part = Part {
    id: "lay out",
    stage: &COUNT,
    on_map: "lay out",
    purpose: "Each cell of the ray gives a row, with a ♥ under its number.",
};
pub(super) const PADDING: Part = Part {
    id: "decoys",
    stage: &COUNT,
    on_map: "add decoys",
    purpose: "Decoy columns bring the ♥s to a fixed total, which hides the arrow's number.",
};
pub(super) const PACKING: Part = Part {
    id: "pack",
    stage: &COUNT,
    on_map: "pack",
    purpose: "The envelopes that hold a ♥ will be counted.",
};
pub(super) const MIXING_COLUMNS: Part = Part {
    id: "mix columns",
    stage: &COUNT,
    on_map: "scramble",
    purpose: "The scramble hides which column each envelope was.",
};
pub(super) const SHAKING_COLUMNS: Part =
    Part { id: "shake columns", stage: &COUNT, on_map: "one shake", purpose: "" };
pub(super) const PLAYING: Part = Part {
    id: "open",
    stage: &COUNT,
    on_map: "open",
    purpose: "From each envelope Agnes plays one ♥, or shows that it holds only ♣s.",
};

pub(super) const WASHING: Part = Part { id: "wash", stage: &RECYCLE, on_map: "wash", purpose: "" };
