//! "Prove it": the player sits in Brian's chair.

mod keys;
mod leaks;
mod looks;
mod offer;
mod plan;
mod presenter;
mod prompt;
mod verdict;
mod view;

pub(crate) use plan::ProofPlan;

use crate::proof::table::{Choice, Event, Importance, Seat, Status};
use crate::proof::{Playback, Proof};
use crate::puzzle::Cell;
use crate::puzzle::words::count;
use crate::tui::keys::{Command, Key, LEFT};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::widgets::board;
use keys::Action;
use offer::Offer;
use presenter::Presenter;

/// What Brian has to do for the proof to go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Task {
    Watch,
    ChooseProtocol,
    ChooseCell,
    Cut { envelopes: usize },
    Call,
    Leave,
}

/// An answer to the player's last key, shown until the next.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Remark {
    Praise(&'static str),
    Correction(&'static str),
    Refusal(String),
}

#[derive(Clone, Copy, Debug, Default)]
struct Calls {
    right: usize,
    made: usize,
}

pub(in crate::tui) struct Prove {
    title: String,
    presenter: Presenter,
    seat: Seat,
    /// The choice of protocols on the first screen.
    offer: Option<Offer>,
    /// The cell that Brian is about to choose.
    cursor: Cell,
    calls: Calls,
    remark: Option<Remark>,
    /// What the verdict screen adds that Brian could not know.
    aside: Option<&'static str>,
    /// Whether the x-ray would show the player a solution that they have not found.
    spoils: bool,
    /// How many so far, if Space goes from one leak to the next.
    leaks_shown: Option<usize>,
}

impl Prove {
    pub fn new(title: &str, proof: Proof) -> Self {
        Self {
            title: title.into(),
            presenter: Presenter::new(proof),
            seat: Seat::Brian,
            offer: None,
            cursor: Cell::default(),
            calls: Calls::default(),
            remark: None,
            aside: None,
            spoils: false,
            leaks_shown: None,
        }
    }

    /// The player has laid the cards, and the computer's Brian checks them at his own pace.
    pub fn as_agnes(title: &str, proof: Proof, context: &Context) -> Self {
        let mut screen = Self { seat: Seat::Agnes, ..Self::new(title, proof) };
        screen.presenter.pace.change_speed(1);
        screen.presenter.pace.is_playing = true;
        screen.presenter.stop_here(context);
        screen
    }

    fn playback(&self) -> &Playback {
        &self.presenter.playback
    }

    /// For the step on show, once any run has ended.
    fn task(&self) -> Task {
        let frame = self.presenter.frame();
        match frame.step.event {
            Event::Verdict(_) => Task::Leave,
            _ if self.playback().is_in_the_past() || self.seat != Seat::Brian => Task::Watch,
            _ if self.presenter.is_running() => Task::Watch,
            Event::Begin if self.offer.is_some() => Task::ChooseProtocol,
            Event::AskForCell if self.presenter.usual_choice != Choice::Together => {
                Task::ChooseCell
            }
            Event::Shuffle { envelopes, .. } => Task::Cut { envelopes },
            Event::Reveal(_) if self.playback().shows_a_fault() => Task::Call,
            Event::Reveal(_) if frame.caption.weight >= Importance::Summary => Task::Call,
            _ => Task::Watch,
        }
    }

    /// Puts the cursor on the cell that is next, after any move in the proof.
    fn follow(&mut self) {
        let choice = self.playback().recorded_choice().unwrap_or(self.presenter.usual_choice);
        let next = self.presenter.frame().picture.scene.checklist.next(choice);
        self.cursor = next.unwrap_or(self.cursor);
    }

    fn refuse(&mut self, reason: impl Into<String>) {
        self.remark = Some(Remark::Refusal(reason.into()));
    }

    fn go_on(&mut self, context: &Context) {
        if self.task() != Task::ChooseCell {
            return self.presenter.go_on(self.presenter.usual_choice, context);
        }
        let cell = self.cursor;
        match self.presenter.frame().picture.scene.checklist.status(cell) {
            Status::Waiting => self.presenter.go_on(Choice::Cell(cell), context),
            Status::ByEye => self.refuse(format!("{cell} needs no cards. Choose another cell.")),
            _ => self.refuse(format!("{cell} has passed already. Choose another cell.")),
        }
    }

    /// Steps on without animation, at least once, until `is_there`.
    fn skip_until(&mut self, is_there: fn(&Playback) -> bool, context: &Context) {
        let mut choice = match self.task() {
            Task::ChooseCell => Choice::Cell(self.cursor),
            _ => self.presenter.usual_choice,
        };
        let playback = &mut self.presenter.playback;
        while playback.forward(choice) && !is_there(playback) && !playback.shows_a_fault() {
            choice = self.presenter.usual_choice;
        }
        self.presenter.stop_here(context);
    }

    fn cut(&mut self, cut: usize, context: &Context) {
        let Task::Cut { envelopes } = self.task() else {
            return self.refuse("There are no envelopes to cut just now.");
        };
        if self.presenter.playback.cut(cut) {
            self.go_on(context);
        } else {
            let all = count(envelopes, "envelope");
            self.refuse(format!("You cannot cut {cut} of {all}. The most is {}.", envelopes - 1));
        }
    }

    /// The player's call is scored. What happens next is up to the cards.
    fn call(&mut self, accepts: bool, context: &Context) {
        let has_cards_to_judge = self.presenter.frame().step.reveal_to_judge().is_some();
        if !has_cards_to_judge || self.seat != Seat::Brian || self.playback().is_in_the_past() {
            return self.refuse("There is nothing to call just now.");
        }
        let is_in_order = !self.playback().shows_a_fault();
        self.calls.made += 1;
        self.calls.right += usize::from(accepts == is_in_order);
        self.remark = Some(match (accepts, is_in_order) {
            (true, true) => Remark::Praise("Right: those cards were in order."),
            (false, false) => Remark::Praise("Well caught!"),
            (false, true) => {
                Remark::Correction("Not so: those cards were in order. ← shows them again.")
            }
            (true, false) => Remark::Correction(
                "Not so: the cards decide, and they were wrong. ← shows them again.",
            ),
        });
        self.presenter.go_on_to_a_choice(context);
    }

    fn show_in_full(&mut self, context: &Context) {
        if self.presenter.frame().step.event == Event::AskForCell {
            self.go_on(context);
        }
        if self.remark.is_none() && !self.playback().is_over() {
            self.presenter.repeat_in_full(context);
        }
    }

    fn do_the_rest_together(&mut self, context: &Context) {
        if !self.playback().proof().protocol().about().can_batch {
            self.refuse("This protocol checks one cell at a time.");
        } else if !self.playback().is_over() {
            self.presenter.go_to_the_finale(context);
        }
    }

    fn toggle_xray(&mut self) -> Go {
        let is_on = self.playback().xray().is_some();
        if self.playback().proof().hand().is_none() {
            return Go::Notify(
                "There is nothing to see through: the simulator has no cards.".into(),
            );
        } else if !is_on && self.spoils {
            let question = "The x-ray shows Agnes's numbers, which will spoil this puzzle for you. Turn it on?";
            return Self::ask(question, Action::SpoilWithXRay);
        }
        self.presenter.playback.set_xray(!is_on);
        Go::Stay
    }

    fn switch_protocol(&mut self, key: Key) {
        let current = self.playback().proof().protocol();
        let Some(offer) = &self.offer else { return };
        match offer.proof_for(offer::chosen_by(key, current)) {
            Ok(proof) => {
                let has_xray = self.playback().xray().is_some();
                self.presenter = Presenter::new(proof);
                self.presenter.playback.set_xray(has_xray);
            }
            Err(reason) => self.refuse(format!("{reason}.")),
        }
    }
}

impl Screen for Prove {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        keys::commands(self)
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let was_busy = self.presenter.pace.is_playing || self.presenter.is_hurrying();
        let was_running = self.presenter.is_running();
        self.presenter.finish(context);
        if was_running {
            self.follow();
        }
        self.remark = None;
        self.presenter.pace.is_playing &= matches!(
            action,
            Action::Faster | Action::Slower | Action::XRay | Action::SpoilWithXRay
        );
        match action {
            Action::Next | Action::Autoplay if was_busy => {}
            Action::Next if self.leak_on_show().is_some() => self.go_to_the_next_leak(context),
            Action::Next => self.go_on(context),
            Action::Choose if key == Key::Cell(self.cursor) => self.go_on(context),
            Action::Choose if key != LEFT || self.cursor.column() > 0 => {
                self.cursor = board::moved(self.cursor, key, self.playback().puzzle().size());
                return Go::Stay;
            }
            Action::Choose | Action::Back => _ = self.presenter.playback.back(),
            Action::SwitchProtocol => self.switch_protocol(key),
            Action::Cut => {
                self.cut(key.digit().map(usize::from).or(key.item()).unwrap_or(0), context)
            }
            Action::Accept | Action::Reject => self.call(action == Action::Accept, context),
            Action::InFull => self.show_in_full(context),
            Action::Together => self.do_the_rest_together(context),
            Action::FinishPart => self.skip_until(ends_a_part, context),
            Action::FinishCell => self.skip_until(Playback::is_at_end_of_round, context),
            Action::Autoplay => {
                self.presenter.pace.is_playing = self.task() != Task::Leave;
                self.go_on(context);
            }
            Action::Faster | Action::Slower => {
                self.presenter.pace.change_speed(if action == Action::Faster { 1 } else { -1 });
                return Go::Stay;
            }
            Action::Verdict => self.presenter.hurry(context),
            Action::Start => self.presenter.playback.rewind(),
            Action::XRay => return self.toggle_xray(),
            Action::SpoilWithXRay => {
                context.has_peeked = true;
                self.spoils = false;
                return self.toggle_xray();
            }
        }
        if !matches!(self.remark, Some(Remark::Refusal(_))) {
            self.follow();
        }
        Go::Stay
    }
}

/// The setup counts as one part.
fn ends_a_part(playback: &Playback) -> bool {
    match playback.frame().step.phase.cell {
        Some(_) => playback.is_at_end_of_part(),
        None => playback.is_at_end_of_round(),
    }
}
