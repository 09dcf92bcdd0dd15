//! The editor for a note or the conclusion. tui-textarea holds the text; it cannot wrap, so that is done here.

use std::ops::Range;

use tui_textarea::{CursorMove, TextArea};
use unicode_width::UnicodeWidthStr;

use super::frame::{Frame, Window, hints};
use super::keys::{Command, Intent};
use super::overlay::Overlay;
use super::walk::Walk;
use crate::report::text::{Line, Tone};
use crate::workflow::text::harmless;

const LONGEST_NOTE: usize = 20_000;

pub struct NoteEditor {
    area: TextArea<'static>,
}

/// A line on the screen: which line of the text, and which of its characters.
type Segment = (usize, Range<usize>);

impl NoteEditor {
    pub fn new(text: &str) -> Self {
        let mut area = TextArea::from(text.split('\n'));
        area.move_cursor(CursorMove::Bottom);
        area.move_cursor(CursorMove::End);
        Self { area }
    }

    pub fn text(&self) -> String {
        self.area.lines().join("\n").trim_end().to_owned()
    }

    fn part(&self, (line, range): &Segment) -> String {
        self.area.lines()[*line].chars().skip(range.start).take(range.len()).collect()
    }

    fn segments(&self, window: Window) -> Vec<Segment> {
        let mut segments = Vec::new();
        for (line, text) in self.area.lines().iter().enumerate() {
            let widths: Vec<usize> =
                text.chars().map(|letter| window.writer().text(&letter.to_string()).width()).collect();
            let (mut start, mut after_space) = (0, 0);
            for (index, letter) in text.chars().enumerate() {
                if widths[start..=index].iter().sum::<usize>() > window.width.min(100) - 3 {
                    let end = if after_space > start { after_space } else { index };
                    segments.push((line, std::mem::replace(&mut start, end)..end));
                }
                after_space = if letter == ' ' { index + 1 } else { after_space };
            }
            segments.push((line, start..widths.len()));
        }
        segments
    }

    /// The cursor's segment, and its place in that.
    fn cursor(&self, segments: &[Segment]) -> (usize, usize) {
        let (line, column) = self.area.cursor();
        let index = segments.iter().rposition(|(held, range)| *held == line && range.start <= column).unwrap_or(0);
        (index, column - segments[index].1.start)
    }

    /// Returns whether the editor stays open.
    pub fn update(&mut self, intent: &Intent, window: Window) -> bool {
        let mut insert = |text: &str| {
            let room = LONGEST_NOTE.saturating_sub(self.area.lines().iter().map(|line| line.chars().count() + 1).sum());
            self.area.insert_str(harmless(text).chars().take(room).collect::<String>());
        };
        match intent {
            Intent::Escape | Intent::Command(Command::Note) => return false,
            Intent::Type(letter) => insert(&letter.to_string()),
            Intent::Paste(text) => insert(text),
            Intent::Enter => insert("\n"),
            Intent::Backspace => _ = self.area.delete_char(),
            Intent::Delete => _ = self.area.delete_next_char(),
            Intent::Command(Command::Undo) => _ = self.area.undo(),
            Intent::Command(Command::Redo) => _ = self.area.redo(),
            Intent::Left => self.area.move_cursor(CursorMove::Back),
            Intent::Right => self.area.move_cursor(CursorMove::Forward),
            Intent::Home => self.area.move_cursor(CursorMove::Head),
            Intent::End => self.area.move_cursor(CursorMove::End),
            _ => {
                let segments = self.segments(window);
                let (index, offset) = self.cursor(&segments);
                let moved = super::overlay::moved(index, intent, window.body_height(), segments.len() - 1);
                let (line, range) = &segments[moved];
                let wraps = segments.get(moved + 1).is_some_and(|(next, _)| next == line);
                let column = (range.start + offset).min(range.end - usize::from(wraps));
                self.area.move_cursor(CursorMove::Jump(*line as u16, column as u16));
            }
        }
        true
    }
}

impl Walk {
    /// Saves the note that is being written. Returns whether it had changed.
    pub fn keep_note(&mut self) -> bool {
        let Some(Overlay::Note(editor)) = &self.overlay else { return false };
        self.store_note(editor.text())
    }

    pub fn store_note(&mut self, text: String) -> bool {
        let (key, has_changed) =
            (self.sheet().note_key(self.step).to_owned(), self.sheet().own_note(self.step) != text);
        if has_changed {
            let notes = &mut self.session.work.notes;
            _ = if text.is_empty() { notes.shift_remove(&key) } else { notes.insert(key, text) };
            self.session.save();
            self.refresh();
        }
        has_changed
    }

    pub fn note_view(&self, editor: &NoteEditor) -> Frame {
        let (window, writer, height) = (self.window, self.window.writer(), self.page_height());
        let segments = editor.segments(window);
        let (index, offset) = editor.cursor(&segments);
        let before: String = editor.part(&segments[index]).chars().take(offset).collect();
        let lines =
            segments.iter().map(|segment| Line::of(format!(" {}", writer.text(&editor.part(segment))), Tone::Plain));
        let scroll = (index + 1).saturating_sub(height);
        let title = if self.step == self.summary() {
            "Your conclusion".to_owned()
        } else {
            format!("Your note on: {}", self.place_title(self.step))
        };
        Frame {
            cursor: Some([1 + writer.text(&before).width(), index - scroll]),
            tip: "saved as you write, and printed in the report".to_owned(),
            banner: self.banner(),
            status: self.status(),
            hints: hints(&["Enter new line", &Command::Undo.hint(), "Esc done"]),
            ..Frame::titled(&title, window).scrolled(lines.collect(), scroll, height)
        }
    }
}
