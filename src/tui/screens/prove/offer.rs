//! The proof's first screen: each protocol, with what it costs on this puzzle.

use ratatui::widgets::{Block, BorderType};

use crate::proof::{Cost, Dice, Proof, Protocol, Prover};
use crate::puzzle::{Grid, Number, Puzzle};
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::job::Job;
use crate::tui::keys::{Key, UP};
use crate::tui::screen::Context;
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::{lettering, spinner};

/// What it takes to start the same proof by another protocol.
pub(super) struct Offer {
    puzzle: Puzzle,
    prover: Prover,
    numbers: Option<Grid<Number>>,
    /// As they were for the first proof, so that a seed gives the same cards as on the command line.
    dice: Dice,
    costs: Costs,
}

enum Costs {
    Unknown,
    Counting(Job<Vec<Option<Cost>>>),
    /// For each protocol. There is none for a puzzle that cannot be laid in cards.
    Known(Vec<Option<Cost>>),
}

/// The protocol that a key or a click picks.
pub(super) fn chosen_by(key: Key, current: Protocol) -> Protocol {
    match key.item() {
        Some(index) => Protocol::ALL.get(index).copied().unwrap_or(current),
        None => cycled(Protocol::ALL, current, if key == UP { -1 } else { 1 }),
    }
}

impl Offer {
    pub fn new(
        puzzle: &Puzzle,
        prover: Prover,
        numbers: Option<Grid<Number>>,
        dice: &Dice,
    ) -> Self {
        Self { puzzle: puzzle.clone(), prover, numbers, dice: dice.twin(), costs: Costs::Unknown }
    }

    pub fn proof_for(&self, protocol: Protocol) -> Result<Proof, String> {
        self.prover.proof(protocol, &self.puzzle, self.numbers.clone(), &mut self.dice.twin())
    }

    /// Starts the count, takes in its result, or gives it up if it is no longer wanted.
    pub fn count_costs(&mut self, is_wanted: bool, context: &Context) {
        match &mut self.costs {
            Costs::Unknown if is_wanted => {
                let puzzle = self.puzzle.clone();
                self.costs = Costs::Counting(context.jobs.start(move |give_up| {
                    Protocol::ALL
                        .iter()
                        .map(|&protocol| Cost::of(protocol, &puzzle, give_up))
                        .collect()
                }));
                self.count_costs(is_wanted, context);
            }
            Costs::Counting(_) if !is_wanted => self.costs = Costs::Unknown,
            Costs::Counting(job) => {
                if let Some(costs) = job.take_result() {
                    self.costs = Costs::Known(costs);
                }
            }
            _ => {}
        }
    }

    fn cost_in_words(&self, index: usize, context: &Context) -> String {
        match &self.costs {
            Costs::Known(costs) => match &costs[index] {
                Some(cost) => format!("{}.", cost.in_words()),
                None => "This puzzle cannot be laid in cards.".into(),
            },
            Costs::Counting(job) if !job.is_running() => String::new(),
            _ => format!("{} Counting its shuffles", spinner(context)),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area, chosen: Protocol, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        canvas.fill(area, theme.felt);
        let count = Protocol::ALL.len() as i32;
        let height =
            (area.height / count).min(size.rows(1) + if size == TextSize::Big { 9 } else { 7 });
        let mut panels = area.centred((area.width - 2).min(size.columns(20) + 56), height * count);
        for (index, &protocol) in Protocol::ALL.iter().enumerate() {
            let panel = panels.take_top(height);
            let is_chosen = protocol == chosen;
            let colour = if is_chosen { theme.felt_accent } else { theme.felt_muted };
            canvas.fill(panel, if is_chosen { theme.felt_edge } else { theme.felt });
            canvas.render(
                Block::bordered().border_type(BorderType::Rounded).border_style(colour),
                panel,
            );
            canvas.button(panel, Key::Item(index));

            let about = protocol.about();
            let cost = self.cost_in_words(index, context);
            let inside = panel.inset(if panel.width > 60 { 4 } else { 3 }, 1);
            let lines = |text| wrap(text, inside.width).len() as i32;
            let mut inside =
                inside.centred(inside.width, size.rows(1) + lines(about.idea) + lines(&cost));
            if is_chosen {
                canvas.put(inside.corner().moved(-2, size.rows(1) / 2), '▸', bold(colour));
            }
            lettering::paragraph(canvas, &mut inside, size, about.title, colour);
            canvas.paragraph(&mut inside, &cost, bold(theme.felt_text));
            canvas.paragraph(&mut inside, about.idea, theme.felt_muted);
        }
    }
}
