//! Pieces that several screens draw.

pub(crate) mod animation;
pub(crate) mod board;
pub(crate) mod button;
pub(crate) mod button_bar;
pub(crate) mod card;
pub(crate) mod chrome;
pub(crate) mod felt;
pub(crate) mod form;
pub(crate) mod hint_reader;
pub(crate) mod histogram;
pub(crate) mod lettering;
pub(crate) mod menu;
pub(crate) mod number_entry;
pub(crate) mod number_pad;
pub(crate) mod pace;
pub(crate) mod proof_map;
pub(crate) mod proof_pair;
pub(crate) mod sheet;
pub(crate) mod stage;
pub(crate) mod text_column;
pub(crate) mod walkthrough;

use super::screen::Context;
use crate::puzzle::Direction;

/// An arrow that turns while a job is running.
pub(crate) fn spinner(context: &Context) -> char {
    let eighths = if context.is_motion_reduced() { 2 } else { context.now.as_millis() / 120 % 8 };
    Direction::Up.turned(eighths as usize).glyph()
}

/// A number from 0 up to 1 that looks random but follows from its arguments, for scattering things
/// in an animation without state.
pub(crate) fn scatter(index: usize, salt: u32) -> f32 {
    let mixed = (index as u32 ^ salt.wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x9e37_79b9);
    ((mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d) >> 8) as f32 / (1 << 24) as f32
}
