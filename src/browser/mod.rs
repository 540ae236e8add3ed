//! A web page as the game's host. This is for the crate in `web`, and is not part of the API.
//!
//! The page's script sends events to a [`Game`], and draws the frames that it gives. Both are JSON.
//! All else that the game needs of the browser goes through [`Page`].

mod event;
mod frame;
mod page;
mod storage;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;
use std::sync::Arc;

use event::{Event, Opening};
use frame::Frames;
use page::PageClock;
pub use page::{Page, StorageError};
use storage::PageStorage;

use crate::proof::Dice;
use crate::store::salt_fresh_names;
use crate::tui::host::{Host, PUBLISHED_PAGE, Platform, Runner, Work};
use crate::tui::{App, Start};

/// The app, in a page.
pub struct Game {
    app: App,
    page: Arc<dyn Page>,
    jobs: Rc<WaitingJobs>,
    frames: Frames,
}

/// A page has no threads. It takes the jobs one by one, and runs each in short slices.
#[derive(Default)]
struct WaitingJobs(RefCell<VecDeque<Work>>);

impl Runner for WaitingJobs {
    fn run(&self, work: Work) {
        self.0.borrow_mut().push_back(work);
    }
}

impl Game {
    /// `opening` has the key for the dice, the page's address and what its screen is like.
    pub fn start(page: Arc<dyn Page>, opening: &[u8]) -> serde_json::Result<Self> {
        let Opening { key, address, locale, screen } = serde_json::from_slice(opening)?;
        let mut dice = Dice::from_key(key);
        salt_fresh_names(dice.seed());
        let jobs = Rc::new(WaitingJobs::default());
        let host = Host {
            storage: Arc::new(PageStorage::new(Arc::clone(&page))),
            runner: jobs.clone(),
            clock: Arc::new(PageClock(Arc::clone(&page))),
            dice,
            seed: None,
            display: screen.display(),
            platform: Platform::Browser,
            locale,
            page: address.or(PUBLISHED_PAGE.map(String::from)),
        };
        let mut app = App::new(host, Start::Home);
        Event::Screen(screen).send_to(&mut app);
        Ok(Self { app, page, jobs, frames: Frames::default() })
    }

    /// Takes one event from the page's script.
    pub fn handle(&mut self, event: &[u8]) -> serde_json::Result<()> {
        let event: Event = serde_json::from_slice(event)?;
        if let Event::Screen(_) = event {
            self.frames.forget_what_is_shown();
        }
        event.send_to(&mut self.app);
        Ok(())
    }

    /// What has changed since the last frame, and what the page should do next.
    pub fn frame(&mut self) -> Vec<u8> {
        self.app.tick();
        self.frames.next(&mut self.app)
    }

    /// How many jobs have not begun yet.
    pub fn waiting_jobs(&self) -> usize {
        self.jobs.0.borrow().len()
    }

    /// The job that has waited longest. It often calls [`Page::let_the_page_run`]. The game must not
    /// be borrowed while the job runs.
    pub fn take_job(&self) -> Option<impl FnOnce() + use<>> {
        let work = self.jobs.0.borrow_mut().pop_front()?;
        let page = Arc::clone(&self.page);
        Some(move || {
            work(&|| {
                page.let_the_page_run();
                false
            })
        })
    }
}
