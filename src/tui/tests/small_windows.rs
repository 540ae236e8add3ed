//! A phone, and any small terminal.

use std::collections::BTreeSet;

use super::tour::TOUR;
use super::*;
use crate::proof::{Protocol, Prover};
use crate::puzzle::{Cell, Direction};
use crate::store::BuiltIn;
use crate::tui::ProofPlan;
use crate::tui::geometry::Area;

const TOUCH: Display = Display { is_touch: true, ..COLOUR };

/// Columns and rows of a terminal, and of a phone's browser: upright, and sideways.
const WINDOWS: [(u16, u16, Display); 5] =
    [(40, 40, COLOUR), (80, 18, COLOUR), (43, 42, TOUCH), (40, 32, TOUCH), (97, 19, TOUCH)];

/// A phone's letters take at least 8×20 pixels, so this is 40×40.
const FINGER: (i32, i32) = (5, 2);

impl Player {
    fn in_window(&mut self, (columns, rows, display): (u16, u16, Display)) -> &mut Self {
        self.app.handle(Input::Display(display));
        self.resize(columns, rows)
    }

    /// Notes the words that find no room on the screen, in any of the small windows.
    fn note_lost_words(&mut self, place: &str, lost: &mut BTreeSet<String>) {
        for window @ (columns, rows, _) in WINDOWS {
            let (_, reading) = self.in_window(window).hides("too small").app.read_frame();
            lost.extend(
                reading.lost.iter().map(|words| format!("{place}, {columns}×{rows}: {words}")),
            );
        }
    }

    fn buttons(&self) -> Vec<(Area, Key)> {
        self.app.measure(|canvas| canvas.buttons().to_vec())
    }

    /// The part of the screen in which a tap gives this key.
    #[track_caller]
    fn button_for(&self, key: Key) -> Area {
        let found = self.buttons().into_iter().rfind(|&(area, it)| it == key && !area.is_empty());
        found.unwrap_or_else(|| panic!("no button for {key:?} in\n{}", self.lines().join("\n"))).0
    }

    #[track_caller]
    fn tap(&mut self, key: Key) -> &mut Self {
        let area = self.button_for(key);
        assert!(area.width >= FINGER.0 && area.height >= FINGER.1, "{key:?} is {area:?}");
        self.app.handle(Input::Click(area.centre()));
        self.settle()
    }

    fn swipe(&mut self, row: i32, direction: Direction, steps: usize) -> &mut Self {
        (0..steps).for_each(|_| self.app.handle(Input::Swipe(at(20, row), direction)));
        self
    }
}

fn playing(id: &str, window: (u16, u16, Display)) -> Player {
    let mut player = Player::start(Start::Play(BuiltIn::named(id).unwrap().level));
    player.in_window(window);
    player
}

#[test]
fn no_screen_loses_a_word() {
    let mut lost = BTreeSet::new();
    for stop in TOUR {
        let mut player = stop.visit(COLOUR);
        player.press(stop.keys).pass(20_000).note_lost_words(stop.name, &mut lost);
    }
    assert!(lost.is_empty(), "{lost:#?}");
}

#[test]
fn no_step_of_a_proof_or_a_lesson_loses_a_word() {
    let mut lost = BTreeSet::new();
    for &protocol in Protocol::ALL {
        for prover in [Prover::Honest, Prover::Unknown] {
            let level = BuiltIn::named("first-01").unwrap().level;
            let mut player = Player::start(Start::Prove(ProofPlan {
                protocol,
                prover,
                ..ProofPlan::new(level)
            }));
            for key in ["Space", "y"].into_iter().cycle().take(120) {
                player.press(key).pass(5_000).note_lost_words(protocol.about().id, &mut lost);
            }
        }
    }
    for name in ["zero-knowledge", "paper"] {
        let mut player = Player::start(Start::Lesson(crate::lesson::Script::named(name).unwrap()));
        while player.app.depth() > 1 {
            player.pass(20_000).note_lost_words(name, &mut lost);
            player.press("Space");
        }
    }
    assert!(lost.is_empty(), "{lost:#?}");
}

