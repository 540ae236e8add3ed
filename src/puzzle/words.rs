//! Small pieces of English that every part of the game needs.

use std::fmt::Display;

use unicode_segmentation::UnicodeSegmentation;

use super::{Cell, NumberSet};

fn join<T: Display>(items: impl IntoIterator<Item = T>, last_joint: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.pop() {
        None => "nothing".into(),
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} {last_joint} {last}", items.join(", ")),
    }
}

/// "1, 2 and 4".
pub(crate) fn all_of<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    join(items, "and")
}

/// "paper or quick".
pub(crate) fn any_of<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    join(items, "or")
}

/// "1, 2 or 4"; a run of four or more is "1 to 5".
pub(crate) fn one_of(numbers: NumberSet) -> String {
    match (numbers.lowest(), numbers.highest()) {
        (Some(low), Some(high)) if numbers.len() > 3 && numbers.len() > (high - low).into() => {
            format!("{low} to {high}")
        }
        _ => any_of(numbers.iter()),
    }
}

/// Names a line of cells: "A2", "A2 and A3", "A2 to A5".
pub(crate) fn cell_range(cells: impl Iterator<Item = Cell>) -> String {
    match cells.collect::<Vec<_>>()[..] {
        [first, _, .., last] => format!("{first} to {last}"),
        ref few => all_of(few),
    }
}

/// "1 cell", "1,462 shuffles".
pub(crate) fn count(amount: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(amount), if amount == 1 { "" } else { "s" })
}

/// "1,462".
pub(crate) fn thousands(amount: usize) -> String {
    match amount {
        ..1000 => amount.to_string(),
        _ => format!("{},{:03}", thousands(amount / 1000), amount % 1000),
    }
}

/// "2:14", "1:02:14".
pub(crate) fn clock(time: std::time::Duration) -> String {
    let (minutes, seconds) = (time.as_secs() / 60, time.as_secs() % 60);
    if minutes < 60 {
        format!("{minutes}:{seconds:02}")
    } else {
        format!("{}:{:02}:{seconds:02}", minutes / 60, minutes % 60)
    }
}

/// Text from outside, made safe to show: a control character could command the terminal, and a
/// direction override could disguise the rest of the line.
pub(crate) fn printable(text: &str) -> String {
    let is_override = |c: char| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let spaced = text.chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    spaced.filter(|&c| !c.is_control() && !is_override(c)).collect()
}

/// At most `limit` printable characters of text from outside, ending in "…" if there was more.
pub(crate) fn excerpt(text: &str, limit: usize) -> String {
    let text = printable(text);
    let text = text.trim();
    let Some((most, _)) = text.char_indices().nth(limit) else { return text.into() };
    // An emoji or an accented letter can be several characters, and must not be cut in two.
    let starts = text.grapheme_indices(true).map(|(start, _)| start);
    let end = starts.take_while(|&start| start <= most).last().unwrap_or(0);
    format!("{}…", &text[..end])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_and_counts_read_as_english() {
        assert_eq!(all_of([1, 2, 4]), "1, 2 and 4");
        assert_eq!(one_of(NumberSet::between(2, 5)), "2 to 5");
        assert_eq!(one_of(NumberSet::between(1, 5).without(3)), "1, 2, 4 or 5");
        assert_eq!(count(1, "cell"), "1 cell");
        assert_eq!(count(1_002_030, "card"), "1,002,030 cards");
    }

    #[test]
    fn outside_text_loses_its_control_characters() {
        assert_eq!(printable("a\u{1b}[2J\u{9b}b\tc\u{202e}"), "a[2Jb c");
        assert_eq!(excerpt("ééééé", 3), "ééé…");
        assert_eq!(excerpt("1️⃣2️⃣", 4), "1️⃣…");
    }
}
