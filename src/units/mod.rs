//! Dimensions, units, and reading and writing the numbers that people type.

mod dimension;
mod number;
mod quantity;
mod registry;
mod unit;

pub use dimension::Dimension;
pub use number::{format_number, format_signed, read_number, superscript_value, tidy};
pub use quantity::{Measure, read_quantity};
pub use registry::{RUN_TOGETHER, UNITS};
pub use unit::Unit;

/// The known word most like `word`, if one is near enough to be a slip of the hand.
pub fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    if word.len() > 200 {
        return None;
    }
    let lower = word.to_lowercase();
    let allowed = (word.chars().count() + 1) / 3;
    known
        .into_iter()
        .map(|candidate| {
            let distance = strsim::damerau_levenshtein(&lower, &candidate.to_lowercase());
            (distance, strsim::damerau_levenshtein(word, candidate), candidate)
        })
        .filter(|(distance, ..)| *distance <= allowed)
        .min_by_key(|(distance, with_case, _)| (*distance, *with_case))
        .map(|(.., candidate)| candidate)
}

/// "; did you mean `x`?", or nothing, to end a message about an unknown word.
pub fn did_you_mean<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    nearest(word, known).map(|near| format!("; did you mean `{near}`?")).unwrap_or_default()
}

#[cfg(test)]
mod tests;
