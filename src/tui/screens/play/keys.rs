//! The keys of the play screen.

use super::Play;
use super::writing::Writing;
use crate::game::Relation;
use crate::tui::keys::{Command, Key, LEFT, PRINT, RIGHT, SPACE};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::tui) enum Action {
    Move,
    ExtendSelection,
    Pick,
    SelectRay,
    EndSelection,
    Relate(Relation),
    Digit,
    /// A click on a number in the panel.
    Pad,
    /// A right click on a cell, or on a number in the panel.
    RightClick,
    Notes,
    JustOnce(Writing),
    NextEmpty,
    FillShortRays,
    StrikeRefuted,
    FillNotes,
    Spotlight,
    EndSpotlight,
    Erase,
    Undo,
    Redo,
    Restart,
    BeginTrial,
    KeepTrial,
    DropTrial,
    Hint,
    HintBack,
    HintMove,
    HintStep,
    OpenCourse,
    /// Steps through the key step of a solved puzzle.
    Replay,
    Dismiss,
    Check,
    AskForSolution,
    ShowSolution,
    Pause,
    Share,
    ShareResult,
    Print,
    Settings,
    Prove,
    GoOn,
    AskToSkip,
}

impl Action {
    pub(super) fn keeps_hint(self) -> bool {
        use Action::*;
        matches!(self, Hint | HintBack | HintMove | HintStep | OpenCourse | Move)
    }

    /// Whether it makes or uses the selection.
    pub(super) fn keeps_selection(self) -> bool {
        use Action::*;
        let selects = matches!(self, Move | NextEmpty | ExtendSelection | Pick | SelectRay);
        let writes = matches!(self, Digit | Pad | RightClick | Relate(_) | Erase);
        selects || writes || matches!(self, Notes | JustOnce(_) | Dismiss | Spotlight)
    }
}

pub(super) fn commands(play: &Play) -> Vec<Command<Action>> {
    if play.is_paused {
        return vec![
            Command::new(Action::Pause, &[SPACE, Key::Enter, Key::Char('b')], "Play on")
                .footer("play on"),
        ];
    }
    if play.replay().is_some() {
        let help = "Open this technique's page in the course";
        return vec![
            Command::new(Action::Replay, &[SPACE, Key::Enter, RIGHT, Key::Char('i')], "Go on")
                .footer("go on"),
            Command::new(Action::Replay, &[LEFT], "Go back a step").footer("step back"),
            Command::letter(Action::OpenCourse, 'g', help).footer("course"),
            Command::new(Action::Dismiss, &[Key::Escape], "Close the key step").footer("close"),
        ];
    }
    let mut commands = Vec::new();
    if play.coach.is_active() {
        let reader = play.coach.reader();
        let has_page = reader.is_some_and(|reader| reader.hint.technique.is_some());
        commands.extend([
            Command::new(Action::Hint, &[Key::Char('i'), SPACE], "Go on with the hint")
                .footer("go on"),
            Command::letter(Action::HintBack, 'b', "Go back a page").footer("previous"),
            Command::new(Action::HintMove, &[Key::Enter], "Skip to the hint's move")
                .footer("do it"),
            Command::new(Action::Dismiss, &[Key::Escape], "Close the hint").footer("close"),
        ]);
        // Pages need no further keys here: they have i and b.
        let with_chain = reader.filter(|reader| !reader.chain().is_empty());
        commands.splice(
            1..1,
            with_chain.into_iter().flat_map(|reader| reader.step_commands(Action::HintStep)),
        );
        commands.extend(has_page.then(|| {
            Command::letter(Action::OpenCourse, 'g', "Open this technique's page in the course")
                .footer("course")
        }));
    } else if play.just_once.is_some() {
        commands.push(
            Command::new(Action::Dismiss, &[Key::Escape], "Write no note after all")
                .footer("cancel"),
        );
    } else if play.refuted.is_some() {
        commands.push(
            Command::new(
                Action::StrikeRefuted,
                &[Key::Enter],
                "Strike out what the trial supposed",
            )
            .footer("strike out"),
        );
    } else if play.selection.is_active() {
        commands.push(
            Command::new(Action::EndSelection, &[Key::Escape], "End the selection").footer("end"),
        );
    } else if play.spotlight.is_some() {
        commands.extend([
            Command::letter(Action::Spotlight, 'z', "").footer("next number"),
            Command::new(Action::EndSpotlight, &[Key::Escape], "End the spotlight").footer("end"),
        ]);
    } else if play.is_solved || play.tutorial.is_some() {
        let word = if play.is_solved { "next" } else { "skip" };
        let is_begun = !play.is_solved && play.game().history().1 > 0;
        commands.push(
            Command::new(
                if is_begun { Action::AskToSkip } else { Action::GoOn },
                &[Key::Enter],
                "Go on to the next puzzle",
            )
            .footer(word)
            .button_if(play.is_solved, word),
        );
    }
    if play.key_step().is_some() && !play.coach.is_active() {
        let help = "Go through the key step";
        commands.push(Command::letter(Action::Replay, 'g', help).footer("key step"));
    }
    if play.first_solve().is_some() {
        let help = "Copy a line that tells of your solve";
        commands.push(Command::letter(Action::ShareResult, 'c', help).footer("share"));
    }
    commands.extend(on_the_board(play));
    commands
}

