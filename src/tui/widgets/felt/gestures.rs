//! What the hands do in each kind of step.
//!
//! A gesture follows from the kind of step and from the places of the piles. It never reads a
//! card's suit, or whether Agnes swaps two envelopes, so a hand cannot give anything away.

use std::f32::consts::{PI, TAU};

use super::envelopes::{Envelopes, Phase};
use super::hand::HandSize;
use super::layout::Layout;
use super::moment::REACH;
use super::motion::Motion;
use super::packing::{self, Packing};
use super::sprite::Spot;
use super::{agnes, shaking};
use crate::proof::table::{Event, Move, Place, Reveal, RevealKind, Seen, SeenRow, Shuffle};
use crate::tui::geometry::{Area, Point, at};

/// Where the fingertips are while the hands work.
#[derive(Clone, Copy, Debug)]
pub(super) struct Gesture {
    /// Her hand on the left of the screen, and her hand on the right. None for one that rests.
    pub agnes: [Option<Point>; 2],
    pub brian: Option<Point>,
    /// 0 while the hands are still at rest, and 1 when they have reached their work.
    pub reach: f32,
    pub is_holding: bool,
}

impl Gesture {
    pub const NONE: Self = Self { agnes: [None; 2], brian: None, reach: 0.0, is_holding: true };

    /// Agnes uses both hands. They stay far enough apart not to cover each other.
    fn both_hands(motion: &Motion, one: Point, other: Point, reach: f32) -> Self {
        let (left, right) = if one.x <= other.x { (one, other) } else { (other, one) };
        let width = HandSize::for_mat(motion.after.mat.area).columns();
        let push = (width - (right.x - left.x) + 1).max(0) / 2;
        let agnes = [Some(left.moved(-push, 0)), Some(right.moved(push, 0))];
        Self { agnes, reach, ..Self::NONE }
    }

    /// Agnes uses the hand that is nearer to the column `near`.
    fn one_hand(motion: &Motion, grip: Point, near: i32, reach: f32) -> Self {
        let is_right = near > motion.after.mat.area.centre().x;
        let agnes = if is_right { [None, Some(grip)] } else { [Some(grip), None] };
        Self { agnes, reach, ..Self::NONE }
    }

    fn flat(self) -> Self {
        Self { is_holding: false, ..self }
    }
}

pub(super) fn of(motion: &Motion) -> Gesture {
    let gesture = match &motion.moment.frame.step.event {
        &Event::Shuffle { kind, .. } => Some(shuffle(motion, kind)),
        &Event::Deal { cut, .. } => brians_cut(motion, cut),
        Event::WashMat | Event::WashDiscards { .. } => {
            let centre = motion.after.mat.area.centre();
            Some(stir(motion, centre, motion.moment.progress, reach(motion, REACH)))
        }
        Event::Shake(_) => shake(motion),
        &Event::Peek(row) => agnes::Peek::new(motion, row)
            .map(|peek| Gesture::one_hand(motion, far_edge(peek.cards), 0, reach(motion, REACH))),
        &Event::Play(slot) => motion.after.spot(slot).map(|home| {
            let grip = far_edge(agnes::held_cards(motion, home));
            let reach = motion.moment.during(0.0, 0.15) - motion.moment.during(0.7, 1.0);
            Gesture::one_hand(motion, grip, home.corner.x, reach)
        }),
        Event::Reveal(reveal) if reveal.kind == RevealKind::Turned => turn_over(motion, reveal),
        Event::Sort(_) => None,
        _ if packing::is_sealing(motion) => seal(motion),
        _ => carry(motion),
    };
    gesture.unwrap_or(Gesture::NONE)
}

/// The reach of a hand that needs this `part` of the step to arrive, and as much to go back.
fn reach(motion: &Motion, part: f32) -> f32 {
    motion.moment.during(0.0, part) - motion.moment.during(1.0 - part, 1.0)
}

/// Where Agnes takes hold of a pile.
fn far_edge(spot: Spot) -> Point {
    spot.corner.moved(spot.width() / 2, spot.size.height / 4)
}

/// Where Brian takes hold of a pile.
fn near_edge(spot: Spot) -> Point {
    spot.corner.moved(spot.width() / 2, spot.size.height - 1)
}

fn shuffle(motion: &Motion, kind: Shuffle) -> Gesture {
    let envelopes = Envelopes::new(motion);
    let reach = reach(motion, 0.08);
    let ends = [envelopes.homes[0], envelopes.last()];
    let hold = |[left, right]: [Spot; 2]| {
        Gesture::both_hands(motion, far_edge(left), far_edge(right), reach)
    };
    let packed = |part| {
        ends.map(|home| {
            let top_row = Spot { corner: at(home.corner.x, motion.after.mat.block.y), ..home };
            envelopes.packing(home, part).carry(top_row)
        })
    };
    match envelopes.phase(kind) {
        Phase::Turning(_) => hold(packed(0.0)),
        Phase::Packing(part) => hold(packed(part)),
        Phase::Straightening(time) => {
            let inwards = 0.8 * (time * PI).sin();
            hold(ends.map(|end| end.towards(envelopes.middle(), inwards))).flat()
        }
        Phase::Cutting(time) => hold(envelopes.halves(time)),
        Phase::Swirling(time) => {
            let stirring = stir(motion, envelopes.middle().area().centre(), time, reach);
            let away = (time / 0.18).min(1.0);
            let agnes = [0, 1].map(|side| {
                stirring.agnes[side].map(|grip| far_edge(ends[side]).towards(grip, away))
            });
            Gesture { agnes, ..stirring }
        }
    }
}

