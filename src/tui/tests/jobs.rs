//! What happens when a job goes wrong.

use super::tour::TOUR;
use super::*;

#[test]
#[should_panic(expected = "a bug in a job")]
fn a_job_that_panics_fails_its_test() {
    let mut player = paper();
    let _job = player.app.context.jobs.start(|_| panic!("a bug in a job"));
    player.settle();
}

impl Player {
    fn press_and_fail_the_job(&mut self, key: Key) -> &mut Self {
        self.app.handle(Input::Key(key));
        assert!(self.pass(0).app.is_busy(), "{key:?} starts no job");
        self.jobs.fail_waiting();
        self.app.handle(Input::JobFailed("index out of bounds".into()));
        self.settle().shows("bug of its own").shows("index out of bounds").press("Enter")
    }
}

#[test]
fn a_job_that_fails_costs_only_a_message() {
    let mut player = paper();
    player.press("3").press_and_fail_the_job(Key::Char('i')).hides("Thinking").shows("5/25");
    player.press_and_fail_the_job(Key::Char('p')).hides("looking for").shows("5/25");
    player.press("i i").shows("C2 points at just one cell.");

    let visit = |name| TOUR.iter().find(|stop| stop.name == name).unwrap().visit(COLOUR);
    visit("audit").press_and_fail_the_job(Key::Enter).hides("Running").shows("not finished");
    visit("practice")
        .press_and_fail_the_job(Key::Char('d'))
        .hides("Looking")
        .shows("How to spot it");
    visit("editor").press_and_fail_the_job(SPACE).hides("Solving");
    visit("editor").press_and_fail_the_job(Key::Char('m')).hides("Choosing");
}
