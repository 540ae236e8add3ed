//! The simulator beside the real thing: first guess which is which, then count.

use std::time::Duration;

use crate::old_proof::{Dice, Hand, Proof, Prover, Rules, Sheet};
use crate::puzzle::{Grid, Level, Number, Puzzle};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};
use crate::tui::screen::{Context, FRAME, Go, Heading, Screen, View};
use crate::tui::screens::examples::small_puzzle;
use crate::tui::screens::prove::ProofPlan;
use crate::tui::widgets::column::Column;
use crate::tui::widgets::form::going_round;
use crate::tui::widgets::histogram::Histograms;
use crate::tui::widgets::lettering::headline;
use crate::tui::widgets::sheet::{self, Marking};

/// A1 sees two different numbers only if B1 and C1 differ, but B1 must be 1 and so must C1.
const UNSOLVABLE: &str = "→2 →. ↓1\n↓. ↑. ←.\n→. ↑. ←.";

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

/// A real proof and a simulated one of the same puzzle, in an order left to chance.
pub(in crate::tui) struct Pair {
    /// A sheet for each subprotocol of each cell: a whole cell's would leave only tiny cards.
    pub sides: [Vec<Sheet>; 2],
    pub real: usize,
}

impl Pair {
    pub fn deal(puzzle: &Puzzle, solution: &Grid<Number>, dice: &mut Dice) -> Self {
        let proofs = [
            Proof::new(puzzle, Hand::of(solution), dice.split(), Rules::default()),
            Proof::simulated(puzzle, dice.split()),
        ];
        let mut sides = proofs.map(|mut proof| {
            let (sheets, _) = proof.sheets();
            sheets.iter().filter(|sheet| sheet.cell.is_some()).flat_map(Sheet::by_stage).collect()
        });
        let real = dice.pick(&[0, 1]).unwrap_or(0);
        sides.swap(0, real);
        Self { sides, real }
    }

    /// Sheet `at` of each, under its number or, once `is_told`, its name.
    pub fn draw(&self, canvas: &mut Canvas, mut area: Area, grand: bool, at: usize, is_told: bool) {
        let width = (area.width - 2) / 2;
        for (side, mut half) in
            [area.take_left(width), area.take_right(width)].into_iter().enumerate()
        {
            canvas.button(half, Key::Item(side));
            let name = match (is_told, side == self.real) {
                (false, _) => format!("Proof {}", side + 1),
                (true, true) => "Real cards".into(),
                (true, false) => "The simulator".into(),
            };
            let mut title = half.take_top(if grand { 4 } else { 1 }).inset(1, 0);
            headline(
                canvas,
                &mut title,
                grand,
                &name,
                if is_told { canvas.theme.accent } else { canvas.theme.text },
            );
            sheet::draw(canvas, half, &self.sides[side][at], 1.0, Marking::OddPiles);
        }
    }
}

enum Page {
    Guess { guessed: Option<usize> },
    Count(Histograms),
    Why,
}

pub(in crate::tui) struct Simulator {
    puzzle: Puzzle,
    solution: Grid<Number>,
    pair: Pair,
    at: usize,
    page: Page,
    /// Right guesses, and all of them.
    guesses: (usize, usize),
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Guess,
    Leaf(isize),
    Again,
    Next,
    Unsolvable,
}

impl Simulator {
    pub fn new(context: &mut Context) -> Self {
        let (puzzle, solution) = small_puzzle(4, &mut context.dice);
        let pair = Pair::deal(&puzzle, &solution, &mut context.dice);
        Self { puzzle, solution, pair, at: 0, page: Page::Guess { guessed: None }, guesses: (0, 0) }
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
            Page::Guess { guessed } => vec![
                Command::group(Action::Guess, "1 2", is_side, "Say which is real")
                    .footer_if(guessed.is_none(), "this one is real"),
                Command::new(Action::Leaf(1), &[RIGHT], "See the next reveals")
                    .footer("more reveals"),
                Command::new(Action::Leaf(-1), &[LEFT], "See the reveals before"),
                again.footer_if(guessed.is_some(), "guess again"),
                next.footer("count them"),
                unsolvable,
            ],
            Page::Count(_) => {
                vec![next.footer("what it means"), again.footer("guess again"), unsolvable]
            }
            Page::Why => vec![
                unsolvable.footer("watch it pass an unsolvable puzzle"),
                again.footer("guess again"),
            ],
        }
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match (action, &mut self.page) {
            (Action::Guess, Page::Guess { guessed: guessed @ None }) => {
                let side = usize::from(matches!(key, Key::Char('2') | Key::Item(1)));
                *guessed = Some(side);
                self.guesses =
                    (self.guesses.0 + usize::from(side == self.pair.real), self.guesses.1 + 1);
            }
            (Action::Guess, _) => {}
            (Action::Leaf(by), _) => self.at = going_round(self.at, by, self.pair.sides[0].len()),
            (Action::Again, _) => *self = Self { guesses: self.guesses, ..Self::new(context) },
            (Action::Next, Page::Guess { .. }) => self.page = Page::Count(Histograms::default()),
            (Action::Next, _) => self.page = Page::Why,
            (Action::Unsolvable, _) => {
                let level =
                    Level::titled(UNSOLVABLE.parse().expect("a test reads it"), "No solution");
                return ProofPlan { prover: Prover::Simulator, ..ProofPlan::new(level) }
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
            (Page::Guess { .. }, Some(cell)) => {
                format!("What Brian sees of cell {cell}: {}", sheet.rows[0].stage.name())
            }
            (Page::Count(_), _) => "Where the odd pile fell".into(),
            _ => "What it shows".into(),
        };
        Heading::new(
            "The simulator",
            subject,
            format!("{} of {} guessed right", self.guesses.0, self.guesses.1),
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (theme, grand, mut area) = (canvas.theme, context.area.is_grand(), context.area);
        let words = area.take_bottom(if grand { 12 } else { 2 }).inset(1, 0);
        let text = match &self.page {
            Page::Guess { guessed } => {
                self.pair.draw(canvas, area, grand, self.at, guessed.is_some());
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
            Page::Count(histograms) => {
                histograms.draw(canvas, area.inset(1, 0), grand);
                "Both settle on the same flat shape. Every position is equally likely, whatever the solution is."
            }
            Page::Why => {
                let mut column = Column::new(
                    canvas,
                    context.area.centred(area.width - 6, if grand { 50 } else { 14 }),
                    context,
                );
                for (title, text) in WHY {
                    column.shout(title, theme.accent);
                    column.tell(text, theme.text);
                    column.gap();
                }
                return column.say(
                    "Press u to watch the simulator pass on a puzzle that has no solution.",
                    bold(theme.accent),
                );
            }
        };
        Column::new(canvas, words, context).tell(text, theme.text);
    }

    fn next_change(&self, _: &Context) -> Option<Duration> {
        matches!(&self.page, Page::Count(histograms) if !histograms.is_full()).then_some(FRAME)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if let Page::Count(histograms) = &mut self.page {
            histograms.feed(&self.puzzle, &self.solution, &mut context.dice);
        }
        Go::Stay
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_unsolvable_puzzle_is_unsolvable() {
        assert!(crate::solve::solve(&super::UNSOLVABLE.parse().unwrap(), 1).grids().is_empty());
    }
}
