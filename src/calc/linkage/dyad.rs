//! The five kinds of two-link group in closed form, with no allocation and no trigonometry.
//!
//! Each closes its loop for the positions. The derivatives of that loop are two linear equations, the same for
//! velocities as for accelerations: the velocity and acceleration polygons of the drawing board.

use super::Vector;
use super::body::{Body, Contact, Margin, Moving, Pair, Spin, Stuck};

/// Rounding alone leaves a margin of about 1e-8, the root of the last digit; this stays well clear of it.
const DEAD: f64 = 1e-6;

#[derive(Clone, Copy, Debug)]
pub struct Dyad {
    links: [usize; 2],
    kind: Kind,
    /// 1 or −1: which of the two assemblies.
    branch: f64,
}

/// Named outer, inner, outer pair: R for a pin and P for a slider.
#[derive(Clone, Copy, Debug)]
enum Kind {
    Rrr(Bar, Bar),
    /// With the inner pin's arm on the sliding link.
    Rrp(Bar, Rail, Vector),
    Rpr(Pivot, Rail, Pivot),
    Prp(Rail, [Vector; 2], Rail),
    Rpp(Pivot, Rail, Rail),
}

/// A pin on a link that is already placed.
#[derive(Clone, Copy, Debug)]
struct Pivot {
    carrier: usize,
    on_carrier: Vector,
    arm: Vector,
}

/// A link with two pins.
#[derive(Clone, Copy, Debug)]
struct Bar {
    pivot: Pivot,
    squared: f64,
    inverse_length: f64,
    /// The complex reciprocal of the vector from the outer pin to the inner one.
    inverse: Vector,
}

/// A slider as one of its links sees it; which of them is the guide makes no difference to the motion.
#[derive(Clone, Copy, Debug)]
struct Rail {
    carrier: usize,
    along: Vector,
    /// How far the link's origin stays to the left of the carrier's.
    offset: f64,
}

enum Hold {
    Pin(Pivot),
    Slider(Rail),
}

impl Hold {
    fn of(pair: &Pair, link: usize) -> Self {
        let own: usize = usize::from(pair.links[1] == link);
        let (carrier, on_carrier, arm) = (pair.links[1 - own], pair.arms[1 - own], pair.arms[own]);
        match pair.contact {
            Contact::Pin { .. } => Self::Pin(Pivot { carrier, on_carrier, arm }),
            Contact::Slider { along, .. } => {
                Self::Slider(Rail { carrier, along, offset: along.cross(on_carrier - arm) })
            }
        }
    }
}

impl Pivot {
    #[inline]
    fn point(&self, bodies: &[Body]) -> Moving {
        bodies[self.carrier].point(self.on_carrier)
    }
}

impl Bar {
    fn new(pivot: Pivot, inner: Vector) -> Self {
        let span: Vector = inner - pivot.arm;
        let squared: f64 = span.squared();
        Self { pivot, squared, inverse_length: span.length().recip(), inverse: span.conjugate() / squared }
    }

    #[inline]
    fn body(&self, pin: Moving, span: Vector, omega: f64, eps: f64) -> Body {
        Body::through(pin, self.pivot.arm, Spin { turn: span * self.inverse, omega, eps })
    }
}

impl Rail {
    /// The line of the link's point at `arm`: all places p with `direction × p = level`.
    #[inline]
    fn line(&self, carrier: &Body, arm: Vector) -> (Vector, f64) {
        let direction: Vector = carrier.spin.turn * self.along;
        (direction, direction.cross(carrier.origin.at) + self.offset + self.along.cross(arm))
    }
}

impl Dyad {
    /// `None` unless the pairs are one between the links and one more on each, and not all sliders.
    pub fn new(links: [usize; 2], pairs: &[Pair]) -> Option<Self> {
        Self::in_order(links, pairs).or_else(|| Self::in_order([links[1], links[0]], pairs))
    }

