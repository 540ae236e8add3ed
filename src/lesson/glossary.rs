//! The meanings of the proofs' words, from `assets/glossary.toml`. The screen and the handout share
//! them.

use std::collections::HashSet;
use std::fmt;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::proof::Protocol;

#[derive(Deserialize)]
struct File {
    terms: Vec<Term>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Term {
    pub name: String,
    pub meaning: String,
    /// Other forms of the word, besides the one that ends in s.
    #[serde(default)]
    forms: Vec<String>,
    /// The id of the only protocol in which it has this meaning.
    only: Option<String>,
}

static TERMS: LazyLock<Vec<Term>> = LazyLock::new(|| {
    let file: File =
        toml::from_str(include_str!("../../assets/glossary.toml")).expect("a test reads it");
    file.terms
});

impl fmt::Display for Term {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: {}", self.name, self.meaning)
    }
}

fn words_of(text: &str) -> Vec<String> {
    let words = text
        .split(|sign: char| !sign.is_alphanumeric() && sign != '-')
        .filter(|word| !word.is_empty());
    words.map(str::to_lowercase).collect()
}

/// The terms that a text uses, in the glossary's order. A term has one word or two.
pub(crate) fn terms_in(text: &str, protocol: Protocol) -> Vec<&'static Term> {
    let words = words_of(text);
    let phrases: HashSet<&[String]> = words.windows(1).chain(words.windows(2)).collect();
    let is_used = |term: &&Term| {
        let plural = format!("{}s", term.name);
        let mut forms = [&term.name, &plural].into_iter().chain(&term.forms);
        term.only.as_ref().is_none_or(|id| id == protocol.about().id)
            && forms.any(|form| phrases.contains(&words_of(form)[..]))
    };
    TERMS.iter().filter(is_used).collect()
}
