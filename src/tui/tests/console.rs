//! The Linux console, which shows a light background as the dark one, and bold as a light colour.

use ratatui::style::{Color, Modifier};

use super::tour::TOUR;
use super::*;
use crate::store::ThemeName;
use crate::tui::theme::Theme;

const CONSOLE: Display = Display { colours: Colours::Console, lacks_unicode: true, ..COLOUR };

fn as_a_background(colour: Color) -> Color {
    match colour {
        Color::DarkGray => Color::Black,
        Color::LightRed => Color::Red,
        Color::LightGreen => Color::Green,
        Color::LightYellow => Color::Yellow,
        Color::LightBlue => Color::Blue,
        Color::LightMagenta => Color::Magenta,
        Color::LightCyan => Color::Cyan,
        Color::White => Color::Gray,
        dark => dark,
    }
}

#[test]
fn cards_stand_out_from_the_felt_and_lit_cells_from_plain_ones() {
    for name in [ThemeName::Dark, ThemeName::Light] {
        let theme = Theme::new(name, CONSOLE, true);
        let Theme { card, back, envelope, xray, felt, felt_lit, .. } = theme;
        let on_the_felt = [card, back, envelope, xray, felt_lit].map(|colour| (colour, felt));
        let on_the_board = [theme.cursor, theme.ray, theme.focus].map(|tint| (tint, theme.cell));
        for (front, behind) in on_the_felt.into_iter().chain(on_the_board) {
            assert_ne!(as_a_background(front), as_a_background(behind), "{name:?}");
        }
    }
}

#[test]
fn every_sign_on_every_screen_can_be_seen_and_none_is_bold() {
    for stop in TOUR.iter().filter(|stop| stop.name != "audit") {
        let mut player = stop.visit(CONSOLE);
        player.press(stop.keys).pass(20_000);
        for is_light in [false, true] {
            player.app.handle(Input::Background { is_light });
            for cell in player.frame().content.iter().filter(|cell| cell.symbol() != " ") {
                assert_ne!(cell.fg, as_a_background(cell.bg), "{} {cell:?}", stop.name);
                assert!(!cell.modifier.contains(Modifier::BOLD));
            }
        }
    }
}