    fn in_order(links: [usize; 2], pairs: &[Pair]) -> Option<Self> {
        let hold = |link: usize, touches: [bool; 2]| {
            let pair = pairs.iter().find(|pair| links.map(|link| pair.links.contains(&link)) == touches);
            pair.map(|pair| Hold::of(pair, link))
        };
        let (first, last) = (hold(links[0], [true, false])?, hold(links[1], [false, true])?);
        // The inner pair is seen from the second link, so the first is its carrier.
        let kind: Kind = match (first, hold(links[1], [true, true])?, last) {
            (Hold::Pin(a), Hold::Pin(b), Hold::Pin(c)) => Kind::Rrr(Bar::new(a, b.on_carrier), Bar::new(c, b.arm)),
            (Hold::Pin(a), Hold::Pin(b), Hold::Slider(c)) => Kind::Rrp(Bar::new(a, b.on_carrier), c, b.arm),
            (Hold::Pin(a), Hold::Slider(b), Hold::Pin(c)) => Kind::Rpr(a, b, c),
            (Hold::Slider(a), Hold::Pin(b), Hold::Slider(c)) => Kind::Prp(a, [b.on_carrier, b.arm], c),
            (Hold::Pin(a), Hold::Slider(b), Hold::Slider(c)) => Kind::Rpp(a, b, c),
            _ => return None,
        };
        Some(Self { links, kind, branch: 1.0 })
    }

    /// The other assembly, if there are two.
    pub fn mirrored(&self) -> Option<Self> {
        (!matches!(self.kind, Kind::Prp(..) | Kind::Rpp(..))).then_some(Self { branch: -self.branch, ..*self })
    }

    #[inline]
    pub fn solve(&self, bodies: &mut [Body]) -> Result<Margin, Stuck> {
        let ([first, second], margin): ([Body; 2], Margin) = match &self.kind {
            Kind::Rrr(first, second) => rrr(first, second, self.branch, bodies)?,
            Kind::Rrp(bar, rail, arm) => rrp(bar, rail, *arm, self.branch, bodies)?,
            Kind::Rpr(first, rail, second) => rpr(first, rail, second, self.branch, bodies)?,
            Kind::Prp(first, arms, second) => {
                let (a, b): (&Body, &Body) = (&bodies[first.carrier], &bodies[second.carrier]);
                let (pin, margin) = crossing(a, first.line(a, arms[0]), b, second.line(b, arms[1]))?;
                ([Body::through(pin, arms[0], a.spin), Body::through(pin, arms[1], b.spin)], margin)
            }
            Kind::Rpp(pivot, inner, outer) => {
                let guide: &Body = &bodies[outer.carrier];
                let block: Body = Body::through(pivot.point(bodies), pivot.arm, guide.spin);
                let (origin, margin) =
                    crossing(&block, inner.line(&block, Vector::ZERO), guide, outer.line(guide, Vector::ZERO))?;
                ([block, Body { origin, spin: guide.spin }], margin)
            }
        };
        (bodies[self.links[0]], bodies[self.links[1]]) = (first, second);
        Ok(margin)
    }
}

type Solved = Result<([Body; 2], Margin), Stuck>;

/// Two directions, along which a vector is to be resolved.
struct Sides(Vector, Vector, f64);

impl Sides {
    #[inline]
    fn new(a: Vector, b: Vector) -> Self {
        Self(a, b, a.cross(b).recip())
    }

    /// The x and y of `x·a − y·b = gap`.
    #[inline]
    fn close(&self, gap: Vector) -> (f64, f64) {
        (gap.cross(self.1) * self.2, gap.cross(self.0) * self.2)
    }
}

/// The root of a discriminant that is about 1 in a good pose.
#[inline]
fn root(square: f64) -> Result<f64, Stuck> {
    match square {
        _ if square > DEAD * DEAD && square.is_finite() => Ok(square.sqrt()),
        _ if square < -DEAD * DEAD => Err(Stuck::Apart),
        _ => Err(Stuck::Dead),
    }
}

#[inline]
fn rrr(first: &Bar, second: &Bar, branch: f64, bodies: &[Body]) -> Solved {
    let (p, q): (Moving, Moving) = (first.pivot.point(bodies), second.pivot.point(bodies));
    let base: Vector = q.at - p.at;
    let (squared, scale): (f64, f64) = (base.squared(), first.inverse_length * second.inverse_length);
    // The law of cosines gives the angle between the bars.
    let dot: f64 = (first.squared + second.squared - squared) / 2.0;
    let sine: f64 = branch * root((1.0 - dot * scale) * (1.0 + dot * scale))?;
    let r: Vector = base * Vector::new(first.squared - dot, sine / scale) / squared;
    let s: Vector = r - base;
    let sides: Sides = Sides::new(r.left(), s.left());
    let (omega_r, omega_s): (f64, f64) = sides.close(q.velocity - p.velocity);
    let (eps_r, eps_s): (f64, f64) =
        sides.close(q.acceleration - p.acceleration + r * (omega_r * omega_r) - s * (omega_s * omega_s));
    let margin: Margin = Margin { value: sine, rate: (omega_s - omega_r) * dot * scale };
    Ok(([first.body(p, r, omega_r, eps_r), second.body(q, s, omega_s, eps_s)], margin))
}

