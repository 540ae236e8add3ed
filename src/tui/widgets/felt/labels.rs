//! The writing on the mat: what each row is, what heads the columns, and what a reveal points at.

use super::envelopes::Envelopes;
use super::mat::Mat;
use super::motion::Motion;
use super::sprite::Spot;
use crate::proof::table::{
    ColumnGroup, Event, Headings, OddColumns, Place, Reading, SeenRow, Suit,
};
use crate::tui::canvas::{Canvas, Ink, bold, width};
use crate::tui::geometry::{Area, Point, at};
use crate::tui::keys::Key;
use crate::tui::widgets::lettering::{self, LETTER};

pub(super) fn draw(canvas: &mut Canvas, motion: &Motion) {
    let (moment, mat) = (motion.moment, &motion.after.mat);
    match moment.frame.step.event {
        _ if moment.scene().mat.is_empty() => {}
        Event::Shuffle { .. } if moment.is_at_rest() && !moment.is_brisk => {
            number_envelopes(canvas, motion)
        }
        Event::Shuffle { .. } => {}
        Event::Deal { .. } if !moment.is_at_rest() => {}
        _ if mat.fold.is_some() => {}
        _ => {
            name_rows(canvas, motion);
            head_columns(canvas, motion);
            write_below(canvas, motion);
        }
    }
    if mat.is_scrolled {
        let note = "more cards lie beyond the edge";
        let corner = at(mat.area.right() - 1 - width(note), mat.area.bottom() - 1);
        canvas.text(corner, note, canvas.theme.felt_muted);
    }
}

/// A cut by one of these numbers brings that envelope to the front.
fn number_envelopes(canvas: &mut Canvas, motion: &Motion) {
    for (cut, home) in motion.after.mat.columns.clone().zip(Envelopes::new(motion).homes) {
        canvas.centred(
            home.area().row(home.size.height),
            &cut.to_string(),
            bold(canvas.theme.felt_text),
        );
        canvas.button(home.area(), Key::Item(cut));
    }
}

/// What the x-ray says of a row, in one or two short phrases.
fn phrases(reading: &Reading) -> Vec<String> {
    match reading {
        Reading::Number(number) => vec![format!("= {number}")],
        Reading::Position(column) => vec![format!("mark at {column}")],
        Reading::Count(count) => vec![format!("{count} marked")],
        Reading::Forged => vec!["forged".into()],
        Reading::Moved { was, now_at } => {
            let was = match &**was {
                Reading::Number(number) => format!("held {number}"),
                Reading::Position(column) => format!("from {column}"),
                _ => String::new(),
            };
            vec![was, format!("now at {now_at}")]
        }
    }
}

fn name_rows(canvas: &mut Canvas, motion: &Motion) {
    let (moment, mat) = (motion.moment, &motion.after.mat);
    for (index, row) in moment.scene().mat.iter().enumerate() {
        let Some(goal) = mat.start_of(index) else { continue };
        let earlier_row = motion.before.mat_row(row.place);
        let start = earlier_row.and_then(|index| motion.before.mat.start_of(index));
        // A row takes its new name when its cards have arrived.
        let (name, picture) = match earlier_row {
            _ if moment.progress > 0.8 => (&row.name, &moment.frame.picture),
            Some(earlier) => (&moment.before.scene.mat[earlier].name, moment.before),
            None => continue,
        };
        let corner = start.unwrap_or(goal).towards(goal, moment.during(0.0, 0.7));
        let phrases = picture.reading(row.place).map(phrases).unwrap_or_default();
        name_row(canvas, mat, corner.moved(-2 - i32::from(mat.gutter > 8), 0), name, &phrases);
    }
}

/// `end` is the top right corner of the room for it.
fn name_row(canvas: &mut Canvas, mat: &Mat, end: Point, name: &str, phrases: &[String]) {
    let (theme, height) = (canvas.theme, mat.card.height);
    let write = |canvas: &mut Canvas, line: i32, text: &str, ink: Ink| {
        canvas.text(end.moved(1 - width(text), line), text, ink);
    };
    if mat.has_big_names() && !theme.is_ascii {
        let top = (height - LETTER) / 2;
        let (small, big) = name.strip_prefix("was ").map_or(("", name), |rest| ("was", rest));
        canvas.text(end.moved(-3 - LETTER * width(big), top + 2), small, bold(theme.felt_text));
        let colour = if small.is_empty() { theme.felt_text } else { theme.felt_muted };
        lettering::big(canvas, end.moved(1 - LETTER * width(big), top), big, colour);
        return write(canvas, top + LETTER, &phrases.join(", "), bold(theme.felt_accent));
    }
    // On low cards, the last phrase is the one that can be checked against them.
    let phrases = &phrases[phrases.len().saturating_sub(height as usize - 1)..];
    let top = (height - 1 - phrases.len() as i32) / 2;
    let fitting: String = name.chars().take(mat.gutter as usize).collect();
    write(canvas, top, &fitting, bold(theme.felt_text));
    for (line, phrase) in (top + 1..).zip(phrases).filter(|(_, phrase)| width(phrase) <= mat.gutter)
    {
        write(canvas, line, phrase, bold(theme.felt_accent));
    }
}

