//! A supposition a link at a time, so that the board can show the notes that each rests on.

use super::super::step::{HintPage, SolvingStep};
use super::{fit_together, led_by};

/// More would be a lecture. The player then gets the numbered chain alone, and may step through it.
const MOST_PAGES: usize = 5;

/// `chain` is what is supposed, and then each link. Gives no pages if it would take too many.
pub(in super::super) fn pages(chain: &[SolvingStep]) -> Vec<HintPage> {
    let Some((opening, links)) = chain.split_first() else { return Vec::new() };
    let mut given = opening.page.changes.clone();
    let mut pages: Vec<HintPage> = Vec::new();
    for (index, link) in links.iter().enumerate() {
        for mut page in
            led_by(if index == 0 { "Then" } else { "Next," }, link.pages_in_full.clone())
        {
            page.given = [given.clone(), std::mem::take(&mut page.found), page.given].concat();
            pages.push(page);
        }
        given.extend(&link.page.changes);
    }
    match pages.first_mut().filter(|first| fit_together(&opening.page, first)) {
        Some(first) => first.text = format!("{}\n{}", opening.page.text, first.text),
        None => pages.insert(0, opening.page.clone()),
    }
    if pages.len() > MOST_PAGES { Vec::new() } else { pages }
}
