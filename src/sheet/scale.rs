//! The range of an axis, and round numbers along it.

/// On a logarithmic scale the ends are held as powers of ten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    low: f64,
    high: f64,
    log: bool,
}

impl Scale {
    /// The smallest scale that holds `values`; never of zero length.
    pub fn around(values: impl Iterator<Item = f64>, log: bool) -> Self {
        let values = values.map(|value| if log { value.log10() } else { value }).filter(|value| value.abs() < 1e150);
        let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
        match high - low {
            _ if low > high => Self { low: 0.0, high: 1.0, log },
            span if span > 1e-9 * high.abs().max(low.abs()).max(1e-100) => Self { low, high, log },
            _ => {
                let margin = if low.abs() < 1e-100 { 1.0 } else { 0.1 * low.abs() };
                Self { low: low - margin, high: high + margin, log }
            }
        }
    }

    pub fn span(self) -> f64 {
        self.high - self.low
    }

    /// Longer by `share` of its length at each end.
    pub fn padded(self, share: f64) -> Self {
        Self { low: self.low - share * self.span(), high: self.high + share * self.span(), ..self }
    }

    pub fn joined(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high), ..self }
    }

    pub fn rounded_outward(self) -> Self {
        let step = round_step(self.span() / 8.0);
        Self { low: (self.low / step + 1e-6).floor() * step, high: (self.high / step - 1e-6).ceil() * step, ..self }
    }

    /// With the ends that the author fixed, where they make sense.
    pub fn with_ends(self, ends: [Option<f64>; 2]) -> Self {
        let [low, high] =
            ends.map(|end| end.map(|end| if self.log { end.log10() } else { end }).filter(|end| end.abs() < 1e150));
        let fixed = Self { low: low.unwrap_or(self.low), high: high.unwrap_or(self.high), ..self };
        if fixed.span() > 1e-9 * fixed.high.abs().max(1e-100) { fixed } else { self }
    }

    /// Both scales, one of them widened so that a unit is as long across as it is up in a box of that size.
    pub fn equalised([x, y]: [Self; 2], width: f64, height: f64) -> [Self; 2] {
        let stretch = (y.span() / height) / (x.span() / width);
        if stretch > 1.0 { [x.padded((stretch - 1.0) / 2.0), y] } else { [x, y.padded((1.0 / stretch - 1.0) / 2.0)] }
    }

    /// 0 at the low end and 1 at the high end.
    pub fn share(self, value: f64) -> f64 {
        (if self.log { value.max(f64::MIN_POSITIVE).log10() } else { value } - self.low) / self.span()
    }

    /// Round values within the scale, about `most` of them at the most.
    pub fn ticks(self, most: usize) -> Vec<f64> {
        let most = most.max(2) as f64;
        if self.log && self.span() < 1.5 {
            return Self { low: 10_f64.powf(self.low), high: 10_f64.powf(self.high), log: false }.ticks(most as usize);
        }
        if self.log && self.span() * 3.0 <= most {
            let decades = self.low.floor() as i32..=self.high.floor() as i32;
            let ticks = decades.flat_map(|decade| [1.0, 2.0, 5.0].map(|lead| lead * 10_f64.powi(decade)));
            return ticks.filter(|tick| (-1e-6..=1.0 + 1e-6).contains(&self.share(*tick))).collect();
        }
        let is_turn = !self.log && [180.0, 360.0, 720.0].iter().any(|turn| (self.span() - turn).abs() < 2.0);
        let rough = self.span() / most;
        let degrees = [30.0, 45.0, 90.0, 180.0].into_iter().find(|step| is_turn && *step >= rough);
        let step = degrees.unwrap_or_else(|| if self.log { round_step(rough).max(1.0) } else { round_step(rough) });
        let (first, last) = ((self.low / step - 1e-6).ceil(), (self.high / step + 1e-6).floor());
        let ticks = (0..=(last - first).min(100.0) as i32).map(|index| (first + f64::from(index)) * step);
        ticks.map(|tick| if self.log { 10_f64.powf(tick) } else { tick }).collect()
    }
}

/// The least of 1, 2 or 5 times a power of ten that is at least `rough`.
pub fn round_step(rough: f64) -> f64 {
    let power = 10_f64.powf(rough.log10().floor());
    [1.0, 2.0, 5.0].into_iter().map(|lead| lead * power).find(|step| *step >= rough * 0.999).unwrap_or(10.0 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_even_for_awkward_data() {
        let ticks = |values: &[f64], log| Scale::around(values.iter().copied(), log).ticks(5);
        assert_eq!(ticks(&[3.0, 47.0], false), [10.0, 20.0, 30.0, 40.0]);
        assert_eq!(ticks(&[0.0, 360.0], false), [0.0, 90.0, 180.0, 270.0, 360.0]);
        assert_eq!(ticks(&[8.0, 2000.0], true), [10.0, 100.0, 1000.0]);
        assert_eq!(ticks(&[0.5, 20.0], true), [0.5, 1.0, 2.0, 5.0, 10.0, 20.0]);
        assert_eq!(ticks(&[0.0, 0.0, f64::NAN], false), [-1.0, -0.5, 0.0, 0.5, 1.0]);
    }
}
