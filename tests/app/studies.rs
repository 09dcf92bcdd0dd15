use crate::pty::Pty;
use crate::{BINARY, Home, Outcome, project};

fn sweep(home: &Home, arguments: &[&str]) -> Outcome {
    home.run(&[&["sweep", "fusible-pins"], arguments].concat())
}

#[test]
fn a_sweep_writes_units_digits_checks_and_refusals_in_order() {
    let swept = sweep(&Home::new(), &["--vary", "h_m=5..20 mm:2", "--vary", "alloy=iv,VII", "--out", "d,s_hold"]);
    let lines: Vec<&str> = swept.prints(0, "").out.lines().collect();
    assert_eq!(lines[0], "h_m (mm),alloy,d (mm),s_hold,seat_ok,range_ok,size_ok,spacing_ok,hold_ok,refused");
    assert!(lines[1].starts_with("5,IV,,,,,,,,x_seat"), "{}", lines[1]);
    assert!(lines[3].starts_with("20,IV,") && lines[3].ends_with("true,false,"));
    assert_eq!(lines[4..], ["20,VII,7.4,1.312353694,true,true,true,true,true,"]);
}

#[test]
fn slices_and_any_number_of_threads_add_up_to_the_whole() {
    let (home, example) = (Home::new(), project("tests/cases/clutch-duty.yaml"));
    let run = |more: &[&str]| {
        home.run(
            &[&["sweep", example.to_str().unwrap(), "--vary", "P=1..30:100", "--vary", "D_o=120..300:101"], more]
                .concat(),
        )
        .out
    };
    let whole = run(&["--jobs", "1"]);
    assert_eq!(whole.lines().count(), 10_101);
    assert_eq!(run(&["--jobs", "5"]), whole);
    assert_eq!(["1/3", "2/3", "3/3"].map(|part| run(&["--slice", part])).concat(), whole);
}

#[test]
fn passing_designs_are_ranked() {
    let ranked = sweep(
        &Home::new(),
        &["--vary", "alloy=I,II,V,VII", "--out", "n", "--passing", "--rank", "s_hold", "--descending", "--top", "2"],
    );
    assert_eq!(
        ranked.out.lines().map(|line| line.split(',').next().unwrap()).collect::<Vec<_>>(),
        ["alloy", "VII", "I"]
    );
}

#[test]
fn points_come_from_a_spreadsheet() {
    let home = Home::new();
    home.write("p.csv", "\u{feff}Designs\r\nM_c (kN*m);Alloy\r\n0,43;VII\r\nmuch;I\r\n");
    sweep(&home, &["--points", "p.csv", "--out", "d"])
        .prints(0, "\n430,VII,7.4,true")
        .prints(0, "\n,I,,,,,,,M_c: `much` is not a number");
    home.write("q.csv", "M_c,alloi\n430,I\n");
    sweep(&home, &["--points", "q.csv"]).refuses("did you mean `alloy`");
}

#[test]
fn a_bad_study_is_refused_before_it_starts() {
    let home = Home::new();
    sweep(&home, &["--vary", "n=2..7:3"]).refuses("not all whole");
    sweep(&home, &["--vary", "D=1 N..2 N"]).refuses("D: `N` measures a force");
    sweep(&home, &["--vary", "n=2..7", "--out", "dd"]).refuses("did you mean `d`");
    sweep(&home, &["--vary", "n=2..7", "--set", "M_c=-1"]).refuses("M_c");
    sweep(&home, &["--vary", "D=1..2:9999999", "--vary", "h_m=1..2:9999999"]).refuses("points");
}

#[test]
fn an_endless_sweep_shows_progress_and_ends_quietly_on_a_closed_pipe() {
    let (home, endless) = (Home::new(), "\"$0\" sweep fusible-pins --vary M_c=400..500:100000000");
    let piped =
        Outcome::of(home.command("/bin/sh").args(["-c", &format!("({endless}; echo exit $? >&2) | head -2"), BINARY]));
    assert_eq!((piped.out.lines().count(), piped.err.as_str()), (2, "exit 0\n"));
    Pty::shell(&home, &format!("exec {endless} > /dev/null")).shows("of 100000000 points");
}

#[test]
fn seek_solves_or_says_why_it_cannot() {
    let seek = |vary: &str, target: &str| {
        Home::new().run(&["seek", "fusible-pins", "--vary", vary, "--target", target, "--format", "json"])
    };
    for range in ["h_m=10 mm..40 mm", "h_m=1 mm..40 mm"] {
        assert!((seek(range, "t_g=45 s").json()["values"]["t_g"]["si"].as_f64().unwrap() - 45.0).abs() < 1e-6);
    }
    assert_eq!(seek("n=2..20", "d=7.4 mm").json()["values"]["n"]["value"], 4);
    seek("h_m=10 mm..40 mm", "t_g=1 h").refuses("no solution: for h_m from 10 mm to 40 mm, t_g runs from");
    seek("M_c=420..450", "d=7.45 mm").refuses("lies in a jump").refuses("from 7.4 mm to 7.5 mm");
}

#[test]
fn completions_know_the_workflow_ids() {
    for shell in ["bash", "zsh", "fish"] {
        Home::new().run(&["completions", shell]).prints(0, "fusible-pins");
    }
}
