//! Checks the typed tables against each other, and turns their names into row indices.

use super::Vector;
use super::scheme::{Input, Refusal, Scheme, Slider, listed};

const MOST_POINTS: usize = 200;
/// With the frame.
const MOST_LINKS: usize = crate::calc::structure::MOST_LINKS + 1;
const LONGEST_NAME: usize = 20;
/// In metres.
const FARTHEST: f64 = 1e4;
const SMALLEST: f64 = 1e-6;
/// Points closer than this share of the drawing are one place.
pub const SAME_PLACE: f64 = 1e-9;

/// Points and links go by their rows in the scheme.
#[derive(Clone, Debug)]
pub struct Chain {
    pub names: Vec<String>,
    /// Measured from `origin` in units of `size`, so that no tolerance depends on the scale.
    pub drawn: Vec<Vector>,
    pub origin: Vector,
    /// The diagonal of the box around the drawing.
    pub size: f64,
    pub numbers: Vec<usize>,
    /// The points of each link.
    pub members: Vec<Vec<usize>>,
    pub tracks: Vec<Track>,
    pub frame: usize,
    pub driver: usize,
}

/// A row of the sliders.
#[derive(Clone, Copy, Debug)]
pub struct Track {
    pub link: usize,
    pub point: usize,
    pub guide: usize,
    pub from: usize,
    pub to: usize,
}

impl Chain {
    pub fn read(scheme: &Scheme) -> Result<Self, Refusal> {
        let mut chain: Self = Self::of_points(scheme)?;
        chain.read_links(scheme)?;
        if scheme.sliders.len() > 2 * MOST_LINKS {
            return Input::Sliders.refuse(format!("a linkage has at most {} sliders", 2 * MOST_LINKS));
        }
        let tracks = scheme.sliders.iter().enumerate().map(|(row, slider)| chain.track(row, slider));
        chain.tracks = tracks.collect::<Result<_, _>>()?;
        chain.driver = chain.crank(scheme.driver)?;
        Ok(chain)
    }

    pub fn point(&self, name: &str) -> Option<usize> {
        self.names.iter().position(|known| known == name)
    }

    pub fn link(&self, number: usize) -> Option<usize> {
        self.numbers.iter().position(|known| *known == number)
    }

