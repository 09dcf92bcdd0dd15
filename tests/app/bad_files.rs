//! Workflow files as people really write and save them.

use insta::assert_snapshot;
use serde_json::json;

use crate::{BINARY, Home, Outcome};

const HEAD: &str = "format: 1\nid: t\ntitle: T\n";

fn with_values(values: &str) -> String {
    format!(
        "{HEAD}steps:\n  - title: A\n    values:\n{}",
        values.lines().map(|line| format!("      {line}\n")).collect::<String>()
    )
}

fn check(text: impl AsRef<[u8]>) -> Outcome {
    Home::new().write("w.yaml", text).run(&["check", "w.yaml"])
}

#[test]
fn every_mistake_is_reported_in_one_pass_by_every_command() {
    let file = with_values(
        "F: {lable: Force, default: 5 kN}\nd: {default: 0 mm, above: 0 mm}\nA:\n  formula: pi * d^2 / 4 + F\n  unit: mm^2\n\
         sigma:\n  formula: >\n    F /\n    Area\ntau: {formula: sqr(F) + later}\nM: {formula: F * d, unit: MPa}\n\
         early: {formula: 2 * later}\nlater: {default: 3 mmm}\nF: {default: 1}\nT: {formula: \"20[degC] + 30[degC]\"}",
    );
    let home = Home::new();
    let checked = home.write("w.yaml", file).run(&["check", "w.yaml"]);
    assert_snapshot!(checked.refuses("w.yaml:7:11: error").err);
    for command in ["run", "open", "show"] {
        assert_eq!(home.run(&[command, "w.yaml"]).refuses("").err, checked.err);
    }
}

#[test]
fn any_encoding_loads_like_the_plain_file_and_cyrillic_works_throughout() {
    let plain = "format: 1\nid: щифт\ntitle: Срязване на щифт\nsteps:\n  - title: Сила\n    values:\n      \
                 сила: {label: Напречна сила, default: 5 кН}\n      вид: {options: [стомана, чугун]}\n      \
                 двойна: {formula: 'if(вид = \"чугун\", 2 * сила, сила)', unit: кН}\n";
    let windows = format!("\u{feff}{}", plain.replace('\n', "\r\n"));
    let utf16 = |order: fn(u16) -> [u8; 2]| windows.encode_utf16().flat_map(order).collect::<Vec<u8>>();
    let files = [
        plain.into(),
        windows.clone().into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        encoding_rs::WINDOWS_1251.encode(plain).0.into(),
    ];
    for file in files {
        let result = Home::new()
            .write("щифт.yaml", file)
            .run(&["run", "щифт.yaml", "--set", "вид=Чугун", "--format", "json"])
            .json();
        assert_eq!((&result["workflow"], &result["values"]["двойна"]["si"]), (&json!("щифт"), &json!(10000)));
    }
    check(with_values("сила: {default: 1}\nб: {formula: 2 * сала}"))
        .refuses("w.yaml:8:24: error: `сала` is not defined; did you mean `сила`?");
}

#[test]
fn a_repeated_key_is_an_error_in_any_map() {
    check(format!("{HEAD}title: U\nsteps: [{{title: A}}]"))
        .refuses("w.yaml:4:1: error: `title` stands here a second time");
    check(with_values("a:\n  options:\n    x: one\n    x: two")).refuses("w.yaml:10:11: error: `x` stands");
}

#[test]
fn yaml_traps_get_a_message_that_says_what_to_write() {
    check(format!("{HEAD}steps:\n\t- title: A\n")).refuses("w.yaml:5:1: error: this line is indented with a tab");
    check(with_values("a: {default: 1}\nb: {formula: max(a, a)}")).refuses("put the formula or text in quotes");
    check(format!("{HEAD}tables:\n  s: {{series: [1,5, 2,5]}}\nsteps: [{{title: A}}]")).refuses("as in [1.5, 2.5]");
    check(with_values("a:\n  label: Step 1: load\n  default: 1")).refuses("must stand in quotes");
    check(with_values("a: {default: 1}\nb: {formula: 2 a}")).refuses("write `*` to multiply");
    check("").refuses("`format: 1` is missing");
    check("format: 2\nfuture: x").refuses("needs a newer one");
}

