//! The card table, and the things that hands can do on it.

use std::ops::Range;

use super::cards::{Card, Label, Matrix, Pile, Row, Suit};
use super::chance::Chance;
use super::protocol::Rules;
use super::simulator::{Backing, Pattern};
use super::stock::Stock;
use super::verifier::{Fault, Rejection};
use super::view::{Brian, Counts, Event, Place, Scene, Shuffle, Stage, Step};
use crate::puzzle::{Cell, Grid, Size};

/// Every card that is not in the stock.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Cards<Hidden> {
    pub grid: Grid<Option<Row<Hidden>>>,
    pub mat: Vec<Row<Hidden>>,
    pub tray: Vec<Row<Hidden>>,
    pub leftovers: Vec<Card<Hidden>>,
}

impl<Hidden> Cards<Hidden> {
    pub fn none(size: Size) -> Self {
        let grid = Grid::from_fn(size, |_| None);
        Self { grid, mat: Vec::new(), tray: Vec::new(), leftovers: Vec::new() }
    }
}

/// The stock, and the count of what has been done.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Ledger {
    pub stock: Stock,
    shuffles: usize,
    washes: usize,
}

impl Ledger {
    pub fn counts(&self) -> Counts {
        let cards = self.stock.unboxed(Suit::Club) + self.stock.unboxed(Suit::Heart);
        Counts { shuffles: self.shuffles, washes: self.washes, cards }
    }
}

pub(super) struct Table<'a, Hidden> {
    pub cards: &'a mut Cards<Hidden>,
    ledger: &'a mut Ledger,
    chance: &'a mut dyn Chance,
    brian: &'a mut dyn Brian,
    rules: Rules,
    /// The cell being laid or checked.
    pub cell: Cell,
    stage: Stage,
    lap: (usize, usize),
    /// The first fault, when Brian judges a whole sheet of reveals at its end.
    noted: Option<Rejection>,
}

impl<'a, Hidden: Backing> Table<'a, Hidden> {
    pub fn new(
        (cards, ledger): (&'a mut Cards<Hidden>, &'a mut Ledger),
        chance: &'a mut dyn Chance,
        brian: &'a mut dyn Brian,
        rules: Rules,
    ) -> Self {
        let (cell, stage) = (Cell::default(), Stage::Setup);
        Self { cards, ledger, chance, brian, rules, cell, stage, lap: (1, 1), noted: None }
    }

    /// Says which part of the protocol the next steps belong to.
    pub fn announce(&mut self, stage: Stage, lap: usize, laps: usize) {
        (self.stage, self.lap) = (stage, (lap, laps));
    }

    pub fn counts(&self) -> Counts {
        self.ledger.counts()
    }

    /// Lets Brian see what has just been done.
    pub fn show(&mut self, event: Event) {
        if let Some(xray) = self.brian.xray() {
            *xray = Hidden::xray(&self.cards.mat);
        }
        let (stage, lap, counts) = (self.stage, self.lap, self.counts());
        let cell = (stage != Stage::Setup).then_some(self.cell);
        let cards = &*self.cards;
        self.brian.watch(Step { cell, stage, lap, event, counts }, &|| Scene {
            mat: cards.mat.iter().map(Row::seen).collect(),
            tray: cards.tray.iter().map(|row| row.label).collect(),
            leftovers: cards.leftovers.len(),
        });
    }

    /// One card from the stock, face up.
    pub fn draw(&mut self, suit: Suit) -> Pile<Card<Hidden>> {
        Pile::single(Card::Up(self.ledger.stock.take(suit)))
    }

    /// A row built from the stock, face up.
    pub fn build(&mut self, label: Label, piles: impl Iterator<Item = Pile<Suit>>) -> Row<Hidden> {
        let piles = piles.map(|pile| pile.map(|suit| Card::Up(self.ledger.stock.take(suit))));
        Row { label, piles: piles.collect() }
    }

    /// Puts a row below those on the mat.
    pub fn lay(&mut self, row: Row<Hidden>) {
        self.cards.mat.push(row);
    }

    pub fn row(&mut self, index: usize) -> &mut Vec<Pile<Card<Hidden>>> {
        &mut self.cards.mat[index].piles
    }

    pub fn fetch(&mut self, cell: Cell) {
        self.cards.mat.extend(self.cards.grid[cell].take());
        self.show(Event::Fetch(cell));
    }

    /// The row that was last put in the tray.
    pub fn take_from_tray(&mut self) -> Row<Hidden> {
        self.cards.tray.pop().expect("the subprotocol before this one left its result")
    }

