//! ASCII stand-ins for the characters that the game uses.

use unicode_normalization::UnicodeNormalization;

/// Replaces one character by exactly one, so that layouts do not change.
pub(crate) fn stand_in(symbol: char) -> char {
    match symbol {
        _ if symbol.is_ascii() => symbol,
        '♣' => 'C',
        '♥' => 'H',
        '↑' | '▲' | '▴' => '^',
        '↓' | '▼' | '▾' | '∨' => 'v',
        '←' | '◀' | '◂' => '<',
        '→' | '▶' | '▸' => '>',
        '↗' | '↙' | '╱' => '/',
        '↖' | '↘' | '╲' => '\\',
        '•' | '★' | '●' => '*',
        '✓' => '+',
        '✗' | '×' => 'x',
        '─' | '━' | '╶' | '–' | '—' | '·' | '−' => '-',
        '═' => '=',
        '≠' => '#',
        '│' | '┃' => '|',
        '▖'..='▟' | '╳' => '#',
        '║' | '╔' | '╗' | '╚' | '╝' | '▒' | '▮' | '■' | '◆' | '▀'..='▐' => {
            '#'
        }
        '░' => ':',
        '─'..='╿' => '+',
        '…' | '○' => '.',
        '’' | '‘' => '\'',
        '“' | '”' => '"',
        '☆' => 'o',
        // A letter loses only its accent.
        _ => symbol.nfd().next().filter(char::is_ascii_alphabetic).unwrap_or('?'),
    }
}

/// For text that need not keep its width. A grid written this way can be read back.
pub(crate) fn in_ascii(text: &str) -> String {
    let diagonals = [('↗', "^>"), ('↘', "v>"), ('↙', "<v"), ('↖', "<^"), ('…', "...")];
    let spelt = diagonals
        .into_iter()
        .fold(text.to_owned(), |text, (glyph, ascii)| text.replace(glyph, ascii));
    spelt.nfc().map(stand_in).collect()
}
