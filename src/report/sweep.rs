//! A sweep's points as CSV.

use super::csv;
use crate::formula::{Type, Value};
use crate::study::{Point, Sweep};
use crate::units::Measure;

pub struct Rows {
    pub header: String,
    /// For each value of a point: its type, and its measure if it is one number.
    columns: Vec<(Type, Option<Measure>)>,
}

impl Rows {
    pub fn new(sweep: &Sweep) -> Self {
        let sheet = &sweep.sheet;
        let item = |slot: &usize| {
            sheet
                .item_for(*slot)
                .map(|index| &sheet.workflow.items[index])
                .or_else(|| sheet.workflow.items.iter().find(|item| item.slot == *slot))
        };
        let items = || sweep.grid.slots.iter().chain(&sweep.outputs).filter_map(item);
        let names =
            items().map(|item| match sheet.shown_type(item).measure().filter(|measure| !measure.unit.is_plain()) {
                Some(measure) => format!("{} ({})", item.id(), measure.unit.ascii),
                None => item.id().to_owned(),
            });
        let header = csv::line(names.chain(sweep.checks.iter().cloned()).chain(["refused".to_owned()]));
        let columns = items().map(|item| sheet.shown_type(item)).map(|ty| (ty.clone(), ty.measure())).collect();
        Self { header, columns }
    }

    pub fn write(&self, point: &Point, out: &mut Vec<u8>) {
        for (value, (ty, measure)) in point.values.iter().zip(&self.columns) {
            match (value, measure) {
                (Value::Missing, _) => {}
                (Value::Number(si), Some(measure)) => csv::push_number(out, measure.shown(*si)),
                (Value::List(items), Some(measure)) if ty.innermost().1 == 1 => {
                    for (index, item) in items.iter().enumerate() {
                        out.extend((index > 0).then_some(b' '));
                        csv::push_number(out, measure.shown(item.number()));
                    }
                }
                _ => out.extend(csv::field(&csv::as_text(&ty.show(value, 10))).bytes()),
            }
            out.push(b',');
        }
        for verdict in &point.verdicts {
            out.extend_from_slice(match verdict {
                Some(true) => b"true,",
                Some(false) => b"false,",
                None => b",",
            });
        }
        if !point.refusal.is_empty() {
            out.extend(csv::field(&csv::as_text(&point.refusal)).bytes());
        }
        out.push(b'\n');
    }
}
