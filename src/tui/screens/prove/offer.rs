//! The proof's first screen: the choice of a seat, and of a protocol.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;
use ratatui::widgets::{Block, BorderType};

use super::Prove;
use super::costs::Costs;
use super::presenter::Presenter;
use crate::proof::{Dice, Mode, Playback, Protocol, Prover};
use crate::puzzle::{Grid, Number, Puzzle};
use crate::store::Link;
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::{Area, TextSize, length};
use crate::tui::keys::Key;
use crate::tui::screen::Context;
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::lettering;

/// Makes the puzzle for another round, with its solution.
pub(crate) type NextPuzzle = fn(&mut Dice) -> (Puzzle, Grid<Number>);

/// Each seat's mode, name and promise. Their keys are 1 and 2.
const SEATS: [(Mode, &str, &str); 2] = [
    (Mode::Guided, "Guided", "Every step is explained."),
    (Mode::Judging, "Agnes may be lying", "You make every call."),
];

/// What it takes to start the same proof with another seat or protocol.
pub(super) struct Offer {
    pub puzzle: Puzzle,
    /// The puzzle's name in a link.
    pub shared_name: String,
    pub numbers: Option<Grid<Number>>,
    pub protocol: Protocol,
    pub mode: Mode,
    /// Who faces the guided seat.
    pub guided_prover: Prover,
    /// As they were for the first proof, so that a seed gives the same cards as on the command line.
    pub dice: Dice,
    /// Without it, another round uses the same puzzle.
    pub next_puzzle: Option<NextPuzzle>,
    pub costs: Costs,
}

impl Offer {
    /// The simulator has no cards to lie with.
    pub fn has_seats(&self) -> bool {
        self.guided_prover != Prover::Simulator
    }

    fn prover(&self, mode: Mode) -> Prover {
        if mode == Mode::Guided { self.guided_prover } else { Prover::Unknown }
    }

    pub fn link(&self) -> Link {
        let puzzle = self.shared_name.clone();
        Link::Prove { puzzle, protocol: self.protocol, prover: self.prover(self.mode) }
    }

    fn playback(
        &self,
        protocol: Protocol,
        mode: Mode,
        dice: &mut Dice,
    ) -> Result<Playback, String> {
        let proof = self.prover(mode).proof(protocol, &self.puzzle, self.numbers.clone(), dice)?;
        Ok(Playback::in_mode(proof, mode))
    }

    /// The protocols' buttons come first, and then the seats'.
    fn chosen_by(&self, key: Key) -> (Protocol, Mode) {
        let seat = key.digit().map(|digit| usize::from(digit) - 1);
        let seat = seat.or(key.item().and_then(|index| index.checked_sub(Protocol::ALL.len())));
        match (seat.and_then(|seat| SEATS.get(seat)), key.item()) {
            (Some(&(mode, ..)), _) => {
                (self.protocol, if self.has_seats() { mode } else { self.mode })
            }
            (None, Some(index)) => (*Protocol::ALL.get(index).unwrap_or(&self.protocol), self.mode),
            (None, None) => (cycled(Protocol::ALL, self.protocol, 1), self.mode),
        }
    }

    pub fn count_costs(&mut self, is_wanted: bool, context: &Context) {
        self.costs.count(&self.puzzle, is_wanted, context);
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let size = context.text_size();
        canvas.fill(area, canvas.theme.felt);
        let count = Protocol::ALL.len() as i32;
        let seat_rows = match (self.has_seats(), area.height) {
            (false, _) => 0,
            (true, _) if canvas.has_big_buttons && area.height < 20 => 3,
            (true, ..16) => 1,
            (true, 16..20) => 3,
            (true, _) => 4,
        };
        let most_rows = size.rows(1) + if size == TextSize::Big { 9 } else { 7 };
        let panel_rows = ((area.height - seat_rows) / count).min(most_rows);
        let width = (area.width - 2).min(size.columns(20) + 56);
        let rows = Layout::vertical([length(seat_rows), Fill(1)]);
        let [seats, mut panels] = area.centred(width, seat_rows + panel_rows * count).layout(&rows);
        if self.has_seats() {
            self.draw_seats(canvas, seats);
        }
        for (index, &protocol) in Protocol::ALL.iter().enumerate() {
            let panel = panels.take_top(panel_rows);
            self.draw_protocol(canvas, panel, (index, protocol), context);
        }
    }

