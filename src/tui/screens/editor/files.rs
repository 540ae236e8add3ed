//! Saving from the editor. Until the player saves, every change goes into a draft among their
//! files, so that nothing is lost, however the editor is closed.

use std::io::ErrorKind;
use std::path::PathBuf;

use super::{Action, Editor};
use crate::store::{IfExists, Slot, cause_of, shown};
use crate::tui::host::Platform;
use crate::tui::screen::{Context, Go, Screen};

impl Editor {
    pub(super) fn keep_draft(&mut self, context: &mut Context) {
        let store = &mut context.store;
        if self.draft.is_none() {
            self.draft = self.opened_draft.take().inspect(|_| self.file = None);
        }
        let is_begun = self.draft.is_some();
        let mut draft = self.draft.take().unwrap_or_else(|| store.fresh_draft());
        let is_saved = store.save_draft(&mut draft, self.level());
        self.draft = (is_saved || is_begun).then_some(draft);
    }

    pub(super) fn ask_for_a_name(&self, context: &Context) -> Go {
        let name = self.file.as_deref().map(|path| path.to_string_lossy()).unwrap_or_default();
        let question = match context.platform {
            Platform::Terminal => {
                "Save as. A plain name goes among your files; a path goes where it says:"
            }
            Platform::Browser => {
                "Save as. A plain name goes among your files; one that ends in .toml is downloaded:"
            }
        };
        Self::prompt(question, &name, Action::SaveAs)
    }

    /// Asks first if the name is taken.
    pub(super) fn save_as(&mut self, name: &str, context: &mut Context) -> Go {
        let path = resolve(context.store.storage.typed_path(name), context.store.levels_folder());
        self.save(path, IfExists::Refuse, context)
    }

    pub(super) fn replace(&mut self, path: PathBuf, context: &mut Context) -> Go {
        self.save(path, IfExists::Replace, context)
    }

    fn save(&mut self, path: PathBuf, if_exists: IfExists, context: &mut Context) -> Go {
        let level = self.level();
        let text = match path.extension() {
            Some(extension) if extension != "toml" => {
                format!("# {}\n{}", level.name(), level.puzzle)
            }
            _ => level.to_toml(),
        };
        let storage = &context.store.storage;
        match storage.write(&path, text.as_bytes(), if_exists) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                let question = format!("{} exists already. Replace it?", shown(&path));
                Self::ask(question, Action::Replace(path))
            }
            Err(error) => {
                Go::Notify(format!("{} could not be written: {}.", shown(&path), cause_of(&error)))
            }
            Ok(()) => {
                let draft = self.draft.take();
                if let Some(draft) = draft.as_ref().and_then(Slot::path).filter(|&it| it != path) {
                    storage.remove(draft).ok();
                }
                self.opened_draft = None;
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
