//! The list of protocols. No other code may import from a protocol's folder.

use super::paper::Paper;
use super::protocol::{Case, Protocol};
use super::quick::Quick;

impl Protocol {
    /// The protocol of Ruangwises's paper. It is the default.
    pub const PAPER: Self = Self(&Paper);

    /// This project's own protocol. It takes far fewer shuffles, and assumes in return that the
    /// prover may look at cards. It is not peer-reviewed.
    pub const QUICK: Self = Self(&Quick);

    pub(crate) const ALL: &[Self] = &[Self::PAPER, Self::QUICK];

    /// The cases of every protocol, the easiest first.
    pub(crate) fn all_cases() -> Vec<(Self, &'static Case)> {
        let of = |&protocol: &Self| protocol.about().cases.iter().map(move |case| (protocol, case));
        let mut cases: Vec<_> = Self::ALL.iter().flat_map(of).collect();
        cases.sort_by_key(|(_, case)| case.difficulty);
        cases
    }

    /// The product's protocols, and then a toy that only the tests have.
    #[cfg(test)]
    pub(crate) fn all_with_toy() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().chain([Self(&super::toy::Toy)])
    }
}

impl Default for Protocol {
    fn default() -> Self {
        Self::PAPER
    }
}
