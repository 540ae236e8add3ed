//! The techniques by name, and the grades that they make.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// How hard a puzzle is: the weakest set of techniques that finishes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Grade {
    /// Counting along one arrow.
    Easy,
    /// One arrow with the candidates of its cells, and pairs of arrows in a line.
    Medium,
    /// Short suppositions that end in a contradiction.
    Hard,
    /// Long ones.
    Expert,
}

impl Grade {
    pub(crate) const ALL: [Self; 4] = [Self::Easy, Self::Medium, Self::Hard, Self::Expert];
}

impl fmt::Display for Grade {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(["easy", "medium", "hard", "expert"][*self as usize])
    }
}

impl FromStr for Grade {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let grade =
            Self::ALL.into_iter().find(|grade| grade.to_string().eq_ignore_ascii_case(name));
        grade.ok_or_else(|| "the grades are easy, medium, hard and expert".into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Technique {
    ShortRay,
    FullRay,
    Counting,
    NothingNew,
    AllNew,
    AllAlike,
    FewNumbers,
    MustRepeat,
    MustBeNew,
    LastChance,
    Candidates,
    SameWay,
    Twins,
    StepUp,
    Facing,
    ShortSupposition,
    LongSupposition,
}

use Technique::*;

impl Technique {
    pub fn name(self) -> &'static str {
        match self {
            ShortRay => "short ray",
            FullRay => "full ray",
            Counting => "counting",
            NothingNew => "nothing new",
            AllNew => "all new",
            AllAlike => "all alike",
            FewNumbers => "few numbers",
            MustRepeat => "must repeat",
            MustBeNew => "must be new",
            LastChance => "last chance",
            Candidates => "candidates",
            SameWay => "same way",
            Twins => "twins",
            StepUp => "step up",
            Facing => "facing",
            ShortSupposition => "short supposition",
            LongSupposition => "long supposition",
        }
    }

    pub fn grade(self) -> Grade {
        match self {
            ShortRay | FullRay | Counting | NothingNew | AllNew => Grade::Easy,
            ShortSupposition => Grade::Hard,
            LongSupposition => Grade::Expert,
            _ => Grade::Medium,
        }
    }

    /// What it adds to a puzzle's score: roughly, how many things must be held in mind to see it.
    /// A supposition adds its links as well, twice over, as they cannot be written down for good.
    pub fn effort(self) -> usize {
        match self {
            ShortRay | FullRay => 1,
            Counting | NothingNew | AllNew => 2,
            AllAlike | FewNumbers | MustRepeat | MustBeNew => 4,
            LastChance | SameWay => 5,
            Candidates | Twins | StepUp | Facing => 8,
            ShortSupposition | LongSupposition => 10,
        }
    }
}
