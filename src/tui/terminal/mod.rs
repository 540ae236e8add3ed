//! The terminal: its life cycle, its input and output, signals, and what it can show.

#[cfg(any(windows, test))]
mod burst;
#[cfg(unix)]
mod decoder;
mod display;
mod life_cycle;
mod message;
mod painter;
#[cfg(unix)]
mod signals;
#[cfg(unix)]
mod unix_input;
#[cfg(windows)]
mod windows_input;

pub(crate) use display::lacks_unicode;
pub(super) use display::{Colours, Display};
pub(super) use life_cycle::{capture_mouse, retake, suspend, take_over_for, window_size};
pub(crate) use message::Ending;
pub(super) use message::{Input, Message};
pub(super) use painter::Painter;
