//! The settings screen.

use crate::store::{Settings, ThemeName};
use crate::tui::canvas::Canvas;
use crate::tui::host::Colours;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::form::{Form, cycled, on_or_off};

const THEMES: [ThemeName; 4] =
    [ThemeName::Auto, ThemeName::Dark, ThemeName::Light, ThemeName::HighContrast];

type Switch = (&'static str, fn(&mut Settings) -> &mut bool, &'static str);

const SWITCHES: [Switch; 6] = [
    ("Timer", |settings| &mut settings.show_timer, "Hidden, it still keeps your times."),
    (
        "Error marks",
        |settings| &mut settings.mark_errors,
        "Mark arrows whose rule can no longer be met.",
    ),
    (
        "Narrow notes",
        |settings| &mut settings.narrow_notes,
        "Hide the notes that a cell's own arrow has come to rule out.",
    ),
    (
        "Conclusions",
        |settings| &mut settings.show_conclusions,
        "The panel's \"So it must be 3\". Solves without it have a record of their own.",
    ),
    (
        "Reduced motion",
        |settings| &mut settings.reduced_motion,
        "Cards jump to their places instead of moving.",
    ),
    ("Mouse", |settings| &mut settings.mouse, "Off, the terminal can select and copy text."),
];

/// It comes after the theme and the switches.
const CHARACTERS_FIELD: usize = 1 + SWITCHES.len();
const CHARACTERS: [&str; 3] = ["automatic", "ASCII", "Unicode"];

fn characters(settings: &Settings) -> &'static str {
    CHARACTERS[if settings.ascii {
        1
    } else if settings.unicode {
        2
    } else {
        0
    }]
}

#[derive(Default)]
pub(in crate::tui) struct SettingsScreen {
    form: Form,
}

impl Screen for SettingsScreen {
    type Action = ();

    fn commands(&self) -> Vec<Command<()>> {
        Form::commands(())
    }

    fn act(&mut self, (): (), key: Key, context: &mut Context) -> Go {
        match self.form.press(key, CHARACTERS_FIELD + 1) {
            Some((0, by)) => {
                let theme = cycled(&THEMES, context.settings.theme, by);
                context.change_settings(|settings| settings.theme = theme);
            }
            Some((CHARACTERS_FIELD, by)) => {
                let choice = cycled(&CHARACTERS, characters(&context.settings), by);
                context.change_settings(|settings| {
                    settings.ascii = choice == "ASCII";
                    settings.unicode = choice == "Unicode";
                });
            }
            Some((field, _)) => {
                let switch = SWITCHES[field - 1].1;
                let is_on = !*switch(&mut context.settings);
                context.change_settings(|settings| *switch(settings) = is_on);
            }
            None => {}
        }
        Go::Stay
    }
}

impl View for SettingsScreen {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Settings", "Saved as you change them", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let mut settings = context.settings.clone();
        let theme = ["automatic", "dark", "light", "high contrast"][settings.theme as usize];
        let switches = SWITCHES.map(|(name, switch, _)| (name, on_or_off(*switch(&mut settings))));
        let fields: Vec<_> = [("Theme", theme.into())]
            .into_iter()
            .chain(switches)
            .chain([("Characters", characters(&settings).into())])
            .collect();
        let about = match (self.form.selected(), context.display.colours) {
            (0, Colours::None) => {
                "NO_COLOR is set, or this terminal has no colours. So no theme applies."
            }
            (0, Colours::Console | Colours::Sixteen) => {
                "This terminal has 16 colours, so dark is the same as high contrast."
            }
            (0, _) => "Automatic follows the terminal's background.",
            (CHARACTERS_FIELD, _) => "ASCII is for fonts without arrows, suits or lines.",
            (field, _) => SWITCHES[field - 1].2,
        };
        self.form.draw(canvas, context, &fields, about, canvas.theme.text);
    }
}
