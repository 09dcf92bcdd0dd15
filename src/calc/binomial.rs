//! The binomial distribution.

use libm::lgamma;

/// The chance of at most `k` events in `n` trials; `None` for arguments that make no sense.
pub fn at_most(k: f64, n: f64, p: f64) -> Option<f64> {
    if n.fract() != 0.0 || !(0.0..=1e6).contains(&n) || !(0.0..=1.0).contains(&p) {
        return None;
    }
    Some(match () {
        () if k < 0.0 => 0.0,
        () if k >= n || p == 0.0 => 1.0,
        () if p == 1.0 => 0.0,
        // Always the tail whose terms fall away, so that the sum is short and loses nothing.
        () if k < n * p => lower_tail(k, n, p),
        () => 1.0 - lower_tail(n - k - 1.0, n, 1.0 - p),
    })
}

fn lower_tail(k: f64, n: f64, p: f64) -> f64 {
    let mut term =
        (lgamma(n + 1.0) - lgamma(k + 1.0) - lgamma(n - k + 1.0) + k * p.ln() + (n - k) * (-p).ln_1p()).exp();
    let (mut sum, mut count) = (0.0, k);
    while term > f64::EPSILON * sum {
        sum += term;
        term *= count / (n - count + 1.0) * (1.0 - p) / p;
        count -= 1.0;
    }
    sum
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_tails_agree_with_sums_by_hand() {
        assert!((at_most(1.0, 4.0, 0.5).unwrap() - 5.0 / 16.0).abs() < 1e-14);
        assert!((at_most(2.0, 4.0, 0.1).unwrap() - 0.9963).abs() < 1e-14);
        assert!((at_most(49_999.0, 99_999.0, 0.5).unwrap() - 0.5).abs() < 1e-9);
        assert_eq!(at_most(1.0, 4.5, 0.5), None);
    }
}
