//! One page that tells two people how to act out the proof.

use super::kit::Kit;
use super::page::{Font, MARGIN, Page};
use super::{Paper, shapes};
use crate::puzzle::Level;
use crate::puzzle::words::{count, excerpt};

const SIZE: f32 = 10.0;

pub(super) fn page(paper: Paper, level: &Level, kit: &Kit) -> Page {
    let mut page = Page::new(paper);
    let (script, counts) = (&kit.script, kit.counts);
    let (width, mut y) = (paper.width - 2.0 * MARGIN, MARGIN);
    y += 4.0
        + page.paragraph(
            (MARGIN, y),
            width,
            Font::Bold,
            18.0,
            "Prove it: a script for Agnes and Brian",
        );
    let needs = format!(
        "For \"{}\" you need {} cards ({} clubs and {} hearts) and {} envelopes that look alike. A whole proof takes {}. \
         Print the cards on both sides of thick paper, at actual size, and cut along the dashes.",
        excerpt(level.name(), 60),
        counts.cards(),
        counts.clubs,
        counts.hearts,
        counts.envelopes,
        count(counts.shuffles, "shuffle")
    );
    y += 8.0 + page.paragraph((MARGIN, y), width, Font::Regular, SIZE, &needs);

    let section = |page: &mut Page, y: f32, title: &str, text: &str| {
        page.paragraph((MARGIN, y), 70.0, Font::Bold, SIZE, title);
        y + 7.0 + page.paragraph((MARGIN + 70.0, y), width - 70.0, Font::Regular, SIZE, text)
    };
    y = section(&mut page, y, "Numbers", &script.numbers);
    let widest = script.example.iter().map(|pile| pile.len()).max().unwrap_or(1) as f32;
    let pitch = widest + 0.7;
    let card = ((width - 70.0) / (pitch * script.example.len() as f32)).min(22.0);
    for (position, pile) in script.example.iter().enumerate() {
        for (depth, suit) in (0u8..).zip(pile.cards()) {
            let left = MARGIN + 70.0 + card * (pitch * position as f32 + f32::from(depth));
            page.content.set_line_width(0.6);
            page.rectangle((left, y), card, 1.35 * card).stroke();
            shapes::suit(&mut page, (left + card / 2.0, y + 0.675 * card), 0.65 * card, suit);
        }
    }
    y += 1.35 * card + 10.0;
    for part in &script.sections {
        y = section(&mut page, y, part.title, &part.text);
    }
    page
}
