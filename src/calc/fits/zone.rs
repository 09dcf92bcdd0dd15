//! Places a tolerance zone by the rules of ISO 286-1.

use super::Class;

const MM: f64 = 1e-3;

/// A row of either table: `value` holds for `key` at sizes above `over`, up to and including `up_to`.
#[derive(Clone, Copy, Debug)]
pub struct Band<Key> {
    pub key: Key,
    pub over: f64,
    pub up_to: f64,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Limit {
    Upper,
    Lower,
}

#[derive(Clone, Debug)]
pub struct Zone {
    pub tolerance: f64,
    pub upper: f64,
    pub lower: f64,
    /// The limit that the letter sets; the other is one tolerance away.
    pub fixed: Limit,
    /// The key of the row of deviations that was read; empty if the rule needs none.
    pub entry: String,
    /// The Δ that the rule added.
    pub delta: f64,
    pub rule: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Blame {
    Size,
    Letter,
    Grade,
}

/// Where the fundamental deviation comes from.
enum Rule {
    Table(String),
    Mirror,
    MirrorWithDelta,
    Centred,
    Constant(f64, &'static str),
}

/// The zone of a shaft, or of a hole if `letter` is a capital.
pub fn zone(
    size: f64,
    letter: &str,
    grade: f64,
    grades: &[Band<f64>],
    deviations: &[Band<&str>],
) -> Result<Zone, (Blame, String)> {
    // Outside these sizes the standard has other rules, whatever the tables hold.
    if !within(size, MM, 500.0 * MM) {
        return Err((Blame::Size, "the size must be above 1 mm and at most 500 mm".to_owned()));
    }
    let grade: u32 = Class::grade(grade).map_err(|reason| (Blame::Grade, reason))?;
    let class: Class = Class::new(letter, grade).map_err(|reason| (Blame::Letter, reason))?;
    let width = |grade: u32| {
        read(grades, f64::from(grade), size)
            .ok_or_else(|| (Blame::Grade, format!("the table has no IT{grade} at this size")))
    };
    let tabulated =
        |key: &str| read(deviations, key, size).ok_or_else(|| (Blame::Letter, absent(class, key, deviations)));
    let (tolerance, small) = (width(grade)?, class.small);
    let (fixed, rule) = rule_for(class, size).map_err(|reason| (Blame::Letter, reason))?;
    let delta: f64 = if matches!(rule, Rule::MirrorWithDelta) { tolerance - width(grade - 1)? } else { 0.0 };
    let (deviation, entry, words): (f64, &str, String) = match &rule {
        Rule::Table(key) => (tabulated(key)?, key, format!("the table's {key}")),
        Rule::Mirror => (-tabulated(small)?, small, format!("−(the table's {small})")),
        Rule::MirrorWithDelta => (
            delta - tabulated(small)?,
            small,
            format!("−(the table's {small}) + Δ, with Δ = IT{grade} − IT{}", grade - 1),
        ),
        Rule::Centred => (tolerance / 2.0, "", format!("IT{grade}/2")),
        Rule::Constant(value, words) => (*value, "", (*words).to_owned()),
    };
    let (upper, lower, symbol) = match fixed {
        Limit::Upper => (deviation, deviation - tolerance, if class.is_hole { "ES" } else { "es" }),
        Limit::Lower => (deviation + tolerance, deviation, if class.is_hole { "EI" } else { "ei" }),
    };
    let [upper, lower, delta] = [upper, lower, delta].map(tidy);
    Ok(Zone { tolerance, upper, lower, fixed, entry: entry.to_owned(), delta, rule: format!("{symbol} = {words}") })
}

fn rule_for(class: Class, size: f64) -> Result<(Limit, Rule), String> {
    let Class { small, is_hole, grade } = class;
    let is_tiny: bool = within(size, 0.0, 3.0 * MM);
    let mirror_with_delta_up_to =
        |last: u32| if grade <= last && !is_tiny { Rule::MirrorWithDelta } else { Rule::Mirror };
    Ok(match (is_hole, small) {
        (_, "js") => (Limit::Upper, Rule::Centred),
        (false, _) if small <= "h" => (Limit::Upper, Rule::Table(small.to_owned())),
        (false, "j") => (Limit::Lower, Rule::Table(class.to_string())),
        (false, "k") if !(4..=7).contains(&grade) => {
            (Limit::Lower, Rule::Constant(0.0, "0, for k outside grades 4 to 7"))
        }
        (false, _) => (Limit::Lower, Rule::Table(small.to_owned())),
        (true, _) if small <= "h" => (Limit::Lower, Rule::Mirror),
        (true, "j") => (Limit::Upper, Rule::Table(class.to_string())),
        (true, "k") if grade > 8 => return Err(format!("there is no {class}: K goes up to grade 8")),
        (true, "m") if grade == 6 && within(size, 250.0 * MM, 315.0 * MM) => {
            (Limit::Upper, Rule::Constant(-9e-6, "−9 µm, an exception for M6 at this size"))
        }
        (true, "n") if grade > 8 && !is_tiny => (Limit::Upper, Rule::Constant(0.0, "0, for N above grade 8")),
        (true, "k" | "m" | "n") => (Limit::Upper, mirror_with_delta_up_to(8)),
        (true, _) => (Limit::Upper, mirror_with_delta_up_to(7)),
    })
}

/// Says why the table has no row for a class, and what it does have.
fn absent(class: Class, key: &str, deviations: &[Band<&str>]) -> String {
    let rows = || deviations.iter().filter(|band| band.key == key);
    if let Some((over, up_to)) = rows().map(|band| (band.over, band.up_to)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
    {
        let [over, up_to] = [over, up_to].map(|size| tidy(size / MM));
        return format!("there is no {class} at this size, only above {over} mm and up to {up_to} mm");
    }
    let letter: String = class.letter();
    let is_sibling = |key: &&str| key.strip_prefix(&letter).is_some_and(|grade| grade.parse::<u32>().is_ok());
    let mut siblings: Vec<&str> = deviations.iter().map(|band| band.key).filter(is_sibling).collect();
    siblings.dedup();
    match siblings[..] {
        [] => format!("the table has no {class}"),
        _ => format!("the table has no {class}, only {}", siblings.join(", ")),
    }
}

fn read<Key: PartialEq>(table: &[Band<Key>], key: Key, size: f64) -> Option<f64> {
    table.iter().find(|band| band.key == key && within(size, band.over, band.up_to)).map(|band| band.value)
}

/// A size that is on a boundary but for rounding noise belongs to the row below, as in a look-up.
fn within(size: f64, over: f64, up_to: f64) -> bool {
    let size: f64 = size * (1.0 - 1e-9);
    over < size && size <= up_to
}

/// Rounds noise away, so that terms which cancel give a plain zero.
fn tidy(length: f64) -> f64 {
    (length * 1e9).round() / 1e9 + 0.0
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bands<Key: Copy>(over: f64, up_to: f64, cells: &[(Key, f64)]) -> Vec<Band<Key>> {
        cells.iter().map(|(key, um)| Band { key: *key, over: over * MM, up_to: up_to * MM, value: um * 1e-6 }).collect()
    }

    fn find(mm: f64, letter: &str, grade: f64) -> Result<Zone, (Blame, String)> {
        let grades = [
            bands(0.0, 3.0, &[(6.0, 6.0), (7.0, 10.0), (9.0, 25.0)]),
            bands(18.0, 30.0, &[(5.0, 9.0), (6.0, 13.0), (7.0, 21.0), (8.0, 33.0), (9.0, 52.0)]),
            bands(250.0, 315.0, &[(5.0, 23.0), (6.0, 32.0), (7.0, 52.0)]),
        ];
        let deviations = [
            bands(0.0, 3.0, &[("n", 4.0), ("p", 6.0)]),
            bands(18.0, 30.0, &[("f", -20.0), ("h", 0.0), ("j6", -4.0), ("J7", 12.0), ("k", 2.0), ("m", 8.0)]),
            bands(18.0, 30.0, &[("n", 15.0), ("p", 22.0)]),
            bands(24.0, 30.0, &[("t", 41.0)]),
            bands(250.0, 315.0, &[("m", 20.0)]),
        ];
        zone(mm * MM, letter, grade, &grades.concat(), &deviations.concat())
    }

    /// The limits are those that ISO 286-2 lists outright.
    #[test]
    fn every_rule_gives_the_listed_limits() {
        for (mm, letter, grade, upper, lower) in [
            (25, "f", 7, -20.0, -41.0),
            (25, "h", 6, 0.0, -13.0),
            (25, "js", 7, 10.5, -10.5),
            (25, "j", 6, 9.0, -4.0),
            (25, "k", 6, 15.0, 2.0),
            (25, "k", 8, 33.0, 0.0),
            (30, "t", 6, 54.0, 41.0),
            (25, "F", 8, 53.0, 20.0),
            (25, "H", 7, 21.0, 0.0),
            (25, "JS", 9, 26.0, -26.0),
            (25, "J", 7, 12.0, -9.0),
            (25, "K", 8, 10.0, -23.0),
            (25, "M", 7, 0.0, -21.0),
            (25, "N", 8, -3.0, -36.0),
            (25, "N", 9, 0.0, -52.0),
            (25, "P", 7, -14.0, -35.0),
            (25, "P", 8, -22.0, -55.0),
            (3, "N", 9, -4.0, -29.0),
            (3, "P", 7, -6.0, -16.0),
            (300, "M", 6, -9.0, -41.0),
            (300, "M", 7, 0.0, -52.0),
        ] {
            let zone: Zone = find(mm.into(), letter, grade.into()).unwrap();
            assert_eq!((zone.upper, zone.lower), (upper / 1e6, lower / 1e6), "{mm} {letter}{grade}");
        }
    }

    #[test]
    fn the_rule_is_told() {
        let zone: Zone = find(25.0, "N", 7.0).unwrap();
        assert_eq!((zone.fixed, zone.entry.as_str(), zone.delta), (Limit::Upper, "n", 8e-6));
        assert_eq!(zone.rule, "ES = −(the table's n) + Δ, with Δ = IT7 − IT6");
    }

    #[test]
    fn what_does_not_exist_is_refused() {
        for (mm, letter, grade, blame, words) in [
            (24.0 + 1e-12, "t", 6.0, Blame::Letter, "only above 24 mm"),
            (25.0, "j", 8.0, Blame::Letter, "no j8, only j6"),
            (25.0, "K", 9.0, Blame::Letter, "up to grade 8"),
            (25.0, "", 7.0, Blame::Letter, "not one of"),
            (25.0, "h", 6.5, Blame::Grade, "whole number"),
            (25.0, "h", 12.0, Blame::Grade, "no IT12"),
            (1.0, "h", 6.0, Blame::Size, "above 1 mm"),
            (501.0, "h", 6.0, Blame::Size, "500 mm"),
        ] {
            let (blamed, message) = find(mm, letter, grade).unwrap_err();
            assert!(blamed == blame && message.contains(words), "{letter}{grade}: {message}");
        }
    }
}
