//! The slips for each group's Agnes, and the teacher's key to them.

use super::Group;
use crate::print::PaperSize;
use crate::print::flow::{PageFlow, TEXT_SIZE};
use crate::print::grid::GridDrawing;
use crate::print::page::{Font, PdfPage, Region};

const SLIP_HEIGHT: f32 = 120.0;

/// A slip has three panels. Folded, the answer lies on the blank one, and the name stays in sight.
pub(in crate::print) fn slips(paper: PaperSize, groups: &[Group]) -> Vec<PdfPage> {
    let mut flow = PageFlow::titled(paper, "Slips for Agnes");
    let how = "For the teacher, before the class. Cut along the solid lines. Fold each slip along its dashes, so that the numbers are inside, and then once more. \
        Right and wrong slips look alike: only the teacher's key tells them apart.";
    flow.paragraph(Font::Regular, TEXT_SIZE, how);
    for group in groups {
        let mut slip = flow.take(SLIP_HEIGHT + 6.0).take_top(SLIP_HEIGHT);
        let page = &mut flow.page;
        page.outline(slip, 0.8);
        let fold = slip.width * 0.38;
        let mut name = slip.take_left(slip.width - 2.0 * fold).inset(14.0);
        page.write(&mut name, Font::Bold, 20.0, &format!("Group {}", group.number));
        page.write(&mut name, Font::Regular, 11.0, "For Agnes only");
        slip.take_left(fold);
        page.content.set_line_width(0.5).set_dash_pattern([4.0], 0.0);
        page.line(slip.corner, (slip.corner.0, slip.corner.1 + SLIP_HEIGHT));
        page.content.set_dash_pattern([], 0.0);

        let numbers = group.slip();
        let mut answer = slip.inset(8.0);
        let grid = GridDrawing { puzzle: &group.puzzle, numbers: Some(&numbers), lit: None };
        grid.fit(page, answer.take_left(answer.height));
        answer.take_left(10.0);
        for &(cell, _) in &group.script.stacks {
            page.write(&mut answer, Font::Bold, 11.0, &format!("{cell} is {}", numbers[cell]));
        }
    }
    flow.pages()
}

/// What must happen at this group's table.
fn outcome(group: &Group) -> String {
    let Some(lie) = group.lie else { return "The slip is right. Brian must accept.".into() };
    let slip = group.slip();
    let (arrow, puzzle) = (lie.caught_at, &group.puzzle);
    let checks = &group.script.checks;
    let due = checks.iter().find(|check| check.arrow == arrow).map_or(0, |check| check.hearts_due);
    let shown = due + puzzle.count(arrow, &slip) - usize::from(slip[arrow]);
    format!(
        "The slip is WRONG: it has {} on {}. Brian must reject at arrow {arrow}, which shows {shown} red, with {due} due.",
        lie.number, lie.cell
    )
}

pub(in crate::print) fn key(paper: PaperSize, groups: &[Group]) -> Vec<PdfPage> {
    let mut flow = PageFlow::titled(paper, "The groups: key, for the teacher");
    let how = "Each grid shows the true solution. If a group ends otherwise, a card was dealt wrongly, or Agnes swapped wrongly.";
    flow.paragraph(Font::Regular, TEXT_SIZE, how);
    for pair in groups.chunks(2) {
        let mut line = flow.take(104.0);
        let width = line.width / 2.0;
        for group in pair {
            let mut entry = line.take_left(width).inset(4.0);
            let grid =
                GridDrawing { puzzle: &group.puzzle, numbers: Some(&group.solution), lit: None };
            grid.fit(&mut flow.page, Region { height: 90.0, ..entry.take_left(98.0) });
            flow.page.write(&mut entry, Font::Bold, 12.0, &format!("Group {}", group.number));
            flow.page.write(&mut entry, Font::Regular, TEXT_SIZE, &outcome(group));
        }
    }
    flow.pages()
}