#[test]
fn every_screen_has_big_buttons_to_go_back_and_for_more() {
    for stop in TOUR.iter().filter(|stop| stop.name != "home") {
        let mut player = stop.visit(COLOUR);
        for window in [(43, 42, TOUCH), (97, 19, TOUCH)] {
            player.in_window(window).tap(Key::Char('?')).shows("Tap what you want").press("Esc");
            assert!(player.button_for(Key::Escape).height >= FINGER.1, "{}", stop.name);
        }
    }
}

#[test]
fn a_command_without_a_button_is_reached_by_swiping_the_list_of_all() {
    let mut player = playing("paper", (43, 42, TOUCH));
    player.tap(Key::Char('?')).hides("Settings").swipe(10, Direction::Down, 30);
    player.click("Settings").shows("Reduced motion");
}

#[test]
fn a_board_of_8_by_8_is_whole_and_a_finger_can_write_note_and_undo() {
    let eight = BuiltIn::all().find(|it| it.level.puzzle.size().to_string() == "8×8").unwrap();
    let puzzle = &eight.level.puzzle;
    let is_open = |&cell: &Cell| puzzle.clue(cell).is_none() && puzzle.reach(cell).len() > 3;
    let open = puzzle.cells().find(is_open).unwrap();
    for window in [(43, 42, TOUCH), (43, 33, TOUCH), (97, 19, TOUCH)] {
        let mut player = playing(eight.id, window);
        for cell in puzzle.cells() {
            player.tap(Key::Cell(cell));
        }
        let numbers = |player: &Player| {
            let mut store = player.store();
            let game = store.past_of(puzzle).saves.remove(0).1.game;
            (game.numbers()[open], game.notes()[open].len())
        };
        assert_eq!(numbers(player.tap(Key::Cell(open)).tap(Key::Char('2'))), (Some(2), 0));
        player.tap(Key::Char('u')).tap(Key::Char('n')).tap(Key::Char('1')).tap(Key::Char('3'));
        assert_eq!(numbers(&player), (None, 2));
        assert_eq!(numbers(player.tap(Key::Erase)), (None, 0));
    }
}

#[test]
fn a_larger_board_pans_and_comes_back_to_the_cursor() {
    let ten = BuiltIn::all().find(|it| it.level.puzzle.size().to_string() == "10×10").unwrap();
    let mut player = playing(ten.id, (43, 33, TOUCH));
    let is_in_view =
        |player: &Player, cell| player.buttons().iter().any(|it| it.1 == Key::Cell(cell));
    let (first, last) = (Cell::new(0, 0), Cell::new(9, 9));
    assert!(!is_in_view(&player, last));
    player.swipe(5, Direction::Right, 9).swipe(5, Direction::Down, 9).shows("A1");
    assert!(is_in_view(&player, last) && !is_in_view(&player, first));
    assert!(is_in_view(player.tap(Key::Char('u')), first));
}

#[test]
fn a_list_scrolls_under_a_finger_without_choosing_anything() {
    let mut player = Player::start(Start::Home);
    player.click("Play").in_window((97, 19, TOUCH)).hides("Your files");
    player
        .swipe(5, Direction::Down, 30)
        .shows("Your files")
        .swipe(5, Direction::Up, 30)
        .shows("▸ Play next");
}

#[test]
fn the_board_and_the_menus_work_in_40_by_16() {
    let mut player = Player::start(Start::Home);
    player.resize(40, 16).click("Play").press("Down Enter Enter").shows("Esc back");
    player.press("Tab 1").shows("5/9").click("Esc back").shows("First steps 2");
    player.press("Enter p").shows("screen needs 40×32").click("Esc back");
}

#[test]
fn keys_do_not_write_into_a_board_that_is_hidden() {
    let mut player = paper();
    player.resize(39, 15).shows("too small").press("3 l 2 Enter Esc");
    player.app.handle(Input::Paste("→. ←.".into()));
    player.resize(80, 24).shows("4/25 filled").shows("A1 ↓").hides("pasted");
}
