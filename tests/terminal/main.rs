//! The real binary on a real terminal device.
#![cfg(unix)]

mod display;
mod keyboard;
mod life_cycle;
mod manual;
mod pty;

use pty::{DOWN, END, LEFT, RIGHT, Terminal, command, shell};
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
fn the_mouse_works_unless_it_is_turned_off() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("\x1b[<0;17;9M\x1b[<0;17;9m").wait_for("B2 → looks");
    let (terminal, _home) = start(&["--no-mouse", "play", "paper"], &[]);
    assert_eq!(terminal.emulator.screen().mouse_protocol_mode(), vt100::MouseProtocolMode::None);
}

#[test]
fn a_drag_and_shift_select_and_the_game_pauses_without_the_focus() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("\x1b[<0;17;9M\x1b[<32;26;9M\x1b[<0;26;9m\x1b[1;2B").wait_for("B2, C2 and C3");
    terminal.send("\x1b[O").wait_for("Paused").send("\x1b[I").wait_for("looks at");
    terminal.send("q").exit_code();
    let written = String::from_utf8_lossy(&terminal.written).into_owned();
    assert!(
        written
            .find("\x1b[?1004h")
            .zip(written.rfind("\x1b[?1004l"))
            .is_some_and(|(on, off)| on < off)
    );
}

#[test]
fn a_puzzle_can_be_piped_in_and_its_title_cannot_command_the_terminal() {
    let home = tempdir().unwrap();
    let script = "printf 'A \\033]0;owned\\007 title\\n> <' | \"$ZEIGER\" play -";
    let mut terminal = Terminal::open(shell(home.path(), script));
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
    terminal.send("\x1b").wait_for("Play next").send("o").paste("~/my\\ puzzle.toml ");
    terminal.send("\r").wait_for("4/25 filled");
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

#[test]
fn a_code_is_sent_to_the_terminals_clipboard() {
    let (mut terminal, _home) = start(&["play", "zeiger-rl-1x2"], &[]);
    terminal.send("e").wait_for("Copied");
    let written = String::from_utf8_lossy(&terminal.written);
    assert!(written.contains("\x1b]52;c;emVpZ2VyLXJsLTF4Mg=="));
}
