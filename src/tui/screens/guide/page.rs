//! One technique's page: two sentences, and an example from a real puzzle.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::drill::{self, Practice};
use crate::generate;
use crate::solve::{Drill, GiveUp, Technique};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::job::Job;
use crate::tui::keys::{Command, DOWN, Key, UP};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::board::{Board, Content};
use crate::tui::widgets::hint_reader::HintReader;
use crate::tui::widgets::text_column::TextColumn;

static IDEAS: LazyLock<BTreeMap<Technique, String>> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../../assets/techniques.toml"))
        .expect("a test reads every page")
});

/// The technique in two sentences.
pub(in crate::tui) fn idea(technique: Technique) -> &'static str {
    &IDEAS[&technique]
}

/// The example is the simplest of this many drills.
const EXAMPLES_TRIED: u64 = 5;

pub(in crate::tui) struct TechniquePage {
    technique: Technique,
    job: Job<Option<Drill>>,
    example: Option<(Drill, HintReader)>,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Practise,
    Step,
    Next,
    Previous,
}

fn example(technique: Technique, give_up: GiveUp) -> Option<Drill> {
    let length = |drill: &Drill| {
        let links = drill.hint.chain.iter().map(|link| &link.page);
        drill.hint.pages.iter().chain(links).map(|page| page.text.len()).sum::<usize>()
    };
    (0..EXAMPLES_TRIED)
        .filter_map(|seed| generate::drill(technique, seed, give_up))
        .min_by_key(length)
}

impl TechniquePage {
    pub fn new(technique: Technique, context: &Context) -> Self {
        Self {
            technique,
            job: context.jobs.start(move |give_up| example(technique, give_up)),
            example: None,
        }
    }
}

impl Screen for TechniquePage {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = vec![
            Command::new(
                Action::Practise,
                &[Key::Enter],
                "Find it yourself, in one puzzle after another",
            )
            .footer("practise"),
            Command::new(Action::Next, &[DOWN, Key::Tab], "The next technique").footer("next"),
            Command::new(Action::Previous, &[UP], "The technique before").footer("previous"),
        ];
        commands.extend(
            self.example.iter().flat_map(|(_, reader)| reader.chain_commands(Action::Step)),
        );
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let turned =
            |by: usize| Technique::ALL[(self.technique as usize + by) % Technique::ALL.len()];
        match action {
            Action::Practise => return Go::open(Practice::new(self.technique, context)),
            Action::Next => *self = Self::new(turned(1), context),
            Action::Previous => *self = Self::new(turned(Technique::ALL.len() - 1), context),
            Action::Step => self.example.iter_mut().for_each(|(_, reader)| reader.step(key)),
        }
        Go::Stay
    }
}

impl View for TechniquePage {
    fn heading(&self, _: &Context) -> Heading {
        let place = format!("{} of {}", self.technique as usize + 1, Technique::ALL.len());
        Heading::new(
            "Techniques",
            format!("{} · {}", self.technique.title(), self.technique.grade()),
            place,
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let mut area = context.area.inset(1, 0);
        let mut heading = TextColumn::new(canvas, area, context);
        // In a small window, the header's title must do.
        if !area.is_narrow() && area.height > 18 {
            heading.skip(i32::from(area.height > 22));
            heading.one_line_heading(&self.technique.title(), theme.accent);
        }
        heading.paragraph(idea(self.technique), bold(theme.text));
        area = heading.area.inset(-i32::from(area.is_narrow()), 0);
        let Some((drill, reader)) = &self.example else { return };

        // Only the notes that the example mentions are shown.
        let mut looks = drill::looks(drill).map(|&look| match look.content {
            Content::Notes(..) => Default::default(),
            _ => look,
        });
        reader.show(&mut looks);
        let small = area.centred(area.width.min(130), area.height.min(34));
        let (board, panel) =
            Board::with_panel(looks.size(), small, Default::default(), Default::default(), context);
        board.draw(canvas, &drill.puzzle, &looks);
        let mut column = TextColumn::beside(canvas, panel, &board, context);
        column.gap();
        column.scrolling(|column| reader.draw(column));
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        if let Some(found) = self.job.take_result() {
            self.example = found.map(|drill| (drill.clone(), HintReader::at_last_page(drill.hint)));
        }
        Go::Stay
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_technique_has_two_sentences() {
        for technique in Technique::ALL {
            assert_eq!(IDEAS[&technique].split(". ").count(), 2, "{technique:?}");
        }
    }
}
