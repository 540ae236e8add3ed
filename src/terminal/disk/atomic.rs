//! Writing files so that they are either whole or not there, even after a power cut.

use std::fs::{self, File, Permissions};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::thread;
use std::time::Duration;

use tempfile::NamedTempFile;

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A hidden file beside `path`. Without `permissions`, it gets the default ones.
fn draft(path: &Path, permissions: Option<Permissions>, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let mut file =
        tempfile::Builder::new().make_in(folder_of(path), |name| File::create_new(name))?;
    // Some file systems, such as a memory stick's, have no permissions to set.
    permissions.map(|permissions| file.as_file().set_permissions(permissions));
    file.as_file_mut().write_all(bytes)?;
    Ok(file)
}

/// Some shared folders cannot be synced, but writing there should still succeed.
fn sync(file: &File) -> io::Result<()> {
    match file.sync_all() {
        Err(error) if matches!(error.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) => {
            Ok(())
        }
        synced => synced,
    }
}

/// A file's name survives a power cut only after its folder is synced. The two folders above that
/// are synced too, because the folders may be new. Windows cannot open a folder for this, and does
/// not need to.
fn sync_name(path: &Path) {
    for inner in path.ancestors().take(3) {
        File::open(folder_of(inner)).and_then(|folder| folder.sync_all()).ok();
    }
}

fn rename_over(draft: NamedTempFile, path: &Path) -> io::Result<()> {
    // On Windows, renaming fails while something, such as a virus scanner, has either file open.
    let mut retries = if cfg!(windows) { 20 } else { 0 };
    let mut name = draft.into_temp_path();
    while let Err(error) = fs::rename(&name, path) {
        if retries == 0 {
            return Err(error);
        }
        retries -= 1;
        thread::sleep(Duration::from_millis(50));
    }
    name.disable_cleanup(true);
    Ok(())
}

fn rename_to_new(draft: NamedTempFile, path: &Path) -> io::Result<()> {
    match draft.persist_noclobber(path) {
        Ok(_) => Ok(()),
        Err(failure) if failure.error.kind() == ErrorKind::AlreadyExists => Err(failure.error),
        Err(failure) => claim_and_rename(failure.file, path),
    }
}

/// For file systems such as exFAT, which have neither links nor a rename that refuses to replace.
fn claim_and_rename(draft: NamedTempFile, path: &Path) -> io::Result<()> {
    File::create_new(path)?;
    rename_over(draft, path).inspect_err(|_| _ = fs::remove_file(path))
}

/// Fails with `AlreadyExists` rather than replace a file.
pub(crate) fn write_new(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let draft = draft(path, None, bytes)?;
    sync(draft.as_file())?;
    rename_to_new(draft, path)?;
    sync_name(path);
    Ok(())
}

/// Other programs see the whole file at once, but it may be empty after a power cut.
pub(super) fn write_new_unsynced(path: &Path, bytes: &[u8]) -> io::Result<()> {
    rename_to_new(draft(path, None, bytes)?, path)
}

/// Waits until these files, written by [`write_new_unsynced`] in one file system, would survive a
/// power cut.
pub(super) fn sync_many(paths: &[&Path]) -> io::Result<()> {
    // For thousands of files, one wait is far quicker than a wait for each.
    #[cfg(target_os = "linux")]
    if let Some(path) = paths.first()
        && nix::unistd::syncfs(File::open(path)?).is_ok()
    {
        return Ok(());
    }
    for path in paths {
        sync(&File::options().write(true).open(path)?)?;
    }
    let mut one_in_each_folder = paths.to_vec();
    one_in_each_folder.dedup_by_key(|path| path.parent());
    one_in_each_folder.into_iter().for_each(sync_name);
    Ok(())
}

/// Replaces only what a file holds: it keeps its permissions, and a link to it stays a link.
pub(crate) fn write_over(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let (path, permissions) = match fs::metadata(path) {
        Ok(old) if old.is_file() => (&*fs::canonicalize(path)?, Some(old.permissions())),
        // Renaming over a device or a pipe would destroy it.
        Ok(_) => return Err(io::Error::other("it is not a plain file")),
        Err(_) => (path, None),
    };
    let draft = draft(path, permissions, bytes)?;
    sync(draft.as_file())?;
    rename_over(draft, path)?;
    sync_name(path);
    Ok(())
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn without_links_a_new_file_is_still_written_and_an_old_one_kept() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("file");
        let write = |bytes| claim_and_rename(draft(&path, None, bytes).unwrap(), &path);
        write(b"first").unwrap();
        assert_eq!(write(b"second").unwrap_err().kind(), ErrorKind::AlreadyExists);
        assert_eq!(fs::read(&path).unwrap(), b"first");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }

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
