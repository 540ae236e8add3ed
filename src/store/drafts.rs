//! The editor's drafts, which lie among the player's own levels.

use std::path::Path;

use super::{Slot, Store, file_name};
use crate::puzzle::Level;

const PREFIX: &str = "draft-";

pub(crate) fn is_named_as_a_draft(path: &Path) -> bool {
    file_name(path).starts_with(PREFIX)
}

impl Store {
    /// `None` if the file is no draft, or another editor is writing it.
    pub fn claim_draft(&self, path: &Path) -> Option<Slot> {
        let is_ours = path.parent() == self.levels_folder().as_deref();
        (is_ours && is_named_as_a_draft(path)).then(|| self.claim(path))?
    }

    pub fn fresh_draft(&self) -> Slot {
        let name = |number| self.path(&format!("levels/{PREFIX}{number}.toml"));
        self.claim_fresh((1..).map_while(name))
    }

    /// Gives false, and leaves a notice, if it could not be saved.
    pub fn save_draft(&mut self, draft: &mut Slot, level: &Level) -> bool {
        self.write_slot(draft, level.to_toml().as_bytes(), |store| store.fresh_draft())
    }
}
