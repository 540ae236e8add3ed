//! The solvers' view of a puzzle: cells by index, each with the numbers it may still hold.

use crate::puzzle::{Direction, Grid, Number, NumberSet, Puzzle, Size};

/// The numbers that each cell may still hold, in reading order.
pub(super) type Candidates = Vec<NumberSet>;

/// Some cell has no number left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Contradiction;

/// A cell, and the numbers that some reasoning allows it.
pub(super) type Narrowing = (usize, NumberSet);

/// A rule reads the candidates from here, and writes its conclusions here. The candidates do not
/// change until the caller applies the conclusions, so a hint can pick only those that it needs.
pub(super) struct Findings<'a> {
    pub candidates: &'a [NumberSet],
    narrowings: &'a mut Vec<Narrowing>,
}

impl<'a> Findings<'a> {
    pub fn new(candidates: &'a [NumberSet], narrowings: &'a mut Vec<Narrowing>) -> Self {
        narrowings.clear();
        Self { candidates, narrowings }
    }

    pub fn is_empty(&self) -> bool {
        self.narrowings.is_empty()
    }

    pub fn clear(&mut self) {
        self.narrowings.clear();
    }

    #[inline]
    pub fn allow(&mut self, cell: usize, allowed: NumberSet) {
        if !self.candidates[cell].is_within(allowed) {
            self.narrowings.push((cell, allowed));
        }
    }
}

pub(super) fn apply(
    narrowings: &[Narrowing],
    candidates: &mut [NumberSet],
    mut changed: impl FnMut(usize),
) -> Result<(), Contradiction> {
    for &(cell, allowed) in narrowings {
        candidates[cell] &= allowed;
        if candidates[cell].is_empty() {
            return Err(Contradiction);
        }
        changed(cell);
    }
    Ok(())
}

/// The numbers, if every cell is down to one.
pub(super) fn settled(size: Size, candidates: &[NumberSet]) -> Option<Grid<Number>> {
    let lowest = candidates.iter().map(|numbers| numbers.lowest().unwrap_or(0));
    let is_settled = candidates.iter().all(|numbers| numbers.is_single());
    is_settled.then(|| Grid::from_values(size, lowest.collect()))
}

/// The cells that an arrow points at. In reading order, their indices are `stride` apart.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ray {
    origin: u16,
    stride: i16,
    length: u8,
    pub direction: Direction,
}

impl Ray {
    pub fn len(self) -> usize {
        self.length.into()
    }

    /// The cells that come after `cell`, which must be on the ray.
    pub fn cells_after(self, cell: usize) -> impl Iterator<Item = usize> + Clone {
        let passed = (cell as i16 - self.origin as i16) / self.stride;
        Self { origin: cell as u16, length: self.length - passed as u8, ..self }.cells()
    }

    pub fn cells(self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        let (origin, stride) = (self.origin as isize, self.stride as isize);
        (1..self.len() as isize + 1).map(move |distance| (origin + stride * distance) as usize)
    }
}

/// The ray of each arrow, and the arrows that depend on each cell.
#[derive(Clone, Debug)]
pub(super) struct RayMap {
    pub size: Size,
    pub rays: Vec<Ray>,
    /// For each cell, a bit set of the arrows to check again when that cell changes. Each set takes
    /// `words` entries.
    dependents: Vec<u64>,
    words: usize,
}

impl RayMap {
    pub fn of(puzzle: &Puzzle) -> Self {
        let size = puzzle.size();
        let words = size.area().div_ceil(64);
        let mut dependents = vec![0; size.area() * words];
        let mut rays = Vec::with_capacity(size.area());
        for (arrow, (cell, &direction)) in puzzle.arrows().iter().enumerate() {
            let (down, right) = direction.step();
            let stride = (down * size.columns() as i32 + right) as i16;
            let length = direction.ray(cell, size).len() as u8;
            let ray = Ray { origin: arrow as u16, stride, length, direction };
            let mut add_dependent =
                |cell: usize| dependents[cell * words + arrow / 64] |= 1 << (arrow % 64);
            add_dependent(arrow);
            ray.cells().for_each(add_dependent);
            rays.push(ray);
        }
        Self { size, rays, dependents, words }
    }

    /// The arrow in `cell`, and the arrows that point at it.
    pub fn dependents(&self, cell: usize) -> impl Iterator<Item = usize> + use<> {
        let mut agenda = Agenda::empty(self);
        agenda.note_change(self, cell);
        std::iter::from_fn(move || agenda.take_from(0))
    }

    /// What each cell may hold, going only by its clue and the length of its ray.
    pub fn initial_candidates(&self, puzzle: &Puzzle) -> Candidates {
        let allowed = |(ray, clue): (&Ray, &Option<Number>)| {
            NumberSet::between(ray.len().min(1), ray.len())
                & clue.map_or(NumberSet::ALL, NumberSet::only)
        };
        self.rays.iter().zip(puzzle.clues().values()).map(allowed).collect()
    }
}

/// The arrows that must be checked again, as a bit set.
#[derive(Clone, Debug)]
pub(super) struct Agenda(Vec<u64>);

impl Agenda {
    pub fn empty(ray_map: &RayMap) -> Self {
        Self(vec![0; ray_map.words])
    }

    pub fn everything(ray_map: &RayMap) -> Self {
        let left = |word: usize| (ray_map.rays.len() - word * 64).min(64);
        Self((0..ray_map.words).map(|word| u64::MAX >> (64 - left(word))).collect())
    }

    pub fn note_change(&mut self, ray_map: &RayMap, cell: usize) {
        let dependents = &ray_map.dependents[cell * ray_map.words..];
        self.0.iter_mut().zip(dependents).for_each(|(word, bits)| *word |= bits);
    }

    pub fn remove(&mut self, arrow: usize) {
        self.0[arrow / 64] &= !(1 << (arrow % 64));
    }

    pub fn clear(&mut self) {
        self.0.fill(0);
    }

    /// Removes and returns the first arrow from `start` on, and wraps round at the end. Visiting
    /// the arrows in turn lets several changes add up before an arrow is checked again.
    pub fn take_from(&mut self, start: usize) -> Option<usize> {
        let first = start / 64;
        let ahead = self.0.get(first).map_or(0, |word| word & u64::MAX << (start % 64));
        let (word, bits) = if ahead != 0 {
            (first, ahead)
        } else {
            let mut order = (first + 1..self.0.len()).chain(0..self.0.len());
            order.find(|&word| self.0[word] != 0).map(|word| (word, self.0[word]))?
        };
        let arrow = word * 64 + bits.trailing_zeros() as usize;
        self.remove(arrow);
        Some(arrow)
    }
}
