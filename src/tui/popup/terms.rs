//! The meanings of the words on a screen.

use ratatui::widgets::Block;

use super::frame;
use crate::lesson::glossary::Term;
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::Area;

const WIDEST: i32 = 96;

pub(super) fn draw(canvas: &mut Canvas, area: Area, terms: &[&Term]) {
    let theme = canvas.theme;
    let text_width = (area.width - 2 * frame::side(area)).min(WIDEST);
    // In a narrow window, a meaning goes below its term.
    let is_narrow = area.is_narrow();
    let longest = terms.iter().map(|term| width(&term.name)).max().unwrap_or(0);
    let indent = if is_narrow { 2 } else { longest + 2 };
    let rows =
        |term: &&Term| wrap(&term.meaning, text_width - indent).len() as i32 + i32::from(is_narrow);
    let block = Block::bordered().title(" Words on this screen ").title_bottom(" Esc closes ");
    let inside = frame::draw(canvas, area, block, text_width, terms.iter().map(rows).sum());
    canvas.scrolling(inside, |canvas, mut area| {
        for term in terms {
            let Some(mut entry) = canvas.take_rows(&mut area, rows(term), &term.meaning) else {
                continue;
            };
            canvas.text(entry.corner(), &term.name, bold(theme.accent));
            entry.take_top(is_narrow.into());
            entry.take_left(indent);
            canvas.paragraph(&mut entry, &term.meaning, theme.text);
        }
    });
}
