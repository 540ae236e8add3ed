//! "Prove it": the player sits in Brian's chair.

mod keys;
mod pace;
mod plan;
mod sidebar;
mod verdict;
mod view;

pub(in crate::tui) use pace::Pace;
pub(crate) use plan::ProofPlan;

use crate::old_proof::{Choice, Event, Notebook, Playback, Proof, Seat, Stage};
use crate::puzzle::Cell;
use crate::puzzle::words::one_of;
use crate::tui::keys::{Command, Key, LEFT};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::widgets::board;
use keys::Action;

/// Cells checked between two frames on the way to the verdict.
const HURRY: usize = 80;

/// What Brian has to do for the proof to go on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Task {
    Watch,
    ChooseCell,
    Cut { envelopes: usize },
    TurnOver,
    Call,
    Leave,
}

pub(in crate::tui) struct Prove {
    title: String,
    playback: Playback,
    pace: Pace,
    /// The cell that Brian is about to choose.
    cursor: Cell,
    is_hurrying: bool,
    /// The player's calls: how many were right, and how many there were.
    calls: (usize, usize),
    /// A correction or a refusal, shown until the next step.
    remark: Option<String>,
    /// What the verdict screen adds that Brian could not know.
    aside: Option<&'static str>,
    spoils: bool,
    seat: Seat,
    /// Kept only when a shuffle is left out.
    notebook: Option<Notebook>,
}

impl Prove {
    pub fn new(title: &str, proof: Proof) -> Self {
        Self {
            title: title.into(),
            seat: Seat::Brian,
            notebook: proof.rules().without.map(|stage| Notebook::new(proof.puzzle(), stage)),
            playback: Playback::new(proof),
            pace: Pace::default(),
            cursor: Cell::default(),
            is_hurrying: false,
            calls: (0, 0),
            remark: None,
            aside: None,
            spoils: false,
        }
    }

    /// The player has laid the cards, and the computer's Brian checks them at his own pace.
    pub fn as_agnes(title: &str, proof: Proof) -> Self {
        let mut screen = Self { seat: Seat::Agnes, ..Self::new(title, proof) };
        screen.pace.change_speed(2);
        screen.pace.is_playing = true;
        screen
    }

    fn task(&self) -> Task {
        let frame = self.playback.frame();
        match frame.step.event {
            Event::Verdict(_) => Task::Leave,
            _ if self.playback.is_in_the_past() || self.seat != Seat::Brian => Task::Watch,
            Event::Ready => Task::ChooseCell,
            Event::Seal(_) => Task::Cut { envelopes: frame.scene.mat[0].piles.len() },
            // The last scramble of set size is the one shuffle that no reveal follows.
            _ if frame.step.stage == Stage::SetSize && frame.step.lap.0 == frame.step.lap.1 => {
                Task::Watch
            }
            Event::Deal { .. } | Event::SkipShuffle(_) => Task::TurnOver,
            Event::Reveal { .. } if frame.step.stage == Stage::Compare => Task::Call,
            Event::ShowClue { .. } => Task::Call,
            _ => Task::Watch,
        }
    }

    fn forward(&mut self, choice: Choice) -> bool {
        let choice =
            if self.task() == Task::ChooseCell { Choice::Cell(self.cursor) } else { choice };
        let is_new = !self.playback.is_in_the_past();
        let has_moved = self.playback.forward(choice);
        if let Some(notebook) = self.notebook.as_mut().filter(|_| is_new && has_moved) {
            let entry = notebook.see(&self.playback.frame().step);
            self.remark = entry.map(|(cell, numbers)| {
                format!("Brian writes in his notebook: {cell} is {}.", one_of(numbers))
            });
        }
        self.arrive();
        has_moved
    }

    /// After any jump in the proof.
    fn arrive(&mut self) {
        match self.playback.frame().step.event {
            Event::Ready => self.cursor = self.playback.next_cell(None).unwrap_or_default(),
            Event::Verdict(_) => (self.pace.is_playing, self.is_hurrying) = (false, false),
            _ => {}
        }
    }

    fn step(&mut self, choice: Choice, context: &Context) {
        if self.task() == Task::ChooseCell && self.playback.has_passed(self.cursor) {
            self.remark = Some(format!("{} has passed already. Choose another cell.", self.cursor));
        } else if self.forward(choice) {
            self.pace.animate(&self.playback.frame().step.event, context.now, context);
        }
    }

