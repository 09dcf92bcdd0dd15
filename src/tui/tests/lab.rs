use insta::assert_snapshot;

use super::*;

fn practising(id: &str) -> Driver {
    let mut app = Driver::catalogue();
    app.keys(id).keys("<^a>");
    app
}

#[test]
fn a_question_is_asked_diagnosed_hinted_and_answered() {
    let mut app = practising("fusible-pins");
    assert_snapshot!("question", app.keys("<PgDn>").screen());
    app.hides("397.6")
        .hides("32.44")
        .keys("3976<Enter>")
        .shows("power of ten")
        .keys("<^a>")
        .shows("1 + 0.0816")
        .hides("397.6");
    app.keys("0.398 kNm<Enter>").shows("✓ Right").shows("= 397.6 N·m").shows("1 of 11 marks");
}

#[test]
fn an_answer_finds_its_question_below_the_fold_and_given_data_stay_in_view() {
    let mut app = practising("helical-spring");
    app.keys("<PgDn><PgDn>").hides("m         –").keys("<PgDn>612").shows("612");
}

#[test]
fn giving_up_asks_first_and_cannot_be_undone() {
    let mut app = practising("fusible-pins");
    app.keys("<PgDn><PgDn><Tab><^a>").shows("answer M_m first").keys("<PgUp><^a><^a>").shows("earns no mark");
    app.keys("<Enter>")
        .hides("397.6")
        .keys("<^a><Down><Enter>")
        .shows("397.6")
        .keys("<^z>397.6<Enter><End>")
        .shows("0 of 11 marks");
}

#[test]
fn the_task_is_locked_and_pictures_and_examples_wait() {
    let mut app = practising("fusible-pins");
    app.keys("IV<Right><^e>").shows("→ VII").keys("<^p>").shows("no picture").keys("<End>").hides("Fit ");
}

#[test]
fn a_note_wraps_is_saved_in_a_pause_and_reaches_the_report_as_text() {
    let mut app = Driver::open("fusible-pins");
    app.keys("<^n>")
        .keys(&"long words ".repeat(10))
        .keys("<Enter>")
        .send(Intent::Paste("<b>&".into()))
        .keys("<Up>!")
        .shows("!");
    assert!(app.app.idle() && app.saved("fusible-pins.json").contains("long words"));
    app.keys("<Esc><End><^n>Fit to build.<Esc>").shows("Your conclusion").keys("<^r><Enter>").shows("scp ");
    let page = std::fs::read_to_string(app.folder.path().join("fusible-pins.html")).unwrap();
    assert!(page.contains("&lt;b&gt;&amp;") && page.contains("Fit to build."));
    app.keys("<^r><Enter>").shows("exists already").keys("<Enter>").shows("fusible-pins-2.html");
}

#[test]
fn several_designs_are_kept_under_names() {
    let mut app = Driver::open("fusible-pins");
    app.keys("v<Enter><^w>../north line<Enter>").shows("Fusible pins: north-line").keys("<Home>vi<Enter>");
    assert!(
        app.saved("fusible-pins.json").contains("\"V\"")
            && app.saved("fusible-pins@north-line.json").contains("\"VI\"")
    );
    app.keys("<^w>north line<Enter>").shows("already").keys("<Esc><Esc>north<Enter>").shows("‹ VI ›");
}

#[test]
fn the_lab_screens_survive_any_window() {
    for script in ["<PgDn>12", "<^n>some words", "<^w>name", "<^r>", "<End>"] {
        let mut app = practising("fusible-pins");
        app.keys(script);
        for (width, height) in [(0, 0), (20, 5), (50, 14), (500, 150)] {
            app.send(Intent::Resize(width, height)).screen();
        }
        app.send(Intent::Resize(80, 24)).shows("Esc ");
    }
}