/// The piles that a reveal is about, once they can be seen.
fn odd_spots(motion: &Motion) -> Vec<Spot> {
    let reveal = motion.moment.frame.step.reveal().filter(|_| motion.moment.is_at_rest());
    let Some(reveal) =
        reveal.filter(|reveal| !matches!(reveal.expected.columns, OddColumns::Any(_)))
    else {
        return Vec::new();
    };
    let odd_slots = |(row, place): (usize, &Place)| {
        let place = *place;
        reveal.odd_columns(row).map(move |column| place.slot(column))
    };
    reveal
        .places
        .iter()
        .enumerate()
        .flat_map(odd_slots)
        .filter_map(|slot| motion.after.spot(slot))
        .collect()
}

fn head_columns(canvas: &mut Canvas, motion: &Motion) {
    let (theme, mat) = (canvas.theme, &motion.after.mat);
    let headings = &motion.moment.scene().headings;
    let odd = odd_spots(motion);
    let has_titles = motion.moment.scene().topic.room.has_titles;
    let headroom = mat.block.y - mat.area.y - i32::from(has_titles);
    let mut is_big = false;
    for column in mat.columns.clone() {
        let Some(head) = mat.head(column) else { continue };
        let name = match headings {
            Headings::Nothing => continue,
            Headings::Positions => column.to_string(),
            Headings::Groups(groups) => groups
                .iter()
                .flat_map(|group| &group.names)
                .nth(column)
                .cloned()
                .unwrap_or_default(),
        };
        let is_odd = odd.iter().any(|spot| spot.corner.x == head.corner.x);
        let ink = if is_odd { bold(theme.felt_accent) } else { theme.felt_muted.into() };
        is_big = headroom >= 3 && mat.card.height >= 7 && !has_titles;
        lettering::heading(canvas, head.area().row(-1), is_big, &name, ink);
    }
    if let (Headings::Groups(groups), true) = (headings, has_titles && !is_big) {
        title_groups(canvas, mat, groups);
    }
    for spot in odd {
        frame(canvas, spot);
        let below = Area::new(at(spot.corner.x, mat.block.bottom()), spot.width(), 1);
        canvas.centred(below, "▲", bold(theme.felt_accent));
    }
}

fn title_groups(canvas: &mut Canvas, mat: &Mat, groups: &[ColumnGroup]) {
    let mut first = 0;
    for (index, group) in groups.iter().enumerate() {
        let last = first + group.names.len().saturating_sub(1);
        if let (Some(left), Some(right)) = (mat.head(first), mat.head(last)) {
            let span = left.area().joined(right.area()).row(-2);
            // A title wider than its group leans away from the other.
            let overhang = (width(group.title) - span.width).max(0);
            let corner = span.corner().moved(if index == 0 { -overhang } else { 0 }, 0);
            canvas.centred(
                Area::new(corner, span.width + overhang, 1),
                group.title,
                bold(canvas.theme.felt_text),
            );
        }
        first = last + 1;
    }
}

/// A gold frame behind a pile.
fn frame(canvas: &mut Canvas, spot: Spot) {
    let (theme, height) = (canvas.theme, spot.size.height);
    if theme.can_paint() && height > 1 {
        let pixel_rows = if height > 2 { height * 2 } else { height + 1 };
        let pixels =
            Area::new(at(spot.corner.x - 1, spot.corner.y * 2), spot.width() + 2, pixel_rows);
        canvas.paint(pixels, |_, _| Some(theme.felt_accent));
    }
}

/// Below the cards: the step's running count, or else something for each column.
fn write_below(canvas: &mut Canvas, motion: &Motion) {
    let (theme, moment, mat) = (canvas.theme, motion.moment, &motion.after.mat);
    let line = mat.block.row(mat.block.height);
    let tally = moment.frame.caption.tally.as_deref();
    if let Some(tally) = if moment.progress < 0.7 { tally.and(moment.earlier_tally) } else { tally }
    {
        let line = Area::new(at(line.centre().x - width(tally) / 2, line.y), width(tally), 1);
        canvas.text(line.kept_inside(mat.area).corner(), tally, bold(theme.felt_accent));
        return;
    }
    let rows = &moment.scene().mat;
    for column in mat.columns.clone().filter(|_| moment.is_at_rest()) {
        let Some(head) = mat.head(column) else { continue };
        let below = Area::new(at(head.corner.x, line.y), head.width(), 1);
        let has_heart = |row: &SeenRow| {
            Some(moment.frame.picture.see_through(row.place.slot(column))?.has(Suit::Heart))
        };
        match (&rows[..], &moment.scene().headings) {
            ([row], _) if row.piles[column].len() > 2 && !row.piles[column].is_envelope() => {
                canvas.centred(below, &format!("×{}", row.piles[column].len()), theme.felt_muted);
            }
            ([_, _, ..], Headings::Groups(_)) if moment.frame.picture.xray.is_some() => {
                let mark =
                    if rows.iter().any(|row| has_heart(row) == Some(true)) { "♥" } else { "–" };
                canvas.centred(below, mark, bold(theme.felt_accent));
            }
            _ => {}
        }
    }
}
