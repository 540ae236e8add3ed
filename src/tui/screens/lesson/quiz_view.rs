//! Drawing a question with its choices, and the score.

use ratatui::style::Color;

use super::quiz::Quiz;
use crate::lesson::{Question, QuizChoice, letter_of};
use crate::store::Link;
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::keys::Key;
use crate::tui::screen::{Context, Heading, View};
use crate::tui::widgets::lettering;

/// In letters. Longer lines are hard to read.
const LONGEST_LINE: i32 = 76;

/// A choice as it is shown: its line, and once it is known, its reason.
struct ShownChoice<'a> {
    line: String,
    reason: Option<&'a str>,
    colour: Color,
}

impl Quiz {
    fn draw_question(
        &self,
        canvas: &mut Canvas,
        mut area: Area,
        size: TextSize,
        index: usize,
        question: &Question,
    ) {
        let theme = canvas.theme;
        let chosen = self.answers().choice(index);
        let title = format!("Question {} of {}", index + 1, self.answers().questions.len());
        let shown = |number: usize| {
            let QuizChoice { text, reason } = &question.choices[number];
            let (sign, colour) = match chosen {
                Some(_) if number == question.right() => (Some('✓'), theme.good),
                Some(chosen) if number == chosen => (Some('✗'), theme.bad),
                _ => (None, theme.text),
            };
            let line = format!("{}) {text} {}", letter_of(number), sign.unwrap_or(' '));
            ShownChoice { line, reason: sign.map(|_| reason.as_str()), colour }
        };
        let choices: Vec<ShownChoice> = (0..question.choices.len()).map(shown).collect();

        // Each box has room for its reason from the start, so that nothing moves under a finger.
        let inner_width = area.width - 2;
        let lines = |size: TextSize, text: &str| {
            size.rows(wrap(text, size.letters_in(inner_width)).len() as i32)
        };
        let box_rows = |size: TextSize, number: usize| {
            let reason = &question.choices[number].reason;
            lines(size, &format!("a) {} ✓", question.choices[number].text))
                + lines(TextSize::Plain, reason)
        };
        let rows_needed = |size: TextSize| {
            let boxes: i32 = (0..choices.len()).map(|number| 1 + box_rows(size, number)).sum();
            size.rows(1) + lines(size, &question.ask) + boxes
        };
        let size = if rows_needed(size) <= area.height { size } else { TextSize::Plain };
        let padding = i32::from(rows_needed(size) + 2 * choices.len() as i32 + 2 <= area.height);
        area.take_top(padding);
        lettering::paragraph(canvas, &mut area, size, &title, theme.accent);
        lettering::paragraph(canvas, &mut area, size, &question.ask, theme.text);
        for (number, choice) in choices.iter().enumerate() {
            area.take_top(1);
            let rows = box_rows(size, number) + 2 * padding;
            let Some(place) = canvas.take_rows(&mut area, rows, &choice.line) else { continue };
            canvas.fill(place, theme.bar);
            canvas.button(place, Key::Item(number));
            let mut inside = place.inset(1, padding);
            lettering::paragraph(canvas, &mut inside, size, choice.line.trim_end(), choice.colour);
            choice
                .reason
                .iter()
                .for_each(|reason| canvas.paragraph(&mut inside, reason, theme.text));
        }
    }

    fn draw_score(&self, canvas: &mut Canvas, mut area: Area, size: TextSize) {
        let theme = canvas.theme;
        let answers = self.answers();
        let all = answers.questions.len();
        let title_size = if area.height >= 20 && !theme.is_ascii { TextSize::Big } else { size };
        area.take_top(1);
        let title = format!("{} of {all}", answers.score());
        lettering::paragraph(canvas, &mut area, title_size, &title, theme.accent);
        area.take_top(1);
        for (state, words, colour) in [
            (Some(true), "✓ Right", theme.good),
            (Some(false), "✗ Wrong", theme.bad),
            (None, "Not answered", theme.muted),
        ] {
            let indices = (0..all).filter(|&index| answers.is_right(index) == state);
            let numbers = Vec::from_iter(indices.map(|index| (index + 1).to_string())).join(", ");
            if !numbers.is_empty() {
                lettering::paragraph(
                    canvas,
                    &mut area,
                    size,
                    &format!("{words}: {numbers}"),
                    colour,
                );
            }
        }
        area.take_top(1);
        canvas.paragraph(
            &mut area,
            "The line to hand in. Press h to add your name and copy it:",
            theme.text,
        );
        canvas.paragraph(&mut area, &self.line_to_hand_in("NAME"), bold(theme.entry));
    }
}

impl View for Quiz {
    fn heading(&self, _: &Context) -> Heading {
        self.bookmark.heading()
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let size = context.text_size();
        let room = context.area.inset(1, 0);
        let column = room.centred(size.columns(LONGEST_LINE), room.height);
        canvas.scrolling(column, |canvas, area| match self.question() {
            Some((index, question)) => self.draw_question(canvas, area, size, index, question),
            None => self.draw_score(canvas, area, size),
        });
    }

    fn link(&self) -> Option<Link> {
        Some(self.bookmark.link())
    }
}
