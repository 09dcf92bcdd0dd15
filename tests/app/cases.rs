//! Every file in tests/cases holds reference results, in SI, for one workflow.

use serde_json::Value;

use crate::{Home, project};

fn is_close(found: &Value, wanted: &Value, rtol: f64, atol: f64) -> bool {
    match (found, wanted) {
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| is_close(a, b, rtol, atol))
        }
        (Value::Number(a), Value::Number(b)) => {
            let (a, b) = (a.as_f64().unwrap(), b.as_f64().unwrap());
            (a - b).abs() <= rtol * b.abs() + atol
        }
        _ => found == wanted,
    }
}

fn differences(workflow: &str, case: &Value) -> Vec<String> {
    let home = Home::new();
    let run = home
        .write("in.json", case["set"].to_string())
        .run(&["run", workflow, "--inputs", "in.json", "--format", "json"]);
    if let Some(id) = case["refuse"].as_str() {
        let is_named = run.err.split(|letter: char| !letter.is_alphanumeric() && letter != '_').any(|word| word == id);
        return (run.status != 2 || !is_named)
            .then(|| format!("{id} is not refused: {}", run.err))
            .into_iter()
            .collect();
    }
    let Ok(result) = serde_json::from_str::<Value>(&run.out) else { return vec![run.err] };
    let (rtol, atol) = (case["rtol"].as_f64().unwrap_or(1e-6), case["atol"].as_f64().unwrap_or(1e-12));
    let values = case["expect"].as_object().unwrap().iter().map(|(id, wanted)| {
        let entry = &result["values"][id];
        (id, entry.get("si").unwrap_or(&entry["value"]), wanted)
    });
    let checks =
        case["checks"].as_object().into_iter().flatten().map(|(id, wanted)| (id, &result["checks"][id]["ok"], wanted));
    let wrong = values.chain(checks).filter(|(_, found, wanted)| !is_close(found, wanted, rtol, atol));
    let mut found: Vec<String> = wrong.map(|(id, found, wanted)| format!("{id} = {found}, not {wanted}")).collect();
    let passes = result["checks"].as_object().unwrap().values().all(|check| check["ok"] == true);
    found.extend((run.status != i32::from(!passes)).then(|| format!("exit {}", run.status)));
    found
}

#[test]
fn the_reference_cases_match() {
    let mut failures = Vec::new();
    for file in std::fs::read_dir(project("tests/cases")).unwrap().map(|entry| entry.unwrap().path()) {
        let Ok(suite) = serde_json::from_slice::<Value>(&std::fs::read(&file).unwrap()) else {
            assert_eq!(file.extension().unwrap(), "yaml");
            continue;
        };
        let beside = file.with_extension("yaml");
        let workflow = if beside.exists() { beside.to_str() } else { suite["workflow"].as_str() }.unwrap();
        for case in suite["cases"].as_array().unwrap() {
            failures.extend(
                differences(workflow, case).iter().map(|found| format!("{workflow}, {}: {found}", case["name"])),
            );
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn every_built_in_workflow_checks_clean_and_has_cases() {
    let check = Home::new().run(&["check"]);
    assert_eq!((check.status, check.err.as_str()), (0, ""));
    for line in check.out.lines() {
        assert!(project(&format!("tests/cases/{}.json", line.split(':').next().unwrap())).exists(), "{line}");
    }
}
