use super::*;
use crate::proof::table::Choice;
use crate::proof::tests::{honest, with_the_reveals_of};
use crate::proof::{Cheat, Mode, Protocol, Prover};
use crate::puzzle::samples::{self, all_solutions, cell};
use crate::store;
use crate::tui::ProofPlan;
use crate::tui::screen::Go;
use crate::tui::screens::prove::Prove;

fn paper() -> Player {
    Player::start(Start::Prove(ProofPlan::new(store::paper())))
}

pub(super) fn proving(id: &str, protocol: Protocol) -> Player {
    let level = store::BuiltIn::named(id).unwrap().level;
    Player::start(Start::Prove(ProofPlan { protocol, ..ProofPlan::new(level) }))
}

impl Player {
    /// Presses each key, and watches what it plays to the end.
    pub(super) fn watch(&mut self, keys: &str) -> &mut Self {
        for key in keys.split(' ') {
            self.press(key);
            while self.pass(100).app.next_change().is_some() {}
        }
        self
    }

    /// Gives how many presses of Space it takes to see some text.
    pub(super) fn watch_until(&mut self, text: &str) -> usize {
        let presses = (0..500).find(|_| self.sees(text) || self.watch("Space").sees("\n"));
        self.shows(text);
        presses.unwrap()
    }

    /// Gives how many seconds autoplay takes to the verdict.
    pub(super) fn autoplay(&mut self) -> u64 {
        let start = self.press("a").app.context.now;
        while let Some(wait) = self.app.next_change() {
            self.pass(wait.as_millis() as u64 + 1);
        }
        (self.shows("Accepted").app.context.now - start).as_secs()
    }
}

#[test]
fn brian_chooses_cuts_turns_over_and_calls() {
    let mut player = paper();
    player
        .watch("Space")
        .shows("Does this row show D1's clue, 2?")
        .watch("y")
        .shows("Your last call was right");
    player.watch("s").shows("Now test every arrow");
    player.press("Down Right").shows("Space checks B2").watch("Space").shows("Copy B2");
    player.shows("Does B2 count the different numbers in C2 to E2?").watch_until("Your cut");
    player
        .watch("7")
        .shows("You cannot cut 7 of 5 envelopes")
        .watch("3")
        .shows("You cut 3 envelopes");
    player.shows("turns over the top row").watch("Space").shows("you learn nothing");
    player.press("s").shows("copy 4/4").press("s").shows("set size 3/3");
    player.press("s s").shows("Your call").watch("n").shows("Rejected").shows("1 of 2 calls right");
    player.shows("She was honest").press("Left").shows("Your call").shows("1 of 1 call right");
    player.press("c").shows("B2 has passed").shows("1 of 25 passed").shows("12 shuffles");
    player.press("Down Right Space").shows("B2 has passed already");
    player.press("End").shows("Accepted").shows("304 shuffles").shows("310 cards");
    player.shows("He does not know").shows("provided that");
}

#[test]
fn a_whole_proof_takes_few_presses_and_few_minutes() {
    for (id, most_presses, most_seconds) in [("first-01", 60, 180), ("paper", 110, 360)] {
        let presses = proving(id, Protocol::PAPER).watch_until("Accepted");
        let seconds = proving(id, Protocol::PAPER).autoplay();
        println!("{id}: {presses} presses, {seconds} s");
        assert!(presses <= most_presses && seconds <= most_seconds, "{presses}, {seconds} s");
    }
}

#[test]
fn autoplay_leaves_a_caption_up_until_it_has_been_read() {
    let mut player = paper();
    // The caption has twenty words.
    player.press("a").shows("D1 is a clue").pass(4900).shows("D1 is a clue");
    player.pass(200).pass(2000).hides("D1 is a clue");
}

