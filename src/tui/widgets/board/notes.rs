//! A cell's notes, fitted to its room so that they never look like one number.

use ratatui::style::{Color, Modifier};

use crate::puzzle::{Number, NumberSet};
use crate::tui::canvas::{Canvas, Ink, width};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::widgets::lettering::Font;

#[derive(Clone, Copy)]
pub(super) struct Notes {
    pub numbers: NumberSet,
    /// The notes that a hint is ruling out.
    pub struck: NumberSet,
    pub colour: Color,
}

/// One number, or a run of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Piece {
    low: Number,
    high: Number,
}

impl Piece {
    fn text(self) -> String {
        let Self { low, high } = self;
        if low == high { low.to_string() } else { format!("{low}-{high}") }
    }
}

impl Notes {
    /// Splits the notes into pieces. `shortest_run` or more consecutive numbers make one piece.
    fn pieces(self, shortest_run: usize) -> Vec<Piece> {
        let numbers: Vec<Number> = self.numbers.iter().collect();
        let runs = numbers
            .chunk_by(|&a, &b| a + 1 == b && self.struck.contains(a) == self.struck.contains(b));
        let pieces = |run: &[Number]| match *run {
            [low, .., high] if run.len() >= shortest_run => vec![Piece { low, high }],
            _ => run.iter().map(|&number| Piece { low: number, high: number }).collect(),
        };
        runs.flat_map(pieces).collect()
    }

    /// The first arrangement of the notes that fits in `columns` and `rows`, with a space between
    /// pieces.
    fn lines(self, columns: i32, rows: i32) -> Option<Vec<Vec<Piece>>> {
        [(5, 1), (3, 1), (usize::MAX, rows), (3, rows)].into_iter().find_map(
            |(shortest_run, most)| {
                let mut lines: Vec<Vec<Piece>> = Vec::new();
                for piece in self.pieces(shortest_run) {
                    match lines.last_mut() {
                        Some(line) if line_width(line) + 1 + width(&piece.text()) <= columns => {
                            line.push(piece)
                        }
                        _ => lines.push(vec![piece]),
                    }
                }
                let fits = lines.len() as i32 <= most
                    && lines.iter().all(|line| line_width(line) <= columns);
                fits.then_some(lines)
            },
        )
    }

    fn ink(self, canvas: &Canvas, piece: Piece) -> Ink {
        match (self.struck.contains(piece.low), canvas.theme.is_ascii) {
            (true, _) => {
                Ink { colour: canvas.theme.bad, modifier: Modifier::BOLD | Modifier::CROSSED_OUT }
            }
            (false, true) => Ink { colour: self.colour, modifier: Modifier::DIM },
            (false, false) => Ink { colour: self.colour, modifier: Modifier::BOLD },
        }
    }

    /// Where numbers are plain digits, notes are raised (`¹²`), so that a single note does not look
    /// like a number.
    pub fn write(self, canvas: &mut Canvas, room: Area, is_raised: bool) {
        const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
        let is_raised = is_raised && !canvas.theme.is_ascii;
        let raise = |symbol: char| match symbol.to_digit(10) {
            _ if !is_raised => symbol,
            Some(digit) => RAISED[digit as usize],
            None => '⁻',
        };
        let mut put = |canvas: &mut Canvas, start, piece: Piece| {
            let text: String = piece.text().chars().map(raise).collect();
            canvas.text(start, &text, self.ink(canvas, piece))
        };
        let Some(lines) = self.lines(room.width, room.height) else {
            return self.write_tightly(canvas, room, &mut put);
        };
        let top = room.y + (room.height - lines.len() as i32) / 2;
        for (y, line) in (top..).zip(lines) {
            let mut next = at(room.x + (room.width - line_width(&line)) / 2, y);
            for piece in line {
                next = put(canvas, next, piece).moved(1, 0);
            }
        }
    }

