//! Why Zeiger is NP-complete: a formula beside its grid, built part by part.

mod view;

use std::collections::BTreeSet;

use crate::puzzle::{Cell, Level, Puzzle};
use crate::reduce::{CellPurpose, Formula};
use crate::solve::{Solutions, solve_until};
use crate::tui::job::Job;
use crate::tui::keys::{BACKWARD, Command, Key, LEFT, ONWARD, RIGHT, SPACE};
use crate::tui::screen::{Context, Go, Screen};
use crate::tui::screens::menu::MenuScreen;
use crate::tui::screens::play::Play;
use crate::tui::screens::prove::{ProofPlan, Spoils};

const FIGURE_2: &str = "1 2 3; 2 3 5; 1 4 5; 2 4 5";
const FANO_PLANE: &str = "1 2 3; 1 4 5; 1 6 7; 2 4 6; 2 5 7; 3 4 7; 3 5 6";

/// The steps of the build: the newest part that is shown, a headline, and what that part is for.
const STEPS: [(Option<CellPurpose>, &str, &str); 11] = [
    (
        None,
        "Switches, in threes",
        "Each x is a switch, called a variable. You set it to true or false. Each line of three is called a clause.",
    ),
    (
        None,
        "No three alike",
        "A clause is met if it has a true and a false. Press a switch's number, or click it, to flip it. Can you meet every clause at once?",
    ),
    (
        None,
        "Easy to check, hard to find",
        "Checking a setting is quick. But 100 switches have over 10^30 settings, and no quick way to find a good one is known.",
    ),
    (
        None,
        "That is NP-complete",
        "It means that every problem whose answers are quick to check can be rewritten as this one. A quick method for it would solve them all.",
    ),
    (
        Some(CellPurpose::Occurrence),
        "Now rewrite it as Zeiger",
        "A row for each clause, a column for each variable. Where a variable is in a clause, put an empty arrow that points down.",
    ),
    (
        Some(CellPurpose::Padding),
        "Pad with 4s",
        "Every other cell there, and one more row, gets a 4. So each down arrow is sure to see a 4.",
    ),
    (
        Some(CellPurpose::Anchor),
        "Tie each column together",
        "The 2 pointing up sees the 4s, so it allows just one other number. All the empty arrows above it must be equal.",
    ),
    (
        Some(CellPurpose::Anchor),
        "All 2s, or all 3s",
        "The lowest of them sees a 4, the 2 and the bottom cell: two different numbers, or three. So all are 2 (true), or all 3 (false).",
    ),
    (
        Some(CellPurpose::Test),
        "Test each clause",
        "The 3 pointing left always sees a 4, so it needs a 2 and a 3 as well: a true and a false. That is the clause.",
    ),
    (
        Some(CellPurpose::Scaffold),
        "Prop up the 4s",
        "The 4s must obey their arrows too. The last columns show each of them the numbers 1 to 4, whatever else it sees.",
    ),
    (
        Some(CellPurpose::Scaffold),
        "So Zeiger is NP-complete too",
        "This grid has a solution exactly if the switches can be set. A quick way to solve Zeiger would solve all those problems.",
    ),
];

pub(in crate::tui) fn formulas() -> MenuScreen {
    let entries = [
        ("The paper's formula", "Figure 2: it has 12 solutions"),
        ("The Fano plane", "It has none. Let Agnes try to prove it"),
        ("Your own", "Type a formula"),
    ];
    MenuScreen::new(("Why it is hard", "Zeiger is NP-complete"), entries, |index, _| match index {
        0 => open_formula(FIGURE_2.into()),
        1 => open_formula(FANO_PLANE.into()),
        _ => {
            let question = "Type clauses of three variables each, with semicolons between:";
            Go::prompt(question, "1 2 3; 2 3 4", |typed, _| open_formula(typed))
        }
    })
}

/// Asks again until the text can be read.
fn open_formula(text: String) -> Go {
    match text.parse() {
        Ok(formula) => Go::open(Reduction::new(formula)),
        Err(error) => {
            let question = format!("That cannot be read: {}", error.cause_and_fix());
            Go::prompt(question, &text, |typed, _| open_formula(typed))
        }
    }
}

pub(in crate::tui) struct Reduction {
    formula: Formula,
    puzzle: Puzzle,
    /// Past the last of `STEPS`, the player flips variables.
    step: usize,
    column: usize,
    /// The cell to which the player has swiped, in a grid that is larger than its room.
    panned_to: Option<Cell>,
    false_ones: BTreeSet<u32>,
    solving: Job<Solutions>,
    remark: Option<String>,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Step(isize),
    Choose(isize),
    Pan,
    Flip,
    Solve,
    Play,
    Prove,
}

impl Reduction {
    pub fn new(formula: Formula) -> Self {
        let puzzle = formula.grid();
        let remark = formula.note_on_unused();
        Self {
            formula,
            puzzle,
            step: 0,
            column: 0,
            panned_to: None,
            false_ones: BTreeSet::new(),
            solving: Job::default(),
            remark,
        }
    }

