//! The pages for each student: a summary, exercises with their key, and a sheet for playing the
//! simulator with a die.

use super::flow::{PageFlow, TEXT_SIZE};
use super::grid::GridDrawing;
use super::page::{Font, PdfPage, Region};
use super::worksheet::RULE;
use super::{PaperSize, piles};
use crate::lesson::glossary;
use crate::proof::script::Script;
use crate::proof::table::{Event, Expected, OddColumns, Pile, RevealKind, TableStep};
use crate::proof::{Dice, Proof, Protocol};
use crate::puzzle::{Cell, Puzzle};

/// This puzzle is so small that no reveal has more outcomes than a die has faces.
pub(super) const EXAMPLE: &str = "→. ↓2 ↓.\n→. ←. ←2\n↑2 ↑. ←.";

/// The most rolls that fit on one sheet.
const MOST_ROLLS: usize = 13;

const PROPERTIES: [(&str, &str); 3] = [
    ("Completeness", "If Agnes has a solution and follows the steps, Brian accepts."),
    ("Soundness", "If her cards are no solution, Brian rejects, whatever she tries."),
    (
        "Zero knowledge",
        "Brian learns that she has a solution, and nothing else. A simulator, which has dice and no \
         solution, could produce all that he sees, and with the same chances.",
    ),
];

fn example() -> Puzzle {
    EXAMPLE.parse().expect("a test prints it")
}

pub(super) fn pages(paper: PaperSize, protocol: Protocol) -> Vec<PdfPage> {
    let puzzle = example();
    let script = protocol.0.script(&puzzle);
    let parts = [
        summary(paper, protocol, &script),
        words(paper, protocol, &script, &puzzle),
        exercises(paper, &script, false),
        dice_sheet(paper, protocol, &puzzle),
    ];
    parts.into_iter().flat_map(PageFlow::pages).collect()
}

pub(super) fn answers(paper: PaperSize, protocol: Protocol) -> Vec<PdfPage> {
    exercises(paper, &protocol.0.script(&example()), true).pages()
}

/// The terms of the summary, the exercises and the dice sheet, and those that their meanings use.
fn words(paper: PaperSize, protocol: Protocol, script: &Script, puzzle: &Puzzle) -> PageFlow {
    let about = protocol.about();
    let mut texts = vec![about.title, about.idea, about.assumptions, &script.numbers];
    texts.extend(PROPERTIES.iter().flat_map(|&(name, meaning)| [name, meaning]));
    texts.extend(script.reasons);
    texts.extend(script.questions.iter().flat_map(|question| [question.ask, question.answer]));
    let steps = rolls(protocol, puzzle).into_iter().map(|roll| format!(" {}", roll.what));
    let text = format!("{}{}", texts.join(" "), String::from_iter(steps));
    let meanings = glossary::terms_in(&text, protocol).into_iter().map(|term| format!(" {term}"));
    let mut flow = PageFlow::titled(paper, "Words");
    flow.take(8.0);
    for term in glossary::terms_in(&format!("{text}{}", String::from_iter(meanings)), protocol) {
        flow.entry(&term.name, 100.0, 11.0, &term.meaning);
    }
    flow
}

fn summary(paper: PaperSize, protocol: Protocol, script: &Script) -> PageFlow {
    const SIZE: f32 = 11.5;
    let about = protocol.about();
    let mut flow = PageFlow::titled(paper, "Zero knowledge, with cards");
    flow.heading("The problem");
    flow.paragraph(Font::Regular, SIZE, &format!("Zeiger is a grid of arrows. {RULE}"));
    let problem = "Agnes, the prover, has solved one. She wants to convince Brian, the verifier, without \
        showing him any of it. A way to do so is a zero-knowledge proof if it has three properties.";
    flow.paragraph(Font::Regular, SIZE, problem);
    flow.heading(about.title);
    flow.paragraph(
        Font::Regular,
        SIZE,
        &format!("{} {}", about.idea_with_its_subject(), script.numbers),
    );
    let example = flow.take(44.0);
    piles::row(&mut flow.page, example.corner, 28.0, &script.example);
    for ((name, meaning), reason) in PROPERTIES.into_iter().zip(script.reasons) {
        flow.heading(name);
        flow.paragraph(Font::Bold, SIZE, meaning);
        flow.paragraph(Font::Regular, SIZE, reason);
    }
    flow.heading("The small print");
    let caveat = format!(
        "A wrong answer is always caught, provided that {}. Computers use cryptography in place of \
         cards, to prove an age, a valid ballot or a payment while keeping the details private.",
        about.assumptions
    );
    flow.paragraph(Font::Regular, SIZE, &caveat);
    flow
}

