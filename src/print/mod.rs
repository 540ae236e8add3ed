//! Puzzles and cards on paper, as a vector PDF in black and white.

mod flow;
mod grid;
mod handout;
mod instructions;
mod kit;
mod mat;
mod page;
mod picture;
mod piles;
mod puzzle;
mod shapes;
mod storyboard;
#[cfg(test)]
mod tests;
mod worksheet;

use std::collections::BTreeSet;

use pdf_writer::{Finish, Name, Pdf, Rect, Ref, TextStr};

use crate::proof::{Dice, Protocol};
use crate::solve::GiveUp;
use page::{Font, PdfPage, SYMBOL_FONT};
pub(crate) use puzzle::{GRADING, PrintedPuzzle};

/// The size of a page, in PDF points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PaperSize {
    width: f32,
    height: f32,
}

impl PaperSize {
    pub const A4: Self = Self { width: 595.276, height: 841.89 };
    pub const LETTER: Self = Self { width: 612.0, height: 792.0 };

    const fn on_its_side(self) -> Self {
        Self { width: self.height, height: self.width }
    }
}

pub(crate) struct PrintJob {
    pub items: Vec<PrintedPuzzle>,
    pub paper: PaperSize,
    pub per_page: Option<usize>,
    pub with_key: bool,
    pub protocol: Protocol,
    pub with_cards: bool,
    pub with_slides: bool,
    pub with_handout: bool,
}

pub(crate) struct Printed {
    pub bytes: Vec<u8>,
    pub pages: usize,
    /// The page on which the cards begin, counted from 1. They continue to the end.
    pub first_card_page: Option<usize>,
    /// Characters of titles that the font lacks.
    pub missing: BTreeSet<char>,
}

impl Printed {
    /// What the player should know before printing the cards.
    pub fn advice_on_cards(&self) -> Option<String> {
        let first = self.first_card_page?;
        Some(format!(
            "Print pages {first} to {} on both sides, turning on the long edge.",
            self.pages
        ))
    }

    /// To follow "warning: ".
    pub fn warning(&self) -> Option<String> {
        let name = |&symbol: &char| format!("{symbol} (U+{:04X})", u32::from(symbol));
        let missing = Vec::from_iter(self.missing.iter().map(name)).join(", ");
        (!missing.is_empty())
            .then(|| format!("the PDF's font lacks {missing}. A ? stands in its place"))
    }
}

/// The dice shuffle the slides' proof. The error says why the first puzzle has no kit or slides.
/// If the caller gives up, pages are missing.
pub(crate) fn render(
    order: &PrintJob,
    dice: &mut Dice,
    give_up: GiveUp,
) -> Result<Printed, String> {
    let PrintJob { paper, protocol, .. } = *order;
    let first = order.items.first();
    let mut pages = Vec::new();
    // Slides and a handout are used apart from worksheets, so by themselves they come without any.
    if !(order.with_slides || order.with_handout) || order.with_key || order.with_cards {
        pages.extend(worksheet::pages(order, false, give_up));
    }
    if order.with_key {
        pages.extend(worksheet::pages(order, true, give_up));
    }
    if let Some(item) = first.filter(|_| order.with_slides) {
        pages.extend(storyboard::slides(paper, protocol, item, dice, give_up)?);
    }
    if order.with_handout {
        pages.extend(handout::pages(paper, protocol));
    }
    let mut first_card_page = None;
    if let Some(PrintedPuzzle { level, .. }) = first.filter(|_| order.with_cards) {
        let kit = kit::Kit::new(protocol, &level.puzzle, give_up)?;
        pages.extend(instructions::steps(paper, &kit));
        pages.extend(instructions::checklist(paper, level, &kit));
        pages.extend(storyboard::worked_arrow(paper, protocol, give_up));
        pages.extend(mat::pages(paper, &level.puzzle, &kit));
        pages.extend(mat::labels(paper, &kit));
        let cards = kit.pages(paper, give_up);
        // Fronts must fall on odd pages, so that the cards can be printed on both sides.
        if pages.len() % 2 == 1 && !cards.is_empty() {
            let mut blank = PdfPage::new(paper);
            let words =
                "This page is blank, so that the cards' fronts and backs share their sheets.";
            blank.centred(blank.inside_margins().middle(), Font::Regular, 9.0, words);
            pages.push(blank);
        }
        first_card_page = Some(pages.len() + 1).filter(|_| !cards.is_empty());
        pages.extend(cards);
    }
    let missing = pages.iter().flat_map(|page| page.missing.iter().copied()).collect();
    let title = first.map_or("Zeiger", |item| item.level.name());
    Ok(Printed { pages: pages.len(), first_card_page, missing, bytes: write_pdf(pages, title) })
}

fn write_pdf(pages: Vec<PdfPage>, title: &str) -> Vec<u8> {
    let mut pdf = Pdf::new();
    let mut next = Ref::new(1);
    let [catalog, tree, info, regular, bold, symbol] = [(); 6].map(|()| next.bump());
    let fonts = [(Font::Regular, regular), (Font::Bold, bold)];
    let ids: Vec<Ref> = pages.iter().map(|_| next.bump()).collect();

    pdf.catalog(catalog).pages(tree);
    pdf.document_info(info).title(TextStr(title)).producer(TextStr("zeiger"));
    pdf.pages(tree).kids(ids.iter().copied()).count(ids.len() as i32);
    for (font, id) in fonts {
        pdf.type1_font(id).base_font(font.name()).encoding_predefined(Name(b"WinAnsiEncoding"));
    }
    pdf.type1_font(symbol).base_font(SYMBOL_FONT);
    for (page, id) in pages.into_iter().zip(ids) {
        let contents = next.bump();
        let mut writer = pdf.page(id);
        writer
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, page.paper.width, page.paper.height))
            .contents(contents);
        writer
            .resources()
            .fonts()
            .pairs(fonts.map(|(font, id)| (font.name(), id)))
            .pair(SYMBOL_FONT, symbol);
        writer.finish();
        pdf.stream(contents, &page.content.finish());
    }
    pdf.finish()
}
