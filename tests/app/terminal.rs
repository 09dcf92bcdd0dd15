use crate::Home;
use crate::pty::Pty;

const PAGE_DOWN: &str = "\x1b[6~";
const SAVED: &str = "state/stepwright/fusible-pins.json";

fn enter_a_torque(pty: &mut Pty) -> &mut Pty {
    pty.shows("1/7").send(PAGE_DOWN).shows("2/7").send("500\r").shows("saved")
}

#[test]
fn from_the_catalogue_through_the_whole_workflow() {
    let home = Home::new();
    let mut pty = Pty::start(&home, &[]);
    pty.shows("Search").send("fusible-pins\r").shows("1/7").send("iv\r").shows("saved");
    pty.send(&"\r".repeat(80)).shows("Fit 6 pins of alloy IV").send("\x03");
    assert_eq!(pty.exit_status(), 0);
    assert!(!pty.parser.screen().alternate_screen() && !pty.parser.screen().hide_cursor());
    assert!(pty.screen().contains("Your work is saved"));
}

#[test]
fn after_a_hang_up_the_process_is_gone_and_the_work_resumes() {
    // In the second script SIGHUP never reaches the app: its shell ignores it and outlives the line.
    for script in ["exec \"$0\" open fusible-pins", "trap '' HUP; \"$0\" open fusible-pins; exit $?"] {
        let home = Home::new();
        assert_eq!(
            enter_a_torque(&mut Pty::shell(&home, script)).send("0.8").shows("[ 0.8").hang_up().exit_status(),
            0
        );
        Pty::start(&home, &["open", "fusible-pins"]).shows("2/7").shows("[ 500 N·m ]");
        assert!(!home.read(SAVED).contains("K_2"));
    }
}

#[test]
fn accepted_entries_survive_any_signal() {
    for signal in ["TERM", "HUP", "KILL"] {
        let home = Home::new();
        let mut pty = Pty::start(&home, &["open", "fusible-pins"]);
        enter_a_torque(&mut pty).signal(signal).exit_status();
        assert!(home.read(SAVED).contains("500 N*m"));
        assert_eq!(pty.parser.screen().alternate_screen(), signal == "KILL");
    }
}

#[test]
fn a_full_disk_leaves_the_saved_file_whole_and_says_so() {
    let home = Home::new();
    enter_a_torque(&mut Pty::start(&home, &["open", "fusible-pins"])).send("\x03").exit_status();
    let mut pty = Pty::shell(&home, "trap '' XFSZ; ulimit -f 0; exec \"$0\" open fusible-pins");
    pty.shows("2/7").send("600\r").shows("NOT SAVED").send("\x03").exit_status();
    assert!(pty.screen().contains("600 N*m") && home.read(SAVED).contains("500 N*m"));
}

#[test]
fn both_backspaces_and_a_bracketed_paste() {
    let home = Home::new();
    let mut pty = Pty::start(&home, &["open", "fusible-pins"]);
    pty.shows("1/7").send(PAGE_DOWN).send("5123\x08\x7f").shows("[ 51 ");
    pty.send("\x15\x1b[200~12.5\rq\x1b[201~").shows("[ 12.5 q");
    assert!(!home.read(SAVED).contains("M_c"));
}

#[test]
fn nothing_is_sent_while_idle_and_no_colour_with_no_color() {
    let home = Home::new();
    let mut pty = Pty::shell(&home, "NO_COLOR=1 LANG=C exec \"$0\" open fusible-pins");
    pty.shows("Esc back").send("\x10").shows("other pictures");
    while pty.read() + pty.read() > 0 {}
    assert_eq!((0..10).map(|_| pty.read()).sum::<usize>(), 0);
    assert!(pty.bytes.is_ascii() && !String::from_utf8_lossy(&pty.bytes).contains("38;5"));
}

#[test]
#[cfg(debug_assertions)]
fn a_panic_restores_the_terminal_and_can_be_read() {
    let home = Home::new();
    let mut pty = Pty::shell(&home, "STEPWRIGHT_TEST_PANIC=1 exec \"$0\"");
    assert_ne!(pty.shows("Search").send("x").exit_status(), 0);
    assert!(!pty.parser.screen().alternate_screen() && pty.screen().contains("a panic that a test asked for"));
}

#[test]
fn a_playing_motion_sends_no_frame_until_the_last_has_arrived() {
    let home = Home::new();
    let mut pty = Pty::start(&home, &["open", "slider-crank"]);
    let requests = |pty: &Pty| pty.bytes.windows(4).filter(|bytes| bytes == b"\x1b[6n").count();
    pty.shows("1/7").send("\x10").shows("Space play").send(" ");
    for frame in 1..=3 {
        pty.until("a frame", |pty| requests(pty) >= frame).send("\x1b[1;1R");
    }
    (0..12).for_each(|_| _ = pty.read());
    assert_eq!((0..12).map(|_| pty.read()).sum::<usize>(), 0);
    pty.send(" ").shows("Space play").send("\r").shows("saved").send("\x03");
    assert_eq!(pty.exit_status(), 0);
}

#[test]
fn a_hang_up_ends_a_playing_motion() {
    let home = Home::new();
    let mut pty = Pty::shell(&home, "trap '' HUP; \"$0\" open slider-crank; exit $?");
    assert_eq!(pty.shows("1/7").send("\x10 ").shows("φ = 75°").hang_up().exit_status(), 0);
}
