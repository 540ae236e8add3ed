//! What a protocol gives to be printed.

use crate::proof::table::Pile;

#[derive(Default)]
pub(crate) struct Script {
    /// How cards stand for a number, and a row to go with those words.
    pub numbers: String,
    pub example: Vec<Pile>,
    pub sections: Vec<Section>,
    /// What each round of a proof of this puzzle takes.
    pub lists: Vec<List>,
    /// Why the protocol is complete, sound and zero-knowledge.
    pub reasons: [&'static str; 3],
    pub questions: &'static [Question],
}

pub(crate) struct Section {
    pub title: &'static str,
    pub text: String,
}

pub(crate) struct List {
    pub title: &'static str,
    pub remark: String,
    pub columns: &'static [&'static str],
    pub rows: Vec<Vec<String>>,
}

pub(crate) struct Question {
    pub ask: &'static str,
    pub answer: &'static str,
}
