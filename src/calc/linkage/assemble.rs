//! Puts the links together at the drawn crank angle, in the assembly nearest to the drawing.

use super::body::{Body, Margin, Stuck};
use super::scheme::{Distance, Input, Refusal, listed, millimetres};
use super::{Linkage, Reach};

const ITERATIONS: usize = 50;
/// A point that ends farther from its drawn place, as a share of the drawing, shows a typing mistake.
const FARTHEST_SHIFT: f64 = 0.2;

impl Linkage {
    pub(super) fn assemble(&mut self, dimensions: &[Distance]) -> Result<(), Refusal> {
        let mut bodies: Vec<Body> = self.assembled.clone();
        self.set_crank(self.unturn.conjugate(), &mut bodies);
        self.check_shifts(&[self.chain.driver], &bodies, dimensions)?;
        let mut margins: Vec<Margin> = Vec::new();
        for index in 0..self.groups.len() {
            let solved: Result<Margin, Stuck> = self.choose_branch(index, &mut bodies);
            let links: String = listed(&self.structure.groups[index].links);
            margins.push(solved.or_else(|stuck| {
                Input::Points.refuse(match stuck {
                    Stuck::Apart => format!(
                        "links {links} do not reach each other at the drawn crank angle. {}",
                        self.suspect(dimensions)
                    ),
                    Stuck::Dead => format!(
                        "links {links} are drawn in a dead position, such as a straight line, which does not show \
                         which way they move. Type the points for another crank angle"
                    ),
                })
            })?);
            self.check_shifts(&self.groups[index].links, &bodies, dimensions)?;
        }
        self.assembled = bodies;
        self.reach = Reach::of(self, &margins);
        Ok(())
    }

    fn choose_branch(&mut self, index: usize, bodies: &mut [Body]) -> Result<Margin, Stuck> {
        let group = &self.groups[index];
        let margin: Margin = group.solve(bodies, ITERATIONS)?;
        let Some(mirrored) = group.dyad.and_then(|dyad| dyad.mirrored()) else { return Ok(margin) };
        let misfit = |bodies: &[Body]| self.shifts(&group.links, bodies).map(|(_, shift)| shift * shift).sum::<f64>();
        let first: f64 = misfit(bodies);
        mirrored.solve(bodies)?;
        match misfit(bodies) {
            second if (first - second).abs() <= 1e-9 * first => return Err(Stuck::Dead),
            second if second < first => self.groups[index].dyad = Some(mirrored),
            _ => {}
        }
        self.groups[index].solve(bodies, ITERATIONS)
    }

    /// How far each point of the links lies from where it was drawn.
    fn shifts<'a>(&'a self, links: &'a [usize], bodies: &'a [Body]) -> impl Iterator<Item = (usize, f64)> + 'a {
        links.iter().flat_map(move |link| {
            let points = self.shapes.points(*link).iter();
            points.map(move |(point, arm)| (*point, (bodies[*link].point(*arm).at - self.chain.drawn[*point]).length()))
        })
    }

    fn check_shifts(&self, links: &[usize], bodies: &[Body], dimensions: &[Distance]) -> Result<(), Refusal> {
        let worst: Option<(usize, f64)> = self.shifts(links, bodies).max_by(|a, b| a.1.total_cmp(&b.1));
        let Some((point, shift)) = worst.filter(|(_, shift)| !(..=FARTHEST_SHIFT).contains(shift)) else {
            return Ok(());
        };
        let (name, shift): (&str, String) = (&self.chain.names[point], millimetres(shift * self.chain.size));
        let advice: String = self.suspect(dimensions);
        Input::Points.refuse_row(point, format!("once assembled, {name} lies {shift} from where it is drawn. {advice}"))
    }

    /// Points at the true length that differs most from the drawing.
    fn suspect(&self, dimensions: &[Distance]) -> String {
        let place = |name: &str| self.chain.point(name).map(|point| self.chain.drawn[point] * self.chain.size);
        let rows = dimensions.iter().enumerate();
        let drawn =
            rows.filter_map(|(row, given)| Some((row, given, (place(&given.to)? - place(&given.from)?).length())));
        let error = |(_, given, drawn): &(usize, &Distance, f64)| (given.length - drawn).abs();
        match drawn.max_by(|a, b| error(a).total_cmp(&error(b))) {
            Some((row, Distance { from, to, length }, drawn)) => format!(
                "{from}–{to} is drawn {} long, but row {} of the dimensions makes it {}: mend the points or that length",
                millimetres(drawn),
                row + 1,
                millimetres(*length)
            ),
            None => "Check the x and y of the points, and that each sliding point lies on its line".to_owned(),
        }
    }
}
