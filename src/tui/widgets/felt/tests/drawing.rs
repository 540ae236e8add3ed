//! What the hands, the envelopes and the pointer may and may not show.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::super::{GridView, draw, draw_table, hands};
use super::*;
use crate::proof::table::{Pile, Place, RevealKind, Seen, Shuffle, Suit};
use crate::store::ThemeName;
use crate::tui::canvas::Canvas;
use crate::tui::host::{Colours, Display};
use crate::tui::keys::Key;
use crate::tui::theme::Theme;
use crate::tui::widgets::proof_map::ProofMap;

const TIMES: [f32; 9] = [0.05, 0.15, 0.25, 0.35, 0.5, 0.6, 0.75, 0.9, 1.0];
const USUAL_WINDOWS: [(u16, u16); 4] = [(80, 24), (120, 30), (160, 45), (200, 60)];

/// One step of a proof, in one window.
struct Case<'a> {
    puzzle: &'a Puzzle,
    window: Rect,
    stage: &'a StageLayout,
    /// The step at rest.
    moment: Moment<'a>,
}

fn for_each_case(windows: &[(u16, u16)], mut check: impl FnMut(&Case)) {
    for side in [3, 5] {
        let puzzle = &longest_rays(Size::clamped(side, side));
        for &protocol in Protocol::ALL {
            let steps = new_steps(protocol, puzzle);
            for &(width, height) in windows {
                let window = Rect::new(0, 0, width, height);
                let area = Area::from(window).inset(0, 1);
                let stage =
                    &StageLayout::new(area, area.text_size(), puzzle.size(), Cell::default());
                for (before, frame) in &steps {
                    let moment = Moment {
                        before,
                        earlier_tally: None,
                        frame,
                        progress: 1.0,
                        is_brisk: false,
                        focus: Cell::default(),
                        lights: Lights::Explaining,
                    };
                    check(&Case { puzzle, window, stage, moment });
                }
            }
        }
    }
}

impl<'a> Case<'a> {
    fn at(&self, progress: f32) -> Motion<'a> {
        Motion::new(self.stage.felt, Moment { progress, ..self.moment }, Some(&self.stage.map))
    }

    fn drawn(&self, theme: &Theme, paint: impl FnOnce(&mut Canvas, Option<GridView>)) -> Buffer {
        let (puzzle, frame) = (self.puzzle, self.moment.frame);
        let looks = &ProofMap { puzzle, frame, xray: None, notebook: None }.looks(None);
        let mut buffer = Buffer::empty(self.window);
        let grid = GridView { puzzle, looks, map: &self.stage.map };
        paint(&mut Canvas::new(&mut buffer, theme), Some(grid));
        buffer
    }

    /// The cells that the hands change, each with what it would show without them.
    fn covered(&self, theme: &Theme, motion: &Motion) -> Vec<(i32, i32, ratatui::buffer::Cell)> {
        let felt = self.stage.felt;
        let with = self.drawn(theme, |canvas, grid| draw(canvas, felt, motion.moment, grid));
        let without = self
            .drawn(theme, |canvas, grid| draw_table(canvas, felt, motion, grid, &sprites(motion)));
        let changed = self.window.positions().filter(|&cell| with[cell] != without[cell]);
        changed.map(|cell| (cell.x.into(), cell.y.into(), without[cell].clone())).collect()
    }

    fn name(&self) -> String {
        format!("{} {:?}", self.window, self.moment.frame.caption.headline)
    }
}

fn theme(colours: Colours) -> Theme {
    Theme::new(ThemeName::Dark, Display { colours, ..Display::BEST }, false)
}

#[test]
fn resting_hands_cover_only_bare_felt() {
    for theme in [theme(Colours::Full), theme(Colours::None)] {
        let mut steps_with_hands = 0;
        for_each_case(&USUAL_WINDOWS, |case| {
            let covered = case.covered(&theme, &case.at(1.0));
            steps_with_hands += usize::from(!covered.is_empty());
            for (_, _, cell) in covered {
                assert!(cell.symbol() == " " && cell.bg == theme.felt, "{}", case.name());
            }
        });
        assert!(steps_with_hands > 100);
    }
}

#[test]
fn no_hand_ever_covers_a_face_up_card() {
    let theme = theme(Colours::Full);
    for_each_case(&[(120, 30)], |case| {
        for motion in TIMES.map(|time| case.at(time)) {
            let mut faces = sprites(&motion);
            faces.retain(|sprite| matches!(sprite.thing, Thing::Card(card) if card.face.is_up()));
            for (x, y, _) in case.covered(&theme, &motion) {
                assert!(!faces.iter().any(|face| face.area.contains(at(x, y))), "{}", case.name());
            }
        }
    });
}

