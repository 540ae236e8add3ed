//! The phrases that every reason is built from.

use crate::puzzle::words::{all_of, any_of, cell_range, count, one_of};
use crate::puzzle::{Cell, NumberSet};
use crate::solve::candidates::{Narrowing, RayMap};

/// The most words in a step of `explain`, on a page of a hint, and in a sentence.
const LONGEST_STEP: usize = 50;
const LONGEST_PAGE: usize = 65;
const LONGEST_SENTENCE: usize = 30;

/// How much a text says. The fullest one that fits is used.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Detail {
    Full,
    /// Leaves out details that the board shows anyway, but names the cells that a reason rests on.
    Brief,
    /// Leaves the reader to find those cells. Two short steps are better than one like this.
    Least,
}

impl Detail {
    /// The choices for a text that could also be split into several steps.
    pub const NAMING_CELLS: [Self; 2] = [Self::Full, Self::Brief];
}

/// Names cells and their candidates, as they stand before a step.
#[derive(Clone, Copy)]
pub(super) struct Phrases<'a> {
    pub ray_map: &'a RayMap,
    pub before: &'a [NumberSet],
    pub detail: Detail,
}

impl<'a> Phrases<'a> {
    pub fn in_full(ray_map: &'a RayMap, before: &'a [NumberSet]) -> Self {
        Self { ray_map, before, detail: Detail::Full }
    }

    pub fn is_brief(self) -> bool {
        self.detail != Detail::Full
    }

    pub fn name(self, cell: usize) -> Cell {
        self.ray_map.size.cell_at(cell)
    }

    /// "C2 and D2", "seven of its cells".
    pub fn names(self, cells: &[usize]) -> String {
        let most = if self.detail == Detail::Least { 3 } else { 6 };
        match cells.len() {
            many if many > most => format!("{} of its cells", amount(many)),
            _ => all_of(cells.iter().map(|&cell| self.name(cell))),
        }
    }

    /// "C2 or D2".
    pub fn any_name(self, cells: &[usize]) -> String {
        any_of(cells.iter().map(|&cell| self.name(cell)))
    }

    /// "C2 (1 or 2) and D2 (2 or 3)".
    pub fn with_candidates(self, cells: &[usize]) -> String {
        let one = |&cell: &usize| format!("{} ({})", self.name(cell), one_of(self.before[cell]));
        if self.is_brief() || cells.len() > 3 {
            self.names(cells)
        } else {
            all_of(cells.iter().map(one))
        }
    }

    /// The cells that an arrow sees: "A1 and B1", "A1 to D1".
    pub fn ray_of(self, arrow: usize) -> String {
        let mut cells: Vec<usize> = self.ray_map.rays[arrow].cells().collect();
        cells.sort_unstable();
        cell_range(cells.into_iter().map(|cell| self.name(cell)))
    }

    /// For each of the `numbers`, the nearest cell in which the arrow sees it.
    pub fn holders(self, arrow: usize, numbers: NumberSet) -> Vec<usize> {
        let ray = self.ray_map.rays[arrow];
        let holder = |number| ray.cells().find(|&cell| self.before[cell].single() == Some(number));
        numbers.iter().filter_map(holder).collect()
    }

    /// Where an arrow sees these numbers: "the 2 in A1", "1 and 2 in B1 and A1".
    pub fn seen_in(self, arrow: usize, numbers: NumberSet) -> String {
        let article = if numbers.is_single() { "the " } else { "" };
        format!("{article}{} in {}", self.all(numbers), self.names(&self.holders(arrow, numbers)))
    }

    /// As [`Self::seen_in`], with a cell for each number: "the 1 in B1 and the 2 in A1". Many
    /// numbers are only listed.
    pub fn each_seen_in(self, arrow: usize, numbers: NumberSet) -> String {
        if numbers.len() > 3 {
            return self.listed(numbers);
        }
        all_of(numbers.iter().map(|number| self.seen_in(arrow, NumberSet::only(number))))
    }

    /// "B2 is 3", "B2 is 1 or 2".
    pub fn is(self, cell: usize) -> String {
        self.is_left((cell, self.before[cell]))
    }

    /// As [`Self::is`], for the candidates that a change leaves.
    pub fn is_left(self, (cell, left): Narrowing) -> String {
        format!("{} is {}", self.name(cell), one_of(left))
    }

