//! A file's newest contents, kept beside it until they are safely in the file itself.
//!
//! A key press cannot wait for the disk, and must not replace a good file with one that is not on
//! the disk yet. So it writes two hidden copies in place, one after the other. Killing the game can
//! leave at most one copy half written. A power cut can damage both, and then the file itself is
//! read.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use crate::store::fnv;

/// Begins each copy, and names its format.
const MAGIC: &[u8; 8] = b"zeiger1\n";
const ENDINGS: [&str; 2] = [".recent-1", ".recent-2"];
const LARGEST: u64 = 256 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Recent {
    /// The file gets this date when these contents are written to it. If the file has a later date,
    /// something else has changed it since, and the copies are stale.
    pub written: SystemTime,
    pub bytes: Vec<u8>,
}

pub(super) fn copies(path: &Path) -> [PathBuf; 2] {
    ENDINGS.map(|ending| {
        let mut name = OsString::from(".");
        name.extend([path.file_name().unwrap_or_default(), ending.as_ref()]);
        path.with_file_name(name)
    })
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|file| file.modified()).ok()
}

/// The name of the file that this is a copy of, if it is one.
pub(super) fn original_of(name: &str) -> Option<&str> {
    name.strip_prefix('.')?.strip_suffix(ENDINGS[0])
}

fn take_number(bytes: &mut &[u8]) -> Option<u64> {
    let (number, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(u64::from_le_bytes(*number))
}

impl Recent {
    /// Its date is never earlier than the file's, even if the clock has been set back.
    pub fn of(path: &Path, bytes: &[u8]) -> Self {
        let now = SystemTime::now();
        Self { written: modified(path).map_or(now, |file| file.max(now)), bytes: bytes.into() }
    }

    /// `None` if the file itself is to be read.
    pub fn read(path: &Path) -> Option<Self> {
        let read_copy = |copy: &PathBuf| {
            let mut bytes = Vec::new();
            File::open(copy).ok()?.take(LARGEST).read_to_end(&mut bytes).ok()?;
            Self::decode(&bytes)
        };
        let newest = copies(path).iter().filter_map(read_copy).max_by_key(|copy| copy.written)?;
        (newest.written >= modified(path)?).then_some(newest)
    }

    pub fn write(&self, path: &Path) -> io::Result<()> {
        let bytes = self.encode();
        // Shortening a file can make the system wait for the disk, so old bytes stay at the end.
        let open = |copy| File::options().write(true).create(true).truncate(false).open(copy);
        copies(path).into_iter().try_for_each(|copy| open(copy)?.write_all(&bytes))
    }

    pub fn remove(path: &Path) {
        copies(path).into_iter().for_each(|copy| _ = fs::remove_file(copy));
    }

    /// The magic, a checksum of the rest, its length, the date in nanoseconds, and the contents.
    fn encode(&self) -> Vec<u8> {
        let date = self.written.duration_since(UNIX_EPOCH).unwrap_or_default().as_nanos() as u64;
        let body = [&date.to_le_bytes(), &self.bytes[..]].concat();
        [MAGIC, &fnv(&body).to_le_bytes(), &(body.len() as u64).to_le_bytes(), &body[..]].concat()
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        let mut rest = bytes.strip_prefix(MAGIC)?;
        let checksum = take_number(&mut rest)?;
        let length = usize::try_from(take_number(&mut rest)?).ok()?;
        let mut body = rest.get(..length).filter(|body| fnv(body) == checksum)?;
        let written = UNIX_EPOCH + Duration::from_nanos(take_number(&mut body)?);
        Some(Self { written, bytes: body.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn newest(path: &Path) -> Option<Vec<u8>> {
        Recent::read(path).map(|recent| recent.bytes)
    }

    #[test]
    fn a_torn_copy_gives_way_to_the_other_and_two_to_the_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("save.json");
        fs::write(&path, "old").unwrap();
        for contents in ["a longer one", "new"] {
            Recent::of(&path, contents.as_bytes()).write(&path).unwrap();
        }
        let [first, second] = copies(&path);
        let whole = Recent::read(&path).unwrap().encode();
        for length in 0..whole.len() {
            let mut zeroed = whole.clone();
            zeroed[length..].fill(0);
            assert_eq!((Recent::decode(&whole[..length]), Recent::decode(&zeroed)), (None, None));
        }
        fs::write(first, "").unwrap();
        assert_eq!(newest(&path).unwrap(), b"new");
        fs::write(second, "").unwrap();
        assert_eq!(newest(&path), None);
    }

    #[test]
    fn a_file_that_is_edited_or_deleted_outranks_its_copies() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("settings.toml");
        let file = File::create(&path).unwrap();
        Recent::of(&path, b"ours").write(&path).unwrap();
        file.set_modified(SystemTime::now() + Duration::from_secs(60)).unwrap();
        assert_eq!(newest(&path), None);
        // The file's date is now ahead of the clock, as if the clock had been set back.
        Recent::of(&path, b"ours again").write(&path).unwrap();
        assert_eq!(newest(&path).unwrap(), b"ours again");
        drop(file);
        fs::remove_file(&path).unwrap();
        assert_eq!(newest(&path), None);
    }
}