    /// The links that name a point.
    pub fn owners(&self, point: usize) -> impl Iterator<Item = usize> + '_ {
        (0..self.members.len()).filter(move |link| self.members[*link].contains(&point))
    }

    pub fn names_on(&self, link: usize) -> String {
        listed(self.members[link].iter().map(|point| &self.names[*point]))
    }

    pub fn no_such_point(&self, name: &str) -> String {
        match self.names.iter().find(|known| known.to_lowercase() == name.to_lowercase()) {
            Some(known) => format!("there is no point {name}: capitals count, so type {known}"),
            None => format!("there is no point {name}: add it to the points, or use one of {}", self.names.join(", ")),
        }
    }

    /// The link that a cell names.
    pub fn link_in(&self, input: Input, row: usize, column: &'static str, number: usize) -> Result<usize, Refusal> {
        let Some(link) = self.link(number) else {
            let message: String = format!("there is no link {number}: the links are {}", listed(&self.numbers));
            return input.refuse_cell(row, column, message + "; use one of them, or delete this row");
        };
        Ok(link)
    }

    /// The point that a cell names, which must be one of `link`'s.
    pub fn point_in(
        &self,
        input: Input,
        row: usize,
        column: &'static str,
        link: usize,
        name: &str,
    ) -> Result<usize, Refusal> {
        match self.point(name) {
            Some(point) if self.members[link].contains(&point) => Ok(point),
            Some(_) => {
                let (number, own): (usize, String) = (self.numbers[link], self.names_on(link));
                let advice: String = format!("use a point of that link, or add {name} to it in the links");
                input.refuse_cell(row, column, format!("{name} is not on link {number}, which has {own}: {advice}"))
            }
            None => input.refuse_cell(row, column, self.no_such_point(name)),
        }
    }

    fn coincide(&self, a: usize, b: usize) -> bool {
        (self.drawn[a] - self.drawn[b]).length() <= SAME_PLACE
    }

    fn of_points(scheme: &Scheme) -> Result<Self, Refusal> {
        let points = &scheme.points;
        if !(2..=MOST_POINTS).contains(&points.len()) {
            return Input::Points
                .refuse(format!("type 2 to {MOST_POINTS} points, starting with the crank's pivot and its other end"));
        }
        for (row, point) in points.iter().enumerate() {
            let name: &str = &point.name;
            let splits = |letter: char| letter.is_whitespace() || [',', ';'].contains(&letter);
            if !name.starts_with(char::is_alphabetic) || name.contains(splits) || name.chars().count() > LONGEST_NAME {
                let message: &str = "a point's name is one short word that starts with a letter, such as A or S2";
                return Input::Points.refuse_cell(row, "name", message);
            }
            if let Some(first) = points[..row].iter().position(|earlier| earlier.name == name) {
                let advice: &str = "rename one, or delete one: a pin is typed once, however many links meet there";
                return Input::Points.refuse_cell(row, "name", format!("{name} is in row {} too; {advice}", first + 1));
            }
            for (column, coordinate) in [("x", point.at.x), ("y", point.at.y)] {
                if !(-FARTHEST..=FARTHEST).contains(&coordinate) {
                    return Input::Points.refuse_cell(
                        row,
                        column,
                        "a point lies within 10 km of the origin: check the unit",
                    );
                }
            }
        }
        let corner = |pick: fn(f64, f64) -> f64| {
            points.iter().fold(points[0].at, |far, point| Vector::new(pick(far.x, point.at.x), pick(far.y, point.at.y)))
        };
        let (origin, size): (Vector, f64) = (points[0].at, (corner(f64::max) - corner(f64::min)).length());
        if size < SMALLEST {
            return Input::Points.refuse("all the points lie in one place: type the x and y of each from your drawing");
        }
        Ok(Self {
            names: points.iter().map(|point| point.name.clone()).collect(),
            drawn: points.iter().map(|point| (point.at - origin) / size).collect(),
            origin,
            size,
            numbers: Vec::new(),
            members: Vec::new(),
            tracks: Vec::new(),
            frame: 0,
            driver: 0,
        })
    }

    fn read_links(&mut self, scheme: &Scheme) -> Result<(), Refusal> {
        if scheme.links.len() > MOST_LINKS {
            return Input::Links.refuse(format!("a linkage has at most {MOST_LINKS} links, the frame included"));
        }
        for (row, link) in scheme.links.iter().enumerate() {
            if let Some(first) = self.link(link.number) {
                let advice: &str = "put all its points in one row, or give this link another number";
                let message: String = format!("link {} is in row {} too: {advice}", link.number, first + 1);
                return Input::Links.refuse_cell(row, "link", message);
            }
            self.numbers.push(link.number);
        }
        let Some(frame) = self.link(0) else {
            return Input::Links.refuse("there is no frame: add link 0, with the points that never move");
        };
        self.frame = frame;
        for (row, link) in scheme.links.iter().enumerate() {
            let refuse = |message: String| Input::Links.refuse_cell(row, "points", message);
            let mut members: Vec<usize> = Vec::new();
            for name in &link.points {
                match self.point(name) {
                    None => return refuse(self.no_such_point(name)),
                    Some(point) if members.contains(&point) => {
                        return refuse(format!("{name} is named twice: name each point of a link once"));
                    }
                    Some(point) => members.push(point),
                }
            }
            match members[..] {
                [] => return refuse(format!("link {} has no points: name them, as in A, B", link.number)),
                [a, b, ..] if row != frame && self.coincide(a, b) => {
                    let advice: &str = "move one of them, or start the list with two points that lie apart";
                    return refuse(format!("{} and {} lie in one place: {advice}", self.names[a], self.names[b]));
                }
                _ => self.members.push(members),
            }
        }
        match (0..self.names.len()).find(|point| self.owners(*point).next().is_none()) {
            Some(point) => Input::Links.refuse(format!(
                "no link has the point {}: add it to the link that carries it (0 if it is fixed), or delete it \
                 from the points",
                self.names[point]
            )),
            None => Ok(()),
        }
    }

    fn track(&self, row: usize, slider: &Slider) -> Result<Track, Refusal> {
        let input: Input = Input::Sliders;
        let link: usize = self.link_in(input, row, "link", slider.link)?;
        let point: usize = self.point_in(input, row, "point", link, &slider.point)?;
        let guide: usize = self.link_in(input, row, "guide", slider.guide)?;
        if guide == link {
            let message: &str = "a link cannot slide on itself: type the link that it slides along, 0 for the frame";
            return input.refuse_cell(row, "guide", message);
        }
        if self.members[guide].contains(&point) {
            let (name, number): (&str, usize) = (&slider.point, slider.guide);
            let advice: String = format!("take {name} out of link {number} in the links");
            let message: String = format!("{name} is on the guide too, so it is a pin and cannot slide: {advice}");
            return input.refuse_cell(row, "point", message);
        }
        let from: usize = self.point_in(input, row, "from", guide, &slider.from)?;
        let to: usize = self.point_in(input, row, "to", guide, &slider.to)?;
        if self.coincide(from, to) {
            let message: &str = "a line needs two different places: name a second point of the guide, farther along it";
            return input.refuse_cell(row, "to", message);
        }
        Ok(Track { link, point, guide, from, to })
    }

    fn crank(&self, number: usize) -> Result<usize, Refusal> {
        let Some(link) = self.link(number).filter(|link| *link != self.frame) else {
            let what: String = if number == 0 { "0 is the frame".into() } else { format!("there is no link {number}") };
            return Input::Driver.refuse(format!("{what}: type the number of the link that the motor turns"));
        };
        let is_fixed = |point: &usize| self.members[self.frame].contains(point);
        let members: &[usize] = &self.members[link];
        Input::Driver.refuse(match members.iter().position(is_fixed) {
            _ if members.len() < 2 => {
                format!("link {number} has one point, but a crank needs its pivot and a second point: add one")
            }
            Some(0) => return Ok(link),
            Some(place) => {
                let pivot: &str = &self.names[members[place]];
                format!("a crank's first point is its pivot: in the links, put {pivot} first for link {number}")
            }
            None => format!(
                "link {number} is not pinned to the frame, so it is no crank: choose another link, or add its pivot \
                 to link 0"
            ),
        })
    }
}
