//! Taking the terminal over, and giving it back on every way out.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use tempfile::{TempDir, tempdir};

use crate::pty::{self, DOWN, END, RIGHT, Terminal, UP, command, shell};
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

/// Nothing that a player does makes the real binary panic. So a test of panics runs itself in the
/// terminal. There it is the game, with a job that calls `go_wrong` once the first frame is drawn.
fn game_going_wrong(test: &str, go_wrong: fn()) -> (Terminal, TempDir) {
    const CUE: &str = "ZEIGER_TEST_PANIC_CUE";
    if let Some(cue) = std::env::var_os(CUE) {
        let job = move || {
            while !Path::new(&cue).exists() {
                std::thread::sleep(Duration::from_millis(10));
            }
            go_wrong();
        };
        zeiger::internals::open_game(job).unwrap();
        std::process::exit(0);
    }
    let home = tempdir().unwrap();
    let cue = home.path().join("cue");
    let mut game = command(home.path(), &[test, "--nocapture"]);
    game.get_argv_mut()[0] = std::env::current_exe().unwrap().into();
    game.env(CUE, &cue);
    let mut terminal = Terminal::open(game);
    assert!(!terminal.wait_for("? help").is_restored());
    fs::write(cue, "").unwrap();
    (terminal, home)
}

#[test]
fn a_panic_outside_a_job_restores_the_terminal_and_is_reported_on_the_shells_screen() {
    let go_wrong = || _ = std::thread::spawn(|| panic!("a thread went wrong"));
    let (mut terminal, _home) = game_going_wrong("a_panic_outside_a_job", go_wrong);
    assert_eq!(terminal.exit_code(), 101);
    assert!(terminal.wait_for("a thread went wrong").is_restored());
}

#[test]
fn a_panic_in_a_job_is_only_a_message() {
    let on_all_cores = || _ = rayon::join(|| (), || panic!("job {} went wrong", 6 * 7));
    let (mut terminal, _home) = game_going_wrong("a_panic_in_a_job", on_all_cores);
    terminal.wait_for("The cause: job 42 went wrong").send("\r\r").wait_for("Tutorial 1 of");
    assert_eq!(terminal.send("q").exit_code(), 0);
    assert!(!String::from_utf8_lossy(&terminal.written).contains("panicked"));
}

#[test]
fn suspending_gives_a_shell_its_prompt_even_through_a_script_and_resuming_repaints() {
    for job in [r#""$ZEIGER" play paper"#, r#"sh -c '"$ZEIGER" play paper; true'"#] {
        let home = tempdir().unwrap();
        let script = format!("set -m; {job}; echo prompt; read line; fg");
        let mut terminal = Terminal::open(shell(home.path(), &script));
        assert!(terminal.wait_for("? help").send("3\x1a").wait_for("prompt").is_restored());
        // On a busy machine, the game may still read a line in the moment before it stops.
        terminal.wait_until("the game", |terminal| {
            terminal.send("\r").emulator.screen().alternate_screen()
        });
        terminal.wait_for("5/25").send(&format!("{RIGHT}3")).wait_for("6/25");
    }
}

/// As a shell's `kill %1` does, this sends the signal and then continues the job.
#[test]
fn a_stopped_game_can_be_killed_even_after_it_was_sent_to_the_background() {
    let stopped_by_key = r#""$ZEIGER" play paper"#;
    let sent_back = r#""$ZEIGER" play paper; bg; sleep 1"#;
    let never_in_front = r#""$ZEIGER" play paper & sleep 1"#;
    for start in [stopped_by_key, sent_back, never_in_front] {
        let home = tempdir().unwrap();
        let kill = "kill -TERM %1; kill -CONT %1";
        let wait = "while kill -0 $(cat pid) 2> /dev/null; do sleep 0.1; done";
        let script = format!("set -m; {start}; jobs -p > pid; {kill}; {wait}; echo gone");
        let mut shell = shell(home.path(), &script);
        shell.cwd(home.path());
        let mut terminal = Terminal::open(shell);
        if start != never_in_front {
            terminal.wait_for("? help").send("\x1a");
        }
        assert!(terminal.wait_for("gone").is_restored(), "{start}");
        assert!(!fs::read_to_string(home.path().join("pid")).unwrap().is_empty());
    }
}

#[test]
fn a_terminal_without_an_alternate_screen_is_left_blank_for_the_prompt() {
    let (mut terminal, _home) = start(&["play", "paper"], &[]);
    terminal.send("q").exit_code();
    let written = String::from_utf8_lossy(&terminal.written);
    terminal.emulator = vt100::Parser::default();
    terminal.emulator.process(written.replace("\x1b[?1049", "\x1b[?9999").as_bytes());
    let screen = terminal.emulator.screen();
    assert_eq!((screen.contents().trim(), screen.cursor_position()), ("", (0, 0)));
}

#[test]
fn with_no_shell_to_resume_it_the_game_carries_on() {
    for script in [r#"exec "$ZEIGER" play paper"#, r#""$ZEIGER" play paper; true"#] {
        let home = tempdir().unwrap();
        Terminal::open(shell(home.path(), script))
            .wait_for("? help")
            .send("\x1a3")
            .wait_for("5/25");
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    folder.read_dir().unwrap().map(|file| file.unwrap().path()).collect()
}

fn is_hidden(file: &Path) -> bool {
    file.file_name().unwrap().to_string_lossy().starts_with('.')
}

/// A power cut can leave anything in a file that was not synced. Those are the hidden ones.
#[test]
fn a_power_cut_loses_at_most_the_last_moves() {
    let (mut terminal, home) = start(&["play", "paper"], &[]);
    let saves = home.path().join("saves");
    terminal.send("3l3").wait_for("6/25").wait_until("the save itself", |_| {
        let has_move =
            |file: &PathBuf| fs::read_to_string(file).is_ok_and(|it| it.contains(r#"["B1",3]"#));
        files_in(&saves).iter().filter(|file| !is_hidden(file)).any(has_move)
    });
    terminal.send("l2").wait_for("7/25").signal("KILL").exit_code();
    for file in files_in(&saves).iter().filter(|file| is_hidden(file)) {
        fs::write(file, [0; 100]).unwrap();
    }
    let mut terminal = Terminal::open(command(home.path(), &["play", "paper"]));
    let screen = terminal.wait_for("? help").emulator.screen().contents();
    assert!(screen.contains("6/25") || screen.contains("7/25"), "{screen}");
}

#[test]
fn a_draft_survives_kill_9_and_quitting_leaves_only_plain_files() {
    let (mut terminal, home) = start(&["edit"], &[]);
    terminal.send("]]+").wait_for("6×7").signal("KILL").exit_code();
    let draft = home.path().join("levels/draft-1.toml");
    let mut terminal = Terminal::open(command(home.path(), &["edit", draft.to_str().unwrap()]));
    terminal.wait_for("6×7").send("+q").exit_code();
    let is_a_leftover = |file: &PathBuf| file.to_string_lossy().contains(".recent");
    assert!(!files_in(&home.path().join("levels")).iter().any(is_a_leftover));
    assert_eq!(fs::read_to_string(draft).unwrap().matches('.').count(), 49);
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
