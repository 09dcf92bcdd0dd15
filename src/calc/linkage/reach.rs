//! How far the crank can turn without leaving the drawn assembly.

use std::f64::consts::{PI, TAU};

use super::body::{Body, Margin};
use super::scheme::{Input, Refusal, degrees, listed};
use super::{Linkage, Vector};

const DEGREE: f64 = PI / 180.0;
const SHORTEST_STEP: f64 = 1e-10;
const ITERATIONS: usize = 8;
/// A turn takes 360, and a limit or a near miss about 100 more.
const MOST_STEPS: usize = 4000;
/// Nearer to a limit than this, rounding spoils the rates.
const CLEARANCE: f64 = 1e-5;

#[derive(Clone, Debug, Default)]
pub struct Reach {
    /// The crank angle of the drawing.
    pub drawn: f64,
    pub full_turn: bool,
    /// 0 and 2π for a full turn; otherwise on either side of `drawn`, and not wrapped.
    pub min: f64,
    pub max: f64,
    /// The numbers of the links whose dead positions stop the crank.
    pub locking: Vec<usize>,
    /// Poses on the way, by rising angle, from which Newton's method starts. Dyads need none.
    stations: Vec<Station>,
}

#[derive(Clone, Debug)]
struct Station {
    angle: f64,
    bodies: Vec<Body>,
}

/// The crank turned one way for as long as it goes, up to a turn.
struct Journey {
    end: Station,
    stations: Vec<Station>,
    /// The group that stops it.
    stop: Option<usize>,
}

impl Reach {
    /// `margins` are those of the groups as assembled.
    pub(super) fn of(linkage: &Linkage, margins: &[Margin]) -> Self {
        let drawn: f64 = linkage.unturn.conjugate().angle();
        let up: Journey = Journey::of(linkage, margins, drawn, 1.0);
        let is_back = |(now, then): (&Body, &Body)| {
            (now.origin.at - then.origin.at).length() + (now.spin.turn - then.spin.turn).length() <= 1e-6
        };
        if up.stop.is_none() && up.end.bodies.iter().zip(&linkage.assembled).all(is_back) {
            return Self { drawn, full_turn: true, min: 0.0, max: TAU, locking: Vec::new(), stations: up.stations };
        }
        let down: Journey = Journey::of(linkage, margins, drawn, -1.0);
        let stops = [down.stop, up.stop].into_iter().flatten();
        let mut locking: Vec<usize> = stops.flat_map(|group| linkage.structure.groups[group].links.clone()).collect();
        locking.sort_unstable();
        locking.dedup();
        let stations: Vec<Station> = down.stations.into_iter().rev().chain(up.stations).collect();
        Self { drawn, full_turn: false, min: down.end.angle, max: up.end.angle, locking, stations }
    }

    /// The angle within reach that points the crank as `angle` does.
    #[inline]
    pub(super) fn admit(&self, angle: f64) -> Result<f64, Refusal> {
        if self.full_turn && angle.is_finite() {
            return Ok(if (0.0..=TAU).contains(&angle) { angle } else { angle.rem_euclid(TAU) });
        }
        let ahead: f64 = (angle - self.drawn).rem_euclid(TAU);
        let nearest_first: [f64; 2] = if ahead <= PI + 1e-12 { [ahead, ahead - TAU] } else { [ahead - TAU, ahead] };
        let is_inside = |angle: &f64| self.min + CLEARANCE < *angle && *angle < self.max - CLEARANCE;
        nearest_first.map(|turn| self.drawn + turn).into_iter().find(is_inside).map_or_else(|| self.refuse(angle), Ok)
    }

    #[cold]
    pub(super) fn refuse<T>(&self, angle: f64) -> Result<T, Refusal> {
        let reason: String = match &self.locking[..] {
            [] => String::new(),
            links => format!(", where links {} reach a dead position", listed(links)),
        };
        let [angle, min, max] = [angle, self.min, self.max].map(degrees);
        Input::Angle.refuse(format!(
            "the crank cannot get to {angle}: it turns only from {min} to {max}{reason}. Type an angle between these"
        ))
    }

