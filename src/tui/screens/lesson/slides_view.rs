//! Drawing a slide: its words on top, its picture and the grid below, and a last line for the
//! class.

use std::time::Duration;

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;
use ratatui::style::Color;

use super::slides::Slides;
use crate::lesson::{Demo, Picture, Script};
use crate::proof::Hand;
use crate::puzzle::{Cell, Grid};
use crate::store::Link;
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::keys::Key;
use crate::tui::screen::{Context, FRAME, Go, Heading, View};
use crate::tui::theme::Theme;
use crate::tui::widgets::board::{Badge, Board, Look};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt;
use crate::tui::widgets::lettering;
use crate::tui::widgets::number_pad;
use crate::tui::widgets::proof_pair;
use crate::tui::widgets::stage::StageLayout;
use crate::tui::widgets::text_column::TextColumn;

/// From this height on, there is room for big words above big cards.
const TALL: i32 = 52;

impl Slides {
    fn hand(&self) -> Hand {
        self.script().hand(self.slide())
    }

    fn looks(&self) -> Grid<Look> {
        let puzzle = &self.script().puzzle;
        let slide = self.slide();
        let only_if_broken = |&look: &Look| match look.badge {
            Badge::Satisfied => Look { badge: Badge::None, ..look },
            _ => look,
        };
        let mut looks = match slide.show {
            Picture::Solution => Look::of_hand(puzzle, &self.hand()).map(only_if_broken),
            Picture::Puzzle => Look::of_clues(puzzle),
            _ => Look::of_backs(puzzle),
        };
        // A cell that the protocol lays no cards on is no secret.
        let is_known = |&cell: &Cell| self.script().protocol.places_on(puzzle, cell).is_empty();
        if slide.cell.is_some() && slide.show != Picture::Solution {
            let solved = Look::of_hand(puzzle, &self.hand());
            puzzle
                .cells()
                .filter(is_known)
                .for_each(|cell| looks[cell].content = solved[cell].content);
        }
        let arrow = slide.cell.or(self.is_an_exercise().then(Default::default));
        arrow.into_iter().for_each(|arrow| Look::light(&mut looks, puzzle, arrow));
        looks
    }

    /// Gives the room below the words. That room is the same on every slide of a kind, so that the
    /// cards do not jump.
    fn draw_words(&self, canvas: &mut Canvas, area: Area, size: TextSize) -> Area {
        let theme = canvas.theme;
        let slide = self.slide();
        let is_roomy = area.height >= TALL || slide.show != Picture::Animation;
        let text_size = if is_roomy { size } else { TextSize::Plain };
        let lines = match area.width {
            ..60 => 5,
            60..80 => 3,
            _ => 2 + text_size.margin(),
        };
        let gap = i32::from(area.height >= 25 && !area.is_narrow());
        let rows = [length(gap), length(size.rows(1) + text_size.rows(lines)), Fill(1)];
        let [_, words, below] = area.layout(&Layout::vertical(rows));
        let mut words = words.inset(1, 0);
        lettering::paragraph(canvas, &mut words, size, &slide.title, theme.accent);
        match text_size {
            TextSize::Big if wrap(&slide.text, size.letters_in(words.width)).len() <= 3 => {
                lettering::paragraph(canvas, &mut words, size, &slide.text, theme.text)
            }
            _ => canvas.paragraph(&mut words, &slide.text, bold(theme.text)),
        }
        below
    }

    /// Draws a question's choices, in big letters if they fit. Gives the room above.
    fn draw_choices(&self, canvas: &mut Canvas, area: Area, size: TextSize) -> Area {
        let theme = canvas.theme;
        let choices = self.slide().choices.iter().zip(1..);
        let choices: Vec<String> =
            choices.map(|(choice, key)| format!("[{key}] {choice}")).collect();
        if choices.is_empty() {
            return area;
        } else if canvas.has_big_buttons || area.is_narrow() {
            return self.draw_choice_buttons(canvas, area);
        }
        let letters = choices.iter().map(|choice| width(choice) + 2).sum::<i32>();
        // On a slide with an animation, big choices would shrink the cards from one slide to the
        // next.
        let fits = self.slide().show != Picture::Animation && size.columns(letters) < area.width;
        let size = if fits { size } else { TextSize::Plain };
        let [above, line] = area.layout(&Layout::vertical([Fill(1), length(size.rows(1))]));
        let line = line.inset(1, 0);
        let mut next = line.corner();
        if size == TextSize::Plain {
            next = canvas.text(next, "Choose: ", bold(theme.accent));
        }
        for (index, choice) in choices.iter().enumerate() {
            let is_chosen = self.votes.get(&self.bookmark.screen) == Some(&index);
            let (sign, colour) = if is_chosen { ('▸', theme.accent) } else { (' ', theme.entry) };
            let end =
                lettering::write(canvas, next, size, &format!("{sign}{choice} "), bold(colour));
            canvas.button(Area::new(next, end.x - next.x, line.height), Key::Item(index));
            next = end;
        }
        above
    }

