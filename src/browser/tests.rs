//! The game in a page that is only pretended. `web/tests` play it in a real browser.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use serde_json::{Value, json};

use super::*;

#[derive(Default)]
struct Browser {
    storage: Mutex<BTreeMap<String, String>>,
    error: Option<StorageError>,
    downloads: Mutex<Vec<(String, Vec<u8>)>>,
    seconds: AtomicU64,
}

impl Page for Browser {
    fn now(&self) -> Duration {
        Duration::ZERO
    }

    fn wall_time(&self) -> Duration {
        Duration::from_secs(self.seconds.fetch_add(1, Ordering::Relaxed))
    }

    fn today(&self) -> String {
        "2027-02-28".into()
    }

    fn let_the_page_run(&self) {}

    fn stored(&self, name: &str) -> Option<String> {
        self.storage.lock().unwrap().get(name).cloned()
    }

    fn stored_names(&self) -> Vec<String> {
        self.storage.lock().unwrap().keys().cloned().collect()
    }

    fn store(&self, name: &str, text: &str) -> Result<(), StorageError> {
        self.error.map_or(Ok(()), Err)?;
        self.storage.lock().unwrap().insert(name.into(), text.into());
        Ok(())
    }

    fn remove(&self, name: &str) {
        self.storage.lock().unwrap().remove(name);
    }

    fn download(&self, name: &str, bytes: &[u8]) {
        self.downloads.lock().unwrap().push((name.into(), bytes.into()));
    }
}

struct Tab {
    game: Game,
    lines: Vec<String>,
    frame: Value,
}

impl Tab {
    fn open(browser: &Arc<Browser>, link: &str) -> Self {
        let screen = json!({
            "columns": 160, "rows": 45, "isLight": false, "isTouch": false, "wantsLessMotion": true,
        });
        let opening =
            json!({"key": vec![7; 32], "address": "https://example.org/", "screen": screen});
        let game = Game::start(browser.clone(), opening.to_string().as_bytes()).unwrap();
        let mut tab = Self { game, lines: vec![String::new(); 45], frame: Value::Null };
        tab.send(json!({"link": link}));
        tab
    }

    fn send(&mut self, event: Value) -> &mut Self {
        self.game.handle(event.to_string().as_bytes()).unwrap();
        // A frame may start another job, as the page would find.
        loop {
            while let Some(job) = self.game.take_job() {
                job();
            }
            self.take_frame();
            if self.game.waiting_jobs() == 0 {
                return self;
            }
        }
    }

    fn take_frame(&mut self) {
        self.frame = serde_json::from_slice(&self.game.frame()).unwrap();
        for row in self.frame["rows"].as_array().unwrap() {
            self.lines[row["y"].as_u64().unwrap() as usize] = row["text"].as_str().unwrap().into();
        }
    }

    fn press(&mut self, keys: &str) -> &mut Self {
        keys.split(' ').fold(self, |tab, key| tab.send(json!({"key": key})))
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        assert!(self.lines.iter().any(|line| line.contains(text)), "{}", self.lines.join("\n"));
        self
    }
}

#[test]
fn each_kind_of_link_opens_its_screen_and_is_given_back() {
    for (link, shown, given_back) in [
        ("play=daily", "Daily 2027-02-28", "play=daily:2027-02-28"),
        ("play=first-1", "filled", "play=first-01"),
        ("prove=paper&protocol=quick", "You are Brian", "prove=paper&protocol=quick&prover=honest"),
        ("lesson=paper", "The paper's protocol", "lesson=paper"),
    ] {
        let mut tab = Tab::open(&Arc::default(), link);
        assert_eq!(tab.shows(shown).frame["link"], given_back);
    }
}

