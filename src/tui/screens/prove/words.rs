//! The caption below the felt.

use super::Prove;
use super::leaks::entry_in_words;
use super::task::Task;
use crate::proof::table::{Call, Event, Risk, Status};
use crate::tui::screen::Context;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tone {
    Plain,
    /// A reminder of something that has been said before.
    Quiet,
    Alarm,
}

pub(super) struct Words {
    pub headline: String,
    pub text: String,
    pub tone: Tone,
}

impl Words {
    fn new(headline: &str, text: &str, tone: Tone) -> Self {
        Self { headline: headline.into(), text: text.into(), tone }
    }
}

impl Prove {
    pub(super) fn words(&self, context: &Context) -> Words {
        let words =
            if self.is_judging() { self.words_for_a_judge(context) } else { self.guidance() };
        let phrase = |text| self.seat.phrase(text);
        Words { headline: phrase(&words.headline), text: phrase(&words.text), ..words }
    }

    /// Where a step has nothing new to say, a quiet reminder says what its part is for.
    fn guidance(&self) -> Words {
        let part = self.presenter.frame().step.phase.part;
        let purpose = if self.is_between_cells() { "" } else { part.purpose };
        let caption = self.presenter.caption();
        let call = caption.call().filter(|_| self.task() == Task::Call);
        let is_asked = |call: &&Call| !call.is_deciding && !self.presenter.pace.is_playing;
        let headline = call.filter(is_asked).map_or(&caption.headline, |call| &call.question);
        match (self.leak_on_show(), call, &*caption.text) {
            (Some((_, finding)), ..) => Words {
                headline: format!("Brian writes: {}", entry_in_words(finding)),
                text: format!("{}.", finding.reasoning),
                tone: Tone::Alarm,
            },
            _ if self.presenter.is_brisk() => {
                Words::new("As before, but quickly", purpose, Tone::Quiet)
            }
            (_, Some(call), "") => Words::new(headline, &call.rule, Tone::Plain),
            (_, None, "") => Words::new(headline, purpose, Tone::Quiet),
            (.., text) => Words::new(headline, text, Tone::Plain),
        }
    }

    fn picking_an_arrow(&self) -> Words {
        let checklist = &self.presenter.frame().picture.scene.checklist;
        let mut cells = self.playback().puzzle().cells();
        let by_eye = cells.find(|&cell| checklist.status(cell) == Status::ByEye);
        let text = match by_eye {
            Some(cell) => format!(
                "She must pass them all. {cell} needs no cards: anyone can check it from the puzzle."
            ),
            None => "She must pass them all. One wrong card is enough to reject her.".into(),
        };
        Words::new("Pick an arrow to test", &text, Tone::Plain)
    }

    /// These words are as true of a liar as of an honest Agnes. A step's own caption may describe
    /// its cards, so it is not used.
    fn words_for_a_judge(&self, context: &Context) -> Words {
        let playback = self.playback();
        let frame = playback.frame();
        let plain = |headline: &str, text: &str| Words::new(headline, text, Tone::Plain);
        match (&frame.step.event, &frame.caption.risk, playback.deciding_call_ahead()) {
            (Event::Begin, ..) => plain(
                "Agnes may be lying",
                "Half the time she has no solution. Only the cards can tell you, and your calls are final.",
            ),
            (Event::AskForCell, ..) if !self.presenter.is_running() => self.picking_an_arrow(),
            (_, Some(Risk::Call(call)), _) => plain(&call.question, &call.rule),
            (event, ..) if let Some(sign) = self.presenter.sign_to_watch() => {
                // Without motion, nobody could see a swap.
                let is_a_swap = matches!(event, Event::Shuffle { swapped: Some(_), .. });
                match is_a_swap && context.is_motion_reduced() {
                    true => plain("Two envelopes trade places", sign),
                    false => plain("Watch her hands", sign),
                }
            }
            (Event::Shuffle { .. }, _, Some(_)) => plain(
                "The deciding cards are shuffled",
                "You may cut them, but you need not. How many there are depends only on the puzzle.",
            ),
            (Event::Deal { .. } | Event::Play(_), _, Some(call)) => {
                plain(&call.question, &call.rule)
            }
            _ => Words::new("Nothing to judge yet", frame.step.phase.part.purpose, Tone::Quiet),
        }
    }
}
