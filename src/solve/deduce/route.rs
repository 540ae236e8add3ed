//! Finding a *route*: the simplest and shortest list of deductions that gives one more number.

use std::collections::{BTreeMap, BTreeSet};

use super::argument::Shape;
use super::reasoner::Reasoner;
use super::rule::Rule;
use super::suppose::{Deduction, MAX_SHORT_LINKS, Supposition};
use super::technique::Grade;
use super::trail::{Link, Replayable};
use super::wording::SolvingStep;
use crate::puzzle::{Grid, Number, NumberSet, Puzzle, Size, VisibleNumbers};
use crate::solve::GiveUp;
use crate::solve::candidates::{Agenda, Candidates, RayMap};

/// Cutting a trail down takes most of the time, so only this many of the shortest trails are tried.
const SHORTLIST: usize = 8;

/// How far the solver, or a player, has come with a puzzle.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct SolvingState<'a> {
    pub candidates: Candidates,
    /// The cells whose number is written on the board.
    pub is_filled: Vec<bool>,
    /// A solution that fits the position. It is only used to avoid supposing numbers that are
    /// right.
    pub solution: &'a [Number],
}

#[derive(Clone, Debug)]
pub(super) struct Route {
    pub deductions: Vec<Deduction>,
    /// The cell that the route settles. If the search ran out of rounds, the route only narrows
    /// this cell.
    pub cell: usize,
}

/// A search for a route: the candidates so far, and the deductions that led to them.
#[derive(Clone)]
struct RouteSearch {
    candidates: Candidates,
    trail: Vec<Deduction>,
}

/// The result of one round of shapes or suppositions.
enum Progress {
    Number(Route),
    FewerCandidates,
    Stuck,
}

impl<'a> SolvingState<'a> {
    pub fn start(puzzle: &Puzzle, solution: &'a Grid<Number>) -> Self {
        let is_filled = puzzle.clues().values().iter().map(Option::is_some).collect();
        Self {
            candidates: RayMap::of(puzzle).initial_candidates(puzzle),
            is_filled,
            solution: solution.values(),
        }
    }

    pub fn is_solved(&self) -> bool {
        !self.is_filled.contains(&false)
    }

    /// Makes the step's changes, and writes in the numbers that it settles.
    pub fn apply(&mut self, size: Size, step: &SolvingStep) {
        for &(cell, left) in &step.page.changes {
            self.candidates[size.index_of(cell)] = left;
            self.is_filled[size.index_of(cell)] = left.is_single();
        }
    }

    /// Removes the candidates that an arrow rules out by counting the numbers written on its ray.
    /// The player's panel already shows this, so a hint about those candidates would look like a
    /// mistake. If counting would settle a cell, the cell is left alone, because that deserves a
    /// step of its own.
    pub fn apply_visible_counts(&mut self, ray_map: &RayMap) {
        for cell in (0..self.is_filled.len()).filter(|&cell| !self.is_filled[cell]) {
            let allowed = self.left_by_counting(ray_map, cell);
            if allowed.len() > 1 {
                self.candidates[cell] = allowed;
            }
        }
    }

    /// The cell's candidates that fit the numbers written on its ray.
    pub fn left_by_counting(&self, ray_map: &RayMap, cell: usize) -> NumberSet {
        let written =
            |other: usize| self.candidates[other].single().filter(|_| self.is_filled[other]);
        self.candidates[cell] & VisibleNumbers::of(ray_map.rays[cell].cells().map(written)).allows()
    }

    fn new_numbers(&self, candidates: &[NumberSet]) -> BTreeSet<usize> {
        (0..candidates.len())
            .filter(|&cell| candidates[cell].is_single() && !self.is_filled[cell])
            .collect()
    }

    fn wrong_candidates(&self, candidates: &[NumberSet]) -> Vec<(usize, Number)> {
        let wrong = |cell: usize| {
            candidates[cell].without(self.solution[cell]).iter().map(move |number| (cell, number))
        };
        (0..candidates.len()).flat_map(wrong).collect()
    }
}

fn effort(deductions: &[Deduction]) -> usize {
    let of_link = |link: &Link| match link.rule {
        Rule::Count(arrow) => 2 + usize::from(arrow != link.cell),
        Rule::Arrow(_) => 4,
        Rule::SameWay { .. } => 5,
        Rule::Facing { .. } => 6,
        Rule::Shape(shape) => shape.technique().effort() * 3 / 4,
    };
    let of_deduction = |deduction: &Deduction| match deduction {
        Deduction::Link(link) => of_link(link),
        Deduction::Supposition(supposition) => {
            10 + 2 * supposition.chain.iter().map(of_link).sum::<usize>()
        }
    };
    deductions.iter().map(of_deduction).sum()
}

