use crate::pty::Pty;
use crate::{BINARY, Home, Outcome, project};

#[test]
fn a_new_workflow_checks_clean_and_replaces_no_file() {
    let home = Home::new();
    home.run(&["new", "rod"]).prints(0, "rod.yaml");
    home.run(&["new", "pins", "--from", "fusible-pins"]).prints(0, "pins.yaml");
    assert_eq!(home.run(&["check", "."]).prints(0, "pins.yaml: ok").prints(0, "rod.yaml: ok").err, "");
    assert_eq!(home.run(&["run", "pins.yaml", "--format", "json"]).json()["workflow"], "pins");
    home.run(&["new", "rod"]).refuses("exists already");
    home.run(&["new", "../rod"]).refuses("cannot be an id");
}

#[test]
fn a_workflow_file_of_format_1_still_loads() {
    Home::new().run(&["check", project("tests/samples/workflow-format-1.yaml").to_str().unwrap()]).prints(0, "ok");
}

#[test]
fn own_workflows_are_found_in_three_places_despite_a_broken_one() {
    let home = Home::new();
    let workflow = |id: &str| {
        format!(
            "format: 1\nid: {id}\ntitle: The {id} one\nsteps: [{{title: A, values: {{a: {{formula: max(s)}}}}}}]\ntables: {{s: mine}}"
        )
    };
    for (folder, id) in
        [(".local/share/stepwright/workflows", "user"), ("machine/stepwright", "site"), ("course", "listed")]
    {
        home.write(&format!("{folder}/any-name.yaml"), workflow(id))
            .write(&format!("{folder}/tables/mine.yaml"), "series: [1, 42]");
    }
    home.write("course/broken.yaml", "title: [");
    let run =
        |arguments: &[&str]| Outcome::of(home.command(BINARY).env("STEPWRIGHT_PATH", "missing:course").args(arguments));
    let list = run(&["list"]);
    assert!(list.prints(0, "broken").prints(0, "fusible-pins").err.contains("course/broken.yaml:"));
    for id in ["user", "site", "listed"] {
        list.prints(0, &format!("The {id} one"));
        run(&["run", id]).prints(0, "42");
    }
}

#[test]
fn an_open_workflow_follows_its_file_and_survives_a_broken_save() {
    let home = Home::new();
    home.run(&["new", "rod"]);
    let original = home.read("rod.yaml");
    let mut pty = Pty::start(&home, &["open", "rod.yaml"]);
    pty.shows("1/2").send("40\r\x1b[6~").shows("2/2").shows("d = 22 mm");
    home.write("rod.yaml", original.replace("sigma_y / n", "sigma_y / nn"));
    pty.shows("`nn` is not defined").shows("last good version").shows("d = 22 mm");
    home.write("rod.yaml", original.replace("2[mm]", "5[mm]").replace("steps:\n", "steps:\n  - title: Before\n"));
    pty.shows("d = 25 mm").shows("3/3").shows("40 kN");
    assert!(!pty.screen().contains("last good version"));
}
