//! `check`: loads workflows, runs their examples, and reports every mistake.

use std::path::Path;
use std::sync::Arc;

use color_eyre::eyre::{Result, bail};

use super::Status;
use super::output::{complain, error_text, print};
use crate::practice;
use crate::sheet::test_examples;
use crate::tui::Settings;
use crate::workflow::{Diagnostics, catalogue, library};

pub fn check(paths: &[String], settings: &Settings) -> Result<Status> {
    let mut names: Vec<String> = Vec::new();
    for path in paths {
        match Path::new(path).is_dir().then(|| library::workflow_files(Path::new(path))) {
            Some(files) if files.is_empty() => bail!("there is no workflow file in {path}"),
            Some(files) => names.extend(files.iter().map(|file| file.display().to_string())),
            None => names.push(path.clone()),
        }
    }
    if paths.is_empty() {
        names.extend(catalogue::builtin_ids().map(str::to_owned));
    }
    let mut status = Status::Passed;
    for name in &names {
        match check_one(name, settings) {
            Ok(verdict) => _ = print(&format!("{}: {verdict}\n", crate::workflow::text::harmless(name)))?,
            Err(error) => {
                complain(&error_text(&error), settings);
                status = Status::BadInput;
            }
        }
    }
    Ok(status)
}

fn check_one(name: &str, settings: &Settings) -> Result<String> {
    let workflow = Arc::new(catalogue::open(name)?);
    workflow.warnings().iter().for_each(|warning| complain(&warning.to_string(), settings));
    let mut mistakes = test_examples(&workflow);
    let trial = mistakes.is_empty().then(|| practice::try_variants(&workflow)).flatten().transpose().unwrap_or_else(
        |mistake| {
            mistakes.push(mistake);
            None
        },
    );
    if !mistakes.is_empty() {
        return Err(Diagnostics(mistakes).into());
    }
    let examples =
        format!("{} {}", workflow.examples.len(), if workflow.examples.len() == 1 { "example" } else { "examples" });
    Ok(format!("ok, with {examples}{}", trial.map(|trial| format!("; {trial}")).unwrap_or_default()))
}
