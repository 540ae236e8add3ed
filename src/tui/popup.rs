//! Boxes in front of a screen: the help, a question, a notice.

use super::canvas::{Canvas, ROUND, bold, width, wrap};
use super::geometry::Area;
use super::keys::{Command, Key, SPACE};
use crate::puzzle::Direction;

pub(super) enum Popup {
    Help {
        commands: Vec<Command<()>>,
        scroll: usize,
    },
    /// `key` is pressed again if the answer is yes.
    Ask {
        question: String,
        key: Key,
    },
    Notice(String),
}

pub(super) enum Outcome {
    Stay,
    Close,
    /// Close, and let the screen behind have the key.
    Pass,
    Confirm(Key),
}

impl Popup {
    pub fn press(&mut self, pressed: Key) -> Outcome {
        match (self, pressed.folded(), pressed.direction()) {
            (Self::Ask { key, .. }, Key::Char('y') | Key::Enter, _) => Outcome::Confirm(*key),
            (Self::Ask { .. }, Key::Char('n') | Key::Escape, _) => Outcome::Close,
            (Self::Ask { .. }, ..) => Outcome::Stay,
            (Self::Help { scroll, commands }, _, Some(way @ (Direction::Up | Direction::Down))) => {
                *scroll = scroll.saturating_add_signed(way.step().0 as isize).min(commands.len());
                Outcome::Stay
            }
            (_, Key::Escape | Key::Enter | Key::Char('?') | SPACE, _) => Outcome::Close,
            _ => Outcome::Pass,
        }
    }

    pub fn draw(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        let is_question = matches!(self, Self::Ask { .. });
        canvas.button(canvas.area(), if is_question { Key::Tab } else { Key::Escape });
        match self {
            Self::Help { commands, scroll } => help(canvas, area, commands, *scroll),
            Self::Ask { question: text, .. } | Self::Notice(text) => {
                let text_width = (area.width - 8).min(66);
                let lines = wrap(text, text_width).len() as i32;
                let mut inside = frame(canvas, area, text_width, lines + 3);
                let answers = inside.take_bottom(1);
                inside.take_top(1);
                canvas.paragraph(&mut inside, text, theme.text);
                let yes_no = [
                    Command::letter((), 'y', "").footer("yes"),
                    Command::letter((), 'n', "").footer("no"),
                ];
                let close = [Command::new((), &[Key::Enter], "").footer("close")];
                super::widgets::chrome::key_row(
                    canvas,
                    answers,
                    if is_question { &yes_no } else { &close },
                );
            }
        }
    }
}

/// Draws a box around this much room in the middle of `area`, and gives the room.
fn frame(canvas: &mut Canvas, area: Area, width: i32, height: i32) -> Area {
    let outer = area.centred(width + 6, height + 2);
    canvas.fill(outer, canvas.theme.bar);
    canvas.outline(outer, ROUND, canvas.theme.accent);
    outer.inset(3, 1)
}

fn help(canvas: &mut Canvas, area: Area, commands: &[Command<()>], scroll: usize) {
    let theme = canvas.theme;
    let lines: Vec<(String, &str)> =
        commands.iter().filter(|c| !c.help.is_empty()).map(|c| (c.key_names(), c.help)).collect();
    let keys_width = lines.iter().map(|line| width(&line.0)).max().unwrap_or(0) + 2;
    let help_width = lines.iter().map(|line| width(line.1)).max().unwrap_or(0);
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
        for (row, (keys, help)) in (0..).zip(&lines[scroll.min(hidden)..]) {
            canvas.text(inside.corner().moved(0, row), keys, bold(theme.accent));
            canvas.text(inside.corner().moved(keys_width, row), help, theme.text);
        }
    });
}
