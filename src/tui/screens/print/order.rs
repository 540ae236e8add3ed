//! What the player wants printed, and the job that makes it.

use std::sync::Arc;

use crate::print::{self, GRADING, PaperSize, PrintJob, Printed, PrintedPuzzle};
use crate::proof::Protocol;
use crate::puzzle::Level;
use crate::solve::solve_until;
use crate::tui::job::Job;
use crate::tui::screen::Context;

pub(super) const PAPERS: [PaperSize; 2] = [PaperSize::A4, PaperSize::LETTER];

/// For a class of 27.
const USUAL_GROUPS: usize = 9;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Worksheet,
    Cards,
    Slides,
    Handout,
    Groups,
}

impl Kind {
    pub const ALL: [Self; 5] =
        [Self::Worksheet, Self::Cards, Self::Slides, Self::Handout, Self::Groups];

    pub fn name(self) -> &'static str {
        match self {
            Self::Worksheet => "worksheet",
            Self::Cards => "card kit",
            Self::Slides => "slides",
            Self::Handout => "handout",
            Self::Groups => "for groups",
        }
    }

    pub fn file_name(self) -> &'static str {
        match self {
            Self::Worksheet => "zeiger-worksheet.pdf",
            Self::Cards => "zeiger-cards.pdf",
            Self::Slides => "zeiger-slides.pdf",
            Self::Handout => "zeiger-handout.pdf",
            Self::Groups => "zeiger-groups.pdf",
        }
    }

    pub fn about(self) -> &'static str {
        match self {
            Self::Worksheet => "To solve with a pencil. Answers go on pages of their own.",
            Self::Cards => "To act out the proof: a script, a checklist, a mat and the cards.",
            Self::Slides => "The proof of this puzzle, with a page for each step.",
            Self::Handout => "A summary of the protocol, its words, exercises, and their answers.",
            Self::Groups => {
                "For groups of three with a deck of cards: a new puzzle each, slips and a key."
            }
        }
    }
}

#[derive(Clone)]
pub(super) struct Order {
    pub level: Level,
    /// The puzzles that `level` was chosen from.
    pub shelf: Vec<Level>,
    pub has_whole_shelf: bool,
    pub kind: Kind,
    pub paper: PaperSize,
    pub groups: usize,
    pub has_answers: bool,
    pub protocol: Protocol,
}

impl Order {
    pub fn of(level: Level, context: &Context) -> Self {
        Self {
            level,
            shelf: Vec::new(),
            has_whole_shelf: false,
            kind: Kind::Worksheet,
            paper: PaperSize::usual_in(context.locale.as_deref()),
            groups: USUAL_GROUPS,
            has_answers: false,
            protocol: Protocol::default(),
        }
    }

    pub fn start(&self, context: &mut Context) -> Job<Result<Printed, String>> {
        let Self { level, shelf, has_whole_shelf, kind, paper, groups, has_answers, protocol } =
            self.clone();
        let levels = match kind {
            Kind::Worksheet if has_whole_shelf => shelf,
            Kind::Groups => Vec::new(),
            _ => vec![level],
        };
        let with_key = kind == Kind::Worksheet && has_answers;
        let clock = Arc::clone(&context.clock);
        let mut dice = context.dice.others();
        context.jobs.start(move |is_cancelled| {
            let item = |level: Level| {
                let is_late = clock.deadline(GRADING);
                let give_up = || is_cancelled() || is_late();
                let needs_a_solution = with_key || kind == Kind::Slides;
                let found = solve_until(&level.puzzle, 2, || {
                    is_cancelled() || !needs_a_solution && is_late()
                });
                PrintedPuzzle::new(level, &found, &give_up)
            };
            let job = PrintJob {
                items: levels.into_iter().map(item).collect(),
                paper,
                has_key_apart: false,
                groups: if kind == Kind::Groups { groups } else { 0 },
                per_page: None,
                with_key,
                protocol,
                with_cards: kind == Kind::Cards,
                with_slides: kind == Kind::Slides,
                with_handout: kind == Kind::Handout,
            };
            print::render(&job, &mut dice, is_cancelled)
        })
    }
}
