use serde_json::{Value, json};

use crate::pty::Pty;
use crate::{Home, project};

/// Answers the first question, `M_m`, times `slip`, and `S_m` and `q_m` as they follow from that; then hands in.
fn hand_in(home: &Home, student: &str, slip: f64) -> String {
    let solution = home.run(&["run", "fusible-pins", "--student", student, "--format", "json"]).json();
    let answer = |id: &str, factor: f64| format!("{:.4}\r", solution["values"][id]["value"].as_f64().unwrap() * factor);
    let mut pty = Pty::start(home, &["open", "fusible-pins", "--practice", "--student", student, "--hand-in", "in"]);
    pty.shows("1/7")
        .send("\x1b[6~")
        .send(&answer("M_m", slip))
        .send("\x1b[6~\t")
        .send(&answer("S_m", 1.0))
        .send("\t")
        .send(&answer("q_m", slip));
    pty.send("\x1b[F\x12\r").shows("Handed in").shows("You have").screen()
}

#[test]
fn the_screen_the_file_and_the_table_give_one_score() {
    let home = Home::new();
    home.write("in/notes.txt", "");
    assert!(hand_in(&home, "ana", 1.0).contains("You have 3 of 11"));
    assert!(hand_in(&home, "=boris", 1.2).contains("You have 2 of 11"));
    home.run(&["run", "fusible-pins", "--inputs", "in/fusible-pins-practice-boris.json", "--format", "md"])
        .prints(0, "2 of 11 marks");
    home.run(&["grade", "in"]).prints(0, "=boris   2/11   ✗    ✓    c    –").prints(0, "ana      3/11");
    home.run(&["grade", "in", "--format", "csv"]).prints(0, "\n'=boris,,fusible-pins,2,11,1,0,0,1,1,0,");
}

#[test]
fn bad_files_are_reported_and_the_rest_are_marked() {
    let sample: Value =
        serde_json::from_slice(&std::fs::read(project("tests/samples/practice-format-1.json")).unwrap()).unwrap();
    let changed = |pointer: &str, value: Value| {
        let mut work = sample.clone();
        *work.pointer_mut(pointer).unwrap() = value;
        work.to_string()
    };
    let home = Home::new();
    home.write("in/a.json", sample.to_string().replacen('{', "{\"score\": 11, ", 1))
        .write("in/again/b.json", sample.to_string());
    home.write("in/c.json", changed("/entries/M_c", json!("1 N*m"))).write("in/d.json", &sample.to_string()[..90]);
    home.write("in/e.json", changed("/task/student", json!("copycat")))
        .write("in/f.json", changed("/workflow", json!("../x.yaml")));
    let graded = home.run(&["grade", "in"]);
    graded.prints(1, "boris    2/11");
    for report in [
        "duplicate",
        "c.json: not marked: the task is altered",
        "d.json: not marked: the saved work is damaged",
        "drawn for copycat",
        "f.json",
    ] {
        assert!(graded.err.contains(report), "{report}: {}", graded.err);
    }
    home.run(&["grade", "in/a.json", "--cohort", "other"]).refuses("another cohort");
}

#[test]
fn an_html_report_is_one_file_with_mathml_and_svg_and_no_script() {
    let page = Home::new().run(&["run", "four-bar", "--format", "html"]).out;
    assert!(
        ["<mfrac>", "<svg", "size: A4", "Limits of the method", "Checked by"].iter().all(|part| page.contains(part))
    );
    assert!(["<script", "src=", "href=", "url(", "NaN"].iter().all(|part| !page.contains(part)));
}

#[test]
fn a_workflows_text_stays_text_in_every_report() {
    let evil = "\"<img src=x> [a](b) | #\"";
    let file = format!(
        "format: 1\nid: t\ntitle: {evil}\nsteps:\n  - title: {evil}\n    text: {evil}\n    values:\n      \
         a: {{label: {evil}, symbol: {evil}, ref: {evil}, type: text, default: {evil}}}\n    \
         plots: [{{title: {evil}, x: {evil}, lines: [{{label: {evil}, x: '[1, 2]', y: '[1, 2]'}}]}}]\nlimits: {evil}"
    );
    let home = Home::new();
    home.write("w.yaml", file);
    assert!(!home.run(&["run", "w.yaml", "--format", "html"]).prints(0, "&lt;img").out.contains("<img"));
    let markdown = home.run(&["run", "w.yaml", "--format", "md"]).out;
    assert!(
        markdown
            .lines()
            .filter(|line| !line.starts_with("    "))
            .all(|line| !line.replace("\\<", "").contains('<') && !line.contains(" [a]"))
    );
}

#[test]
fn a_task_on_paper_names_its_student_and_holds_no_answer() {
    let home = Home::new();
    let task = ["run", "fusible-pins", "--student", "ana"];
    let answer =
        home.run(&[&task[..], &["--format", "json"]].concat()).json()["values"]["M_m"]["value"].as_f64().unwrap();
    home.run(&task).prints(0, &format!("{answer:.1}"));
    let paper = home.run(&[&task[..], &["--practice"]].concat());
    assert!(!paper.out.contains(&format!("{answer:.1}")));
    paper.prints(0, "The task of ana.").prints(0, "= ?");
}
