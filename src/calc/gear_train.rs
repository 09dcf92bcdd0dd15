//! Speeds in ordinary, planetary and differential gear trains, by Willis's method.

use nalgebra::{DMatrix, DVector};

/// Among equations whose largest coefficient is 1, a smaller pivot is rounding noise.
const LEAST_PIVOT: f64 = 1e-10;
/// A speed below this share of the fastest is rounding noise.
const AT_REST: f64 = 1e-13;

/// Members are numbered from 1; 0 is the frame.
#[derive(Clone, Copy, Debug)]
pub struct Mesh {
    pub members: [usize; 2],
    /// Both above 0.
    pub teeth: [f64; 2],
    pub is_internal: bool,
    /// The member that holds both axes.
    pub carrier: usize,
}

/// Each `row` is the index of a mesh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MeshError {
    Empty,
    MeshesWithItself { row: usize },
    CarriesItself { row: usize },
    RingNoLarger { row: usize },
    Skipped { member: usize },
    Locked { row: usize },
}

/// Each `row` is the index of a known speed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpeedError {
    NoSuchMember {
        row: usize,
    },
    Repeated {
        row: usize,
    },
    /// The meshes alone keep that member from turning.
    HeldStill {
        row: usize,
    },
    /// It follows from the meshes and the speeds before it.
    AlreadyFixed {
        row: usize,
    },
    TooFew,
}

/// A train that can move.
#[derive(Clone, Debug)]
pub struct Train {
    members: usize,
    /// Independent of each other, each with a coefficient for every moving member.
    equations: Vec<Vec<f64>>,
}

impl Mesh {
    pub fn bodies(&self) -> [usize; 3] {
        [self.members[0], self.members[1], self.carrier]
    }

    /// z_a (ω_a − ω_c) ± z_b (ω_b − ω_c) = 0, scaled to a largest coefficient of 1 and without the frame.
    fn equation(&self, members: usize) -> Vec<f64> {
        let larger: f64 = self.teeth[0].max(self.teeth[1]);
        let (z_a, z_b) = (self.teeth[0], if self.is_internal { -self.teeth[1] } else { self.teeth[1] });
        let mut coefficients: Vec<f64> = vec![0.0; members + 1];
        for (member, coefficient) in self.bodies().into_iter().zip([z_a, z_b, -z_a - z_b]) {
            coefficients[member] = coefficient / larger;
        }
        coefficients.remove(0);
        let largest: f64 = coefficients.iter().fold(0.0, |largest, each| each.abs().max(largest));
        coefficients.into_iter().map(|each| each / largest).collect()
    }
}

impl Train {
    pub fn new(meshes: &[Mesh]) -> Result<Self, MeshError> {
        for (row, mesh) in meshes.iter().enumerate() {
            if mesh.members[0] == mesh.members[1] {
                return Err(MeshError::MeshesWithItself { row });
            }
            if mesh.members.contains(&mesh.carrier) {
                return Err(MeshError::CarriesItself { row });
            }
            if mesh.is_internal && mesh.teeth[0] == mesh.teeth[1] {
                return Err(MeshError::RingNoLarger { row });
            }
        }
        let members: usize = meshes.iter().flat_map(Mesh::bodies).max().ok_or(MeshError::Empty)?;
        let occurs = |meshes: &[Mesh], member: usize| meshes.iter().any(|mesh| mesh.bodies().contains(&member));
        if let Some(member) = (1..members).find(|member| !occurs(meshes, *member)) {
            return Err(MeshError::Skipped { member });
        }
        let mut equations: Vec<Vec<f64>> = Vec::new();
        let mut first_lock: Option<usize> = None;
        for (row, mesh) in meshes.iter().enumerate() {
            add_if_independent(&mut equations, mesh.equation(members));
            // The row that first leaves nothing free is to blame, not the later ones that only hang more gears on it.
            if equations.len() == (1..=members).filter(|member| occurs(&meshes[..=row], *member)).count() {
                first_lock = first_lock.or(Some(row));
            }
        }
        match first_lock {
            Some(row) if equations.len() == members => Err(MeshError::Locked { row }),
            _ => Ok(Self { members, equations }),
        }
    }

    /// Without the frame.
    pub fn members(&self) -> usize {
        self.members
    }

    /// How many of the meshes' equations are independent.
    pub fn rank(&self) -> usize {
        self.equations.len()
    }

    /// The speeds of members 1, 2, …, from one known (member, speed) for each degree of freedom.
    pub fn speeds(&self, known: &[(usize, f64)]) -> Result<Vec<f64>, SpeedError> {
        let mut equations: Vec<Vec<f64>> = self.equations.clone();
        for (row, (member, _)) in known.iter().enumerate() {
            if !(1..=self.members).contains(member) {
                return Err(SpeedError::NoSuchMember { row });
            }
            if known[..row].iter().any(|(earlier, _)| earlier == member) {
                return Err(SpeedError::Repeated { row });
            }
            let equation: Vec<f64> = (1..=self.members).map(|each| f64::from(each == *member)).collect();
            if !add_if_independent(&mut equations, equation.clone()) {
                let can_turn: bool = add_if_independent(&mut self.equations.clone(), equation);
                return Err(if can_turn { SpeedError::AlreadyFixed { row } } else { SpeedError::HeldStill { row } });
            }
        }
        if equations.len() < self.members {
            return Err(SpeedError::TooFew);
        }
        let sides = std::iter::repeat_n(0.0, self.rank()).chain(known.iter().map(|(_, speed)| *speed));
        let sides: DVector<f64> = DVector::from_iterator(self.members, sides);
        let solution: DVector<f64> = matrix(&equations).full_piv_lu().solve(&sides).ok_or(SpeedError::TooFew)?;
        let noise: f64 = AT_REST * solution.amax();
        let mut speeds: Vec<f64> =
            solution.iter().map(|speed| if speed.abs() < noise { 0.0 } else { *speed + 0.0 }).collect();
        for (member, speed) in known {
            speeds[member - 1] = *speed;
        }
        Ok(speeds)
    }
}

