//! The course: pages, drills, levels, what is kept of them, and the replay of a key step.

use super::*;
use crate::solve::{Technique, explain, solve};
use crate::store::BuiltIn;

fn course() -> Player {
    let mut player = Player::start(Start::Home);
    player.click("Learn").click("Course");
    player
}

impl Player {
    /// Finds a short ray from what the panel and the board show.
    fn pass_a_short_ray_drill(&mut self) -> &mut Self {
        for (cell, _) in self.cell_places() {
            self.app.handle(Input::Key(Key::Cell(cell)));
            let pad = format!("{cell} is     1  ");
            let is_short = self.sees(&pad) && !self.sees(&format!("{pad}2"));
            if is_short && self.press("1").sees("✓ That") {
                return self;
            }
        }
        self.shows("✓ That")
    }

    fn solve_by_hints(&mut self) -> &mut Self {
        while !self.sees("Solved!") {
            self.press("i Enter");
        }
        self.pass(9000).settle()
    }
}

#[test]
fn every_technique_has_a_rule_an_example_to_step_through_and_a_drill() {
    let mut player = course();
    player.press("Enter");
    for technique in Technique::ALL {
        player.shows(&technique.title()).shows("How to spot it").shows("The rule");
        player.press("Space").shows("Where to look").press_until("Space", "Why (");
        player.press_until("Space", "What is left").press("Space").shows("Where does");
        player.press("i i").shows("0 of 3").press("Enter").shows("Where does").press("Esc Down");
    }
}

#[test]
fn every_technique_has_a_level_that_needs_it() {
    for technique in Technique::ALL {
        let BuiltIn { id, level, .. } = BuiltIn::teaching(technique);
        let steps = explain(&level.puzzle, &solve(&level.puzzle, 1).grids()[0], &|| false).steps;
        assert!(steps.iter().any(|step| step.technique == technique), "{id}");
    }
}

#[test]
fn an_example_three_drills_and_the_level_master_a_technique_for_good() {
    let mut player = course();
    player.shows("Next: short ray.").shows("★ 0 of 22").press("Enter");
    player.press_until("Space", "Where does").press("i i Enter").shows("0 of 3");
    player.pass_a_short_ray_drill().press("Enter").pass_a_short_ray_drill().press("Enter");
    player.pass_a_short_ray_drill().shows("3 of 3").press("Enter").shows("First steps 1");
    let puzzle = BuiltIn::teaching(Technique::ShortRay).level.puzzle;
    player.fill(&puzzle, &solve(&puzzle, 1).grids()[0]).press("Enter").shows("★ 1 of 22");

    let mut player = player.killed_and_restarted(Start::Home);
    player.click("Learn").click("Course").shows("● ● ● ★").shows("▸ Full ray");
}

#[test]
fn the_course_suggests_what_took_hints() {
    let mut player = Player::start(Start::Play(BuiltIn::named("suppose-12").unwrap().level));
    player.solve_by_hints().press("Esc").click("Learn").click("Course");
    player.shows("You took").hides("▸ Short ray");
}

#[test]
fn a_solve_ends_with_a_replay_of_its_key_step() {
    let mut player = Player::start(Start::Play(BuiltIn::teaching(Technique::Twins).level));
    let solved = player.solve_by_hints().shows("\"twins\"").cell_places().len();
    let filled = |player: &Player| {
        let has_notes = |(cell, _): &(crate::puzzle::Cell, _)| {
            player.text_in(&cell.to_string()).contains(['¹', '²', '³', '⁴'])
        };
        player.cell_places().iter().filter(|place| !has_notes(place)).count()
    };
    assert!(filled(player.press("g").shows("The key step: twins").shows("Where to look")) < solved);
    player.press("Space").shows("Why").press("g").shows("How to spot it").press("Esc");
    assert_eq!(filled(player.press("Space").shows("What is left").press("Space")), solved);
    player.shows("Solved!").press("g Esc").shows("Solved!");
}
