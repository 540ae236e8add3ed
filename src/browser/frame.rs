//! What the game tells the page's script to show and to do.

use ratatui::buffer::{Buffer, Cell, CellWidth};
use ratatui::style::{Color, Modifier};
use serde::Serialize;

use crate::tui::geometry::Area;
use crate::tui::host::Request;
use crate::tui::{App, Reading};

/// Remembers the last frame, so that the next one holds only what is new.
#[derive(Default)]
pub(super) struct Frames {
    shown: Buffer,
    reading: Reading,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Frame<'a> {
    /// Only those that have changed.
    rows: Vec<Row<'a>>,
    /// What a screen reader should say now.
    news: Vec<&'a str>,
    field: Option<Field<'a>>,
    /// How many screens are open, and the link to the front one.
    depth: usize,
    link: Option<String>,
    title: &'a str,
    copy: Option<String>,
    pick_file: bool,
    /// In milliseconds. With `None`, no frame is due until something happens.
    next_change: Option<f64>,
}

#[derive(Serialize)]
struct Row<'a> {
    y: usize,
    text: &'a str,
    runs: Vec<Run<'a>>,
}

/// Signs that follow each other in one style. Colours are `0xRRGGBB`.
#[derive(Serialize)]
struct Run<'a> {
    signs: Vec<&'a str>,
    #[serde(flatten)]
    look: Look,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
struct Look {
    /// Of each sign.
    columns: u16,
    ink: u32,
    paper: u32,
    bold: bool,
    italic: bool,
    underlined: bool,
    struck: bool,
}

#[derive(Serialize)]
struct Field<'a> {
    x: i32,
    y: i32,
    width: i32,
    text: &'a str,
}

impl Frames {
    pub fn forget_what_is_shown(&mut self) {
        self.shown = Buffer::default();
    }

    pub fn next(&mut self, app: &mut App) -> Vec<u8> {
        let (buffer, reading) = app.read_frame();
        let requests = app.take_requests();
        let field = reading.field.as_ref();
        let frame = Frame {
            rows: self.changed_rows(&buffer, &reading),
            news: self.news(&reading),
            field: field.map(|&(Area { x, y, width, .. }, ref text)| Field { x, y, width, text }),
            depth: app.depth(),
            link: app.link().map(|link| link.to_string()),
            title: reading.announcements.first().map_or("", |heading| heading.trim()),
            pick_file: requests.contains(&Request::PickFile),
            copy: requests.into_iter().rev().find_map(|request| match request {
                Request::Copy(text) => Some(text),
                Request::PickFile => None,
            }),
            next_change: app.next_change().map(|wait| wait.as_secs_f64() * 1000.0),
        };
        let json = serde_json::to_vec(&frame).expect("a frame is plain values");
        (self.shown, self.reading) = (buffer, reading);
        json
    }

    fn changed_rows<'a>(&self, buffer: &'a Buffer, reading: &'a Reading) -> Vec<Row<'a>> {
        let width = usize::from(buffer.area.width).max(1);
        let is_new = |y: usize, cells: &[Cell]| {
            self.shown.content.get(y * width..(y + 1) * width) != Some(cells)
                || self.reading.lines.get(y) != reading.lines.get(y)
        };
        let rows = buffer.content.chunks(width).zip(&reading.lines).enumerate();
        rows.filter(|&(y, (cells, _))| is_new(y, cells))
            .map(|(y, (cells, text))| Row { y, text, runs: runs(cells) })
            .collect()
    }

    /// Only the words are compared, or a turning spinner would be news in every frame.
    fn news<'a>(&self, reading: &'a Reading) -> Vec<&'a str> {
        let words = |text: &str| text.replace(|symbol: char| !symbol.is_alphanumeric(), "");
        let old: Vec<String> = self.reading.announcements.iter().map(|text| words(text)).collect();
        let texts = reading.announcements.iter().map(|text| text.trim());
        texts.filter(|text| !text.is_empty() && !old.contains(&words(text))).collect()
    }
}

fn runs(cells: &[Cell]) -> Vec<Run<'_>> {
    let mut runs: Vec<Run> = Vec::new();
    let mut x = 0;
    while let Some(cell) = cells.get(x) {
        let look = Look::of(cell);
        match runs.last_mut() {
            Some(run) if run.look == look => run.signs.push(cell.symbol()),
            _ => runs.push(Run { signs: vec![cell.symbol()], look }),
        }
        x += usize::from(look.columns);
    }
    runs
}

impl Look {
    fn of(cell: &Cell) -> Self {
        let has = |modifier| cell.modifier.contains(modifier);
        let (ink, paper) =
            if has(Modifier::REVERSED) { (cell.bg, cell.fg) } else { (cell.fg, cell.bg) };
        Self {
            columns: cell.cell_width().max(1),
            ink: rgb(ink),
            paper: rgb(paper),
            bold: has(Modifier::BOLD),
            italic: has(Modifier::ITALIC),
            underlined: has(Modifier::UNDERLINED),
            struck: has(Modifier::CROSSED_OUT),
        }
    }
}

/// The high-contrast theme uses named colours. These are xterm's.
fn rgb(colour: Color) -> u32 {
    match colour {
        Color::Rgb(red, green, blue) => u32::from_be_bytes([0, red, green, blue]),
        Color::Black | Color::Reset | Color::Indexed(_) => 0x000000,
        Color::Red => 0xcd0000,
        Color::Green => 0x00cd00,
        Color::Yellow => 0xcdcd00,
        Color::Blue => 0x0000ee,
        Color::Magenta => 0xcd00cd,
        Color::Cyan => 0x00cdcd,
        Color::Gray => 0xe5e5e5,
        Color::DarkGray => 0x7f7f7f,
        Color::LightRed => 0xff0000,
        Color::LightGreen => 0x00ff00,
        Color::LightYellow => 0xffff00,
        Color::LightBlue => 0x5c5cff,
        Color::LightMagenta => 0xff00ff,
        Color::LightCyan => 0x00ffff,
        Color::White => 0xffffff,
    }
}
