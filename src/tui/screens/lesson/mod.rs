//! The guided lesson: slides, and exercises played by the real engine.

mod script;
mod view;

use std::time::Duration;

use crate::proof::paper::{COMPARE, Exercise};
use crate::proof::table::{Choice, Event, Seat, Shuffle, Weight};
use crate::proof::{Frame, Hand, Playback, Proof, Protocol};
use crate::tui::keys::{Command, DOWN, Key, LEFT, RIGHT, SPACE, UP};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::screens::list::List;
use crate::tui::widgets::felt;
use crate::tui::widgets::form::going_round;
use crate::tui::widgets::histogram::Histograms;
use crate::tui::widgets::pace::{Pace, Then};
use crate::tui::widgets::pair::Pair;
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
        let pair = Pair::deal(Protocol::PAPER, &SCRIPT.puzzle, &SCRIPT.solution, &mut context.dice);
        let mut lesson = Self {
            chapter,
            slide: 0,
            numbers: Vec::new(),
            picking: 0,
            played: Vec::new(),
            to_play: Vec::new(),
            pace: Pace::default(),
            with_xray: true,
            pair,
            histograms: Histograms::default(),
        };
        lesson.go_to(chapter, 0);
        lesson
    }

    fn slide(&self) -> &'static Slide {
        &SCRIPT.chapters[self.chapter].slides[self.slide]
    }

    fn go_to(&mut self, chapter: usize, slide: usize) {
        self.chapter = chapter;
        self.slide = slide;
        self.picking = 0;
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
            Picture::Compare => Exercise::Compare { number: numbers[0], count: numbers[1] },
            Picture::Cell | Picture::Cheat => return self.film_cell(context),
            _ => return Vec::new(),
        };
        exercise.frames(PILES, context.dice.split())
    }

    fn film_cell(&self, context: &mut Context) -> Vec<Frame> {
        let proof = Proof::new(Protocol::PAPER, &SCRIPT.puzzle, self.hand(), context.dice.split());
        let mut playback = Playback::new(proof);
        playback.set_xray(true);
        playback.finish_round();
        playback.forward(self.slide().cell.map_or(Choice::ReadingOrder, Choice::Cell));
        playback.finish_round();
        // The class has just seen a whole cell, so the cheat is shown only where it comes out.
        let is_wanted = |frame: &&Frame| {
            frame.step.event != Event::AskForCell
                && (self.slide().show == Picture::Cell || frame.step.phase.stage() == &COMPARE)
        };
        playback.round_so_far().iter().filter(is_wanted).cloned().collect()
    }

    /// Plays the next step, beginning at this time. False when the slide has no more.
    fn step(&mut self, began: Duration, context: &mut Context) -> bool {
        // The past replays the same, unless the class has changed its numbers.
        if self.played.is_empty() && self.to_play.is_empty() {
            self.to_play = self.film(context).into_iter().rev().collect();
        }
        let Some(frame) = self.to_play.pop() else { return false };
        let then = match frame.caption.weight {
            Weight::Passing => Then::GoOn,
            _ => Then::Rest {
                words: frame.caption.sentences(Seat::Audience).split(' ').count().max(8),
            },
        };
        self.pace.animate(began, felt::duration(&frame.step), then, context);
        self.played.push(frame);
        true
    }

    fn is_passing(&self) -> bool {
        self.played.last().is_some_and(|frame| frame.caption.weight == Weight::Passing)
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
            if self.is_passing() {
                self.back();
            }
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
        while self.is_passing() && self.step(context.time_in_view(), context) {}
        self.pace = Pace::default();
        match action {
            Action::Next | Action::Autoplay if was_playing => {}
            Action::Next if self.step(context.time_in_view(), context) => {}
            Action::Next | Action::Skip => return self.next_slide(),
            Action::Autoplay => {
                self.pace.change_speed(if self.slide().show == Picture::Cell { 2 } else { 0 });
                self.pace.is_playing = self.step(context.time_in_view(), context);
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
