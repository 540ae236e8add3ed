//! A family is a set of subsets, stored as a bit mask. Read a subset as a binary number `s`: it is
//! a member if bit `s` of the mask is set.
//!
//! The sets of numbers that a ray can show form such a family. Adding a cell to the ray then takes
//! only a few shifts. One word is enough for six numbers, and each further number doubles the
//! words.

use std::array;

/// `HOLDING[e]`: the subsets of six elements that hold element `e`.
const HOLDING: [u64; 6] = [
    0xaaaa_aaaa_aaaa_aaaa,
    0xcccc_cccc_cccc_cccc,
    0xf0f0_f0f0_f0f0_f0f0,
    0xff00_ff00_ff00_ff00,
    0xffff_0000_ffff_0000,
    0xffff_ffff_0000_0000,
];

/// `SIZED[n]`: the subsets of six elements that have `n` of them.
const SIZED: [u64; 7] = {
    let (mut sized, mut subset) = ([0; 7], 0u64);
    while subset < 64 {
        sized[subset.count_ones() as usize] |= 1 << subset;
        subset += 1;
    }
    sized
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SubsetFamily<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> SubsetFamily<WORDS> {
    pub const ELEMENTS: usize = 6 + WORDS.ilog2() as usize;
    pub const NONE: Self = Self([0; WORDS]);

    /// All the subsets with `size` elements.
    pub fn sized(size: usize) -> Self {
        Self(array::from_fn(|word| {
            let low = size.checked_sub(word.count_ones() as usize);
            low.and_then(|low| SIZED.get(low)).copied().unwrap_or(0)
        }))
    }

    /// Every member with `element` added.
    pub fn adding(self, element: usize) -> Self {
        Self(array::from_fn(|word| match element.checked_sub(6) {
            None => (self.0[word] | self.0[word] << (1 << element)) & HOLDING[element],
            Some(high) if word >> high & 1 == 1 => self.0[word] | self.0[word ^ 1 << high],
            Some(_) => 0,
        }))
    }

    /// The subsets that adding `element` turns into members.
    pub fn before_adding(self, element: usize) -> Self {
        Self(array::from_fn(|word| match element.checked_sub(6) {
            None => {
                let holding = self.0[word] & HOLDING[element];
                holding | holding >> (1 << element)
            }
            Some(high) => self.0[word | 1 << high],
        }))
    }

    pub fn union(self, other: Self) -> Self {
        Self(array::from_fn(|word| self.0[word] | other.0[word]))
    }

    pub fn meets(self, other: Self) -> bool {
        self.0.iter().zip(other.0).any(|(ours, theirs)| ours & theirs != 0)
    }
}
