//! A one-line text field.

use tui_textarea::{CursorMove, TextArea};

use super::keys::{Command, Intent};
use crate::report::text::Editing;
use crate::workflow::text::harmless;

const LONGEST: usize = 2000;

pub struct Field {
    area: TextArea<'static>,
    pub echo: String,
    pub error: Option<String>,
}

impl Field {
    /// With the cursor at the end.
    pub fn new(text: &str) -> Self {
        let mut field = Self { area: TextArea::default(), echo: String::new(), error: None };
        field.insert(text);
        field
    }

    /// The field that `intent` opens on a value: typing replaces it, and the editing keys keep it.
    pub fn opened_by(intent: &Intent, present: impl FnOnce() -> String) -> Option<Self> {
        let mut field = match intent {
            Intent::Type(_) | Intent::Paste(_) | Intent::Delete => Self::new(""),
            Intent::Left | Intent::Right | Intent::Backspace => Self::new(&present()),
            _ => return None,
        };
        field.edit(intent);
        Some(field)
    }

    pub fn text(&self) -> &str {
        &self.area.lines()[0]
    }

    fn insert(&mut self, text: &str) {
        let room = LONGEST.saturating_sub(self.text().chars().count());
        self.area.insert_str(harmless(text).replace('\n', " ").chars().take(room).collect::<String>());
    }

    /// Returns whether the intent was one for the field.
    pub fn edit(&mut self, intent: &Intent) -> bool {
        match intent {
            Intent::Type(letter) => self.insert(&letter.to_string()),
            Intent::Paste(text) => self.insert(text.trim()),
            Intent::Backspace => _ = self.area.delete_char(),
            Intent::Delete => _ = self.area.delete_next_char(),
            Intent::Left => self.area.move_cursor(CursorMove::Back),
            Intent::Right => self.area.move_cursor(CursorMove::Forward),
            Intent::Home => self.area.move_cursor(CursorMove::Head),
            Intent::End => self.area.move_cursor(CursorMove::End),
            Intent::Command(Command::ClearField) => self.area = TextArea::default(),
            _ => return false,
        }
        self.error = None;
        true
    }

    pub fn editing(&self) -> Editing {
        Editing {
            text: self.text().to_owned(),
            cursor: self.area.cursor().1,
            echo: self.echo.clone(),
            error: self.error.clone(),
        }
    }
}
