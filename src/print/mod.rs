//! Puzzles and cards on paper, as a vector PDF in black and white.

mod kit;
mod page;
mod script;
mod shapes;
#[cfg(test)]
mod tests;
mod worksheet;

use std::collections::BTreeSet;

use pdf_writer::{Finish, Name, Pdf, Rect, Ref, TextStr};

use crate::proof::Protocol;
use crate::puzzle::{Grid, Level, Number};
use page::{Font, Page};

/// In points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Paper {
    width: f32,
    height: f32,
}

impl Paper {
    pub const A4: Self = Self { width: 595.276, height: 841.89 };
    pub const LETTER: Self = Self { width: 612.0, height: 792.0 };
}

pub(crate) struct Item {
    pub level: Level,
    /// Its grade, or why it has none.
    pub remark: Option<String>,
    pub solution: Option<Grid<Number>>,
}

pub(crate) struct Handout {
    pub items: Vec<Item>,
    pub paper: Paper,
    pub per_page: Option<usize>,
    pub with_key: bool,
    pub with_cards: bool,
}

pub(crate) struct Printed {
    pub bytes: Vec<u8>,
    pub pages: usize,
    /// Counted from 1. The cards run to the end.
    pub first_card_page: Option<usize>,
    /// Characters of titles that the font lacks.
    pub missing: BTreeSet<char>,
}

/// The error says why no kit can be made for the first puzzle.
pub(crate) fn render(handout: &Handout) -> Result<Printed, String> {
    let (mut pages, mut first_card_page) = (worksheet::pages(handout, false), None);
    if handout.with_key {
        pages.extend(worksheet::pages(handout, true));
    }
    if let Some(Item { level, .. }) = handout.items.first().filter(|_| handout.with_cards) {
        let kit = kit::Kit::new(Protocol::default(), &level.puzzle)?;
        pages.push(script::page(handout.paper, level, &kit));
        // Fronts must fall on odd pages, so that the whole file can be printed on both sides.
        if pages.len() % 2 == 1 {
            let mut blank = Page::new(handout.paper);
            blank.centred(
                (handout.paper.width / 2.0, handout.paper.height / 2.0),
                Font::Regular,
                9.0,
                "This page is blank, so that the cards' fronts and backs share their sheets.",
            );
            pages.push(blank);
        }
        first_card_page = Some(pages.len() + 1);
        pages.extend(kit.pages(handout.paper));
    }
    let missing = pages.iter().flat_map(|page| page.missing.iter().copied()).collect();
    let title = handout.items.first().map_or("Zeiger", |item| item.level.name());
    Ok(Printed {
        pages: pages.len(),
        first_card_page,
        missing,
        bytes: bind(pages, handout.paper, title),
    })
}

fn bind(pages: Vec<Page>, paper: Paper, title: &str) -> Vec<u8> {
    let (mut pdf, mut next) = (Pdf::new(), Ref::new(1));
    let [catalog, tree, info, regular, bold] = [(); 5].map(|()| next.bump());
    let fonts = [(Font::Regular, regular), (Font::Bold, bold)];
    let ids: Vec<Ref> = pages.iter().map(|_| next.bump()).collect();

    pdf.catalog(catalog).pages(tree);
    pdf.document_info(info).title(TextStr(title)).producer(TextStr("zeiger"));
    pdf.pages(tree).kids(ids.iter().copied()).count(ids.len() as i32);
    for (font, id) in fonts {
        pdf.type1_font(id).base_font(font.name()).encoding_predefined(Name(b"WinAnsiEncoding"));
    }
    for (page, id) in pages.into_iter().zip(ids) {
        let contents = next.bump();
        let mut writer = pdf.page(id);
        writer
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, paper.width, paper.height))
            .contents(contents);
        writer.resources().fonts().pairs(fonts.map(|(font, id)| (font.name(), id)));
        writer.finish();
        pdf.stream(contents, &page.content.finish());
    }
    pdf.finish()
}
