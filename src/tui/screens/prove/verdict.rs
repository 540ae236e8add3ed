//! The end of a proof: what Brian now knows, and what he does not.

use super::Prove;
use crate::old_proof::{Notebook, Verdict, narrate};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, at};
use crate::tui::widgets::lettering::{Font, headline};

pub(super) fn draw(canvas: &mut Canvas, area: Area, prove: &Prove, verdict: Verdict, grand: bool) {
    let (theme, frame) = (canvas.theme, prove.playback.frame());
    let narration = narrate(&frame.step, &frame.scene, None, prove.seat);
    let colour = if verdict.is_accepted() { theme.good } else { theme.bad };
    let mut area = area.inset(1, 0).centred(area.width, if grand { 50 } else { 20 });

    if grand && !theme.is_ascii {
        let (font, line) = (Font::Large(2), area.take_top(10));
        let pixels = Area::new(at(line.x, line.y * 2), font.size(&narration.headline).0, 16);
        font.write(canvas, pixels, &narration.headline, colour);
    } else {
        let is_tall = area.height > 19;
        headline(canvas, &mut area, is_tall, &narration.headline, colour);
    }
    canvas.paragraph(&mut area, &narration.text, bold(theme.text));
    if let Some(remark) = &prove.remark {
        canvas.paragraph(&mut area, remark, bold(theme.accent));
    }

    let (knows, does_not) = match verdict.rejected_at() {
        None if let Some((known, hidden)) = prove.notebook.as_ref().map(Notebook::progress) => (
            format!(
                "That Agnes is right, and {known} of the {hidden} numbers that he could not see at a glance."
            ),
            if known == hidden {
                "How she found them, and that is all. One missing shuffle gave it all away."
            } else {
                "The rest, without some solving of his own. But he has learnt far too much."
            },
        ),
        None if !prove.playback.can_xray() => (
            "Nothing: there were no cards.".into(),
            "Even whether the puzzle has a solution. Reveals alone prove nothing.",
        ),
        None => (
            "Agnes's cards solve the puzzle.".into(),
            "Anything more about her numbers. He could have dealt all that he saw himself.",
        ),
        Some(cell) => (
            format!("These cards are no solution: they fail at {cell}."),
            "Whether the puzzle has a solution.",
        ),
    };
    for (title, text, colour) in
        [("Brian now knows", &*knows, theme.accent), ("He does not know", does_not, theme.entry)]
    {
        area.take_top(1 + i32::from(grand));
        headline(canvas, &mut area, grand, title, colour);
        if grand {
            headline(canvas, &mut area, true, text, theme.text);
        } else {
            canvas.paragraph(&mut area, text, theme.text);
        }
    }
    area.take_top(1);
    if verdict.is_accepted() && prove.playback.can_xray() {
        canvas.paragraph(
            &mut area,
            "No luck is involved: a wrong layout is always caught.",
            theme.muted,
        );
    }
    if let Some(aside) = prove.aside {
        canvas.paragraph(&mut area, aside, theme.muted);
    }
}
