//! The guided lessons: slides whose cards are played by the real engine.

mod demo;
mod picker;
mod script;
#[cfg(test)]
mod tests;
mod view;

use std::collections::BTreeMap;
use std::str::FromStr;
use std::time::Duration;

use crate::proof::Frame;
use crate::puzzle::words::{any_of, count, excerpt};
use crate::tui::keys::{BACKWARD, Command, Key, ONWARD};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::screens::menu::MenuScreen;
use crate::tui::widgets::animation::Animation;
use crate::tui::widgets::histogram::Histograms;
use crate::tui::widgets::proof_pair::ProofPair;
use demo::Demo;
use picker::Picker;
use script::{Picture, SCRIPTS, Script, Slide, minutes};

/// An animation should not last longer than it takes to read a slide aloud.
const LONGEST_ANIMATION: Duration = Duration::from_secs(8);

/// One of the lessons, as a link names it.
#[derive(Clone, Copy)]
pub(crate) struct LessonName(&'static Script);

impl FromStr for LessonName {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        SCRIPTS.iter().find(|script| script.name == name).map(Self).ok_or_else(|| {
            let known = any_of(SCRIPTS.iter().map(|script| script.name));
            format!("there is no lesson \"{}\". It can be {known}", excerpt(name, 24))
        })
    }
}

impl LessonName {
    pub(in crate::tui) fn open(self, context: &mut Context) -> Go {
        Go::open(Lesson::new(self.0, 0, context))
    }
}

pub(in crate::tui) fn menu() -> MenuScreen {
    let entry = |script: &'static Script| {
        let screens = count(script.slides().count(), "screen");
        (&*script.title, format!("{screens}, {} minutes read aloud", minutes(script.slides())))
    };
    let names = ("Guided lessons", "Each stands alone. The first is for anyone");
    MenuScreen::new(names, SCRIPTS.iter().map(entry), |index, _| {
        Go::open(if index == 0 { chapters::<0>() } else { chapters::<1>() })
    })
}

fn chapters<const LESSON: usize>() -> MenuScreen {
    let script = &SCRIPTS[LESSON];
    let chapters = script.chapters.iter();
    let entries = chapters.map(|chapter| (&*chapter.title, count(chapter.slides.len(), "screen")));
    MenuScreen::new(
        (&script.title, "Start at the top, or at any chapter"),
        entries,
        |chapter, context| {
            let script = &SCRIPTS[LESSON];
            Go::open(Lesson::new(script, script.chapter_starts()[chapter], context))
        },
    )
}

pub(in crate::tui) struct Lesson {
    script: &'static Script,
    slides: Vec<&'static Slide>,
    at: usize,
    /// The script's demos, with the numbers that the class has picked.
    demos: BTreeMap<String, Demo>,
    /// Each demo's frames are kept, so that going back shows the same cards.
    recordings: BTreeMap<String, Vec<Frame>>,
    /// For each slide, the choice that the class made.
    votes: BTreeMap<usize, usize>,
    pair: ProofPair,
    /// This field and those below belong to the current slide.
    animation: Option<Animation>,
    picker: Option<Picker>,
    histograms: Histograms,
    has_xray: bool,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    /// Asks first, since a presenter's clicker can send Esc.
    Leave,
    Abandon,
    Next,
    Back,
    Digit,
    Point(isize),
    Vote,
    Chapter(isize),
    Replay,
    XRay,
}

impl Lesson {
    fn new(script: &'static Script, at: usize, context: &mut Context) -> Self {
        let mut lesson = Self {
            script,
            slides: script.slides().collect(),
            at,
            demos: script.demos.clone(),
            recordings: BTreeMap::new(),
            votes: BTreeMap::new(),
            pair: ProofPair::deal(
                script.protocol,
                &script.puzzle,
                &script.solution,
                &mut context.dice,
            ),
            animation: None,
            picker: None,
            histograms: Histograms::default(),
            has_xray: false,
        };
        lesson.go_to(at, context);
        lesson
    }

