//! Moving all progress to another machine or browser, in one file.

mod export;
mod format;
mod import;
mod levels;
mod settings;

pub(crate) use export::export;
pub(crate) use format::{LARGEST_PROGRESS, Progress, is_a_progress_file};
pub(crate) use import::Added;
