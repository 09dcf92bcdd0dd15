//! Sets formulas in a terminal: stacked fractions, tall brackets, and breaks at the loosest sign.

use unicode_width::UnicodeWidthStr;

use super::{Charset, Line, Tone, Writer};
use crate::formula::{Level, Math};

/// A run that is never broken: above, on and below the base line.
#[derive(Clone, Debug, Default)]
struct Piece {
    rows: [String; 3],
    /// A line may break before it; a lower cost is a better place.
    cost: Option<usize>,
    tone: Tone,
}

impl Piece {
    fn width(&self) -> usize {
        self.rows.iter().map(|row| row.width()).max().unwrap_or(0)
    }

    fn is_tall(&self) -> bool {
        !self.rows[0].is_empty() || !self.rows[2].is_empty()
    }
}

fn width_of(pieces: &[Piece]) -> usize {
    pieces.iter().map(Piece::width).sum()
}

struct Setter {
    /// The room for one piece.
    writer: Writer,
    pieces: Vec<Piece>,
}

impl Setter {
    fn set(math: &Math, writer: Writer) -> Vec<Piece> {
        let mut setter = Self { writer, pieces: Vec::new() };
        setter.add(math, 0, true);
        setter.pieces
    }

    fn push(&mut self, text: &str, cost: Option<usize>) {
        let text = self.writer.text(text);
        let parts = if text.width() <= self.writer.width { vec![text] } else { self.writer.wrap(&text) };
        for (index, part) in parts.into_iter().enumerate() {
            let cost = if index == 0 { cost } else { Some(0) };
            self.pieces.push(Piece { rows: [String::new(), part, String::new()], cost, tone: Tone::Plain });
        }
    }

    fn add(&mut self, math: &Math, depth: usize, may_stack: bool) {
        match math {
            Math::Row(Level::Quantity, _) => self.push(&math.to_string(), None),
            Math::Row(Level::Product, parts) if matches!(parts[..], [Math::Number(_), Math::Number(_), ..]) => {
                self.push(&format!("{}{}", parts[0], parts[1]), None);
                self.row(Level::Product, &parts[2..], depth, may_stack);
            }
            Math::Row(level, parts) => self.row(*level, parts, depth, may_stack),
            Math::Fraction(pair) => match self.stacked(pair, depth).filter(|_| may_stack) {
                Some(piece) => self.pieces.push(piece),
                None => self.add(&Math::slashed(pair), depth, may_stack && self.stacked(pair, 0).is_none()),
            },
            Math::Power(pair) => {
                self.add(&pair[0], depth + 1, may_stack);
                let start = self.pieces.len();
                let is_high = self.writer.charset == Charset::Unicode && self.pieces.last().is_some_and(Piece::is_tall);
                match Math::raised_digits(&pair[1]) {
                    Some(digits) => self.push(&digits, None),
                    // Beside a tall bracket the exponent stands on the upper row, and needs no caret.
                    None if is_high => self.add(&pair[1], depth + 2, false),
                    None => {
                        self.push("^", None);
                        self.add(&pair[1].clone().at_least(Level::Atom), depth + 2, false);
                    }
                }
                self.pieces[start..].iter_mut().filter(|_| is_high).for_each(|piece| piece.rows.swap(0, 1));
            }
            Math::Root(degree, inner) => {
                self.push(if *degree == 2 { "√" } else { "∛" }, None);
                self.fenced(['(', ')'], inner, depth, may_stack);
            }
            Math::Fenced(open, inner, close) => self.fenced([*open, *close], inner, depth, may_stack),
            Math::Word(text) if text.contains(' ') => {
                text.split_inclusive(' ')
                    .enumerate()
                    .for_each(|(index, word)| self.push(word, (index > 0).then_some(10 * depth + 9)));
            }
            _ => self.push(&math.to_string(), None),
        }
    }

    fn row(&mut self, level: Level, parts: &[Math], depth: usize, may_stack: bool) {
        let cost = 10 * depth + level as usize;
        for (index, part) in parts.iter().enumerate() {
            let start = self.pieces.len();
            match part {
                Math::Operator(_) => self.push(&part.to_string(), Some(cost)),
                Math::Fraction(pair) if level == Level::Product && !(may_stack && self.stacked(pair, 0).is_some()) => {
                    self.fenced(['(', ')'], part, depth, may_stack);
                }
                Math::Fraction(_) if level == Level::Product => self.add(part, 0, may_stack),
                _ => self.add(part, depth + usize::from(level != Level::Atom), may_stack),
            }
            if let Some(first) = self.pieces.get_mut(start).filter(|_| index > 0 && parts[index - 1] == Math::Comma) {
                first.cost = Some(cost);
            }
        }
    }

