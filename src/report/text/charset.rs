//! The ASCII mode. Text is respelt before it is measured, so that columns stay aligned.

use std::borrow::Cow;

use crate::formula::GREEK;
use crate::units::superscript_value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Charset {
    Unicode,
    Ascii,
}

#[rustfmt::skip]
const SPELLINGS: &[(&str, &str)] = &[
    ("·×", "*"), ("−–─╌", "-"), ("—", "--"), ("÷", "/"), ("≤", "<="), ("≥", ">="), ("≠", "!="), ("≈", "~"), ("±", "+/-"),
    ("√", "sqrt"), ("∛", "cbrt"), ("∫", "integral"), ("…", "..."), ("µ", "u"), ("′", "'"), ("″", "''"), ("∞", "inf"),
    ("✓", "+"), ("✗", "x"), ("▸›→", ">"), ("‹←", "<"), ("↑▲", "^"), ("↓▼", "v"), ("●•◆", "*"), ("◉", "@"), ("○", "o"),
    ("│┊╎", "|"), ("┌┐└┘├┤┬┴┼╭╮╰╯", "+"), ("█■□", "#"), ("△", "A"), ("░", "."), ("␛\u{fffd}", "?"),
];

impl Charset {
    /// ASCII where the locale names another encoding, or the terminal's font is known to be small.
    pub fn detect(variable: impl Fn(&str) -> Option<String>) -> Self {
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"]
            .into_iter()
            .find_map(|name| variable(name).filter(|value| !value.is_empty()));
        let is_utf8 = locale.is_none_or(|locale| locale.to_lowercase().replace('-', "").contains("utf8"));
        let is_old = variable("TERM")
            .is_some_and(|name| ["dumb", "linux", "ansi"].contains(&name.as_str()) || name.starts_with("vt"));
        if is_utf8 && !is_old { Self::Unicode } else { Self::Ascii }
    }

    pub fn pick<T>(self, unicode: T, ascii: T) -> T {
        if self == Self::Unicode { unicode } else { ascii }
    }

    pub fn text(self, text: &str) -> Cow<'_, str> {
        if self == Self::Unicode || text.is_ascii() {
            return text.into();
        }
        let mut spelt = String::new();
        let mut letters = text.chars().peekable();
        let mut before = ' ';
        while let Some(letter) = letters.next() {
            let lowered = |letter: char| char::from_digit((letter as u32).wrapping_sub(0x2080).min(10), 10);
            if letter.is_ascii() {
                spelt.push(letter);
            } else if let Some(digit) = superscript_value(letter) {
                spelt.extend(superscript_value(before).is_none().then_some('^').into_iter().chain([digit]));
            } else if let Some(digit) = lowered(letter) {
                spelt.extend(lowered(before).is_none().then_some('_').into_iter().chain([digit]));
            } else if letter == '°' {
                spelt += if before.is_ascii_digit() { " deg" } else { "deg" };
            } else if letter == 'Σ' && letters.peek() == Some(&'(') {
                spelt += "sum";
            } else if let Some((name, _)) = GREEK.iter().find(|(_, greek)| *greek == letter) {
                spelt += if before.is_ascii_digit() { "*" } else { "" };
                spelt += name;
            } else {
                let own = SPELLINGS.iter().find(|(letters, _)| letters.contains(letter)).map(|(_, spelling)| *spelling);
                spelt += own.or_else(|| deunicode::deunicode_char(letter)).unwrap_or("?");
            }
            before = letter;
        }
        spelt.into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_stay_readable_in_ascii() {
        assert_eq!(
            Charset::Ascii.text("2π · τ₂₀ ≤ √(x⁻¹²) at 30°, −5 °C"),
            "2*pi * tau_20 <= sqrt(x^-12) at 30 deg, -5 degC"
        );
    }

    #[test]
    fn the_locale_and_the_terminal_decide() {
        let detect = |pairs: &[(&str, &str)]| {
            Charset::detect(|name| pairs.iter().find(|(key, _)| *key == name).map(|(_, value)| (*value).to_owned()))
        };
        assert_eq!(detect(&[("LANG", "bg_BG.UTF-8"), ("TERM", "xterm")]), Charset::Unicode);
        assert_eq!(detect(&[("LANG", "en_US.utf8"), ("LC_ALL", "C")]), Charset::Ascii);
        assert_eq!(detect(&[("LANG", "C.UTF-8"), ("TERM", "vt100")]), Charset::Ascii);
    }
}
