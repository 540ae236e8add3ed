//! Sorting, threads and reading assets, each compiled once.
//!
//! The libraries' own ways are generic, so every use of them is compiled anew, and that is slow.
//! A test in `tests/imports.rs` keeps such copies out.

mod assets;
mod sorting;
mod threads;

pub(crate) use assets::read_asset;
pub(crate) use sorting::{Arrange, distinct, map_of};
pub use threads::on_all_cores;
pub(crate) use threads::{cores, start_thread};
