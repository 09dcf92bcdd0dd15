//! One-dimensional transient heat conduction, in dimensionless form.
//!
//! Depths run from 0 at the heated face to 1 at the insulated one. The eigenfunction series need ever more
//! terms, and cancel ever worse, as the Fourier number falls; there the short-time solutions take over.

use std::convert::Infallible;
use std::f64::consts::{FRAC_2_SQRT_PI, FRAC_PI_2, PI};

use libm::erfc;

use super::search;

/// Terms are summed until μ²·Fo passes this: e⁻⁴⁰ is below rounding error.
const LAST_EXPONENT: f64 = 40.0;
/// Below this Fourier number, heat that is reflected a second time is below rounding error.
const SHORT_TIME: f64 = 0.02;

/// The rise of a wall under a constant flux q, in units of q·h/λ.
pub fn wall_under_flux(depth: f64, fourier: f64) -> f64 {
    if fourier < SHORT_TIME {
        return with_reflection(depth, fourier, |z| 2.0 * fourier.sqrt() * repeated_erfc(z)[1]);
    }
    let transient: f64 = (1..)
        .map(|k| f64::from(k) * PI)
        .take_while(|mu| mu * mu * fourier <= LAST_EXPONENT)
        .map(|mu| 2.0 / (mu * mu) * (mu * depth).cos() * (-mu * mu * fourier).exp())
        .sum();
    (fourier - depth + depth * depth / 2.0 + 1.0 / 3.0 - transient).max(0.0)
}

/// The rise of an insulated rod whose end faces, through a contact of Biot number `biot`, a temperature that
/// climbs at the rate b; in units of b·l²/a.
pub fn rod_behind_ramp(depth: f64, fourier: f64, biot: f64) -> f64 {
    if fourier < SHORT_TIME {
        // The reflection has crossed the rod but not met the contact again, so it is a plain mirror image.
        return with_reflection(depth, fourier, |z| half_space_behind_ramp(z, fourier, biot));
    }
    let transient: f64 = (1..)
        .map(|k| (k, rod_eigenvalue(biot, k)))
        .take_while(|(_, mu)| mu * mu * fourier <= LAST_EXPONENT)
        .map(|(k, mu)| {
            let sign = if k % 2 == 1 { 1.0 } else { -1.0 };
            let amplitude = sign * 2.0 * mu.hypot(biot) / (mu * (mu * mu / biot + biot + 1.0));
            amplitude / (mu * mu) * (mu * (1.0 - depth)).cos() * (-mu * mu * fourier).exp()
        })
        .sum();
    (fourier - 1.0 / biot - depth + depth * depth / 2.0 + transient).max(0.0)
}

/// The k-th positive root of μ·tan μ = Bi, counting from 1.
pub fn rod_eigenvalue(biot: f64, k: u32) -> f64 {
    let start = f64::from(k - 1) * PI;
    let excess = |x: f64| Ok::<f64, Infallible>(x - biot.atan2(start + x));
    let Ok(found) = search::root(excess, 0.0, FRAC_PI_2);
    start + found.unwrap_or(FRAC_PI_2)
}

/// A half-space solution of z = depth/(2√Fo), plus its mirror image in the insulated face.
fn with_reflection(depth: f64, fourier: f64, half_space: impl Fn(f64) -> f64) -> f64 {
    if fourier <= 0.0 {
        return 0.0;
    }
    // Past z = 8 the heat has not arrived, and the recurrences would return only noise.
    let arrived = [depth, 2.0 - depth].into_iter().map(|x| x / (2.0 * fourier.sqrt())).filter(|z| *z < 8.0);
    arrived.map(half_space).sum::<f64>().max(0.0)
}

/// The inverse Laplace transform of Bi·exp(−x√s) / (s²·(Bi + √s)).
fn half_space_behind_ramp(z: f64, fourier: f64, biot: f64) -> f64 {
    let h = biot * fourier.sqrt();
    let integrals = repeated_erfc(z);
    if h < 0.5 {
        // The closed form below cancels for a weak contact; this is its power series in h.
        let terms = integrals.iter().enumerate().skip(3).map(|(n, integral)| (-2.0 * h).powi(n as i32 - 2) * integral);
        return -4.0 * fourier * terms.sum::<f64>();
    }
    let contact = (-z * z).exp() * scaled_erfc(z + h);
    fourier * (4.0 * integrals[2] - 2.0 * integrals[1] / h + (integrals[0] - contact) / (h * h))
}