#[inline]
fn rrp(bar: &Bar, rail: &Rail, arm: Vector, branch: f64, bodies: &[Body]) -> Solved {
    let (p, guide): (Moving, &Body) = (bar.pivot.point(bodies), &bodies[rail.carrier]);
    let (along, level): (Vector, f64) = rail.line(guide, arm);
    let sine: f64 = (level - along.cross(p.at)) * bar.inverse_length;
    let cosine: f64 = branch * root((1.0 - sine) * (1.0 + sine))?;
    let r: Vector = along * Vector::new(cosine, sine) * (bar.squared * bar.inverse_length);
    let (under, sides): (Moving, Sides) = (guide.under(p.at + r), Sides::new(r.left(), along));
    let (omega, slip): (f64, f64) = sides.close(under.velocity - p.velocity);
    let carried: Vector = under.acceleration + coriolis(guide, along, slip);
    let (eps, gain): (f64, f64) = sides.close(carried - p.acceleration + r * (omega * omega));
    let pin = Moving { at: under.at, velocity: under.velocity + along * slip, acceleration: carried + along * gain };
    let margin: Margin = Margin { value: cosine, rate: (guide.spin.omega - omega) * sine };
    Ok(([bar.body(p, r, omega, eps), Body::through(pin, arm, guide.spin)], margin))
}

#[inline]
fn rpr(first: &Pivot, rail: &Rail, second: &Pivot, branch: f64, bodies: &[Body]) -> Solved {
    let (p, q): (Moving, Moving) = (first.point(bodies), second.point(bodies));
    let base: Vector = q.at - p.at;
    // The second pin keeps a fixed distance to the side of the first, and only `reach` changes.
    let side: f64 = rail.offset + rail.along.cross(second.arm - first.arm);
    let reach: f64 = branch * root(base.squared() - side * side)?;
    let along: Vector = base * Vector::new(reach, -side) / base.squared();
    let sides: Sides = Sides::new(base.left(), -along);
    let (omega, slip): (f64, f64) = sides.close(q.velocity - p.velocity);
    let known: Vector = along.left() * (2.0 * omega * slip) - base * (omega * omega);
    let (eps, _): (f64, f64) = sides.close(q.acceleration - p.acceleration - known);
    let spin: Spin = Spin { turn: along * rail.along.conjugate(), omega, eps };
    Ok(([Body::through(p, first.arm, spin), Body::through(q, second.arm, spin)], Margin { value: reach, rate: slip }))
}

/// The point where two lines cross, each fixed in a body.
#[inline]
fn crossing(
    a: &Body,
    (along_a, level_a): (Vector, f64),
    b: &Body,
    (along_b, level_b): (Vector, f64),
) -> Result<(Moving, Margin), Stuck> {
    let sine: f64 = along_a.cross(along_b);
    root(sine * sine)?;
    let at: Vector = (along_b * level_a - along_a * level_b) / sine;
    let (p, q, sides): (Moving, Moving, Sides) = (a.under(at), b.under(at), Sides::new(along_a, along_b));
    let (slip_a, slip_b): (f64, f64) = sides.close(q.velocity - p.velocity);
    let carried: Vector = p.acceleration + coriolis(a, along_a, slip_a);
    let (gain, _): (f64, f64) = sides.close(q.acceleration + coriolis(b, along_b, slip_b) - carried);
    let point = Moving { at, velocity: p.velocity + along_a * slip_a, acceleration: carried + along_a * gain };
    Ok((point, Margin { value: sine, rate: (b.spin.omega - a.spin.omega) * along_a.dot(along_b) }))
}

#[inline]
fn coriolis(guide: &Body, along: Vector, slip: f64) -> Vector {
    along.left() * (2.0 * guide.spin.omega * slip)
}