fn on_the_board(play: &Play) -> Vec<Command<Action>> {
    let reach = play.writable_numbers();
    let digits = match (reach.lowest().unwrap_or(0), reach.highest().unwrap_or(0)) {
        (low, high) if low == high => low.to_string(),
        (low, high) => format!("{low}-{high}"),
    };
    let is_free = !play.coach.is_active();
    let is_open = is_free && !play.is_solved;
    let is_selecting = is_open && play.selection.is_active();
    // While cells are selected, the footer needs its room for what can be done with them.
    let is_idle = is_open && !is_selecting;
    let is_trying = is_idle && play.game().position().open_trials() > 0;
    vec![
        Command::cursor(Action::Move, "Move the cursor"),
        Command::pan(Action::Move),
        Command::digits(Action::Digit, digits, "Write a number, or a note").footer_if(
            is_open,
            if play.writing() == Writing::Number { "number" } else { play.writing().name() },
        ),
        Command::items(Action::Pad),
        Command::letter(Action::Notes, 'n', "Switch between numbers and pencil notes")
            .footer_if(is_open, if play.is_noting { "numbers" } else { "notes" })
            // A longer word would move the other buttons.
            .button_if(is_open, "notes"),
        Command::letter(Action::Relate(Relation::Equal), '=', "Mark cells as equal")
            .footer_if(is_selecting, "equal"),
        Command::new(
            Action::Relate(Relation::Different),
            &[Key::Char('#'), Key::Char('!')],
            "Mark cells as all different",
        )
        .footer_if(is_selecting, "differ"),
        Command::letter(Action::JustOnce(Writing::Note), 'm', "Note the next number only"),
        Command::letter(
            Action::JustOnce(Writing::AtLeast),
            '>',
            "Note \"at least\" the next number",
        ),
        Command::letter(Action::JustOnce(Writing::AtMost), '<', "Note \"at most\" the next number"),
        Command::letter(
            Action::JustOnce(Writing::StrikeOut),
            '-',
            "Strike the next number out of the notes",
        ),
        Command::group(
            Action::RightClick,
            "right click",
            |key| matches!(key, Key::RightCell(_) | Key::RightItem(_)),
            "Note the next number only",
        ),
        Command::new(
            Action::Erase,
            &[Key::Erase, Key::Char('.')],
            "Erase a number, else notes, else marks",
        )
        .button_if(is_open, "erase"),
        Command::new(Action::NextEmpty, &[Key::Tab], "Go to the next empty cell"),
        Command::letter(
            Action::FillShortRays,
            'a',
            "Fill all cells that point at one cell or none",
        ),
        Command::letter(Action::Undo, 'u', "Undo").footer_if(is_idle, "undo"),
        Command::new(Action::Redo, &[Key::Char('r'), Key::Control('r')], "Redo"),
        Command::letter(Action::Hint, 'i', "Hint: where to look, then why, then the move")
            .footer_if(is_idle, "hint"),
        Command::letter(Action::Pick, 'v', "Select this cell, and then others one by one")
            .footer_if(is_open && !is_trying && play.tutorial.is_none(), "select"),
        Command::letter(Action::SelectRay, 'w', "Select the whole ray")
            .footer_if(is_selecting, "ray"),
        Command::group(
            Action::ExtendSelection,
            "Shift-arrows, drag",
            |key| matches!(key, Key::ShiftArrow(_) | Key::Grab(_) | Key::Drag(_)),
            "Select cells on the way",
        ),
        Command::letter(Action::BeginTrial, 't', "Begin a trial: suppose something")
            .footer_if(is_idle && !is_trying, "trial"),
        Command::letter(Action::KeepTrial, 'y', "Keep the trial").footer_if(is_trying, "keep"),
        Command::letter(Action::DropTrial, 'd', "Drop the trial").footer_if(is_trying, "drop"),
        Command::letter(Action::Prove, 'p', "Prove with cards that there is a solution")
            .footer_if(is_free && !is_selecting, "prove it")
            .button_if(is_free && !is_selecting && play.tutorial.is_none(), "prove it"),
        Command::letter(Action::FillNotes, 'f', "Fill in all notes"),
        Command::letter(Action::Spotlight, 'z', "Spotlight one number. Again for the next")
            .footer_if(is_idle && play.spotlight.is_none() && play.tutorial.is_none(), "spotlight"),
        Command::letter(Action::Check, 'c', "Check: is anything wrong so far?"),
        Command::letter(Action::AskForSolution, 's', "Show the solution"),
        Command::letter(Action::Restart, 'x', "Restart (undo brings it all back)")
            .footer_if(play.is_solved, "play again"),
        Command::letter(Action::Pause, 'b', "Take a break: stop the clock"),
        Command::letter(Action::Share, 'e', "Copy the puzzle, to share it"),
        Command::new(Action::Print, &[PRINT], "Print the puzzle"),
        Command::letter(Action::Settings, 'o', "Settings: theme, timer, notes, error marks"),
    ]
}
