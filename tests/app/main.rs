//! Tests of the real binary.

mod authoring;
mod bad_files;
mod cases;
mod command_line;
mod lab;
mod manual;
mod pty;
mod ssh;
mod studies;
mod tables;
mod terminal;

use std::path::{Path, PathBuf};
use std::process::Command;

const BINARY: &str = env!("CARGO_BIN_EXE_stepwright");

fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A folder that is both the working folder and the home, so that no test sees the machine's own files.
struct Home(tempfile::TempDir);

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Home {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    fn variables(&self) -> Vec<(&str, PathBuf)> {
        let plain = [("LANG", "C.UTF-8"), ("TERM", "xterm-256color"), ("PATH", "/usr/bin:/bin")];
        let folders = [("HOME", ""), ("XDG_STATE_HOME", "state"), ("XDG_DATA_DIRS", "machine")];
        plain
            .map(|(name, value)| (name, value.into()))
            .into_iter()
            .chain(folders.map(|(name, folder)| (name, self.path(folder))))
            .collect()
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env_clear().envs(self.variables());
        command
    }

    fn run(&self, arguments: &[&str]) -> Outcome {
        Outcome::of(self.command(BINARY).args(arguments))
    }
}

impl Outcome {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    #[track_caller]
    fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON: {}", self.err))
    }

    #[track_caller]
    fn prints(&self, status: i32, wanted: &str) -> &Self {
        assert!(
            self.status == status && self.out.contains(wanted),
            "exit {}, no `{wanted}`:\n{}{}",
            self.status,
            self.out,
            self.err
        );
        self
    }

    #[track_caller]
    fn refuses(&self, reason: &str) -> &Self {
        assert!(self.status == 2 && self.err.contains(reason), "exit {}, no `{reason}`:\n{}", self.status, self.err);
        self
    }
}
