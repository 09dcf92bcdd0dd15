//! One result against one input, computed a point at a time so that it can be left at any moment.

use super::grid::tidied;
use crate::sheet::{Axis, Plot, PlotMark, Series, Sheet, fitted, round_step};
use crate::workflow::{Item, Kind, LineStyle, Side};

const STEPS: f64 = 80.0;

pub struct Sample {
    pub x: f64,
    /// `None` where the design is refused.
    pub y: Option<f64>,
    /// Which checks fail, or why it is refused; empty for a sound design.
    pub trouble: String,
}

pub struct Curve {
    /// Items.
    pub input: usize,
    pub result: usize,
    pub stops: Vec<f64>,
    pub samples: Vec<Sample>,
}

impl Curve {
    /// Round values within `reach` of `centre`, both in SI, as far as the input's own range allows.
    pub fn new(sheet: &Sheet, input: usize, result: usize, centre: f64, reach: f64) -> Self {
        let item = &sheet.workflow.items[input];
        let (mut low, mut high, mut machine) = (centre - reach, centre + reach, sheet.machine());
        for bound in item.input().iter().flat_map(|input| &input.bounds) {
            match (machine.number(&bound.limit), bound.side) {
                (Ok(limit), Side::AtLeast | Side::Above) => low = low.max(limit),
                (Ok(limit), Side::AtMost | Side::Below) => high = high.min(limit),
                (Err(_), _) => {}
            }
        }
        let mut stops = vec![centre];
        if let Some(measure) = item.ty.measure().filter(|_| low < high) {
            let is_whole = matches!(item.input().map(|input| &input.kind), Some(Kind::Whole));
            let (low, high) = (measure.shown(low), measure.shown(high));
            let step = round_step((high - low) / STEPS).max(f64::from(is_whole));
            let round = (0..=STEPS as usize)
                .map(|count| ((low / step - 1e-9).ceil() + count as f64) * step)
                .take_while(|stop| *stop <= high + 1e-9 * step);
            stops.extend(
                round
                    .map(|stop| tidied(item, measure.to_si(stop)))
                    .filter(|stop| (stop - centre).abs() > 1e-6 * step * measure.unit.factor),
            );
        }
        stops.sort_by(f64::total_cmp);
        Self { input, result, stops, samples: Vec::new() }
    }

    pub fn is_complete(&self) -> bool {
        self.samples.len() == self.stops.len()
    }

    pub fn sample(&self, sheet: &Sheet, x: f64) -> Sample {
        let items = &sheet.workflow.items;
        let other = sheet.with_value(items[self.input].slot, x.into());
        let y =
            Some(other.value(items[self.result].slot).number()).filter(|y| y.is_finite() && other.problems.is_empty());
        let failed: Vec<&str> = other.failed_checks().map(|(_, check)| check.label.as_str()).collect();
        let trouble = match other.problem() {
            Some(problem) => other.explain(problem),
            None if failed.is_empty() => String::new(),
            None => format!("Not met: {}", failed.join("; ")),
        };
        Sample { x, y, trouble }
    }

    pub fn advance(&mut self, sheet: &Sheet) {
        self.samples.extend(self.stops.get(self.samples.len()).map(|x| self.sample(sheet, *x)));
    }

    /// Such as "from 12 mm to 30 mm".
    pub fn passing_ranges(&self, sheet: &Sheet) -> Vec<String> {
        let show = |sample: &Sample| {
            sheet.shown_type(&sheet.workflow.items[self.input]).show(&sample.x.into(), sheet.digits(None))
        };
        let runs = self.samples.split(|sample| !sample.trouble.is_empty());
        let ranges = runs.filter_map(|run| match run {
            [] => None,
            [only] => Some(format!("at {}", show(only))),
            [first, .., last] => Some(format!("from {} to {}", show(first), show(last))),
        });
        ranges.collect()
    }

    /// `None` until some point has been computed.
    pub fn plot(&self, sheet: &Sheet, cursor: &Sample) -> Option<Plot> {
        let items: [&Item; 2] = [self.input, self.result].map(|index| &sheet.workflow.items[index]);
        let measures = [sheet.shown_type(items[0]).measure()?, sheet.shown_type(items[1]).measure()?];
        let place = |sample: &Sample| {
            Some([measures[0].shown(sample.x), measures[1].shown(sample.y?)])
                .filter(|point| point.iter().all(|at| at.abs() < 1e150))
        };
        let line = |label: &str, style: LineStyle, is_drawn: &dyn Fn(usize) -> bool| Series {
            label: label.to_owned(),
            style,
            is_faint: false,
            points: self
                .samples
                .iter()
                .enumerate()
                .map(|(index, sample)| place(sample).filter(|_| is_drawn(index)))
                .collect(),
        };
        let fails = |index: usize| !self.samples[index].trouble.is_empty();
        let mut series = vec![line("", LineStyle::Solid, &|_| true)];
        series[0].points.iter().flatten().next()?;
        let marks = vec![PlotMark {
            label: String::new(),
            at: [Some(measures[0].shown(cursor.x)), place(cursor).map(|[_, y]| y)],
        }];
        let ends = [self.stops.first(), self.stops.last()].map(|stop| stop.map(|stop| measures[0].shown(*stop)));
        let axes = [0, 1].map(|axis| {
            let label =
                format!("{}, {}", items[axis].symbol, measures[axis].unit.symbol).trim_end_matches(", ").to_owned();
            Axis {
                label,
                scale: fitted(axis, &series, &marks, if axis == 0 { ends } else { [None; 2] }, false),
                names: Vec::new(),
            }
        });
        series.extend((0..self.samples.len()).any(fails).then(|| line("a check fails", LineStyle::Area, &fails)));
        Some(Plot { axes, equal: false, series, marks })
    }
}
