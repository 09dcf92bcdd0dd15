//! Standard output carries only the result; everything else goes to standard error.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use color_eyre::eyre::{Report, Result, bail, eyre};

use super::Status;
use crate::report::text::Writer;
use crate::tui::Settings;
use crate::workflow::Diagnostics;
use crate::workflow::text::harmless;

/// A reader that closes the pipe early has had all that it wanted.
pub fn print(text: &str) -> Result<Status> {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => bail!("cannot write the result: {error}"),
        _ => Ok(Status::Passed),
    }
}

/// Never panics, as `eprintln!` does on a line that has dropped.
pub fn complain(message: &str, settings: &Settings) {
    let message = harmless(message);
    let message = if io::stderr().is_terminal() { settings.charset.text(&message) } else { message.as_str().into() };
    let _ = writeln!(io::stderr(), "{message}");
}

pub fn writer(settings: &Settings) -> Writer {
    let columns =
        io::stdout().is_terminal().then(crossterm::terminal::size).and_then(Result::ok).map(|(columns, _)| columns);
    Writer {
        width: columns.filter(|columns| *columns >= 50).map_or(80, |columns| columns.min(100).into()),
        charset: settings.charset,
    }
}

/// Diagnostics say "error" themselves, after their place.
pub fn error_text(error: &Report) -> String {
    if error.is::<Diagnostics>() { error.to_string() } else { format!("error: {error}") }
}

pub fn unwritable(path: &Path, error: &io::Error) -> Report {
    match error.kind() {
        io::ErrorKind::AlreadyExists => eyre!("{} exists: add --force to replace it", path.display()),
        _ => eyre!("cannot write {}: {error}", path.display()),
    }
}
