//! The questions at the end of a lesson, and the score.

use super::bookmark::{self, Bookmark, Turn, TurnTo};
use crate::lesson::{Answers, Question, letter_of};
use crate::store::LessonProgress;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, CopiedText, Go, Screen};

pub(in crate::tui) struct Quiz {
    pub(super) bookmark: Bookmark,
    turn_to: TurnTo,
    pub(super) progress: LessonProgress,
}

#[derive(Clone)]
pub(in crate::tui) enum Action {
    Turn(Turn),
    Choose,
    Explain,
    HandIn,
    HandInAs(String),
    /// Asks first.
    Again,
    ForgetAnswers,
}

impl Quiz {
    pub(super) fn new(bookmark: Bookmark, turn_to: TurnTo, context: &mut Context) -> Self {
        bookmark.keep(context);
        Self { bookmark, turn_to, progress: bookmark.progress(context) }
    }

    pub(super) fn answers(&self) -> Answers<'_> {
        Answers { questions: &self.bookmark.script.questions, letters: &self.progress.answers }
    }

    /// The question on screen, and its index. There is none on the screen of the score.
    pub(super) fn question(&self) -> Option<(usize, &'static Question)> {
        let index = self.bookmark.question()?;
        Some((index, self.bookmark.script.questions.get(index)?))
    }

    pub(super) fn line_to_hand_in(&self, name: &str) -> String {
        let attempt = self.progress.retries.saturating_add(1);
        self.answers().line_to_hand_in(name, &self.bookmark.script.title, attempt)
    }

    fn choose(&mut self, key: Key, context: &mut Context) {
        let Some((index, question)) = self.question() else { return };
        let means = |&choice: &usize| {
            let is_its_digit = key.digit().map(usize::from) == Some(choice + 1);
            is_its_digit || key == Key::Item(choice) || key == Key::Char(letter_of(choice))
        };
        let Some(choice) = (0..question.choices.len()).find(means) else { return };
        let letters = self.answers().with(index, choice);
        self.bookmark.change_progress(context, |progress| progress.answers.clone_from(&letters));
        self.progress = self.bookmark.progress(context);
    }

    fn turn(&mut self, turn: Turn, context: &mut Context) -> Go {
        if turn == Turn::Next && self.bookmark.is_last() {
            self.bookmark.turned(Turn::First).keep(context);
            let next = "That was the whole lesson. Next, be the verifier yourself: try \"Cases\".";
            return Go::BackWithNotice(next.into());
        }
        (self.turn_to)(self.bookmark.turned(turn), context)
    }
}

impl Screen for Quiz {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = Vec::from(bookmark::steps(Action::Turn));
        match self.question() {
            Some((index, _)) => {
                let is_a_choice =
                    |key: Key| key.digit().is_some() || matches!(key, Key::Char('a'..='d'));
                commands.extend([
                    Command::group(
                        Action::Choose,
                        "a b c",
                        is_a_choice,
                        "Answer. Your first answer counts",
                    )
                    .footer_if(self.answers().choice(index).is_none(), "answer"),
                    Command::items(Action::Choose),
                    Command::explain(Action::Explain),
                ]);
            }
            None => commands.extend([
                Command::letter(Action::HandIn, 'h', "Copy the line to hand in").footer("hand in"),
                Command::letter(Action::Again, 'r', "Answer the questions again").footer("again"),
            ]),
        }
        commands.extend(bookmark::jumps(Action::Turn).into_iter().skip(1));
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Turn(turn) => self.turn(turn, context),
            Action::Choose => {
                self.choose(key, context);
                Go::Stay
            }
            Action::Explain => Go::Explain(self.bookmark.script.protocol),
            Action::HandIn => Self::prompt("Your name:", "", Action::HandInAs),
            Action::HandInAs(name) => Go::Copy(CopiedText {
                text: self.line_to_hand_in(name.trim()),
                advice: "Paste it where your teacher wants it.",
            }),
            Action::Again => {
                Self::ask("Forget your answers, and begin another try?", Action::ForgetAnswers)
            }
            Action::ForgetAnswers => {
                self.bookmark.change_progress(context, |progress| {
                    progress.answers.clear();
                    progress.retries = progress.retries.saturating_add(1);
                });
                let script = self.bookmark.script;
                (self.turn_to)(Bookmark::start_of(script, script.chapters.len()), context)
            }
        }
    }
}
