//! The equations of one Assur group, three for each link: Newton's method for its pose, and its equilibrium.

use nalgebra::{Const, DimMin, SMatrix, SVector};

use super::Vector;
use super::body::{Body, Margin, Pair, Stuck, Wrench};
use super::dyad::Dyad;

const TOLERANCE: f64 = 1e-13;
const DEAD_PIVOT: f64 = 1e-7;

#[derive(Clone, Debug)]
pub struct Group {
    pub links: Vec<usize>,
    pub pairs: Vec<Pair>,
    /// The closed form, where there is one.
    pub dyad: Option<Dyad>,
}

/// Calls a method with the group's number of unknowns as a constant, which keeps its matrix on the stack.
macro_rules! sized {
    ($group:ident.$method:ident($($argument:expr),*)) => {
        match $group.links.len() {
            2 => $group.$method::<6>($($argument),*),
            4 => $group.$method::<12>($($argument),*),
            6 => $group.$method::<18>($($argument),*),
            _ => $group.$method::<24>($($argument),*),
        }
    };
}

impl Group {
    /// `None` unless it has 2, 4, 6 or 8 links and as many equations as unknowns.
    pub fn new(links: Vec<usize>, pairs: Vec<Pair>) -> Option<Self> {
        let dyad: Option<Dyad> = if let [a, b] = links[..] { Dyad::new([a, b], &pairs) } else { None };
        ([2, 4, 6, 8].contains(&links.len()) && 3 * links.len() == 2 * pairs.len()).then_some(Self {
            links,
            pairs,
            dyad,
        })
    }

    /// Places the group on the links before it. Without a closed form, its bodies must hold a guess.
    #[inline]
    pub fn solve(&self, bodies: &mut [Body], iterations: usize) -> Result<Margin, Stuck> {
        match &self.dyad {
            Some(dyad) => dyad.solve(bodies),
            None => sized!(self.newton(bodies, iterations)),
        }
    }

    /// Finds the reactions that balance the group's `loads`, and adds them to the loads of the links that carry it.
    pub fn balance(&self, bodies: &[Body], loads: &mut [Wrench], found: impl FnMut(&Pair, [f64; 2])) -> Option<()> {
        sized!(self.equilibrium(bodies, loads, found))
    }

    fn jacobian<const N: usize>(&self, bodies: &[Body]) -> SMatrix<f64, N, N> {
        let mut columns: [[f64; N]; N] = [[0.0; N]; N];
        for (index, pair) in self.pairs.iter().enumerate() {
            for side in 0..2 {
                let Some(place) = self.links.iter().position(|link| *link == pair.links[side]) else { continue };
                for (row, wrench) in (2 * index..).zip(pair.wrenches(side, bodies)) {
                    columns[3 * place][row] = wrench.force.x;
                    columns[3 * place + 1][row] = wrench.force.y;
                    columns[3 * place + 2][row] = wrench.moment;
                }
            }
        }
        columns.into()
    }

    /// `order` is 0 for positions, 1 for velocities and 2 for accelerations.
    fn errors<const N: usize>(&self, bodies: &[Body], order: usize) -> [f64; N] {
        let mut errors: [f64; N] = [0.0; N];
        for (index, pair) in self.pairs.iter().enumerate() {
            [errors[2 * index], errors[2 * index + 1]] = pair.errors(bodies)[order];
        }
        errors
    }

    #[inline(never)]
    fn newton<const N: usize>(&self, bodies: &mut [Body], iterations: usize) -> Result<Margin, Stuck>
    where
        Const<N>: DimMin<Const<N>, Output = Const<N>>,
    {
        for link in &self.links {
            let Body { origin, spin } = &mut bodies[*link];
            (origin.velocity, origin.acceleration, spin.omega, spin.eps) = (Vector::ZERO, Vector::ZERO, 0.0, 0.0);
        }
        for _ in 0..=iterations {
            let factors = self.jacobian::<N>(bodies).lu();
            let correct = |bodies: &mut [Body], errors: [f64; N], apply: fn(&mut Body, Vector, f64)| {
                let change: SVector<f64, N> = factors.solve(&SVector::from(errors)).ok_or(Stuck::Dead)?;
                for (link, change) in self.links.iter().zip(change.as_slice().chunks_exact(3)) {
                    apply(&mut bodies[*link], Vector::new(-change[0], -change[1]), -change[2]);
                }
                Ok(())
            };
            let errors: [f64; N] = self.errors(bodies, 0);
            correct(bodies, errors, Body::nudge)?;
            if !errors.iter().all(|error| error.abs() <= TOLERANCE) {
                continue;
            }
            if !factors.u().diagonal().iter().all(|pivot| pivot.abs() > DEAD_PIVOT) {
                return Err(Stuck::Dead);
            }
            // The rates enter linearly, so one correction from zero is exact.
            correct(bodies, self.errors(bodies, 1), |body, shift, turn| {
                (body.origin.velocity, body.spin.omega) = (shift, turn);
            })?;
            correct(bodies, self.errors(bodies, 2), |body, shift, turn| {
                (body.origin.acceleration, body.spin.eps) = (shift, turn);
            })?;
            return Ok(Margin { value: factors.determinant(), rate: 0.0 });
        }
        Err(Stuck::Apart)
    }

    fn equilibrium<const N: usize>(
        &self,
        bodies: &[Body],
        loads: &mut [Wrench],
        mut found: impl FnMut(&Pair, [f64; 2]),
    ) -> Option<()>
    where
        Const<N>: DimMin<Const<N>, Output = Const<N>>,
    {
        let mut needed: [f64; N] = [0.0; N];
        for (link, needed) in self.links.iter().zip(needed.chunks_exact_mut(3)) {
            let Wrench { force, moment } = loads[*link];
            needed.copy_from_slice(&[-force.x, -force.y, -moment]);
        }
        let reactions: SVector<f64, N> = self.jacobian::<N>(bodies).transpose().lu().solve(&SVector::from(needed))?;
        for (pair, reaction) in self.pairs.iter().zip(reactions.as_slice().chunks_exact(2)) {
            for side in (0..2).filter(|side| !self.links.contains(&pair.links[*side])) {
                for (unit, amount) in pair.wrenches(side, bodies).iter().zip(reaction) {
                    loads[pair.links[side]].force += unit.force * *amount;
                    loads[pair.links[side]].moment += unit.moment * amount;
                }
            }
            found(pair, [reaction[0], reaction[1]]);
        }
        Some(())
    }
}
