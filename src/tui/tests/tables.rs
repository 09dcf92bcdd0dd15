use insta::assert_snapshot;

use super::*;

fn on_a_table() -> Driver {
    let mut app = Driver::on(workflow(
        "- title: A\n  values:\n    points:\n      label: Points\n      default: [[A, 0, 0], [B, 40, 30]]\n      columns:\n        \
         name: {type: text}\n        x: {unit: mm}\n        y: {unit: mm, min: 0}\n    width: {formula: max(points.x)}\n  \
         drawings: [{title: Sketch, shapes: [{for: p in points, point: [p.x, p.y], label: \"{p.name}\"}]}]",
    ));
    app.keys("<Right>");
    app
}

#[test]
fn a_row_is_typed_cell_by_cell_and_drawn_at_once() {
    let mut app = on_a_table();
    app.keys("<End>Q<Enter>").shows("├").keys("1 in<Enter>20<Enter>").shows("25.4");
    assert_snapshot!("grid", app.screen());
    app.keys("<Enter>").shows("3 rows");
}

#[test]
fn errors_point_at_the_cell_and_the_drawing_stays() {
    let mut app = on_a_table();
    app.keys("<Right>5 N<Enter>").shows("`N` measures a force").keys("<Esc><Down><Right>-1<Enter>");
    app.shows("✗   2").shows("Row 2, y: −1 mm is out of range").shows("Sketch");
    app.keys("<Esc><Right>").shows("[   −1]");
}

#[test]
fn rows_are_moved_removed_inserted_and_brought_back() {
    let mut app = on_a_table();
    app.keys("<^f>").shows("1  B").keys("<^t><^k>").shows("1 [B").hides(" A ");
    app.keys("<^o>").shows("2  B").keys("<^x>").shows("new [").keys("<^z><^z><^z>").shows("1 [A");
}

#[test]
fn a_paste_from_a_spreadsheet_fills_cells_or_replaces_the_table() {
    let mut app = on_a_table();
    app.keys("<Right>").send(Intent::Paste("1,5\t2\n70\t4\n".into())).shows("1.5").shows("70");
    app.send(Intent::Paste("Y (cm)\tName\tX\n2\tZ\toops\n".into())).shows("oops?").shows("20").hides("70");
}

#[test]
fn a_file_in_the_working_folder_replaces_the_table() {
    let mut app = on_a_table();
    std::fs::write(app.folder.path().join("a.csv"), "name,x,y\nK,77,5\n").unwrap();
    app.keys("@../a.csv<Enter>").shows("There is no file").shows("40");
    app.keys("<Esc>@a.csv<Enter>").shows("77").hides("40").keys("<^z>").shows("40");
}

#[test]
fn the_grid_survives_any_window() {
    let mut app = on_a_table();
    for (width, height) in [(0, 0), (20, 5), (50, 14), (500, 150), (80, 24)] {
        app.send(Intent::Resize(width, height)).screen();
    }
    app.shows("1 [A");
}

#[test]
fn a_motion_steps_plays_and_changes_the_work_only_when_kept() {
    let mut app = Driver::open("four-bar");
    app.keys("<^p><Right><Right>").shows("φ = 70°").keys("<Down> ").send(Intent::Tick).shows("φ = 75°");
    assert_snapshot!("motion", app.screen());
    app.keys("<Esc>").hides("saved").keys("<^p><Left><Enter>");
    assert!(app.saved("four-bar.json").contains("55 deg"));
}

#[test]
fn a_crank_that_cannot_go_round_swings_back() {
    let mut app = Driver::open("four-bar");
    app.keys("60<Enter>70<Enter>50<Enter>100<Enter><^p> ");
    (0..9).for_each(|_| _ = app.send(Intent::Tick));
    app.shows("φ = 75°").shows("Space pause");
}
