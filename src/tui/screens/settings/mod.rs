//! The settings screen.

mod progress;

pub(in crate::tui) use progress::offer_to_import;

use crate::store::{Settings, ThemeName};
use crate::tui::canvas::Canvas;
use crate::tui::host::{Colours, Platform};
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::form::{Form, cycled, on_or_off};

const THEMES: [ThemeName; 4] =
    [ThemeName::Auto, ThemeName::Dark, ThemeName::Light, ThemeName::HighContrast];

type Switch = (&'static str, fn(&mut Settings) -> &mut bool, &'static str);

const SWITCHES: [Switch; 5] = [
    ("Timer", |settings| &mut settings.show_timer, "Hidden, it still keeps your times."),
    (
        "Error marks",
        |settings| &mut settings.mark_errors,
        "Mark arrows whose rule can no longer be met.",
    ),
    (
        "Narrow notes",
        |settings| &mut settings.narrow_notes,
        "Hide the notes that a cell's arrow or marks have come to rule out.",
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
];

const MOUSE: Switch =
    ("Mouse", |settings| &mut settings.mouse, "Off, the terminal can select and copy text.");

#[derive(Clone, Copy)]
enum Field {
    Theme,
    Switch(Switch),
    Characters,
}

/// A page has its own font, and no text to select. So it has two fields fewer.
fn fields(context: &Context) -> Vec<Field> {
    let mut fields = vec![Field::Theme];
    fields.extend(SWITCHES.map(Field::Switch));
    if context.platform == Platform::Terminal {
        fields.extend([Field::Switch(MOUSE), Field::Characters]);
    }
    fields
}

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

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Change,
    Export,
    Import,
    StartAfresh,
}

impl Screen for SettingsScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = Form::commands(Action::Change);
        commands.extend([
            Command::letter(Action::Export, 'e', "Export all your progress to a file")
                .footer("export"),
            Command::letter(Action::Import, 'i', "Import progress, and merge it with your own")
                .footer("import"),
            Command::letter(Action::StartAfresh, 'x', "Start afresh: delete all your progress")
                .footer("start afresh"),
        ]);
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Change => self.change(key, context),
            Action::Export => progress::ask_to_export(context),
            Action::Import => progress::ask_to_import(context),
            Action::StartAfresh => progress::ask_to_start_afresh(),
        }
    }
}

impl SettingsScreen {
    fn change(&mut self, key: Key, context: &mut Context) -> Go {
        let fields = fields(context);
        match self.form.press(key, fields.len()).map(|(index, by)| (fields[index], by)) {
            Some((Field::Theme, by)) => {
                let theme = cycled(&THEMES, context.settings.theme, by);
                context.change_settings(|settings| settings.theme = theme);
            }
            Some((Field::Characters, by)) => {
                let choice = cycled(&CHARACTERS, characters(&context.settings), by);
                context.change_settings(|settings| {
                    settings.ascii = choice == "ASCII";
                    settings.unicode = choice == "Unicode";
                });
            }
            Some((Field::Switch((_, switch, _)), _)) => {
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
        Heading::with_remark("Settings", "Saved as you change them", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let mut settings = context.settings.clone();
        let theme = ["automatic", "dark", "light", "high contrast"][settings.theme as usize];
        let line = |field: &Field| match *field {
            Field::Theme => ("Theme", theme.into()),
            Field::Switch((name, switch, _)) => (name, on_or_off(*switch(&mut settings))),
            Field::Characters => ("Characters", characters(&settings).into()),
        };
        let fields = fields(context);
        let lines: Vec<_> = fields.iter().map(line).collect();
        let about = match (fields[self.form.selected()], context.display.colours) {
            (Field::Theme, Colours::None) => {
                "NO_COLOR is set, or this terminal has no colours. So no theme applies."
            }
            (Field::Theme, Colours::Console | Colours::Sixteen) => {
                "This terminal has 16 colours, so dark is the same as high contrast."
            }
            (Field::Theme, _) => "Automatic is light or dark, as your system is.",
            (Field::Characters, _) => "ASCII is for fonts without arrows, suits or lines.",
            (Field::Switch((.., about)), _) => about,
        };
        self.form.draw(canvas, context, &lines, about, canvas.theme.text);
    }
}
