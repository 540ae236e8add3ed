//! Printing from the screen.

use super::*;
use crate::store::Storage;
use crate::tui::keys::PRINT;

impl Player {
    fn open_print_screen(&mut self) -> &mut Self {
        self.app.handle(Input::Key(PRINT));
        self.settle()
    }

    fn pdf(&self, name: &str) -> Vec<u8> {
        let path = self.storage.typed_path(name);
        let bytes = self.storage.read(&path, u64::MAX).unwrap();
        assert!(bytes.starts_with(b"%PDF-"));
        bytes
    }
}

#[test]
fn a_puzzle_is_printed_and_an_older_file_is_replaced_only_on_request() {
    let mut player = paper();
    player.open_print_screen().press("Enter").shows("zeiger-worksheet.pdf");
    let first = player.press("Enter").shows("1 page.").pdf("zeiger-worksheet.pdf");

    player.press("Esc").click("Answers").press("Enter Enter").shows("exists already");
    assert_eq!(player.press("n").pdf("zeiger-worksheet.pdf"), first);
    player.press("Enter Enter y").shows("2 pages.");
    assert_ne!(player.pdf("zeiger-worksheet.pdf"), first);
}

#[test]
fn sheets_for_groups_are_printed_on_the_paper_of_the_locale() {
    let mut player = paper();
    player.app.context.locale = Some("en-US".into());
    player.open_print_screen().shows("Letter").press("Left Down Down Left").shows("◂ 8 ▸");
    player.press("Enter Enter").shows("key begins on page 19").pdf("zeiger-groups.pdf");
}

#[test]
fn a_pack_is_printed_whole() {
    let mut player = Player::start(Start::Home);
    player.click("Play").press("Down").open_print_screen().shows("all 15");
    player.press("Enter Enter").shows("Wrote").hides("1 page.");
}
