//! Games in which Agnes may cheat while one arrow is checked. They are played on the proof screen.

mod attempt;
mod cases;
mod catch;
mod deal;
mod example;

pub(in crate::tui) use cases::Cases;
pub(in crate::tui) use catch::CatchTheCheat;
