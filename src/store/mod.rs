//! Levels, saves and settings.

mod levels;
mod settings;

pub(crate) use levels::{open_puzzle, paper};
pub(crate) use settings::{Settings, ThemeName};
