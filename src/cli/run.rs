//! `run`: the calculation with no screen.

use std::sync::Arc;

use clap::ValueEnum;
use color_eyre::eyre::{Result, bail};

use super::Status;
use super::arguments::{Format, Inputs, Output, Run};
use super::output::{complain, print, writer};
use crate::sheet::Sheet;
use crate::tui::Settings;
use crate::workflow::catalogue;
use crate::{practice, report};

pub fn run(arguments: &Run, settings: &Settings) -> Result<Status> {
    finish(&sheet(&arguments.inputs, settings)?, &arguments.output, settings)
}

pub fn sheet(inputs: &Inputs, settings: &Settings) -> Result<Sheet> {
    let workflow = Arc::new(catalogue::open(&inputs.workflow)?);
    let mut work = inputs.read(&workflow, settings)?;
    if let Some(task) = settings.task() {
        work.entries = practice::draw(&workflow, &task)?.into_iter().chain(work.entries).collect();
        work.task = Some(task);
    }
    Ok(practice::sheet(workflow, &work, settings.digits))
}

pub fn finish(sheet: &Sheet, output: &Output, settings: &Settings) -> Result<Status> {
    if !sheet.problems.is_empty() {
        bail!("{}", sheet.problems.iter().map(|problem| sheet.explain(problem)).collect::<Vec<_>>().join("\nerror: "));
    }
    for id in sheet.unused_entries().filter(|_| sheet.quiz.is_none()) {
        complain(&format!("warning: {id} does not apply to the options chosen, and is ignored"), settings);
    }
    let by_ending = || Format::from_str(output.output.as_ref()?.extension()?.to_str()?, true).ok();
    let text = match output.format.or_else(by_ending).unwrap_or(Format::Text) {
        Format::Text => report::text::report(sheet, writer(settings)),
        Format::Md => report::markdown::report(sheet),
        Format::Html => report::html::report(sheet),
        Format::Json => format!("{:#}\n", report::json::result(sheet)),
    };
    match &output.output {
        Some(path) => match report::write_file(path, &text, output.force) {
            Err(error) if error.kind() == std::io::ErrorKind::AlreadyExists => {
                bail!("{} exists: add --force to replace it", path.display())
            }
            Err(error) => bail!("cannot write {}: {error}", path.display()),
            Ok(()) => {}
        },
        None => _ = print(&text)?,
    }
    Ok(if sheet.is_sound() { Status::Passed } else { Status::CheckFailed })
}
