//! A proof in still pictures: one for each press of Space on screen.

use super::flow::{PageFlow, TEXT_SIZE};
use super::grid::GridDrawing;
use super::page::{Font, PdfPage, Region};
use super::picture;
use super::{PaperSize, PrintedPuzzle};
use crate::proof::table::{Choice, Event, Seat};
use crate::proof::{Dice, Excerpt, Frame, Hand, Proof, Protocol};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid, Number, Puzzle};
use crate::solve::{GiveUp, solve};

/// The worked arrow sees a clue, and a hidden cell with a shorter ray than its own.
const EXAMPLE: &str = "↓2 ↓3 ←. ←.\n→. ↓. ↓. ↓.\n→. ↓. ↑. ←.\n→. ↑. ←. ↑3";
const WORKED_ARROW: Cell = Cell::new(3, 0);

/// With this seed, any cut that Agnes makes in the pictures moves at least one envelope.
const EXAMPLE_SEED: u64 = 3;

/// On a larger grid, the cards on a slide are too small to read.
const LONGEST_SIDE: usize = 8;

fn stops(frames: Vec<Frame>) -> impl Iterator<Item = Frame> {
    frames.into_iter().filter(|frame| frame.novelty.stops_at(frame.caption.weight))
}

fn headline(frame: &Frame) -> String {
    let headline = Seat::Audience.phrase(&frame.caption.headline);
    match &frame.caption.tally {
        Some(tally) => format!("{headline} ({tally})"),
        None => headline,
    }
}

fn example() -> (Puzzle, Grid<Number>) {
    let puzzle: Puzzle = EXAMPLE.parse().expect("a test prints it");
    let solution = solve(&puzzle, 1).grids()[0].clone();
    (puzzle, solution)
}

pub(super) fn worked_panels(protocol: Protocol) -> Vec<Frame> {
    let (puzzle, solution) = example();
    let proof =
        Proof::new(protocol, &puzzle, Hand::of(&solution), Dice::seeded(EXAMPLE_SEED).split());
    let frames = Excerpt { arrows: &[WORKED_ARROW], then: None, has_xray: true }.record(proof);
    let has_cards = |frame: &Frame| {
        let is_laying = frame.step.phase.cell.is_some() || frame.step.event != Event::Move;
        is_laying && !matches!(frame.step.event, Event::Begin | Event::AskForCell)
    };
    stops(frames).filter(has_cards).collect()
}

/// Pages that show one arrow's check. They use their own puzzle, so that the x-ray does not give
/// away the reader's.
pub(super) fn worked_arrow(paper: PaperSize, protocol: Protocol, give_up: GiveUp) -> Vec<PdfPage> {
    let (puzzle, solution) = example();
    let panels = worked_panels(protocol);

    let mut flow = PageFlow::titled(paper, &format!("One arrow, worked: {WORKED_ARROW}"));
    let mut top = flow.take(125.0);
    let grid = GridDrawing { puzzle: &puzzle, numbers: Some(&solution), lit: Some(WORKED_ARROW) };
    grid.fit(&mut flow.page, Region { height: 115.0, ..top.take_left(135.0) });
    let words = "This is another puzzle than yours, shown with its solution. Grey cards lie face down: \
        you see their suits here, but Brian does not. A ♥ on an envelope tells you, and not him, that it holds one. \
        ×3 below a card means a pile of 3. A step that repeats is drawn only once: the first pictures \
        show how one cell's number is laid, and every other hidden cell is laid in the same way.";
    top.take_top(12.0);
    flow.page.write(&mut top, Font::Regular, TEXT_SIZE, words);

    for (pair, frames) in panels.chunks(2).enumerate().take_while(|_| !give_up()) {
        let mut line = flow.take(172.0);
        let width = line.width / 2.0;
        for (index, frame) in frames.iter().enumerate() {
            let mut panel = line.take_left(width).take_left(width - 14.0);
            let cell = frame.step.phase.cell.filter(|&cell| cell != WORKED_ARROW);
            let cell = cell.map(|cell| format!("For {cell}: ")).unwrap_or_default();
            let title = format!("{}. {cell}{}", 2 * pair + index + 1, headline(frame));
            flow.page.content.set_line_width(0.3);
            flow.page.line(panel.corner, (panel.corner.0 + panel.width, panel.corner.1));
            panel.take_top(3.0);
            let mut words = panel.take_top(40.0);
            flow.page.write(&mut words, Font::Bold, 9.5, &title);
            let text = Seat::Audience.phrase(&frame.caption.text);
            flow.page.write(&mut words, Font::Regular, 8.5, &text);
            picture::draw(
                &mut flow.page,
                Region { height: panel.height - 8.0, ..panel },
                frame,
                &puzzle,
            );
        }
    }
    flow.pages()
}

