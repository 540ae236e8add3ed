//! Dividing the window into the header, the screen's own room and the commands.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use super::geometry::{Area, length};

/// Columns and rows. The board and the menus work from this size up.
pub(super) const SMALLEST: (i32, i32) = (40, 16);

/// Every screen works in a window that is as large as one of these.
pub(super) const ENOUGH: [(i32, i32); 3] = [(40, 32), (60, 20), (80, 18)];

/// A big button's rows, without the gap above it.
pub(crate) const BUTTON_ROWS: i32 = 2;

/// The columns for big buttons beside the screen, with the gap before them: the fewest and the most.
const SIDE_COLUMNS: (i32, i32) = (12, 14);

/// The columns that those buttons must leave for the screen.
const BESIDE_BUTTONS: i32 = 68;

/// A lower window has no rows to spare for big buttons.
const TALL: i32 = 28;

/// From this height up, a row is left free above the big buttons, and another under the header.
const ROOMY: i32 = 40;

/// How the commands are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Bar {
    /// One line of keys and words.
    #[default]
    Footer,
    /// This many rows of big buttons, under the screen.
    Below(i32),
    /// A column of big buttons, on a phone that is held sideways.
    Beside,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Window {
    pub whole: Area,
    pub header: Area,
    pub body: Area,
    pub commands: Area,
    pub bar: Bar,
}

impl Window {
    /// A narrow terminal is most likely on a phone, so it gets big buttons too.
    pub fn new(whole: Area, is_touch: bool) -> Self {
        let side_columns = (whole.width - BESIDE_BUTTONS).min(SIDE_COLUMNS.1);
        let bar = match (whole.is_narrow(), whole.height >= TALL) {
            (true, true) => Bar::Below(2),
            (false, true) if is_touch => Bar::Below(1),
            (false, false) if is_touch && side_columns >= SIDE_COLUMNS.0 => Bar::Beside,
            _ => Bar::Footer,
        };
        let gap = u16::from(bar != Bar::Footer && whole.height >= ROOMY);
        let [header, rest] = whole.layout(&Layout::vertical([Length(1), Fill(1)]).spacing(gap));
        let [body, commands] = rest.layout(&match bar {
            Bar::Footer => Layout::vertical([Fill(1), Length(1)]),
            Bar::Below(rows) => {
                Layout::vertical([Fill(1), length(rows * (BUTTON_ROWS + 1) - 1)]).spacing(gap)
            }
            Bar::Beside => Layout::horizontal([Fill(1), length(side_columns)]),
        });
        Self { whole, header, body, commands, bar }
    }

    pub fn is_at_least(&self, (columns, rows): (i32, i32)) -> bool {
        self.whole.width >= columns && self.whole.height >= rows
    }
}
