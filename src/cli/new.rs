//! `new`: a workflow file to start from.

use std::path::Path;

use color_eyre::eyre::{Result, bail};

use super::Status;
use super::output::print;
use crate::report::write_file;
use crate::workflow::{catalogue, is_workflow_id};

const STARTER: &str = include_str!("starter.yaml");

pub fn new(id: &str, from: Option<&str>) -> Result<Status> {
    let id = id.strip_suffix(".yaml").unwrap_or(id);
    if !is_workflow_id(id) {
        bail!("`{id}` cannot be an id: use up to 60 letters, digits and hyphens, as in shear-pin");
    }
    let model = from.map_or(Ok(STARTER.to_owned()), |name| catalogue::source(name).map(|source| source.text))?;
    let lines =
        model.lines().map(|line| if line.starts_with("id:") { format!("id: {id}\n") } else { format!("{line}\n") });
    let file = format!("{id}.yaml");
    match write_file(Path::new(&file), &lines.collect::<String>(), false) {
        Err(error) if error.kind() == std::io::ErrorKind::AlreadyExists => {
            bail!("{file} exists already, and is left as it is")
        }
        Err(error) => bail!("cannot write {file}: {error}"),
        Ok(()) => print(&format!(
            "Wrote {file}. Edit it while `stepwright open {file}` runs in another window: each save shows at once.\n\
             `stepwright check {file}` lists any mistakes.\n"
        )),
    }
}
