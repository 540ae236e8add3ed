//! Reading every save and every solve, without changing a file.

use std::path::PathBuf;

use super::solves::PuzzleSolve;
use super::{
    LARGEST_SAVE, SAVES, SOLVES, Save, Storage, Unusable, cause_of, is_json, list_folder,
    read_stored,
};

pub(super) enum Found {
    Save(PathBuf, Box<Save>),
    Solve(PuzzleSolve),
}

type Parse = fn(PathBuf, &[u8]) -> Result<Found, Unusable>;

/// The saves come first. A folder that cannot be listed gives one error.
pub(super) fn scan(storage: &dyn Storage) -> impl Iterator<Item = Result<Found, Unusable>> {
    let save: Parse = |path, bytes| Ok(Found::Save(path, Box::new(Save::from_bytes(bytes)?)));
    let solve: Parse = |_, bytes| Ok(Found::Solve(PuzzleSolve::from_bytes(bytes)?));
    [(SAVES, save), (SOLVES, solve)].into_iter().flat_map(move |(folder, parse)| {
        let (files, trouble) = match list_folder(storage, folder) {
            Ok(files) => (files, None),
            Err(error) => (Vec::new(), Some(Err(Unusable::Unreadable(cause_of(&error))))),
        };
        let found = files.into_iter().filter(is_json).filter_map(move |file| {
            let bytes = read_stored(storage, &file.path, LARGEST_SAVE)?;
            Some(bytes.and_then(|bytes| parse(file.path, &bytes)))
        });
        trouble.into_iter().chain(found)
    })
}