#[test]
fn a_later_cell_takes_two_presses_and_can_be_seen_in_full() {
    let mut player = paper();
    player.watch_until("A1 has passed");
    player.press("Space").pass(100).shows("but quickly");
    let comparison = player.pass(0).watch("x n").shows("in one column?").hides("are equal").frame();
    player.watch("f").shows("Copy B1").shows("A check uses cards up");
    assert!(player.watch_until("in one column?") > 30);
    assert!(
        player.frame().content.iter().zip(&comparison.content).take(80 * 18).all(|(a, b)| a == b)
    );
    player
        .watch("Space Space Space")
        .shows("B1 has passed")
        .watch("Space Space")
        .shows("C1 has passed");
    player.watch("f").shows("Copy D1").watch("Space").shows("Reverse");
}

#[test]
fn a_forged_row_stops_a_brisk_cell() {
    let prover = Prover::Cheating(Cheat::ForgedCards);
    let mut player =
        Player::start(Start::Prove(ProofPlan { prover, ..ProofPlan::new(store::paper()) }));
    player.press("End").shows("to leave it to the rule").shows("to forge the row");
    player.press("Left").shows("well made?").shows("Your call");
    player.watch("n").shows("Rejected. You caught her");
}

#[test]
fn nothing_plays_on_behind_a_popup() {
    for (opening, closing) in [("x", "n"), ("?", "Esc")] {
        let mut player = paper();
        player.press("a").press(opening);
        assert_eq!(player.app.next_change(), None);
        (0..100).for_each(|_| _ = player.pass(1000));
        player.press(closing).pass(100).shows("D1 is a clue").shows("Playing");
        (0..100).for_each(|_| _ = player.pass(100));
        player.hides("D1 is a clue");
    }
}

#[test]
fn the_simulators_verdict_counts_no_cards() {
    let plan = ProofPlan { prover: Prover::Simulator, ..ProofPlan::new(store::paper()) };
    let mut player = Player::start(Start::Prove(plan));
    player.press("End").shows("there were no cards").hides("310").hides("always caught");
}

#[test]
fn one_seed_is_one_proof_on_screen_too() {
    let (puzzle, solution) = samples::figure_1();
    let mut dice = Dice::seeded(7);
    let proof = Prover::Honest.proof(Protocol::PAPER, &puzzle, Some(solution), &mut dice).unwrap();
    let mut direct = Player::start(Start::Home);
    direct.app.go(Go::open(Prove::new("The paper's puzzle", proof, Mode::Guided)));
    let [ours, theirs] = [direct, paper()].map(|mut player| player.watch("s c Space").frame());
    assert!(ours == theirs);
}

#[test]
fn the_screen_plays_a_protocol_that_it_has_never_heard_of() {
    for protocol in Protocol::all_with_toy() {
        let mut player = proving("first-01", protocol);
        assert!(player.watch_until("Accepted") > 3, "{protocol:?}");
    }
}

#[test]
fn space_alone_gets_from_the_start_to_the_verdict() {
    Player::start(Start::Prove(ProofPlan::new(level("→1 ↑.\n↗. ←."))))
        .press_until("Space", "Accepted");
}

#[test]
fn stepping_back_shows_the_same_cards_and_takes_no_new_cut() {
    let mut player = paper();
    let revealed =
        player.press("s").press_until("Space", "Your cut").press("2 Space").pass(5000).frame();
    player.press("Left Left").shows("Looking back").press("4").shows("no envelopes");
    assert_eq!(
        player.press("Space").shows("You cut 2").press("Space").pass(5000).frame(),
        revealed
    );
}

#[test]
fn a_key_ends_the_running_animation_and_still_acts() {
    let mut player = paper();
    player.press("s").press_until("Space", "Your cut");
    assert!(player.app.next_change().is_some());
    player.press("Space Space").shows("well made?").press("Left");
    assert_eq!(player.app.next_change(), None);
}

