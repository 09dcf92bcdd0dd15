//! Formulas: parsed once, checked for dimensions, then evaluated and typeset from the same tree.

mod check;
mod check_call;
mod eval;
pub mod functions;
mod lexer;
mod math;
mod node;
mod parser;
mod scope;
mod symbol;
mod types;
mod typeset;
mod value;
mod working;

use std::ops::Range;

pub use eval::{Fault, Machine};
pub use math::{Level, Math};
pub use node::{Arithmetic, AuthorFunction, Comparison, End, Node, Op, Override};
pub use parser::is_name;
pub use scope::Scope;
pub use symbol::{GREEK, Symbol};
pub use types::{Field, Quantity, Type};
pub use typeset::symbolic;
pub use value::{SLACK, Value, add};
pub use working::{Working, applicable, finding, working};

/// What is wrong with a formula, and where in its text.
#[derive(Clone, Debug, PartialEq)]
pub struct Mistake {
    /// Empty when the cause is an earlier mistake that has been reported already.
    pub message: String,
    pub span: Range<usize>,
}

impl Mistake {
    pub fn new(message: impl Into<String>, span: &Range<usize>) -> Self {
        Self { message: message.into(), span: span.clone() }
    }
}

#[cfg(test)]
mod tests;
