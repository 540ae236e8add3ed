//! Keys, frames and the start.

use std::time::Duration;

use zeiger::Grade;
use zeiger::internals::Offscreen;

use crate::making::make;
use crate::proving::{figure_1, largest};
use crate::{milliseconds, report, time};

fn report_spread(what: &str, mut times: Vec<Duration>, limit: Option<Duration>) {
    times.sort();
    report(&format!("{what}, median of {}", times.len()), times[times.len() / 2], limit);
    report(&format!("{what}, 99th percentile"), times[times.len() * 99 / 100], limit);
}

/// At 200×60, up to the escape codes having been written.
pub fn frames() {
    let home = tempfile::tempdir().unwrap();
    let puzzles = [
        ("5×5", figure_1()),
        ("10×10", make("10x10", Grade::Easy, false, 1)),
        ("64×64", largest('.').parse().unwrap()),
    ];
    for (name, puzzle) in puzzles {
        let mut game = Offscreen::playing(puzzle, home.path());
        // A pause lets the caches cool, and spreads the presses over many syncs.
        for (pace, pause) in [("at once", 0), ("10 ms apart", 10)] {
            let press = |key| {
                std::thread::sleep(Duration::from_millis(pause));
                time(|| game.press(key))
            };
            let times = "12l21j1u2h12k".chars().cycle().take(1300).map(press).collect();
            report_spread(&format!("key to frame, {name}, {pace}"), times, milliseconds(2));
        }
    }

    // The keys that lead to each proof. After them, Space goes on to the verdict.
    for (name, keys) in [("paper", "p"), ("quick", "p\t"), ("quick together", "p\tt")] {
        let mut game = Offscreen::playing(figure_1(), &home.path().join(name));
        let mut times = Vec::new();
        for key in keys.chars().chain([' '; 90]) {
            game.press(key);
            let mut is_moving = true;
            while is_moving {
                times.push(time(|| is_moving = game.frame(Duration::from_millis(25))));
            }
        }
        report_spread(&format!("animation frame, {name}"), times, milliseconds(2));
    }

    let mut game = Offscreen::playing(largest('1').parse().unwrap(), home.path());
    report("opening a 64×64 proof", time(|| game.press_once('p')), None);
}

#[cfg(not(target_os = "linux"))]
pub fn start() {
    println!("  measured on Linux only");
}

/// The real binary in a pseudo-terminal, until its footer is on screen.
#[cfg(target_os = "linux")]
pub fn start() {
    use crate::pty::{Terminal, command};
    use crate::{median, memory, peak_megabytes};

    let home = tempfile::tempdir().unwrap();
    for saves in [0, 1000] {
        for seed in 0..saves {
            let mut game = Offscreen::playing(make("6x6", Grade::Easy, false, seed), home.path());
            "1l2l1j2".chars().for_each(|key| game.press(key));
        }
        let mut peak = 0.0;
        let taken = median(21, || {
            let mut terminal = None;
            let taken = time(|| {
                _ = terminal.insert(Terminal::open(command(home.path(), &[]))).wait_for("? help")
            });
            peak = terminal.and_then(|terminal| peak_megabytes(terminal.process())).unwrap();
            taken
        });
        report(
            &format!("first frame, {saves} saved games, {}", memory(peak, 20.0)),
            taken,
            milliseconds(30),
        );
    }
}
