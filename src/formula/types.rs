//! The types that are checked at load, and the rules for combining quantities.

use std::sync::Arc;

use super::node::Arithmetic;
use super::{Symbol, Value};
use crate::units::{Dimension, Measure, Unit, did_you_mean};

const DEEPEST_TYPE: usize = 6;
const MOST_COLUMNS: usize = 300;

#[derive(Clone, Debug, Default)]
pub struct Quantity {
    pub dimension: Dimension,
    /// A temperature, as opposed to a temperature difference.
    pub absolute: bool,
    /// The unit to show it in, where one is known.
    pub unit: Option<Unit>,
    /// A bare `0`, which fits any dimension.
    pub bare_zero: bool,
}

#[derive(Clone, Debug)]
pub struct Field {
    pub symbol: Arc<Symbol>,
    pub label: String,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub enum Type {
    Number(Quantity),
    Bool,
    /// With the possible texts, where it comes from a choice.
    Text(Option<Arc<[String]>>),
    List(Arc<Type>),
    Record(Arc<[Field]>),
    Model(String),
    /// Fits anything: the items of `[]`, or a value whose own definition is at fault.
    Unknown,
}

impl Quantity {
    pub fn of(dimension: Dimension) -> Self {
        Self { dimension, ..Self::default() }
    }

    pub fn measure(&self) -> Measure {
        let usual = || if self.absolute { Unit::known("degC") } else { Unit::usual(self.dimension) };
        Measure { unit: self.unit.clone().unwrap_or_else(usual), absolute: self.absolute }
    }

    fn in_words(&self) -> String {
        match &self.unit {
            Some(unit) if unit.angle != 0 => self.measure().in_words(),
            _ if self.absolute => "a temperature".to_owned(),
            _ => self.dimension.in_words(),
        }
    }

    /// The type of `self operator other`; `exponent` is the right side where it is a constant.
    pub fn combine(&self, operator: Arithmetic, other: &Self, exponent: Option<f64>) -> Result<Self, String> {
        if matches!(operator, Arithmetic::Add | Arithmetic::Subtract) {
            return self.add(operator == Arithmetic::Subtract, other);
        }
        if self.absolute || other.absolute {
            return Err("a temperature cannot be multiplied, divided or raised to a power: use a difference \
                        such as (T - 20[degC]), or kelvin(T)"
                .to_owned());
        }
        let is_factor = |side: &Self| side.dimension.is_none() && side.unit.as_ref().is_none_or(Unit::is_plain);
        let (dimension, unit) = match operator {
            Arithmetic::Multiply if is_factor(self) => (Some(other.dimension), other.unit.clone()),
            Arithmetic::Multiply | Arithmetic::Divide if is_factor(other) => (Some(self.dimension), self.unit.clone()),
            Arithmetic::Multiply => (self.dimension.times(other.dimension), None),
            Arithmetic::Divide => (self.dimension.over(other.dimension), None),
            _ => (Some(self.raised(other, exponent)?), None),
        };
        Ok(Self { unit, ..Self::of(dimension.ok_or("the powers of the units grow too large here")?) })
    }

    fn raised(&self, power: &Self, exponent: Option<f64>) -> Result<Dimension, String> {
        if !power.dimension.is_none() {
            return Err(format!("an exponent must be a plain number, but this is {}", power.in_words()));
        }
        self.dimension.power(exponent.unwrap_or(f64::NAN)).ok_or_else(|| {
            let (words, unit) = (self.in_words(), self.measure().unit.ascii);
            format!("{words} can be raised only to a fixed, simple fraction: divide its unit out first, as in (x / 1[{unit}])^0.265")
        })
    }