    /// Writes three or more digits without spaces, which is clear because no cell holds so large a
    /// number. In any other case, or if they do not fit, writes the first note and `…`.
    fn write_tightly(
        self,
        canvas: &mut Canvas,
        room: Area,
        put: &mut impl FnMut(&mut Canvas, Point, Piece) -> Point,
    ) {
        let fits = (3..=room.width).contains(&(self.numbers.len() as i32))
            && self.numbers.highest() < Some(10);
        let pieces = self.pieces(usize::MAX);
        let mut next = room.corner();
        for &piece in &pieces[..if fits { pieces.len() } else { 1 }] {
            next = put(canvas, next, piece);
        }
        if !fits {
            canvas.put(at(next.x.min(room.right() - 1), next.y), '…', self.colour);
        }
    }

    /// In digits of 3×5 pixels, each as far from the next as it is wide. False if they do not fit.
    pub fn paint(self, canvas: &mut Canvas, room: Area) -> bool {
        const DIGIT: i32 = 3;
        const DASH: i32 = 5;
        const LINE: i32 = 6;
        let pixels = Area::new(at(room.x, room.y * 2), room.width, room.height * 2);
        let piece_width =
            |piece: &Piece| if piece.low == piece.high { DIGIT } else { 2 * DIGIT + DASH };
        let width = |line: &Vec<Piece>| {
            line.iter().map(|piece| piece_width(piece) + DIGIT).sum::<i32>() - DIGIT
        };
        let fits = |lines: &Vec<_>| {
            self.numbers.highest() < Some(10)
                && lines.iter().all(|line| width(line) <= pixels.width)
        };
        let Some(lines) = self.lines(pixels.width / DIGIT, pixels.height / LINE).filter(fits)
        else {
            return false;
        };
        let mut block = pixels.centred(pixels.width, lines.len() as i32 * LINE);
        for line in lines {
            let mut row = block.take_top(LINE).centred(width(&line), LINE - 1);
            for piece in line {
                let colour = self.ink(canvas, piece).colour;
                let whole = Area::new(row.corner(), piece_width(&piece), row.height);
                Font::Small.write(canvas, row.take_left(DIGIT), &piece.low.to_string(), colour);
                if piece.low != piece.high {
                    canvas.paint(row.take_left(DASH).inset(1, 2), |_, _| Some(colour));
                    Font::Small.write(
                        canvas,
                        row.take_left(DIGIT),
                        &piece.high.to_string(),
                        colour,
                    );
                }
                if self.struck.contains(piece.low) && canvas.theme.needs_marks {
                    canvas.paint(whole.inset(-1, 0), |_, y| (y == 2).then_some(colour));
                }
                row.take_left(DIGIT);
            }
        }
        true
    }
}

fn line_width(line: &[Piece]) -> i32 {
    line.iter().map(|piece| width(&piece.text()) + 1).sum::<i32>() - 1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn notes_stand_apart_and_become_runs_before_they_are_cut() {
        let written = |numbers: &[Number], columns, rows| {
            let numbers = numbers.iter().copied().collect();
            let notes = Notes { numbers, struck: NumberSet::EMPTY, colour: Color::Reset };
            let line = |line: &Vec<Piece>| {
                line.iter().map(|piece| piece.text()).collect::<Vec<_>>().join(" ")
            };
            notes
                .lines(columns, rows)
                .map(|lines| lines.iter().map(line).collect::<Vec<_>>().join("/"))
        };
        assert_eq!(written(&[1, 2], 3, 1).unwrap(), "1 2");
        assert_eq!(written(&[1, 2, 3], 5, 1).unwrap(), "1 2 3");
        assert_eq!(written(&[1, 2, 3], 4, 2).unwrap(), "1-3");
        assert_eq!(written(&[1, 3, 4, 5, 6], 5, 1).unwrap(), "1 3-6");
        assert_eq!(written(&[1, 2, 4, 5], 3, 2).unwrap(), "1 2/4 5");
        assert_eq!(written(&[1, 2], 2, 1), None);
    }
}
