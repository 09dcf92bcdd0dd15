//! ISO 286 limits and fits.

use super::Signature::Fixed;
use super::{Evaluated, Function, blame};
use crate::calc::fits::{self, Band, Blame, Limit, Zone};
use crate::formula::Value;

const GRADES: &str = "list of {grade: number; over: mm; up_to: mm; IT: um}";
const DEVIATIONS: &str = "list of {letter: text; over: mm; up_to: mm; deviation: um}";

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "iso_fit(text)",
        "Reads a fit written as H7/k6, H7k6 or H7 / k6. Gives `hole`, `hole_grade`, `shaft` and `shaft_grade`.",
        Fixed(&["text"], "{hole: text; hole_grade: number; shaft: text; shaft_grade: number}"),
        iso_fit,
    ),
    Function::new(
        "iso_zone(size, letter, grade, grades, deviations)",
        "The ISO 286 tolerance zone of a shaft, or of a hole if the letter is a capital, for sizes above 1 up to 500 mm \
         and grades 3 to 18. Pass the built-in tables `iso286-grades` and `iso286-deviations`. Gives the tolerance `IT` \
         and the deviations `upper` and `lower`; and, to show the working, the `rule` in words, the limit that it has \
         `fixed` (\"upper\" or \"lower\"), the `entry` that it read in the column `letter` (empty if none) and the \
         `delta` that it added. A zone that does not exist is an error, which `given` can test for.",
        Fixed(
            &["mm", "text", "number", GRADES, DEVIATIONS],
            "{IT: um; upper: um; lower: um; rule: text; fixed: text; entry: text; delta: um}",
        ),
        iso_zone,
    ),
];

fn iso_fit(x: &[Value]) -> Evaluated {
    let (hole, shaft) = fits::read_fit(x[0].text()).map_err(|message| blame(0, message))?;
    Ok(Value::record(
        [hole, shaft].into_iter().flat_map(|class| [class.letter().into(), f64::from(class.grade).into()]),
    ))
}

fn iso_zone(x: &[Value]) -> Evaluated {
    let (grades, deviations) = (bands(&x[3], Value::number), bands(&x[4], Value::text));
    let found = fits::zone(x[0].number(), x[1].text(), x[2].number(), &grades, &deviations);
    let zone: Zone = found.map_err(|(culprit, message)| match culprit {
        Blame::Size => blame(0, message),
        Blame::Letter => blame(1, message),
        Blame::Grade => blame(2, message),
    })?;
    Ok(Value::record([
        zone.tolerance.into(),
        zone.upper.into(),
        zone.lower.into(),
        zone.rule.into(),
        if zone.fixed == Limit::Upper { "upper" } else { "lower" }.into(),
        zone.entry.into(),
        zone.delta.into(),
    ]))
}

/// A row with an empty cell counts as absent.
fn bands<'a, Key>(table: &'a Value, key: fn(&'a Value) -> Key) -> Vec<Band<Key>> {
    let band = |row: &'a Value| match row.items() {
        [name, Value::Number(over), Value::Number(up_to), Value::Number(value)] => {
            Some(Band { key: key(name), over: *over, up_to: *up_to, value: *value })
        }
        _ => None,
    };
    table.items().iter().filter_map(band).collect()
}
