//! The only interface between the app and the machine.
//!
//! The app touches no file, clock, thread or environment variable. A host, such as the terminal or
//! the tests, makes a [`Host`], opens an `App` with it, and then repeats these steps:
//!
//! 1. `App::handle` for each [`Input`], and `App::tick` after each.
//! 2. Render `&App` as a ratatui widget.
//! 3. Sleep until there is input, a job has ended, or `App::next_change` has passed.

use std::rc::Rc;
use std::sync::Arc;

use super::geometry::Point;
use super::keys::Key;
use crate::proof::Dice;
use crate::solve::GiveUp;
use crate::store::{Clock, Storage};

/// All that a host gives the app.
pub(crate) struct Host {
    pub storage: Arc<dyn Storage>,
    pub runner: Rc<dyn Runner>,
    pub clock: Arc<dyn Clock>,
    pub dice: Dice,
    /// The seed of the dice, if the player chose one. Then the dice are not secret, so the app
    /// shows the seed as a warning.
    pub seed: Option<u64>,
    pub display: Display,
}

/// A long piece of work. It calls its argument often, at most a few milliseconds apart. A host
/// without threads can use that call to let the rest of the program run.
pub(crate) type Work = Box<dyn FnOnce(GiveUp) + Send>;

/// A way to do long work beside the app, such as on a thread.
///
/// `run` must return within a frame. When the work has ended, the host must tick the app. If the
/// work panics, the host must survive that, and send [`Input::JobFailed`].
pub(crate) trait Runner {
    fn run(&self, work: Work);
}

/// What the player's screen can show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Display {
    pub colours: Colours,
    pub has_light_background: bool,
    pub lacks_unicode: bool,
    /// `--ascii` or `--unicode`, which overrule the settings.
    pub ascii: Option<bool>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Colours {
    None,
    /// The Linux console: sixteen colours for text, but only the eight dark ones for backgrounds.
    /// It shows bold as the light form of a colour.
    Console,
    Sixteen,
    Indexed,
    Full,
}

impl Display {
    pub const BEST: Self = Self {
        colours: Colours::Full,
        has_light_background: false,
        lacks_unicode: false,
        ascii: None,
    };
}

/// What a host tells the app.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    Key(Key),
    Click(Point),
    RightClick(Point),
    /// The window's width and height. This must come before the first frame.
    Resize(u16, u16),
    Paste(String),
    /// The host has found out the colour of its own background.
    #[cfg_attr(windows, allow(dead_code))]
    Background {
        is_light: bool,
    },
    /// A job has panicked, with this message.
    JobFailed(String),
}

/// Why the app wants to end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Quit,
    /// Agnes's search ran out of the time given on the command line.
    TimedOut,
}
