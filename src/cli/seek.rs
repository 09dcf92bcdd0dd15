//! `seek`: solves for an input, then acts as `run`.

use color_eyre::eyre::{Result, eyre};

use super::arguments::Seek;
use super::inputs::split;
use super::output::complain;
use super::{Status, run};
use crate::study::{Goal, Span};
use crate::tui::Settings;

pub fn seek(arguments: &Seek, settings: &Settings) -> Result<Status> {
    let sheet = run::sheet(&arguments.inputs, settings)?;
    let (id, range) = split("--vary", &arguments.vary, "h_m=10 mm..40 mm")?;
    let (input, field) = sheet.workflow.input(id).map_err(|reason| eyre!(reason))?;
    let span = Span::parse(range, &field.kind).map_err(|reason| eyre!("{id}: {reason}"))?;
    run::check_fixed_inputs(&sheet, &[input.slot])?;
    let (result_id, wanted) = split("--target", &arguments.target, "t_g=45 s")?;
    let result = run::number(&sheet, result_id)?;
    let target = sheet.read_like(result, wanted).map_err(|reason| eyre!("{result_id}: {reason}"))?;
    let solutions = Goal { sheet: &sheet, input, result, target }.solve(span).map_err(|reason| eyre!(reason))?;
    let shown: Vec<String> = solutions.iter().take(6).map(|x| sheet.shown_type(input).show(&(*x).into(), 7)).collect();
    let others = if shown.len() > 1 { format!(" (so do {})", shown[1..].join(", ")) } else { String::new() };
    complain(&format!("{id} = {} gives {result_id} = {wanted}{others}", shown[0]), settings);
    run::finish(&sheet.with_value(input.slot, solutions[0].into()), &arguments.output, settings)
}
