//! Playing a puzzle.

mod celebration;
mod clock;
mod coach;
mod keys;
mod marks;
mod pad;
mod panel;
mod review;
mod selection;
mod spotlight;
mod tutorial;
mod view;
mod writing;

use std::path::Path;
use std::time::Duration;

use crate::game::{Game, Move};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Level, Number};
use crate::store::{BuiltIn, Save, Slot, SolveKind, shared_name};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, CopiedText, Go, Screen};
use crate::tui::screens::course::TechniquePage;
use crate::tui::screens::print::PrintScreen;
use crate::tui::screens::prove::{ProofPlan, Spoils};
use crate::tui::screens::settings::SettingsScreen;
use crate::tui::widgets::board::{self, Viewport};
use crate::tui::widgets::number_entry::NumberEntry;
use coach::{Coach, Request};
use keys::Action;
use review::Review;
use selection::Selection;
use tutorial::TutorialPlace;
use writing::{LastDigit, Writing};

const NO_TRIAL: &str = "No trial is open. Press t to begin one.";

pub(in crate::tui) struct Play {
    save: Save,
    /// `None` for a game that is not saved, such as the tutorial.
    slot: Option<Slot>,
    /// The puzzle's name in a link.
    shared_name: Option<String>,
    /// The game has changed since it was last saved. This stays true if saving fails.
    is_unsaved: bool,
    tutorial: Option<TutorialPlace>,
    /// After this level, the course goes on, and not the level's pack.
    is_in_the_course: bool,
    coach: Coach,
    view: Viewport,
    selection: Selection,
    entry: NumberEntry,
    last_digit: Option<LastDigit>,
    is_noting: bool,
    /// A way of writing that applies only to the next number.
    just_once: Option<Writing>,
    /// The cell and the number that were supposed in the trial just dropped.
    refuted: Option<(Cell, Number)>,
    /// The number that the player is looking for.
    spotlight: Option<Number>,
    review: Review,
    is_paused: bool,
    running_since: Option<Duration>,
    /// A message about what the last key did.
    remark: Option<String>,
    is_solved: bool,
    /// When the celebration began.
    won_at: Option<Duration>,
}

impl Play {
    /// Resumes the save in `file`, or else the puzzle's latest, if it has one.
    pub fn new(level: Level, file: Option<&Path>, context: &mut Context) -> Self {
        let (save, slot) = context.store.begin(level, file);
        context.last_played = Some(save.game.puzzle().clone());
        Self::of(save, Some(slot))
    }

    pub fn in_the_course(self) -> Self {
        Self { is_in_the_course: true, ..self }
    }

    fn of(save: Save, slot: Option<Slot>) -> Self {
        Self {
            is_solved: save.game.is_solved(),
            shared_name: slot.as_ref().map(|_| shared_name(&save.level())),
            save,
            slot,
            is_unsaved: false,
            tutorial: None,
            is_in_the_course: false,
            coach: Coach::default(),
            view: Viewport::default(),
            selection: Selection::default(),
            entry: NumberEntry::default(),
            last_digit: None,
            just_once: None,
            refuted: None,
            spotlight: None,
            review: Review::default(),
            is_noting: false,
            is_paused: false,
            running_since: None,
            remark: None,
            won_at: None,
        }
    }

    fn game(&self) -> &Game {
        &self.save.game
    }

    /// Applies `change` to the game. The remark is `done` if the game changed, or else `not_done`.
    fn change(&mut self, change: impl FnOnce(&mut Game) -> bool, done: &str, not_done: &str) {
        let has_changed = change(&mut self.save.game);
        self.is_unsaved |= has_changed;
        self.remark = Some(String::from(if has_changed { done } else { not_done }))
            .filter(|remark| !remark.is_empty());
    }

