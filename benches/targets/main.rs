//! Every speed target, measured and printed beside its limit.
//!
//! `cargo bench -- WORD` runs the groups whose names hold the word. With `--features cadical`, the
//! solver is compared with CaDiCaL. With `ZEIGER_BENCH_PEER` set to the binary of another build,
//! solving and the largest new puzzles are timed with that build too.

mod making;
mod moving;
mod proving;
#[cfg(target_os = "linux")]
#[allow(dead_code, reason = "the tests use the rest of it")]
#[path = "../../tests/terminal/pty.rs"]
mod pty;
mod screen;
mod solving;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

fn main() {
    let groups: [(&str, fn()); 12] = [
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
        ("import", moving::import),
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
fn binary(home: &Path) -> Command {
    command(env!("CARGO_BIN_EXE_zeiger").as_ref(), home)
}

fn command(program: &Path, home: &Path) -> Command {
    let mut command = Command::new(program);
    command.env("ZEIGER_HOME", home).stdout(Stdio::null());
    command
}

/// The median times of our build and of the one that `ZEIGER_BENCH_PEER` names, if it is set. The
/// two take turns, so that a busy moment of the machine slows both alike.
fn medians_in_turn(
    runs: usize,
    measure: impl Fn(Command) -> Duration,
) -> (Duration, Option<Duration>) {
    let home = tempfile::tempdir().unwrap();
    // Both run from fresh copies. On Linux a copy can start 0.3 ms sooner than the file that the
    // linker wrote, which would favour one of them.
    let copy = |from: &std::ffi::OsStr, name: &str| {
        let to = home.path().join(name).with_extension(std::env::consts::EXE_EXTENSION);
        std::fs::copy(from, &to).unwrap();
        to
    };
    let our_copy = copy(env!("CARGO_BIN_EXE_zeiger").as_ref(), "ours");
    let peer_copy = std::env::var_os("ZEIGER_BENCH_PEER").map(|peer| copy(&peer, "peer"));

    let mut peer_times = Vec::new();
    let ours = median(runs, || {
        peer_times.extend(peer_copy.iter().map(|peer| measure(command(peer, home.path()))));
        measure(command(&our_copy, home.path()))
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
fn report_run(what: &str, command: &mut Command, limit: Option<Duration>, megabytes: f64) {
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
