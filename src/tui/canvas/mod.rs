//! What screens draw on, in the place of ratatui's `Frame`.
//!
//! [`Canvas::render`] draws any ratatui widget. The other methods draw text, cards and pictures at
//! coordinates that may be negative. Everything is clipped, so nothing panics at any window size.
//! The canvas also records what a click on each area means.

mod reading;
mod scrolling;

pub(crate) use reading::Reading;
pub(crate) use scrolling::{READ_ON, Scroller};

use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::style::{Color, Modifier, Style};
use ratatui::symbols::border;
use ratatui::widgets::{StatefulWidget, Widget};
use unicode_segmentation::UnicodeSegmentation;

use super::ascii::stand_in;
use super::geometry::{Area, Point, at};
use super::keys::Key;
use super::theme::Theme;

/// How a character is written. Its background is whatever it is written on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Ink {
    pub colour: Color,
    pub modifier: Modifier,
}

impl From<Color> for Ink {
    fn from(colour: Color) -> Self {
        Self { colour, modifier: Modifier::empty() }
    }
}

impl From<Ink> for Style {
    fn from(ink: Ink) -> Self {
        Self::new().fg(ink.colour).add_modifier(ink.modifier)
    }
}

impl Ink {
    pub fn reversed(self) -> Self {
        Self { modifier: self.modifier | Modifier::REVERSED, ..self }
    }
}

pub(crate) fn bold(colour: Color) -> Ink {
    Ink { colour, modifier: Modifier::BOLD }
}

/// Splits text into signs (graphemes, such as `é`, `世` or `1️⃣`), each with its width in columns.
fn signs(text: &str) -> impl Iterator<Item = (&str, i32)> {
    let printable = text.graphemes(true).filter(|sign| !sign.contains(char::is_control));
    printable.map(|sign| (sign, sign.cell_width().into())).filter(|&(_, width)| width > 0)
}

/// The width of a text, in columns.
pub(crate) fn width(text: &str) -> i32 {
    signs(text).map(|(_, width)| width).sum()
}

/// The lines of a paragraph. Some terminals draw suits wide, so a space goes between two suits.
pub(crate) fn wrap(text: &str, columns: i32) -> Vec<String> {
    let spaced = text.replace("♥♣", "♥\u{a0}♣").replace("♣♥", "♣\u{a0}♥").replace("♥♥", "♥\u{a0}♥");
    let mut room = columns.max(1);
    loop {
        let lines = textwrap::wrap(&spaced, room as usize);
        // textwrap adds up the widths of characters, and some emoji are wider than that sum.
        if room == 1 || lines.iter().all(|line| line.is_ascii() || width(line) <= columns) {
            return lines.iter().map(|line| line.replace('\u{a0}', " ")).collect();
        }
        room -= 1;
    }
}

