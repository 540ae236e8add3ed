//! Stepping through a proof, by every protocol.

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
    for &protocol in Protocol::ALL {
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
    let mark_after = |seed, cut| {
        let mut playback = figure_1(Protocol::PAPER, seed);
        while !playback.cut(cut) {
            playback.forward(Choice::Suggested);
        }
        assert!(!playback.cut(5));
        press(&mut playback, Choice::Suggested);
        press(&mut playback, Choice::Suggested).step.reveal().unwrap().position().unwrap()
    };
    for cut in 0..5 {
        assert_eq!((mark_after(1, cut) + cut) % 5, mark_after(1, 0));
    }
    let positions: std::collections::HashSet<_> = (0..40).map(|seed| mark_after(seed, 2)).collect();
    assert_eq!(positions.len(), 5);
}

#[test]
fn hurrying_plays_the_same_proof_as_stepping() {
    for &protocol in Protocol::ALL {
        for choice in [Choice::Suggested, Choice::Together] {
            let stepped = frames(&mut figure_1(protocol, 9), choice);
            let mut playback = figure_1(protocol, 9);
            while !playback.is_over() {
                playback.hurry(7, choice);
                assert!(stepped.contains(playback.frame()) && !playback.is_in_the_past());
            }
            playback.rewind();
            assert!(frames(&mut playback, Choice::ReadingOrder) == stepped);
        }
    }
}

#[test]
fn the_xray_is_off_until_it_is_handed_over() {
    for &protocol in Protocol::ALL {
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
