//! The checked syntax tree: names are resolved and every node knows its type.

use std::sync::Arc;

use super::functions::Function;
use super::value::nearly_equal;
use super::{Symbol, Type, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Comparison {
    Equal,
    Unequal,
    Below,
    AtMost,
    Above,
    AtLeast,
}

impl Comparison {
    pub const ALL: [Self; 6] = [Self::Equal, Self::Unequal, Self::Below, Self::AtMost, Self::Above, Self::AtLeast];

    pub fn written(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">="][self as usize]
    }

    pub fn typeset(self) -> &'static str {
        ["=", "≠", "<", "≤", ">", "≥"][self as usize]
    }

    pub fn opposite(self) -> Self {
        [Self::Unequal, Self::Equal, Self::AtLeast, Self::Above, Self::AtMost, Self::Below][self as usize]
    }

    pub fn holds(self, a: &Value, b: &Value) -> bool {
        match self {
            Self::Equal => a.same(b),
            Self::Unequal => !a.same(b),
            _ => self.holds_for(a.number(), b.number()),
        }
    }

    #[inline]
    pub fn holds_for(self, x: f64, y: f64) -> bool {
        match self {
            Self::Equal => nearly_equal(x, y),
            Self::Unequal => !nearly_equal(x, y),
            Self::Below => x < y && !nearly_equal(x, y),
            Self::AtMost => x < y || nearly_equal(x, y),
            Self::Above => x > y && !nearly_equal(x, y),
            Self::AtLeast => x > y || nearly_equal(x, y),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Search {
    Root,
    Minimum,
    Maximum,
    Integral,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    First,
    Last,
}

#[derive(Clone, Debug)]
pub struct Node {
    pub op: Op,
    pub ty: Type,
}

#[derive(Clone, Debug)]
pub enum Op {
    Literal(Value),
    Pi,
    /// A table or a series, which goes by its name.
    Constant(Value, Arc<Symbol>),
    /// A workflow's value, by its slot.
    Global(usize, Arc<Symbol>),
    /// A parameter or a loop variable, by its place in the current frame.
    Local(usize, Arc<Symbol>),
    Negate(Box<Node>),
    Not(Box<Node>),
    Arithmetic(Arithmetic, Box<[Node; 2]>),
    Compare(Vec<Node>, Vec<Comparison>),
    All(Vec<Node>),
    Any(Vec<Node>),
    In(Box<[Node; 2]>),
    /// Condition, value, condition, value, …, and the value otherwise.
    If(Vec<Node>),
    Given(Box<Node>),
    Builtin(&'static Function, Vec<Node>),
    Apply(Arc<AuthorFunction>, Vec<Node>),
    /// One field of a record, or one column of a table.
    Field(Box<Node>, usize),
    /// A table cut down to the columns that a function takes, in that order.
    Columns(Box<Node>, Vec<usize>),
    Index(Box<[Node; 2]>),
    List(Vec<Node>),
    Each {
        name: Arc<Symbol>,
        source: Box<Node>,
        filter: Option<Box<Node>>,
        body: Box<Node>,
    },
    /// The first item for which `test` holds, which sees the item as a local.
    Lookup {
        source: Box<Node>,
        test: Box<Node>,
        otherwise: Option<End>,
    },
    /// Rows built field by field; each field sees those before it as locals.
    Record(Vec<Node>),
    Search {
        goal: Search,
        name: Arc<Symbol>,
        ends: Box<[Node; 2]>,
        body: Box<Node>,
    },
    /// `body` as it would be with some inputs changed; `affected` lists the definitions to recompute.
    At {
        body: Box<Node>,
        changes: Vec<Override>,
        affected: Vec<usize>,
    },
}

#[derive(Clone, Debug)]
pub struct Override {
    pub slot: usize,
    pub symbol: Arc<Symbol>,
    pub value: Node,
}

#[derive(Debug)]
pub struct AuthorFunction {
    pub symbol: Arc<Symbol>,
    pub parameters: Vec<(Arc<Symbol>, Type)>,
    pub body: Node,
    /// Of the body with the functions it calls, kept so that a chain of calls is not walked again.
    pub(super) height: usize,
    pub(super) uses: Vec<usize>,
}

/// How one slot gets its value. Several definitions may share a slot when their conditions exclude each other.
#[derive(Debug)]
pub struct Definition {
    pub slot: usize,
    pub when: Option<Node>,
    pub is_input: bool,
    /// For an input, its default or suggestion.
    pub formula: Node,
    /// The figures that its author asked for, which formulas and prose that quote it keep.
    pub digits: Option<usize>,
}

impl Node {
    pub fn literal(value: Value, ty: Type) -> Self {
        Self { op: Op::Literal(value), ty }
    }

    pub fn children(&self) -> Vec<&Node> {
        match &self.op {
            Op::Literal(_) | Op::Constant(..) | Op::Pi | Op::Global(..) | Op::Local(..) => Vec::new(),
            Op::Negate(inner) | Op::Not(inner) | Op::Given(inner) | Op::Field(inner, _) | Op::Columns(inner, _) => {
                vec![inner]
            }
            Op::Arithmetic(_, pair) | Op::In(pair) | Op::Index(pair) => pair.iter().collect(),
            Op::Compare(nodes, _)
            | Op::All(nodes)
            | Op::Any(nodes)
            | Op::If(nodes)
            | Op::Builtin(_, nodes)
            | Op::Apply(_, nodes)
            | Op::List(nodes)
            | Op::Record(nodes) => nodes.iter().collect(),
            Op::Each { source, filter, body, .. } => [&**source, body].into_iter().chain(filter.as_deref()).collect(),
            Op::Lookup { source, test, .. } => vec![source, test],
            Op::Search { ends, body, .. } => ends.iter().chain([&**body]).collect(),
            Op::At { body, changes, .. } => changes.iter().map(|change| &change.value).chain([&**body]).collect(),
        }
    }

    pub fn contains(&self, test: &impl Fn(&Node) -> bool) -> bool {
        test(self) || self.children().into_iter().any(|child| child.contains(test))
    }

    /// The value of arithmetic on plain literals, such as the exponent `1/3`.
    pub(super) fn constant(&self) -> Option<f64> {
        match &self.op {
            Op::Literal(Value::Number(number)) => Some(*number),
            Op::Negate(inner) => inner.constant().map(|number| -number),
            Op::Arithmetic(operator, pair) => Some(operator.apply(pair[0].constant()?, pair[1].constant()?)),
            _ => None,
        }
    }
}

impl Arithmetic {
    #[inline]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => super::value::add(a, b),
            Self::Subtract => super::value::add(a, -b),
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power if b == 2.0 => a * a,
            Self::Power if b == 3.0 => a * a * a,
            Self::Power => a.powf(b),
        }
    }
}
