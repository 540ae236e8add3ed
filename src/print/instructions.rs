//! The pages that tell two people how to act out the proof.

use super::flow::{PageFlow, TEXT_SIZE};
use super::kit::Kit;
use super::page::{Font, PdfPage};
use super::{PaperSize, piles};
use crate::puzzle::Level;
use crate::puzzle::words::{count, excerpt};

const INDENT: f32 = 66.0;

pub(super) fn steps(paper: PaperSize, kit: &Kit) -> Vec<PdfPage> {
    let script = &kit.script;
    let title = format!("{}: a script for Agnes and Brian", kit.protocol.about().title);
    let mut flow = PageFlow::titled(paper, &title);
    flow.paragraph(Font::Regular, TEXT_SIZE, "Agnes has solved the puzzle, and keeps her answer out of sight. Brian checks it, and sees none of it.");
    flow.entry("Numbers", INDENT, TEXT_SIZE, &script.numbers);
    let mut example = flow.take(34.0);
    example.take_left(INDENT);
    let card = (example.width / (2.5 * script.example.len() as f32)).min(20.0);
    piles::row(&mut flow.page, example.corner, card, &script.example);
    for section in &script.sections {
        flow.entry(section.title, INDENT, TEXT_SIZE, &section.text);
    }
    flow.pages()
}

pub(super) fn checklist(paper: PaperSize, level: &Level, kit: &Kit) -> Vec<PdfPage> {
    let counts = kit.counts;
    let mut flow =
        PageFlow::titled(paper, &format!("Checklist for \"{}\"", excerpt(level.name(), 60)));
    let washes = match counts.washes {
        1 => "one wash, which mixes the used cards".into(),
        washes => format!("{washes} washes, which mix the used cards"),
    };
    let needs = format!(
        "You need {} ({} ♣ and {} ♥), and {} that look alike and are used again and again. A whole proof takes {}, and {washes}. \
         The cards are on the last pages, with a few to spare. Print them on both sides of thick paper, at actual size, and cut along the dashes.",
        count(counts.cards(), "card"),
        counts.clubs,
        counts.hearts,
        count(counts.envelopes, "envelope"),
        count(counts.shuffles, "shuffle")
    );
    flow.paragraph(Font::Regular, TEXT_SIZE, &needs);
    kit.script.lists.iter().for_each(|list| flow.list(list));
    flow.pages()
}
