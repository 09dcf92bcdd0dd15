use std::collections::HashSet;

use super::*;
use crate::report::text::{Charset, Writer};
use crate::report::{html, markdown, text};
use crate::sheet::tests::workflow;
use crate::sheet::{Answer, Mark, Task};
use crate::workflow::catalogue;

fn torque() -> Arc<Workflow> {
    workflow(
        "- title: A\n  values:\n    P: {default: 15 kW}\n    omega: {default: 1450 rpm}\n    M: {formula: P / omega, unit: N*m}\n    \
         M_c: {formula: 2.5 * M, unit: N*m}\n    again: {formula: P / omega}\n    I: {formula: \"2e-9[m^4]\", unit: m^4}\n    \
         T: {formula: \"20[degC] + 35[K]\"}\n    phi: {formula: asin(0.5)}\n    z: {formula: \"ceil(P / 0.1[kW])\"}\n    \
         size: {formula: 'if(P > 10[kW], \"large\", \"small\")'}\n\
         practice: {questions: [M, M_c, I, T, phi, z, size]}",
    )
}

fn answered(workflow: &Arc<Workflow>, answers: &[(&str, &str)]) -> Sheet {
    let answer = |text: &str| {
        if text == "show" {
            Answer { hints: 2, ..Answer::default() }
        } else {
            Answer { tries: text.split(" then ").map(str::to_owned).collect(), hints: 0 }
        }
    };
    let answers = answers.iter().map(|(id, text)| ((*id).to_owned(), answer(text))).collect();
    sheet(workflow.clone(), &Work { answers: Some(answers), ..Work::new(workflow) }, None)
}

/// The mark and the feedback for the last answer.
fn verdict(answers: &[(&str, &str)]) -> (Mark, String) {
    let sheet = answered(&torque(), answers);
    let question = sheet.question(sheet.workflow.scope.slot(answers.last().unwrap().0).unwrap()).unwrap();
    (question.mark, question.feedback.clone())
}

#[test]
fn an_answer_is_right_within_the_stated_tolerance_in_any_unit() {
    for text in ["98.8", "99", "0.0988 kN·m"] {
        assert_eq!(verdict(&[("M", text)]).0, Mark::Right);
    }
    assert_eq!(verdict(&[("M", "100")]).0, Mark::Wrong);
    assert_eq!(verdict(&[("I", "2e-10")]).0, Mark::Wrong);
    assert_eq!(answered(&torque(), &[]).question(2).unwrap().rule, "within 1 %, in N·m or any unit that you type");
}

#[test]
fn counts_and_choices_must_be_exact() {
    let marks = [("z", "150"), ("z", "151"), ("size", "LARGE"), ("size", "small")].map(|answer| verdict(&[answer]).0);
    assert_eq!(marks, [Mark::Right, Mark::Wrong, Mark::Right, Mark::Wrong]);
}

#[test]
fn a_slip_carried_forward_earns_the_next_mark_but_zero_does_not() {
    let (mark, why) = verdict(&[("M", "110"), ("M_c", "275")]);
    assert!(mark == Mark::Carried && why.contains("from your M"), "{why}");
    assert_eq!(verdict(&[("M", "110"), ("M_c", "247")]).0, Mark::Right);
    assert_eq!(verdict(&[("M", "110 then 98.8"), ("M_c", "275")]).0, Mark::Carried);
    assert_eq!(verdict(&[("M", "0"), ("M_c", "0")]).0, Mark::Wrong);
    assert_eq!(verdict(&[("M", "show"), ("M_c", "247")]).0, Mark::Right);
}

#[test]
fn common_slips_are_diagnosed() {
    let slips = [
        ("M", "0.0988", "power of ten"),
        ("M", "10.34", "rpm"),
        ("M", "0.01034", "rpm"),
        ("M", "-98.8", "sign"),
        ("M", "197.6", "factor of two"),
        ("T", "328.15", "°C and K"),
        ("T", "55 K", "°C and K"),
        ("phi", "0.5236", "radians"),
    ];
    for (id, text, cause) in slips {
        let (_, feedback) = verdict(&[(id, text)]);
        assert!(feedback.contains(cause), "{text}: {feedback}");
    }
}

