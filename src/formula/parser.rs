//! The grammar, loosest binding first:
//!
//! ```text
//! item     = formula [ "for" name ( "in" formula [ "if" formula ] | "from" formula "to" formula ) ]
//! formula  = both { "or" both }          both    = negation { "and" negation }
//! negation = "not" negation | sum { comparison sum } | sum "in" sum
//! sum      = product { ("+" | "-") product }
//! product  = signed { ("*" | "/") signed }
//! signed   = ("-" | "+") signed | postfix [ "^" signed ]
//! postfix  = atom { "." name | "[" formula "]" }
//! atom     = number [ "[" unit "]" ] | text | name [ "(" items ")" ] | "(" item ")" | "[" items "]" | "|" formula "|"
//! ```

use std::ops::Range;

use super::Mistake;
use super::lexer::{Spanned, Token, is_name_part, tokens};
use super::node::{Arithmetic, Comparison};
use crate::units::Unit;

const DEEPEST_NESTING: usize = 40;
const MOST_OPERATORS_IN_A_ROW: usize = 100;
pub const KEYWORDS: [&str; 7] = ["and", "or", "not", "for", "in", "if", "pi"];

#[derive(Debug)]
pub struct Expr {
    pub form: Form,
    pub span: Range<usize>,
}

#[derive(Debug)]
pub enum Form {
    Number(f64, Option<Unit>),
    Text(String),
    Name(String),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Arithmetic(Arithmetic, Box<[Expr; 2]>),
    Compare(Vec<Expr>, Vec<Comparison>),
    All(Vec<Expr>),
    Any(Vec<Expr>),
    In(Box<[Expr; 2]>),
    Call(String, Vec<Expr>),
    Field(Box<Expr>, String),
    Index(Box<[Expr; 2]>),
    List(Vec<Expr>),
    Each { body: Box<Expr>, name: String, source: Box<Expr>, filter: Option<Box<Expr>> },
    Over { body: Box<Expr>, name: String, ends: Box<[Expr; 2]> },
}

/// Whether `text` can name a value.
pub fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(is_name_part) && !KEYWORDS.contains(&text) && text != "π"
}

pub fn parse(text: &str) -> Result<Expr, Mistake> {
    let mut parser = Parser { text, tokens: tokens(text)?, at: 0, depth: 0 };
    let expr = parser.item()?;
    if parser.peek() == &Token::End { Ok(expr) } else { Err(parser.unexpected("the end of the formula")) }
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Spanned>,
    at: usize,
    depth: usize,
}

type Parsed = Result<Expr, Mistake>;

