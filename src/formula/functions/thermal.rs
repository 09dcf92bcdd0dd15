//! Transient heat conduction.

use super::Function;
use super::Signature::Fixed;
use crate::calc::conduction;
use crate::formula::value::SLACK;
use crate::formula::{Fault, Value};

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "wall_rise(xi, Fo)",
        "The rise, in units of q·h/λ, of a wall with a constant flux on one face and the other insulated, \
         at the relative depth `xi`.",
        Fixed(&["number"; 2], "number"),
        |x| Ok(conduction::wall_under_flux(depth(&x[0])?, fourier(&x[1])?).into()),
    )
    .itemwise()
    .costing(20),
    Function::new(
        "rod_rise(eta, Fo, Bi)",
        "The rise, in units of b·l²/a, of an insulated rod whose end faces a temperature that climbs at the rate b, \
         at the relative distance `eta` from that end.",
        Fixed(&["number"; 3], "number"),
        |x| Ok(conduction::rod_behind_ramp(depth(&x[0])?, fourier(&x[1])?, biot(&x[2])?).into()),
    )
    .itemwise()
    .costing(200),
];

fn depth(value: &Value) -> Result<f64, Fault> {
    match value.number() {
        depth if (-SLACK..=1.0 + SLACK).contains(&depth) => Ok(depth.clamp(0.0, 1.0)),
        depth => Err(format!("a relative depth lies between 0 and 1, not at {depth}").into()),
    }
}

fn fourier(value: &Value) -> Result<f64, Fault> {
    Some(value.number()).filter(|number| *number >= 0.0).ok_or_else(|| "the Fourier number is negative".into())
}

/// Below this the series cancels to noise, and the rod is as good as unheated.
fn biot(value: &Value) -> Result<f64, Fault> {
    Some(value.number()).filter(|number| *number >= 1e-6).ok_or_else(|| "the Biot number is below 1e-6".into())
}
