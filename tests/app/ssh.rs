//! The lab of docs/lab.md through a real sshd, on loopback and with throwaway keys.

use std::net::{TcpListener, TcpStream};
use std::os::unix::fs::PermissionsExt;
use std::process::{Child, Stdio};
use std::time::Duration;

use crate::pty::Pty;
use crate::{BINARY, Home, Outcome, project};

struct Server(Child);

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// Starts sshd with the script and the settings that the manual gives, and returns the client's options.
fn serve(home: &Home, user: &str) -> (Server, Vec<String>) {
    let manual = std::fs::read_to_string(project("docs/lab.md")).unwrap();
    let block = |start: &str| manual[manual.find(start).unwrap()..].split("```").next().unwrap().to_owned();
    let path = |name: &str| home.path(name).display().to_string();
    let script = block("#!/bin/sh").replace("/usr/local/bin/stepwright", BINARY).replace("/srv/lab/in", &path("in"));
    home.write("lab", script.replacen('\n', &format!("\ncd {}\n", path("")), 1)).write(&format!("in/{user}/.keep"), "");
    std::fs::set_permissions(home.path("lab"), PermissionsExt::from_mode(0o755)).unwrap();
    for key in ["host", "client"] {
        assert!(
            home.command("ssh-keygen").args(["-q", "-t", "ed25519", "-N", "", "-f", key]).status().unwrap().success()
        );
    }
    let port = TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap().port();
    let lab =
        block("Match Group lab").replace("Group lab", "all").replace("/usr/local/bin/stepwright-lab", &path("lab"));
    let settings = format!(
        "ListenAddress 127.0.0.1:{port}\nHostKey {}\nAuthorizedKeysFile {}\nPidFile none\nStrictModes no\nUsePAM no\n\
         PasswordAuthentication no\nSubsystem sftp /usr/lib/openssh/sftp-server\nSetEnv XDG_STATE_HOME={} LANG=C.UTF-8\n{lab}",
        path("host"),
        path("client.pub"),
        path("state")
    );
    home.write("sshd_config", settings).write("known", format!("[127.0.0.1]:{port} {}", home.read("host.pub")));
    let server = Server(
        home.command("/usr/sbin/sshd").args(["-D", "-f", &path("sshd_config")]).stdin(Stdio::null()).spawn().unwrap(),
    );
    let is_up = |_| {
        TcpStream::connect(("127.0.0.1", port)).inspect_err(|_| std::thread::sleep(Duration::from_millis(50))).is_ok()
    };
    assert!((0..200).any(is_up), "sshd did not start");
    let options = format!(
        "-F /dev/null -i client -o Port={port} -o UserKnownHostsFile=known -o BatchMode=yes -o IdentitiesOnly=yes"
    );
    (server, options.split(' ').map(str::to_owned).collect())
}

#[test]
#[ignore = "needs OpenSSH's server; .ci/run installs it and runs this"]
fn log_in_work_lose_the_line_resume_hand_in_and_fetch_a_report() {
    let home = Home::new();
    let user = Outcome::of(home.command("id").arg("-un")).out.trim().to_owned();
    let (_server, options) = serve(&home, &user);
    let address = format!("{user}@127.0.0.1");
    let log_in =
        || Pty::spawn(&home, "/usr/bin/ssh", &options.iter().chain([&address]).map(String::as_str).collect::<Vec<_>>());
    let solution =
        home.run(&["run", "fusible-pins", "--student", &user, "--cohort", "2027-spring", "--format", "json"]).json();

    let mut first = log_in();
    first
        .shows("Search")
        .send("fusible-pins\x01")
        .shows("1/7")
        .send(&format!("\x1b[6~{}\r", solution["values"]["M_m"]["value"]));
    first.shows("Right").signal("KILL").exit_status();

    let mut second = log_in();
    second.shows("Your work").send("\r").shows("2/7").shows("1 of 11 marks").send("\x12\r").shows("Handed in");
    second.send("\x12\x1b[B\r").shows("scp -P").send("\x03");
    assert_eq!(second.exit_status(), 0);
    home.run(&["grade", "in", "--cohort", "2027-spring"]).prints(0, "1/11");

    let report = home.path(&format!("fusible-pins-practice-{user}-2027-spring.html"));
    let copy = |from: &str, to: &str| Outcome::of(home.command("scp").args(&options).args([from, to])).status;
    assert_eq!(copy(&format!("{address}:{}", report.display()), "fetched.html"), 0);
    assert!(home.read("fetched.html").contains("1 of 11 marks"));
    assert_ne!(copy("fetched.html", &format!("{address}:{}", home.path("uploaded").display())), 0);
    assert_eq!(
        Outcome::of(home.command("ssh").args(&options).args([&address, "echo shell"])).refuses("ssh -t").out,
        ""
    );
}