fn everything_written(sheet: &Sheet) -> String {
    text::report(sheet, Writer { width: 100, charset: Charset::Unicode })
        + &markdown::report(sheet)
        + &html::report(sheet)
}

#[test]
fn a_result_that_repeats_an_open_answer_is_hidden_too() {
    for answers in [&[][..], &[("M", "110"), ("M_c", "275")]] {
        let written = everything_written(&answered(&torque(), answers));
        assert!(!written.contains("98.79") && !written.contains("= large"), "{written}");
    }
}

#[test]
fn no_open_answer_of_a_built_in_workflow_is_given_away() {
    for workflow in catalogue::builtin_ids().map(|id| Arc::new(catalogue::open(id).unwrap())) {
        let (truth, masked) = (Sheet::new(workflow.clone(), Default::default()), answered(&workflow, &[]));
        let (written, questions) =
            (text::report(&masked, Writer { width: 100, charset: Charset::Unicode }), masked.quiz.unwrap().questions);
        assert!(questions.len() >= 3, "{}", workflow.id);
        // Round numbers such as 1 or 12 mm occur by chance, and the prose on the source may quote the defaults.
        let calculation = written.split("\n Source\n").next().unwrap();
        for answer in questions.iter().map(|question| truth.shown(&workflow.items[question.item])) {
            let is_telling = answer.trim_start_matches(['0', '.']).chars().filter(char::is_ascii_digit).count() >= 4;
            assert!(!is_telling || !calculation.contains(&format!(" {answer}")), "{}: {answer}", workflow.id);
        }
    }
}

fn task(student: &str, cohort: &str) -> Task {
    Task { student: student.to_owned(), cohort: cohort.to_owned() }
}

#[test]
fn a_class_of_120_hardly_repeats() {
    for workflow in ["fusible-pins", "four-bar", "slider-crank"].map(|id| Arc::new(catalogue::open(id).unwrap())) {
        let tasks: HashSet<String> = (0..120)
            .map(|number| format!("{:?}", draw(&workflow, &task(&format!("s{number}"), "")).unwrap()))
            .collect();
        assert!(tasks.len() >= 118, "{}: {}", workflow.id, tasks.len());
        assert_eq!(draw(&workflow, &task(" Ana", "X")).unwrap(), draw(&workflow, &task("ana", "x")).unwrap());
        assert_ne!(draw(&workflow, &task("ana", "x")).unwrap(), draw(&workflow, &task("ana", "y")).unwrap());
    }
}

/// A released workflow's snapshot is never renewed: work handed in on those tasks could no longer be marked.
#[test]
fn tasks_are_the_same_in_every_release() {
    for workflow in catalogue::builtin_ids().map(|id| Arc::new(catalogue::open(id).unwrap())) {
        let tasks = [task("ana", ""), task("Борис", "2027"), task("0042", "b")]
            .map(|task| serde_json::to_string(&draw(&workflow, &task).unwrap()).unwrap());
        insta::with_settings!({snapshot_path => "../../tests/samples/tasks", prepend_module_to_snapshot => false, omit_expression => true}, {
            insta::assert_snapshot!(workflow.id.as_str(), tasks.join("\n"));
        });
    }
}

#[test]
fn a_constant_stays_in_view_unless_it_is_withheld() {
    let workflow = workflow(
        "- {title: A, values: {a: {default: 3 mm}, b: {formula: 2 * a}, c: {formula: '7[s]'}, d: {formula: '9[s]'}}}\n\
         practice: {questions: [b], withhold: {b: [d]}}",
    );
    let sheet = answered(&workflow, &[]);
    assert_eq!(["c", "d"].map(|id| crate::sheet::tests::shown(&sheet, id)), ["7 s", "–"]);
}
