//! Export and import.

use serde_json::json;

use super::*;

const FIXTURE: &str = include_str!("../../../tests/fixtures/stored/progress-v1.txt");

fn exported(store: &Store) -> Vec<u8> {
    export(&*store.storage, &|| false).unwrap().bytes
}

fn import(store: &mut Store, bytes: &[u8]) -> Result<String, String> {
    let progress = Progress::from_bytes(bytes, || {})?;
    let imported = progress.settings.clone();
    let added = progress.add_files_to(&*store.storage, || {})?;
    let added = added.with_settings(&store.settings(), &imported);
    store.change_settings(|settings| settings.merge(&imported));
    Ok(added.sentence())
}

fn add_level(store: &Store, name: &str, text: &str) {
    let path = store.levels_folder().unwrap().join(name);
    store.storage.write(&path, text.as_bytes(), IfExists::Refuse).unwrap();
}

/// All that must not depend on the order of imports.
fn records(store: &mut Store) -> impl PartialEq + std::fmt::Debug + use<> {
    let statistics = json!(Statistics::of(&history(store), &ManualClock::default(), &|| false));
    let Settings { mut solved_cases, catch_the_cheat, lessons, course, .. } = store.settings();
    solved_cases.sort();
    let files = (store.all_saves().len(), store.own_levels().len());
    (statistics, solved_cases, catch_the_cheat, lessons, course, files)
}

/// Two machines that began with the same game, and then went different ways.
fn two_machines() -> [Store; 2] {
    let [mut one, mut other] = [in_memory(), in_memory()];
    play(&mut one, "A1", 3);
    import(&mut other, &exported(&one)).unwrap();
    finish(&mut other, paper(), 60, &[Technique::Twins]);
    for (store, seconds, name) in [(&mut one, 20, "one"), (&mut other, 30, "other")] {
        finish(store, built_in("first-01"), seconds, &[]);
        add_level(store, "mine.txt", &format!("# {name}\n→. ←."));
        store.change_settings(|settings| {
            settings.solved_cases.push(name.into());
            (0..seconds).for_each(|round| settings.catch_the_cheat.add(round < 45 - seconds));
            settings.lessons.entry("paper".into()).or_default().screen = 50 - seconds as usize;
            settings.course.entry(Technique::Crowd).or_default().drills_found = seconds as u32;
        });
    }
    [one, other]
}

#[test]
fn a_version_1_file_imports_whole_however_its_lines_end() {
    for text in [
        FIXTURE.into(),
        format!("\u{feff}{}\r\n", FIXTURE.replace('\n', "\r\n")),
        FIXTURE.replace('\n', " \r"),
    ] {
        let mut store = in_memory();
        let added = "Added 1 game, 2 solves, 1 level, your learning progress and your settings.";
        assert_eq!(import(&mut store, text.as_bytes()).unwrap(), added);
        let save = include_bytes!("../../../tests/fixtures/stored/save-v3.json");
        assert_eq!(store.begin(paper(), None).0, Save::from_bytes(save).unwrap());
        assert_eq!(solve_times(&store), [12, 95]);
        let settings = store.settings();
        assert_eq!(
            (settings.theme, settings.course[&Technique::Twins].drills_found),
            (ThemeName::Light, 2)
        );
    }
}

#[test]
fn importing_twice_or_in_either_order_gives_the_same_records() {
    let [mut one, mut other] = two_machines();
    let files = [exported(&one), exported(&other)];
    let added = import(&mut one, &files[1]).unwrap();
    assert!(added.starts_with("Added 1 game, later moves in 1 game, 2 solves, 1 level"), "{added}");
    import(&mut other, &files[0]).unwrap();
    assert_eq!(solve_times(&one), [20, 30, 60]);
    let expected = records(&mut one);
    assert_eq!(records(&mut other), expected);

    for order in [[0, 1], [1, 0]] {
        let mut third = in_memory();
        order.iter().for_each(|&index| _ = import(&mut third, &files[index]).unwrap());
        for file in &files {
            assert!(import(&mut third, file).unwrap().starts_with("Nothing was new"));
        }
        assert_eq!(records(&mut third), expected);
    }
}

#[test]
fn a_choice_made_here_stays_and_what_suits_one_terminal_does_not_travel() {
    let [mut ours, mut theirs] = [in_memory(), in_memory()];
    ours.change_settings(|settings| settings.theme = ThemeName::Dark);
    theirs.change_settings(|settings| {
        *settings = Settings {
            theme: ThemeName::Light,
            show_timer: false,
            ascii: true,
            ..Settings::default()
        }
    });
    import(&mut ours, &exported(&theirs)).unwrap();
    let Settings { theme, show_timer, ascii, .. } = ours.settings();
    assert_eq!((theme, show_timer, ascii), (ThemeName::Dark, false, false));
}

#[test]
fn a_file_with_any_byte_changed_or_cut_off_is_refused() {
    let whole = FIXTURE.trim_end().as_bytes();
    for index in "zeiger-progress 1 ".len()..whole.len() {
        let mut changed = whole.to_vec();
        changed[index] ^= 1;
        for bytes in [&changed[..], &whole[..index]] {
            assert!(Progress::from_bytes(bytes, || {}).unwrap_err().contains("damaged"), "{index}");
        }
    }
}

#[test]
fn a_foreign_newer_or_oversized_file_is_refused_with_its_cause() {
    let mut oversized = vec![0; LARGEST_PROGRESS as usize];
    oversized[..FIXTURE.len()].copy_from_slice(FIXTURE.as_bytes());
    for (bytes, cause) in [
        (&b"%PDF-1.7"[..], "not a file that Zeiger has exported"),
        (b"", "not a file that Zeiger has exported"),
        (FIXTURE.replacen(" 1 ", " 2 ", 1).as_bytes(), "newer version"),
        (&oversized, "larger than the limit"),
    ] {
        assert!(import(&mut in_memory(), bytes).unwrap_err().contains(cause), "{cause}");
    }
}

#[test]
fn no_name_in_a_file_can_lead_outside_the_levels() {
    for name in
        ["../x", "/etc/x", "..", "a/b", r"..\x", "C:x", ".hidden", "", "NUL.txt", "a\0", "x."]
    {
        let line = format!("level {}", json!({"name": name, "text": "→. ←."}));
        let file = format!("zeiger-progress 1 {:016x}\n{line}", fnv(line.as_bytes()));
        let refusal = import(&mut in_memory(), file.as_bytes()).unwrap_err();
        assert!(refusal.contains("is not a plain name"), "{name}: {refusal}");
    }
}

#[test]
fn a_level_with_an_odd_name_travels_under_a_plain_one() {
    let [ours, mut theirs] = [in_memory(), in_memory()];
    add_level(&ours, "why? a:b.txt", "→. ←.");
    add_level(&ours, "notes.txt", "no puzzle");
    let export = export(&*ours.storage, &|| false).unwrap();
    assert!(export.summary.ends_with("1 file."), "{}", export.summary);
    import(&mut theirs, &export.bytes).unwrap();
    assert_eq!(
        theirs.own_levels().iter().map(|path| file_name(path)).collect::<Vec<_>>(),
        ["why_ a_b.txt"]
    );
}
