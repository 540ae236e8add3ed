//! The browser: a list of shelves, and on each a list of puzzles with a preview.

mod shelf;
mod suggestion;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;

use crate::puzzle::words::excerpt;
use crate::solve::Technique;
use crate::store::{BuiltIn, FileIndex};
use crate::tui::canvas::{Canvas, bold};
use crate::tui::geometry::{Area, TextSize, length};
use crate::tui::host::Platform;
use crate::tui::keys::{Command, Key, LEFT, PRINT, RIGHT};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::course::TechniquePage;
use crate::tui::screens::editor::Editor;
use crate::tui::screens::play::Play;
use crate::tui::screens::print::PrintScreen;
use crate::tui::widgets::board::{Board, Look};
use crate::tui::widgets::menu::Menu;
use crate::tui::widgets::text_column::TextColumn;
use shelf::{Item, Shelf, Source};
use suggestion::{Standing, Suggestion, suggest};

/// Items within this distance of the pointer are read. That is enough for the tallest window.
const IN_VIEW: usize = 100;

/// The room in the list for a name, and for the pointer and the status on either side of it.
const NAME_LETTERS: i32 = 20;
const STATUS_WIDTH: i32 = 16;

#[derive(Default)]
pub(in crate::tui) struct LevelBrowser {
    index: FileIndex,
    shelves: Menu,
    /// For each shelf, how far the player is.
    tallies: Vec<String>,
    suggestion: Option<Suggestion>,
    /// The selected shelf's contents.
    items: Vec<(Source, Option<Item>)>,
    pointer: Menu,
    is_inside: bool,
    is_up_to_date: bool,
    /// In a browser. In a terminal, the player types a path.
    can_pick_files: bool,
}

#[derive(Clone)]
pub(in crate::tui) enum Action {
    Choose,
    Leave,
    AskWhatToOpen,
    Open(String),
    PickFile,
    Print,
    Edit,
    AskToDelete,
    Delete,
    Course(Technique),
}

impl LevelBrowser {
    pub fn new(context: &Context) -> Self {
        Self { can_pick_files: context.platform == Platform::Browser, ..Self::default() }
    }

    fn shelf(&self) -> Shelf {
        Shelf::all()[self.shelves.selected]
    }

    fn selected(&self) -> Option<&Item> {
        self.items.get(self.pointer.selected)?.1.as_ref()
    }

    fn read_in_view(&mut self, context: &mut Context) {
        let first = self.pointer.selected.saturating_sub(IN_VIEW);
        for (source, item) in self.items.iter_mut().skip(first).take(2 * IN_VIEW) {
            item.get_or_insert_with(|| source.read(&self.index, context));
        }
    }

    /// Lists the selected shelf. In a pack, the pointer goes to the first level still unsolved.
    fn list_shelf(&mut self, context: &mut Context) {
        let sources = self.shelf().sources(&mut context.store, self.suggestion.as_ref());
        self.items = sources.into_iter().map(|source| (source, None)).collect();
        self.pointer = Menu::default();
        self.read_in_view(context);
        if let Shelf::Pack(_) = self.shelf() {
            let is_open = |(_, item): &(Source, Option<Item>)| {
                item.as_ref().is_some_and(|item| !item.is_over())
            };
            self.pointer.selected = self.items.iter().position(is_open).unwrap_or(0);
        }
    }

    /// Reads how far the player is on every shelf.
    fn read_progress(&mut self, context: &mut Context) {
        self.index = context.store.index();
        let with_standing = |level: BuiltIn| {
            let item = Source::BuiltIn(level.clone()).read(&self.index, context);
            (level, Standing { records: item.past.records(), is_over: item.is_over() })
        };
        let levels: Vec<_> = BuiltIn::all().map(with_standing).collect();
        self.suggestion = suggest(&levels);
        let tally = |shelf: Shelf| match shelf {
            Shelf::Next => String::new(),
            Shelf::Pack(pack) => {
                let in_pack = || levels.iter().filter(|(level, _)| pack.has(level.id));
                let solved = in_pack().filter(|(_, standing)| standing.records.has_any()).count();
                format!("{solved} of {}", in_pack().count())
            }
            _ => shelf.sources(&mut context.store, None).len().to_string(),
        };
        self.tallies = Shelf::all().into_iter().map(tally).collect();
    }

