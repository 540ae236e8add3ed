//! Hints and the generator.

use std::time::Duration;

use zeiger::{Grade, Puzzle, Recipe};

use crate::{medians_in_turn, milliseconds, report, report_beside, time};

pub const GRADES: [Grade; 4] = [Grade::Easy, Grade::Medium, Grade::Hard, Grade::Expert];

pub fn make(size: &str, grade: Grade, diagonals: bool, seed: u64) -> Puzzle {
    zeiger::generate(Recipe::new(size.parse().unwrap(), grade).with_diagonals(diagonals), seed)
        .unwrap()
}

pub fn hints() {
    for (size, count) in [("6x6", 800), ("8x8", 800), ("10x10", 200), ("12x12", 200)] {
        let puzzles =
            (0..count).map(|seed| make(size, GRADES[seed as usize % 4], seed % 8 >= 4, seed));
        // Each hint is timed twice and the shorter time counts, so that a pause of the system is
        // not blamed on a hint.
        let twice = |puzzle| [(); 2].map(|()| zeiger::internals::time_hints(&puzzle));
        let least = |[first, second]: [Vec<Duration>; 2]| {
            first.into_iter().zip(second).map(|(a, b)| a.min(b))
        };
        let mut times: Vec<Duration> = puzzles.map(twice).flat_map(least).collect();
        times.sort();
        report(&format!("{size}, median of {} hints", times.len()), times[times.len() / 2], None);
        report(
            &format!("{size}, 99th percentile"),
            times[times.len() * 99 / 100],
            milliseconds(16),
        );
        // Up to 8×8, even the slowest hint must fit in a frame.
        let limit = milliseconds(16).filter(|_| matches!(size, "6x6" | "8x8"));
        report(&format!("{size}, slowest"), times[times.len() - 1], limit);
    }
}

pub fn generate() {
    for (size, runs, limit) in [("6x6", 100, 50), ("5x7", 100, 50), ("10x10", 10, 2000)] {
        for (grade, diagonals) in
            GRADES.into_iter().flat_map(|grade| [(grade, false), (grade, true)])
        {
            let mut puzzles = Vec::new();
            let total =
                time(|| puzzles.extend((0..runs).map(|seed| make(size, grade, diagonals, seed))));
            let cells = || {
                puzzles
                    .iter()
                    .flat_map(|puzzle| puzzle.size().cells().map(|cell| puzzle.clue(cell)))
            };
            let clues = 100.0 * cells().flatten().count() as f64 / cells().count() as f64;
            let what = format!(
                "{size} {grade}{}, mean of {runs}, {clues:.1}% clues",
                if diagonals { " diagonal" } else { "" }
            );
            report(&what, total / runs as u32, milliseconds(limit));
        }
    }
}

pub fn generate_with_options() {
    const RUNS: u32 = 50;
    for size in ["6x6", "7x7", "6x8"] {
        for grade in GRADES {
            let recipe =
                Recipe::new(size.parse().unwrap(), grade).with_symmetric(true).with_min_ray(2);
            let total = time(|| {
                (0..RUNS).for_each(|seed| _ = zeiger::generate(recipe, seed.into()).unwrap())
            });
            report(&format!("{recipe}, mean of {RUNS}"), total / RUNS, milliseconds(100));
        }
    }
}

pub fn generate_largest() {
    const SEEDS: u32 = 24;
    let (mut ours, mut peer) = (Duration::ZERO, Some(Duration::ZERO));
    for seed in 1..=SEEDS {
        let arguments = format!("generate --size 12x12 --grade expert --seed {seed}");
        let (our_time, peer_time) = medians_in_turn(1, |mut command| {
            time(|| assert!(command.args(arguments.split(' ')).status().unwrap().success()))
        });
        ours += our_time / SEEDS;
        peer = peer.zip(peer_time).map(|(mean, time)| mean + time / SEEDS);
    }
    report(&format!("12×12 expert, mean of {SEEDS}"), ours, None);
    report_beside("the peer build", peer, ours);
}
