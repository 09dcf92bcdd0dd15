//! Drives a program on a pseudo-terminal. Reading is done on the test's own thread, so that dropping the
//! terminal really hangs the line up.

use std::io::{Read, Write};
use std::os::fd::BorrowedFd;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::event::{PollFd, PollFlags, Timespec, poll};

use crate::{BINARY, Home};

/// Only a bound on waiting for something that should happen; no speed is asserted.
const PATIENCE: Duration = Duration::from_secs(30);

struct Line {
    master: Box<dyn MasterPty + Send>,
    reader: Box<dyn Read + Send>,
    writer: std::fs::File,
}

pub struct Pty {
    line: Option<Line>,
    child: Box<dyn Child + Send + Sync>,
    pub parser: vt100::Parser,
    pub bytes: Vec<u8>,
}

impl Pty {
    pub fn start(home: &Home, arguments: &[&str]) -> Self {
        Self::spawn(home, BINARY, arguments)
    }

    /// `$0` in the script is the binary.
    pub fn shell(home: &Home, script: &str) -> Self {
        Self::spawn(home, "/bin/sh", &["-c", script, BINARY])
    }

    pub fn spawn(home: &Home, program: &str, arguments: &[&str]) -> Self {
        let pair = native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(arguments);
        command.cwd(home.path(""));
        command.env_clear();
        home.variables().into_iter().for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).unwrap();
        // portable-pty's own writer types a newline when it is dropped, which a dropped line does not.
        let writer = descriptor(&*pair.master).try_clone_to_owned().unwrap().into();
        let line = Line { reader: pair.master.try_clone_reader().unwrap(), writer, master: pair.master };
        Self { line: Some(line), child, parser: vt100::Parser::new(24, 80, 0), bytes: Vec::new() }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.line.as_mut().unwrap().writer.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Reads what arrives within 50 ms, and returns how many bytes that was.
    pub fn read(&mut self) -> usize {
        let mut buffer = [0; 8192];
        let count = self.line.as_mut().map_or(0, |line| {
            let master = descriptor(&*line.master);
            let ready =
                poll(&mut [PollFd::new(&master, PollFlags::IN)], Some(&Timespec { tv_sec: 0, tv_nsec: 50_000_000 }));
            if ready == Ok(1) { line.reader.read(&mut buffer).unwrap_or(0) } else { 0 }
        });
        self.parser.process(&buffer[..count]);
        self.bytes.extend(&buffer[..count]);
        count
    }

    pub fn screen(&self) -> String {
        self.parser.screen().rows(0, 80).collect::<Vec<_>>().join("\n")
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut is_done: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let start = Instant::now();
        while !is_done(self) {
            assert!(start.elapsed() < PATIENCE, "waited in vain for {what}:\n{}", self.screen());
            if self.read() == 0 {
                std::thread::sleep(Duration::from_millis(5));
            }
        }
        self
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |pty| pty.screen().contains(text))
    }

    pub fn hang_up(&mut self) -> &mut Self {
        self.line = None;
        self
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let command = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(std::process::Command::new("/bin/sh").args(["-c", &command]).status().unwrap().success());
        self
    }

    #[track_caller]
    pub fn exit_status(&mut self) -> u32 {
        self.until("the end", |pty| pty.child.try_wait().unwrap().is_some());
        while self.read() > 0 {}
        self.child.wait().unwrap().exit_code()
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            let _ = self.child.kill();
        }
    }
}

fn descriptor(master: &dyn MasterPty) -> BorrowedFd<'_> {
    // SAFETY: the descriptor stays open for as long as `master` is borrowed.
    unsafe { BorrowedFd::borrow_raw(master.as_raw_fd().unwrap()) }
}
