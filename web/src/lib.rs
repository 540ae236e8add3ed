//! The functions that the page's script calls. `page/game.js` is the other side.
//!
//! They are in a crate of their own because Rust counts a function that is exported by name as
//! unsafe, and the game's crate forbids that.

#![cfg(target_family = "wasm")]

mod script;

use std::cell::RefCell;
use std::sync::Arc;

use script::Script;
use zeiger::browser::Game;

thread_local! {
    static GAME: RefCell<Option<Game>> = const { RefCell::new(None) };
}

fn with_game<T>(act: impl FnOnce(&mut Game) -> T) -> T {
    GAME.with_borrow_mut(|game| act(game.as_mut().expect("the script starts the game first")))
}

/// The script has a message of this `length` ready, with what the game needs to start.
#[unsafe(no_mangle)]
extern "C" fn start(length: usize) {
    std::panic::set_hook(Box::new(|panic| script::report_panic(&panic.to_string())));
    let game = Game::start(Arc::new(Script), &script::message(length));
    GAME.set(Some(game.expect("the script sends what the game takes")));
}

/// The script has an event of this `length` ready.
#[unsafe(no_mangle)]
extern "C" fn handle(length: usize) {
    let event = script::message(length);
    with_game(|game| game.handle(&event)).expect("the script sends what the game takes");
}

#[unsafe(no_mangle)]
extern "C" fn frame() {
    script::show(&with_game(Game::frame));
}

#[unsafe(no_mangle)]
extern "C" fn waiting_jobs() -> usize {
    with_game(|game| game.waiting_jobs())
}

/// The script may stop this in the middle, and go on with it later. See `page/jobs.js`.
#[unsafe(no_mangle)]
extern "C" fn run_job() {
    if let Some(job) = with_game(|game| game.take_job()) {
        job();
    }
}

/// Memory for a job's stack, aligned as a stack must be. The script keeps it for good.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u128 {
    Vec::leak(vec![0_u128; length.div_ceil(size_of::<u128>())]).as_mut_ptr()
}
