//! Boxes in front of a screen: the help, a question, a notice.

use super::canvas::{Canvas, ROUND, bold, width, wrap};
use super::geometry::Area;
use super::keys::{Command, Key, SPACE};
use super::screen::{AnyScreen, Clipping, Context, Go, OnReply};
use super::widgets::chrome::key_row;
use crate::puzzle::Direction;

pub(super) enum Popup {
    Help { commands: Vec<Command<()>>, scroll: usize },
    Ask { question: String, on_yes: OnReply },
    Prompt { question: String, text: String, on_reply: OnReply },
    Notice(String),
    Copied(Clipping),
}

pub(super) enum Outcome {
    Stay,
    Close,
    /// Close, and let the screen behind have the key.
    Pass,
    /// The player has said yes, or finished typing.
    Reply,
    Quit,
}

impl Popup {
    pub fn press(&mut self, pressed: Key) -> Outcome {
        match (self, pressed.folded(), pressed.direction()) {
            (Self::Prompt { text, .. }, ..) => match pressed {
                Key::Enter if !text.trim().is_empty() => Outcome::Reply,
                Key::Escape => Outcome::Close,
                _ => {
                    edit(text, pressed);
                    Outcome::Stay
                }
            },
            (_, Key::Char('q'), _) => Outcome::Quit,
            (Self::Ask { .. }, Key::Char('y') | Key::Enter, _) => Outcome::Reply,
            (Self::Ask { .. }, Key::Char('n') | Key::Escape, _) => Outcome::Close,
            (Self::Ask { .. }, ..) => Outcome::Stay,
            (Self::Help { scroll, commands }, _, Some(way @ (Direction::Up | Direction::Down))) => {
                *scroll = scroll.saturating_add_signed(way.step().0 as isize).min(commands.len());
                Outcome::Stay
            }
            (Self::Copied(_), ..) | (_, Key::Escape | Key::Enter | Key::Char('?') | SPACE, _) => {
                Outcome::Close
            }
            _ => Outcome::Pass,
        }
    }

    /// A prompt takes it as text, on one line. A question waits for its answer. Others leave it.
    pub fn take_pasted(&mut self, pasted: &str) -> bool {
        if let Self::Prompt { text, .. } = self {
            let line = pasted.trim_matches(['\r', '\n']).replace(['\r', '\n', '\t'], " ");
            line.chars().for_each(|symbol| edit(text, Key::Char(symbol)));
        }
        matches!(self, Self::Prompt { .. } | Self::Ask { .. })
    }

