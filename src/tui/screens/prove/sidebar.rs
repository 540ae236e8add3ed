//! Beside the felt: the map, the counters, and the warnings that the proof is not as secret as usual.

use super::Prove;
use crate::old_proof::{Notebook, Pile, Suit};
use crate::puzzle::Grid;
use crate::puzzle::words::{count, thousands};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::Area;
use crate::tui::screen::Context;
use crate::tui::widgets::board::{Board, Look};
use crate::tui::widgets::card::{CardSize, Face};
use crate::tui::widgets::lettering;

/// Without `looks` the grid is on show elsewhere, and a key to the cards takes the map's place.
pub(super) fn draw(
    canvas: &mut Canvas,
    area: Area,
    prove: &Prove,
    context: &Context,
    looks: Option<&Grid<Look>>,
) -> Board {
    let (theme, puzzle, grand) = (canvas.theme, prove.playback.puzzle(), context.area.is_grand());
    let mut area = area;
    area.take_right(1);
    let mut warnings = area.take_bottom(3 * i32::from(context.seed.is_some())).inset(1, 0);
    if let Some(seed) = context.seed {
        canvas.paragraph(
            &mut warnings,
            &format!("Seed {seed}: whoever knows it can undo the shuffles."),
            theme.muted,
        );
    }
    let banner = area.take_top(1);
    if prove.playback.xray().is_some() {
        canvas.centred(banner, "X-RAY ON", bold(theme.clue));
        canvas.highlight(banner, theme.focus);
    } else if let Some((known, hidden)) = prove.notebook.as_ref().map(Notebook::progress) {
        canvas.centred(banner, &format!("Notebook: {known} of {hidden}"), bold(theme.clue));
        canvas.highlight(banner, theme.broken_cell);
    }
    let counters = area.take_bottom(if grand { 12 } else { 4 });
    draw_counters(canvas, counters.inset(1 + i32::from(grand), 0), prove, grand);

    let map = Board::around(puzzle.size(), area, prove.focus().unwrap_or_default());
    match looks {
        Some(looks) => map.draw(canvas, puzzle, looks),
        None => canvas.within(area, |canvas| draw_key(canvas, area.inset(1, 0), grand)),
    }
    map
}

fn draw_counters(canvas: &mut Canvas, mut area: Area, prove: &Prove, grand: bool) {
    let (theme, counts) = (canvas.theme, prove.playback.frame().step.counts);
    area.take_top(1);
    for (amount, noun) in [(counts.shuffles, "shuffle"), (counts.cards, "card")] {
        if grand && !theme.is_ascii {
            let line = area.take_top(lettering::LETTER + 1);
            let next = lettering::big(canvas, line.corner(), &thousands(amount), theme.text);
            canvas.text(
                next.moved(1, 2),
                &format!("{noun}{}", if amount == 1 { "" } else { "s" }),
                theme.muted,
            );
        } else {
            canvas.paragraph(&mut area, &count(amount, noun), theme.text);
        }
    }
    if let (right, made @ 1..) = prove.calls {
        canvas.paragraph(
            &mut area,
            &format!("{right} of {} right", count(made, "call")),
            theme.text,
        );
    }
}

fn draw_key(canvas: &mut Canvas, area: Area, grand: bool) {
    let theme = canvas.theme;
    let card = if grand { CardSize::ALL[1] } else { CardSize::ALL[5] };
    let mut area = area.centred(area.width, 2 * card.height + 4);
    canvas.paragraph(
        &mut area,
        "A number is a row of piles. The mark's place is the number.",
        theme.muted,
    );
    for (pile, name) in [(Pile::<Suit>::PLAIN, "plain"), (Pile::MARKED, "marked")] {
        let line = area.take_top(card.height);
        card.draw_pile(canvas, line.corner(), pile.cards().map(|suit| (Face::Up(suit), 1.0)));
        canvas.text(
            line.corner().moved(2 * card.width + 3, card.height / 2),
            name,
            bold(theme.text),
        );
    }
}
