//! Complete elliptic integrals, by the arithmetic-geometric mean.

use std::f64::consts::FRAC_PI_2;

/// K(m) and E(m) for the parameter m = k², which is below 1.
pub fn complete(parameter: f64) -> (f64, f64) {
    let (mut a, mut b) = (1.0, (1.0 - parameter).sqrt());
    let (mut weight, mut deficit) = (0.5, 0.5 * parameter);
    for _ in 0..30 {
        let c: f64 = (a - b) / 2.0;
        (a, b) = ((a + b) / 2.0, (a * b).sqrt());
        weight *= 2.0;
        deficit += weight * c * c;
        if c.abs() < 1e-9 * a {
            break;
        }
    }
    (FRAC_PI_2 / a, FRAC_PI_2 / a * (1.0 - deficit))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::search::integral;

    #[test]
    fn both_integrals_agree_with_quadrature() {
        for m in [0.0, 0.5, 0.999] {
            let by_quadrature =
                |power| integral(|t: f64| Ok::<f64, ()>((1.0 - m * t.sin().powi(2)).powf(power)), 0.0, FRAC_PI_2);
            let (k, e) = complete(m);
            assert!((k - by_quadrature(-0.5).unwrap().unwrap()).abs() < 1e-10);
            assert!((e - by_quadrature(0.5).unwrap().unwrap()).abs() < 1e-10);
        }
    }
}
