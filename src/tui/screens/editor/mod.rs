//! The editor: for making a puzzle, or copying one from a magazine.

mod analysis;
mod files;
mod view;

use std::path::PathBuf;

use crate::generate::with_one_solution;
use crate::puzzle::words::excerpt;
use crate::puzzle::{Cell, Direction, Grid, Level, Puzzle, Size};
use crate::store::Slot;
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key, PRINT, SPACE};
use crate::tui::screen::{Context, CopiedText, Go, Screen};
use crate::tui::screens::play::Play;
use crate::tui::screens::print::PrintScreen;
use crate::tui::screens::prove::{ProofPlan, Spoils};
use crate::tui::widgets::board::{self, Viewport};
use crate::tui::widgets::number_entry::NumberEntry;
use analysis::Solvability;

enum Analysis {
    Solving(Job<Solvability>),
    AddingClues(Job<Option<Puzzle>>),
    Done(Solvability),
}

pub(in crate::tui) struct Editor {
    /// Every version so far; those after `at` have been undone.
    versions: Vec<Level>,
    at: usize,
    cursor: Cell,
    view: Viewport,
    entry: NumberEntry,
    /// The cursor's arrow has just been typed, so the next one typed is for the next cell.
    is_typing: bool,
    analysis: Analysis,
    file: Option<PathBuf>,
    /// Holds the changes that `file` lacks.
    draft: Option<Slot>,
    /// The claim on `file`, if that is itself a draft. The first change goes on with that draft.
    opened_draft: Option<Slot>,
    remark: Option<String>,
}

#[derive(Clone, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Move,
    Aim,
    Turn,
    Digit,
    Erase,
    Resize,
    Undo,
    Redo,
    MakeUnique,
    Title,
    SetTitle(String),
    Save,
    SaveAs(String),
    Replace(PathBuf),
    Share,
    Print,
    Play,
    Prove,
}

fn aim_of(key: Key) -> Option<Direction> {
    let Key::Char(letter) = key.normalised() else { return None };
    let aims = [
        ("w^", Direction::Up),
        ("d>", Direction::Right),
        ("sv", Direction::Down),
        ("a<", Direction::Left),
    ];
    aims.into_iter().find(|(letters, _)| letters.contains(letter)).map(|(_, direction)| direction)
}

/// The old cells that still fit, and new ones that point inwards.
fn resized(old: Option<&Puzzle>, size: Size) -> Puzzle {
    let old_at = |cell: Cell| old.filter(|old| old.size().contains(cell));
    let inwards = |cell: Cell| {
        if cell.column() * 2 < size.columns() { Direction::Right } else { Direction::Left }
    };
    let mut puzzle = Puzzle::new(Grid::from_fn(size, |cell| {
        old_at(cell).map_or(inwards(cell), |old| old.arrow(cell))
    }));
    size.cells()
        .for_each(|cell| puzzle.set_clue(cell, old_at(cell).and_then(|old| old.clue(cell))));
    puzzle
}

impl Editor {
    pub fn new(level: Level, file: Option<PathBuf>, context: &Context) -> Self {
        let analysis = Analysis::Solving(analysis::start(&level.puzzle, context));
        Self {
            versions: vec![level],
            at: 0,
            cursor: Cell::default(),
            view: Viewport::default(),
            entry: NumberEntry::default(),
            is_typing: false,
            analysis,
            opened_draft: file.as_ref().and_then(|file| context.store.claim_draft(file)),
            file,
            draft: None,
            remark: None,
        }
    }

    pub fn blank(file: Option<PathBuf>, context: &Context) -> Self {
        Self::new(
            Level { puzzle: resized(None, Size::clamped(5, 5)), title: None, author: None },
            file,
            context,
        )
    }

    fn level(&self) -> &Level {
        &self.versions[self.at]
    }

    fn go_to(&mut self, version: usize, context: &mut Context) {
        self.at = version;
        let size = self.level().puzzle.size();
        self.cursor = Cell::new(
            self.cursor.row().min(size.rows() - 1),
            self.cursor.column().min(size.columns() - 1),
        );
        self.analysis = Analysis::Solving(analysis::start(&self.level().puzzle, context));
        self.keep_draft(context);
    }

    /// Undoes or redoes. The cursor goes to what has changed, which may have been out of view.
    fn retrace(&mut self, version: usize, context: &mut Context) {
        let before = self.level().puzzle.clone();
        self.go_to(version, context);
        let after = &self.level().puzzle;
        let has_changed = |&cell: &Cell| {
            !before.size().contains(cell)
                || (before.arrow(cell), before.clue(cell)) != (after.arrow(cell), after.clue(cell))
        };
        self.cursor = board::nearest(self.cursor, after.cells().filter(has_changed));
    }

    fn change(&mut self, context: &mut Context, change: impl FnOnce(&mut Level)) {
        let mut level = self.level().clone();
        change(&mut level);
        if level != *self.level() {
            self.versions.truncate(self.at + 1);
            self.versions.push(level);
            self.go_to(self.at + 1, context);
        }
    }

