//! The only interface between the app and the machine.
//!
//! The app touches no file, clock, thread or environment variable. A host (the terminal, a browser
//! or the tests) makes a [`Host`], opens an `App` with it, and then repeats these steps:
//!
//! 1. `App::handle` for each [`Input`], and `App::tick` after each.
//! 2. Carry out each [`Request`] from `App::take_requests`.
//! 3. Render `&App` as a ratatui widget.
//! 4. Sleep until there is input, a job has ended, or `App::next_change` has passed.

use std::rc::Rc;
use std::sync::Arc;

use super::geometry::Point;
use super::keys::Key;
use crate::proof::Dice;
use crate::puzzle::Direction;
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
    pub platform: Platform,
    /// The web address of the game's page, if it is known. What the player shares is then a link.
    pub page: Option<String>,
    /// Such as `en-US`. It decides the size of paper.
    pub locale: Option<String>,
}

/// Set `ZEIGER_PAGE` while building, to say where the game's page is hosted.
pub(crate) const PUBLISHED_PAGE: Option<&str> = option_env!("ZEIGER_PAGE");

/// Where the game runs. It decides how things are worded, and what is offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Platform {
    Terminal,
    /// There is no quitting, and a file outside the game's own storage is a download.
    Browser,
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
    /// The player uses fingers, and so needs big buttons.
    pub is_touch: bool,
    /// The system asks for less motion, whatever the game's own setting is.
    pub wants_less_motion: bool,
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
        is_touch: false,
        wants_less_motion: false,
    };
}

/// What a host tells the app. No host sends every kind.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Input {
    Key(Key),
    Click(Point),
    RightClick(Point),
    /// A drag begins here. A host that sends a click as the button goes down need not send this.
    Grab(Point),
    /// The pointer has moved here, with its button held down.
    Drag(Point),
    /// A finger or a wheel has moved one step, to see more of what lies in this direction.
    Swipe(Point, Direction),
    /// The window's width and height. This must come before the first frame.
    Resize(u16, u16),
    Paste(String),
    /// A file that was dropped on the game, or picked after [`Request::PickFile`].
    File {
        name: String,
        bytes: Vec<u8>,
    },
    /// The whole text of a prompt, from a host that edits it in a field of its own.
    Typed(String),
    /// The part of a web address after the `#`.
    Link(String),
    /// The host has found out the colour of its own background.
    #[cfg_attr(windows, allow(dead_code))]
    Background {
        is_light: bool,
    },
    /// The game's window or tab has gained the focus, or lost it.
    Focus(bool),
    /// The screen has changed in some other way.
    Display(Display),
    /// A job has panicked, with this message.
    JobFailed(String),
    /// The host could not do something, and says so in these words.
    Trouble(String),
}

/// What the app asks of its host.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Request {
    Copy(String),
    /// Only a browser is asked this. In a terminal, the player types a path.
    PickFile,
}

/// Why the app wants to end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Quit,
    /// Agnes's search ran out of the time given on the command line.
    TimedOut,
}
