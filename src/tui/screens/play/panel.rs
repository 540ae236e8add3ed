//! The panel beside the board: what the cursor's arrow sees, and what that allows.

use super::marks::{describe_breach, describe_mark};
use super::{Play, pad, review};
use crate::puzzle::words::{all_of, count, one_of};
use crate::puzzle::{ArrowStatus, Cell, Number, VisibleNumbers};
use crate::tui::canvas::{bold, width};
use crate::tui::geometry::TextSize;
use crate::tui::screen::Context;
use crate::tui::widgets::spinner;
use crate::tui::widgets::text_column::TextColumn;

pub(super) fn draw(column: &mut TextColumn, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    column.area =
        column.area.inset(0, i32::from(column.area.height > 22 && !context.area.is_narrow()));
    if play.is_solved {
        return column.scrolling(|column| review::draw(column, play, context));
    }
    if play.coach.is_thinking() {
        return column
            .paragraph(&format!("{} Thinking. Esc cancels.", spinner(context)), theme.text);
    } else if let Some(reader) = play.coach.reader() {
        let (title, prompt) = (play.coach.title(), play.coach.prompt());
        // A low panel has no row to spare for the title, so it shares that of the prompt.
        let both = format!("{prompt}   (Technique: {})", title.to_lowercase());
        let shares_row =
            !column.is_tall && reader.hint.technique.is_some() && width(&both) <= column.area.width;
        column.footnote(if shares_row { &both } else { &prompt }, bold(theme.accent));
        if column.is_tall {
            column.one_line_heading(&title, theme.accent);
            column.gap();
        }
        return column.scrolling(|column| reader.draw(column));
    }
    pad::draw(column, play);
    column.scrolling(|column| words(column, play, context));
}

fn words(column: &mut TextColumn, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    if let Some(remark) = &play.remark {
        column.paragraph(remark, bold(theme.accent));
        column.gap();
    }
    if play.selection.is_active() && play.remark.is_none() {
        column.paragraph(&play.selection.advice(), bold(theme.trial));
        column.gap();
    }
    if let Some(lit) = play.spotlight {
        column.paragraph(&format!("The lit cells can be {lit}."), bold(theme.watcher));
        column.gap();
    }
    if let Some(tutorial) = play.tutorial {
        column.large_paragraph(tutorial.instruction(), theme.accent);
        column.gap();
        column.size = TextSize::Plain;
    }
    arrow(column, play, context);
}

/// Lists the cells. A long list is shortened to its two ends, or to its first few cells.
fn names(cells: &[Cell], in_line: bool) -> String {
    match cells {
        [first, .., last] if cells.len() > 6 && in_line => format!("{first} to {last}"),
        _ if cells.len() > 12 => {
            format!("{} and {} more", names(&cells[..6], false), cells.len() - 6)
        }
        _ => cells.iter().map(Cell::to_string).collect::<Vec<_>>().join(" "),
    }
}

fn arrow(column: &mut TextColumn, play: &Play, context: &Context) {
    let theme = column.canvas.theme;
    let puzzle = play.game().puzzle();
    let cursor = play.save.cursor;
    let numbers = play.game().numbers();
    let ray = puzzle.ray(cursor).collect::<Vec<_>>();
    let sight = puzzle.sight(cursor, &numbers);
    let target =
        if ray.is_empty() { "off the grid".into() } else { format!("at {}", names(&ray, true)) };
    let arrow = puzzle.arrow(cursor).glyph();
    column.paragraph(&format!("{cursor} {arrow} looks {target}"), bold(theme.text));
    column.gap();

    column.large_paragraph(&seen(sight), theme.text);
    let is_judged = play.marks_errors(context) || puzzle.clue(cursor).is_some();
    let allowed = one_of(sight.allows());
    match (numbers[cursor].filter(|_| is_judged), sight.status(numbers[cursor])) {
        (Some(number), ArrowStatus::Open) => {
            column.large_paragraph(&still_needed(sight, number), theme.entry)
        }
        (Some(number), ArrowStatus::Satisfied) if play.marks_errors(context) => {
            column.paragraph(&format!("✓ Its {number} is satisfied."), bold(theme.good))
        }
        (Some(number), ArrowStatus::Broken) if play.marks_errors(context) => {
            let fault = match puzzle.clue(cursor) {
                Some(_) => format!("✗ Its clue is {number}, but its ray gives {allowed}."),
                None => format!("✗ It needs {allowed}, not {number}."),
            };
            column.paragraph(&fault, bold(theme.bad))
        }
        _ if !play.shows_conclusions(context) => {}
        _ if sight.allows().is_single() => {
            column.large_paragraph(&format!("So it must be {allowed}."), theme.entry)
        }
        _ => column.large_paragraph(&format!("So it can be {allowed}."), theme.entry),
    }
    let notes = play.shown_notes(context)[cursor];
    if !notes.is_empty() {
        column.paragraph(&format!("Your notes: {}", one_of(notes)), theme.note);
    }
    for letter in play.game().position().letters[cursor].iter() {
        let claim = describe_mark(play.game(), letter);
        match describe_breach(play.game(), letter).filter(|_| play.marks_errors(context)) {
            Some(breach) => column.paragraph(&format!("✗ {breach}"), bold(theme.bad)),
            None if play.remark.as_ref() == Some(&claim) => {}
            None => column.paragraph(&claim, theme.text),
        }
    }
    column.gap();
    // The board shows this too, so it is not worth scrolling for.
    match &puzzle.watchers(cursor)[..] {
        [] => column.if_it_fits(&format!("No arrow looks at {cursor}."), theme.muted),
        watchers => column.if_it_fits(
            &format!("• {cursor} is seen by {}", names(watchers, false)),
            theme.watcher,
        ),
    }
    // In the colour that these numbers have on the board, which might otherwise look like an error.
    let held = |number| ray.iter().filter(|&&cell| numbers[cell] == Some(number)).count();
    let repeated: Vec<Number> = sight.numbers().filter(|&number| held(number) > 1).collect();
    if !repeated.is_empty() && play.spotlight.is_none() {
        column.if_it_fits(&format!("Repeated on its ray: {}", all_of(repeated)), theme.repeat);
    }
}

fn seen(sight: VisibleNumbers) -> String {
    let numbers = all_of(sight.numbers());
    match (sight.different(), sight.empty_cells) {
        (0, 0) => "It sees no numbers at all.".into(),
        (0, empty) => format!("It sees {}.", count(empty, "empty cell")),
        (different, 0) => format!("It sees {numbers}: {}.", count(different, "different number")),
        (_, empty) => format!("It sees {numbers}, and {}.", count(empty, "empty cell")),
    }
}

/// What the empty cells must contain for the arrow to count `number`.
fn still_needed(sight: VisibleNumbers, number: Number) -> String {
    match (usize::from(number).saturating_sub(sight.different()), sight.different()) {
        (0, _) => format!("Its {number} needs nothing new."),
        (1, 0) => "Its 1 needs them all alike.".into(),
        (more, 0) => format!("Its {number} needs {}.", count(more, "different number")),
        (more, _) => format!("Its {number} needs {}.", count(more, "new number")),
    }
}
