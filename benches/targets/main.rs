//! Every speed target, measured and printed beside its limit.
//!
//! `cargo bench -- WORD` runs the groups whose names hold the word. With `--features cadical`, the
//! solver is compared with CaDiCaL. With `ZEIGER_BENCH_PEER` set to the binary of another build,
//! solving and the largest new puzzles are timed with that build too.

mod making;
mod proving;
#[cfg(target_os = "linux")]
#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../../tests/terminal/pty.rs"]
mod pty;
mod screen;
mod solving;

use std::time::{Duration, Instant};

fn main() {
    let groups: [(&str, fn()); 11] = [
        ("published", solving::published),
        ("large", solving::large),
        ("hints", making::hints),
        ("generate", making::generate),
        ("generate with options", making::generate_with_options),
        ("generate the largest", making::generate_largest),
        ("reduce", solving::reduce),
        ("proof", proving::proof),
        ("audit", proving::audit),
        ("frames", screen::frames),
        ("start", screen::start),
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

/// Another build to compare with, if `ZEIGER_BENCH_PEER` names one. It is set up like [`binary`].
fn peer(home: &std::path::Path) -> Option<std::process::Command> {
    let mut command = std::process::Command::new(std::env::var_os("ZEIGER_BENCH_PEER")?);
    command.env("ZEIGER_HOME", home).stdout(std::process::Stdio::null());
    Some(command)
}

/// The median times of our build and of the peer, if there is one. The two take turns, so that a
/// busy moment of the machine slows both alike.
fn medians_in_turn(
    runs: usize,
    home: &std::path::Path,
    measure: impl Fn(std::process::Command) -> Duration,
) -> (Duration, Option<Duration>) {
    let mut peer_times = Vec::new();
    let ours = median(runs, || {
        peer_times.extend(peer(home).map(&measure));
        measure(binary(home))
    });
    peer_times.sort();
    (ours, peer_times.get(runs / 2).copied())
}

/// Reports the time of something else that did the work for which we took `ours`.
fn report_beside(who: &str, theirs: Option<Duration>, ours: Duration) {
    if let Some(theirs) = theirs {
        report(&format!("{who}, {:.2} times as long", theirs.div_duration_f64(ours)), theirs, None);
    }
}

/// The most memory that a running process has used so far. `None` on systems that do not report it.
fn peak_megabytes(process: u32) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().strip_suffix(" kB")?;
    Some(kilobytes.parse::<f64>().ok()? / 1000.0)
}

/// Runs a command to its end, and reports its time and its memory as last sampled.
fn report_run(
    what: &str,
    command: &mut std::process::Command,
    limit: Option<Duration>,
    megabytes: f64,
) {
    let (mut child, mut peak) = (command.spawn().unwrap(), 0.0);
    let taken = time(|| {
        while child.try_wait().unwrap().is_none() {
            peak = peak_megabytes(child.id()).unwrap_or(peak);
            std::thread::sleep(Duration::from_millis(2));
        }
    });
    assert!(matches!(child.wait().unwrap().code(), Some(0 | 1)), "{what} failed");
    report(&format!("{what}, {}", memory(peak, megabytes)), taken, limit);
}

fn memory(peak: f64, limit: f64) -> String {
    format!("{peak:.0} MB ({} {limit})", if peak <= limit { "within" } else { "MISSES" })
}
