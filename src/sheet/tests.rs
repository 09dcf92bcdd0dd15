use std::fs;
use std::sync::Arc;

use super::store::Store;
use super::*;
use crate::workflow::{Entry, Source, catalogue, load};

pub fn workflow(steps: &str) -> Arc<Workflow> {
    let text = format!("format: 1\nid: test\ntitle: Test\nsteps:\n{steps}");
    Arc::new(
        load(Source { file: "test.yaml".into(), text, path: None }).unwrap_or_else(|mistakes| panic!("{mistakes}")),
    )
}

pub fn entries(pairs: &[(&str, &str)]) -> Entries {
    pairs.iter().map(|(id, text)| ((*id).to_owned(), Entry::Text((*text).to_owned()))).collect()
}

fn pins() -> Arc<Workflow> {
    Arc::new(catalogue::open("fusible-pins").unwrap())
}

pub fn shown(sheet: &Sheet, id: &str) -> String {
    sheet.shown(sheet.items().find(|(_, item)| item.id() == id).unwrap().1)
}

fn refusal(workflow: Arc<Workflow>, pairs: &[(&str, &str)]) -> String {
    let sheet = Sheet::new(workflow, entries(pairs));
    sheet.explain(sheet.problem().unwrap())
}

#[test]
fn options_are_read_in_any_case_and_counts_must_be_whole() {
    assert_eq!(shown(&Sheet::new(pins(), entries(&[("alloy", "vi")])), "alloy"), "VI");
    assert_eq!(refusal(pins(), &[("n", "2.5")]), "n (Number of pins): `2.5` is not a whole number");
    assert_eq!(refusal(pins(), &[("M_c", "")]), "M_c (Clutch torque): a number is needed");
    assert!(refusal(pins(), &[("M_c", "50 nm")]).starts_with("M_c (Clutch torque): `nm` measures a length"));
}

#[test]
fn a_unit_in_an_entry_is_never_a_variable() {
    let workflow = workflow("- {title: A, values: {m: {default: 5 kg}, l: {default: 1 mm, max: 3 m}}}");
    assert_eq!(shown(&Sheet::new(workflow, entries(&[("l", "2 m")])), "l"), "2000 mm");
}

#[test]
fn a_bound_follows_the_value_that_it_names() {
    let message = refusal(pins(), &[("h_m", "5 mm")]);
    assert_eq!(message, "x_seat (Depth of the pin's seat): 8 mm is out of range: it must be at most h_m = 5 mm");
    assert!(refusal(pins(), &[("d_max", "1 mm")]).starts_with("n (Number of pins): the suggested 220 is out of range"));
}

#[test]
fn a_fault_keeps_the_steps_before_it_and_names_the_inputs_behind_it() {
    let workflow = workflow(
        "- {title: A, values: {a: {default: 4}, b: {default: 1}, c: {default: 1}, twice: {formula: 2 * a}}}\n\
         - {title: B, values: {r: {formula: sqrt(a - b)}, later: {formula: c}}}",
    );
    let sheet = Sheet::new(workflow, entries(&[("a", "0")]));
    assert_eq!(
        sheet.explain(&sheet.problems[0]),
        "r cannot be computed: sqrt(−1) has no finite, real value; look at a, b"
    );
    assert_eq!(sheet.states[3..], [State::Done, State::Failed, State::Waiting]);
}

#[test]
fn one_id_may_have_a_definition_for_each_option() {
    let workflow = workflow(
        "- {title: A, values: {kind: {options: [round, square]}, a: {default: 2 mm}}}\n\
         - {title: B, when: kind = \"round\", values: {A: {formula: pi * a^2}}}\n\
         - {title: C, when: kind = \"square\", values: {b: {default: 3 mm}, A: {formula: a * b}}}",
    );
    let round = Sheet::new(workflow, entries(&[("b", "4 mm")]));
    assert_eq!((shown(&round, "A"), round.unused_entries().collect::<Vec<_>>()), ("12.57 mm²".to_owned(), vec!["b"]));
    assert_eq!(shown(&round.with_value(0, "square".into()), "A"), "8 mm²");
}

#[test]
fn a_near_miss_shows_enough_digits_to_be_seen() {
    let workflow =
        workflow("- {title: A, values: {a: {default: 8.00001 mm}}, checks: {a_ok: {require: \"a <= 8[mm]\"}}}");
    assert_eq!(Sheet::new(workflow, Entries::new()).condition(0).1.unwrap().to_string(), "8.00001 mm > 8 mm");
}

#[test]
fn a_fraction_is_compared_with_a_percentage_as_one() {
    let workflow = workflow("- {title: A, values: {a: {default: 1.5 %}}, checks: {a_ok: {require: a <= 0.02}}}");
    assert_eq!(Sheet::new(workflow, Entries::new()).condition(0).1.unwrap().to_string(), "1.5 % ≤ 2 %");
}

#[test]
fn a_column_keeps_its_source_and_the_unit_asked_of_it() {
    let steps = "- title: A
  values:
    size: {options: {small: {n: 10 rad/s}}, columns: {n: {unit: rpm}}}
    t: {for: 'x in [1]', columns: {y: {label: Twice, formula: 2 * x, ref: eq. 3, origin: restored}}}";
    let sheet = Sheet::new(workflow(steps), Entries::new());
    let item = |id| sheet.items().find(|(_, item)| item.id() == id).unwrap().1;
    assert_eq!(sheet.options(item("size")).unwrap().rows, [["small", "95.493"]]);
    assert_eq!(sheet.table(item("t")).unwrap().key(), "y: Twice (eq. 3, restored)");
}

