//! A typeset formula, free of any medium: the terminal stacks it, and a page turns it into markup.

use std::fmt;
use std::sync::Arc;

use super::Symbol;

/// How tightly a piece binds; a looser piece needs brackets inside a tighter one.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Level {
    Phrase,
    Or,
    And,
    Comparison,
    Sum,
    Negative,
    Product,
    Quantity,
    Power,
    Atom,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Number(String),
    /// What follows a number, with its leading space.
    Unit(String),
    Symbol(Arc<Symbol>),
    /// A function's name, a sign before its operand, or text.
    Word(String),
    /// Stands between spaces; a line may break before it.
    Operator(&'static str),
    Comma,
    Row(Level, Vec<Math>),
    Fraction(Box<[Math; 2]>),
    Power(Box<[Math; 2]>),
    /// A square or cube root.
    Root(u8, Box<Math>),
    Fenced(char, Box<Math>, char),
}

impl Math {
    pub fn word(text: impl Into<String>) -> Self {
        Self::Word(text.into())
    }

    pub fn level(&self) -> Level {
        match self {
            Self::Row(level, _) => *level,
            Self::Fraction(_) => Level::Product,
            Self::Power(_) | Self::Root(..) => Level::Power,
            _ => Level::Atom,
        }
    }

    pub fn in_brackets(self) -> Self {
        Self::Fenced('(', Box::new(self), ')')
    }

    /// In brackets unless it binds at least as tightly as `level`.
    pub fn at_least(self, level: Level) -> Self {
        if self.level() < level { self.in_brackets() } else { self }
    }

    pub fn starts_with_minus(&self) -> bool {
        match self {
            Self::Row(Level::Negative, _) => true,
            Self::Row(_, parts) => parts.first().is_some_and(Self::starts_with_minus),
            Self::Fraction(pair) => pair[0].starts_with_minus(),
            _ => false,
        }
    }

    pub fn separated(items: impl IntoIterator<Item = Self>) -> Self {
        let parts = items.into_iter().flat_map(|item| [Self::Comma, item]).skip(1);
        Self::Row(Level::Phrase, parts.collect())
    }

    pub fn call(name: Self, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Row(Level::Atom, vec![name, Self::separated(arguments).in_brackets()])
    }

    /// A fraction written with a slash, with the brackets that its sides then need.
    pub fn slashed([above, below]: &[Self; 2]) -> Self {
        let has_compound_unit = |side: &Self| side.level() == Level::Quantity && side.to_string().contains(['/', '·']);
        let needs_brackets = below.level() <= Level::Product || has_compound_unit(below);
        let below = if needs_brackets { below.clone().in_brackets() } else { below.clone() };
        let above = match above {
            Self::Fraction(_) => above.clone().in_brackets(),
            _ => above.clone().at_least(Level::Negative),
        };
        let is_small = |side: &Self| matches!(side, Self::Number(_) | Self::Symbol(_) | Self::Power(_));
        let slash = if is_small(&above) && is_small(&below) { Self::word("/") } else { Self::Operator("/") };
        Self::Row(Level::Product, vec![above, slash, below])
    }

    /// An exponent as raised digits, where it is a whole number.
    pub fn raised_digits(exponent: &Self) -> Option<String> {
        let raise = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().nth("0123456789−".chars().position(|plain| plain == digit)?);
        let is_a_number = match exponent {
            Self::Row(Level::Negative, parts) => matches!(parts[..], [_, Self::Number(_)]),
            _ => matches!(exponent, Self::Number(_)),
        };
        is_a_number.then(|| exponent.to_string())?.chars().map(raise).collect()
    }
}

/// The formula on one line, which the parser reads back.
impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(text) | Self::Unit(text) | Self::Word(text) => out.write_str(text),
            Self::Symbol(symbol) => symbol.fmt(out),
            Self::Operator(sign) => write!(out, " {sign} "),
            Self::Comma => out.write_str(", "),
            Self::Row(level, parts) => parts.iter().try_for_each(|part| match part {
                Self::Fraction(_) if *level == Level::Product => write!(out, "({part})"),
                _ => part.fmt(out),
            }),
            Self::Fraction(pair) => Self::slashed(pair).fmt(out),
            Self::Power(pair) => match Self::raised_digits(&pair[1]) {
                Some(digits) => write!(out, "{}{digits}", pair[0]),
                None => write!(out, "{}^{}", pair[0], pair[1].clone().at_least(Level::Atom)),
            },
            Self::Root(degree, inner) => write!(out, "{}({inner})", if *degree == 2 { '√' } else { '∛' }),
            Self::Fenced(open, inner, close) => write!(out, "{open}{inner}{close}"),
        }
    }
}
