//! A linkage as a person types it, in SI, and the reasons to refuse one.

use super::Vector;
use crate::units::format_signed;

#[derive(Clone, Debug, Default)]
pub struct Scheme {
    pub points: Vec<Point>,
    pub links: Vec<Link>,
    pub sliders: Vec<Slider>,
    pub dimensions: Vec<Distance>,
    /// The number of the crank.
    pub driver: usize,
}

#[derive(Clone, Debug)]
pub struct Point {
    pub name: String,
    pub at: Vector,
}

/// Number 0 is the frame. A point that several links name is a pin.
#[derive(Clone, Debug)]
pub struct Link {
    pub number: usize,
    pub points: Vec<String>,
}

/// `point` of `link` runs on the line `from` → `to` of the link `guide`.
#[derive(Clone, Debug)]
pub struct Slider {
    pub link: usize,
    pub point: String,
    pub guide: usize,
    pub from: String,
    pub to: String,
}

/// A true length, which overrules the drawing.
#[derive(Clone, Debug)]
pub struct Distance {
    pub from: String,
    pub to: String,
    pub length: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Input {
    Points,
    Links,
    Sliders,
    Dimensions,
    Driver,
    Angle,
    Masses,
    Loads,
}

/// What is wrong and what to type instead.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub input: Input,
    /// Counted from 0.
    pub row: Option<usize>,
    pub column: Option<&'static str>,
    pub message: String,
}

impl Input {
    pub(super) fn refuse<T>(self, message: impl Into<String>) -> Result<T, Refusal> {
        Err(Refusal { input: self, row: None, column: None, message: message.into() })
    }

    pub(super) fn refuse_row<T>(self, row: usize, message: impl Into<String>) -> Result<T, Refusal> {
        Err(Refusal { input: self, row: Some(row), column: None, message: message.into() })
    }

    pub(super) fn refuse_cell<T>(
        self,
        row: usize,
        column: &'static str,
        message: impl Into<String>,
    ) -> Result<T, Refusal> {
        Err(Refusal { input: self, row: Some(row), column: Some(column), message: message.into() })
    }
}

pub(super) fn millimetres(metres: f64) -> String {
    format!("{} mm", format_signed(metres * 1e3, 5))
}

pub(super) fn degrees(radians: f64) -> String {
    format!("{}°", format_signed((radians.to_degrees() * 100.0).round() / 100.0 + 0.0, 5))
}

/// "2, 3 and 4".
pub(super) fn listed<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    let mut words: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last: String = words.pop().unwrap_or_default();
    if words.is_empty() { last } else { format!("{} and {last}", words.join(", ")) }
}
