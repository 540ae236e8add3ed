//! The keys of the proof screen.

use super::{Prove, Task};
use crate::proof::table::Choice;
use crate::tui::keys::{Command, DOWN, Key, LEFT, RIGHT, SPACE, UP};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Next,
    Back,
    SwitchProtocol,
    Choose,
    Cut,
    Accept,
    Reject,
    InFull,
    Together,
    FinishPart,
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
    let task = prove.task();
    let is_playing = prove.presenter.pace.is_playing;
    let is_open = task != Task::Leave;
    let is_stepping = is_open && !is_playing && task != Task::ChooseProtocol;
    let is_choosing = task == Task::ChooseCell && !is_playing;
    let can_batch = prove.playback().proof().protocol().about().can_batch
        && prove.presenter.usual_choice != Choice::Together;
    let is_a_repeat = !prove.playback().novelty().is_new_part;

    let mut commands = Vec::new();
    if is_choosing {
        commands.push(Command::cursor(Action::Choose, "Choose the next cell"));
    } else if task == Task::ChooseProtocol {
        let keys = [Key::Tab, UP, DOWN];
        commands.push(
            Command::new(Action::SwitchProtocol, &keys, "Choose the protocol").footer("protocol"),
        );
        commands.push(Command::items(Action::SwitchProtocol));
    }
    // The footer names the first of them, and ← is taken while a cell is being chosen.
    let back_keys = if is_choosing {
        [Key::Char('b'), Key::PageUp, LEFT]
    } else {
        [LEFT, Key::Char('b'), Key::PageUp]
    };
    commands.extend([
        Command::new(
            Action::Next,
            &[SPACE, Key::Enter, RIGHT, Key::PageDown],
            "Go on, taking the sensible default",
        )
        .footer_if(is_open && !is_playing, "next"),
        Command::new(Action::Back, &back_keys, "Step back; the past cannot be changed")
            .footer_if(is_stepping || !is_open, "previous"),
        Command::digits(Action::Cut, "0-9", "Cut so many envelopes"),
        Command::items(Action::Cut),
        Command::letter(Action::Accept, 'y', "Call the cards on show good"),
        Command::letter(Action::Reject, 'n', "Call them bad"),
        Command::letter(Action::InFull, 'f', "Show that again, or the next cell, in full")
            .footer_if(is_stepping && is_a_repeat, "in full"),
        Command::letter(Action::Together, 't', "Do all the rest together, if the protocol can")
            .footer_if(is_stepping && can_batch, "together"),
        Command::letter(Action::FinishPart, 's', "Skip to the end of this part")
            .footer_if(is_stepping && !is_a_repeat, "skip"),
        Command::letter(Action::FinishCell, 'c', "Finish this cell")
            .footer_if(is_stepping && !can_batch, "cell"),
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
    ]);
    commands
}
