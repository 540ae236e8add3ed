//! The solvers' view of a puzzle: cells by index, each with the numbers it may still hold.

use crate::puzzle::{Cell, Direction, Grid, Number, NumberSet, Puzzle, Size};

/// The numbers that each cell may still hold, in reading order.
pub(super) type Candidates = Vec<NumberSet>;

/// Some cell has no number left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Contradiction;

/// A cell, and the numbers that some reasoning allows it.
pub(super) type Narrowing = (usize, NumberSet);

/// Where reasoning reads the candidates and leaves its conclusions. It changes nothing itself, so
/// that a hint can pick the conclusions that it needs.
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

/// What each cell may hold, going only by its clue and the length of its ray.
pub(super) fn initial(puzzle: &Puzzle) -> Candidates {
    let allowed = |(cell, clue): (Cell, &Option<Number>)| {
        puzzle.reach(cell) & clue.map_or(NumberSet::ALL, NumberSet::only)
    };
    puzzle.clues().iter().map(allowed).collect()
}

/// The numbers, if every cell is down to one.
pub(super) fn settled(size: Size, candidates: &[NumberSet]) -> Option<Grid<Number>> {
    let lowest = candidates.iter().map(|numbers| numbers.lowest().unwrap_or(0));
    let is_settled = candidates.iter().all(|numbers| numbers.is_single());
    is_settled.then(|| Grid::from_values(size, lowest.collect()))
}

/// The cells that an arrow points at, as a stride through reading order.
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

    /// Its part beyond one of its cells.
    pub fn cells_after(self, cell: usize) -> impl Iterator<Item = usize> + Clone {
        let passed = (cell as i16 - self.origin as i16) / self.stride;
        Self { origin: cell as u16, length: self.length - passed as u8, ..self }.cells()
    }

    pub fn cells(self) -> impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone {
        let (origin, stride) = (self.origin as isize, self.stride as isize);
        (1..self.len() as isize + 1).map(move |distance| (origin + stride * distance) as usize)
    }
}

/// Who points at whom.
#[derive(Clone, Debug)]
pub(super) struct Network {
    pub size: Size,
    pub rays: Vec<Ray>,
    /// For each cell, a bit for every arrow that must think again when that cell changes.
    concerned: Vec<u64>,
    words: usize,
}

impl Network {
    pub fn of(puzzle: &Puzzle) -> Self {
        let size = puzzle.size();
        let ray = |(origin, cell): (usize, Cell)| {
            let direction = puzzle.arrow(cell);
            let (down, right) = direction.step();
            let stride = (down * size.columns() as i32 + right) as i16;
            Ray { origin: origin as u16, stride, length: puzzle.ray(cell).len() as u8, direction }
        };
        let rays: Vec<Ray> = size.cells().enumerate().map(ray).collect();
        let words = size.area().div_ceil(64);
        let mut concerned = vec![0; size.area() * words];
        for (arrow, ray) in rays.iter().enumerate() {
            for cell in ray.cells().chain([arrow]) {
                concerned[cell * words + arrow / 64] |= 1 << (arrow % 64);
            }
        }
        Self { size, rays, concerned, words }
    }
}

/// The arrows that have something new to think about.
#[derive(Clone, Debug)]
pub(super) struct Agenda(Vec<u64>);

impl Agenda {
    pub fn empty(network: &Network) -> Self {
        Self(vec![0; network.words])
    }

    pub fn everything(network: &Network) -> Self {
        let left = |word: usize| (network.rays.len() - word * 64).min(64);
        Self((0..network.words).map(|word| u64::MAX >> (64 - left(word))).collect())
    }

    pub fn note_change(&mut self, network: &Network, cell: usize) {
        let concerned = &network.concerned[cell * network.words..];
        self.0.iter_mut().zip(concerned).for_each(|(word, bits)| *word |= bits);
    }

    pub fn remove(&mut self, arrow: usize) {
        self.0[arrow / 64] &= !(1 << (arrow % 64));
    }

    pub fn clear(&mut self) {
        self.0.fill(0);
    }

    /// Takes the first arrow from `start` on, going round. Sweeping like this lets changes gather
    /// before an arrow is visited again.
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
