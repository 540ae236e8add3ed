//! The rule, on a solved grid that can be explored.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use crate::puzzle::words::{all_of, count};
use crate::puzzle::{Cell, Puzzle};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{TextSize, length};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::board::{self, Board, Look};
use crate::tui::widgets::lettering;

/// Not one of the levels, so that it spoils none.
const EXAMPLE: &str = "→2 ↓2 →1 ←2\n→3 →2 ↑1 ←3\n↑2 ↑1 ←2 ↑2";

const RULE: &str = "Each cell's number is how many different numbers its arrow points at.";
const DETAILS: &str = "An arrow looks all the way to the edge. Repeats count once, and its own cell does not count. \
    An arrow that points straight off the grid holds 0.";

pub(in crate::tui) struct RulesPage {
    example: Puzzle,
    cursor: Cell,
}

impl RulesPage {
    pub fn new() -> Self {
        Self {
            example: EXAMPLE.parse().expect("a test reads the example"),
            cursor: Cell::default(),
        }
    }
}

/// What a cell of a full grid sees, and so what it holds.
fn explanation(full: &Puzzle, cell: Cell) -> String {
    let sight = full.sight(cell, full.clues());
    let seen = all_of(full.ray(cell).filter_map(|cell| full.clue(cell)));
    let different = count(sight.different(), "different number");
    format!("{cell} points at {seen}. That is {different}, so {cell} holds {}.", sight.different())
}

impl Screen for RulesPage {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        vec![Command::cursor((), "Look along another arrow").footer("look along another arrow")]
    }

    fn act(&mut self, (): (), key: Key, _: &mut Context) -> Go {
        self.cursor = board::moved(self.cursor, key, self.example.size());
        Go::Stay
    }
}

impl View for RulesPage {
    fn heading(&self, _: &Context) -> Heading {
        Heading::with_remark("Rules", "There is only one", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        let is_low = context.area.height < 20;
        let mut area =
            context.area.inset(2 - i32::from(context.area.is_narrow()), (!is_low).into());
        lettering::paragraph(canvas, &mut area, size, RULE, theme.accent);
        canvas.paragraph(&mut area, DETAILS, theme.text);
        let lines = 1 + size.margin() + i32::from(area.width < 76);
        let [grid, mut below] = area.layout(&Layout::vertical([Fill(1), length(size.rows(lines))]));

        let mut looks = Look::without_badges(&self.example, self.example.clues());
        Look::light(&mut looks, &self.example, self.cursor);
        Board::whole(self.example.size(), grid.inset(0, (!is_low).into())).draw(
            canvas,
            &self.example,
            &looks,
        );
        let explanation = explanation(&self.example, self.cursor);
        match size {
            TextSize::Big => {
                lettering::paragraph(canvas, &mut below, size, &explanation, theme.text)
            }
            TextSize::Plain => {
                let mut below = below.centred(width(&explanation), below.height);
                canvas.paragraph(&mut below, &explanation, bold(theme.text))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_example_obeys_the_rule() {
        let example = super::RulesPage::new().example;
        assert!(example.is_solved_by(&example.clues().complete().unwrap()));
    }
}
