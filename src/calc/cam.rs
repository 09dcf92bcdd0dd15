//! A disc cam that turns counter-clockwise under a follower sliding along +y: rise, dwell, return, dwell.

use std::f64::consts::{PI, TAU};

/// A phase no longer than this, in radians, is rounding noise.
const NO_ANGLE: f64 = 1e-9;
/// The outline has at least this many sides in each phase, and none that spans more than a degree.
const LEAST_SIDES: f64 = 36.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Law {
    Harmonic,
    Cycloidal,
    Parabolic,
    Poly345,
}

impl Law {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "harmonic" => Some(Self::Harmonic),
            "cycloidal" => Some(Self::Cycloidal),
            "parabolic" => Some(Self::Parabolic),
            "poly345" => Some(Self::Poly345),
            _ => None,
        }
    }

    /// The share of the lift at the share `u` of the rise, and its first two derivatives.
    fn at(self, u: f64) -> [f64; 3] {
        let left: f64 = 1.0 - u;
        match self {
            Self::Harmonic => [(1.0 - cos_pi(u)) / 2.0, PI / 2.0 * sin_pi(u), PI * PI / 2.0 * cos_pi(u)],
            Self::Cycloidal => [u - sin_pi(2.0 * u) / TAU, 1.0 - cos_pi(2.0 * u), TAU * sin_pi(2.0 * u)],
            Self::Parabolic if u < 0.5 => [2.0 * u * u, 4.0 * u, 4.0],
            Self::Parabolic => [1.0 - 2.0 * left * left, 4.0 * left, -4.0],
            Self::Poly345 => [
                u.powi(3) * (10.0 - 15.0 * u + 6.0 * u * u),
                30.0 * (u * left).powi(2),
                60.0 * u * left * (1.0 - 2.0 * u),
            ],
        }
    }
}

/// Exactly zero at whole numbers, so that a follower at rest shows no stray 1e-16.
fn sin_pi(x: f64) -> f64 {
    if (x - x.round()).abs() < 1e-12 { 0.0 } else { (PI * x).sin() }
}

fn cos_pi(x: f64) -> f64 {
    sin_pi(x + 0.5)
}

/// The follower at the cam angle `phi`; `s1` and `s2` are the derivatives of its lift `s` by that angle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub phi: f64,
    /// 1 on the rise, −1 on the return and 0 in a dwell.
    pub way: f64,
    pub s: f64,
    pub s1: f64,
    pub s2: f64,
}

#[derive(Clone, Copy, Debug)]
pub enum Follower {
    /// Its axis is the line x = `offset`. A radius of zero is a knife edge.
    Roller {
        offset: f64,
        radius: f64,
    },
    Flat,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unfit {
    Lift,
    Rise,
    Dwell,
    Return,
    OverOneTurn,
}

#[derive(Clone, Copy, Debug)]
struct Phase {
    start: f64,
    span: f64,
    way: f64,
    /// Where a dwell holds the follower, as a share of the lift.
    level: f64,
}

#[derive(Clone, Debug)]
pub struct Cam {
    law: Law,
    lift: f64,
    /// In order, starting with the rise.
    phases: Vec<Phase>,
}

impl Cam {
    /// What the three angles leave of the turn is a dwell at the bottom.
    pub fn new(law: Law, lift: f64, [rise, dwell, fall]: [f64; 3]) -> Result<Self, Unfit> {
        let used: f64 = rise + dwell + fall;
        // The bounds on the lift and the strokes keep every result finite.
        let needs = [
            ((0.0..1e100).contains(&lift), Unfit::Lift),
            (rise > NO_ANGLE, Unfit::Rise),
            (dwell >= 0.0, Unfit::Dwell),
            (fall > NO_ANGLE, Unfit::Return),
            (used <= TAU + 10.0 * NO_ANGLE, Unfit::OverOneTurn),
        ];
        if let Some((_, unfit)) = needs.into_iter().find(|(is_met, _)| !is_met) {
            return Err(unfit);
        }
        let phases = [
            Phase { start: 0.0, span: rise, way: 1.0, level: 0.0 },
            Phase { start: rise, span: dwell, way: 0.0, level: 1.0 },
            Phase { start: rise + dwell, span: fall, way: -1.0, level: 0.0 },
            Phase { start: used, span: TAU - used, way: 0.0, level: 0.0 },
        ];
        Ok(Self { law, lift, phases: phases.into_iter().filter(|phase| phase.span > NO_ANGLE).collect() })
    }

