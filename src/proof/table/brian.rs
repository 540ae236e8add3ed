//! The verifier's side of the table.

use super::caption::Caption;
use super::checklist::{Checklist, Choice};
use super::phase::Topic;
use super::pile::Pile;
use super::place::Place;
use super::scene::Picture;
use super::state::TableState;
use super::step::TableStep;
use super::verdict::Rejection;

/// Someone who watches a proof and makes the verifier's choices: the screen, the transcript or the
/// audit.
///
/// `choose` is called before each round, `watch` after every step, and `cut` between a shuffle and
/// its deal. The protocol judges the revealed cards by its rule, and asks `overlooks` about each
/// fault that it finds in them.
pub(crate) trait Brian {
    fn watch(&mut self, step: &TableStep, view: &View);

    /// Whether steps should list every move. Most watchers need only the cards taken from the
    /// stock. A large proof has hundreds of millions of other moves.
    fn follows_every_card(&self) -> bool {
        false
    }

    /// How many envelopes he moves from the front to the back. It must be fewer than there are.
    fn cut(&mut self, _envelopes: usize) -> usize {
        0
    }

    fn choose(&mut self, _checklist: &Checklist) -> Choice {
        Choice::ReadingOrder
    }

    /// Whether he lets the proof go on, though the cards of the latest step are wrong.
    fn overlooks(&mut self, _fault: &Rejection) -> bool {
        false
    }
}

/// Any function of a step can be a Brian. He never cuts, and checks the cells in reading order.
impl<F: FnMut(&TableStep)> Brian for F {
    fn watch(&mut self, step: &TableStep, _: &View) {
        self(step);
    }
}

/// A Brian who always makes one choice, and hands each step to a function.
pub(crate) struct AlwaysChoosing<W>(pub Choice, pub W);

impl<W: FnMut(&TableStep)> Brian for AlwaysChoosing<W> {
    fn watch(&mut self, step: &TableStep, _: &View) {
        (self.1)(step);
    }

    fn choose(&mut self, _: &Checklist) -> Choice {
        self.0
    }
}

/// A look at the table after a step. Each answer takes time, so it is worked out only on request.
pub(crate) struct View<'a> {
    pub(super) state: &'a TableState,
    pub(super) caption: &'a dyn Fn() -> Caption,
}

impl View<'_> {
    pub fn caption(&self) -> Caption {
        (self.caption)()
    }

    pub fn topic(&self) -> &Topic {
        &self.state.topic
    }

    pub fn picture(&self) -> Picture {
        self.state.picture()
    }

    /// The rows on the mat, from the top.
    pub fn mat(&self) -> &[Place] {
        &self.state.zones.mat
    }

    /// Whether the mat holds just a row of envelopes, which stay closed after their shuffle.
    pub fn is_mat_sealed(&self) -> bool {
        let first = self.mat().first().and_then(|&row| self.state.zones.row(row).piles.first());
        first.is_some_and(|placed| placed.seen().is_envelope())
    }

    /// The true piles of a row, but only if the x-ray has been handed over.
    pub fn see_through(&self, place: Place) -> Option<Vec<Pile>> {
        self.state.see_through(place)
    }
}
