//! Links into the game: the part of a web address after the `#`, such as `play=first-01`.

use std::fmt;

use crate::proof::{Protocol, Prover};
use crate::puzzle::words::{any_of, excerpt};

/// A puzzle is named as on the command line, but is never a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Link {
    Play { puzzle: String },
    Prove { puzzle: String, protocol: Protocol, prover: Prover },
    Lesson { name: String },
}

impl Link {
    /// Parts that mean nothing to the game are ignored, because chat programs add their own.
    pub fn read(fragment: &str) -> Result<Self, String> {
        let parts: Vec<_> = form_urlencoded::parse(fragment.as_bytes()).collect();
        let part = |name: &str| {
            let found = parts.iter().find(|(key, _)| key.eq_ignore_ascii_case(name));
            found.map(|(_, value)| value.trim().to_lowercase())
        };
        if let Some(puzzle) = part("play") {
            Ok(Self::Play { puzzle })
        } else if let Some(puzzle) = part("prove") {
            let protocol_id = |protocol: Protocol| protocol.about().id;
            Ok(Self::Prove {
                puzzle,
                protocol: chosen("protocol", part("protocol"), Protocol::ALL, protocol_id)?,
                prover: chosen("prover", part("prover"), &Prover::ALL, Prover::id)?,
            })
        } else if let Some(name) = part("lesson") {
            Ok(Self::Lesson { name })
        } else {
            Err("it names no puzzle, proof or lesson".into())
        }
    }

    /// The puzzle that a whole web address names, wherever the page is hosted.
    pub fn puzzle_in(address: &str) -> Option<String> {
        match Self::read(address.split_once('#')?.1).ok()? {
            Self::Play { puzzle } | Self::Prove { puzzle, .. } => Some(puzzle),
            Self::Lesson { .. } => None,
        }
    }
}

fn chosen<T: Copy + Default>(
    what: &str,
    name: Option<String>,
    choices: &[T],
    id: impl Fn(T) -> &'static str,
) -> Result<T, String> {
    let Some(name) = name else { return Ok(T::default()) };
    choices.iter().copied().find(|&choice| id(choice) == name).ok_or_else(|| {
        let known = any_of(choices.iter().map(|&choice| id(choice)));
        format!("there is no {what} \"{}\". It can be {known}", excerpt(&name, 24))
    })
}

/// The names of puzzles and lessons have only characters that an address may hold as they are.
impl fmt::Display for Link {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Play { puzzle } => write!(out, "play={puzzle}"),
            Self::Prove { puzzle, protocol, prover } => {
                write!(
                    out,
                    "prove={puzzle}&protocol={}&prover={}",
                    protocol.about().id,
                    prover.id()
                )
            }
            Self::Lesson { name } => write!(out, "lesson={name}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_link_is_read_back_as_it_was_written() {
        let puzzle = || String::from("daily-hard:2027-02-28");
        let mut links =
            vec![Link::Play { puzzle: puzzle() }, Link::Lesson { name: "paper".into() }];
        for &protocol in Protocol::ALL {
            links.extend(Prover::ALL.map(|prover| Link::Prove {
                puzzle: puzzle(),
                protocol,
                prover,
            }));
        }
        for link in links {
            assert_eq!(Link::read(&link.to_string()), Ok(link));
        }
    }

    #[test]
    fn a_link_survives_a_chat_program() {
        let address =
            "https://example.org/zeiger/?ref=chat#Play=daily%3A2027-02-28&utm_source=chat";
        assert_eq!(Link::puzzle_in(address).as_deref(), Some("daily:2027-02-28"));
    }

    #[test]
    fn a_wrong_name_is_answered_with_the_right_ones() {
        let cause = Link::read("prove=paper&protocol=fast").unwrap_err();
        assert_eq!(cause, "there is no protocol \"fast\". It can be paper or quick");
    }
}
