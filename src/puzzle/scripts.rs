//! Digits and letters as other scripts and East Asian keyboards write them.

use std::borrow::Cow;

/// Each script's zero. Unicode puts its other nine digits straight after it.
#[rustfmt::skip]
const ZEROS: [u32; 35] = [
    0x0660, 0x06f0, 0x07c0, 0x0966, 0x09e6, 0x0a66, 0x0ae6, 0x0b66, 0x0be6,
    0x0c66, 0x0ce6, 0x0d66, 0x0de6, 0x0e50, 0x0ed0, 0x0f20, 0x1040, 0x1090,
    0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90, 0x1b50, 0x1bb0, 0x1c40,
    0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0,
];

/// The ASCII digit for a digit of any script, and the usual form of a full-width or half-width
/// sign.
pub(crate) fn plain(symbol: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = 0xfee0;
    let code = u32::from(symbol);
    match symbol {
        _ if symbol.is_ascii() => symbol,
        '！'..='～' => char::from((code - FULL_WIDTH_OFFSET) as u8),
        '\u{3000}' => ' ',
        '、' => ',',
        '。' | '・' => '.',
        'ー' => '-',
        '￩' => '←',
        '￪' => '↑',
        '￫' => '→',
        '￬' => '↓',
        _ => {
            let zero = ZEROS.into_iter().find(|&zero| (zero..zero + 10).contains(&code));
            zero.and_then(|zero| char::from_digit(code - zero, 10)).unwrap_or(symbol)
        }
    }
}

/// The text with [`plain`] applied to every character.
pub(crate) fn in_plain_forms(text: &str) -> Cow<'_, str> {
    // In UTF-8, Latin letters start with a byte below 0xd9 and arrows with 0xe2. `plain` changes
    // no such character, so most texts need no copy.
    let may_change = text.bytes().fold(false, |may, byte| may | (byte >= 0xd9 && byte != 0xe2));
    if may_change { text.chars().map(plain).collect() } else { Cow::Borrowed(text) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_of_any_script_become_ascii_and_letters_stay() {
        assert_eq!(in_plain_forms("３٣۳३৩๓\u{3000}Ｒ．￫ гä³"), "333333 R.→ гä³");
    }

    #[test]
    fn the_shortcut_skips_no_character_that_has_a_plain_form() {
        for symbol in ('\0'..='\u{ffff}').filter(|&symbol| plain(symbol) != symbol) {
            assert_eq!(in_plain_forms(&symbol.to_string()), plain(symbol).to_string());
        }
    }
}
