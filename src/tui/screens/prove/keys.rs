//! The keys of the proof screen.

use super::{Prove, Task};
use crate::tui::keys::{Command, Key, LEFT, RIGHT, SPACE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Next,
    Back,
    Choose,
    Cut,
    Accept,
    Reject,
    FinishSubprotocol,
    FinishCell,
    Autoplay,
    Faster,
    Slower,
    Verdict,
    Start,
    XRay,
    SpoilWithXRay,
}

pub(super) fn commands(prove: &Prove) -> Vec<Command<Action>> {
    let (task, is_playing) = (prove.task(), prove.pace.is_playing);
    let (is_open, is_choosing) = (task != Task::Leave, task == Task::ChooseCell && !is_playing);
    let is_stepping = is_open && !is_playing;
    let back_keys = if is_choosing {
        [Key::Char('b'), Key::PageUp, LEFT]
    } else {
        [LEFT, Key::Char('b'), Key::PageUp]
    };
    let choose = is_choosing.then(|| Command::cursor(Action::Choose, "Choose the next cell"));
    let others = [
        Command::new(
            Action::Next,
            &[SPACE, Key::Enter, RIGHT, Key::PageDown],
            "Go on, taking the sensible default",
        )
        .footer_if(is_stepping, "next"),
        Command::new(Action::Back, &back_keys, "Step back; the past cannot be changed")
            .footer_if(!is_playing, "back"),
        Command::digits(Action::Cut, "0-9", "Cut so many envelopes"),
        Command::items(Action::Cut),
        Command::letter(Action::Accept, 'y', "Call the cards on show good"),
        Command::letter(Action::Reject, 'n', "Call them bad"),
        Command::letter(Action::FinishSubprotocol, 's', "Skip to the end of this subprotocol")
            .footer_if(is_stepping, "skip"),
        Command::letter(Action::FinishCell, 'c', "Finish this cell").footer_if(is_stepping, "cell"),
        Command::letter(Action::Autoplay, 'a', "Autoplay, or pause")
            .footer_if(is_open, if is_playing { "pause" } else { "auto" }),
        Command::new(Action::Faster, &[Key::Char('+'), Key::Char('=')], "Faster")
            .footer_if(is_playing, "faster"),
        Command::letter(Action::Slower, '-', "Slower").footer_if(is_playing, "slower"),
        Command::new(Action::Verdict, &[Key::End, Key::Char('v')], "Run to the verdict")
            .footer_if(is_open, "verdict"),
        Command::new(Action::Start, &[Key::Home], "Replay from the start")
            .footer_if(!is_open, "replay"),
        Command::letter(Action::XRay, 'x', "X-ray: see through the face-down cards")
            .footer("x-ray"),
    ];
    choose.into_iter().chain(others).collect()
}