/// A real proof without the x-ray, so the pages show no more than Brian sees.
pub(super) fn slides(
    paper: PaperSize,
    protocol: Protocol,
    PrintedPuzzle { level, solution, .. }: &PrintedPuzzle,
    dice: &mut Dice,
    give_up: GiveUp,
) -> Result<Vec<PdfPage>, String> {
    let puzzle = &level.puzzle;
    if puzzle.size().longer_side() > LONGEST_SIDE {
        return Err(format!(
            "the first puzzle is {}, and slides have room for {LONGEST_SIDE}×{LONGEST_SIDE}. Put a smaller one first",
            puzzle.size()
        ));
    }
    let solution = solution.as_ref().ok_or(
        "Agnes has no solution of the first puzzle, so there is no proof to put on slides",
    )?;
    let proof = Proof::new(protocol, puzzle, Hand::of(solution), dice.split());
    let excerpt = Excerpt { then: Some(Choice::Suggested), ..Excerpt::default() };
    let frames: Vec<Frame> = stops(excerpt.record_until(proof, give_up)).collect();
    let slide = |(index, frame): (usize, &Frame)| {
        let title = protocol.about().title;
        let place = format!("{} · {title} · {} of {}", level.name(), index + 1, frames.len());
        slide(paper.on_its_side(), protocol, puzzle, frame, &place)
    };
    Ok(frames.iter().enumerate().take_while(|_| !give_up()).map(slide).collect())
}

fn slide(
    paper: PaperSize,
    protocol: Protocol,
    puzzle: &Puzzle,
    frame: &Frame,
    place: &str,
) -> PdfPage {
    let mut page = PdfPage::new(paper);
    let mut room = page.inside_margins();
    let topic = &frame.picture.scene.topic;
    let step = &frame.step;
    page.text((room.corner.0, paper.height - 22.0), Font::Regular, 9.0, place);
    let is_in_a_round = !matches!(step.event, Event::Begin | Event::AskForCell | Event::Verdict(_));
    let mut question = room.take_top(46.0);
    if is_in_a_round {
        page.write(&mut question, Font::Bold, 16.0, &topic.question);
        page.write(&mut question, Font::Regular, 14.0, &Seat::Audience.phrase(&topic.test));
    } else {
        page.write(&mut question, Font::Bold, 16.0, "Has Agnes really solved this puzzle?");
        let rule = "Each number must count the different numbers that its arrow points at.";
        page.write(&mut question, Font::Regular, 14.0, rule);
    }

    let mut stage = room.take_top(room.height - 96.0);
    page.write(&mut room, Font::Bold, 28.0, &headline(frame));
    page.write(&mut room, Font::Regular, 18.0, &Seat::Audience.phrase(&frame.caption.text));
    stage.take_top(8.0);
    stage.height -= 12.0;

    let mut side = stage.take_left(220.0);
    side.width -= 20.0;
    let lit = step.phase.cell.filter(|_| is_in_a_round);
    GridDrawing { puzzle, numbers: None, lit }.fit(&mut page, side.take_top(200.0));
    side.take_top(12.0);
    for &name in topic.map.iter().filter(|_| is_in_a_round) {
        let is_now = name == step.phase.part.on_map;
        let font = if is_now { Font::Bold } else { Font::Regular };
        let sign = if is_now { "» " } else { "   " };
        page.write(&mut side, font, 13.0, &format!("{sign}{name}"));
    }
    side.take_top(6.0);
    let so_far = format!("{} so far", count(step.counts.shuffles, "shuffle"));
    page.write(&mut side, Font::Regular, 11.0, &so_far);

    let about = protocol.about();
    let words = match step.event {
        Event::Begin => {
            vec![
                about.idea_with_its_subject(),
                about.key.into(),
                "Grey cards lie face down.".into(),
            ]
        }
        Event::Verdict(_) => vec![
            "Brian now knows that Agnes's cards solve the puzzle.".into(),
            "He knows nothing more: he could have dealt all that he saw himself.".into(),
            format!("A wrong answer is always caught, provided that {}.", about.assumptions),
        ],
        _ => Vec::new(),
    };
    if words.is_empty() {
        picture::draw(&mut page, stage, frame, puzzle);
    }
    for paragraph in words {
        stage.take_top(20.0);
        page.write(&mut stage, Font::Regular, 22.0, &paragraph);
    }
    page
}
