//! Every screen's characters and colours, in five windows. After a change that is meant,
//! `INSTA_UPDATE=always cargo test snapshots` writes them again.

use std::collections::BTreeSet;

use ratatui::buffer::Cell;
use ratatui::style::Modifier;

use super::tour::TOUR;
use super::*;

/// Width, height, and whether the terminal's background is light.
const WINDOWS: [(u16, u16, bool); 5] =
    [(40, 40, false), (80, 18, true), (80, 24, false), (120, 30, true), (200, 60, false)];

/// Only what can be seen: the ink of a blank cell cannot.
fn style_of(cell: &Cell) -> String {
    match (cell.symbol(), cell.modifier) {
        (" ", modifier) if !modifier.contains(Modifier::REVERSED) => format!("{}", cell.bg),
        (_, modifier) if modifier.is_empty() => format!("{} with {}", cell.bg, cell.fg),
        (_, modifier) => format!("{} with {} {modifier:?}", cell.bg, cell.fg),
    }
}

/// A key to the frame's styles, and then its rows: `b12` is twelve cells in style `b`.
fn colours(frame: &Buffer) -> Vec<String> {
    let cells: Vec<String> = frame.content.iter().map(style_of).collect();
    let styles = Vec::from_iter(BTreeSet::from_iter(&cells));
    let letters: Vec<char> =
        ('a'..='z').chain('A'..='Z').chain('α'..='ω').chain('а'..='я').collect();
    let letter = |style: &String| letters[styles.binary_search(&style).unwrap()];
    let key = styles.iter().map(|style| format!("{} = {style}", letter(style)));
    let rows = cells.chunks(frame.area.width.into()).map(|row| {
        row.chunk_by(String::eq).map(|run| format!("{}{}", letter(&run[0]), run.len())).collect()
    });
    key.chain(rows).collect()
}

#[test]
fn screens_look_as_they_did() {
    for stop in TOUR {
        let mut player = stop.visit(COLOUR);
        player.press(stop.keys).pass(20_000);
        for _ in 0..40 {
            player.pass(0);
        }
        for (width, height, is_light) in WINDOWS {
            player.resize(width, height).app.handle(Input::Background { is_light });
            let mut lines: Vec<String> =
                player.lines().iter().map(|line| line.trim_end().into()).collect();
            lines.extend(colours(&player.frame()));
            insta::with_settings!({prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(format!("{}_{width}x{height}", stop.name), lines.join("\n"));
            });
        }
    }
}
