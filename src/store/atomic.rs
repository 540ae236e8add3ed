//! Writing files so that they are either whole or not there.

use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// A hidden file beside `path`, with the permissions that any new file would get.
fn draft(path: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file =
        tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
    file.as_file_mut().write_all(bytes)?;
    Ok(file)
}

/// Fails with `AlreadyExists` rather than replace a file.
pub(crate) fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    draft(path, bytes)?.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
}

pub(crate) fn write_over(path: &Path, bytes: &[u8]) -> io::Result<()> {
    draft(path, bytes)?.persist(path).map(drop).map_err(|failure| failure.error)
}
