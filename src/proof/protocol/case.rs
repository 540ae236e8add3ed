//! One way to cheat, as a lesson for the player who must catch it.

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
