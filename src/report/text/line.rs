//! Lines of text whose pieces are tagged by what they mean, and wrapping by display width.

use std::fmt;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::Charset;
use crate::units::Unit;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Faint,
    Strong,
    Heading,
    Focus,
    /// The field that typing replaces.
    Selected,
    Good,
    Bad,
    Warning,
    Changed,
    Series(usize),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line {
    pub spans: Vec<(String, Tone)>,
}

impl Line {
    pub fn of(text: impl Into<String>, tone: Tone) -> Self {
        Self::default().and(text, tone)
    }

    pub fn and(mut self, text: impl Into<String>, tone: Tone) -> Self {
        self.push(text, tone);
        self
    }

    pub fn push(&mut self, text: impl Into<String>, tone: Tone) {
        let text = text.into();
        match self.spans.last_mut() {
            Some((last, same)) if *same == tone => *last += &text,
            _ => self.spans.push((text, tone)),
        }
    }

    pub fn append(&mut self, other: Self) {
        other.spans.into_iter().for_each(|(text, tone)| self.push(text, tone));
    }

    pub fn width(&self) -> usize {
        self.spans.iter().map(|(text, _)| text.width()).sum()
    }

    pub fn pad_to(&mut self, column: usize) {
        self.push(" ".repeat(column.saturating_sub(self.width())), Tone::Plain);
    }

    pub fn indented(self, columns: usize) -> Self {
        let mut line = Self::of(" ".repeat(columns), Tone::Plain);
        line.append(self);
        line
    }
}

impl fmt::Display for Line {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.spans.iter().try_for_each(|(text, _)| out.write_str(text))
    }
}

/// The room and the characters that there are.
#[derive(Clone, Copy, Debug)]
pub struct Writer {
    pub width: usize,
    pub charset: Charset,
}

impl Writer {
    pub fn text(self, text: &str) -> String {
        self.charset.text(text).into_owned()
    }

    pub fn narrowed(self, columns: usize) -> Self {
        self.with_width(self.width.saturating_sub(columns))
    }

    pub fn with_width(self, width: usize) -> Self {
        Self { width: width.max(2), ..self }
    }

    /// Breaks at spaces, and within a word only where that is longer than a line. Always at least one line.
    pub fn wrap(self, text: &str) -> Vec<String> {
        let mut lines = Vec::new();
        for paragraph in self.text(text).split('\n') {
            let mut line = String::new();
            for word in paragraph.split(' ') {
                if !line.is_empty() && line.width() + 1 + word.width() > self.width {
                    // A number goes down with its unit.
                    let number = line.rfind(' ').filter(|at| {
                        is_quantity(&line[at + 1..], word) && line.len() - at + word.width() <= self.width
                    });
                    let carried = number.map(|at| line.split_off(at)[1..].to_owned() + " ").unwrap_or_default();
                    lines.push(std::mem::replace(&mut line, carried));
                } else if !line.is_empty() {
                    line.push(' ');
                }
                if word.width() <= self.width {
                    line += word;
                    continue;
                }
                for grapheme in word.graphemes(true) {
                    if line.width() + grapheme.width() > self.width {
                        lines.push(std::mem::take(&mut line));
                    }
                    line += grapheme;
                }
            }
            lines.push(line);
        }
        lines
    }

    /// Wrapped text that hangs behind `lead`. Empty text gives no line.
    pub fn paragraph(self, lead: &str, text: &str, tone: Tone) -> Vec<Line> {
        self.hanging(Line::of(self.text(lead), tone), text, tone)
    }

    pub fn hanging(self, lead: Line, text: &str, tone: Tone) -> Vec<Line> {
        let indent = lead.width();
        let mut lead = Some(lead);
        // Prose is hard to read in very long lines.
        let lines = self
            .with_width(self.width.min(110))
            .narrowed(indent + 1)
            .wrap(text)
            .into_iter()
            .filter(|_| !text.is_empty());
        lines.map(|line| lead.take().unwrap_or_else(|| Line::default().indented(indent)).and(line, tone)).collect()
    }

    pub fn rule(self) -> String {
        self.text("─").repeat(self.width)
    }

    pub fn heading(self, title: &str) -> Vec<Line> {
        let mut lines = self.paragraph(" ", title, Tone::Heading);
        lines.push(Line::of(self.rule(), Tone::Faint));
        lines
    }

    /// Shortened with an ellipsis where it does not fit; only for text that stands in full elsewhere.
    pub fn clip(self, text: &str) -> String {
        let (text, ellipsis) = (self.text(text).replace('\n', " "), self.text("…"));
        if text.width() <= self.width {
            return text;
        }
        let mut room = self.width.saturating_sub(ellipsis.width());
        let kept = text
            .graphemes(true)
            .take_while(|grapheme| room.checked_sub(grapheme.width()).map(|left| room = left).is_some());
        kept.collect::<String>() + &ellipsis
    }

    /// Joins items with `gap` between them, breaking only between items where it can.
    pub fn flow(self, items: Vec<Line>, gap: usize) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for item in items {
            match lines.last_mut().filter(|line| line.width() + gap + item.width() <= self.width) {
                Some(line) => line.append(item.indented(gap)),
                None if item.width() <= self.width => lines.push(item),
                None => lines.extend(self.wrap(&item.to_string()).into_iter().map(|text| Line::of(text, Tone::Plain))),
            }
        }
        lines
    }
}

fn is_quantity(number: &str, unit: &str) -> bool {
    number.ends_with(|last: char| last.is_ascii_digit())
        && Unit::parse(unit.trim_end_matches(['.', ',', ';', ':'])).is_ok()
}
