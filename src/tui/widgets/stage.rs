//! The stage on which a proof is shown: the question on top, the map beside the felt, and the words
//! below.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::Layout;
use ratatui::style::Color;

use super::board::Board;
use super::lettering;
use crate::proof::table::{Phase, Topic};
use crate::puzzle::{Cell, Size};
use crate::tui::canvas::{Canvas, Ink, bold, width, wrap};
use crate::tui::geometry::{Area, TextSize, at, length};

/// The most characters in a caption, with its headline.
const LONGEST_CAPTION: i32 = 140;

/// From this width on, the question and its test share a line, and a caption's text needs only one.
const WIDE: i32 = 100;

/// From this height on, all the words are big. Below it, big words would shrink the cards.
pub(crate) const TALL: i32 = 52;

/// The rows wanted below the map, for the key to the cards and the counters.
const SIDE_NOTES: i32 = 9;

/// Below this height, the question gets one line.
const LOW: i32 = 19;

/// In a narrow window, the map gives way so that the felt keeps this many rows.
const LEAST_FELT: i32 = 12;

/// The fewest columns beside a map that are of use for notes.
const LEAST_NOTES: i32 = 12;

pub(crate) struct StageLayout {
    pub question: Area,
    /// Above the map, for a warning.
    pub banner: Area,
    pub map: Board,
    /// Below the map, or in a narrow window beside it.
    pub notes: Area,
    /// The map of the steps that answer the question.
    pub steps: Area,
    pub felt: Area,
    caption: Area,
    prompt: Area,
    question_size: TextSize,
    headline_size: TextSize,
    text_size: TextSize,
}

/// The map gets a fixed share of the width, and more if it would otherwise have to scroll. It gets
/// less if that lets a row of the smallest cards fit on the felt.
fn map_width(window: i32, grid: Size) -> i32 {
    let share = (window * 29 / 100).min(50);
    let wanted = share.max(Board::least_width(grid).min(window * 2 / 5));
    let left_by_cards = window - 10 - 5 * grid.longer_side() as i32;
    if left_by_cards >= window / 4 { wanted.min(left_by_cards) } else { wanted }
}

impl StageLayout {
    pub fn new(area: Area, size: TextSize, grid: Size, focus: Cell) -> Self {
        let text_size = if area.height >= TALL { size } else { TextSize::Plain };
        let gap = i32::from(area.height >= 32 && !area.is_narrow());
        let has_gap_below_notes_only = (26..32).contains(&area.height) && !area.is_narrow();
        let question_rows = match text_size {
            TextSize::Big => text_size.rows(1) + 2,
            TextSize::Plain if area.is_narrow() => 3,
            TextSize::Plain if area.width >= WIDE || area.height < LOW => 1,
            TextSize::Plain => 2,
        };
        let caption_rows = match (size, text_size) {
            (_, TextSize::Big) => text_size.rows(3),
            (TextSize::Big, TextSize::Plain) => size.rows(1) + 1,
            _ if area.width >= WIDE => 2,
            _ if area.is_narrow() => 4,
            _ => (LONGEST_CAPTION - 1) / (area.width - 2).max(1) + 1,
        };
        let prompt_rows = if area.width < 80 { 2 } else { 1 };
        let rows = [
            length(question_rows),
            Fill(1),
            length(gap),
            length(caption_rows),
            length(prompt_rows),
        ];
        let [question, area, _, caption, prompt] = area.layout(&Layout::vertical(rows));
        let mut stage = Self::without_words(area, grid, focus);
        if has_gap_below_notes_only {
            // The felt reaches down to the caption, but the notes would seem to be a part of it.
            stage.notes.take_bottom(1);
        }
        Self {
            question: question.inset(1, 0),
            caption: caption.inset(1, 0),
            prompt: prompt.inset(1, 0),
            question_size: text_size,
            headline_size: size,
            text_size,
            ..stage
        }
    }

