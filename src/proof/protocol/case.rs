//! One way to cheat, as a lesson for the player who must catch it.

use super::card_protocol::Protocol;

/// A way to cheat in the check of one arrow.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Case {
    /// The player's progress is stored under this, so it must never change.
    pub id: &'static str,
    pub title: &'static str,
    /// The cases of all protocols are played in this order.
    pub difficulty: u8,
    /// The names of the tricks that she may use. With none, she only lays a wrong number.
    pub tricks: &'static [&'static str],
    /// How she cheats.
    pub method: &'static str,
    /// What fair play looks like, in a few words.
    pub sign: &'static str,
}

impl Case {
    /// The cases of every protocol, the easiest first.
    pub fn all_in_order() -> Vec<(Protocol, &'static Self)> {
        let of =
            |&protocol: &Protocol| protocol.about().cases.iter().map(move |case| (protocol, case));
        let mut cases: Vec<_> = Protocol::ALL.iter().flat_map(of).collect();
        cases.sort_by_key(|(_, case)| case.difficulty);
        cases
    }
}
