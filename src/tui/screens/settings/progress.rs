//! Exporting the player's progress, importing it, and starting afresh.

use std::path::PathBuf;
use std::sync::Arc;

use crate::solve::GiveUp;
use crate::store::{
    self, Added, IfExists, LARGEST_PROGRESS, Progress, Settings, Storage, cause_of, shown,
};
use crate::tui::host::Platform;
use crate::tui::screen::{Context, Go};
use crate::tui::screens::wait::Wait;

const USUAL_NAME: &str = "zeiger-progress.txt";

/// Enter answers yes to an ordinary question. That is too easy to do by mistake here.
const WORD_TO_START_AFRESH: &str = "delete";

pub(super) fn ask_to_export(context: &Context) -> Go {
    match context.platform {
        Platform::Browser => export(USUAL_NAME.into(), IfExists::Replace, context),
        Platform::Terminal => Go::prompt("Export all your progress to:", USUAL_NAME, export_to),
    }
}

/// Asks first if the name is taken.
fn export_to(name: String, context: &mut Context) -> Go {
    let storage = &context.store.storage;
    let path = storage.typed_path(&name);
    if !storage.exists(&path).unwrap_or(false) {
        return export(path, IfExists::Refuse, context);
    }
    Go::Ask {
        question: format!("{} exists already. Replace it?", shown(&path)),
        on_yes: Box::new(|_, _, context| export(path, IfExists::Replace, context)),
    }
}

fn export(path: PathBuf, if_exists: IfExists, context: &Context) -> Go {
    let storage = Arc::clone(&context.store.storage);
    let work = move |give_up: GiveUp| store::export(&*storage, give_up);
    Go::open(Wait::new(context, "Gathering your progress", work, move |export, context| {
        let written = export.and_then(|export| {
            let outcome = context.store.storage.write(&path, &export.bytes, if_exists);
            let failure =
                |error| format!("{} cannot be written ({})", shown(&path), cause_of(&error));
            outcome.map(|()| export.summary).map_err(failure)
        });
        let verb = if context.platform == Platform::Browser { "Downloaded" } else { "Wrote" };
        Go::BackWithNotice(match written {
            Ok(summary) => format!(
                "{verb} {}. {summary}\nOn the other device, import it under Settings.",
                shown(&path)
            ),
            Err(cause) => format!("Your progress was not exported: {cause}."),
        })
    }))
}

pub(super) fn ask_to_import(context: &Context) -> Go {
    if context.platform == Platform::Browser {
        return Go::PickFile;
    }
    Go::prompt("Import progress from this file:", USUAL_NAME, |name, context| {
        let path = context.store.storage.typed_path(&name);
        import(context, move |storage| {
            let bytes = storage.read(&path, LARGEST_PROGRESS);
            bytes.map_err(|error| format!("{} cannot be read ({})", shown(&path), cause_of(&error)))
        })
    })
}

/// For a file that was picked, or dropped on the game.
pub(in crate::tui) fn offer_to_import(name: &str, bytes: Vec<u8>) -> Go {
    Go::Ask {
        question: format!("Merge the progress in {name} with your own?"),
        on_yes: Box::new(|_, _, context| import(context, |_| Ok(bytes))),
    }
}

fn import(
    context: &Context,
    read: impl FnOnce(&dyn Storage) -> Result<Vec<u8>, String> + Send + 'static,
) -> Go {
    let storage = Arc::clone(&context.store.storage);
    let work = move |give_up: GiveUp| {
        read(&*storage).and_then(|bytes| Progress::from_bytes(&bytes, || _ = give_up()))
    };
    Go::open(Wait::new(context, "Reading the file", work, |progress, context| match progress {
        Ok(progress) => Go::replace(merging(progress, context)),
        Err(cause) => Go::BackWithNotice(format!("Nothing was imported: {cause}.")),
    }))
}

/// It cannot be cancelled: the games would then be here, but not the course and the settings.
fn merging(progress: Progress, context: &Context) -> Wait<Result<Added, String>> {
    let storage = Arc::clone(&context.store.storage);
    let imported = progress.settings.clone();
    let work = move |give_up: GiveUp| progress.add_files_to(&*storage, || _ = give_up());
    let finish = move |added: Result<Added, String>, context: &mut Context| {
        Go::BackWithNotice(match added {
            Ok(added) => {
                let added = added.with_settings(&context.settings, &imported);
                context.change_settings(|settings| settings.merge(&imported));
                added.sentence()
            }
            Err(cause) => format!("The import did not finish: {cause}."),
        })
    };
    Wait::new(context, "Importing your progress", work, finish).without_cancelling()
}

pub(super) fn ask_to_start_afresh() -> Go {
    let question = format!(
        "This deletes all your games, times and streaks, and your progress in the course and the \
         lessons. Your own levels and settings stay. To go ahead, type \"{WORD_TO_START_AFRESH}\":"
    );
    Go::prompt(&question, "", |reply, _| {
        if !reply.trim().eq_ignore_ascii_case(WORD_TO_START_AFRESH) {
            return Go::Notify("Nothing was deleted.".into());
        }
        // A game that is open behind the settings must close first, or it would save itself again.
        Go::FromHome(Box::new(|context| {
            Go::Notify(context.store.delete_all_games().map_or_else(std::convert::identity, |()| {
                context.change_settings(Settings::forget_progress);
                "Your progress is deleted. You start afresh.".into()
            }))
        }))
    })
}
