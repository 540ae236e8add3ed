//! The shape of the code: what may import what.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// A module's path from the crate's root, such as `["tui", "widgets"]`.
type ModulePath = Vec<String>;

/// Every module under `folder` but the tests, with its source.
fn modules(folder: &Path, path: &[String], found: &mut BTreeMap<ModulePath, String>) {
    for entry in folder.read_dir().unwrap() {
        let file = entry.unwrap().path();
        let name = file.file_stem().unwrap().to_string_lossy().into_owned();
        let mut inner = path.to_vec();
        match &*name {
            "tests" | "main" => continue,
            "mod" | "lib" => {}
            _ => inner.push(name),
        }
        if file.is_dir() {
            modules(&file, &inner, found);
        } else {
            let source = std::fs::read_to_string(file).unwrap();
            let before_tests = source.split("#[cfg(test)]\nmod tests {").next().unwrap();
            found.insert(inner, before_tests.into());
        }
    }
}

fn all_modules() -> BTreeMap<ModulePath, String> {
    let mut found = BTreeMap::new();
    modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &[], &mut found);
    found
}

/// The paths in this module's `use` lines that lead into the crate.
fn imports(module: &[String], source: &str) -> Vec<ModulePath> {
    let mut paths = Vec::new();
    for statement in source.split("use ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let (stem, ends) = statement.split_once('{').unwrap_or((statement, ""));
        let mut path = module.to_vec();
        for (index, word) in stem.split("::").filter(|word| !word.is_empty()).enumerate() {
            match (index, word) {
                (0, "crate") => path.clear(),
                (_, "super") => _ = path.pop(),
                _ => path.push(word.into()),
            }
        }
        for end in ends.split([',', '}']) {
            paths.push([path.clone(), vec![end.trim().into()]].concat());
        }
    }
    paths
}

#[test]
fn no_two_neighbours_import_each_other_however_indirectly() {
    let modules = all_modules();
    let mut uses: BTreeMap<ModulePath, BTreeSet<ModulePath>> = BTreeMap::new();
    for (module, source) in &modules {
        for import in imports(module, source) {
            let shared = module.iter().zip(&import).take_while(|(a, b)| a == b).count();
            if let (Some(from), Some(to)) = (module.get(..=shared), import.get(..=shared))
                && modules.contains_key(to)
            {
                uses.entry(from.into()).or_default().insert(to.into());
            }
        }
    }
    assert!(uses.len() > 50);
    // Whatever imports nothing that is left can be on no circle.
    while let Some(leaf) =
        uses.iter().find(|(_, used)| !used.iter().any(|other| uses.contains_key(other)))
    {
        uses.remove(&leaf.0.clone());
    }
    assert!(uses.is_empty(), "these lead to a circle: {:?}", uses.keys());
}

#[test]
fn only_the_app_and_its_hosts_know_ratatui_and_only_the_terminal_knows_crossterm() {
    for (module, source) in all_modules() {
        let is_in = |folders: &[&str]| module.first().is_some_and(|it| folders.contains(&&**it));
        assert!(
            !source.contains("ratatui::") || is_in(&["tui", "terminal", "browser", "internals"]),
            "{module:?}"
        );
        assert!(!source.contains("crossterm::") || is_in(&["terminal"]), "{module:?}");
    }
}

/// All of these compile for a browser, and would fail only when they ran there.
#[test]
fn only_a_host_touches_a_file_clock_thread_or_variable() {
    let of_the_machine = [
        "std::fs",
        " fs::",
        "File::",
        ".exists()",
        ".is_file()",
        ".is_dir()",
        ".metadata()",
        "stdin()",
        "stdout()",
        "stderr()",
        "Instant",
        "SystemTime",
        "Timestamp",
        "Zoned",
        "thread::",
        "recv_timeout",
        "env::",
        "process::",
    ];
    let hosts = ["terminal", "cli", "internals"];
    for (module, source) in all_modules() {
        if module.first().is_some_and(|folder| !hosts.contains(&&**folder)) {
            let found = of_the_machine.iter().find(|name| source.contains(**name));
            assert_eq!(found, None, "in {module:?}");
        }
    }
}
