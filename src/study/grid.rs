//! The points of a sweep: every combination of ranges, lists and rows of a file.

use crate::formula::Value;
use crate::units::{read_number, tidy};
use crate::workflow::{Column, Input, Item, Kind, Workflow, header_of, read_rows};

const USUAL_COUNT: u64 = 11;
const MOST_POINTS: u64 = 1_000_000_000_000;

/// Evenly spaced values in SI, both ends included.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub from: f64,
    pub to: f64,
    pub count: u64,
}

impl Span {
    /// Reads `150 mm..250 mm:11`. A unit at one end only is meant for both. Whole numbers go by ones unless counted.
    pub fn parse(text: &str, kind: &Kind) -> Result<Self, String> {
        let (ends, count) = text.rsplit_once(':').map_or((text, None), |(ends, count)| (ends, Some(count.trim())));
        let (from, to) = ends.split_once("..").ok_or("write a range as FROM..TO")?;
        if !matches!(kind, Kind::Quantity(_) | Kind::Whole) {
            return Err(format!("only a number has a range, and this is {}", kind.in_words()));
        }
        let units = [read_number(from)?.1, read_number(to)?.1];
        let read = |text: &str, side: usize| {
            kind.read_text(&format!("{text} {}", if units[side].is_empty() { units[1 - side] } else { "" }))
        };
        let (from, to) = (read(from, 0)?.number(), read(to, 1)?.number());
        let count = match count {
            Some(count) => {
                count.parse().ok().filter(|count| *count >= 1).ok_or(format!("`{count}` is not a count of points"))?
            }
            None if matches!(kind, Kind::Whole) => (to - from).abs() as u64 + 1,
            None => USUAL_COUNT,
        };
        if matches!(kind, Kind::Whole) && count > 1 && ((to - from) / (count - 1) as f64).fract() != 0.0 {
            return Err(format!("{count} points from {from} to {to} are not all whole numbers"));
        }
        if (to - from).is_finite() { Ok(Self { from, to, count }) } else { Err("the range is too wide".to_owned()) }
    }

    #[inline]
    pub fn at(self, index: u64) -> f64 {
        let step = (self.to - self.from) / (self.count.max(2) - 1) as f64;
        if index + 1 == self.count && index > 0 { self.to } else { crate::formula::add(self.from, index as f64 * step) }
    }
}

enum Axis {
    Span(Span),
    /// Each row has a cell for each of the axis's inputs. A cell that cannot be read refuses its point.
    /// The same cells follow as columns of numbers, for the fast path.
    Rows(Vec<Vec<Result<Value, String>>>, Vec<Vec<f64>>),
}

#[derive(Default)]
pub struct Grid {
    /// The varied inputs, in the order of the values in a point.
    pub slots: Vec<usize>,
    /// Each with the number of points in one run of the axes after it.
    axes: Vec<(Axis, u64)>,
}

impl Axis {
    fn rows(rows: Vec<Vec<Result<Value, String>>>) -> Self {
        let column = |cell: usize| rows.iter().map(|row| row[cell].as_ref().map_or(f64::NAN, Value::number)).collect();
        let columns = (0..rows.first().map_or(0, Vec::len)).map(column).collect();
        Self::Rows(rows, columns)
    }

    fn len(&self) -> u64 {
        match self {
            Self::Span(span) => span.count,
            Self::Rows(rows, _) => rows.len() as u64,
        }
    }
}

impl Grid {
    pub fn count(&self) -> u64 {
        self.axes.first().map_or(1, |(axis, stride)| axis.len() * stride)
    }

    fn push(&mut self, items: &[&Item], axis: Axis) -> Result<(), String> {
        if let Some(twice) = items.iter().find(|item| self.slots.contains(&item.slot)) {
            return Err(format!("{} is varied twice", twice.id()));
        }
        if !self.count().checked_mul(axis.len()).is_some_and(|count| (1..=MOST_POINTS).contains(&count)) {
            return Err(format!("a sweep has from 1 to {MOST_POINTS} points"));
        }
        self.axes.iter_mut().for_each(|(_, stride)| *stride *= axis.len());
        self.axes.push((axis, 1));
        self.slots.extend(items.iter().map(|item| item.slot));
        Ok(())
    }

