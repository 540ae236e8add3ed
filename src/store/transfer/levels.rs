//! The player's own levels, on their way between machines.

use std::io;
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::puzzle::words::excerpt;
use crate::puzzle::{Level, decode};
use crate::store::{LARGEST_TEXT, LEVELS, Storage, fnv, list_folder};

const LONGEST_NAME: usize = 50;

/// A file in `levels`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct OwnLevel {
    pub name: String,
    pub text: String,
}

/// A name that is one plain, visible file on every system.
fn safe_name(name: &str) -> String {
    const DEVICES_OF_WINDOWS: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let is_plain = |symbol: char| !symbol.is_control() && !r#"/\:*?"<>|$"#.contains(symbol);
    let symbols = name.chars().map(|symbol| if is_plain(symbol) { symbol } else { '_' });
    let short: String = symbols.take(LONGEST_NAME).collect();
    let name = short.trim_matches(['.', ' ']);
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_lowercase();
    let is_a_device = DEVICES_OF_WINDOWS.contains(&stem.trim_end_matches(char::is_numeric));
    if name.is_empty() || is_a_device { safe_name(&format!("_{name}")) } else { name.into() }
}

impl OwnLevel {
    /// Each file in `levels`. It is `None` if it is no puzzle.
    pub fn read_all(storage: &dyn Storage) -> io::Result<Vec<Option<Self>>> {
        let read = |path: &Path| {
            let bytes = storage.read(path, LARGEST_TEXT)?;
            let name = safe_name(&path.file_name().unwrap_or_default().to_string_lossy());
            Ok(decode(&bytes).ok().and_then(|text| Self { name, text }.checked().ok()))
        };
        list_folder(storage, LEVELS)?.iter().map(|file| read(&file.path)).collect()
    }

    pub fn checked(self) -> Result<Self, String> {
        let name = excerpt(&self.name, LONGEST_NAME);
        if self.name != safe_name(&self.name) {
            return Err(format!("\"{name}\" is not a plain name for a file"));
        }
        Level::from_bytes(self.text.as_bytes()).map_err(|error| format!("{name}: {error}"))?;
        Ok(self)
    }

    /// For when another puzzle has its name already.
    pub fn other_name(&self) -> String {
        let (stem, extension) = self.name.rsplit_once('.').unwrap_or((&self.name, "txt"));
        format!("{stem}-{:08x}.{extension}", fnv(self.text.as_bytes()) as u32)
    }
}
