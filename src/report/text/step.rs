//! Lays out one step: why it is there, its inputs, each formula with its numbers, and its checks.

use unicode_width::UnicodeWidthStr;

use super::math::equation;
use super::row::{Columns, field_lines, heading_lines, value_lines};
use super::{Line, Look, Page, Target, Tone, figure_lines, table_lines};
use crate::formula::{AuthorFunction, Level, Math, Type, Working};
use crate::sheet::{Cause, Figure, FigureBody, Problem, Sheet, State};
use crate::workflow::{Caption, Item, StepRow};

/// Where formulas and tables start.
pub const INDENT: usize = 5;
/// A choice with more options than this shows only those around the chosen one.
const MOST_OPTIONS: usize = 9;
const MOST_ROWS: usize = 8;

pub fn step_page(sheet: &Sheet, step: usize, figures: &[&Figure], look: &Look) -> Page {
    let (workflow, writer) = (&sheet.workflow, look.writer);
    let mut page = Page::default();
    page.add(Target::Opening, writer.paragraph(" ", &sheet.fill(&workflow.steps[step].text), Tone::Plain));
    page.gap();
    if let Some(problem) =
        sheet.problem().filter(|problem| problem.step < step || (problem.step == step && problem.item.is_none()))
    {
        add_problem(&mut page, sheet, problem, look);
    }
    let is_shown = |index: usize| {
        let is_at_fault = sheet.problem().is_some_and(|problem| problem.item == Some(index));
        sheet.states[index] != State::NotApplicable && (!workflow.items[index].hidden || is_at_fault)
    };
    let in_columns =
        sheet.items().filter(|(index, item)| item.step == step && is_shown(*index) && is_one_row(sheet, *index));
    let columns = Columns::fitting(in_columns.map(|(_, item)| item), writer);
    for (row, content) in workflow.steps[step].rows.iter().enumerate() {
        match content {
            StepRow::Item(index) if is_shown(*index) => add_item(&mut page, sheet, *index, columns, look),
            StepRow::Item(_) => {}
            StepRow::Function(.., when) if !sheet.holds(when.as_deref()) => {}
            StepRow::Function(caption, function, _) => {
                page.gap();
                page.add(Target::Function(row), function_lines(sheet, caption, function, Target::Function(row), look));
                page.gap();
            }
        }
    }
    page.gap();
    for (index, _) in sheet.checks().filter(|(_, check)| check.step == step) {
        page.add(Target::Check(index), check_lines(sheet, index, look));
    }
    for (index, (text, is_warning)) in sheet.notes(step).iter().enumerate() {
        page.gap();
        page.add(Target::Note(index), note_lines(text, *is_warning, Target::Note(index), look));
    }
    add_own_note(&mut page, "Your note", sheet.own_note(step), look);
    for (index, figure) in figures.iter().enumerate() {
        page.gap();
        // A drawing that nearly fits under the values is made to fit.
        let room = look.figure_height.saturating_sub(page.lines.len());
        let height =
            if room >= 13 && matches!(figure.body, FigureBody::Drawing(_)) { room } else { look.figure_height };
        let lines = figure_lines(figure, writer.narrowed(2), height).into_iter().enumerate();
        let margin =
            |level: usize| writer.text(if level == 0 && look.has_focus(Target::Figure(index)) { " ▸" } else { "  " });
        let lines =
            lines.map(|(level, line)| Line { spans: [vec![(margin(level), Tone::Focus)], line.spans].concat() });
        page.add(Target::Figure(index), lines.collect());
    }
    page.finished()
}

/// Whether the item is set as label, symbol and value side by side.
fn is_one_row(sheet: &Sheet, index: usize) -> bool {
    let item = &sheet.workflow.items[index];
    item.input().is_some() || (!sheet.workflow.shows_working(index) && item.ty.fields().is_empty())
}

