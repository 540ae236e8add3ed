//! The terminal: its life cycle, its input, signals, and what it can show.

mod display;
mod input;
mod life_cycle;
mod message;
#[cfg(unix)]
mod signals;

pub(super) use display::{Colours, Display};
pub(super) use life_cycle::{capture_mouse, retake, suspend, take_over_for, window_size};
pub(crate) use message::Ending;
pub(super) use message::{Input, Message};
