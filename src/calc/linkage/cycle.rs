//! The force analysis repeated over the crank's whole reach, at a steady speed.

use super::scheme::{Input, Refusal};
use super::{Drive, Linkage, Load, Pose, Reactions, Seat, Vector};

/// Of masses, and of loads.
const MOST_ROWS: usize = 200;
/// The rates at this drive are the derivatives by the crank angle.
const UNIT: Drive = Drive { omega: 1.0, eps: 0.0 };

#[derive(Clone, Copy, Debug)]
pub struct Mass {
    pub centre: Seat,
    pub mass: f64,
    /// About the centre.
    pub inertia: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct WorkingLoad {
    pub load: Load,
    /// It acts only while it opposes the motion, like a cutting force.
    pub only_resists: bool,
}

#[derive(Clone, Debug)]
pub struct Duty {
    pub masses: Vec<Mass>,
    pub loads: Vec<WorkingLoad>,
    pub omega: f64,
    /// Along −y.
    pub gravity: f64,
}

/// What one crank angle asks of the drive and the joints.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    pub angle: f64,
    pub torque: f64,
    pub largest_pin_force: f64,
    /// Each pin force times its link's rate of turn on the pin, which is fixed in its lowest-numbered link.
    pub pin_rubbing: f64,
    /// Each guide force times the rate of sliding.
    pub slider_rubbing: f64,
}

impl Linkage {
    pub fn cycle(&self, duty: &Duty) -> Result<Vec<Demand>, Refusal> {
        for (input, count) in [(Input::Masses, duty.masses.len()), (Input::Loads, duty.loads.len())] {
            if count > MOST_ROWS {
                return input.refuse(format!("the table takes at most {MOST_ROWS} rows"));
            }
        }
        self.over_cycle(|pose| Ok(pose.demand(&pose.reactions(&pose.loads(duty))?)))
    }
}

impl Pose<'_> {
    pub(super) fn loads(&self, duty: &Duty) -> Vec<Load> {
        let drive: Drive = Drive { omega: duty.omega, eps: 0.0 };
        let inertia = duty.masses.iter().map(|mass| Load {
            seat: mass.centre,
            force: (self.seat(mass.centre, drive).acceleration + Vector::Y * duty.gravity) * -mass.mass,
            couple: -mass.inertia * self.spin(mass.centre.link, drive)[1],
        });
        let way: f64 = if duty.omega < 0.0 { -1.0 } else { 1.0 };
        let resists = |load: &Load| {
            way * self.power(load) < -1e-9 * (load.force.length() * self.linkage.chain.size + load.couple.abs())
        };
        let acting = duty.loads.iter().filter(|row| !row.only_resists || resists(&row.load));
        inertia.chain(acting.map(|row| row.load)).collect()
    }

    /// Per unit of crank speed.
    pub(super) fn power(&self, load: &Load) -> f64 {
        load.force.dot(self.seat(load.seat, UNIT).velocity) + load.couple * self.spin(load.seat.link, UNIT)[0]
    }

    fn demand(&self, reactions: &Reactions) -> Demand {
        let rate = |link: usize| self.bodies[link].spin.omega;
        let pins = reactions.pins.chunk_by(|a, b| a.point == b.point).flat_map(|pin| {
            pin[1..].iter().map(move |other| other.force.length() * (rate(other.link) - rate(pin[0].link)).abs())
        });
        let sliders = reactions.sliders.iter().enumerate();
        Demand {
            angle: self.angle,
            torque: reactions.torque,
            largest_pin_force: reactions.pins.iter().map(|pin| pin.force.length()).fold(0.0, f64::max),
            pin_rubbing: pins.fold(0.0, |sum, term| sum + term),
            slider_rubbing: sliders
                .fold(0.0, |sum, (row, [force, _])| sum + (force * self.slider(row, UNIT).1[1]).abs()),
        }
    }
}
