//! The proof screen: the question on top, the map beside the felt, and the words below.

use std::time::Duration;

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::leaks::entry_in_words;
use super::{Prove, verdict};
use crate::proof::table::{Event, Seat};
use crate::puzzle::words::count;
use crate::tui::canvas::{Canvas, Ink, bold, wrap};
use crate::tui::geometry::{Area, length};
use crate::tui::screen::{Context, Go, Heading, View};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt::{self, GridView, Lights, Moment};
use crate::tui::widgets::stage::StageLayout;

const RULE: &str = "Each number must count the different numbers that its arrow points at.";

impl Prove {
    /// Warnings that the proof is not as secret as usual.
    fn draw_banner(&self, canvas: &mut Canvas, area: Area) {
        let theme = canvas.theme;
        if self.playback().xray().is_some() {
            banner(canvas, area, "X-RAY ON", theme.focus);
        } else if let Some(notebook) = self.playback().notebook() {
            let progress = format!("Notebook: {} of {}", notebook.known(), notebook.secrets());
            banner(canvas, area, &progress, theme.broken_cell);
        }
    }

    /// From the bottom up, and as far as there is room: the seed's warning, the counters, and the
    /// key to the cards.
    fn draw_notes(&self, canvas: &mut Canvas, mut area: Area, context: &Context) {
        let theme = canvas.theme;
        let step = &self.presenter.frame().step;
        let proof = self.playback().proof();
        let mut note = |text: &str, ink: Ink, gap: i32| {
            let rows = wrap(text, area.width).len() as i32;
            if rows <= area.height {
                canvas.paragraph(&mut area.take_bottom(rows), text, ink);
                area.take_bottom(gap);
            }
        };
        if let Some(seed) = context.seed {
            note(
                &format!("Seed {seed}: whoever knows it can undo the shuffles."),
                theme.muted.into(),
                0,
            );
        }
        if self.calls.made > 0 {
            note(
                &format!("{} of {} right", self.calls.right, count(self.calls.made, "call")),
                bold(theme.text),
                0,
            );
        }
        // The simulator shuffles nothing, and has no cards to count.
        if proof.hand().is_some() && step.event != Event::Begin {
            let shuffles = count(step.counts.shuffles, "shuffle").replace(' ', "\u{a0}");
            let cards = count(step.counts.cards(), "card").replace(' ', "\u{a0}");
            note(&format!("{shuffles}, {cards}"), theme.muted.into(), 1);
        }
        if step.event != Event::Begin && step.verdict().is_none() {
            let cards = if theme.can_paint() { '▮' } else { '▒' };
            note(
                &format!("{cards} is a cell's cards. {}", proof.protocol().about().key),
                theme.text.into(),
                0,
            );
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

    /// Where a step has nothing new to say, a quiet reminder says what its part is for.
    fn draw_caption(&self, canvas: &mut Canvas, layout: &StageLayout) {
        let theme = canvas.theme;
        let purpose = if self.is_between_cells() {
            ""
        } else {
            self.presenter.frame().step.phase.part.purpose
        };
        if let Some((_, finding)) = self.leak_on_show() {
            let headline = format!("Brian writes: {}", entry_in_words(finding));
            return layout.draw_caption(
                canvas,
                &headline,
                &format!("{}.", finding.reasoning),
                theme.bad,
            );
        } else if self.presenter.is_brisk() {
            return layout.draw_caption(canvas, "As before, but quickly", purpose, theme.muted);
        }
        let caption = self.presenter.caption();
        let headline = self.seat.phrase(&caption.headline);
        match &*caption.text {
            "" => layout.draw_caption(canvas, &headline, purpose, theme.muted),
            text => layout.draw_caption(canvas, &headline, &self.seat.phrase(text), theme.text),
        }
    }
}

impl View for Prove {
    fn heading(&self, context: &Context) -> Heading {
        let frame = self.presenter.frame();
        let checklist = &frame.picture.scene.checklist;
        let progress = format!("{} of {} passed", checklist.passed(), checklist.total());
        let status = match (frame.step.verdict(), frame.step.phase.cell) {
            (Some(outcome), _) => verdict::headline(self, outcome).into(),
            _ if frame.step.event == Event::Begin => String::new(),
            (None, Some(cell)) if !self.is_between_cells() => format!("{cell} · {progress}"),
            _ => progress,
        };
        let role = match (self.seat, context.area.width < 100 && !status.is_empty()) {
            (Seat::Brian, false) => "Brian, the verifier",
            (Seat::Brian, true) => "Brian",
            (_, false) => "Agnes, the prover",
            (_, true) => "Agnes",
        };
        Heading::new("Prove it", format!("You are {role} · {}", self.title), status)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let puzzle = self.playback().puzzle();
        let frame = self.presenter.frame();
        let focus = self.focus().unwrap_or_default();
        let layout = StageLayout::new(context.area, context.text_size(), puzzle.size(), focus);
        let looks = self.looks();
        self.draw_banner(canvas, layout.banner);
        layout.map.draw(canvas, puzzle, &looks);
        self.draw_notes(canvas, layout.notes, context);
        if let Some(outcome) = frame.step.verdict() {
            let columns = Layout::horizontal([Fill(1), length(layout.felt.width)]);
            let [_, area] = context.area.layout(&columns);
            return verdict::draw(canvas, area, self, outcome, context.text_size());
        }

        self.draw_question(canvas, &layout);
        self.draw_caption(canvas, &layout);
        self.draw_prompt(canvas, layout.prompt);
        if let (Event::Begin, Some(offer)) = (&frame.step.event, &self.offer) {
            let chosen = self.playback().proof().protocol();
            return offer.draw(canvas, layout.steps.joined(layout.felt), chosen, context);
        } else if frame.step.event == Event::Begin {
            canvas.fill(layout.steps, canvas.theme.felt);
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
            lights: Lights::Explaining,
        };
        felt::draw(
            canvas,
            layout.felt,
            moment,
            Some(GridView { puzzle, looks: &looks, map: &layout.map }),
        );
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        if self.presenter.is_hurrying() && !context.has_popup() {
            return Some(Duration::ZERO);
        }
        self.presenter.pace.next_change(context)
    }

    fn tick(&mut self, context: &mut Context) -> Go {
        if self.presenter.tick(context) {
            self.follow();
        }
        if let Some(offer) = &mut self.offer {
            // Once the proof is under way, nobody is waiting for the costs.
            offer.count_costs(self.presenter.frame().step.event == Event::Begin, context);
        }
        Go::Stay
    }
}
