//! The involute function of gear teeth, and its inverse.

use std::f64::consts::FRAC_PI_2;

/// tan α − α, for an angle within a right angle of zero.
pub fn involute(angle: f64) -> Option<f64> {
    (angle.abs() < FRAC_PI_2).then(|| tan_less_angle(angle))
}

/// The angle within a right angle of zero whose involute is `value`.
pub fn inverse(value: f64) -> f64 {
    let size: f64 = value.abs();
    // Both guesses lie above the root of a convex function, so Newton's steps fall steadily until rounding stops them.
    let mut angle: f64 = (3.0 * size).cbrt().min((size + FRAC_PI_2).atan());
    for _ in 0..50 {
        let next: f64 = angle - (tan_less_angle(angle) - size) / angle.tan().powi(2);
        if !(0.0..angle).contains(&next) {
            break;
        }
        angle = next;
    }
    angle.copysign(value)
}

fn tan_less_angle(angle: f64) -> f64 {
    if angle.abs() >= 0.03 {
        return angle.tan() - angle;
    }
    // The difference would lose most of its digits here; the series does not.
    let square: f64 = angle * angle;
    let terms: [f64; 5] = [1382.0 / 155_925.0, 62.0 / 2835.0, 17.0 / 315.0, 2.0 / 15.0, 1.0 / 3.0];
    angle * square * terms.into_iter().fold(0.0, |sum, term| sum * square + term)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_matches_the_tables_of_involutes() {
        for (degrees, value) in [(1.0, 0.000_001_8), (14.5, 0.005_544_8), (20.0, 0.014_904_4), (45.0, 0.214_601_8)] {
            assert!((involute(f64::to_radians(degrees)).unwrap() - value).abs() < 5e-8, "{degrees}");
        }
        assert!((involute(0.029).unwrap() - (0.029_f64.tan() - 0.029)).abs() < 1e-17);
        assert_eq!(involute(FRAC_PI_2), None);
    }

    #[test]
    fn the_inverse_gives_the_angle_back() {
        for angle in (-157..=157).map(|step| f64::from(step) / 100.0).chain([1e-90, 1e-8, FRAC_PI_2 - 1e-7]) {
            assert!((inverse(involute(angle).unwrap()) - angle).abs() <= 1e-12 * angle.abs(), "{angle}");
        }
        assert_eq!(inverse(f64::MAX), FRAC_PI_2);
        assert!(inverse(5e-324) > 0.0);
    }
}