    fn draw_seats(&self, canvas: &mut Canvas, area: Area) {
        let share = if area.width < 60 { 2 } else { 1 };
        let [left, _, right] = area.layout(&Layout::horizontal([Fill(1), Length(1), Fill(share)]));
        for (index, ((mode, name, promise), panel)) in
            SEATS.into_iter().zip([left, right]).enumerate()
        {
            let is_chosen = mode == self.mode;
            let key = Key::Item(Protocol::ALL.len() + index);
            let colour = draw_panel(canvas, panel, is_chosen, key);
            let mut inside = panel.inset(0, (panel.height > 2).into());
            let name = format!("{} {} {name}", if is_chosen { '▸' } else { ' ' }, index + 1);
            canvas.centred(inside.take_top(1), &name, bold(colour));
            if inside.height > 0 && width(promise) <= inside.width - 2 {
                canvas.centred(inside, promise, canvas.theme.felt_muted);
            }
        }
    }

    fn draw_protocol(
        &self,
        canvas: &mut Canvas,
        panel: Area,
        (index, protocol): (usize, Protocol),
        context: &Context,
    ) {
        let theme = canvas.theme;
        let size = context.text_size();
        let is_chosen = protocol == self.protocol;
        let colour = draw_panel(canvas, panel, is_chosen, Key::Item(index));
        let about = protocol.about();
        let cost = self.costs.in_words(index, context);
        let inside = panel.inset(if panel.width > 60 { 4 } else { 3 }, 1);
        let lines = |text: &str| wrap(text, inside.width).len() as i32;
        // In a small panel the cost comes first, since it matters most for the choice.
        let mut height = size.rows(1);
        let [cost, idea] = [&cost, about.idea].map(|text| {
            let fits = height + lines(text) <= inside.height;
            height += if fits { lines(text) } else { 0 };
            fits.then_some(text)
        });
        let mut inside = inside.centred(inside.width, height);
        if is_chosen {
            canvas.put(inside.corner().moved(-2, size.rows(1) / 2), '▸', bold(colour));
        }
        lettering::paragraph(canvas, &mut inside, size, about.title, colour);
        for (text, colour) in [(idea, theme.felt_text), (cost, theme.felt_muted)] {
            text.into_iter().for_each(|text| canvas.paragraph(&mut inside, text, colour));
        }
    }
}

/// A button, with a border if there is room. Gives the colour for its name.
fn draw_panel(canvas: &mut Canvas, area: Area, is_chosen: bool, key: Key) -> Color {
    let theme = canvas.theme;
    let colour = if is_chosen { theme.felt_accent } else { theme.felt_muted };
    canvas.fill(area, if is_chosen { theme.felt_edge } else { theme.felt });
    if area.height > 2 {
        canvas
            .render(Block::bordered().border_type(BorderType::Rounded).border_style(colour), area);
    }
    canvas.button(area, key);
    colour
}

impl Prove {
    pub(super) fn set_up(&mut self, key: Key) {
        let Some(offer) = &mut self.offer else { return };
        let (protocol, mode) = offer.chosen_by(key);
        match offer.playback(protocol, mode, &mut offer.dice.twin()) {
            Ok(mut playback) => {
                (offer.protocol, offer.mode) = (protocol, mode);
                playback.set_xray(mode == Mode::Guided && self.presenter.playback.xray().is_some());
                self.presenter = Presenter::new(playback);
            }
            Err(reason) => self.refuse(format!("{reason}.")),
        }
    }

    /// Back to the first screen, with new dice.
    pub(super) fn deal_again(&mut self, context: &mut Context) {
        let Some(offer) = &mut self.offer else { return };
        if let Some(next_puzzle) = offer.next_puzzle {
            let (puzzle, solution) = next_puzzle(&mut context.dice);
            offer.shared_name = puzzle.code();
            (offer.puzzle, offer.numbers, offer.costs) = (puzzle, Some(solution), Costs::Unknown);
        }
        offer.dice = context.dice.twin();
        match offer.playback(offer.protocol, offer.mode, &mut context.dice) {
            Ok(playback) => {
                self.presenter = Presenter::new(playback);
                (self.cursor, self.pointer) = Default::default();
                self.is_handed_over = false;
            }
            Err(reason) => self.refuse(format!("{reason}.")),
        }
    }
}
