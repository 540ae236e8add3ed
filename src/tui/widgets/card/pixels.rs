//! Painting with four pixels to a character cell, two across and two down.
//!
//! Such a pixel is twice as tall as it is wide. A cell can show only two colours, so pictures are
//! designed to need no more than two in any cell.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use ratatui::widgets::Widget;

use crate::tui::canvas::Canvas;
use crate::tui::geometry::{Area, at};

/// In the index, bits 0 to 3 stand for the top left, top right, bottom left and bottom right pixel.
const QUADRANTS: [&str; 16] =
    [" ", "▘", "▝", "▀", "▖", "▌", "▞", "▛", "▗", "▚", "▐", "▜", "▄", "▙", "▟", "█"];

/// Paints the pixels of an area. `colour` gets a pixel's place inside the area, and returns `None`
/// to leave the pixel as it is.
pub(crate) fn paint(canvas: &mut Canvas, pixels: Area, colour: impl Fn(i32, i32) -> Option<Color>) {
    let is_colourless = canvas.theme.is_colourless;
    canvas.render(Painting { pixels, colour, is_colourless }, cells_of(pixels));
}

/// The character cells that these pixels touch.
fn cells_of(pixels: Area) -> Area {
    let corner = at(pixels.x.div_euclid(2), pixels.y.div_euclid(2));
    let end = at((pixels.right() + 1).div_euclid(2), (pixels.bottom() + 1).div_euclid(2));
    Area::new(corner, end.x - corner.x, end.y - corner.y)
}

struct Painting<F> {
    pixels: Area,
    colour: F,
    is_colourless: bool,
}

impl<F: Fn(i32, i32) -> Option<Color>> Widget for Painting<F> {
    fn render(self, cells: Rect, buffer: &mut Buffer) {
        for position in cells.positions() {
            let corner = at(2 * i32::from(position.x), 2 * i32::from(position.y));
            let new = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(right, down)| {
                let pixel = corner.moved(right, down);
                let colour = || (self.colour)(pixel.x - self.pixels.x, pixel.y - self.pixels.y);
                self.pixels.contains(pixel).then(colour).flatten()
            });
            let Some(cell) = buffer.cell_mut(position).filter(|_| new != [None; 4]) else {
                continue;
            };
            cell.modifier = Modifier::empty();
            if self.is_colourless {
                cell.set_symbol(QUADRANTS[bits(|index| new[index].is_some())]);
            } else {
                paint_cell(cell, new);
            }
        }
    }
}

fn bits(is_set: impl Fn(usize) -> bool) -> usize {
    (0..4).filter(|&index| is_set(index)).map(|index| 1 << index).sum()
}

/// Reduces a cell that would need three or four `colours`. The `new` paint matters most.
fn in_two_colours(new: [Option<Color>; 4], colours: [Color; 4]) -> [Color; 4] {
    let first_new = new.into_iter().flatten().next();
    if new.into_iter().all(|colour| colour.is_none() || colour == first_new) {
        let last_old = new.iter().rposition(Option::is_none).unwrap_or(0);
        return new.map(|colour| colour.unwrap_or(colours[last_old]));
    }
    let half = |left: usize| new[left].or(new[left + 1]).unwrap_or(colours[left]);
    [half(0), half(0), half(2), half(2)]
}

fn paint_cell(cell: &mut Cell, new: [Option<Color>; 4]) {
    let old_bits = match new.contains(&None) {
        true => QUADRANTS.iter().position(|&symbol| symbol == cell.symbol()).unwrap_or(0),
        false => 0,
    };
    let old = |index: usize| if old_bits >> index & 1 == 1 { cell.fg } else { cell.bg };
    let mut colours: [Color; 4] = std::array::from_fn(|index| new[index].unwrap_or(old(index)));
    let second = |colours: [Color; 4]| {
        colours.into_iter().find(|&colour| colour != colours[0]).unwrap_or(colours[0])
    };
    if colours.iter().any(|&colour| colour != colours[0] && colour != second(colours)) {
        colours = in_two_colours(new, colours);
    }
    // A cell of one colour is drawn as background, which leaves no seams in any font.
    let symbol = QUADRANTS[bits(|index| colours[index] != colours[0])];
    cell.set_symbol(symbol).set_fg(second(colours)).set_bg(colours[0]);
}
