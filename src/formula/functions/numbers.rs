//! Functions of numbers.

use std::f64::consts::{PI, SQRT_2, TAU};

use super::Signature::{Fixed, Rule};
use super::{Evaluated, Function, Signature, common_amount, common_quantity, misused};
use crate::calc::{binomial, elliptic};
use crate::formula::value::{SLACK, nearly_equal};
use crate::formula::{Quantity, Type, Value};

const PLAIN: Signature = Fixed(&["number"], "number");
const TO_ANGLE: Signature = Fixed(&["number"], "deg");

/// A function of one number that a calculator has.
macro_rules! key {
    ($usage:literal, $about:literal, $signature:expr, $apply:expr) => {
        Function {
            on_one_number: Some(|x| ($apply)(x) + 0.0),
            ..Function::new($usage, $about, $signature, |x| Ok(Value::Number(($apply)(x[0].number()) + 0.0)))
                .itemwise()
                .keyable()
        }
    };
}

pub const FUNCTIONS: &[Function] = &[
    key!("sqrt(x)", "Square root.", Rule(|types| root_of(types, 2.0)), f64::sqrt),
    key!("cbrt(x)", "Cube root, of a negative number too.", Rule(|types| root_of(types, 3.0)), f64::cbrt),
    key!("abs(x)", "Size without the sign.", Rule(|types| amounts(types, 1)), f64::abs),
    key!("sign(x)", "−1, 0 or 1.", Rule(|types| amounts(types, 1).map(|_| Type::plain())), sign),
    key!("exp(x)", "e to the power `x`.", PLAIN, f64::exp),
    key!("ln(x)", "Natural logarithm.", PLAIN, f64::ln),
    key!("log10(x)", "Common logarithm.", PLAIN, f64::log10),
    key!("sin(angle)", "Sine.", PLAIN, sin),
    key!("cos(angle)", "Cosine.", PLAIN, cos),
    key!("tan(angle)", "Tangent.", PLAIN, |angle| sin(angle) / cos(angle)),
    key!("asin(x)", "Arc sine.", TO_ANGLE, |x| within_one(x).asin()),
    key!("acos(x)", "Arc cosine.", TO_ANGLE, |x| within_one(x).acos()),
    key!("atan(x)", "Arc tangent.", TO_ANGLE, f64::atan),
    Function::new(
        "atan2(y, x)",
        "The direction of the point (`x`, `y`), above −180° and up to 180°.",
        Rule(|types| amounts(types, 2).and_then(|_| Type::parse("deg"))),
        |x| Ok((x[0].number() + 0.0).atan2(x[1].number()).into()),
    )
    .itemwise()
    .keyable(),
    key!("wrap(angle)", "The same direction, above −180° and up to 180°.", TO_ANGLE, wrap),
    key!("sinh(x)", "Hyperbolic sine.", PLAIN, f64::sinh),
    key!("cosh(x)", "Hyperbolic cosine.", PLAIN, f64::cosh),
    key!("tanh(x)", "Hyperbolic tangent.", PLAIN, f64::tanh),
    key!("floor(x)", "The whole number at or below `x`.", PLAIN, floor),
    key!("ceil(x)", "The whole number at or above `x`.", PLAIN, ceil),
    key!("round(x)", "The nearest whole number; a half goes up.", PLAIN, |x| floor(x + 0.5)),
    key!("kelvin(T)", "A temperature as its height above absolute zero.", Fixed(&["degC"], "K"), |x| x),
    key!("normal_cdf(z)", "The standard normal distribution function.", PLAIN, |z: f64| libm::erfc(-z / SQRT_2) / 2.0),
    key!("elliptic_K(m)", "The complete elliptic integral of the first kind, of the parameter m = k².", PLAIN, |m| {
        elliptic::complete(m).0
    }),
    key!("elliptic_E(m)", "That of the second kind.", PLAIN, |m| elliptic::complete(m).1),
    Function::new(
        "binomial_cdf(k, n, p)",
        "The chance of at most `k` events in `n` trials of chance `p` each.",
        Fixed(&["number"; 3], "number"),
        |x| {
            let chance = binomial::at_most(floor(x[0].number()), x[1].number(), x[2].number());
            chance
                .map(Value::Number)
                .ok_or_else(|| "binomial_cdf needs a whole n up to a million, and p from 0 to 1".into())
        },
    )
    .itemwise()
    .costing(2000),
    Function::new("hypot(x, y)", "√(x² + y²).", Rule(|types| amounts(types, 2)), |x| {
        Ok(x[0].number().hypot(x[1].number()).into())
    })
    .itemwise()
    .keyable(),
    Function::new("mod(x, step)", "The remainder, with the sign of `step`.", Rule(|types| amounts(types, 2)), |x| {
        let (value, step) = (x[0].number(), x[1].number());
        let whole = floor(value / step) * step;
        Ok(if nearly_equal(value, whole) { 0.0 } else { value - whole }.into())
    })
    .itemwise()
    .keyable(),
    Function::new("gcd(a, b)", "Greatest common divisor of whole numbers.", Fixed(&["number"; 2], "number"), gcd)
        .itemwise()
        .keyable(),
    Function::new(
        "clamp(x, low, high)",
        "`x`, held within the limits.",
        Rule(|types| if types.len() == 3 { common_quantity(types).map(Type::Number) } else { misused() }),
        |x| Ok(x[0].number().max(x[1].number()).min(x[2].number()).into()),
    )
    .itemwise()
    .keyable(),
    Function::new(
        "round_up(x, step)",
        "The multiple of `step` at or above `x`. `step` may be a list of standard sizes; beyond it is an error.",
        Rule(rounding),
        |x| round(x, ceil, "above the largest", |size, x| (size >= x).then_some(size)),
    )
    .keyable(),
    Function::new("round_down(x, step)", "As `round_up`, downward.", Rule(rounding), |x| {
        round(x, floor, "below the smallest", |size, x| (size <= x).then_some(-size))
    })
    .keyable(),
    Function::new("round_to(x, step)", "As `round_up`, to the nearest; a tie goes up.", Rule(rounding), |x| {
        round(x, |x| floor(x + 0.5), "not near any", |size, x| Some((size - x - SLACK * x.abs()).abs()))
    })
    .keyable(),
];