    /// Gives the room above.
    fn draw_choice_buttons(&self, canvas: &mut Canvas, mut area: Area) -> Area {
        let theme = canvas.theme;
        let choices = &self.slide().choices;
        let pitch = (area.width - 1) / choices.len() as i32;
        let lines = |choice: &String| wrap(choice, pitch - 3).len() as i32;
        let rows = 1 + choices.iter().map(lines).max().unwrap_or(1);
        let mut row = area.take_bottom(rows + 1).inset(1, 0);
        row.take_bottom(1);
        for (index, choice) in choices.iter().enumerate() {
            let place = row.take_left(pitch - 1);
            row.take_left(1);
            let is_chosen = self.votes.get(&self.bookmark.screen) == Some(&index);
            let mut inside = place.inset(1, 0);
            let name = format!("{}{}", if is_chosen { "▸ " } else { "" }, index + 1);
            canvas.centred(inside.take_top(1), &name, bold(theme.accent));
            for line in wrap(choice, inside.width) {
                canvas.centred(inside.take_top(1), &line, bold(theme.text));
            }
            canvas.highlight(place, if is_chosen { theme.focus } else { theme.button });
            canvas.button(place, Key::Item(index));
        }
        area
    }

    /// Gives the room above.
    fn draw_remark(&self, canvas: &mut Canvas, mut area: Area) -> Area {
        let theme = canvas.theme;
        if let Some(picker) = self.picker.as_ref().filter(|_| canvas.has_big_buttons) {
            let (first, last) = picker.picks.range().into_inner();
            number_pad::draw(canvas, &mut area, first as u8..=last as u8, |_| theme.entry);
        }
        let (text, colour) = self.remark(theme);
        let rows = wrap(&text, area.width - 2).len() as i32;
        let line = area.take_bottom(rows.max(if area.is_narrow() { 2 } else { 1 }));
        canvas.paragraph(&mut line.inset(1, 0), &text, bold(colour));
        area
    }

    /// How to pick numbers, or the answer to the slide before.
    fn remark(&self, theme: &Theme) -> (String, Color) {
        match (&self.picker, self.answer()) {
            (Some(picker), _) => (picker.remark(), theme.accent),
            (_, Some((answer, None))) => (format!("The answer: {answer}."), theme.accent),
            (_, Some((answer, Some(true)))) => (format!("✓ Right: {answer}."), theme.good),
            (_, Some((answer, Some(false)))) => (format!("✗ It was: {answer}."), theme.bad),
            (None, None) => (String::new(), theme.text),
        }
    }

    /// The answer to the previous slide's question. If the class voted, also whether it was right.
    fn answer(&self) -> Option<(&str, Option<bool>)> {
        let asked = self.bookmark.screen.checked_sub(1)?;
        let slide = self.slides[asked];
        let right = slide.right_choice(&self.pair);
        Some((slide.choices.get(right)?, self.votes.get(&asked).map(|&vote| vote == right)))
    }

    fn draw_beside_the_grid(&self, canvas: &mut Canvas, area: Area, context: &Context) {
        let puzzle = &self.script().puzzle;
        let layout = StageLayout::without_words(area, puzzle.size(), Default::default());
        let panel = layout.steps.joined(layout.felt);
        match (&self.animation, &self.picker) {
            (Some(animation), _) if !self.is_an_exercise() => {
                let hand = self.hand();
                let sees_through = animation.frame(context).picture.xray.is_some();
                animation.draw(canvas, &layout, puzzle, sees_through.then_some(&hand), context)
            }
            (animation, picker) => {
                layout.map.draw(canvas, puzzle, &self.looks());
                match (animation.as_ref().map(|animation| animation.moment(context)), picker) {
                    (Some(moment), _) => {
                        let frame = moment.frame;
                        layout.draw_steps(canvas, &frame.picture.scene.topic, frame.step.phase);
                        felt::draw(canvas, layout.felt, moment, None);
                    }
                    (_, Some(picker)) => picker.draw(canvas, panel),
                    _ => draw_points(canvas, panel, &self.slide().points, context.text_size()),
                }
            }
        }
        let Some(animation) = &self.animation else { return };
        if self.demo().is_some_and(Demo::leaves_something_out) {
            // The row of steps would name the rule that the class has yet to find.
            canvas.fill(layout.steps, canvas.theme.felt_edge);
        }
        // The key is about the protocol's usual rows. It would mislead beside cards of another kind.
        let protocol = self.script().protocol;
        let mat = &animation.frame(context).picture.scene.mat;
        let mark = protocol.0.notation().mark;
        let has_usual_rows = mat
            .iter()
            .flat_map(|row| &row.piles)
            .all(|pile| pile.is_empty() || pile.len() >= mark.len());
        let mut key = String::from(if has_usual_rows { protocol.about().key } else { "" });
        if animation.frame(context).picture.xray.is_some() {
            banner(canvas, layout.banner, "X-RAY ON", canvas.theme.focus);
            let more = format!(
                "{key} Coloured cards lie face down: we see through them, but Brian cannot."
            );
            if wrap(&more, layout.notes.width).len() as i32 <= layout.notes.height {
                key = more.trim_start().into();
            }
        }
        let mut notes = TextColumn::new(canvas, layout.notes, context);
        notes.if_it_fits(&key, notes.canvas.theme.muted);
    }
}