    /// Undoes or redoes. The cursor goes to what has changed, which may have been out of view.
    fn retrace(&mut self, step: fn(&mut Game) -> bool, verb: &str, done: &str) {
        let before = self.game().position().clone();
        self.change(step, "", &format!("There is nothing to {verb}."));
        let changed: Vec<Cell> = before.differences(self.game().position()).collect();
        // The cursor shows a change in one cell, but not how far a larger one went.
        match changed.len() {
            0 | 1 => {}
            2..=4 => self.remark = Some(format!("{done} in {}.", all_of(&changed))),
            many => self.remark = Some(format!("{done} in {many} cells.")),
        }
        self.save.cursor = board::nearest(self.save.cursor, changed.into_iter());
    }

    fn restart(&mut self) {
        self.change(
            |game| game.play(Move::Restart),
            "The grid is clear. Press u to bring it all back.",
            "",
        );
        // A restart begins a new attempt, with a new time, only if the last attempt was finished.
        if self.save.is_finished && !self.game().is_solved() {
            self.save.start_again();
        }
    }

    /// After anything that may have changed the grid or the cursor. A grid solved by undoing or
    /// redoing was solved before, and sets no record.
    fn after_change(&mut self, is_retracing: bool, context: &mut Context) {
        self.update_clock(true, context);
        self.note_conclusions(context);
        let was_solved = std::mem::replace(&mut self.is_solved, self.save.game.is_solved());
        if !self.is_solved {
            self.won_at = None;
        } else if !was_solved {
            if !self.save.is_finished && !is_retracing {
                let earlier = context.store.past_of(self.game().puzzle()).solves;
                self.save.finish(&earlier);
            }
            self.won_at = (self.ending() != Some(SolveKind::Shown)).then_some(context.now);
            self.save.is_finished = true;
            self.running_since = None;
            self.spotlight = None;
            self.end_selection();
        }
        if let Some(tutorial) = &mut self.tutorial {
            tutorial.follow(&self.save.game);
        }
        self.view = Viewport::of(&self.layout(context).0);
        self.store(context);
    }

    /// Records that the panel's conclusions were shown. Before the first move they do not count, so
    /// the player can still turn them off.
    fn note_conclusions(&mut self, context: &Context) {
        let is_under_way = !self.save.is_finished && self.game().history().1 > 0;
        self.save.has_seen_conclusions |= is_under_way && self.shows_conclusions(context);
    }

    fn store(&mut self, context: &mut Context) {
        if self.is_unsaved {
            self.is_unsaved =
                self.slot.as_mut().is_some_and(|slot| !context.store.save(slot, &self.save));
        }
    }

    fn prove(&self, context: &mut Context) -> Go {
        let answer = self.game().numbers().complete();
        let spoils = if self.save.is_finished { Spoils::Nothing } else { Spoils::TheGame };
        ProofPlan { answer, spoils, ..ProofPlan::new(self.save.level()) }.open(context)
    }

    /// The next board of the tutorial, or the next level.
    fn go_on(&self, context: &mut Context) -> Go {
        if let Some(tutorial) = self.tutorial {
            let ending = || {
                Go::BackWithNotice("That is the tutorial. The levels under Play start easy.".into())
            };
            return tutorial
                .next_board()
                .map_or_else(ending, |board| Go::replace(Self::tutorial(board)));
        }
        if self.is_in_the_course {
            return Go::Back;
        }
        let mut later = BuiltIn::all()
            .skip_while(|built_in| built_in.level.puzzle != *self.game().puzzle())
            .skip(1);
        later.next().map_or(Go::Back, |next| Go::replace(Self::new(next.level, None, context)))
    }
}

