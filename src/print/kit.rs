//! What a proof takes, and the cards to cut out.

use std::collections::BTreeMap;

use super::page::{PdfPage, Point};
use super::{PaperSize, shapes};
use crate::proof::script::Script;
use crate::proof::table::{Brian, Counts, Event, Suit, TableStep, View};
use crate::proof::{Dice, Proof, Protocol};
use crate::puzzle::words::thousands;
use crate::puzzle::{Cell, Puzzle};
use crate::solve::GiveUp;

/// About 36 by 48 mm, so that five by five fit either paper.
pub(super) const CARD: Point = (102.0, 136.0);
const ACROSS: usize = 5;
const ON_A_PAGE: usize = 25;

/// The most cards that the first round of a kit's proof may use. They fill two hundred sheets.
const MOST_CARDS: usize = 5000;

/// What a proof needs, as the table counts it, and how to act it out.
pub(super) struct Kit {
    pub protocol: Protocol,
    pub counts: Counts,
    pub script: Script,
    /// The most rows and columns that lie on the mat at one time.
    pub work_rows: usize,
    pub work_columns: usize,
    /// How many envelopes bear each cell's name, if many cells' are shaken together.
    pub labels: BTreeMap<Cell, usize>,
}

impl Brian for Kit {
    fn watch(&mut self, step: &TableStep, view: &View) {
        self.counts = step.counts;
        self.work_rows = self.work_rows.max(view.topic().room.rows);
        if let (Event::Shuffle { envelopes, .. }, Some(cell)) = (&step.event, step.phase.cell) {
            self.work_columns = self.work_columns.max(*envelopes);
            if self.protocol.about().can_batch {
                let labels = self.labels.entry(cell).or_default();
                *labels = (*labels).max(*envelopes);
            }
        }
    }
}

impl Kit {
    /// Runs the simulator, which uses as many cards as Agnes and needs no solution.
    pub fn new(protocol: Protocol, puzzle: &Puzzle, give_up: GiveUp) -> Result<Self, String> {
        let mut proof = Proof::simulated(protocol, puzzle, Box::new(Dice::seeded(0)));
        let mut kit = Self {
            protocol,
            counts: Counts::default(),
            script: Script::default(),
            work_rows: 0,
            work_columns: 0,
            labels: BTreeMap::new(),
        };
        proof.play_round(&mut kit);
        if kit.counts.cards() > MOST_CARDS {
            return Err(format!(
                "the first puzzle needs over {} cards. Put a small one first: a 3×3 needs under 100",
                thousands(MOST_CARDS)
            ));
        }
        while !give_up() && proof.play_round(&mut kit).is_none() {}
        match proof.rejection() {
            Some(rejection) => {
                Err(format!("the first puzzle cannot be laid in cards. {}", rejection.reason))
            }
            None => Ok(Self { script: protocol.0.script(puzzle), ..kit }),
        }
    }

    /// A page of fronts, then its backs, and so on.
    pub fn pages(&self, paper: PaperSize, give_up: GiveUp) -> Vec<PdfPage> {
        let cards =
            [vec![Suit::Club; self.counts.clubs], vec![Suit::Heart; self.counts.hearts]].concat();
        let sheet = |cards: &[Suit]| {
            let mut front = PdfPage::new(paper);
            let mut back = PdfPage::new(paper);
            for (index, &suit) in cards.iter().enumerate() {
                let (front_middle, back_middle) = middles(paper, index);
                let corner = (front_middle.0 - CARD.0 / 2.0, front_middle.1 - CARD.1 / 2.0);
                front.content.set_line_width(0.3).set_dash_pattern([3.0], 0.0);
                front.rectangle(corner, CARD.0, CARD.1).stroke().set_dash_pattern([], 0.0);
                shapes::suit(&mut front, front_middle, 62.0, suit);
                draw_back(&mut back, back_middle);
            }
            [front, back]
        };
        cards.chunks(ON_A_PAGE).take_while(|_| !give_up()).flat_map(sheet).collect()
    }
}

/// The middle of a card on the front of its sheet, and on the back. The sheet is turned over on its
/// long edge.
pub(super) fn middles(paper: PaperSize, index: usize) -> (Point, Point) {
    let across = CARD.0 * ((index % ACROSS) as f32 - 2.0);
    let down = CARD.1 * ((index / ACROSS) as f32 - 2.0);
    let x = paper.width / 2.0;
    let y = paper.height / 2.0 + down;
    ((x + across, y), (x - across, y))
}

/// A dense lattice that hides the suit, and looks the same upside down. It has a wide white border
/// and no cut lines, so that a printer that is slightly out of line does not mark any card.
fn draw_back(page: &mut PdfPage, middle: Point) {
    let width = CARD.0 - 22.0;
    let height = CARD.1 - 22.0;
    let corner = (middle.0 - width / 2.0, middle.1 - height / 2.0);
    page.content.save_state().set_line_width(2.2);
    page.rectangle(corner, width, height).stroke();
    page.rectangle(corner, width, height).clip_nonzero().end_path();
    for offset in (-12..=12i8).map(|step| 8.0 * f32::from(step)) {
        for lean in [-1.0, 1.0] {
            page.line(
                (middle.0 + offset - lean * height / 2.0, corner.1),
                (middle.0 + offset + lean * height / 2.0, corner.1 + height),
            );
        }
    }
    page.content.restore_state();
}
