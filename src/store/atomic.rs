//! Writing files so that they are either whole or not there.

use std::fs::{self, File, Permissions};
use std::io::{self, Write};
use std::path::Path;

use tempfile::NamedTempFile;

/// A hidden file beside `path`. Without `permissions` it has those that any new file would get.
fn draft(path: &Path, permissions: Option<Permissions>, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let mut file = tempfile::Builder::new().make_in(folder, |name| File::create_new(name))?;
    // Some file systems, such as a memory stick's, have no permissions to set.
    permissions.map(|permissions| file.as_file().set_permissions(permissions));
    file.as_file_mut().write_all(bytes)?;
    Ok(file)
}

/// Fails with `AlreadyExists` rather than replace a file.
pub(crate) fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    draft(path, None, bytes)?.persist_noclobber(path).map(drop).map_err(|failure| failure.error)
}

/// Replaces only what a file holds: it keeps its permissions, and a link to it stays a link.
pub(crate) fn write_over(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let (path, permissions) = match fs::metadata(path) {
        Ok(old) if old.is_file() => (&*fs::canonicalize(path)?, Some(old.permissions())),
        // Renaming over a device or a pipe would do away with it.
        Ok(_) => return Err(io::Error::other("it is not a plain file")),
        Err(_) => (path, None),
    };
    draft(path, permissions, bytes)?.persist(path).map(drop).map_err(|failure| failure.error)
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn a_replaced_file_keeps_its_link_and_its_permissions() {
        let folder = tempfile::tempdir().unwrap();
        let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
        fs::write(&file, "old").unwrap();
        fs::set_permissions(&file, Permissions::from_mode(0o640)).unwrap();
        symlink("file", &link).unwrap();

        write_over(&link, b"new").unwrap();
        assert!(link.is_symlink());
        assert_eq!(fs::read(&file).unwrap(), b"new");
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
    }
}
