//! From bytes to text: the one place that knows encodings, line ends and the size limit.

use std::io::{self, Read};

use encoding_rs::{
    EUC_JP, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252,
};

use super::{ReadError, line_at};

const MAX_BYTES: usize = 1 << 20;

/// Reads just enough for `decode` to tell that a source is too long, so an endless one ends too.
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
    let text = tidy(&text);
    if damaged {
        let line = line_at(&text, text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        return Err(ReadError::at(line, format!("the {} text is damaged", encoding.name()), fix));
    }
    Ok(text)
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // Spaces, digits and line ends have a zero byte in UTF-16, and in no other text.
    let searched = if bytes.contains(&0) { bytes } else { &[] };
    let zeros = |first| searched.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > even && odd * 16 > bytes.len() => UTF_16LE,
        (even, _) if even * 16 > bytes.len() => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ if let Some(encoding) = most_telling(bytes) => encoding,
        // Arrows in UTF-8 show what it was meant to be, and then a stray byte is damage.
        _ if bytes.utf8_chunks().any(|chunk| chunk.valid().chars().any(|c| c.len_utf8() > 2)) => {
            UTF_8
        }
        _ => WINDOWS_1252,
    }
}

/// The encoding in which the bytes show most arrows, if they show any, or else most of the signs
/// that East Asian keyboards type. No two of these encodings have their arrows at the same bytes.
fn most_telling(bytes: &[u8]) -> Option<&'static Encoding> {
    let weight = |symbol: char| match symbol {
        '←'..='↙' => 8,
        '∨' | '∧' | '\u{3000}' | '！'..='～' | 'ぁ'..='ヶ' => 1,
        _ => 0,
    };
    let score = |encoding: &'static Encoding| -> usize {
        encoding.decode_without_bom_handling(bytes).0.chars().map(weight).sum()
    };
    // The last of equals wins. `EUC_KR` is really its superset, CP949.
    let encodings = [EUC_KR, GBK, EUC_JP, SHIFT_JIS, UTF_8];
    encodings.into_iter().max_by_key(|&encoding| score(encoding)).filter(|&best| score(best) > 2)
}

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