    /// "B1 and C1 are 2 or 3".
    pub fn are(self, cells: &[usize], left: NumberSet) -> String {
        let verb = if cells.len() == 1 { "is" } else { "are" };
        format!("{} {verb} {}", self.names(cells), one_of(left))
    }

    /// "2 or 3 for B1".
    pub fn left_for(self, (cell, left): Narrowing) -> String {
        format!("{} for {}", one_of(left), self.name(cell))
    }

    /// "B2 is 3", "B2 is at most 3".
    pub fn is_at_most(self, cell: usize) -> String {
        self.is_within(cell, "at most", self.before[cell].highest())
    }

    pub fn is_at_least(self, cell: usize) -> String {
        self.is_within(cell, "at least", self.before[cell].lowest())
    }

    fn is_within(self, cell: usize, side: &str, limit: Option<u8>) -> String {
        match limit.filter(|_| !self.before[cell].is_single()) {
            Some(limit) => format!("{} is {side} {limit}", self.name(cell)),
            None => self.is(cell),
        }
    }

    /// "a 3", "1 and 3", "1 to 5".
    pub fn some(self, numbers: NumberSet) -> String {
        match numbers.single() {
            Some(number @ (8 | 11 | 18)) => format!("an {number}"),
            Some(number) => format!("a {number}"),
            None => self.all(numbers),
        }
    }

    /// "3", "1 and 3", "1 to 5".
    pub fn all(self, numbers: NumberSet) -> String {
        match numbers.len() {
            many @ 5.. if self.is_brief() && !numbers.is_run() => count(many, "number"),
            _ => self.listed(numbers),
        }
    }

    /// As [`Self::all`], but it names the numbers however many they are.
    pub fn listed(self, numbers: NumberSet) -> String {
        if numbers.len() >= 4 && numbers.is_run() {
            one_of(numbers)
        } else {
            all_of(numbers.iter())
        }
    }
}

/// An amount in letters, so that it is not taken for a number in a cell.
pub(in crate::solve::deduce) fn amount(many: usize) -> String {
    let words = "no one two three four five six seven eight nine ten eleven twelve";
    words.split(' ').nth(many).map_or_else(|| many.to_string(), String::from)
}

/// "one empty cell", "two new numbers".
pub(super) fn amount_of(many: usize, noun: &str) -> String {
    format!("{} {noun}{}", amount(many), if many == 1 { "" } else { "s" })
}

/// The text with a capital letter after each full stop.
pub(super) fn with_capitals(mut text: String) -> String {
    let starts: Vec<usize> = text.match_indices(". ").map(|(index, _)| index + 2).collect();
    for start in starts {
        text.get_mut(start..=start).into_iter().for_each(str::make_ascii_uppercase);
    }
    text
}

/// "3", "2 or 3", "at least 2", "at most 3".
pub(super) fn range(numbers: NumberSet) -> String {
    match (numbers.lowest(), numbers.highest()) {
        (Some(low), Some(63)) => format!("at least {low}"),
        (Some(0), Some(high)) if high > 0 && numbers.is_run() => format!("at most {high}"),
        _ => one_of(numbers),
    }
}

/// The fullest text from `write` that is short enough, or else the shortest.
pub(super) fn fitting_text(
    ray_map: &RayMap,
    before: &[NumberSet],
    write: impl Fn(Phrases) -> String,
) -> String {
    text_naming_cells(ray_map, before, &write)
        .unwrap_or_else(|| write(Phrases { ray_map, before, detail: Detail::Least }))
}

/// As [`fitting_text`], but `None` if there is no room to name the cells that the reason rests on.
pub(super) fn text_naming_cells(
    ray_map: &RayMap,
    before: &[NumberSet],
    write: impl Fn(Phrases) -> String,
) -> Option<String> {
    let mut texts =
        Detail::NAMING_CELLS.into_iter().map(|detail| write(Phrases { ray_map, before, detail }));
    texts.find(|text| is_short_enough(text))
}

pub(in crate::solve::deduce) fn is_short_enough(text: &str) -> bool {
    is_within(text, LONGEST_STEP)
}

pub(in crate::solve::deduce) fn fits_a_page(text: &str) -> bool {
    is_within(text, LONGEST_PAGE)
}

fn is_within(text: &str, most_words: usize) -> bool {
    let words = |text: &str| text.split_whitespace().count();
    words(text) <= most_words && text.split('.').all(|part| words(part) <= LONGEST_SENTENCE)
}