#[test]
fn a_bad_link_gets_a_plain_message() {
    for (link, cause) in [
        ("play=zeiger/settings.toml", "there is no puzzle called"),
        ("play=zeiger-rl-2x2", "incomplete or mistyped"),
        ("lesson=%1b[2J", "there is no lesson"),
        ("prove=paper&protocol=quick&prover=forged-cards", "Agnes cannot cheat that way"),
        ("hello", "it names no puzzle"),
    ] {
        Tab::open(&Arc::default(), link).shows("This link cannot be opened").shows(cause);
    }
}

#[test]
fn two_tabs_on_one_puzzle_lose_no_move() {
    let browser = Arc::default();
    Tab::open(&browser, "play=paper").press("3");
    let [mut one, mut other] = ["play=paper"; 2].map(|link| Tab::open(&browser, link));
    one.press("l 2");
    other.press("j 1").shows("open in another window").press("Escape l 1");
    one.press("l 3 j 4");
    let mut later = Tab::open(&browser, "");
    later.press("j Enter End k Enter").shows("19%").shows("14%");
}

#[test]
fn a_browser_that_stores_nothing_says_why_once() {
    for error in [StorageError::Full, StorageError::Refused] {
        let browser = Arc::new(Browser { error: Some(error), ..Browser::default() });
        let mut tab = Tab::open(&browser, "play=paper");
        tab.press("3").shows(&format!("Zeiger cannot save in this browser: {error}")[..50]);
        tab.press("Escape l 2").shows("NOT SAVED").shows("6/25 filled");
    }
}

#[test]
fn what_is_shared_is_a_link_and_opens_again_when_pasted() {
    let mut tab = Tab::open(&Arc::default(), "play=first-02");
    let copied = tab.press("e").frame["copy"].clone();
    assert_eq!(copied, "https://example.org/#play=first-02");
    tab.send(json!({"link": ""})).send(json!({"paste": copied})).press("y");
    assert_eq!(tab.frame["link"], "play=first-02");
}

#[test]
fn a_screen_reader_gets_the_words_of_big_letters_and_hears_only_what_is_new() {
    let mut tab = Tab::open(&Arc::default(), "");
    tab.shows("Tutorial").send(json!({"link": "play=paper"})).shows("←").press("i");
    let hint = ["Short ray", "Look along the arrow in C2.", "Press i for the reason."];
    assert_eq!(tab.frame["news"], json!(hint));
    assert_eq!(tab.press("F5").frame["news"], json!([]));
}

#[test]
fn a_screen_reader_gets_one_sign_for_each_card() {
    let mut tab = Tab::open(&Arc::default(), "prove=paper");
    tab.send(json!({"key": " "})).shows("D1's clue, 2");
    let is_the_row = |line: &&String| line.matches(['♥', '♣']).count() == 10;
    let row = tab.lines.iter().find(is_the_row).expect("a row of five piles");
    assert_eq!(String::from_iter(row.matches(['♥', '♣'])), "♣♥♣♥♥♣♣♥♣♥");
}

#[test]
fn a_file_that_is_dropped_is_played_or_refused_with_its_cause() {
    let file = |text: &str| json!({"file": {"name": "mine.txt", "bytes": text.as_bytes()}});
    let mut tab = Tab::open(&Arc::default(), "");
    tab.send(file("→. ?")).shows("not a puzzle").shows("mine.txt: line 1");
    tab.send(file("→. ←.")).shows("Play the puzzle in mine.txt?").press("y").shows("mine · 1×2");
}

#[test]
fn progress_is_downloaded_and_picked_in_another_browser() {
    let browser = Arc::default();
    Tab::open(&browser, "play=paper").press("3 o e").shows("Downloaded zeiger-progress.txt");
    let (name, bytes) = browser.downloads.lock().unwrap().remove(0);

    let mut tab = Tab::open(&Arc::default(), "play=first-01");
    assert_eq!(tab.press("o i").frame["pickFile"], true);
    tab.send(json!({"text": {"name": name, "text": String::from_utf8(bytes).unwrap()}}));
    tab.press("y").shows("Added 1 game.").send(json!({"link": "play=paper"})).shows("5/25");
}
