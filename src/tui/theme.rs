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
    background bar button text muted accent
    line cell clue_cell cursor ray focus spot broken_cell
    arrow watcher clue entry trial note lit_note repeat good bad
    mark_text mark_1 mark_2 mark_3 mark_4 mark_5 mark_6
    felt felt_edge felt_lit felt_text felt_muted felt_accent pointer
    card card_lit card_side heart heart_lit club back back_edge back_pattern envelope envelope_fold envelope_inside
    xray xray_heart_paper xray_heart xray_club
    skin cuff agnes_sleeve brian_sleeve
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

    /// The 16 named colours differ between terminals. These are xterm's.
    const XTERM: [u32; 16] = [
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f,
        0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
    ];
    const LINUX_CONSOLE: [u32; 16] = [
        0x000000, 0xaa0000, 0x00aa00, 0xaa5500, 0x0000aa, 0xaa00aa, 0x00aaaa, 0xaaaaaa, 0x555555,
        0xff5555, 0x55ff55, 0xffff55, 0x5555ff, 0xff55ff, 0x55ffff, 0xffffff,
    ];

    fn rgb(colour: Color, colours: Colours) -> [u8; 3] {
        use Color::*;
        let names = [
            Black,
            Red,
            Green,
            Yellow,
            Blue,
            Magenta,
            Cyan,
            Gray,
            DarkGray,
            LightRed,
            LightGreen,
            LightYellow,
            LightBlue,
            LightMagenta,
            LightCyan,
            White,
        ];
        match colour {
            Rgb(red, green, blue) => [red, green, blue],
            Indexed(index @ 232..) => [8 + 10 * (index - 232); 3],
            Indexed(index @ 16..) => [36, 6, 1]
                .map(|step| [0, 95, 135, 175, 215, 255][usize::from((index - 16) / step % 6)]),
            _ => {
                let palette = if colours == Colours::Console { LINUX_CONSOLE } else { XTERM };
                let index = names.iter().position(|&name| name == colour).unwrap();
                let [_, red, green, blue] = palette[index].to_be_bytes();
                [red, green, blue]
            }
        }
    }

    /// The contrast ratio as WCAG defines it, from 1 to 21.
    fn contrast(pair: [[u8; 3]; 2]) -> f64 {
        let linear = |channel: u8| match f64::from(channel) / 255.0 {
            level @ ..=0.04045 => level / 12.92,
            level => ((level + 0.055) / 1.055).powf(2.4),
        };
        let [one, other] = pair.map(|[red, green, blue]| {
            0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05
        });
        one.max(other) / one.min(other)
    }

    #[test]
    fn text_has_a_contrast_of_4_5_to_1_and_the_edge_of_a_card_3_to_1() {
        const TEXT: f64 = 4.5;
        const SHAPE: f64 = 3.0;
        let mut faults = Vec::new();
        for name in [ThemeName::Dark, ThemeName::Light, ThemeName::HighContrast] {
            for colours in [Colours::Console, Colours::Sixteen, Colours::Indexed, Colours::Full] {
                let t = Theme::new(name, Display { colours, ..Display::BEST }, false);
                let mut check = |least: f64, fronts: &[Color], backs: &[Color]| {
                    for (&front, &back) in
                        fronts.iter().flat_map(|f| backs.iter().map(move |b| (f, b)))
                    {
                        let ratio = contrast([front, back].map(|colour| rgb(colour, colours)));
                        if ratio < least {
                            faults.push(format!(
                                "{name:?} {colours:?}: {front} on {back} is {ratio:.1}"
                            ));
                        }
                    }
                };
                check(TEXT, &[t.text, t.muted, t.accent], &[t.background, t.bar]);
                check(TEXT, &[t.text, t.accent, t.entry], &[t.button]);
                check(TEXT, &[t.note], &[t.cell, t.bar]);
                let tints = [t.cursor, t.ray, t.focus, t.spot, t.broken_cell];
                // Among the 16 named colours, no tint reaches 4.5 to 1 with a light ink.
                check(if t.needs_marks { SHAPE } else { TEXT }, &[t.lit_note, t.clue], &tints);
                if !t.needs_marks {
                    check(TEXT, &[t.entry, t.trial], &tints);
                    check(SHAPE, &[t.arrow, t.watcher, t.repeat, t.good, t.bad], &tints);
                }
                let marks = [t.mark_1, t.mark_2, t.mark_3, t.mark_4, t.mark_5, t.mark_6];
                check(if t.needs_marks { SHAPE } else { TEXT }, &[t.mark_text], &marks);
                check(TEXT, &[t.felt_text, t.felt_muted, t.felt_accent], &[t.felt, t.felt_edge]);
                check(TEXT, &[t.felt_text, t.felt_accent], &[t.felt_lit]);
                check(TEXT, &[t.club], &[t.card, t.card_lit, t.pointer, t.felt_accent]);
                // The console's red and gray reach only 3.3 to 1.
                check(
                    if colours == Colours::Console { SHAPE } else { TEXT },
                    &[t.heart],
                    &[t.card],
                );
                check(TEXT, &[t.heart_lit], &[t.card_lit]);
                check(SHAPE, &[t.xray_heart], &[t.xray_heart_paper]);
                check(SHAPE, &[t.xray_club], &[t.xray]);
                check(SHAPE, &[t.card, t.back_edge], &[t.felt, t.felt_edge, t.felt_lit]);
                let others = [
                    t.card_lit,
                    t.xray,
                    t.xray_heart_paper,
                    t.envelope,
                    t.envelope_fold,
                    t.pointer,
                    t.skin,
                ];
                check(SHAPE, &others, &[t.felt, t.felt_edge]);
            }
        }
        assert!(faults.is_empty(), "{faults:#?}");
    }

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
