//! The questions at the end of a lesson, and a student's score.

use serde::Deserialize;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Question {
    pub ask: String,
    pub choices: Vec<QuizChoice>,
    /// The right choice, counted from 1.
    answer: usize,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct QuizChoice {
    pub text: String,
    /// Why it is right, or why it is wrong.
    pub reason: String,
}

impl Question {
    /// The index of the right choice.
    pub fn right(&self) -> usize {
        self.answer - 1
    }

    pub fn texts(&self) -> impl Iterator<Item = &String> {
        let choices = self.choices.iter().flat_map(|choice| [&choice.text, &choice.reason]);
        [&self.ask].into_iter().chain(choices)
    }
}

/// A choice as it is handed in: a, b, c.
pub(crate) fn letter_of(choice: usize) -> char {
    ('a'..='z').nth(choice).unwrap_or('?')
}

/// A student's choices, with a letter for each question. A dash means no answer.
#[derive(Clone, Copy)]
pub(crate) struct Answers<'a> {
    pub questions: &'a [Question],
    pub letters: &'a str,
}

impl Answers<'_> {
    pub fn choice(self, question: usize) -> Option<usize> {
        let letter = self.letters.chars().nth(question)?;
        (0..self.questions[question].choices.len()).find(|&choice| letter_of(choice) == letter)
    }

    /// `None` if it has no answer yet.
    pub fn is_right(self, question: usize) -> Option<bool> {
        Some(self.choice(question)? == self.questions[question].right())
    }

    pub fn score(self) -> usize {
        (0..self.questions.len()).filter(|&question| self.is_right(question) == Some(true)).count()
    }

    /// The letters after this choice. An answer that has been given stays.
    pub fn with(self, question: usize, choice: usize) -> String {
        let letter = |index| self.choice(index).or((index == question).then_some(choice));
        (0..self.questions.len()).map(|index| letter(index).map_or('-', letter_of)).collect()
    }

    /// `attempt` is counted from 1.
    pub fn line_to_hand_in(self, name: &str, lesson: &str, attempt: u32) -> String {
        let answer = |index| format!("{}{}", index + 1, self.choice(index).map_or('-', letter_of));
        let answers = Vec::from_iter((0..self.questions.len()).map(answer)).join(" ");
        let (score, all) = (self.score(), self.questions.len());
        format!(
            "{name}, \"{lesson}\": {score} of {all} right, at try {attempt}. Answers: {answers}"
        )
    }
}
