//! Each clause stands beside its row, and each variable above its column.

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::{Reduction, STEPS};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::keys::Key;
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::board::{Badge, Board, Look, Tint};
use crate::tui::widgets::lettering;
use crate::tui::widgets::text_column::TextColumn;

impl Reduction {
    fn looks(&self) -> Grid<Look> {
        let Some(&(newest, ..)) = STEPS.get(self.step) else {
            let numbers = self
                .formula
                .numbers_for(|variable| self.is_true(variable))
                .map(|&number| Some(number));
            let mut looks = Look::of_numbers(&self.puzzle, &numbers);
            for cell in self.puzzle.cells() {
                let is_test = cell.column() == self.formula.variables().len() + 1
                    && cell.row() < self.formula.clauses().len();
                if !is_test && looks[cell].badge == Badge::Satisfied {
                    looks[cell].badge = Badge::None;
                }
                if cell.column() == self.column && self.puzzle.clue(cell).is_none() {
                    looks[cell].tint = Tint::Ray;
                }
            }
            return looks;
        };
        let clues = Look::of_clues(&self.puzzle);
        Grid::from_fn(self.puzzle.size(), |cell| match Some(self.formula.part(cell)) {
            part if part > newest => Look { is_blank: true, ..Look::default() },
            part if part == newest => Look { tint: Tint::Ray, ..clues[cell] },
            _ => clues[cell],
        })
    }

    fn words(&self) -> (String, String) {
        let broken = self.formula.clauses().iter().filter(|&&clause| !self.is_met(clause)).count();
        let (headline, text) = match (STEPS.get(self.step), broken) {
            (Some(_), 0) if self.step == 1 => (
                "Every clause is met".into(),
                "You have found a good setting. With so few switches, that was not hard.",
            ),
            (Some(&(_, headline, text)), _) => (headline.into(), text),
            (None, 0) => (
                "Every clause is met".into(),
                "And every arrow is satisfied. The grid has exactly one solution for each assignment like this.",
            ),
            (None, _) => (
                format!("{} all alike", count(broken, "clause")),
                "Flip a variable, and its column turns from 2s to 3s. A clause's arrow breaks while its three variables agree.",
            ),
        };
        (headline, self.remark.as_deref().unwrap_or(text).into())
    }

    /// The formula alone. After the first step it shows the switches, which can be clicked.
    fn draw_clauses(&self, canvas: &mut Canvas, area: Area, size: TextSize) {
        let theme = canvas.theme;
        let term = |variable| match self.can_flip() {
            false => format!("x{variable:<3}"),
            true if area.is_narrow() => format!("x{variable} {:<6}", self.is_true(variable)),
            true => format!("x{variable} {:<8}", self.is_true(variable)),
        };
        let verdict = |clause| match (self.can_flip(), self.is_met(clause)) {
            (false, _) => ("", theme.text),
            (true, true) => ("met  ", theme.good),
            (true, false) => ("alike", theme.bad),
        };
        let clauses = self.formula.clauses();
        let count = clauses.len() as i32;
        let size = if size.rows(count) <= area.height { size } else { TextSize::Plain };
        let pitch = size.rows(1) + i32::from((size.rows(1) + 1) * count <= area.height);
        let letters =
            |&clause: &[u32; 3]| width(&clause.map(term).concat()) + width(verdict(clause).0);
        let longest = clauses.iter().map(letters).max().unwrap_or(0);
        let mut area = area.centred(size.columns(longest), pitch * count);
        for &clause in clauses.iter().take((area.height / pitch) as usize) {
            let mut next = area.take_top(pitch).corner();
            let (word, colour) = verdict(clause);
            for variable in clause {
                let end = lettering::write(canvas, next, size, &term(variable), bold(colour));
                let column = self.formula.variables().iter().position(|&other| other == variable);
                let switch = Key::Cell(Cell::new(0, column.unwrap_or(0)));
                canvas.button(Area::new(next, end.x - next.x, pitch), switch);
                next = end;
            }
            lettering::write(canvas, next, size, word, bold(colour));
        }
    }

