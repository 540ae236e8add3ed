//! What a hint shows on the board.

use super::HintReader;
use crate::puzzle::Grid;
use crate::solve::HintPage;
use crate::tui::widgets::board::{Badge, Content, Look, NumberKind, Tint};

impl HintReader {
    /// Lights the cells that the text mentions, with their candidates.
    pub fn show(&self, looks: &mut Grid<Look>) {
        let Some(page) = self.page() else { return };
        let is_overview = self.link.is_none() && !self.chain().is_empty();
        if !is_overview {
            show_premises(page, looks);
        }
        self.show_chain(looks);
        if !is_overview {
            show_changes(page, looks);
        }
        for &cell in &page.arrows {
            looks[cell].is_watching = true;
            if looks[cell].badge != Badge::Broken {
                looks[cell].tint = Tint::Focus;
            }
        }
    }

    /// Numbers the links up to the selected one, and shows what the earlier ones have found.
    fn show_chain(&self, looks: &mut Grid<Look>) {
        let told = &self.chain()[..self.link.map_or(self.chain().len(), |link| link + 1)];
        for (index, link) in told.iter().enumerate() {
            for &(cell, left) in &link.changes {
                let look = &mut looks[cell];
                look.label = Some(index + 1);
                let is_news = self.link == Some(index) && index > 0;
                if left.is_empty() {
                    look.badge = Badge::Broken;
                    let before = link.candidates.iter().find(|known| known.0 == cell);
                    if let Some(&(_, notes)) = before.filter(|_| look.content_is_empty()) {
                        look.content = Content::Notes(notes, NumberKind::Entry);
                    }
                } else if !is_news {
                    look.content = Content::of_candidates(left, NumberKind::Trial);
                }
                if self.link.is_none() && !left.is_empty() {
                    look.tint = Tint::Ray;
                }
            }
        }
    }
}

fn show_premises(page: &HintPage, looks: &mut Grid<Look>) {
    let is_written = looks.map(|look| matches!(look.content, Content::Number(..)));
    for &(cell, numbers) in page.candidates.iter().filter(|(cell, _)| !is_written[*cell]) {
        looks[cell].content = Content::Notes(numbers, NumberKind::Entry);
    }
    for &(cell, numbers) in &page.found {
        looks[cell].content = Content::of_candidates(numbers, NumberKind::Entry);
    }
    for &(cell, numbers) in page.given.iter().filter(|(cell, _)| !is_written[*cell]) {
        looks[cell].content = Content::of_candidates(numbers, NumberKind::Trial);
    }
    page.highlighted.iter().for_each(|&cell| looks[cell].tint = Tint::Ray);
    for cell in page.named_cells().filter(|cell| page.highlighted.contains(cell)) {
        looks[cell].tint = Tint::Named;
    }
}

fn show_changes(page: &HintPage, looks: &mut Grid<Look>) {
    for &(cell, left) in &page.changes {
        if let Content::Notes(numbers, _) = looks[cell].content {
            looks[cell].struck = numbers - left;
        }
        if left.is_empty() {
            looks[cell].badge = Badge::Broken;
        }
    }
}
