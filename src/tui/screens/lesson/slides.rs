//! A lesson's slides: their cards, and what the class picks and predicts.

use std::collections::BTreeMap;
use std::time::Duration;

use super::bookmark::{self, Bookmark, Turn, TurnTo};
use super::picker::Picker;
use crate::lesson::{Demo, Picture, Script, Slide};
use crate::proof::{Frame, ProofPair};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::widgets::animation::Animation;
use crate::tui::widgets::histogram::Histograms;

/// An animation should not last longer than it takes to read a slide aloud.
const LONGEST_ANIMATION: Duration = Duration::from_secs(8);

pub(in crate::tui) struct Slides {
    pub(super) bookmark: Bookmark,
    turn_to: TurnTo,
    pub(super) slides: Vec<&'static Slide>,
    /// The script's demos, with the numbers that the class has picked.
    demos: BTreeMap<String, Demo>,
    /// The frames of the demos that have been played.
    recordings: BTreeMap<String, Vec<Frame>>,
    /// For each slide, the choice that the class made.
    pub(super) votes: BTreeMap<usize, usize>,
    pub(super) pair: ProofPair,
    /// This field and those below belong to the current slide.
    pub(super) animation: Option<Animation>,
    pub(super) picker: Option<Picker>,
    pub(super) histograms: Histograms,
    has_xray: bool,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    /// Asks first, since a presenter's clicker can send Esc.
    Leave,
    Abandon,
    Turn(Turn),
    Digit,
    Point(isize),
    Vote,
    Explain,
    Replay,
    XRay,
}

impl Slides {
    pub(super) fn new(bookmark: Bookmark, turn_to: TurnTo, context: &mut Context) -> Self {
        let script = bookmark.script;
        let mut lesson = Self {
            bookmark,
            turn_to,
            slides: script.slides().collect(),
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
        lesson.go_to(bookmark, context);
        lesson
    }

    pub(super) fn slide(&self) -> &'static Slide {
        self.slides[self.bookmark.screen]
    }

    pub(super) fn demo(&self) -> Option<&Demo> {
        self.demos.get(self.slide().demo.as_ref()?)
    }

    pub(super) fn is_an_exercise(&self) -> bool {
        self.demo().is_some_and(|demo| demo.exercise.is_some())
    }

    pub(super) fn script(&self) -> &'static Script {
        self.bookmark.script
    }

    fn go_to(&mut self, bookmark: Bookmark, context: &mut Context) {
        self.bookmark = bookmark;
        bookmark.keep(context);
        let slide = self.slide();
        self.has_xray = slide.xray;
        self.histograms = Histograms::default();
        self.picker = (slide.show == Picture::Pick)
            .then(|| Picker::new(self.script().picks(slide, self.demo())));
        self.animation = self.start_animation(context);
    }

    /// Starts to play the slide's part of its demo's recording.
    fn start_animation(&mut self, context: &Context) -> Option<Animation> {
        let slide = self.slide();
        let name = slide.demo.as_ref().filter(|_| slide.show == Picture::Animation)?;
        let recording = || self.bookmark.script.record(&self.demos[name]);
        let frames = self.recordings.entry(name.clone()).or_insert_with(recording);

        let before = self.slides[..self.bookmark.screen]
            .iter()
            .rfind(|slide| slide.show == Picture::Animation);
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
        let name = self.slides[self.bookmark.screen].demo.as_ref();
        if let Some((name, demo)) = name.and_then(|name| Some((name, self.demos.get_mut(name)?))) {
            demo.numbers.clone_from(&picker.picks.numbers);
            self.recordings.remove(name);
        }
    }
}

impl Screen for Slides {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = Vec::from(bookmark::steps(Action::Turn));
        if let Some(picker) = &self.picker {
            let keys = format!("{}-{}", picker.picks.range().start(), picker.picks.range().end());
            commands.extend([
                Command::digits(Action::Digit, keys, "Change the lit number").footer("pick"),
                Command::letter(Action::Point(-1), 'k', "Light the number before"),
                Command::letter(Action::Point(1), 'j', "Light the next number"),
            ]);
        }
        if let choices @ 1.. = self.slide().choices.len() {
            let keys = format!("1-{choices}");
            commands.push(Command::digits(Action::Vote, keys, "Choose an answer").footer("choose"));
            commands.push(Command::items(Action::Vote));
        }
        commands.push(Command::explain(Action::Explain));
        if self.animation.is_some() {
            commands.push(
                Command::letter(Action::Replay, 'r', "Play the cards again").footer("replay"),
            );
            commands.push(
                Command::letter(Action::XRay, 'x', "Switch the x-ray on or off").footer("x-ray"),
            );
        }
        commands.extend(bookmark::jumps(Action::Turn));
        if self.bookmark.screen > 0 {
            commands.push(
                Command::new(Action::Leave, &[Key::Escape], "Leave the lesson").footer("back"),
            );
        }
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let digit = key.digit().map(usize::from);
        match action {
            Action::Turn(turn) => {
                let bookmark = self.bookmark.turned(turn);
                if bookmark.question().is_some() {
                    return (self.turn_to)(bookmark, context);
                }
                self.go_to(bookmark, context);
                if turn == Turn::Back {
                    self.finish_animation();
                }
            }
            Action::Digit => digit.into_iter().for_each(|digit| self.pick(digit)),
            Action::Point(by) => self.picker.iter_mut().for_each(|picker| picker.point(by)),
            Action::Vote => {
                let choice = key.item().or(digit.and_then(|digit| digit.checked_sub(1)));
                let choice = choice.filter(|&choice| choice < self.slide().choices.len());
                self.votes.extend(choice.map(|choice| (self.bookmark.screen, choice)));
            }
            Action::Explain => return Go::Explain(self.script().protocol),
            Action::Leave => {
                return Self::ask("Leave this lesson? It keeps your place.", Action::Abandon);
            }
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
