//! The briefing, the sheets and the debrief.

use std::time::Duration;

use super::round::{Outcome, PROTOCOL, Secret};
use super::{CatchTheCheat, Phase};
use crate::proof::Cheat;
use crate::tui::canvas::{Canvas, bold};
use crate::tui::screen::{Context, FRAME, Heading, View};
use crate::tui::widgets::board::{Board, Content, Look, Tint};
use crate::tui::widgets::column::Column;
use crate::tui::widgets::lettering;
use crate::tui::widgets::sheet::{self, Line, Marking};

const TURNING: Duration = Duration::from_millis(600);

const SIGNS: [(&str, &str); 3] = [
    ("A changed clue", "The ♥♣ pile is not at the clue's number."),
    ("Forged cards", "A copy row has two ♥♣ piles, none, or ♥♥."),
    ("A wrong number", "The two compare rows have their clubs in different columns."),
];

impl CatchTheCheat {
    fn draw_sheet(&self, canvas: &mut Canvas, context: &Context, marking: Marking) {
        let theme = canvas.theme;
        let size = context.text_size();
        let mut area = context.area;
        let puzzle = &self.round.puzzle;
        let sheet = &self.round.sheets[self.at];
        let mut words = area.take_bottom(size.margin() + size.rows(1) + 2).inset(1, 0);
        let (subject, test) = match sheet.cell {
            None => ("The clues".into(), "Is each row's one ♥♣ pile at its clue's number?"),
            Some(cell) => (
                format!("Cell {cell}"),
                "Has each row of piles exactly one ♥♣, and ♣♥ everywhere else? Are the two compare clubs in one column?",
            ),
        };
        words.take_top(size.margin());
        lettering::paragraph(
            canvas,
            &mut words,
            size,
            &format!("{subject}: in order?"),
            theme.accent,
        );
        canvas.paragraph(&mut words, test, theme.text);

        let mut looks = Look::of_backs(puzzle);
        for passed in puzzle.cells().take_while(|&cell| Some(cell) < sheet.cell) {
            looks[passed].content = Content::Tick;
        }
        sheet.cell.into_iter().for_each(|cell| Look::light(&mut looks, puzzle, cell));
        Board::whole(puzzle.size(), area.take_left(area.width / 4)).draw(canvas, puzzle, &looks);
        sheet::draw(canvas, area, sheet, context.progress(self.turned_at, TURNING), marking);
    }

    fn draw_debrief(&self, canvas: &mut Canvas, context: &Context, outcome: Outcome) {
        let theme = canvas.theme;
        let mut area = context.area;
        let puzzle = &self.round.puzzle;
        let Secret { solution, hand, lie } = &self.round.secret;
        let mut looks = Look::of_hand(puzzle, hand);
        let story = match *lie {
            None => "Her cards are the true solution.".into(),
            Some((cheat, cell)) => {
                looks[cell].tint = Tint::Focus;
                let lay = hand.0[cell];
                let truth = solution[cell];
                let piles = PROTOCOL
                    .0
                    .cards_for(puzzle, cell, lay)
                    .map(|cards| cards.piles)
                    .unwrap_or_default();
                let line = Line::new(cell.to_string(), &piles);
                let felt = area.take_bottom(sheet::one_row(area.height));
                sheet::draw_lines(
                    canvas,
                    felt,
                    &[line],
                    context.progress(self.turned_at, TURNING),
                    Some(0),
                );
                match (cheat, lay.trick) {
                    (_, Some(forgery)) => {
                        format!("The row on {cell} was forged, with {}.", forgery.name)
                    }
                    (Cheat::ChangedClue, _) => {
                        format!("She laid a {} on {cell}, whose clue is {truth}.", lay.number)
                    }
                    _ => format!("She laid a {} on {cell} instead of a {truth}.", lay.number),
                }
            }
        };
        Board::whole(puzzle.size(), area.take_left(area.width / 2)).draw(canvas, puzzle, &looks);

        let mut column = Column::new(canvas, area.inset(2, 1), context);
        let title = match outcome {
            Outcome::Caught => "Caught her!",
            Outcome::Trusted => "Right: she was honest",
            Outcome::Missed => "You missed it",
            Outcome::Wronged => "You accused an honest Agnes",
            Outcome::Hasty => "Too soon: that sheet was in order",
        };
        column.shout(title, if outcome.is_right() { theme.good } else { theme.bad });
        column.gap();
        column.tell(&story, theme.text);
        column.gap();
        match &self.round.rejection {
            Some(rejection) => {
                column.say(&format!("The cards reject her. {}", rejection.reason), theme.muted)
            }
            None => column.say("The cards accept her: every sheet was in order.", theme.muted),
        }
    }
}

fn draw_briefing(canvas: &mut Canvas, context: &Context) {
    let theme = canvas.theme;
    let mut column = Column::new(
        canvas,
        context.area.centred(context.area.width - 6, context.text_size().rows(12) + 5),
        context,
    );
    column.tell("Agnes may be honest, or tell one lie. You see each cell's reveals on one sheet, and make the call.", theme.text);
    for (lie, sign) in SIGNS {
        column.gap();
        column.shout(lie, theme.accent);
        column.tell(sign, theme.text);
    }
    column.gap();
    column.say("Press Space to begin.", bold(theme.accent));
}

impl View for CatchTheCheat {
    fn heading(&self, _: &Context) -> Heading {
        let score = format!(
            "score {} of {} · streak {}",
            self.score.right, self.score.rounds, self.score.streak
        );
        let round =
            self.score.rounds + usize::from(matches!(self.phase, Phase::Briefing | Phase::Judging));
        Heading::new("Catch the cheat", format!("round {round}"), score)
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        match self.phase {
            Phase::Briefing => draw_briefing(canvas, context),
            Phase::Judging => self.draw_sheet(canvas, context, Marking::Nothing),
            Phase::Evidence(_) => self.draw_sheet(canvas, context, Marking::Faults),
            Phase::Debrief(outcome) => self.draw_debrief(canvas, context, outcome),
        }
    }

    fn next_change(&self, context: &Context) -> Option<Duration> {
        (context.progress(self.turned_at, TURNING) < 1.0).then_some(FRAME)
    }
}
