//! Stepping through a proof.

use super::{frames, honest};
use crate::old_proof::*;
use crate::puzzle::samples::{self, cell};

fn figure_1(seed: u64) -> Playback {
    let (puzzle, solution) = samples::figure_1();
    Playback::new(honest(&puzzle, &solution, seed))
}

#[test]
fn the_past_replays_the_same_whatever_brian_now_chooses() {
    let mut playback = figure_1(5);
    let mut seen = vec![playback.frame().clone()];
    for turn in 0..300 {
        let ready = playback.frame().step.event == Event::Ready;
        playback.forward(if ready { Choice::Cell(cell("C4")) } else { Choice::Cut(turn) });
        seen.push(playback.frame().clone());
    }
    assert_eq!(seen.iter().find_map(|frame| frame.step.cell), Some(cell("C4")));

    for earlier in seen.iter().rev().skip(1) {
        assert!(playback.back());
        assert_eq!(playback.frame(), earlier);
    }
    assert!(!playback.back());
    for later in &seen[1..] {
        assert!(playback.is_in_the_past());
        let ready = playback.frame().step.event == Event::Ready;
        playback.forward(if ready { Choice::Cell(cell("E5")) } else { Choice::Cut(2) });
        assert_eq!(playback.frame(), later);
    }
    assert!(!playback.is_in_the_past());
}

#[test]
fn a_cut_adds_to_the_secret_shift() {
    let mark_after = |seed, cut| {
        let mut playback = figure_1(seed);
        loop {
            playback.forward(Choice::Cut(cut));
            if let Event::Shift { column } = playback.frame().step.event {
                return column;
            }
        }
    };
    for cut in 0..5 {
        assert_eq!((mark_after(1, cut) + cut) % 5, mark_after(1, 0));
    }
    let positions: std::collections::HashSet<_> = (0..40).map(|seed| mark_after(seed, 2)).collect();
    assert_eq!(positions.len(), 5);
}

#[test]
fn hurrying_shows_the_same_steps_as_stepping() {
    let stepped = frames(&mut figure_1(9));
    let mut playback = figure_1(9);
    let mut hurried = vec![playback.frame().step.clone()];
    for _ in 0..4 {
        playback.hurry(7, |step| hurried.push(step.clone()));
        playback.rewind();
    }
    assert!(stepped.iter().map(|frame| &frame.step).eq(&hurried));
    assert_eq!(frames(&mut playback), stepped);
}

#[test]
fn the_xray_is_off_until_asked_for() {
    let mut playback = figure_1(2);
    assert!(playback.xray().is_none());
    assert!(frames(&mut playback).iter().all(|frame| frame.xray.is_none()));
    playback.set_xray(true);
    assert!(playback.xray().is_some() && playback.frame().xray.is_some());
}