    /// The map and the felt alone.
    pub fn without_words(area: Area, grid: Size, focus: Cell) -> Self {
        if area.is_narrow() {
            return Self::upright(area, grid, focus);
        }
        let columns = Layout::horizontal([length(map_width(area.width, grid)), Length(1), Fill(1)]);
        let [left, _, right] = area.layout(&columns);
        let line_and_rest = Layout::vertical([Length(1), Fill(1)]);
        let [banner, side] = left.layout(&line_and_rest);
        let [steps, felt] = right.layout(&line_and_rest);
        let note_rows = (side.height - 1 - grid.rows() as i32).clamp(2, SIDE_NOTES);
        let [mut room, _] = side.layout(&Layout::vertical([Fill(1), length(note_rows)]));
        // If the map needs more rows to draw its grid lines, it takes them from the notes.
        let lined_height = 2 + 2 * grid.rows() as i32;
        if room.height < lined_height
            && lined_height + 3 <= side.height
            && side.width >= 4 + 6 * grid.columns() as i32
        {
            room.height = lined_height;
        }
        let map = Board::around(grid, room, focus);
        let [_, notes] =
            side.layout(&Layout::vertical([length(map.bounds.bottom() - side.y), Fill(1)]));
        Self::of_panels(banner, map, notes.inset(1, 0), [steps, felt])
    }

    /// The map above a felt of the full width.
    fn upright(area: Area, grid: Size, focus: Cell) -> Self {
        let (rows, columns) = (grid.rows() as i32, grid.columns() as i32);
        let spare = area.height - 1 - LEAST_FELT;
        let is_lined = rows <= 3 && columns <= 3 && 2 + 2 * rows <= spare;
        let (width, height) = match is_lined {
            true => (4 + 6 * columns, 2 + 2 * rows),
            false => {
                // One more column for each cell keeps its arrow apart from its number.
                let roomy = Board::least_width(grid) + columns;
                let is_roomy = roomy + 2 + LEAST_NOTES <= area.width;
                (
                    if is_roomy { roomy } else { Board::least_width(grid) },
                    (1 + rows).min(spare).max(4),
                )
            }
        };
        let [mut top, steps, felt] =
            area.layout(&Layout::vertical([length(height), Length(1), Fill(1)]));
        let map = Board::around(grid, top.take_left(width), focus);
        let mut side = top.inset(1, 0);
        // Where the map leaves no room for it, a warning covers the row of steps.
        let banner = if side.width >= LEAST_NOTES { side.take_top(1) } else { steps };
        Self::of_panels(banner, map, side, [steps, felt])
    }

    fn of_panels(banner: Area, map: Board, notes: Area, [steps, felt]: [Area; 2]) -> Self {
        let nowhere = Area::default();
        Self {
            question: nowhere,
            banner,
            map,
            notes,
            steps,
            felt,
            caption: nowhere,
            prompt: nowhere,
            question_size: TextSize::Plain,
            headline_size: TextSize::Plain,
            text_size: TextSize::Plain,
        }
    }

    /// The room for words that take the place of the felt and the caption, in a stage of this `area`.
    pub fn page(&self, area: Area) -> Area {
        let top = if area.is_narrow() { self.steps.y } else { area.y };
        Area::new(at(self.felt.x, top), self.felt.width, area.bottom() - top)
    }

    pub fn draw_question(&self, canvas: &mut Canvas, question: &str, test: &str) {
        let theme = canvas.theme;
        let mut area = self.question;
        if self.question_size == TextSize::Big
            && self.question_size.columns(width(question)) <= area.width
        {
            area.take_top(1);
            lettering::paragraph(canvas, &mut area, TextSize::Big, question, theme.accent);
            return canvas.paragraph(&mut area, test, bold(theme.text));
        }
        let area =
            if self.question_size == TextSize::Big { area.centred(area.width, 2) } else { area };
        if area.height > 1 && width(question).max(width(test)) <= area.width {
            canvas.announce(area, &format!("{question} {test}"));
            canvas.text(area.corner(), question, bold(theme.accent));
            canvas.text(area.row(1).corner(), test, theme.text);
            return;
        }
        let has_room = wrap(&format!("{question} {test}"), area.width).len() as i32 <= area.height;
        let (text, test) =
            if has_room { (question, test) } else { (question.trim_end_matches(':'), "") };
        let lead = Lead { text, ink: bold(theme.accent) };
        run_on(canvas, area, TextSize::Plain, lead, test, theme.text);
    }

