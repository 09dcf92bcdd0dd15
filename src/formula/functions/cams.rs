//! Disc cams with a sliding follower.

use std::sync::Arc;

use super::Signature::Fixed;
use super::{Evaluated, Function, blame};
use crate::calc::cam::{Cam, Follower, Law, Motion, Unfit};
use crate::formula::{Fault, Value};

const CAM: &str = "model cam";
const MOST_STEPS: f64 = 1000.0;

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "cam(law, h, phi_rise, phi_dwell, phi_return)",
        "The model of a disc cam's motion, for the functions below. From the angle 0 the follower rises by `h`, dwells, \
         returns by the mirror image of the same law, and dwells for the rest of the turn. `law` is \"harmonic\", \
         \"cycloidal\", \"parabolic\" or \"poly345\".",
        Fixed(&["text", "mm", "deg", "deg", "deg"], CAM),
        cam,
    ),
    Function::new(
        "cam_motion(cam, phi)",
        "The follower at that cam angle: `phi`, brought within the turn; `way`, which is 1 on the rise, −1 on the return \
         and 0 in a dwell; the lift `s`; and `s1` and `s2`, its derivatives by the cam angle in radians. Where two \
         phases meet, the later one counts.",
        Fixed(&[CAM, "deg"], "{phi: deg; way: number; s: mm; s1: mm; s2: mm}"),
        |x| Ok(row(model(&x[0])?.at(x[1].number()))),
    ),
    Function::new(
        "cam_cycle(cam, steps)",
        "A table of the same over one turn. The rise and the return are each cut into `steps` equal steps, at most 1000. \
         Every phase has a row at both its ends, and a dwell has no others.",
        Fixed(&[CAM, "number"], "list of {phi: deg; way: number; s: mm; s1: mm; s2: mm}"),
        cam_cycle,
    )
    .costing(500),
    Function::new(
        "cam_profile(cam, follower, R0, e, r)",
        "The cam's outline at the angle 0, as points [x, y] at most 1° of its turn apart. It turns counter-clockwise \
         about the origin, under a `follower`, \"roller\" or \"flat\", that rises along the line x = `e`. The base radius \
         `R0` reaches the flat face, or the centre of the roller of radius `r`; `r` = 0 gives that centre's path. A flat \
         face ignores `e` and `r`. An undercut shows as a loop.",
        Fixed(&[CAM, "text", "mm", "mm", "mm"], "list of list of mm"),
        cam_profile,
    )
    .costing(500),
];

fn model(value: &Value) -> Result<&Cam, Fault> {
    value.model().ok_or_else(|| blame(0, "this is not a cam"))
}

fn row(Motion { phi, way, s, s1, s2 }: Motion) -> Value {
    Value::record([phi, way, s, s1, s2].map(Value::from))
}

fn cam(x: &[Value]) -> Evaluated {
    let law: Law =
        Law::named(x[0].text()).ok_or_else(|| blame(0, "the law is harmonic, cycloidal, parabolic or poly345"))?;
    let cam: Cam =
        Cam::new(law, x[1].number(), [2, 3, 4].map(|angle| x[angle].number())).map_err(|unfit| match unfit {
            Unfit::Lift => blame(1, "the lift is negative, or too large to compute with"),
            Unfit::Rise => blame(2, "the rise needs an angle above zero"),
            Unfit::Dwell => blame(3, "a dwell cannot be negative"),
            Unfit::Return => blame(4, "the return needs an angle above zero"),
            Unfit::OverOneTurn => blame(4, "the rise, the dwell and the return take more than one turn"),
        })?;
    Ok(Value::Model(Arc::new(cam)))
}

fn cam_cycle(x: &[Value]) -> Evaluated {
    let steps: f64 = x[1].number();
    if !(1.0..=MOST_STEPS).contains(&steps) || steps.fract() != 0.0 {
        return Err(blame(1, "the number of steps is a whole number from 1 to 1000"));
    }
    Ok(Value::list(model(&x[0])?.cycle(steps as usize).into_iter().map(row)))
}

fn cam_profile(x: &[Value]) -> Evaluated {
    let [base, offset, radius] = [2, 3, 4].map(|argument| x[argument].number());
    let follower: Follower = match x[1].text() {
        "roller" if radius < 0.0 => return Err(blame(4, "a roller's radius cannot be negative")),
        "roller" => Follower::Roller { offset, radius },
        "flat" => Follower::Flat,
        _ => return Err(blame(1, "the follower is roller or flat")),
    };
    let outline: Vec<[f64; 2]> = model(&x[0])?
        .profile(follower, base)
        .ok_or_else(|| blame(2, "the base radius must be above zero, and above a roller's offset"))?;
    if outline.iter().flatten().any(|coordinate| !coordinate.is_finite()) {
        return Err("this cam is too large to compute with".into());
    }
    Ok(Value::list(outline.into_iter().map(Value::list)))
}
