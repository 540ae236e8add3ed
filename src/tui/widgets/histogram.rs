//! Where the odd piles fall, in real proofs and in simulated ones, as bars that settle.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;
use ratatui::widgets::{Bar, BarChart};

use super::lettering;
use crate::proof::{Counted, Hand, Proof, Protocol, Tally};
use crate::puzzle::words::thousands;
use crate::puzzle::{Grid, Number, Puzzle};
use crate::tui::canvas::{Canvas, wrap};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::screen::Context;

#[derive(Clone, Debug, Default)]
pub(crate) struct Histograms {
    real: Tally,
    simulated: Tally,
    proofs: usize,
    /// How often it has been asked to grow.
    ticks: usize,
}

impl Histograms {
    pub fn is_full(&self) -> bool {
        self.proofs >= Tally::ENOUGH
    }

    /// Runs some more proofs of both kinds: slowly at first, while the bars still change a lot.
    pub fn grow(
        &mut self,
        protocol: Protocol,
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        context: &mut Context,
    ) {
        self.ticks += 1;
        let stage = self.ticks / 8;
        let due = (1 + stage + stage.pow(3) / 20).min(self.proofs + 25).min(Tally::ENOUGH);
        let is_late = context.share_of_a_frame();
        let dice = &mut context.dice;
        while self.proofs < due && !is_late() {
            self.real.add(Proof::new(protocol, puzzle, Hand::of(solution), dice.split()));
            self.simulated.add(Proof::simulated(protocol, puzzle, dice.split()));
            self.proofs += 1;
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area, size: TextSize) {
        let theme = canvas.theme;
        let [upper, lower] = area.layout(&Layout::vertical([length(area.height / 2); 2]));
        for (mut band, name, charts, colour) in [
            (upper, "real", &self.real, theme.entry),
            (lower, "simulated", &self.simulated, theme.accent),
        ] {
            let title = format!("{} {name} proofs", thousands(self.proofs));
            lettering::paragraph(canvas, &mut band, size, &title, colour);
            let width = band.width / charts.0.len().max(1) as i32;
            let side = i32::from(width > 12);
            let lines = |counted: &Counted| wrap(counted.title(), width - 2 * side).len() as i32;
            let name_rows = charts.0.keys().map(lines).max().unwrap_or(1);
            for (counted, counts) in &charts.0 {
                let rows = Layout::vertical([Fill(1), length(name_rows + size.margin())]);
                let [chart, mut name] = band.take_left(width).inset(side, 0).layout(&rows);
                draw_chart(canvas, chart, counts, counted.first_label(), colour);
                for line in wrap(counted.title(), name.width) {
                    canvas.centred(name.take_top(1), &line, theme.text);
                }
            }
        }
    }
}

/// If all counts were equal, the bars would reach two thirds of the height. A mark at the side
/// shows that level.
fn draw_chart(canvas: &mut Canvas, area: Area, counts: &[usize], first_label: i32, colour: Color) {
    let [side, chart] = area.layout(&Layout::horizontal([Length(1), Fill(1)]));
    // The bottom row is for the labels.
    let rows = (chart.height - 1).max(0);
    // In eighths of a row. The level is in the middle of a row, so that bars near it look only
    // slightly different.
    let even = rows * 2 / 3 * 8 + 4;
    canvas.put(at(side.x, side.y + rows - 1 - even / 8), '╶', canvas.theme.muted);
    let total = counts.iter().sum::<usize>().max(1);
    let bar = |(label, &count): (i32, &usize)| {
        let eighths = (even as f32 * (count * counts.len()) as f32 / total as f32).round();
        Bar::with_label(label.to_string(), eighths as u64).text_value("")
    };
    let pitch = chart.width / counts.len().max(1) as i32;
    let bars = BarChart::new((first_label..).zip(counts).map(bar).collect::<Vec<_>>())
        .max(8 * rows as u64)
        .bar_width((pitch - 1).max(1) as u16)
        .bar_style(colour)
        .label_style(canvas.theme.muted);
    canvas.render(bars, chart);
}
