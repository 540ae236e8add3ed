//! A whole lesson in plain text, for reading or for a screen reader.

use super::cards_in_text::{self, KEY, grid, table};
use super::glossary;
use super::quiz::letter_of;
use super::script::{Picture, Script, Slide};
use crate::proof::table::{Event, Pile};
use crate::proof::{Dice, Hand, Proof, ProofPair, Tally};
use crate::puzzle::words::{count, thousands};

const LINE_WIDTH: usize = 78;

fn paragraph(text: &str) -> String {
    indented("", text)
}

/// Its first line begins with `lead`, and the others are indented as far.
fn indented(lead: &str, text: &str) -> String {
    let blank = " ".repeat(lead.chars().count());
    let options = textwrap::Options::new(LINE_WIDTH).initial_indent(lead).subsequent_indent(&blank);
    textwrap::fill(text, options) + "\n"
}

fn heading(title: &str) -> String {
    format!("== {title} ==\n")
}

/// The answers to the questions come last, so that a reader can stop before them.
pub(crate) fn in_text(script: &Script) -> String {
    let mut dice = Dice::seeded(1);
    let pair = ProofPair::deal(script.protocol, &script.puzzle, &script.solution, &mut dice);
    let mut blocks = vec![format!("{}\n", script.title.to_uppercase()), paragraph(KEY)];
    let mut before: Option<&Slide> = None;
    let mut numbers = 1..;
    for chapter in &script.chapters {
        let mut title = Some(heading(&chapter.title));
        for (slide, number) in chapter.slides.iter().zip(&mut numbers) {
            let answer = before.and_then(|asked| asked.choices.get(asked.right_choice(&pair)));
            blocks.extend(answer.map(|answer| paragraph(&format!("The answer: {answer}."))));
            blocks.extend(title.take());
            blocks.push(format!("{number}. {}\n{}", slide.title, paragraph(&slide.text)));
            blocks.push(picture(script, slide, before, &pair));
            let choice = |(choice, key)| format!("    [{key}] {choice}\n");
            blocks.push(slide.choices.iter().zip(1..).map(choice).collect());
            before = Some(slide);
        }
    }
    blocks.extend(questions(script));
    blocks.push(heading("Words"));
    let terms = glossary::terms_in(&blocks.concat(), script.protocol);
    blocks.push(terms.iter().map(|term| indented("- ", &term.to_string())).collect());
    blocks.extend(answers(script));
    blocks.retain(|block| !block.is_empty());
    blocks.join("\n")
}

fn picture(script: &Script, slide: &Slide, before: Option<&Slide>, pair: &ProofPair) -> String {
    let puzzle = &script.puzzle;
    let demo = slide.demo.as_ref().map(|name| &script.demos[name]);
    match slide.show {
        Picture::Puzzle => grid(puzzle, |cell| puzzle.clue(cell)),
        Picture::Solution => {
            let numbers = script.hand(slide).numbers();
            grid(puzzle, |cell| Some(numbers[cell]))
        }
        Picture::Backs => String::new(),
        Picture::Points => {
            let point = |[term, text]: &[String; 2]| indented("  - ", &format!("{term}: {text}"));
            slide.new_points(before).map(point).collect()
        }
        Picture::Pick => {
            let picks = script.picks(slide, demo);
            let line = |index| {
                let piles = picks.piles(index);
                [picks.label(index)].into_iter().chain(piles.iter().map(Pile::to_string)).collect()
            };
            let places = picks.range().map(|place| place.to_string());
            let places = Vec::from_iter([String::new()].into_iter().chain(places));
            let heading = (!picks.are_bits).then_some(places);
            table(&Vec::from_iter(heading.into_iter().chain((0..picks.numbers.len()).map(line))))
        }
        Picture::Animation => {
            let frames = demo.map(|demo| script.record(demo)).unwrap_or_default();
            let Some(stop) = slide.until.find(&frames) else { return String::new() };
            let frame = frames[stop].clone();
            let cut = match frame.step.event {
                Event::Shuffle { envelopes, .. } => {
                    return format!("    {envelopes} closed envelopes are being shuffled.\n");
                }
                Event::Cut { by, .. } => {
                    format!("    She has moved {} to the right end:\n", count(by, "envelope"))
                }
                _ => String::new(),
            };
            cut + &cards_in_text::picture(
                &if slide.xray { frame } else { frame.without_xray() }.picture,
            )
        }
        Picture::Pair | Picture::PairTold => {
            let line = |side: usize| {
                let sheet = &pair.sides[side][pair.last_sheet_of(slide.cell)];
                let piles = sheet.rows.iter().flat_map(|row| &row.piles).map(Pile::to_string);
                [pair.title(side, slide.show == Picture::PairTold)]
                    .into_iter()
                    .chain(piles)
                    .collect()
            };
            table(&[line(0), line(1)])
        }
        Picture::Histograms => tallies(script),
    }
}

/// The counts that the screen shows as bars.
fn tallies(Script { protocol, puzzle, solution, .. }: &Script) -> String {
    let mut dice = Dice::seeded(1);
    let (mut real, mut simulated) = (Tally::default(), Tally::default());
    for _ in 0..Tally::ENOUGH {
        real.add(Proof::new(*protocol, puzzle, Hand::of(solution), dice.split()));
        simulated.add(Proof::simulated(*protocol, puzzle, dice.split()));
    }
    let mut tables = Vec::new();
    for (counted, counts) in &real.0 {
        let places = (counted.first_label()..).take(counts.len()).map(|place| place.to_string());
        let line = |name: &str, tally: &Tally| {
            let name = format!("{} {name} proofs", thousands(Tally::ENOUGH));
            [name]
                .into_iter()
                .chain(tally.0[counted].iter().map(|&count| thousands(count)))
                .collect()
        };
        let heading = [counted.title().into()].into_iter().chain(places).collect();
        tables.push(table(&[heading, line("real", &real), line("simulated", &simulated)]));
    }
    tables.join("\n")
}

fn questions(script: &Script) -> Vec<String> {
    let mut blocks = vec![heading("Questions")];
    for (question, number) in script.questions.iter().zip(1..) {
        let choices = question.choices.iter().enumerate();
        let choices = choices
            .map(|(index, choice)| indented(&format!("    {}) ", letter_of(index)), &choice.text));
        blocks.push(indented(&format!("Q{number}. "), &question.ask) + &String::from_iter(choices));
    }
    blocks
}

fn answers(script: &Script) -> Vec<String> {
    let mut blocks = vec![heading("Answers to the questions")];
    for (question, number) in script.questions.iter().zip(1..) {
        let reasons = question.choices.iter().enumerate().map(|(index, choice)| {
            let verdict = if index == question.right() { "Right" } else { "Wrong" };
            indented(
                &format!("    {}) ", letter_of(index)),
                &format!("{verdict}. {}", choice.reason),
            )
        });
        blocks.push(format!("Q{number}.\n{}", String::from_iter(reasons)));
    }
    blocks
}
