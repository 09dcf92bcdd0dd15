//! The linkage at one crank angle, and its motion in SI.

use super::body::{Body, Moving};
use super::chain::Track;
use super::scheme::Refusal;
use super::{Linkage, Seat, Vector};

const ITERATIONS: usize = 20;
/// A smaller share of a quantity's natural scale is rounding noise.
const NOISE: f64 = 1e-12;
/// In sizes of the drawing. Where two guides become parallel, their crossing runs off without bound.
const FARTHEST: f64 = 3.0;

/// The crank's speed and angular acceleration.
#[derive(Clone, Copy, Debug)]
pub struct Drive {
    pub omega: f64,
    pub eps: f64,
}

#[derive(Clone, Debug)]
pub struct Pose<'a> {
    pub(super) linkage: &'a Linkage,
    pub(super) bodies: Vec<Body>,
    /// Within the crank's reach.
    pub angle: f64,
}

/// A link's direction or a slider's travel, with its two rates.
pub type Coordinate = [f64; 3];

impl Linkage {
    pub fn pose(&self, angle: f64) -> Result<Pose<'_>, Refusal> {
        let mut pose: Pose = Pose { linkage: self, bodies: self.assembled.clone(), angle: self.reach.drawn };
        pose.turn_to(angle)?;
        Ok(pose)
    }

    /// The lower left and upper right corners of the box that the points sweep.
    pub fn bounds(&self) -> Result<[Vector; 2], Refusal> {
        let [mut low, mut high]: [Vector; 2] = [self.assembled[self.chain.frame].origin.at; 2];
        self.over_cycle(|pose| {
            for (link, body) in pose.bodies.iter().enumerate() {
                let places = self.shapes.points(link).iter().map(|(_, arm)| body.point(*arm).at);
                for at in places.filter(|at| at.length() <= FARTHEST) {
                    low = Vector::new(low.x.min(at.x), low.y.min(at.y));
                    high = Vector::new(high.x.max(at.x), high.y.max(at.y));
                }
            }
            Ok(())
        })?;
        Ok([low, high].map(|corner| self.chain.origin + corner * self.chain.size))
    }

    /// What `read` makes of the pose at each angle of the reach's grid.
    pub fn over_cycle<T>(&self, mut read: impl FnMut(&Pose) -> Result<T, Refusal>) -> Result<Vec<T>, Refusal> {
        let mut pose: Pose = Pose { linkage: self, bodies: self.assembled.clone(), angle: self.reach.drawn };
        self.reach.grid().into_iter().map(|angle| pose.solve(angle).and_then(|()| read(&pose))).collect()
    }
}

impl Drive {
    fn rates(self, first: f64, second: f64) -> [f64; 2] {
        let (first, second): (f64, f64) = (denoised(first, 1.0), denoised(second, 1.0));
        [first * self.omega + 0.0, second * self.omega * self.omega + first * self.eps + 0.0]
    }
}

impl Pose<'_> {
    /// Allocates nothing, and the result does not depend on the pose before.
    #[inline]
    pub fn turn_to(&mut self, angle: f64) -> Result<(), Refusal> {
        self.solve(self.linkage.reach.admit(angle)?)
    }

    #[inline]
    fn solve(&mut self, angle: f64) -> Result<(), Refusal> {
        let linkage: &Linkage = self.linkage;
        self.angle = angle;
        linkage.reach.guess(angle, &mut self.bodies);
        linkage.set_crank(Vector::at_angle(angle), &mut self.bodies);
        match linkage.groups.iter().try_for_each(|group| group.solve(&mut self.bodies, ITERATIONS).map(drop)) {
            Ok(()) => Ok(()),
            Err(_) => linkage.reach.refuse(angle),
        }
    }

    pub fn point(&self, point: usize, drive: Drive) -> Moving {
        let link: usize = self.linkage.chain.owners(point).next().unwrap_or_default();
        self.seat(Seat { link, arm: self.linkage.shapes.arm(link, point) }, drive)
    }

    pub(super) fn seat(&self, seat: Seat, drive: Drive) -> Moving {
        let (size, origin): (f64, Vector) = (self.linkage.chain.size, self.linkage.chain.origin);
        let Moving { at, velocity, acceleration } = self.bodies[seat.link].point(seat.arm);
        let ([vx, ax], [vy, ay]) = (drive.rates(velocity.x, acceleration.x), drive.rates(velocity.y, acceleration.y));
        let at: Vector = origin + at * size;
        Moving {
            at: Vector::new(denoised(at.x, size), denoised(at.y, size)),
            velocity: Vector::new(vx, vy) * size,
            acceleration: Vector::new(ax, ay) * size,
        }
    }

    /// Its direction is from its first point to its second; with one point, that of its guide.
    pub fn link(&self, link: usize, drive: Drive) -> Coordinate {
        let own_track = || self.linkage.chain.tracks.iter().find(|track| track.link == link);
        let direction: Vector = match self.linkage.shapes.points(link) {
            [_, (_, second), ..] => self.bodies[link].spin.turn * *second,
            _ => own_track().map_or(Vector::X, |track| self.line(track).1),
        };
        let [omega, eps] = self.spin(link, drive);
        [direction.angle(), omega, eps]
    }

    pub(super) fn spin(&self, link: usize, drive: Drive) -> [f64; 2] {
        drive.rates(self.bodies[link].spin.omega, self.bodies[link].spin.eps)
    }

    /// The direction of a slider's line, and the travel along it as the guide sees it.
    pub fn slider(&self, row: usize, drive: Drive) -> (Vector, Coordinate) {
        let track: &Track = &self.linkage.chain.tracks[row];
        let (start, along): (Vector, Vector) = self.line(track);
        let point: Moving = self.bodies[track.link].point(self.linkage.shapes.arm(track.link, track.point));
        let under: Moving = self.bodies[track.guide].under(point.at);
        let [speed, gain] =
            drive.rates(along.dot(point.velocity - under.velocity), along.dot(point.acceleration - under.acceleration));
        (along, [denoised(along.dot(point.at - start), 1.0), speed, gain].map(|value| value * self.linkage.chain.size))
    }

    fn line(&self, track: &Track) -> (Vector, Vector) {
        let guide: &Body = &self.bodies[track.guide];
        let [from, to] = [track.from, track.to].map(|point| self.linkage.shapes.arm(track.guide, point));
        (guide.point(from).at, guide.spin.turn * (to - from).unit())
    }
}

/// So that a ram on a level guide does not seem to rise at 1e-17 m/s.
pub(super) fn denoised(value: f64, scale: f64) -> f64 {
    if value.abs() <= NOISE * scale && scale.is_finite() { 0.0 } else { value }
}
