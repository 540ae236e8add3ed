//! Numbers that the class picks, shown as cards.

use std::ops::RangeInclusive;

use super::script::{Script, Slide};
use super::take::{ExerciseName, Take};
use crate::proof::Protocol;
use crate::proof::paper::{bit, in_piles};
use crate::proof::table::Pile;
use crate::puzzle::Cell;
use crate::puzzle::words::count;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::widgets::form::going_round;
use crate::tui::widgets::sheet::{self, Line};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Encoding {
    Bit,
    Piles,
    /// A ♥ among ♣s, counted from 1.
    Heart,
}

pub(super) struct Picker {
    pub numbers: Vec<usize>,
    /// The one that the next digit changes.
    pointer: usize,
    encoding: Encoding,
    exercise: Option<ExerciseName>,
    longer_side: usize,
}

impl Picker {
    pub fn new(script: &Script, slide: &Slide, take: Option<&Take>) -> Self {
        let exercise = take.and_then(|take| take.exercise);
        let encoding = if slide.bits || exercise == Some(ExerciseName::Sum) {
            Encoding::Bit
        } else if script.protocol == Protocol::PAPER {
            Encoding::Piles
        } else {
            Encoding::Heart
        };
        let numbers = take.map_or(&slide.numbers, |take| &take.numbers).clone();
        Self {
            numbers,
            pointer: 0,
            encoding,
            exercise,
            longer_side: script.puzzle.size().longer_side(),
        }
    }

    pub fn range(&self) -> RangeInclusive<usize> {
        match self.encoding {
            Encoding::Bit => 0..=1,
            Encoding::Piles => 0..=self.longer_side - 1,
            Encoding::Heart => 1..=self.longer_side - 1,
        }
    }

    pub fn point(&mut self, by: isize) {
        self.pointer = going_round(self.pointer, by, self.numbers.len());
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
        if self.encoding != Encoding::Heart || self.numbers.len() == 1 {
            return keys;
        }
        let different = range.filter(|number| self.numbers.contains(number)).count();
        format!(
            "{} with a ♥: {}. {keys}",
            count(different, "column"),
            count(different, "different number")
        )
    }

    fn piles(&self, number: usize) -> Vec<Pile> {
        let card = |place| if place == number { Pile::HEART } else { Pile::CLUB };
        match self.encoding {
            Encoding::Bit => vec![bit(number == 1)],
            Encoding::Piles => in_piles(self.longer_side, number).collect(),
            Encoding::Heart => self.range().map(card).collect(),
        }
    }

    fn label(&self, index: usize) -> String {
        let number = self.numbers[index];
        match (self.exercise, index) {
            (None | Some(ExerciseName::Sum), _) => number.to_string(),
            (Some(ExerciseName::Compare), 1) => format!("count={number}"),
            (Some(ExerciseName::SetSize), _) => format!("{}={number}", Cell::new(0, index + 1)),
            _ => format!("{}={number}", Cell::new(0, index)),
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let rows: Vec<Vec<Pile>> = self.numbers.iter().map(|&number| self.piles(number)).collect();
        let line = |index: usize| Line {
            sign: (index == self.pointer).then_some('▸'),
            ..Line::new(self.label(index), &rows[index])
        };
        let lines: Vec<Line> = (0..rows.len()).map(line).collect();
        let first_number = (self.encoding != Encoding::Bit).then_some(*self.range().start());
        sheet::draw_lines(canvas, area, &lines, 1.0, first_number);
    }
}