    /// Whole degrees: 0° to 359°, or those at least 0.5° inside the limits; failing that, the drawn angle.
    pub fn grid(&self) -> Vec<f64> {
        let (first, last): (f64, f64) = match self.full_turn {
            true => (0.0, 359.0),
            false => ((self.min.to_degrees() + 0.5).ceil(), (self.max.to_degrees() - 0.5).floor()),
        };
        let whole = (first as i32..=last as i32).map(|degrees| f64::from(degrees).to_radians());
        if first <= last { whole.collect() } else { vec![self.drawn] }
    }

    /// Fills `bodies` with a guess at the pose, where any group needs one.
    #[inline]
    pub(super) fn guess(&self, angle: f64, bodies: &mut [Body]) {
        if self.stations.is_empty() {
            return;
        }
        let angle: f64 = if self.full_turn { self.drawn + (angle - self.drawn).rem_euclid(TAU) } else { angle };
        // From the side of the drawing, this is part of a step that has been taken before.
        let above: usize = self.stations.partition_point(|station| station.angle <= angle);
        let index: usize = if angle < self.drawn { above } else { above.saturating_sub(1) };
        let station: &Station = &self.stations[index.min(self.stations.len() - 1)];
        for (body, start) in bodies.iter_mut().zip(&station.bodies) {
            *body = start.advanced(angle - station.angle);
        }
    }
}

impl Journey {
    fn of(linkage: &Linkage, first: &[Margin], drawn: f64, way: f64) -> Self {
        let needs_guess: bool = linkage.groups.iter().any(|group| group.dyad.is_none());
        let mut here: Station = Station { angle: drawn, bodies: linkage.assembled.clone() };
        let mut next: Station = here.clone();
        let (mut margins, mut next_margins): (Vec<Margin>, Vec<Margin>) = (first.to_vec(), first.to_vec());
        let mut stations: Vec<Station> = Vec::from_iter(needs_guess.then(|| here.clone()));
        let (mut travelled, mut step, mut culprit): (f64, f64, usize) = (0.0, DEGREE, 0);
        for _ in 0..MOST_STEPS {
            let target: f64 = (travelled + step).min(TAU);
            next.angle = drawn + way * target;
            let turn: f64 = next.angle - here.angle;
            if needs_guess {
                next.bodies.iter_mut().zip(&here.bodies).for_each(|(body, start)| *body = start.advanced(turn));
            }
            linkage.set_crank(Vector::at_angle(next.angle), &mut next.bodies);
            let failed: Option<usize> = linkage.groups.iter().enumerate().position(|(index, group)| {
                let Ok(margin) = group.solve(&mut next.bodies, ITERATIONS) else { return true };
                next_margins[index] = margin;
                !is_safe(margins[index], margin, turn) || margin.value / first[index].value < 1e-6
            });
            if let Some(group) = failed {
                (step, culprit) = (step / 2.0, group);
                if step < SHORTEST_STEP {
                    break;
                }
                continue;
            }
            std::mem::swap(&mut here, &mut next);
            std::mem::swap(&mut margins, &mut next_margins);
            stations.extend(needs_guess.then(|| here.clone()));
            if target == TAU {
                return Self { end: here, stations, stop: None };
            }
            (travelled, step) = (target, (2.0 * step).min(DEGREE));
        }
        Self { end: here, stations, stop: Some(culprit) }
    }
}

/// Whether a step stayed clear of a dead position. A closed form keeps its margin's sign even across a change point,
/// as of a flat parallelogram, so the margin's slope at both ends must also rule out a dip to zero in between.
fn is_safe(before: Margin, after: Margin, turn: f64) -> bool {
    after.value / before.value >= 0.5
        && before.rate * turn / before.value >= -0.5
        && after.rate * turn / after.value <= 0.5
}
