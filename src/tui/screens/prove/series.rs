//! Checks of single arrows, one after another.

use super::Prove;
use super::presenter::Presenter;
use crate::proof::table::Choice;
use crate::proof::{DealtCheck, Outcome};
use crate::tui::screen::{Context, Go, Heading};

/// A game that is played on the proof screen, one arrow in each round.
pub(in crate::tui) trait Series {
    fn heading(&self, context: &Context) -> Heading;

    /// What fair play looks like, for each way in which she may cheat.
    fn signs(&self) -> Vec<&'static str>;

    /// Called once, when a round has ended.
    fn record(&mut self, outcome: Outcome, context: &mut Context);

    /// The last line of the last screen.
    fn what_next(&self) -> String;

    fn next_round(&self, context: &mut Context) -> Go;
}

impl Prove {
    pub fn one_arrow(check: DealtCheck, series: Box<dyn Series>, context: &Context) -> Self {
        let mut presenter = Presenter::new(check.playback);
        presenter.signs = series.signs();
        presenter.go_on(Choice::Cell(check.arrow), context);
        Self { misdeal: check.misdeal, series: Some(series), ..Self::presenting("", presenter) }
    }
}