    fn play(&self, context: &mut Context) -> Go {
        match self.selected() {
            Some(Item { level: Ok(level), save, .. }) => {
                Go::open(Play::new(level.clone(), save.as_ref().map(|save| &*save.0), context))
            }
            Some(Item { level: Err(cause), .. }) => Go::Notify(cause.clone()),
            None if self.shelf() == Shelf::Next => Go::Stay,
            None => {
                Go::Notify(format!("There is nothing here yet. {}.", self.shelf().about(context)))
            }
        }
    }

    fn print(&self, context: &Context) -> Go {
        let level = |item: &Item| item.level.clone().ok();
        let all: Vec<_> = self.items.iter().filter_map(|(_, item)| level(item.as_ref()?)).collect();
        match self.selected().and_then(level) {
            Some(chosen) => Go::open(PrintScreen::of(chosen, context).among(all, !self.is_inside)),
            None => Go::Notify("There is no puzzle here to print.".into()),
        }
    }

    fn delete(&mut self, context: &mut Context) -> Go {
        let Some(Item { save: Some((path, _)), .. }) = self.selected() else { return Go::Stay };
        let outcome = context.store.delete(path);
        self.is_up_to_date = false;
        outcome.map_or_else(Go::Notify, |()| Go::Stay)
    }

    fn edit(&self, context: &Context) -> Go {
        let Some(Item { level: Ok(level), .. }) = self.selected() else { return Go::Stay };
        let file = if let Source::File(path) = &self.items[self.pointer.selected].0 {
            Some(path.clone())
        } else {
            None
        };
        Go::open(Editor::new(level.clone(), file, context))
    }
}

impl Screen for LevelBrowser {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands =
            Menu::commands(Action::Choose, if self.is_inside { "play" } else { "open" });
        if self.is_inside {
            commands
                .push(Command::letter(Action::Edit, 'e', "Open it in the editor").footer("edit"));
            if self.selected().is_some_and(|item| item.save.is_some()) {
                let keys = [Key::Erase, Key::Char('d')];
                let delete = Command::new(Action::AskToDelete, &keys, "Delete its saved game");
                commands.push(delete.footer_if(self.shelf() == Shelf::Saved, "delete"));
            }
            commands.push(
                Command::new(Action::Leave, &[Key::Escape, LEFT], "Back to the packs")
                    .footer("back"),
            );
        } else {
            commands.push(Command::new(Action::Choose, &[RIGHT], ""));
        }
        commands.push(
            Command::letter(Action::AskWhatToOpen, 'o', "Open a shared code or link")
                .footer(if self.can_pick_files { "open a code" } else { "open a code or file" })
                .button("open…"),
        );
        if self.can_pick_files {
            commands.push(
                Command::letter(Action::PickFile, 'f', "Pick a puzzle file").footer("pick a file"),
            );
        }
        let help =
            if self.is_inside { "Print these puzzles, or this one" } else { "Print these puzzles" };
        commands.push(Command::new(Action::Print, &[PRINT], help).footer("print"));
        commands.extend(self.selected().and_then(|item| item.technique).map(|technique| {
            Command::letter(Action::Course(technique), 'g', "Open its technique in the course")
                .footer("course")
        }));
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        match action {
            Action::Choose if self.is_inside => {
                let chosen = self.pointer.press(key, self.items.len());
                self.read_in_view(context);
                if chosen.is_some() {
                    return self.play(context);
                }
            }
            Action::Choose => {
                let chosen = self
                    .shelves
                    .press(if key == RIGHT { Key::Enter } else { key }, Shelf::all().len());
                self.list_shelf(context);
                match (chosen, self.items.len(), self.shelf()) {
                    (Some(_), 0, _) | (Some(_), 1, Shelf::Pack(_) | Shelf::Next) => {
                        return self.play(context);
                    }
                    _ => self.is_inside = chosen.is_some(),
                }
            }
            Action::Course(technique) => return Go::open(TechniquePage::new(technique, context)),
            Action::AskToDelete => {
                let name = self.selected().map_or("", |item| &item.name);
                let question = format!(
                    "Delete your game of {name}? Its moves are lost for good. Your solves and times stay."
                );
                return Self::ask(question, Action::Delete);
            }
            Action::Delete => return self.delete(context),
            Action::PickFile => return Go::PickFile,
            Action::Print => return self.print(context),
            Action::Leave => self.is_inside = false,
            Action::Edit => return self.edit(context),
            Action::AskWhatToOpen => {
                let question = match self.can_pick_files {
                    true => "Paste a puzzle's code or link, or type a level's id:",
                    false => "Paste a puzzle code, or type a file's path or a level's id:",
                };
                return Self::prompt(question, "", Action::Open);
            }
            Action::Open(name) => {
                return context
                    .store
                    .open_typed(&name, &*context.clock)
                    .map_or_else(Go::Notify, |level| Go::open(Play::new(level, None, context)));
            }
        }
        Go::Stay
    }
}