fn amounts(types: &[Type], count: usize) -> Result<Type, String> {
    if types.len() == count { common_amount(types).map(Type::Number) } else { misused() }
}

fn root_of(types: &[Type], degree: f64) -> Result<Type, String> {
    let [ty] = types else { return misused() };
    let dimension = common_amount([ty])?.dimension.power(1.0 / degree).ok_or("the unit's powers get too fine")?;
    Ok(Type::Number(Quantity::of(dimension)))
}

fn rounding(types: &[Type]) -> Result<Type, String> {
    let [value, step] = types else { return misused() };
    common_amount([step.item().unwrap_or(step), value]).map(Type::Number)
}

/// `penalty` ranks the sizes of a series that are acceptable for a value.
fn round(x: &[Value], whole: fn(f64) -> f64, beyond: &str, penalty: fn(f64, f64) -> Option<f64>) -> Evaluated {
    let value = x[0].number();
    if let Value::Number(step) = x[1] {
        return if step > 0.0 { Ok((whole(value / step) * step).into()) } else { Err("a step must be above 0".into()) };
    }
    if let Some(size) = x[1].numbers().find(|size| nearly_equal(*size, value)) {
        return Ok(size.into());
    }
    let ranked = x[1].numbers().filter_map(|size| Some((penalty(size, value)?, size)));
    let best = ranked.min_by(|a, b| a.0.total_cmp(&b.0));
    best.map(|(_, size)| size.into()).ok_or_else(|| format!("the value is {beyond} size of the series").into())
}

fn floor(x: f64) -> f64 {
    (x + SLACK).floor() + 0.0
}

fn ceil(x: f64) -> f64 {
    (x - SLACK).ceil() + 0.0
}

fn sign(x: f64) -> f64 {
    if x == 0.0 { 0.0 } else { x.signum() }
}

/// sin 180° is 0, not 1.2e-16.
pub(super) fn sin(angle: f64) -> f64 {
    without_noise(angle.sin(), angle)
}

pub(super) fn cos(angle: f64) -> f64 {
    without_noise(angle.cos(), angle)
}

fn without_noise(result: f64, angle: f64) -> f64 {
    if result.abs() < 4.0 * f64::EPSILON * angle.abs().min(1e3) { 0.0 } else { result }
}

fn within_one(x: f64) -> f64 {
    if (x.abs() - 1.0).abs() < 1e-12 { x.signum() } else { x }
}

fn wrap(angle: f64) -> f64 {
    angle - TAU * ((angle - PI) / TAU - 1e-13).ceil()
}

fn gcd(x: &[Value]) -> Evaluated {
    let (a, b) = (x[0].number().abs(), x[1].number().abs());
    if !nearly_equal(a, a.round()) || !nearly_equal(b, b.round()) || a.max(b) > 1e15 {
        return Err(format!("gcd takes whole numbers, not {a} and {b}").into());
    }
    let (mut a, mut b) = (a.round(), b.round());
    while b != 0.0 {
        (a, b) = (b, a % b);
    }
    Ok(a.into())
}
