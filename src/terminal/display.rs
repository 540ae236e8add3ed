//! What the terminal can show.

use crate::tui::host::{Colours, Display};

/// Words in `TERM` that mean full colour. ssh passes `TERM` on, but not `COLORTERM`.
const FULL_COLOUR: [&str; 9] =
    ["direct", "kitty", "alacritty", "wezterm", "foot", "ghostty", "contour", "rio", "iterm2"];

/// A VT100 or similar. It has no colours, and would read part of a colour code as "blink".
fn is_dec(term: &str) -> bool {
    term.strip_prefix("vt").is_some_and(|model| model.starts_with(char::is_numeric))
}

/// The Linux console, whose fonts lack suits and diagonal arrows, or a terminal older than Unicode.
fn is_console(term: &str) -> bool {
    is_dec(term) || term.starts_with("linux") || matches!(term, "ansi" | "cons25")
}

/// `variable` looks up the environment. A locale that names no encoding, as in most containers,
/// says nothing about the terminal.
pub(crate) fn lacks_unicode(variable: impl Fn(&str) -> Option<String>) -> bool {
    let mut locales = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().filter_map(&variable);
    let locale = locales.find(|locale| !locale.is_empty()).unwrap_or_default().to_lowercase();
    let encoding = locale.split_once('.').map(|(_, encoding)| encoding.replace('-', ""));
    encoding.is_some_and(|encoding| !encoding.starts_with("utf8"))
        || is_console(&variable("TERM").unwrap_or_default())
}

/// The background's number among the 16 basic colours, if `COLORFGBG` gives it.
fn declared_background(variable: impl Fn(&str) -> Option<String>) -> Option<u8> {
    variable("COLORFGBG")?.rsplit(';').next()?.parse().ok()
}

/// `variable` looks up the environment.
pub(super) fn detect(variable: impl Fn(&str) -> Option<String>, ascii: Option<bool>) -> Display {
    let value = |name| variable(name).unwrap_or_default();
    let term = value("TERM").to_lowercase();
    let has_full_colour = matches!(&*value("COLORTERM"), "truecolor" | "24bit")
        || term.split(['-', '.']).any(|word| FULL_COLOUR.contains(&word))
        || variable("WT_SESSION").is_some();
    let colours = match () {
        _ if !value("NO_COLOR").is_empty() => Colours::None,
        // GNU screen passes `COLORTERM` on from the terminal outside, but corrupts full-colour
        // codes.
        _ if !value("STY").is_empty() => Colours::Indexed,
        _ if term.starts_with("linux") => Colours::Console,
        _ if has_full_colour => Colours::Full,
        _ if is_dec(&term) => Colours::None,
        _ if is_console(&term) => Colours::Console,
        _ if term.contains("256") || term.is_empty() => Colours::Indexed,
        _ => Colours::Sixteen,
    };
    Display {
        colours,
        has_light_background: matches!(declared_background(&variable), Some(7 | 15)),
        lacks_unicode: lacks_unicode(variable),
        ascii,
        ..Display::BEST
    }
}

/// Whether the background matters and is unknown, and the terminal will understand the question.
#[cfg(any(unix, test))]
pub(super) fn should_ask_background(variable: impl Fn(&str) -> Option<String>) -> bool {
    declared_background(&variable).is_none()
        && detect(&variable, None).colours != Colours::None
        && !is_console(&variable("TERM").unwrap_or_default().to_lowercase())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// From variables written as `A=1 B=2`.
    fn environment(variables: &str) -> impl Fn(&str) -> Option<String> {
        move |name| {
            let mut pairs = variables.split(' ').filter_map(|pair| pair.split_once('='));
            pairs.find(|pair| pair.0 == name).map(|pair| pair.1.into())
        }
    }

    fn detect(variables: &str) -> Display {
        super::detect(environment(variables), None)
    }

    #[test]
    fn colours_follow_the_terminal() {
        for (variables, colours) in [
            ("TERM=xterm COLORTERM=truecolor", Colours::Full),
            ("TERM=xterm-ghostty", Colours::Full),
            ("TERM=foot-extra", Colours::Full),
            ("TERM=screen STY=1.pts COLORTERM=truecolor", Colours::Indexed),
            ("TERM=xterm-256color NO_COLOR=", Colours::Indexed),
            ("TERM=xterm", Colours::Sixteen),
            ("TERM=linux COLORTERM=truecolor", Colours::Console),
            ("TERM=vt220", Colours::None),
            ("COLORTERM=truecolor NO_COLOR=1", Colours::None),
        ] {
            assert_eq!(detect(variables).colours, colours, "{variables}");
        }
        let declared = "COLORFGBG=0;default;15";
        assert!(detect(declared).has_light_background);
        assert!(!should_ask_background(environment(declared)));
        assert!(should_ask_background(environment("TERM=xterm")));
    }

    #[test]
    fn only_a_console_or_another_encoding_lacks_unicode() {
        for variables in
            ["TERM=linux LANG=C.UTF-8", "TERM=vt220", "LC_ALL=ja_JP.eucJP LANG=C.UTF-8"]
        {
            assert!(detect(variables).lacks_unicode, "{variables}");
        }
        for variables in
            ["TERM=vte-256color", "LANG=C", "LC_ALL= LANG=de_DE.utf8@euro", "LC_CTYPE=UTF-8"]
        {
            assert!(!detect(variables).lacks_unicode, "{variables}");
        }
    }
}
