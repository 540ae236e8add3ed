//! Taking the terminal over, and giving it back on every way out.

use std::time::Duration;

use tempfile::tempdir;

use crate::pty::{self, DOWN, END, RIGHT, Terminal, UP, command};
use crate::start;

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

/// Nothing that a player does makes the real binary panic, so this test runs itself in the terminal:
/// there it is the game, with a worker that panics on cue.
#[test]
fn a_panic_restores_the_terminal_and_is_reported_on_the_shells_screen() {
    const CUE: &str = "ZEIGER_TEST_PANIC_CUE";
    if let Some(cue) = std::env::var_os(CUE) {
        std::thread::spawn(move || {
            while !std::path::Path::new(&cue).exists() {
                std::thread::sleep(Duration::from_millis(10));
            }
            panic!("a worker went wrong");
        });
        return zeiger::internals::open_game().unwrap();
    }
    let home = tempdir().unwrap();
    let (cue, mut game) =
        (home.path().join("cue"), command(home.path(), &["a_panic_restores", "--nocapture"]));
    game.get_argv_mut()[0] = std::env::current_exe().unwrap().into();
    game.env(CUE, &cue);
    let mut terminal = Terminal::open(game);
    assert!(!terminal.wait_for("? help").is_restored());
    std::fs::write(cue, "").unwrap();
    assert_eq!(terminal.exit_code(), 101);
    assert!(terminal.wait_for("a worker went wrong").is_restored());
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
