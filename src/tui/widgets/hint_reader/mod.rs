//! A hint being read: its page or its supposition's chain, on the board and in a panel.

mod board;
mod text;

use crate::puzzle::Cell;
use crate::solve::{Hint, HintPage};
use crate::tui::keys::{Command, Key, LEFT, RIGHT};

#[derive(Clone, Debug)]
pub(crate) struct HintReader {
    pub hint: Hint,
    page: usize,
    /// The link of the chain that is selected. With `None`, the whole chain is shown.
    link: Option<usize>,
}

impl HintReader {
    pub fn new(hint: Hint) -> Self {
        Self { hint, page: 0, link: None }
    }

    /// Opens the hint at a later page. The reason begins on page 1.
    pub fn at_page(hint: Hint, page: usize) -> Self {
        Self { page: page.min(hint.pages.len().saturating_sub(1)), ..Self::new(hint) }
    }

    pub fn is_at_start(&self) -> bool {
        self.page == 0
    }

    pub fn is_at_end(&self) -> bool {
        self.page + 1 >= self.hint.pages.len()
    }

    /// Such as "part 2 of 3", if the next page goes on with the reason.
    pub fn next_part(&self) -> Option<String> {
        (!self.is_at_start() && !self.is_at_end())
            .then(|| format!("part {} of {}", self.page + 1, self.hint.pages.len() - 1))
    }

    pub fn go_on(&mut self) {
        self.page += usize::from(!self.is_at_end());
    }

    pub fn go_back(&mut self) {
        self.page = self.page.saturating_sub(1);
        self.link = None;
    }

    /// The supposition's links, once the last page is open.
    pub fn chain(&self) -> &[HintPage] {
        if self.is_at_end() { &self.hint.chain } else { &[] }
    }

    /// The commands that step through a chain or a reason of several pages, while there is one. Pass
    /// the key to [`Self::step`].
    pub fn step_commands<Action: Copy>(&self, action: Action) -> Vec<Command<Action>> {
        let has_parts = !self.is_at_start() && self.hint.pages.len() > 2;
        if self.chain().is_empty() && !has_parts {
            return Vec::new();
        }
        let steps = |key| matches!(key, LEFT | RIGHT | Key::Item(_));
        vec![
            Command::group(action, "← →", steps, "Step through the reason").footer("step"),
            Command::only_a_button(action, LEFT, "step"),
            Command::only_a_button(action, RIGHT, "step"),
        ]
    }

    pub fn step(&mut self, key: Key) {
        match key {
            _ if !self.chain().is_empty() => self.step_through_chain(key),
            RIGHT => self.go_on(),
            LEFT if self.page > 1 => self.go_back(),
            _ => {}
        }
    }

    fn step_through_chain(&mut self, key: Key) {
        let link = match (key, self.link) {
            (Key::Item(link), _) => Some(link),
            (RIGHT, None) => Some(0),
            (RIGHT, Some(link)) => Some(link + 1),
            (_, None) => self.chain().len().checked_sub(1),
            (_, Some(link)) => link.checked_sub(1),
        };
        self.link = link.filter(|&link| link < self.chain().len());
    }

    fn page(&self) -> Option<&HintPage> {
        let link = self.link.and_then(|link| self.chain().get(link));
        link.or(self.hint.pages.get(self.page))
    }

    /// The cell to keep in view.
    pub fn focus(&self) -> Option<Cell> {
        self.page()?.arrows.first().copied()
    }
}
