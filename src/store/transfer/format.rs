//! The file of progress.
//!
//! Its first line is `zeiger-progress`, the version, and a checksum of the other lines. Each other
//! line is a word and a JSON value. Saves and solves are written as their own files are.

use super::levels::OwnLevel;
use crate::puzzle::words::excerpt;
use crate::store::solves::PuzzleSolve;
use crate::store::without_mark;
use crate::store::{Save, Settings, Unusable, fnv};

const MAGIC: &str = "zeiger-progress ";
const VERSION: u64 = 1;

/// One byte more than is accepted, so that a larger file can be refused as such.
pub(crate) const LARGEST_PROGRESS: u64 = (256 << 20) + 1;

/// Real settings have a few hundred bytes. Merged ones must stay below the limit for their file.
const LARGEST_SETTINGS: usize = 64 << 10;

const NEWER: &str = "it is from a newer version of Zeiger. Update this copy first";

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Progress {
    pub settings: Settings,
    pub(super) saves: Vec<Save>,
    /// Those that are in none of the saves.
    pub(super) solves: Vec<PuzzleSolve>,
    pub(super) levels: Vec<OwnLevel>,
}

pub(crate) fn is_a_progress_file(bytes: &[u8]) -> bool {
    without_mark(bytes).starts_with(MAGIC.as_bytes())
}

/// Line ends, and spaces beside them, are left out, since they may change on the way.
fn checksum<'a>(lines: impl Iterator<Item = &'a str>) -> String {
    let sum = lines.fold(0, |sum: u64, line| sum.rotate_left(1) ^ fnv(line.as_bytes()));
    format!("{sum:016x}")
}

fn line(word: &str, json: &[u8]) -> String {
    format!("{word} {}", String::from_utf8_lossy(json))
}

fn json(value: &impl serde::Serialize) -> Vec<u8> {
    serde_json::to_vec(value).expect("these are plain values")
}

impl Progress {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut lines = vec![line("settings", &json(&self.settings.to_toml()))];
        lines.extend(self.saves.iter().map(|save| line("save", &save.to_bytes())));
        lines.extend(self.solves.iter().map(|solve| line("solve", &solve.to_bytes())));
        lines.extend(self.levels.iter().map(|level| line("level", &json(level))));
        let checksum = checksum(lines.iter().map(String::as_str));
        format!("{MAGIC}{VERSION} {checksum}\n{}\n", lines.join("\n")).into_bytes()
    }

    /// Checks the whole file. The error is its cause, worded to follow a colon.
    ///
    /// `pause` is called after each line, so that a host without threads can draw a frame.
    pub fn from_bytes(bytes: &[u8], pause: impl Fn()) -> Result<Self, String> {
        if !is_a_progress_file(bytes) {
            return Err("it is not a file that Zeiger has exported".into());
        } else if bytes.len() as u64 >= LARGEST_PROGRESS {
            return Err("it is larger than the limit of 256 MiB".into());
        }
        let damaged = || "it is damaged or cut short. Export it again".to_owned();
        let text = str::from_utf8(&without_mark(bytes)[MAGIC.len()..]).map_err(|_| damaged())?;
        let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
        let (version, expected) =
            lines.next().and_then(|first| first.split_once(' ')).ok_or_else(damaged)?;
        if version.parse::<u64>().map_err(|_| damaged())? > VERSION {
            return Err(NEWER.into());
        } else if checksum(lines.clone()) != expected {
            return Err(damaged());
        }

        let mut progress = Self::default();
        for (number, line) in (2..).zip(lines) {
            progress.add_line(line).map_err(|why| match why {
                Unusable::Newer => NEWER.into(),
                Unusable::Damaged(cause) | Unusable::Unreadable(cause) => {
                    format!("line {number} is damaged ({})", excerpt(&cause, 160))
                }
            })?;
            pause();
        }
        Ok(progress)
    }

    fn add_line(&mut self, line: &str) -> Result<(), Unusable> {
        let damaged = |error: serde_json::Error| Unusable::Damaged(error.to_string());
        match line.split_once(' ') {
            Some(("save", json)) => self.saves.push(Save::from_bytes(json.as_bytes())?),
            Some(("solve", json)) => self.solves.push(PuzzleSolve::from_bytes(json.as_bytes())?),
            Some(("level", json)) => {
                let level: OwnLevel = serde_json::from_str(json).map_err(damaged)?;
                self.levels.push(level.checked().map_err(Unusable::Damaged)?);
            }
            Some(("settings", json)) if json.len() <= LARGEST_SETTINGS => {
                let text: String = serde_json::from_str(json).map_err(damaged)?;
                self.settings = Settings::from_bytes(text.as_bytes())?;
            }
            _ => return Err(Unusable::Damaged("it is no save, solve, level or settings".into())),
        }
        Ok(())
    }
}