/// erfc and its repeated integrals iⁿerfc.
fn repeated_erfc(z: f64) -> [f64; 26] {
    let mut integrals = [erfc(z); 26];
    let mut before = FRAC_2_SQRT_PI * (-z * z).exp();
    for n in 1..integrals.len() {
        integrals[n] = (before - 2.0 * z * integrals[n - 1]) / (2.0 * n as f64);
        before = integrals[n - 1];
    }
    integrals
}

/// exp(x²)·erfc(x), which stays finite where its factors do not.
fn scaled_erfc(x: f64) -> f64 {
    if x < 20.0 {
        return (x * x).exp() * erfc(x);
    }
    let continued_fraction = (1..=12).rev().fold(x, |tail, k| x + f64::from(k) / (2.0 * tail));
    FRAC_2_SQRT_PI / (2.0 * continued_fraction)
}

#[cfg(test)]
mod tests {
    use super::*;

    const CELLS: usize = 100;

    /// Explicit finite differences with ghost nodes; `inflow(time, face temperature)` is the flux at depth 0.
    fn finite_differences(fourier: f64, inflow: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        let dx = 1.0 / CELLS as f64;
        let steps = (fourier / (dx * dx / 6.0)).ceil();
        let dt = fourier / steps;
        let mut now = vec![0.0; CELLS + 1];
        let mut next = now.clone();
        for step in 0..steps as usize {
            for i in 0..=CELLS {
                let left = if i == 0 { now[1] + 2.0 * dx * inflow(step as f64 * dt, now[0]) } else { now[i - 1] };
                let right = if i == CELLS { now[i - 1] } else { now[i + 1] };
                next[i] = now[i] + dt / (dx * dx) * (left - 2.0 * now[i] + right);
            }
            std::mem::swap(&mut now, &mut next);
        }
        now
    }

    #[track_caller]
    fn agrees(grid: &[f64], exact: impl Fn(f64) -> f64) {
        for i in (0..=CELLS).step_by(10) {
            let expected = exact(i as f64 / CELLS as f64);
            assert!((grid[i] - expected).abs() < 2e-3 * grid[0], "node {i}: {} against {expected}", grid[i]);
        }
    }

    #[test]
    fn the_wall_agrees_with_finite_differences() {
        for fourier in [0.01, 0.07, 0.5, 1.5] {
            agrees(&finite_differences(fourier, |_, _| 1.0), |depth| wall_under_flux(depth, fourier));
        }
    }

    #[test]
    fn the_rod_agrees_with_finite_differences() {
        for (fourier, biot) in [(0.019, 0.5), (0.019, 10.0), (0.2, 10.0), (0.4, 0.1), (1.5, 50.0)] {
            let grid = finite_differences(fourier, |time, face| biot * (time - face));
            agrees(&grid, |depth| rod_behind_ramp(depth, fourier, biot));
        }
    }

    #[test]
    fn the_short_time_forms_join_the_series() {
        let just_below = SHORT_TIME * (1.0 - 1e-14);
        for depth in [0.0, 0.2, 0.6, 1.0] {
            assert!((wall_under_flux(depth, just_below) - wall_under_flux(depth, SHORT_TIME)).abs() < 1e-14);
            for biot in [0.05, 3.0, 4.0, 100.0, 1e6] {
                let gap = rod_behind_ramp(depth, just_below, biot) - rod_behind_ramp(depth, SHORT_TIME, biot);
                assert!(gap.abs() < 1e-13, "depth {depth}, Bi {biot}: {gap}");
            }
        }
    }

    #[test]
    fn extreme_fourier_numbers_meet_their_limits() {
        let tiny = 1e-14;
        assert!((wall_under_flux(0.0, tiny) / (2.0 * (tiny / PI).sqrt()) - 1.0).abs() < 1e-12);
        assert!((rod_behind_ramp(0.0, tiny, 10.0) / (40.0 * tiny.powf(1.5) / (3.0 * PI.sqrt())) - 1.0).abs() < 1e-5);
        assert_eq!((wall_under_flux(0.5, 0.0), rod_behind_ramp(0.5, 0.0, 10.0)), (0.0, 0.0));
        assert!((wall_under_flux(1.0, 1e6) - (1e6 - 1.0 / 6.0)).abs() < 1e-6);
        assert!((rod_behind_ramp(1.0, 1e6, 10.0) - (1e6 - 0.6)).abs() < 1e-6);
    }

    #[test]
    fn eigenvalues_solve_their_equation() {
        for (biot, k) in [(1e-6, 1), (10.0, 1), (10.0, 7), (1e4, 2)] {
            let mu = rod_eigenvalue(biot, k);
            assert!((mu * mu.tan() / biot - 1.0).abs() < 1e-10);
            assert_eq!((mu / PI) as u32, k - 1);
        }
    }
}
