//! Pastes, keys in pieces, and other keyboards.

use crate::pty::RIGHT;
use crate::start;

#[test]
fn pasted_text_is_never_commands() {
    let (mut terminal, home) = start(&["play", "paper"], &[]);
    terminal.paste("Thanks\r").wait_for("is not a puzzle").wait_for("4/25");
    terminal.send("s").wait_for("Show the solution?").paste("yes\r").send("nq").exit_code();
    assert!(!home.path().join("solves").exists());
}

#[test]
fn a_pasted_grid_code_or_shared_line_is_offered() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("3").paste("→. ←.\r↑. ↑.\r").wait_for("Play the 2×2 puzzle");
    terminal.send("y").wait_for("Pasted puzzle");
    terminal.paste("zeiger-r2dl\rrul-2x3").wait_for("Play the 2×3 puzzle").send("n");
    terminal.paste("Solved! Your turn: zeiger play paper\r").send("y").wait_for("5/25");
    // The game is open already, and must not take itself for another window.
    terminal.paste("zeiger play paper").send(&format!("y{RIGHT}3")).wait_for("6/25");
    assert!(!String::from_utf8_lossy(&terminal.written).contains("another"));
}

#[test]
fn the_editor_takes_a_paste_as_one_step_and_a_prompt_as_text() {
    let (mut terminal, _home) = start(&["edit"], &[]);
    terminal.paste("> < v\r> < ^").wait_for("2×3").send("u").wait_for("5×5");
    terminal.send("t").paste("Quiz\rnight\r").send(" г\r").wait_for("Quiz night г · 5×5");
}

#[test]
fn alt_with_a_key_is_not_that_key() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("3\x1b\x1b[A\x1bx\x1bq").send(&format!("{RIGHT}3")).wait_for("6/25");
    terminal.send("\x1b").wait_for("Daily puzzle");
}

#[test]
fn a_key_that_arrives_in_pieces_is_one_key() {
    // A busy machine can stretch the pause past what any program would wait, so one run must pass.
    let stays_on_the_board = |_| {
        let (mut terminal, _home) = start(&["play", "paper"], &[]);
        terminal.send("\x1b");
        std::thread::sleep(std::time::Duration::from_millis(20));
        let screen = |terminal: &mut crate::Terminal| terminal.emulator.screen().contents();
        terminal.send("[C").wait_until("a move or the menu", |terminal| {
            ["B1 ↓", "Daily puzzle"].iter().any(|text| screen(terminal).contains(text))
        });
        screen(&mut terminal).contains("B1 ↓")
    };
    assert!((0..10).any(stays_on_the_board));
}

#[test]
fn other_scripts_layouts_and_the_keypad_work() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("３").wait_for("5/25").send("г").wait_for("4/25");
    terminal.send("\x1bOr").wait_for("5/25").send("д٣").wait_for("6/25");
}

#[test]
fn alt_with_a_bracket_swallows_no_key() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("\x1b]1").wait_for("5/25");
    assert_eq!(terminal.send("\x1b]1\x03").exit_code(), 0);
}
