//! The course. For each technique it has a page with an example, drills, and a level.

mod drill;
mod list;
mod page;
mod texts;

pub(in crate::tui) use list::Course;
pub(in crate::tui) use page::TechniquePage;
pub(in crate::tui) use texts::text_of;
