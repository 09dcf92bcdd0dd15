//! CSV in which users' text stays text.

use crate::units::format_number;

/// With an apostrophe before whatever a spreadsheet would run as a formula, or turn into another number or a date.
pub fn as_text(text: &str) -> String {
    let is_plain_count = !text.starts_with('0') && text.len() <= 11 && text.bytes().all(|byte| byte.is_ascii_digit());
    let looks_numeric = text.starts_with(|first: char| first.is_ascii_digit())
        && text.chars().all(|letter| "0123456789.,:/-+eE%".contains(letter));
    let is_at_risk = text.trim_start().starts_with(['=', '+', '-', '@']) || (looks_numeric && !is_plain_count);
    format!("{}{text}", if is_at_risk { "'" } else { "" })
}

/// Quoted where any spreadsheet's separator is in it.
pub fn field(text: &str) -> String {
    if text.contains([',', ';', '"', '\n', '\t']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.to_owned()
    }
}

pub fn line(fields: impl IntoIterator<Item = String>) -> String {
    fields.into_iter().map(|text| field(&text)).collect::<Vec<_>>().join(",") + "\n"
}

/// Appends `value` to ten significant figures. A sweep writes millions, and the standard formatter is its slowest part.
pub fn push_number(out: &mut Vec<u8>, value: f64) {
    const POWERS: [f64; 15] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14];
    let size = value.abs();
    if !(1e-4..1e10).contains(&size) {
        return out.extend(format_number(value, 10).bytes());
    }
    let mut decimals = POWERS.partition_point(|power| size * power < 1e9);
    let mut digits = (size * POWERS[decimals] + 0.5) as u64;
    while decimals > 0 && digits.is_multiple_of(10) {
        (digits, decimals) = (digits / 10, decimals - 1);
    }
    let (mut buffer, mut start) = ([0; 20], 20);
    for place in 0.. {
        if place == decimals && place > 0 {
            start -= 1;
            buffer[start] = b'.';
        }
        start -= 1;
        buffer[start] = b'0' + (digits % 10) as u8;
        digits /= 10;
        if digits == 0 && place >= decimals {
            break;
        }
    }
    if value < 0.0 {
        out.push(b'-');
    }
    out.extend_from_slice(&buffer[start..]);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_the_standard_formatter_would() {
        let values =
            [0.0, 1.0, -0.5, 7.4, 1e-4, 0.000123456789012, 98.785826747, 999.99999999996, 5744664.1314, 2e-9, -3e12];
        for value in values {
            let mut out = Vec::new();
            push_number(&mut out, value);
            assert_eq!(String::from_utf8(out).unwrap(), format_number(value, 10));
        }
    }

    #[test]
    fn names_stay_text() {
        assert_eq!(
            ["=1+1", "@a", "0042", "1-2", "2027", "Ana-Maria"].map(as_text),
            ["'=1+1", "'@a", "'0042", "'1-2", "2027", "Ana-Maria"]
        );
    }
}
