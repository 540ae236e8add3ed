//! What Agnes lays on the grid, honestly or not.

use super::cards::{Pile, Suit, in_piles};
use super::chance::{Chance, Dice};
use super::protocol::{Proof, Rules};
use crate::puzzle::{Cell, Grid, Number, NumberSet, Puzzle};

/// A row of cards that is no number at all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Forgery {
    /// A second marked pile, so many places after the first, going round.
    TwoMarks {
        gap: usize,
    },
    NoMark,
    /// ♥♥ where the marked pile should be.
    TwoHearts,
}

impl Forgery {
    /// Every forgery of a row of `piles` piles.
    pub fn all(piles: usize) -> Vec<Self> {
        (1..piles)
            .map(|gap| Self::TwoMarks { gap })
            .chain([Self::NoMark, Self::TwoHearts])
            .collect()
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::TwoMarks { .. } => "two marked piles",
            Self::NoMark => "no marked pile",
            Self::TwoHearts => "a ♥♥ pile",
        }
    }
}

/// What Agnes puts on one cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lay {
    pub number: Number,
    pub forgery: Option<Forgery>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cheat {
    WrongNumber,
    ForgedCards,
    ChangedClue,
}

/// Who sits opposite Brian.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Prover {
    #[default]
    Honest,
    Cheating(Cheat),
    Simulator,
}

impl Prover {
    /// Her proof, starting from `numbers`. Without them she has to bluff. The error says why she
    /// cannot cheat on this puzzle.
    pub fn proof(
        self,
        puzzle: &Puzzle,
        numbers: Option<Grid<Number>>,
        dice: &mut Dice,
        rules: Rules,
    ) -> Result<Proof, String> {
        let numbers = || numbers.unwrap_or_else(|| bluff(puzzle));
        let chance = dice.split();
        let hand = match self {
            Self::Simulator => return Ok(Proof::simulated(puzzle, chance)),
            Self::Honest => Hand::of(&numbers()),
            Self::Cheating(cheat) => {
                let cheating = Hand::cheating(cheat, puzzle, &numbers(), dice);
                cheating.map_err(|reason| format!("Agnes cannot cheat that way here: {reason}"))?.0
            }
        };
        Ok(Proof::new(puzzle, hand, chance, rules))
    }
}

/// Agnes's secret: what she puts on every cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Hand(pub Grid<Lay>);

impl Hand {
    pub fn of(numbers: &Grid<Number>) -> Self {
        Self(numbers.map(|&number| Lay { number, forgery: None }))
    }

    pub fn numbers(&self) -> Grid<Number> {
        self.0.map(|lay| lay.number)
    }

    /// The cards for a cell, unless its number is too large to be written in them.
    pub fn piles(&self, cell: Cell) -> Option<Vec<Pile<Suit>>> {
        let (b, x) = (self.0.size().longer_side(), usize::from(self.0[cell].number));
        let mut piles: Vec<_> = (x < b).then(|| in_piles(b, x).collect())?;
        match self.0[cell].forgery {
            None => {}
            Some(Forgery::TwoMarks { gap }) => piles[(x + gap) % b] = Pile::MARKED,
            Some(Forgery::NoMark) => piles[x] = Pile::PLAIN,
            Some(Forgery::TwoHearts) => piles[x] = Pile::pair(Suit::Heart, Suit::Heart),
        }
        Some(piles)
    }

    /// These numbers with one lie in them, and the cell that holds it. The error says why the
    /// puzzle leaves no room for that lie.
    pub fn cheating(
        cheat: Cheat,
        puzzle: &Puzzle,
        numbers: &Grid<Number>,
        chance: &mut dyn Chance,
    ) -> Result<(Self, Cell), &'static str> {
        let on_clue = cheat == Cheat::ChangedClue;
        let cells: Vec<Cell> =
            puzzle.cells().filter(|&c| puzzle.clue(c).is_some() == on_clue).collect();
        let mut hand = Self::of(numbers);
        let no_cell = if on_clue { "the puzzle has no clue" } else { "every cell is a clue" };
        let mut cell = chance.pick(&cells).ok_or(no_cell)?;
        if cheat == Cheat::ForgedCards {
            let b = puzzle.size().longer_side();
            let two_marks = (b > 1).then(|| Forgery::TwoMarks { gap: 1 + chance.below(b - 1) });
            let kinds: Vec<_> =
                two_marks.into_iter().chain([Forgery::NoMark, Forgery::TwoHearts]).collect();
            hand.0[cell].forgery = chance.pick(&kinds);
        } else {
            let changes = quietest_changes(puzzle, numbers, &cells);
            let number;
            (cell, number) = chance.pick(&changes).ok_or("the cards can write no wrong number")?;
            hand.0[cell].number = number;
        }
        Ok((hand, cell))
    }
}

/// The changes to one of `cells` that leave a wrong grid with the fewest broken arrows. A number
/// beyond its ray's length is a last resort: nobody would believe it.
fn quietest_changes(
    puzzle: &Puzzle,
    numbers: &Grid<Number>,
    cells: &[Cell],
) -> Vec<(Cell, Number)> {
    let is_broken = |arrow: Cell| puzzle.count(arrow, numbers) != usize::from(numbers[arrow]);
    let broken_before = puzzle.broken_arrows(numbers).count();
    let mut changes = Vec::new();
    for &cell in cells {
        let watchers = puzzle.watchers(cell);
        let elsewhere =
            broken_before - watchers.iter().chain([&cell]).filter(|&&a| is_broken(a)).count();
        let rest_of_ray = |&arrow: &Cell| {
            let others = puzzle.ray(arrow).filter(|&other| other != cell);
            (others.map(|other| numbers[other]).collect(), usize::from(numbers[arrow]))
        };
        let sights: Vec<(NumberSet, usize)> = watchers.iter().map(rest_of_ray).collect();
        let own_count = puzzle.count(cell, numbers);
        for number in (0..puzzle.size().longer_side() as Number).filter(|&n| n != numbers[cell]) {
            let broken = elsewhere
                + usize::from(own_count != usize::from(number))
                + sights.iter().filter(|(seen, count)| seen.with(number).len() != *count).count();
            if broken > 0 || puzzle.clue(cell).is_some() {
                changes.push(((!puzzle.reach(cell).contains(number), broken), cell, number));
            }
        }
    }
    let quietest = changes.iter().map(|change| change.0).min();
    changes.retain(|change| Some(change.0) == quietest);
    changes.into_iter().map(|(_, cell, number)| (cell, number)).collect()
}

/// What Agnes lays when there is no solution: the clues, and numbers that break few arrows.
pub(crate) fn bluff(puzzle: &Puzzle) -> Grid<Number> {
    const SWEEPS: usize = 12;
    let lowest = |cell| puzzle.clue(cell).or(puzzle.reach(cell).lowest()).unwrap_or(0);
    let mut numbers = Grid::from_fn(puzzle.size(), lowest);
    let sweep = |_| {
        for cell in puzzle.cells().filter(|&cell| puzzle.clue(cell).is_none()) {
            numbers[cell] = puzzle.count(cell, &numbers) as Number;
        }
        numbers.clone()
    };
    let best = (0..SWEEPS).map(sweep).min_by_key(|tried| puzzle.broken_arrows(tried).count());
    best.unwrap_or(numbers)
}
