//! What Brian sees, as JSON Lines.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use crate::proof::table::{
    Brian, Checklist, Choice, Event, Pile, Place, RevealKind, Seen, Shuffle, Stage, Suit,
    TableStep, View,
};
use crate::puzzle::{Cell, Number};

#[derive(Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
enum Line<'a> {
    Clue {
        cell: Option<Cell>,
        stage: &'a Stage,
        clue: Number,
        rows: &'a [Vec<Pile>],
    },
    Hidden {
        stage: &'a Stage,
        cards: usize,
    },
    /// The suits of the cards just taken from the stock.
    Stock {
        cell: Option<Cell>,
        stage: &'a Stage,
        cards: String,
    },
    Shuffle(ShuffleLine<'a>),
    Cut {
        cell: Option<Cell>,
        stage: &'a Stage,
        by: usize,
    },
    Reveal {
        cell: Option<Cell>,
        stage: &'a Stage,
        #[serde(flatten)]
        shown: Shown<'a>,
    },
    Verdict {
        accepted: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        cell: Option<Cell>,
        #[serde(skip_serializing_if = "Option::is_none")]
        stage: Option<&'a Stage>,
        shuffles: usize,
        washes: usize,
        cards: usize,
        #[serde(skip_serializing_if = "Option::is_none")]
        prover: Option<&'static str>,
    },
}

#[derive(Serialize)]
struct ShuffleLine<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<Cell>,
    stage: &'a Stage,
    kind: Shuffle,
    /// The cells that the envelopes belong to. It replaces `cell` if the envelopes stay closed.
    #[serde(skip_serializing_if = "Option::is_none")]
    cells: Option<&'a [Cell]>,
    /// How many envelopes Brian moved in his cut.
    #[serde(skip_serializing_if = "Option::is_none")]
    cut: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    before: Option<Contents>,
    #[serde(skip_serializing_if = "Option::is_none")]
    after: Option<Contents>,
}

#[derive(Serialize)]
#[serde(rename_all = "kebab-case")]
enum Shown<'a> {
    Rows(&'a [Vec<Pile>]),
    Envelopes(&'a [Pile]),
}

/// What the x-ray sees in a shuffle.
#[derive(Serialize)]
#[serde(untagged)]
enum Contents {
    Rows(Vec<Vec<Pile>>),
    Envelopes(BTreeMap<Cell, Vec<Pile>>),
}

impl Contents {
    fn of_mat(step: &TableStep, view: &View) -> Option<Self> {
        match step.phase.cell.filter(|_| view.is_mat_sealed()) {
            Some(cell) => Some(Self::Envelopes([(cell, view.see_through(view.mat()[0])?)].into())),
            None => view
                .mat()
                .iter()
                .map(|&row| view.see_through(row))
                .collect::<Option<_>>()
                .map(Self::Rows),
        }
    }

    fn of_box(cells: &[Cell], view: &View) -> Option<Self> {
        let envelopes = |&cell| Some((cell, view.see_through(Place::Beside(cell))?));
        cells.iter().map(envelopes).collect::<Option<_>>().map(Self::Envelopes)
    }
}

pub(crate) struct Transcript<W> {
    out: W,
    choice: Choice,
    /// The kind of prover, if the verdict is to name it.
    prover: Option<&'static str>,
    /// What went into the shuffle that is under way.
    before: Option<Contents>,
    failure: Option<io::Error>,
}

impl<W: Write> Transcript<W> {
    /// Brian will make this choice before every round, and will never cut.
    pub fn new(out: W, choice: Choice) -> Self {
        Self { out, choice, prover: None, before: None, failure: None }
    }

    pub fn naming_the_prover(self, prover: Option<&'static str>) -> Self {
        Self { prover, ..self }
    }

    /// The first error since the last call, such as a closed pipe.
    pub fn check(&mut self) -> io::Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }

    fn write(&mut self, line: &Line) {
        if self.failure.is_none() {
            let written = serde_json::to_writer(&mut self.out, line).map_err(io::Error::from);
            self.failure = written.and_then(|()| self.out.write_all(b"\n")).err();
        }
    }

    fn line<'a>(&mut self, step: &'a TableStep, view: &View) -> Option<Line<'a>> {
        let cell = step.phase.cell;
        let stage = step.phase.stage();
        let shuffle = |kind| ShuffleLine {
            cell,
            stage,
            kind,
            cells: None,
            cut: None,
            before: None,
            after: None,
        };
        Some(match &step.event {
            Event::Move => Line::Stock { cell, stage, cards: drawn_from_stock(step)? },
            &Event::LayInPrivate { cards } => Line::Hidden { stage, cards },
            Event::Shuffle { .. } => {
                self.before = Contents::of_mat(step, view);
                return None;
            }
            Event::Shake(cells) => {
                self.before = Contents::of_box(cells, view);
                return None;
            }
            &Event::Deal { kind, cut } => {
                let cells = view.is_mat_sealed().then_some(step.phase.cell.as_slice());
                Line::Shuffle(ShuffleLine {
                    cell: cell.filter(|_| cells.is_none()),
                    cells,
                    cut: Some(cut),
                    before: self.before.take(),
                    after: Contents::of_mat(step, view),
                    ..shuffle(kind)
                })
            }
            Event::Sort(cells) => Line::Shuffle(ShuffleLine {
                cells: Some(cells),
                before: self.before.take(),
                after: Contents::of_box(cells, view),
                ..shuffle(Shuffle::Scramble)
            }),
            Event::WashMat | Event::WashDiscards { .. } => Line::Shuffle(shuffle(Shuffle::Wash)),
            &Event::Cut { by, .. } => Line::Cut { cell, stage, by },
            Event::Reveal(reveal) => match reveal.kind {
                RevealKind::Clue(clue) => {
                    Line::Clue { cell: step.phase.subject, stage, clue, rows: &reveal.rows }
                }
                RevealKind::Played => {
                    Line::Reveal { cell, stage, shown: Shown::Envelopes(&reveal.rows[0]) }
                }
                _ => Line::Reveal { cell, stage, shown: Shown::Rows(&reveal.rows) },
            },
            Event::Verdict(verdict) => Line::Verdict {
                accepted: verdict.is_accepted(),
                cell: verdict.rejected_at(),
                stage: verdict.rejected_in(),
                shuffles: verdict.shuffles(),
                washes: verdict.washes(),
                cards: verdict.cards(),
                prover: self.prover,
            },
            _ => return None,
        })
    }
}

/// The letters of the cards that a step shows from the stock, if it shows any.
fn drawn_from_stock(step: &TableStep) -> Option<String> {
    let mut letters = String::new();
    for moved in step.moves.iter().filter(|moved| moved.from.place == Place::Stock) {
        if let Seen::Up(pile) = moved.cards {
            letters.extend(pile.cards().map(Suit::letter));
        }
    }
    (!letters.is_empty()).then_some(letters)
}

impl<W: Write> Brian for Transcript<W> {
    fn watch(&mut self, step: &TableStep, view: &View) {
        if let Some(line) = self.line(step, view) {
            self.write(&line);
        }
    }

    fn choose(&mut self, _: &Checklist) -> Choice {
        self.choice
    }
}
