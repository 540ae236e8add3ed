//! The manual's examples.

use tempfile::tempdir;

use crate::pty::{Terminal, command};

/// Every `zeiger` line in the manual's `sh` blocks, run by a shell in a terminal. One that opens
/// the game is quit again.
#[test]
fn the_manuals_examples_work() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut pages: Vec<_> =
        root.join("docs").read_dir().unwrap().map(|page| page.unwrap().path()).collect();
    pages.retain(|page| page.extension().is_some_and(|extension| extension == "md"));
    let binaries = std::path::Path::new(env!("CARGO_BIN_EXE_zeiger")).parent().unwrap();
    let mut examples = 0;
    for page in pages.into_iter().chain([root.join("README.md")]) {
        let (text, folder) = (std::fs::read_to_string(page).unwrap(), tempdir().unwrap());
        let blocks = text.split("```sh\n").skip(1).map(|block| block.split("```").next().unwrap());
        for line in blocks
            .flat_map(str::lines)
            .filter(|line| line.contains("zeiger") && !line.starts_with("cargo"))
        {
            let mut shell = command(&folder.path().join("home"), &[]);
            *shell.get_argv_mut() =
                ["/bin/sh", "-c", &format!("{{ {line}\n}}; echo \"[$?]\"")].map(Into::into).into();
            shell.cwd(folder.path());
            shell.env("PATH", format!("{}:/usr/bin:/bin", binaries.display()));
            let mut terminal = Terminal::open(shell);
            terminal.wait_until(line, |terminal| {
                let screen = terminal.emulator.screen().contents();
                screen.contains("? help") || screen.trim_end().ends_with(']')
            });
            if terminal.emulator.screen().alternate_screen() {
                terminal.send("q");
            }
            terminal.wait_for(if line.contains("exits with 1") { "[1]" } else { "[0]" });
            examples += 1;
        }
    }
    assert!(examples > 10);
}

/// The claim holds only under assumptions, which must stand beside it.
#[test]
fn no_page_says_that_a_cheat_is_always_caught_without_saying_when() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut claims = 0;
    for page in [
        "README.md",
        "docs/protocol.md",
        "docs/quick.md",
        "docs/teaching.md",
        "assets/lessons/zero-knowledge.toml",
        "assets/lessons/paper.toml",
    ] {
        let text = std::fs::read_to_string(root.join(page)).unwrap();
        for paragraph in text.split("\n\n").map(|paragraph| paragraph.replace('\n', " ")) {
            let phrases = ["always caught", "caught every time", "Not at all", "**Sound"];
            if phrases.iter().any(|phrase| paragraph.contains(phrase)) {
                assert!(paragraph.contains("provided that"), "{page}: {paragraph}");
                claims += 1;
            }
        }
    }
    assert!(claims >= 3);
}
