//! A straight beam of constant stiffness on two simple supports, under point loads in two planes and torques.
//!
//! Pairs hold the x–y plane, then the x–z plane. A couple is positive when it turns +x towards +y (or +z), and a
//! bending moment when it curves the beam that way, so that E·I·w″ = M.

/// Places nearer than this, in metres, are one station.
pub const SAME_PLACE: f64 = 1e-9;
/// A result below this share of the loads that made it is what rounding left of zero.
const NOISE: f64 = 1e-13;

#[derive(Clone, Copy, Debug, Default)]
pub struct Load {
    pub x: f64,
    pub force: [f64; 2],
    pub couple: [f64; 2],
    pub torque: f64,
}

/// What a cross-section carries.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Section {
    pub moment: [f64; 2],
    /// The sum of the torques to its left.
    pub torque: f64,
}

/// A place where the diagrams may bend or jump.
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub x: f64,
    pub left: Section,
    pub right: Section,
}

/// A point of the elastic line, times the bending stiffness E·I.
#[derive(Clone, Copy, Debug, Default)]
pub struct Shape {
    pub deflection: [f64; 2],
    pub slope: [f64; 2],
}

/// All that is needed to carry on to the right from `x`.
#[derive(Clone, Copy, Debug, Default)]
struct State {
    x: f64,
    shear: [f64; 2],
    section: Section,
    /// As if the beam were clamped at its first station.
    shape: Shape,
}

impl State {
    /// Exact where no load lies on the way.
    fn carried_to(mut self, x: f64) -> Self {
        let s: f64 = x - self.x;
        for plane in 0..2 {
            let (shear, moment) = (self.shear[plane], self.section.moment[plane]);
            self.shape.deflection[plane] += s * (self.shape.slope[plane] + s * (moment / 2.0 + s * shear / 6.0));
            self.shape.slope[plane] += s * (moment + s * shear / 2.0);
            self.section.moment[plane] += s * shear;
        }
        Self { x, ..self }
    }

    fn take(&mut self, load: &Load) {
        for plane in 0..2 {
            self.shear[plane] += load.force[plane];
            self.section.moment[plane] -= load.couple[plane];
        }
        self.section.torque += load.torque;
    }
}

#[derive(Debug)]
pub struct Beam {
    supports: [f64; 2],
    /// For each station from the left: the section just before it, and the state just after it.
    marched: Vec<(Section, State)>,
    /// From the first station to the last.
    reach: f64,
    moment_noise: f64,
    torque_noise: f64,
}

impl Beam {
    /// `None` unless the second support lies to the right of the first. A load of nothing just adds a station.
    pub fn new(loads: &[Load], supports: [f64; 2]) -> Option<Self> {
        let mut all: Vec<Load> = loads.iter().copied().chain(reactions(loads, supports)?).collect();
        all.sort_by(|a, b| a.x.total_cmp(&b.x));
        let (start, end) = (all.first()?.x, all.last()?.x);
        let mut marched: Vec<(Section, State)> = vec![(Section::default(), State { x: start, ..State::default() })];
        for load in &all {
            let (_, last) = *marched.last()?;
            if load.x - last.x > SAME_PLACE {
                let arrived: State = last.carried_to(load.x);
                marched.push((arrived.section, arrived));
            }
            marched.last_mut()?.1.take(load);
        }
        let reach: f64 = end - start;
        let size = |[y, z]: [f64; 2]| y.hypot(z);
        let moments: f64 = all.iter().map(|load| size(load.force) * reach + size(load.couple)).sum();
        let torques: f64 = all.iter().map(|load| load.torque.abs()).sum();
        Some(Self { supports, marched, reach, moment_noise: NOISE * moments, torque_noise: NOISE * torques })
    }

    /// The supports and the loaded places, from the left.
    pub fn stations(&self) -> impl Iterator<Item = Station> + '_ {
        let clean = |section: Section| Section {
            moment: section.moment.map(|moment| without_noise(moment, self.moment_noise)),
            torque: without_noise(section.torque, self.torque_noise),
        };
        self.marched.iter().map(move |(left, state)| Station {
            x: state.x,
            left: clean(*left),
            right: clean(state.section),
        })
    }

    /// Beyond the outermost stations the beam runs on straight.
    pub fn shape_at(&self, x: f64) -> Shape {
        let [a, b] = self.supports;
        let [here, at_a, at_b] = [x, a, b].map(|x| self.clamped_shape_at(x));
        // Shift and turn the clamped line until it passes through both supports.
        let turn: [f64; 2] = [0, 1].map(|plane| (at_b.deflection[plane] - at_a.deflection[plane]) / (b - a));
        let slope_noise: f64 = self.moment_noise * self.reach;
        Shape {
            deflection: [0, 1]
                .map(|plane| here.deflection[plane] - at_a.deflection[plane] - turn[plane] * (x - a))
                .map(|deflection| without_noise(deflection, slope_noise * self.reach)),
            slope: [0, 1].map(|plane| without_noise(here.slope[plane] - turn[plane], slope_noise)),
        }
    }

    fn clamped_shape_at(&self, x: f64) -> Shape {
        let passed: usize = self.marched.partition_point(|(_, state)| state.x <= x);
        self.marched[..passed].last().map_or_else(Shape::default, |(_, state)| state.carried_to(x).shape)
    }
}

