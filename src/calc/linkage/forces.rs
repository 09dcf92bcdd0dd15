//! Reactions without friction, from the last group back to the crank.

use super::body::{Contact, Pair, Wrench};
use super::pose::denoised;
use super::scheme::Refusal;
use super::{Pose, Seat, Vector};

/// A force at a point of a link, and a couple on that link.
#[derive(Clone, Copy, Debug)]
pub struct Load {
    pub seat: Seat,
    pub force: Vector,
    pub couple: f64,
}

#[derive(Clone, Debug)]
pub struct Reactions {
    /// What the drive applies to the crank.
    pub torque: f64,
    /// One for each link at each pin, in the order of the points and then of the links' numbers.
    pub pins: Vec<PinForce>,
    /// For each slider, the guide's force on the block, to the left of the line, and its couple about the point.
    pub sliders: Vec<[f64; 2]>,
}

#[derive(Clone, Copy, Debug)]
pub struct PinForce {
    pub point: usize,
    pub link: usize,
    /// Of the pin on the link.
    pub force: Vector,
}

impl Pose<'_> {
    pub fn reactions(&self, loads: &[Load]) -> Result<Reactions, Refusal> {
        let chain = &self.linkage.chain;
        // Arms are in units of the drawing's size, so moments are too.
        let mut sums: Vec<Wrench> = vec![Wrench::default(); self.bodies.len()];
        let mut scale: f64 = 0.0;
        for Load { seat, force, couple } in loads {
            sums[seat.link].force += *force;
            sums[seat.link].moment += (self.bodies[seat.link].spin.turn * seat.arm).cross(*force) + couple / chain.size;
            scale += force.x.abs() + force.y.abs() + couple.abs() / chain.size;
        }
        let mut pins: Vec<PinForce> = Vec::with_capacity(3 * self.bodies.len());
        let mut at_pin = |point: usize, links: [usize; 2], force: Vector| {
            for (link, force) in links.into_iter().zip([force, -force]) {
                match pins.iter_mut().find(|known| (known.point, known.link) == (point, link)) {
                    Some(known) => known.force += force,
                    None => pins.push(PinForce { point, link, force }),
                }
            }
        };
        let mut sliders: Vec<[f64; 2]> = vec![[0.0; 2]; chain.tracks.len()];
        for group in self.linkage.groups.iter().rev() {
            let found = |pair: &Pair, [first, second]: [f64; 2]| match pair.contact {
                Contact::Pin { point } => at_pin(point, pair.links, Vector::new(first, second)),
                Contact::Slider { row, .. } => {
                    sliders[row] = [denoised(first, scale), denoised(second, scale) * chain.size]
                }
            };
            if group.balance(&self.bodies, &mut sums, found).is_none() {
                return self.linkage.reach.refuse(self.angle);
            }
        }
        let on_crank: Wrench = sums[chain.driver];
        at_pin(chain.members[chain.driver][0], [chain.driver, chain.frame], -on_crank.force);
        for PinForce { force, .. } in &mut pins {
            *force = Vector::new(denoised(force.x, scale), denoised(force.y, scale));
        }
        pins.sort_unstable_by_key(|pin| (pin.point, chain.numbers[pin.link]));
        Ok(Reactions { torque: denoised(-on_crank.moment, scale) * chain.size, pins, sliders })
    }
}
