//! Where the cards are, in every kind of step of every protocol.

mod drawing;

use std::collections::BTreeSet;

use super::motion::Motion;
use super::sprite::{Sprite, Thing};
use super::{Lights, Moment, sprites};
use crate::proof::table::{Choice, Event, Picture, SeenRow};
use crate::proof::tests::honest;
use crate::proof::{Frame, Playback, Protocol};
use crate::puzzle::{Cell, Direction, Grid, Puzzle, Size};
use crate::tui::geometry::{Area, at};
use crate::tui::widgets::stage::StageLayout;

/// Every arrow takes its longest way, which needs the most cards. Every cell holds 1.
fn longest_rays(size: Size) -> Puzzle {
    let ways = [Direction::Up, Direction::Left, Direction::Down, Direction::Right];
    let longest = |cell| ways.into_iter().max_by_key(|way| way.ray(cell, size).len()).unwrap();
    let mut puzzle = Puzzle::new(Grid::from_fn(size, longest));
    puzzle.set_clue(Cell::new(size.rows() - 1, size.columns() - 1), Some(1));
    puzzle
}

/// The steps that a viewer sees in full, each with the table before it.
fn new_steps(protocol: Protocol, puzzle: &Puzzle) -> Vec<(Picture, Frame)> {
    let mut playback = Playback::new(honest(protocol, puzzle, &puzzle.clues().map(|_| 1), 1));
    let mut steps = Vec::new();
    let mut choice = Choice::Suggested;
    while playback.forward(choice) && !playback.is_over() {
        let frame = playback.frame();
        if frame.novelty.is_new_topic {
            steps.push((playback.before().clone(), frame.clone()));
        }
        if frame.picture.scene.checklist.passed() == 2 {
            choice = Choice::Together;
        }
    }
    steps
}

const WINDOWS: [(i32, i32); 14] = [
    (60, 20),
    (60, 50),
    (67, 23),
    (80, 24),
    (80, 43),
    (100, 21),
    (103, 37),
    (120, 30),
    (120, 33),
    (150, 44),
    (160, 45),
    (200, 20),
    (200, 60),
    (251, 77),
];

fn is_inside(inner: Area, outer: Area) -> bool {
    inner.overlap(outer) == inner
}

#[test]
fn no_card_is_cut_off_or_covered_or_changes_its_size_on_grids_up_to_7_by_7() {
    for (rows, columns) in [(1, 2), (2, 7), (3, 3), (4, 4), (5, 5), (6, 6), (7, 3), (7, 7)] {
        let puzzle = longest_rays(Size::clamped(rows, columns));
        for &protocol in Protocol::ALL {
            let steps = new_steps(protocol, &puzzle);
            for (width, height) in WINDOWS {
                let window = Area::new(at(0, 1), width, height - 2);
                let layout =
                    StageLayout::new(window, window.text_size(), puzzle.size(), Cell::default());
                let mut sizes = BTreeSet::new();
                for (before, frame) in &steps {
                    let case = || {
                        format!(
                            "{protocol:?} {rows}×{columns} in {width}×{height}: {:?}",
                            frame.caption
                        )
                    };
                    for progress in [0.1, 0.3, 0.5, 0.8, 1.0] {
                        let moment = Moment {
                            before,
                            earlier_tally: None,
                            frame,
                            progress,
                            is_brisk: false,
                            focus: Cell::default(),
                            lights: Lights::Explaining,
                        };
                        let motion = Motion::new(layout.felt, moment, Some(&layout.map));
                        assert!(
                            sprites(&motion).iter().all(|sprite| is_inside(sprite.area, window)),
                            "{}",
                            case()
                        );
                        if progress == 1.0 {
                            assert_eq!(fault_at_rest(&motion, layout.felt), None, "{}", case());
                            let topic = &frame.picture.scene.topic;
                            sizes.insert((
                                topic.kind,
                                topic.cell,
                                motion.after.mat.card.width,
                                motion.after.mat.card.height,
                            ));
                        }
                    }
                }
                let rounds: BTreeSet<_> =
                    sizes.iter().map(|&(kind, cell, ..)| (kind, cell)).collect();
                assert_eq!(rounds.len(), sizes.len());
            }
        }
    }
}

fn fault_at_rest(motion: &Motion, felt: Area) -> Option<&'static str> {
    let scene = motion.moment.scene();
    let all: Vec<Sprite> = motion.everything();
    let is_in_view = |row: &SeenRow| {
        (0..row.piles.len()).all(|column| motion.after.spot(row.place.slot(column)).is_some())
    };
    let on_mat: Vec<Area> = motion
        .mat_piles()
        .flat_map(|placed| placed.spot.pile(placed.pile, None))
        .map(|sprite| sprite.area)
        .collect();
    let overlaps = |(index, area): (usize, &Area)| {
        on_mat[..index].iter().any(|other| !other.overlap(*area).is_empty())
    };
    let is_waiting_for_a_cut = matches!(motion.moment.frame.step.event, Event::Shuffle { .. });
    let has_envelope =
        sprites(motion).iter().any(|sprite| matches!(sprite.thing, Thing::Envelope { .. }));
    let faults = [
        (!scene.rows().all(is_in_view), "a pile is out of view"),
        (!all.iter().all(|sprite| is_inside(sprite.area, felt)), "a card is off the felt"),
        (
            !on_mat.iter().all(|&area| is_inside(area, motion.after.mat.area)),
            "a card is off the mat",
        ),
        (on_mat.iter().enumerate().any(overlaps), "a card covers another"),
        (on_mat.is_empty() && motion.after.tiles.is_none(), "the felt is blank"),
        (is_waiting_for_a_cut && !has_envelope, "there is no envelope to cut"),
    ];
    faults.into_iter().find(|&(is_so, _)| is_so).map(|(_, fault)| fault)
}
