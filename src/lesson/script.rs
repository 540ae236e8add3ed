//! The lessons' texts, from `assets/lessons`. A slide is one screen.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::demo::{Demo, FrameSelector};
use super::picks::Picks;
use super::quiz::Question;
use crate::proof::{Frame, Hand, ProofPair, Protocol};
use crate::puzzle::words::{any_of, excerpt};
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::solve::solve;

/// The speed of reading aloud.
const WORDS_A_MINUTE: usize = 150;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    title: String,
    protocol: String,
    grid: String,
    demo: BTreeMap<String, Demo>,
    chapter: Vec<Chapter>,
    question: Vec<Question>,
}

pub(crate) struct Script {
    /// As in a link, and on the command line.
    pub name: &'static str,
    pub title: String,
    pub protocol: Protocol,
    pub puzzle: Puzzle,
    pub solution: Grid<Number>,
    pub demos: BTreeMap<String, Demo>,
    pub chapters: Vec<Chapter>,
    pub questions: Vec<Question>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Chapter {
    pub title: String,
    #[serde(rename = "slide")]
    pub slides: Vec<Slide>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Slide {
    pub title: String,
    pub text: String,
    pub show: Picture,
    /// The arrow to light up.
    pub cell: Option<Cell>,
    /// The name of the demo that gives this slide its animation, its numbers to pick, or its lie.
    pub demo: Option<String>,
    /// Where the animation stops. It continues from the previous animation, if that has the same
    /// demo.
    #[serde(default)]
    pub until: FrameSelector,
    /// Whether the class sees through face-down cards.
    #[serde(default)]
    pub xray: bool,
    /// Numbers to pick, on a slide without a demo. With `bits`, each is shown as a single pile.
    #[serde(default)]
    pub numbers: Vec<usize>,
    #[serde(default)]
    pub bits: bool,
    /// Each is a term and its explanation.
    #[serde(default)]
    pub points: Vec<[String; 2]>,
    /// The predictions that the class can choose from. `answer` is the right one, counted from 1.
    /// The next slide shows it.
    #[serde(default)]
    pub choices: Vec<String>,
    pub answer: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Picture {
    Puzzle,
    Solution,
    Backs,
    Points,
    Pick,
    Animation,
    Pair,
    PairTold,
    Histograms,
}

impl Slide {
    /// The index of the right one of its choices. Where it gives none, they are the sides of `pair`.
    pub fn right_choice(&self, pair: &ProofPair) -> usize {
        self.answer.map_or(pair.real, |answer| answer - 1)
    }

    /// Its points, without those that stay on screen from the slide before.
    pub fn new_points(&self, before: Option<&Self>) -> impl Iterator<Item = &[String; 2]> {
        let old = before.map_or(0, |before| {
            if self.points.starts_with(&before.points) { before.points.len() } else { 0 }
        });
        self.points.iter().skip(old)
    }
}

impl Script {
    fn read((name, text): (&'static str, &str)) -> Self {
        const TESTED: &str = "a test plays each lesson";
        let file: File = toml::from_str(text).expect(TESTED);
        let puzzle: Puzzle = file.grid.parse().expect(TESTED);
        let protocol = Protocol::ALL.iter().find(|protocol| protocol.about().id == file.protocol);
        Self {
            name,
            title: file.title,
            protocol: *protocol.expect(TESTED),
            solution: solve(&puzzle, 1).grids()[0].clone(),
            puzzle,
            demos: file.demo,
            chapters: file.chapter,
            questions: file.question,
        }
    }

    /// The error lists the names.
    pub fn named(name: &str) -> Result<&'static Self, String> {
        SCRIPTS.iter().find(|script| script.name == name).ok_or_else(|| {
            let known = any_of(SCRIPTS.iter().map(|script| script.name));
            format!("there is no lesson \"{}\". It can be {known}", excerpt(name, 24))
        })
    }

    /// Its slides, its questions, and the score.
    pub fn screens(&self) -> usize {
        self.slides().count() + self.questions.len() + 1
    }

    /// All that there is to read, with the reason for every answer.
    pub fn words(&self) -> usize {
        let slides: Vec<&Slide> = self.slides().collect();
        let of_slide = |index: usize| {
            let slide = slides[index];
            let points = slide.new_points(index.checked_sub(1).map(|before| slides[before]));
            [&slide.title, &slide.text].into_iter().chain(points.flatten()).chain(&slide.choices)
        };
        let of_questions = self.questions.iter().flat_map(Question::texts);
        let texts = (0..slides.len()).flat_map(of_slide).chain(of_questions);
        texts.map(|text| text.split_whitespace().count()).sum()
    }

    pub fn minutes(&self) -> usize {
        self.words().div_ceil(WORDS_A_MINUTE)
    }

    /// The numbers on a slide where the class picks some.
    pub fn picks(&self, slide: &Slide, demo: Option<&Demo>) -> Picks {
        let exercise = demo.and_then(|demo| demo.exercise_in(self.protocol));
        Picks {
            numbers: demo.map_or(&slide.numbers, |demo| &demo.numbers).clone(),
            are_bits: slide.bits || exercise.is_some_and(|exercise| exercise.takes_bits),
            notation: self.protocol.0.notation(),
            exercise,
            bound: self.puzzle.size().longer_side(),
        }
    }

    pub fn record(&self, demo: &Demo) -> Vec<Frame> {
        demo.record(self.protocol, &self.puzzle, &self.solution)
    }

    /// The numbers that Agnes lays on this slide.
    pub fn hand(&self, slide: &Slide) -> Hand {
        let demo = slide.demo.as_ref().map(|name| &self.demos[name]);
        demo.map_or_else(|| Hand::of(&self.solution), |demo| demo.hand(&self.solution))
    }

    pub fn slides(&self) -> impl Iterator<Item = &Slide> {
        self.chapters.iter().flat_map(|chapter| &chapter.slides)
    }
}

pub(crate) const NAMES: [&str; 2] = ["zero-knowledge", "paper"];

pub(crate) static SCRIPTS: LazyLock<[Script; 2]> = LazyLock::new(|| {
    [
        (NAMES[0], include_str!("../../assets/lessons/zero-knowledge.toml")),
        (NAMES[1], include_str!("../../assets/lessons/paper.toml")),
    ]
    .map(Script::read)
});
