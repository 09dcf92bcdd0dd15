//! A grid of character cells to draw on: Braille dots, or one ASCII sign a cell.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::{Charset, Line, Tone};

/// Dots in a cell, across and down. They are about square.
pub const DOTS: [usize; 2] = [2, 4];

#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub tone: Tone,
    /// Its sign in ASCII; without one, a stroke takes the sign that matches its slope.
    pub sign: Option<char>,
    /// Dots drawn, then dots left out.
    pub dashes: [usize; 2],
}

impl Pen {
    pub fn solid(tone: Tone) -> Self {
        Self { tone, sign: None, dashes: [1, 0] }
    }
}

#[derive(Clone, Default)]
struct Cell {
    dots: u8,
    sign: char,
    /// Empty text stands for the second half of a wide character.
    text: Option<String>,
    tone: Tone,
    /// Whether strokes of more than one tone cross it.
    is_shared: bool,
}

/// Positions are in dots from the top left corner.
pub struct Canvas {
    pub columns: usize,
    pub rows: usize,
    charset: Charset,
    cells: Vec<Cell>,
    /// Dots travelled, so that dashes run on from one stroke into the next.
    travelled: usize,
    last_dot: [usize; 2],
}

impl Canvas {
    pub fn new(columns: usize, rows: usize, charset: Charset) -> Self {
        let (columns, rows) = (columns.max(1), rows.max(1));
        Self {
            columns,
            rows,
            charset,
            cells: vec![Cell::default(); columns * rows],
            travelled: 0,
            last_dot: [usize::MAX; 2],
        }
    }

    pub fn charset(&self) -> Charset {
        self.charset
    }

    /// The last dot across and down.
    pub fn extent(&self) -> [f64; 2] {
        [(self.columns * DOTS[0] - 1) as f64, (self.rows * DOTS[1] - 1) as f64]
    }

    fn dot_at(&self, point: [f64; 2]) -> Option<[usize; 2]> {
        let is_inside = (0..2).all(|axis| (0.0..=self.extent()[axis]).contains(&point[axis].round()));
        is_inside.then(|| point.map(|coordinate| coordinate.round() as usize))
    }

    /// The column and row that hold a point.
    pub fn cell_at(&self, point: [f64; 2]) -> Option<[usize; 2]> {
        self.dot_at(point).map(|[x, y]| [x / DOTS[0], y / DOTS[1]])
    }

    pub fn stroke(&mut self, from: [f64; 2], to: [f64; 2], pen: Pen) {
        let Some((from, to)) = clipped(from, to, self.extent()) else { return };
        let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
        let sign = pen.sign.unwrap_or(match dy / dx {
            slope if slope.abs() < 0.6 || slope.is_nan() => '-',
            slope if slope.abs() > 4.0 => '|',
            slope => {
                if slope > 0.0 {
                    '\\'
                } else {
                    '/'
                }
            }
        });
        // In ASCII a stroke moves a cell at a time, so that it is never two cells thick.
        let pace = self.charset.pick([1.0, 1.0], DOTS.map(|dots| dots as f64));
        let steps = (dx.abs() / pace[0]).max(dy.abs() / pace[1]).ceil().max(1.0);
        for step in 0..=steps as usize {
            let share = step as f64 / steps;
            let Some([x, y]) = self.dot_at([from[0] + dx * share, from[1] + dy * share]) else { continue };
            let place = self.charset.pick([x, y], [x / DOTS[0], y / DOTS[1]]);
            self.travelled += usize::from(std::mem::replace(&mut self.last_dot, place) != place);
            let [on, off] = self.charset.pick(pen.dashes, pen.dashes.map(|dots| dots.div_ceil(3)));
            if self.travelled % (on + off) < on {
                let cell = &mut self.cells[y / DOTS[1] * self.columns + x / DOTS[0]];
                cell.is_shared |= cell.dots != 0 && cell.tone != pen.tone;
                cell.dots |= [[0x01, 0x02, 0x04, 0x40], [0x08, 0x10, 0x20, 0x80]][x % DOTS[0]][y % DOTS[1]];
                if cell.text.is_none() {
                    (cell.sign, cell.tone) = (sign, pen.tone);
                }
            }
        }
    }

    /// `None` breaks the path.
    pub fn path(&mut self, points: &[Option<[f64; 2]>], pen: Pen) {
        for run in points.split(Option::is_none) {
            let run: Vec<[f64; 2]> = run.iter().flatten().copied().collect();
            run.iter()
                .zip(run.iter().skip(usize::from(run.len() > 1)))
                .for_each(|(from, to)| self.stroke(*from, *to, pen));
        }
    }

    /// How much writing `width` cells from there would hide; `None` where text or the edge is in the way.
    pub fn clutter(&self, [column, row]: [usize; 2], width: usize) -> Option<usize> {
        if row >= self.rows || column + width > self.columns {
            return None;
        }
        let cells = &self.cells[row * self.columns + column..][..width];
        let weight = |cell: &Cell| usize::from(cell.dots != 0) + 3 * usize::from(cell.is_shared);
        // Text needs a free cell at each side, or two names would read as one.
        let around =
            row * self.columns + column.saturating_sub(1)..row * self.columns + (column + width + 1).min(self.columns);
        self.cells[around].iter().all(|cell| cell.text.is_none()).then(|| cells.iter().map(weight).sum())
    }

    pub fn write(&mut self, [mut column, row]: [usize; 2], text: &str, tone: Tone) {
        for grapheme in self.charset.text(text).graphemes(true).filter(|grapheme| grapheme.width() > 0) {
            if row >= self.rows || column + grapheme.width() > self.columns {
                return;
            }
            for half in 0..grapheme.width() {
                let cell = &mut self.cells[row * self.columns + column + half];
                (cell.text, cell.tone) = (Some(if half == 0 { grapheme.to_owned() } else { String::new() }), tone);
            }
            column += grapheme.width();
        }
    }

    pub fn into_lines(self) -> Vec<Line> {
        let paint = |row: &[Cell]| {
            let end = row.iter().rposition(|cell| cell.dots != 0 || cell.text.is_some()).map_or(0, |last| last + 1);
            row[..end].iter().fold(Line::default(), |line, cell| match (&cell.text, cell.dots) {
                (Some(text), _) => line.and(text.clone(), cell.tone),
                (None, 0) => line.and(" ", Tone::Plain),
                (None, dots) => line.and(
                    self.charset.pick(char::from_u32(0x2800 + u32::from(dots)).unwrap_or(' '), cell.sign),
                    cell.tone,
                ),
            })
        };
        self.cells.chunks(self.columns).map(paint).collect()
    }
}

/// The part of a segment inside the canvas (Liang and Barsky).
fn clipped(from: [f64; 2], to: [f64; 2], extent: [f64; 2]) -> Option<([f64; 2], [f64; 2])> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        let run = to[axis] - from[axis];
        let ends = [-0.49 - from[axis], extent[axis] + 0.49 - from[axis]];
        if !run.is_finite() || (run == 0.0 && (ends[0] > 0.0 || ends[1] < 0.0)) {
            return None;
        }
        if run != 0.0 {
            enter = enter.max((ends[0] / run).min(ends[1] / run));
            leave = leave.min((ends[0] / run).max(ends[1] / run));
        }
    }
    let at =
        |share: f64| [0, 1].map(|axis| (from[axis] + share * (to[axis] - from[axis])).clamp(-1.0, extent[axis] + 1.0));
    (enter <= leave).then(|| (at(enter), at(leave)))
}
