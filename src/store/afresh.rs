//! Starting afresh.

use super::{SAVES, SOLVES, Settings, Store, cause_of, file_name, is_json, list_folder};

impl Settings {
    /// Only the preferences stay.
    pub fn forget_progress(&mut self) {
        let Self { solved_cases, catch_the_cheat, unknown_agnes, lessons, course, .. } =
            Self::default();
        *self =
            Self { solved_cases, catch_the_cheat, unknown_agnes, lessons, course, ..self.clone() };
    }
}

impl Store {
    /// Deletes every save and every solve. The error is a sentence for the player.
    pub fn delete_all_games(&mut self) -> Result<(), String> {
        let list = |folder| {
            let files = list_folder(&*self.storage, folder);
            files.map_err(|error| format!("Your games could not be read: {}.", cause_of(&error)))
        };
        let (saves, solves) = (list(SAVES)?, list(SOLVES)?);
        // An open game would write its save again, and its solves with it.
        if saves.iter().any(|save| self.claim(&save.path).is_none()) {
            return Err("A game is open in another window. Close it, and try again.".into());
        }
        for file in saves.into_iter().chain(solves).filter(is_json) {
            let _slot = self.claim(&file.path);
            self.storage.remove(&file.path).map_err(|error| {
                format!("{} could not be deleted: {}.", file_name(&file.path), cause_of(&error))
            })?;
        }
        Ok(())
    }
}
