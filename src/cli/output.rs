//! Writing the files that a command is asked for.

use std::io::{self, ErrorKind};
use std::path::Path;

use crate::store::{cause_of, shown};
use crate::terminal::{write_new, write_over};

/// Replaces a file only with `force`, which is the `--force` flag.
pub(super) fn write_file(path: &Path, bytes: &[u8], force: bool) -> Result<(), String> {
    let write = if force { write_over } else { write_new };
    write(path, bytes).map_err(|error| failure_to_write(path, &error))
}

pub(super) fn failure_to_write(path: &Path, error: &io::Error) -> String {
    let name = shown(path);
    match error.kind() {
        ErrorKind::AlreadyExists => {
            format!("{name} exists already. Choose another name, or add --force to replace it")
        }
        ErrorKind::NotFound => format!("cannot write {name}: its folder does not exist"),
        _ => format!("cannot write {name}: {}", cause_of(error)),
    }
}
