//! Adds days to the list of daily puzzles, up to the end of a year:
//! `cargo run --release --example extend_daily -- 2033`. It only ever appends.

use std::collections::HashSet;
use std::error::Error;
use std::fs::{self, File};
use std::io::Write;

use jiff::ToSpan;
use jiff::civil::{Date, Weekday};
use rayon::prelude::*;
use zeiger::Grade::{self, Easy, Hard, Medium};
use zeiger::Recipe;
use zeiger::internals::appraise;

const LIST: &str = "assets/daily.txt";
const FIRST_DAY: Date = Date::constant(2026, 1, 1);
const MOST_SUPPOSITIONS: usize = 2;

/// The week has a rhythm: small on Monday, diagonals on Wednesday and Saturday, no one-cell rays
/// on Tuesday, Thursday and Sunday, and larger grids at the weekend.
fn recipe(weekday: Weekday, grade: Grade) -> Recipe {
    use Weekday::*;
    let side = match weekday {
        Monday => 5,
        Saturday | Sunday => 7,
        _ => 6,
    };
    let side = if grade == Easy { side - 1 } else { side };
    Recipe::new(zeiger::Size::new(side, side).expect("the sides are small"), grade)
        .with_symmetric(true)
        .with_diagonals(matches!(weekday, Wednesday | Saturday))
        .with_min_ray(if matches!(weekday, Tuesday | Thursday | Sunday) { 2 } else { 1 })
}

/// The code of a puzzle that is not `taken`.
fn choose(date: Date, grade: Grade, taken: &HashSet<String>) -> String {
    let day = (date - FIRST_DAY).get_days() as u64;
    let puzzles = (0..).filter_map(|attempt: u64| {
        appraise(zeiger::generate(recipe(date.weekday(), grade), (attempt << 32) + day).ok()?)
    });
    let mut codes = puzzles.filter(|it| it.suppositions <= MOST_SUPPOSITIONS).map(|it| it.code);
    codes.find(|code| !taken.contains(code)).expect("the search has no end")
}

fn main() -> Result<(), Box<dyn Error>> {
    let year = std::env::args().nth(1).and_then(|year| year.parse().ok());
    let last = Date::new(year.ok_or("give the last year to fill, such as 2033")?, 12, 31)?;
    let list = fs::read_to_string(LIST)?;
    let listed = list.lines().filter(|line| !line.starts_with('#')).count();
    let mut taken: HashSet<String> = list.split_whitespace().map(String::from).collect();

    let dates: Vec<Date> =
        FIRST_DAY.series(1.day()).take_while(|&date| date <= last).skip(listed).collect();
    let mut file = File::options().append(true).open(LIST)?;
    for week in dates.chunks(7) {
        let of_day = |&date: &Date| [Easy, Medium, Hard].map(|grade| choose(date, grade, &taken));
        let days: Vec<[String; 3]> = week.par_iter().map(of_day).collect();
        for (date, codes) in week.iter().zip(days) {
            file.write_all(format!("{date} {}\n", codes.join(" ")).as_bytes())?;
            taken.extend(codes);
        }
    }
    println!("Added {} days to the {listed} in {LIST}.", dates.len());
    Ok(())
}
