//! A slide: its words on top, as big as they go, and its picture below.

use std::time::Duration;

use super::script::{Picture, SCRIPT};
use super::{Lesson, PILES};
use crate::old_proof::{Event, Frame, Pile, Seat, Stage, Suit, narrate, position_shown};
use crate::puzzle::Cell;
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, at};
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::widgets::board::{Badge, Board, Look};
use crate::tui::widgets::column::Column;
use crate::tui::widgets::felt::{self, Moment};
use crate::tui::widgets::lettering::LETTER;
use crate::tui::widgets::sheet::{self, Line};

impl Lesson {
    fn draw_board(&self, canvas: &mut Canvas, area: Area) {
        let (puzzle, slide) = (&SCRIPT.puzzle, self.slide());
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
            Picture::Sum => vec![Pile::bit(number == 1)],
            _ => (0..PILES).map(|position| Pile::bit(position == number)).collect(),
        };
        let rows: Vec<Vec<Pile<Suit>>> = self.numbers.iter().map(piles).collect();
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
        sheet::draw_lines(canvas, area, &lines, 1.0, show != Picture::Sum);
    }

    /// The headline and the words for the step on show.
    fn words(&self, frame: &Frame) -> (String, String) {
        if let Some(caption) = self.slide().captions.get(self.played.len() - 1) {
            return (String::new(), caption.clone());
        }
        match &frame.step.event {
            Event::Reveal { rows, .. }
                if self.to_play.is_empty() && position_shown(Stage::Compare, rows).is_none() =>
            {
                ("Not equal".into(), "The clubs are in different columns, so Brian rejects.".into())
            }
            _ => {
                let narration = narrate(&frame.step, &frame.scene, None, Seat::Audience);
                (narration.headline, narration.text)
            }
        }
    }

    fn draw_step(&self, canvas: &mut Canvas, mut area: Area, context: &Context) {
        let recent = self.played.iter().rev().take(2).rev();
        let frames: Vec<Frame> = recent
            .map(|frame| Frame {
                xray: frame.xray.clone().filter(|_| self.with_xray),
                ..frame.clone()
            })
            .collect();
        let Some(moment) = Moment::last_of(&frames, self.pace.progress(context.now)) else {
            return;
        };
        let (theme, (headline, text)) = (canvas.theme, self.words(moment.frame));
        let words =
            area.take_top(if context.area.is_grand() { 5 * LETTER + 1 } else { 5 }).inset(1, 0);
        let mut column = Column::new(canvas, words, context);
        column.area.take_top(1);
        if !headline.is_empty() {
            column.shout(&headline, theme.accent);
        }
        column.tell(&text, theme.text);

        let off_the_left = at(area.x - 30, area.y + 2);
        canvas.within(area, |canvas| felt::draw(canvas, area, moment, &|_| off_the_left));
        if self.with_xray {
            let banner = Area::new(area.corner(), 10, 1);
            canvas.centred(banner, "X-RAY ON", bold(theme.clue));
            canvas.highlight(banner, theme.focus);
        }
    }
}

impl View for Lesson {
    fn heading(&self, _: &Context) -> Heading {
        let (number, chapters) = (self.chapter + 1, SCRIPT.chapters.len());
        Heading::new(
            "Guided lesson",
            &*SCRIPT.chapters[self.chapter].title,
            format!("chapter {number} of {chapters}"),
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (grand, slide, mut area) = (context.area.is_grand(), self.slide(), context.area);
        if !self.played.is_empty() {
            return self.draw_step(canvas, area, context);
        }
        let rows = if grand {
            LETTER * (wrap(&slide.say, (area.width - 2) / LETTER).len() as i32).max(3)
        } else {
            2
        };
        let (words, theme) = (area.take_top(rows + 2).inset(1, 1), canvas.theme);
        Column::new(canvas, words, context).tell(&slide.say, theme.text);
        match slide.show {
            _ if !self.numbers.is_empty() => self.draw_numbers(canvas, area),
            Picture::Pair | Picture::PairTold => {
                self.pair.draw(canvas, area, grand, 0, slide.show == Picture::PairTold)
            }
            Picture::Histograms => self.histograms.draw(canvas, area.inset(1, 0), grand),
            _ => self.draw_board(canvas, area),
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        let is_counting = self.slide().show == Picture::Histograms && !self.histograms.is_full();
        is_counting.then_some(FRAME).or(self.pace.next_change(context.now))
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.slide().show == Picture::Histograms {
            self.histograms.feed(&SCRIPT.puzzle, &SCRIPT.solution, &mut context.dice);
        }
        if self.pace.due(context.now).is_some() {
            self.pace.is_playing = self.step(context);
        }
        Go::Stay
    }
}
