//! One page that tells two people how to act out the proof.

use super::kit::Kit;
use super::page::{Font, MARGIN, Page};
use super::{Paper, shapes};
use crate::proof::Pile;
use crate::puzzle::Level;
use crate::puzzle::words::{count, excerpt};

const SIZE: f32 = 10.0;

fn sections(b: usize) -> [(&'static str, String); 8] {
    let last = b - 1;
    [
        ("Shuffles", "Put each column of the cards on the table into an envelope, face down and in order. For a shift, Agnes and then Brian cut the stack of envelopes, unwatched, until both have lost track. For a scramble, both mix them freely. Then deal the columns out again. Always turn cards over one at a time, never a pile as a packet.".into()),
        ("Setup", "Agnes lays each clue's row face up on its cell. Brian checks it, and it is turned face down. She arranges the other rows in private, and lays them face down. The other cards are the stock: Brian sees each one that is taken from it. He then picks the cells one by one, and steps 1 to 5 check each.".into()),
        ("1. Copy", "Do this for the cell, and for each cell that its arrow points at. Agnes takes the row, reverses all its piles but the first, and lays two rows for 0 below it. Turn all face down, and shift. Brian turns over row 1, and rejects unless it has exactly one marked pile and the rest plain. Move the columns round until that pile is first. Row 1 goes to the stock, row 2 goes back to the grid, and row 3 is the copy.".into()),
        ("2. Set size", "Lay the copies of the cells pointed at in rows, one below the other. For each row from the second on: scramble, Brian turns over that row, Agnes swaps its marked pile with the pile in row 1 of that column, which stays face down, and all is turned face down. Scramble once more. Row 1 now has one marked pile for each different number. The other rows are leftovers.".into()),
        ("3. Sum", "Spread the first pile of that row, top card on the left: this is the total. For each further pile: add a heart to the right of the total. Below it lay a row as long, with the pile's bottom card first, its top card last, and clubs between. Turn all face down, and shift. Brian turns over row 2. Move the columns round until its heart is first, and return row 2 to the stock.".into()),
        ("4. Compare", format!("Row 1 is the bottom cards of the cell's own copy, and then a heart. Its top cards are leftovers. Row 2 is the total. (For an arrow that points off the grid, skip steps 2 and 3, and use a club and then {}.) Turn all face down, and scramble. Brian turns over both rows, and rejects unless the two clubs are in one column.", count(b, "heart"))),
        ("5. Wash", "Split the leftovers into single cards, mix them well face down, and only then turn them up and return them to the stock. Unmixed, they would give the number away.".into()),
        ("The end", format!("If every cell passes, Brian accepts. Each mark that he saw was equally likely to be anywhere from 0 to {last}, or anywhere in its row of single cards, so he has learnt only that Agnes has a solution. The protocol is by Suthee Ruangwises, arXiv 2409.14308.")),
    ]
}

pub(super) fn page(paper: Paper, level: &Level, kit: &Kit) -> Page {
    let (mut page, b) = (Page::new(paper), level.puzzle.size().longer_side());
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
        kit.clubs + kit.hearts,
        kit.clubs,
        kit.hearts,
        kit.envelopes,
        count(kit.shuffles, "shuffle")
    );
    y += 8.0 + page.paragraph((MARGIN, y), width, Font::Regular, SIZE, &needs);

    let example = 1.min(b - 1);
    let numbers = format!(
        "A number is a row of {}, each of two cards. A plain pile has a club on a heart. The one marked pile has a heart \
         on a club, and its place, counted from 0, is the number. Top cards are drawn on the left in this {example}:",
        count(b, "pile")
    );
    let section = |page: &mut Page, y: f32, title: &str, text: &str| {
        page.paragraph((MARGIN, y), 70.0, Font::Bold, SIZE, title);
        y + 7.0 + page.paragraph((MARGIN + 70.0, y), width - 70.0, Font::Regular, SIZE, text)
    };
    y = section(&mut page, y, "Numbers", &numbers);
    let card = ((width - 70.0) / (2.7 * b as f32)).min(22.0);
    for position in 0..b {
        for (depth, suit) in (0u8..).zip(Pile::bit(position == example).cards()) {
            let left = MARGIN + 70.0 + card * (2.7 * position as f32 + f32::from(depth));
            page.content.set_line_width(0.6);
            page.rectangle((left, y), card, 1.35 * card).stroke();
            shapes::suit(&mut page, (left + card / 2.0, y + 0.675 * card), 0.65 * card, suit);
        }
    }
    y += 1.35 * card + 10.0;
    for (title, text) in sections(b) {
        y = section(&mut page, y, title, &text);
    }
    page
}