impl Parser<'_> {
    fn peek(&self) -> &Token {
        &self.tokens[self.at].0
    }

    fn span(&self) -> Range<usize> {
        self.tokens[self.at].1.clone()
    }

    fn eat(&mut self, wanted: &str) -> bool {
        let found = match self.peek() {
            Token::Sign(sign) => *sign == wanted,
            Token::Name(name) => name == wanted,
            _ => false,
        };
        self.at += usize::from(found);
        found
    }

    fn expect(&mut self, wanted: &str) -> Result<(), Mistake> {
        if self.eat(wanted) { Ok(()) } else { Err(self.unexpected(&format!("`{wanted}`"))) }
    }

    fn name(&mut self) -> Result<String, Mistake> {
        let Token::Name(name) = self.peek().clone() else { return Err(self.unexpected("a name")) };
        self.at += 1;
        Ok(name)
    }

    fn unexpected(&self, wanted: &str) -> Mistake {
        let found = &self.text[self.span()];
        let before = self.at.checked_sub(1).map(|at| &self.tokens[at]);
        let after_operand = matches!(before, Some((Token::Number(..) | Token::Name(_) | Token::Sign(")"), _)));
        let message = match (before, self.peek()) {
            (_, Token::End) => format!("the formula ends where {wanted} should follow"),
            (Some((Token::Number(_, None), span)), Token::Name(_)) if Unit::parse(found).is_ok() => {
                let number = &self.text[span.clone()];
                format!("write {number}[{found}] for a quantity, or {number} * {found} for a product")
            }
            (Some((Token::Number(..), _)), Token::Sign(",")) => "write decimals with a point, as in 2.5".to_owned(),
            (_, Token::Name(_) | Token::Number(..) | Token::Sign("(")) if after_operand && wanted.len() != 4 => {
                format!("an operator is missing before `{found}`: write `*` to multiply")
            }
            _ => format!("expected {wanted}, but found `{found}`"),
        };
        Mistake::new(message, &self.span())
    }

    fn node(&self, start: usize, form: Form) -> Expr {
        Expr { form, span: start..self.tokens[self.at - 1].1.end }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth == DEEPEST_NESTING {
            return Err(Mistake::new(format!("a formula nests at most {DEEPEST_NESTING} deep"), &self.span()));
        }
        self.depth += 1;
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    fn item(&mut self) -> Parsed {
        let start = self.span().start;
        let body = self.formula()?;
        if !self.eat("for") {
            return Ok(body);
        }
        let (body, name) = (Box::new(body), self.name()?);
        if self.eat("from") {
            let from = self.formula()?;
            self.expect("to")?;
            let ends = Box::new([from, self.formula()?]);
            return Ok(self.node(start, Form::Over { body, name, ends }));
        }
        self.expect("in")?;
        let source = Box::new(self.formula()?);
        let filter = if self.eat("if") { Some(Box::new(self.formula()?)) } else { None };
        Ok(self.node(start, Form::Each { body, name, source, filter }))
    }

    fn formula(&mut self) -> Parsed {
        self.nested(|parser| parser.joined("or", |parser| parser.joined("and", Self::negation, Form::All), Form::Any))
    }

    fn joined(&mut self, word: &str, part: fn(&mut Self) -> Parsed, form: fn(Vec<Expr>) -> Form) -> Parsed {
        let start = self.span().start;
        let mut parts = vec![part(self)?];
        while self.eat(word) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { self.node(start, form(parts)) })
    }

    fn negation(&mut self) -> Parsed {
        let start = self.span().start;
        if self.eat("not") {
            let inner = self.nested(Self::negation)?;
            return Ok(self.node(start, Form::Not(Box::new(inner))));
        }
        let first = self.sum()?;
        if self.eat("in") {
            let pair = Box::new([first, self.sum()?]);
            return Ok(self.node(start, Form::In(pair)));
        }
        let (mut sides, mut signs) = (vec![first], Vec::new());
        while let Some(sign) = Comparison::ALL.into_iter().find(|sign| self.eat(sign.written())) {
            signs.push(sign);
            sides.push(self.sum()?);
        }
        Ok(if signs.is_empty() { sides.remove(0) } else { self.node(start, Form::Compare(sides, signs)) })
    }

    fn sum(&mut self) -> Parsed {
        self.chain([("+", Arithmetic::Add), ("-", Arithmetic::Subtract)], |parser| {
            parser.chain([("*", Arithmetic::Multiply), ("/", Arithmetic::Divide)], Self::signed)
        })
    }

    fn chain(&mut self, signs: [(&str, Arithmetic); 2], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.span().start;
        let mut left = operand(self)?;
        for _ in 0..MOST_OPERATORS_IN_A_ROW {
            let Some((_, operator)) = signs.into_iter().find(|(sign, _)| self.eat(sign)) else { return Ok(left) };
            let pair = Box::new([left, operand(self)?]);
            left = self.node(start, Form::Arithmetic(operator, pair));
        }
        Err(Mistake::new(format!("a sum or product has at most {MOST_OPERATORS_IN_A_ROW} terms"), &self.span()))
    }

    fn signed(&mut self) -> Parsed {
        let start = self.span().start;
        if self.eat("+") {
            return self.nested(Self::signed);
        }
        if self.eat("-") {
            let inner = self.nested(Self::signed)?;
            // The sign belongs to the literal, so that −20[degC] is a temperature.
            return Ok(match inner.form {
                Form::Number(value, unit) => self.node(start, Form::Number(0.0 - value, unit)),
                _ => self.node(start, Form::Negate(Box::new(inner))),
            });
        }
        let base = self.postfix()?;
        if !self.eat("^") {
            return Ok(base);
        }
        let pair = Box::new([base, self.nested(Self::signed)?]);
        Ok(self.node(start, Form::Arithmetic(Arithmetic::Power, pair)))
    }

    fn postfix(&mut self) -> Parsed {
        let start = self.span().start;
        let mut expr = self.atom()?;
        for _ in 0..DEEPEST_NESTING {
            let form = if self.eat(".") {
                Form::Field(Box::new(expr), self.name()?)
            } else if self.eat("[") {
                let pair = Box::new([expr, self.formula()?]);
                self.expect("]")?;
                Form::Index(pair)
            } else {
                break;
            };
            expr = self.node(start, form);
        }
        Ok(expr)
    }

    fn atom(&mut self) -> Parsed {
        let start = self.span().start;
        let token = self.peek().clone();
        if matches!(token, Token::End) || matches!(token, Token::Sign(sign) if !"([|".contains(sign)) {
            return Err(self.unexpected("a number or a name"));
        }
        self.at += 1;
        let form = match token {
            Token::Number(value, unit) => Form::Number(value, unit),
            Token::Text(text) => Form::Text(text),
            Token::Name(name) if self.eat("(") => Form::Call(name, self.items(")")?),
            Token::Name(name) => Form::Name(name),
            Token::Sign("[") => match self.items("]")? {
                mut items if matches!(items[..], [Expr { form: Form::Each { .. }, .. }]) => items.remove(0).form,
                items => Form::List(items),
            },
            Token::Sign("|") => {
                let inner = self.formula()?;
                self.expect("|")?;
                Form::Call("abs".to_owned(), vec![inner])
            }
            _ => {
                let inner = self.item()?;
                self.expect(")")?;
                inner.form
            }
        };
        Ok(self.node(start, form))
    }

    fn items(&mut self, close: &str) -> Result<Vec<Expr>, Mistake> {
        let mut items = Vec::new();
        let (mut spaced, mut tight) = (false, None);
        while !self.eat(close) {
            if !items.is_empty() {
                let comma = self.span();
                if !self.eat(",") {
                    return Err(self.unexpected(&format!("`{close}`")));
                }
                let digit = |letter: char| letter.is_ascii_digit();
                if self.text[..comma.start].ends_with(digit) && self.text[comma.end..].starts_with(digit) {
                    tight = Some(comma);
                } else {
                    spaced = true;
                }
            }
            items.push(self.item()?);
        }
        match tight.filter(|_| spaced) {
            Some(comma) => Err(Mistake::new("write decimals with a point, and a space after each comma", &comma)),
            None => Ok(items),
        }
    }
}
