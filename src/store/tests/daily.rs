use std::collections::HashSet;

use jiff::ToSpan;
use jiff::civil::{Date, date};

use super::*;
use crate::puzzle::Puzzle;
use crate::solve::{grade_of, solve};

const LIST: &str = include_str!("../../../assets/daily.txt");

fn medium(date: Date) -> Daily {
    Daily { date, grade: Grade::Medium }
}

fn calendar_after(days: &[Date]) -> Calendar {
    let home = tempdir().unwrap();
    let mut store = store_in(&home);
    for &day in days {
        finish(&mut store, medium(day).level(), 60, &[]);
    }
    Calendar::of(&history(&store))
}

#[test]
fn every_day_has_three_puzzles_of_its_own_and_none_ever_changes() {
    let mut codes = HashSet::new();
    let mut digest = 0u64;
    let lines = LIST.lines().filter(|line| !line.starts_with('#'));
    for (day, line) in Daily::FIRST_DAY.series(1.day()).zip(lines) {
        let words: Vec<&str> = line.split(' ').collect();
        assert_eq!((words[0], words.len()), (&*day.to_string(), 4));
        for (daily, &code) in Daily::all_on(day).into_iter().zip(&words[1..]) {
            let puzzle = Puzzle::from_code(code).unwrap().unwrap();
            assert!(codes.insert(code) && solve(&puzzle, 2).grids().len() == 1, "{daily}");
            if day.day() == 1 {
                assert_eq!(daily.level().puzzle, puzzle);
                assert_eq!(grade_of(&puzzle, &|| false), Some(daily.grade), "{daily}");
            }
            if day.year() <= 2030 {
                digest = digest.wrapping_mul(31).wrapping_add(names::hash(&puzzle));
            }
        }
    }
    assert_eq!(digest, 7695108037590951044, "a day has changed");
}

#[test]
fn the_list_goes_round_on_both_sides() {
    let puzzle = |day| medium(day).level().puzzle;
    let last: Date = LIST.lines().last().unwrap()[..10].parse().unwrap();
    assert_eq!(puzzle(last.tomorrow().unwrap()), puzzle(Daily::FIRST_DAY));
    assert_eq!(puzzle(date(2025, 12, 31)), puzzle(date(2030, 12, 31)));
    assert_ne!(puzzle(Date::MIN), puzzle(Date::MAX));
}

#[test]
fn a_daily_is_named_by_its_grade_and_day() {
    let named = |name| Daily::named(name, || date(2027, 1, 5));
    assert_eq!(named("daily"), Some(Ok(medium(date(2027, 1, 5)))));
    for daily in Daily::all_on(date(2027, 2, 28)) {
        assert_eq!(Daily::named(&daily.name(), || unreachable!()), Some(Ok(daily)));
        assert_eq!(Daily::titled(daily.level().name()), Some(daily));
    }
    for wrong in [
        "daily:27-02-28",
        "daily:028-02-27",
        "daily:-027-02-28",
        "daily:+027-02-28",
        "daily:2027-02-29",
        "daily-hard:28.2.2027",
        "daily:",
        "daily:2027-02-28x",
    ] {
        assert!(named(wrong).unwrap().is_err_and(|cause| cause.contains("year first")), "{wrong}");
    }
    assert_eq!(named("daily.txt"), None);
}

#[test]
fn a_streak_waits_for_today_and_outlasts_a_clock_that_is_put_back() {
    let days = [1, 2, 3, 4, 7, 8, 9].map(|day| date(2027, 3, day));
    let calendar = calendar_after(&days);
    let streaks = [8, 9, 10, 11].map(|day| calendar.streak(date(2027, 3, day)));
    assert_eq!((streaks, calendar.longest_streak()), ([3, 3, 3, 0], 4));
    assert_eq!(calendar.solved_days().len(), 7);
}

#[test]
fn a_daily_of_the_first_release_still_opens_and_counts() {
    let home = tempdir().unwrap();
    let old = Level::titled(paper().puzzle, "Daily 2026-12-20, expert");
    add_version_1_save(&home, &old, 70_000, r#"{"alone":70000,"helped":null}"#);
    let mut store = store_in(&home);
    let path = store.all_saves().remove(0);
    let save = store.load(&path).unwrap();
    assert_eq!(store.begin(save.level(), None).0, save);
    assert_eq!(Calendar::of(&history(&store)).streak(date(2026, 12, 21)), 1);
}

#[test]
fn a_puzzle_that_comes_round_again_is_played_afresh_and_keeps_its_first_day() {
    let home = tempdir().unwrap();
    let mut store = store_in(&home);
    let days = [date(2025, 12, 31), date(2030, 12, 31)];
    finish(&mut store, medium(days[0]).level(), 60, &[]);
    assert!(!store.begin(medium(days[1]).level(), None).0.is_finished);
    finish(&mut store, medium(days[1]).level(), 50, &[]);
    assert_eq!(Calendar::of(&history(&store)).solved_days(), &days.into());
}
