//! Steps the input that a workflow's pictures move with.

use std::f64::consts::TAU;

use super::scale::round_step;
use super::{Sheet, State};

const FRAMES: f64 = 72.0;

/// The round values that the moving input takes, in SI.
#[derive(Clone, Debug)]
pub struct Travel {
    pub slot: usize,
    pub stops: Vec<f64>,
    /// A whole turn goes round; anything else swings to and fro.
    pub is_cyclic: bool,
}

impl Sheet {
    pub fn travel(&self) -> Option<Travel> {
        let motion = self.workflow.motion.as_ref().filter(|_| self.quiz.is_none())?;
        let index = self.item_for(motion.slot).filter(|index| self.states[*index] != State::Waiting)?;
        let unit = self.workflow.items[index].ty.measure()?.unit;
        let mut machine = self.machine();
        let [Ok(from), Ok(to)] = motion.ends.each_ref().map(|end| machine.number(end)) else { return None };
        let (low, high) = (from.min(to), from.max(to));
        let step = round_step((high - low) / FRAMES / unit.factor) * unit.factor;
        let is_cyclic = unit.is_angle() && ((high - low) / TAU - 1.0).abs() < 1e-6;
        // The ends of a swing are dead positions, so it turns back just before them.
        let first = (low / step + if is_cyclic { -1e-6 } else { 1e-3 }).ceil();
        let stops = (0..=FRAMES as usize).map(|count| (first + count as f64) * step);
        let stops: Vec<f64> = stops.take_while(|stop| *stop < high - 1e-3 * step).collect();
        (stops.len() > 1).then_some(Travel { slot: motion.slot, stops, is_cyclic })
    }
}

impl Travel {
    pub fn nearest(&self, value: f64) -> usize {
        let distance = |stop: &usize| match (self.stops[*stop] - value).abs() {
            gap if self.is_cyclic => (gap % TAU).min(TAU - gap % TAU),
            gap => gap,
        };
        (0..self.stops.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
    }

    /// The next stop; `None` at the end of a swing.
    pub fn next(&self, stop: usize, forward: bool) -> Option<usize> {
        let count = self.stops.len();
        let next = if forward { stop + 1 } else { stop.wrapping_sub(1) };
        if next < count { Some(next) } else { self.is_cyclic.then_some(if forward { 0 } else { count - 1 }) }
    }
}