/// Terms and their explanations, in the largest letters in which they all fit.
fn draw_points(canvas: &mut Canvas, area: Area, points: &[[String; 2]], size: TextSize) {
    let theme = canvas.theme;
    canvas.fill(area, theme.felt);
    let width = area.width - if area.is_narrow() { 2 } else { 6 };
    let height = |sizes: &[TextSize; 2]| -> i32 {
        let rows = |(text, size): (&String, &TextSize)| {
            size.rows(wrap(text, size.letters_in(width)).len() as i32)
        };
        points.iter().map(|point| point.iter().zip(sizes).map(rows).sum::<i32>() + 1).sum()
    };
    let wanted = [[size, size], [size, TextSize::Plain]];
    let sizes = wanted.into_iter().find(|sizes| height(sizes) < area.height);
    let sizes @ [term_size, text_size] = sizes.unwrap_or([TextSize::Plain; 2]);
    let gap = ((area.height - height(&sizes)) / (points.len() as i32 + 1)).clamp(0, 2);
    let room = area.centred(width, height(&sizes) - 1 + gap * (points.len() as i32 - 1));
    canvas.scrolling(room, |canvas, mut area| {
        for [term, text] in points {
            lettering::paragraph(canvas, &mut area, term_size, term, theme.felt_accent);
            lettering::paragraph(canvas, &mut area, text_size, text, theme.felt_text);
            area.take_top(1 + gap);
        }
    });
}

impl View for Slides {
    fn heading(&self, _: &Context) -> Heading {
        self.bookmark.heading()
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let size = context.text_size();
        let slide = self.slide();
        let puzzle = &self.script().puzzle;
        let below_words = self.draw_words(canvas, context.area, size);
        let mut area = self.draw_choices(canvas, below_words, size);
        let has_an_answer = self.answer().is_some();
        if slide.choices.is_empty() || has_an_answer && area.width < 80 {
            area = self.draw_remark(canvas, area);
        } else if has_an_answer {
            // The last line is taken, and one more would shrink the cards.
            let (text, colour) = self.remark(canvas.theme);
            let top = context.area.inset(1, 0).row(i32::from(context.area.height >= 25));
            canvas.announce(top, &text);
            canvas.text(at(top.right() - width(&text), top.y), &text, bold(colour));
        }
        match slide.show {
            Picture::Puzzle | Picture::Solution | Picture::Backs => {
                Board::whole(puzzle.size(), area).draw(canvas, puzzle, &self.looks())
            }
            Picture::Pair | Picture::PairTold => {
                let sheet = self.pair.last_sheet_of(slide.cell);
                proof_pair::draw(
                    canvas,
                    area,
                    size,
                    &self.pair,
                    sheet,
                    slide.show == Picture::PairTold,
                )
            }
            Picture::Histograms => self.histograms.draw(canvas, area.inset(1, 0), size),
            Picture::Points | Picture::Pick | Picture::Animation => {
                self.draw_beside_the_grid(canvas, area, context)
            }
        }
    }

    fn link(&self) -> Option<Link> {
        Some(self.bookmark.link())
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        let is_counting = self.slide().show == Picture::Histograms && !self.histograms.is_full();
        is_counting.then_some(FRAME).or_else(|| self.animation.as_ref()?.next_change(context))
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.slide().show == Picture::Histograms {
            let Script { protocol, puzzle, solution, .. } = self.script();
            self.histograms.grow(*protocol, puzzle, solution, context);
        }
        Go::Stay
    }
}
