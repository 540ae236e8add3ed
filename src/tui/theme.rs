//! Colours by role, fitted to what the terminal can show.

use ratatui::style::Color;

use super::host::{Colours, Display};
use crate::store::ThemeName;

macro_rules! theme_with_roles {
    ($($role:ident)*) => {
        #[derive(Clone, Debug, Default)]
        pub(crate) struct Theme {
            $(pub $role: Color,)*
            /// Background colours are not enough here, so things must also be marked with
            /// characters.
            pub needs_marks: bool,
            pub is_colourless: bool,
            pub is_ascii: bool,
            /// Bold would change the colour.
            pub lacks_bold: bool,
        }

        impl Theme {
            fn painted(colour: impl Fn(&str) -> Color) -> Self {
                Self { $($role: colour(stringify!($role)),)* ..Self::default() }
            }
        }
    };
}

// The keys of the files in `assets/themes`.
theme_with_roles! {
    background bar text muted accent
    line cell clue_cell cursor ray focus broken_cell arrow watcher clue entry trial note repeat good bad
    felt felt_edge felt_lit felt_text felt_muted felt_accent
    card heart club back back_pattern envelope envelope_fold xray xray_heart_paper xray_heart xray_club
}

impl Theme {
    pub fn new(name: ThemeName, display: Display, is_ascii: bool) -> Self {
        let is_light =
            name == ThemeName::Light || name == ThemeName::Auto && display.has_light_background;
        let is_basic = name == ThemeName::HighContrast
            || matches!(display.colours, Colours::Console | Colours::Sixteen);
        let source = match (is_light, is_basic) {
            (false, false) => include_str!("../../assets/themes/dark.toml"),
            (true, false) => include_str!("../../assets/themes/light.toml"),
            (false, true) => include_str!("../../assets/themes/high-contrast.toml"),
            (true, true) => include_str!("../../assets/themes/light-basic.toml"),
        };
        let is_colourless = display.colours == Colours::None;
        let palette = if is_colourless { Self::default() } else { load(source, display.colours) };
        let lacks_bold = display.colours == Colours::Console;
        Self {
            needs_marks: is_colourless || is_basic,
            is_colourless,
            is_ascii,
            lacks_bold,
            ..palette
        }
    }

    /// Whether pictures can be built from half blocks in several colours.
    pub fn can_paint(&self) -> bool {
        !self.is_ascii && !self.is_colourless
    }
}

fn load(source: &str, colours: Colours) -> Theme {
    let table: toml::Table = source.parse().expect("a test loads every theme");
    let console = table.get("console").filter(|_| colours == Colours::Console);
    let value = |role: &str| console.and_then(|console| console.get(role)).or(table.get(role));
    let colour = |role: &str| match value(role)? {
        toml::Value::Array(pair) if colours == Colours::Indexed => {
            Some(Color::Indexed(pair.get(1)?.as_integer()?.try_into().ok()?))
        }
        toml::Value::Array(pair) => pair.first()?.as_str()?.parse().ok(),
        name => name.as_str()?.parse().ok(),
    };
    Theme::painted(|role| colour(role).expect("a test loads every theme"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_theme_keeps_its_inks_and_tints_apart_at_every_depth() {
        for name in [ThemeName::Dark, ThemeName::Light, ThemeName::HighContrast] {
            for colours in [Colours::Console, Colours::Sixteen, Colours::Indexed, Colours::Full] {
                let t = Theme::new(name, Display { colours, ..Display::BEST }, false);
                for tint in [t.cell, t.clue_cell, t.cursor, t.ray, t.focus, t.broken_cell] {
                    let inks = [
                        t.arrow, t.watcher, t.clue, t.entry, t.trial, t.note, t.repeat, t.good,
                        t.bad,
                    ];
                    assert!(!inks.contains(&tint), "{name:?} {colours:?}");
                }
                assert!(
                    t.ray != t.cell && t.ray != t.clue_cell && t.back != t.felt,
                    "{name:?} {colours:?}"
                );
                assert_eq!(
                    matches!(t.text, Color::Rgb(..)),
                    colours == Colours::Full && !t.needs_marks
                );
            }
        }
    }
}
