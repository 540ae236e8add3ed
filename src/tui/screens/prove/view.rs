//! The proof screen: the map on the left, the felt on the right, and the words below.

use std::cmp::Ordering;
use std::time::Duration;

use super::{Prove, Task, sidebar, verdict};
use crate::old_proof::{Choice, Event, Seat, Stage, narrate};
use crate::puzzle::{Cell, Grid};
use crate::tui::canvas::{Canvas, bold, width};
use crate::tui::geometry::Area;
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::board::{Badge, Board, Content, Look, Pen, Tint};
use crate::tui::widgets::felt::{self, Moment};
use crate::tui::widgets::lettering::headline;

impl Prove {
    pub(super) fn cells_passed(&self) -> usize {
        self.playback.puzzle().cells().filter(|&cell| self.playback.has_passed(cell)).count()
    }

    /// The cell that the proof is busy with.
    pub(super) fn focus(&self) -> Option<Cell> {
        let step = &self.playback.frame().step;
        match step.event {
            Event::Ready => Some(self.cursor),
            Event::ShowClue { cell, .. } => Some(cell),
            Event::Verdict(verdict) => verdict.rejected_at(),
            _ => step.cell,
        }
    }

    /// The grid as Brian knows it: clues, backs, and the cells that have passed.
    pub(super) fn looks(&self, progress: f32) -> Grid<Look> {
        let (puzzle, frame) = (self.playback.puzzle(), self.playback.frame());
        let laid = match frame.step.event {
            Event::LayHidden { .. } => progress,
            Event::Ready => 1.0,
            _ => f32::from(frame.step.cell.is_some()),
        };
        let mut looks = Look::of_clues(puzzle);
        for (index, cell) in puzzle.cells().enumerate() {
            let is_laid = (index as f32) < laid * puzzle.size().area() as f32;
            let look = &mut looks[cell];
            let noted = self.notebook.as_ref().and_then(|notebook| {
                notebook.entries[cell].or(Some(puzzle.reach(cell))
                    .filter(|forced| forced.is_single() && puzzle.clue(cell).is_none()))
            });
            match self.playback.xray() {
                None if let Some(numbers) = noted => {
                    look.content =
                        numbers.single().map_or(Content::Notes(numbers, Pen::Entry), |number| {
                            Content::Number(number, Pen::Entry)
                        });
                }
                Some(hand) if is_laid && hand.0[cell].forgery.is_some() => {
                    (look.content, look.badge) = (Content::Cards, Badge::Broken);
                }
                Some(hand) if is_laid && puzzle.clue(cell) != Some(hand.0[cell].number) => {
                    look.content = Content::Number(hand.0[cell].number, Pen::XRay);
                }
                None if self.playback.has_passed(cell) && self.notebook.is_none() => {
                    look.content = Content::Tick
                }
                _ if is_laid && puzzle.clue(cell).is_none() => look.content = Content::Cards,
                _ => {}
            }
            if self.playback.has_passed(cell)
                && look.content != Content::Tick
                && self.notebook.is_none()
            {
                look.badge = Badge::Satisfied;
            }
        }
        match self.focus() {
            Some(cell) if laid > 0.0 => Look::light(&mut looks, puzzle, cell),
            Some(cell) => looks[cell].tint = Tint::Cursor,
            None => {}
        }
        looks
    }

    fn prompt(&self) -> String {
        let step = &self.playback.frame().step;
        match self.task() {
            _ if self.is_hurrying => "Running to the verdict. Space stops.".into(),
            _ if self.pace.is_playing => format!("Playing at {}× speed.", self.pace.speed()),
            Task::Watch if self.playback.is_in_the_past() => {
                "Looking back. The same cards will fall again.".into()
            }
            Task::Watch | Task::Leave => String::new(),
            Task::ChooseCell => {
                format!("Your choice: arrows pick a cell, and Space checks {}.", self.cursor)
            }
            Task::Cut { envelopes: ..2 } => "There is only one envelope. Press Space.".into(),
            Task::Cut { envelopes } => format!(
                "Your cut: press 0-{} to move so many to the back, or Space.",
                (envelopes - 1).min(9)
            ),
            Task::TurnOver => format!(
                "Your turn: Space turns over {}.",
                match step.stage {
                    Stage::Copy => "row 1".into(),
                    Stage::SetSize => format!("row {}", step.lap.0 + 1),
                    Stage::Sum => "row 2".into(),
                    _ => String::from("all the cards"),
                }
            ),
            Task::Call => "Your call: y accepts, n rejects. Space lets the cards speak.".into(),
        }
    }

