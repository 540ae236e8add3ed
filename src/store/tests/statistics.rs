use serde_json::{Value, json};

use super::*;

fn statistics(store: &Store) -> Value {
    json!(Statistics::of(&history(store), &ManualClock::default(), &|| false))
}

fn first_level() -> Level {
    BuiltIn::named("first-01").unwrap().level
}

#[test]
fn solves_are_counted_by_size_grade_and_help() {
    let home = tempdir().unwrap();
    let mut store = store_in(&home);
    for (seconds, grid) in [(30, "→. ←."), (10, "→1 ←."), (25, "→. ←1")] {
        finish(&mut store, Level::titled(grid.parse().unwrap(), "Tiny"), seconds, &[]);
    }
    let hints = [Technique::Twins, Technique::Facing, Technique::Twins];
    let last = Level::titled("←. ←.".parse().unwrap(), "Tiny");
    finish(&mut store, last.clone(), 90, &hints);
    finish(&mut store, last, 1, &[]);
    fs::write(home.path().join("saves/broken.json"), "{").unwrap();

    let found = statistics(&store);
    let kind = json!({
        "rows": 1, "columns": 2, "grade": "easy",
        "without_help": {"solves": 3, "best_milliseconds": 10_000, "median_milliseconds": 25_000},
        "with_help": {"solves": 1, "best_milliseconds": 90_000, "median_milliseconds": 90_000},
    });
    assert_eq!(found["kinds"], json!([kind]));
    assert_eq!(found["hints"][0], json!({"technique": "twins", "hints": 2}));
    assert_eq!(
        [&found["solves"], &found["milliseconds"], &found["replays"], &found["unreadable_saves"]],
        [4, 155_000, 1, 1]
    );
}

#[test]
fn solves_of_version_1_count_once_before_and_after_the_save_is_written_again() {
    let home = tempdir().unwrap();
    add_version_1_save(&home, &first_level(), 9_000, r#"{"alone":7000,"helped":20000}"#);
    let mut store = store_in(&home);
    assert_eq!([&statistics(&store)["without_help"], &statistics(&store)["with_help"]], [2, 1]);
    finish(&mut store, first_level(), 5, &[]);
    assert_eq!([&statistics(&store)["solves"], &statistics(&store)["replays"]], [3, 1]);
}

#[test]
fn two_windows_on_one_puzzle_lose_no_solve_and_count_none_twice() {
    let home = tempdir().unwrap();
    let _held = finish(&mut store_in(&home), first_level(), 30, &[]);
    let mut second = store_in(&home);
    finish(&mut second, first_level(), 20, &[]);
    assert_eq!(second.all_saves().len(), 2);
    assert_eq!([&statistics(&second)["solves"], &statistics(&second)["replays"]], [1, 1]);
}
