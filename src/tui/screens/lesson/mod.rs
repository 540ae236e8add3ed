//! The guided lesson: slides, and exercises played by the real engine.

mod script;
mod view;

use crate::old_proof::{
    Choice, Event, Exercise, Frame, Hand, Playback, Proof, Rules, Shuffle, Stage,
};
use crate::tui::keys::{Command, DOWN, Key, LEFT, RIGHT, SPACE, UP};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::screens::list::List;
use crate::tui::screens::prove::Pace;
use crate::tui::screens::simulator::Pair;
use crate::tui::widgets::form::going_round;
use crate::tui::widgets::histogram::Histograms;
use script::{Picture, SCRIPT, Slide};

/// The piles in a row, in the exercises as on the lesson's grid.
const PILES: usize = 4;

pub(in crate::tui) fn chapters() -> List {
    let entries =
        SCRIPT.chapters.iter().map(|chapter| (&*chapter.title, format!("{} min", chapter.minutes)));
    List::new(
        ("Guided lesson", "Start at the top, or jump to any chapter"),
        entries,
        |chapter, context| Go::open(Lesson::new(chapter, context)),
    )
}

pub(in crate::tui) struct Lesson {
    chapter: usize,
    slide: usize,
    /// The class's numbers, and the one that the next digit changes.
    numbers: Vec<usize>,
    picking: usize,
    /// The steps of the slide's exercise so far, and those to come, last first.
    played: Vec<Frame>,
    to_play: Vec<Frame>,
    pace: Pace,
    with_xray: bool,
    pair: Pair,
    histograms: Histograms,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Next,
    Back,
    Digit,
    Pick(isize),
    Skip,
    Chapter(isize),
    Autoplay,
    XRay,
}

impl Lesson {
    fn new(chapter: usize, context: &mut Context) -> Self {
        let pair = Pair::deal(&SCRIPT.puzzle, &SCRIPT.solution, &mut context.dice);
        let (numbers, played, to_play, pace, histograms) = Default::default();
        let mut lesson = Self {
            chapter,
            slide: 0,
            numbers,
            picking: 0,
            played,
            to_play,
            pace,
            with_xray: true,
            pair,
            histograms,
        };
        lesson.go_to(chapter, 0);
        lesson
    }

    fn slide(&self) -> &'static Slide {
        &SCRIPT.chapters[self.chapter].slides[self.slide]
    }

    fn go_to(&mut self, chapter: usize, slide: usize) {
        (self.chapter, self.slide, self.picking) = (chapter, slide, 0);
        (self.played, self.to_play, self.pace, self.histograms) = Default::default();
        self.numbers.clone_from(&self.slide().numbers);
    }

    /// What Agnes lays on the lesson's grid.
    fn hand(&self) -> Hand {
        let mut hand = Hand::of(&SCRIPT.solution);
        if let (Picture::Cheat, Some(cell)) = (self.slide().show, self.slide().cell) {
            hand.0[cell].number += 1;
        }
        hand
    }

    /// The steps that follow the slide's words, if any do.
    fn film(&self, context: &mut Context) -> Vec<Frame> {
        let numbers = self.numbers.clone();
        let exercise = match self.slide().show {
            Picture::Shift => Exercise::Shuffle(Shuffle::Shift, numbers),
            Picture::Scramble => Exercise::Shuffle(Shuffle::Scramble, numbers),
            Picture::Copy => Exercise::Copy(numbers[0]),
            Picture::SetSize => Exercise::SetSize(numbers),
            Picture::Sum => Exercise::Sum(numbers.iter().map(|&bit| bit == 1).collect()),
            Picture::Compare => Exercise::Compare(numbers[0], numbers[1]),
            Picture::Cell | Picture::Cheat => return self.film_cell(context),
            _ => return Vec::new(),
        };
        exercise.frames(PILES, &mut context.dice)
    }

    fn film_cell(&self, context: &mut Context) -> Vec<Frame> {
        let mut playback = Playback::new(Proof::new(
            &SCRIPT.puzzle,
            self.hand(),
            context.dice.split(),
            Rules::default(),
        ));
        playback.set_xray(true);
        playback.hurry(0, |_| {});
        playback.forward(self.slide().cell.map_or(Choice::Default, Choice::Cell));
        playback.hurry(0, |_| {});
        // The class has just seen a whole cell, so the cheat is shown only where it comes out.
        let is_wanted = |frame: &&Frame| {
            frame.step.event != Event::Ready
                && (self.slide().show == Picture::Cell || frame.step.stage == Stage::Compare)
        };
        playback.round_so_far().iter().filter(is_wanted).cloned().collect()
    }

    /// False when the slide has no more steps.
    fn step(&mut self, context: &mut Context) -> bool {
        // The past replays the same, unless the class has changed its numbers.
        if self.played.is_empty() && self.to_play.is_empty() {
            self.to_play = self.film(context).into_iter().rev().collect();
        }
        let Some(frame) = self.to_play.pop() else { return false };
        self.pace.animate(&frame.step.event, context.now, context);
        self.played.push(frame);
        true
    }

    fn next_slide(&mut self) -> Go {
        if self.slide + 1 < SCRIPT.chapters[self.chapter].slides.len() {
            self.go_to(self.chapter, self.slide + 1);
        } else if self.chapter + 1 < SCRIPT.chapters.len() {
            self.go_to(self.chapter + 1, 0);
        } else {
            return Go::BackSaying("That was the whole lesson. Next, try \"Catch the cheat\" or \"Leave out a shuffle\".".into());
        }
        Go::Stay
    }

    fn back(&mut self) {
        if let Some(frame) = self.played.pop() {
            self.to_play.push(frame);
        } else if self.slide > 0 {
            self.go_to(self.chapter, self.slide - 1);
        } else if let Some(chapter) = self.chapter.checked_sub(1) {
            self.go_to(chapter, SCRIPT.chapters[chapter].slides.len() - 1);
        }
    }

    fn is_picking(&self) -> bool {
        self.played.is_empty() && !self.numbers.is_empty()
    }

    fn largest(&self) -> usize {
        if self.slide().show == Picture::Sum { 1 } else { PILES - 1 }
    }

    fn pick(&mut self, by: isize) {
        self.picking = going_round(self.picking, by, self.numbers.len());
    }
}

