//! Streams that wait, even if another program has left them non-blocking.
//!
//! That mode belongs to the open terminal or pipe, which the shell and other programs share with
//! us. So we must not change it.

use std::io::{self, ErrorKind, Read, Write};
use std::thread;
use std::time::Duration;

/// macOS cannot poll a terminal, so we sleep and try again.
const PAUSE: Duration = Duration::from_millis(4);

pub(crate) struct Blocking<T>(pub T);

fn retry<T>(mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
    loop {
        match attempt() {
            Err(error) if error.kind() == ErrorKind::WouldBlock => thread::sleep(PAUSE),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

impl<T: Read> Read for Blocking<T> {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        retry(|| self.0.read(bytes))
    }
}

impl<T: Write> Write for Blocking<T> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        retry(|| self.0.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        retry(|| self.0.flush())
    }
}
