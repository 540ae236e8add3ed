//! The letters of a cell's marks: "these cells are equal", and "these differ".

use ratatui::style::{Color, Modifier};

use crate::game::{Letter, Letters, Relation};
use crate::tui::canvas::{Canvas, Ink, width};
use crate::tui::geometry::{Area, Point};
use crate::tui::theme::Theme;

/// The two relations take their colours from opposite ends, so that their first marks differ.
fn letter_colour(theme: &Theme, letter: Letter) -> Color {
    let colours =
        [theme.mark_1, theme.mark_2, theme.mark_3, theme.mark_4, theme.mark_5, theme.mark_6];
    let rank = letter.rank() % colours.len();
    match letter.relation() {
        Relation::Equal => colours[rank],
        Relation::Different => colours[colours.len() - 1 - rank],
    }
}

/// Such as `=a` or `≠z`.
fn letter_with_sign(letter: Letter) -> String {
    format!("{}{letter}", if letter.relation() == Relation::Equal { '=' } else { '≠' })
}

/// Draws the letters up the cell's first column. If there is a `free_row` with room for them all,
/// they go there instead, with their signs.
pub(super) fn draw(canvas: &mut Canvas, cell: Area, free_row: Option<Area>, letters: Letters) {
    if letters == Letters::NONE {
        return;
    }
    let letters: Vec<Letter> = letters.iter().collect();
    let column = Area { width: 1, ..cell };
    let equal = letters.iter().find(|letter| letter.relation() == Relation::Equal);
    if let Some(&equal) = equal.filter(|_| !canvas.theme.is_colourless) {
        canvas.fill(column, letter_colour(canvas.theme, equal));
    }
    if let Some(row) = free_row.filter(|row| row.width >= 2 * letters.len() as i32) {
        for (x, &letter) in (0..).step_by(2).zip(&letters) {
            chip(canvas, row.corner().moved(x, 0), &letter_with_sign(letter), letter);
        }
        return;
    }
    for (row, (index, &letter)) in (0..cell.height).rev().zip(letters.iter().enumerate()) {
        let stands_for_more = row == 0 && index > 0 && index + 1 < letters.len();
        let text = if stands_for_more { "+".into() } else { letter.to_string() };
        chip(canvas, column.row(row).corner(), &text, letter);
    }
}

/// A letter for equal cells stands on its colour. One for different cells is underlined too.
fn chip(canvas: &mut Canvas, start: Point, text: &str, letter: Letter) {
    let theme = canvas.theme;
    let modifier = match letter.relation() {
        Relation::Equal => Modifier::BOLD,
        Relation::Different => Modifier::UNDERLINED,
    };
    canvas.text(start, text, Ink { colour: theme.mark_text, modifier });
    canvas.highlight(Area::new(start, width(text), 1), letter_colour(theme, letter));
}
