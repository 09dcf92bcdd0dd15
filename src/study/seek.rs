//! Solves for the input that gives a wanted result, and says plainly why where there is none.

use super::Span;
use crate::calc::search;
use crate::sheet::Sheet;
use crate::workflow::{Item, Kind};

const SAMPLES: u64 = 101;
const MOST_WHOLE_SAMPLES: u64 = 5000;

pub struct Goal<'a> {
    pub sheet: &'a Sheet,
    pub input: &'a Item,
    pub result: &'a Item,
    /// In SI.
    pub target: f64,
}

impl Goal<'_> {
    fn at(&self, x: f64) -> Option<f64> {
        let sheet = self.sheet.with_value(self.input.slot, x.into());
        Some(sheet.value(self.result.slot).number()).filter(|y| y.is_finite() && sheet.problems.is_empty())
    }

    fn is_whole(&self) -> bool {
        matches!(self.input.input().map(|input| &input.kind), Some(Kind::Whole))
    }

    /// The values that meet the target, from the low end up; a stretch over which it is met counts once.
    pub fn solve(&self, span: Span) -> Result<Vec<f64>, String> {
        let samples = self.samples(Span { from: span.from.min(span.to), to: span.from.max(span.to), ..span })?;
        let reached = || samples.iter().filter_map(|(_, y)| *y);
        let (least, most) = (reached().fold(f64::MAX, f64::min), reached().fold(f64::MIN, f64::max));
        let is_met = |y: f64| {
            (y - self.target).abs()
                <= 1e-8 * if self.target == 0.0 { (most - least).min(1.0) } else { self.target.abs() }
        };
        let (mut solutions, mut jump) = (Vec::new(), None);
        for (index, (x, y)) in samples.iter().enumerate() {
            let before = index.checked_sub(1).and_then(|index| Some((samples[index].0, samples[index].1?)));
            match (before, *y) {
                (Some((_, earlier)), _) if is_met(earlier) => {}
                (_, Some(y)) if is_met(y) => solutions.push(*x),
                (Some((low, earlier)), Some(y)) if (earlier < self.target) != (y < self.target) => {
                    match self.crossing(low, *x) {
                        Some(root) if self.at(root).is_some_and(is_met) => solutions.push(root),
                        root => _ = jump.get_or_insert_with(|| self.jump(root, [(low, earlier), (*x, y)])),
                    }
                }
                _ => {}
            }
        }
        if !solutions.is_empty() {
            return Ok(solutions);
        }
        let range = format!(
            "for {} from {} to {}",
            self.input.id(),
            self.show(self.input, span.from),
            self.show(self.input, span.to)
        );
        let (id, middle) = (self.result.id(), self.sheet.with_value(self.input.slot, span.from.into()));
        Err(match (jump, middle.problem()) {
            (Some(jump), _) => {
                format!("no solution: the target lies in a jump, such as that between two standard sizes; {jump}")
            }
            _ if least <= most => format!(
                "no solution: {range}, {id} runs from {} to {}",
                self.show(self.result, least),
                self.show(self.result, most)
            ),
            (_, Some(problem)) => format!("no solution: nothing can be computed {range}; {}", middle.explain(problem)),
            (_, None) => format!("no solution: {id} does not apply {range}"),
        })
    }

    fn show(&self, item: &Item, si: f64) -> String {
        self.sheet.shown_type(item).show(&si.into(), 6)
    }

    /// Even samples, and the last computable value on each side of a stretch that is refused.
    fn samples(&self, span: Span) -> Result<Vec<(f64, Option<f64>)>, String> {
        let count = if self.is_whole() { (span.to - span.from) as u64 + 1 } else { SAMPLES };
        if count > MOST_WHOLE_SAMPLES {
            return Err(format!("a range of whole numbers holds at most {MOST_WHOLE_SAMPLES}"));
        }
        let mut samples: Vec<(f64, Option<f64>)> = Vec::new();
        for x in (0..count).map(|index| Span { count, ..span }.at(index)) {
            let y = self.at(x);
            if let Some((before, earlier)) =
                samples.last().copied().filter(|(_, earlier)| earlier.is_some() != y.is_some() && !self.is_whole())
            {
                let ends = if earlier.is_some() { (before, x) } else { (x, before) };
                let halve = |(good, bad): (f64, f64), _| {
                    if self.at((good + bad) / 2.0).is_some() {
                        ((good + bad) / 2.0, bad)
                    } else {
                        (good, (good + bad) / 2.0)
                    }
                };
                let (edge, _) = (0..24).fold(ends, halve);
                samples.push((edge, self.at(edge)));
            }
            samples.push((x, y));
        }
        Ok(samples)
    }

    fn crossing(&self, low: f64, high: f64) -> Option<f64> {
        let excess = |x: f64| self.at(x).map(|y| y - self.target).ok_or(());
        if self.is_whole() { None } else { search::root(excess, low, high).ok().flatten() }
    }

    fn jump(&self, place: Option<f64>, around: [(f64, f64); 2]) -> String {
        let nudge = 1e-6 * (around[1].0 - around[0].0);
        let close = place.and_then(|x| Some([(x, self.at(x - nudge)?), (x, self.at(x + nudge)?)]));
        let [(from, before), (to, after)] = close.unwrap_or(around);
        let (from, to, id) = (self.show(self.input, from), self.show(self.input, to), self.input.id());
        let place = if from == to { format!("at {id} = {from}") } else { format!("from {id} = {from} to {to}") };
        format!(
            "{place}, {} goes from {} to {}",
            self.result.id(),
            self.show(self.result, before),
            self.show(self.result, after)
        )
    }
}