    /// The motion once the share `done` of a phase has passed.
    fn within(&self, phase: &Phase, done: f64) -> Motion {
        let Phase { start, span, way, level } = *phase;
        // The return is the rise played backwards.
        let [f, f1, f2] = if way == 0.0 { [level, 0.0, 0.0] } else { self.law.at(0.5 + way * (done - 0.5)) };
        let [s, s1, s2] = [f, way * f1 / span, f2 / (span * span)].map(|share| self.lift * share + 0.0);
        Motion { phi: start + done * span, way, s, s1, s2 }
    }

    /// At any angle, which is brought within the turn. Where two phases meet, the later one counts.
    pub fn at(&self, angle: f64) -> Motion {
        let phi: f64 = Some(angle.rem_euclid(TAU)).filter(|phi| *phi < TAU - NO_ANGLE).unwrap_or(0.0);
        let phase: &Phase = self.phases.iter().rfind(|phase| phase.start <= phi + NO_ANGLE).unwrap_or(&self.phases[0]);
        Motion { phi, ..self.within(phase, ((phi - phase.start) / phase.span).clamp(0.0, 1.0)) }
    }

    fn sampled(&self, steps: impl Fn(&Phase) -> usize) -> Vec<Motion> {
        let across = |phase: &Phase| {
            let count: usize = steps(phase).max(1);
            (0..=count).map(|step| self.within(phase, step as f64 / count as f64)).collect::<Vec<_>>()
        };
        self.phases.iter().flat_map(across).collect()
    }

    /// Each stroke in `steps` equal steps and each dwell in one. Both ends of a phase count, as `s2` may jump there.
    pub fn cycle(&self, steps: usize) -> Vec<Motion> {
        self.sampled(|phase| if phase.way == 0.0 { 1 } else { steps })
    }

