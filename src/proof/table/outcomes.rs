//! Going through every outcome of a run's shuffles.

use std::sync::{Arc, Mutex};

use super::chance::Chance;

/// One call of [`Chance::below`], and the answer that it gets.
#[derive(Clone, Copy, Debug)]
struct Pick {
    choice: usize,
    bound: usize,
}

/// A source of chance that counts through all sequences of choices, one sequence for each run. A
/// choice that no earlier run has fixed starts at 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct AllOutcomes {
    /// They are shared, because the table owns its source of chance during a run.
    picks: Arc<Mutex<Vec<Pick>>>,
    used: usize,
}

impl AllOutcomes {
    /// Calls `run` once for each sequence of choices that it can make. The bounds that it asks for
    /// must not depend on its earlier choices. Then all sequences are equally likely.
    pub fn for_each(mut run: impl FnMut(Box<dyn Chance>)) {
        let outcomes = Self::default();
        loop {
            run(outcomes.fork());
            let mut picks = outcomes.picks.lock().expect("no run is under way");
            let Some(last_open) = picks.iter().rposition(|pick| pick.choice + 1 < pick.bound)
            else {
                return;
            };
            picks.truncate(last_open + 1);
            picks[last_open].choice += 1;
        }
    }
}

impl Chance for AllOutcomes {
    fn below(&mut self, bound: usize) -> usize {
        let mut picks = self.picks.lock().expect("only this run uses them");
        if self.used == picks.len() {
            picks.push(Pick { choice: 0, bound });
        }
        self.used += 1;
        picks[self.used - 1].choice
    }

    fn fork(&self) -> Box<dyn Chance> {
        Box::new(self.clone())
    }
}
