use insta::assert_snapshot;

use super::*;

#[test]
fn the_steps_and_the_summary_at_80_by_24() {
    let mut app = Driver::open("fusible-pins");
    assert_snapshot!("alloy", app.screen());
    assert_snapshot!("alloy_plot", app.keys("<^p>").screen());
    assert_snapshot!("moment_split", app.keys("<Esc><PgDn>").screen());
    assert_snapshot!("bad_entry", app.keys("50 N<Enter>").screen());
    assert_snapshot!("help", app.keys("<Esc>?").screen());
    assert_snapshot!("summary", app.keys("<Esc><End>").screen());
    assert_snapshot!("sources", app.keys("<^s>").screen());
}

#[test]
fn a_wide_window_has_the_steps_and_the_picture_beside_the_step() {
    let mut app = Driver::open("fusible-pins");
    assert_snapshot!("wide", app.send(Intent::Resize(150, 36)).keys("<PgDn><PgDn><PgDn>").screen());
}

#[test]
fn the_ascii_mode_covers_formulas_and_plots() {
    let mut app =
        Driver::start(Some(builtin("fusible-pins")), Opening::default(), Charset::Ascii, tempfile::tempdir().unwrap());
    assert_snapshot!("ascii_step", app.keys("<PgDn><PgDn><PgDn>").screen());
    assert_snapshot!("ascii_plot", app.keys("<^p>").screen());
}

#[test]
fn the_warning_about_the_heat_share_stands_in_step_3_and_on_the_summary() {
    let mut app = Driver::open("fusible-pins");
    app.keys("<PgDn><PgDn>").shows("less cautious").keys(&"<Down>".repeat(40)).shows("! The guide value, 0.35");
    app.keys("<End>").shows("! The guide value, 0.35");
}

#[test]
fn the_catalogue_searches_and_puts_unfinished_work_on_top() {
    let mut app = Driver::catalogue();
    app.keys("zzz").shows("Nothing matches").keys("<Esc>OVERHEAT fusible").shows("▸ Fusible pins");
    app.keys("<Enter>iv<Enter><Esc>").shows("Your work\n ▸ Fusible pins").shows("unfinished, just now");
    app.keys("<Enter>").shows("‹ IV ›").shows("resumed");
}

#[test]
fn a_search_selects_the_most_relevant_workflow_and_forgives_a_stray_word() {
    Driver::catalogue().keys("valve spring").shows("▸ Helical spring");
    Driver::catalogue().keys("stiff garage spring").shows("Helical spring").hides("Flywheel");
}

#[test]
fn no_step_of_any_workflow_is_cut_off_at_80_columns() {
    for id in catalogue::builtin_ids() {
        let workflow = builtin(id);
        let designs = [Entries::new()].into_iter().chain(workflow.presets().map(|preset| preset.entries.clone()));
        for (entries, charset) in designs.zip([Charset::Unicode, Charset::Ascii].into_iter().cycle()) {
            let sheet = Sheet::new(workflow.clone(), entries);
            let look = Look::on_paper(Writer { width: 80, charset });
            let pages = sheet
                .steps()
                .map(|step| step_page(&sheet, step, &sheet.figures(step).iter().collect::<Vec<_>>(), &look));
            for line in pages.chain([summary_page(&sheet, &look)]).flat_map(|page| page.lines) {
                assert!(line.width() <= 80, "{id}: {line}");
                assert!(charset == Charset::Unicode || line.to_string().is_ascii(), "{id}: {line}");
            }
        }
    }
}

#[test]
fn enter_alone_walks_every_workflow_to_its_summary_and_stays_there() {
    for id in catalogue::builtin_ids() {
        let mut app = Driver::open(id);
        let is_on_summary = |app: &Driver| app.screen().lines().next().unwrap().ends_with("Summary");
        assert!((0..150).any(|_| is_on_summary(app.keys("<Enter>"))), "{id}");
        assert!(is_on_summary(app.keys("<Enter><Enter>")), "{id}");
    }
}

#[test]
fn any_window_size_is_survived_on_any_screen_and_the_state_is_kept() {
    for script in ["", "<PgDn>12", "?", "<^s>", "<^p>", "<^g>", "<^e>", "<End>", "<Esc>"] {
        let mut app = Driver::open("fusible-pins");
        let before = app.keys(script).screen();
        for (width, height) in [(0, 0), (1, 1), (20, 5), (50, 14), (500, 150), (500, 14), (104, 15), (140, 20)] {
            let screen = app.send(Intent::Resize(width, height)).screen();
            assert_eq!(screen.contains("too small"), width == 20, "{script} at {width}");
        }
        let after = app.send(Intent::Resize(80, 24)).screen();
        assert_eq!(after.lines().next(), before.lines().next());
        assert_eq!(after.contains("[ 12"), before.contains("[ 12"));
    }
}

#[test]
fn escape_sequences_in_a_workflow_are_shown_harmlessly() {
    let mut app =
        Driver::on(workflow("- {title: \"\\e[2J\", text: \"a\\e]0;x\\a\\u009b31m\", values: {a: {default: 1}}}"));
    app.shows("␛[2J").shows("a␛]0;x");
    assert!(app.screen().chars().all(|letter| letter == '\n' || !letter.is_control()));
}

#[test]
fn wide_and_combining_characters_keep_columns_and_cursor_aligned() {
    let mut app = Driver::on(workflow(
        "- {title: A, values: {a: {label: 長さの名前, type: text, default: x}, b: {label: \"e\\u0301te\\u0301\", default: 7}}}",
    ));
    let screen = app.keys("名e\u{301}").screen();
    let column = |sign: &str| screen.lines().find_map(|line| Some(line[..line.find(sign)?].width())).unwrap();
    assert_eq!(column(" a "), column(" b "));
    assert_eq!(app.app.view().cursor.unwrap()[0], column("[ 名") + 2 + 3);
}
