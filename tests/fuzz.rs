//! Every reader, on seeded mutations of the fixtures. `ZEIGER_FUZZ_RUNS` asks for a longer run, and
//! `read_everything` also serves as a libFuzzer target.

use std::fs;
use std::path::Path;

use rand::rngs::ChaCha8Rng;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use zeiger::internals::read_everything;

fn samples() -> Vec<Vec<u8>> {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures");
    let folders = ["paper", "stored", "typed/same", "typed/refused"]
        .map(|folder| fs::read_dir(fixtures.join(folder)).unwrap());
    let mut samples: Vec<Vec<u8>> =
        folders.into_iter().flatten().map(|file| fs::read(file.unwrap().path()).unwrap()).collect();
    samples.push(b"zeiger-dddl2drrudl3udrl1uurduuruu2ll-5x5".into());
    samples.sort();
    samples
}

#[test]
fn no_mutation_upsets_a_reader() {
    let runs = std::env::var("ZEIGER_FUZZ_RUNS").map_or(20_000, |runs| runs.parse().unwrap());
    let (samples, mut random, mut taken) = (samples(), ChaCha8Rng::seed_from_u64(1), 0);
    for _ in 0..runs {
        let mut bytes = samples.choose(&mut random).unwrap().clone();
        for _ in 0..random.random_range(1..4) {
            let (start, donor) =
                (random.random_range(0..=bytes.len()), samples.choose(&mut random).unwrap());
            let end = (start + random.random_range(0..6)).min(bytes.len());
            let from = random.random_range(0..donor.len());
            let patch: Vec<u8> = match random.random_range(0..3) {
                0 => vec![random.random()],
                1 => donor[from..].iter().take(random.random_range(0..30)).copied().collect(),
                _ => bytes[start..end].repeat(random.random_range(0..70)),
            };
            bytes.splice(start..end, patch);
        }
        taken += usize::from(read_everything(&bytes));
    }
    assert!(
        taken > runs / 50 && taken < runs,
        "the mutations should be neither all harmless nor all fatal"
    );
}
