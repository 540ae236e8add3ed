//! Puzzles and cards on paper, as a vector PDF in black and white.

mod cards;
mod flow;
mod grid;
mod groups;
mod handout;
mod instructions;
mod kit;
mod mat;
mod page;
mod paper_size;
mod pdf;
mod picture;
mod piles;
mod puzzle;
mod shapes;
mod storyboard;
#[cfg(test)]
mod tests;
mod worksheet;

use std::collections::BTreeSet;

use crate::proof::{Dice, Protocol};
use crate::puzzle::Level;
use crate::solve::GiveUp;
pub(crate) use groups::MOST_GROUPS;
use page::{Font, PdfPage};
pub(crate) use paper_size::PaperSize;
pub(crate) use puzzle::{GRADING, PrintedPuzzle};

pub(crate) struct PrintJob {
    pub items: Vec<PrintedPuzzle>,
    pub paper: PaperSize,
    pub per_page: Option<usize>,
    /// Whether the worksheets get their answers.
    pub with_key: bool,
    /// Whether all answers go into a file of their own.
    pub has_key_apart: bool,
    pub protocol: Protocol,
    pub with_cards: bool,
    pub with_slides: bool,
    pub with_handout: bool,
    /// How many groups get a puzzle, a sheet and a slip.
    pub groups: usize,
}

impl PrintJob {
    /// Slides and a handout are used apart from worksheets, so by themselves they come without any.
    pub fn has_worksheets(&self) -> bool {
        !(self.with_slides || self.with_handout) || self.with_key || self.with_cards
    }

    /// Whether its worksheets get their answers, in either file.
    pub fn needs_solutions(&self) -> bool {
        self.has_worksheets() && (self.with_key || self.has_key_apart)
    }
}

pub(crate) struct PdfFile {
    pub bytes: Vec<u8>,
    pub pages: usize,
}

pub(crate) struct Printed {
    pub file: PdfFile,
    /// The answers, if they are kept apart.
    pub key: Option<PdfFile>,
    /// What the player should know before printing.
    pub advice: Vec<String>,
    /// Characters of titles that the font lacks.
    pub missing: BTreeSet<char>,
}

impl Printed {
    /// To follow "warning: ".
    pub fn warning(&self) -> Option<String> {
        let name = |&symbol: &char| format!("{symbol} (U+{:04X})", u32::from(symbol));
        let missing = Vec::from_iter(self.missing.iter().map(name)).join(", ");
        (!missing.is_empty())
            .then(|| format!("the PDF's font lacks {missing}. A ? stands in its place"))
    }
}

/// The pages of a job, before they are bound.
#[derive(Default)]
struct Pages {
    main: Vec<PdfPage>,
    key: Option<Vec<PdfPage>>,
    advice: Vec<String>,
}

impl Pages {
    fn add_answers(&mut self, answers: Vec<PdfPage>) {
        self.key.as_mut().unwrap_or(&mut self.main).extend(answers);
    }

    fn add_groups(&mut self, order: &PrintJob, dice: &mut Dice, give_up: GiveUp) {
        let groups = groups::deal(order.groups, dice, give_up);
        let first = self.main.len() + 1;
        let sheets = groups.iter().take_while(|_| !give_up());
        self.main.extend(sheets.flat_map(|group| groups::sheet(order.paper, group)));
        self.main.extend(groups::slips(order.paper, &groups));
        let last = self.main.len();
        self.advice.push(format!(
            "Print pages {first} to {last} on one side only. The last of them have the slips to \
             cut and fold."
        ));
        self.add_answers(groups::key(order.paper, &groups));
        if self.key.is_none() {
            self.advice.push(format!("The teacher's key begins on page {}.", last + 1));
        }
    }

    fn add_kit(
        &mut self,
        order: &PrintJob,
        level: &Level,
        dice: &mut Dice,
        give_up: GiveUp,
    ) -> Result<(), String> {
        let PrintJob { paper, protocol, .. } = *order;
        let kit = kit::Kit::new(protocol, &level.puzzle, give_up)?;
        let pages = &mut self.main;
        pages.extend(instructions::steps(paper, &kit));
        pages.extend(instructions::checklist(paper, level, &kit));
        pages.extend(storyboard::worked_arrow(paper, protocol, give_up));
        pages.extend(mat::pages(paper, &level.puzzle, &kit));
        pages.extend(mat::labels(paper, &kit));
        let cards = cards::pages(paper, kit.counts, dice, give_up);
        if cards.is_empty() {
            return Ok(());
        }
        // Fronts must fall on odd pages, so that the cards can be printed on both sides.
        if pages.len() % 2 == 1 {
            let mut blank = PdfPage::new(paper);
            let words =
                "This page is blank, so that the cards' fronts and backs share their sheets.";
            blank.centred(blank.inside_margins().middle(), Font::Regular, 9.0, words);
            pages.push(blank);
        }
        let (first, last) = (pages.len() + 1, pages.len() + cards.len());
        pages.extend(cards);
        self.advice.push(format!(
            "Print pages {first} to {last} on both sides, turning on the long edge."
        ));
        Ok(())
    }

    fn of(order: &PrintJob, dice: &mut Dice, give_up: GiveUp) -> Result<Self, String> {
        let PrintJob { paper, protocol, .. } = *order;
        let first = order.items.first();
        let mut pages = Self { key: order.has_key_apart.then(Vec::new), ..Self::default() };
        if order.has_worksheets() {
            pages.main.extend(worksheet::pages(order, false, give_up));
        }
        if order.needs_solutions() {
            pages.add_answers(worksheet::pages(order, true, give_up));
        }
        if let Some(item) = first.filter(|_| order.with_slides) {
            pages.main.extend(storyboard::slides(paper, protocol, item, dice, give_up)?);
        }
        if order.with_handout {
            pages.main.extend(handout::pages(paper, protocol));
            pages.add_answers(handout::answers(paper, protocol));
        }
        if order.groups > 0 {
            pages.add_groups(order, dice, give_up);
        }
        if let Some(item) = first.filter(|_| order.with_cards) {
            pages.add_kit(order, &item.level, dice, give_up)?;
        }
        Ok(pages)
    }
}

/// The dice shuffle the slides' proof and the cards, and deal the groups' puzzles. The error says
/// why the first puzzle has no kit or slides. If the caller gives up, pages are missing.
pub(crate) fn render(
    order: &PrintJob,
    dice: &mut Dice,
    give_up: GiveUp,
) -> Result<Printed, String> {
    let Pages { main, key, advice } = Pages::of(order, dice, give_up)?;
    let all = main.iter().chain(key.iter().flatten());
    let missing = all.flat_map(|page| page.missing.iter().copied()).collect();
    let title = order.items.first().map_or("Zeiger", |item| item.level.name());
    let bound =
        |pages: Vec<PdfPage>| PdfFile { pages: pages.len(), bytes: pdf::write(pages, title) };
    Ok(Printed { file: bound(main), key: key.map(bound), advice, missing })
}
