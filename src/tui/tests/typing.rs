use super::*;

fn on_the_torque() -> Driver {
    let mut app = Driver::open("fusible-pins");
    app.keys("<PgDn>");
    app
}

#[test]
fn typing_replaces_the_value_and_recomputes_at_once() {
    let mut app = on_the_torque();
    app.keys("0,5 kNm").shows("= 500 N·m").shows("was 397.6 N·m").shows("462.3 N·m");
    app.keys("<Enter>").shows("0.5 kN·m = 500 N·m").shows("▸ Fill ratio").shows("saved");
    assert!(app.saved("fusible-pins.json").contains(r#""M_c": "0.5 kN*m""#));
}

#[test]
fn a_bad_entry_gets_its_reason_and_changes_nothing() {
    let mut app = on_the_torque();
    app.keys("-5<Enter>").shows("✗ −5 N·m is out of range: it must be above 0 N·m").shows("397.6 N·m");
    app.keys("<PgDn><Down>").shows("2/7").keys("<Esc>").shows("[ 430 N·m ]").hides("saved");
}

#[test]
fn undo_redo_and_back_to_default() {
    let mut app = on_the_torque();
    app.keys("500<Enter><PgDn><^z>").shows("2/7").shows("[ 430 N·m ]");
    app.keys("<^y>").shows("[ 500 N·m ]").keys("<^d>").shows("[ 430 N·m ]").keys("<^z>").shows("[ 500 N·m ]");
}

#[test]
fn a_result_can_be_shown_in_another_unit() {
    on_the_torque().keys("<Down><Down><Down>lbf ft<Enter>").shows("= 293.2 lbf·ft");
}

#[test]
fn a_failed_check_leads_to_the_inputs_behind_it() {
    let mut app = Driver::open("fusible-pins");
    app.keys("iv<Enter><End>").shows("Not met: The pins hold").keys("<Down><Down><Down><Enter>").shows("▸ Pin length");
}

#[test]
fn a_later_failure_leads_to_the_input_to_mend() {
    let mut app = Driver::open("fusible-pins");
    app.keys("<PgDn><PgDn><Tab><Tab><Tab>5<Enter>").shows("0.1287 m²").shows("✗ x_seat");
    app.keys("<End>")
        .shows("stops in step 4")
        .keys("<Down><Enter>")
        .shows("▸ Depth of the pin's seat")
        .shows("at most h_m = 5 mm");
}

#[test]
fn backspace_altgr_and_key_releases() {
    let mut app = on_the_torque();
    app.keys("5123<Back><^h>").shows("[ 51 ");
    let altgr = KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL | KeyModifiers::ALT);
    assert_eq!(intent(Event::Key(altgr)), Some(Intent::Type('c')));
    let release = KeyEvent::new_with_kind(KeyCode::Enter, KeyModifiers::NONE, KeyEventKind::Release);
    assert_eq!(intent(Event::Key(release)), None);
}

#[test]
fn a_paste_goes_into_the_field_and_submits_nothing() {
    let mut app = on_the_torque();
    app.send(Intent::Paste("12.5\nq".into())).shows("[ 12.5 q").hides("saved");
    assert!(!app.app.is_done);
}

#[test]
fn work_that_cannot_be_saved_is_flagged_kept_and_handed_over() {
    let mut app = on_the_torque();
    let blocker = app.folder.path().join("state");
    std::fs::remove_dir_all(&blocker).unwrap();
    std::fs::write(&blocker, "").unwrap();
    app.keys("500<Enter>").shows("NOT SAVED").keys("<Esc>").shows("Esc again");
    assert!(app.app.leave().unwrap().contains(r#""M_c": "500 N*m""#));
    std::fs::remove_file(&blocker).unwrap();
    app.keys("0.6<Enter>").hides("NOT SAVED");
    assert!(app.saved("fusible-pins.json").contains("500 N*m"));
}

#[test]
fn entries_outlive_a_changed_workflow() {
    let mut app =
        Driver::on(workflow("- {title: A, values: {a: {default: 1 mm}, b: {default: 1 mm}, c: {default: 1 mm}}}"));
    app.keys("5<Enter>6<Enter>7<Enter>");
    let changed = workflow("- {title: A, values: {b: {default: 1 m}, c: {default: 1 N}}}");
    let mut app = Driver::start(Some(changed), Opening::default(), Charset::Unicode, app.folder);
    app.shows("saved file: a =\n   5 mm").shows("6 mm = 0.006 m").shows("`mm` measures a length").keys("8<Enter>");
    assert!(["5 mm", "7 mm"].iter().all(|entry| app.saved("test.json").contains(entry)));
}

#[test]
fn starting_afresh_sets_the_old_work_aside() {
    let mut app = on_the_torque();
    app.keys("500<Enter><^e><Down><Enter>").shows("earlier-1").send(Intent::Command(Command::Quit));
    assert!(app.saved("fusible-pins@earlier-1.json").contains("500 N*m"));
    let fresh = Opening { fresh: true, ..Opening::default() };
    let mut app = Driver::start(Some(builtin("fusible-pins")), fresh, Charset::Unicode, app.folder);
    app.shows("earlier-2").shows("n = 4");
}

#[test]
fn one_key_carries_a_clutch_on_and_marks_what_it_inherits() {
    let mut app = Driver::open("ball-clutch-sizing");
    app.keys("600<Enter><End>").shows("1-2 carry on").keys("2").shows("Fusible pins");
    app.keys("<PgDn>").shows("[ 600 N·m ]").shows("from ball-clutch-sizing");
    app.keys("500<Enter>").shows("entered").keys("<^z>").hides("entered");
    assert!(app.saved("fusible-pins.json").contains(r#""R_a": "ball-clutch-sizing""#));
}

#[test]
fn the_course_project_of_the_manual_runs_as_one_chain() {
    let mut app = Driver::open("reducer");
    app.keys("<^e>");
    while !app.screen().contains("▸ The drive of a belt conveyor") {
        app.keys("<Down>");
    }
    app.keys("<Enter><End>").shows("197.6 N·m");
    app.keys("2<End>").shows("147 mm").keys("2<End>").shows("1301 N");
    app.keys("2<End>").shows("6210").keys("<Esc>").shows("Shaft or axle");
    app.keys("4<End>").shows("63 mm");
    assert!(app.saved("parallel-key.json").contains(r#""l_hub": "69 mm""#));
    app.keys("<Esc><Esc><Esc>").shows("Layout of a gear reducer").keys("<Esc>").hides("carry on");
}

#[test]
fn an_entry_that_its_own_input_refuses_is_not_taken() {
    let mut app = Driver::open("geneva-drive");
    app.keys("<PgDn>3<Enter>").shows("never rests").hides("entered").keys("<Esc>").hides("never rests");
}

#[test]
fn a_what_if_plots_marks_the_failing_range_adopts_and_seeks() {
    let mut app = Driver::open("fusible-pins");
    app.keys("<End><Down><Down><Down><^v>").shows("t_g").shows("Mantle thickness");
    while !app.screen().contains("▸ Mantle thickness") {
        app.keys("<Down>");
    }
    let finish = |app: &mut Driver| {
        while app.app.is_busy() {
            app.send(Intent::Tick);
        }
    };
    finish(app.keys("<Enter>"));
    insta::assert_snapshot!("what_if", app.screen());
    app.keys("999<Enter>")
        .shows("No solution")
        .keys("<^u>45<Enter>")
        .shows("t_g = 45 s")
        .keys("<Enter>")
        .shows("after about 45 s");
    app.keys("<^z>").shows("40.04 s");
}

#[test]
fn a_study_can_be_left_before_it_is_done() {
    let mut app = Driver::open("fusible-pins");
    assert!(app.keys("<End><Down><^v><Enter>").app.is_busy());
    for (width, height) in [(0, 0), (50, 14), (500, 150), (80, 24)] {
        app.send(Intent::Resize(width, height)).screen();
    }
    assert!(!app.keys("<Esc>").shows("Summary").app.is_busy());
}
