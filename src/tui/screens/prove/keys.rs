//! The keys of the proof screen.

use super::Prove;
use super::task::Task;
use crate::proof::Mode;
use crate::proof::table::Choice;
use crate::tui::keys::{Command, DOWN, Key, LEFT, ONWARD, RIGHT, UP};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Next,
    Back,
    SetUp,
    Choose,
    Cut,
    Accept,
    Reject,
    Point,
    InFull,
    Together,
    FinishPart,
    FinishCell,
    Autoplay,
    Pause,
    Faster,
    Slower,
    Verdict,
    Start,
    XRay,
    SpoilWithXRay,
    Explain,
    SeeAgain,
    PlayAgain,
    /// Asks first.
    Leave,
    Abandon,
}

pub(super) fn commands(prove: &Prove) -> Vec<Command<Action>> {
    let mut commands = for_the_task(prove);
    commands.extend(if prove.is_judging() { for_a_judge(prove) } else { when_guided(prove) });
    commands.push(Command::letter(Action::Explain, 'g', "Explain the words on this screen"));
    if prove.is_under_way() {
        commands
            .push(Command::new(Action::Leave, &[Key::Escape], "Leave the proof").footer("back"));
    }
    commands
}

/// These come first, so they win any key that a later command also has.
fn for_the_task(prove: &Prove) -> Vec<Command<Action>> {
    let accept = Command::letter(Action::Accept, 'y', "Accept the cards on show");
    let reject = Command::letter(Action::Reject, 'n', "Reject them, which ends the proof");
    let is_playing = prove.presenter.pace.is_playing;
    let mut commands = match prove.task() {
        Task::SetUp => {
            let is_a_seat = |key| matches!(key, Key::Char('1' | '2'));
            let has_seats = prove.offer.as_ref().is_some_and(|offer| offer.has_seats());
            vec![
                Command::new(Action::SetUp, &[Key::Tab], "Choose the protocol").footer("protocol"),
                Command::group(Action::SetUp, "1 2", is_a_seat, "Choose your seat")
                    .footer_if(has_seats, "guided or not"),
                Command::items(Action::SetUp),
            ]
        }
        Task::ChooseCell if !is_playing && prove.has_a_clicker => {
            let moves = |key: Key| {
                !matches!(key, UP | DOWN) && key.direction().is_some()
                    || matches!(key, Key::Cell(_))
            };
            vec![Command::group(Action::Choose, "← →, hjkl, click", moves, "Choose the next cell")]
        }
        Task::ChooseCell if !is_playing => {
            vec![Command::cursor(Action::Choose, "Choose the next cell")]
        }
        Task::Call => {
            let keys = if prove.is_judging() { &[Key::Tab, LEFT, RIGHT][..] } else { &[Key::Tab] };
            return vec![
                accept.footer_if(!is_playing, "accept"),
                reject.footer_if(!is_playing, "reject"),
                Command::new(Action::Point, keys, "Point at what is wrong")
                    .footer_if(prove.is_judging(), "point"),
                Command::items(Action::Point),
            ];
        }
        Task::Leave if prove.debrief().is_some() => {
            let see_again = Command::letter(Action::SeeAgain, 'r', "See that moment again");
            return vec![see_again.footer("see it again").button("see again")];
        }
        _ => Vec::new(),
    };
    let is_watching_her_hands = prove.playback().mode() == Mode::OneArrow;
    commands.extend([
        Command::digits(Action::Cut, "0-9", "Cut so many envelopes"),
        Command::items(Action::Cut),
        accept,
        reject.footer_if(is_watching_her_hands, "reject"),
    ]);
    commands
}

fn for_a_judge(prove: &Prove) -> Vec<Command<Action>> {
    let task = prove.task();
    let xray = Command::letter(Action::XRay, 'x', "X-ray, once the verdict is in");
    if task == Task::Leave {
        let again = Command::new(Action::PlayAgain, &ONWARD, "Play the next round");
        return vec![again.footer("next"), xray.footer("x-ray")];
    }
    let is_running = prove.presenter.is_running();
    vec![
        Command::new(Action::Next, &ONWARD, "Go on; this never makes a call")
            .footer_if(task != Task::Call, if is_running { "skip" } else { "next" }),
        Command::letter(Action::Pause, 'a', "Pause, or play on").footer_if(is_running, "pause"),
        Command::new(Action::Verdict, &[Key::End], "Leave the rest to the rule, with no score")
            .footer_if(task != Task::SetUp, "skip to the end")
            .button_if(task != Task::SetUp, "to the end"),
        xray,
    ]
}

fn when_guided(prove: &Prove) -> Vec<Command<Action>> {
    let task = prove.task();
    let is_playing = prove.presenter.pace.is_playing;
    let is_open = task != Task::Leave;
    let is_stepping = is_open && !is_playing && task != Task::SetUp;
    // The footer has no room for these beside a call's keys.
    let has_room = is_stepping && task != Task::Call;
    let can_batch = prove.playback().proof().protocol().about().can_batch
        && prove.presenter.usual_choice != Choice::Together;
    let is_a_repeat = !prove.playback().novelty().is_new_part;
    // The footer names the first of them, and ← is taken while a cell is being chosen.
    let back_keys = match task == Task::ChooseCell && !is_playing {
        true => [Key::Char('b'), Key::PageUp, LEFT, UP],
        false => [LEFT, Key::Char('b'), Key::PageUp, UP],
    };
    vec![
        Command::new(Action::Next, &ONWARD, "Go on, and leave any call to the rule")
            .footer_if(is_open && !is_playing, "next")
            // Someone who taps on and on would pass a call without seeing it.
            .button_if(is_open && !is_playing && task != Task::Call, "next"),
        Command::new(Action::Back, &back_keys, "Step back, and take a call back")
            .footer_if(is_stepping || !is_open, "previous"),
        Command::letter(Action::InFull, 'f', "Show that again, or the next cell, in full")
            .footer_if(is_stepping && is_a_repeat, "in full"),
        Command::letter(Action::Together, 't', "Do all the rest together, if the protocol can")
            .footer_if(has_room && can_batch, "together"),
        Command::letter(Action::FinishPart, 's', "Skip to the end of this part")
            .footer_if(has_room && !is_a_repeat, "skip"),
        Command::letter(Action::FinishCell, 'c', "Finish this cell")
            .footer_if(has_room && !can_batch, "cell"),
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
    ]
}
