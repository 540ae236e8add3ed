//! The player lays the cards, honestly or not.

use crate::old_proof::{Dice, Forgery, Hand, Proof, Rules};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::examples::small_puzzle;
use crate::tui::screens::prove::Prove;
use crate::tui::widgets::board::{self, Board, Look};
use crate::tui::widgets::column::Column;
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::sheet::{self, Line};

pub(in crate::tui) struct BeAgnes {
    puzzle: Puzzle,
    solution: Grid<Number>,
    hand: Hand,
    cursor: Cell,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Move,
    Digit,
    Forge,
    Honest,
    Another,
    HandOver,
}

impl BeAgnes {
    pub fn new(dice: &mut Dice) -> Self {
        let (puzzle, solution) = small_puzzle(4, dice);
        Self { hand: Hand::of(&solution), puzzle, solution, cursor: Cell::default() }
    }
}

/// Agnes's numbers, with every broken arrow, changed clue and forged row marked.
pub(in crate::tui) fn looks_of(puzzle: &Puzzle, hand: &Hand) -> Grid<Look> {
    let mut looks = Look::of_numbers(puzzle, &hand.0.map(|lay| Some(lay.number)));
    for (cell, lay) in hand.0.iter() {
        if lay.forgery.is_some() {
            looks[cell].content = board::Content::Cards;
        }
        if lay.forgery.is_some() || puzzle.clue(cell).is_some_and(|clue| clue != lay.number) {
            looks[cell].badge = board::Badge::Broken;
        }
    }
    looks
}

impl Screen for BeAgnes {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        vec![
            Command::cursor(Action::Move, "Move the cursor"),
            Command::digits(Action::Digit, "0-3", "Lay this number, even on a clue").footer("lay"),
            Command::letter(
                Action::Forge,
                'f',
                "Forge this cell's cards, in one way after another",
            )
            .footer("forge"),
            Command::letter(Action::Honest, 's', "Lay the solution again").footer("solution"),
            Command::letter(Action::Another, 'n', "Take another puzzle"),
            Command::new(
                Action::HandOver,
                &[Key::Enter, Key::Char('p')],
                "Let Brian check your cards",
            )
            .footer("face Brian"),
        ]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let lay = &mut self.hand.0[self.cursor];
        match action {
            Action::Move => self.cursor = board::moved(self.cursor, key, self.puzzle.size()),
            Action::Digit => (lay.number, lay.forgery) = (key.digit().unwrap_or(0), None),
            Action::Forge => {
                let kinds = [
                    None,
                    Some(Forgery::TwoMarks { gap: 1 }),
                    Some(Forgery::NoMark),
                    Some(Forgery::TwoHearts),
                ];
                lay.forgery = cycled(&kinds, lay.forgery, 1);
            }
            Action::Honest => self.hand = Hand::of(&self.solution),
            Action::Another => *self = Self::new(&mut context.dice),
            Action::HandOver => {
                let proof = Proof::new(
                    &self.puzzle,
                    self.hand.clone(),
                    context.dice.split(),
                    Rules::default(),
                );
                return Go::open(Prove::as_agnes("Your cards", proof));
            }
        }
        Go::Stay
    }
}

impl View for BeAgnes {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Be Agnes", "Brian cannot see this screen", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (theme, grand, mut area) = (canvas.theme, context.area.is_grand(), context.area);
        let (felt, lay) = (area.take_bottom(if grand { 16 } else { 6 }), self.hand.0[self.cursor]);
        if let Some(piles) = self.hand.piles(self.cursor) {
            sheet::draw_lines(
                canvas,
                felt,
                &[Line::new(self.cursor.to_string(), &piles)],
                1.0,
                true,
            );
        } else {
            canvas.fill(felt, theme.felt);
            canvas.centred(
                felt.centred(felt.width, 1),
                &format!("Four piles cannot write a {}.", lay.number),
                bold(theme.felt_text),
            );
        }

        let mut looks = looks_of(&self.puzzle, &self.hand);
        Look::light(&mut looks, &self.puzzle, self.cursor);
        Board::whole(self.puzzle.size(), area.take_left(area.width / 2)).draw(
            canvas,
            &self.puzzle,
            &looks,
        );

        let mut column = Column::new(canvas, area.inset(2, 1), context);
        let lies = self
            .hand
            .0
            .iter()
            .filter(|&(cell, lay)| lay.forgery.is_some() || lay.number != self.solution[cell])
            .count();
        match lies {
            0 => column.shout("You are honest", theme.good),
            _ => column.shout(&format!("You lie in {}", count(lies, "cell")), theme.bad),
        }
        column.gap();
        let advice = match lay.forgery {
            Some(forgery) => format!(
                "{} now has {}. Face down, it looks like any other row.",
                self.cursor,
                forgery.name()
            ),
            None if lies == 0 => {
                "This is the solution. Change any number, or forge a row of cards if you dare."
                    .into()
            }
            None => "Can you get that past him? Press Enter to let Brian check.".into(),
        };
        column.tell(&advice, theme.text);
    }
}
