//! Tolerance classes such as k6, and fits such as H7/k6, as engineers write them.

use std::fmt;
use std::ops::RangeInclusive;

/// The shafts' letters, from the loosest to the tightest. Holes have the same in capitals.
const LETTERS: [&str; 25] = [
    "a", "b", "c", "d", "e", "f", "g", "h", "js", "j", "k", "m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z",
    "za", "zb", "zc",
];
const GRADES: RangeInclusive<u32> = 3..=18;
const FORM: &str = "write the hole's letter and grade, then the shaft's, as in H7/k6";

/// A covered letter with a covered grade.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Class {
    /// In small letters, for a hole too.
    pub(super) small: &'static str,
    pub is_hole: bool,
    pub grade: u32,
}

impl Class {
    pub fn grade(number: f64) -> Result<u32, String> {
        let found: Option<u32> = GRADES.into_iter().find(|grade| (f64::from(*grade) - number).abs() < 1e-9);
        found.ok_or_else(|| format!("a grade is a whole number from {} to {}", GRADES.start(), GRADES.end()))
    }

    /// The first letter tells a hole from a shaft, so the older spelling Js is a hole.
    pub(super) fn new(letter: &str, grade: u32) -> Result<Self, String> {
        let is_hole: bool = letter.starts_with(char::is_uppercase);
        let small = LETTERS.into_iter().find(|known| known.eq_ignore_ascii_case(letter)).ok_or_else(|| {
            let all: String = LETTERS.join(" ");
            format!("`{letter}` is not one of the letters {}", if is_hole { all.to_uppercase() } else { all })
        })?;
        Ok(Self { small, is_hole, grade })
    }

    pub fn letter(&self) -> String {
        if self.is_hole { self.small.to_uppercase() } else { self.small.to_owned() }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.letter(), self.grade)
    }
}

/// The hole and the shaft of `H7/k6`, `H7k6`, `H7 / k6` or `H7-k6`.
pub fn read_fit(text: &str) -> Result<(Class, Class), String> {
    let text: &str = text.trim();
    if text.starts_with(|first: char| first.is_ascii_digit() || "Øø⌀".contains(first)) {
        return Err(format!("leave the size out: {FORM}"));
    }
    // A Cyrillic Н looks just like H, so the usual message would baffle.
    if let Some(foreign) = text.chars().find(|letter| letter.is_alphabetic() && !letter.is_ascii()) {
        return Err(format!("`{foreign}` is not a Latin letter: switch the keyboard and type the fit again"));
    }
    let (first, rest) = leading_class(text)?;
    let rest: &str = rest.strip_prefix(['/', '-']).unwrap_or(rest).trim_start();
    if rest.is_empty() {
        return Err(format!("{first} is only half of a fit: {FORM}"));
    }
    let (second, "") = leading_class(rest)? else { return Err(FORM.to_owned()) };
    let mended = |hole: Class, shaft: Class| {
        format!("{}/{}", Class { is_hole: true, ..hole }, Class { is_hole: false, ..shaft })
    };
    match (first.is_hole, second.is_hole) {
        (true, false) => Ok((first, second)),
        (false, true) => Err(format!("the hole, in capitals, comes first: did you mean {}?", mended(second, first))),
        _ => Err(format!(
            "the hole takes a capital and the shaft a small letter: did you mean {}?",
            mended(first, second)
        )),
    }
}

/// The class that `text` starts with, and what follows it.
fn leading_class(text: &str) -> Result<(Class, &str), String> {
    let (letter, rest) = leading(text, char::is_ascii_alphabetic);
    let (digits, rest) = leading(rest, char::is_ascii_digit);
    if letter.is_empty() || digits.is_empty() {
        return Err(FORM.to_owned());
    }
    // IT01 is a grade of its own, so a leading zero is not dropped.
    let number: f64 = digits.parse().ok().filter(|_| !digits.starts_with('0')).unwrap_or(0.0);
    let grade: u32 = Class::grade(number).map_err(|reason| format!("in {letter}{digits}, {reason}"))?;
    Ok((Class::new(letter, grade)?, rest))
}

fn leading(text: &str, belongs: fn(&char) -> bool) -> (&str, &str) {
    let (head, rest) = text.split_at(text.find(|letter| !belongs(&letter)).unwrap_or(text.len()));
    (head, rest.trim_start())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> String {
        read_fit(text).map_or_else(|message| message, |(hole, shaft)| format!("{hole}/{shaft}"))
    }

    #[test]
    fn the_usual_spellings_are_read() {
        for text in ["H7/k6", "H7k6", " H7 / k6 ", "H7 k6", "H7-k6", "H 7/k 6"] {
            assert_eq!(read(text), "H7/k6");
        }
        assert_eq!(read("ZB11za10"), "ZB11/za10");
        assert_eq!(read("Js9/h9"), "JS9/h9");
    }

    #[test]
    fn each_mistake_is_named() {
        for (text, wanted) in [
            ("h7/k6", "a small letter: did you mean H7/k6?"),
            ("H7/K6", "a small letter: did you mean H7/k6?"),
            ("k6/H7", "comes first: did you mean H7/k6?"),
            ("40 H7/k6", "leave the size out"),
            ("Ø40H7/k6", "leave the size out"),
            ("H7/", "H7 is only half"),
            ("\u{41d}7/k6", "not a Latin letter"),
            ("H7/w6", "`w` is not one of the letters a b"),
            ("CD7/h6", "`CD` is not one of the letters A B"),
            ("H7/k19", "in k19, a grade is"),
            ("H07/k6", "in H07, a grade is"),
            ("H7/k99999999999999999999", "a grade is"),
            ("", FORM),
            ("H/k", FORM),
            ("H7//k6", FORM),
            ("H7/k6.5", FORM),
            ("H7—k6", FORM),
        ] {
            assert!(read(text).contains(wanted), "{text}: {}", read(text));
        }
    }
}