/// A narrow window has no room for a picture of the puzzle, but keeps the words about it.
fn list_and_preview(area: Area) -> [Area; 2] {
    if area.is_narrow() {
        let words = if area.height >= 20 { 6 } else { 4 };
        return area.layout(&Layout::vertical([Fill(1), Length(words)]).spacing(1));
    }
    let columns = Layout::horizontal([length(NAME_LETTERS + STATUS_WIDTH), Fill(1)]);
    let [left, mut right] = area.layout(&columns.spacing(2));
    right.take_top(1);
    [left.inset(0, 1), right]
}

impl View for LevelBrowser {
    fn heading(&self, context: &Context) -> Heading {
        let key = if context.area.is_narrow() {
            "★ alone ✓ helped"
        } else {
            "★ solved alone  ✓ with help"
        };
        Heading::new("Play", if self.is_inside { self.shelf().name() } else { "" }, key)
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let [list, area] = list_and_preview(context.area.inset(1, 0));
        if self.is_inside {
            let line = |item: &Item| (excerpt(&item.name, NAME_LETTERS as usize), item.status());
            let lines: Vec<_> = self
                .items
                .iter()
                .map(|(_, item)| item.as_ref().map(line).unwrap_or_default())
                .collect();
            self.pointer.draw(canvas, list, TextSize::Plain, &lines);
        } else {
            let lines = Shelf::all()
                .into_iter()
                .zip(&self.tallies)
                .map(|(shelf, tally)| (shelf.name().into(), tally.clone()));
            self.shelves.draw(canvas, list, TextSize::Plain, &lines.collect::<Vec<_>>());
        }

        let item = self.selected();
        let suggestion = self.suggestion.as_ref().filter(|_| self.shelf() == Shelf::Next);
        let described = item.filter(|_| self.is_inside || suggestion.is_some());
        let title = described.map_or(self.shelf().name(), |item| &item.name);
        let mut column = TextColumn::new(canvas, area, context);
        column.if_it_fits(title, bold(theme.accent));
        let details = described.map_or_else(|| self.shelf().about(context), Item::details);
        details.lines().for_each(|line| column.if_it_fits(line, theme.text));
        if let Some(suggestion) = suggestion {
            column.if_it_fits(&suggestion.reason, theme.muted);
        }
        let area = column.area;
        if let Some(item @ Item { level: Ok(level), save, .. }) =
            item.filter(|_| !context.area.is_narrow())
        {
            let begun = save
                .as_ref()
                .filter(|(_, save)| !save.is_finished)
                .map(|(_, save)| save.game.numbers());
            let looks = match begun {
                _ if item.is_hidden() => Look::of_blanks(&level.puzzle),
                Some(numbers) => Look::without_badges(&level.puzzle, &numbers),
                None => Look::of_clues(&level.puzzle),
            };
            Board::whole(level.puzzle.size(), area).draw(canvas, &level.puzzle, &looks);
        }
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if !std::mem::replace(&mut self.is_up_to_date, true) {
            self.read_progress(context);
            let pointer = self.pointer;
            self.list_shelf(context);
            // After a game, select the level played last. It may be later than the one that was
            // opened.
            let played = context.last_played.take();
            let is_played = |(_, item): &(Source, Option<Item>)| {
                let level = item.as_ref().and_then(|item| item.level.as_ref().ok());
                level.is_some_and(|level| Some(&level.puzzle) == played.as_ref())
            };
            self.is_inside &= !self.items.is_empty();
            if self.is_inside {
                let last = self.items.len().saturating_sub(1);
                self.pointer.selected =
                    self.items.iter().position(is_played).unwrap_or(pointer.selected.min(last));
                self.read_in_view(context);
            }
        }
        Go::Stay
    }

    fn leave(&mut self, _: &mut Context) {
        self.is_up_to_date = false;
    }
}
