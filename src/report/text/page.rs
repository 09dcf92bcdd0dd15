//! A page: lines, and the blocks among them that can take the focus.

use std::ops::Range;

use super::{Line, Tone, Writer};
use crate::sheet::Sheet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    /// The text at the top.
    Opening,
    Item(usize),
    /// By its row in the step.
    Function(usize),
    Check(usize),
    Note(usize),
    OwnNote,
    Figure(usize),
    /// A workflow to carry on to.
    Next(usize),
    /// A way to the input in `slot`; `group` tells the lists apart that offer the same input.
    Link {
        group: usize,
        slot: usize,
    },
}

/// The field that is being typed in.
#[derive(Clone, Debug, Default)]
pub struct Editing {
    pub text: String,
    /// In characters.
    pub cursor: usize,
    /// What the text has been understood as.
    pub echo: String,
    pub error: Option<String>,
}

/// How a page is to look.
#[derive(Clone)]
pub struct Look<'a> {
    pub writer: Writer,
    /// `None` on paper, where nothing speaks of keys.
    pub focus: Option<Target>,
    pub editing: Option<Editing>,
    /// The sheet before the last edit, against which changes are marked.
    pub before: Option<&'a Sheet>,
    pub figure_height: usize,
}

impl Look<'_> {
    pub fn on_paper(writer: Writer) -> Self {
        Self { writer, focus: None, editing: None, before: None, figure_height: 20 }
    }

    pub fn has_focus(&self, target: Target) -> bool {
        self.focus == Some(target)
    }

    /// The three columns at the left of a block.
    pub fn margin(&self, target: Target) -> Line {
        Line::of(self.writer.text(if self.has_focus(target) { " ▸ " } else { "   " }), Tone::Focus)
    }
}

#[derive(Debug, Default)]
pub struct Page {
    pub lines: Vec<Line>,
    pub stops: Vec<(Target, Range<usize>)>,
    /// Column and line of the text cursor.
    pub cursor: Option<[usize; 2]>,
}

impl Page {
    pub fn add(&mut self, target: Target, lines: Vec<Line>) {
        if !lines.is_empty() {
            self.stops.push((target, self.lines.len()..self.lines.len() + lines.len()));
            self.lines.extend(lines);
        }
    }

    /// One empty line, unless there is one already or nothing above.
    pub fn gap(&mut self) {
        if self.lines.last().is_some_and(|last| last.width() > 0) {
            self.lines.push(Line::default());
        }
    }

    pub fn finished(mut self) -> Self {
        let end = self.stops.last().map_or(0, |(_, lines)| lines.end);
        while self.lines.len() > end && self.lines.last().is_some_and(|last| last.width() == 0) {
            self.lines.pop();
        }
        self
    }

    pub fn lines_of(&self, target: Target) -> Option<Range<usize>> {
        self.stops.iter().find(|(stop, _)| *stop == target).map(|(_, lines)| lines.clone())
    }
}