    fn add(&self, subtract: bool, other: &Self) -> Result<Self, String> {
        if self.bare_zero && !other.absolute {
            return Ok(other.clone());
        }
        if self.dimension != other.dimension && !other.bare_zero {
            let (left, right) = (self.in_words(), other.in_words());
            return Err(if subtract {
                format!("cannot subtract {right} from {left}")
            } else {
                format!("cannot add {left} and {right}")
            });
        }
        match (self.absolute, other.absolute, subtract) {
            (true, true, true) => Ok(Self::of(Dimension::TEMPERATURE)),
            (true, true, false) => Err("two temperatures cannot be added: write a rise in kelvins, as in T + 35[K], \
                                        and a mean as T_1 + (T_2 - T_1) / 2"
                .to_owned()),
            (false, true, true) => Err("a temperature can be subtracted only from a temperature".to_owned()),
            (false, true, false) => Ok(Self { dimension: Dimension::TEMPERATURE, ..other.clone() }),
            (true, ..) => Ok(self.clone()),
            _ => Ok(Self { unit: self.unit.clone().or_else(|| other.unit.clone()), ..self.clone() }),
        }
    }
}

impl From<Measure> for Type {
    fn from(measure: Measure) -> Self {
        let Measure { unit, absolute } = measure;
        Self::Number(Quantity { dimension: unit.dimension, absolute, unit: Some(unit), bare_zero: false })
    }
}

impl Field {
    pub fn name(&self) -> &str {
        &self.symbol.id
    }
}

impl Type {
    pub const TEXT: Self = Self::Text(None);

    pub fn plain() -> Self {
        Self::Number(Quantity::default())
    }

    pub fn list_of(item: Self) -> Self {
        Self::List(Arc::new(item))
    }

