//! Markdown's code fences, which come along when text is copied from a chat or a web page.

use super::{ReadError, line_at};

const FENCES: [&str; 2] = ["```", "~~~"];

/// Whether the line is only a fence, perhaps with the name of a language.
pub(super) fn is_fence(line: &str) -> bool {
    let line = line.trim_start();
    FENCES.iter().any(|fence| line.starts_with(fence))
        && is_language_name(line.trim_start_matches(['`', '~']))
}

fn is_language_name(text: &str) -> bool {
    let name = text.trim();
    name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_alphabetic())
        || matches!(name, "" | "md" | "sh")
}

/// Reads `text` as it is. If that fails, it reads only the fenced block that `is_wanted`, and
/// ignores the message around it. Errors give line numbers of the whole text.
pub(crate) fn read_whole_or_fenced<T>(
    text: &str,
    is_wanted: impl Fn(&str) -> bool,
    read: impl Fn(&str) -> Result<T, ReadError>,
) -> Result<T, ReadError> {
    read(text).or_else(|error| {
        let mut blocks = fenced_blocks(text).filter(|&(_, block)| is_wanted(block));
        match (blocks.next(), blocks.next()) {
            (None, _) => Err(error),
            (Some((start, block)), None) => read(&("\n".repeat(line_at(text, start) - 1) + block)),
            (_, Some((start, _))) => Err(ReadError::at(
                line_at(text, start) - usize::from(text[..start].ends_with('\n')),
                "a second block of code starts here",
                "Keep one to a file",
            )),
        }
    })
}

/// The text inside each pair of fences, and its offset. The last fence may be missing.
fn fenced_blocks(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let fence = if text.contains(FENCES[0]) { FENCES[0] } else { FENCES[1] };
    let mut offsets = text.match_indices(fence).map(|(offset, _)| offset);
    std::iter::from_fn(move || {
        let opening = offsets.next()?;
        let end = offsets.next().unwrap_or(text.len());
        let block = text[opening..end].trim_start_matches(['`', '~']);
        let block = match block.split_once('\n') {
            Some((first_line, rest)) if is_language_name(first_line) => rest,
            _ => block,
        };
        Some((end - block.len(), block))
    })
}
