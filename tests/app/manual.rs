//! Keeps the manual true.

use std::fs;

use crate::{Home, project};

#[test]
fn the_reference_pages_are_current() {
    for page in ["keys", "functions", "units", "tables"] {
        let path = format!("docs/reference/{page}.md");
        let is_current = fs::read_to_string(project(&path)).unwrap() == Home::new().run(&["reference", page]).out;
        assert!(is_current, "renew it: cargo run -- reference {page} > {path}");
    }
}

/// Within a page, a block that starts with `format:` begins a file and each later block is added to its end.
/// The file must check clean after every block.
#[test]
fn every_yaml_example_loads() {
    let mut count = 0;
    for page in fs::read_dir(project("docs")).unwrap().map(|entry| entry.unwrap().path()).filter(|path| path.is_file())
    {
        let mut file = String::new();
        for block in fs::read_to_string(&page).unwrap().split("```yaml\n").skip(1) {
            let block = block.split("```").next().unwrap();
            file = if block.starts_with("format:") { block.to_owned() } else { file + block };
            let check = Home::new().write("w.yaml", &file).run(&["check", "w.yaml"]);
            assert_eq!(check.status, 0, "{}: {}", page.display(), check.err);
            count += 1;
        }
    }
    assert!(count >= 10);
}

#[test]
fn the_schema_names_the_keys_and_admits_no_others() {
    let schema = Home::new().run(&["schema"]).json();
    let value = &schema["definitions"]["Value"];
    assert!(value["properties"]["formula"]["description"].is_string() && value["additionalProperties"] == false);
    assert_eq!(schema["required"], serde_json::json!(["format", "id", "title", "steps"]));
}
