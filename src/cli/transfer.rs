//! `zeiger export` and `zeiger import`.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use super::Style;
use super::outcome::{Answer, Outcome};
use super::output::write_file;
use crate::store::{self, LARGEST_PROGRESS, Progress, cause_of, is_a_progress_file, shown};
use crate::terminal::{Blocking, Disk};

/// Write all your progress to one file, for another machine or a browser
#[derive(clap::Args)]
#[command(after_help = "Example:\n  zeiger export --out progress.txt")]
pub(super) struct ExportArguments {
    /// The file to write, or - for standard output
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

/// Merge exported progress with your own. No solve is lost
#[derive(clap::Args)]
#[command(after_help = "Example:\n  zeiger import progress.txt")]
pub(super) struct ImportArguments {
    /// What `zeiger export` or the game has written, or - for standard input
    file: PathBuf,
}

pub(super) fn export(arguments: ExportArguments, style: Style, out: &mut dyn Write) -> Outcome {
    let name = shown(&arguments.out);
    let export = store::export(&Disk::find(), &|| false)
        .map_err(|cause| format!("your progress was not exported: {cause}"))?;
    if arguments.out == Path::new("-") {
        out.write_all(&export.bytes)?;
        return Ok(Answer::Yes);
    }
    write_file(&arguments.out, &export.bytes, arguments.force)?;
    writeln!(out, "{}", style.text(format!("Wrote {name}. {}", export.summary)))?;
    Ok(Answer::Yes)
}

/// Of a file that is no export, it reads only the beginning.
fn read_progress(name: &Path) -> io::Result<Vec<u8>> {
    let mut source: Box<dyn Read> = match name == Path::new("-") {
        true => Box::new(Blocking(io::stdin().lock())),
        false => Box::new(File::open(name)?),
    };
    let mut bytes = Vec::new();
    source.by_ref().take(64).read_to_end(&mut bytes)?;
    if is_a_progress_file(&bytes) {
        source.take(LARGEST_PROGRESS).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

pub(super) fn import(arguments: ImportArguments, style: Style, out: &mut dyn Write) -> Outcome {
    let name = shown(&arguments.file);
    let bytes = read_progress(&arguments.file)
        .map_err(|error| format!("{name} cannot be read: {}", cause_of(&error)))?;
    let progress = Progress::from_bytes(&bytes, || {})
        .map_err(|cause| format!("nothing was imported from {name}: {cause}"))?;
    let imported = progress.settings.clone();
    let mut store = super::store();
    let added = progress
        .add_files_to(&*store.storage, || {})
        .map_err(|cause| format!("the import did not finish: {cause}"))?
        .with_settings(&store.settings(), &imported);
    let has_settings = store.change_settings(|settings| settings.merge(&imported));
    store.take_notices().iter().for_each(|notice| style.complain(notice));
    if !has_settings {
        return Err("the games were imported, but the course, scores and settings were not"
            .to_owned()
            .into());
    }
    writeln!(out, "{}", added.sentence())?;
    Ok(Answer::Yes)
}
