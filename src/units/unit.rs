//! A unit as written: `N*m`, `W/(m·K)`, `N/mm2`, `об/мин`.

use std::iter::Peekable;
use std::str::Chars;
use std::sync::Arc;

use super::number::{superscript, superscript_value};
use super::registry::{Named, RUN_TOGETHER, UNITS};
use super::{Dimension, did_you_mean};

const LONGEST_UNIT: usize = 80;

#[derive(Clone, Debug, PartialEq)]
pub struct Unit {
    pub factor: f64,
    /// Non-zero only for a lone °C or °F.
    pub zero: f64,
    pub dimension: Dimension,
    pub angle: i32,
    /// As a file or a script spells it: `W/(m^2*K)`.
    pub ascii: Arc<str>,
    /// As a reader sees it: `W/(m²·K)`.
    pub symbol: Arc<str>,
}

type Factor = (&'static Named, i32);

impl Unit {
    pub fn parse(text: &str) -> Result<Self, String> {
        if text.chars().count() > LONGEST_UNIT {
            return Err(format!("a unit has at most {LONGEST_UNIT} characters"));
        }
        let joined = text.replace(['º', '˚'], "°").replace("° ", "°").replace("deg C", "°C").replace("deg F", "°F");
        let mut reader = joined.trim().chars().peekable();
        let factors = read_product(&mut reader)?;
        if reader.next().is_some() {
            return Err(format!("the unit `{text}` has a `)` too many"));
        }
        Self::from_factors(&factors).ok_or_else(|| format!("the powers in the unit `{text}` are too large"))
    }

    /// For units spelt out in this program's own source.
    pub fn known(text: &str) -> Self {
        Self::parse(text).expect("a unit spelt in the source parses")
    }

    /// The unit that shows `dimension` when nobody has named one.
    pub fn usual(dimension: Dimension) -> Self {
        dimension.usual_unit().map(Self::known).unwrap_or_else(|| {
            let ascii = dimension.in_base_units();
            Self::parse(&ascii).unwrap_or_else(|_| {
                let symbol = ascii.replace('*', "·").into();
                Self { factor: 1.0, zero: 0.0, dimension, angle: 0, ascii: ascii.into(), symbol }
            })
        })
    }

    fn from_factors(factors: &[Factor]) -> Option<Self> {
        let (mut factor, mut dimension, mut angle) = (1.0, Dimension::NONE, 0);
        for (named, power) in factors {
            dimension = dimension.times(named.dimension.power(f64::from(*power))?)?;
            factor *= named.factor.powi(*power);
            angle += named.angle * power;
        }
        let zero = if let [(named, 1)] = factors { named.zero() } else { 0.0 };
        let ascii = spell(factors, "*", |named, power| match power {
            1 => named.names[0].to_owned(),
            _ => format!("{}^{power}", named.names[0]),
        });
        let symbol = spell(factors, "·", |named, power| match power {
            1 => named.symbol().to_owned(),
            _ => format!("{}{}", named.symbol(), superscript(&power.to_string())),
        });
        factor.is_normal().then(|| Self { factor, zero, dimension, angle, ascii: ascii.into(), symbol: symbol.into() })
    }

    pub fn is_plain(&self) -> bool {
        self.ascii.is_empty()
    }

    pub fn is_angle(&self) -> bool {
        self.angle == 1 && self.dimension.is_none()
    }

    pub fn is_rotation_speed(&self) -> bool {
        self.angle == 1 && self.dimension == Dimension::RATE
    }
}

fn spell(factors: &[Factor], times: &str, name: impl Fn(&Named, i32) -> String) -> String {
    let side = |sign: i32| -> Vec<String> {
        factors.iter().filter(|(_, power)| power * sign > 0).map(|(named, power)| name(named, power.abs())).collect()
    };
    let (above, below) = (side(1), side(-1));
    let top = if above.is_empty() && !below.is_empty() { "1".to_owned() } else { above.join(times) };
    match below.as_slice() {
        [] => top,
        [only] => format!("{top}/{only}"),
        _ => format!("{top}/({})", below.join(times)),
    }
}

/// Everything after a slash is below the line, as engineers mean it in `J/kg·K`.
fn read_product(reader: &mut Peekable<Chars>) -> Result<Vec<Factor>, String> {
    let mut factors = Vec::new();
    let mut sign = 1;
    let mut owed = false;
    while let Some(&next) = reader.peek().filter(|next| **next != ')') {
        let mut group = match next {
            '(' => {
                reader.next();
                let inner = read_product(reader)?;
                reader.next().ok_or("a `(` in the unit is never closed")?;
                let power = read_power(reader)?;
                inner.into_iter().map(|(named, inner_power)| (named, inner_power * power)).collect()
            }
            _ if is_name_part(next) => read_name(reader)?,
            '/' | '*' | '·' | '⋅' | '∙' | '•' | '×' | '.' | '-' => {
                sign = if next == '/' { -1 } else { sign };
                owed = true;
                reader.next();
                continue;
            }
            _ if next.is_whitespace() || (next == '1' && factors.is_empty() && reader.clone().nth(1) == Some('/')) => {
                reader.next();
                continue;
            }
            _ => return Err(format!("`{next}` cannot stand there in a unit")),
        };
        if group.iter().any(|(_, power)| power.abs() > 99) {
            return Err("a power in the unit is too large".to_owned());
        }
        group.iter_mut().for_each(|(_, power)| *power *= sign);
        factors.append(&mut group);
        owed = false;
    }
    if owed { Err("the unit stops short".to_owned()) } else { Ok(factors) }
}

fn is_name_part(letter: char) -> bool {
    letter.is_alphabetic() || "°%\"″′℃℉".contains(letter)
}

fn read_name(reader: &mut Peekable<Chars>) -> Result<Vec<Factor>, String> {
    let name: String = std::iter::from_fn(|| reader.next_if(|next| is_name_part(*next))).collect();
    let power = read_power(reader)?;
    if let Some(named) = Named::find(&name) {
        return Ok(vec![(named, power)]);
    }
    let Some((_, parts)) = RUN_TOGETHER.iter().find(|(spelling, _)| *spelling == name) else {
        if name.eq_ignore_ascii_case("mpa") {
            return Err(format!("`{name}` is not a known unit; did you mean `MPa`?"));
        }
        let known = UNITS.iter().flat_map(|unit| unit.names.iter().copied());
        let known = known.chain(RUN_TOGETHER.iter().map(|(spelling, _)| *spelling));
        return Err(format!("`{name}` is not a known unit{}", did_you_mean(&name, known)));
    };
    let mut factors: Vec<Factor> = parts.iter().filter_map(|part| Some((Named::find(part)?, 1))).collect();
    if let Some(last) = factors.last_mut() {
        last.1 = power;
    }
    Ok(factors)
}

/// Reads `^2`, `^(-1)`, `2`, `-1` or `⁻¹`; 1 where there is none.
fn read_power(reader: &mut Peekable<Chars>) -> Result<i32, String> {
    let caret = reader.next_if_eq(&'^').is_some();
    let bracket = caret && reader.next_if_eq(&'(').is_some();
    let plain = |letter: char| superscript_value(letter).unwrap_or(if letter == '−' { '-' } else { letter });
    let mut digits = String::new();
    let mut ahead = reader.clone().map(plain);
    if ahead.next() == Some('-') && ahead.next().is_some_and(|next| next.is_ascii_digit()) {
        digits.extend(reader.next().map(plain));
    }
    digits.extend(std::iter::from_fn(|| reader.next_if(|next| plain(*next).is_ascii_digit())).map(plain));
    if digits.is_empty() && !caret {
        return Ok(1);
    }
    let closed = !bracket || reader.next_if_eq(&')').is_some();
    let power = digits.parse::<i32>().ok().filter(|power| closed && (1..=12).contains(&power.unsigned_abs()));
    power.ok_or_else(|| "a power in a unit is a whole number up to 12, as in mm^2".to_owned())
}
