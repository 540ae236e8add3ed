//! The lesson's text, from `assets/lesson.toml`.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::solve::solve;

#[derive(Deserialize)]
struct File {
    grid: String,
    chapter: Vec<Chapter>,
}

pub(super) struct Script {
    pub puzzle: Puzzle,
    pub solution: Grid<Number>,
    pub chapters: Vec<Chapter>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Chapter {
    pub title: String,
    pub minutes: usize,
    pub slides: Vec<Slide>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Slide {
    pub show: Picture,
    pub say: String,
    pub cell: Option<Cell>,
    #[serde(default)]
    pub numbers: Vec<usize>,
    #[serde(default)]
    pub captions: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Picture {
    Puzzle,
    Solution,
    Backs,
    Numbers,
    Shift,
    Scramble,
    Copy,
    SetSize,
    Sum,
    Compare,
    Cell,
    Cheat,
    Pair,
    PairTold,
    Histograms,
}

pub(super) static SCRIPT: LazyLock<Script> = LazyLock::new(|| {
    let file: File = toml::from_str(include_str!("../../../../assets/lesson.toml"))
        .expect("a test plays the lesson");
    let puzzle: Puzzle = file.grid.parse().expect("a test plays the lesson");
    Script { solution: solve(&puzzle, 1).grids()[0].clone(), puzzle, chapters: file.chapter }
});

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::canvas::wrap;

    #[test]
    fn it_takes_a_quarter_of_an_hour_and_every_line_can_be_big() {
        assert_eq!(SCRIPT.chapters.iter().map(|chapter| chapter.minutes).sum::<usize>(), 15);
        for slide in SCRIPT.chapters.iter().flat_map(|chapter| &chapter.slides) {
            assert!(
                slide.captions.iter().chain([&slide.say]).all(|text| wrap(text, 49).len() <= 3),
                "{}",
                slide.say
            );
        }
    }
}
