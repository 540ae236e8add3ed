//! A slide: its words on top, as big as they go, and its picture below.

use std::time::Duration;

use super::script::{Picture, SCRIPT};
use super::{Lesson, PILES};
use crate::proof::paper::{bit, in_piles};
use crate::proof::table::{Pile, Seat};
use crate::proof::{Frame, Protocol};
use crate::puzzle::Cell;
use crate::tui::canvas::{Canvas, wrap};
use crate::tui::geometry::Area;
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::widgets::board::{Badge, Board, Look};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::column::Column;
use crate::tui::widgets::felt::{self, Moment};
use crate::tui::widgets::sheet::{self, Line};

impl Lesson {
    fn draw_board(&self, canvas: &mut Canvas, area: Area) {
        let puzzle = &SCRIPT.puzzle;
        let slide = self.slide();
        let mut looks = match slide.show {
            Picture::Solution | Picture::Cheat => {
                let numbers = self.hand().numbers().map(|&number| Some(number));
                Look::of_numbers(puzzle, &numbers).map(|&look| match look.badge {
                    Badge::Satisfied => Look { badge: Badge::None, ..look },
                    _ => look,
                })
            }
            Picture::Puzzle => Look::of_clues(puzzle),
            _ => Look::of_backs(puzzle),
        };
        slide.cell.into_iter().for_each(|cell| Look::light(&mut looks, puzzle, cell));
        Board::whole(puzzle.size(), area).draw(canvas, puzzle, &looks);
    }

    fn draw_numbers(&self, canvas: &mut Canvas, area: Area) {
        let show = self.slide().show;
        let piles = |&number: &usize| match show {
            Picture::Sum => vec![bit(number == 1)],
            _ => in_piles(PILES, number).collect(),
        };
        let rows: Vec<Vec<Pile>> = self.numbers.iter().map(piles).collect();
        let line = |(index, number): (usize, &usize)| {
            let label = match (show, index) {
                (Picture::Sum, _) => format!("pile {}: {number}", index + 1),
                (Picture::Compare, 1) => format!("count={number}"),
                _ => format!("{}={number}", Cell::new(0, index)),
            };
            Line {
                sign: (index == self.picking).then_some('▸'), ..Line::new(label, &rows[index])
            }
        };
        let lines: Vec<Line> = self.numbers.iter().enumerate().map(line).collect();
        sheet::draw_lines(canvas, area, &lines, 1.0, (show != Picture::Sum).then_some(0));
    }

    /// The headline and the words for the step on show.
    fn words(&self, frame: &Frame) -> (String, String) {
        if let Some(caption) = self.slide().captions.get(self.played.len() - 1) {
            return (String::new(), caption.clone());
        }
        if self.to_play.is_empty()
            && frame.step.reveal().is_some_and(|shown| !shown.is_as_expected())
        {
            return (
                "Not equal".into(),
                "The ♣s are in different columns, so Brian rejects.".into(),
            );
        }
        let latest =
            self.played.iter().rfind(|frame| !frame.caption.headline.is_empty()).unwrap_or(frame);
        (Seat::Audience.voice(&latest.caption.headline), Seat::Audience.voice(&latest.caption.text))
    }

    fn draw_step(&self, canvas: &mut Canvas, mut area: Area, context: &Context) {
        let as_shown = |frame: &Frame| {
            let mut frame = frame.clone();
            frame.picture.xray.take_if(|_| !self.with_xray);
            frame
        };
        let mut recent = self.played.iter().rev().map(as_shown);
        let Some(frame) = recent.next() else { return };
        let before = recent.next();
        let theme = canvas.theme;
        let size = context.text_size();

        let (headline, text) = self.words(&frame);
        let words = area.take_top(size.rows(4) + 1).inset(1, 0);
        let mut column = Column::new(canvas, words, context);
        column.area.take_top(1);
        if !headline.is_empty() {
            column.shout(&headline, theme.accent);
        }
        column.tell(&text, theme.text);

        let moment = Moment {
            before: &before.as_ref().unwrap_or(&frame).picture,
            earlier_tally: None,
            frame: &frame,
            progress: self.pace.progress(context),
            is_brisk: false,
            focus: Cell::default(),
        };
        felt::draw(canvas, area, moment, None);
        if self.with_xray {
            banner(canvas, Area::new(area.corner(), 10, 1), "X-RAY ON", theme.focus);
        }
    }
}

impl View for Lesson {
    fn heading(&self, _: &Context) -> Heading {
        let number = self.chapter + 1;
        let chapters = SCRIPT.chapters.len();
        Heading::new(
            "Guided lesson",
            &*SCRIPT.chapters[self.chapter].title,
            format!("chapter {number} of {chapters}"),
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let size = context.text_size();
        let slide = self.slide();
        let mut area = context.area;
        if !self.played.is_empty() {
            return self.draw_step(canvas, area, context);
        }
        let lines = wrap(&slide.say, size.letters_in(area.width - 2)).len() as i32;
        let rows = size.rows(lines.max(2 + size.margin()));
        let words = area.take_top(rows + 2).inset(1, 1);
        let theme = canvas.theme;
        Column::new(canvas, words, context).tell(&slide.say, theme.text);
        match slide.show {
            _ if !self.numbers.is_empty() => self.draw_numbers(canvas, area),
            Picture::Pair | Picture::PairTold => {
                self.pair.draw(canvas, area, size, 0, slide.show == Picture::PairTold)
            }
            Picture::Histograms => self.histograms.draw(canvas, area.inset(1, 0), size),
            _ => self.draw_board(canvas, area),
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        let is_counting = self.slide().show == Picture::Histograms && !self.histograms.is_full();
        is_counting.then_some(FRAME).or(self.pace.next_change(context))
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.slide().show == Picture::Histograms {
            self.histograms.grow(
                Protocol::PAPER,
                &SCRIPT.puzzle,
                &SCRIPT.solution,
                &mut context.dice,
            );
        }
        if let Some(began) = self.pace.due(context) {
            self.pace.is_playing &= self.step(began, context);
        }
        Go::Stay
    }
}