    /// Brings the last `rows` rows from the tray.
    pub fn gather(&mut self, rows: usize) {
        let first = self.cards.tray.len() - rows;
        self.cards.mat.extend(self.cards.tray.drain(first..));
        self.show(Event::Gather);
    }

    /// Turns everything face down and shuffles the columns. Brian's cut comes on top of Agnes's
    /// secret shuffle, never in its place, so he can add to the mixing but not learn its outcome.
    pub fn shuffle(&mut self, shuffle: Shuffle) {
        self.cards.mat.iter_mut().for_each(Row::turn_down);
        if self.rules.without == Some(self.stage) {
            return self.show(Event::SkipShuffle(shuffle));
        }
        let (columns, mut cut) = (self.row(0).len(), 0);
        if shuffle == Shuffle::Wash {
            self.ledger.washes += 1;
        } else {
            self.show(Event::Seal(shuffle));
            cut = self.brian.cut() % columns;
            self.ledger.shuffles += 1;
        }
        let mut turn = cut;
        if shuffle == Shuffle::Shift {
            turn += self.chance.below(columns);
        } else {
            let mat = &mut self.cards.mat;
            self.chance
                .permute(columns, |a, b| mat.iter_mut().for_each(|row| row.piles.swap(a, b)));
        }
        self.rotate(turn % columns);
        self.show(Event::Deal { shuffle, cut });
    }

    fn rotate(&mut self, columns: usize) {
        self.cards.mat.iter_mut().for_each(|row| row.piles.rotate_left(columns));
    }

    /// Turns these rows face up, and gives what they show.
    pub fn turn_over(&mut self, rows: Range<usize>, pattern: Pattern) -> Matrix {
        let first_row = rows.start;
        let turned = &mut self.cards.mat[rows];
        let faces = Hidden::turn_over(turned, pattern, self.chance);
        for (row, faces) in turned.iter_mut().zip(&faces) {
            row.piles.iter_mut().zip(faces).for_each(|(pile, face)| *pile = face.map(Card::Up));
        }
        self.show(Event::Reveal { first_row, rows: faces.clone() });
        faces
    }

    /// Moves the columns left, going round, until `column` is first.
    pub fn shift_to_front(&mut self, column: usize) {
        self.rotate(column);
        self.show(Event::Shift { column });
    }

    pub fn swap_with_first_row(&mut self, row: usize, column: usize) {
        let (first, others) = self.cards.mat.split_at_mut(1);
        std::mem::swap(&mut first[0].piles[column], &mut others[row - 1].piles[column]);
        self.show(Event::Swap { row, column });
    }

    /// Sends the last rows of the mat away, one to each of `places`.
    pub fn clear(&mut self, places: Vec<Place>) {
        let first = self.cards.mat.len() - places.len();
        for (mut row, &place) in self.cards.mat.drain(first..).zip(&places) {
            if place != Place::Stock {
                row.turn_down();
            }
            match place {
                Place::Grid(cell) => {
                    self.cards.grid[cell] = Some(Row { label: Label::Number(cell), ..row });
                }
                Place::Tray => self.cards.tray.push(row),
                Place::Leftovers => self.cards.leftovers.extend(row.cards()),
                Place::Stock => row.cards().for_each(|card| {
                    self.ledger.stock.put_back(card.face().expect("only face-up cards are sorted"));
                }),
            }
        }
        self.show(Event::Clear(places));
    }

    /// How many ♣s are neither in the stock nor on the grid. Brian can work this out too: every
    /// pile on the grid has one, and he has seen the others come and go.
    pub fn loose_clubs(&self) -> usize {
        let on_grid = self.cards.grid.values().iter().flatten().map(|row| row.piles.len()).sum();
        self.ledger.stock.lent(Suit::Club).saturating_sub(on_grid)
    }

    /// Acts on what the verifier made of a reveal. A fault ends the proof there, unless reveals
    /// are judged by the sheet: then Agnes carries on as though the row had been in order.
    pub fn require<T: Default>(&mut self, finding: Result<T, Fault>) -> Result<T, Rejection> {
        finding.or_else(|fault| {
            let rejection = Rejection { cell: self.cell, stage: self.stage, fault };
            if !self.rules.judged_by_sheet {
                return Err(rejection);
            }
            self.noted.get_or_insert(rejection);
            Ok(T::default())
        })
    }

    pub fn judge_sheet(&mut self) -> Result<(), Rejection> {
        self.noted.take().map_or(Ok(()), Err)
    }
}
