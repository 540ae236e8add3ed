//! The table during one round. It tracks the phase, reports each step to Brian, and ends the proof
//! when he finds a fault.

use std::sync::Arc;

use super::brian::{Brian, View};
use super::caption::Caption;
use super::checklist::Checklist;
use super::phase::{Part, Phase, Repeat, Stage, Topic};
use super::place::Move;
use super::state::TableState;
use super::step::{Event, TableStep};
use super::verdict::{Fault, Rejection, Verdict};
use crate::puzzle::Cell;
use crate::puzzle::words::count;

/// The part that steps belong to until the protocol begins one of its own.
const UNANNOUNCED: Part =
    Part { id: "", stage: &Stage { order: 0, id: "", name: "" }, on_map: "", purpose: "" };

/// The table with Brian seated at it.
///
/// Methods that only move cards are not reported until the next [`Table::show`], so a protocol
/// decides what makes one step. A shuffle or a reveal is reported at once. A caption is passed as a
/// function, which is called only if someone reads the caption.
pub(crate) struct Table<'a> {
    pub(super) state: &'a mut TableState,
    pub(super) brian: &'a mut dyn Brian,
    pub(super) phase: Phase,
    /// The moves since the last step.
    pub(super) moves: Vec<Move>,
    pub(super) notes_every_move: bool,
}

impl<'a> Table<'a> {
    pub fn new(state: &'a mut TableState, brian: &'a mut dyn Brian) -> Self {
        if state.zones.mat.is_empty() && state.zones.aside.is_empty() {
            state.zones.rows.clear();
        }
        let phase = Phase { part: &UNANNOUNCED, repeat: Repeat::ONLY, cell: None, subject: None };
        let notes_every_move = brian.follows_every_card();
        Self { state, brian, phase, notes_every_move, moves: Vec::new() }
    }

    /// Says what this round is about.
    pub fn set_topic(&mut self, topic: Topic) {
        self.phase.cell = topic.cell;
        self.state.topic = Arc::new(topic);
    }

    /// Says which part of the protocol the next steps belong to.
    pub fn begin_part(&mut self, part: &'static Part, repeat: Repeat) {
        self.phase = Phase { part, repeat, subject: None, ..self.phase };
    }

    /// Says whose cards are handled in this repeat of the part.
    pub fn point_at(&mut self, cell: Cell) {
        self.phase.subject = Some(cell);
    }

    pub fn checklist(&mut self) -> &mut Checklist {
        &mut self.state.checklist
    }

    pub fn leaves_out(&self, precaution: &str) -> bool {
        self.state.departures.without == Some(precaution)
    }

    /// Whether no precaution is left out, so that the proof gives nothing away.
    pub fn is_secret(&self) -> bool {
        self.state.departures.without.is_none()
    }

    /// Adds a remark to the next step, for the x-ray alone.
    pub fn add_xray_remark(&mut self, remark: impl FnOnce() -> String) {
        self.state.remark = self.state.has_xray.then(remark);
    }

    /// Opens the proof.
    pub fn begin(&mut self) {
        let text = "She will convince [you|Brian] with cards, without showing a number.";
        self.report(Event::Begin, || Caption::key("Agnes says she can solve it", text));
    }

    /// Lets Brian see the moves that have just been made.
    pub fn show(&mut self, caption: impl Fn() -> Caption) {
        self.report(Event::Move, caption);
    }

    /// Ends a round by asking Brian which cell is next.
    pub fn ask_for_cell(&mut self, caption: impl Fn() -> Caption) {
        self.report(Event::AskForCell, caption);
    }

    pub(super) fn report(&mut self, event: Event, caption: impl Fn() -> Caption) {
        self.report_and_keep(event, |_| caption());
    }

    /// Reports a step, and returns its event so that a large one need not be copied.
    pub(super) fn report_and_keep(
        &mut self,
        event: Event,
        caption: impl Fn(&Event) -> Caption,
    ) -> Event {
        let moves = std::mem::take(&mut self.moves);
        let step = TableStep { phase: self.phase, event, moves, counts: self.state.counts() };
        self.brian.watch(&step, &View { state: self.state, caption: &|| caption(&step.event) });
        self.state.remark = None;
        self.moves = step.moves;
        self.moves.clear();
        step.event
    }

    /// Acts on the rule's judgement of a reveal. A fault ends the proof, unless Brian overlooks it.
    /// Then Agnes continues as if the cards had been right.
    pub fn require<T: Default>(&mut self, finding: Result<T, impl Fault>) -> Result<T, Rejection> {
        finding.or_else(|fault| {
            let rejection = self.reject(fault);
            if self.brian.overlooks(&rejection) { Ok(T::default()) } else { Err(rejection) }
        })
    }

    pub fn reject(&self, fault: impl Fault) -> Rejection {
        let cell = self.phase.focus().unwrap_or_default();
        Rejection { cell, stage: self.phase.stage(), reason: fault.explain(cell) }
    }

    /// Ends the proof.
    pub fn conclude(&mut self, rejection: Option<&Rejection>) -> Verdict {
        let verdict = Verdict::new(rejection, self.state.counts());
        let is_simulated = self.state.is_simulated;
        let accepted =
            |how: &str| Caption::key("Accepted", format!("Every cell has passed, {how}."));
        let caption = || match rejection {
            Some(rejection) => Caption::key("Rejected", rejection.reason.clone()),
            None if is_simulated => accepted("on reveals that were drawn by chance"),
            None => {
                let shuffles = count(verdict.shuffles(), "shuffle");
                accepted(&format!("after {shuffles} with {}", count(verdict.cards(), "card")))
            }
        };
        self.report(Event::Verdict(verdict), caption);
        verdict
    }
}