    /// Reads `number`, `text`, `yes-no`, a unit, `list of T`, `model NAME` or `{a: T; b: T}`.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim();
        if let Some(item) = text.strip_prefix("list of ").filter(|item| item.matches("list of").count() < 20) {
            return Ok(Self::list_of(Self::parse(item)?));
        }
        if let Some(fields) = text.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')) {
            let fields = split_fields(fields).into_iter().map(|field| {
                let (name, ty) = field.split_once(':').ok_or("a field is written `name: type`")?;
                Ok(Field { symbol: Symbol::of(name.trim()), label: String::new(), ty: Self::parse(ty)? })
            });
            return fields.collect::<Result<_, String>>().map(Self::Record);
        }
        Ok(match text {
            "number" => Self::plain(),
            "text" => Self::TEXT,
            "yes-no" => Self::Bool,
            _ => match text.strip_prefix("model ") {
                Some(name) => Self::Model(name.to_owned()),
                None => Measure::of(Unit::parse(text)?).into(),
            },
        })
    }

    pub fn item(&self) -> Option<&Self> {
        if let Self::List(item) = self { Some(item) } else { None }
    }

    /// The type inside all layers of list, and how many layers there are.
    pub fn innermost(&self) -> (&Self, usize) {
        self.item().map(Self::innermost).map_or((self, 0), |(inner, layers)| (inner, layers + 1))
    }

    pub fn in_lists(self, layers: usize) -> Self {
        (0..layers).fold(self, |inner, _| Self::list_of(inner))
    }

    pub fn quantity(&self) -> Option<&Quantity> {
        if let Self::Number(quantity) = self { Some(quantity) } else { None }
    }

    /// How to show this number, or the numbers in this list.
    pub fn measure(&self) -> Option<Measure> {
        self.innermost().0.quantity().map(Quantity::measure)
    }

    /// The fields of a record or the columns of a table.
    pub fn fields(&self) -> &[Field] {
        if let Self::Record(fields) = self.item().unwrap_or(self) { fields } else { &[] }
    }

    pub fn is_table(&self) -> bool {
        matches!(self.item(), Some(Self::Record(_)))
    }

    /// Tables of tables share their parts, so their size must be bounded as well as their depth.
    pub fn within_limits(&self) -> Result<(), String> {
        fn fits(ty: &Type, depth: usize, room: &mut usize) -> bool {
            *room = room.saturating_sub(1);
            match ty {
                Type::List(item) => depth > 0 && fits(item, depth - 1, room),
                Type::Record(fields) => depth > 0 && fields.iter().all(|field| fits(&field.ty, depth - 1, room)),
                _ => *room > 0,
            }
        }
        let is_within = fits(self, DEEPEST_TYPE, &mut { MOST_COLUMNS });
        is_within.then_some(()).ok_or_else(|| {
            format!("lists and tables nest at most {DEEPEST_TYPE} deep, with under {MOST_COLUMNS} columns in all")
        })
    }

    /// The type that covers both, or `None` where they cannot stand in for each other.
    pub fn unify(&self, other: &Self) -> Option<Self> {
        match (self, other) {
            (Self::Unknown, known) | (known, Self::Unknown) => Some(known.clone()),
            (Self::Number(a), Self::Number(b)) => match (a, b) {
                (zero, any) | (any, zero) if zero.bare_zero && !any.absolute => Some(Self::Number(any.clone())),
                _ if (a.dimension, a.absolute) != (b.dimension, b.absolute) => None,
                _ => Some(if a.unit.is_some() { self.clone() } else { other.clone() }),
            },
            (Self::Bool, Self::Bool) => Some(Self::Bool),
            (Self::Text(Some(a)), Self::Text(Some(b))) => {
                let added = b.iter().filter(|text| !a.contains(text));
                Some(Self::Text(Some(a.iter().chain(added).cloned().collect())))
            }
            (Self::Text(_), Self::Text(_)) => Some(Self::TEXT),
            (Self::List(a), Self::List(b)) => a.unify(b).map(Self::list_of),
            (Self::Record(a), Self::Record(b)) if a.len() == b.len() => {
                let fields = a
                    .iter()
                    .zip(b.iter())
                    .map(|(a, b)| Some(Field { ty: a.ty.unify(&b.ty).filter(|_| a.name() == b.name())?, ..a.clone() }));
                fields.collect::<Option<_>>().map(Self::Record)
            }
            (Self::Model(a), Self::Model(b)) if a == b => Some(self.clone()),
            _ => None,
        }
    }

    /// As `unify`, saying what is wrong with `found` where `self` is wanted.
    pub fn accept(&self, found: &Self) -> Result<Self, String> {
        self.unify(found).ok_or_else(|| {
            let warmth = |ty: &Self| ty.quantity().is_some_and(|q| q.dimension == Dimension::TEMPERATURE);
            let hint = if warmth(self) && warmth(found) { " (degC marks a temperature, K a difference)" } else { "" };
            format!("this is {}, but {} is needed{hint}", found.in_words(), self.in_words())
        })
    }

    /// Refuses a text that this choice can never equal.
    pub fn admits(&self, value: &Value) -> Result<(), String> {
        match (self, value) {
            (Self::Text(Some(options)), Value::Text(text)) if !options.iter().any(|option| option == &**text) => {
                let hint = did_you_mean(text, options.iter().map(String::as_str));
                Err(format!("`{text}` is not one of {}{hint}", options.join(", ")))
            }
            _ => Ok(()),
        }
    }

    pub fn in_words(&self) -> String {
        let names = || self.fields().iter().map(Field::name).collect::<Vec<_>>().join(", ");
        match self {
            Self::Number(quantity) => quantity.in_words(),
            Self::Bool => "a yes-or-no condition".to_owned(),
            Self::Text(_) => "text".to_owned(),
            Self::List(_) if self.is_table() => format!("a table with the columns {}", names()),
            Self::List(item) => format!("a list (each item {})", item.in_words()),
            Self::Record(_) => format!("a row with the fields {}", names()),
            Self::Model(name) => format!("a {name}"),
            Self::Unknown => "anything".to_owned(),
        }
    }

    /// A value of this type as one line of text.
    pub fn show(&self, value: &Value, digits: usize) -> String {
        match (value, self) {
            (Value::Number(number), _) => {
                self.quantity().cloned().unwrap_or_default().measure().format(*number, digits)
            }
            (Value::Bool(truth), _) => if *truth { "yes" } else { "no" }.to_owned(),
            (Value::Text(text), _) => text.to_string(),
            (Value::List(items), _) if items.is_empty() => "none".to_owned(),
            (Value::List(items), Self::List(ty)) => {
                let show = |item: &Value| match item {
                    Value::List(_) | Value::Record(_) => format!("({})", ty.show(item, digits)),
                    _ => ty.show(item, digits),
                };
                items.iter().map(show).collect::<Vec<_>>().join(", ")
            }
            (Value::Record(values), _) => {
                let pairs = self.fields().iter().zip(values.iter());
                let pairs = pairs.map(|(field, value)| format!("{} = {}", field.symbol, field.ty.show(value, digits)));
                pairs.collect::<Vec<_>>().join(", ")
            }
            (Value::Model(_), _) => self.in_words(),
            _ => "–".to_owned(),
        }
    }
}

/// Splits at the semicolons that are not inside a nested record.
fn split_fields(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let at_top = |letter: char| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        letter == ';' && depth == 0
    };
    text.split(at_top).collect()
}
