//! The player lays the cards, honestly or not.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use crate::proof::{Dice, Hand, Proof, Protocol, TrickKind};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::examples::small_puzzle;
use crate::tui::screens::prove::Prove;
use crate::tui::widgets::board::{self, Board, Look};
use crate::tui::widgets::form::cycled;
use crate::tui::widgets::number_pad;
use crate::tui::widgets::sheet::{self, CardRow};
use crate::tui::widgets::text_column::TextColumn;

pub(in crate::tui) struct BeAgnes {
    protocol: Protocol,
    puzzle: Puzzle,
    solution: Grid<Number>,
    hand: Hand,
    cursor: Cell,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Move,
    Digit,
    Trick,
    Honest,
    Another,
    SwitchProtocol,
    HandOver,
}

impl BeAgnes {
    pub fn new(protocol: Protocol, dice: &mut Dice) -> Self {
        let (puzzle, solution) = small_puzzle(4, dice);
        Self { protocol, hand: Hand::of(&solution), puzzle, solution, cursor: Cell::default() }
    }

    /// Chooses the next trick for the cursor's cell, or none after the last. Tricks with the same
    /// name count as one.
    fn try_next_trick(&mut self) {
        let mut tricks = self.protocol.0.tricks(&self.puzzle, &self.hand.numbers(), self.cursor);
        tricks.dedup_by_key(|trick| trick.name);
        let choices: Vec<_> = [None].into_iter().chain(tricks.into_iter().map(Some)).collect();
        let lay = &mut self.hand.0[self.cursor];
        lay.trick = cycled(&choices, lay.trick, 1);
    }

    /// A trick can depend on the numbers around it.
    fn drop_impossible_tricks(&mut self) {
        let numbers = self.hand.numbers();
        for cell in self.puzzle.cells() {
            let possible = self.protocol.0.tricks(&self.puzzle, &numbers, cell);
            self.hand.0[cell].trick.take_if(|trick| !possible.contains(trick));
        }
    }

    fn lies(&self) -> usize {
        self.hand
            .0
            .iter()
            .filter(|&(cell, lay)| lay.trick.is_some() || lay.number != self.solution[cell])
            .count()
    }

    fn advice(&self) -> String {
        let cell = self.cursor;
        match self.hand.0[cell].trick {
            Some(trick) if trick.kind == TrickKind::Forgery => {
                format!("{cell} now has {}. Face down, it looks like any other row.", trick.name)
            }
            Some(trick) => format!("When {cell} is checked, you will try {}.", trick.name),
            None if self.lies() == 0 => {
                "This is the solution. Change any number, or press f for a trick if you dare."
                    .into()
            }
            None => "Can you get that past him? Press Enter to let Brian check.".into(),
        }
    }

    fn draw_cards(&self, canvas: &mut Canvas, felt: Area) {
        match self.protocol.0.cards_for(&self.puzzle, self.cursor, self.hand.0[self.cursor]) {
            Ok(cards) => {
                let line = CardRow::new(self.cursor.to_string(), &cards.piles);
                sheet::draw_rows(canvas, felt, &[line], 1.0, Some(cards.first_number));
            }
            Err(reason) => {
                canvas.fill(felt, canvas.theme.felt);
                canvas.centred(felt.centred(felt.width, 1), &reason, bold(canvas.theme.felt_text));
            }
        }
    }
}

impl Screen for BeAgnes {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        vec![
            Command::cursor(Action::Move, "Move the cursor"),
            Command::digits(Action::Digit, "0-3", "Lay this number, even on a clue").footer("lay"),
            Command::letter(
                Action::Trick,
                'f',
                "Try one trick after another with this cell's cards",
            )
            .footer("trick"),
            Command::letter(Action::Honest, 's', "Lay the solution again").footer("solution"),
            Command::letter(Action::Another, 'n', "Take another puzzle"),
            Command::new(
                Action::HandOver,
                &[Key::Enter, Key::Char('p')],
                "Let Brian check your cards",
            )
            .footer("face Brian"),
            Command::new(Action::SwitchProtocol, &[Key::Tab], "Use another protocol")
                .footer("protocol"),
        ]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Move => self.cursor = board::moved(self.cursor, key, self.puzzle.size()),
            Action::Digit => {
                let lay = &mut self.hand.0[self.cursor];
                lay.number = key.digit().unwrap_or(0);
                lay.trick = None;
                self.drop_impossible_tricks();
            }
            Action::Trick => self.try_next_trick(),
            Action::Honest => self.hand = Hand::of(&self.solution),
            Action::Another => *self = Self::new(self.protocol, &mut context.dice),
            Action::SwitchProtocol => {
                // The numbers are kept, but each protocol has tricks of its own.
                self.hand = Hand::of(&self.hand.numbers());
                self.protocol = cycled(Protocol::ALL, self.protocol, 1);
            }
            Action::HandOver => {
                let proof = Proof::new(
                    self.protocol,
                    &self.puzzle,
                    self.hand.clone(),
                    context.dice.split(),
                );
                return Go::open(Prove::as_agnes("Your cards", proof, context));
            }
        }
        Go::Stay
    }
}

impl View for BeAgnes {
    fn heading(&self, _: &Context) -> Heading {
        Heading::with_remark(
            "Be Agnes",
            "Brian cannot see this screen",
            self.protocol.about().title,
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let mut area = context.area;
        let is_narrow = area.is_narrow();
        let digits = number_pad::digits_for(&self.puzzle);
        if is_narrow && context.has_big_buttons {
            number_pad::draw(canvas, &mut area, 0..=*digits.end(), |_| theme.entry);
        }
        let felt_rows = sheet::one_row(area.height);
        let [top, felt] = area.layout(&Layout::vertical([Fill(1), length(felt_rows)]));
        let [grid, mut words] = top.layout(&match is_narrow {
            true => Layout::vertical([Fill(1), length(6)]),
            false => Layout::horizontal([length(top.width / 2), Fill(1)]),
        });
        words = if is_narrow { words.inset(1, 0) } else { words.inset(2, 1) };
        if !is_narrow && context.has_big_buttons {
            number_pad::draw(canvas, &mut words, 0..=*digits.end(), |_| theme.entry);
        }
        self.draw_cards(canvas, felt);

        let mut looks = Look::of_hand(&self.puzzle, &self.hand);
        Look::light(&mut looks, &self.puzzle, self.cursor);
        Board::whole(self.puzzle.size(), grid).draw(canvas, &self.puzzle, &looks);

        let mut column = TextColumn::new(canvas, words, context);
        match self.lies() {
            0 => column.heading("You are honest", theme.good),
            lies => column.heading(&format!("You lie in {}", count(lies, "cell")), theme.bad),
        }
        column.gap();
        column.large_paragraph(&self.advice(), theme.text);
    }
}