fn add_item(page: &mut Page, sheet: &Sheet, index: usize, columns: Columns, look: &Look) {
    let (item, target) = (&sheet.workflow.items[index], Target::Item(index));
    let (mut lines, mut cursor) = match item.input() {
        _ if sheet.question(index).is_some() => super::quiz::question_lines(sheet, index, look),
        Some(_) => input_lines(sheet, index, columns, look),
        None if is_one_row(sheet, index) => (value_lines(sheet, index, target, columns, look), None),
        None => (result_lines(sheet, index, look), None),
    };
    if let Some(editing) =
        look.editing.as_ref().filter(|_| look.has_focus(target) && item.input().is_none() && cursor.is_none())
    {
        let (field, at) = field_lines(Line::of("Show in ", Tone::Faint).indented(INDENT), editing, look.writer);
        cursor = Some([at, lines.len()]);
        lines.extend(field);
    }
    let is_blamed = |problem: &&Problem| {
        problem.cause != Cause::Fault && item.input().is_some() && problem.inputs.contains(&item.slot)
    };
    let typed_error =
        look.editing.as_ref().filter(|_| look.has_focus(target)).and_then(|editing| editing.error.clone());
    let error = typed_error.or_else(|| sheet.problems.iter().find(is_blamed).map(|problem| problem.error.to_string()));
    let error_lines = look.writer.paragraph("     ✗ ", &sentence(&error.unwrap_or_default()), Tone::Bad);
    let under_field = cursor.map_or(lines.len(), |[_, line]| line + 1);
    lines.splice(under_field..under_field, error_lines);
    let stands_apart = sheet.question(index).is_some()
        || !is_one_row(sheet, index)
        || item.ty.is_table()
        || sheet.workflow.shows_working(index);
    if stands_apart {
        page.gap();
    }
    page.cursor = cursor.map(|[column, line]| [column, page.lines.len() + line]).or(page.cursor);
    page.add(target, lines);
    if stands_apart || shows_options(sheet, item) {
        page.gap();
    }
    if let Some(problem) = sheet.problem().filter(|problem| problem.item == Some(index) && !is_blamed(problem)) {
        add_problem(page, sheet, problem, look);
    }
}

/// A short list of options that carry data stays in view, as the table that it is.
fn shows_options(sheet: &Sheet, item: &Item) -> bool {
    sheet.options(item).is_some_and(|options| options.columns.len() > 1 && options.rows.len() <= MOST_OPTIONS)
}

fn input_lines(sheet: &Sheet, index: usize, columns: Columns, look: &Look) -> (Vec<Line>, Option<[usize; 2]>) {
    let (item, target, inner) = (&sheet.workflow.items[index], Target::Item(index), look.writer.narrowed(INDENT + 1));
    let (mut lines, cursor) = match look.editing.as_ref().filter(|_| look.has_focus(target)) {
        Some(editing) => {
            let mut lines = columns.lead(item, target, look);
            let (field, at) = field_lines(lines.pop().unwrap_or_default(), editing, look.writer);
            let cursor = [at, lines.len()];
            lines.extend(field);
            (lines, Some(cursor))
        }
        None => (value_lines(sheet, index, target, columns, look), None),
    };
    let mut below = Vec::new();
    if let Some(working) = sheet.working(index).filter(|_| !item.ty.is_table()) {
        let suggestion =
            sheet.default_value(index).map(|value| sheet.shown_type(item).show(&value, sheet.digits(Some(item))));
        below.extend(working_lines(
            &Math::word("suggested"),
            &working,
            suggestion.map(|text| (text, Tone::Plain)),
            look,
        ));
    }
    if let Some(mut options) = sheet.options(item).filter(|_| look.has_focus(target) || shows_options(sheet, item)) {
        let first = options
            .marked
            .unwrap_or(0)
            .saturating_sub(MOST_OPTIONS / 2)
            .min(options.rows.len().saturating_sub(MOST_OPTIONS));
        let count = options.rows.len();
        options.rows = options.rows.into_iter().skip(first).take(MOST_OPTIONS).collect();
        options.marked = options.marked.map(|row| row - first);
        below.extend(table_lines(&options, inner));
        below.extend(
            (count > MOST_OPTIONS).then(|| Line::of(format!("  {MOST_OPTIONS} of {count} options"), Tone::Faint)),
        );
    }
    if let Some(mut table) = sheet.table(item).filter(|table| !table.rows.is_empty()) {
        // On screen the grid shows the rest; on paper a catalogue that nobody changed would only fill pages.
        let is_cut =
            table.rows.len() > MOST_ROWS + 4 && (look.focus.is_some() || !sheet.entries.contains_key(item.id()));
        let rest = if is_cut { table.rows.split_off(MOST_ROWS).len() } else { 0 };
        below.extend(table_lines(&table, inner));
        below.extend(is_cut.then(|| Line::of(format!("  and {rest} more rows"), Tone::Faint)));
    }
    lines.extend(below.into_iter().map(|line| line.indented(INDENT)));
    (lines, cursor)
}

