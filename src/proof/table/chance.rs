//! Where shuffles get their outcomes.

use rand::rngs::ChaCha20Rng;
use rand::{RngExt, SeedableRng};

/// A source of random choices, such as dice.
///
/// Every shuffle is built from calls of `below` alone. So the audit can go through all the outcomes
/// of a shuffle by going through all the choices. For a proof to keep its secret, each choice must
/// be uniform and independent of the others.
pub(crate) trait Chance: Send {
    /// A number from 0 up to, but not including, `bound`.
    fn below(&mut self, bound: usize) -> usize;

    /// A source that will make the same choices as this one from here on.
    fn fork(&self) -> Box<dyn Chance>;
}

impl dyn Chance + '_ {
    /// Fisher and Yates's shuffle: `swap` is told which two of `count` things trade places.
    pub fn permute(&mut self, count: usize, mut swap: impl FnMut(usize, usize)) {
        for last in (1..count).rev() {
            swap(last, self.below(last + 1));
        }
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> Option<T> {
        (!choices.is_empty()).then(|| choices[self.below(choices.len())])
    }
}

impl Clone for Box<dyn Chance> {
    fn clone(&self) -> Self {
        self.fork()
    }
}

/// Fair choices from ChaCha20.
pub(crate) struct Dice(ChaCha20Rng);

impl Dice {
    /// Whoever knows the seed can undo the shuffles.
    pub fn seeded(seed: u64) -> Self {
        Self(ChaCha20Rng::seed_from_u64(seed))
    }

    /// Dice from the seed, or with a key from the operating system if there is no seed.
    pub fn new(seed: Option<u64>) -> std::io::Result<Self> {
        if let Some(seed) = seed {
            return Ok(Self::seeded(seed));
        }
        key_from_system().map(Self::from_key)
    }

    /// For a host that has its own source of randomness. The key must be random and secret.
    pub fn from_key(key: [u8; 32]) -> Self {
        Self(ChaCha20Rng::from_seed(key))
    }

    /// A copy, which will make the same choices as these dice.
    pub fn twin(&self) -> Self {
        Self(ChaCha20Rng::deserialize_state(&self.0.serialize_state()))
    }

    /// A seed for the generator, short enough to read out.
    pub fn seed(&mut self) -> u64 {
        self.0.random_range(0..1_000_000_000u32).into()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> Option<T> {
        (self as &mut dyn Chance).pick(choices)
    }

    /// Separate dice. Their key is drawn from these dice.
    pub fn others(&mut self) -> Self {
        Self(ChaCha20Rng::from_rng(&mut self.0))
    }

    /// Separate dice for one proof.
    pub fn split(&mut self) -> Box<dyn Chance> {
        Box::new(self.others())
    }
}

#[cfg(not(target_family = "wasm"))]
fn key_from_system() -> std::io::Result<[u8; 32]> {
    use rand::TryRng;
    let mut key = [0; 32];
    rand::rngs::SysRng.try_fill_bytes(&mut key).map_err(std::io::Error::other)?;
    Ok(key)
}

/// A browser's secure generator belongs to the page, which must call [`Dice::from_key`].
#[cfg(target_family = "wasm")]
fn key_from_system() -> std::io::Result<[u8; 32]> {
    Err(std::io::ErrorKind::Unsupported.into())
}

impl Chance for Dice {
    fn below(&mut self, bound: usize) -> usize {
        // Drawn as 32 bits, so that a seed means the same on every platform.
        self.0.random_range(0..bound as u32) as usize
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(self.twin())
    }
}
