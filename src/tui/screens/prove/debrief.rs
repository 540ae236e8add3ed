//! The last screen of a judged proof: what you decided, what was true, and the moment that mattered.

use std::time::Duration;

use ratatui::layout::Constraint::Fill;
use ratatui::layout::Layout;

use super::{Prove, Spoils};
use crate::proof::table::{Event, Picture, Verdict};
use crate::proof::{Frame, Outcome, Playback, Review, confession};
use crate::puzzle::words::count;
use crate::puzzle::{Cell, Grid};
use crate::tui::canvas::{Canvas, bold, width, wrap};
use crate::tui::geometry::{Area, TextSize, at, length};
use crate::tui::screen::{Context, FRAME};
use crate::tui::widgets::board::{Badge, Look};
use crate::tui::widgets::chrome::banner;
use crate::tui::widgets::felt::{self, GridView, Lights, Moment, STRAIGHTENING};
use crate::tui::widgets::lettering;
use crate::tui::widgets::proof_map::ProofMap;
use crate::tui::widgets::stage::{StageLayout, TALL};

/// The moment is played this many times slower than usual.
const SLOW_MOTION: u32 = 2;

const LABEL_WIDTH: i32 = 13;

pub(super) struct Debrief {
    review: Review,
    before: Picture,
    frame: Frame,
    pub has_xray: bool,
    began: Duration,
}

impl Debrief {
    pub fn new(playback: &Playback, review: Review, has_xray: bool, context: &Context) -> Self {
        let (before, frame) = playback.look_back(review.moment, has_xray);
        Self { review, before, frame, has_xray, began: context.now }
    }

    fn progress(&self, context: &Context) -> f32 {
        context.progress(self.began, felt::duration(&self.frame.step) * SLOW_MOTION)
    }

    /// A swap leaves no trace, so its animation stops while the two envelopes pass each other.
    fn progress_shown(&self, context: &Context) -> f32 {
        let is_a_swap = matches!(self.frame.step.event, Event::Shuffle { swapped: Some(_), .. });
        let last = if is_a_swap { STRAIGHTENING.start.midpoint(STRAIGHTENING.end) } else { 1.0 };
        self.progress(context) * last
    }

    pub fn next_change(&self, context: &Context) -> Option<Duration> {
        (self.progress(context) < 1.0).then_some(FRAME)
    }

    fn focus(&self) -> Cell {
        self.frame.step.phase.focus().unwrap_or_default()
    }

    /// Unless it `shows_all`, the x-ray shows only the cells of this moment.
    fn looks(&self, playback: &Playback, shows_all: bool) -> Grid<Look> {
        let (puzzle, phase) = (playback.puzzle(), self.frame.step.phase);
        let is_trusted = self.review.outcome == Outcome::Trusted;
        let frame = if is_trusted { playback.frame() } else { &self.frame };
        let map = ProofMap { puzzle, frame, xray: None, notebook: None };
        let xray = playback.proof().hand().filter(|_| self.has_xray);
        let seen_through = ProofMap { xray, ..map }.looks(phase.focus());
        if shows_all {
            return seen_through;
        }
        let mut looks = map.looks(phase.focus());
        let ray = phase.cell.into_iter().flat_map(|arrow| puzzle.ray(arrow));
        for cell in ray.chain(phase.cell).chain(phase.subject) {
            looks[cell] = seen_through[cell];
        }
        looks
    }
}

fn title(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Caught => "You caught her",
        Outcome::Trusted => "You were right",
        Outcome::Fooled => "She fooled you",
        Outcome::Wronged => "She was honest",
        Outcome::Guessed => "Only a guess",
        Outcome::LeftToTheRule => "The rule decided",
    }
}

impl Prove {
    /// For a proof that has ended. In a debrief, these words follow "You decided".
    pub(super) fn what_you_decided(&self) -> String {
        let calls = count(self.playback().calls().count(), "call");
        let Some(Debrief { review, frame, .. }) = self.debrief() else {
            return match self.playback().calls().next_back() {
                None => "You left every call to the rule.".into(),
                Some((_, call)) if !call.accepts => "You rejected the cards.".into(),
                Some(_) => format!("You made {calls}, and accepted the cards."),
            };
        };
        let cell = frame.step.phase.subject.or(frame.step.phase.cell).unwrap_or_default();
        let fault = frame.fault.as_ref().map(|fault| &*fault.reason);
        let pointing = match (self.pointer, frame.step.reveal()) {
            (Some(column), Some(shown)) if shown.shows_fault_in(column) => {
                ", and pointed at the fault"
            }
            (Some(_), Some(_)) => ", but pointed elsewhere",
            _ => "",
        };
        match (review.outcome, fault) {
            (Outcome::Caught, Some(fault)) => format!("to reject{pointing}. {fault}"),
            (Outcome::Caught, None) => format!("to reject, after this move with {cell}."),
            (Outcome::Trusted, _) => "to accept. All the cards that you saw were right.".into(),
            (Outcome::Fooled, Some(fault)) => format!("to accept these cards. {fault}"),
            (Outcome::Fooled, None) => format!("to accept, and missed this move with {cell}."),
            (Outcome::Guessed, Some(fault)) => {
                format!("to accept these cards, and later to reject right ones. {fault}")
            }
            (Outcome::Guessed, None) => "to reject, before anything was wrong.".into(),
            (Outcome::Wronged, _) => "to reject here, but nothing was wrong.".into(),
            (Outcome::LeftToTheRule, Some(fault)) if review.missed == Some(review.moment) => {
                format!("to accept these cards, and to leave the rest to the rule. {fault}")
            }
            (Outcome::LeftToTheRule, Some(fault)) => format!("to leave it to the rule. {fault}"),
            (Outcome::LeftToTheRule, None) => "to leave it to the rule, which saw no fault.".into(),
        }
    }

