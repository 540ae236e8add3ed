//! The lessons' texts, from `assets/lessons`. A slide is one screen.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::demo::{Demo, FrameSelector};
use crate::proof::Protocol;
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
}

pub(super) struct Script {
    /// As in a link.
    pub name: &'static str,
    pub title: String,
    pub protocol: Protocol,
    pub puzzle: Puzzle,
    pub solution: Grid<Number>,
    pub demos: BTreeMap<String, Demo>,
    pub chapters: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Chapter {
    pub title: String,
    #[serde(rename = "slide")]
    pub slides: Vec<Slide>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Slide {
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
pub(super) enum Picture {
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
    /// All that a teacher would read out.
    pub fn words(&self) -> usize {
        let texts = [&self.title, &self.text].into_iter().chain(self.points.iter().flatten());
        texts.chain(&self.choices).map(|text| text.split_whitespace().count()).sum()
    }
}

pub(super) fn minutes<'a>(slides: impl IntoIterator<Item = &'a Slide>) -> usize {
    slides.into_iter().map(Slide::words).sum::<usize>().div_ceil(WORDS_A_MINUTE)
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
        }
    }

    pub fn slides(&self) -> impl Iterator<Item = &Slide> {
        self.chapters.iter().flat_map(|chapter| &chapter.slides)
    }

    /// The index of each chapter's first slide.
    pub fn chapter_starts(&self) -> Vec<usize> {
        let slides_before =
            |chapter| self.chapters[..chapter].iter().map(|chapter| chapter.slides.len()).sum();
        (0..self.chapters.len()).map(slides_before).collect()
    }
}

pub(super) static SCRIPTS: LazyLock<[Script; 2]> = LazyLock::new(|| {
    [
        ("zero-knowledge", include_str!("../../../../assets/lessons/zero-knowledge.toml")),
        ("paper", include_str!("../../../../assets/lessons/paper.toml")),
    ]
    .map(Script::read)
});
