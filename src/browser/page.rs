//! What the game needs of a browser.

use std::sync::Arc;
use std::time::Duration;

use jiff::civil::Date;

use crate::store::{Clock, Daily};

/// The browser, as the page's script offers it.
pub trait Page: Send + Sync {
    /// The time since the page opened.
    fn now(&self) -> Duration;

    /// The time since 1970.
    fn wall_time(&self) -> Duration;

    /// The local date, as `2027-02-28`.
    fn today(&self) -> String;

    /// Called by a job. If the job has run for long enough, this returns only after the page has
    /// handled its events and drawn a frame.
    fn let_the_page_run(&self);

    /// The text that is stored under this name. All tabs share the storage.
    fn stored(&self, name: &str) -> Option<String>;

    /// The names of all that is stored.
    fn stored_names(&self) -> Vec<String>;

    /// Stores a text.
    fn store(&self, name: &str, text: &str) -> Result<(), StorageError>;

    /// Removes what is stored under this name.
    fn remove(&self, name: &str);

    /// Gives the player a file.
    fn download(&self, name: &str, bytes: &[u8]);
}

/// Why a text could not be stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StorageError {
    /// The page has used all the room that the browser gives it.
    #[error("its storage is full")]
    Full,
    /// The browser lets this page store nothing.
    #[error("it does not let this page store anything")]
    Refused,
}

pub(super) struct PageClock(pub Arc<dyn Page>);

impl Clock for PageClock {
    fn now(&self) -> Duration {
        self.0.now()
    }

    fn today(&self) -> Date {
        self.0.today().parse().unwrap_or(Daily::FIRST_DAY)
    }
}
