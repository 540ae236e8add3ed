//! A hint being read: its page or its supposition's chain, on the board and in a panel.

use super::board::{Badge, Content, Look, NumberKind, Tint};
use super::text_column::TextColumn;
use crate::puzzle::words::one_of;
use crate::puzzle::{Cell, Grid, NumberSet};
use crate::solve::{Hint, HintPage};
use crate::tui::canvas::{bold, wrap};
use crate::tui::geometry::Area;
use crate::tui::keys::{Command, Key, LEFT, RIGHT};

#[derive(Clone, Debug)]
pub(crate) struct HintReader {
    pub hint: Hint,
    page: usize,
    /// The link of the chain that is selected. With `None`, the whole chain is shown.
    link: Option<usize>,
}

impl HintReader {
    pub fn new(hint: Hint) -> Self {
        Self { hint, page: 0, link: None }
    }

    /// Opens the hint at a later page. The reason begins on page 1.
    pub fn at_page(hint: Hint, page: usize) -> Self {
        Self { page: page.min(hint.pages.len().saturating_sub(1)), ..Self::new(hint) }
    }

    pub fn is_at_start(&self) -> bool {
        self.page == 0
    }

    pub fn is_at_end(&self) -> bool {
        self.page + 1 >= self.hint.pages.len()
    }

    /// Such as "part 2 of 3", if the next page goes on with the reason.
    pub fn next_part(&self) -> Option<String> {
        (!self.is_at_start() && !self.is_at_end())
            .then(|| format!("part {} of {}", self.page + 1, self.hint.pages.len() - 1))
    }

    pub fn go_on(&mut self) {
        self.page += usize::from(!self.is_at_end());
    }

    pub fn go_back(&mut self) {
        self.page = self.page.saturating_sub(1);
        self.link = None;
    }

    fn chain(&self) -> &[HintPage] {
        if self.is_at_end() { &self.hint.chain } else { &[] }
    }

    /// The commands that step through a chain or a reason of several pages, while there is one. Pass
    /// the key to [`Self::step`].
    pub fn step_commands<Action: Copy>(&self, action: Action) -> Vec<Command<Action>> {
        let has_parts = !self.is_at_start() && self.hint.pages.len() > 2;
        if self.chain().is_empty() && !has_parts {
            return Vec::new();
        }
        let steps = |key| matches!(key, LEFT | RIGHT | Key::Item(_));
        vec![
            Command::group(action, "← →", steps, "Step through the reason").footer("step"),
            Command::only_a_button(action, LEFT, "step"),
            Command::only_a_button(action, RIGHT, "step"),
        ]
    }

    pub fn step(&mut self, key: Key) {
        match key {
            _ if !self.chain().is_empty() => self.step_through_chain(key),
            RIGHT => self.go_on(),
            LEFT if self.page > 1 => self.go_back(),
            _ => {}
        }
    }

    fn step_through_chain(&mut self, key: Key) {
        let link = match (key, self.link) {
            (Key::Item(link), _) => Some(link),
            (RIGHT, None) => Some(0),
            (RIGHT, Some(link)) => Some(link + 1),
            (_, None) => self.chain().len().checked_sub(1),
            (_, Some(link)) => link.checked_sub(1),
        };
        self.link = link.filter(|&link| link < self.chain().len());
    }

    fn page(&self) -> Option<&HintPage> {
        let link = self.link.and_then(|link| self.chain().get(link));
        link.or(self.hint.pages.get(self.page))
    }

    /// The cell to keep in view.
    pub fn focus(&self) -> Option<Cell> {
        self.page()?.arrows.first().copied()
    }

    /// Lights the cells that the text mentions, with their candidates.
    pub fn show(&self, looks: &mut Grid<Look>) {
        let Some(page) = self.page() else { return };
        let is_written = looks.map(|look| matches!(look.content, Content::Number(..)));
        let is_overview = self.link.is_none() && !self.chain().is_empty();
        if !is_overview {
            page.highlighted.iter().for_each(|&cell| looks[cell].tint = Tint::Ray);
            for &(cell, numbers) in page.candidates.iter().filter(|(cell, _)| !is_written[*cell]) {
                looks[cell].content = Content::Notes(numbers, NumberKind::Entry);
            }
            for &(cell, numbers) in page.given.iter().filter(|(cell, _)| !is_written[*cell]) {
                looks[cell].content = supposed(numbers);
            }
            for cell in page.named_cells().filter(|cell| page.highlighted.contains(cell)) {
                looks[cell].tint = Tint::Named;
            }
        }
        let told = &self.chain()[..self.link.map_or(self.chain().len(), |link| link + 1)];
        for (index, link) in told.iter().enumerate() {
            for &(cell, left) in &link.changes {
                let look = &mut looks[cell];
                look.label = Some(index + 1);
                let is_news = self.link == Some(index) && index > 0;
                if left.is_empty() {
                    look.badge = Badge::Broken;
                } else if !is_news {
                    look.content = supposed(left);
                }
                if left.is_empty() && look.content_is_empty() {
                    let before = link.candidates.iter().find(|known| known.0 == cell);
                    look.content = before
                        .map_or(look.content, |known| Content::Notes(known.1, NumberKind::Entry));
                }
                if is_overview && !left.is_empty() {
                    look.tint = Tint::Ray;
                }
            }
        }
        for &(cell, left) in page.changes.iter().filter(|_| !is_overview) {
            if let Content::Notes(numbers, _) = looks[cell].content {
                looks[cell].struck = numbers - left;
            }
            if left.is_empty() {
                looks[cell].badge = Badge::Broken;
            }
        }
        for &cell in &page.arrows {
            looks[cell].is_watching = true;
            if looks[cell].badge != Badge::Broken {
                looks[cell].tint = Tint::Focus;
            }
        }
    }

    pub fn draw(&self, column: &mut TextColumn) {
        let theme = column.canvas.theme;
        let Some(last) = self.hint.pages.get(self.page) else { return };
        if self.chain().is_empty() {
            return self.draw_page(column, last);
        }
        let rows = |text: &str, indent| wrap(text, column.area.width - indent).len() as i32;
        let in_full: i32 = self.chain().iter().map(|link| rows(&link.text, INDENT)).sum();
        let spare = column.area.height - rows(&last.text, 0) - 1 - in_full;
        let words = if spare >= 0 { last } else { self.page().unwrap_or(last) };
        let tallest = self.chain().iter().map(|link| rows(&link.text, 0)).max().unwrap_or(0);
        if spare >= 0 {
            let gap = i32::from(spare >= self.chain().len() as i32);
            for (index, link) in self.chain().iter().enumerate() {
                self.draw_link(column, index, &link.text);
                column.skip(gap);
            }
            column.skip(1 - gap);
        } else {
            self.draw_summary(column, column.area.height - tallest - i32::from(column.is_tall));
            column.gap();
        }
        column.paragraph(&words.text, bold(theme.text));
        if spare < 0 && self.link.is_none() {
            column.if_it_fits("Press → to read why each step follows.", theme.accent);
        }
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

/// The room for a link's number.
const INDENT: i32 = 3;

/// Candidates that are not on the player's board, but only supposed.
fn supposed(numbers: NumberSet) -> Content {
    match numbers.single() {
        Some(number) => Content::Number(number, NumberKind::Trial),
        None => Content::Notes(numbers, NumberKind::Trial),
    }
}
