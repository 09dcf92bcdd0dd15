//! The JSON result. Its keys are public interface.

use serde_json::{Map, Value as Json, json};

use crate::formula::{Type, Value};
use crate::sheet::{Sheet, State};
use crate::units::tidy;

pub fn result(sheet: &Sheet) -> Json {
    let mut values = Map::new();
    for (_, item) in sheet.items() {
        let ty = sheet.shown_type(item);
        let is_scaffolding = matches!(ty, Type::Model(_)) || (item.hidden && !ty.fields().is_empty());
        if !is_scaffolding {
            values.insert(item.id().to_owned(), entry(sheet.value(item.slot), &ty));
        }
    }
    let checks = sheet.checks().map(|(index, check)| {
        let mut verdict = json!({"ok": sheet.verdicts[index] == State::Done});
        if sheet.verdicts[index] == State::Failed {
            verdict["advice"] = sheet.fill(&check.advice).into();
        }
        (check.id.clone(), verdict)
    });
    let checks: Map<String, Json> = checks.collect();
    json!({"format": 1, "workflow": sheet.workflow.id, "values": values, "checks": checks, "warnings": sheet.warnings()})
}

fn entry(value: &Value, ty: &Type) -> Json {
    let mut entry = json!({"value": content(value, ty, false)});
    let unit = |ty: &Type| {
        ty.measure().filter(|measure| !measure.unit.is_plain()).map(|measure| Json::from(&*measure.unit.ascii))
    };
    if let Some(unit) = unit(ty) {
        entry["unit"] = unit;
    }
    if !ty.fields().is_empty() {
        entry["units"] =
            ty.fields().iter().filter_map(|field| Some((field.name().to_owned(), unit(&field.ty)?))).collect();
    }
    if ty.measure().is_some() || !ty.fields().is_empty() {
        entry["si"] = content(value, ty, true);
    }
    entry
}

fn content(value: &Value, ty: &Type, in_si: bool) -> Json {
    match value {
        Value::Number(si) => number(ty.measure().filter(|_| !in_si).map_or(*si, |measure| tidy(measure.shown(*si)))),
        Value::Bool(truth) => (*truth).into(),
        Value::Text(text) => (**text).into(),
        Value::List(items) => items.iter().map(|item| content(item, ty.item().unwrap_or(ty), in_si)).collect(),
        Value::Record(cells) => {
            let fields = ty.fields().iter().zip(cells.iter());
            fields.map(|(field, cell)| (field.name().to_owned(), content(cell, &field.ty, in_si))).collect()
        }
        Value::Missing | Value::Model(_) => Json::Null,
    }
}

/// A count is written `4`, not `4.0`.
fn number(value: f64) -> Json {
    if value.fract() == 0.0 && value.abs() < 1e15 { (value as i64).into() } else { value.into() }
}