#[test]
fn autoplay_runs_pauses_and_stops_at_the_verdict() {
    let mut player = paper();
    player.press("a + + + +").shows("100× speed");
    (0..40).for_each(|_| _ = player.pass(25));
    let paused = player.press("Space").hides("100×").hides(" 0 shuffles").frame();
    assert_eq!(player.pass(9000).frame(), paused);
    player.press("a");
    while player.pass(90).app.next_change().is_some() {}
    player.shows("Accepted");
}

#[test]
fn a_full_grid_is_laid_as_it_stands_and_a_wrong_call_lets_it_pass() {
    let (puzzle, mut numbers) = samples::figure_1();
    numbers[cell("A1")] = 2;
    let mut player = Player::start(Start::Play(store::paper()));
    player.fill(&puzzle, &numbers).press("p s s s s s").shows("Your call");
    player.watch("y").shows("Those cards were wrong").shows("Now the discards");
    player.press("Left Space").shows("Rejected").shows("her A1 holds 2");
}

#[test]
fn without_a_solution_agnes_bluffs_and_is_caught() {
    let mut player = Player::start(Start::Play(level("→2 →. ←1")));
    player.press("p").hides("bluff").press("End").shows("Rejected").shows("no solution, so Agnes");
}

#[test]
fn a_long_search_shows_its_time_and_can_be_cancelled() {
    // Random arrows on so large a grid keep the solver busy far longer than this test runs.
    let arrow = |index: usize| {
        ["↑ ", "→ ", "↓ ", "← "][(crate::tui::widgets::scatter(index, 1) * 4.0) as usize]
    };
    let grid: String = (0..64)
        .map(|row| (0..64).map(|column| arrow(64 * row + column)).collect::<String>() + "\n")
        .collect();
    let mut player = Player::start(Start::Play(level(&grid)));
    player.app.handle(Input::Key(Key::Char('p')));
    player
        .pass(3000)
        .shows("Agnes is looking")
        .shows("3 s so far")
        .press("Esc")
        .shows("0/4096 filled");
}

#[test]
fn a_seed_is_owned_up_to() {
    let mut player = paper();
    player.hides("Seed").app.context.seed = Some(5);
    player.shows("Seed 5: whoever");
}

#[test]
fn two_solutions_with_the_same_reveals_draw_the_same_frames() {
    // A1 sees one number in the first solution and two in the last, so Agnes's hands differ too.
    let puzzle: Puzzle = "→. →. ←.\n↑. ↑. ←.".parse().unwrap();
    let solutions = all_solutions(&puzzle);
    let (one, other) = (&solutions[0], &solutions[solutions.len() - 1]);
    assert_ne!(one[cell("A1")], other[cell("A1")]);
    for (protocol, choice, seed, (width, height)) in [
        (Protocol::PAPER, Choice::Suggested, 1, (80, 24)),
        (Protocol::PAPER, Choice::Suggested, 2, (160, 46)),
        (Protocol::QUICK, Choice::Suggested, 3, (80, 24)),
        (Protocol::QUICK, Choice::Suggested, 4, (160, 46)),
        (Protocol::QUICK, Choice::Together, 5, (120, 30)),
    ] {
        let first = honest(protocol, &puzzle, one, seed);
        let second = with_the_reveals_of(&first, other, choice);
        let mut players = [first, second].map(|proof| {
            let mut player = Player::start(Start::Home);
            player.resize(width, height).app.go(Go::open(Prove::new("Test", proof, Mode::Guided)));
            player
        });
        let mut key = if choice == Choice::Together { "t" } else { "Space" };
        while !players[0].sees("Accepted") {
            players.iter_mut().for_each(|player| _ = player.press(key));
            while players[0].app.next_change().is_some() {
                let [ours, theirs] = players.each_mut().map(|player| player.pass(90).frame());
                assert!(ours == theirs, "{}", players[0].lines().join("\n"));
            }
            key = "Space";
        }
        // The same test does tell them apart once the x-ray is on.
        let [ours, theirs] = players.each_mut().map(|player| player.press("x").frame());
        assert!(ours != theirs);
    }
}
