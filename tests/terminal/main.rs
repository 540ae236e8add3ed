//! The real binary on a real terminal device.
#![cfg(unix)]

mod pty;

use std::time::Duration;

use pty::{DOWN, END, LEFT, RIGHT, Terminal, UP, command};
use tempfile::{TempDir, tempdir};

fn start(arguments: &[&str], variables: &[(&str, &str)]) -> (Terminal, TempDir) {
    let home = tempdir().unwrap();
    let mut command = command(home.path(), arguments);
    variables.iter().for_each(|(name, value)| command.env(name, value));
    let mut terminal = Terminal::open(command);
    terminal.wait_for("? help");
    (terminal, home)
}

#[test]
fn from_the_empty_grid_to_solved_to_accepted() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    assert!(!terminal.is_restored());
    for row in ["33223", "32133", "11111", "23132", "23222"] {
        row.chars().for_each(|digit| _ = terminal.send(&format!("{digit}{RIGHT}")));
        terminal.send(&format!("{}{DOWN}", LEFT.repeat(5)));
    }
    terminal.wait_for("Solved").send("p").wait_for("You are Brian");
    terminal.send("   ").send(END).wait_for("Accepted").wait_for("304 shuffles");
    assert_eq!(terminal.send("q").exit_code(), 0);
    assert!(terminal.is_restored());
}

#[test]
fn keys_typed_while_agnes_searches_are_not_lost() {
    let (mut terminal, _home) = start(&["play", "tests/fixtures/large/10x10.txt"], &[]);
    terminal.send(&format!("p{END}")).wait_for("Accepted");
}

#[test]
fn every_way_out_restores_the_terminal() {
    for key in ["q", "Q", "\x03"] {
        let (mut terminal, _home) = start(&["prove"], &[]);
        assert_eq!(terminal.send("a?").send(key).exit_code(), 0);
        assert!(terminal.is_restored(), "{key:?}");
    }
    for (signal, code) in [("HUP", 129), ("INT", 130), ("QUIT", 131), ("TERM", 143)] {
        let (mut terminal, _home) = start(&["prove"], &[]);
        assert_eq!(terminal.signal(signal).exit_code(), code);
        assert!(terminal.is_restored(), "{signal}");
    }
}

#[test]
fn suspending_restores_the_terminal_and_resuming_repaints_it() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("3\x1a").wait_until("the shell's screen", Terminal::is_restored);
    // It stops just after restoring, so one signal could come too early.
    terminal.wait_until("the game", |terminal| {
        terminal.signal("CONT").emulator.screen().alternate_screen()
    });
    terminal.wait_for("5/25").send(&format!("{RIGHT}3")).wait_for("6/25");
}

#[test]
fn the_mouse_works_unless_it_is_turned_off() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("\x1b[<0;17;9M\x1b[<0;17;9m").wait_for("B2 → looks");
    let (terminal, _home) = start(&["--no-mouse", "play", "paper"], &[]);
    assert_eq!(terminal.emulator.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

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
    terminal.wait_for("╔═══════╗").wait_for("░");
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

#[test]
fn a_move_survives_kill_9_and_a_second_copy_of_the_game() {
    let (mut first, home) = start(&["play", "paper"], &[]);
    first.send("3").wait_for("5/25");
    let mut second = Terminal::open(command(home.path(), &["play", "paper"]));
    second.wait_for("another window").send(&format!("{RIGHT}3{RIGHT}2")).wait_for("7/25");
    first.send(&format!("{DOWN}3")).wait_for("6/25");
    for terminal in [&mut first, &mut second] {
        terminal.signal("KILL").exit_code();
    }
    let mut third = Terminal::open(command(home.path(), &[]));
    third.wait_for("Continue").send(&format!("{DOWN}\r{END}{UP}\r")).wait_for("9%").wait_for("14%");
}

/// The game is not the session's leader here, so it gets no SIGHUP.
#[test]
fn the_game_ends_when_its_terminal_closes_without_a_signal() {
    let home = tempdir().unwrap();
    let script = format!("trap '' HUP; '{}' play paper; touch ended", env!("CARGO_BIN_EXE_zeiger"));
    let mut shell =
        portable_pty::CommandBuilder::from_argv(["sh", "-c", &script].map(Into::into).into());
    shell.cwd(home.path());
    [("TERM", "xterm"), ("ZEIGER_HOME", ".")]
        .into_iter()
        .for_each(|(name, value)| shell.env(name, value));
    let pair = portable_pty::native_pty_system().openpty(pty::size(80, 24)).unwrap();
    let mut child = pair.slave.spawn_command(shell).unwrap();
    let (mut reader, mut written) = (pair.master.try_clone_reader().unwrap(), Vec::new());
    while !String::from_utf8_lossy(&written).contains("help") {
        let mut bytes = [0; 4096];
        let length = std::io::Read::read(&mut reader, &mut bytes).unwrap();
        written.extend(&bytes[..length]);
    }
    drop((reader, pair));
    let has_ended = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(10));
        child.try_wait().unwrap().is_some()
    });
    assert!(has_ended && home.path().join("ended").exists());
}

