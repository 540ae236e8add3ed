//! Levels, saves and settings.

mod atomic;
mod levels;
mod settings;

pub(crate) use atomic::{write_new, write_over};
pub(crate) use levels::{open_puzzle, paper};
pub(crate) use settings::{Settings, ThemeName};
