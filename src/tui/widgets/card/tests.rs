//! What cards look like, at every size.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::*;
use crate::store::ThemeName;
use crate::tui::host::{Colours, Display};

fn theme(colours: Colours, is_ascii: bool) -> Theme {
    Theme::new(ThemeName::Dark, Display { colours, ..Display::BEST }, is_ascii)
}

fn drawn(theme: &Theme, size: CardSize, face: Face, cards_below: usize) -> Buffer {
    let mut buffer = Buffer::empty(Rect::new(0, 0, 20, 14));
    let mut canvas = Canvas::new(&mut buffer, theme);
    canvas.fill(canvas.area(), theme.felt);
    Card { face, openness: 1.0, cards_below }.draw(&mut canvas, at(1, 1), size);
    canvas.fit_to_display();
    buffer
}

#[test]
fn the_suits_and_the_back_differ_in_shape_and_not_only_in_colour() {
    for (colours, is_ascii) in
        [(Colours::Full, false), (Colours::Full, true), (Colours::None, false)]
    {
        let theme = theme(colours, is_ascii);
        for size in CardSize::ALL {
            let [heart, club, back] = [Face::Up(Suit::Heart), Face::Up(Suit::Club), Face::Down]
                .map(|face| {
                    let buffer = drawn(&theme, size, face, 0);
                    buffer.content.iter().map(|cell| cell.symbol()).collect::<String>()
                });
            assert!(heart != club && heart != back && club != back, "{size:?} {colours:?}");
        }
    }
}

#[test]
fn a_back_never_touches_the_felt_with_its_dark_colour() {
    let theme = theme(Colours::Full, false);
    for size in CardSize::ALL {
        let buffer = drawn(&theme, size, Face::Down, 0);
        let colours = || buffer.content.iter().map(|cell| [cell.fg, cell.bg]);
        assert!(colours().any(|pair| pair.contains(&theme.back_edge)), "{size:?}");
        assert!(!colours().any(|pair| pair.contains(&theme.back) && pair.contains(&theme.felt)));
    }
}

#[test]
fn a_stack_looks_thicker_than_a_card() {
    for (colours, least_height) in [(Colours::Full, 2), (Colours::None, 3)] {
        let theme = theme(colours, false);
        for size in CardSize::ALL.into_iter().filter(|size| size.height >= least_height) {
            for face in [Face::Up(Suit::Heart), Face::Down] {
                assert_ne!(drawn(&theme, size, face, 0), drawn(&theme, size, face, 1), "{size:?}");
            }
        }
    }
}
