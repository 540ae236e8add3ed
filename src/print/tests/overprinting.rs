//! No text may run into another, across the edge of a card or a cell, or off the page.

use super::*;

/// Texts are measured a little too wide, so a touch of this many points does not count.
const TOUCH: f32 = 0.5;

fn right(region: Region) -> f32 {
    region.corner.0 + region.width
}

fn bottom(region: Region) -> f32 {
    region.corner.1 + region.height
}

fn meet(one: Region, other: Region) -> bool {
    right(one).min(right(other)) - one.corner.0.max(other.corner.0) > TOUCH
        && bottom(one).min(bottom(other)) - one.corner.1.max(other.corner.1) > TOUCH
}

fn holds(outer: Region, inner: Region) -> bool {
    let outer = outer.inset(-TOUCH);
    outer.corner.0 <= inner.corner.0
        && outer.corner.1 <= inner.corner.1
        && right(inner) <= right(outer)
        && bottom(inner) <= bottom(outer)
}

fn collisions(page: &PdfPage) -> Vec<String> {
    let paper = Region { corner: (0.0, 0.0), width: page.paper.width, height: page.paper.height };
    let mut found = Vec::new();
    for (index, (place, text)) in page.texts.iter().enumerate() {
        let others = page.texts[..index].iter().filter(|(other, _)| meet(*place, *other));
        found.extend(others.map(|(_, other)| format!("{text:?} runs into {other:?}")));
        if page.rectangles.iter().any(|&edge| meet(edge, *place) && !holds(edge, *place)) {
            found.push(format!("{text:?} crosses an edge"));
        }
        if !holds(paper.inset(14.0), *place) {
            found.push(format!("{text:?} leaves the page"));
        }
    }
    found
}

#[test]
fn each_kind_of_collision_is_noticed() {
    let mut page = PdfPage::new(PaperSize::A4);
    page.outline(Region { corner: (100.0, 100.0), width: 50.0, height: 50.0 }, 1.0);
    for (start, text) in [
        ((105.0, 140.0), "inside"),
        ((90.0, 120.0), "across"),
        ((110.0, 143.0), "on"),
        ((580.0, 300.0), "away"),
    ] {
        page.text(start, Font::Regular, 10.0, text);
    }
    assert_eq!(
        collisions(&page),
        ["\"across\" crosses an edge", "\"on\" runs into \"inside\"", "\"away\" leaves the page"]
    );
}

#[test]
fn nothing_overprints_on_any_kind_of_page() {
    let mut found = Vec::new();
    for &protocol in Protocol::ALL {
        for paper in [PaperSize::A4, PaperSize::LETTER] {
            for id in ["first-01", "paper", "stride-14"] {
                let with_all = PrintJob {
                    with_key: true,
                    with_cards: true,
                    with_slides: true,
                    with_handout: true,
                    groups: 7,
                    ..order(&[id])
                };
                for (page, number) in
                    pages_of(&PrintJob { protocol, paper, ..with_all }).main.iter().zip(1..)
                {
                    let place =
                        |what| format!("{protocol:?}, {id}, {}, page {number}: {what}", paper.name);
                    found.extend(collisions(page).into_iter().map(place));
                }
            }
        }
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}
