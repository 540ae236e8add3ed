//! The simulator beside the real thing: first guess which is which, then count.

use std::time::Duration;

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use crate::proof::{ProofPair, Protocol, Prover};
use crate::puzzle::{Grid, Level, Number, Puzzle};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::length;
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};
use crate::tui::screen::{Context, FRAME, Go, Heading, Screen, View};
use crate::tui::screens::examples::{small_puzzle, unsolvable};
use crate::tui::screens::prove::ProofPlan;
use crate::tui::widgets::form::{cycled, index_in_ring};
use crate::tui::widgets::histogram::Histograms;
use crate::tui::widgets::proof_pair;
use crate::tui::widgets::text_column::TextColumn;

const WHY: [(&str, &str); 3] = [
    (
        "Why Brian learns nothing",
        "He could have made these reveals himself, with dice and no solution.",
    ),
    (
        "Why Agnes cannot cheat",
        "The simulator picks what a card shows as it is turned. Real cards are laid first, and cannot change.",
    ),
    ("So a video proves nothing", "Only someone who sat at the table is convinced."),
];

enum SimulatorPage {
    Guess { guessed: Option<usize> },
    Count(Histograms),
    Why,
}

pub(in crate::tui) struct Simulator {
    protocol: Protocol,
    puzzle: Puzzle,
    solution: Grid<Number>,
    pair: ProofPair,
    at: usize,
    page: SimulatorPage,
    guesses: Guesses,
}

#[derive(Clone, Copy, Default)]
struct Guesses {
    right: usize,
    made: usize,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Guess,
    TurnSheet(isize),
    Again,
    Next,
    Unsolvable,
    SwitchProtocol,
}

impl Simulator {
    pub fn new(protocol: Protocol, context: &mut Context) -> Self {
        let (puzzle, solution) = small_puzzle(4, &mut context.dice);
        let pair = ProofPair::deal(protocol, &puzzle, &solution, &mut context.dice);
        let page = SimulatorPage::Guess { guessed: None };
        Self { protocol, puzzle, solution, pair, at: 0, page, guesses: Guesses::default() }
    }
}

impl Screen for Simulator {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let is_side = |key| matches!(key, Key::Char('1' | '2') | Key::Item(_));
        let next = Command::new(Action::Next, &[SPACE, Key::Enter], "Go on to the next page");
        let again = Command::letter(Action::Again, 'g', "Guess with two new proofs");
        let unsolvable =
            Command::letter(Action::Unsolvable, 'u', "Watch it pass on a puzzle with no solution");
        match self.page {
            SimulatorPage::Guess { guessed } => vec![
                Command::group(Action::Guess, "1 2", is_side, "Say which is real")
                    .footer_if(guessed.is_none(), "this one is real"),
                Command::new(Action::TurnSheet(1), &[RIGHT], "See the next reveals")
                    .footer("more reveals")
                    .button("reveals"),
                Command::new(Action::TurnSheet(-1), &[LEFT], "See the reveals before"),
                again
                    .footer_if(guessed.is_some(), "guess again")
                    .button_if(guessed.is_some(), "again"),
                next.footer("count them"),
                Command::new(Action::SwitchProtocol, &[Key::Tab], "Use another protocol")
                    .footer("protocol"),
                unsolvable,
            ],
            SimulatorPage::Count(_) => {
                vec![
                    next.footer("what it means").button("next"),
                    again.footer("guess again").button("again"),
                    unsolvable,
                ]
            }
            SimulatorPage::Why => vec![
                unsolvable.footer("watch it pass an unsolvable puzzle").button("watch it"),
                again.footer("guess again").button("again"),
            ],
        }
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match (action, &mut self.page) {
            (Action::Guess, SimulatorPage::Guess { guessed: guessed @ None }) => {
                let side = usize::from(matches!(key, Key::Char('2') | Key::Item(1)));
                *guessed = Some(side);
                self.guesses.made += 1;
                self.guesses.right += usize::from(side == self.pair.real);
            }
            (Action::Guess, _) => {}
            (Action::TurnSheet(by), _) => {
                self.at = index_in_ring(self.at, by, self.pair.sides[0].len())
            }
            (Action::Again, _) => {
                *self = Self { guesses: self.guesses, ..Self::new(self.protocol, context) }
            }
            (Action::SwitchProtocol, _) => {
                let protocol = cycled(Protocol::ALL, self.protocol, 1);
                *self = Self { guesses: self.guesses, ..Self::new(protocol, context) };
            }
            (Action::Next, SimulatorPage::Guess { .. }) => {
                self.page = SimulatorPage::Count(Histograms::default())
            }
            (Action::Next, _) => self.page = SimulatorPage::Why,
            (Action::Unsolvable, _) => {
                let level = Level::titled(unsolvable(), "No solution");
                return ProofPlan {
                    protocol: self.protocol,
                    prover: Prover::Simulator,
                    ..ProofPlan::new(level)
                }
                .open(context);
            }
        }
        Go::Stay
    }
}

impl View for Simulator {
    fn heading(&self, _: &Context) -> Heading {
        let sheet = &self.pair.sides[0][self.at];
        let subject = match (&self.page, sheet.cell) {
            (SimulatorPage::Guess { .. }, Some(cell)) => {
                format!("What Brian sees of cell {cell}: {}", sheet.rows[0].stage.name)
            }
            (SimulatorPage::Count(_), _) => "Where the odd pile fell".into(),
            _ => "What it shows".into(),
        };
        Heading::with_remark(
            "The simulator",
            subject,
            format!("{} of {} guessed right", self.guesses.right, self.guesses.made),
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        let lines = if context.area.is_narrow() { 4 } else { 2 + size.margin() };
        let rows = Layout::vertical([Fill(1), length(size.rows(lines))]);
        let [area, words] = context.area.layout(&rows);
        let text = match &self.page {
            SimulatorPage::Guess { guessed } => {
                proof_pair::draw(canvas, area, size, &self.pair, self.at, guessed.is_some());
                match guessed.map(|side| side == self.pair.real) {
                    None => {
                        "One is Agnes with the solution in real cards. The other has no solution and no cards, only dice. Which is real?"
                    }
                    Some(true) => {
                        "Right, but by luck. Nothing on the sheets could have told you: in the long run you will get half."
                    }
                    Some(false) => {
                        "Wrong, and no wonder. Nothing on the sheets could have told you: in the long run you will get half."
                    }
                }
            }
            SimulatorPage::Count(histograms) => {
                histograms.draw(canvas, area.inset(1, 0), size);
                "Both settle on the same flat shape. Every position is equally likely, whatever the solution is."
            }
            SimulatorPage::Why => {
                let page = match context.area.is_narrow() {
                    true => context.area.inset(1, 1),
                    false => context.area.centred(area.width - 6, size.rows(12) + 2),
                };
                return TextColumn::new(canvas, page, context).scrolling(|column| {
                    for (title, text) in WHY {
                        column.heading(title, theme.accent);
                        column.large_paragraph(text, theme.text);
                        column.gap();
                    }
                    column.paragraph(
                        "Press u to watch the simulator pass on a puzzle that has no solution.",
                        bold(theme.accent),
                    );
                });
            }
        };
        TextColumn::new(canvas, words.inset(1, 0), context).large_paragraph(text, theme.text);
    }

    fn next_change(&self, _: &Context) -> Option<Duration> {
        matches!(&self.page, SimulatorPage::Count(histograms) if !histograms.is_full())
            .then_some(FRAME)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if let SimulatorPage::Count(histograms) = &mut self.page {
            histograms.grow(self.protocol, &self.puzzle, &self.solution, context);
        }
        Go::Stay
    }
}