#[test]
fn words_that_yaml_might_convert_stay_as_typed() {
    let file = with_values("a: {options: [yes, no, 1, 1.10], default: no}\nb: {default: 1e-6, ref: 4.10}");
    let home = Home::new();
    let values = &home.write("w.yaml", file).run(&["run", "w.yaml", "--format", "json"]).json()["values"];
    assert_eq!((&values["a"]["value"], &values["b"]["si"]), (&json!("no"), &json!(1e-6)));
    home.run(&["run", "w.yaml", "--set", "a=1.10"]).prints(0, "4.10");
}

#[test]
fn oversized_files_are_refused_within_400_mb() {
    let list = format!("x: &a [{}]\ny: [{}]", "1, ".repeat(3000), "*a, ".repeat(3000));
    let nested: String =
        (1..30).map(|level| format!("a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9))).collect();
    let long_text = format!("x: &a {}\ny: [{}]", "word ".repeat(40_000), "*a, ".repeat(20_000));
    let doubling: String =
        (1..60).map(|level| format!("f{level}(x): {{formula: f{0}(x) + f{0}(x)}}\n", level - 1)).collect();
    let files = [
        ("[".repeat(100_000), "nest more than"),
        (format!("steps: {}", "[".repeat(100_000)), "nest more than"),
        (format!("steps: {}", "{a: ".repeat(100_000)), "nest more than"),
        (format!("steps: {}", "[\"]\", ".repeat(50_000)), "brackets"),
        (format!("steps:\n{}x", "- ".repeat(100_000)), "nests too deeply"),
        (list, "holds too much"),
        (format!("a0: &a0 x\n{nested}"), "too much"),
        (long_text, "holds too much"),
        ("#".repeat(2_000_000), "larger than 512 kB"),
        (with_values(&format!("a: {{formula: {}1}}", "(".repeat(100_000))), "at most 2000 characters"),
        (with_values("f(x): {formula: f(x - 1)}"), "never itself"),
        (with_values(&format!("f0(x): {{formula: x}}\n{doubling}y: {{formula: f59(1)}}")), "steps"),
    ];
    for (file, reason) in files {
        let home = Home::new();
        home.write("w.yaml", file);
        Outcome::of(home.command("/bin/sh").args(["-c", "ulimit -v 400000; exec \"$0\" check w.yaml", BINARY]))
            .refuses(reason);
    }
}

#[test]
fn examples_and_defaults_are_run_and_unused_inputs_get_a_warning() {
    let file = with_values("a: {default: 2 mm}\nspare: {default: 1}\nb: {formula: 2 * a}");
    assert!(check(&file).prints(0, "ok").err.contains("w.yaml:8:7: warning: the input `spare` is never used"));
    check(format!("{file}examples:\n  e: {{set: {{a: 3}}, expect: {{b: 5 mm}}}}"))
        .refuses("w.yaml:11:32: error: in the example `e`, b comes out as 6 mm");
    check(with_values("a: {default: 2 mm}\nb: {default: 3 mm, max: a}"))
        .refuses("w.yaml:8:7: error: with the defaults, b: 3 mm is out of range");
    check(format!("{file}next: {{workflow: fusible-pins, title: On, set: {{M_c: a}}}}"))
        .refuses("for M_c, this is a length");
}

#[test]
fn a_workflow_reads_nothing_outside_its_own_folder() {
    let home = Home::new();
    home.write("secret.csv", "x\n1\n").write("course/own.csv", "x\n7\n");
    std::os::unix::fs::symlink(home.path("secret.csv"), home.path("course/link.csv")).unwrap();
    let run = |table: &str| {
        home.write("course/w.yaml", format!("{}tables:\n  t: {table}", with_values("a: {formula: sum(t.x)}")))
            .run(&["run", "course/w.yaml"])
    };
    run("{columns: {x: }, file: own.csv}").prints(0, "= 7");
    for file in ["../secret.csv", home.path("secret.csv").to_str().unwrap(), "link.csv"] {
        run(&format!("{{columns: {{x: }}, file: {file}}}")).refuses("outside the workflow's folder");
    }
    run("../../secret").refuses("there is no table");
}