    /// Adds a range, or a list parted by commas; by semicolons, if its numbers have decimal commas.
    pub fn vary(&mut self, item: &Item, input: &Input, text: &str) -> Result<(), String> {
        let axis = if text.contains("..") {
            Axis::Span(Span::parse(text, &input.kind)?)
        } else {
            let parts: Vec<&str> = text.split(if text.contains(';') { ';' } else { ',' }).collect();
            let values = match &input.kind {
                Kind::Quantity(_) => {
                    Kind::List(Box::new(input.kind.clone())).read_text(&(parts.join(";") + ";"))?.items().to_vec()
                }
                kind => parts.iter().map(|part| kind.read_text(part)).collect::<Result<_, _>>()?,
            };
            Axis::rows(values.into_iter().map(|value| vec![Ok(value)]).collect())
        };
        self.push(&[item], axis)
    }

    /// Adds the rows of a CSV file whose headings are inputs.
    pub fn add_points(&mut self, workflow: &Workflow, csv: &str) -> Result<(), String> {
        let inputs: Vec<(&Item, &Input)> = workflow.inputs().filter(|(item, _)| !item.ty.is_table()).collect();
        let column = |(item, input): &(&Item, &Input)| {
            Column::bare(item.symbol.clone(), &item.caption.label, input.kind.clone())
        };
        let named = header_of(csv, &inputs.iter().map(column).collect::<Vec<_>>())?;
        let columns: Vec<Column> = named.iter().map(|index| column(&inputs[*index])).collect();
        let rows = read_rows(csv, &columns)?.into_iter().map(|row| {
            let cell = |column: &Column| column.read(row.get(column.id()).map_or("", String::as_str));
            columns.iter().map(|column| cell(column).map_err(|reason| format!("{}: {reason}", column.id()))).collect()
        });
        self.push(&named.iter().map(|index| inputs[*index].0).collect::<Vec<_>>(), Axis::rows(rows.collect()))
    }

    /// The values of point `index`, and the reason if one of them could not be read.
    pub fn point(&self, index: u64) -> (Vec<Value>, Option<&str>) {
        let (mut values, mut reason) = (Vec::with_capacity(self.slots.len()), None);
        for (axis, stride) in &self.axes {
            let place = index / stride % axis.len();
            match axis {
                Axis::Span(span) => values.push(span.at(place).into()),
                Axis::Rows(rows, _) => {
                    let row = &rows[place as usize];
                    values.extend(row.iter().map(|cell| cell.clone().unwrap_or_default()));
                    reason = reason.or(row.iter().find_map(|cell| cell.as_ref().err().map(String::as_str)));
                }
            }
        }
        (values, reason)
    }

    /// Fills a column for each input with the numbers of the points from `first` on; NaN where there is none.
    pub(super) fn fill<const LANES: usize>(&self, first: u64, columns: &mut [[f64; LANES]]) {
        let mut columns = columns.iter_mut();
        for (axis, stride) in &self.axes {
            let width = if let Axis::Rows(_, numbers) = axis { numbers.len() } else { 1 };
            for (cell, column) in columns.by_ref().take(width).enumerate() {
                let (mut lane, mut place, mut run) = (0, first / stride % axis.len(), stride - first % stride);
                if let (Axis::Rows(_, numbers), 1) = (axis, stride) {
                    let ahead = &numbers[cell][place as usize..];
                    lane = LANES.min(ahead.len());
                    column[..lane].copy_from_slice(&ahead[..lane]);
                    place = 0;
                }
                while lane < LANES {
                    let number = match axis {
                        Axis::Span(span) => span.at(place),
                        Axis::Rows(_, numbers) => numbers[cell][place as usize],
                    };
                    let end = lane + run.min((LANES - lane) as u64) as usize;
                    column[lane..end].fill(number);
                    (lane, place, run) = (end, if place + 1 == axis.len() { 0 } else { place + 1 }, *stride);
                }
            }
        }
    }
}

/// `si` with the noise of its steps dropped, in the unit that it is shown in.
pub(super) fn tidied(item: &Item, si: f64) -> f64 {
    item.ty.measure().map_or(si, |measure| measure.to_si(tidy(measure.shown(si))))
}
