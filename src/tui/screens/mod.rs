//! A folder for each screen. The steps for adding one are in `tui/mod.rs`.

mod audit;
mod be_agnes;
mod cheat;
pub(super) mod course;
mod daily;
mod editor;
mod examples;
pub(super) mod home;
mod lesson;
mod levels;
mod menu;
mod new_puzzle;
pub(super) mod play;
mod print;
mod proofs;
pub(super) mod prove;
mod reduction;
mod rules;
pub(super) mod settings;
mod simulator;
mod spot_checks;
mod statistics;
mod wait;

use std::path::PathBuf;

use super::screen::{Context, Go};
use crate::lesson::Script;
use crate::puzzle::Level;
use crate::reduce::Formula;
use crate::store::{Link, level_in_link};

/// The screen to open on. Going back from it leads home.
pub(crate) enum Start {
    Home,
    Play(Level),
    Prove(prove::ProofPlan),
    Lesson(&'static Script),
    Reduce(Formula),
    /// A level to start from, and the file to save it in.
    Edit(Option<Level>, Option<PathBuf>),
}

impl Start {
    pub(super) fn of_link(link: Link, context: &Context) -> Result<Self, String> {
        let level = |name: &str| level_in_link(name, || context.clock.today());
        Ok(match link {
            Link::Play { puzzle } => Self::Play(level(&puzzle)?),
            Link::Prove { puzzle, protocol, prover } => {
                prover.refusal(protocol).map_or(Ok(()), Err)?;
                let plan = prove::ProofPlan::new(level(&puzzle)?);
                Self::Prove(prove::ProofPlan { protocol, prover, ..plan })
            }
            Link::Lesson { name } => Self::Lesson(Script::named(&name)?),
        })
    }

    pub(super) fn after_going_home(self) -> Go {
        Go::FromHome(Box::new(|context| self.open(context)))
    }

    pub(super) fn open(self, context: &mut Context) -> Go {
        match self {
            Self::Home => Go::Stay,
            Self::Play(level) => Go::open(play::Play::new(level, None, context)),
            Self::Prove(plan) => plan.open(context),
            Self::Lesson(script) => lesson::resume(script, context),
            Self::Reduce(formula) => Go::open(reduction::Reduction::new(formula)),
            Self::Edit(Some(level), file) => Go::open(editor::Editor::new(level, file, context)),
            Self::Edit(None, file) => Go::open(editor::Editor::blank(file, context)),
        }
    }
}