fn result_lines(sheet: &Sheet, index: usize, look: &Look) -> Vec<Line> {
    let (item, inner) = (&sheet.workflow.items[index], look.writer.narrowed(INDENT + 1));
    let was = super::row::former_value(sheet, index, look);
    let tone = if was.is_some() { Tone::Changed } else { Tone::Strong };
    let mut lines = heading_lines(&item.caption, was, Target::Item(index), look);
    let has_value = !sheet.value(item.slot).is_missing();
    let result = Some((sheet.shown_as_result(item), tone)).filter(|_| has_value && item.ty.fields().is_empty());
    let mut below = match sheet.working(index) {
        Some(working) => working_lines(&Math::Symbol(item.symbol.clone()), &working, result, look),
        None => sheet
            .column_formulas(index)
            .iter()
            .flat_map(|(symbol, formula)| equation(symbol, &[("=", formula, Tone::Plain)], inner))
            .collect(),
    };
    if let Some((table, warning)) = sheet.neighbours(index) {
        below.extend(table_lines(&table, inner));
        below.extend(inner.paragraph("! ", warning, Tone::Warning));
    } else if matches!(item.ty, Type::Record(_)) && has_value {
        below.extend(inner.paragraph("", &sheet.shown(item), tone));
    }
    below.extend(match sheet.table(item) {
        Some(table) if table.rows.is_empty() => vec![Line::of("none", tone)],
        Some(table) => table_lines(&table, inner),
        None => Vec::new(),
    });
    if sheet.quiz.is_some() && !has_value {
        below.push(Line::of("shown once the questions before it are settled", Tone::Faint));
    }
    lines.extend(below.into_iter().map(|line| line.indented(INDENT)));
    lines
}

pub fn working_lines(lead: &Math, working: &Working, result: Option<(String, Tone)>, look: &Look) -> Vec<Line> {
    let inner = look.writer.narrowed(INDENT + 1);
    let result = result.map(|(text, tone)| (Math::word(text), tone));
    let mut parts: Vec<(&str, &Math, Tone)> =
        working.stages(result.as_ref().map(|(math, _)| math)).map(|math| ("=", math, Tone::Plain)).collect();
    parts.extend(result.iter().map(|(math, tone)| ("=", math, *tone)));
    let mut lines = equation(lead, &parts, inner);
    for call in &working.calls {
        lines.extend(inner.paragraph("", &format!("where {call}"), Tone::Faint));
    }
    if let Some(reason) = &working.reason {
        let reason = look.writer.text(&format!("since {reason}"));
        match &mut lines[..] {
            [only] if only.width() + 3 + reason.width() <= inner.width => {
                only.push(format!("   {reason}"), Tone::Faint)
            }
            _ => lines.extend(inner.paragraph("", &reason, Tone::Faint)),
        }
    }
    lines
}

