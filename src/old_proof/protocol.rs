//! A whole proof: the setup, then a round for each cell, in any order, until the verdict.

use super::cards::{Suit, Unknown};
use super::chance::{Chance, Dice};
use super::prover::Hand;
use super::simulator::Backing;
use super::steps;
use super::table::{Cards, Ledger, Table};
use super::verifier::Verdict;
use super::view::{Brian, Event, Stage, Step};
use crate::puzzle::{Cell, Grid, Number, Puzzle, Size};

/// Runs the card protocol with Agnes laying `answer` as it stands, right or wrong.
///
/// Shuffles draw on the operating system's randomness unless there is a `seed`. It fails if the
/// system has none to give, or if the answer is not the puzzle's size.
///
/// ```
/// let puzzle: zeiger::Puzzle = "→. ↓. ←.\n→. ↑. ←2".parse()?;
/// let solutions = zeiger::solve(&puzzle, 1);
/// let verdict = zeiger::prove(&puzzle, &solutions.grids()[0], None)?;
/// assert!(verdict.is_accepted());
/// assert_eq!(verdict.shuffles(), 44);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove(
    puzzle: &Puzzle,
    answer: &Grid<Number>,
    seed: Option<u64>,
) -> std::io::Result<Verdict> {
    if answer.size() != puzzle.size() {
        let cause = format!("the answer is {}, but the puzzle is {}", answer.size(), puzzle.size());
        return Err(std::io::Error::new(std::io::ErrorKind::InvalidInput, cause));
    }
    let chance = Box::new(Dice::new(seed)?);
    Ok(Proof::new(puzzle, Hand::of(answer), chance, Rules::default()).run(&mut |_: Step| {}))
}

/// Departures from the protocol, for teaching.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rules {
    /// The stage whose shuffle is left out.
    pub without: Option<Stage>,
    /// Brian looks over all of a round's reveals at its end, instead of each as it comes.
    pub judged_by_sheet: bool,
}

#[derive(Clone)]
pub(super) enum Deck {
    Real(Cards<Suit>),
    Simulated(Cards<Unknown>),
}

/// All that changes from one round to the next. The grid is not part of it: every round that
/// passes leaves the same numbers there.
#[derive(Clone)]
pub(super) struct Progress {
    pub ledger: Ledger,
    chance: Box<dyn Chance>,
    is_laid: bool,
    /// A bit for each cell of each row that has passed.
    passed: [u64; Size::MAX_SIDE],
}

#[derive(Clone)]
pub(crate) struct Proof {
    puzzle: Puzzle,
    hand: Hand,
    rules: Rules,
    pub(super) deck: Deck,
    pub(super) progress: Progress,
    verdict: Option<Verdict>,
}

impl Proof {
    pub fn new(puzzle: &Puzzle, hand: Hand, chance: Box<dyn Chance>, rules: Rules) -> Self {
        let (ledger, passed) = (Ledger::default(), [0; Size::MAX_SIDE]);
        let progress = Progress { ledger, chance, is_laid: false, passed };
        let deck = Deck::Real(Cards::none(puzzle.size()));
        Self { puzzle: puzzle.clone(), hand, rules, deck, progress, verdict: None }
    }

    /// The simulator's proof, from the puzzle alone. It shows the clues, as anyone could; whatever
    /// else it lays is forgotten as soon as it is face down.
    pub fn simulated(puzzle: &Puzzle, chance: Box<dyn Chance>) -> Self {
        let hand = Hand::of(&puzzle.clues().map(|clue| clue.unwrap_or(0)));
        let deck = Deck::Simulated(Cards::none(puzzle.size()));
        Self { deck, ..Self::new(puzzle, hand, chance, Rules::default()) }
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    pub fn rules(&self) -> Rules {
        self.rules
    }

    /// X-ray of the grid. The simulator has nothing to show.
    pub fn xray(&self) -> Option<&Hand> {
        matches!(self.deck, Deck::Real(_)).then_some(&self.hand)
    }

    /// Cards of each suit that the proof has needed so far: (♣, ♥).
    pub fn cards_by_suit(&self) -> (usize, usize) {
        let stock = &self.progress.ledger.stock;
        (stock.unboxed(Suit::Club), stock.unboxed(Suit::Heart))
    }

    /// Plays the next round: the setup, and after it `wanted`, or the first cell that has not
    /// passed. Gives the verdict once there is one.
    pub fn play_round(&mut self, wanted: Option<Cell>, brian: &mut dyn Brian) -> Option<Verdict> {
        if self.verdict.is_none() {
            let round = Round { puzzle: &self.puzzle, hand: &self.hand, rules: self.rules, wanted };
            self.verdict = match &mut self.deck {
                Deck::Real(cards) => round.play(cards, &mut self.progress, brian),
                Deck::Simulated(cards) => round.play(cards, &mut self.progress, brian),
            };
        }
        self.verdict
    }

    /// Plays to the end, in reading order.
    pub fn run(&mut self, brian: &mut dyn Brian) -> Verdict {
        loop {
            if let Some(verdict) = self.play_round(None, brian) {
                return verdict;
            }
        }
    }
}

impl Progress {
    pub fn has_passed(&self, cell: Cell) -> bool {
        self.passed[cell.row()] >> cell.column() & 1 == 1
    }

    /// `wanted`, if it still needs checking, or else the first cell that does.
    pub fn next_cell(&self, size: Size, wanted: Option<Cell>) -> Option<Cell> {
        let first_in = |row: usize| {
            let column = self.passed[row].trailing_ones() as usize;
            (column < size.columns()).then(|| Cell::new(row, column))
        };
        let wanted = wanted.filter(|&cell| size.contains(cell) && !self.has_passed(cell));
        wanted.or_else(|| (0..size.rows()).find_map(first_in))
    }
}

struct Round<'a> {
    puzzle: &'a Puzzle,
    hand: &'a Hand,
    rules: Rules,
    wanted: Option<Cell>,
}

impl Round<'_> {
    fn play<H: Backing>(
        self,
        cards: &mut Cards<H>,
        progress: &mut Progress,
        brian: &mut dyn Brian,
    ) -> Option<Verdict> {
        let size = self.puzzle.size();
        let cell = progress.next_cell(size, self.wanted).filter(|_| progress.is_laid);
        let Progress { ledger, chance, is_laid, passed } = progress;
        let mut table = Table::new((cards, ledger), chance.as_mut(), brian, self.rules);
        let outcome = match cell {
            None => steps::set_up(&mut table, self.puzzle, self.hand).map(|()| *is_laid = true),
            Some(cell) => steps::check_cell(&mut table, self.puzzle, cell)
                .map(|()| passed[cell.row()] |= 1 << cell.column()),
        };
        let passed: u32 = passed.iter().map(|row| row.count_ones()).sum();
        let verdict = (outcome.is_err() || passed as usize == size.area())
            .then(|| Verdict { rejection: outcome.err(), counts: table.counts() });
        table.show(verdict.map_or(Event::Ready, Event::Verdict));
        verdict
    }
}
