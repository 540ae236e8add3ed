//! Going through every outcome of a run's shuffles.

use std::sync::{Arc, Mutex};

use super::chance::Chance;

/// One choice.
#[derive(Clone, Copy, Debug)]
struct Wheel {
    choice: usize,
    bound: usize,
}

/// Makes the choices that its wheels are set to. A new wheel starts at 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct Odometer {
    /// Shared, because the table that draws on them owns its source of chance.
    wheels: Arc<Mutex<Vec<Wheel>>>,
    used: usize,
}

impl Odometer {
    /// Calls `run` once for each sequence of choices that it can make. Its bounds must not depend
    /// on its choices, which makes all sequences equally likely.
    pub fn every_outcome(mut run: impl FnMut(Box<dyn Chance>)) {
        let odometer = Self::default();
        loop {
            run(odometer.fork());
            let mut wheels = odometer.wheels.lock().expect("no run is under way");
            let Some(turning) = wheels.iter().rposition(|wheel| wheel.choice + 1 < wheel.bound)
            else {
                return;
            };
            wheels.truncate(turning + 1);
            wheels[turning].choice += 1;
        }
    }
}

impl Chance for Odometer {
    fn below(&mut self, bound: usize) -> usize {
        let mut wheels = self.wheels.lock().expect("only this run uses them");
        if self.used == wheels.len() {
            wheels.push(Wheel { choice: 0, bound });
        }
        self.used += 1;
        wheels[self.used - 1].choice
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(self.clone())
    }
}
