//! Builds every file under workflows/ into the binary, so that adding a file is enough to add a workflow.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=workflows");
    let folder = |name: &str| env::var_os(name).map(PathBuf::from).ok_or_else(|| io::Error::other("run through cargo"));
    let mut listing = String::from("&[\n");
    for topic in sorted(&folder("CARGO_MANIFEST_DIR")?.join("workflows"))?.iter().filter(|path| path.is_dir()) {
        for file in sorted(topic)?.iter().filter(|path| path.extension().is_some_and(|ending| ending == "yaml")) {
            let (topic, name) = (topic.file_name().unwrap_or_default(), file.file_stem().unwrap_or_default());
            listing += &format!("    Builtin {{ folder: {topic:?}, name: {name:?}, text: include_str!({file:?}) }},\n");
        }
    }
    fs::write(folder("OUT_DIR")?.join("builtin.rs"), listing + "]")
}

fn sorted(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}
