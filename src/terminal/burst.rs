//! Recognising a paste where the console does not mark it, as on Windows.

use crate::tui::host::Input;
use crate::tui::keys::Key;

/// Nobody types this many characters at the same instant.
const FEWEST_IN_A_PASTE: usize = 3;

/// Turns inputs that arrived together into one paste, if they are all text.
pub(super) fn with_pastes(burst: Vec<Input>) -> Vec<Input> {
    let symbol = |input: &Input| match input {
        Input::Key(Key::Char(symbol)) => Some(*symbol),
        Input::Key(Key::Enter) => Some('\n'),
        Input::Key(Key::Tab) => Some('\t'),
        _ => None,
    };
    // A key that is held down can also arrive many times at once.
    let is_one_key = burst.windows(2).all(|pair| pair[0] == pair[1]);
    match burst.iter().map(symbol).collect::<Option<String>>() {
        Some(text) if burst.len() >= FEWEST_IN_A_PASTE && !is_one_key => vec![Input::Paste(text)],
        _ => burst,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_burst_of_text_is_a_paste_and_a_held_key_is_not() {
        let typed = |text: &str| text.chars().map(Key::Char).map(Input::Key).collect::<Vec<_>>();
        assert_eq!(with_pastes(typed("Thanks")), [Input::Paste("Thanks".into())]);
        for text in ["12", "uuuu"] {
            assert_eq!(with_pastes(typed(text)), typed(text));
        }
    }
}
