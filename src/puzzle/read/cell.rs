//! One cell as written: an arrow, with its number before or after it.

use crate::puzzle::Direction::{self, *};
use crate::puzzle::Number;

#[derive(Clone, Copy, Debug)]
pub(super) struct WrittenCell {
    pub direction: Direction,
    pub clue: Option<Number>,
    pub spelling: Spelling,
}

/// Whether an arrow's letters affect the meaning of `O` in the same grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Spelling {
    /// It has an `O`, which we read as east (German *Ost*).
    ///
    /// Next to `U`, `L` or `R` it could also mean up (*oben*), and next to `E` it could mean west
    /// (French *ouest*).
    WithO,
    ClashesWithO,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Typo {
    NoArrow,
    NumberTooLong,
    Unknown,
}

const NO_NUMBER: [char; 7] = ['.', '_', '?', '-', '·', '–', '—'];

pub(super) fn glyph(c: char) -> Option<Direction> {
    Some(match c {
        '↑' | '⬆' | '⇑' | '⇧' | '▲' | '⭡' => Up,
        '→' | '➡' | '⇒' | '⇨' | '▶' | '►' | '⭢' | '⮕' | '➔' => Right,
        '↓' | '⬇' | '⇓' | '⇩' | '▼' | '⭣' => Down,
        '←' | '⬅' | '⇐' | '⇦' | '◀' | '◄' | '⭠' => Left,
        '↗' | '⬈' | '⇗' => UpRight,
        '↘' | '⬊' | '⇘' => DownRight,
        '↙' | '⬋' | '⇙' => DownLeft,
        '↖' | '⬉' | '⇖' => UpLeft,
        _ => return None,
    })
}

fn arrow(text: &str) -> Option<(Direction, Spelling)> {
    let mut chars = text.chars();
    if let (Some(direction), None) = (chars.next().and_then(glyph), chars.next()) {
        return Some((direction, Spelling::Other));
    }
    let letters = text.to_ascii_lowercase();
    let direction = match letters.as_str() {
        "^" | "u" | "n" => Up,
        "v" | "d" | "s" => Down,
        "<" | "<-" | "l" | "w" => Left,
        ">" | "->" | "r" | "e" | "o" => Right,
        "^>" | ">^" | "ur" | "ru" | "ne" | "no" => UpRight,
        "v>" | ">v" | "dr" | "rd" | "se" | "so" => DownRight,
        "v<" | "<v" | "dl" | "ld" | "sw" => DownLeft,
        "^<" | "<^" | "ul" | "lu" | "nw" => UpLeft,
        _ => return None,
    };
    let spelling = match &letters {
        letters if letters.contains('o') => Spelling::WithO,
        letters if letters.contains(['e', 'u', 'l', 'r']) => Spelling::ClashesWithO,
        _ => Spelling::Other,
    };
    Some((direction, spelling))
}

/// If the line is nothing but arrows, written without spaces (`ddlu`) or as words (`down left`),
/// this is their number. Otherwise it is 0.
pub(super) fn spelt_out(line: &str) -> usize {
    const WORDS: [&str; 8] = ["up", "down", "left", "right", "north", "south", "east", "west"];
    let letters =
        WORDS.into_iter().fold(line.to_lowercase(), |line, word| line.replace(word, &word[..1]));
    let letters: Vec<char> =
        letters.chars().filter(|&c| c.is_alphabetic() || "^<>".contains(c)).collect();
    let is_arrows = ["udlr", "nsewo", "^v<>"]
        .iter()
        .any(|alphabet| letters.iter().all(|&c| alphabet.contains(c)));
    if is_arrows { letters.len() } else { 0 }
}

pub(super) fn parse(text: &str) -> Result<WrittenCell, Typo> {
    in_usual_form(text).map_or_else(|| in_any_form(text), Ok)
}

/// A quick way to read most cells: an arrow glyph, and then one digit, a dot or nothing.
fn in_usual_form(text: &str) -> Option<WrittenCell> {
    let mut chars = text.chars();
    let direction = glyph(chars.next()?)?;
    let clue = match chars.as_str().as_bytes() {
        [] | [b'.'] => None,
        [digit @ b'0'..=b'9'] => Some(digit - b'0'),
        _ => return None,
    };
    Some(WrittenCell { direction, clue, spelling: Spelling::Other })
}

fn in_any_form(text: &str) -> Result<WrittenCell, Typo> {
    let text = text.trim_matches(['\'', '‘', '’', '`']);
    // Emoji arrows carry a variation selector.
    let cleaned;
    let text = if text.contains(['\u{fe0e}', '\u{fe0f}']) {
        cleaned = text.replace(['\u{fe0e}', '\u{fe0f}'], "");
        &cleaned
    } else {
        text
    };

    let is_digit = |c: char| c.is_ascii_digit();
    let (before, after) = (text.trim_end_matches(is_digit), text.trim_start_matches(is_digit));
    let (rest, digits) = if before.len() < text.len() {
        (before, &text[before.len()..])
    } else if after.len() < text.len() {
        (after, &text[..text.len() - after.len()])
    } else {
        (text.strip_suffix(NO_NUMBER).or(text.strip_prefix(NO_NUMBER)).unwrap_or(text), "")
    };
    if rest.trim().is_empty() {
        return Err(Typo::NoArrow);
    }
    let (direction, spelling) = arrow(rest.trim()).ok_or(Typo::Unknown)?;
    if digits.trim_start_matches('0').len() > 2 {
        return Err(Typo::NumberTooLong);
    }
    Ok(WrittenCell { direction, clue: digits.parse().ok(), spelling })
}
