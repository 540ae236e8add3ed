//! What the map lights up.

use super::Prove;
use crate::proof::table::Event;
use crate::puzzle::{Cell, Grid};
use crate::tui::widgets::board::Look;
use crate::tui::widgets::proof_map::ProofMap;

impl Prove {
    /// Whether the proof has paused between two cells.
    pub(super) fn is_between_cells(&self) -> bool {
        self.presenter.frame().step.event == Event::AskForCell && !self.presenter.is_running()
    }

    /// The cell that the proof is busy with.
    pub(super) fn focus(&self) -> Option<Cell> {
        let step = &self.presenter.frame().step;
        match step.verdict() {
            Some(verdict) => verdict.rejected_at(),
            None if self.is_between_cells() => Some(self.cursor),
            None => step.phase.focus(),
        }
    }

    pub(super) fn looks(&self) -> Grid<Look> {
        let notebook = self.playback().notebook();
        let map = ProofMap {
            puzzle: self.playback().puzzle(),
            frame: self.presenter.frame(),
            xray: self.playback().xray(),
            notebook: notebook.as_ref(),
        };
        map.looks(self.focus())
    }
}
