//! Refuses what would make the YAML parser slow or silently wrong, and puts its errors into plain words.

use crate::workflow::text::LARGEST_FILE;

const DEEPEST_BRACKETS: usize = 100;
/// The parser's time grows with the square of the depth, and closing brackets inside quotes can hide depth
/// from a simple count. A cap on all brackets bounds that time regardless.
const MOST_BRACKETS: usize = 8000;

/// A byte offset and a message.
type Refusal = (usize, String);

pub fn before_parsing(text: &str) -> Result<(), Refusal> {
    if text.len() > 2 * LARGEST_FILE {
        return Err((0, format!("the file is larger than {} kB", LARGEST_FILE / 1024)));
    }
    let (mut depth, mut opened) = (0_usize, 0);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => (depth, opened) = (depth + 1, opened + 1),
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => continue,
        }
        if depth > DEEPEST_BRACKETS {
            return Err((at, format!("brackets nest more than {DEEPEST_BRACKETS} deep")));
        }
        if opened > MOST_BRACKETS {
            return Err((at, format!("a file has at most {MOST_BRACKETS} brackets: keep a long table in a CSV file")));
        }
    }
    decimal_comma_in_a_list(text).map_or(Ok(()), |at| {
        Err((at, "in a list every comma separates: write decimals with a point, as in [1.5, 2.5]".to_owned()))
    })
}

/// `[1,5, 2,5]` would be read as four numbers. Commas with and without a space in one list give it away.
fn decimal_comma_in_a_list(text: &str) -> Option<usize> {
    text.match_indices('[').find_map(|(open, _)| {
        let line = text[..open].rsplit('\n').next().unwrap_or("");
        if !line.trim_end().ends_with([':', '-']) && !line.trim().is_empty() || line.contains('#') {
            return None;
        }
        let list = text[open + 1..].split(['[', ']', '"', '\'']).next().unwrap_or("");
        let is_tight = |three: &[u8]| three[0].is_ascii_digit() && three[1] == b',' && three[2].is_ascii_digit();
        let tight = list.as_bytes().windows(3).position(is_tight)?;
        (list.contains(", ") || list.contains("; ")).then_some(open + tight + 2)
    })
}

pub fn explain(text: &str, error: &serde_yaml::Error) -> Refusal {
    let start = error.location().map_or(0, |location| location.index()).min(text.len());
    let raw = error.to_string();
    let cause = raw.split(" at line ").next().unwrap_or(&raw);
    let line = text.lines().nth(error.location().map_or(0, |location| location.line() - 1)).unwrap_or("");
    let value = line.split_once(": ").map_or("", |(_, value)| value.trim());
    let advice = if let Some((_, limit)) = cause.split_once(super::reader::TOO_MUCH) {
        return (start, format!("{}{limit}", super::reader::TOO_MUCH));
    } else if cause.contains("limit exceeded") {
        "the file nests too deeply, or repeats too much through aliases"
    } else if line.trim_start_matches(' ').starts_with('\t') {
        "this line is indented with a tab: indent with spaces"
    } else if cause.contains("mapping values are not allowed") && value.contains(':') {
        "text that holds `: ` must stand in quotes, as in label: \"Step 1: load\""
    } else if cause.contains("mapping values are not allowed") || cause.contains("expected ':'") {
        "a key needs a colon and a space after it, and must line up with its neighbours"
    } else if value.matches('"').count() > 2 {
        "text that holds double quotes goes in single ones, as in 'if(a = \"x\", 1, 2)'"
    } else if value.starts_with(['[', '{', '`', '"', '\'', '*', '%', '@', '|', '!', '&']) || raw.contains("flow") {
        "put the whole text in quotes if it starts with a bracket or a sign, or holds brackets inside `[…]` or `{…}`"
    } else {
        "check that this line is indented like its neighbours"
    };
    (start, format!("{advice} ({cause})"))
}
