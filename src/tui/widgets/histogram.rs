//! Where the odd pile falls, in real proofs and in simulated ones, as bars that settle.

use super::lettering::headline;
use crate::old_proof::{Dice, Event, Hand, Proof, Rules, Stage, Step, position_shown};
use crate::puzzle::words::thousands;
use crate::puzzle::{Grid, Number, Puzzle};
use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, at};

const STAGES: [Stage; 4] = [Stage::Copy, Stage::SetSize, Stage::Sum, Stage::Compare];
const ENOUGH: usize = 2000;

/// By stage, how often each position came up.
type Counts = [Vec<usize>; 4];

#[derive(Clone, Debug, Default)]
pub(crate) struct Histograms {
    real: Counts,
    simulated: Counts,
    proofs: usize,
    /// How often it has been fed.
    meals: usize,
}

impl Histograms {
    pub fn is_full(&self) -> bool {
        self.proofs >= ENOUGH
    }

    /// Runs some more proofs of both kinds: slowly at first, while the bars still jump about.
    pub fn feed(&mut self, puzzle: &Puzzle, solution: &Grid<Number>, dice: &mut Dice) {
        self.meals += 1;
        let due =
            (1 + (self.meals / 8).pow(3) / 20 + self.meals / 8).min(self.proofs + 25).min(ENOUGH);
        for _ in self.proofs..due {
            count(
                &mut self.real,
                Proof::new(puzzle, Hand::of(solution), dice.split(), Rules::default()),
            );
            count(&mut self.simulated, Proof::simulated(puzzle, dice.split()));
        }
        self.proofs = due;
    }

    pub fn draw(&self, canvas: &mut Canvas, mut area: Area, grand: bool) {
        let theme = canvas.theme;
        let height = area.height / 2;
        for (name, counts, colour) in
            [("real", &self.real, theme.entry), ("simulated", &self.simulated, theme.accent)]
        {
            let mut band = area.take_top(height);
            headline(
                canvas,
                &mut band,
                grand,
                &format!("{} {name} proofs", thousands(self.proofs)),
                colour,
            );
            let width = band.width / 4;
            for (stage, counts) in STAGES.into_iter().zip(counts) {
                let mut chart = band.take_left(width).inset(1, 0);
                canvas.centred(chart.take_bottom(1 + i32::from(grand)), stage.name(), theme.text);
                bars(canvas, chart, counts, colour);
            }
        }
    }
}

fn count(counts: &mut Counts, mut proof: Proof) {
    proof.run(&mut |Step { stage, lap, event, .. }: Step| {
        let (Event::Reveal { rows, .. }, Some(chart)) =
            (event, STAGES.iter().position(|&s| s == stage))
        else {
            return;
        };
        // The laps of a sum differ in width, so one stands for them all.
        if let Some(position) =
            position_shown(stage, &rows).filter(|_| stage != Stage::Sum || lap.0 == lap.1)
        {
            counts[chart].resize(rows[0].len(), 0);
            counts[chart][position] += 1;
        }
    });
}

/// An even share is two thirds of the height, and is marked at the side.
fn bars(canvas: &mut Canvas, mut area: Area, counts: &[usize], colour: ratatui::style::Color) {
    const EIGHTHS: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
    let (axis, total) = (area.take_bottom(1), counts.iter().sum::<usize>().max(1));
    let pitch = (area.width - 1) / counts.len().max(1) as i32;
    // Mid-row, so that bars near the even share differ by a sliver and not by a step.
    let even = area.height * 2 / 3 * 8 + 4;
    canvas.put(at(area.x, area.bottom() - 1 - even / 8), '╶', canvas.theme.muted);
    for (position, &count) in (0..).zip(counts) {
        let height = (even as f32 * (count * counts.len()) as f32 / total as f32).round() as i32;
        let left = area.x + 1 + position * pitch;
        for row in (0..area.height).take_while(|row| row * 8 < height) {
            let bar = Area::new(at(left, area.bottom() - 1 - row), (pitch - 1).max(1), 1);
            match height - row * 8 {
                8.. if canvas.theme.can_paint() => canvas.fill(bar, colour),
                part => canvas.pattern(bar, EIGHTHS[part.min(8) as usize - 1], colour),
            }
        }
        canvas.centred(
            Area::new(at(left, axis.y), pitch - 1, 1),
            &position.to_string(),
            canvas.theme.muted,
        );
    }
}