    fn is_built(&self) -> bool {
        self.step == STEPS.len()
    }

    /// The first steps are about the formula alone.
    fn has_a_grid(&self) -> bool {
        STEPS.get(self.step).is_none_or(|step| step.0.is_some())
    }

    /// The steps that show each switch's setting. While the grid is being built, none do.
    fn can_flip(&self) -> bool {
        self.is_built() || self.step > 0 && !self.has_a_grid()
    }

    fn is_true(&self, variable: u32) -> bool {
        !self.false_ones.contains(&variable)
    }

    fn is_met(&self, clause: [u32; 3]) -> bool {
        clause.iter().any(|&variable| self.is_true(variable) != self.is_true(clause[0]))
    }

    /// The cell to keep in view, if the grid is larger than its room.
    fn focus(&self) -> Cell {
        let newest = STEPS.get(self.step).and_then(|step| step.0);
        let is_new = |&cell: &Cell| Some(self.formula.part(cell)) == newest;
        self.panned_to.or_else(|| self.puzzle.cells().find(is_new)).unwrap_or_else(|| {
            // A clause of the chosen variable, and if possible a broken one.
            let variable = self.formula.variables()[self.column];
            let clauses = self.formula.clauses().iter().enumerate();
            let its_own = clauses.filter(|(_, clause)| clause.contains(&variable));
            let shown = its_own.min_by_key(|&(_, &clause)| self.is_met(clause));
            Cell::new(shown.map_or(0, |(row, _)| row), self.column)
        })
    }

    fn flip(&mut self, key: Key) {
        let variables = self.formula.variables();
        let column = match (key, key.digit()) {
            (Key::Cell(cell), _) => Some(cell.column()).filter(|&column| column < variables.len()),
            (_, Some(digit)) => variables.iter().position(|&variable| variable == u32::from(digit)),
            _ => Some(self.column),
        };
        let Some(column) = column else { return };
        self.column = column;
        if !self.false_ones.remove(&variables[column]) {
            self.false_ones.insert(variables[column]);
        }
    }

    fn level(&self) -> Level {
        Level::titled(self.puzzle.clone(), "A formula's grid")
    }
}

impl Screen for Reduction {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let names_a_variable = |key: Key| key.digit().is_some() || matches!(key, Key::Cell(_));
        let mut commands = match self.is_built() {
            false => vec![
                Command::new(Action::Step(1), &ONWARD, "Add the next part").footer("next"),
                Command::new(Action::Step(-1), &BACKWARD, "Take the last part away")
                    .footer("previous"),
                Command::new(Action::Step(STEPS.len() as isize), &[Key::End], "Build it all")
                    .footer("all"),
            ],
            true => vec![
                Command::new(Action::Choose(1), &[RIGHT, Key::Char('l')], "The next variable")
                    .footer("choose"),
                Command::new(Action::Choose(-1), &[LEFT, Key::Char('h')], "The variable before"),
                Command::new(Action::Flip, &[SPACE], "Flip it").footer("flip"),
                Command::letter(
                    Action::Solve,
                    's',
                    "Solve the grid, and read the assignment from it",
                )
                .footer("solve"),
                Command::new(Action::Play, &[Key::Enter], "Play the grid").footer("play"),
                Command::new(Action::Step(-1), &[Key::Char('b'), Key::PageUp], "Back to the build"),
            ],
        };
        if self.can_flip() {
            let flip =
                Command::group(Action::Flip, "1-9, click", names_a_variable, "Flip that variable");
            commands.push(flip.footer_if(!self.is_built(), "flip"));
        }
        commands.push(Command::pan(Action::Pan));
        commands.push(
            Command::letter(Action::Prove, 'p', "Let Agnes prove that it can be solved")
                .footer("prove it"),
        );
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        if !matches!(action, Action::Pan) {
            self.remark = None;
            self.panned_to = None;
            self.solving = Job::default();
        }
        match action {
            Action::Pan => {
                self.panned_to = key.pan().map(|way| way.next_to(self.focus(), self.puzzle.size()))
            }
            Action::Step(by) => self.step = self.step.saturating_add_signed(by).min(STEPS.len()),
            Action::Choose(by) => {
                self.column =
                    self.column.saturating_add_signed(by).min(self.formula.variables().len() - 1)
            }
            Action::Flip => self.flip(key),
            Action::Solve => {
                let puzzle = self.puzzle.clone();
                self.solving = context.jobs.start(move |give_up| solve_until(&puzzle, 1, give_up));
            }
            Action::Play => return Go::open(Play::new(self.level(), None, context)),
            Action::Prove => {
                return ProofPlan { spoils: Spoils::Nothing, ..ProofPlan::new(self.level()) }
                    .open(context);
            }
        }
        Go::Stay
    }
}
