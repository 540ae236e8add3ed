//! Numbers that the class picks, shown as cards.

use std::ops::RangeInclusive;

use super::demo::Demo;
use super::script::{Script, Slide};
use crate::proof::table::Pile;
use crate::proof::{Exercise, Notation};

use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::widgets::form::index_in_ring;
use crate::tui::widgets::sheet::{self, CardRow};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    /// 0 or 1, as a single pile.
    Bit,
    /// A row of piles, in the protocol's notation.
    Row,
}

pub(super) struct Picker {
    pub numbers: Vec<usize>,
    /// The index of the number that the next digit changes.
    pointer: usize,
    encoding: Encoding,
    notation: Notation,
    exercise: Option<&'static Exercise>,
    longer_side: usize,
}

impl Picker {
    pub fn new(script: &Script, slide: &Slide, demo: Option<&Demo>) -> Self {
        let exercise = demo.and_then(|demo| demo.exercise_in(script.protocol));
        let takes_bits = slide.bits || exercise.is_some_and(|exercise| exercise.takes_bits);
        let encoding = if takes_bits { Encoding::Bit } else { Encoding::Row };
        let numbers = demo.map_or(&slide.numbers, |demo| &demo.numbers).clone();
        Self {
            numbers,
            pointer: 0,
            encoding,
            notation: script.protocol.0.notation(),
            exercise,
            longer_side: script.puzzle.size().longer_side(),
        }
    }

    pub fn range(&self) -> RangeInclusive<usize> {
        match self.encoding {
            Encoding::Bit => 0..=1,
            Encoding::Row => self.notation.lowest..=self.longer_side - 1,
        }
    }

    pub fn point(&mut self, by: isize) {
        self.pointer = index_in_ring(self.pointer, by, self.numbers.len());
    }

    pub fn set(&mut self, number: usize) {
        if self.range().contains(&number) {
            self.numbers[self.pointer] = number;
            self.point(1);
        }
    }

    /// The line below the cards.
    pub fn remark(&self) -> String {
        let range = self.range();
        let keys = format!("Keys {} to {} change the lit number.", range.start(), range.end());
        match (self.encoding, (self.notation.remark)(&self.numbers)) {
            (Encoding::Row, Some(remark)) => format!("{remark} {keys}"),
            _ => keys,
        }
    }

    fn piles(&self, number: usize) -> Vec<Pile> {
        match self.encoding {
            Encoding::Bit => vec![self.notation.pile(number == 1)],
            Encoding::Row => self.notation.row(self.longer_side, number).collect(),
        }
    }

    fn label(&self, index: usize) -> String {
        let number = self.numbers[index];
        let name = self.exercise.and_then(|exercise| (exercise.name_of)(index));
        name.map_or_else(|| number.to_string(), |name| format!("{name}={number}"))
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let rows: Vec<Vec<Pile>> = self.numbers.iter().map(|&number| self.piles(number)).collect();
        let line = |index: usize| CardRow {
            sign: (index == self.pointer).then_some('▸'),
            ..CardRow::new(self.label(index), &rows[index])
        };
        let lines: Vec<CardRow> = (0..rows.len()).map(line).collect();
        let first_number = (self.encoding != Encoding::Bit).then_some(*self.range().start());
        sheet::draw_rows(canvas, area, &lines, 1.0, first_number);
    }
}
