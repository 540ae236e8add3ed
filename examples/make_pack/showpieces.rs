//! Levels whose clues or arrows make a pattern.

use rand::rngs::ChaCha8Rng;
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use zeiger::internals::{Appraisal, first_candidate, with_clues};
use zeiger::{Cell, Grade, Grid, Number, Puzzle};

use crate::{Choice, ranked, recipe};

/// Where the clues go.
const PICTURES: [(&str, &str); 8] = [
    ("Diamond", "..#.. .#.#. #...# .#.#. ..#.."),
    ("Stairs", "#..... ##.... .##... ..##.. ...##. ....##"),
    ("Z for Zeiger", "...... .####. ...#.. ..#... .####. ......"),
    ("Saltire", "#.....# .#...#. ..#.#.. ...#... ..#.#.. .#...#. #.....#"),
    ("Heart", ".##.##. #..#..# #.....# #.....# .#...#. ..#.#.. ...#..."),
    ("This way up", "...#... ..###.. .#.#.#. #..#..# ...#... ...#... ...#..."),
    ("Question", "..###.. .#...#. .....#. ....#.. ...#... ....... ...#..."),
    ("Smile", "........ ..#..#.. ..#..#.. ........ #......# .#....#. ..####.. ........"),
];

const ARROWS: [(&str, &str); 8] = [
    ("Pinwheel", "→→→↓↓↓ →→→↓↓↓ →→→↓↓↓ ↑↑↑←←← ↑↑↑←←← ↑↑↑←←←"),
    ("Roundabout", "→→→→→↓ ↑↓←←←↓ ↑↓→↓↑↓ ↑↓↑←↑↓ ↑→→→↑↓ ↑←←←←←"),
    ("Weave", "→↓→↓←↓← ↓→↓←↓←↓ →↓→↓←↓← ↑→↑→↓←↓ →↑→↑←↑← ↑→↑→↑←↑ →↑→↑←↑←"),
    ("Bull's eye", "↘↓↓↓↓↙ →↘↓↓↙← →→↘↙←← →→↗↖←← →↗↑↑↖← ↗↑↑↑↑↖"),
    ("Kaleidoscope", "↘→↓↓←↙ ↓↘→←↙↓ →↓↗↘↓← →↑↖↙↑← ↑↗→←↖↑ ↗→↑↑←↖"),
    ("Spiral", "→→→→→→↓ →→→→→↓↓ ↑→→→↓↓↓ ↑↑→←↓↓↓ ↑↑↑←←↓↓ ↑↑←←←←↓ ↑←←←←←←"),
    ("Four mills", "→→↓→→↓ ↑↘↓↑↙↓ ↑←←↑←← →→↓→→↓ ↑↗↓↑↖↓ ↑←←↑←←"),
    ("Sunflower", "↘↓↘↓↓↙↓↙ →↘↓↙↘↓↙← ↘→↘↓↓↙←↙ →↗→↘↙←↖← →↘→↗↖←↙← ↗→↗↑↑↖←↖ →↗↑↖↗↑↖← ↗↑↗↑↑↖↑↖"),
];

/// A new puzzle's arrows and solution, with clues where the picture has them.
fn with_picture(picture: &str, seed: u64) -> Option<Puzzle> {
    let rows: Vec<&str> = picture.split(' ').collect();
    let size = format!("{}x{}", rows.len(), rows[0].len());
    let puzzle = first_candidate(recipe(&size, Grade::Medium).with_min_ray(2), seed)?;
    let solution = zeiger::solve(&puzzle, 1).grids().first()?.clone();
    let is_inked = |cell: Cell| rows[cell.row()].as_bytes()[cell.column()] == b'#';
    Some(with_clues(&puzzle, |cell| is_inked(cell).then_some(solution[cell])))
}

/// Random numbers, each corrected to what its arrow counts until none needs it.
fn some_solution(arrows: &Puzzle, random: &mut ChaCha8Rng) -> Option<Grid<Number>> {
    let size = arrows.size();
    let mut numbers = Grid::from_fn(size, |_| random.random_range(1..size.rows() as Number));
    let mut cells: Vec<Cell> = size.cells().collect();
    for _ in 0..100 {
        let before = numbers.clone();
        cells.shuffle(random);
        for &cell in &cells {
            let seen = arrows.ray(cell).fold(0u64, |seen, other| seen | 1 << numbers[other]);
            numbers[cell] = seen.count_ones() as Number;
        }
        if numbers == before {
            let ones = size.cells().filter(|&cell| numbers[cell] == 1).count();
            return (ones * 5 <= cells.len() * 2).then_some(numbers);
        }
    }
    None
}

/// The arrows, with symmetric clues of which none is spare.
fn with_arrows(pattern: &str, seed: u64) -> Option<Puzzle> {
    let spaced = |symbol| if symbol == ' ' { "\n".into() } else { format!("{symbol}. ") };
    let arrows: Puzzle = pattern.chars().map(spaced).collect::<String>().parse().ok()?;
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let solution = some_solution(&arrows, &mut random)?;
    let cells: Vec<Cell> = arrows.size().cells().collect();
    let opposites = cells.iter().zip(cells.iter().rev());
    let mut pairs: Vec<_> = opposites.take(cells.len().div_ceil(2)).collect();
    pairs.shuffle(&mut random);

    let mut puzzle = with_clues(&arrows, |cell| Some(solution[cell]));
    for (&one, &other) in pairs {
        let kept = |cell| puzzle.clue(cell).filter(|_| cell != one && cell != other);
        let leaner = with_clues(&puzzle, kept);
        if zeiger::solve(&leaner, 2).grids().len() == 1 {
            puzzle = leaner;
        }
    }
    Some(puzzle)
}

pub fn all() -> Vec<Choice> {
    let best = |title: &str, levels: Vec<Appraisal>| {
        let level = levels.into_iter().next().unwrap_or_else(|| panic!("{title} has no level"));
        Choice { title: title.into(), technique: None, level }
    };
    // The pictures have clues to spare, and suit a player who is not yet at the hard grade.
    let pictures = PICTURES.map(|(title, picture)| {
        let mut levels = ranked(4_000, |seed| with_picture(picture, seed));
        levels.retain(|level| level.grade == Grade::Medium);
        best(title, levels)
    });
    let patterns =
        ARROWS.map(|(title, arrows)| best(title, ranked(1_000, |seed| with_arrows(arrows, seed))));
    let mut choices: Vec<Choice> = pictures.into_iter().chain(patterns).collect();
    choices.sort_by_key(|choice| (choice.level.grade, choice.level.score));
    choices
}