    /// `None` where the fraction is too wide, or so small that a slash reads better.
    fn stacked(&self, pair: &[Math; 2], depth: usize) -> Option<Piece> {
        let is_small = |side: &Math| {
            matches!(side, Math::Number(_) | Math::Symbol(_) | Math::Power(_)) && side.to_string().width() < 10
        };
        let [above, below] = pair.each_ref().map(|side| self.writer.text(&side.to_string()));
        let (width, is_constant) =
            (above.width().max(below.width()), pair.iter().all(|side| matches!(side, Math::Number(_))));
        let centred = |text: &str| " ".repeat((width - text.width()) / 2) + text;
        let rows =
            [centred(&above), self.writer.with_width(width).rule().chars().take(width).collect(), centred(&below)];
        (width <= self.writer.width && !(depth > usize::from(!is_constant) && pair.iter().all(is_small)))
            .then_some(Piece { rows, ..Piece::default() })
    }

    fn fenced(&mut self, [open, close]: [char; 2], inner: &Math, depth: usize, may_stack: bool) {
        let start = self.pieces.len();
        self.push(&open.to_string(), None);
        self.add(inner, depth + 1, may_stack);
        self.push(&close.to_string(), None);
        if self.pieces[start..].iter().any(Piece::is_tall) {
            let end = self.pieces.len() - 1;
            for (index, sign) in [(start, open), (end, close)] {
                let (unicode, ascii) = match sign {
                    '(' => ("⎛⎜⎝", "/|\\"),
                    ')' => ("⎞⎟⎠", "\\|/"),
                    '[' => ("⎡⎢⎣", "[[["),
                    ']' => ("⎤⎥⎦", "]]]"),
                    _ => ("│││", "|||"),
                };
                let mut parts = self.writer.charset.pick(unicode, ascii).chars();
                self.pieces[index].rows = std::array::from_fn(|_| parts.next().map(String::from).unwrap_or_default());
            }
        }
    }
}

/// `lead` and then each part behind its sign: on one line where they fit, else one under another.
pub fn equation(lead: &Math, parts: &[(&str, &Math, Tone)], writer: Writer) -> Vec<Line> {
    let mut rows = broken(Setter::set(lead, writer.narrowed(4)), Vec::new(), 2, writer);
    let lead_width = rows.iter().map(|row| width_of(row)).max().unwrap_or(0);
    let indent = if lead_width <= writer.width / 4 { lead_width } else { 1 };
    for (index, (sign, math, tone)) in parts.iter().enumerate() {
        let mut pieces = Setter::set(&Math::word(format!("\u{a0}{sign}\u{a0}")), writer);
        pieces.iter_mut().for_each(|piece| piece.rows[1] = piece.rows[1].replace('\u{a0}', " "));
        pieces.extend(
            Setter::set(math, writer.narrowed(indent + 7)).into_iter().map(|piece| Piece { tone: *tone, ..piece }),
        );
        let last = rows.pop().unwrap_or_default();
        let is_result = index + 1 == parts.len() && *tone != Tone::Plain;
        // A phrase may end in an equation of its own, which must not run on into the next sign.
        let follows_phrase = index > 0 && parts[index - 1].1.level() == Level::Phrase;
        let shares_a_line =
            width_of(&last) + width_of(&pieces) <= writer.width && (rows.is_empty() || is_result) && !follows_phrase;
        let start = if shares_a_line || (index == 0 && lead_width == indent) {
            last
        } else {
            rows.push(last);
            vec![blank(indent)]
        };
        rows.extend(broken(pieces, start, indent + 3, writer));
    }
    let mut lines = Vec::new();
    let mut was_tall = false;
    for row in rows {
        let is_tall = row.iter().any(Piece::is_tall);
        if was_tall && is_tall {
            lines.push(Line::default());
        }
        lines.extend((0..3).filter(|level| is_tall || *level == 1).map(|level| paint(&row, level)));
        was_tall = is_tall;
    }
    lines
}

fn blank(width: usize) -> Piece {
    Piece { rows: [String::new(), " ".repeat(width), String::new()], ..Piece::default() }
}

/// Fills rows, the first behind `row`. Each breaks at the cheapest place that leaves it reasonably full.
fn broken(mut pieces: Vec<Piece>, mut row: Vec<Piece>, indent: usize, writer: Writer) -> Vec<Vec<Piece>> {
    let mut rows = Vec::new();
    loop {
        let room = writer.width.saturating_sub(width_of(&row));
        let mut used = 0;
        let ends: Vec<usize> = pieces
            .iter()
            .map(|piece| {
                used += piece.width();
                used
            })
            .take_while(|end| *end <= room)
            .collect();
        let cut = if ends.len() == pieces.len() {
            ends.len()
        } else {
            let rank = |index: usize| Some((ends[index - 1] < room / 3, pieces[index].cost?, std::cmp::Reverse(index)));
            (1..=ends.len()).filter_map(rank).min().map_or(ends.len().max(1), |(.., index)| index.0)
        };
        row.extend(pieces.drain(..cut));
        rows.push(std::mem::replace(&mut row, vec![blank(indent)]));
        if pieces.is_empty() {
            return rows;
        }
    }
}

fn paint(row: &[Piece], level: usize) -> Line {
    let (mut line, mut column) = (Line::default(), 0);
    for piece in row {
        if !piece.rows[level].is_empty() {
            line.pad_to(column);
            line.push(piece.rows[level].clone(), piece.tone);
        }
        column += piece.width();
    }
    line
}
