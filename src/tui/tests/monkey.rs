//! Random keys, clicks, swipes, sizes and pauses, thrown at every screen.

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use ratatui::buffer::CellWidth;

use super::tour::TOUR;
use super::*;
use crate::proof::Protocol;
use crate::puzzle::Direction;
use crate::tui::ProofPlan;

/// How often a job may ask whether to give up.
const JOB_PATIENCE: usize = 60;

const SYMBOLS: &str = "          0111222334789abcdefghiiijklmnoprstuvwxyz==#?[]-+./é世";

const SWIPES: [Direction; 4] = [Direction::Up, Direction::Down, Direction::Left, Direction::Right];

fn send_random_input(player: &mut Player, seed: u64) {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let symbols: Vec<char> = SYMBOLS.chars().collect();
    let named = [
        UP,
        DOWN,
        DOWN,
        LEFT,
        RIGHT,
        RIGHT,
        Key::Enter,
        Key::Enter,
        Key::Tab,
        DOWN.with_shift(),
        RIGHT.with_shift(),
        Key::Erase,
        Key::Delete,
        Key::Home,
        Key::End,
        Key::PageDown,
    ];
    for _ in 0..250 {
        match random.random_range(0..100) {
            0 => player.app.handle(Input::Key(Key::Escape)),
            1 => {
                let texts = ["", "Thanks\r", "> <\r^ ^", "zeiger-rl-1x2", "\u{1b}[2J\0世"];
                player.app.handle(Input::Paste(texts.choose(&mut random).unwrap().to_string()));
            }
            2..6 => _ = player.resize(random.random_range(0..=300), random.random_range(0..=100)),
            6..9 => _ = player.resize(random.random_range(58..=98), random.random_range(15..=26)),
            9..12 => _ = player.resize(random.random_range(39..=60), random.random_range(15..=44)),
            12..27 => {
                let (width, height) =
                    (i32::from(player.window.width), i32::from(player.window.height));
                let point = at(random.random_range(0..=width), random.random_range(0..=height));
                player.app.handle(match random.random_range(0..10) {
                    0..7 => Input::Click(point),
                    7 => Input::Drag(point),
                    _ => Input::Swipe(point, *SWIPES.choose(&mut random).unwrap()),
                });
            }
            27..48 => player.app.handle(Input::Key(*named.choose(&mut random).unwrap())),
            _ => player.app.handle(Input::Key(Key::Char(*symbols.choose(&mut random).unwrap()))),
        }
        // A job waits for a while, and a long one is then stopped, as if it had failed.
        if random.random_bool(0.7) {
            player.jobs.run_waiting(JOB_PATIENCE);
        }
        let frame = player.pass(random.random_range(0..900)).frame();
        let display = player.app.context.display;
        // The cell after a wide sign is covered by it.
        let in_view = frame.content.windows(2).filter(|pair| pair[0].cell_width() < 2);
        for cell in in_view.map(|pair| &pair[1]) {
            assert!(
                !cell.symbol().contains(char::is_control)
                    && (cell.symbol().is_ascii() || display.ascii != Some(true))
            );
            // Both colours are set, or neither.
            assert_eq!(
                [cell.fg, cell.bg].map(|colour| colour == Default::default()),
                [display.colours == Colours::None; 2]
            );
        }
    }
}

/// `ZEIGER_MONKEY_ROUNDS` asks for a longer run.
fn rounds() -> impl Iterator<Item = (u64, Display)> {
    let rounds = std::env::var("ZEIGER_MONKEY_ROUNDS").map_or(4, |rounds| rounds.parse().unwrap());
    let displays = [
        COLOUR,
        Display { is_touch: true, ..COLOUR },
        Display { colours: Colours::None, ..COLOUR },
        Display { ascii: Some(true), ..COLOUR },
    ];
    (0..rounds).zip(displays.into_iter().cycle())
}

#[test]
fn no_screen_panics() {
    for (round, display) in rounds() {
        for (index, stop) in (0..).zip(TOUR) {
            send_random_input(&mut stop.visit(display), 100 * round + index);
        }
    }
}

#[test]
fn no_odd_puzzle_panics() {
    let wide = "→. ".repeat(20) + "←99";
    let vast = format!("{}\n", "↘. ".repeat(40)).repeat(30);
    for (round, display) in rounds() {
        for (index, grid) in (0..).zip(["↑.", "↑0", "→1 ←1", "↓.\n↓.\n↑.", &wide, &vast])
        {
            let level =
                || Level::titled(grid.parse().unwrap(), "世界 e\u{301} I❤️NY 1️⃣ ".repeat(30));
            for start in [
                Start::Play(level()),
                Start::Prove(ProofPlan::new(level())),
                Start::Prove(ProofPlan { protocol: Protocol::QUICK, ..ProofPlan::new(level()) }),
                Start::Edit(Some(level()), None),
            ] {
                send_random_input(&mut Player::start_on(start, display), 100 * round + index);
            }
        }
    }
}