    fn slide(&self) -> &'static Slide {
        self.slides[self.at]
    }

    fn demo(&self) -> Option<&Demo> {
        self.demos.get(self.slide().demo.as_ref()?)
    }

    fn is_an_exercise(&self) -> bool {
        self.demo().is_some_and(|demo| demo.exercise.is_some())
    }

    fn chapter(&self) -> usize {
        self.script.chapter_starts().partition_point(|&start| start <= self.at) - 1
    }

    fn go_to(&mut self, at: usize, context: &mut Context) {
        self.at = at;
        let slide = self.slide();
        self.has_xray = slide.xray || self.is_an_exercise();
        self.histograms = Histograms::default();
        self.picker =
            (slide.show == Picture::Pick).then(|| Picker::new(self.script, slide, self.demo()));
        self.animation = self.start_animation(context);
    }

    /// Starts to play the slide's part of its demo's recording.
    fn start_animation(&mut self, context: &mut Context) -> Option<Animation> {
        let slide = self.slide();
        let name = slide.demo.as_ref().filter(|_| slide.show == Picture::Animation)?;
        let Script { protocol, puzzle, solution, .. } = self.script;
        let recording = || self.demos[name].record(*protocol, puzzle, solution, &mut context.dice);
        let frames = self.recordings.entry(name.clone()).or_insert_with(recording);

        let before = self.slides[..self.at].iter().rfind(|slide| slide.show == Picture::Animation);
        let earlier = before.filter(|before| before.demo == slide.demo).map(|before| &before.until);
        let range = slide.until.frames_up_to(frames, earlier);
        let stays = earlier.and_then(|selector| selector.find(frames)) == Some(*range.end());
        let as_shown = |frame: &Frame| {
            if self.has_xray { frame.clone() } else { frame.clone().without_xray() }
        };
        let frames = frames[..=*range.end()].iter().map(as_shown).collect();
        let mut animation = Animation::run_through(frames, range, LONGEST_ANIMATION, context);
        if stays {
            animation.finish();
        }
        Some(animation)
    }

    fn finish_animation(&mut self) {
        self.animation.iter_mut().for_each(Animation::finish);
    }

    fn pick(&mut self, number: usize) {
        let Some(picker) = &mut self.picker else { return };
        picker.set(number);
        let name = self.slides[self.at].demo.as_ref();
        if let Some((name, demo)) = name.and_then(|name| Some((name, self.demos.get_mut(name)?))) {
            demo.numbers.clone_from(&picker.numbers);
            self.recordings.remove(name);
        }
    }
}

impl Screen for Lesson {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = vec![
            Command::new(Action::Next, &ONWARD, "Go on").footer("next"),
            Command::new(Action::Back, &BACKWARD, "Go back a screen").footer("previous"),
        ];
        if let Some(picker) = &self.picker {
            let keys = format!("{}-{}", picker.range().start(), picker.range().end());
            commands.extend([
                Command::digits(Action::Digit, keys, "Change the lit number").footer("pick"),
                Command::letter(Action::Point(-1), 'k', "Light the number before"),
                Command::letter(Action::Point(1), 'j', "Light the next number"),
            ]);
        }
        if let choices @ 1.. = self.slide().choices.len() {
            let keys = format!("1-{choices}");
            commands.push(
                Command::digits(Action::Vote, keys, "Note the class's prediction")
                    .footer("predict"),
            );
            commands.push(Command::items(Action::Vote));
        }
        if self.animation.is_some() {
            commands.push(
                Command::letter(Action::Replay, 'r', "Play the cards again").footer("replay"),
            );
            commands.push(
                Command::letter(Action::XRay, 'x', "Switch the x-ray on or off").footer("x-ray"),
            );
        }
        commands.extend([
            Command::new(Action::Chapter(1), &[Key::Tab, Key::Char(']')], "Next chapter")
                .footer("chapter"),
            Command::letter(Action::Chapter(-1), '[', "Chapter before"),
        ]);
        if self.at > 0 {
            commands.push(
                Command::new(Action::Leave, &[Key::Escape], "Leave the lesson").footer("back"),
            );
        }
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let digit = key.digit().map(usize::from);
        match action {
            Action::Next if self.at + 1 == self.slides.len() => {
                let next =
                    "That was the whole lesson. Next, be the verifier yourself: try \"Cases\".";
                return Go::BackWithNotice(next.into());
            }
            Action::Next => self.go_to(self.at + 1, context),
            Action::Back => {
                self.go_to(self.at.saturating_sub(1), context);
                self.finish_animation();
            }
            Action::Digit => digit.into_iter().for_each(|digit| self.pick(digit)),
            Action::Point(by) => self.picker.iter_mut().for_each(|picker| picker.point(by)),
            Action::Vote => {
                let choice = key.item().or(digit.and_then(|digit| digit.checked_sub(1)));
                let choice = choice.filter(|&choice| choice < self.slide().choices.len());
                self.votes.extend(choice.map(|choice| (self.at, choice)));
            }
            Action::Chapter(by) => {
                let starts = self.script.chapter_starts();
                let chapter = self.chapter().saturating_add_signed(by).min(starts.len() - 1);
                self.go_to(starts[chapter], context);
            }
            Action::Leave => return Self::ask("Leave this lesson?", Action::Abandon),
            Action::Abandon => return Go::Back,
            Action::Replay => self.animation = self.start_animation(context),
            Action::XRay => {
                self.has_xray = !self.has_xray;
                self.animation = self.start_animation(context);
                self.finish_animation();
            }
        }
        Go::Stay
    }
}
