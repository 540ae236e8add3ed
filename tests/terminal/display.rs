//! Sizes, colours and characters.

use std::time::Duration;

use tempfile::tempdir;

use crate::pty::{self, DOWN, END, Terminal, UP, command, shell};
use crate::start;

#[test]
fn a_small_window_says_what_it_needs_and_loses_nothing() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal
        .send("3?")
        // A resize can overtake keys, and keys do nothing while the window is too small.
        .wait_for("Move the cursor")
        .resize(40, 10)
        .wait_for("40×16")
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
    terminal.send(END).wait_for("Home replay");
    // A job that was cancelled may end later, and that brings one more frame.
    assert!((0..9).any(|_| !terminal.listen(Duration::from_secs(1))));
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
    assert!(uses(&codes(&[("TERM", "xterm-kitty")]), "38;2;"));
    let in_screen = codes(&[("TERM", "screen"), ("STY", "1.pts"), ("COLORTERM", "truecolor")]);
    assert!(uses(&in_screen, "38;5;") && !uses(&in_screen, "8;2;"));
    for term in ["xterm", "linux"] {
        let basic = codes(&[("TERM", term)]);
        let mut colours = basic.iter().flat_map(|code| code.split("8;5;").skip(1));
        let is_basic = |rest: &str| rest.split(';').next().unwrap().parse::<u8>().unwrap() < 16;
        assert!(uses(&basic, "38;5;15") && !uses(&basic, "8;2;") && colours.all(is_basic));
        assert_eq!(basic.contains(&"1".into()), term == "xterm", "bold");
    }
    assert!(!uses(&codes(&[("TERM", "vt220")]), "8;"));
}

/// The colour behind the board, as one of the 256.
fn background(terminal: &Terminal) -> vt100::Color {
    terminal.emulator.screen().cell(1, 0).unwrap().bgcolor()
}

#[test]
fn a_chosen_light_theme_holds_in_16_colours() {
    let home = tempdir().unwrap();
    std::fs::write(home.path().join("settings.toml"), "theme = \"light\"").unwrap();
    let mut terminal = Terminal::open(shell(home.path(), r#"TERM=xterm "$ZEIGER" play paper"#));
    assert_eq!(background(terminal.wait_for("? help")), vt100::Color::Idx(15));
}

#[test]
fn a_terminal_that_is_slow_to_say_it_is_light_delays_nothing_and_loses_no_key() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::open(command(home.path(), &["play", "paper"]));
    terminal.tells_what_it_is = false;
    terminal.wait_for("? help").send("3").wait_for("5/25");
    assert!(String::from_utf8_lossy(&terminal.written).contains("\x1b]11;?"));
    terminal.send("l\x1b]11;rgb:ffff/ffff/ffff\x1b\\3\x1b[?62c").wait_for("6/25");
    terminal
        .wait_until("the light theme", |terminal| background(terminal) == vt100::Color::Idx(231));
}

#[test]
fn a_console_or_another_encoding_gets_ascii_unless_the_player_says_otherwise() {
    for variable in [("TERM", "linux"), ("TERM", "vt100"), ("LANG", "de_DE.ISO-8859-1")] {
        let (mut terminal, home) = start(&["play", "paper"], &[variable]);
        assert!(terminal.send("o").wait_for("Characters").written.is_ascii());
        terminal.send(&format!("{END}hq")).exit_code();
        let mut again = command(home.path(), &["play", "paper"]);
        again.env(variable.0, variable.1);
        Terminal::open(again).wait_for("5×5");
    }
    start(&["play", "paper", "--unicode"], &[("TERM", "linux")]).0.wait_for("5×5");
}

#[test]
fn a_command_writes_ascii_to_a_console_but_not_to_a_pipe() {
    let home = tempdir().unwrap();
    let script =
        r#"export TERM=linux; "$ZEIGER" generate --size 4x4; "$ZEIGER" generate --size 3x4 | cat"#;
    Terminal::open(shell(home.path(), script)).wait_for("3×4 medium").wait_for("4x4 medium");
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
        .wait_for("well made?")
        .send(END)
        .wait_for("Accepted");
    assert!(terminal.written.is_ascii());
}

#[test]
fn no_letter_of_a_title_vanishes_behind_an_emoji() {
    let (mut terminal, _home) = start(&["edit"], &[]);
    for title in ["I❤️NY", "1️⃣2️⃣x"] {
        terminal.send("t\x15").paste(title).send("\r").wait_for(&format!("{title} · 5×5"));
    }
}

#[test]
fn a_terminal_that_was_left_non_blocking_gets_every_frame_and_every_line() {
    let home = tempdir().unwrap();
    // Far more than a terminal holds, and with `dd` to leave it non-blocking.
    let script = r#"dd oflag=nonblock count=0 status=none || exit 77
        "$ZEIGER" prove paper --narrate && "$ZEIGER" prove paper; echo "ended with $?""#;
    let mut terminal = Terminal::open_late(pty::size(200, 60), shell(home.path(), script));
    terminal.wait_until("the game", |terminal| {
        terminal.has_ended() || terminal.emulator.screen().alternate_screen()
    });
    // Only GNU's `dd` can do it.
    if terminal.has_ended() && terminal.exit_code() == 77 {
        return;
    }
    terminal.send(&format!("{END}q")).wait_for("ended with 0");
    assert!(String::from_utf8_lossy(&terminal.written).contains("Accepted"));
}
