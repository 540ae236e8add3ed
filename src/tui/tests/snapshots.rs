//! Every screen's characters, in a small window and a large one. After a change that is meant,
//! `INSTA_UPDATE=always cargo test snapshots` writes them again.

use super::*;

/// A name, the clicks that lead there from home, and the keys to press then.
const SCREENS: [(&str, &[&str], &str); 18] = [
    ("home", &[], "Up"),
    ("levels", &["Play"], "Enter"),
    ("play", &["Play", "The paper"], "3 l n 2 3"),
    ("new_puzzle", &["New puzzle"], "Up"),
    ("rules", &["Learn", "Rules"], "Down"),
    ("editor", &["Editor"], "Down"),
    ("settings", &["Settings"], "Down"),
    ("reduction", &["Why it is hard", "paper's formula"], "End"),
    ("proofs", &["Prove it"], "Down"),
    ("proof", &["Prove it", "Verify"], "s Space Space Space"),
    ("offer", &["Prove it", "Verify"], "Tab"),
    ("finale", &["Prove it", "quick"], "t Space +"),
    ("verdict", &["Prove it", "Verify"], "End"),
    ("catch_the_cheat", &["Prove it", "Catch"], "Space Space Space"),
    ("spot_checks", &["Prove it", "Spot"], "Space Space"),
    ("lesson", &["Prove it", "Guided", "Zero knowledge", "Why decoys"], "Space Space Space Left"),
    ("be_agnes", &["Prove it", "Be Agnes"], "f"),
    ("simulator", &["Prove it", "The simulator"], "1"),
];

#[test]
fn screens_look_as_they_did() {
    for (name, clicks, keys) in SCREENS {
        let mut player = Player::start(Start::Home);
        for text in clicks {
            player.click(text);
        }
        player.press(keys).pass(20_000);
        for (width, height) in [(80, 24), (200, 60)] {
            let lines = player.resize(width, height).lines();
            let text = lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n");
            insta::with_settings!({prepend_module_to_snapshot => false, omit_expression => true}, {
                insta::assert_snapshot!(format!("{name}_{width}x{height}"), text);
            });
        }
    }
}
