//! Numbers and tools to click on, along the bottom of the panel.

use super::Play;
use super::writing::Writing;
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, Point};
use crate::tui::keys::Key;
use crate::tui::widgets::number_pad;
use crate::tui::widgets::text_column::TextColumn;

const TOOLS: [(&str, Key); 4] = [
    (">", Key::Char('>')),
    ("<", Key::Char('<')),
    ("strike", Key::Char('-')),
    ("erase", Key::Erase),
];

pub(super) fn draw(column: &mut TextColumn, play: &Play) {
    if column.canvas.has_big_buttons {
        draw_for_fingers(column, play)
    } else {
        draw_small(column, play)
    }
}

/// The tools are among the big buttons.
fn draw_for_fingers(column: &mut TextColumn, play: &Play) {
    let theme = column.canvas.theme;
    let (puzzle, writing) = (play.game().puzzle(), play.writing());
    let reach = play.writable_numbers();
    let colour = |digit| match writing {
        _ if !reach.contains(digit) && reach.highest() < Some(10) => theme.muted,
        Writing::Number => theme.entry,
        _ => theme.accent,
    };
    number_pad::draw(column.canvas, &mut column.area, number_pad::digits_for(puzzle), colour);
    if writing != Writing::Number {
        let words = format!("Next digit: {}", writing.name());
        column.canvas.centred(column.area.take_bottom(1), &words, bold(theme.accent));
    }
}

fn draw_small(column: &mut TextColumn, play: &Play) {
    let theme = column.canvas.theme;
    let writing = play.writing();
    let reach = play.writable_numbers();
    let tools = if column.is_tall { column.area.take_bottom(1) } else { Area::default() };
    column.area.take_bottom(i32::from(column.area.height > 20));
    let line = column.area.take_bottom(1);

    let title_ink =
        if writing == Writing::Number { theme.muted.into() } else { bold(theme.accent) };
    let title = Area::new(line.corner(), width(writing.name()), 1);
    column.canvas.text(title.corner(), writing.name(), title_ink);
    column.canvas.button(title, Key::Char('n'));
    let ink = bold(if writing == Writing::Number { theme.entry } else { theme.lit_note });
    let is_roomy = line.width > title.width + 4 * reach.len() as i32;
    let mut next = title.corner().moved(title.width + 1, 0);
    for number in reach.iter() {
        let text = if is_roomy { format!(" {number} ") } else { number.to_string() };
        next = button(column.canvas, line, next, (&text, Key::Item(number.into())), ink);
    }

    // In a low panel the tools share the numbers' line.
    let (line, mut next) =
        if column.is_tall { (tools, tools.corner()) } else { (line, next.moved(2, 0)) };
    let is_wordy = line.right() - next.x >= 38;
    for (index, (name, key)) in TOOLS.into_iter().enumerate() {
        let name = match index {
            0 if is_wordy => "at least",
            1 if is_wordy => "at most",
            0 | 1 if !theme.is_ascii => ["≥", "≤"][index],
            _ => name,
        };
        next = button(column.canvas, line, next, (&format!(" {name} "), key), theme.muted.into());
    }
}

/// Gives the place for the next button. A button that does not fit on the line is left out.
fn button(
    canvas: &mut Canvas,
    line: Area,
    start: Point,
    (text, key): (&str, Key),
    ink: Ink,
) -> Point {
    let place = Area::new(start, width(text), 1);
    if place.right() <= line.right() {
        canvas.fill(place, canvas.theme.bar);
        canvas.text(start, text, ink);
        canvas.button(place, key);
    }
    start.moved(place.width + 1, 0)
}
