//! The transcript, the narration and the sheets, by every protocol.

use serde_json::Value;

use super::honest;
use crate::proof::table::Choice;
use crate::proof::{Dice, Narrator, Proof, Protocol, Transcript};
use crate::puzzle::samples::{self, cell};

fn figure_1(protocol: Protocol) -> Proof {
    let (puzzle, solution) = samples::figure_1();
    honest(protocol, &puzzle, &solution, 1)
}

fn transcript(mut proof: Proof) -> Vec<Value> {
    let mut bytes = Vec::new();
    proof.run(&mut Transcript::new(&mut bytes, Choice::ReadingOrder));
    str::from_utf8(&bytes).unwrap().lines().map(|line| line.parse().unwrap()).collect()
}

fn narration(mut proof: Proof) -> String {
    let mut narrator = Narrator::new(Choice::ReadingOrder);
    proof.run(&mut narrator);
    narrator.take_text()
}

#[test]
fn a_transcript_has_every_shuffle_and_shows_its_cards_only_with_the_xray() {
    for protocol in Protocol::all_with_toy() {
        for has_xray in [false, true] {
            let mut proof = figure_1(protocol);
            proof.hand_over_xray(has_xray);
            let lines = transcript(proof);
            let is_a_shuffle = |line: &&Value| line["event"] == "shuffle" && line["kind"] != "wash";
            let shuffles: Vec<&Value> = lines.iter().filter(is_a_shuffle).collect();
            let verdict = lines.last().unwrap();
            assert!(verdict["accepted"] == true && verdict["shuffles"] == shuffles.len());
            assert!(shuffles.iter().all(|line| line.get("after").is_some() == has_xray));
        }
    }
}

#[test]
fn the_simulators_transcript_has_the_same_events_as_a_real_one() {
    let events = |proof| -> Vec<_> {
        let event = |line: Value| ["event", "stage", "cell"].map(|field| line[field].clone());
        transcript(proof).into_iter().map(event).collect()
    };
    for protocol in Protocol::all_with_toy() {
        let real = figure_1(protocol);
        let simulated = Proof::simulated(protocol, real.puzzle(), Box::new(Dice::seeded(2)));
        assert_eq!(events(simulated), events(real), "{protocol:?}");
    }
}

#[test]
fn a_narration_has_every_revealed_row_and_ends_with_the_verdict() {
    let (puzzle, mut wrong) = samples::figure_1();
    wrong[cell("A1")] = 1;
    for protocol in Protocol::all_with_toy() {
        let text = narration(figure_1(protocol));
        let printed_rows = text.lines().filter(|line| line.starts_with("    ")).count();
        let rows: usize = figure_1(protocol).sheets().iter().map(|sheet| sheet.rows.len()).sum();
        assert!(rows > 0 && printed_rows == rows, "{protocol:?}");
        assert!(text.lines().last().unwrap().starts_with("Accepted"));

        let text = narration(honest(protocol, &puzzle, &wrong, 1));
        assert!(text.lines().last().unwrap().starts_with("Rejected"));
    }
}
