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
    /// Shapes of two arrows that cannot agree, and short suppositions that end in a contradiction.
    Hard,
    /// Long suppositions.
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

/// From the easiest to the hardest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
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
    NoRoom,
    LastChance,
    OneMore,
    SameWay,
    Crowd,
    Twins,
    StepUp,
    Facing,
    Ceiling,
    Mirror,
    KnockOn,
    ShortSupposition,
    LongSupposition,
}

use Technique::*;

impl Technique {
    pub const ALL: [Self; 22] = [
        ShortRay,
        FullRay,
        Counting,
        NothingNew,
        AllNew,
        AllAlike,
        FewNumbers,
        MustRepeat,
        MustBeNew,
        NoRoom,
        LastChance,
        OneMore,
        SameWay,
        Crowd,
        Twins,
        StepUp,
        Facing,
        Ceiling,
        Mirror,
        KnockOn,
        ShortSupposition,
        LongSupposition,
    ];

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
            NoRoom => "no room",
            LastChance => "last chance",
            OneMore => "one more",
            SameWay => "same way",
            Crowd => "crowd",
            Twins => "twins",
            StepUp => "step up",
            Facing => "facing",
            Ceiling => "ceiling",
            Mirror => "mirror",
            KnockOn => "knock-on",
            ShortSupposition => "short supposition",
            LongSupposition => "long supposition",
        }
    }

    /// Its name with a capital letter.
    pub fn title(self) -> String {
        let (first, rest) = self.name().split_at(1);
        first.to_uppercase() + rest
    }

    pub fn grade(self) -> Grade {
        match self {
            ShortRay | FullRay | Counting | NothingNew | AllNew => Grade::Easy,
            Ceiling | Mirror | KnockOn | ShortSupposition => Grade::Hard,
            LongSupposition => Grade::Expert,
            _ => Grade::Medium,
        }
    }

    /// Whether it is rare on a 5×5 grid.
    pub fn needs_long_rays(self) -> bool {
        matches!(self, MustRepeat | NoRoom | OneMore | Crowd | Twins | StepUp)
    }

    pub fn is_about_two_arrows(self) -> bool {
        matches!(self, SameWay | Twins | StepUp | Facing | Ceiling | Mirror | KnockOn)
    }

    pub fn is_supposition(self) -> bool {
        self >= ShortSupposition
    }

    /// What one use adds to a puzzle's score: roughly, how many facts a player must keep in mind.
    ///
    /// A supposition also adds twice the effort of its links, because the player cannot write those
    /// on the board. A shape can replace a supposition of two links, so it has about the same
    /// effort as one.
    pub fn effort(self) -> usize {
        match self {
            ShortRay | FullRay => 1,
            Counting | NothingNew | AllNew => 2,
            AllAlike | FewNumbers | MustRepeat | MustBeNew | NoRoom => 4,
            LastChance | OneMore | SameWay => 5,
            Crowd | Twins | StepUp | Facing => 8,
            Ceiling | Mirror => 20,
            KnockOn => 24,
            ShortSupposition | LongSupposition => 10,
        }
    }
}
