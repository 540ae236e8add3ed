//! Going through every outcome of a run's shuffles.

use super::chance::Chance;

/// Makes the choices that it is set to, and 0 beyond them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Odometer {
    /// Each choice, with its bound once that is known.
    pub wheels: Vec<(usize, usize)>,
    pub used: usize,
}

impl Odometer {
    /// Calls `run` once for each sequence of choices that it can make. Its bounds must not depend
    /// on its choices, which makes all sequences equally likely.
    pub fn every_outcome(mut run: impl FnMut(&mut dyn Chance)) {
        let mut odometer = Self::default();
        loop {
            odometer.used = 0;
            run(&mut odometer);
            let wheels = &mut odometer.wheels;
            let Some(turning) = wheels.iter().rposition(|&(choice, bound)| choice + 1 < bound)
            else {
                return;
            };
            wheels.truncate(turning + 1);
            wheels[turning].0 += 1;
        }
    }
}

impl Chance for Odometer {
    fn below(&mut self, bound: usize) -> usize {
        if self.used == self.wheels.len() {
            self.wheels.push((0, bound));
        }
        self.wheels[self.used].1 = bound;
        self.used += 1;
        self.wheels[self.used - 1].0
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(self.clone())
    }
}
