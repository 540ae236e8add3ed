//! The end of a proof: what Brian now knows, and what he does not.

use super::Prove;
use crate::proof::Verdict;
use crate::proof::table::Seat;
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::screen::Context;
use crate::tui::widgets::lettering;

struct Knowledge {
    knows: String,
    does_not_know: &'static str,
}

fn knowledge(prove: &Prove, verdict: Verdict) -> Knowledge {
    let is_simulated = prove.playback().proof().hand().is_none();
    let last_call = prove.playback().calls().next_back();
    let is_unfounded = last_call.is_some_and(|(_, call)| !call.accepts && !call.had_fault);
    let (knows, does_not_know) = match (verdict.rejected_at(), prove.playback().notebook()) {
        (Some(_), _) if is_unfounded => (
            "Nothing: he stopped the proof at cards that were right.".into(),
            "Whether the puzzle has a solution.",
        ),
        (Some(cell), _) if is_simulated => (
            format!("No answer can pass: the puzzle's clues fail at {cell}."),
            "Anything that the puzzle does not show.",
        ),
        (Some(cell), _) => (
            format!("These cards prove nothing: they fail at {cell}."),
            "Whether the puzzle has a solution.",
        ),
        (None, Some(notebook)) => (
            format!("{} of Agnes's {} secret numbers.", notebook.known(), notebook.secrets()),
            match notebook.known() == notebook.secrets() {
                true => "How she found them, and that is all. One missing step gave it all away.",
                false => {
                    "The rest, without some solving of his own. But he has learnt far too much."
                }
            },
        ),
        (None, None) if is_simulated => (
            "Nothing: there were no cards.".into(),
            "Even whether the puzzle has a solution. Reveals alone prove nothing.",
        ),
        (None, None) => (
            "Agnes's cards solve the puzzle.".into(),
            "Anything more about her numbers. He could have dealt all that he saw himself.",
        ),
    };
    Knowledge { knows, does_not_know }
}

/// An accepted proof that has given numbers away is a failure.
fn has_leaked(prove: &Prove, verdict: Verdict) -> bool {
    let notebook = prove.playback().notebook();
    verdict.is_accepted() && notebook.is_some_and(|notebook| notebook.has_learnt_something())
}

pub(super) fn headline(prove: &Prove, verdict: Verdict) -> &str {
    if has_leaked(prove, verdict) {
        "The secret is out"
    } else {
        &prove.presenter.frame().caption.headline
    }
}

/// `area` may be taller than the room on the screen, which then scrolls.
pub(super) fn draw(
    canvas: &mut Canvas,
    area: Area,
    prove: &Prove,
    verdict: Verdict,
    context: &Context,
) {
    let size = context.text_size();
    let theme = canvas.theme;
    let caption = &prove.presenter.frame().caption;
    let proof = prove.playback().proof();
    let is_small = area.width < 50 || context.area.height < 21;
    let mut area = if is_small { area } else { area.centred(area.width, size.rows(10) + 11) };

    let has_leaked = has_leaked(prove, verdict);
    let colour = if verdict.is_accepted() && !has_leaked { theme.good } else { theme.bad };
    let text = if has_leaked {
        "Accepted, but not with zero knowledge. His notes are on the grid."
    } else {
        &caption.text
    };
    let headline = headline(prove, verdict);
    let is_roomy = !is_small && TextSize::Big.columns(width(headline)) <= 2 * area.width;
    let title_size = if is_roomy && !theme.is_ascii { TextSize::Big } else { TextSize::Plain };
    lettering::paragraph(canvas, &mut area, title_size, headline, colour);
    canvas.paragraph(&mut area, text, bold(theme.text));
    if let Some((remark, ink)) = prove.remark.as_ref().map(|remark| remark.line(theme)) {
        canvas.paragraph(&mut area, &remark, ink);
    }

    let Knowledge { knows, does_not_know } = knowledge(prove, verdict);
    let text_size = if area.height >= size.rows(9) + 6 { size } else { TextSize::Plain };
    for (title, text, colour) in [
        ("Brian now knows", &*knows, theme.accent),
        ("He does not know", does_not_know, theme.entry),
    ] {
        area.take_top(1);
        lettering::paragraph(canvas, &mut area, size, title, colour);
        match text_size {
            TextSize::Big => lettering::paragraph(canvas, &mut area, text_size, text, theme.text),
            TextSize::Plain => canvas.paragraph(&mut area, text, theme.text),
        }
    }
    area.take_top(1);
    let is_a_liar = proof.hand().is_some_and(|hand| hand.cheat(proof.puzzle()).is_some());
    let has_decided = prove.is_judging() || prove.playback().calls().next().is_some();
    let decision = has_decided.then(|| prove.what_you_decided());
    let is_brian = prove.seat == Seat::Brian;
    let truth = prove.what_was_true().filter(|_| is_brian && (has_decided || is_a_liar));
    let story =
        Vec::from_iter([decision, prove.aside.map(String::from), truth].into_iter().flatten());
    if !story.is_empty() {
        canvas.paragraph(&mut area, &story.join(" "), theme.muted);
    }
    if verdict.is_accepted() && proof.hand().is_some() && proof.departures().without.is_none() {
        let assumptions = proof.protocol().about().assumptions;
        let words = format!("A wrong answer is always caught, provided that {assumptions}.");
        canvas.paragraph(&mut area, &words, theme.muted);
    }
}
