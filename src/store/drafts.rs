//! The editor's drafts, which lie among the player's own levels.

use std::path::Path;

use super::names::random_part;
use super::{LEVELS, Slot, Store, file_name};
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
        let path = |ending: String| self.path(&format!("{LEVELS}/{PREFIX}{ending}.toml"));
        let claims = (1..).map_while(|number: u32| path(number.to_string())).filter_map(|path| {
            let slot = self.claim(&path)?;
            Some(self.storage.exists(&path).map(|exists| (!exists).then_some(slot)))
        });
        // If the storage cannot tell whether a name is free, a random one is safe.
        let numbered = claims.map_while(Result::ok).flatten().next();
        numbered.or_else(|| self.claim(&path(random_part())?)).unwrap_or_default()
    }

    /// Gives false, and leaves a notice, if it could not be saved.
    pub fn save_draft(&mut self, draft: &mut Slot, level: &Level) -> bool {
        self.write_slot(draft, level.to_toml().as_bytes(), |store| store.fresh_draft())
    }
}