impl Screen for Lesson {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let is_playing = !self.played.is_empty();
        vec![
            Command::new(Action::Next, &[SPACE, Key::Enter, RIGHT, Key::PageDown], "Go on")
                .footer("next"),
            Command::new(Action::Back, &[LEFT, Key::PageUp], "Go back").footer("back"),
            Command::digits(
                Action::Digit,
                format!("0-{}", self.largest()),
                "Change the number with the pointer",
            )
            .footer_if(self.is_picking(), "pick numbers"),
            Command::new(Action::Pick(-1), &[UP], "Point at the number before"),
            Command::new(Action::Pick(1), &[DOWN], "Point at the next number"),
            Command::letter(Action::Autoplay, 'a', "Let the exercise play, or pause it")
                .footer_if(is_playing, "auto"),
            Command::letter(Action::XRay, 'x', "Switch the x-ray off or on")
                .footer_if(is_playing, "x-ray"),
            Command::letter(Action::Skip, 's', "Skip to the next slide")
                .footer_if(is_playing, "skip"),
            Command::new(Action::Chapter(1), &[Key::Tab, Key::Char(']')], "Next chapter")
                .footer("chapter"),
            Command::letter(Action::Chapter(-1), '[', "Chapter before"),
        ]
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let was_playing = self.pace.is_playing;
        self.pace = Pace::default();
        match action {
            Action::Next | Action::Autoplay if was_playing => {}
            Action::Next if self.step(context) => {}
            Action::Next | Action::Skip => return self.next_slide(),
            Action::Autoplay => {
                self.pace.change_speed(if self.slide().show == Picture::Cell { 2 } else { 0 });
                self.pace.is_playing = self.step(context);
            }
            Action::Back => self.back(),
            Action::Digit => {
                let digit = key
                    .digit()
                    .map(usize::from)
                    .filter(|&digit| self.is_picking() && digit <= self.largest());
                if let Some(digit) = digit {
                    self.numbers[self.picking] = digit;
                    self.to_play.clear();
                    self.pick(1);
                }
            }
            Action::Pick(by) => self.pick(by),
            Action::Chapter(by) => {
                self.go_to(self.chapter.saturating_add_signed(by).min(SCRIPT.chapters.len() - 1), 0)
            }
            Action::XRay => self.with_xray = !self.with_xray,
        }
        Go::Stay
    }
}
