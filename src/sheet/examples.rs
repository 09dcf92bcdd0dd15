//! Runs a workflow's defaults and examples as tests.

use std::sync::Arc;

use super::{Sheet, State};
use crate::formula::{Type, Value};
use crate::workflow::{Diagnostic, Entries, Example, Workflow};

/// Whatever does not come out as the file says.
pub fn test_examples(workflow: &Arc<Workflow>) -> Vec<Diagnostic> {
    let defaults = Sheet::new(workflow.clone(), Entries::new());
    if let Some(problem) = defaults.problem() {
        let place = problem.item.map_or(workflow.steps[problem.step].place, |index| workflow.items[index].place());
        return vec![workflow.diagnose(place, format!("with the defaults, {}", defaults.explain(problem)))];
    }
    let examples = workflow.examples.iter().flat_map(|example| test(workflow, example));
    examples.chain(workflow.next.iter().flat_map(|next| defaults.test_next(next))).collect()
}

fn test(workflow: &Arc<Workflow>, example: &Example) -> Vec<Diagnostic> {
    let sheet = Sheet::new(workflow.clone(), example.entries.clone());
    let failure = match (sheet.problem(), example.refused) {
        (Some(problem), Some(slot)) if problem.inputs.contains(&slot) => return Vec::new(),
        (Some(problem), _) => Some(format!("this example stops: {}", sheet.explain(problem))),
        (None, Some(_)) => Some("this example should be refused, but it computes".to_owned()),
        (None, None) => None,
    };
    if let Some(message) = failure {
        return vec![workflow.diagnose(example.place, message)];
    }
    let differences = example.expected.iter().filter_map(|expected| {
        let (found, ty) = match workflow.scope.slot(&expected.id) {
            Some(slot) => (sheet.value(slot).clone(), &workflow.scope.slots[slot].ty),
            None => {
                let check = sheet.checks().find(|(_, check)| check.id == expected.id);
                (check.map_or(Value::Missing, |(index, _)| (sheet.verdicts[index] == State::Done).into()), &Type::Bool)
            }
        };
        let outcome = if found.is_missing() {
            "does not apply".to_owned()
        } else {
            format!("comes out as {}", ty.show(&found, 6))
        };
        let message = format!("in the example `{}`, {} {outcome}", example.name, expected.id);
        (!is_close(&found, &expected.value, ty, example.tolerance)).then(|| workflow.diagnose(expected.place, message))
    });
    differences.collect()
}

/// Numbers are compared as they are shown, so that a temperature's tolerance is a share of its reading.
pub fn is_close(found: &Value, wanted: &Value, ty: &Type, tolerance: f64) -> bool {
    match (found, wanted, ty.measure()) {
        (Value::Number(a), Value::Number(b), Some(measure)) => {
            let (a, b) = (measure.shown(*a), measure.shown(*b));
            found.same(wanted) || (a - b).abs() <= tolerance * (1.0 + 1e-9) * b.abs()
        }
        (Value::List(a), Value::List(b), _) => {
            a.len() == b.len() && a.iter().zip(b.iter()).all(|(a, b)| is_close(a, b, ty, tolerance))
        }
        _ => found.same(wanted),
    }
}