impl Reasoner {
    /// Finds a route. A harder technique is used only if all the easier ones together give no
    /// number. `None` if the hardest gives none either, or if the caller gives up.
    ///
    /// If `rounds` rounds of suppositions give no number, the route ends at the first candidate
    /// that a shape or a supposition ruled out.
    pub(super) fn route(
        &mut self,
        from: &mut SolvingState,
        rounds: usize,
        give_up: GiveUp,
    ) -> Option<Route> {
        if let Some(route) = self.immediate_route(from) {
            return Some(route);
        }
        from.apply_visible_counts(&self.ray_map);
        let Route { mut deductions, cell } = self.find_route(from, rounds, give_up)?;
        let mut end = from.candidates.clone();
        self.replay_all(&deductions, &mut end).ok()?;
        self.simplify(&from.candidates, &mut deductions, Deduction::link, |after, _| {
            after[cell].is_within(end[cell])
        });
        let mut candidates = from.candidates.clone();
        for deduction in &mut deductions {
            if let Deduction::Supposition(supposition) = deduction {
                *deduction = self.simplest_form(&candidates, supposition);
            }
            deduction.replay(self, &mut candidates).ok();
        }
        Some(Route { deductions, cell })
    }

    /// A route of one deduction at most: a cell that is settled already, or that counting its own
    /// ray settles.
    fn immediate_route(&mut self, from: &SolvingState) -> Option<Route> {
        if let Some(&cell) = from.new_numbers(&from.candidates).first() {
            return Some(Route { deductions: Vec::new(), cell });
        }
        // No route is simpler than this, and on a large grid it is much quicker to look for than a
        // whole wave.
        for cell in (0..from.is_filled.len()).filter(|&cell| !from.is_filled[cell]) {
            self.conclude(Rule::Count(cell), &from.candidates);
            let settles = |&(target, allowed): &(usize, NumberSet)| {
                target == cell && (from.candidates[cell] & allowed).is_single()
            };
            if self.narrowings.iter().any(settles) {
                return Some(Route {
                    deductions: vec![Deduction::Link(Link::new(Rule::Count(cell), cell))],
                    cell,
                });
            }
        }
        None
    }

    fn find_route(&mut self, from: &SolvingState, rounds: usize, give_up: GiveUp) -> Option<Route> {
        let start = RouteSearch { candidates: from.candidates.clone(), trail: Vec::new() };
        let everything = Agenda::everything(&self.ray_map);
        if let Some(route) =
            self.continue_search(from, &mut start.clone(), everything.clone(), Grade::Easy)
        {
            return Some(route);
        }
        let mut search = start;
        if let Some(route) = self.continue_search(from, &mut search, everything, Grade::Medium) {
            return Some(route);
        }
        let mut rounds_left = rounds;
        while rounds_left > 0 && !give_up() {
            let mut found = self.shapes(from, &search.candidates);
            if found.is_empty() {
                rounds_left -= 1;
                found = self.suppositions(from, &search.candidates, give_up);
            }
            match self.rule_out(from, &mut search, found) {
                Progress::Number(route) => return Some(route),
                Progress::FewerCandidates => {}
                Progress::Stuck => return None,
            }
        }
        let first = search.trail.iter().position(|deduction| deduction.ruled_out().is_some())?;
        let (cell, number) = search.trail[first].ruled_out()?;
        let deductions = self.prune(&from.candidates, &search.trail[..=first], |after, _| {
            !after[cell].contains(number)
        });
        Some(Route { deductions, cell })
    }

    /// Continues wave by wave, until a cell is settled or nothing more follows.
    fn continue_search(
        &mut self,
        from: &SolvingState,
        search: &mut RouteSearch,
        mut agenda: Agenda,
        grade: Grade,
    ) -> Option<Route> {
        loop {
            let cells = from.new_numbers(&search.candidates);
            if !cells.is_empty() {
                return self.best_route(from, &search.trail, cells);
            }
            let mut links = Vec::new();
            self.wave(&mut search.candidates, &mut agenda, grade, &mut links).ok()?;
            if links.is_empty() {
                return None;
            }
            search.trail.extend(links.into_iter().map(Deduction::Link));
        }
    }

    fn best_route(
        &mut self,
        from: &SolvingState,
        trail: &[Deduction],
        cells: BTreeSet<usize>,
    ) -> Option<Route> {
        // If one deduction gives a number by itself, no longer route can be better.
        let mut alone = |deduction: &&Deduction| {
            let cell = deduction.target();
            cells.contains(&cell) && {
                let mut candidates = from.candidates.clone();
                deduction.replay(self, &mut candidates).is_ok() && candidates[cell].is_single()
            }
        };
        let direct =
            trail.iter().filter(&mut alone).take(64).map(|one| (vec![one.clone()], one.target()));
        if let Some((deductions, cell)) = direct.min_by_key(|route| effort(&route.0)) {
            return Some(Route { deductions, cell });
        }

        let sliced = |cell: usize| {
            let last = trail.iter().rposition(|deduction| deduction.target() == cell)?;
            Some((self.last_with_dependencies(&trail[..=last]), cell))
        };
        let mut slices: Vec<_> = cells.into_iter().take(64).filter_map(sliced).collect();
        slices.sort_by_key(|slice| slice.0.len());
        let pruned = |(slice, cell): (Vec<Deduction>, usize)| {
            let deductions =
                self.prune(&from.candidates, &slice, |after, _| after[cell].is_single());
            Route { deductions, cell }
        };
        slices.into_iter().take(SHORTLIST).map(pruned).min_by_key(|route| effort(&route.deductions))
    }

