//! The way to every screen. The snapshots and the test with random keys both follow it, so a new
//! screen needs one line here.

use super::*;

pub(super) struct Stop {
    pub name: &'static str,
    /// The words to click on, from the home screen.
    clicks: &'static [&'static str],
    /// The keys that then bring it to a state worth a picture, as `Player::press` takes them.
    /// Only the snapshots press them.
    pub keys: &'static str,
}

impl Stop {
    pub fn visit(&self, display: Display) -> Player {
        // With big buttons, some of the words would have to be scrolled to.
        let mut player = Player::start_on(Start::Home, Display { is_touch: false, ..display });
        for text in self.clicks {
            player.click(text);
        }
        player.app.handle(Input::Display(display));
        player
    }
}

const fn stop(name: &'static str, clicks: &'static [&'static str], keys: &'static str) -> Stop {
    Stop { name, clicks, keys }
}

pub(super) const TOUR: &[Stop] = &[
    stop("home", &[], "Up"),
    stop("packs", &["Play"], "Down"),
    stop("levels", &["Play"], "Down Down Down Enter"),
    stop("play", &["Play", "The paper"], "3 l n 2 3"),
    stop("hint", &["Play", "The paper"], "i i"),
    stop("help", &["Play", "The paper"], "?"),
    stop("question", &["Play", "The paper"], "s"),
    stop("copied", &["Play", "The paper"], "e"),
    stop("print", &["Play", "print"], "Down"),
    stop("new_puzzle", &["New puzzle"], "Up"),
    stop("daily", &["Daily puzzle"], "Left"),
    stop(
        "statistics",
        &["Play", "Play next", "i hint", "Enter do it", "Esc back", "Esc back", "Statistics"],
        "Down",
    ),
    stop("rules", &["Learn", "Rules"], "Down"),
    stop("tutorial", &["Learn", "Tutorial"], "Down"),
    stop("course", &["Learn", "Course"], "Down"),
    stop("technique", &["Learn", "Course", "All alike"], "Down Space Space"),
    stop("practice", &["Learn", "Course", "All alike"], "d Down"),
    stop("editor", &["Editor"], "Down"),
    stop("prompt", &["Editor"], "t H i"),
    stop("settings", &["Settings"], "Down"),
    stop("formula", &["Why it is hard", "Fano"], "Space"),
    stop("reduction", &["Why it is hard", "paper's formula"], "End"),
    stop("proofs", &["Prove it"], "Down"),
    stop("offer", &["Prove it", "Follow"], "Tab"),
    stop("proof", &["Prove it", "Follow"], "s Space Space Space"),
    stop("verdict", &["Prove it", "Follow"], "End"),
    stop("finale", &["Prove it", "Follow", "quick"], "t Space +"),
    stop("xray", &["Prove it", "X-ray"], "s Space Space"),
    stop("leak", &["Prove it", "Leave out", "Sum"], "Space"),
    stop("quick_leak", &["Prove it", "Leave out", "Hand"], "Space"),
    stop("seats", &["Prove it", "may be lying"], "Tab"),
    stop("call", &["Prove it", "may be lying"], "Space Space Tab"),
    stop("debrief", &["Prove it", "may be lying"], "Space Space n"),
    stop("cases", &["Prove it", "Cases"], "Down"),
    stop("case", &["Prove it", "Cases"], "Enter"),
    stop("catch_the_cheat", &["Prove it", "Catch"], "Space Space Space"),
    stop("spot_checks", &["Prove it", "Spot"], "Space Space"),
    stop("spot_curve", &["Prove it", "Spot"], "Down"),
    stop("be_agnes", &["Prove it", "Be Agnes"], "f"),
    stop("simulator", &["Prove it", "The simulator"], "1"),
    stop("histograms", &["Prove it", "The simulator"], "Space"),
    stop("audit", &["Prove it", "Audit"], "Down"),
    stop(
        "lesson",
        &["Prove it", "Guided", "Zero kn", "Why decoys"],
        "Space Space Space Space Space Left",
    ),
    stop("lesson_picker", &["Prove it", "Guided", "Zero kn", "Hiding a number"], "j"),
    stop("lesson_pair", &["Prove it", "Guided", "Zero kn", "The simulator"], "Space"),
    stop("lesson_exercise", &["Prove it", "Guided", "The paper", "Set size"], "Space"),
    stop("lesson_words", &["Prove it", "Guided", "Zero kn", "Why decoys"], "g"),
    stop("lesson_question", &["Prove it", "Guided", "Zero kn", "Questions"], "a"),
    stop(
        "lesson_score",
        &["Prove it", "Guided", "Zero kn", "Questions"],
        "b Down a Down Down Down Down Down Down Down",
    ),
    stop("lesson_points", &["Prove it", "Guided", "The paper", "Why it works"], "j"),
];
