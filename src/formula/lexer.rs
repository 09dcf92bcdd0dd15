//! Splits a formula into tokens. It also reads the signs that typesetting prints, such as `·`, `−`, `²` and `√`.

use std::ops::Range;

use super::Mistake;
use crate::units::{Unit, superscript_value};

pub const LONGEST_FORMULA: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Number(f64, Option<Unit>),
    Text(String),
    Name(String),
    Sign(&'static str),
    End,
}

pub type Spanned = (Token, Range<usize>);

/// Longer spellings come first.
const SIGNS: &[(&str, &str)] = &[
    ("**", "^"),
    ("<=", "<="),
    (">=", ">="),
    ("==", "=="),
    ("!=", "!="),
    ("≤", "<="),
    ("≥", ">="),
    ("≠", "!="),
    ("=", "=="),
    ("<", "<"),
    (">", ">"),
    ("+", "+"),
    ("-", "-"),
    ("−", "-"),
    ("*", "*"),
    ("·", "*"),
    ("×", "*"),
    ("/", "/"),
    ("^", "^"),
    ("(", "("),
    (")", ")"),
    ("[", "["),
    ("]", "]"),
    ("|", "|"),
    (",", ","),
    (".", "."),
];

pub fn tokens(text: &str) -> Result<Vec<Spanned>, Mistake> {
    if text.chars().count() > LONGEST_FORMULA {
        let message = format!("a formula has at most {LONGEST_FORMULA} characters: split it into several values");
        return Err(Mistake::new(message, &(0..0)));
    }
    let mut found: Vec<Spanned> = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        if first.is_whitespace() {
            at += first.len_utf8();
            continue;
        }
        let (token, length) = if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) {
            number(rest, at)?
        } else if superscript_value(first).is_some() {
            found.push((Token::Sign("^"), at..at));
            let digits: String = rest.chars().map_while(superscript_value).collect();
            let length = rest.chars().take(digits.len()).map(char::len_utf8).sum();
            let power = digits.parse().map_err(|_| Mistake::new("this power is no number", &(at..at + length)))?;
            (Token::Number(power, None), length)
        } else if first == '"' || first == '\'' {
            let end = rest[1..].find(first).ok_or_else(|| Mistake::new("this quote is never closed", &(at..at + 1)))?;
            (Token::Text(rest[1..=end].to_owned()), end + 2)
        } else if let Some((_, name)) = [('√', "sqrt"), ('∛', "cbrt")].iter().find(|(sign, _)| *sign == first) {
            (Token::Name((*name).to_owned()), first.len_utf8())
        } else if first.is_alphabetic() || first == '_' {
            let length = rest.find(|letter| !is_name_part(letter)).unwrap_or(rest.len());
            if &rest[..length] == "π" && is_coefficient(&found, at) {
                found.push((Token::Sign("*"), at..at));
            }
            (Token::Name(rest[..length].to_owned()), length)
        } else if let Some((written, sign)) = SIGNS.iter().find(|(written, _)| rest.starts_with(written)) {
            (Token::Sign(sign), written.len())
        } else {
            return Err(Mistake::new(stray(first), &(at..at + first.len_utf8())));
        };
        found.push((token, at..at + length));
        at += length;
    }
    found.push((Token::End, at..at));
    Ok(found)
}

pub fn is_name_part(letter: char) -> bool {
    letter.is_alphabetic() || letter.is_ascii_digit() || letter == '_'
}

/// `2π` is the one implied product, and only where it cannot be misread as in `1/2π`.
fn is_coefficient(found: &[Spanned], at: usize) -> bool {
    match found {
        [.., (Token::Sign("/" | "^"), _), _] => false,
        [.., (Token::Number(_, None), span)] => span.end == at,
        _ => false,
    }
}

fn stray(letter: char) -> String {
    match letter {
        '&' => "write `and` to join conditions".to_owned(),
        '!' => "write `not` to negate a condition".to_owned(),
        '°' => "a unit stands in brackets after its number, as in 30[deg]".to_owned(),
        '%' => "write 5[%] for a percentage, or mod(a, b) for a remainder".to_owned(),
        _ => format!("`{letter}` cannot stand in a formula"),
    }
}

fn number(rest: &str, at: usize) -> Result<(Token, usize), Mistake> {
    let mut length = rest.find(|digit: char| !digit.is_ascii_digit() && digit != '.').unwrap_or(rest.len());
    if let Some(exponent) = rest[length..].strip_prefix(['e', 'E']) {
        let unsigned = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
        let digits = unsigned.bytes().take_while(u8::is_ascii_digit).count();
        if digits > 0 {
            length = rest.len() - unsigned.len() + digits;
        }
    }
    let value = rest[..length].parse::<f64>().ok().filter(|value| value.is_finite());
    let value = value.ok_or_else(|| Mistake::new("this is not a usable number", &(at..at + length)))?;
    let Some(inside) = rest[length..].trim_start().strip_prefix('[') else {
        return Ok((Token::Number(value, None), length));
    };
    let start = rest.len() - inside.len();
    let unclosed = || Mistake::new("this `[` is never closed", &(at + start - 1..at + start));
    let end = start + inside.find(']').ok_or_else(unclosed)?;
    let unit = Unit::parse(&rest[start..end]).map_err(|reason| Mistake::new(reason, &(at + start..at + end)))?;
    if !(value * unit.factor).is_finite() {
        return Err(Mistake::new("this number is too large", &(at..at + end)));
    }
    Ok((Token::Number(value, Some(unit)), end + 1))
}
