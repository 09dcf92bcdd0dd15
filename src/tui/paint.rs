//! Paints a screen with ratatui. The colours are mid-tones that read on light and on dark.

use ratatui::style::{Color, Style, Stylize};
use ratatui::text::Span;

use super::frame::Screen;
use crate::report::text::{Charset, Tone};
use crate::workflow::text::harmless;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Palette {
    None,
    Basic,
    Full,
}

/// Blue, amber, green, magenta, teal and red: each among 256 colours, and among 8.
const HUES: [(u8, Color); 6] = [
    (32, Color::Blue),
    (166, Color::Yellow),
    (28, Color::Green),
    (133, Color::Magenta),
    (30, Color::Cyan),
    (160, Color::Red),
];

impl Palette {
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let term = variable("TERM").unwrap_or_default();
        if variable("NO_COLOR").is_some_and(|value| !value.is_empty()) || term == "dumb" || term.starts_with("vt") {
            Self::None
        } else if ["linux", "ansi"].contains(&term.as_str()) {
            Self::Basic
        } else {
            Self::Full
        }
    }

    fn style(self, tone: Tone) -> Style {
        let hue = |index: usize| match self {
            Self::None => Style::new(),
            Self::Basic => Style::new().fg(HUES[index % HUES.len()].1),
            Self::Full => Style::new().fg(Color::Indexed(HUES[index % HUES.len()].0)),
        };
        match tone {
            Tone::Plain => Style::new(),
            Tone::Faint if self == Self::Full => Style::new().fg(Color::Indexed(244)),
            Tone::Faint => Style::new().dim(),
            Tone::Strong => Style::new().bold(),
            Tone::Heading | Tone::Focus => hue(0).bold(),
            Tone::Selected => Style::new().reversed(),
            Tone::Good => hue(2),
            Tone::Bad => hue(5).bold(),
            Tone::Warning => hue(1),
            Tone::Changed => hue(3).bold(),
            Tone::Series(index) => hue(index),
        }
    }
}

pub fn paint(screen: &Screen, frame: &mut ratatui::Frame, palette: Palette, charset: Charset) {
    let area = frame.area();
    for (row, line) in (0..area.height).zip(&screen.lines) {
        // Whatever a view let through, no control character and, in ASCII, no other letter gets past here.
        let spans = line
            .spans
            .iter()
            .map(|(text, tone)| Span::styled(charset.text(&harmless(text)).into_owned(), palette.style(*tone)));
        frame.buffer_mut().set_line(0, row, &spans.collect(), area.width);
    }
    if let Some([column, row]) =
        screen.cursor.filter(|[column, row]| *column < area.width.into() && *row < area.height.into())
    {
        frame.set_cursor_position((column as u16, row as u16));
    }
}