    /// The points of contact round the cam as it stands at the angle 0. `base` reaches the roller's centre or the
    /// flat face at zero lift. `None` if the follower's axis misses the base circle.
    pub fn profile(&self, follower: Follower, base: f64) -> Option<Vec<[f64; 2]>> {
        let offset: f64 = if let Follower::Roller { offset, .. } = follower { offset } else { 0.0 };
        if base <= offset.abs() {
            return None;
        }
        let height: f64 = base * (1.0 - (offset / base).powi(2)).sqrt();
        let contact = |Motion { phi, s, s1, .. }: Motion| {
            let [x, y] = match follower {
                Follower::Roller { radius, .. } => {
                    let pressure_angle: f64 = (s1 - offset).atan2(height + s);
                    [offset + radius * pressure_angle.sin(), height + s - radius * pressure_angle.cos()]
                }
                Follower::Flat => [s1, base + s],
            };
            [x * phi.cos() + y * phi.sin(), y * phi.cos() - x * phi.sin()]
        };
        let sides = |phase: &Phase| phase.span.to_degrees().max(LEAST_SIDES).ceil() as usize;
        Some(self.sampled(sides).into_iter().map(contact).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const LAWS: [Law; 4] = [Law::Harmonic, Law::Cycloidal, Law::Parabolic, Law::Poly345];

    fn cam(law: Law, degrees: [f64; 3]) -> Cam {
        Cam::new(law, 0.02, degrees.map(f64::to_radians)).unwrap()
    }

    #[test]
    fn peaks_are_the_textbook_coefficients() {
        let known = [[PI / 2.0, PI * PI / 2.0], [2.0, TAU], [2.0, 4.0], [1.875, 10.0 / 3f64.sqrt()]];
        for (law, [speed, acceleration]) in LAWS.into_iter().zip(known) {
            let cycle: Vec<Motion> = Cam::new(law, 1.0, [1.0, 1.0, 2.0]).unwrap().cycle(360);
            let peak = |part: fn(&Motion) -> f64| cycle.iter().map(part).fold(0.0, f64::max);
            assert!((peak(|at| at.s1) - speed).abs() < 1e-9, "{law:?}");
            assert!((peak(|at| -at.s1) - speed / 2.0).abs() < 1e-9, "{law:?}");
            assert!((peak(|at| at.s2) - acceleration).abs() < 1e-4, "{law:?}");
        }
    }

    #[test]
    fn rates_match_finite_differences() {
        for cam in LAWS.map(|law| cam(law, [120.0, 40.0, 110.0])) {
            for phi in (-360..720).map(|degree| (f64::from(degree) + 0.3).to_radians()) {
                let [before, here, after] = [-1e-6, 0.0, 1e-6].map(|step| cam.at(phi + step));
                assert!(((after.s - before.s) / 2e-6 - here.s1).abs() < 1e-8);
                assert!(((after.s1 - before.s1) / 2e-6 - here.s2).abs() < 1e-8);
            }
        }
    }

    #[test]
    fn a_cycle_has_both_ends_of_each_phase_that_exists() {
        let ways = |degrees: [f64; 3]| cam(Law::Harmonic, degrees).cycle(2).iter().map(|at| at.way).collect::<Vec<_>>();
        assert_eq!(ways([120.0, 40.0, 110.0]), [1.0, 1.0, 1.0, 0.0, 0.0, -1.0, -1.0, -1.0, 0.0, 0.0]);
        assert_eq!(ways([250.0, 0.0, 110.0]), [1.0, 1.0, 1.0, -1.0, -1.0, -1.0]);
        let cam: Cam = cam(Law::Parabolic, [120.0, 40.0, 110.0]);
        assert_eq!([120.0, 160.0, 270.0, 360.0].map(|phi: f64| cam.at(phi.to_radians()).way), [0.0, -1.0, 0.0, 1.0]);
    }

    #[test]
    fn a_harmonic_cam_under_a_flat_face_is_an_eccentric_circle() {
        let outline = cam(Law::Harmonic, [180.0, 0.0, 180.0]).profile(Follower::Flat, 0.03).unwrap();
        assert!(outline.iter().all(|[x, y]| (x.hypot(y + 0.01) - 0.04).abs() < 1e-12));
    }

    #[test]
    fn the_roller_touches_the_outline_and_never_cuts_it() {
        let (offset, radius, base): (f64, f64, f64) = (0.006, 0.01, 0.04);
        for cam in LAWS.map(|law| cam(law, [120.0, 40.0, 110.0])) {
            let outline = cam.profile(Follower::Roller { offset, radius }, base).unwrap();
            for phi in (0..72).map(|step| f64::from(5 * step).to_radians()) {
                let height: f64 = (base * base - offset * offset).sqrt() + cam.at(phi).s;
                let distance = |[x, y]: &[f64; 2]| {
                    (x * phi.cos() - y * phi.sin() - offset).hypot(x * phi.sin() + y * phi.cos() - height)
                };
                let gap: f64 = outline.iter().map(distance).fold(f64::MAX, f64::min) - radius;
                assert!((-1e-12..2e-5).contains(&gap), "{gap}");
            }
        }
    }

    #[test]
    fn impossible_cams_are_refused() {
        let unfit = |lift: f64, angles: [f64; 3]| Cam::new(Law::Cycloidal, lift, angles).err();
        assert_eq!(unfit(-1.0, [1.0, 1.0, 1.0]), Some(Unfit::Lift));
        assert_eq!(unfit(1.0, [0.0, 1.0, 1.0]), Some(Unfit::Rise));
        assert_eq!(unfit(1.0, [1.0, f64::NAN, 1.0]), Some(Unfit::Dwell));
        assert_eq!(unfit(1.0, [1.0, 1.0, 1e-200]), Some(Unfit::Return));
        assert_eq!(unfit(1.0, [3.0, 1.0, 3.0]), Some(Unfit::OverOneTurn));
        let roller = Follower::Roller { offset: -0.03, radius: 0.01 };
        assert_eq!(cam(Law::Cycloidal, [90.0; 3]).profile(roller, 0.03), None);
    }
}