#[test]
fn a_puzzle_can_be_piped_in_and_its_title_cannot_command_the_terminal() {
    let home = tempdir().unwrap();
    let script = format!(
        "printf 'A \\033]0;owned\\007 title\\n> <' | '{}' play -",
        env!("CARGO_BIN_EXE_zeiger")
    );
    let mut shell = command(home.path(), &[]);
    *shell.get_argv_mut() = ["/bin/sh", "-c", &script].map(Into::into).into();
    let mut terminal = Terminal::open(shell);
    terminal.wait_for("]0;owned title").send("1L1").wait_for("Solved");
    assert!(!terminal.written.contains(&7));
}

#[test]
fn a_typed_path_is_read_as_a_shell_would_and_never_freezes_the_screen() {
    let own = tempdir().unwrap();
    let (mut terminal, _home) =
        start(&["edit", "paper"], &[("HOME", own.path().to_str().unwrap())]);
    terminal.send("f~/my puzzle.toml\r").wait_for("Saved as");
    assert!(own.path().join("my puzzle.toml").is_file());

    terminal
        .send("\x1b")
        .wait_for("Daily puzzle")
        .send("\ro/dev/tty\r")
        .wait_for("not a plain file");
    terminal.send("o'~/my puzzle.toml' \r").wait_for("4/25 filled");
}

#[test]
fn agnes_keeps_to_her_timeout() {
    let home = tempdir().unwrap();
    let mut terminal = Terminal::open(command(
        home.path(),
        &["prove", "tests/fixtures/large/14x14.txt", "--timeout", "0"],
    ));
    assert_eq!(terminal.wait_for("gave up her search").exit_code(), 3);
    assert!(terminal.is_restored());
}

/// Every `zeiger` line in the manual's `sh` blocks, run by a shell in a terminal. One that opens
/// the game is quit again.
#[test]
fn the_manuals_examples_work() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut pages: Vec<_> =
        root.join("docs").read_dir().unwrap().map(|page| page.unwrap().path()).collect();
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_zeiger")).parent().unwrap();
    let mut examples = 0;
    for page in pages.into_iter().chain([root.join("README.md")]) {
        let (text, folder) = (std::fs::read_to_string(page).unwrap(), tempdir().unwrap());
        let blocks = text.split("```sh\n").skip(1).map(|block| block.split("```").next().unwrap());
        for line in blocks
            .flat_map(str::lines)
            .filter(|line| line.contains("zeiger") && !line.starts_with("cargo"))
        {
            let mut shell = command(&folder.path().join("home"), &[]);
            *shell.get_argv_mut() =
                ["/bin/sh", "-c", &format!("{{ {line}\n}}; echo \"[$?]\"")].map(Into::into).into();
            shell.cwd(folder.path());
            shell.env("PATH", format!("{}:/usr/bin:/bin", binaries.display()));
            let mut terminal = Terminal::open(shell);
            terminal.wait_until(line, |terminal| {
                let screen = terminal.emulator.screen().contents();
                screen.contains("? help") || screen.trim_end().ends_with(']')
            });
            if terminal.emulator.screen().alternate_screen() {
                terminal.send("q");
            }
            terminal.wait_for(if line.contains("exits with 1") { "[1]" } else { "[0]" });
            examples += 1;
        }
    }
    assert!(examples > 10);
}
