//! Checking completeness, soundness and zero knowledge, by running proofs.
//!
//! Nothing here is told where a leak might be, or knows which protocol it is given. A shuffle that
//! is left out or biased is found by measuring what Brian sees.

mod exact;
mod random_brian;
mod report;
mod sampled;
mod soundness;
#[cfg(test)]
mod tests;
mod trials;

pub(crate) use report::{Report, Standing};
pub(crate) use trials::Audit;

impl Audit<'_> {
    /// How often `proceed` will be called.
    pub fn proofs(&self) -> usize {
        let lies = self.protocol.0.lies(self.puzzle, self.solution, self.without);
        2 * self.runs + exact::cases(self.protocol) + lies.len()
    }

    pub fn run(&self) -> Report {
        let (completeness, sampled) = sampled::compare(self);
        let exact = exact::compare(self);
        Report::new(completeness, soundness::test(self), exact, sampled)
    }
}
