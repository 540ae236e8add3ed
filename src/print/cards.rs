//! The cards to cut out.
//!
//! A printer never lays a sheet's back exactly behind its front, and it drifts differently on each
//! sheet. So that this cannot tell a card's suit, every sheet has both suits in random places, and
//! its back is one pattern without borders that runs over the edges of all its cards.

use super::page::{PdfPage, Point, Region};
use super::{PaperSize, shapes};
use crate::proof::Dice;
use crate::proof::table::{Counts, Suit};
use crate::solve::GiveUp;

/// About 36 by 48 mm, so that five by five fit either paper.
pub(super) const CARD: Point = (102.0, 136.0);
const ACROSS: usize = 5;
pub(super) const ON_A_SHEET: usize = ACROSS * ACROSS;

/// It divides both sides of a card, so that all cards of a sheet get the same piece of the pattern.
const LATTICE: f32 = 8.5;

/// How far the pattern runs beyond the outer cards.
const OVERRUN: f32 = 2.0 * LATTICE;

/// The suits of each sheet. Spare cards fill the last one.
pub(super) fn sheets(counts: Counts, dice: &mut Dice) -> Vec<Vec<Suit>> {
    let sheets = counts.cards().div_ceil(ON_A_SHEET);
    let hearts = counts.hearts + (sheets * ON_A_SHEET - counts.cards()) / 2;
    let mut chance = dice.split();
    let sheet = |index: usize| {
        let its_hearts = hearts * (index + 1) / sheets - hearts * index / sheets;
        let mut suits = vec![Suit::Club; ON_A_SHEET];
        suits[..its_hearts].fill(Suit::Heart);
        chance.permute(ON_A_SHEET, |one, other| suits.swap(one, other));
        suits
    };
    (0..sheets).map(sheet).collect()
}

/// A page of fronts, then its back, and so on.
pub(super) fn pages(
    paper: PaperSize,
    counts: Counts,
    dice: &mut Dice,
    give_up: GiveUp,
) -> Vec<PdfPage> {
    let both_sides = |suits: Vec<Suit>| [front(paper, &suits), back(paper)];
    sheets(counts, dice).into_iter().take_while(|_| !give_up()).flat_map(both_sides).collect()
}

/// All the cards of a sheet. They are in its middle, so it is the same on both sides.
pub(super) fn block(paper: PaperSize) -> Region {
    let (width, height) = (ACROSS as f32 * CARD.0, ACROSS as f32 * CARD.1);
    Region { corner: ((paper.width - width) / 2.0, (paper.height - height) / 2.0), width, height }
}

fn front(paper: PaperSize, suits: &[Suit]) -> PdfPage {
    let mut page = PdfPage::new(paper);
    let (left, top) = block(paper).corner;
    for (index, &suit) in suits.iter().enumerate() {
        let corner =
            (left + CARD.0 * (index % ACROSS) as f32, top + CARD.1 * (index / ACROSS) as f32);
        let card = Region { corner, width: CARD.0, height: CARD.1 };
        page.content.set_dash_pattern([3.0], 0.0);
        page.outline(card, 0.3);
        page.content.set_dash_pattern([], 0.0);
        shapes::suit(&mut page, card.middle(), 62.0, suit);
    }
    page
}

pub(super) fn pattern(paper: PaperSize) -> Region {
    block(paper).inset(-OVERRUN)
}

/// A dense lattice, which hides the suits and looks the same upside down.
fn back(paper: PaperSize) -> PdfPage {
    let mut page = PdfPage::new(paper);
    let Region { corner: (left, top), width, height } = pattern(paper);
    page.content.save_state().set_line_width(1.6);
    page.rectangle((left, top), width, height).clip_nonzero().end_path();
    for line in 0..=((width + height) / LATTICE) as usize {
        let x = left + LATTICE * line as f32;
        page.line((x, top), (x - height, top + height));
        page.line((x - height, top), (x, top + height));
    }
    page.content.restore_state();
    page
}
