//! Drawing a frame: the header, the front screen, the commands and any popup.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::widgets::Widget;

use super::App;
use crate::puzzle::words::any_of;
use crate::tui::canvas::{Canvas, Reading};
use crate::tui::widgets::{button_bar, chrome};
use crate::tui::window::{Bar, ENOUGH, SMALLEST, Window};

impl App {
    /// Draws a frame, and also gives what a screen reader needs to know of it.
    pub fn read_frame(&self) -> (Buffer, Reading) {
        let mut buffer = Buffer::empty(self.window.whole.into());
        let mut canvas = Canvas::new(&mut buffer, &self.theme);
        canvas.start_reading();
        self.paint(&mut canvas);
        canvas.fit_to_display();
        let reading = canvas.finish_reading();
        (buffer, reading)
    }

    /// Draws a frame off screen, to find out something about it, such as where its buttons are.
    pub(in crate::tui) fn measure<T>(&self, look: impl FnOnce(&Canvas) -> T) -> T {
        let mut buffer = Buffer::empty(self.window.whole.into());
        let mut canvas = Canvas::new(&mut buffer, &self.theme);
        self.paint(&mut canvas);
        look(&canvas)
    }

    fn paint(&self, canvas: &mut Canvas) {
        let Window { mut whole, header, body, commands, bar } = self.window;
        canvas.fill(canvas.area(), self.theme.background);
        canvas.has_big_buttons = self.context.has_big_buttons;
        if !self.window.is_at_least(SMALLEST) {
            return canvas.paragraph(&mut whole, &self.too_small(&[SMALLEST]), self.theme.text);
        }
        let mut heading = self.front().heading(&self.context);
        if let Some(seed) = self.context.seed {
            heading.subject = format!("[seed {seed}] {}", heading.subject);
        }
        chrome::header(canvas, header, &heading);
        canvas.start_layer(if self.popup.is_none() { self.scroll } else { 0 });
        if self.is_too_small() {
            canvas.paragraph(&mut body.inset(1, 1), &self.too_small(&ENOUGH), self.theme.text);
        } else {
            canvas.within(body, |canvas| self.front().draw(canvas, &self.context));
        }
        match bar {
            Bar::Footer => chrome::footer(canvas, commands, &self.commands()),
            Bar::Below(rows) => button_bar::below(canvas, commands, rows, &self.commands()),
            Bar::Beside => button_bar::beside(canvas, commands, &self.commands()),
        }
        if let Some(popup) = &self.popup {
            canvas.start_layer(self.scroll);
            popup.draw(canvas, if bar == Bar::Footer { body } else { body.joined(commands) });
        }
    }

    fn too_small(&self, wanted: &[(i32, i32)]) -> String {
        let sizes = any_of(wanted.iter().map(|(columns, rows)| format!("{columns}×{rows}")));
        let (columns, rows) = (self.window.whole.width, self.window.whole.height);
        format!("The window is too small: {columns}×{rows}. This screen needs {sizes}.")
    }
}

impl Widget for &App {
    fn render(self, _whole_window: Rect, buffer: &mut Buffer) {
        let mut canvas = Canvas::new(buffer, &self.theme);
        self.paint(&mut canvas);
        canvas.fit_to_display();
    }
}
