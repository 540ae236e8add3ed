//! The game's name, between an arrow and a pile of cards.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use crate::proof::table::Suit;
use crate::puzzle::Direction;
use crate::tui::canvas::{Canvas, bold, wrap};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::widgets::card::{CardSize, Face};
use crate::tui::widgets::lettering::{self, Font};

/// The banner's measures, which depend on the size of the menu's words.
struct Measures {
    /// The side, in pixels, of one dot in the name's letters.
    scale: i32,
    name_rows: i32,
    card: CardSize,
    menu_width: i32,
}

impl Measures {
    fn of(size: TextSize) -> Self {
        match size {
            TextSize::Plain => {
                Self { scale: 1, name_rows: 5, card: CardSize::MEDIUM, menu_width: 60 }
            }
            TextSize::Big => {
                Self { scale: 2, name_rows: 9, card: CardSize::LARGE, menu_width: 104 }
            }
        }
    }
}

const TAGLINE: &str = "A puzzle of arrows, and a proof that gives nothing away";

/// For a small window: the name alone, if the menu can spare its rows.
fn draw_small(canvas: &mut Canvas, area: Area, entries: i32) -> Area {
    let mut area = area.inset(1, 0).centred(60, area.height);
    let entry_rows = 1 + i32::from(area.is_narrow() || canvas.has_big_buttons);
    if area.height >= entries * entry_rows + 4 && !canvas.theme.is_ascii {
        let name = area.take_top(4).centred(TextSize::Big.columns(6), 4);
        lettering::big(canvas, name.corner(), "ZEIGER", canvas.theme.accent);
    }
    if area.height >= entries * (entry_rows + 1) + 4 {
        area.take_top(1);
        for line in wrap(TAGLINE, area.width) {
            canvas.centred(area.take_top(1), &line, canvas.theme.muted);
        }
        area.take_top(1);
    }
    area
}

/// Draws the banner, and gives the room below it for a menu of this many entries.
pub(super) fn draw(canvas: &mut Canvas, area: Area, size: TextSize, entries: i32) -> Area {
    let theme = canvas.theme;
    let Measures { scale, name_rows, card, menu_width } = Measures::of(size);
    let heading_rows = name_rows + 1 + 2 * scale;
    let needs_gaps = canvas.has_big_buttons;
    if area.is_narrow() || heading_rows + entries * (1 + i32::from(needs_gaps)) > area.height {
        return draw_small(canvas, area, entries);
    }
    let has_gaps = heading_rows + entries * (size.rows(1) + 1) <= area.height;
    let entry_rows = size.rows(1) + i32::from(has_gaps);
    let block = area.centred(area.width, heading_rows + entries * entry_rows);
    let rows = Layout::vertical([length(name_rows), length(1 + 2 * scale), Fill(1)]);
    let [name, below_name, menu] = block.layout(&rows);

    let line = name.centred(74 * scale, name_rows);
    let pixels = Area::new(at(line.x, line.y * 2), line.width, line.height * 2);
    if theme.is_ascii {
        canvas.centred(line.row(name_rows / 2), "==>  Z E I G E R  [H] [C]", bold(theme.accent));
    } else {
        Font::Large(scale).write(canvas, pixels, "ZEIGER", theme.accent);
    }
    if !theme.is_ascii && line.width == 74 * scale {
        let side = 8 * scale - 1;
        lettering::arrow(
            canvas,
            pixels.corner().moved(3 * scale, scale),
            side,
            Direction::Right,
            theme.entry,
        );
        for (index, face) in (0..).zip([Face::Up(Suit::Heart), Face::Down]) {
            card.draw(
                canvas,
                at(line.x + 63 * scale + 1 + index * (card.width + 1), line.y),
                face,
                1.0,
            );
        }
    }
    canvas.centred(below_name.row(scale), TAGLINE, theme.muted);
    menu.centred(menu_width, menu.height)
}
