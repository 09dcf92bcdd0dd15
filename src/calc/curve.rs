//! Exact integrals of a curve made of straight lines and steps.

/// A sum this small a share of its terms is rounding noise.
const NOISE: f64 = 1e-12;
/// Peaks that differ by this share of the whole swing are equally high.
const TIE: f64 = 1e-9;

#[derive(Clone, Copy, Debug)]
struct Knot {
    x: f64,
    y: f64,
    /// From the first knot to this one.
    area: f64,
}

/// Straight lines through at least one point; two points at one `x` make a step.
#[derive(Clone, Debug)]
pub struct Curve(Vec<Knot>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    Empty,
    /// The point with this index lies before the one above it.
    Backwards(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extreme {
    pub x: f64,
    pub value: f64,
}

impl Curve {
    pub fn through(points: impl IntoIterator<Item = (f64, f64)>) -> Result<Self, Flaw> {
        let mut knots: Vec<Knot> = Vec::new();
        let (mut sum, mut gross): (f64, f64) = (0.0, 0.0);
        for (x, y) in points {
            if let Some(last) = knots.last() {
                if x < last.x {
                    return Err(Flaw::Backwards(knots.len()));
                }
                sum += 0.5 * (last.y + y) * (x - last.x);
                gross += 0.5 * (last.y.abs() + y.abs()) * (x - last.x);
            }
            // A balanced cycle must close at exactly zero.
            let is_noise: bool = gross.is_finite() && sum.abs() <= NOISE * gross;
            knots.push(Knot { x, y, area: if is_noise { 0.0 } else { sum } });
        }
        if knots.is_empty() { Err(Flaw::Empty) } else { Ok(Self(knots)) }
    }

    /// What lies below the axis counts as negative.
    pub fn area(&self) -> f64 {
        self.0.last().map_or(0.0, |knot| knot.area)
    }

    /// The area from the first point to `x`; `None` beyond the ends.
    pub fn area_up_to(&self, x: f64) -> Option<f64> {
        let next: usize = self.0.partition_point(|knot| knot.x <= x);
        let left: &Knot = self.0.get(next.checked_sub(1)?)?;
        if x == left.x {
            return Some(left.area);
        }
        let right: &Knot = self.0.get(next)?;
        let run: f64 = x - left.x;
        Some(left.area + run * (left.y + 0.5 * (right.y - left.y) * (run / (right.x - left.x))))
    }

    /// The least and the greatest of the running area plus a second curve, whose height at each point is
    /// `offset(index)`. A tie goes to the first place. `None` where the numbers overflow.
    pub fn area_extremes(&self, offset: impl Fn(usize) -> f64) -> Option<[Extreme; 2]> {
        let mut candidates: Vec<Extreme> = Vec::new();
        for (index, left) in self.0.iter().enumerate() {
            let value: f64 = left.area + offset(index);
            candidates.push(Extreme { x: left.x, value });
            let Some(right) = self.0.get(index + 1).filter(|right| right.x > left.x) else { continue };
            // Between two points the sum is a parabola, which turns where its slope passes through zero.
            let width: f64 = right.x - left.x;
            let tilt: f64 = (offset(index + 1) - offset(index)) / width;
            let (start, end): (f64, f64) = (left.y + tilt, right.y + tilt);
            if start.min(end) < 0.0 && start.max(end) > 0.0 {
                let run: f64 = width / (1.0 - end / start);
                candidates.push(Extreme { x: left.x + run, value: value + 0.5 * start * run });
            }
        }
        let values = || candidates.iter().map(|candidate| candidate.value);
        if !values().all(f64::is_finite) {
            return None;
        }
        let (least, greatest): (f64, f64) = (values().reduce(f64::min)?, values().reduce(f64::max)?);
        let slack: f64 = TIE * greatest - TIE * least;
        let first_at = |value: f64| {
            let first = candidates.iter().find(|candidate| (candidate.value - value).abs() <= slack);
            first.map(|candidate| Extreme { x: candidate.x, value })
        };
        Some([first_at(least)?, first_at(greatest)?])
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    fn curve(points: &[(f64, f64)]) -> Curve {
        Curve::through(points.iter().copied()).unwrap()
    }

    fn extreme(x: f64, value: f64) -> Extreme {
        Extreme { x, value }
    }

    #[test]
    fn areas_are_those_of_triangles_and_rectangles() {
        let ramp_and_step = curve(&[(1.0, 0.0), (3.0, 4.0), (3.0, -1.0), (6.0, -1.0)]);
        assert_eq!(ramp_and_step.area(), 1.0);
        let areas = [0.5, 1.0, 2.0, 3.0, 4.5, 6.0, 6.5].map(|x| ramp_and_step.area_up_to(x));
        assert_eq!(areas, [None, Some(0.0), Some(1.0), Some(4.0), Some(2.5), Some(1.0), None]);
        assert_eq!(ramp_and_step.area_extremes(|_| 0.0), Some([extreme(1.0, 0.0), extreme(3.0, 4.0)]));
    }

    #[test]
    fn an_extreme_may_lie_between_points() {
        // The integral of 2 − 2x is 2x − x²; with the offset 2x it is 4x − x².
        let line = curve(&[(0.0, 2.0), (4.0, -6.0)]);
        assert_eq!(line.area_extremes(|_| 0.0), Some([extreme(4.0, -8.0), extreme(1.0, 1.0)]));
        assert_eq!(line.area_extremes(|index| 8.0 * index as f64), Some([extreme(0.0, 0.0), extreme(2.0, 4.0)]));
    }

    #[test]
    fn both_sides_of_a_step_in_the_offset_count() {
        let flat = curve(&[(0.0, 0.0), (1.0, 0.0), (1.0, 0.0), (2.0, 0.0)]);
        let found = flat.area_extremes(|index| [0.0, 3.0, -2.0, 0.0][index]);
        assert_eq!(found, Some([extreme(1.0, -2.0), extreme(1.0, 3.0)]));
    }

    #[test]
    fn a_repeated_wave_closes_at_zero_and_its_first_peak_wins() {
        let wave = Curve::through((0..=3003).map(|k| f64::from(k) * TAU / 1001.0).map(|x| (x, x.sin()))).unwrap();
        assert_eq!(wave.area(), 0.0);
        let [least, greatest] = wave.area_extremes(|_| 0.0).unwrap();
        assert_eq!(least.x, 0.0);
        assert!((greatest.x - PI).abs() < 1e-9 && (greatest.value - 2.0).abs() < 1e-4);
    }

    #[test]
    fn degenerate_curves_are_harmless() {
        assert_eq!(Curve::through([]).err(), Some(Flaw::Empty));
        assert_eq!(Curve::through([(0.0, 1.0), (2.0, 1.0), (1.0, 1.0)]).err(), Some(Flaw::Backwards(2)));
        assert_eq!(curve(&[(2.0, 5.0)]).area_extremes(|_| 0.0), Some([extreme(2.0, 0.0); 2]));
        let vast = curve(&[(0.0, 1e300), (1e300, 1e300)]);
        assert_eq!((vast.area(), vast.area_extremes(|_| 0.0)), (f64::INFINITY, None));
    }
}