    /// For each candidate that some shape rules out, the easiest such shape. The easiest come
    /// first.
    fn shapes(&self, from: &SolvingState, candidates: &[NumberSet]) -> Vec<Deduction> {
        let wrong = |cell: usize| candidates[cell].without(from.solution[cell]);
        let mut easiest = BTreeMap::new();
        for shape in Shape::find_all(&self.ray_map, candidates, wrong) {
            let best = easiest.entry((shape.cell(), shape.number)).or_insert(shape);
            if shape.technique() < best.technique() {
                *best = shape;
            }
        }
        let mut shapes: Vec<Shape> = easiest.into_values().collect();
        shapes.sort_by_key(|shape| shape.technique());
        let link = |shape: Shape| Deduction::Link(Link::new(Rule::Shape(shape), shape.cell()));
        shapes.into_iter().map(link).collect()
    }

    /// The suppositions that end in a contradiction, shortest first.
    fn suppositions(
        &mut self,
        from: &SolvingState,
        candidates: &[NumberSet],
        give_up: GiveUp,
    ) -> Vec<Deduction> {
        let mut found = self.refutations(from, candidates, give_up);
        found.sort_by_key(Supposition::links);
        found.into_iter().map(Deduction::Supposition).collect()
    }

    /// If some deduction in `found` leads to a number, returns the easiest such route. Otherwise it
    /// applies all of them except the longest.
    fn rule_out(
        &mut self,
        from: &SolvingState,
        search: &mut RouteSearch,
        mut found: Vec<Deduction>,
    ) -> Progress {
        let mut routes = Vec::new();
        for deduction in &found {
            let Some((cell, number)) = deduction.ruled_out() else { continue };
            let mut after = search.candidates.clone();
            after[cell] = after[cell].without(number);
            self.propagate(&mut after, self.agenda_after(cell), Grade::Medium).ok();
            if !from.new_numbers(&after).is_empty() {
                routes.extend(self.apply_and_continue(
                    from,
                    &mut search.clone(),
                    std::slice::from_ref(deduction),
                ));
            }
            if routes.len() == 3 {
                break;
            }
        }
        if let Some(best) = routes.into_iter().min_by_key(|route| effort(&route.deductions)) {
            return Progress::Number(best);
        }
        // The longest are left for later, because shorter ones may appear once the others are
        // applied.
        let Some(longest) = found.first().map(|shortest| shortest.links() + 2) else {
            return Progress::Stuck;
        };
        found.retain(|deduction| deduction.links() <= longest);
        self.apply_and_continue(from, search, &found)
            .map_or(Progress::FewerCandidates, Progress::Number)
    }

    /// All the short suppositions that lead to a contradiction. If there are none, a few of the
    /// long ones that take the fewest waves.
    fn refutations(
        &mut self,
        from: &SolvingState,
        candidates: &[NumberSet],
        give_up: GiveUp,
    ) -> Vec<Supposition> {
        // Cells with few candidates come first: a contradiction there is nearest to giving a
        // number.
        let mut wrong = from.wrong_candidates(candidates);
        wrong.sort_by_key(|&(cell, _)| candidates[cell].len());
        let (mut short, mut long, mut waves) = (Vec::new(), Vec::new(), usize::MAX);
        for guess in wrong.into_iter().take_while(|_| !give_up()) {
            // In a cell with many candidates, a long supposition gains little. Skip those once
            // there are enough others.
            if candidates[guess.0].len() > 3 && long.len() >= SHORTLIST / 2 {
                waves = MAX_SHORT_LINKS;
            }
            let Some((trail, depth)) = self.trail_to_contradiction(candidates, guess, waves) else {
                continue;
            };
            let pruned =
                (depth <= MAX_SHORT_LINKS).then(|| self.supposition(candidates, guess, &trail));
            match pruned.filter(|supposition| supposition.links() <= MAX_SHORT_LINKS) {
                Some(supposition) => short.push(supposition),
                None => long.push((guess, self.last_with_dependencies(&trail))),
            }
            waves = if short.is_empty() {
                waves.min(depth.max(MAX_SHORT_LINKS + 1))
            } else {
                MAX_SHORT_LINKS
            };
        }
        if !short.is_empty() {
            return short;
        }
        long.sort_by_key(|(_, trail)| trail.len());
        long.truncate(SHORTLIST);
        long.into_iter().map(|(guess, trail)| self.supposition(candidates, guess, &trail)).collect()
    }

    fn apply_and_continue(
        &mut self,
        from: &SolvingState,
        search: &mut RouteSearch,
        found: &[Deduction],
    ) -> Option<Route> {
        let mut agenda = Agenda::empty(&self.ray_map);
        for deduction in found {
            let (cell, number) = deduction.ruled_out()?;
            search.candidates[cell] = search.candidates[cell].without(number);
            agenda.note_change(&self.ray_map, cell);
            search.trail.push(deduction.clone());
            if search.candidates[cell].is_single() {
                break;
            }
        }
        self.continue_search(from, search, agenda, Grade::Medium)
    }
}
