use std::collections::HashSet;

use super::*;
use crate::proof::prove;
use crate::solve::{explain, solve};

#[test]
fn every_level_has_one_solution_its_grade_and_an_accepted_proof() {
    let mut puzzles = HashSet::new();
    for BuiltIn { id, level, grade, is_guessable, .. } in BuiltIn::all() {
        let (puzzle, found) = (&level.puzzle, solve(&level.puzzle, 2));
        let [solution] = found.grids() else { panic!("{id} is not unique") };
        assert_eq!(explain(puzzle, solution, &|| false).grade, Some(grade), "{id}");
        let has_no_3 = solution.values().iter().all(|&number| number < 3);
        assert_eq!(is_guessable, grade >= Grade::Hard && has_no_3, "{id}");
        assert!(prove(puzzle, solution, Some(1)).unwrap().is_accepted(), "{id}");
        assert!(!id.starts_with("bare") || puzzle.clue_count() == 0, "{id}");
        let has_diagonal = puzzle.cells().any(|cell| puzzle.arrow(cell).is_diagonal());
        assert!(!id.starts_with("slant") || has_diagonal, "{id}");
        assert!(puzzles.insert(level.puzzle), "{id} is there twice");
    }
    assert_eq!(
        puzzles.len(),
        fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/levels")).unwrap().count()
    );
}

fn digest(packs: &[(&str, usize)]) -> u64 {
    let mut digest = 0u64;
    for &(pack, levels) in packs {
        for id in (1..=levels).map(|number| format!("{pack}-{number:02}")) {
            let puzzle = BuiltIn::named(&id).unwrap().level.puzzle;
            digest = digest.wrapping_mul(31).wrapping_add(names::hash(&puzzle));
        }
    }
    digest
}

#[test]
fn no_id_ever_goes_away_or_names_another_puzzle() {
    let first_packs = [
        ("first", 15),
        ("stride", 15),
        ("notes", 18),
        ("suppose", 18),
        ("deep", 14),
        ("giant", 12),
        ("slant", 16),
        ("bare", 14),
    ];
    assert_eq!(digest(&first_packs), 1572518650254907103);
    assert_eq!(
        digest(&[("ladder", 16), ("plain", 12), ("cold", 18), ("show", 16)]),
        7815929920152281914
    );
}

#[test]
fn the_chosen_packs_keep_their_promises() {
    let mut taught = Vec::new();
    for pack in &PACKS[8..12] {
        for BuiltIn { id, level: Level { puzzle, .. }, technique, .. } in pack.levels() {
            let steps = explain(&puzzle, &solve(&puzzle, 1).grids()[0], &|| false).steps;
            let techniques = || steps.iter().map(|step| step.technique);
            let most = if id.starts_with("plain") { 0 } else { 4 };
            assert!(techniques().filter(|it| it.is_supposition()).count() <= most, "{id}");
            assert!(!id.starts_with("cold") || steps[0].technique.grade() > Grade::Easy, "{id}");
            assert!(technique.is_none() || techniques().max() == technique, "{id}");
            taught.extend(technique);
        }
    }
    let rungs =
        Technique::ALL.into_iter().filter(|it| matches!(it.grade(), Grade::Medium | Grade::Hard));
    assert_eq!(taught, rungs.collect::<Vec<_>>());
}

#[test]
fn a_link_is_called_a_link_whether_it_is_typed_or_pasted() {
    let (store, clock) = (Store::new(Arc::new(Memory::default())), ManualClock::default());
    for link in ["https://puzz.link/p?hebi/5/5/a", "puzz.link/p?x/3/3/", "HTTP://pzv.jp/p.html?x"] {
        for opened in [store.open_typed(link, &clock), store.open_pasted(link, &clock)] {
            assert!(opened.is_err_and(|cause| cause.contains("links are not read")), "{link}");
        }
    }
}
