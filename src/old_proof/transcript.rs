//! What Brian sees, as JSON Lines.

use std::io::{self, Write};

use serde::Serialize;

use super::cards::{Matrix, Pile, Suit};
use super::view::{Brian, Event, Scene, Shuffle, Stage, Step};
use crate::puzzle::{Cell, Number};

impl Serialize for Pile<Suit> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        use Suit::{Club, Heart};
        serializer.serialize_str(match (self.top, self.under) {
            (Club, None) => "C",
            (Heart, None) => "H",
            (Club, Some(Club)) => "CC",
            (Club, Some(Heart)) => "CH",
            (Heart, Some(Club)) => "HC",
            (Heart, Some(Heart)) => "HH",
        })
    }
}

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
enum Line<'a> {
    Clue {
        cell: Cell,
        stage: Stage,
        clue: Number,
        rows: &'a Matrix,
    },
    Hidden {
        stage: Stage,
        cards: usize,
    },
    /// The suits of the cards just taken from the stock, in the order in which they lie.
    Stock {
        cell: Option<Cell>,
        stage: Stage,
        cards: String,
    },
    Shuffle {
        cell: Option<Cell>,
        stage: Stage,
        kind: Shuffle,
        #[serde(skip_serializing_if = "Option::is_none")]
        before: Option<Matrix>,
        #[serde(skip_serializing_if = "Option::is_none")]
        after: Option<Matrix>,
    },
    Reveal {
        cell: Option<Cell>,
        stage: Stage,
        rows: &'a Matrix,
    },
    Verdict {
        accepted: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        cell: Option<Cell>,
        #[serde(skip_serializing_if = "Option::is_none")]
        stage: Option<Stage>,
        shuffles: usize,
        washes: usize,
        cards: usize,
    },
}

pub(crate) struct Transcript<W> {
    out: W,
    with_xray: bool,
    xray: Option<Matrix>,
    sealed: Option<Matrix>,
    failure: Option<io::Error>,
}

impl<W: Write> Transcript<W> {
    pub fn new(out: W, with_xray: bool) -> Self {
        Self { out, with_xray, xray: None, sealed: None, failure: None }
    }

    /// The first error since the last call, such as a closed pipe.
    pub fn check(&mut self) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }

    fn write(&mut self, line: &Line) -> io::Result<()> {
        serde_json::to_writer(&mut self.out, line)?;
        self.out.write_all(b"\n")
    }
}

impl<W: Write> Brian for Transcript<W> {
    fn watch(&mut self, Step { cell, stage, event, counts, .. }: Step, look: &dyn Fn() -> Scene) {
        let line = match &event {
            &Event::ShowClue { cell, clue, ref rows } => Line::Clue { cell, stage, clue, rows },
            &Event::LayHidden { cards } => Line::Hidden { stage, cards },
            Event::LayZeros | Event::Extend | Event::Align { .. } => {
                let mat = look().mat;
                let faces = mat.iter().flat_map(|row| row.cards()).filter_map(|card| card.face());
                let cards = faces.map(|suit| if suit == Suit::Club { 'C' } else { 'H' }).collect();
                Line::Stock { cell, stage, cards }
            }
            Event::Seal(_) => return self.sealed = self.xray.take(),
            &Event::Deal { shuffle: kind, .. } => {
                let before = self.sealed.take();
                let after = self.xray.take().filter(|_| before.is_some());
                Line::Shuffle { cell, stage, kind, before, after }
            }
            Event::Reveal { rows, .. } => Line::Reveal { cell, stage, rows },
            Event::Verdict(verdict) => Line::Verdict {
                accepted: verdict.is_accepted(),
                cell: verdict.rejected_at(),
                stage: verdict.rejection.map(|rejection| rejection.stage),
                shuffles: counts.shuffles,
                washes: counts.washes,
                cards: counts.cards,
            },
            _ => return,
        };
        if self.failure.is_none() {
            self.failure = self.write(&line).err();
        }
    }

    fn xray(&mut self) -> Option<&mut Option<Matrix>> {
        self.with_xray.then_some(&mut self.xray)
    }
}
