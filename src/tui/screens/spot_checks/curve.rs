//! How often a cheat survives each number of checks: as measured, and as the bound predicts.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::widgets::{Bar, BarChart};

use crate::proof::{Dice, SpotChecks, Tactic};
use crate::puzzle::words::thousands;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, at};

const MOST_CHECKS: usize = 20;
const GAMES: usize = 1000;

/// The checks that are played between two frames.
const CHECKS_A_TICK: usize = 60;

#[derive(Default)]
pub(super) struct Curve {
    /// For each number of checks, the games in which the cheat passed at least that many. So the
    /// count for 0 is the number of all games.
    survivors: [usize; MOST_CHECKS + 1],
}

pub(super) fn percent(chance: f64) -> String {
    match chance * 100.0 {
        ..0.5 if chance > 0.0 => "under 1%".into(),
        percent => format!("{percent:.0}%"),
    }
}

impl Curve {
    pub fn is_full(&self) -> bool {
        self.survivors[0] >= GAMES
    }

    pub fn grow(&mut self, checks: &SpotChecks, tactic: Tactic, dice: &mut Dice) {
        let mut played = 0;
        while played < CHECKS_A_TICK && !self.is_full() {
            let passed = checks.survival(tactic, MOST_CHECKS, dice);
            self.survivors[..=passed].iter_mut().for_each(|games| *games += 1);
            played += passed + 1;
        }
    }

    fn share(&self, passed: usize) -> f64 {
        self.survivors[passed] as f64 / self.survivors[0].max(1) as f64
    }

    /// `passed` is the number of checks that Agnes has passed in the player's own game.
    pub fn draw(&self, canvas: &mut Canvas, area: Area, checks: &SpotChecks, passed: usize) {
        let theme = canvas.theme;
        let mut area = area.inset(1, 0);
        let now = passed.min(MOST_CHECKS);
        let is_narrow = area.width < 50;
        let title = match is_narrow {
            true => "Does a cheat survive r checks?",
            false => "The chance that a cheat survives r random checks",
        };
        canvas.paragraph(&mut area, title, bold(theme.text));
        let bound = format!(
            "● at most (1 − 1/{})^r, for r = {now}: {}",
            checks.arrows.len(),
            percent(checks.bound(now))
        );
        canvas.paragraph(&mut area, &bound, theme.bad);
        let measured = format!(
            "█ {}in {} games, for r = {now}: {}",
            if is_narrow { "" } else { "measured " },
            thousands(self.survivors[0]),
            percent(self.share(now))
        );
        canvas.paragraph(&mut area, &measured, theme.entry);

        let [_, chart, axis] = area.layout(&Layout::vertical([Length(1), Fill(1), Length(1)]));
        let [scale, area] = chart.layout(&Layout::horizontal([Length(5), Fill(1)]));
        for (row, mark) in [(0, "100%"), (scale.height / 2, " 50%"), (scale.height, "   r")] {
            canvas.text(scale.corner().moved(0, row), mark, theme.muted);
        }
        // Each bar needs a gap for its dot, so a narrow chart shows fewer.
        let last = MOST_CHECKS.min((area.width / 2 - 1).max(0) as usize);
        let pitch = (area.width / (last as i32 + 1)).max(1);
        let eighths = |chance: f64| (chance * f64::from(area.height * 8)).round() as i32;
        let bar_width = (pitch - 1).max(1);
        let bar = |r: usize| {
            let colour = if r == now { theme.accent } else { theme.entry };
            Bar::new(eighths(self.share(r)) as u64).text_value("").style(colour)
        };
        let bars = BarChart::new((0..=last).map(bar).collect::<Vec<_>>())
            .max(8 * area.height as u64)
            .bar_width(bar_width as u16)
            .bar_gap((pitch - bar_width) as u16);
        canvas.render(bars, area);
        for r in 0..=last {
            let place = Area::new(at(area.x + r as i32 * pitch, area.y), bar_width, area.height);
            let row = (eighths(checks.bound(r)) - 1).max(0) / 8;
            // The dot is in the gap beside its bar, so that it does not hide the bar.
            canvas.put(at(place.right(), place.bottom() - 1 - row), '●', theme.bad);
            if pitch > 2 || r % 5 == 0 {
                canvas.text(
                    at(place.x, axis.y),
                    &r.to_string(),
                    if r == now { theme.accent } else { theme.muted },
                );
            }
        }
    }
}
