//! Cards and grids as tables of plain text.

use crate::proof::table::{Headings, Picture, Pile, Reading, Seen, SeenRow, Status};
use crate::puzzle::words::all_of;
use crate::puzzle::{Cell, Number, Puzzle};

pub(super) const KEY: &str = "In the tables, ♥ and ♣ lie face up, and ? lies face down. (♥) lies \
    face down, but our x-ray sees through it. Square brackets are an envelope. A pile is written \
    from its top card down.";

/// Lines of cells, with the columns aligned.
pub(super) fn table(lines: &[Vec<String>]) -> String {
    let columns = lines.iter().map(Vec::len).max().unwrap_or(0);
    let width = |column: usize| {
        let cells = lines.iter().filter_map(|line| line.get(column));
        cells.map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let line = |cells: &Vec<String>| {
        let padded = cells.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}  "));
        format!("    {}\n", String::from_iter(padded).trim_end())
    };
    lines.iter().map(line).collect()
}

pub(super) fn grid(puzzle: &Puzzle, number_on: impl Fn(Cell) -> Option<Number>) -> String {
    let size = puzzle.size();
    let letters = (0..size.columns()).map(Cell::column_name);
    let mut lines = vec![Vec::from_iter([String::new()].into_iter().chain(letters))];
    for row in 0..size.rows() {
        let text = |column| {
            let cell = Cell::new(row, column);
            let number = number_on(cell).map_or(".".into(), |number| number.to_string());
            format!("{}{number}", puzzle.arrow(cell).glyph())
        };
        lines.push(
            [(row + 1).to_string()].into_iter().chain((0..size.columns()).map(text)).collect(),
        );
    }
    table(&lines)
}

fn pile(seen: Seen, xray: Option<Pile>) -> String {
    match (seen, xray) {
        _ if seen.is_empty() => String::new(),
        (Seen::Up(pile), _) => pile.to_string(),
        (Seen::Down { .. }, Some(pile)) => format!("({pile})"),
        (Seen::Down { cards }, None) => "?".repeat(cards),
        (Seen::InEnvelope { .. }, Some(pile)) => format!("[{pile}]"),
        (Seen::InEnvelope { cards }, None) => format!("[{}]", "?".repeat(cards)),
    }
}

fn row(picture: &Picture, row: &SeenRow) -> Vec<String> {
    let name = match picture.reading(row.place) {
        _ if row.is_shuffled => format!("was {}", row.name),
        Some(Reading::Number(number)) => format!("{}: {number}", row.name),
        _ => row.name.clone(),
    };
    let text = |(column, &seen)| pile(seen, picture.see_through(row.place.slot(column)));
    [name].into_iter().chain(row.piles.iter().enumerate().map(text)).collect()
}

/// The table after one step.
pub(super) fn picture(picture: &Picture) -> String {
    let scene = &picture.scene;
    let mut lines: Vec<Vec<String>> = scene.mat.iter().map(|seen| row(picture, seen)).collect();
    let columns = scene.mat.iter().map(|row| row.piles.len()).max().unwrap_or(0);
    let heading = |names: Vec<String>| [vec![String::new()], names].concat();
    match &scene.headings {
        _ if scene.mat.is_empty() => return between_rounds(picture),
        Headings::Nothing | Headings::Heap(_) => {}
        Headings::Positions => {
            lines.insert(0, heading((0..columns).map(|column| column.to_string()).collect()))
        }
        Headings::Groups(groups) => {
            let mut names = groups[0].names.clone();
            if let Some(block) = groups.get(1) {
                let (stacks, decoys) = block.names.split_last().expect("a block has columns");
                names.push("|".into());
                names.extend(decoys.iter().map(|name| format!("decoy {name}")));
                names.push(stacks.clone());
                for (line, name) in lines.iter_mut().zip(&block.row_names) {
                    line.insert(1 + groups[0].names.len(), "|".into());
                    let stack = line.pop().unwrap_or_default();
                    line.push(format!("{name}: {stack}"));
                }
            }
            lines.insert(0, heading(names));
        }
    }
    let waiting = scene.aside.iter().filter(|row| row.piles.iter().any(|pile| !pile.is_empty()));
    let waiting: Vec<Vec<String>> = waiting.map(|seen| row(picture, seen)).collect();
    match waiting.is_empty() {
        true => table(&lines),
        false => format!("{}\n    Waiting at the side:\n{}", table(&lines), table(&waiting)),
    }
}

fn between_rounds(picture: &Picture) -> String {
    let scene = &picture.scene;
    let cells = || scene.has_cards.size().cells();
    let laid = all_of(cells().filter(|&cell| scene.has_cards[cell]));
    let laid = format!("    Cards lie face down on {laid}.\n");
    match cells().filter(|&cell| scene.checklist.status(cell) == Status::Passed).count() {
        0 => laid,
        passed => format!("{laid}    {passed} arrows have passed their check with cards.\n"),
    }
}
