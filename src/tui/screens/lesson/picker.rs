//! Numbers that the class picks, shown as cards.

use crate::lesson::Picks;
use crate::proof::table::Pile;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::widgets::form::index_in_ring;
use crate::tui::widgets::sheet::{self, CardRow};

pub(super) struct Picker {
    pub picks: Picks,
    /// The index of the number that the next digit changes.
    pointer: usize,
}

impl Picker {
    pub fn new(picks: Picks) -> Self {
        Self { picks, pointer: 0 }
    }

    pub fn point(&mut self, by: isize) {
        self.pointer = index_in_ring(self.pointer, by, self.picks.numbers.len());
    }

    pub fn set(&mut self, number: usize) {
        if self.picks.range().contains(&number) {
            self.picks.numbers[self.pointer] = number;
            self.point(1);
        }
    }

    /// The line below the cards.
    pub fn remark(&self) -> String {
        let (first, last) = self.picks.range().into_inner();
        let keys = format!("Keys {first} to {last} change the lit number.");
        self.picks.remark().map_or(keys.clone(), |remark| format!("{remark} {keys}"))
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let picks = &self.picks;
        let rows: Vec<Vec<Pile>> =
            (0..picks.numbers.len()).map(|index| picks.piles(index)).collect();
        let first = *picks.range().start();
        let marks: Vec<[usize; 1]> = picks.numbers.iter().map(|number| [number - first]).collect();
        let line = |index: usize| CardRow {
            sign: (index == self.pointer).then_some('▸'),
            lit: if picks.are_bits { &[] } else { &marks[index] },
            ..CardRow::new(picks.label(index), &rows[index])
        };
        let lines: Vec<CardRow> = (0..rows.len()).map(line).collect();
        let first_number = (!picks.are_bits).then_some(first);
        sheet::draw_rows(canvas, area, &lines, 1.0, first_number);
    }
}
