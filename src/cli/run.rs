//! `run`: the calculation with no screen.

use std::path::Path;
use std::sync::Arc;

use clap::ValueEnum;
use color_eyre::eyre::{Result, bail, eyre};

use super::Status;
use super::arguments::{Format, Inputs, Output, Run};
use super::output::{complain, print, unwritable, writer};
use crate::sheet::{Cause, Sheet};
use crate::tui::Settings;
use crate::workflow::{Item, catalogue};
use crate::{practice, report};

pub fn run(arguments: &Run, settings: &Settings) -> Result<Status> {
    let sheet = sheet(&arguments.inputs, settings)?;
    if !arguments.practice || sheet.quiz.is_some() || !sheet.problems.is_empty() {
        return finish(&sheet, &arguments.output, settings);
    }
    if sheet.workflow.questions.is_empty() {
        bail!("{} has no practice questions", sheet.workflow.id);
    }
    finish(&practice::unanswered(&sheet), &arguments.output, settings)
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
    warn_of_unused(sheet, settings);
    refuse_ending(output.output.as_deref().filter(|_| output.format.is_none()), &["csv"], "text, md, html or json")?;
    let by_ending = || Format::from_str(output.output.as_ref()?.extension()?.to_str()?, true).ok();
    let text = match output.format.or_else(by_ending).unwrap_or(Format::Text) {
        Format::Text => report::text::report(sheet, writer(settings)),
        Format::Md => report::markdown::report(sheet),
        Format::Html => report::html::report(sheet),
        Format::Json => format!("{:#}\n", report::json::result(sheet)),
    };
    match &output.output {
        Some(path) => report::write_file(path, &text, output.force).map_err(|error| unwritable(path, &error))?,
        None => _ = print(&text)?,
    }
    Ok(if sheet.is_sound() { Status::Passed } else { Status::CheckFailed })
}

/// A file's ending must not promise a form that is not written.
pub fn refuse_ending(path: Option<&Path>, also: &[&str], forms: &str) -> Result<()> {
    let ending = path.and_then(|path| path.extension()?.to_str()).unwrap_or_default().to_lowercase();
    if ["pdf", "doc", "docx", "odt", "xls", "xlsx", "ods"].iter().chain(also).any(|foreign| *foreign == ending) {
        bail!("--output: this command writes {forms}, not {ending}");
    }
    Ok(())
}

pub fn warn_of_unused(sheet: &Sheet, settings: &Settings) {
    for id in sheet.unused_entries().filter(|_| sheet.quiz.is_none()) {
        complain(&format!("warning: {id} does not apply to the options chosen, and is ignored"), settings);
    }
}

/// Refuses a bad entry that no value of the `varied` inputs could mend, rather than every point in turn.
pub fn check_fixed_inputs(sheet: &Sheet, varied: &[usize]) -> Result<()> {
    if sheet.quiz.is_some() {
        bail!("practice cannot be swept: give --student instead of the saved work");
    }
    for problem in sheet.problems.iter().filter(|problem| problem.cause == Cause::BadEntry) {
        let Some(item) = problem.item.map(|index| &sheet.workflow.items[index]) else { continue };
        let scope = &sheet.workflow.scope;
        let limits = item.input().into_iter().flat_map(|input| &input.bounds).map(|bound| scope.behind(&bound.limit));
        let mut behind = limits.chain([scope.slots[item.slot].depends_on.clone()]);
        if !varied.contains(&item.slot) && !behind.any(|slots| varied.iter().any(|slot| slots.contains(*slot))) {
            bail!("{}", sheet.explain(problem));
        }
    }
    Ok(())
}

/// The value of that id, which must be one number.
pub fn number<'a>(sheet: &'a Sheet, id: &str) -> Result<&'a Item> {
    match sheet.workflow.item(id).map_err(|reason| eyre!(reason))? {
        item if item.ty.quantity().is_some() => Ok(item),
        item => bail!("{id} is {}, but a number is needed", item.ty.in_words()),
    }
}