    pub(super) fn what_was_true(&self) -> Option<String> {
        let puzzle = self.playback().puzzle();
        let hand = self.playback().proof().hand()?;
        let is_honest = hand.cheat(puzzle).is_none();
        let story = match self.spoils == Spoils::TheGame && !self.has_xray() && !is_honest {
            true => "She had no solution. The x-ray would show her lie.".into(),
            false => confession(puzzle, hand, self.debrief().map(Debrief::focus)),
        };
        Some(story)
    }

    fn what_next(&self) -> String {
        match &self.series {
            Some(series) => series.what_next(),
            None if self.is_judging() => "Space plays again, with a new Agnes.".into(),
            None => "← goes back, so that you can make the call yourself.".into(),
        }
    }

    pub(super) fn draw_debrief(
        &self,
        canvas: &mut Canvas,
        debrief: &Debrief,
        verdict: Verdict,
        context: &Context,
    ) {
        let theme = canvas.theme;
        let outcome = debrief.review.outcome;
        let word = if verdict.is_accepted() { "Accepted" } else { "Rejected" };
        let headline = format!("{word}. {}", title(outcome));
        let colour = match outcome.is_right() {
            Some(true) => theme.good,
            Some(false) => theme.bad,
            None => theme.entry,
        };
        let truth = self.aside.map(String::from).into_iter().chain(self.what_was_true());
        let truth_size =
            if context.area.height >= TALL { context.text_size() } else { TextSize::Plain };
        let entries = [
            ("You decided", self.what_you_decided(), TextSize::Plain),
            ("The truth", Vec::from_iter(truth).join(" "), truth_size),
        ];

        let area = context.area;
        let fits_big = area.height >= 28 && TextSize::Big.columns(width(&headline)) < area.width;
        let size = if fits_big && !theme.is_ascii { TextSize::Big } else { TextSize::Plain };
        // In a narrow window each label stands above its text.
        let (label_width, label_rows) = if area.is_narrow() { (0, 1) } else { (LABEL_WIDTH, 0) };
        let text_width = area.width - 2 - label_width;
        let rows_for = |(_, text, size): &(&str, String, TextSize)| {
            label_rows + size.rows(wrap(text, size.letters_in(text_width)).len() as i32)
        };
        let what_next = self.what_next();
        let prompt_rows = wrap(&what_next, area.width - 2).len() as i32;
        let least_stage = if area.is_narrow() { 17 } else { 10 };
        let most_text = (area.height - size.rows(1) - least_stage - prompt_rows).max(3);
        let text_rows = entries.iter().map(rows_for).sum::<i32>().min(most_text);
        let gap = length((area.height >= 26 && !area.is_narrow()).into());
        let rows = [length(size.rows(1)), Fill(1), gap, length(text_rows), length(prompt_rows)];
        let [top, stage, _, words, prompt] = area.layout(&Layout::vertical(rows));

        lettering::paragraph(canvas, &mut top.inset(1, 0), size, &headline, colour);
        self.draw_moment(canvas, stage, debrief, context);
        canvas.scrolling(words.inset(1, 0), |canvas, mut words| {
            let left = words.take_left(label_width).x;
            for (label, text, size) in &entries {
                canvas.text(at(left, words.y), label, bold(theme.entry));
                words.take_top(label_rows);
                match size {
                    TextSize::Big => {
                        lettering::paragraph(canvas, &mut words, *size, text, theme.text)
                    }
                    TextSize::Plain => canvas.paragraph(&mut words, text, theme.text),
                }
            }
        });
        canvas.paragraph(&mut prompt.inset(1, 0), &what_next, bold(theme.accent));
    }

    fn draw_moment(&self, canvas: &mut Canvas, area: Area, debrief: &Debrief, context: &Context) {
        let theme = canvas.theme;
        let (puzzle, frame, focus) = (self.playback().puzzle(), &debrief.frame, debrief.focus());
        let layout = StageLayout::without_words(area, puzzle.size(), focus);
        let mut looks = debrief.looks(self.playback(), self.spoils == Spoils::Nothing);
        if let Some(fault) = &frame.fault {
            looks[frame.step.phase.subject.unwrap_or(fault.cell)].badge = Badge::Broken;
        }
        layout.map.draw(canvas, puzzle, &looks);
        self.draw_notes(canvas, layout.notes, context);
        layout.draw_steps(canvas, &frame.picture.scene.topic, frame.step.phase);
        if debrief.has_xray {
            banner(canvas, layout.banner, "X-RAY ON", theme.focus);
        }
        let moment = Moment {
            before: &debrief.before,
            earlier_tally: None,
            frame,
            progress: debrief.progress_shown(context),
            is_brisk: false,
            focus,
            lights: Lights::Explaining,
        };
        let grid = GridView { puzzle, looks: &looks, map: &layout.map };
        felt::draw(canvas, layout.felt, moment, Some(grid));
    }
}
