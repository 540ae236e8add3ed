//! From bytes to text: the one place that knows encodings, line ends and the size limit.

use std::io::{self, Read};

use encoding_rs::{
    EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

use super::{ReadError, line_at};

const MAX_BYTES: usize = 1 << 20;

/// Reads up to one byte more than the limit. That is enough for `decode` to refuse the source, even
/// an endless one.
pub(crate) fn read_limited(source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(1024);
    source.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The text of a file in any encoding that we read, with every line end as `\n`.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, ReadError> {
    if bytes.len() > MAX_BYTES {
        let fix = "Check that it is the right file: the largest puzzle is far smaller";
        return Err(ReadError::whole("the file is larger than the limit of 1 MiB", fix));
    }
    let (encoding, mark_length) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes), 0));
    let (text, damaged) = encoding.decode_without_bom_handling(&bytes[mark_length..]);
    let fix = "Save it as plain text in UTF-8";
    if let Some(offset) = text.find('\0') {
        let cause = "this is not text in UTF-8, UTF-16 or another encoding that Zeiger reads";
        return Err(ReadError::at(line_at(&text, offset), cause, fix));
    }
    let text = if may_be_untidy(&text) { tidy(&text) } else { text.into_owned() };
    if damaged {
        let line = line_at(&text, text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        return Err(ReadError::at(line, format!("the {} text is damaged", encoding.name()), fix));
    }
    Ok(text)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // In UTF-16, spaces, digits and line ends have a zero byte. No other encoding that we read uses
    // zero bytes.
    let searched = if bytes.contains(&0) { bytes } else { &[] };
    let zeros = |first| searched.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > even && odd * 16 > bytes.len() => UTF_16LE,
        (even, _) if even * 16 > bytes.len() => UTF_16BE,
        _ if Encoding::utf8_valid_up_to(bytes) == bytes.len() => UTF_8,
        _ if let Some(encoding) = multi_byte_encoding(bytes) => encoding,
        _ if is_damaged_utf_8(bytes) => UTF_8,
        _ => WINDOWS_1252,
    }
}

/// Whether the bytes are UTF-8 with a few stray ones. Windows-1252 can form a UTF-8 character by
/// chance, as `é…”` does, but then it has at least as many stray bytes as such characters.
fn is_damaged_utf_8(bytes: &[u8]) -> bool {
    let characters = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars());
    let stray = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    characters().any(|c| c.len_utf8() > 2) && characters().filter(|c| !c.is_ascii()).count() > stray
}

/// The encoding in which the bytes show the most arrows, or else the most East Asian signs. No two
/// of these encodings have their arrows at the same bytes. `None` if there are so few of both that
/// they may be chance.
fn multi_byte_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    // In a tie the later one wins. `EUC_KR` is really its superset, CP949.
    let evidence = [EUC_KR, GBK, EUC_JP, SHIFT_JIS, UTF_8].map(|encoding| {
        let text: Vec<char> = encoding.decode_without_bom_handling(bytes).0.chars().collect();
        (encoding, count_arrows(&text), count_east_asian_signs(&text))
    });
    let convincing = evidence.into_iter().filter(|&(_, arrows, signs)| arrows >= 2 || signs >= 3);
    convincing.max_by_key(|&(_, arrows, signs)| (arrows, signs)).map(|(encoding, ..)| encoding)
}

/// An arrow at the start of a word does not count: GBK reads `¡último` as `→ltimo`.
fn count_arrows(text: &[char]) -> usize {
    let starts_word = |index: usize| text.get(index + 1).is_some_and(|next| next.is_alphabetic());
    (0..text.len()).filter(|&index| matches!(text[index], '←'..='↙') && !starts_word(index)).count()
}

/// Counts kana, full-width signs and logic signs, except where Western punctuation can produce
/// them.
fn count_east_asian_signs(text: &[char]) -> usize {
    let is_sign = |pair: &&[char]| match **pair {
        // A border such as `¤¤¤¤¤¤` is read as one sign over and over.
        [before, sign] if before == sign => false,
        // `¡¡` is read as a full-width space, but it stands at the start of a sentence.
        [before, '\u{3000}'] => !before.is_whitespace() && !"\"'(".contains(before),
        [_, '∨' | '∧' | '！'..='～' | 'ぁ'..='ヶ'] => true,
        _ => false,
    };
    [&['\n'], text].concat().windows(2).filter(is_sign).count()
}

/// A quick test that lets most files skip [`tidy`]. It looks for the first bytes, in UTF-8, of the
/// characters that `tidy` changes.
fn may_be_untidy(text: &str) -> bool {
    let bytes = text.as_bytes();
    // Folding, unlike `any`, lets the compiler test many bytes at once.
    let has_start =
        bytes.iter().fold(false, |has, byte| has | matches!(byte, b'\r' | 0x1a | 0xc2 | 0xef));
    let pairs = bytes.iter().zip(bytes.iter().skip(1));
    has_start || pairs.fold(false, |has, (&first, &second)| has | (first == 0xe2) & (second < 0x82))
}

/// Writes every line end as `\n` and every fixed space as a plain one, and drops invisible marks.
fn tidy(text: &str) -> String {
    const DOS_END_OF_FILE: char = '\u{1a}';
    let mut tidied = String::with_capacity(text.len());
    let mut after_return = false;
    for c in text.trim_end_matches(DOS_END_OF_FILE).chars() {
        match c {
            '\n' if after_return => {}
            '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => tidied.push('\n'),
            '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' => {}
            '\u{a0}' | '\u{202f}' => tidied.push(' '),
            _ => tidied.push(c),
        }
        after_return = c == '\r';
    }
    tidied
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_test_misses_no_character_that_needs_tidying() {
        for text in ('\0'..='\u{ffff}').map(String::from) {
            assert!(may_be_untidy(&text) || tidy(&text) == text, "{text:?}");
        }
    }
}