/// Both hands go round in circles, one on each side of `centre`.
fn stir(motion: &Motion, centre: Point, time: f32, reach: f32) -> Gesture {
    let mat = motion.after.mat.area;
    let (sin, cos) = (2.0 * TAU * time).sin_cos();
    let across = mat.width / 6 + (cos * mat.width as f32 / 12.0) as i32;
    let down = (sin * mat.height as f32 / 6.0) as i32;
    Gesture::both_hands(motion, centre.moved(-across, down), centre.moved(across, -down), reach)
        .flat()
}

fn shake(motion: &Motion) -> Option<Gesture> {
    let area = shaking::box_area(motion)?;
    let left = area.corner().moved(shaking::jolt(motion), 1);
    let reach = motion.moment.during(0.3, 0.45) - motion.moment.during(0.9, 1.0);
    Some(Gesture::both_hands(motion, left, left.moved(area.width, 0), reach))
}

fn brians_cut(motion: &Motion, cut: usize) -> Option<Gesture> {
    let envelopes = Envelopes::new(motion);
    let middle_one = (cut.checked_sub(1)? / 2).min(envelopes.homes.len() - 1);
    let spot = envelopes.in_brians_cut(middle_one, cut, envelopes.part_of_cut(cut));
    let end = envelopes.end_of_cut(cut);
    let moment = motion.moment;
    let reach = moment.during(0.0, REACH * end) - moment.during((1.0 - REACH) * end, end);
    Some(Gesture { brian: Some(near_edge(spot)), reach, ..Gesture::NONE })
}

/// Brian's hand runs along the whole row at an even speed, whatever the cards show.
fn turn_over(motion: &Motion, reveal: &Reveal) -> Option<Gesture> {
    let mat = &motion.after.mat;
    let row = reveal.places.iter().filter_map(|&place| motion.after.mat_row(place)).max()?;
    let y = mat.start_of(row)?.y + mat.card.height;
    let start = at(mat.block.x, y);
    let grip = start.towards(at(mat.block.right() - 1, y), motion.moment.progress_in_hand());
    Some(Gesture { brian: Some(grip), reach: reach(motion, REACH), ..Gesture::NONE }.flat())
}

/// Agnes pushes the first and the last column into their envelopes.
fn seal(motion: &Motion) -> Option<Gesture> {
    let mat = &motion.after.mat;
    let grip = |column| {
        let home = mat.head(column)?;
        let cards = Packing::new(home, mat.area, motion.moment.progress).carry(home);
        Some(cards.corner.moved(cards.width() / 2, 0))
    };
    let (first, last) = (grip(mat.columns.start)?, grip(mat.columns.end.checked_sub(1)?)?);
    Some(Gesture::both_hands(motion, first, last, reach(motion, 0.25)))
}

/// The top line of the mat's first row that has face-up cards.
fn first_face_up_line(layout: &Layout) -> Option<i32> {
    let has_faces = |row: &SeenRow| {
        row.piles.iter().any(|pile| matches!(pile, Seen::Up(cards) if !cards.is_empty()))
    };
    Some(layout.mat.start_of(layout.scene.mat.iter().position(has_faces)?)?.y)
}

/// The hands carry the first and the last of the piles that move.
fn carry(motion: &Motion) -> Option<Gesture> {
    let moves = motion.moves();
    let (first, last) = (moves.first()?, moves.last()?);
    let mat = &motion.after.mat;
    let reach = reach(motion, REACH);
    // The hands stay over the mat. They do not follow a card to the map or to the rim.
    let mut room = mat.area.inset(HandSize::for_mat(mat.area).columns() / 2, 0);
    // They also stop at the first face-up row, so that no arm lies across it.
    let limit = [&motion.before, &motion.after].into_iter().filter_map(first_face_up_line).min();
    room.height = limit.map_or(room.height, |y| y - room.y).max(1);
    let on_mat = |point: Point| Area::new(point, 1, 1).kept_inside(room).corner();
    let grip = |moved: &Move, turn| Some(on_mat(far_edge(motion.spot_on_the_way(moved, turn)?)));
    let last_turn = 1.0 - 1.0 / moves.len() as f32;

    let space = motion.moment.scene().topic.room;
    if space.rows == 1 && !space.is_in_pairs && first.from.place == Place::Stock {
        // A single row of stacks is one that Brian makes, so that Agnes cannot forge it.
        let brian = Some(near_edge(motion.spot_on_the_way(last, last_turn)?));
        return Some(Gesture { brian, reach, ..Gesture::NONE });
    }
    if matches!(motion.moment.frame.step.event, Event::Cut { .. }) {
        let front = moves.iter().min_by_key(|moved| moved.from)?;
        return Some(Gesture::one_hand(motion, grip(front, 0.0)?, 0, reach));
    }
    let is_shift_of_faces =
        |moved: &Move| moved.from.place == moved.to.place && matches!(moved.cards, Seen::Up(_));
    if moves.iter().any(is_shift_of_faces) {
        // How far a row is shifted follows from its faces, so the hands only guide its two ends.
        let inwards = (motion.moment.progress_in_hand() * PI).sin() * 0.6;
        let end = |column| {
            Some(
                on_mat(far_edge(mat.head(column)?))
                    .towards(on_mat(mat.block.row(0).centre()), inwards),
            )
        };
        let (left, right) = (end(mat.columns.start)?, end(mat.columns.end.checked_sub(1)?)?);
        return Some(Gesture::both_hands(motion, left, right, reach).flat());
    }
    let last_grip = grip(last, last_turn)?;
    Some(match moves.len() {
        1 => Gesture::one_hand(motion, last_grip, motion.after.spot(last.to)?.corner.x, reach),
        _ => Gesture::both_hands(motion, grip(first, 0.0)?, last_grip, reach),
    })
}
