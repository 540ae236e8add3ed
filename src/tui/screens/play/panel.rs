//! The panel beside the board: what the cursor's arrow sees, and what that allows.

use super::Play;
use crate::game::Mark;
use crate::puzzle::words::{all_of, clock, count, one_of};
use crate::puzzle::{Cell, Number, Sight, Standing};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::{Area, TextSize};
use crate::tui::keys::Key;
use crate::tui::screen::Context;
use crate::tui::widgets::column::Column;
use crate::tui::widgets::lettering::{self, LETTER};
use crate::tui::widgets::spinner;

pub(super) fn draw(canvas: &mut Canvas, area: Area, play: &Play, context: &Context) {
    let theme = canvas.theme;
    let mut column = Column::new(canvas, area, context);
    let is_tall = column.is_tall;
    column.gap();
    if play.is_solved {
        return solved(&mut column, play, context);
    }
    if play.coach.is_thinking() {
        return column.say(&format!("{} Thinking. Esc cancels.", spinner(context)), theme.text);
    } else if let Some((page, prompt)) = play.coach.page() {
        let mut last_lines = column.area.take_bottom(if is_tall { 2 } else { 1 });
        column.canvas.paragraph(&mut last_lines, &prompt, bold(theme.accent));
        if is_tall {
            column.shout(play.coach.title, theme.accent);
            column.gap();
        }
        return column.tell(&page.text, theme.text);
    }
    pad(&mut column, play);
    if let Some(remark) = &play.remark {
        column.say(remark, bold(theme.accent));
        column.gap();
    }
    if let Some(guide) = play.guide {
        column.tell(guide.instruction(), theme.accent);
        column.gap();
        column.size = TextSize::Plain;
    }
    arrow(&mut column, play, play.marks_errors(context));
}

fn solved(column: &mut Column, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    column.shout("Solved!", theme.good);
    column.gap();
    if let Some(guide) = play.guide {
        column.tell(guide.praise(), theme.text);
        column.gap();
        return column.say("Press Enter to go on.", bold(theme.accent));
    }
    let help = if play.save.is_helped { "with help" } else { "without help" };
    let time = if play.shows_timer(context) {
        format!("In {}, {help}.", clock(play.save.time))
    } else {
        format!("You did it {help}.")
    };
    column.say(
        &(time + if play.won.is_some_and(|win| win.is_best) { " That is your best." } else { "" }),
        theme.text,
    );
    column.gap();
    column.say(
        "Could you convince someone that you have solved it, without showing a single number?",
        theme.text,
    );
    column.gap();
    column.say("Press p to prove it.", bold(theme.accent));
}

/// Names a few cells in full, and many by their ends.
fn names(cells: &[Cell], in_line: bool) -> String {
    match cells {
        [first, .., last] if cells.len() > 6 && in_line => format!("{first} to {last}"),
        _ if cells.len() > 12 => {
            format!("{} and {} more", names(&cells[..6], false), cells.len() - 6)
        }
        _ => cells.iter().map(Cell::to_string).collect::<Vec<_>>().join(" "),
    }
}

fn arrow(column: &mut Column, play: &Play, marks_errors: bool) {
    let theme = column.canvas.theme;
    let puzzle = play.game().puzzle();
    let cursor = play.save.cursor;
    let numbers = play.game().numbers();
    let ray = puzzle.ray(cursor).collect::<Vec<_>>();
    let sight = puzzle.sight(cursor, &numbers);
    let target =
        if ray.is_empty() { "off the grid".into() } else { format!("at {}", names(&ray, true)) };
    if column.size == TextSize::Big {
        column.shout(&cursor.to_string(), theme.accent);
        column.say(&format!("looks {target}"), bold(theme.text));
    } else {
        column.say(
            &format!("{cursor} {} looks {target}", puzzle.arrow(cursor).glyph()),
            bold(theme.text),
        );
    }
    column.gap();
    if column.size == TextSize::Big {
        big_numbers(column, "sees", sight.numbers(), theme.text);
        big_numbers(column, "can be", sight.allows().iter(), theme.entry);
    }
    let (verdict, ink) =
        match (numbers[cursor].filter(|_| marks_errors), sight.standing(numbers[cursor])) {
            (Some(number), Standing::Satisfied) => {
                (format!("✓ Its {number} is satisfied."), bold(theme.good))
            }
            (Some(number), Standing::Broken) => {
                (format!("✗ It needs {}, not {number}.", one_of(sight.allows())), bold(theme.bad))
            }
            _ if sight.allows().is_single() => {
                (format!("So it must be {}.", one_of(sight.allows())), bold(theme.entry))
            }
            _ => (format!("So it can be {}.", one_of(sight.allows())), bold(theme.entry)),
        };
    column.say(&seen(sight), theme.text);
    column.say(&verdict, ink);
    if let Mark::Notes(notes) = play.game().position().marks[cursor]
        && !notes.is_empty()
    {
        column.say(&format!("Your notes: {}", all_of(notes.iter())), theme.note);
    }
    column.gap();
    match &puzzle.watchers(cursor)[..] {
        [] => column.say(&format!("No arrow looks at {cursor}."), theme.muted),
        watchers => {
            column.say(&format!("• Looking at {cursor}: {}", names(watchers, false)), theme.watcher)
        }
    }
}

fn seen(sight: Sight) -> String {
    let numbers = all_of(sight.numbers());
    match (sight.different(), sight.empty_cells) {
        (0, 0) => "It sees no numbers at all.".into(),
        (0, empty) => format!("It sees {}.", count(empty, "empty cell")),
        (different, 0) => format!("It sees {numbers}: {}.", count(different, "different number")),
        (_, empty) => format!("It sees {numbers}, and {}.", count(empty, "empty cell")),
    }
}

fn big_numbers(
    column: &mut Column,
    title: &str,
    numbers: impl Iterator<Item = Number>,
    colour: ratatui::style::Color,
) {
    let line = column.area.take_top(LETTER + 1);
    column.canvas.text(line.corner().moved(0, 1), title, column.canvas.theme.muted);
    let mut next = line.corner().moved(8, 0);
    for text in numbers.map(|number| number.to_string()) {
        if next.x + LETTER * (width(&text) + 1) > line.right() {
            column.canvas.put(next.moved(0, 2), '…', colour);
            break;
        }
        next = lettering::big(column.canvas, next, &text, colour).moved(2, 0);
    }
}

/// Numbers to click on, along the bottom of the panel.
fn pad(column: &mut Column, play: &Play) {
    let theme = column.canvas.theme;
    let line = column.area.take_bottom(1);
    let title = if play.is_noting { "note" } else { "write" };
    let reach = play.game().puzzle().reach(play.save.cursor);
    let mut next = column.canvas.text(
        line.corner(),
        title,
        if play.is_noting { bold(theme.accent) } else { theme.muted.into() },
    );
    column.canvas.button(Area::new(line.corner(), width(title), 1), Key::Char('n'));
    let is_roomy = line.width >= 6 + 4 * reach.len() as i32;
    for number in reach.iter() {
        let text = if is_roomy { format!(" {number} ") } else { number.to_string() };
        let button = Area::new(next.moved(1, 0), width(&text), 1);
        if button.right() <= line.right() {
            column.canvas.fill(button, theme.bar);
            next = column.canvas.text(
                button.corner(),
                &text,
                bold(if play.is_noting { theme.note } else { theme.entry }),
            );
            column.canvas.button(button, Key::Item(number.into()));
        }
    }
}