    /// Hands the player's reply to the screen that asked for it.
    pub fn reply_to(self, screen: &mut dyn AnyScreen, context: &mut Context) -> Go {
        match self {
            Self::Ask { on_yes, .. } => on_yes(screen, String::new(), context),
            Self::Prompt { text, on_reply, .. } => on_reply(screen, text, context),
            _ => Go::Stay,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        let is_question = matches!(self, Self::Ask { .. } | Self::Prompt { .. });
        canvas.button(canvas.area(), if is_question { Key::Tab } else { Key::Escape });
        let answer = |key, word| Command::new((), &[key], "").footer(word);
        let (text, typed, answers) = match self {
            Self::Help { commands, scroll } => return help(canvas, area, commands, *scroll),
            Self::Copied(clipping) => return show_clipping(canvas, area, clipping),
            Self::Ask { question, .. } => (
                &**question,
                None,
                vec![answer(Key::Char('y'), "yes"), answer(Key::Char('n'), "no")],
            ),
            Self::Prompt { question, text, .. } => (
                &**question,
                Some(text),
                vec![answer(Key::Enter, "done"), answer(Key::Escape, "cancel")],
            ),
            Self::Notice(text) => (&**text, None, vec![answer(Key::Enter, "close")]),
        };
        let text_width = (area.width - 8).min(70);
        let lines = wrap(text, text_width).len() as i32 + 2 * i32::from(typed.is_some());
        let mut inside = frame(canvas, area, text_width, lines + 3);
        key_row(canvas, inside.take_bottom(1), &answers);
        inside.take_top(1);
        canvas.paragraph(&mut inside, text, theme.text);
        if let Some(typed) = typed {
            let field = inside.row(1);
            canvas.fill(field, theme.background);
            canvas.within(field, |canvas| {
                let start = field.corner().moved((field.width - 1 - width(typed)).min(0), 0);
                let end = canvas.text(start, typed, bold(theme.text));
                canvas.put(end, '_', bold(theme.accent));
            });
        }
    }
}

fn edit(text: &mut String, key: Key) {
    const LONGEST: usize = 16_000;
    match key {
        Key::Char(symbol) if text.len() < LONGEST && !symbol.is_control() => text.push(symbol),
        Key::Erase => _ = text.pop(),
        Key::Control('u') => text.clear(),
        _ => {}
    }
}

/// From edge to edge and without a box, so that selecting it picks up nothing else.
fn show_clipping(canvas: &mut Canvas, area: Area, Clipping { text, advice }: &Clipping) {
    let theme = canvas.theme;
    let mut lines = wrap(text, area.width);
    if !text.contains(' ') {
        // A code fills its lines, and is not broken at its hyphens.
        let chunks = text.as_bytes().chunks(area.width as usize);
        lines = chunks.map(|line| String::from_utf8_lossy(line).into()).collect();
    }
    if lines.len() as i32 + 7 > area.height {
        let notice = "Copied, if your terminal allows that. It is too long to show here, but \
            `zeiger share PUZZLE` prints a puzzle's code.";
        return Popup::Notice(notice.into()).draw(canvas, area);
    }
    let mut band = area.centred(area.width, lines.len() as i32 + 7);
    canvas.fill(band, theme.bar);
    band.take_top(1);
    let heading = "Copied. If your terminal does not allow that, select it here:";
    canvas.paragraph(&mut band, heading, theme.text);
    band.take_top(1);
    for line in lines {
        canvas.text(band.take_top(1).corner(), &line, bold(theme.accent));
    }
    band.take_top(1);
    canvas.paragraph(&mut band, &format!("{advice} Any key closes."), theme.muted);
}

/// Draws a box around this much room in the middle of `area`, and gives the room.
fn frame(canvas: &mut Canvas, area: Area, width: i32, height: i32) -> Area {
    let outer = area.centred(width + 6, height + 2);
    canvas.fill(outer, canvas.theme.bar);
    canvas.outline(outer, ROUND, canvas.theme.accent);
    outer.inset(3, 1)
}

/// A click on a line presses its key.
fn help(canvas: &mut Canvas, area: Area, commands: &[Command<()>], scroll: usize) {
    let theme = canvas.theme;
    let commands: Vec<_> = commands.iter().filter(|command| !command.help.is_empty()).collect();
    let keys_width =
        commands.iter().map(|command| width(&command.key_names())).max().unwrap_or(0) + 2;
    let longest = commands.iter().map(|command| width(command.help)).max().unwrap_or(0);
    let help_width = longest.min(area.width - 6 - keys_width);
    let lines_of = |command: &&Command<()>| {
        let names = [command.key_names()].into_iter().chain(std::iter::repeat(String::new()));
        let key = command.main_key();
        names.zip(wrap(command.help, help_width)).map(move |(names, help)| (key, names, help))
    };
    let lines: Vec<_> = commands.iter().flat_map(lines_of).collect();
    let inside = frame(canvas, area, keys_width + help_width, lines.len() as i32);
    canvas.text(inside.corner().moved(-1, -1), " Keys ", bold(theme.accent));

    let hidden = lines.len().saturating_sub(inside.height as usize);
    let closing = if hidden > 0 { " ↑ ↓ scroll · Esc close " } else { " Esc close " };
    canvas.text(
        inside.corner().moved(inside.width - width(closing), inside.height),
        closing,
        theme.muted,
    );
    canvas.within(inside, |canvas| {
        for (row, (key, names, help)) in (0..).zip(&lines[scroll.min(hidden)..]) {
            canvas.text(inside.corner().moved(0, row), names, bold(theme.accent));
            canvas.text(inside.corner().moved(keys_width, row), help, theme.text);
            key.iter().for_each(|&key| canvas.button(inside.row(row), key));
        }
    });
}