    /// What has just happened, and below it what to do next. In a small window the two share their
    /// rows, and can be scrolled if they need more.
    pub fn draw_words(&self, canvas: &mut Canvas, caption: Caption, prompt: &str, prompt_ink: Ink) {
        let mut area = self.caption.joined(self.prompt);
        let mut below =
            area.take_bottom(wrap(prompt, area.width).len() as i32 * i32::from(!prompt.is_empty()));
        canvas.scrolling(area, |canvas, area| self.draw_caption(canvas, area, caption));
        canvas.paragraph(&mut below, prompt, prompt_ink);
    }

    fn draw_caption(&self, canvas: &mut Canvas, mut area: Area, caption: Caption) {
        let theme = canvas.theme;
        let Caption { headline, text, ink } = caption;
        let stop = if text.is_empty() || headline.ends_with(['?', '!']) { "" } else { "." };
        let sentence = format!("{headline}{stop}");
        let is_all_big = self.text_size == TextSize::Big;
        let lines =
            wrap(&format!("{sentence} {text}"), self.text_size.letters_in(area.width)).len();
        if is_all_big && lines <= 3
            || self.headline_size == TextSize::Plain && area.width + 2 < WIDE
        {
            let lead = Lead { text: &sentence, ink: bold(theme.entry) };
            return run_on(canvas, area, self.text_size, lead, text, ink);
        }
        let fits = self.headline_size.columns(width(headline)) <= area.width;
        let size = if fits { self.headline_size } else { TextSize::Plain };
        lettering::paragraph(canvas, &mut area, size, headline, theme.entry);
        canvas.paragraph(&mut area, text, ink);
    }

    /// The topic's steps in a row, with the current one lit.
    pub fn draw_steps(&self, canvas: &mut Canvas, topic: &Topic, phase: Phase) {
        let theme = canvas.theme;
        let current = topic.map.iter().position(|&name| name == phase.part.on_map);
        let entry = |(index, name): (usize, &&str)| -> (String, Ink) {
            match current {
                Some(current) if index < current => (format!("{name} ✓"), theme.felt_text.into()),
                Some(current) if index == current && phase.repeat.of > 1 => (
                    format!("▸ {name} {}/{}", phase.repeat.number, phase.repeat.of),
                    bold(theme.felt_accent),
                ),
                Some(current) if index == current => (format!("▸ {name}"), bold(theme.felt_accent)),
                _ => (name.to_string(), theme.felt_muted.into()),
            }
        };
        let mut entries: Vec<_> = topic.map.iter().enumerate().map(entry).collect();
        let length = |entries: &[(String, Ink)]| {
            entries.iter().map(|(text, _)| width(text) + 1).sum::<i32>()
        };
        // In a narrow window, finished steps are left out, and then the last ones.
        for _ in 0..current.unwrap_or(0) {
            if length(&entries) > self.steps.width {
                entries.remove(0);
            }
        }
        while entries.len() > 1 && length(&entries) > self.steps.width {
            entries.pop();
        }
        canvas.fill(self.steps, theme.felt_edge);
        let gap = ((self.steps.width - length(&entries)) / (entries.len() as i32 + 1)).max(0) + 1;
        let mut next = self.steps.corner();
        canvas.within(self.steps, |canvas| {
            for (text, ink) in entries {
                next = canvas.text(next.moved(gap, 0), &text, ink);
            }
        });
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Caption<'a> {
    pub headline: &'a str,
    pub text: &'a str,
    pub ink: Color,
}

/// The first words of a paragraph, which stand out.
struct Lead<'a> {
    text: &'a str,
    ink: Ink,
}

fn run_on(canvas: &mut Canvas, mut area: Area, size: TextSize, lead: Lead, rest: &str, ink: Color) {
    let mut lead_left = wrap(lead.text, i32::MAX).concat().chars().count();
    let text = format!("{} {rest}", lead.text);
    canvas.announce(area, text.trim());
    for line in wrap(text.trim(), size.letters_in(area.width)) {
        let split = line.char_indices().nth(lead_left).map_or(line.len(), |(index, _)| index);
        if let Some(row) = canvas.take_rows(&mut area, size.rows(1), &line) {
            let next = lettering::write(canvas, row.corner(), size, &line[..split], lead.ink);
            lettering::write(canvas, next, size, &line[split..], ink.into());
        }
        lead_left = lead_left.saturating_sub(line.chars().count() + 1);
    }
}