fn exercises(paper: PaperSize, script: &Script, is_key: bool) -> PageFlow {
    let mut flow =
        PageFlow::titled(paper, if is_key { "Answers, for the teacher" } else { "Exercises" });
    flow.take(8.0);
    for (number, question) in (1..).zip(script.questions) {
        flow.entry(&format!("{number}."), 22.0, 11.0, question.ask);
        if is_key {
            flow.entry("   Answer", 62.0, 11.0, question.answer);
        }
        flow.take(if is_key { 14.0 } else { 56.0 });
    }
    flow
}

/// Something that Brian sees, and its equally likely outcomes.
pub(super) struct Roll {
    cell: Cell,
    what: String,
    pub outcomes: Vec<Outcome>,
}

pub(super) enum Outcome {
    Cut(usize),
    Row(Vec<Pile>),
}

fn rows_that_can_show(expected: Expected, width: usize) -> Vec<Outcome> {
    let odd = if let OddColumns::Any(count) = expected.columns { count } else { 1 };
    let pile =
        |set: u32, column| if set >> column & 1 == 1 { expected.odd } else { expected.usual };
    let sets = (0..1u32 << width).filter(|set| set.count_ones() as usize == odd);
    sets.map(|set| Outcome::Row((0..width).map(|column| pile(set, column)).collect())).collect()
}

/// As many whole rounds of the simulator's proof as fit the sheet.
pub(super) fn rolls(protocol: Protocol, puzzle: &Puzzle) -> Vec<Roll> {
    let mut rolls = Vec::new();
    Proof::simulated(protocol, puzzle, Dice::seeded(0).split()).run(&mut |step: &TableStep| {
        let Some(cell) = step.phase.cell else { return };
        let stage = step.phase.stage().name;
        match &step.event {
            &Event::Cut { envelopes, .. } => {
                let outcomes = (0..envelopes).map(Outcome::Cut).collect();
                rolls.push(Roll { cell, what: stage.into(), outcomes });
            }
            Event::Reveal(reveal) if reveal.kind != RevealKind::Sorted => {
                let outcomes = rows_that_can_show(reveal.expected, reveal.width());
                let rows = if reveal.rows.len() > 1 { ", both rows" } else { "" };
                rolls.push(Roll { cell, what: format!("{stage}{rows}"), outcomes });
            }
            _ => {}
        }
    });
    while rolls.len() > MOST_ROLLS {
        let last = rolls[rolls.len() - 1].cell;
        while rolls.pop_if(|roll| roll.cell == last).is_some() {}
    }
    rolls
}

fn dice_sheet(paper: PaperSize, protocol: Protocol, puzzle: &Puzzle) -> PageFlow {
    let mut flow = PageFlow::titled(paper, "Be the simulator");
    let mut top = flow.take(116.0);
    let grid = GridDrawing { puzzle, numbers: None, lit: None };
    grid.fit(&mut flow.page, Region { height: 104.0, ..top.take_left(122.0) });
    for words in [
        "Do not solve this puzzle. You will fake what Brian sees of its proof, with one die.",
        "Each line lists all that he could see at one step. Roll, and circle the outcome with your \
         number. If none has it, roll again.",
        "With a real Agnes, the outcomes on a line are equally likely too. So could anyone tell your \
         sheet from the record of a real proof? And what could Brian learn from a real one?",
    ] {
        top.take_top(6.0);
        flow.page.write(&mut top, Font::Regular, TEXT_SIZE, words);
    }
    for roll in rolls(protocol, puzzle) {
        let mut line = flow.take(42.0);
        let page = &mut flow.page;
        page.content.set_line_width(0.3);
        page.line(line.corner, (line.corner.0 + line.width, line.corner.1));
        line.take_top(5.0);
        let name = format!("{} {}", roll.cell, roll.what);
        page.write(&mut line.take_left(78.0), Font::Bold, TEXT_SIZE, &name);
        let width = line.width / roll.outcomes.len().max(3) as f32;
        for (index, outcome) in roll.outcomes.iter().enumerate() {
            let mut place = line.take_left(width);
            // The die's faces are shared equally among the outcomes. Any left over mean "roll
            // again".
            let faces = 6 / roll.outcomes.len();
            let numbers: Vec<String> =
                (1..=faces).map(|face| (index * faces + face).to_string()).collect();
            page.write(&mut place, Font::Regular, 8.0, &format!("roll {}", numbers.join(", ")));
            place.take_top(2.0);
            match outcome {
                Outcome::Cut(by) => {
                    page.write(&mut place, Font::Regular, 11.0, &format!("Agnes moves {by}"))
                }
                Outcome::Row(row) => {
                    let card = (width / (row.len() as f32 * 1.3 + 1.0)).min(15.0);
                    piles::row(page, place.corner, card, row);
                }
            }
        }
    }
    flow
}