#[test]
fn a_substituted_line_keeps_asked_figures_and_a_ratio_keeps_its_rpm() {
    let steps = "- title: A
  values:
    n_1: {default: 1450.25 rpm, digits: 6}
    n_2: {default: 100 rpm}
    omega: {default: 10 rad/s}
    i: {formula: n_1 / n_2}
    mixed: {formula: n_2 / omega}";
    let sheet = Sheet::new(workflow(steps), Entries::new());
    let line = |index| sheet.working(index).unwrap().substituted.unwrap().to_string();
    assert!(line(3).contains("1450.25 rpm") && line(3).contains("100 rpm"), "{}", line(3));
    assert!(line(4).contains("10.47 rad/s"), "{}", line(4));
}

#[test]
fn a_speed_passes_through_radians_and_a_condition_is_bracketed() {
    let steps =
        "- {title: A, values: {t: {default: 2 s}, n: {formula: 2 * pi / t, unit: rpm}, slow: {formula: 't > 1[s]'}}}";
    let sheet = Sheet::new(workflow(steps), Entries::new());
    assert_eq!(sheet.working(1).unwrap().unconverted.unwrap().to_string(), "3.142 rad/s");
    assert_eq!(sheet.working(2).unwrap().formula.to_string(), "(t > 1 s)");
}

fn work_with(pairs: &[(&str, &str)]) -> Work {
    Work { entries: entries(pairs), ..Work::new(&pins()) }
}

#[test]
fn two_terminals_keep_each_others_entries() {
    let folder = tempfile::tempdir().unwrap();
    let [mut first, mut second] = [(); 2].map(|()| Store::new(folder.path(), &pins(), ""));
    first.save(&mut work_with(&[("n", "5"), ("l_p", "20 mm")])).unwrap();
    let mut work = work_with(&[("n", "6"), ("D", "1 m")]);
    let notice = second.save(&mut work).unwrap().unwrap();
    assert_eq!(work.entries, entries(&[("n", "6"), ("D", "1 m"), ("l_p", "20 mm")]));
    assert!(notice.contains("also changed n") && notice.contains("other-terminal-1"), "{notice}");
    let kept = Store::new(folder.path(), &pins(), "other-terminal-1").load().unwrap().0.unwrap();
    assert_eq!(kept.entries["n"], Entry::Text("5".into()));
}

#[test]
fn a_damaged_file_is_kept_and_its_readable_entries_are_recovered() {
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::new(folder.path(), &pins(), "");
    let whole = work_with(&[("n", "5"), ("l_p", "20 mm")]).to_text();
    let cut = &whole[..whole.find("20 mm").unwrap()];
    fs::write(store.path(), cut).unwrap();
    let (work, notice) = store.load().unwrap();
    assert_eq!(work.unwrap().entries, entries(&[("n", "5")]));
    assert!(notice.unwrap().contains("damaged"));
    assert_eq!(fs::read_to_string(store.path().with_extension("damaged-1")).unwrap(), cut);
}

#[test]
fn a_newer_format_is_never_overwritten_and_unknown_keys_survive() {
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::new(folder.path(), &pins(), "");
    fs::write(store.path(), r#"{"format": 2, "workflow": "fusible-pins"}"#).unwrap();
    assert!(store.save(&mut work_with(&[("n", "5")])).unwrap_err().to_string().contains("newer"));
    let work = Work::parse(r#"{"format": 1, "workflow": "x", "entries": {"n": 4}, "later": [1]}"#).unwrap();
    assert!(work.to_text().contains("later") && work.entries == entries(&[("n", "4")]));
}

#[test]
fn a_look_up_shows_its_neighbours_and_says_when_the_table_ends() {
    let workflow = workflow(
        "- title: A\n  values:\n    need: {default: 11 mm}\n    \
         bolt: {lookup: threads, where: row.d >= need, otherwise: last, columns: {d: , pitch: {column: P}}}\n    \
         strict: {lookup: sizes, where: size >= need}\n\
         tables: {threads: metric-threads, sizes: {unit: mm, series: [10, 20, 70]}}",
    );
    let sheet = Sheet::new(workflow.clone(), Entries::new());
    let (table, warning) = sheet.neighbours(1).unwrap();
    let verdicts: Vec<String> = table.rows.iter().map(|row| format!("{} {}", row[0], row[4])).collect();
    assert_eq!(
        (verdicts.join(", ").as_str(), table.marked, warning),
        ("8 no, 10 no, 12 yes, 16 yes, 20 yes", Some(2), "")
    );
    assert_eq!([shown(&sheet, "pitch"), shown(&sheet, "strict")], ["1.75 mm", "20 mm"]);
    assert!(sheet.with_entries(entries(&[("need", "65 mm")])).neighbours(1).unwrap().1.contains("beyond the table"));
    assert!(refusal(workflow, &[("need", "80 mm")]).contains("beyond the table"));
}
