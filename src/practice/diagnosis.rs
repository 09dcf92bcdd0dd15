//! Guesses what went wrong from how a wrong answer stands to the right one.

use std::f64::consts::{PI, TAU};

use crate::formula::Value;
use crate::units::Dimension;
use crate::workflow::Item;

const RPM: f64 = 60.0 / TAU;
const SPEED: &str = "Did you use rpm where rad/s is needed, or the other way round?";
const FACTORS: [(f64, &str); 7] = [
    (RPM, SPEED),
    (RPM * RPM, SPEED),
    (TAU, "It is out by 2π: turns a second for radians a second?"),
    (180.0 / PI, "Did you use degrees where radians are needed, or the other way round?"),
    (2.0, "It is out by a factor of two: a radius for a diameter?"),
    (4.0, "It is out by a factor of four: a radius for a diameter, squared?"),
    (60.0, "It is out by a factor of 60: minutes for seconds?"),
];

/// `targets` are the true value and the one that follows from the student's earlier answers.
pub fn diagnose(typed: &Value, targets: &[&Value], item: &Item, tolerance: f64) -> String {
    let cause = item.ty.measure().filter(|_| tolerance > 0.0).and_then(|measure| {
        let is_warmth = measure.unit.dimension == Dimension::TEMPERATURE;
        let mut targets = targets.iter().filter(|target| !target.is_missing());
        targets.find_map(|target| {
            cause(measure.shown(typed.number()), measure.shown(target.number()), is_warmth, tolerance)
        })
    });
    format!("Not right. {}", cause.unwrap_or("Try again, take a hint, or go on."))
}

fn cause(typed: f64, wanted: f64, is_warmth: bool, tolerance: f64) -> Option<&'static str> {
    let is_near = |value: f64| (value - wanted).abs() <= tolerance * wanted.abs();
    let is_out_by = |factor: f64| is_near(typed * factor) || is_near(typed / factor);
    let is_out_by_tens_of = |factor: f64| (-12..=12).any(|power| is_out_by(factor * 10_f64.powi(power)));
    if typed == 0.0 {
        Some("Zero is not carried forward.")
    } else if is_near(-typed) {
        Some("The size is right, but not the sign.")
    } else if is_warmth && (is_near(typed + 273.15) || is_near(typed - 273.15)) {
        Some("It is out by 273: did you mix up °C and K?")
    } else if let Some((_, cause)) = FACTORS.iter().find(|(factor, _)| is_out_by(*factor)) {
        Some(cause)
    } else if is_out_by_tens_of(1.0) {
        Some("The digits are right, but not the power of ten: check the units, such as mm for m.")
    } else if is_out_by(RPM * 1e3) || is_out_by(RPM / 1e3) {
        Some(SPEED)
    } else {
        ((typed - wanted).abs() <= 3.0 * tolerance * wanted.abs())
            .then_some("It is close: keep more digits along the way.")
    }
}