pub(crate) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    clip: Area,
    pub theme: &'a Theme,
    /// What a click in each area means. Later ones lie on top.
    buttons: Vec<(Area, Key)>,
    /// Buttons and the lines of lists must be large enough for a finger.
    pub has_big_buttons: bool,
    /// By how many rows the player has scrolled.
    scroll: i32,
    scroller: Option<Scroller>,
    /// How many rows of text have found no room.
    lost_rows: i32,
    /// Only a host that serves a screen reader asks for this.
    reading: Option<Reading>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: &'a Theme) -> Self {
        let clip = buffer.area.into();
        Self {
            buffer,
            clip,
            theme,
            buttons: Vec::new(),
            has_big_buttons: false,
            scroll: 0,
            scroller: None,
            lost_rows: 0,
            reading: None,
        }
    }

    /// The part that can be drawn on.
    pub fn area(&self) -> Area {
        self.clip
    }

    pub fn within(&mut self, area: Area, draw: impl FnOnce(&mut Self)) {
        let outer = self.clip;
        self.clip = outer.overlap(area);
        draw(self);
        self.clip = outer;
    }

    /// As `Frame::render_widget`, in the part of `area` that can be drawn on. The app has already
    /// filled the window with the theme's text and background colours, so a widget needs no style.
    pub fn render(&mut self, widget: impl Widget, area: Area) {
        widget.render(area.overlap(self.clip).into(), self.buffer);
    }

    /// As `Frame::render_stateful_widget`.
    pub fn render_stateful<W: StatefulWidget>(
        &mut self,
        widget: W,
        area: Area,
        state: &mut W::State,
    ) {
        widget.render(area.overlap(self.clip).into(), self.buffer, state);
    }

    /// Makes a click in `area` act as `key`. The screen needs a command for that key: for
    /// `Key::Item`, that is `Command::items`.
    pub fn button(&mut self, area: Area, key: Key) {
        self.buttons.push((area.overlap(self.clip), key));
    }

    /// Gives the parts of earlier buttons that lie in `area` another meaning.
    pub fn change_buttons(&mut self, area: Area, change: fn(Key) -> Option<Key>) {
        let part = |&(whole, key): &(Area, Key)| Some((whole.overlap(area), change(key)?));
        let parts: Vec<_> = self.buttons.iter().filter_map(part).collect();
        self.buttons.extend(parts);
    }

    #[cfg(test)]
    pub fn buttons(&self) -> &[(Area, Key)] {
        &self.buttons
    }

    pub fn button_at(&self, point: Point) -> Option<Key> {
        self.buttons.iter().rev().find(|(area, _)| area.contains(point)).map(|&(_, key)| key)
    }

    fn cell(&mut self, point: Point) -> Option<&mut Cell> {
        let index = point.y * i32::from(self.buffer.area.width) + point.x;
        self.clip.contains(point).then(|| &mut self.buffer.content[index as usize])
    }

    fn each(&mut self, area: Area, mut change: impl FnMut(&mut Cell)) {
        let area = area.overlap(self.clip);
        for y in (area.y..area.bottom()).filter(|_| area.width > 0) {
            let first = (y * i32::from(self.buffer.area.width) + area.x) as usize;
            self.buffer.content[first..first + area.width as usize]
                .iter_mut()
                .for_each(&mut change);
        }
    }

    /// Clears an area to one colour. Both colours are always set, never just one.
    pub fn fill(&mut self, area: Area, background: Color) {
        // Half a wide sign cannot be drawn, so one that reaches into the area is erased whole.
        self.each(Area::new(area.corner().moved(-1, 0), 1, area.height), |cell| {
            if cell.cell_width() > 1 {
                cell.set_char(' ');
            }
        });
        self.forget_descriptions(area);
        let mut blank = Cell::EMPTY;
        blank.set_fg(self.theme.text).set_bg(background);
        self.each(area, |cell| cell.clone_from(&blank));
    }

    pub fn pattern(&mut self, area: Area, symbol: char, colour: Color) {
        self.each(area, |cell| {
            cell.set_char(symbol).set_fg(colour);
        });
    }

    /// Changes the background under what is already written.
    pub fn tint(&mut self, area: Area, background: Color) {
        self.each(area, |cell| cell.bg = background);
    }

    /// Makes an area stand out: with `background`, or in reverse where there are no colours.
    pub fn highlight(&mut self, area: Area, background: Color) {
        let reverse = if self.theme.is_colourless { Modifier::REVERSED } else { Modifier::empty() };
        self.each(area, |cell| {
            cell.bg = background;
            cell.modifier |= reverse;
        });
    }

    pub fn put(&mut self, point: Point, symbol: char, ink: impl Into<Ink>) {
        let ink = ink.into();
        if let Some(cell) = self.cell(point) {
            cell.set_char(symbol).set_fg(ink.colour).modifier = ink.modifier;
        }
    }

    /// Writes one line, and gives the point after it.
    pub fn text(&mut self, start: Point, text: &str, ink: impl Into<Ink>) -> Point {
        let ink = ink.into();
        let mut next = start;
        for (sign, width) in signs(text) {
            if self.clip.contains(next.moved(width - 1, 0))
                && let Some(cell) = self.cell(next)
            {
                cell.set_symbol(sign).set_fg(ink.colour).modifier = ink.modifier;
            }
            next = next.moved(width, 0);
        }
        #[cfg(test)]
        self.note_if_cut(start, next, text);
        next
    }

    /// Writes one line in the middle of an area's top row.
    pub fn centred(&mut self, area: Area, text: &str, ink: impl Into<Ink>) {
        self.text(area.corner().moved(((area.width - width(text)) / 2).max(0), 0), text, ink);
    }

    /// Writes wrapped text at the top of `area`, and removes the used rows from `area`. This is not
    /// ratatui's `Paragraph`: draw that with [`Self::render`].
    pub fn paragraph(&mut self, area: &mut Area, text: &str, ink: impl Into<Ink>) {
        let ink = ink.into();
        self.announce(*area, text);
        for line in wrap(text, area.width) {
            if let Some(row) = self.take_rows(area, 1, &line) {
                self.text(row.corner(), &line, ink);
            }
        }
    }

    /// Draws a border. Unlike a `Block`, it may lie partly off the screen.
    pub fn outline(&mut self, area: Area, lines: border::Set, ink: impl Into<Ink>) {
        let ink = ink.into();
        let across = lines.horizontal_top.repeat(area.inset(1, 0).width as usize);
        self.text(area.corner(), &[lines.top_left, &across, lines.top_right].concat(), ink);
        for y in area.y + 1..area.bottom() - 1 {
            self.text(at(area.x, y), lines.vertical_left, ink);
            self.text(at(area.right() - 1, y), lines.vertical_right, ink);
        }
        let bottom = [lines.bottom_left, &across, lines.bottom_right].concat();
        self.text(at(area.x, area.bottom() - 1), &bottom, ink);
    }

    /// Colours half a character cell. Such pixels are about square, and `pixel.y` counts them.
    pub fn pixel(&mut self, pixel: Point, colour: Color) {
        let is_colourless = self.theme.is_colourless;
        let is_upper = pixel.y % 2 == 0;
        let Some(cell) = self.cell(at(pixel.x, pixel.y.div_euclid(2))) else { return };
        cell.modifier = Modifier::empty();
        if is_colourless {
            let (this, other) = if is_upper { ("▀", "▄") } else { ("▄", "▀") };
            let is_full = cell.symbol() == other || cell.symbol() == "█";
            cell.set_symbol(if is_full { "█" } else { this });
            return;
        }
        let (upper, lower) =
            if cell.symbol() == "▄" { (cell.bg, cell.fg) } else { (cell.bg, cell.bg) };
        let (upper, lower) = if is_upper { (colour, lower) } else { (upper, colour) };
        // A full cell is drawn as background, which leaves no seams in any font.
        cell.set_symbol(if upper == lower { " " } else { "▄" }).set_fg(lower).set_bg(upper);
    }

    /// Colours the area `pixels`. `colour` gets each pixel's x and y within that area, and gives
    /// `None` to leave the pixel unchanged.
    pub fn paint(&mut self, pixels: Area, colour: impl Fn(i32, i32) -> Option<Color>) {
        let visible =
            Area::new(at(self.clip.x, self.clip.y * 2), self.clip.width, self.clip.height * 2);
        let visible = visible.overlap(pixels);
        for y in visible.y..visible.bottom() {
            for x in visible.x..visible.right() {
                if let Some(colour) = colour(x - pixels.x, y - pixels.y) {
                    self.pixel(at(x, y), colour);
                }
            }
        }
    }

    /// Removes what the display cannot show. It is done last, so that no screen can forget it.
    pub fn fit_to_display(&mut self) {
        if self.theme.lacks_bold {
            self.buffer.content.iter_mut().for_each(|cell| cell.modifier.remove(Modifier::BOLD));
        }
        if self.theme.is_ascii {
            self.reduce_to_ascii();
        }
    }

    fn reduce_to_ascii(&mut self) {
        let cells = &mut self.buffer.content;
        for index in 0..cells.len() {
            let cell = &mut cells[index];
            let Some(sign) = cell.symbol().chars().next().filter(|_| !cell.symbol().is_ascii())
            else {
                continue;
            };
            let is_wide = cell.cell_width() > 1;
            let style = cell.set_char(stand_in(sign)).style();
            // The column that a wide sign covered comes into view, and ratatui gives it no colours.
            if let Some(uncovered) = cells.get_mut(index + 1).filter(|_| is_wide) {
                uncovered.set_style(style);
            }
        }
    }
}
