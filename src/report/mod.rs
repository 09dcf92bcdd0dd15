//! Writes a sheet out: as lines of text, which the screen shows too, as a document, and as data.

pub mod csv;
pub mod html;
pub mod json;
pub mod markdown;
mod outline;
pub mod sweep;
pub mod text;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

/// Fails with `AlreadyExists` rather than replace a file that holds something, unless told to.
pub fn create_file(path: &Path, may_replace: bool) -> io::Result<File> {
    if !may_replace && path.metadata().is_ok_and(|held| held.is_file() && held.len() > 0) {
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    File::create(path)
}

pub fn write_file(path: &Path, text: &str, may_replace: bool) -> io::Result<()> {
    create_file(path, may_replace)?.write_all(text.as_bytes())
}
