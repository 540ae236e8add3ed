//! Text and pictures that run on from page to page.

use super::PaperSize;
use super::page::{Font, PdfPage, Region};
use crate::proof::script::List;

pub(super) const TEXT_SIZE: f32 = 10.0;

pub(super) struct PageFlow {
    full_pages: Vec<PdfPage>,
    pub page: PdfPage,
    /// What is left of that page.
    room: Region,
}

impl PageFlow {
    pub fn titled(paper: PaperSize, title: &str) -> Self {
        let page = PdfPage::new(paper);
        let mut flow = Self { full_pages: Vec::new(), room: page.inside_margins(), page };
        flow.paragraph(Font::Bold, 18.0, title);
        flow
    }

    pub fn width(&self) -> f32 {
        self.room.width
    }

    /// Starts a new page if less than `height` is left of this one. Returns whether it did.
    fn keep_together(&mut self, height: f32) -> bool {
        let is_full = height > self.room.height;
        if is_full {
            let next = PdfPage::new(self.page.paper);
            self.room = next.inside_margins();
            self.full_pages.push(std::mem::replace(&mut self.page, next));
        }
        is_full
    }

    pub fn take(&mut self, height: f32) -> Region {
        self.keep_together(height);
        self.room.take_top(height)
    }

    pub fn paragraph(&mut self, font: Font, size: f32, text: &str) {
        let mut region = self.take(font.height(size, self.width(), text) + 6.0);
        self.page.write(&mut region, font, size, text);
    }

    pub fn heading(&mut self, title: &str) {
        self.keep_together(90.0);
        self.take(6.0);
        self.paragraph(Font::Bold, 13.0, title);
    }

    /// A paragraph with a name in the margin, which is `indent` wide.
    pub fn entry(&mut self, name: &str, indent: f32, size: f32, text: &str) {
        let mut region = self.take(Font::Regular.height(size, self.width() - indent, text) + 6.0);
        self.page.write(&mut region.take_left(indent), Font::Bold, size, name);
        self.page.write(&mut region, Font::Regular, size, text);
    }

    /// Draws a checklist. Each row has a box to tick, and the column names are repeated on every
    /// page.
    pub fn list(&mut self, list: &List) {
        const SIZE: f32 = 9.0;
        const GAP: f32 = 8.0;
        const TICK: f32 = 16.0;
        self.heading(list.title);
        self.paragraph(Font::Regular, TEXT_SIZE, &list.remark);
        let names: Vec<String> = list.columns.iter().map(|&name| name.into()).collect();
        let wanted = |column: usize| {
            let texts =
                list.rows.iter().chain([&names]).map(|row| Font::Bold.width(SIZE, &row[column]));
            texts.fold(0.0, f32::max).min(110.0) + GAP
        };
        let share = (self.width() - TICK) / (0..names.len()).map(wanted).sum::<f32>();
        let widths: Vec<f32> = (0..names.len()).map(|column| wanted(column) * share).collect();
        let height = |row: &[String], font: Font| {
            let heights =
                row.iter().zip(&widths).map(|(text, width)| font.height(SIZE, width - 2.0, text));
            heights.fold(0.0, f32::max) + 8.0
        };
        let draw = |flow: &mut Self, row: &[String], font: Font| {
            let mut line = flow.take(height(row, font));
            let (left, top) = line.take_left(TICK).corner;
            flow.page.content.set_line_width(0.3);
            flow.page
                .line((left, top + line.height), (left + TICK + line.width, top + line.height));
            if font == Font::Regular {
                flow.page
                    .outline(Region { corner: (left, top + 5.0), width: 8.0, height: 8.0 }, 0.5);
            }
            line.take_top(3.0);
            for (text, &width) in row.iter().zip(&widths) {
                flow.page.paragraph(line.take_left(width).corner, width - 2.0, font, SIZE, text);
            }
        };
        for (index, row) in list.rows.iter().enumerate() {
            if self.keep_together(height(row, Font::Regular)) || index == 0 {
                draw(self, &names, Font::Bold);
            }
            draw(self, row, Font::Regular);
        }
        self.take(8.0_f32.min(self.room.height));
    }

    pub fn pages(mut self) -> Vec<PdfPage> {
        self.full_pages.push(self.page);
        self.full_pages
    }
}
