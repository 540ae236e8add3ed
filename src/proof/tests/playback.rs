//! Stepping through a proof, by every protocol.

use std::collections::BTreeSet;

use super::{frames, honest};
use crate::proof::table::{Choice, Event};
use crate::proof::*;
use crate::puzzle::samples::{self, cell};

fn figure_1(protocol: Protocol, seed: u64) -> Playback {
    let (puzzle, solution) = samples::figure_1();
    Playback::new(honest(protocol, &puzzle, &solution, seed))
}

fn press(playback: &mut Playback, choice: Choice) -> Frame {
    playback.forward(choice);
    playback.reach_a_stop(choice);
    playback.frame().clone()
}

#[test]
fn the_past_replays_the_same_whatever_brian_now_chooses() {
    for protocol in Protocol::all_with_toy() {
        let mut playback = figure_1(protocol, 5);
        let mut seen = vec![playback.frame().clone()];
        while !playback.is_over() {
            playback.cut(1);
            seen.push(press(&mut playback, Choice::Cell(cell("B4"))));
        }
        assert!(seen.iter().any(|frame| matches!(frame.step.event, Event::Deal { cut: 1, .. })));

        for earlier in seen.iter().rev().skip(1) {
            assert!(playback.back());
            assert_eq!(playback.frame(), earlier);
        }
        assert!(!playback.back());
        for later in &seen[1..] {
            assert!(playback.is_in_the_past() && !playback.cut(0));
            assert_eq!(&press(&mut playback, Choice::Cell(cell("E5"))), later);
        }
        assert!(!playback.is_in_the_past());
    }
}

#[test]
fn a_cut_comes_on_top_of_the_shuffle_and_must_be_fewer_than_the_envelopes() {
    for protocol in Protocol::all_with_toy() {
        let top_row_after = |seed, cut| {
            let mut playback = figure_1(protocol, seed);
            playback.set_xray(true);
            while !playback.cut(cut) {
                assert!(playback.forward(Choice::Suggested));
            }
            assert!(!playback.cut(playback.envelopes_to_cut().unwrap()));
            playback.forward(Choice::Suggested);
            let picture = &playback.frame().picture;
            picture.xray.as_ref().unwrap().rows[&picture.scene.mat[0].place].piles.clone()
        };
        let uncut = top_row_after(1, 0);
        for cut in 1..uncut.len() {
            assert_eq!(top_row_after(1, cut), [&uncut[cut..], &uncut[..cut]].concat());
        }
        let orders: BTreeSet<_> = (0..40).map(|seed| top_row_after(seed, 1)).collect();
        assert!(orders.len() >= uncut.len(), "{protocol:?}");
    }
}

#[test]
fn hurrying_plays_the_same_proof_as_stepping() {
    for protocol in Protocol::all_with_toy() {
        for choice in [Choice::Suggested, Choice::Together] {
            let stepped = frames(&mut figure_1(protocol, 9), choice);
            let mut playback = figure_1(protocol, 9);
            while !playback.is_over() {
                playback.hurry(choice, |rounds| rounds == 7);
                assert!(stepped.contains(playback.frame()) && !playback.is_in_the_past());
            }
            playback.rewind();
            assert!(frames(&mut playback, Choice::ReadingOrder) == stepped);
        }
    }
}

#[test]
fn the_xray_is_off_until_it_is_handed_over() {
    for protocol in Protocol::all_with_toy() {
        let mut playback = figure_1(protocol, 2);
        assert!(playback.xray().is_none());
        let all = frames(&mut playback, Choice::Suggested);
        assert!(all.iter().all(|frame| frame.picture.xray.is_none()));
        playback.set_xray(true);
        assert!(playback.xray().is_some() && playback.frame().picture.xray.is_some());
        playback.set_xray(false);
        assert!(playback.frame().picture.xray.is_none() && playback.before().xray.is_none());
    }
}
