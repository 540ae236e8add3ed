//! Drawing a question with its choices, and the score.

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

/// The sizes of a question's letters.
#[derive(Clone, Copy)]
struct Sizes {
    words: TextSize,
    reasons: TextSize,
    /// The columns inside a choice's box.
    width: i32,
}

impl Sizes {
    fn rows(self, size: TextSize, text: &str) -> i32 {
        size.rows(wrap(text, size.letters_in(self.width)).len() as i32)
    }

    /// The big letters have no tick and no cross.
    fn sign(self, is_right: bool) -> &'static str {
        match (self.words, is_right) {
            (TextSize::Plain, true) => " ✓",
            (TextSize::Plain, false) => " ✗",
            (TextSize::Big, true) => ": right",
            (TextSize::Big, false) => ": wrong",
        }
    }

    /// A box has room for its reason from the start, so that nothing moves under a finger.
    fn box_rows(self, choice: &QuizChoice) -> i32 {
        let line = format!("a) {}{}", choice.text, self.sign(false));
        self.rows(self.words, &line) + self.rows(self.reasons, &choice.reason)
    }

    fn all_rows(self, question: &Question) -> i32 {
        let boxes: i32 = question.choices.iter().map(|choice| 1 + self.box_rows(choice)).sum();
        self.words.rows(1) + self.rows(self.words, &question.ask) + boxes
    }

    /// The largest in which the whole question fits.
    fn fitting(question: &Question, area: Area, largest: TextSize) -> Self {
        let sizes = |words, reasons| Self { words, reasons, width: area.width - 2 };
        [sizes(largest, largest), sizes(largest, TextSize::Plain)]
            .into_iter()
            .find(|sizes| sizes.all_rows(question) <= area.height)
            .unwrap_or(sizes(TextSize::Plain, TextSize::Plain))
    }
}

impl Quiz {
    fn draw_question(
        &self,
        canvas: &mut Canvas,
        room: Area,
        size: TextSize,
        index: usize,
        question: &Question,
    ) {
        let theme = canvas.theme;
        let chosen = self.answers().choice(index);
        let title = format!("Question {} of {}", index + 1, self.answers().questions.len());
        let sizes = Sizes::fitting(question, room, size);
        let spare_rows = room.height - sizes.all_rows(question);
        let padding = i32::from(spare_rows > 2 * question.choices.len() as i32);
        canvas.scrolling(room, |canvas, mut area| {
            area.take_top(padding);
            lettering::paragraph(canvas, &mut area, sizes.words, &title, theme.accent);
            lettering::paragraph(canvas, &mut area, sizes.words, &question.ask, theme.text);
            for (number, choice) in question.choices.iter().enumerate() {
                area.take_top(1);
                let rows = sizes.box_rows(choice) + 2 * padding;
                let Some(place) = canvas.take_rows(&mut area, rows, &choice.text) else { continue };
                canvas.fill(place, theme.bar);
                canvas.button(place, Key::Item(number));
                let (sign, colour) = match chosen {
                    Some(_) if number == question.right() => (sizes.sign(true), theme.good),
                    Some(chosen) if number == chosen => (sizes.sign(false), theme.bad),
                    _ => ("", theme.text),
                };
                let mut inside = place.inset(1, padding);
                let line = format!("{}) {}{sign}", letter_of(number), choice.text);
                lettering::paragraph(canvas, &mut inside, sizes.words, &line, colour);
                if !sign.is_empty() {
                    lettering::paragraph(
                        canvas,
                        &mut inside,
                        sizes.reasons,
                        &choice.reason,
                        theme.text,
                    );
                }
            }
        });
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
            (Some(true), "Right", theme.good),
            (Some(false), "Wrong", theme.bad),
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
            "Choose \"hand in\" (h), to add your name to this line and copy it:",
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
        match self.question() {
            Some((index, question)) => self.draw_question(canvas, column, size, index, question),
            None => canvas.scrolling(column, |canvas, area| self.draw_score(canvas, area, size)),
        }
    }

    fn link(&self) -> Option<Link> {
        Some(self.bookmark.link())
    }
}
