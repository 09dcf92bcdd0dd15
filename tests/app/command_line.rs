use serde_json::json;

use crate::{Home, project};

#[test]
fn json_has_values_in_both_units_and_the_checks() {
    let result = Home::new().run(&["run", "fusible-pins", "--format", "json"]).json();
    assert_eq!((&result["format"], &result["workflow"]), (&json!(1), &json!("fusible-pins")));
    assert_eq!((&result["values"]["d"]["value"], &result["values"]["d"]["unit"]), (&json!(7.4), &json!("mm")));
    assert_eq!(result["values"]["n"], json!({"value": 4, "si": 4}));
    assert_eq!(result["values"]["alloy"], json!({"value": "VII"}));
    assert_eq!(result["checks"]["hold_ok"], json!({"ok": true}));
}

#[test]
fn the_exit_status_tells_pass_from_failure_from_bad_input() {
    let home = Home::new();
    home.run(&["run", "fusible-pins"]).prints(0, "Fit 4 pins of alloy VII");
    home.run(&["run", "fusible-pins", "--example", "flat-alloy"]).prints(1, "Not met");
    assert_eq!(home.run(&["run", "fusible-pins", "--set", "M_c=50 N"]).refuses("M_c (Clutch torque)").out, "");
    home.run(&["run", "fusible-pins", "--set", "Mc=1"]).refuses("did you mean `M_c`");
    home.run(&["run", "fusible-pins", "--set", "d=1"]).refuses("is a result");
    home.run(&["run", "fusable-pins"]).refuses("did you mean `fusible-pins`");
}

#[test]
fn list_and_show_describe_the_workflows() {
    let home = Home::new();
    home.run(&["list"]).prints(0, "fusible-pins");
    home.run(&["show", "fusible-pins"]).prints(0, "default 8 mm; at least 0 mm, at most h_m = 20 mm");
}

#[test]
fn notation_changes_what_is_shown_and_nothing_else() {
    let home = Home::new();
    home.run(&["run", "fusible-pins", "--digits", "7", "--unit", "d=in"]).prints(0, "0.2913386 in");
    assert!(home.run(&["run", "fusible-pins", "--ascii"]).out.is_ascii());
}

#[test]
fn an_output_file_is_not_replaced_unasked() {
    let home = Home::new();
    home.write("a.json", "mine").run(&["run", "fusible-pins", "--output", "a.json"]).refuses("--force");
    assert_eq!(home.run(&["run", "fusible-pins", "--output", "a.json", "--force"]).out, "");
    assert!(home.read("a.json").starts_with('{'));
}

#[test]
fn saved_work_of_format_1_still_opens() {
    let sample = project("tests/samples/work-format-1.json");
    let result =
        Home::new().run(&["run", "fusible-pins", "--inputs", sample.to_str().unwrap(), "--format", "json"]).json();
    assert_eq!((&result["values"]["D"]["value"], &result["values"]["d"]["unit"]), (&json!(350), &json!("in")));
}

#[test]
fn with_no_terminal_it_suggests_ssh_t_or_run() {
    for arguments in [&[][..], &["open", "fusible-pins"]] {
        Home::new().run(arguments).refuses("ssh -t").refuses("stepwright run");
    }
}
