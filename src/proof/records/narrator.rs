//! A proof told in plain text.

use std::fmt::Write;

use crate::proof::playback::AlreadyShown;
use crate::proof::table::{
    Brian, Checklist, Choice, Event, Importance, Pile, Seat, TableStep, View,
};

/// Describes each part in full the first time. After that it gives only the revealed cards and each
/// cell's result.
pub(crate) struct Narrator {
    choice: Choice,
    already_shown: AlreadyShown,
    /// The question of this round has not been written yet.
    is_round_new: bool,
    text: String,
}

impl Narrator {
    /// Brian will make this choice before every round, and will never cut.
    pub fn new(choice: Choice) -> Self {
        let already_shown = AlreadyShown::default();
        Self { choice, already_shown, is_round_new: true, text: String::new() }
    }

    /// The text that has been written since the last call.
    pub fn take_text(&mut self) -> String {
        std::mem::take(&mut self.text)
    }

    fn line(&mut self, line: std::fmt::Arguments) {
        writeln!(self.text, "{line}").expect("a string takes all");
    }
}

impl Brian for Narrator {
    fn watch(&mut self, step: &TableStep, view: &View) {
        let novelty = self.already_shown.see(step, view.topic());
        let topic = view.topic();
        if novelty.is_new_topic
            && step.phase.cell.is_some()
            && std::mem::take(&mut self.is_round_new)
        {
            self.line(format_args!("{} {}", topic.question, topic.test));
        }
        let mut caption = view.caption();
        let is_ending = matches!(step.event, Event::AskForCell | Event::Verdict(_));
        if !novelty.explains(caption.weight) && step.verdict().is_none() {
            caption.text = "".into();
        }
        if is_ending || novelty.explains(caption.weight) && caption.weight != Importance::Passing {
            self.line(format_args!("{}", caption.sentences(Seat::Brian)));
        }

        let stage = step.phase.stage().name;
        let cell = step.phase.focus().map(|cell| cell.to_string()).unwrap_or_default();
        for row in step.reveal_to_judge().iter().flat_map(|reveal| &reveal.rows) {
            let piles: Vec<String> = row.iter().map(Pile::to_string).collect();
            self.line(format_args!("    {cell:5}{stage:9}{}", piles.join(" ")));
        }
        match step.event {
            Event::Cut { by, envelopes } => {
                self.line(format_args!("    {cell:5}{stage:9}cut by {by} of {envelopes}"));
            }
            Event::AskForCell => self.text.push('\n'),
            _ => {}
        }
    }

    fn choose(&mut self, _: &Checklist) -> Choice {
        self.already_shown.begin_round();
        self.is_round_new = true;
        self.choice
    }
}
