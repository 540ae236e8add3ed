//! What `Storage` promises, tested on each implementation.

use std::io::ErrorKind;

use super::*;

/// `check` is given the storage, and a path in a folder that does not exist yet.
fn on_each_kind(check: impl Fn(&dyn Storage, &Path)) {
    let home = tempdir().unwrap();
    for storage in [&Disk::at(Some(home.path().into())) as &dyn Storage, &Memory::default()] {
        check(storage, &storage.home().unwrap().join("folder/file"));
    }
}

#[test]
fn the_latest_write_of_any_kind_is_read_and_listed_once() {
    on_each_kind(|storage, path| {
        assert_eq!(storage.read(path, 9).unwrap_err().kind(), ErrorKind::NotFound);
        storage.autosave(path, b"a longer one").unwrap();
        storage.autosave(path, b"second").unwrap();
        assert_eq!(storage.read(path, 99).unwrap(), b"second");
        let listed = storage.list(path.parent().unwrap()).unwrap();
        assert!(matches!(&listed[..], [only] if only.path == path));

        let refusal = storage.write(path, b"third", IfExists::Refuse).unwrap_err();
        assert_eq!(refusal.kind(), ErrorKind::AlreadyExists);
        storage.write(path, b"fourth", IfExists::Replace).unwrap();
        assert_eq!(storage.read(path, 4).unwrap(), b"four");
    });
}

#[test]
fn an_autosave_does_not_bring_back_a_file_that_was_renamed_or_removed() {
    on_each_kind(|storage, path| {
        let other = path.with_extension("old");
        storage.autosave(path, b"first").unwrap();
        storage.autosave(path, b"second").unwrap();
        storage.rename(path, &other).unwrap();
        assert_eq!(storage.read(&other, 99).unwrap(), b"second");
        storage.autosave(&other, b"third").unwrap();
        storage.remove(&other).unwrap();
        storage.write(&path.with_extension("new"), b"", IfExists::Refuse).unwrap();
        assert!(!storage.exists(path).unwrap() && !storage.exists(&other).unwrap());
    });
}

#[test]
fn a_file_is_claimed_by_one_at_a_time() {
    on_each_kind(|storage, path| {
        let claim = storage.lock(path);
        assert!(claim.is_some() && storage.lock(path).is_none());
        assert!(storage.lock(&path.with_file_name("other")).is_some());
    });
}

/// A killed game runs no destructor, so the folder is copied while its writer still lives.
#[test]
fn an_autosave_on_a_disk_survives_a_kill() {
    let [home, copy] = [(); 2].map(|()| tempdir().unwrap());
    let disk = Disk::at(Some(home.path().into()));
    for contents in ["old", "new"] {
        disk.autosave(&home.path().join("file"), contents.as_bytes()).unwrap();
    }
    // The copies come first, since the writer removes them once the file itself is up to date.
    for name in [".file.recent-1", ".file.recent-2", "file"] {
        fs::copy(home.path().join(name), copy.path().join(name)).ok();
    }
    assert_eq!(Disk::at(None).read(&copy.path().join("file"), 9).unwrap(), b"new");
}