impl Screen for Play {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        keys::commands(self)
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        if let Some(direction) = key.pan() {
            self.view = Viewport::panned(&self.layout(context).0, direction);
            return Go::Stay;
        } else if self.ignores_drag(key, context) {
            return Go::Stay;
        }
        self.remark = None;
        self.update_clock(true, context);
        if action != Action::Digit {
            self.entry.end();
        }
        if !action.keeps_hint() {
            self.coach.dismiss();
        }
        if action != Action::Replay && action != Action::OpenCourse {
            self.end_replay();
        }
        if !action.keeps_selection() {
            self.end_selection();
        }
        let writing = self.writing();
        let was_just_once = self.just_once.take();
        let refuted = self.refuted.take();
        let number = key.item().unwrap_or(0) as Number;
        match action {
            Action::Move => self.press_on_board(key),
            Action::ExtendSelection => self.extend_selection(key),
            Action::Pick => self.pick_cursors_cell(),
            Action::SelectRay => self.select_ray(),
            Action::EndSelection => {}
            Action::Relate(relation) => self.relate(relation),
            Action::Digit => self.type_digit(writing, key.digit().unwrap_or(0), context),
            Action::Pad => self.write(writing, number, context),
            Action::RightClick => match key {
                Key::RightCell(cell) => {
                    self.end_selection();
                    self.save.cursor = cell;
                    self.just_once = Some(Writing::Note);
                }
                _ => self.write(Writing::Note, number, context),
            },
            Action::JustOnce(writing) => {
                self.just_once = Some(writing).filter(|_| was_just_once != Some(writing))
            }
            Action::NextEmpty => self
                .move_cursor(self.game().next_empty(self.save.cursor).unwrap_or(self.save.cursor)),
            Action::FillShortRays => {
                self.change(Game::fill_short_rays, "", "No empty cell has a ray that short.")
            }
            Action::StrikeRefuted => {
                refuted.into_iter().for_each(|supposed| self.strike_out(supposed))
            }
            Action::HintStep => self.step_through_hint(key),
            Action::OpenCourse => {
                let hint = self.coach.reader().map(|reader| &reader.hint);
                let hint = hint.or(self.key_step().map(|replay| &replay.drill.hint));
                return hint.and_then(|hint| hint.technique).map_or(Go::Stay, |technique| {
                    Go::open(TechniquePage::new(technique, context))
                });
            }
            Action::Replay => self.replay_key_step(key),
            Action::AskToSkip => {
                return Self::ask("This board is not solved yet. Skip it?", Action::GoOn);
            }
            Action::Spotlight => self.move_spotlight(context),
            Action::EndSpotlight => self.spotlight = None,
            Action::Notes => self.is_noting = !self.is_noting,
            Action::FillNotes => self.change(Game::fill_notes, "", "The notes are up to date."),
            Action::Erase => self.erase(),
            Action::Undo => self.retrace(Game::undo, "undo", "Undone"),
            Action::Redo => self.retrace(Game::redo, "redo", "Redone"),
            Action::Restart => self.restart(),
            Action::BeginTrial => self.begin_trial(),
            Action::KeepTrial => {
                self.change(|game| game.play(Move::KeepTrial), "The trial is kept.", NO_TRIAL)
            }
            Action::DropTrial => self.drop_trial(),
            Action::Hint => self.next_of_hint(context),
            Action::HintBack => self.coach.back(),
            Action::HintMove => self.make_hinted_move(),
            Action::Dismiss => {}
            Action::Check => self.consult_coach(Request::Check, context),
            Action::AskForSolution if self.is_solved => {}
            Action::AskForSolution => {
                let question = "Show the solution? The puzzle will then not count as solved.";
                return Self::ask(question, Action::ShowSolution);
            }
            Action::ShowSolution => self.consult_coach(Request::Solution, context),
            Action::Pause => self.is_paused = !self.is_paused,
            Action::Share => return Go::Copy(CopiedText::puzzle(&self.save.level(), context)),
            Action::ShareResult => {
                let result =
                    |solve| Go::Copy(CopiedText::result(&self.save.level(), solve, context));
                return self.first_solve().map_or(Go::Stay, result);
            }
            Action::Print => return Go::open(PrintScreen::of(self.save.level(), context)),
            Action::Settings => return Go::open(SettingsScreen::default()),
            Action::Prove => return self.prove(context),
            Action::GoOn => return self.go_on(context),
        }
        self.after_change(matches!(action, Action::Undo | Action::Redo), context);
        Go::Stay
    }
}
