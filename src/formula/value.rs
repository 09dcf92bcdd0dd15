//! What a formula evaluates to.

use std::any::Any;
use std::sync::Arc;

/// Comparisons and rounding forgive this share, so that rounding noise never decides a design.
pub const SLACK: f64 = 1e-9;

#[derive(Clone, Debug, Default)]
pub enum Value {
    /// A value that does not apply, is not computed yet, or is an empty cell.
    #[default]
    Missing,
    /// Finite, and in coherent SI.
    Number(f64),
    Bool(bool),
    Text(Arc<str>),
    List(Arc<[Value]>),
    /// Fields in the order of the record's type. A table is a list of records.
    Record(Arc<[Value]>),
    /// A model that one calc function builds for others to use.
    Model(Arc<dyn Any + Send + Sync>),
}

/// The accessors rely on the type check at load; on another kind they give a value that fails harmlessly.
impl Value {
    pub fn list<T: Into<Value>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub fn record(fields: impl IntoIterator<Item = Value>) -> Self {
        Self::Record(fields.into_iter().collect())
    }

    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Missing)
    }

    pub fn number(&self) -> f64 {
        if let Self::Number(number) = self { *number } else { f64::NAN }
    }

    pub fn model<T: Any>(&self) -> Option<&T> {
        if let Self::Model(model) = self { model.downcast_ref() } else { None }
    }

    pub fn is_true(&self) -> bool {
        matches!(self, Self::Bool(true))
    }

    pub fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }

    /// The items of a list or the fields of a record.
    pub fn items(&self) -> &[Value] {
        if let Self::List(items) | Self::Record(items) = self { items } else { &[] }
    }

    pub fn numbers(&self) -> impl Iterator<Item = f64> + '_ {
        self.items().iter().map(Self::number)
    }

    /// Equal, with numbers forgiven their rounding noise.
    pub fn same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => nearly_equal(*a, *b),
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::List(a), Self::List(b)) | (Self::Record(a), Self::Record(b)) => {
                a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| a.same(b))
            }
            (Self::Missing, Self::Missing) | (Self::Model(_), Self::Model(_)) => true,
            _ => false,
        }
    }
}

#[inline]
pub fn nearly_equal(a: f64, b: f64) -> bool {
    (a - b).abs() <= SLACK * a.abs().max(b.abs())
}

/// A sum in which terms that cancel to rounding noise, which earlier sums may have magnified, give exactly zero.
#[inline]
pub fn add(a: f64, b: f64) -> f64 {
    let sum = a + b;
    if sum.abs() <= 1e-12 * a.abs() { 0.0 } else { sum }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Number(count as f64)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Bool(truth)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}
