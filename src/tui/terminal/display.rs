//! What the terminal can show.

/// What the terminal can show, and what the player has asked for on the command line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Display {
    pub colours: Colours,
    pub has_light_background: bool,
    pub ascii: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Colours {
    None,
    Sixteen,
    Indexed,
    Full,
}

impl Display {
    /// `variable` looks up the environment.
    pub fn detect(variable: impl Fn(&str) -> Option<String>, ascii: bool) -> Self {
        let value = |name| variable(name).unwrap_or_default();
        let term = value("TERM");
        let colours = if !value("NO_COLOR").is_empty() {
            Colours::None
        } else if matches!(&*value("COLORTERM"), "truecolor" | "24bit")
            || term.ends_with("-direct")
            || variable("WT_SESSION").is_some()
        {
            Colours::Full
        } else if term.contains("256") || term.is_empty() {
            Colours::Indexed
        } else {
            Colours::Sixteen
        };
        let has_light_background =
            matches!(value("COLORFGBG").rsplit(';').next(), Some("7" | "15"));
        Self { colours, has_light_background, ascii }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn detect(variables: &[(&str, &str)]) -> Display {
        let variable = |name: &str| variables.iter().find(|v| v.0 == name).map(|v| v.1.into());
        Display::detect(variable, false)
    }

    #[test]
    fn colours_follow_the_terminal() {
        assert_eq!(detect(&[("TERM", "xterm"), ("COLORTERM", "truecolor")]).colours, Colours::Full);
        assert_eq!(
            detect(&[("TERM", "xterm-256color"), ("NO_COLOR", "")]).colours,
            Colours::Indexed
        );
        assert_eq!(detect(&[("TERM", "linux")]).colours, Colours::Sixteen);
        assert_eq!(detect(&[("COLORTERM", "truecolor"), ("NO_COLOR", "1")]).colours, Colours::None);
        assert!(detect(&[("COLORFGBG", "0;default;15")]).has_light_background);
    }
}
