//! Finding what the player has done with one puzzle.

use std::path::{Path, PathBuf};

use super::names::{hash, hash_in_name};
use super::solves::{PuzzleSolve, add_new};
use super::{
    LARGEST_SAVE, Records, SOLVES, Save, Solve, SolveKind, Store, Unusable, is_json, read_stored,
};
use crate::puzzle::Puzzle;

/// So many saves are looked at for a game to continue, to keep the start quick.
const MOST_LOOKED_AT: usize = 30;

/// The files in `saves` and `solves`. A screen that asks about many puzzles lists them only once.
#[derive(Default)]
pub(crate) struct FileIndex {
    /// In the order of play.
    saves: Vec<NamedFile>,
    solves: Vec<NamedFile>,
}

struct NamedFile {
    path: PathBuf,
    hash: Option<u64>,
}

fn named(paths: impl IntoIterator<Item = PathBuf>) -> Vec<NamedFile> {
    paths.into_iter().map(|path| NamedFile { hash: hash_in_name(&path), path }).collect()
}

fn paths_for(files: &[NamedFile], puzzle: &Puzzle) -> impl Iterator<Item = PathBuf> {
    let hash = Some(hash(puzzle));
    files.iter().filter(move |file| file.hash == hash).map(|file| file.path.clone())
}

/// What is stored of one puzzle.
#[derive(Default)]
pub(crate) struct Past {
    /// The one to resume comes first.
    pub saves: Vec<(PathBuf, Save)>,
    /// From the saves, and from files of their own.
    pub solves: Vec<Solve>,
    /// Those that have files of their own.
    pub(super) recorded: Vec<Solve>,
}

impl Past {
    pub fn records(&self) -> Records {
        let of_saves = self.saves.iter().map(|(_, save)| save.records);
        let all = self.solves.iter().map(Solve::records).chain(of_saves);
        all.fold(Records::default(), Records::merged)
    }

    pub fn has(&self, kind: SolveKind) -> bool {
        self.solves.iter().any(|solve| solve.kind == kind)
    }
}

impl Store {
    /// A damaged file is set aside.
    fn load_as<T>(&mut self, path: &Path, parse: fn(&[u8]) -> Result<T, Unusable>) -> Option<T> {
        let bytes = read_stored(&*self.storage, path, LARGEST_SAVE)?;
        bytes.and_then(|bytes| parse(&bytes)).inspect_err(|why| _ = self.set_aside(path, why)).ok()
    }

    pub fn load(&mut self, path: &Path) -> Option<Save> {
        self.load_as(path, Save::from_bytes)
    }

    pub fn index(&mut self) -> FileIndex {
        let solves = self.list(SOLVES).into_iter().filter(is_json).map(|file| file.path);
        FileIndex { solves: named(solves), saves: named(self.all_saves()) }
    }

    pub fn past_of(&mut self, puzzle: &Puzzle) -> Past {
        let index = self.index();
        self.past_in(&index, puzzle)
    }

    pub fn past_in(&mut self, index: &FileIndex, puzzle: &Puzzle) -> Past {
        let files = paths_for(&index.solves, puzzle);
        let loaded = files.filter_map(|path| self.load_as(&path, PuzzleSolve::from_bytes));
        let recorded: Vec<Solve> =
            loaded.filter(|file| file.puzzle == *puzzle).map(|file| file.solve).collect();
        let saves = self.saves_in(&index.saves, puzzle);
        let mut solves = Vec::new();
        add_new(&mut solves, saves.iter().flat_map(|(_, save)| &save.solves).chain(&recorded));
        Past { saves, solves, recorded }
    }

    /// In the order of play. But a save comes last if another has gone on from it, as one that was
    /// copied from another machine may have.
    fn saves_in(&mut self, files: &[NamedFile], puzzle: &Puzzle) -> Vec<(PathBuf, Save)> {
        let loaded = paths_for(files, puzzle).filter_map(|path| Some((self.load(&path)?, path)));
        let saves: Vec<(Save, PathBuf)> =
            loaded.filter(|(save, _)| save.game.puzzle() == puzzle).collect();
        let is_overtaken =
            |save: &Save| saves.iter().any(|(other, _)| other.covers(save) && !save.covers(other));
        let mut sorted: Vec<_> =
            saves.iter().map(|(save, path)| (path.clone(), save.clone())).collect();
        sorted.sort_by_key(|(_, save)| is_overtaken(save));
        sorted
    }

    /// The game to continue.
    pub fn latest_unfinished(&mut self) -> Option<(PathBuf, Save)> {
        let files = named(self.all_saves());
        let is_under_way = |save: &Save| !save.is_finished && !save.game.history().0.is_empty();
        files.iter().take(MOST_LOOKED_AT).find_map(|file| {
            let save = self.load(&file.path).filter(is_under_way)?;
            let to_resume = self.saves_in(&files, save.game.puzzle()).into_iter().next();
            Some(to_resume.unwrap_or((file.path.clone(), save))).filter(|it| is_under_way(&it.1))
        })
    }
}