    fn draw_words(&self, canvas: &mut Canvas, mut area: Area, grand: bool) {
        let (theme, frame) = (canvas.theme, self.playback.frame());
        let narration =
            narrate(&frame.step, &frame.scene, self.playback.rules().without, self.seat);
        let last_line = area.take_bottom(1).corner();
        match &self.remark {
            Some(remark) => canvas.text(
                last_line,
                remark,
                bold(if remark.starts_with('✓') { theme.good } else { theme.bad }),
            ),
            None => canvas.text(last_line, &self.prompt(), bold(theme.accent)),
        };
        headline(canvas, &mut area, grand, &narration.headline, theme.text);
        area.take_top(i32::from(grand));
        canvas.paragraph(&mut area, &narration.text, theme.text);
    }

    /// The subprotocols in a row, with the one in hand lit.
    fn draw_stages(&self, canvas: &mut Canvas, area: Area) {
        let (theme, step) = (canvas.theme, &self.playback.frame().step);
        canvas.fill(area, theme.felt_edge);
        let line = area.centred(area.width, 1);
        if step.stage == Stage::Setup {
            return canvas.centred(line, "▸ setup", bold(theme.felt_accent));
        }
        let has_ray = step.cell.is_some_and(|cell| self.playback.puzzle().ray(cell).len() > 0);
        let stages = Stage::OF_A_CELL.map(|stage| match stage.cmp(&step.stage) {
            _ if !has_ray && matches!(stage, Stage::SetSize | Stage::Sum) => {
                (format!("({})", stage.name()), theme.felt_muted.into())
            }
            Ordering::Less => (format!("{} ✓", stage.name()), theme.felt_text.into()),
            Ordering::Greater => (stage.name().into(), theme.felt_muted.into()),
            _ if step.lap.1 == 1 => (format!("▸ {}", stage.name()), bold(theme.felt_accent)),
            _ => (
                format!("▸ {} {}/{}", stage.name(), step.lap.0, step.lap.1),
                bold(theme.felt_accent),
            ),
        });
        let gap =
            ((line.width - stages.iter().map(|stage| width(&stage.0)).sum::<i32>()) / 6).max(1);
        let mut next = line.corner();
        for (text, ink) in stages {
            next = canvas.text(next.moved(gap, 0), &text, ink);
        }
    }
}

impl View for Prove {
    fn heading(&self, _: &Context) -> Heading {
        let progress =
            format!("{} of {} passed", self.cells_passed(), self.playback.puzzle().size().area());
        let status = match self.playback.frame().step.event {
            Event::Verdict(verdict) => {
                String::from(if verdict.is_accepted() { "Accepted" } else { "Rejected" })
            }
            Event::Ready => progress,
            _ => self
                .playback
                .frame()
                .step
                .cell
                .map_or(progress.clone(), |cell| format!("cell {cell} · {progress}")),
        };
        Heading::new(
            "Prove it",
            format!(
                "You are {} · {}",
                if self.seat == Seat::Brian { "Brian, the verifier" } else { "Agnes, the prover" },
                self.title
            ),
            status,
        )
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let (grand, mut area) = (context.area.is_grand(), context.area);
        let (puzzle, frame, progress) =
            (self.playback.puzzle(), self.playback.frame(), self.pace.progress(context.now));
        let side_width = if grand { area.width / 4 } else { (area.width * 3 / 10).min(46) };
        let looks = self.looks(progress);
        if let Event::Verdict(outcome) = frame.step.event {
            sidebar::draw(canvas, area.take_left(side_width), self, context, Some(&looks));
            return verdict::draw(canvas, area, self, outcome, grand);
        }

        let words = area.take_bottom(if grand { 10 } else { 5 });
        self.draw_words(canvas, words.inset(1 + i32::from(grand), 0), grand);
        area.take_bottom(i32::from(area.height > 18));
        let side = area.take_left(side_width);
        if matches!(frame.step.event, Event::Begin | Event::LayHidden { .. } | Event::Ready) {
            sidebar::draw(canvas, side, self, context, None);
            return Board::around(puzzle.size(), area, self.cursor).draw(canvas, puzzle, &looks);
        }
        let map = sidebar::draw(canvas, side, self, context, Some(&looks));
        self.draw_stages(canvas, area.take_top(if grand { 3 } else { 1 }));
        if let Some(moment) = Moment::last_of(self.playback.round_so_far(), progress) {
            felt::draw(canvas, area, moment, &|cell| map.place(cell).corner());
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        if self.is_hurrying { Some(Duration::ZERO) } else { self.pace.next_change(context.now) }
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.is_hurrying {
            self.hurry();
        }
        while let Some(began) = self.pace.due(context.now) {
            self.forward(Choice::Default);
            self.pace.animate(&self.playback.frame().step.event, began, context);
        }
        Go::Stay
    }
}
