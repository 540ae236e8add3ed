//! Where the cards lie on the felt.

use super::Moment;
use crate::old_proof::{Event, Frame, Pile, Place, Stage, Suit};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::widgets::card::CardSize;

pub(super) struct Layout {
    /// The room for the cards.
    pub mat: Area,
    /// The left edge of the felt.
    pub left: i32,
    /// The strip with the stock, the tray and the leftovers.
    pub rim: Area,
    pub card: CardSize,
    pub pile_width: i32,
    /// From one pile to the next.
    pub pitch: i32,
    /// The whole matrix, which is larger than the mat when it has scrolled.
    pub matrix: Area,
    /// The leftovers are one long row, folded after this many cards.
    pub fold: Option<usize>,
    pub is_grand: bool,
}

impl Layout {
    /// The same for all steps of a subprotocol, so that cards keep their size and place.
    pub fn new(area: Area, moment: Moment) -> Self {
        let (step, mut mat) = (&moment.frame.step, area);
        let is_grand = area.width >= 120 && area.height >= 26;
        let rim = mat.take_bottom(if is_grand { 3 } else { 1 });
        mat = mat.inset(i32::from(is_grand || step.stage == Stage::Recycle), 1);
        let frames = || moment.before.into_iter().chain([moment.frame]);
        let all_rows = || frames().flat_map(|frame| &frame.scene.mat);
        let longest = all_rows().map(|row| row.piles.len()).max().unwrap_or(1) as i32;
        let (rows, columns) = match step.stage {
            Stage::Copy => (3, longest),
            Stage::Sum => (2, step.lap.1 as i32 + 2),
            _ => (frames().map(|frame| frame.scene.mat.len()).max().unwrap_or(1) as i32, longest),
        };
        let is_folded = step.stage == Stage::Recycle;
        if !is_folded {
            mat.take_left(match (is_grand, step.stage) {
                (false, _) => 7,
                (true, Stage::Sum | Stage::Compare) => 26,
                (true, _) => 17,
            });
        }
        let in_pairs = all_rows().any(|row| row.piles.iter().any(|pile| pile.under.is_some()))
            && matches!(step.stage, Stage::Setup | Stage::Copy | Stage::SetSize);

        let arrange = |card: CardSize| {
            let (pile_width, least) = card.pile(in_pairs);
            let fitting = ((mat.width + least - pile_width) / least).max(1);
            let (rows, columns) = if is_folded {
                let rows = (columns + fitting - 1) / fitting;
                (rows, (columns + rows - 1) / rows.max(1))
            } else {
                (rows, columns)
            };
            let roomy = (mat.width - pile_width) / (columns - 1).max(1);
            let pitch = roomy.clamp(least, least + 1);
            let (width, height) = ((columns - 1) * pitch + pile_width, rows * card.height);
            let matrix = Area::new(mat.centred(width, height).corner(), width, height);
            let fold = is_folded.then_some(columns.max(1) as usize);
            Self { mat, left: area.x, rim, card, pile_width, pitch, matrix, fold, is_grand }
        };
        let smallest = || arrange(CardSize::ALL[CardSize::ALL.len() - 1]).following(moment);
        CardSize::ALL
            .into_iter()
            .map(arrange)
            .find(|layout| !layout.is_scrolled())
            .unwrap_or_else(smallest)
    }

    pub fn is_scrolled(&self) -> bool {
        self.matrix.width > self.mat.width || self.matrix.height > self.mat.height
    }

    /// Scrolled so that the pile that matters in this step is in view.
    fn following(mut self, moment: Moment) -> Self {
        let (row, column) = match moment.frame.step.event {
            _ if self.fold.is_some() => (0, 0),
            Event::Swap { row, column } => {
                (((1.0 - moment.during(0.0, 1.0)) * row as f32) as usize, column)
            }
            Event::Shift { column } => {
                (0, ((1.0 - moment.during(0.0, 1.0)) * column as f32) as usize)
            }
            Event::Extend => (0, moment.frame.step.lap.0),
            _ => odd_piles(moment.frame).next().unwrap_or_default(),
        };
        let (focus, centre) = (self.place(row, column), self.mat.centre());
        let excess = (self.matrix.width - self.mat.width, self.matrix.height - self.mat.height);
        let across = (focus.x - centre.x).clamp(0, excess.0.max(0));
        self.matrix.x -= (across + self.pitch - 1) / self.pitch * self.pitch;
        self.matrix.y -= (focus.y - centre.y).clamp(0, excess.1.max(0));
        self
    }

    /// The top left corner of a pile.
    pub fn place(&self, row: usize, column: usize) -> Point {
        let (row, column) = self.fold.map_or((row, column), |fold| (column / fold, column % fold));
        self.matrix.corner().moved(column as i32 * self.pitch, row as i32 * self.card.height)
    }

    /// Where on the rim a heap of cards is named. The grid is not on the rim.
    pub fn heap(&self, place: Place) -> Point {
        let x = match place {
            Place::Stock | Place::Grid(_) => self.rim.x + 2,
            Place::Tray => self.rim.x + self.rim.width / 5 + 1,
            Place::Leftovers => self.rim.right() - if self.is_grand { 26 } else { 17 },
        };
        at(x, self.rim.centre().y)
    }
}

/// The piles in the rows just shown that differ from the rest, as (row, column).
pub(super) fn odd_piles(frame: &Frame) -> impl Iterator<Item = (usize, usize)> {
    let (first_row, rows) = match &frame.step.event {
        Event::Reveal { first_row, rows } if frame.step.stage != Stage::Recycle => {
            (*first_row, &rows[..])
        }
        Event::ShowClue { rows, .. } => (0, &rows[..]),
        _ => (0, &[][..]),
    };
    let usual = match frame.step.stage {
        Stage::Sum => Pile::single(Suit::Club),
        Stage::Compare => Pile::single(Suit::Heart),
        _ => Pile::PLAIN,
    };
    (first_row..).zip(rows).flat_map(move |(row, piles)| {
        (0..piles.len())
            .filter(move |&column| piles[column] != usual)
            .map(move |column| (row, column))
    })
}
