//! "Prove it": the player sits in Brian's chair.
//!
//! A proof is either guided, or judged by the player against an Agnes who may be lying. The games
//! with a single arrow use this screen too, through a [`Series`].

mod calls;
mod costs;
mod debrief;
mod ending;
mod keys;
mod leaks;
mod looks;
mod moves;
mod notes;
mod offer;
mod plan;
mod presenter;
mod prompt;
mod series;
mod task;
mod tempo;
mod verdict;
mod view;
mod words;
mod xray;

pub(crate) use plan::ProofPlan;
pub(in crate::tui) use series::Series;
pub(crate) use xray::Spoils;

use crate::proof::table::Seat;
use crate::proof::{Mode, Playback, Position, Proof};
use crate::puzzle::Cell;
use crate::tui::keys::{Command, DOWN, Key, LEFT, UP};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::widgets::board;
use ending::Ending;
use keys::Action;
use offer::Offer;
use presenter::Presenter;
use task::Task;

/// An answer to the player's last key, shown until the next.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Remark {
    Praise(&'static str),
    Correction(&'static str),
    Refusal(String),
}

pub(in crate::tui) struct Prove {
    title: String,
    presenter: Presenter,
    seat: Seat,
    /// The choices on the first screen.
    offer: Option<Offer>,
    series: Option<Box<dyn Series>>,
    /// The step in which Agnes misdeals, if she does.
    misdeal: Option<Position>,
    /// The cell that Brian is about to choose.
    cursor: Cell,
    /// The column of revealed cards that he points at.
    pointer: Option<usize>,
    /// The player has left the rest of the calls to the rule.
    is_handed_over: bool,
    /// The player goes on with ↓, as many presenters' clickers do. So ↓ must not move the cursor.
    has_a_clicker: bool,
    remark: Option<Remark>,
    /// It is there while the verdict is on show.
    ending: Option<Ending>,
    /// What the last screen adds that Brian could not know.
    aside: Option<&'static str>,
    spoils: Spoils,
    /// The store knows that the x-ray has shown the answer.
    is_answer_noted: bool,
    /// How many so far, if Space goes from one leak to the next.
    leaks_shown: Option<usize>,
}

impl Prove {
    pub fn new(title: &str, proof: Proof, mode: Mode) -> Self {
        Self::presenting(title, Presenter::new(Playback::in_mode(proof, mode)))
    }

    fn presenting(title: &str, presenter: Presenter) -> Self {
        Self {
            title: title.into(),
            presenter,
            seat: Seat::Brian,
            offer: None,
            series: None,
            misdeal: None,
            cursor: Cell::default(),
            pointer: None,
            is_handed_over: false,
            has_a_clicker: false,
            remark: None,
            ending: None,
            aside: None,
            spoils: Spoils::Nothing,
            is_answer_noted: false,
            leaks_shown: None,
        }
    }

    /// The player has laid the cards, and the computer's Brian checks them at his own pace.
    pub fn as_agnes(title: &str, proof: Proof, context: &Context) -> Self {
        let mut screen = Self { seat: Seat::Agnes, ..Self::new(title, proof, Mode::Guided) };
        screen.presenter.pace.change_speed(1);
        screen.presenter.pace.is_playing = true;
        screen.presenter.stop_here(context);
        screen
    }

    fn playback(&self) -> &Playback {
        &self.presenter.playback
    }

    fn refuse(&mut self, reason: impl Into<String>) {
        self.remark = Some(Remark::Refusal(reason.into()));
    }

    /// A key ends the running animation before it acts. Gives whether that is all it should do.
    fn interrupt(&mut self, action: Action, context: &Context) -> bool {
        let presenter = &mut self.presenter;
        let was_busy = presenter.pace.is_playing || presenter.is_hurrying();
        let was_running = presenter.is_running();
        let was_moving = !presenter.is_at_rest(context);
        match (presenter.playback.mode(), action) {
            // The cards must not move on before a rejection, nor behind a question.
            (Mode::Judging | Mode::OneArrow, Action::Reject | Action::Pause | Action::XRay)
            | (_, Action::Leave) => return false,
            (Mode::OneArrow, Action::Next) if was_running => {
                presenter.skip_to_what_matters(context);
                return true;
            }
            // Other keys must not hide a step in which she could cheat.
            (Mode::OneArrow, _) if was_running && action != Action::Verdict => return false,
            _ => presenter.finish(context),
        }
        presenter.pace.is_playing &= matches!(
            action,
            Action::Faster | Action::Slower | Action::XRay | Action::SpoilWithXRay
        );
        if was_running {
            self.follow();
        }
        match (self.playback().mode(), action) {
            (Mode::Guided, Action::Next | Action::Autoplay) => was_busy,
            // A call is final, so it is never made on cards that the player has not yet seen.
            (Mode::Judging | Mode::OneArrow, Action::Accept | Action::Next) => was_moving,
            _ => false,
        }
    }

    fn carry_out(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Next if self.leak_on_show().is_some() => self.go_to_the_next_leak(context),
            Action::Next => self.go_on(context),
            Action::Choose if key == Key::Cell(self.cursor) => self.go_on(context),
            Action::Choose if key != LEFT || self.cursor.column() > 0 || self.is_judging() => {
                self.cursor = board::moved(self.cursor, key, self.playback().puzzle().size());
            }
            Action::Choose | Action::Back => self.step_back(false),
            Action::Start => self.step_back(true),
            Action::SetUp => self.set_up(key),
            Action::Cut => {
                self.cut(key.digit().map(usize::from).or(key.item()).unwrap_or(0), context)
            }
            Action::Accept => self.accept(context),
            Action::Reject => self.reject(context),
            Action::Point => self.point(key, context),
            Action::InFull => self.show_in_full(context),
            Action::Together => self.do_the_rest_together(context),
            Action::FinishPart => self.skip_the_part(context),
            Action::FinishCell => self.skip_until(Playback::is_at_end_of_round, context),
            Action::Autoplay => {
                self.presenter.pace.is_playing = self.task() != Task::Leave;
                self.go_on(context);
            }
            Action::Pause if self.presenter.is_running() => self.presenter.stop_here(context),
            Action::Pause => self.go_on(context),
            Action::Faster => self.presenter.pace.change_speed(1),
            Action::Slower => self.presenter.pace.change_speed(-1),
            Action::Verdict => self.hand_over(context),
            Action::XRay => return self.toggle_xray(context),
            Action::SpoilWithXRay => return self.spoil_with_xray(context),
            Action::Explain => return Go::Explain(self.playback().proof().protocol()),
            Action::SeeAgain => self.replay_the_moment(context),
            Action::PlayAgain => return self.play_again(context),
            Action::Leave => {
                return Self::ask("Leave this proof? You cannot come back to it.", Action::Abandon);
            }
            Action::Abandon => return Go::Back,
        }
        Go::Stay
    }
}

impl Screen for Prove {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        keys::commands(self)
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        self.remark = None;
        if matches!(action, Action::Next | Action::Back | Action::Choose) {
            self.has_a_clicker = action != Action::Choose && matches!(key, UP | DOWN);
        }
        let position = self.playback().position();
        let go = match self.interrupt(action, context) {
            true => Go::Stay,
            false => self.carry_out(action, key, context),
        };
        if self.playback().position() != position {
            self.follow();
            self.pointer = self.pointer.filter(|_| self.playback().is_over());
        }
        self.notice_the_end(context);
        go
    }
}
