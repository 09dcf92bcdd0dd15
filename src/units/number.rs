//! Numbers as people type and read them.

const PLAIN: &str = "0123456789-+";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

pub fn superscript(digits: &str) -> String {
    digits.chars().map(|digit| PLAIN.find(digit).and_then(|at| RAISED.chars().nth(at)).unwrap_or(digit)).collect()
}

pub fn superscript_value(raised: char) -> Option<char> {
    if raised.is_ascii() {
        return None;
    }
    RAISED.chars().position(|candidate| candidate == raised).and_then(|at| PLAIN.chars().nth(at))
}

/// `value` to `digits` significant figures, in ASCII. Whole numbers such as counts are shown in full.
pub fn format_number(value: f64, digits: usize) -> String {
    if value == 0.0 {
        return "0".to_owned();
    }
    if value.abs() < 1e6 && tidy(value).fract() == 0.0 {
        return format!("{value:.0}");
    }
    let scientific = format!("{value:.*e}", digits.max(1) - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else { return scientific };
    let exponent: i32 = exponent.parse().unwrap_or(0);
    if (-4..digits.max(6) as i32).contains(&exponent) {
        scientific.parse::<f64>().unwrap_or(value).to_string()
    } else if mantissa.contains('.') {
        format!("{}e{exponent}", mantissa.trim_end_matches('0').trim_end_matches('.'))
    } else {
        scientific
    }
}

/// As `format_number`, with a true minus sign.
pub fn format_signed(value: f64, digits: usize) -> String {
    format!("{}{}", if value < 0.0 { "−" } else { "" }, format_number(value.abs(), digits))
}

/// Drops the noise of a unit conversion, so that 0.0074 m is 7.4 mm and not 7.400000000000001.
pub fn tidy(value: f64) -> f64 {
    format!("{value:.13e}").parse::<f64>().ok().filter(|tidied| tidied.is_finite()).unwrap_or(value) + 0.0
}

/// Reads the number at the start of `text`, and returns it with the rest.
pub fn read_number(text: &str) -> Result<(f64, &str), String> {
    let text = text.trim();
    if text.is_empty() {
        return Err("a number is needed".to_owned());
    }
    let (sign, unsigned) = split_sign(text);
    let (mut value, mut rest) = read_decimal(unsigned.trim_start())?;
    if let Some((below, after)) = read_denominator(rest)? {
        (value, rest) = (value / below, after);
    } else if let Some((part, after)) = read_mixed_part(rest).filter(|_| value.fract() == 0.0) {
        (value, rest) = (value + part, after);
    }
    if value.is_finite() { Ok((sign * value + 0.0, rest.trim())) } else { Err("the number is too large".to_owned()) }
}

fn split_sign(text: &str) -> (f64, &str) {
    match text.strip_prefix(['-', '−', '–', '‐', '⁻']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn read_denominator(text: &str) -> Result<Option<(f64, &str)>, String> {
    let after_slash = text.trim_start().strip_prefix('/').map(str::trim_start);
    let Some(digits) = after_slash.filter(|rest| starts_with_digit(rest)) else { return Ok(None) };
    match read_decimal(digits)? {
        (0.0, _) => Err("the fraction divides by zero".to_owned()),
        found => Ok(Some(found)),
    }
}

/// The `1/2` of `1 1/2 in`.
fn read_mixed_part(text: &str) -> Option<(f64, &str)> {
    let (above, rest) = read_decimal(text.strip_prefix(' ')?).ok()?;
    let (below, rest) = read_denominator(rest).ok()??;
    (above < below).then_some((above / below, rest))
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_digit())
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn read_decimal(text: &str) -> Result<(f64, &str), String> {
    let mut written = String::new();
    let mut rest = text;
    while let Some(next) = rest.chars().next() {
        let after = &rest[next.len_utf8()..];
        let groups_thousands = (next.is_whitespace() || next == '\'') && leading_digits(after) == 3;
        if next.is_ascii_digit() || next == '.' || (next == ',' && starts_with_digit(after)) {
            written.push(next);
        } else if !groups_thousands || written.is_empty() {
            break;
        }
        rest = after;
    }
    let spaced = text.len() - rest.len() > written.len();
    let mantissa = resolve_separators(&written, spaced)?;
    let (exponent, rest) = read_exponent(rest).unwrap_or(("0".to_owned(), rest));
    let value: f64 = format!("{mantissa}e{exponent}").parse().map_err(|_| not_a_number(text))?;
    if value == 0.0 && mantissa.contains(|digit: char| ('1'..='9').contains(&digit)) {
        return Err("the number is too small".to_owned());
    }
    Ok((value, rest))
}

fn not_a_number(text: &str) -> String {
    format!("`{}` is not a number", text.chars().take(30).collect::<String>())
}

/// Decides which of `.` and `,` is the decimal mark, and refuses to guess for `1,450`.
fn resolve_separators(written: &str, spaced: bool) -> Result<String, String> {
    let Some(last) = written.rfind(['.', ',']) else { return Ok(written.to_owned()) };
    let (head, mark, tail) = (&written[..last], &written[last..=last], &written[last + 1..]);
    let leads_thousands = |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0');
    if !head.contains(['.', ',']) {
        if mark == "," && tail.len() == 3 && leads_thousands(head) && !spaced {
            let decimal = format!("{head}.{tail}");
            let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
            return Err(format!("`{written}` could be {decimal} or {head}{tail}: type one of these"));
        }
        return Ok(format!("{head}.{tail}"));
    }
    let (whole, fraction) = if head.contains(mark) { (written, "") } else { (head, tail) };
    let mut groups = whole.split(if whole.contains(',') { ',' } else { '.' });
    if groups.next().is_some_and(leads_thousands) && groups.all(|group| group.len() == 3 && !group.contains('.')) {
        Ok(format!("{}.{fraction}", whole.replace(['.', ','], "")))
    } else {
        Err(not_a_number(written))
    }
}

/// Reads `e-3`, `*10^-3` or `×10⁻³`.
fn read_exponent(text: &str) -> Option<(String, &str)> {
    let power = text.strip_prefix(['e', 'E', 'е', 'Е']).or_else(|| {
        let ten = text.trim_start().strip_prefix(['*', '×', '·', 'x'])?.trim_start().strip_prefix("10")?;
        ten.strip_prefix('^').or_else(|| ten.chars().next().and_then(superscript_value).map(|_| ten))
    })?;
    let (sign, unsigned) = split_sign(power);
    let plain = |letter: char| superscript_value(letter).unwrap_or(letter);
    let end = unsigned.find(|letter| !plain(letter).is_ascii_digit()).unwrap_or(unsigned.len());
    let digits: String = unsigned[..end].chars().map(plain).collect();
    (end > 0).then(|| (format!("{}{digits}", if sign < 0.0 { "-" } else { "" }), &unsigned[end..]))
}
