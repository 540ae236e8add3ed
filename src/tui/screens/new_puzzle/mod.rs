//! The form for making a new puzzle.

use crate::generate::{Recipe, generate_until};
use crate::puzzle::{Level, Size};
use crate::solve::Grade;
use crate::store::Settings;
use crate::tui::canvas::Canvas;
use crate::tui::keys::{Command, Key};
use crate::tui::screen::{Context, Go, Heading, Screen, View};
use crate::tui::screens::play::Play;
use crate::tui::screens::wait::Wait;
use crate::tui::widgets::form::{Form, cycled, on_or_off};

pub(in crate::tui) struct NewPuzzle {
    form: Form,
    recipe: Recipe,
}

#[derive(Clone, Copy)]
pub(in crate::tui) enum Action {
    Change,
    Make,
}

impl NewPuzzle {
    pub fn new(context: &Context) -> Self {
        let Settings { rows, columns, grade, diagonals, symmetric, min_ray, .. } = context.settings;
        let side = |length: usize| length.clamp(*Recipe::SIDES.start(), *Recipe::SIDES.end());
        let recipe = Recipe::new(Size::clamped(side(rows), side(columns)), grade)
            .with_diagonals(diagonals)
            .with_symmetric(symmetric)
            .with_min_ray(min_ray);
        Self { form: Form::default(), recipe }
    }
}

/// Makes a puzzle in a job, and plays it.
fn make(recipe: Recipe, context: &mut Context) -> Go {
    if let Err(refusal) = recipe.check() {
        return Go::Notify(format!("Zeiger {refusal}."));
    }
    let Recipe { size, grade, diagonals, symmetric, min_ray } = recipe;
    context.change_settings(|settings| {
        *settings = Settings {
            rows: size.rows(),
            columns: size.columns(),
            grade,
            diagonals,
            symmetric,
            min_ray,
            ..settings.clone()
        };
    });
    let seed = context.dice.seed();
    Go::open(Wait::new(
        context,
        format!("Making a {recipe} puzzle"),
        move |give_up| generate_until(recipe, seed, give_up),
        move |made, context| match made {
            Ok(puzzle) => Go::replace(Play::new(
                Level::titled(puzzle, format!("New {grade} puzzle")),
                None,
                context,
            )),
            Err(refusal) => Go::BackWithNotice(format!("Zeiger {refusal}.")),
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
            return make(*recipe, context);
        }
        let sides = Recipe::SIDES.collect::<Vec<_>>();
        let size = recipe.size;
        match self.form.press(key, 6) {
            Some((0, by)) => {
                recipe.size = Size::clamped(cycled(&sides, size.rows(), by), size.columns())
            }
            Some((1, by)) => {
                recipe.size = Size::clamped(size.rows(), cycled(&sides, size.columns(), by))
            }
            Some((2, by)) => recipe.grade = cycled(&Grade::ALL, recipe.grade, by),
            Some((3, _)) => recipe.diagonals = !recipe.diagonals,
            Some((4, _)) => recipe.symmetric = !recipe.symmetric,
            Some((_, by)) => {
                let lengths: Vec<usize> = (1..=recipe.longest_min_ray()).collect();
                recipe.min_ray = cycled(&lengths, recipe.min_ray, by);
            }
            None => {}
        }
        Go::Stay
    }
}

impl View for NewPuzzle {
    fn heading(&self, _: &Context) -> Heading {
        Heading::with_remark("New puzzle", "Each has exactly one solution", "")
    }

    fn fits_the_smallest_window(&self) -> bool {
        true
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let recipe = self.recipe;
        let fields = [
            ("Rows", recipe.size.rows().to_string()),
            ("Columns", recipe.size.columns().to_string()),
            ("Grade", recipe.grade.to_string()),
            ("Diagonals", on_or_off(recipe.diagonals)),
            ("Symmetric", on_or_off(recipe.symmetric)),
            ("Shortest ray", recipe.min_ray.to_string()),
        ];
        let about = match recipe.grade {
            _ if self.form.selected() == 4 => "The clues lie in the same places after a half turn.",
            _ if self.form.selected() == 5 => {
                "Every arrow points at so many cells or more. From 2 up, no cell comes for free."
            }
            Grade::Easy => "Easy: counting along one arrow is enough.",
            Grade::Medium => "Medium: use notes, and compare arrows that lie in one line.",
            Grade::Hard => {
                "Hard: find two arrows that cannot agree, or suppose a number for a few steps."
            }
            Grade::Expert => "Expert: some suppositions take many steps.",
        };
        match recipe.check() {
            Ok(()) => self.form.draw(canvas, context, &fields, about, theme.text),
            Err(refusal) => {
                self.form.draw(canvas, context, &fields, &format!("Zeiger {refusal}."), theme.bad)
            }
        }
    }
}
