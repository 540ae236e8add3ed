//! The form for printing. The PDF is a file in a terminal, and a download in a browser.

mod order;

use std::io::ErrorKind;
use std::path::PathBuf;

use crate::print::{MOST_GROUPS, Printed};
use crate::proof::Protocol;
use crate::puzzle::Level;
use crate::puzzle::words::count;
use crate::store::{IfExists, cause_of, shown};
use crate::tui::canvas::Canvas;
use crate::tui::host::Platform;
use crate::tui::job::Job;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::widgets::form::{Form, cycled, index_in_ring, on_or_off};
use crate::tui::widgets::spinner;
use order::{Kind, Order, PAPERS};

pub(in crate::tui) struct PrintScreen {
    form: Form,
    order: Order,
    job: Job<Result<Printed, String>>,
    /// The finished PDF, while the player chooses its name.
    printed: Option<Printed>,
}

#[derive(Clone)]
pub(in crate::tui) enum Action {
    Change,
    Make,
    SaveAs(String),
    Replace(PathBuf),
}

#[derive(Clone, Copy)]
enum Field {
    Kind,
    Paper,
    Answers,
    Puzzles,
    Protocol,
    Groups,
}

impl PrintScreen {
    pub fn of(level: Level, context: &Context) -> Self {
        Self {
            form: Form::default(),
            order: Order::of(level, context),
            job: Job::default(),
            printed: None,
        }
    }

    /// Also offers worksheets of a whole shelf.
    pub fn among(mut self, shelf: Vec<Level>, starts_with_all: bool) -> Self {
        (self.order.shelf, self.order.has_whole_shelf) = (shelf, starts_with_all);
        self
    }

    fn fields(&self) -> Vec<Field> {
        let mut fields = vec![Field::Kind, Field::Paper];
        match self.order.kind {
            Kind::Worksheet if self.order.shelf.len() > 1 => {
                fields.extend([Field::Answers, Field::Puzzles])
            }
            Kind::Worksheet => fields.push(Field::Answers),
            Kind::Groups => fields.push(Field::Groups),
            _ => fields.push(Field::Protocol),
        }
        fields
    }

    fn change(&mut self, key: Key) {
        let fields = self.fields();
        let Some((index, by)) = self.form.press(key, fields.len()) else { return };
        let order = &mut self.order;
        match fields[index] {
            Field::Kind => order.kind = cycled(&Kind::ALL, order.kind, by),
            Field::Paper => order.paper = cycled(&PAPERS, order.paper, by),
            Field::Answers => order.has_answers = !order.has_answers,
            Field::Puzzles => order.has_whole_shelf = !order.has_whole_shelf,
            Field::Groups => order.groups = 1 + index_in_ring(order.groups - 1, by, MOST_GROUPS),
            Field::Protocol => order.protocol = cycled(Protocol::ALL, order.protocol, by),
        }
    }

    fn line(&self, field: Field) -> (&'static str, String) {
        let order = &self.order;
        match field {
            Field::Kind => ("Print", order.kind.name().into()),
            Field::Paper => ("Paper", order.paper.name.into()),
            Field::Groups => ("Groups", order.groups.to_string()),
            Field::Answers => ("Answers", on_or_off(order.has_answers)),
            Field::Puzzles if order.has_whole_shelf => {
                ("Puzzles", format!("all {}", order.shelf.len()))
            }
            Field::Puzzles => ("Puzzles", "this one".into()),
            Field::Protocol => ("Protocol", order.protocol.about().id.into()),
        }
    }

    fn save(&mut self, path: PathBuf, if_exists: IfExists, context: &Context) -> Go {
        let Some(printed) = &self.printed else { return Go::Stay };
        let name = shown(&path);
        match context.store.storage.write(&path, &printed.file.bytes, if_exists) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                Self::ask(format!("{name} exists already. Replace it?"), Action::Replace(path))
            }
            Err(error) => Go::Notify(format!("{name} could not be written: {}.", cause_of(&error))),
            Ok(()) => {
                let verb =
                    if context.platform == Platform::Browser { "Downloaded" } else { "Wrote" };
                let mut lines =
                    vec![format!("{verb} {name}: {}.", count(printed.file.pages, "page"))];
                lines.extend(printed.advice.iter().cloned());
                lines.extend(printed.warning().map(|warning| format!("Warning: {warning}.")));
                Go::Notify(lines.join("\n"))
            }
        }
    }
}

impl Screen for PrintScreen {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let make = Command::new(Action::Make, &[Key::Enter], "Make the PDF")
            .footer("make the PDF")
            .button("make PDF");
        [make].into_iter().chain(Form::commands(Action::Change)).collect()
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Change => {
                self.job = Job::default();
                self.change(key);
            }
            Action::Make => self.job = self.order.start(context),
            Action::SaveAs(name) => {
                return self.save(
                    context.store.storage.typed_path(&name),
                    IfExists::Refuse,
                    context,
                );
            }
            Action::Replace(path) => return self.save(path, IfExists::Replace, context),
        }
        Go::Stay
    }
}

impl View for PrintScreen {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("Print", self.order.level.name(), "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let lines: Vec<_> = self.fields().into_iter().map(|field| self.line(field)).collect();
        let about = match self.job.is_running() {
            true => format!("{} Making the PDF", spinner(context)),
            false => self.order.kind.about().into(),
        };
        self.form.draw(canvas, context, &lines, &about, canvas.theme.text);
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        match self.job.take_result() {
            None => return Go::Stay,
            Some(Err(cause)) => return Go::Notify(format!("That cannot be printed: {cause}.")),
            Some(Ok(printed)) => self.printed = Some(printed),
        }
        let name = self.order.kind.file_name();
        match context.platform {
            Platform::Browser => self.save(name.into(), IfExists::Refuse, context),
            Platform::Terminal => Self::prompt("Save the PDF as:", name, Action::SaveAs),
        }
    }
}