    fn draw_formula(
        &self,
        canvas: &mut Canvas,
        board: &Board,
        left: Area,
        top: Area,
        size: TextSize,
    ) {
        let theme = canvas.theme;
        let write = |canvas: &mut Canvas, point, text: &str, colour| {
            lettering::write(canvas, point, size, text, bold(colour))
        };
        let colour_of = |variable| match self.is_built() {
            true if self.is_true(variable) => theme.entry,
            true => theme.trial,
            false => theme.text,
        };
        let rows = size.rows(1);
        for (row, &clause) in self.formula.clauses().iter().enumerate() {
            let place = board.place(Cell::new(row, 0));
            let mut next = at(
                left.x,
                place.y + (place.height + 1 - rows) / 2
                    - i32::from(size == TextSize::Plain && place.height > 1),
            );
            if (board.bounds.y + 1..board.bounds.bottom()).contains(&place.y) {
                for variable in clause {
                    next = write(canvas, next, &format!("x{variable}"), colour_of(variable))
                        .moved(1 + size.margin(), 0);
                }
                let (mark, colour) =
                    if self.is_met(clause) { ('✓', theme.good) } else { ('✗', theme.bad) };
                canvas.put(
                    next.moved(0, rows / 2),
                    if self.is_built() { mark } else { ' ' },
                    bold(colour),
                );
            }
        }
        for (column, &variable) in self.formula.variables().iter().enumerate() {
            let place = board.place(Cell::new(0, column));
            let name = format!("x{variable}");
            let above = Area::new(at(place.x, top.y), place.width, top.height);
            if place.x > board.bounds.x && place.right() <= board.bounds.right() {
                write(
                    canvas,
                    at(
                        place.x + (place.width - size.columns(width(&name))) / 2,
                        top.bottom() - 1 - rows,
                    ),
                    &name,
                    colour_of(variable),
                );
                if self.is_built() {
                    let value = self.is_true(variable).to_string().to_uppercase();
                    canvas.centred(
                        above.row(top.height - 1),
                        if place.width > 5 { &value } else { &value[..1] },
                        colour_of(variable),
                    );
                }
                if self.is_built() && column == self.column {
                    canvas.highlight(above, theme.bar);
                }
            }
        }
    }
}

impl View for Reduction {
    fn heading(&self, _: &Context) -> Heading {
        let clauses = count(self.formula.clauses().len(), "clause");
        let variables = count(self.formula.variables().len(), "variable");
        let status = if self.is_built() {
            String::new()
        } else {
            format!("step {} of {}", self.step + 1, STEPS.len())
        };
        Heading::with_remark(
            "Why it is hard",
            format!("{clauses} and {variables} make a {} grid", self.puzzle.size()),
            status,
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        let text_rows = match context.area.width {
            ..60 => 5,
            60..80 => 3,
            _ => 2 + 2 * size.margin(),
        };
        let rows = Layout::vertical([Fill(1), length(size.rows(1) + text_rows)]);
        let [area, words] = context.area.layout(&rows);
        let (headline, text) = self.words();
        let mut column = TextColumn::new(canvas, words.inset(1, 0), context);
        column.size = size;
        column.heading(&headline, theme.accent);
        column.skip(size.margin());
        column.paragraph(&text, theme.text);
        if !self.has_a_grid() {
            return self.draw_clauses(canvas, area, size);
        }

        let name_width = self
            .formula
            .variables()
            .iter()
            .map(|variable| width(&format!("x{variable}")))
            .max()
            .unwrap_or(0);
        let split = |size: TextSize| {
            let rows = Layout::vertical([length(size.rows(1) + 1), Fill(1)]);
            let [top, below] = area.inset(1, 0).layout(&rows);
            let clause_width = 3 * (size.columns(name_width) + 1 + size.margin()) + 2;
            let [left, room] = below.layout(&Layout::horizontal([length(clause_width), Fill(1)]));
            (Board::around(self.puzzle.size(), room, self.focus()), left, top)
        };
        let first_cell = split(size).0.place(Cell::default());
        let names_fit =
            first_cell.height + 1 >= size.rows(1) && first_cell.width >= size.columns(name_width);
        let name_size = if names_fit { size } else { TextSize::Plain };
        let (board, left, top) = split(name_size);
        board.draw(canvas, &self.puzzle, &self.looks());
        let left = Area::new(at(board.bounds.x - left.width, left.y), left.width, left.height);
        self.draw_formula(
            canvas,
            &board,
            left,
            Area::new(at(top.x, board.bounds.y - top.height), top.width, top.height),
            name_size,
        );
    }

    fn tick(&mut self, _: &mut Context) -> Go {
        let Some(found) = self.solving.take_result() else { return Go::Stay };
        let solution = found.grids().first();
        if let Some(assignment) = solution.and_then(|grid| self.formula.assignment_of(grid)) {
            let false_ones = assignment.into_iter().filter(|&(_, value)| !value);
            self.false_ones = false_ones.map(|(variable, _)| variable).collect();
        } else {
            let remark = "The grid has no solution, so the formula has none. \
                Press p, and see how Agnes fares.";
            self.remark = Some(remark.into());
        }
        Go::Stay
    }
}
