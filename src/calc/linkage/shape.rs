//! The shape of each link: the drawing, corrected by the true lengths.

use super::Vector;
use super::chain::{Chain, SAME_PLACE};
use super::scheme::{Distance, Input, Refusal, millimetres};

/// Where each link's points lie from its first point, before the link is turned.
#[derive(Clone, Debug)]
pub struct Shapes(Vec<Vec<(usize, Vector)>>);

/// A row of the dimensions, scaled like the drawing.
struct Given {
    ends: [usize; 2],
    length: f64,
}

impl Shapes {
    pub fn of(chain: &Chain, dimensions: &[Distance]) -> Result<Self, Refusal> {
        let mut given: Vec<Given> = Vec::new();
        for (row, distance) in dimensions.iter().enumerate() {
            given.push(read(chain, &given, row, distance)?);
        }
        let shapes =
            (0..chain.members.len()).map(|link| shape(chain, link, if link == chain.frame { &[] } else { &given }));
        shapes.collect::<Result<_, _>>().map(Self)
    }

    pub fn points(&self, link: usize) -> &[(usize, Vector)] {
        &self.0[link]
    }

    /// `point` must be on `link`.
    pub fn arm(&self, link: usize, point: usize) -> Vector {
        self.0[link].iter().find(|(known, _)| *known == point).map_or(Vector::ZERO, |(_, arm)| *arm)
    }
}

fn row_of(given: &[Given], a: usize, b: usize) -> Option<usize> {
    given.iter().position(|known| known.ends == [a, b] || known.ends == [b, a])
}

fn read(chain: &Chain, earlier: &[Given], row: usize, distance: &Distance) -> Result<Given, Refusal> {
    let input: Input = Input::Dimensions;
    let end = |column: &'static str, name: &str| {
        chain.point(name).map_or_else(|| input.refuse_cell(row, column, chain.no_such_point(name)), Ok)
    };
    let (from, to): (&str, &str) = (&distance.from, &distance.to);
    let (a, b): (usize, usize) = (end("from", from)?, end("to", to)?);
    let length: f64 = distance.length / chain.size;
    if a == b {
        return input.refuse_cell(row, "to", format!("both ends are {from}: name two different points of one link"));
    }
    if !(SAME_PLACE..=1.0 / SAME_PLACE).contains(&length) {
        return input.refuse_cell(row, "length", "this length is out of all proportion to the drawing: check its unit");
    }
    if let Some(first) = row_of(earlier, a, b) {
        return input.refuse_row(row, format!("{from}–{to} is given in row {} too: delete one of the two", first + 1));
    }
    let shared: Vec<usize> = chain.owners(a).filter(|link| chain.members[*link].contains(&b)).collect();
    let moving = || shared.iter().copied().filter(|link| *link != chain.frame);
    if moving().any(|link| chain.members[link][..2].iter().any(|point| [a, b].contains(point))) {
        return Ok(Given { ends: [a, b], length });
    }
    input.refuse_row(
        row,
        match moving().next() {
            Some(link) => {
                let [first, second] = [0, 1].map(|place| &chain.names[chain.members[link][place]]);
                format!(
                    "link {} is measured from its first two points: give distances from {first} or {second}, or put \
                     {from} first in its row of the links",
                    chain.numbers[link]
                )
            }
            None if shared.is_empty() => {
                format!("no link has both {from} and {to}: name two points of one link, or delete this row")
            }
            None => format!(
                "{from} and {to} are on the frame, which is taken as drawn: delete this row, and type their exact x \
                 and y in the points"
            ),
        },
    )
}

fn shape(chain: &Chain, link: usize, given: &[Given]) -> Result<Vec<(usize, Vector)>, Refusal> {
    let members: &[usize] = &chain.members[link];
    let &[a, b, ..] = members else { return Ok(vec![(members[0], Vector::ZERO)]) };
    let drawn = |point: usize| chain.drawn[point] - chain.drawn[a];
    let base: Vector = row_of(given, a, b).map_or(drawn(b), |row| drawn(b).unit() * given[row].length);
    let beyond = |end: usize, placed: Vector, point: usize, row: usize| match drawn(point) - drawn(end) {
        towards if towards.length() > SAME_PLACE => Ok(placed + towards.unit() * given[row].length),
        _ => {
            let (point, end): (&str, &str) = (&chain.names[point], &chain.names[end]);
            let message: String =
                format!("{point} is drawn on top of {end}: move it in the points, to show which way it lies");
            Input::Dimensions.refuse_row(row, message)
        }
    };
    let mut arms: Vec<(usize, Vector)> = vec![(a, Vector::ZERO), (b, base)];
    for &point in &members[2..] {
        let arm: Vector = match (row_of(given, a, point), row_of(given, b, point)) {
            (Some(first), Some(second)) => {
                let sides: [f64; 3] = [base.length(), given[first].length, given[second].length];
                let Some(apex) = apex(sides) else {
                    return Input::Dimensions.refuse_cell(
                        first.max(second),
                        "length",
                        no_triangle(chain, [a, b, point], sides),
                    );
                };
                let is_right: bool = drawn(b).unit().cross(drawn(point)) < -1e-12;
                base.unit() * if is_right { apex.conjugate() } else { apex }
            }
            (Some(row), None) => beyond(a, Vector::ZERO, point, row)?,
            (None, Some(row)) => beyond(b, base, point, row)?,
            (None, None) => drawn(point),
        };
        arms.push((point, arm));
    }
    Ok(arms)
}

/// The corner P of a triangle whose side AB lies along +x from the origin.
fn apex([ab, ap, bp]: [f64; 3]) -> Option<Vector> {
    let along: f64 = (ap * ap - bp * bp + ab * ab) / (2.0 * ab);
    match ap * ap - along * along {
        square if square.abs() <= 1e-12 * ab * ab => Some(Vector::new(along, 0.0)),
        square => (square > 0.0).then(|| Vector::new(along, square.sqrt())),
    }
}

fn no_triangle(chain: &Chain, corners: [usize; 3], sides: [f64; 3]) -> String {
    let [a, b, p] = corners.map(|point| &chain.names[point]);
    let [ab, ap, bp] = sides.map(|side| millimetres(side * chain.size));
    format!(
        "{a}–{b} = {ab}, {a}–{p} = {ap} and {b}–{p} = {bp} make no triangle: mend the wrong one, so that no side is \
         longer than the other two together"
    )
}
