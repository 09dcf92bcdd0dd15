//! CSV in which users' text stays text.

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
