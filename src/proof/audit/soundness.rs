//! Soundness: every lie that the protocol lists must be rejected, and at the right stage.

use rayon::prelude::*;
use serde::Serialize;

use super::random_brian::RandomBrian;
use super::trials::Audit;
use crate::proof::protocol::{Hand, Lie, TrickKind};
use crate::proof::table::TableStep;

#[derive(Clone, Debug, Serialize)]
pub(super) struct Soundness {
    pub passed: bool,
    pub changed_numbers: usize,
    pub forgeries: usize,
    pub sleights: usize,
    pub rejected: usize,
}

fn kind_of(lie: &Lie) -> Option<TrickKind> {
    lie.plan.trick.map(|trick| trick.kind)
}

fn is_caught(audit: &Audit, lie: &Lie, number: usize) -> bool {
    let mut hand = Hand::of(audit.solution);
    hand.0[lie.cell] = lie.plan;
    // A sleight can come with a wrong number. Check its cell first, or another arrow might catch
    // the number before the sleight is tested.
    let first = Some(lie.cell).filter(|_| kind_of(lie) == Some(TrickKind::Sleight));
    let mut brian =
        RandomBrian { dice: audit.brians_dice(number), first, watch: |_: &TableStep| {} };
    let verdict = audit.real_proof(hand, number).run(&mut brian);
    let is_in_time = first.is_none() || verdict.rejected_at() == first;
    verdict.rejected_in() == Some(lie.caught_in) && is_in_time
}

pub(super) fn test(audit: &Audit) -> Soundness {
    let lies = audit.protocol.0.lies(audit.puzzle, audit.solution, audit.without);
    let is_rejected = |&(index, lie): &(usize, &Lie)| {
        (audit.proceed)() && is_caught(audit, lie, audit.runs + index)
    };
    let rejected = lies.par_iter().enumerate().filter(is_rejected).count();
    let count = |kind| lies.iter().filter(|lie| kind_of(lie) == kind).count();
    Soundness {
        passed: rejected == lies.len(),
        changed_numbers: count(None),
        forgeries: count(Some(TrickKind::Forgery)),
        sleights: count(Some(TrickKind::Sleight)),
        rejected,
    }
}
