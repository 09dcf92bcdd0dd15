//! Pages about a workflow rather than about a design: its sources, its inputs, and help on one value.

use super::{Line, Tone, Writer, table_lines};
use crate::formula::symbolic;
use crate::sheet::Sheet;
use crate::workflow::{Kind, Workflow};

/// The source, its corrections and the method's limits.
pub fn about(workflow: &Workflow, writer: Writer) -> Vec<Line> {
    let mut lines = Vec::new();
    for (title, texts) in workflow.background() {
        lines.push(Line::default());
        lines.extend(writer.heading(title));
        lines.extend(
            texts
                .iter()
                .flat_map(|text| writer.paragraph(if texts.len() > 1 { " • " } else { " " }, text, Tone::Plain)),
        );
    }
    lines
}

/// Every input with its unit, default and range, for `show`.
pub fn inputs_page(sheet: &Sheet, writer: Writer) -> Vec<Line> {
    let workflow = &sheet.workflow;
    let mut lines = writer.paragraph(" ", &format!("{}: {}", workflow.id, workflow.title), Tone::Strong);
    lines.extend(writer.paragraph(" ", &workflow.summary, Tone::Plain));
    for (number, step) in workflow.steps.iter().enumerate() {
        let inputs =
            workflow.items.iter().enumerate().filter(|(_, item)| item.step == number && item.input().is_some());
        for (count, (index, item)) in inputs.enumerate() {
            if count == 0 {
                lines.push(Line::default());
                lines.extend(writer.heading(&step.title));
            }
            lines.extend(writer.paragraph(
                &format!(" {:<13} ", item.id()),
                &format!("{} ", item.caption.label),
                Tone::Plain,
            ));
            lines.extend(writer.paragraph(&" ".repeat(15), &facts(sheet, index).join("; "), Tone::Faint));
        }
    }
    let results =
        workflow.items.iter().filter(|item| item.input().is_none() && !item.hidden).map(|item| item.id().to_owned());
    let checks = workflow.checks.iter().map(|check| check.id.clone());
    let examples = workflow.presets().map(|example| example.name.clone());
    let lists: [(&str, indexmap::IndexSet<String>); 3] =
        [("Results", results.collect()), ("Checks", checks.collect()), ("Examples", examples.collect())];
    for (title, names) in lists.into_iter().filter(|(_, names)| !names.is_empty()) {
        lines.push(Line::default());
        lines.extend(writer.heading(title));
        lines.extend(writer.paragraph(" ", &names.into_iter().collect::<Vec<_>>().join(", "), Tone::Plain));
    }
    lines
}

/// What an input takes, its default, and where it applies.
pub fn facts(sheet: &Sheet, index: usize) -> Vec<String> {
    let (item, definition) = (&sheet.workflow.items[index], &sheet.workflow.scope.definitions[index]);
    let Some(input) = item.input() else { return Vec::new() };
    let default = sheet.default_value(index).map(|value| match &input.kind {
        Kind::Table(_) => format!("{} rows", value.items().len()),
        _ => item.ty.show(&value, if input.is_suggested { 4 } else { 12 }),
    });
    let kind = match &input.kind {
        Kind::Quantity(_) => None,
        Kind::Table(columns) => {
            let names = columns.iter().map(|column| {
                match column.kind.ty().measure().filter(|measure| !measure.unit.is_plain()) {
                    Some(measure) => format!("{} ({})", column.id(), measure.unit.ascii),
                    None => column.id().to_owned(),
                }
            });
            Some(format!("a table of {}", names.collect::<Vec<_>>().join(", ")))
        }
        kind => Some(kind.in_words()),
    };
    let default = match default {
        Some(value) if input.is_suggested => Some(format!("suggested {value}")),
        None => Some(format!("suggested {}", symbolic(&definition.formula))),
        value => value.map(|value| format!("default {value}")),
    };
    let range = Some(sheet.range(input)).filter(|range| !range.is_empty());
    let condition = definition.when.as_ref().map(|when| format!("only where {}", symbolic(when)));
    [kind, default, range, condition].into_iter().flatten().collect()
}

pub fn item_help(sheet: &Sheet, index: usize, writer: Writer) -> Vec<Line> {
    let item = &sheet.workflow.items[index];
    let caption = &item.caption;
    let mut lines =
        writer.paragraph(" ", format!("{}, {}", caption.label, item.symbol).trim_start_matches(", "), Tone::Heading);
    lines.extend(writer.paragraph(" ", &caption.help, Tone::Plain));
    lines.push(Line::default());
    let origin = [caption.reference.as_str(), caption.origin.map_or("", |origin| origin.meaning())];
    let origin = origin.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(": ");
    let takes = match item.input().map(|input| &input.kind) {
        Some(Kind::Quantity(measure)) if !measure.unit.is_plain() => {
            format!("{}, in any unit; a bare number is in {}", measure.in_words(), measure.unit.symbol)
        }
        _ => String::new(),
    };
    let value =
        if item.ty.is_table() { String::new() } else { sheet.shown_type(item).show(sheet.value(item.slot), 10) };
    let rows = [
        ("Value", value),
        ("Takes", takes),
        ("Range", facts(sheet, index).join("; ")),
        ("Source", origin),
        ("Id", item.id().to_owned()),
    ];
    for (name, text) in rows {
        lines.extend(writer.hanging(Line::of(format!(" {name:<8}"), Tone::Faint), &text, Tone::Plain));
    }
    if let Some(Kind::Table(columns)) = item.input().map(|input| &input.kind) {
        lines.push(Line::default());
        for column in columns.iter() {
            let text = format!("{}: {}. {}", column.label, column.kind.in_words(), column.help);
            lines.extend(writer.paragraph(
                &format!(" {:<7} ", column.id()),
                text.trim_start_matches(": "),
                Tone::Plain,
            ));
        }
    }
    if let Some(options) = sheet.options(item) {
        lines.push(Line::default());
        lines.extend(table_lines(&options, writer));
    }
    lines
}
