//! Positions in which one technique is the next step, for a player to practise on.

use super::argument::Shape;
use super::hint::Hint;
use super::inference::Inference;
use super::plan::{HINT_ROUNDS, Plan, PlannedStep, infer_supposition};
use super::reasoner::Reasoner;
use super::route::SolvingState;
use super::rule::Rule;
use super::technique::{Grade, Technique};
use super::wording::describe_fully;
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};
use crate::solve::GiveUp;
use crate::solve::candidates::RayMap;

#[derive(Clone, Debug)]
pub(crate) struct Drill {
    pub puzzle: Puzzle,
    pub numbers: Grid<Option<Number>>,
    /// What each cell can still hold.
    pub candidates: Grid<NumberSet>,
    /// One use of the technique.
    pub hint: Hint,
    solution: Grid<Number>,
}

/// What a player claims about a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Claim {
    Is(Number),
    IsNot(Number),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Judgement {
    /// The drill's technique proves the claim, and this hint shows how.
    Follows(Box<Hint>),
    /// The claim is true, but the drill's technique does not prove it.
    TrueOtherwise,
    /// The board shows it already.
    Known,
    False,
}

impl Drill {
    /// Solves the puzzle by hints, and returns each position in which `technique` is the next step.
    pub fn all_in(
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        technique: Technique,
        give_up: GiveUp,
    ) -> Vec<Self> {
        let uses_technique = |drill: &Self| drill.hint.technique == Some(technique);
        Self::along_solve(puzzle, solution, give_up).filter(uses_technique).collect()
    }

    /// The position just before the first use of the puzzle's hardest technique. `None` if the
    /// techniques do not finish the puzzle, if it has no empty cell, or if the caller gives up.
    pub fn key_step_of(puzzle: &Puzzle, solution: &Grid<Number>, give_up: GiveUp) -> Option<Self> {
        let mut numbers = puzzle.clues().clone();
        let mut key_step: Option<Self> = None;
        for drill in Self::along_solve(puzzle, solution, give_up) {
            drill.hint.marks.iter().for_each(|&(cell, left)| numbers[cell] = left.single());
            if key_step.as_ref().is_none_or(|key| drill.hint.technique > key.hint.technique) {
                key_step = Some(drill);
            }
        }
        numbers.complete().and(key_step)
    }

    /// The position before each hint of a solve by hints alone.
    fn along_solve(
        puzzle: &Puzzle,
        solution: &Grid<Number>,
        give_up: GiveUp,
    ) -> impl Iterator<Item = Self> {
        let size = puzzle.size();
        let mut reasoner = Reasoner::new(puzzle);
        let mut state = SolvingState::start(puzzle, solution);
        let mut is_filled = state.is_filled.clone();
        let plans = std::iter::from_fn(move || {
            let goes_on = !state.is_solved() && !give_up();
            goes_on.then(|| Plan::find(&mut reasoner, &mut state, HINT_ROUNDS, give_up))?
        });
        plans.flat_map(|plan| plan.steps).map(move |PlannedStep { before, step }| {
            let candidates = Grid::from_values(size, before);
            let number =
                |cell| candidates[cell].single().filter(|_| is_filled[size.index_of(cell)]);
            let numbers = Grid::from_fn(size, number);
            for &(cell, left) in &step.page.changes {
                is_filled[size.index_of(cell)] = left.is_single();
            }
            Self {
                puzzle: puzzle.clone(),
                numbers,
                candidates,
                hint: Hint::of(step, None),
                solution: solution.clone(),
            }
        })
    }

    /// Judges a claim. Any use of the technique is accepted, not only the one in the hint.
    pub fn judge(&self, cell: Cell, claim: Claim) -> Judgement {
        let wanted = match claim {
            Claim::Is(number) => NumberSet::only(number),
            Claim::IsNot(number) => NumberSet::ALL.without(number),
        };
        let is_shown = |changes: &[(Cell, NumberSet)]| {
            changes.iter().any(|&(changed, left)| changed == cell && left.is_within(wanted))
        };
        if !wanted.contains(self.solution[cell]) {
            return Judgement::False;
        }
        let is_noted = matches!(claim, Claim::IsNot(_)) && self.candidates[cell].is_within(wanted);
        if self.numbers[cell].is_some() || is_noted {
            return Judgement::Known;
        }
        if is_shown(&self.hint.marks) {
            return Judgement::Follows(Box::new(self.hint.clone()));
        }
        let uses = self.hint.technique.map(|technique| {
            let wrong =
                self.candidates.iter().map(|(cell, left)| left.without(self.solution[cell]));
            uses(
                &self.puzzle,
                self.candidates.values(),
                &wrong.collect::<Vec<_>>(),
                technique,
                cell,
            )
        });
        let ray_map = RayMap::of(&self.puzzle);
        let describe = |inference| describe_fully(&ray_map, &inference, self.candidates.values());
        match uses.into_iter().flatten().map(describe).find(|step| is_shown(&step.page.changes)) {
            Some(step) => Judgement::Follows(Box::new(Hint::of(step, None))),
            None => Judgement::TrueOtherwise,
        }
    }
}

/// The uses of `technique` that may narrow `cell`. Only the `wrong` candidates are ever supposed.
fn uses(
    puzzle: &Puzzle,
    candidates: &[NumberSet],
    wrong: &[NumberSet],
    technique: Technique,
    cell: Cell,
) -> Vec<Inference> {
    let mut reasoner = Reasoner::new(puzzle);
    let index = puzzle.size().index_of(cell);
    if technique == Technique::ShortRay {
        let is_short = reasoner.ray_map.initial_candidates(puzzle)[index].is_single();
        return is_short.then(|| Inference::short_ray(index, candidates)).into_iter().collect();
    }
    if technique.is_supposition() {
        let refute = |number| {
            let (trail, _) =
                reasoner.trail_to_contradiction(candidates, (index, number), usize::MAX)?;
            let supposition = reasoner.supposition(candidates, (index, number), &trail);
            infer_supposition(&mut reasoner, supposition, candidates)
        };
        return wrong[index]
            .iter()
            .filter_map(refute)
            .filter(|step| step.technique <= technique)
            .collect();
    }
    let ray_map = &reasoner.ray_map;
    let rules: Vec<Rule> = if technique.grade() == Grade::Hard {
        Shape::find_all(ray_map, candidates, |cell| wrong[cell])
            .into_iter()
            .map(Rule::Shape)
            .collect()
    } else {
        let of_arrow = |arrow| Rule::pairs_of(ray_map, arrow).chain([Rule::Arrow(arrow)]);
        (0..candidates.len()).flat_map(of_arrow).collect()
    };
    let inferences =
        rules.into_iter().flat_map(|rule| Inference::all_of(rule, ray_map, candidates));
    inferences.filter(|inference| inference.technique == technique).collect()
}
