//! Numbers, and sets of them.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Sub};

/// What a cell holds.
pub type Number = u8;

/// A set of numbers from 0 to 63, which covers every count on the longest ray.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct NumberSet(u64);

impl NumberSet {
    pub const EMPTY: Self = Self(0);
    pub const ALL: Self = Self(u64::MAX);

    /// The set of just this number. For 64 or more the set is empty, since no solution has such a
    /// number.
    pub const fn only(number: Number) -> Self {
        Self(1u64.unbounded_shl(number as u32))
    }

    /// `low..=high`.
    pub const fn between(low: usize, high: usize) -> Self {
        Self(u64::MAX.unbounded_shl(low as u32) & !u64::MAX.unbounded_shl(high as u32 + 1))
    }

    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn is_single(self) -> bool {
        self.0.is_power_of_two()
    }

    /// Whether no number is missing between its lowest and its highest.
    pub const fn is_run(self) -> bool {
        let from_zero = self.0.unbounded_shr(self.0.trailing_zeros());
        from_zero & from_zero.wrapping_add(1) == 0
    }

    pub const fn contains(self, number: Number) -> bool {
        self.0 & Self::only(number).0 != 0
    }

    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub const fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }

    /// Its number, if it has exactly one.
    pub fn single(self) -> Option<Number> {
        self.is_single().then(|| self.0.trailing_zeros() as Number)
    }

    pub fn lowest(self) -> Option<Number> {
        (self.0 != 0).then(|| self.0.trailing_zeros() as Number)
    }

    pub fn highest(self) -> Option<Number> {
        self.0.checked_ilog2().map(|number| number as Number)
    }

    /// The set of just its highest number, or the empty set if it has none.
    pub const fn only_highest(self) -> Self {
        Self(self.0 & 1 << (self.0 | 1).ilog2())
    }

    /// The numbers whose two neighbours are in the set too.
    pub const fn without_ends(self) -> Self {
        Self(self.0 & self.0 << 1 & self.0 >> 1)
    }

    pub const fn with(self, number: Number) -> Self {
        Self(self.0 | Self::only(number).0)
    }

    pub const fn without(self, number: Number) -> Self {
        Self(self.0 & !Self::only(number).0)
    }

    pub const fn toggled(self, number: Number) -> Self {
        Self(self.0 ^ Self::only(number).0)
    }

    /// All its subsets, from the empty set up to itself, in the order of counting in binary.
    pub fn subsets(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(Self::EMPTY), move |&subset| {
            (subset != self).then(|| Self(subset.0.wrapping_sub(self.0) & self.0))
        })
    }

    /// Smallest first.
    pub fn iter(mut self) -> impl Iterator<Item = Number> + Clone {
        std::iter::from_fn(move || {
            let number = self.lowest()?;
            self.0 &= self.0 - 1;
            Some(number)
        })
    }
}

impl FromIterator<Number> for NumberSet {
    fn from_iter<I: IntoIterator<Item = Number>>(numbers: I) -> Self {
        numbers.into_iter().fold(Self::EMPTY, Self::with)
    }
}

impl BitAnd for NumberSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl BitOr for NumberSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Sub for NumberSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

impl BitAndAssign for NumberSet {
    fn bitand_assign(&mut self, other: Self) {
        self.0 &= other.0;
    }
}

impl BitOrAssign for NumberSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

/// In JSON a set is the list of its numbers.
impl serde::Serialize for NumberSet {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}

impl<'de> serde::Deserialize<'de> for NumberSet {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Vec::<Number>::deserialize(deserializer)?.into_iter().collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ranges_hold_at_both_ends_of_the_word() {
        assert_eq!(NumberSet::between(0, 63), NumberSet::ALL);
        assert_eq!(NumberSet::between(62, 200).iter().collect::<Vec<_>>(), [62, 63]);
        assert!(NumberSet::between(3, 2).is_empty());
        assert!(NumberSet::only(64).is_empty());
        assert!(NumberSet::ALL.is_run() && !NumberSet::ALL.without(62).is_run());
    }

    #[test]
    fn subsets_come_in_the_order_of_counting() {
        let subsets = NumberSet::from_iter([2, 63]).subsets().map(|set| set.iter().collect());
        assert_eq!(subsets.collect::<Vec<Vec<_>>>(), [vec![], vec![2], vec![63], vec![2, 63]]);
    }
}