    fn resize(&mut self, key: Key, context: &mut Context) {
        let (rows, columns) = match key {
            Key::Char('[') => (0, -1),
            Key::Char(']') => (0, 1),
            Key::Char('-') => (-1, 0),
            _ => (1, 0),
        };
        let old = self.level().puzzle.size();
        let size = Size::clamped(
            old.rows().saturating_add_signed(rows),
            old.columns().saturating_add_signed(columns),
        );
        self.change(context, |level| level.puzzle = resized(Some(&level.puzzle), size));
    }
}

impl Screen for Editor {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let resizes = |key| matches!(key, Key::Char('[' | ']' | '-' | '+' | '='));
        vec![
            Command::cursor(Action::Move, "Move the cursor"),
            Command::pan(Action::Move),
            Command::group(
                Action::Aim,
                "wasd, ^ < v >",
                |key| aim_of(key).is_some(),
                "Aim the arrow; typed in a row, each takes the next cell",
            )
            .footer("aim"),
            Command::new(Action::Turn, &[SPACE], "Turn the arrow by an eighth, for diagonals")
                .footer("turn"),
            Command::digits(Action::Digit, "0-9", "Set a clue").footer("clue"),
            Command::new(Action::Erase, &[Key::Erase, Key::Char('.')], "Take the clue away")
                .button("no clue"),
            Command::group(Action::Resize, "[ ] - +", resizes, "").footer("size"),
            Command::new(Action::Save, &[Key::Char('f'), Key::Control('s')], "Save to a file")
                .footer("save"),
            Command::new(Action::Play, &[Key::Enter], "Play it").footer("play"),
            Command::letter(Action::Undo, 'u', "Undo").footer("undo"),
            Command::new(Action::Redo, &[Key::Char('r'), Key::Control('r')], "Redo"),
            Command::letter(Action::MakeUnique, 'm', "Add the clues that leave one solution"),
            Command::letter(Action::Title, 't', "Give it a title").button("title"),
            Command::letter(Action::Resize, ']', "Add a column"),
            Command::letter(Action::Resize, '[', "Take a column away"),
            Command::letter(Action::Resize, '+', "Add a row"),
            Command::letter(Action::Resize, '-', "Take a row away"),
            Command::letter(Action::Share, 'e', "Copy the puzzle, to share it"),
            Command::letter(Action::Prove, 'p', "Prove it"),
            Command::new(Action::Print, &[PRINT], "Print it"),
        ]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        if let Some(direction) = key.pan() {
            self.view = Viewport::panned(&self.layout(context).0, direction);
            return Go::Stay;
        }
        let cursor = self.cursor;
        let size = self.level().puzzle.size();
        self.remark = None;
        self.is_typing &=
            matches!(action, Action::Aim | Action::Turn | Action::Digit | Action::Erase);
        if action != Action::Digit {
            self.entry.end();
        }
        match action {
            Action::Move if key != Key::Cell(cursor) => {
                self.cursor = board::moved(cursor, key, size)
            }
            Action::Move | Action::Turn => self.change(context, |level| {
                level.puzzle.set_arrow(cursor, level.puzzle.arrow(cursor).turned(1))
            }),
            Action::Aim => {
                let cell = size
                    .cell_at((size.index_of(cursor) + usize::from(self.is_typing)) % size.area());
                self.cursor = cell;
                self.is_typing = true;
                self.change(context, |level| {
                    level.puzzle.set_arrow(cell, aim_of(key).unwrap_or(Direction::Up))
                });
            }
            Action::Digit => {
                let (number, _) = self.entry.digit(
                    &self.versions[self.at].puzzle,
                    cursor,
                    key.digit().unwrap_or(0),
                );
                self.change(context, |level| level.puzzle.set_clue(cursor, Some(number)));
            }
            Action::Erase => self.change(context, |level| level.puzzle.set_clue(cursor, None)),
            Action::Resize => self.resize(key, context),
            Action::Undo if self.at > 0 => self.retrace(self.at - 1, context),
            Action::Redo if self.at + 1 < self.versions.len() => self.retrace(self.at + 1, context),
            Action::Undo | Action::Redo => {
                self.remark = Some("There is nothing more that way.".into())
            }
            Action::MakeUnique => {
                let puzzle = self.level().puzzle.clone();
                self.analysis = Analysis::AddingClues(
                    context.jobs.start(move |give_up| with_one_solution(&puzzle, give_up)),
                );
            }
            Action::Title => {
                let title = self.level().title.as_deref().unwrap_or_default();
                return Self::prompt("Title:", title, Action::SetTitle);
            }
            Action::SetTitle(title) => {
                self.change(context, |level| level.title = Some(excerpt(&title, Level::MAX_TITLE)));
            }
            Action::Save => return self.ask_for_a_name(context),
            Action::SaveAs(name) => return self.save_as(&name, context),
            Action::Replace(path) => return self.replace(path, context),
            Action::Share => return Go::Copy(CopiedText::puzzle(self.level(), context)),
            Action::Print => return Go::open(PrintScreen::of(self.level().clone(), context)),
            Action::Play => return Go::open(Play::new(self.level().clone(), None, context)),
            Action::Prove => {
                return ProofPlan {
                    spoils: Spoils::Nothing,
                    ..ProofPlan::new(self.level().clone())
                }
                .open(context);
            }
        }
        self.view = Viewport::of(&self.layout(context).0);
        Go::Stay
    }
}
