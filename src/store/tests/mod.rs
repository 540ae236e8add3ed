mod copies;
mod daily;
mod failures;
mod levels;
mod memory;
mod statistics;
mod storage;
mod transfer;

use std::fs;
use std::time::Duration;

pub(crate) use memory::Memory;
use tempfile::{TempDir, tempdir};

use super::*;
use crate::game::Mark;
use crate::puzzle::samples::cell;
use crate::puzzle::{Level, Number, NumberSet};
use crate::solve::{Grade, Technique};
use crate::terminal::Disk;

fn store_in(home: &TempDir) -> Store {
    Store::new(Arc::new(Disk::at(Some(home.path().into()))))
}

fn files_in(store: &Store, folder: &Path) -> Vec<PathBuf> {
    store.storage.list(folder).unwrap().into_iter().map(|file| file.path).collect()
}

/// Begins the paper's puzzle, writes a number and saves.
fn play(store: &mut Store, name: &str, number: Number) -> (Save, Slot) {
    let (mut save, mut slot) = store.begin(paper(), None);
    save.game.mark([(cell(name), Mark::Number(number))]);
    assert!(store.save(&mut slot, &save));
    (save, slot)
}

/// Ends an attempt at the level after `seconds`, with these hints.
fn finish(store: &mut Store, level: Level, seconds: u64, hints: &[Technique]) -> Slot {
    let (mut save, mut slot) = store.begin(level, None);
    save.start_again();
    save.game.mark([(cell("A1"), Mark::Number(9)), (cell("B1"), Mark::Number(9))]);
    save.time = Duration::from_secs(seconds);
    save.is_helped = !hints.is_empty();
    save.hints = hints.iter().map(|&technique| HintTaken { cell: cell("A1"), technique }).collect();
    save.finish(&[]);
    assert!(store.save(&mut slot, &save));
    slot
}

fn in_memory() -> Store {
    Store::new(Arc::new(Memory::default()))
}

fn built_in(id: &str) -> Level {
    BuiltIn::named(id).unwrap().level
}

/// The times of all solves that count, in seconds.
fn solve_times(store: &Store) -> Vec<u64> {
    let history = history(store);
    let counted = history.solves().filter(|solve| solve.counts());
    let mut times: Vec<u64> = counted.map(|solve| solve.time().as_secs()).collect();
    times.sort_unstable();
    times
}

fn history(store: &Store) -> History {
    History::read(&*store.storage, &|| false)
}

/// A finished game, as the first release saved it.
fn add_version_1_save(home: &TempDir, level: &Level, last: u64, best: &str) {
    let save = format!(
        r#"{{"version":1,"title":{:?},"grid":{:?},"cursor":"A1","milliseconds":{last},
        "helped":false,"finished":true,"best":{best},"played":0,"moves":[]}}"#,
        level.name(),
        level.puzzle.to_string()
    );
    let name = format!("saves/{:016x}-1.json", names::hash(&level.puzzle));
    fs::create_dir_all(home.path().join("saves")).unwrap();
    fs::write(home.path().join(name), save).unwrap();
}

#[test]
fn a_version_1_save_opens_whole() {
    let (home, fixture) =
        (tempdir().unwrap(), include_bytes!("../../../tests/fixtures/stored/save-v1.json"));
    fs::create_dir(home.path().join("saves")).unwrap();
    fs::write(home.path().join("saves/47079854584b45af-1.json"), fixture).unwrap();
    let (mut save, _) = store_in(&home).begin(paper(), None);

    assert_eq!(
        (save.time.as_millis(), save.cursor, save.is_helped, save.is_finished),
        (83_500, cell("B2"), true, false)
    );
    assert_eq!(save.records, Records { alone: None, helped: Some(412_000), unprompted: None });
    assert!(save.has_seen_conclusions && save.hints.is_empty());
    let marks = |save: &Save| ["A1", "B1", "B2"].map(|name| save.game.position().marks[cell(name)]);
    assert_eq!(
        marks(&save),
        [Mark::Number(3), Mark::Notes(NumberSet::between(2, 3)), Mark::Number(1)]
    );
    assert_eq!(save.game.position().depths()[cell("B2")], 1);
    assert!(save.game.redo() && marks(&save)[2] == Mark::EMPTY && !save.game.redo());
    assert_eq!(std::iter::from_fn(|| save.game.undo().then_some(())).count(), 9);
}

#[test]
fn a_version_2_save_opens_whole() {
    let fixture = include_str!("../../../tests/fixtures/stored/save-v2.json");
    let save = Save::from_bytes(fixture.as_bytes()).unwrap();
    assert_eq!(save.hints, [HintTaken { cell: cell("B2"), technique: Technique::SameWay }]);
    assert_eq!((save.has_seen_conclusions, save.records.unprompted), (false, Some(95_000)));
    let [first, second] = &save.solves[..] else { panic!("two solves") };
    assert_eq!((first.helped, &first.hints[..]), (true, &[Technique::KnockOn][..]));
    assert_eq!(second.daily, Daily::titled("Daily 2027-02-28, hard"));
    assert_eq!(Save::from_bytes(&save.to_bytes()).unwrap(), save);
}

#[test]
fn a_version_3_save_opens_whole_and_is_written_as_it_was() {
    let fixture = include_str!("../../../tests/fixtures/stored/save-v3.json");
    let save = Save::from_bytes(fixture.as_bytes()).unwrap();
    let letters = |name| String::from(save.game.position().letters[cell(name)]);
    let kinds: Vec<SolveKind> = save.solves.iter().map(|solve| solve.kind).collect();
    assert_eq!(kinds, [SolveKind::First, SolveKind::Shown, SolveKind::Replay]);
    assert_eq!(["A1", "B1", "D1", "E1"].map(letters), ["az", "a", "z", ""]);
    assert_eq!(String::from_utf8(save.to_bytes()).unwrap(), fixture.trim_end());
}

