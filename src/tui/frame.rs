//! What every screen shares: a title line, a body between two rules, a status line and a key line.

use crate::report::text::{Charset, Line, Tone, Writer};

/// Title, two rules, status and keys.
const CHROME: usize = 5;

#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub width: usize,
    pub height: usize,
    pub charset: Charset,
}

impl Window {
    pub fn writer(self) -> Writer {
        Writer { width: self.width, charset: self.charset }
    }

    pub fn body_height(self) -> usize {
        self.height.saturating_sub(CHROME).max(1)
    }
}

/// A whole screen, ready to paint.
#[derive(Debug, Default, PartialEq)]
pub struct Screen {
    pub lines: Vec<Line>,
    /// Column and row.
    pub cursor: Option<[usize; 2]>,
}

#[derive(Default)]
pub struct Frame {
    pub title: Line,
    pub body: Vec<Line>,
    /// Within the body.
    pub cursor: Option<[usize; 2]>,
    /// Whether there is more above, and more below.
    pub more: [bool; 2],
    /// Stands in the lower rule.
    pub tip: String,
    /// Messages, which take their room from the body.
    pub banner: Vec<Line>,
    pub status: Line,
    /// Each a key, a space and a word; those that do not fit are dropped from the end, except the last two.
    pub hints: Vec<String>,
}

impl Frame {
    pub fn titled(title: &str, window: Window) -> Self {
        Self {
            title: Line::of(format!(" {}", window.writer().narrowed(2).clip(title)), Tone::Strong),
            ..Self::default()
        }
    }

    /// Shows `height` lines from `scroll` on.
    pub fn scrolled(mut self, lines: Vec<Line>, scroll: usize, height: usize) -> Self {
        let scroll = scroll.min(lines.len().saturating_sub(height));
        self.more = [scroll > 0, scroll + height < lines.len()];
        self.body = lines.into_iter().skip(scroll).take(height).collect();
        self
    }

    pub fn into_screen(mut self, window: Window) -> Screen {
        let writer = window.writer();
        self.banner.truncate(window.body_height() / 2);
        self.body.resize(window.body_height() - self.banner.len(), Line::default());
        let cursor = self.cursor.filter(|[_, row]| *row < self.body.len()).map(|[column, row]| [column, row + 2]);
        let mut lines = vec![self.title, rule("", if self.more[0] { "▲ more" } else { "" }, writer)];
        lines.extend(self.body.into_iter().chain(self.banner));
        lines.extend([
            rule(&self.tip, if self.more[1] { "▼ more" } else { "" }, writer),
            self.status,
            key_line(self.hints, writer),
        ]);
        Screen { lines, cursor }
    }
}

fn rule(left: &str, right: &str, writer: Writer) -> Line {
    let dashes = |count: usize| writer.text("─").repeat(count);
    let mut line = Line::of(dashes(1), Tone::Faint);
    if !left.is_empty() {
        line.push(format!(" {} ", writer.narrowed(14).clip(left)), Tone::Plain);
    }
    let end = Line::of(if right.is_empty() { String::new() } else { writer.text(&format!(" {right} ─")) }, Tone::Focus);
    line.push(dashes(writer.width.saturating_sub(line.width() + end.width())), Tone::Faint);
    line.append(end);
    line
}

fn key_line(hints: Vec<String>, writer: Writer) -> Line {
    let set = |hint: &String| {
        let (key, word) = hint.split_once(' ').unwrap_or((hint, ""));
        let key = writer.charset.pick(key.to_owned(), key.replace("↑↓", "Up/Dn").replace("←→", "Lt/Rt"));
        Line::of(format!(" {}", writer.text(&key)), Tone::Strong).and(format!(" {} ", writer.text(word)), Tone::Faint)
    };
    let mut hints: Vec<Line> = hints.iter().map(set).collect();
    while hints.iter().map(Line::width).sum::<usize>() > writer.width && !hints.is_empty() {
        hints.remove(hints.len().saturating_sub(3));
    }
    Line { spans: hints.into_iter().flat_map(|hint| hint.spans).collect() }
}

/// Columns of lines side by side, each starting at its own column, with a bar before all but the first.
pub fn beside(panes: Vec<(usize, Vec<Line>)>, height: usize, writer: Writer) -> Vec<Line> {
    let mut lines = vec![Line::default(); height];
    for (start, pane) in panes {
        let mut pane = pane.into_iter();
        for line in &mut lines {
            if start > 0 {
                line.pad_to(start - 1);
                line.push(writer.text("│"), Tone::Faint);
            }
            line.append(pane.next().unwrap_or_default());
        }
    }
    lines
}

pub fn hints(texts: &[&str]) -> Vec<String> {
    texts.iter().map(|text| (*text).to_owned()).collect()
}
