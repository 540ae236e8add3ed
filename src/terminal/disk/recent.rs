//! A file's newest contents, kept beside it until they are safely in the file itself.
//!
//! A key press cannot wait for the disk, and must not replace a good file with one that is not on
//! the disk yet. So it writes two hidden copies in place, one after the other. Killing the game can
//! leave at most one copy half written. A power cut can damage both, and then the file itself is
//! read.
//!
//! A copy names the contents that it follows. If the file holds anything else, someone has edited
//! or restored it, and the copy no longer counts.

use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use super::atomic::write_over;
use crate::store::fnv;
use crate::store::means_no_such_file;

/// Begins each copy, and names its format.
const MAGIC: &[u8] = b"zeiger2\n";
const MAGIC_OF_VERSION_1: &[u8] = b"zeiger1\n";
const ENDINGS: [&str; 2] = [".recent-1", ".recent-2"];
const LARGEST: u64 = 256 << 20;

#[derive(Clone, Debug, PartialEq, Eq)]
struct Recent {
    follows: Follows,
    bytes: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Follows {
    /// The checksums of what the file held, and of each earlier copy that may be on its way there.
    /// Oldest first.
    Contents(Vec<u64>),
    /// Version 1 knew only that it was newer than a file with this date or an earlier one.
    Date(SystemTime),
}

/// Keeps the syncer from removing a copy that a key press has just written.
fn lock_the_copies() -> MutexGuard<'static, ()> {
    static LOCK: Mutex<()> = Mutex::new(());
    LOCK.lock().unwrap_or_else(PoisonError::into_inner)
}

fn copies(path: &Path) -> [PathBuf; 2] {
    ENDINGS.map(|ending| {
        let mut name = OsString::from(".");
        name.extend([path.file_name().unwrap_or_default(), ending.as_ref()]);
        path.with_file_name(name)
    })
}

/// `None` if there is no plain file of that name.
fn contents(path: &Path) -> io::Result<Option<Vec<u8>>> {
    match fs::metadata(path) {
        Err(error) if means_no_such_file(&error) || error.kind() == ErrorKind::InvalidFilename => {
            Ok(None)
        }
        Err(error) => Err(error),
        Ok(file) if !file.is_file() => Ok(None),
        Ok(_) => {
            let mut bytes = Vec::new();
            match File::open(path).and_then(|file| file.take(LARGEST).read_to_end(&mut bytes)) {
                Err(error) if means_no_such_file(&error) => Ok(None),
                read => read.map(|_| Some(bytes)),
            }
        }
    }
}

/// The newest whole copy. The first is written first, so it is never the older one.
fn newest_copy(path: &Path) -> io::Result<Option<Recent>> {
    for copy in copies(path) {
        if let Some(recent) = contents(&copy)?.as_deref().and_then(Recent::decode) {
            return Ok(Some(recent));
        }
    }
    Ok(None)
}

/// What the last autosave wrote. `None` if the file itself is to be read.
pub(super) fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let Some(recent) = newest_copy(path)? else { return Ok(None) };
    let Some(file) = contents(path)? else { return Ok(None) };
    Ok(recent.counts_for(path, &file)?.then_some(recent.bytes))
}

pub(super) fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let _lock = lock_the_copies();
    let before = newest_copy(path)?;
    let in_file = fnv(&contents(path)?.unwrap_or_default());
    let mut checksums = vec![in_file];
    if let Some(Recent { follows: Follows::Contents(earlier), bytes }) = before {
        let all = earlier.into_iter().chain([fnv(&bytes)]);
        checksums.extend(all.skip_while(|&checksum| checksum != in_file).skip(1));
    }
    let encoded = encode(&checksums, bytes);
    // Shortening a file can make the system wait for the disk, so old bytes stay at the end.
    let open = |copy| File::options().write(true).create(true).truncate(false).open(copy);
    copies(path).into_iter().try_for_each(|copy| open(copy)?.write_all(&encoded))
}

/// Brings the newest contents into the file, waits for the disk, and removes the copies.
pub(super) fn settle(path: &Path) -> io::Result<()> {
    let Some(bytes) = read(path)? else { return Ok(()) };
    write_over(path, &bytes)?;
    let _lock = lock_the_copies();
    if newest_copy(path)?.is_some_and(|recent| recent.bytes == bytes) {
        remove(path);
    }
    Ok(())
}

pub(super) fn remove(path: &Path) {
    copies(path).into_iter().for_each(|copy| _ = fs::remove_file(copy));
}

