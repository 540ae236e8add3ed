//! The list of protocols.

use super::paper::Paper;
use super::protocol::Protocol;

impl Protocol {
    /// The protocol of Ruangwises's paper. It is the default.
    pub const PAPER: Self = Self(&Paper);

    pub(crate) const ALL: &[Self] = &[Self::PAPER];
}

impl Default for Protocol {
    fn default() -> Self {
        Self::PAPER
    }
}
