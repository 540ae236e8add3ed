//! The proof screen: the question on top, the map beside the felt, and the words below.

use std::time::Duration;

use super::offer::Offer;
use super::task::Task;
use super::words::{Tone, Words};
use super::{Prove, verdict};
use crate::proof::table::{Event, Seat};
use crate::store::Link;
use crate::tui::canvas::Canvas;
use crate::tui::geometry::Area;
use crate::tui::keys::SPACE;
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt::{self, GridView, Lights, Moment};
use crate::tui::widgets::stage::{Caption, StageLayout};

const RULE: &str = "Each number must count the different numbers that its arrow points at.";

impl Prove {
    /// Warnings that the proof is not as secret as usual.
    fn draw_banner(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        if self.playback().xray().is_some() {
            banner(canvas, area, "X-RAY ON", theme.focus);
        } else if let Some(notebook) = self.playback().notebook() {
            let (known, secrets) = (notebook.known(), notebook.secrets());
            let progress = match area.width {
                ..18 => format!("Knows {known}/{secrets}"),
                _ => format!("Notebook: {known} of {secrets}"),
            };
            banner(canvas, area, &progress, theme.broken_cell);
        }
    }

    fn draw_question(&self, canvas: &mut Canvas, layout: &StageLayout) {
        let frame = self.presenter.frame();
        let scene = &frame.picture.scene;
        if frame.step.event == Event::Begin {
            layout.draw_question(canvas, "Has Agnes really solved this puzzle?", RULE);
        } else if let Some((omission, _)) = self.leak_on_show() {
            layout.draw_question(canvas, &format!("Without {}:", omission.what), omission.how);
            layout.draw_steps(canvas, &scene.topic, frame.step.phase);
        } else if self.is_between_cells() {
            layout.draw_question(canvas, "Does every arrow obey the rule?", RULE);
            canvas.fill(layout.steps, canvas.theme.felt_edge);
            canvas.centred(
                layout.steps,
                "Agnes's cards, as they lie on the grid",
                canvas.theme.felt_muted,
            );
        } else {
            layout.draw_question(
                canvas,
                &scene.topic.question,
                &self.seat.phrase(&scene.topic.test),
            );
            layout.draw_steps(canvas, &scene.topic, frame.step.phase);
        }
    }

    fn draw_caption(&self, canvas: &mut Canvas, layout: &StageLayout, context: &Context) {
        let Words { headline, text, tone } = self.words(context);
        let colour = match tone {
            Tone::Plain => canvas.theme.text,
            Tone::Quiet => canvas.theme.muted,
            Tone::Alarm => canvas.theme.bad,
        };
        let (prompt, prompt_ink) = self.prompt_line(canvas.theme, context);
        layout.draw_words(
            canvas,
            Caption { headline: &headline, text: &text, ink: colour },
            &prompt,
            prompt_ink,
        );
    }

    /// Nothing may be lit or counted that would answer the player's call.
    fn lights(&self) -> Lights {
        let is_opening = matches!(self.presenter.frame().step.event, Event::Play(_));
        let is_a_demonstration = self.seat != Seat::Brian
            || self.playback().xray().is_some()
            || self.leak_on_show().is_some();
        match self.is_judging() || !is_a_demonstration && (self.is_at_a_call() || is_opening) {
            true => Lights::Off { pointer: self.pointer },
            false => Lights::Explaining,
        }
    }
}

impl View for Prove {
    fn heading(&self, context: &Context) -> Heading {
        if let Some(series) = &self.series {
            return series.heading(context);
        }
        let frame = self.presenter.frame();
        let checklist = &frame.picture.scene.checklist;
        let progress = format!("{} of {} passed", checklist.passed(), checklist.total());
        let status = match (frame.step.verdict(), frame.step.phase.cell) {
            (Some(outcome), _) => verdict::headline(self, outcome).into(),
            _ if frame.step.event == Event::Begin => String::new(),
            (None, Some(cell)) if !self.is_between_cells() => format!("{cell} · {progress}"),
            _ => progress,
        };
        let is_short = context.area.is_narrow() || context.area.width < 100 && !status.is_empty();
        let role = match (self.seat, is_short) {
            (Seat::Brian, false) => "Brian, the verifier",
            (Seat::Brian, true) => "Brian",
            (_, false) => "Agnes, the prover",
            (_, true) => "Agnes",
        };
        let subject = match context.area.is_narrow() {
            true => format!("You are {role}"),
            false => format!("You are {role} · {}", self.title),
        };
        Heading::new("Prove it", subject, status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let puzzle = self.playback().puzzle();
        let frame = self.presenter.frame();
        if let (Some(debrief), Some(verdict)) = (self.debrief(), frame.step.verdict()) {
            return self.draw_debrief(canvas, debrief, verdict, context);
        }
        let focus = self.focus().unwrap_or_default();
        let layout = match frame.step.verdict().filter(|_| context.area.is_narrow()) {
            Some(_) => StageLayout::without_words(context.area, puzzle.size(), focus),
            None => StageLayout::new(context.area, context.text_size(), puzzle.size(), focus),
        };
        let looks = self.looks();
        layout.map.draw(canvas, puzzle, &looks);
        self.draw_notes(canvas, layout.notes, context);
        if let Some(outcome) = frame.step.verdict() {
            self.draw_banner(canvas, layout.banner);
            let page =
                |canvas: &mut Canvas, area| verdict::draw(canvas, area, self, outcome, context);
            let mut area = layout.page(context.area);
            area.take_top(area.is_narrow().into());
            return canvas.scrolling(area.inset(1, 0), page);
        }

        self.draw_question(canvas, &layout);
        self.draw_banner(canvas, layout.banner);
        self.draw_caption(canvas, &layout, context);
        if let (Event::Begin, Some(offer)) = (&frame.step.event, &self.offer) {
            return offer.draw(canvas, layout.steps.joined(layout.felt), context);
        } else if frame.step.event == Event::Begin {
            canvas.fill(layout.steps, canvas.theme.felt);
        }
        if self.task() == Task::TurnOver {
            canvas.button(layout.felt, SPACE);
        }
        let moment = Moment {
            before: self.playback().before(),
            earlier_tally: self
                .playback()
                .round_so_far()
                .iter()
                .nth_back(1)
                .and_then(|frame| frame.caption.tally.as_deref()),
            frame,
            progress: self.presenter.pace.progress(context),
            is_brisk: self.presenter.is_brisk(),
            focus,
            lights: self.lights(),
        };
        felt::draw(
            canvas,
            layout.felt,
            moment,
            Some(GridView { puzzle, looks: &looks, map: &layout.map }),
        );
    }

    fn link(&self) -> Option<Link> {
        self.offer.as_ref().map(Offer::link)
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        if self.presenter.is_hurrying() && !context.is_covered() {
            return Some(Duration::ZERO);
        }
        self.next_change_at_the_end(context).or(self.presenter.pace.next_change(context))
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.playback().xray().is_some() {
            self.note_answer_seen(context);
        }
        if self.presenter.tick(context) {
            self.follow();
            self.notice_the_end(context);
        }
        if let Some(offer) = &mut self.offer {
            // Once the proof is under way, nobody is waiting for the costs.
            offer.count_costs(self.presenter.frame().step.event == Event::Begin, context);
        }
        Go::Stay
    }
}