fn matrix(equations: &[Vec<f64>]) -> DMatrix<f64> {
    DMatrix::from_fn(equations.len(), equations.first().map_or(0, Vec::len), |row, column| equations[row][column])
}

/// Keeps `equation` only if it does not follow from the others, and says whether it did.
fn add_if_independent(equations: &mut Vec<Vec<f64>>, equation: Vec<f64>) -> bool {
    equations.push(equation);
    let upper: DMatrix<f64> = matrix(equations).full_piv_lu().u();
    let rank: usize = (0..upper.nrows()).filter(|place| upper[(*place, *place)].abs() >= LEAST_PIVOT).count();
    let is_independent: bool = rank == equations.len();
    if !is_independent {
        equations.pop();
    }
    is_independent
}

#[cfg(test)]
mod tests {
    use super::*;

    fn external(a: usize, z_a: u16, b: usize, z_b: u16, carrier: usize) -> Mesh {
        Mesh { members: [a, b], teeth: [z_a.into(), z_b.into()], is_internal: false, carrier }
    }

    fn internal(a: usize, z_a: u16, b: usize, z_b: u16, carrier: usize) -> Mesh {
        Mesh { is_internal: true, ..external(a, z_a, b, z_b, carrier) }
    }

    #[track_caller]
    fn assert_speeds(meshes: &[Mesh], known: &[(usize, f64)], wanted: &[f64]) {
        let speeds: Vec<f64> = Train::new(meshes).unwrap().speeds(known).unwrap();
        assert_eq!(speeds.len(), wanted.len());
        assert!(speeds.iter().zip(wanted).all(|(got, want)| (got - want).abs() <= 1e-10 * want.abs()), "{speeds:?}");
    }

    #[test]
    fn textbook_trains_have_their_ratios() {
        assert_speeds(&[external(1, 20, 2, 35, 0), external(2, 35, 3, 60, 0)], &[(1, 21.0)], &[21.0, -12.0, 7.0]);
        // A fixed ring gives 1 + 80/20; a wave drive −200/2; David's train 1/(1 − 99·101/100²).
        assert_speeds(&[external(1, 20, 2, 30, 3), internal(0, 80, 2, 30, 3)], &[(1, 15.0)], &[15.0, -5.0, 3.0]);
        assert_speeds(&[internal(0, 202, 2, 200, 1)], &[(1, 100.0)], &[100.0, -1.0]);
        assert_speeds(&[external(0, 99, 2, 100, 1), external(3, 100, 2, 101, 1)], &[(1, 1e4)], &[1e4, 19_900.0, 1.0]);
    }

    #[test]
    fn a_differential_adds_speeds_and_can_stand_exactly_still() {
        assert_speeds(&[external(1, 18, 2, 18, 3)], &[(3, 10.0), (1, 12.0)], &[12.0, 8.0, 10.0]);
        let set = [external(1, 21, 2, 21, 3), internal(4, 63, 2, 21, 3)];
        assert_speeds(&set, &[(1, 0.3), (4, -0.1)], &[0.3, -0.3, 0.0, -0.1]);
    }

    #[test]
    fn a_second_planet_takes_no_freedom() {
        let set = [2, 4].map(|planet| [external(1, 20, planet, 30, 3), internal(0, 80, planet, 30, 3)]).concat();
        assert_speeds(&set, &[(3, 3.0)], &[15.0, -5.0, 3.0, -5.0]);
        assert_eq!(Train::new(&set).unwrap().rank(), 3);
    }

    #[test]
    fn a_bad_mesh_is_named() {
        let error = |meshes: &[Mesh]| Train::new(meshes).unwrap_err();
        let pair = |a: usize, b: usize| external(a, 20, b, 30, 0);
        assert_eq!(error(&[]), MeshError::Empty);
        assert_eq!(error(&[pair(1, 2), pair(2, 2)]), MeshError::MeshesWithItself { row: 1 });
        assert_eq!(error(&[pair(0, 1)]), MeshError::CarriesItself { row: 0 });
        assert_eq!(error(&[internal(1, 20, 2, 20, 0)]), MeshError::RingNoLarger { row: 0 });
        assert_eq!(error(&[pair(1, 3)]), MeshError::Skipped { member: 2 });
        assert_eq!(error(&[pair(1, 2), pair(2, 3), pair(3, 1), pair(3, 4)]), MeshError::Locked { row: 2 });
    }

    #[test]
    fn a_bad_known_speed_is_named() {
        let pairs = Train::new(&[external(1, 20, 2, 30, 0), external(3, 20, 4, 30, 0)]).unwrap();
        let error = |members: &[usize]| {
            pairs.speeds(&members.iter().map(|member| (*member, 1.0)).collect::<Vec<_>>()).unwrap_err()
        };
        assert_eq!(error(&[1]), SpeedError::TooFew);
        assert_eq!(error(&[1, 5]), SpeedError::NoSuchMember { row: 1 });
        assert_eq!(error(&[1, 1]), SpeedError::Repeated { row: 1 });
        assert_eq!(error(&[1, 2]), SpeedError::AlreadyFixed { row: 1 });
        assert_eq!(error(&[1, 3, 4]), SpeedError::AlreadyFixed { row: 2 });
        let equal_suns = Train::new(&[external(0, 40, 2, 20, 1), external(3, 40, 2, 20, 1)]).unwrap();
        assert_eq!(equal_suns.speeds(&[(3, 1.0)]), Err(SpeedError::HeldStill { row: 0 }));
    }
}
