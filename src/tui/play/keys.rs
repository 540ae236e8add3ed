//! The keys of the play screen.

use super::Play;
use crate::tui::keys::{Command, Key, SPACE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Move,
    Digit,
    /// A click on a number in the panel.
    Pad,
    Notes,
    Erase,
    Undo,
    Redo,
    Restart,
    Hint,
    HintBack,
    HintMove,
    Dismiss,
    Prove,
}

pub(super) fn commands(play: &Play) -> Vec<Command<Action>> {
    let reach = play.game.puzzle().reach(play.cursor);
    let digits = match (reach.lowest().unwrap_or(0), reach.highest().unwrap_or(0)) {
        (low, high) if low == high => low.to_string(),
        (low, high) => format!("{low}-{high}"),
    };
    let is_hinting = play.coach.is_active();
    let is_open = play.solved_at.is_none() && !is_hinting;
    let during_a_hint = [
        Command::new(Action::Hint, &[Key::Char('i'), SPACE], "Go on with the hint").footer("go on"),
        Command::letter(Action::HintBack, 'b', "Go back a page").footer("back"),
        Command::new(Action::HintMove, &[Key::Enter], "Skip to the hint's move")
            .footer("make the move"),
        Command::new(Action::Dismiss, &[Key::Escape], "Close the hint").footer("close"),
    ];
    let always = [
        Command::cursor(Action::Move, "Move the cursor"),
        Command::digits(Action::Digit, digits, "Write a number, or a note")
            .footer_if(is_open, if play.is_noting { "note" } else { "number" }),
        Command::items(Action::Pad),
        Command::letter(Action::Notes, 'n', "Switch between numbers and pencil notes")
            .footer_if(is_open, if play.is_noting { "numbers" } else { "notes" }),
        Command::new(Action::Erase, &[Key::Erase, Key::Char('.')], "Erase the cell")
            .footer_if(is_open, "erase"),
        Command::letter(Action::Undo, 'u', "Undo").footer_if(!is_hinting, "undo"),
        Command::new(Action::Redo, &[Key::Char('r'), Key::Control('r')], "Redo"),
        Command::letter(Action::Restart, 'x', "Restart (undo brings it all back)"),
        Command::letter(Action::Hint, 'i', "Hint: where to look, then why, then the move")
            .footer_if(is_open, "hint"),
        Command::letter(Action::Prove, 'p', "Prove it: with your numbers if the grid is full")
            .footer_if(!is_hinting, "prove it"),
    ];
    during_a_hint.into_iter().filter(|_| is_hinting).chain(always).collect()
}
