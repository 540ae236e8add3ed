//! Ordering a new puzzle.

use super::canvas::{Canvas, bold};
use super::keys::{Command, Key};
use super::play::Play;
use super::screen::{Context, Go, Heading, Screen, View};
use super::wait::Wait;
use super::widgets::form::{Form, cycled, on_or_off};
use crate::generate::{Recipe, generate_until};
use crate::puzzle::{Level, Size};
use crate::solve::Grade;

pub(super) struct NewPuzzle {
    form: Form,
    recipe: Recipe,
}

#[derive(Clone, Copy)]
pub(super) enum Action {
    Change,
    Make,
}

impl NewPuzzle {
    pub fn new(_context: &Context) -> Self {
        Self { form: Form::default(), recipe: Recipe::new(Size::clamped(5, 5), Grade::Easy) }
    }
}

/// Makes a puzzle on a worker, and plays it.
pub(super) fn make(recipe: Recipe, seed: u64, title: String, context: &Context) -> Go {
    if let Err(refusal) = recipe.check() {
        return Go::Tell(format!("Zeiger {refusal}."));
    }
    Go::open(Wait::new(
        context,
        format!("Making a {recipe} puzzle"),
        move |give_up| generate_until(recipe, seed, give_up),
        |made, _| match made {
            Ok(puzzle) => Go::replace(Play::new(Level::titled(puzzle, title))),
            Err(refusal) => Go::BackSaying(format!("Zeiger {refusal}.")),
        },
    ))
}

impl Screen for NewPuzzle {
    type Action = Action;

    fn commands(&self) -> Vec<Command<Action>> {
        let mut commands = vec![
            Command::new(Action::Make, &[Key::Enter], "Make the puzzle, and play it")
                .footer("play"),
        ];
        commands.extend(Form::commands(Action::Change));
        commands
    }

    fn act(&mut self, action: Action, key: Key, context: &mut Context) -> Go {
        let recipe = &mut self.recipe;
        if let Action::Make = action {
            let seed = context.dice.seed();
            return make(*recipe, seed, format!("Puzzle {seed}"), context);
        }
        let (sides, size) = (Recipe::SIDES.collect::<Vec<_>>(), recipe.size);
        match self.form.press(key, 4) {
            Some((0, by)) => {
                recipe.size = Size::clamped(cycled(&sides, size.rows(), by), size.columns())
            }
            Some((1, by)) => {
                recipe.size = Size::clamped(size.rows(), cycled(&sides, size.columns(), by))
            }
            Some((2, by)) => recipe.grade = cycled(&Grade::ALL, recipe.grade, by),
            Some(_) => recipe.diagonals = !recipe.diagonals,
            None => {}
        }
        Go::Stay
    }
}

impl View for NewPuzzle {
    fn heading(&self, _: &Context) -> Heading {
        Heading::new("New puzzle", "Each has exactly one solution", "")
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (theme, grand, recipe) = (canvas.theme, context.area.is_grand(), self.recipe);
        let mut area =
            if grand { context.area.centred(110, 26) } else { context.area.centred(52, 13) };
        let fields = [
            ("Rows", recipe.size.rows().to_string()),
            ("Columns", recipe.size.columns().to_string()),
            ("Grade", recipe.grade.to_string()),
            ("Diagonals", on_or_off(recipe.diagonals)),
        ];
        self.form.draw(canvas, area.take_top(if grand { 21 } else { 9 }), grand, &fields);
        let about = match recipe.grade {
            Grade::Easy => "Easy: counting along one arrow is enough.",
            Grade::Medium => "Medium: use notes, and compare arrows that lie in one line.",
            Grade::Hard => {
                "Hard: now and then, suppose a number and follow it a few steps to a contradiction."
            }
            Grade::Expert => "Expert: some suppositions take many steps.",
        };
        match recipe.check() {
            Ok(()) => canvas.paragraph(&mut area, about, theme.text),
            Err(_) => canvas.paragraph(
                &mut area,
                "So small a grid cannot have that grade.",
                bold(theme.bad),
            ),
        }
    }
}
