//! A proof with a precaution left out, shown only where it leaks.

use super::Prove;
use crate::proof::{Finding, Omission};
use crate::puzzle::words::one_of;
use crate::tui::screen::Context;
use crate::tui::screens::examples::LEAKS_SHOWN;

/// "B1 is 2".
pub(super) fn entry_in_words(finding: &Finding) -> String {
    let entry = finding.entries[0];
    format!("{} is {}", entry.cell, one_of(entry.numbers))
}

impl Prove {
    /// What is left out, and what the step on show gives away, while the screen goes from leak to leak.
    pub(super) fn leak_on_show(&self) -> Option<(&'static Omission, &Finding)> {
        let proof = self.playback().proof();
        let omission = proof.protocol().omission(proof.departures().without?)?;
        self.leaks_shown
            .and(self.presenter.frame().finding.as_ref())
            .map(|finding| (omission, finding))
    }

    pub(super) fn has_shown_enough_leaks(&self) -> bool {
        self.leaks_shown >= Some(LEAKS_SHOWN)
    }

    pub(super) fn go_to_the_next_leak(&mut self, context: &Context) {
        if self.has_shown_enough_leaks() {
            return self.presenter.hurry(context);
        }
        self.presenter.jump_to_a_finding(context);
        self.leaks_shown = Some(self.leaks_shown.unwrap_or(0) + 1);
    }
}
