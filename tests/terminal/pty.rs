//! The real binary in a pseudo-terminal, with an emulator to read its screen.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only a test that is going to fail waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

pub const UP: &str = "\x1b[A";
pub const DOWN: &str = "\x1b[B";
pub const RIGHT: &str = "\x1b[C";
pub const LEFT: &str = "\x1b[D";
pub const END: &str = "\x1b[F";

pub struct Terminal {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    child: Box<dyn Child + Send + Sync>,
    pub emulator: vt100::Parser,
    /// Every byte that the program has written.
    pub written: Vec<u8>,
    /// Whether it answers that question by itself, as real terminals do.
    pub tells_what_it_is: bool,
}

fn side(length: u16) -> std::num::NonZeroU16 {
    length.try_into().unwrap()
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

pub fn command(home: &Path, arguments: &[&str]) -> CommandBuilder {
    let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_zeiger"));
    command.args(arguments);
    command.cwd(env!("CARGO_MANIFEST_DIR"));
    command.env_clear();
    command.env("TERM", "xterm-256color");
    command.env("ZEIGER_HOME", home);
    command
}

/// A shell that runs `script`, in which `$ZEIGER` is the binary.
pub fn shell(home: &Path, script: &str) -> CommandBuilder {
    let mut shell = command(home, &[]);
    *shell.get_argv_mut() = ["/bin/sh", "-c", script].map(Into::into).into();
    shell.env("ZEIGER", env!("CARGO_BIN_EXE_zeiger"));
    shell
}

impl Terminal {
    pub fn open(command: CommandBuilder) -> Self {
        Self::open_reporting(size(80, 24), command)
    }

    /// It is 80×24, whatever size it tells the program.
    pub fn open_reporting(size: PtySize, command: CommandBuilder) -> Self {
        Self::open_reading_after(Duration::ZERO, size, command)
    }

    /// It reads nothing at first, so that the program's output backs up.
    pub fn open_late(size: PtySize, command: CommandBuilder) -> Self {
        Self::open_reading_after(Duration::from_millis(500), size, command)
    }

    fn open_reading_after(delay: Duration, size: PtySize, command: CommandBuilder) -> Self {
        let pair = native_pty_system().openpty(size).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        thread::spawn(move || {
            thread::sleep(delay);
            let mut bytes = [0; 1 << 14];
            while let Ok(length @ 1..) = reader.read(&mut bytes) {
                sender.send(bytes[..length].to_vec()).ok();
            }
        });
        let (keyboard, emulator) =
            (pair.master.take_writer().unwrap(), vt100::Parser::new(side(24), side(80), 0));
        Self {
            master: pair.master,
            keyboard,
            output,
            child,
            emulator,
            written: Vec::new(),
            tells_what_it_is: true,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// As a terminal does: between marks only if the program has asked for them.
    pub fn paste(&mut self, text: &str) -> &mut Self {
        match self.emulator.screen().bracketed_paste() {
            true => self.send(&format!("\x1b[200~{text}\x1b[201~")),
            false => self.send(text),
        }
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.emulator.screen_mut().set_size(side(rows), side(columns));
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn process(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -{name} {}", self.process());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self
    }

    /// Takes in output for up to this long. False if none came.
    pub fn listen(&mut self, time: Duration) -> bool {
        let Ok(bytes) = self.output.recv_timeout(time) else { return false };
        self.emulator.process(&bytes);
        if self.tells_what_it_is && bytes.windows(3).any(|window| window == b"\x1b[c") {
            self.keyboard.write_all(b"\x1b[?62c").ok();
        }
        self.written.extend(bytes);
        true
    }

    #[track_caller]
    pub fn wait_until(
        &mut self,
        what: &str,
        mut holds: impl FnMut(&mut Self) -> bool,
    ) -> &mut Self {
        let start = Instant::now();
        while !holds(self) {
            assert!(
                start.elapsed() < PATIENCE,
                "waited for {what}:\n{}",
                self.emulator.screen().contents()
            );
            self.listen(Duration::from_millis(10));
        }
        self
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(text, |terminal| terminal.emulator.screen().contents().contains(text))
    }

    /// Cooked input, the main screen, a cursor, and no mouse reports or paste marks.
    pub fn is_restored(&mut self) -> bool {
        let screen = self.emulator.screen();
        let modes = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        modes.contains("ICANON")
            && !screen.alternate_screen()
            && !screen.hide_cursor()
            && !screen.bracketed_paste()
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }

    pub fn has_ended(&mut self) -> bool {
        self.child.try_wait().unwrap().is_some()
    }

    pub fn exit_code(&mut self) -> u32 {
        self.wait_until("the end", Self::has_ended);
        // The output closes with the program, so this returns as soon as all of it is in.
        while self.listen(PATIENCE) {}
        self.child.wait().unwrap().exit_code()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal("KILL").child.wait().ok();
        }
    }
}
