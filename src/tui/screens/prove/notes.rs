//! The notes below the map.

use super::Prove;
use crate::proof::table::Event;
use crate::puzzle::words::count;
use crate::tui::canvas::{Canvas, Ink, bold, wrap};
use crate::tui::geometry::Area;
use crate::tui::screen::Context;

impl Prove {
    /// From the bottom up, and as far as there is room.
    pub(super) fn draw_notes(&self, canvas: &mut Canvas, mut area: Area, context: &Context) {
        let theme = canvas.theme;
        let step = &self.presenter.frame().step;
        let proof = self.playback().proof();
        let is_over = self.playback().is_over();
        // Until the verdict, a count could tell a judge something that the cards have not.
        let may_count = !self.is_judging() || is_over;
        let mut note = |text: &str, ink: Ink, gap: i32| {
            let rows = wrap(text, area.width).len() as i32;
            if rows <= area.height {
                canvas.paragraph(&mut area.take_bottom(rows), text, ink);
                area.take_bottom(gap);
            }
        };
        if let Some(seed) = context.seed {
            let warning = format!("Seed {seed}: whoever knows it can undo the shuffles.");
            note(&warning, theme.muted.into(), 0);
        }
        if let Some(series) = &self.series {
            let signs = Vec::from_iter(series.signs().iter().map(|sign| format!("• {sign}")));
            let list = signs.join("\n");
            let room = area.take_bottom(wrap(&list, area.width).len() as i32);
            return canvas.scrolling(room, |canvas, mut room| {
                canvas.paragraph(&mut room, &list, theme.text)
            });
        }
        let score = context.settings.unknown_agnes;
        if self.is_judging() && is_over && score.rounds > 0 {
            let record =
                format!("Score: {} of {}", score.right, count(score.rounds as usize, "proof"));
            note(&record, bold(theme.text), 0);
        }
        let made = self.playback().calls().count();
        if may_count && made > 0 {
            let right = self.playback().calls().filter(|(_, call)| call.is_right()).count();
            note(&format!("{right} of {} right", count(made, "call")), bold(theme.text), 0);
        }
        // The simulator shuffles nothing, and has no cards to count.
        if may_count && proof.hand().is_some() && step.event != Event::Begin {
            let shuffles = count(step.counts.shuffles, "shuffle").replace(' ', "\u{a0}");
            let cards = count(step.counts.cards(), "card").replace(' ', "\u{a0}");
            note(&format!("{shuffles}, {cards}"), theme.muted.into(), 1);
        }
        if step.event != Event::Begin && !is_over {
            let cards = if theme.can_paint() { '▮' } else { '▒' };
            let key = format!("{cards} means hidden cards. {}", proof.protocol().about().key);
            note(&key, theme.muted.into(), 0);
        }
    }
}
