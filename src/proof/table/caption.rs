//! The words that go with a step, and how much the step matters to the pace.

use std::borrow::Cow;

/// When a viewer should stop at a step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Importance {
    /// It is never a stop.
    #[default]
    Passing,
    /// It is a stop the first time that its part is played.
    Detail,
    /// It is a stop each time, but only in the first round of its kind.
    Summary,
    /// It is always a stop.
    Key,
}

/// The words for a step. They may contain `[You cut|Brian cuts]`: the first form is for a player
/// who is Brian, and the second for anyone else.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Caption {
    pub weight: Importance,
    /// A few words, which are shown in large letters.
    pub headline: Cow<'static, str>,
    /// Why it is done. It is left out when the step is a repeat.
    pub text: Cow<'static, str>,
    /// A count so far, shown beside the cards.
    pub tally: Option<String>,
    /// What a liar could get wrong in this step, if anything.
    pub risk: Option<Risk>,
}

/// Why a step needs Brian's attention.
///
/// Whether a step has a risk, and its words, must follow from the puzzle and Brian's choices alone.
/// If they depended on the cards, they would betray a liar before he had looked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Risk {
    /// The revealed cards could be wrong, so he must accept or reject them.
    Call(Call),
    /// She could misdeal in plain sight. The words say what fair play looks like.
    Misdeal(&'static str),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Call {
    /// "Yes" must mean that the cards are right.
    pub question: Cow<'static, str>,
    /// What right cards look like.
    pub rule: Cow<'static, str>,
    /// These are the last cards of an arrow's check.
    pub is_deciding: bool,
}

/// Anything that can be a caption's words.
pub(crate) trait Words: Into<Cow<'static, str>> {}

impl<T: Into<Cow<'static, str>>> Words for T {}

impl Caption {
    pub fn new(weight: Importance, headline: impl Words, text: impl Words) -> Self {
        Self { weight, headline: headline.into(), text: text.into(), tally: None, risk: None }
    }

    /// For a step that needs no words and no stop.
    pub fn none() -> Self {
        Self::default()
    }

    pub fn detail(headline: impl Words, text: impl Words) -> Self {
        Self::new(Importance::Detail, headline, text)
    }

    pub fn summary(headline: impl Words, text: impl Words) -> Self {
        Self::new(Importance::Summary, headline, text)
    }

    pub fn key(headline: impl Words, text: impl Words) -> Self {
        Self::new(Importance::Key, headline, text)
    }

    pub fn with_tally(self, tally: String) -> Self {
        Self { tally: Some(tally), ..self }
    }

    pub fn with_call(self, question: impl Words, rule: impl Words) -> Self {
        let call = Call { question: question.into(), rule: rule.into(), is_deciding: false };
        Self { risk: Some(Risk::Call(call)), ..self }
    }

    pub fn with_deciding_call(self, question: impl Words, rule: impl Words) -> Self {
        let call = Call { question: question.into(), rule: rule.into(), is_deciding: true };
        Self { risk: Some(Risk::Call(call)), ..self }
    }

    pub fn with_risk_of_misdeal(self, fair_play: &'static str) -> Self {
        Self { risk: Some(Risk::Misdeal(fair_play)), ..self }
    }

    pub fn call(&self) -> Option<&Call> {
        if let Some(Risk::Call(call)) = &self.risk { Some(call) } else { None }
    }

    /// The headline and the text as one paragraph.
    pub fn sentences(&self, seat: Seat) -> String {
        let stop = if self.headline.ends_with(['?', '!']) { "" } else { "." };
        seat.phrase(format!("{}{stop} {}", self.headline, self.text).trim_end())
    }
}

/// Whom the player plays, and so whether Brian is "you".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Seat {
    #[default]
    Brian,
    Agnes,
    Audience,
}

impl Seat {
    /// Replaces each `[You cut|Brian cuts]` with the form for this seat.
    pub fn phrase(self, words: &str) -> String {
        // After the split, the pieces come in threes: for everyone, for Brian, for the others.
        let unwanted = if self == Self::Brian { 2 } else { 1 };
        let pieces = words.split(['[', '|', ']']).enumerate();
        pieces.filter(|(index, _)| index % 3 != unwanted).map(|(_, piece)| piece).collect()
    }
}
