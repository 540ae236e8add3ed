//! How one cell of a board should look.

use crate::game::Letters;
use crate::proof::{Hand, TrickKind};
use crate::puzzle::{ArrowStatus, Cell, Grid, Number, NumberSet, Puzzle};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Look {
    pub content: Content,
    pub tint: Tint,
    pub badge: Badge,
    /// Its arrow points at the cursor.
    pub is_watching: bool,
    pub likeness: Likeness,
    /// The notes that a hint is ruling out.
    pub struck: NumberSet,
    /// The number that the player is looking for, if this cell can hold it.
    pub spotted: Option<Number>,
    pub letters: Letters,
    pub is_selected: bool,
    /// A trial began with its number.
    pub begins_trial: bool,
    /// Its place in a supposition's chain.
    pub label: Option<usize>,
    /// Not even its arrow is shown yet.
    pub is_blank: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Content {
    #[default]
    Empty,
    Number(Number, NumberKind),
    Notes(NumberSet, NumberKind),
    /// A row of face-down cards.
    Cards,
    /// A cell that has passed its check.
    Tick,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NumberKind {
    Clue,
    Entry,
    /// Only supposed.
    Trial,
    /// Supposed in a trial that has another inside it.
    OuterTrial,
    XRay,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tint {
    #[default]
    Plain,
    /// It can hold the number that the player is looking for.
    Spot,
    Ray,
    /// It is on a lit ray, and a hint's text names it.
    Named,
    Cursor,
    /// What a hint or an explanation is about.
    Focus,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Badge {
    #[default]
    None,
    Satisfied,
    Broken,
}

/// Why a number stands out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Likeness {
    #[default]
    None,
    /// It equals the number at the cursor.
    Equal,
    /// It shows more than once on the cursor's ray.
    Repeated,
}

impl Content {
    /// A number if there is just one, and otherwise notes.
    pub fn of_candidates(numbers: NumberSet, kind: NumberKind) -> Self {
        numbers.single().map_or(Self::Notes(numbers, kind), |number| Self::Number(number, kind))
    }
}

impl From<ArrowStatus> for Badge {
    fn from(status: ArrowStatus) -> Self {
        match status {
            ArrowStatus::Open => Self::None,
            ArrowStatus::Satisfied => Self::Satisfied,
            ArrowStatus::Broken => Self::Broken,
        }
    }
}

impl Look {
    /// The puzzle as printed.
    pub fn of_clues(puzzle: &Puzzle) -> Grid<Self> {
        let content = |clue: Option<Number>| {
            clue.map_or(Content::Empty, |n| Content::Number(n, NumberKind::Clue))
        };
        puzzle.clues().map(|&clue| Self { content: content(clue), ..Self::default() })
    }

    /// Only the grid's lines.
    pub fn of_blanks(puzzle: &Puzzle) -> Grid<Self> {
        puzzle.clues().map(|_| Self { is_blank: true, ..Self::default() })
    }

    /// The puzzle with a row of face-down cards on every cell but the clues.
    pub fn of_backs(puzzle: &Puzzle) -> Grid<Self> {
        let back = Self { content: Content::Cards, ..Self::default() };
        Self::of_clues(puzzle).map(|&look| if look.content == Content::Empty { back } else { look })
    }

    /// The puzzle with numbers written in, and each arrow marked as satisfied or broken.
    pub fn of_numbers(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Grid<Self> {
        Grid::from_fn(puzzle.size(), |cell| {
            let kind = if puzzle.clue(cell).is_some() && puzzle.clue(cell) == numbers[cell] {
                NumberKind::Clue
            } else {
                NumberKind::Entry
            };
            let Some(number) = numbers[cell] else { return Self::default() };
            let badge = puzzle.sight(cell, numbers).status(Some(number)).into();
            Self { content: Content::Number(number, kind), badge, ..Self::default() }
        })
    }

    /// Agnes's numbers, with every broken arrow, changed clue and trick marked.
    pub fn of_hand(puzzle: &Puzzle, hand: &Hand) -> Grid<Self> {
        let mut looks = Self::of_numbers(puzzle, &hand.0.map(|lay| Some(lay.number)));
        for (cell, lay) in hand.0.iter() {
            if lay.trick.is_some_and(|trick| trick.kind == TrickKind::Forgery) {
                looks[cell].content = Content::Cards;
            }
            if lay.trick.is_some() || puzzle.clue(cell).is_some_and(|clue| clue != lay.number) {
                looks[cell].badge = Badge::Broken;
            }
        }
        looks
    }

    /// The puzzle with numbers written in, without ticks or crosses.
    pub fn without_badges(puzzle: &Puzzle, numbers: &Grid<Option<Number>>) -> Grid<Self> {
        Self::of_numbers(puzzle, numbers).map(|&look| Self { badge: Badge::None, ..look })
    }

    /// Marks the numbers that equal the cursor's, and those that repeat along its ray.
    pub fn mark_equal_numbers(
        looks: &mut Grid<Self>,
        puzzle: &Puzzle,
        numbers: &Grid<Option<Number>>,
        cursor: Cell,
    ) {
        for (cell, _) in
            numbers.iter().filter(|(_, number)| number.is_some() && **number == numbers[cursor])
        {
            looks[cell].likeness = Likeness::Equal;
        }
        for cell in puzzle.ray(cursor).filter(|&cell| numbers[cell].is_some()) {
            if puzzle.ray(cursor).any(|other| other != cell && numbers[other] == numbers[cell]) {
                looks[cell].likeness = Likeness::Repeated;
            }
        }
    }

    pub fn content_is_empty(self) -> bool {
        matches!(self.content, Content::Empty | Content::Notes(NumberSet::EMPTY, _))
    }

    /// Puts the cursor on a cell and lights its ray.
    pub fn light(looks: &mut Grid<Self>, puzzle: &Puzzle, cursor: Cell) {
        puzzle.ray(cursor).for_each(|cell| looks[cell].tint = Tint::Ray);
        looks[cursor].tint = Tint::Cursor;
    }
}