/// The magic, a checksum of the rest, its length, how many checksums follow, those, and the
/// contents. Version 1 has a date in nanoseconds in the place of the checksums and their number.
fn encode(follows: &[u64], bytes: &[u8]) -> Vec<u8> {
    let numbers = [follows.len() as u64].into_iter().chain(follows.iter().copied());
    let body: Vec<u8> = numbers.flat_map(u64::to_le_bytes).chain(bytes.iter().copied()).collect();
    [MAGIC, &fnv(&body).to_le_bytes(), &(body.len() as u64).to_le_bytes(), &body].concat()
}

fn take_number(bytes: &mut &[u8]) -> Option<u64> {
    let (number, rest) = bytes.split_first_chunk()?;
    *bytes = rest;
    Some(u64::from_le_bytes(*number))
}

impl Recent {
    fn counts_for(&self, path: &Path, file: &[u8]) -> io::Result<bool> {
        Ok(match &self.follows {
            // A power cut can empty a file that was new.
            Follows::Contents(checksums) => file.is_empty() || checksums.contains(&fnv(file)),
            Follows::Date(date) => *date >= fs::metadata(path)?.modified()?,
        })
    }

    fn decode(bytes: &[u8]) -> Option<Self> {
        let (magic, mut rest) = bytes.split_at_checked(MAGIC.len())?;
        let checksum = take_number(&mut rest)?;
        let length = usize::try_from(take_number(&mut rest)?).ok()?;
        let mut body = rest.get(..length).filter(|body| fnv(body) == checksum)?;
        let first = take_number(&mut body)?;
        let follows = match magic {
            MAGIC => Follows::Contents(
                (0..first).map(|_| take_number(&mut body)).collect::<Option<_>>()?,
            ),
            MAGIC_OF_VERSION_1 => Follows::Date(UNIX_EPOCH + Duration::from_nanos(first)),
            _ => return None,
        };
        Some(Self { follows, bytes: body.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file_with(contents: &str) -> (tempfile::TempDir, PathBuf) {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("save.json");
        fs::write(&path, contents).unwrap();
        (folder, path)
    }

    fn newest(path: &Path) -> Option<String> {
        read(path).unwrap().map(|bytes| String::from_utf8(bytes).unwrap())
    }

    fn set_date(path: &Path, date: SystemTime) {
        File::options().write(true).open(path).unwrap().set_modified(date).unwrap();
    }

    #[test]
    fn a_torn_copy_gives_way_to_the_other_and_two_to_the_file() {
        let (_folder, path) = file_with("old");
        for contents in ["a longer one", "new"] {
            write(&path, contents.as_bytes()).unwrap();
        }
        let whole = encode(&[1, 2], b"new");
        for length in 0..whole.len() {
            let mut zeroed = whole.clone();
            zeroed[length..].fill(0);
            assert_eq!((Recent::decode(&whole[..length]), Recent::decode(&zeroed)), (None, None));
        }
        let [first, second] = copies(&path);
        fs::write(first, "").unwrap();
        assert_eq!(newest(&path).unwrap(), "new");
        fs::write(second, "").unwrap();
        assert_eq!(newest(&path), None);
    }

    #[test]
    fn a_file_that_is_restored_or_deleted_outranks_its_copies_whatever_its_date() {
        let (_folder, path) = file_with("backup");
        write(&path, b"second").unwrap();
        settle(&path).unwrap();
        write(&path, b"third").unwrap();
        let next_year = SystemTime::now() + Duration::from_secs(365 * 86_400);
        for date in [UNIX_EPOCH, next_year] {
            for (in_file, expected) in [("second", Some("third")), ("backup", None)] {
                fs::write(&path, in_file).unwrap();
                set_date(&path, date);
                assert_eq!(newest(&path).as_deref(), expected);
            }
        }
        fs::remove_file(&path).unwrap();
        assert_eq!(newest(&path), None);
    }

    #[test]
    fn a_copy_still_counts_when_an_earlier_one_reaches_the_file() {
        let (_folder, path) = file_with("first");
        for contents in ["second", "third", "fourth"] {
            write(&path, contents.as_bytes()).unwrap();
        }
        fs::write(&path, "second").unwrap();
        assert_eq!(newest(&path).unwrap(), "fourth");
        settle(&path).unwrap();
        assert_eq!(fs::read_to_string(&path).unwrap(), "fourth");
        assert!(copies(&path).iter().all(|copy| !copy.exists()));
    }

    #[test]
    fn a_copy_of_every_version_is_read() {
        let version_1 = include_bytes!("../../../tests/fixtures/stored/recent-v1.bin");
        let version_2 = include_bytes!("../../../tests/fixtures/stored/recent-v2.bin");
        for (fixture, ending) in [(&version_1[..], r#"[["B1",2]]}]}"#), (version_2, "new")] {
            let (_folder, path) = file_with("old");
            set_date(&path, UNIX_EPOCH);
            fs::write(&copies(&path)[0], fixture).unwrap();
            assert!(newest(&path).unwrap().ends_with(ending));
        }
    }
}
