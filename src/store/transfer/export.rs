//! Gathering all progress.

use std::collections::HashMap;

use super::format::Progress;
use super::levels::OwnLevel;
use crate::puzzle::words::{all_of, count};
use crate::solve::GiveUp;
use crate::store::names::hash;
use crate::store::scan::{Found, scan};
use crate::store::solves::add_new;
use crate::store::{Solve, Storage, Unusable, cause_of, read_settings};

pub(crate) struct Export {
    pub bytes: Vec<u8>,
    /// What it holds and what is left out, in a sentence or two.
    pub summary: String,
}

/// It fails if a file cannot be read just now, since an export that lacks it would look complete.
/// The error is worded to follow a colon.
pub(crate) fn export(storage: &dyn Storage, give_up: GiveUp) -> Result<Export, String> {
    let unreadable = |cause: String| format!("some of it could not be read ({cause}). Try again");
    let mut progress = Progress::default();
    let mut left_out = 0;
    let mut leave_out = |why| match why {
        Unusable::Unreadable(cause) => Err(unreadable(cause)),
        Unusable::Damaged(_) | Unusable::Newer => {
            left_out += 1;
            Ok(())
        }
    };
    match read_settings(storage) {
        Ok(settings) => progress.settings = settings,
        Err(why) => leave_out(why)?,
    }

    let mut solves: HashMap<u64, Vec<Solve>> = HashMap::new();
    for found in scan(storage).take_while(|_| !give_up()) {
        match found {
            Ok(Found::Save(_, save)) => {
                add_new(solves.entry(hash(save.game.puzzle())).or_default(), &save.solves);
                progress.saves.push(*save);
            }
            Ok(Found::Solve(file)) => {
                let known = solves.entry(hash(&file.puzzle)).or_default();
                if !add_new(known, [&file.solve]).is_empty() {
                    progress.solves.push(file);
                }
            }
            Err(why) => leave_out(why)?,
        }
    }
    let levels = OwnLevel::read_all(storage).map_err(|error| unreadable(cause_of(&error)))?;
    left_out += levels.iter().filter(|level| level.is_none()).count();
    progress.levels = levels.into_iter().flatten().collect();

    let parts = [
        count(progress.saves.len(), "game"),
        count(solves.values().flatten().filter(|solve| solve.counts()).count(), "solve"),
        count(progress.levels.len(), "level") + " of your own",
    ];
    let mut summary =
        format!("It has {}, with your course, lessons, scores and settings.", all_of(parts));
    if left_out > 0 {
        summary += &format!(" Left out, as damaged or too new: {}.", count(left_out, "file"));
    }
    Ok(Export { bytes: progress.to_bytes(), summary })
}
