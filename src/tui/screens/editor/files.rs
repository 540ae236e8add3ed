//! Saving from the editor. Until the player saves, every change goes into a draft among their
//! files, so that no way of leaving loses it.

use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::{Action, Editor};
use crate::store::{DRAFT, cause_of, file_name, shown, typed_path, write_new, write_over};
use crate::tui::screen::{Context, Go, Screen};

impl Editor {
    pub(super) fn keep_draft(&mut self, context: &mut Context) {
        let folder = context.store.levels_folder();
        let is_draft = |path: &PathBuf| {
            path.parent() == folder.as_deref() && file_name(path).starts_with(DRAFT)
        };
        if self.file.as_ref().is_some_and(is_draft) && self.draft.is_none() {
            self.draft = self.file.take();
        }
        let fresh = || {
            (1..)
                .map_while(|number| Some(folder.as_ref()?.join(format!("{DRAFT}{number}.toml"))))
                .find(|path| !path.exists())
        };
        let draft = self.draft.clone().or_else(fresh);
        if context.store.write(draft.as_deref(), self.level().to_toml().as_bytes()) {
            self.draft = draft;
        }
    }

    pub(super) fn ask_for_a_name(&self) -> Go {
        let name = self.file.as_deref().map(|path| path.to_string_lossy()).unwrap_or_default();
        let question = "Save as. A plain name goes among your files; a path goes where it says:";
        Self::prompt(question, &name, Action::SaveAs)
    }

    /// Asks first if the name is taken.
    pub(super) fn save_as(&mut self, name: &str, context: &mut Context) -> Go {
        let path = resolve(typed_path(name), context.store.levels_folder());
        self.save(path, write_new, context)
    }

    pub(super) fn replace(&mut self, path: PathBuf, context: &mut Context) -> Go {
        self.save(path, write_over, context)
    }

    fn save(
        &mut self,
        path: PathBuf,
        write: fn(&Path, &[u8]) -> io::Result<()>,
        context: &mut Context,
    ) -> Go {
        let level = self.level();
        let text = match path.extension() {
            Some(extension) if extension != "toml" => {
                format!("# {}\n{}", level.name(), level.puzzle)
            }
            _ => level.to_toml(),
        };
        if path.parent() == context.store.levels_folder().as_deref() {
            // If this fails, so does the write, and that says why.
            path.parent().map(std::fs::create_dir_all);
        }
        // Or a late write would bring the draft back.
        context.store.finish_writing();
        match write(&path, text.as_bytes()) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                let question = format!("{} exists already. Replace it?", shown(&path));
                Self::ask(question, Action::Replace(path))
            }
            Err(error) => {
                Go::Tell(format!("{} could not be written: {}.", shown(&path), cause_of(&error)))
            }
            Ok(()) => {
                self.draft.take().filter(|draft| *draft != path).map(std::fs::remove_file);
                self.remark = Some(format!("Saved as {}.", shown(&path)));
                self.file = Some(path);
                Go::Stay
            }
        }
    }
}

fn resolve(path: PathBuf, folder: Option<PathBuf>) -> PathBuf {
    match folder.filter(|_| path.components().count() == 1 && path.extension().is_none()) {
        Some(folder) => folder.join(path.with_added_extension("toml")),
        None => path,
    }
}
