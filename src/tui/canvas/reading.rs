//! What a frame says, for someone who cannot see it.

use ratatui::buffer::CellWidth;

use super::{Canvas, signs};
use crate::tui::geometry::{Area, Point, at};

#[derive(Debug, Default)]
pub(crate) struct Reading {
    /// The frame's text, a line to a row, with words in the place of pictures.
    pub lines: Vec<String>,
    /// The paragraphs and the selected things, from the top down. A host announces those that are new.
    pub announcements: Vec<String>,
    /// Where a prompt's text is typed, and the text so far.
    pub field: Option<(Area, String)>,
    /// Text that had no room, and cannot be scrolled to.
    pub lost: Vec<String>,
    announced_in_rows: Vec<(i32, String)>,
    descriptions: Vec<(Point, String)>,
}

/// Pictures and borders are built from these.
fn is_drawing(symbol: char) -> bool {
    matches!(symbol, '─'..='▟' | '▲' | '▶' | '▼' | '◀')
}

impl Canvas<'_> {
    pub fn start_reading(&mut self) {
        self.reading = Some(Reading::default());
    }

    pub fn finish_reading(mut self) -> Reading {
        let mut reading = self.reading.take().unwrap_or_default();
        let mut rows: Vec<Vec<&str>> = Vec::new();
        for cells in self.buffer.content.chunks(self.buffer.area.width.max(1).into()) {
            let symbols = cells.iter().map(|cell| cell.symbol());
            rows.push(
                symbols.map(|it| if it.starts_with(is_drawing) { " " } else { it }).collect(),
            );
        }
        for (start, words) in &reading.descriptions {
            let places = rows[start.y as usize].iter_mut().skip(start.x as usize);
            places.zip(signs(words)).for_each(|(place, (sign, _))| *place = sign);
        }
        reading.lines = rows.iter().map(|row| line_of(row)).collect();
        reading.announced_in_rows.sort_by_key(|&(row, _)| row);
        reading.announcements = reading.announced_in_rows.drain(..).map(|(_, text)| text).collect();
        reading
    }

    pub fn announce(&mut self, place: Area, text: &str) {
        if let Some(reading) = &mut self.reading {
            reading.announced_in_rows.push((place.y.max(self.clip.y), text.into()));
        }
    }

    /// Says in words what a picture at this place shows.
    pub fn describe(&mut self, place: Point, words: impl FnOnce() -> String) {
        if let Some(reading) = self.reading.as_mut().filter(|_| self.clip.contains(place)) {
            reading.descriptions.push((place, words()));
        }
    }

    /// Gives one sign for a whole picture, in the place of any signs that it is drawn with.
    pub fn describe_by_sign(&mut self, picture: Area, sign: char) {
        let picture = picture.overlap(self.clip);
        for y in picture.y..picture.bottom() {
            self.describe(at(picture.x, y), || " ".repeat(picture.width as usize));
        }
        self.describe(picture.centre(), || sign.into());
    }

    pub(super) fn forget_descriptions(&mut self, area: Area) {
        if let Some(reading) = &mut self.reading {
            let area = area.overlap(self.clip);
            reading.descriptions.retain(|&(place, _)| !area.contains(place));
        }
    }

    pub fn note_field(&mut self, area: Area, text: &str) {
        if let Some(reading) = &mut self.reading {
            reading.field = Some((area, text.into()));
        }
    }

    pub(super) fn note_lost(&mut self, line: &str) {
        if let Some(reading) = self.reading.as_mut().filter(|_| !line.is_empty()) {
            reading.lost.push(line.into());
        }
    }

    /// Notes words that run past the right edge of what can be drawn on.
    #[cfg(test)]
    pub(super) fn note_if_cut(&mut self, start: Point, end: Point, text: &str) {
        let has_words = text.chars().filter(char::is_ascii_lowercase).count() > 2;
        if has_words && self.clip.contains(start) && end.x > self.clip.right() {
            self.note_lost(text);
        }
    }
}

/// A wide sign covers the cell after it.
fn line_of(row: &[&str]) -> String {
    let is_covered = |index: usize| index > 0 && row[index - 1].cell_width() > 1;
    let line: String =
        (0..row.len()).filter(|&index| !is_covered(index)).map(|index| row[index]).collect();
    line.trim_end().into()
}