#[test]
fn a_swap_of_envelopes_is_in_plain_sight() {
    let theme = theme(Colours::Full);
    for_each_case(&[(80, 24), (120, 30)], |honest| {
        let mut frame = honest.moment.frame.clone();
        let Event::Shuffle { kind: Shuffle::Shift, swapped, .. } = &mut frame.step.event else {
            return;
        };
        *swapped = Some(2);
        let case = Case { moment: Moment { frame: &frame, ..honest.moment }, ..*honest };
        let differs = |&time: &f32| sprites(&case.at(time)) != sprites(&honest.at(time));
        let times: Vec<f32> = (0..50).map(|step| step as f32 / 50.0).filter(differs).collect();
        assert!(times.len() >= 7, "{}", case.name());
        for motion in times.into_iter().map(|time| case.at(time)) {
            let mut envelopes = sprites(&motion);
            envelopes.retain(|sprite| matches!(sprite.thing, Thing::Envelope { .. }));
            for (x, y, _) in case.covered(&theme, &motion) {
                assert!(!envelopes.iter().any(|envelope| envelope.area.contains(at(x, y))));
            }
        }
    });
}

#[test]
fn the_hands_move_the_same_way_whatever_the_faces_and_whether_or_not_agnes_cheats() {
    for_each_case(&[(120, 30)], |honest| {
        let mut frame = honest.moment.frame.clone();
        let mut piles: Vec<_> =
            frame.picture.scene.mat.iter_mut().map(|row| &mut row.piles).collect();
        match &mut frame.step.event {
            Event::Shuffle { swapped, .. } => *swapped = Some(1),
            Event::Reveal(reveal) => {
                reveal.rows.iter_mut().for_each(|row| row.rotate_left(1));
                piles.iter_mut().for_each(|row| row.rotate_left(1));
            }
            Event::Play(slot) if !piles.is_empty() => {
                let shown = &mut piles[0][slot.column];
                *shown =
                    Seen::Up(if shown.len() == 1 { Pile::all(Suit::Club, 2) } else { Pile::HEART });
                frame.step.moves.clear();
            }
            // A misdeal lays the cards of a row in another order.
            _ if frame.step.moves.iter().all(|moved| moved.from.place == Place::Stock) => {
                frame.step.moves.reverse()
            }
            _ => return,
        }
        let case = Case { moment: Moment { frame: &frame, ..honest.moment }, ..*honest };
        for time in TIMES {
            assert_eq!(hands::all(&case.at(time)), hands::all(&honest.at(time)), "{}", case.name());
        }
    });
}

#[test]
fn brisk_steps_show_no_hands() {
    for_each_case(&[(120, 30)], |calm| {
        let case = Case { moment: Moment { is_brisk: true, ..calm.moment }, ..*calm };
        assert!(TIMES.iter().all(|&time| hands::all(&case.at(time)).is_empty()));
    });
}

#[test]
fn cards_go_in_and_out_of_an_envelope_by_its_flap() {
    let mut half_inside = 0;
    for_each_case(&USUAL_WINDOWS, |case| {
        for step in 0..40 {
            let sprites = sprites(&case.at(step as f32 / 40.0));
            // The cards in an open envelope are drawn between its flap and its pocket.
            for from_flap in sprites.split(|sprite| sprite.thing == Thing::OpenFlap).skip(1) {
                let pocket =
                    from_flap.iter().position(|sprite| sprite.thing == Thing::Pocket).unwrap();
                let envelope = from_flap[pocket].area;
                for card in &from_flap[..pocket] {
                    assert!(card.area.y <= envelope.y, "{}", case.name());
                    assert!(card.area.x >= envelope.x && card.area.right() <= envelope.right());
                    half_inside += usize::from(card.area.y < envelope.y);
                }
            }
        }
    });
    assert!(half_inside > 100);
}

#[test]
fn with_the_lights_off_nothing_is_lit_but_the_column_that_the_viewer_points_at() {
    for theme in [theme(Colours::Full), theme(Colours::None)] {
        for_each_case(&USUAL_WINDOWS, |case| {
            let Some(reveal) = case.moment.frame.step.reveal() else { return };
            let motion = case.at(1.0);
            if reveal.kind == RevealKind::Sorted || motion.after.tiles.is_some() {
                return;
            }
            let spot = motion.after.spot(reveal.places[0].slot(1)).unwrap();
            for pointer in [None, Some(1)] {
                let moment = Moment { lights: Lights::Off { pointer }, ..case.moment };
                let buffer = case.drawn(&theme, |canvas, grid| {
                    draw(canvas, case.stage.felt, moment, grid);
                    assert_eq!(canvas.button_at(spot.corner), Some(Key::Item(1)));
                });
                let mut arrows =
                    case.window.positions().filter(|&cell| buffer[cell].symbol() == "▲").peekable();
                assert_eq!(arrows.peek().is_some(), pointer.is_some(), "{}", case.name());
                assert!(arrows.all(|cell| spot.area().contains(at(cell.x.into(), spot.corner.y))));
                let is_lit =
                    |cell: &ratatui::buffer::Cell| [cell.fg, cell.bg].contains(&theme.felt_accent);
                assert!(
                    theme.is_colourless || !buffer.content.iter().any(is_lit),
                    "{}",
                    case.name()
                );
            }
        });
    }
}

#[test]
fn every_step_can_be_drawn_in_any_small_window() {
    let theme = theme(Colours::Full);
    for_each_case(&[(0, 0), (1, 1), (9, 30), (30, 9), (40, 40), (61, 19), (250, 8)], |case| {
        for time in TIMES {
            let moment = Moment { progress: time, ..case.moment };
            case.drawn(&theme, |canvas, grid| draw(canvas, case.stage.felt, moment, grid));
        }
    });
}