fn function_lines(
    sheet: &Sheet,
    caption: &Caption,
    function: &AuthorFunction,
    target: Target,
    look: &Look,
) -> Vec<Line> {
    let mut lines = heading_lines(caption, None, target, look);
    let definition = equation(
        &function.signature(),
        &[("=", &sheet.applicable(&function.body), Tone::Plain)],
        look.writer.narrowed(INDENT + 1),
    );
    lines.extend(definition.into_iter().map(|line| line.indented(INDENT)));
    lines
}

pub fn check_lines(sheet: &Sheet, index: usize, look: &Look) -> Vec<Line> {
    let (check, writer) = (&sheet.workflow.checks[index], look.writer);
    let (sign, tone, prefix) = match sheet.verdicts[index] {
        State::Done => ("✓ ", Tone::Good, ""),
        State::Failed => ("✗ ", Tone::Bad, "Not met: "),
        _ => ("? ", Tone::Faint, "Not yet known: "),
    };
    let lead = look.margin(Target::Check(index)).and(writer.text(sign), tone);
    let mut lines = writer.hanging(lead, &format!("{prefix}{}", check.label), tone);
    let (symbols, numbers) = sheet.condition(index);
    let numbers = numbers.map(|numbers| Math::Row(Level::Atom, vec![Math::word("here "), numbers]).in_brackets());
    let parts: Vec<(&str, &Math, Tone)> = numbers.iter().map(|numbers| ("", numbers, Tone::Plain)).collect();
    lines.extend(equation(&symbols, &parts, writer.narrowed(INDENT + 1)).into_iter().map(|line| line.indented(INDENT)));
    if sheet.verdicts[index] == State::Failed {
        lines.extend(writer.paragraph("     ", &sheet.fill(&check.advice), Tone::Strong));
    }
    lines
}

pub fn note_lines(text: &str, is_warning: bool, target: Target, look: &Look) -> Vec<Line> {
    match is_warning {
        true => look.writer.hanging(look.margin(target).and("! ", Tone::Warning), text, Tone::Warning),
        false => look.writer.hanging(look.margin(target), text, Tone::Plain),
    }
}

pub fn add_own_note(page: &mut Page, title: &str, text: &str, look: &Look) {
    if !text.is_empty() {
        let mut lines = vec![look.margin(Target::OwnNote).and(title, Tone::Heading)];
        lines.extend(look.writer.paragraph("   ", text, Tone::Plain));
        page.gap();
        page.add(Target::OwnNote, lines);
    }
}

/// Says why the calculation stops, and offers the way to each input that may be at fault.
pub fn add_problem(page: &mut Page, sheet: &Sheet, problem: &Problem, look: &Look) {
    let place = sheet.steps().position(|step| step == problem.step).unwrap_or(0) + 1;
    let message = format!("The calculation stops in step {place}. {}", sheet.explain(problem));
    page.lines.extend(look.writer.paragraph("   ✗ ", &message, Tone::Bad));
    add_links(page, sheet, &problem.inputs, usize::MAX, look);
    page.gap();
}

pub fn add_links(page: &mut Page, sheet: &Sheet, slots: &[usize], group: usize, look: &Look) {
    const MOST_LINKS: usize = 5;
    for (slot, index) in slots.iter().filter_map(|slot| Some((*slot, sheet.item_for(*slot)?))).take(MOST_LINKS) {
        let (item, target) = (&sheet.workflow.items[index], Target::Link { group, slot });
        let text = format!("{}, {} = {}", item.caption.label, item.symbol, sheet.shown(item));
        let tone = if look.has_focus(target) { Tone::Selected } else { Tone::Plain };
        let lead = look.margin(target).and(look.writer.text("  → "), Tone::Faint);
        page.add(target, look.writer.hanging(lead, text.trim_start_matches(", "), tone));
    }
}

/// A message that stands alone starts with a capital, unless it starts with a symbol.
pub fn sentence(message: &str) -> String {
    let is_word = |word: &str| word == "a" || (word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_lowercase()));
    match message.split(' ').next() {
        Some(word) if is_word(word) => message[..1].to_uppercase() + &message[1..],
        _ => message.to_owned(),
    }
}
