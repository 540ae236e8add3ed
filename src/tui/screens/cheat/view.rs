//! The briefing, the check as it plays, and the debrief.

use std::time::Duration;

use super::round::Outcome;
use super::{CatchTheCheat, Round};
use crate::proof::table::{Event, Seat, Shuffle};
use crate::proof::{Challenge, CheatPlan, Frame, TrickKind};
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::screen::{Context, Heading, View};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::stage::StageLayout;
use crate::tui::widgets::text_column::TextColumn;

/// What is happening, in words that are as true of a cheat as of fair play. Without motion, a swap
/// of envelopes could not be seen, so then it is told.
fn happening(frames: &[Frame], has_motion: bool) -> String {
    let Some((frame, earlier)) = frames.split_last() else { return String::new() };
    let follows_a_reveal = earlier.last().is_some_and(|frame| frame.step.reveal().is_some());
    match frame.step.event {
        Event::Shuffle { swapped: Some(_), .. } if !has_motion => {
            "Two envelopes trade places".into()
        }
        Event::Shuffle { kind: Shuffle::Shift, .. } => "Agnes shifts the envelopes".into(),
        Event::Shuffle { .. } => "The envelopes are scrambled".into(),
        Event::Deal { .. } => "Laid out again".into(),
        Event::Play(_) => "Agnes opens an envelope".into(),
        _ if follows_a_reveal => "Agnes carries on".into(),
        _ => Seat::Brian.phrase(&frame.caption.headline),
    }
}

fn story(challenge: &Challenge) -> String {
    let Challenge { arrow, secret, .. } = challenge;
    let truth = secret.truth;
    let Some(CheatPlan { number, trick }) = secret.plot else {
        return format!("She laid the true {truth} on {arrow}, and played fair.");
    };
    match trick.map(|(cell, trick)| (cell, trick.kind, trick.name)) {
        None => format!(
            "She laid {number} on {arrow}, which should be {truth}. The last cards show it."
        ),
        Some((cell, TrickKind::Forgery, name)) => {
            format!("Her row on {cell} was forged, with {name}.")
        }
        Some((_, TrickKind::Sleight, name)) => format!("Her trick was {name}."),
        Some((cell, TrickKind::Misdeal, name)) => format!(
            "Her trick, at {cell}, was {name}. With it, a false {number} on {arrow} passes."
        ),
    }
}

impl CatchTheCheat {
    fn draw_briefing(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let about = self.protocol.about();
        let area = context.area.centred(context.area.width - 6, context.text_size().rows(9) + 6);
        let mut column = TextColumn::new(canvas, area, context);
        column.large_paragraph("One arrow is checked, and Agnes may cheat. Press n the moment you see it. Your call stands.", theme.text);
        column.gap();
        column.heading(&format!("{}: fair play", about.title), theme.accent);
        about
            .signs
            .iter()
            .for_each(|sign| column.large_paragraph(&format!("- {sign}"), theme.text));
        column.gap();
        column.paragraph(
            "Some cheats get past every reveal. Only your eyes can stop those.",
            theme.muted,
        );
        column.gap();
        column.paragraph("Space begins. Tab changes the protocol.", bold(theme.accent));
    }

    fn draw_round(&self, canvas: &mut Canvas, round: &Round, context: &Context) {
        let theme = canvas.theme;
        let Round { challenge, animation, outcome } = round;
        let puzzle = &challenge.puzzle;
        let layout =
            StageLayout::new(context.area, context.text_size(), puzzle.size(), challenge.arrow);
        let frame = animation.frame(context);
        let topic = &frame.picture.scene.topic;
        layout.draw_question(canvas, &topic.question, &topic.test);
        animation.draw(canvas, &layout, puzzle, outcome.map(|_| &challenge.secret.hand), context);
        let mut notes = layout.notes;
        for sign in self.protocol.about().signs {
            if wrap(sign, notes.width - 2).len() as i32 > notes.height {
                break;
            }
            canvas.put(notes.corner(), '•', theme.accent);
            let mut indented = notes;
            indented.take_left(2);
            canvas.paragraph(&mut indented, sign, theme.text);
            notes.take_top(indented.y - notes.y);
        }

        let (prompt, colour) = if let Some(outcome) = *outcome {
            let title = match outcome {
                Outcome::Caught => "Caught her!",
                Outcome::Trusted => "Right: she was honest",
                Outcome::Missed => "She got away with it",
                Outcome::Wronged => "You accused an honest Agnes",
                Outcome::Hasty => "Too soon: there was nothing to see yet",
            };
            banner(canvas, layout.banner, "X-RAY ON", theme.focus);
            layout.draw_caption(canvas, title, &story(challenge), theme.text);
            match outcome.is_right() {
                true => ("✓ A point for you. Space deals the next round.", theme.good),
                false => ("✗ No point. Space deals the next round.", theme.bad),
            }
        } else {
            let headline = happening(animation.so_far(context), !context.settings.reduced_motion);
            layout.draw_caption(canvas, &headline, frame.step.phase.part.purpose, theme.muted);
            match round.is_at_the_last_cards(context) {
                true => ("Your call: y accepts, n says that she cheated.", theme.accent),
                false if self.is_impatient => ("Not yet: there are more cards to come.", theme.bad),
                false if animation.is_paused() => ("Paused. Press a to play on.", theme.accent),
                false => ("Watch her hands. Press n if she cheats.", theme.accent),
            }
        };
        canvas.text(layout.prompt.corner(), prompt, bold(colour));
    }
}

impl View for CatchTheCheat {
    fn heading(&self, context: &Context) -> Heading {
        let score = context.settings.catch_the_cheat;
        let status = format!(
            "score {} of {} · streak {}, best {}",
            score.right, score.rounds, score.streak, score.best_streak
        );
        Heading::new("Catch the cheat", self.protocol.about().id, status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        match &self.round {
            None => self.draw_briefing(canvas, context),
            Some(round) => self.draw_round(canvas, round, context),
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        self.round.as_ref()?.animation.next_change(context)
    }
}
