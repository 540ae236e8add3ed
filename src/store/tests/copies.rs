//! Folders that are copied, restored, or dated wrongly.

use std::time::SystemTime;

use super::*;

fn copy_saves(from: &TempDir, to: &TempDir) {
    fs::create_dir_all(to.path().join("saves")).unwrap();
    for entry in from.path().join("saves").read_dir().unwrap().map(Result::unwrap) {
        fs::copy(entry.path(), to.path().join("saves").join(entry.file_name())).unwrap();
    }
}

#[test]
fn the_saves_of_two_machines_merge_when_one_folder_is_copied_over_the_other() {
    let [ours, theirs] = [(); 2].map(|()| tempdir().unwrap());
    finish(&mut store_in(&ours), paper(), 60, &[]);
    play(&mut store_in(&theirs), "A1", 3);
    copy_saves(&theirs, &ours);
    let mut store = store_in(&ours);
    assert_eq!((solve_times(&store), store.all_saves().len()), (vec![60], 2));
}

#[test]
fn a_solve_outlasts_an_earlier_copy_of_its_own_game() {
    let [ours, theirs] = [(); 2].map(|()| tempdir().unwrap());
    play(&mut store_in(&ours), "A1", 3);
    copy_saves(&ours, &theirs);
    finish(&mut store_in(&ours), paper(), 60, &[]);
    copy_saves(&theirs, &ours);
    assert_eq!(solve_times(&store_in(&ours)), [60]);
}

#[test]
fn a_solve_of_an_earlier_version_outlasts_its_save_once_the_game_has_seen_it() {
    let home = tempdir().unwrap();
    add_version_1_save(&home, &paper(), 7000, r#"{"alone":7000,"helped":null}"#);
    let store = store_in(&home);
    for _ in 0..2 {
        history(&store).record_old_solves(&*store.storage);
    }
    fs::remove_dir_all(home.path().join("saves")).unwrap();
    assert_eq!(solve_times(&store), [7]);
    assert_eq!(files_in(&store, &home.path().join("solves")).len(), 1);
}

#[test]
fn the_game_to_continue_is_the_one_played_last_whatever_the_dates() {
    let home = tempdir().unwrap();
    let earlier = play(&mut store_in(&home), "A1", 3).1.path.unwrap();
    let mut store = store_in(&home);
    let (mut later, mut slot) = store.begin(built_in("first-01"), None);
    later.game.mark([(cell("B1"), Mark::Number(1))]);
    assert!(store.save(&mut slot, &later));
    let next_year = SystemTime::now() + Duration::from_secs(365 * 86_400);
    fs::File::options().write(true).open(earlier).unwrap().set_modified(next_year).unwrap();
    assert_eq!(store.latest_unfinished().unwrap().1, later);
}

#[test]
fn a_copy_that_has_gone_further_is_the_one_to_resume() {
    let home = tempdir().unwrap();
    let (mut save, slot) = play(&mut store_in(&home), "A1", 3);
    save.game.mark([(cell("B1"), Mark::Number(3))]);
    let name = names::fresh_name(save.game.puzzle());
    fs::write(slot.path().unwrap().with_file_name(name), save.to_bytes()).unwrap();
    assert_eq!(store_in(&home).latest_unfinished().unwrap().1, save);
}
