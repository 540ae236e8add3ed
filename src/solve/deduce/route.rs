//! The simplest and shortest way from a position to one more number.

use super::argument::Shape;
use super::reasoner::Reasoner;
use super::rule::Rule;
use super::suppose::{Deduction, SHORT, Supposition};
use super::technique::Grade;
use super::trail::{Link, Replayable};
use crate::puzzle::{Grid, Number, NumberSet, Puzzle, Sight};
use crate::solve::GiveUp;
use crate::solve::candidates::{self, Agenda, Candidates, Network};

/// Cutting a trail down is the costly part, so only this many of the most promising are tried.
const SHORTLIST: usize = 8;

/// Where the solver, or a player, stands.
#[derive(Clone)]
pub(super) struct SolvingState<'a> {
    pub candidates: Candidates,
    /// The cells whose number is written on the board.
    pub is_filled: Vec<bool>,
    /// A solution that the position leads to. It only spares supposing numbers that are right.
    pub solution: &'a [Number],
}

pub(super) struct Route {
    pub deductions: Vec<Deduction>,
    /// The cell that it settles, or only narrows if it ran out of rounds.
    pub cell: usize,
}

/// A search for a route: the candidates so far, and how they came about.
#[derive(Clone)]
struct Walk {
    candidates: Candidates,
    trail: Vec<Deduction>,
}

/// What one round of shapes or suppositions comes to.
enum Progress {
    Number(Route),
    FewerCandidates,
    Stuck,
}

impl<'a> SolvingState<'a> {
    pub fn start(puzzle: &Puzzle, solution: &'a Grid<Number>) -> Self {
        let is_filled = puzzle.clues().values().iter().map(Option::is_some).collect();
        Self { candidates: candidates::initial(puzzle), is_filled, solution: solution.values() }
    }

    /// Takes for granted what each arrow's own count allows, as the player's panel shows it. To
    /// reason about a number that is plainly out would read as a slip. Where the count settles a
    /// cell, that is left to be told.
    fn glance(&mut self, network: &Network) {
        for cell in (0..self.is_filled.len()).filter(|&cell| !self.is_filled[cell]) {
            let written =
                |other: usize| self.candidates[other].single().filter(|_| self.is_filled[other]);
            let allowed =
                self.candidates[cell] & Sight::of(network.rays[cell].cells().map(written)).allows();
            if allowed.len() > 1 {
                self.candidates[cell] = allowed;
            }
        }
    }

