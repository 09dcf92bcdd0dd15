//! A mistake in a file, with its place, its source line and a marker under the culprit.

use std::fmt;

use unicode_width::UnicodeWidthStr;

use super::text::harmless;

/// Longer source lines are shown only around the culprit.
const EXCERPT: usize = 100;

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub is_warning: bool,
    pub message: String,
    pub file: String,
    pub line: usize,
    pub column: usize,
    excerpt: String,
    marker: String,
}

impl Diagnostic {
    /// `start` is a byte offset in `text`; `length` counts characters.
    pub fn at(file: &str, text: &str, start: usize, length: usize, message: impl Into<String>) -> Self {
        let start = (0..=start.min(text.len())).rev().find(|at| text.is_char_boundary(*at)).unwrap_or(0);
        let line_start = text[..start].rfind('\n').map_or(0, |at| at + 1);
        let column = text[line_start..start].chars().count() + 1;
        let before: String = text[line_start..start].chars().skip(column.saturating_sub(EXCERPT)).collect();
        let after: String = text[start..].chars().take_while(|letter| *letter != '\n').take(EXCERPT).collect();
        let culprit: String = after.chars().take(length).collect();
        let (before, after) = (harmless(&before), harmless(&after));
        Self {
            is_warning: false,
            message: harmless(&message.into()),
            file: harmless(file),
            line: text[..start].matches('\n').count() + 1,
            column,
            marker: " ".repeat(before.width()) + &"^".repeat(culprit.trim_end().width().max(1)),
            excerpt: before + &after,
        }
    }

    pub fn headline(&self) -> String {
        let severity = if self.is_warning { "warning" } else { "error" };
        format!("{}:{}:{}: {severity}: {}", self.file, self.line, self.column, self.message)
    }

    /// The source line and the marker under it.
    pub fn excerpt(&self) -> [String; 2] {
        [format!("{:>5} | {}", self.line, self.excerpt), format!("      | {}", self.marker)]
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}\n{}", self.headline(), self.excerpt().join("\n"))
    }
}

/// Everything wrong with one file, in the order of its lines.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics(pub Vec<Diagnostic>);

impl fmt::Display for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Diagnostics {}

impl From<Diagnostic> for Diagnostics {
    fn from(only: Diagnostic) -> Self {
        Self(vec![only])
    }
}
