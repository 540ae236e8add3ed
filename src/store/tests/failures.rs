//! A storage that fails: at each operation in turn, and in each way.

use std::io::ErrorKind;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Failure {
    /// One operation fails, as on a network drive.
    Error,
    /// One write leaves half of its bytes in the file. A real storage promises better.
    ShortWrite,
    /// This write and all later ones fail.
    FullDisk,
    /// Nothing happens any more, as if the game had been killed.
    Stop,
}

struct Failing {
    memory: Arc<Memory>,
    failure: Failure,
    /// The number of the operation at which the failure comes.
    at: usize,
    operations: AtomicUsize,
}

impl Failing {
    /// Counts an operation, and gives the failure that it meets.
    fn next(&self) -> Option<Failure> {
        let operation = self.operations.fetch_add(1, Ordering::Relaxed);
        let lasts = matches!(self.failure, Failure::FullDisk | Failure::Stop);
        (operation == self.at || lasts && operation > self.at).then_some(self.failure)
    }

    fn check(&self) -> io::Result<()> {
        match self.next() {
            Some(Failure::Error | Failure::Stop) => Err(ErrorKind::StaleNetworkFileHandle.into()),
            _ => Ok(()),
        }
    }
}

impl Storage for Failing {
    fn home(&self) -> Option<&Path> {
        self.memory.home()
    }

    fn read(&self, path: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.check().and_then(|()| self.memory.read(path, limit))
    }

    fn exists(&self, path: &Path) -> io::Result<bool> {
        self.check().and_then(|()| self.memory.exists(path))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<Listed>> {
        self.check().and_then(|()| self.memory.list(folder))
    }

    fn autosave(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.write(path, bytes, IfExists::Replace)
    }

    fn write(&self, path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()> {
        match self.next() {
            None => self.memory.write(path, bytes, if_exists),
            Some(Failure::ShortWrite) => {
                self.memory.write(path, &bytes[..bytes.len() / 2], if_exists)?;
                Err(ErrorKind::WriteZero.into())
            }
            Some(_) => Err(ErrorKind::StorageFull.into()),
        }
    }

    fn rename(&self, from: &Path, to: &Path) -> io::Result<()> {
        self.check().and_then(|()| self.memory.rename(from, to))
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        self.check().and_then(|()| self.memory.remove(path))
    }

    fn lock(&self, path: &Path) -> Option<Lock> {
        self.memory.lock(path)
    }
}

const EARLIER_TIMES: [u64; 4] = [30, 40, 95, 412];

/// Two solves of this version, a save of version 2 with two more, a draft, and settings.
fn with_earlier_solves() -> Arc<Memory> {
    let memory = Arc::new(Memory::default());
    let mut store = Store::new(memory.clone());
    finish(&mut store, built_in("first-01"), 30, &[]);
    finish(&mut store, built_in("first-02"), 40, &[]);
    let old = include_bytes!("../../../tests/fixtures/stored/save-v2.json");
    memory.autosave(Path::new("home/saves/47079854584b45af-1.json"), old).unwrap();
    let mut draft = store.fresh_draft();
    store.save_draft(&mut draft, &built_in("first-05"));
    store.change_settings(|settings| settings.solved_cases.push("first".into()));
    assert_eq!(solve_times(&store), EARLIER_TIMES);
    memory
}

/// Another machine's progress, which has gone on with one of the same games.
fn other_machine(memory: &Memory) -> Vec<u8> {
    let mut store = Store::new(Arc::new(memory.after_a_kill()));
    finish(&mut store, built_in("first-01"), 50, &[]);
    finish(&mut store, built_in("first-04"), 70, &[]);
    export(&*store.storage, &|| false).unwrap().bytes
}

/// All that the game does with its store, but for starting afresh.
fn do_everything(store: &mut Store, import: &[u8]) {
    store.settings();
    store.latest_unfinished();
    for level in [paper(), built_in("first-02"), built_in("first-03")] {
        let (mut save, mut slot) = store.begin(level, None);
        save.start_again();
        save.game.mark([(cell("B2"), Mark::Number(7))]);
        store.save(&mut slot, &save);
        save.finish(&store.past_of(save.game.puzzle()).solves);
        store.save(&mut slot, &save);
    }
    store.note_xray(&built_in("first-06").puzzle);
    store.change_settings(|settings| settings.mouse = false);
    let mut draft = store.fresh_draft();
    store.save_draft(&mut draft, &paper());
    export(&*store.storage, &|| false).ok();
    Progress::from_bytes(import, || {}).unwrap().add_files_to(&*store.storage, || {}).ok();
    for path in store.all_saves() {
        store.delete(&path).ok();
    }
    history(store).record_old_solves(&*store.storage);
}

/// Gives `check` the files after each run, and the run's name.
fn after_each_failure(failure: Failure, check: impl Fn(&mut Store, &str)) {
    let before = with_earlier_solves();
    let import = other_machine(&before);
    for at in 0.. {
        let memory = Arc::new(before.after_a_kill());
        let failing =
            Arc::new(Failing { memory: memory.clone(), failure, at, operations: 0.into() });
        do_everything(&mut Store::new(failing.clone()), &import);
        let mut store = Store::new(Arc::new(memory.after_a_kill()));
        check(&mut store, &format!("{failure:?} at operation {at}"));
        if failing.operations.load(Ordering::Relaxed) <= at {
            return assert!(at > 100, "only {at} operations");
        }
    }
}

#[test]
fn after_any_failure_every_earlier_solve_is_still_there() {
    for failure in [Failure::Error, Failure::ShortWrite, Failure::FullDisk, Failure::Stop] {
        after_each_failure(failure, |store, run| {
            let times = solve_times(store);
            assert!(EARLIER_TIMES.iter().all(|time| times.contains(time)), "{run}: {times:?}");
        });
    }
}

#[test]
fn a_file_that_could_not_be_read_is_neither_renamed_nor_overwritten() {
    after_each_failure(Failure::Error, |store, run| {
        let home = store.storage.home().unwrap().to_owned();
        let files = ["", "saves", "solves"].map(|folder| files_in(store, &home.join(folder)));
        assert!(!files.concat().iter().any(|path| shown(path).contains("damaged")), "{run}");
        assert_eq!(store.settings().solved_cases, ["first"], "{run}");
        let draft = store.open(&home.join("levels/draft-1.toml"), &ManualClock::default());
        assert_eq!(draft.unwrap().puzzle, built_in("first-05").puzzle, "{run}");
    });
}

#[test]
fn an_export_is_whole_or_fails() {
    let memory = with_earlier_solves();
    let whole = export(&*memory, &|| false).unwrap().bytes;
    let exports = (0..20).map(|at| {
        let failing =
            Failing { memory: memory.clone(), failure: Failure::Error, at, operations: 0.into() };
        export(&failing, &|| false).map(|export| export.bytes == whole)
    });
    let (done, failed): (Vec<_>, Vec<_>) = exports.partition(Result::is_ok);
    assert!(!done.is_empty() && !failed.is_empty() && done.iter().all(|it| *it == Ok(true)));
}