    fn new_numbers(&self, candidates: &[NumberSet]) -> Vec<usize> {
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
    /// It uses a harder technique only where all the easier ones together give no number. `None` if
    /// the hardest gives none either, or on giving up.
    /// After so many `rounds` of suppositions without a number, it settles for the first of them.
    pub(super) fn route(
        &mut self,
        from: &mut SolvingState,
        rounds: usize,
        give_up: GiveUp,
    ) -> Option<Route> {
        if let Some(route) = self.at_once(from) {
            return Some(route);
        }
        from.glance(&self.network);
        let Route { mut deductions, cell } = self.search(from, rounds, give_up)?;
        let mut end = from.candidates.clone();
        self.replay_all(&deductions, &mut end).ok()?;
        self.simplify(&from.candidates, &mut deductions, Deduction::link, |after, _| {
            after[cell].is_within(end[cell])
        });
        let mut candidates = from.candidates.clone();
        for deduction in &mut deductions {
            if let Deduction::Supposition(supposition) = deduction {
                *deduction = self.polish(&candidates, supposition);
            }
            deduction.replay(self, &mut candidates).ok();
        }
        Some(Route { deductions, cell })
    }

    /// A number that takes no reasoning to speak of.
    fn at_once(&mut self, from: &SolvingState) -> Option<Route> {
        if let Some(&cell) = from.new_numbers(&from.candidates).first() {
            return Some(Route { deductions: Vec::new(), cell });
        }
        // Nothing is simpler than an arrow that counts its own number, and on a large grid looking
        // for one is far quicker than a whole wave.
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

    fn search(&mut self, from: &SolvingState, rounds: usize, give_up: GiveUp) -> Option<Route> {
        let start = Walk { candidates: from.candidates.clone(), trail: Vec::new() };
        let everything = Agenda::everything(&self.network);
        if let Some(route) = self.walk_on(from, &mut start.clone(), everything.clone(), Grade::Easy)
        {
            return Some(route);
        }
        let mut walk = start;
        if let Some(route) = self.walk_on(from, &mut walk, everything, Grade::Medium) {
            return Some(route);
        }
        let mut rounds_left = rounds;
        while rounds_left > 0 && !give_up() {
            let mut found = self.shapes(from, &walk.candidates);
            if found.is_empty() {
                rounds_left -= 1;
                found = self.suppositions(from, &walk.candidates, give_up);
            }
            match self.rule_out(from, &mut walk, found) {
                Progress::Number(route) => return Some(route),
                Progress::FewerCandidates => {}
                Progress::Stuck => return None,
            }
        }
        let first = walk.trail.iter().position(|deduction| deduction.ruled_out().is_some())?;
        let (cell, number) = walk.trail[first].ruled_out()?;
        let deductions = self.prune(&from.candidates, &walk.trail[..=first], |after, _| {
            !after[cell].contains(number)
        });
        Some(Route { deductions, cell })
    }

    /// Goes on, wave by wave, until a number turns up or nothing more follows.
    fn walk_on(
        &mut self,
        from: &SolvingState,
        walk: &mut Walk,
        mut agenda: Agenda,
        grade: Grade,
    ) -> Option<Route> {
        loop {
            let cells = from.new_numbers(&walk.candidates);
            if !cells.is_empty() {
                return self.best_route(from, &walk.trail, cells);
            }
            let mut links = Vec::new();
            self.wave(&mut walk.candidates, &mut agenda, grade, &mut links).ok()?;
            if links.is_empty() {
                return None;
            }
            walk.trail.extend(links.into_iter().map(Deduction::Link));
        }
    }

    fn best_route(
        &mut self,
        from: &SolvingState,
        trail: &[Deduction],
        cells: Vec<usize>,
    ) -> Option<Route> {
        // A number that one deduction gives by itself is the best there can be.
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
            Some((self.slice(&trail[..=last]), cell))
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

    /// The easiest shape for each number that one rules out.
    fn shapes(&self, from: &SolvingState, candidates: &[NumberSet]) -> Vec<Deduction> {
        let wrong = |cell: usize| candidates[cell].without(from.solution[cell]);
        let mut shapes = Shape::find_all(&self.network, candidates, wrong);
        shapes.sort_by_key(|shape| (shape.cell(), shape.number, shape.technique()));
        shapes.dedup_by_key(|shape| (shape.cell(), shape.number));
        shapes.sort_by_key(|shape| shape.technique());
        let link = |shape: Shape| Deduction::Link(Link::new(Rule::Shape(shape), shape.cell()));
        shapes.into_iter().map(link).collect()
    }

    /// Shortest first.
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

    /// Takes the one of `found` that leads to a number most easily, or else all but the longest.
    fn rule_out(
        &mut self,
        from: &SolvingState,
        walk: &mut Walk,
        mut found: Vec<Deduction>,
    ) -> Progress {
        let mut fruitful = Vec::new();
        for deduction in &found {
            let Some((cell, number)) = deduction.ruled_out() else { continue };
            let mut after = walk.candidates.clone();
            after[cell] = after[cell].without(number);
            self.settle(&mut after, self.agenda_after(cell), Grade::Medium).ok();
            if !from.new_numbers(&after).is_empty() {
                fruitful.extend(self.take(
                    from,
                    &mut walk.clone(),
                    std::slice::from_ref(deduction),
                ));
            }
            if fruitful.len() == 3 {
                break;
            }
        }
        if let Some(best) = fruitful.into_iter().min_by_key(|route| effort(&route.deductions)) {
            return Progress::Number(best);
        }
        // The longest are left for later: after the others, short ones may work again.
        let Some(longest) = found.first().map(|shortest| shortest.links() + 2) else {
            return Progress::Stuck;
        };
        found.retain(|deduction| deduction.links() <= longest);
        self.take(from, walk, &found).map_or(Progress::FewerCandidates, Progress::Number)
    }

    /// All the short suppositions that lead to a contradiction, or if there are none, some of the
    /// shallowest long ones.
    fn refutations(
        &mut self,
        from: &SolvingState,
        candidates: &[NumberSet],
        give_up: GiveUp,
    ) -> Vec<Supposition> {
        // Cells with few candidates come first: a contradiction there is nearest to giving a number.
        let mut wrong = from.wrong_candidates(candidates);
        wrong.sort_by_key(|&(cell, _)| candidates[cell].len());
        let (mut short, mut long, mut waves) = (Vec::new(), Vec::new(), usize::MAX);
        for guess in wrong.into_iter().take_while(|_| !give_up()) {
            // A long supposition that would only thin out a crowded cell is the last resort.
            if candidates[guess.0].len() > 3 && long.len() >= SHORTLIST / 2 {
                waves = SHORT;
            }
            let Some((trail, depth)) = self.trail_to_contradiction(candidates, guess, waves) else {
                continue;
            };
            let pruned = (depth <= SHORT).then(|| self.supposition(candidates, guess, &trail));
            match pruned.filter(|supposition| supposition.links() <= SHORT) {
                Some(supposition) => short.push(supposition),
                None => long.push((guess, self.slice(&trail))),
            }
            waves = if short.is_empty() { waves.min(depth.max(SHORT + 1)) } else { SHORT };
        }
        if !short.is_empty() {
            return short;
        }
        long.sort_by_key(|(_, trail)| trail.len());
        long.truncate(SHORTLIST);
        long.into_iter().map(|(guess, trail)| self.supposition(candidates, guess, &trail)).collect()
    }

    fn take(&mut self, from: &SolvingState, walk: &mut Walk, found: &[Deduction]) -> Option<Route> {
        let mut agenda = Agenda::empty(&self.network);
        for deduction in found {
            let (cell, number) = deduction.ruled_out()?;
            walk.candidates[cell] = walk.candidates[cell].without(number);
            agenda.note_change(&self.network, cell);
            walk.trail.push(deduction.clone());
            if walk.candidates[cell].is_single() {
                break;
            }
        }
        self.walk_on(from, walk, agenda, Grade::Medium)
    }
}
