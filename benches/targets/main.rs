//! Every speed target, measured and printed beside its limit.
//!
//! `cargo bench -- WORD` runs the groups whose names hold the word. With `--features cadical`, the
//! solver is compared with CaDiCaL.

mod making;
mod solving;

use std::time::{Duration, Instant};

fn main() {
    let groups: [(&str, fn()); 4] = [
        ("published", solving::published),
        ("large", solving::large),
        ("hints", making::hints),
        ("generate", making::generate),
    ];
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    // `cargo test --all-targets` runs this too, but without the flag.
    if !arguments.iter().any(|argument| argument == "--bench") {
        return;
    }
    let wanted = arguments.iter().find(|argument| !argument.starts_with('-'));
    for (name, run) in
        groups.into_iter().filter(|(name, _)| wanted.is_none_or(|word| name.contains(word)))
    {
        println!("\n{name}");
        run();
    }
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    std::hint::black_box(work());
    start.elapsed()
}

fn median(runs: usize, mut measure: impl FnMut() -> Duration) -> Duration {
    let mut times: Vec<Duration> = (0..runs).map(|_| measure()).collect();
    times.sort();
    times[runs / 2]
}

fn report(what: &str, measured: Duration, limit: Option<Duration>) {
    let verdict = match limit {
        Some(limit) => {
            format!("{} {limit:.1?}", if measured <= limit { "within" } else { "MISSES" })
        }
        None => String::new(),
    };
    println!("  {what:58}{measured:>10.2?}  {verdict}");
}

const fn milliseconds(count: u64) -> Option<Duration> {
    Some(Duration::from_millis(count))
}

/// The binary, with a data folder of its own.
fn binary(home: &std::path::Path) -> std::process::Command {
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_zeiger"));
    command.env("ZEIGER_HOME", home).stdout(std::process::Stdio::null());
    command
}
