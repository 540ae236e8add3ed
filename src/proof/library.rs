//! The proof as the library offers it.

use std::io;

use crate::proof::protocol::{Hand, Proof, Protocol};
use crate::proof::table::{AlwaysChoosing, Dice, TableStep, Verdict};
use crate::puzzle::{Grid, Number, Puzzle};

/// Runs the paper's card protocol with Agnes laying `answer` as it stands, right or wrong.
///
/// Shuffles draw on the operating system's randomness unless there is a `seed`. It fails if the
/// system has none to give, or if the answer is not the puzzle's size.
///
/// ```
/// let puzzle: zeiger::Puzzle = "→. ↓. ←.\n→. ↑. ←2".parse()?;
/// let solutions = zeiger::solve(&puzzle, 1);
/// let verdict = zeiger::prove(&puzzle, &solutions.grids()[0], None)?;
/// assert!(verdict.is_accepted());
/// assert_eq!(verdict.shuffles(), 44);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove(puzzle: &Puzzle, answer: &Grid<Number>, seed: Option<u64>) -> io::Result<Verdict> {
    prove_with(puzzle, answer, ProofOptions { seed, ..ProofOptions::default() })
}

/// How [`prove_with`] runs a proof. By default it is the paper's protocol, without a seed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ProofOptions {
    protocol: Protocol,
    together: bool,
    seed: Option<u64>,
}

impl ProofOptions {
    /// A proof by this protocol, one cell at a time.
    pub fn new(protocol: Protocol) -> Self {
        Self { protocol, ..Self::default() }
    }

    /// Whether all cells' envelopes are shuffled together. Only [`Protocol::QUICK`] can do that.
    #[must_use]
    pub fn with_together(self, together: bool) -> Self {
        Self { together, ..self }
    }

    /// Makes the shuffles repeatable. Whoever knows the seed can undo them.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }
}

/// Like [`prove`], with a choice of protocol. It also fails if the protocol cannot do as asked.
///
/// ```
/// use zeiger::{ProofOptions, Protocol};
///
/// let puzzle: zeiger::Puzzle = "↓1 ↓. ↓1\n→. →. ←.\n↑2 ↑2 ↑.".parse()?;
/// let solutions = zeiger::solve(&puzzle, 1);
/// let quick = ProofOptions::new(Protocol::QUICK);
/// let verdict = zeiger::prove_with(&puzzle, &solutions.grids()[0], quick)?;
/// assert_eq!((verdict.is_accepted(), verdict.shuffles(), verdict.cards()), (true, 12, 44));
///
/// let verdict = zeiger::prove_with(&puzzle, &solutions.grids()[0], quick.with_together(true))?;
/// assert_eq!(verdict.shuffles(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn prove_with(
    puzzle: &Puzzle,
    answer: &Grid<Number>,
    options: ProofOptions,
) -> io::Result<Verdict> {
    let invalid = |cause: String| io::Error::new(io::ErrorKind::InvalidInput, cause);
    if answer.size() != puzzle.size() {
        let cause = format!("the answer is {}, but the puzzle is {}", answer.size(), puzzle.size());
        return Err(invalid(cause));
    }
    let choice = options.protocol.choice(options.together).map_err(invalid)?;
    let mut proof =
        Proof::new(options.protocol, puzzle, Hand::of(answer), Dice::new(options.seed)?.split());
    Ok(proof.run(&mut AlwaysChoosing(choice, |_: &TableStep| {})))
}