fn reactions(loads: &[Load], [a, b]: [f64; 2]) -> Option<[Load; 2]> {
    let span: f64 = Some(b - a).filter(|span| *span > SAME_PLACE)?;
    let about = |pivot: f64, plane: usize| -> f64 {
        loads.iter().map(|load| load.force[plane] * (load.x - pivot) + load.couple[plane]).sum()
    };
    Some([
        Load { x: a, force: [0, 1].map(|plane| about(b, plane) / span), ..Load::default() },
        Load { x: b, force: [0, 1].map(|plane| -about(a, plane) / span), ..Load::default() },
    ])
}

/// An overflow is kept, for the caller to see.
fn without_noise(value: f64, noise: f64) -> f64 {
    if value.abs() <= noise && noise.is_finite() { 0.0 } else { value }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn force(x: f64, y: f64, z: f64) -> Load {
        Load { x, force: [y, z], ..Load::default() }
    }

    #[track_caller]
    fn assert_near(found: f64, wanted: f64) {
        assert!((found - wanted).abs() <= 1e-10 * wanted.abs(), "{found} is not {wanted}");
    }

    fn stations(beam: &Beam) -> Vec<Station> {
        beam.stations().collect()
    }

    #[test]
    fn a_force_between_the_supports() {
        let (p, a, b, l) = (700.0, 1.3, 0.7, 2.0);
        let beam = Beam::new(&[force(a, -p, 2.0 * p)], [0.0, l]).unwrap();
        assert_near(stations(&beam)[1].left.moment[0], p * a * b / l);
        assert_near(stations(&beam)[1].right.moment[1], -2.0 * p * a * b / l);
        assert_near(beam.shape_at(a).deflection[0], -p * a * a * b * b / (3.0 * l));
        assert_near(beam.shape_at(0.0).slope[0], -p * a * b * (l + b) / (6.0 * l));
        assert_near(beam.shape_at(l).slope[1], -2.0 * p * a * b * (l + a) / (6.0 * l));
        let lowest: Shape = beam.shape_at(((l * l - b * b) / 3.0).sqrt());
        assert_near(lowest.deflection[0], -p * b * (l * l - b * b).powf(1.5) / (9.0 * 3.0_f64.sqrt() * l));
        assert_eq!(lowest.slope, [0.0; 2]);
    }

    #[test]
    fn a_force_on_either_overhang() {
        let (p, c, l) = (90.0, 0.3, 1.1);
        for (tip, far, sign) in [(0.5 + l + c, 0.5, 1.0), (0.5 - c, 0.5 + l, -1.0)] {
            let beam = Beam::new(&[force(tip, 0.0, p)], [0.5, 0.5 + l]).unwrap();
            assert_near(stations(&beam)[1].left.moment[1], p * c);
            assert_near(beam.shape_at(tip).deflection[1], p * c * c * (l + c) / 3.0);
            assert_near(beam.shape_at(tip).slope[1], sign * p * c * (2.0 * l + 3.0 * c) / 6.0);
            // The unloaded overhang stays straight.
            assert_near(beam.shape_at(far - sign * 0.2).deflection[1], 0.2 * p * c * l / 6.0);
        }
    }

    #[test]
    fn a_couple_makes_the_moment_jump() {
        let (c, a, b, l) = (60.0, 0.5, 1.5, 2.0);
        let beam = Beam::new(&[Load { x: a, couple: [c, 0.0], ..Load::default() }], [0.0, l]).unwrap();
        assert_near(stations(&beam)[1].left.moment[0], c * a / l);
        assert_near(stations(&beam)[1].right.moment[0], -c * b / l);
        assert_near(beam.shape_at(a).deflection[0], c * a * b * (b - a) / (3.0 * l));
        assert_near(beam.shape_at(a).slope[0], c * (a * a - a * b + b * b) / (3.0 * l));
    }

    #[test]
    fn many_small_forces_tend_to_a_uniform_load() {
        let loads: Vec<Load> = (0..1000).map(|k| force((f64::from(k) + 0.5) / 1000.0, 0.001, 0.0)).collect();
        let middle: f64 = Beam::new(&loads, [0.0, 1.0]).unwrap().shape_at(0.5).deflection[0];
        assert!((middle / (5.0 / 384.0) - 1.0).abs() < 1e-5);
    }

    #[test]
    fn loads_at_one_place_act_together_in_any_order() {
        let torque = |x: f64, torque: f64| Load { x, torque, ..Load::default() };
        let loads = [torque(0.9, -0.3), torque(0.1 + 0.2, 50.3), torque(0.3, -50.0)];
        let found: Vec<Station> = stations(&Beam::new(&loads, [0.0, 0.9]).unwrap());
        assert_eq!(found.len(), 3);
        assert_eq!((found[1].left.torque, found[2].right.torque), (0.0, 0.0));
        assert_near(found[1].right.torque, 0.3);
    }

    #[test]
    fn zeros_are_exact() {
        let beam = Beam::new(&[force(0.12, -1200.0, 3200.0), force(0.37, -1800.0, 0.0)], [0.02, 0.28]).unwrap();
        assert_eq!(stations(&beam)[3].left, Section::default());
        assert_eq!(beam.shape_at(0.28).deflection, [0.0; 2]);
        let on_a_support = Beam::new(&[force(0.28, 1234.5, 0.7)], [0.02, 0.28]).unwrap();
        assert_eq!(on_a_support.shape_at(0.1).deflection, [0.0; 2]);
    }

    #[test]
    fn the_supports_must_be_apart_and_in_order() {
        for second in [1.0, 0.5, f64::NAN] {
            assert!(Beam::new(&[], [1.0, second]).is_none());
        }
        assert_eq!(Beam::new(&[], [0.0, 1.0]).unwrap().stations().count(), 2);
    }
}
