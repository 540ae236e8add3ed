//! A protocol is one folder and one line in the list.

use std::path::{Path, PathBuf};

use crate::proof::Protocol;

fn files_under(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// Whether a file has this text at the start of a word, anywhere but in a comment.
fn mentions(file: &Path, text: &str) -> bool {
    let source = std::fs::read_to_string(file).unwrap();
    let continues_a_word =
        |before: &str| before.ends_with(|c: char| c.is_alphanumeric() || c == '_');
    let mut code = source.lines().filter(|line| !line.trim_start().starts_with("//"));
    code.any(|line| line.match_indices(text).any(|(at, _)| !continues_a_word(&line[..at])))
}

#[test]
fn only_the_list_imports_from_a_protocols_folder() {
    let src = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let list = src.join("proof/protocols.rs");
    for protocol in Protocol::all_with_toy() {
        let id = protocol.about().id;
        let folder = src.join("proof").join(id);
        let mut others = files_under(&src);
        others.retain(|file| file.extension() == Some("rs".as_ref()) && !file.starts_with(&folder));
        let importers = others.iter().filter(|file| mentions(file, &format!("{id}::")));
        assert_eq!(Vec::from_iter(importers), [&list]);

        // Code that serves every protocol must not pick one by its constant either.
        let constant = format!("Protocol::{}", id.to_uppercase());
        others.retain(|file| {
            file.starts_with(src.join("proof")) || file.starts_with(src.join("print"))
        });
        others.retain(|file| mentions(file, &constant));
        assert!(others.is_empty(), "{constant} is named in {others:?}");
    }
}
