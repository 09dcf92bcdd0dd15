//! Motion and forces of a planar linkage of pins and sliders that one crank drives.
//!
//! The chain is split into Assur groups, which are solved from the crank outward: dyads in closed form, larger
//! groups by Newton's method. Reactions are found in the opposite order. A linkage has at most 24 moving links, 8 in
//! one group, and 200 points, which lie within 10 km of the origin and span at least 1 µm.

mod assemble;
mod body;
mod chain;
mod cycle;
mod dyad;
mod forces;
mod group;
mod pose;
mod reach;
mod scheme;
mod shape;
mod split;
#[cfg(test)]
mod tests;
mod vector;

pub use body::Moving;
pub use cycle::{Duty, Mass, WorkingLoad};
pub use forces::{Load, Reactions};
pub use pose::{Drive, Pose};
pub use reach::Reach;
pub use scheme::{Distance, Input, Link, Point, Refusal, Scheme, Slider};
pub use vector::Vector;

use super::structure::Decomposition;
use body::Body;
use chain::Chain;
use group::Group;
use shape::Shapes;

/// A linkage on the assembly that was drawn. Points, links and sliders go by their rows in the scheme.
#[derive(Clone, Debug)]
pub struct Linkage {
    chain: Chain,
    shapes: Shapes,
    groups: Vec<Group>,
    /// Undoes the drawn direction of the crank.
    unturn: Vector,
    /// The links at the drawn crank angle.
    assembled: Vec<Body>,
    pub structure: Decomposition,
    pub reach: Reach,
}

impl Linkage {
    pub fn new(scheme: &Scheme) -> Result<Self, Refusal> {
        let mut linkage: Self = Self::unassembled(scheme)?;
        linkage.assemble(&scheme.dimensions)?;
        Ok(linkage)
    }

    fn unassembled(scheme: &Scheme) -> Result<Self, Refusal> {
        let chain: Chain = Chain::read(scheme)?;
        let shapes: Shapes = Shapes::of(&chain, &scheme.dimensions)?;
        let structure: Decomposition = split::structure(&chain)?;
        let groups: Vec<Group> = split::groups(&chain, &shapes, &structure)?;
        let unturn: Vector = shapes.points(chain.driver)[1].1.unit().conjugate();
        let assembled: Vec<Body> = chain.members.iter().map(|points| Body::resting(chain.drawn[points[0]])).collect();
        Ok(Self { chain, shapes, groups, unturn, assembled, structure, reach: Reach::default() })
    }

    pub fn point_names(&self) -> &[String] {
        &self.chain.names
    }

    pub fn link_numbers(&self) -> &[usize] {
        &self.chain.numbers
    }

    /// The link, point and guide of each slider.
    pub fn sliders(&self) -> impl Iterator<Item = [usize; 3]> + '_ {
        self.chain.tracks.iter().map(|track| [track.link, track.point, track.guide])
    }

    /// The row of a point, or what to type instead.
    pub fn find_point(&self, name: &str) -> Result<usize, String> {
        self.chain.point(name).ok_or_else(|| self.chain.no_such_point(name))
    }

    /// The moving link and its point that a row of masses or loads names, the latter in `column`.
    pub fn find_seat(
        &self,
        input: Input,
        row: usize,
        column: &'static str,
        number: usize,
        name: &str,
    ) -> Result<Seat, Refusal> {
        let link: usize = self.chain.link_in(input, row, "link", number)?;
        if link == self.chain.frame {
            return input.refuse_cell(row, "link", "link 0 is the frame: name a moving link, or delete this row");
        }
        Ok(Seat { link, arm: self.shapes.arm(link, self.chain.point_in(input, row, column, link, name)?) })
    }

    /// Turns the crank to the unit vector `direction`.
    #[inline]
    fn set_crank(&self, direction: Vector, bodies: &mut [Body]) {
        bodies[self.chain.driver].spin = body::Spin { turn: direction * self.unturn, omega: 1.0, eps: 0.0 };
    }
}

/// A point of a moving link, where a mass or a force sits.
#[derive(Clone, Copy, Debug)]
pub struct Seat {
    link: usize,
    arm: Vector,
}