#[test]
fn a_version_1_solve_opens_whole_and_is_written_as_it_was() {
    let fixture = include_str!("../../../tests/fixtures/stored/solve-v1.json");
    let file = solves::PuzzleSolve::from_bytes(fixture.as_bytes()).unwrap();
    assert_eq!((&file.puzzle, file.solve.records().unprompted), (&paper().puzzle, Some(95_000)));
    assert_eq!(String::from_utf8(file.to_bytes()).unwrap(), fixture.trim_end());
}

#[test]
fn version_1_settings_open_whole_however_they_were_saved() {
    let fixture = include_str!("../../../tests/fixtures/stored/settings-v1.toml");
    let utf16: Vec<u8> = format!("\u{feff}{}", fixture.replace('\n', "\r\n"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [fixture.as_bytes(), &utf16] {
        let s = Settings::from_bytes(bytes).unwrap();
        assert_eq!(
            (s.theme, s.rows, s.columns, s.grade),
            (ThemeName::HighContrast, 6, 7, Grade::Hard)
        );
        assert!(
            !s.show_timer
                && !s.mark_errors
                && s.reduced_motion
                && !s.mouse
                && s.ascii
                && s.tutorial_offered
                && s.diagonals
        );
    }
}

#[test]
fn a_game_resumes_as_it_was_left() {
    let home = tempdir().unwrap();
    let (saved, _) = play(&mut store_in(&home), "A1", 3);
    assert_eq!(store_in(&home).begin(paper(), None).0, saved);
    assert_eq!(store_in(&home).latest_unfinished().unwrap().1, saved);
}

#[test]
fn two_copies_on_one_puzzle_both_keep_their_progress() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (store_in(&home), store_in(&home));
    let (ours, _held) = play(&mut first, "A1", 3);
    let (theirs, _also_held) = play(&mut second, "B1", 2);
    assert!(second.take_notices()[0].contains("another window"));
    assert_eq!(theirs.game.numbers()[cell("A1")], Some(3));
    let kept: Vec<Save> =
        first.past_of(&paper().puzzle).saves.into_iter().map(|(_, save)| save).collect();
    assert!(kept.len() == 2 && kept.contains(&ours) && kept.contains(&theirs));
}

#[test]
fn a_damaged_or_newer_save_is_kept_and_named() {
    for (content, notice) in [
        ("{\"version\":1,\"tit", "is kept as"),
        ("", "is kept as"),
        ("{\"version\":4}", "newer version"),
    ] {
        let home = tempdir().unwrap();
        let path = play(&mut store_in(&home), "A1", 3).1.path.unwrap();
        fs::write(&path, content).unwrap();

        let mut store = store_in(&home);
        assert_eq!(play(&mut store, "B1", 2).0.game.history().1, 1);
        let [told] = store.take_notices() else { panic!("one notice") };
        assert!(
            told.contains(notice) && told.contains(&*path.file_name().unwrap().to_string_lossy()),
            "{told}"
        );
        let files = files_in(&store, &home.path().join("saves"));
        assert!(
            files.len() == 2
                && files.iter().any(|file| fs::read_to_string(file).unwrap() == content)
        );
    }
}

#[test]
fn settings_that_cannot_be_used_are_never_written_over() {
    for content in ["theme = \"pink\"", "version = 9\ntheme = \"pink\""] {
        let home = tempdir().unwrap();
        fs::write(home.path().join("settings.toml"), content).unwrap();
        let mut store = store_in(&home);
        assert_eq!(store.settings(), Settings::default());
        store.change_settings(|settings| settings.mouse = false);
        assert!(store.take_notices()[0].contains("settings.toml"));
        assert!(
            files_in(&store, home.path())
                .iter()
                .any(|file| fs::read_to_string(file).unwrap() == content)
        );
    }
}

#[test]
fn two_copies_keep_each_others_settings() {
    let home = tempdir().unwrap();
    let (mut first, mut second) = (store_in(&home), store_in(&home));
    first.change_settings(|settings| settings.mouse = false);
    second.change_settings(|settings| settings.ascii = true);
    assert!(!first.settings().mouse && first.settings().ascii);
}

#[test]
fn a_disk_that_takes_nothing_gives_one_warning() {
    let not_a_folder = tempfile::NamedTempFile::new().unwrap();
    for home in [Some(not_a_folder.path().join("home")), None] {
        let mut store = Store::new(Arc::new(Disk::at(home)));
        let (save, mut slot) = store.begin(paper(), None);
        assert!(!store.save(&mut slot, &save) && !store.save(&mut slot, &save));
        assert!(matches!(store.take_notices(), [warning] if warning.contains("You can play on")));
    }
}

#[cfg(unix)]
#[test]
fn a_pipe_among_the_saves_or_the_levels_is_passed_over() {
    let home = tempdir().unwrap();
    let mut store = store_in(&home);
    let (_, slot) = play(&mut store, "B1", 2);
    fs::create_dir(home.path().join("levels")).unwrap();
    let mut make_pipes = std::process::Command::new("mkfifo");
    make_pipes.args(["saves/pipe.json", "levels/pipe.toml"]).current_dir(&home);
    assert!(make_pipes.status().unwrap().success());
    assert_eq!(store.all_saves(), [slot.path.unwrap()]);
    assert!(store.own_levels().is_empty());
}
