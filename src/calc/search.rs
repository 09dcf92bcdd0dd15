//! One-dimensional searches and quadrature over a function that may fail.

use std::f64::consts::FRAC_PI_2;

/// A zero of `f` between `low` and `high`, to full precision; `None` when the ends have the same sign.
/// At a jump across zero it returns the place of the jump.
pub fn root<E>(mut f: impl FnMut(f64) -> Result<f64, E>, low: f64, high: f64) -> Result<Option<f64>, E> {
    let (mut a, mut b) = (low, high);
    let (mut f_a, mut f_b) = (f(a)?, f(b)?);
    if f_a == 0.0 || f_b == 0.0 {
        return Ok(Some(if f_a == 0.0 { a } else { b }));
    }
    if f_a.signum() == f_b.signum() {
        return Ok(None);
    }
    // Ridders' method: each round at least halves the bracket, and converges quadratically on smooth functions.
    for _ in 0..200 {
        let middle = 0.5 * a + 0.5 * b;
        if (b - a).abs() <= 4.0 * f64::EPSILON * middle.abs() {
            break;
        }
        let f_middle = f(middle)?;
        if f_middle == 0.0 {
            return Ok(Some(middle));
        }
        let spread = f_middle.hypot(f_a.abs().sqrt() * f_b.abs().sqrt());
        let x = (middle + (middle - a) * f_a.signum() * f_middle / spread).clamp(a.min(b), a.max(b));
        let f_x = f(x)?;
        if f_x == 0.0 {
            return Ok(Some(x));
        }
        if f_x.signum() != f_middle.signum() {
            (a, f_a, b, f_b) = (middle, f_middle, x, f_x);
        } else if f_x.signum() != f_a.signum() {
            (b, f_b) = (x, f_x);
        } else {
            (a, f_a) = (x, f_x);
        }
    }
    Ok(Some(if f_a.abs() < f_b.abs() { a } else { b }))
}

/// Where a function with one valley between `low` and `high` is least, by golden sections.
pub fn minimum<E>(mut f: impl FnMut(f64) -> Result<f64, E>, low: f64, high: f64) -> Result<f64, E> {
    const SHRINK: f64 = 0.618_033_988_749_894_9;
    let (mut a, mut b) = (low, high);
    let (mut left, mut right) = (b - SHRINK * (b - a), a + SHRINK * (b - a));
    let (mut f_left, mut f_right) = (f(left)?, f(right)?);
    // 52 sections narrow the interval to 1e-11 of its length.
    for _ in 0..52 {
        if f_left <= f_right {
            (b, right, f_right) = (right, left, f_left);
            left = b - SHRINK * (b - a);
            f_left = f(left)?;
        } else {
            (a, left, f_left) = (left, right, f_right);
            right = a + SHRINK * (b - a);
            f_right = f(right)?;
        }
    }
    Ok(if a == low || b == high { if a == low { a } else { b } } else { 0.5 * (a + b) })
}

/// The integral of a smooth `f`, by the tanh-sinh rule, which never samples the ends themselves.
/// `None` when it does not settle, as across a jump or a kink.
pub fn integral<E>(mut f: impl FnMut(f64) -> Result<f64, E>, low: f64, high: f64) -> Result<Option<f64>, E> {
    let half = 0.5 * (high - low);
    let centre = FRAC_PI_2 * f(low + half)?;
    let (mut sum, mut magnitude, mut previous) = (centre, centre.abs(), f64::NAN);
    for level in 0..10 {
        let step = 0.5_f64.powi(level);
        let nodes = (1..).step_by(if level == 0 { 1 } else { 2 }).map(|k| f64::from(k) * step);
        for t in nodes.take_while(|t| *t < 4.0) {
            let u = FRAC_PI_2 * t.sinh();
            let (gap, weight) = (half / (u.exp() * u.cosh()), FRAC_PI_2 * t.cosh() / u.cosh().powi(2));
            for x in [low + gap, high - gap].into_iter().filter(|x| *x != low && *x != high) {
                let term = weight * f(x)?;
                sum += term;
                magnitude += term.abs();
            }
        }
        let estimate = half * step * sum;
        if level >= 3 && (estimate - previous).abs() <= 1e-9 * (half * step * magnitude).abs() {
            return Ok(Some(estimate));
        }
        previous = estimate;
    }
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sure(f: impl Fn(f64) -> f64) -> impl Fn(f64) -> Result<f64, ()> {
        move |x| Ok(f(x))
    }

    #[test]
    fn roots_reach_full_precision_from_a_wide_bracket() {
        let found = root(sure(|x| x * x - 2.0), 0.0, 1e9).unwrap().unwrap();
        assert!((found - 2.0_f64.sqrt()).abs() < 1e-14);
        assert_eq!(root(sure(|x| x * x + 1.0), -1.0, 1.0), Ok(None));
    }

    #[test]
    fn a_minimum_is_found_at_a_kink_or_an_end() {
        assert!((minimum(sure(|x| (x - 0.3).abs()), 0.0, 1.0).unwrap() - 0.3).abs() < 1e-10);
        assert_eq!(minimum(sure(|x| x), 0.0, 1.0), Ok(0.0));
    }

    #[test]
    fn integrals_converge_or_say_that_they_do_not() {
        assert!((integral(sure(f64::sin), 0.0, std::f64::consts::PI).unwrap().unwrap() - 2.0).abs() < 1e-12);
        assert!((integral(sure(|x| 1.0 / x.sqrt()), 0.0, 1.0).unwrap().unwrap() - 2.0).abs() < 1e-9);
        assert_eq!(integral(sure(|x| if x < 0.3 { 0.0 } else { 1.0 }), 0.0, 1.0), Ok(None));
    }
}
