//! The names of saves and solves: `HASH-RANDOM.json`.
//!
//! The hash finds a puzzle's files without reading any. The random part keeps the files of two
//! machines apart, so that their folders can be copied into one. Before version 3 it was 1, 2 and
//! so on.

use std::hash::{BuildHasher, RandomState};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};

use super::fnv;
use crate::puzzle::Puzzle;

static SALT: AtomicU64 = AtomicU64::new(0);

pub(super) fn hash(puzzle: &Puzzle) -> u64 {
    fnv(puzzle.code().as_bytes())
}

pub(super) fn hash_in_name(path: &Path) -> Option<u64> {
    u64::from_str_radix(path.file_name()?.to_str()?.get(..16)?, 16).ok()
}

/// In a browser the standard library has no source of randomness, so that host adds some.
pub(crate) fn salt_fresh_names(salt: u64) {
    SALT.store(salt, Ordering::Relaxed);
}

/// It does not come from the game's dice, since `--seed` makes those repeat.
pub(super) fn random_part() -> String {
    format!("{:016x}", RandomState::new().hash_one(SALT.load(Ordering::Relaxed)))
}

pub(super) fn fresh_name(puzzle: &Puzzle) -> String {
    format!("{:016x}-{}.json", hash(puzzle), random_part())
}
