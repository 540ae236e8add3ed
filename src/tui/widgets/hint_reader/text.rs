//! A hint's words in the panel.

use super::HintReader;
use crate::puzzle::words::one_of;
use crate::solve::HintPage;
use crate::tui::canvas::{bold, wrap};
use crate::tui::geometry::Area;
use crate::tui::keys::Key;
use crate::tui::widgets::text_column::TextColumn;

/// The room for a link's number.
const INDENT: i32 = 3;

const HOW_TO_STEP: &str = "Press → to go through the steps.";

impl HintReader {
    pub fn draw(&self, column: &mut TextColumn) {
        let Some(page) = self.hint.pages.get(self.page) else { return };
        match self.chain() {
            [] => self.draw_page(column, page),
            _ => self.draw_chain(column, page),
        }
    }

    /// Draws every link in full if there is room. Otherwise only the selected one has its reason.
    fn draw_chain(&self, column: &mut TextColumn, conclusion: &HintPage) {
        let theme = column.canvas.theme;
        let width = column.area.width;
        let rows = |text: &str, indent| wrap(text, width - indent).len() as i32;
        let in_full: i32 = self.chain().iter().map(|link| rows(&link.text, INDENT)).sum();
        let spare = column.area.height - rows(&conclusion.text, 0) - in_full;
        if spare >= 0 {
            let gap = i32::from(spare >= self.chain().len() as i32);
            for (index, link) in self.chain().iter().enumerate() {
                self.draw_link(column, index, &link.text);
                column.skip(gap);
            }
            column.skip(spare.min(1 - gap));
            return column.paragraph(&conclusion.text, bold(theme.text));
        }
        let words = &self.page().unwrap_or(conclusion).text;
        let advice = if self.link.is_none() { HOW_TO_STEP } else { "" };
        let below = rows(words, 0) + if advice.is_empty() { 0 } else { rows(advice, 0) };
        self.draw_summary(column, column.area.height - below - i32::from(column.is_tall));
        column.gap();
        column.paragraph(words, bold(theme.text));
        column.if_it_fits(advice, theme.accent);
    }

    /// Draws the page, below as many of the reason's earlier pages as there is room for.
    fn draw_page(&self, column: &mut TextColumn, page: &HintPage) {
        let theme = column.canvas.theme;
        let gap = i32::from(column.is_tall);
        let rows = |text: &str| wrap(text, column.area.width).len() as i32;
        let spaced =
            |page: &HintPage| page.text.replace('\n', if column.is_tall { "\n\n" } else { "\n" });
        let mut text = spaced(page);
        if rows(&text) > column.area.height {
            text = page.text.replace('\n', " ");
        }
        let mut spare = column.area.height - rows(&text);
        let mut earlier = Vec::new();
        for page in self.hint.pages[..self.page].iter().skip(1).rev() {
            let text = page.text.replace('\n', " ");
            spare -= rows(&text) + gap;
            earlier.extend((spare >= 0).then_some(text));
        }
        for text in earlier.iter().rev() {
            column.paragraph(text, theme.muted);
            column.gap();
        }
        column.large_paragraph(&text, theme.text);
    }

    /// Draws a line for each link. If `rows` is too few, shows the links around the selected one.
    fn draw_summary(&self, column: &mut TextColumn, rows: i32) {
        let chain = self.chain();
        let shown = (rows.max(1) as usize).min(chain.len());
        let first = self.link.unwrap_or(0).saturating_sub(shown / 2).min(chain.len() - shown);
        for (index, link) in chain.iter().enumerate().skip(first).take(shown) {
            let is_cut =
                index + 1 == first + shown && index + 1 < chain.len() && self.link != Some(index);
            let text = match link.changes[..] {
                _ if is_cut => format!("… and on to {}", chain.len()),
                [(cell, left)] if index == 0 => format!("Suppose {cell} is {}", one_of(left)),
                [(cell, left)] if left.is_empty() => format!("✗ Nothing fits {cell}"),
                [(cell, left)] => format!("{cell} is {}", one_of(left)),
                [(cell, left), ..] => format!("{cell} is {} …", one_of(left)),
                [] => String::new(),
            };
            let line = wrap(&text, column.area.width - INDENT).into_iter().next();
            self.draw_link(column, index, &line.unwrap_or_default());
        }
    }

    fn draw_link(&self, column: &mut TextColumn, index: usize, text: &str) {
        let theme = column.canvas.theme;
        let rows = wrap(text, column.area.width - INDENT).len() as i32;
        let mut place: Area = column.area.take_top(rows);
        column.canvas.button(place, Key::Item(index));
        if self.link == Some(index) {
            column.canvas.highlight(place, theme.focus);
        }
        let number = place.take_left(INDENT);
        if !number.is_empty() {
            column.canvas.text(number.corner(), &format!("{:>2}", index + 1), bold(theme.accent));
        }
        column.canvas.paragraph(&mut place, text, theme.text);
    }
}
