//! Sizes, colours and characters.

use std::time::Duration;

use tempfile::tempdir;

use crate::pty::{self, DOWN, END, Terminal, UP, command};
use crate::start;

#[test]
fn a_small_window_says_what_it_needs_and_loses_nothing() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal
        .send("3?")
        .resize(40, 10)
        .wait_for("60×20")
        .resize(2, 2)
        .resize(100, 30)
        .wait_for("5/25");
}

#[test]
fn a_terminal_that_tells_no_size_is_taken_to_be_80_by_24() {
    let home = tempdir().unwrap();
    Terminal::open_reporting(pty::size(0, 0), command(home.path(), &["play", "paper"]))
        .wait_for("4/25 filled")
        .wait_for("? help");
}

/// Many starts, because a resize races with the game's threads getting under way.
#[test]
fn a_resize_just_after_the_first_frame_is_seen() {
    for _ in 0..100 {
        let (mut terminal, _home) = start(&["play", "paper"], &[]);
        terminal.resize(40, 10).wait_for("too small: 40×10");
    }
}

#[test]
fn a_still_screen_writes_nothing_even_as_the_mouse_moves() {
    let (mut terminal, _home) = start(&["prove"], &[]);
    terminal.send(END).wait_for_whole_frame("Home replay");
    assert!(!terminal.send(&"\x1b[<35;9;9M".repeat(200)).listen(Duration::from_millis(500)));
}

/// The numbers in every escape sequence that sets colours or styles.
fn style_codes(written: &[u8]) -> Vec<String> {
    let text = String::from_utf8_lossy(written);
    let code = |sequence: &str| {
        let end = sequence.find(|c: char| c.is_ascii_alphabetic())?;
        sequence[end..].starts_with('m').then(|| sequence[..end].to_owned())
    };
    text.split("\x1b[").skip(1).filter_map(code).collect()
}

#[test]
fn colours_keep_to_what_the_terminal_has() {
    let codes = |variables: &[(&str, &str)]| {
        let (mut terminal, _home) = start(&["play", "paper"], variables);
        terminal.send(&format!("{DOWN}{UP}p{END}")).wait_for("Accepted");
        style_codes(&terminal.written)
    };
    let uses = |codes: &[String], part: &str| codes.iter().any(|code| code.contains(part));
    assert!(uses(&codes(&[("COLORTERM", "truecolor")]), "38;2;"));
    let indexed = codes(&[]);
    assert!(uses(&indexed, "38;5;") && !uses(&indexed, "8;2;"));
    assert!(!uses(&codes(&[("NO_COLOR", "1")]), "8;"));
}

#[test]
fn without_colour_the_cursor_still_shows() {
    let (mut terminal, _home) = start(&["play", "paper"], &[("NO_COLOR", "1")]);
    terminal.wait_for("╔════════╗").wait_for("░");
}

#[test]
fn ascii_means_ascii() {
    let (mut terminal, _home) =
        start(&["play", "tests/fixtures/large/8x8-diagonal.txt", "--ascii"], &[]);
    terminal
        .send("n12?")
        .wait_for("Keys")
        .send("ps      ")
        .wait_for("turned over")
        .send(END)
        .wait_for("Accepted");
    assert!(terminal.written.is_ascii());
}
