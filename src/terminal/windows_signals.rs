//! Windows has neither signals nor a shell's jobs, so there is nothing to do.

use std::io;
use std::sync::mpsc::{Receiver, Sender};

use super::message::{Exit, Message};

pub(super) fn forward(_: Sender<Message>) -> io::Result<()> {
    Ok(())
}

pub(super) fn suspend(_whole_job: bool) -> io::Result<()> {
    Ok(())
}

pub(super) fn wait_for_the_foreground(_: &Receiver<Message>) -> io::Result<Option<Exit>> {
    Ok(None)
}