    /// Steps on without animation, at least once, until `is_there`.
    fn skip_until(&mut self, is_there: fn(&Self) -> bool) {
        while self.forward(Choice::Default) && !is_there(self) {}
    }

    fn is_between_cells(&self) -> bool {
        self.playback.frame().step.event == Event::Ready
    }

    fn is_between_subprotocols(&self) -> bool {
        let frame = self.playback.frame();
        match frame.step.stage {
            Stage::Setup | Stage::Recycle => self.is_between_cells(),
            _ => {
                self.task() == Task::Call
                    || frame.scene.mat.is_empty() && frame.step.lap.0 == frame.step.lap.1
            }
        }
    }

    /// The player's call is scored. What happens next is up to the cards.
    fn call(&mut self, accepts: bool, context: &Context) {
        let step = &self.playback.frame().step;
        let can_call = matches!(step.event, Event::Reveal { .. } | Event::ShowClue { .. })
            && step.stage != Stage::Recycle;
        if !can_call || self.seat != Seat::Brian || self.playback.is_in_the_past() {
            self.remark = Some("There is nothing to call just now.".into());
            return;
        }
        self.step(Choice::Default, context);
        let is_in_order = !matches!(self.playback.frame().step.event, Event::Verdict(_));
        self.calls = (self.calls.0 + usize::from(accepts == is_in_order), self.calls.1 + 1);
        self.remark = Some(String::from(match (accepts, is_in_order) {
            (true, true) => "✓ Right: those cards were in order.",
            (false, false) => "✓ Well caught!",
            (false, true) => {
                "✗ Not so: those cards were in order, and the proof goes on. ← shows them again."
            }
            (true, false) => "✗ Not so: the cards decide, and they were wrong. ← shows them again.",
        }));
    }

    fn hurry(&mut self) {
        self.playback
            .hurry(HURRY, |step| _ = self.notebook.as_mut().map(|notebook| notebook.see(step)));
        self.arrive();
    }

    fn toggle_xray(&mut self) -> Go {
        let is_on = self.playback.xray().is_some();
        if !self.playback.can_xray() {
            return Go::Tell("There is nothing to see through: the simulator has no cards.".into());
        } else if !is_on && self.spoils {
            return Self::ask(
                "The x-ray shows Agnes's numbers, which will spoil this puzzle for you. Turn it on?",
                Action::SpoilWithXRay,
            );
        }
        self.playback.set_xray(!is_on);
        Go::Stay
    }
}

impl Screen for Prove {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        keys::commands(self)
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        self.pace.settle(context.now);
        (self.remark, self.is_hurrying) = (None, false);
        let was_playing = self.pace.is_playing;
        self.pace.is_playing &= matches!(action, Action::Faster | Action::Slower | Action::XRay);
        match action {
            Action::Next if was_playing => {}
            Action::Next => self.step(Choice::Default, context),
            Action::Choose if key == Key::Cell(self.cursor) => self.step(Choice::Default, context),
            Action::Choose if key != LEFT || self.cursor.column() > 0 => {
                self.cursor = board::moved(self.cursor, key, self.playback.puzzle().size());
            }
            Action::Choose | Action::Back => {
                self.playback.back();
                self.arrive();
            }
            Action::Cut => {
                match (self.task(), key.digit().map_or(key, |digit| Key::Item(digit.into()))) {
                    (Task::Cut { .. }, Key::Item(cut)) => self.step(Choice::Cut(cut), context),
                    _ => self.remark = Some("There are no envelopes to cut just now.".into()),
                }
            }
            Action::Accept | Action::Reject => self.call(action == Action::Accept, context),
            Action::FinishSubprotocol => self.skip_until(Self::is_between_subprotocols),
            Action::FinishCell => self.skip_until(Self::is_between_cells),
            Action::Autoplay if was_playing => {}
            Action::Autoplay => {
                self.pace.is_playing = self.task() != Task::Leave;
                self.step(Choice::Default, context);
            }
            Action::Faster => self.pace.change_speed(1),
            Action::Slower => self.pace.change_speed(-1),
            Action::Verdict => {
                self.is_hurrying = true;
                self.hurry();
            }
            Action::Start => self.playback.rewind(),
            Action::XRay => return self.toggle_xray(),
            Action::SpoilWithXRay => {
                context.has_peeked = true;
                self.spoils = false;
                return self.toggle_xray();
            }
        }
        Go::Stay
    }
}
