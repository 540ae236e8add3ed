//! The page before a round, which says what to watch for.

use crate::tui::canvas::{Canvas, bold};
use crate::tui::screen::Context;
use crate::tui::widgets::text_column::TextColumn;

pub(super) struct Briefing<'a> {
    pub opening: &'a str,
    pub heading: &'a str,
    /// What fair play looks like.
    pub signs: &'a [&'a str],
    pub remark: &'a str,
    pub prompt: &'a str,
}

impl Briefing<'_> {
    pub fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let theme = canvas.theme;
        let size = context.text_size();
        let width = (context.area.width - 6).min(size.columns(60) + 24);
        let height = size.rows(4 + self.signs.len() as i32) + 7;
        let mut column = TextColumn::new(canvas, context.area.centred(width, height), context);
        column.large_paragraph(self.opening, theme.text);
        column.gap();
        column.heading(self.heading, theme.accent);
        for sign in self.signs {
            column.large_paragraph(&format!("- {sign}"), theme.text);
        }
        column.gap();
        column.paragraph(self.remark, theme.muted);
        column.gap();
        column.paragraph(self.prompt, bold(theme.accent));
    }
}
