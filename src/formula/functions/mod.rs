//! The function table: mathematics, lists, and the calc core as formulas see it.

mod beams;
mod cams;
mod curves;
mod drives;
mod fits;
mod gears;
mod linkage;
mod lists;
mod numbers;
mod plane;
mod structure;
mod thermal;

use std::ops::RangeInclusive;

use super::eval::Evaluated;
use super::{Fault, Quantity, Type, Value};

#[derive(Clone, Copy, Debug)]
pub enum Signature {
    /// The types of the arguments and of the result, as `Type::parse` reads them.
    Fixed(&'static [&'static str], &'static str),
    /// Works the result's type out. An empty error means "not as the usage line says".
    Rule(fn(&[Type]) -> Result<Type, String>),
}

#[derive(Debug)]
pub struct Function {
    /// The name with its parameters, as in `atan2(y, x)`.
    pub usage: &'static str,
    pub about: &'static str,
    pub signature: Signature,
    pub evaluate: fn(&[Value]) -> Evaluated,
    /// The same as `evaluate`, where that takes and gives one number; a sweep calls it directly.
    pub on_one_number: Option<fn(f64) -> f64>,
    /// Given lists where it takes numbers, it works item by item.
    pub maps_over_lists: bool,
    /// A substituted line shows it with its arguments; otherwise its value stands in its place.
    pub on_a_calculator: bool,
    /// Roughly, in steps of evaluation.
    pub cost: usize,
}

impl Function {
    pub fn name(&self) -> &'static str {
        name_in(self.usage)
    }

    const fn new(
        usage: &'static str,
        about: &'static str,
        signature: Signature,
        evaluate: fn(&[Value]) -> Evaluated,
    ) -> Self {
        Self {
            usage,
            about,
            signature,
            evaluate,
            on_one_number: None,
            maps_over_lists: false,
            on_a_calculator: false,
            cost: 1,
        }
    }

    const fn itemwise(mut self) -> Self {
        self.maps_over_lists = true;
        self
    }

    const fn keyable(mut self) -> Self {
        self.on_a_calculator = true;
        self
    }

    const fn costing(mut self, cost: usize) -> Self {
        self.cost = cost;
        self
    }
}

/// Looks like a function, but decides for itself what to evaluate.
pub struct SpecialForm {
    pub usage: &'static str,
    pub about: &'static str,
}

impl SpecialForm {
    pub fn name(&self) -> &'static str {
        name_in(self.usage)
    }
}

pub const SPECIAL_FORMS: &[SpecialForm] = &[
    SpecialForm {
        usage: "if(condition, value, …, otherwise)",
        about: "The value after the first condition that holds, else the last argument.",
    },
    SpecialForm { usage: "given(x)", about: "Whether `x` has a value: it applies, and its cell is not empty." },
    SpecialForm {
        usage: "at(x, input = value, …)",
        about: "What `x` would be with those inputs changed. Ranges and refusals are not applied.",
    },
    SpecialForm { usage: "options(choice)", about: "The names of a choice's options, as a list." },
    SpecialForm {
        usage: "root(left = right for x from low to high)",
        about: "The `x` that solves the equation. The two sides must cross between the ends.",
    },
    SpecialForm {
        usage: "minimise(y for x from low to high)",
        about: "The `x` at the bottom of the one valley of `y`.",
    },
    SpecialForm { usage: "maximise(y for x from low to high)", about: "The `x` at the one peak of `y`." },
    SpecialForm { usage: "integral(y for x from low to high)", about: "The integral of a smooth `y`." },
];

pub const GROUPS: &[(&str, &[Function])] = &[
    ("Numbers", numbers::FUNCTIONS),
    ("Lists and text", lists::FUNCTIONS),
    ("Curves through points", curves::FUNCTIONS),
    ("Points and vectors in a plane", plane::FUNCTIONS),
    ("Heat conduction", thermal::FUNCTIONS),
    ("Mechanism structure", structure::FUNCTIONS),
    ("Drives", drives::FUNCTIONS),
    ("Gears", gears::FUNCTIONS),
    ("Linkages", linkage::FUNCTIONS),
    ("Cams", cams::FUNCTIONS),
    ("Limits and fits", fits::FUNCTIONS),
    ("Beams", beams::FUNCTIONS),
];

pub fn all() -> impl Iterator<Item = &'static Function> {
    GROUPS.iter().flat_map(|(_, functions)| functions.iter())
}

/// A fault in a function's argument, counting from 0.
fn blame(argument: usize, message: impl Into<String>) -> Fault {
    Fault { argument: Some(argument), ..Fault::from(message) }
}

/// The same for a cell of a table; rows count from 0 too.
fn blame_cell(argument: usize, row: usize, column: &'static str, message: impl Into<String>) -> Fault {
    Fault { row: Some(row), column: Some(column), ..blame(argument, message) }
}

/// The whole number that `value` is, give or take rounding noise, if that lies in `range`.
fn whole(value: &Value, range: RangeInclusive<usize>) -> Option<usize> {
    let nearest: f64 = value.number().round();
    let is_within = (*range.start() as f64..=*range.end() as f64).contains(&nearest);
    (is_within && value.same(&nearest.into())).then_some(nearest as usize)
}

pub fn find(name: &str) -> Option<&'static Function> {
    all().find(|function| function.usage.strip_prefix(name).is_some_and(|rest| rest.starts_with('(')))
}

fn name_in(usage: &str) -> &str {
    usage.split('(').next().unwrap_or(usage)
}

/// The one quantity that all of `types` are.
fn common_quantity<'a>(types: impl IntoIterator<Item = &'a Type>) -> Result<Quantity, String> {
    let common = types.into_iter().try_fold(Type::Unknown, |common, ty| common.accept(ty))?;
    common.quantity().cloned().ok_or_else(|| format!("this is {}, but a number is needed", common.in_words()))
}

/// As `common_quantity`, for operations that make no sense on a temperature.
fn common_amount<'a>(types: impl IntoIterator<Item = &'a Type>) -> Result<Quantity, String> {
    match common_quantity(types)? {
        quantity if quantity.absolute => Err("use a temperature difference here, such as T - 0[degC]".to_owned()),
        quantity => Ok(quantity),
    }
}

fn misused<T>() -> Result<T, String> {
    Err(String::new())
}
