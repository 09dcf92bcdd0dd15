//! Gathers entries from an example, a file and `--set`, each overruling the one before.

use std::path::Path;

use color_eyre::eyre::{Result, bail, eyre};

use super::arguments::Inputs;
use super::output::complain;
use crate::sheet::{Work, store};
use crate::tui::Settings;
use crate::workflow::{Diagnostics, Entry, Kind, Workflow, read_inputs, read_rows, text};

impl Inputs {
    pub fn read(&self, workflow: &Workflow, settings: &Settings) -> Result<Work> {
        let mut work = match &self.inputs {
            Some(path) => from_file(workflow, path, settings)?,
            None => Work::new(workflow),
        };
        if let Some(name) = &self.example {
            let preset = workflow.preset(name).map_err(|reason| eyre!(reason))?;
            work.entries = preset.entries.clone().into_iter().chain(work.entries).collect();
        }
        for assignment in &self.set {
            let (id, value) = split("--set", assignment, "P=7.5 kW")?;
            work.origins.shift_remove(id);
            work.entries.insert(id.to_owned(), Entry::Text(value.to_owned()));
        }
        for (id, entry) in &mut work.entries {
            let kind = &workflow.input(id).map_err(|reason| eyre!(reason))?.1.kind;
            *entry = kind.settle(with_rows(entry, kind).map_err(|reason| eyre!("{id}: {reason}"))?);
        }
        for assignment in &self.unit {
            let (id, unit) = split("--unit", assignment, "d=in")?;
            let item = workflow.item(id).map_err(|reason| eyre!(reason))?;
            let measure = item.ty.measure().ok_or_else(|| eyre!("{id} is not a quantity, so it has no unit"))?;
            let measure = measure.converted_to(unit).map_err(|reason| eyre!("{id}: {reason}"))?;
            work.units.insert(id.to_owned(), measure.unit.ascii.to_string());
        }
        Ok(work)
    }
}

pub fn split<'a>(flag: &str, assignment: &'a str, example: &str) -> Result<(&'a str, &'a str)> {
    let (id, value) =
        assignment.split_once('=').ok_or_else(|| eyre!("`{assignment}` has no `=`: write {flag} '{example}'"))?;
    Ok((id.trim(), value.trim()))
}

/// Reads the file that a table's `@rows.csv` names.
fn with_rows(entry: &Entry, kind: &Kind) -> Result<Entry, String> {
    let (Kind::Table(columns), Entry::Text(value)) = (kind, entry) else { return Ok(entry.clone()) };
    let Some(path) = value.strip_prefix('@') else { return Ok(entry.clone()) };
    let content = text::read(Path::new(path)).map_err(|error| format!("cannot read {path}: {error}"))?;
    read_rows(&content, columns).map(Entry::Rows).map_err(|reason| format!("{path}: {reason}"))
}

fn from_file(workflow: &Workflow, path: &Path, settings: &Settings) -> Result<Work> {
    let name = path.display().to_string();
    let content = store::read_text(path).map_err(|error| eyre!("cannot read {name}: {error}"))?;
    if !Work::resembles(&content) {
        return Ok(Work {
            entries: read_inputs(workflow, &name, &content).map_err(Diagnostics::from)?,
            ..Work::new(workflow)
        });
    }
    let mut work = Work::parse(&content).map_err(|reason| eyre!("{name}: {reason}"))?;
    if work.workflow != workflow.id {
        bail!("{name} holds work on {}, not on {}", work.workflow, workflow.id);
    }
    work.entries.retain(|id, _| {
        let known = workflow
            .input(id)
            .map_err(|reason| complain(&format!("warning: {name}: {reason}; it is ignored"), settings));
        known.is_ok()
    });
    Ok(work)
}
