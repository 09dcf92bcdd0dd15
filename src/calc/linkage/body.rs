//! A link in motion, and the pairs that hold it. Rates are analogues: derivatives by the crank angle.

use super::Vector;

/// A point with its velocity and acceleration.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moving {
    pub at: Vector,
    pub velocity: Vector,
    pub acceleration: Vector,
}

#[derive(Clone, Copy, Debug)]
pub struct Spin {
    /// From the drawing, as a unit complex number.
    pub turn: Vector,
    pub omega: f64,
    pub eps: f64,
}

#[derive(Clone, Copy, Debug)]
pub struct Body {
    /// The link's first point.
    pub origin: Moving,
    pub spin: Spin,
}

impl Moving {
    /// The point at `offset` from this one, on a link that spins so.
    #[inline]
    fn shifted(self, offset: Vector, spin: Spin) -> Self {
        Self {
            at: self.at + offset,
            velocity: self.velocity + offset.left() * spin.omega,
            acceleration: self.acceleration + offset * Vector::new(-spin.omega * spin.omega, spin.eps),
        }
    }
}

impl Body {
    pub fn resting(at: Vector) -> Self {
        Self { origin: Moving { at, ..Moving::default() }, spin: Spin { turn: Vector::X, omega: 0.0, eps: 0.0 } }
    }

    /// The body whose point at `arm` moves as `point` does.
    #[inline]
    pub fn through(point: Moving, arm: Vector, spin: Spin) -> Self {
        Self { origin: point.shifted(-(spin.turn * arm), spin), spin }
    }

    #[inline]
    pub fn point(&self, arm: Vector) -> Moving {
        self.origin.shifted(self.spin.turn * arm, self.spin)
    }

    /// The body's own point that lies at `place` just now.
    #[inline]
    pub fn under(&self, place: Vector) -> Moving {
        self.origin.shifted(place - self.origin.at, self.spin)
    }

    /// Moves it a little, leaving the rates alone.
    pub fn nudge(&mut self, shift: Vector, angle: f64) {
        self.origin.at += shift;
        self.spin.turn = (self.spin.turn * Vector::small_turn(angle)).unit();
    }

    /// A guess at where it is after the crank has turned by `step`.
    pub fn advanced(mut self, step: f64) -> Self {
        let (Moving { velocity, acceleration, .. }, Spin { omega, eps, .. }) = (self.origin, self.spin);
        self.nudge((velocity + acceleration * (step / 2.0)) * step, (omega + eps * step / 2.0) * step);
        self
    }
}

/// Two equations between two links. Its reaction acts on the first link, and reversed on the second.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    /// For a pin, the later link and the earliest at that pin; for a slider, the block and its guide.
    pub links: [usize; 2],
    /// On each link: the pin; or the sliding point, and the start of the guide's line.
    pub arms: [Vector; 2],
    pub contact: Contact,
}

#[derive(Clone, Copy, Debug)]
pub enum Contact {
    Pin {
        point: usize,
    },
    /// `along` is the line's direction before the two links turn, which they do as one.
    Slider {
        row: usize,
        along: Vector,
    },
}

/// A force, and a moment about a link's first point.
#[derive(Clone, Copy, Debug, Default)]
pub struct Wrench {
    pub force: Vector,
    pub moment: f64,
}

impl Pair {
    fn ends(&self, bodies: &[Body]) -> [Moving; 2] {
        [bodies[self.links[0]].point(self.arms[0]), bodies[self.links[1]].point(self.arms[1])]
    }

    /// What a unit of each of the two reactions does to the link on `side`. These are also the Jacobian's entries.
    pub fn wrenches(&self, side: usize, bodies: &[Body]) -> [Wrench; 2] {
        let (body, sign): (&Body, f64) = (&bodies[self.links[side]], if side == 0 { 1.0 } else { -1.0 });
        let push = |arm: Vector, force: Vector| Wrench { force: force * sign, moment: arm.cross(force) * sign };
        match self.contact {
            Contact::Pin { .. } => {
                let arm: Vector = body.spin.turn * self.arms[side];
                [push(arm, Vector::X), push(arm, Vector::Y)]
            }
            Contact::Slider { along, .. } => {
                let arm: Vector = bodies[self.links[0]].point(self.arms[0]).at - body.origin.at;
                let normal: Vector = (bodies[self.links[1]].spin.turn * along).left();
                [push(arm, normal), Wrench { force: Vector::ZERO, moment: sign }]
            }
        }
    }

    /// How far the two equations are from holding: in position, in velocity and in acceleration.
    pub fn errors(&self, bodies: &[Body]) -> [[f64; 2]; 3] {
        let [own, other]: [Moving; 2] = self.ends(bodies);
        let Contact::Slider { along, .. } = self.contact else {
            let gaps = [own.at - other.at, own.velocity - other.velocity, own.acceleration - other.acceleration];
            return gaps.map(|gap| [gap.x, gap.y]);
        };
        let (block, guide): (Spin, &Body) = (bodies[self.links[0]].spin, &bodies[self.links[1]]);
        let (along, under): (Vector, Moving) = (guide.spin.turn * along, guide.under(own.at));
        let slip: Vector = own.velocity - under.velocity;
        let coriolis: f64 = 2.0 * guide.spin.omega * along.dot(slip);
        // The inverse of `small_turn`: unlike the sine, it has no false root at half a turn.
        let twist: f64 = 2.0 * guide.spin.turn.cross(block.turn) / (1.0 + guide.spin.turn.dot(block.turn));
        [
            [along.cross(own.at - other.at), twist],
            [along.cross(slip), block.omega - guide.spin.omega],
            [along.cross(own.acceleration - under.acceleration) - coriolis, block.eps - guide.spin.eps],
        ]
    }
}

/// The determinant of a group's equations, which is zero in a dead position.
#[derive(Clone, Copy, Debug, Default)]
pub struct Margin {
    pub value: f64,
    /// Its derivative. It is 0 for a group solved by iteration, whose determinant changes sign instead.
    pub rate: f64,
}

/// Why a group has no pose.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stuck {
    /// Its links do not reach each other.
    Apart,
    /// They just reach, but their motion is not determined.
    Dead,
}
