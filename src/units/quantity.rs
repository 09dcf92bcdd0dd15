//! A number with its unit, read for a field that wants one kind of quantity.

use super::{Dimension, Unit, format_number, format_signed, read_number, tidy};

/// A unit, and whether it measures a temperature rather than a temperature difference.
#[derive(Clone, Debug, PartialEq)]
pub struct Measure {
    pub unit: Unit,
    pub absolute: bool,
}

impl Measure {
    /// A lone °C or °F measures a temperature; K measures a difference.
    pub fn of(unit: Unit) -> Self {
        Self { absolute: unit.zero != 0.0, unit }
    }

    pub fn known(unit: &str) -> Self {
        Self::of(Unit::known(unit))
    }

    fn zero(&self) -> f64 {
        if self.absolute { self.unit.zero } else { 0.0 }
    }

    pub fn to_si(&self, shown: f64) -> f64 {
        shown * self.unit.factor + self.zero()
    }

    pub fn shown(&self, si: f64) -> f64 {
        let above_zero = si - self.zero();
        if self.absolute && above_zero.abs() < 1e-10 {
            return 0.0;
        }
        (above_zero / self.unit.factor).clamp(f64::MIN, f64::MAX)
    }

    /// What follows the number: a space and the unit, except for a degree sign.
    pub fn suffix(&self) -> String {
        match &*self.unit.symbol {
            "" | "°" => self.unit.symbol.to_string(),
            symbol => format!(" {symbol}"),
        }
    }

    pub fn format(&self, si: f64, digits: usize) -> String {
        format_signed(self.shown(si), digits) + &self.suffix()
    }

    /// The value as a person could type it again, with no digits lost.
    pub fn spell(&self, si: f64) -> String {
        format!("{} {}", format_number(tidy(self.shown(si)), 13), self.unit.ascii).trim_end().to_owned()
    }

    pub fn in_words(&self) -> String {
        match &self.unit {
            _ if self.absolute => "a temperature".to_owned(),
            unit if unit.is_angle() => "an angle".to_owned(),
            unit if unit.is_rotation_speed() => "a speed of rotation".to_owned(),
            unit if unit.dimension == Dimension::RATE => "a frequency".to_owned(),
            unit if &*unit.ascii == "N*m" => "a torque".to_owned(),
            unit => unit.dimension.in_words(),
        }
    }

    /// The same kind of quantity in the unit `text`, or why that unit does not fit.
    pub fn converted_to(&self, text: &str) -> Result<Self, String> {
        let typed = Unit::parse(text)?;
        let wanted = &self.unit;
        if wanted.is_rotation_speed() && typed.dimension == Dimension::RATE && typed.angle == 0 {
            return match &*typed.ascii {
                "1/min" => Ok(Self::known("rpm")),
                _ => Err(format!("`{text}` could be turns or radians a second: write rpm, rev/s or rad/s")),
            };
        }
        let angles_agree = typed.angle == wanted.angle || (typed.angle == 0 && !wanted.is_angle());
        if typed.dimension == wanted.dimension && angles_agree {
            return Ok(Self { unit: typed, absolute: self.absolute });
        }
        let example = if wanted.is_plain() { String::new() } else { format!(", in a unit such as {}", wanted.symbol) };
        let found = Self::of(typed).in_words();
        Err(format!("`{text}` measures {found}, but {} is needed{example}", self.in_words()))
    }
}

/// Reads `text` as the kind of quantity that `wanted` measures; a bare number takes that unit.
/// Returns the value in SI and the measure in which it was typed.
pub fn read_quantity(text: &str, wanted: &Measure) -> Result<(f64, Measure), String> {
    let (number, unit) = read_number(text)?;
    if unit.starts_with(['+', '-', '*', '^', '(', ','])
        || unit.chars().all(|digit| digit.is_ascii_digit()) && !unit.is_empty()
    {
        return Err(format!("one number is needed, but `{unit}` follows it"));
    }
    let typed = if unit.is_empty() { wanted.clone() } else { wanted.converted_to(unit)? };
    let si = typed.to_si(number);
    if !si.is_finite() {
        return Err("the number is too large".to_owned());
    }
    if typed.absolute && si < -1e-9 {
        return Err("that is below absolute zero".to_owned());
    }
    Ok((si, typed))
}
