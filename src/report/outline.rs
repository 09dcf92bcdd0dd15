//! A calculation note as a list of blocks, which HTML and Markdown each write in their own way.

use indexmap::IndexSet;

use super::text::sentence;
use crate::formula::Math;
use crate::sheet::{Figure, FigureBody, Heading, Sheet, State, Table};
use crate::workflow::{Caption, Item, StepRow};

pub enum Block {
    Section(String),
    Paragraph(Voice, String),
    /// Label, symbol, value and remark.
    Values(Vec<(String, Math, String, String)>),
    Formula(Formula),
    Table(Table),
    Check {
        has_passed: bool,
        label: String,
        condition: Math,
        finding: Option<Math>,
        advice: String,
    },
    Figure(Figure),
    Bullets(Vec<String>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Voice {
    Plain,
    Lead,
    Warning,
    /// The user's own words.
    Own,
}

#[derive(Default)]
pub struct Formula {
    pub label: String,
    pub provenance: String,
    /// Each a left side and what it equals.
    pub equations: Vec<(Math, Vec<Math>)>,
    pub result: Option<String>,
    pub asides: Vec<Math>,
}

impl Formula {
    fn captioned(caption: &Caption) -> Self {
        Self { label: caption.label.clone(), provenance: caption.provenance(), ..Self::default() }
    }
}

pub fn outline(sheet: &Sheet) -> Vec<Block> {
    let workflow = &sheet.workflow;
    let mut blocks = vec![Block::Paragraph(Voice::Plain, workflow.summary.clone())];
    blocks.extend(sheet.notation.task.iter().map(|task| Block::Paragraph(Voice::Plain, task.in_words())));
    add_summary(&mut blocks, sheet);
    for (number, step) in sheet.steps().enumerate() {
        blocks.push(Block::Section(format!("{}. {}", number + 1, workflow.steps[step].title)));
        add_step(&mut blocks, sheet, step);
    }
    let conclusion: Vec<String> =
        [sheet.own_note(workflow.steps.len()).to_owned()].into_iter().chain(sheet.stray_notes()).collect();
    if conclusion.iter().any(|text| !text.is_empty()) {
        blocks.push(Block::Section("Conclusion".to_owned()));
        blocks.extend(conclusion.into_iter().map(|text| Block::Paragraph(Voice::Own, text)));
    }
    for (title, texts) in workflow.background() {
        blocks.extend([Block::Section(title.to_owned()), Block::Bullets(texts.to_vec())]);
    }
    let origins = sheet
        .items()
        .filter_map(|(_, item)| item.caption.origin)
        .filter(|origin| *origin != crate::workflow::Origin::Printed);
    let marks: IndexSet<String> =
        origins.map(|origin| format!("{}: {}.", sentence(origin.word()), origin.meaning())).collect();
    if !marks.is_empty() {
        blocks.extend([Block::Section("Marks in the margin".to_owned()), Block::Bullets(marks.into_iter().collect())]);
    }
    blocks.retain(|block| !matches!(block, Block::Paragraph(_, text) if text.is_empty()));
    blocks
}

fn add_summary(blocks: &mut Vec<Block>, sheet: &Sheet) {
    blocks.push(Block::Section("Result".to_owned()));
    if let Some(quiz) = &sheet.quiz {
        blocks.push(Block::Paragraph(Voice::Lead, format!("Practice: {}.", quiz.standing())));
        let rows = quiz.questions.iter().filter(|question| sheet.states[question.item] != State::NotApplicable).map(
            |question| {
                let item = &sheet.workflow.items[question.item];
                vec![
                    format!("{}, {}", item.caption.label, item.symbol),
                    question.answer.clone(),
                    question.mark.word().to_owned(),
                ]
            },
        );
        let columns = ["question", "answer", "mark"].map(Heading::plain).into();
        blocks.push(Block::Table(Table { columns, rows: rows.collect(), ..Table::default() }));
    } else if let Some(problem) = sheet.problem() {
        return blocks.push(Block::Paragraph(
            Voice::Warning,
            format!("The calculation is not finished. {}.", sheet.explain(problem)),
        ));
    } else {
        blocks.extend(sheet.workflow.design.iter().map(|design| Block::Paragraph(Voice::Lead, sheet.fill(design))));
        for item in sheet.headline().map(|index| &sheet.workflow.items[index]) {
            add_value(blocks, sheet, item, sheet.shown(item), String::new());
        }
        blocks.push(Block::Paragraph(
            if sheet.is_sound() { Voice::Plain } else { Voice::Warning },
            sentence(&sheet.score()) + ".",
        ));
        blocks.extend(sheet.failed_checks().map(|(index, _)| check(sheet, index)));
    }
    blocks.extend(sheet.warnings().into_iter().map(|text| Block::Paragraph(Voice::Warning, text)));
}

fn add_step(blocks: &mut Vec<Block>, sheet: &Sheet, step: usize) {
    let spec = &sheet.workflow.steps[step];
    blocks.push(Block::Paragraph(Voice::Plain, sheet.fill(&spec.text)));
    for row in &spec.rows {
        match row {
            StepRow::Item(index)
                if sheet.states[*index] != State::NotApplicable && !sheet.workflow.items[*index].hidden =>
            {
                add_item(blocks, sheet, *index)
            }
            StepRow::Item(_) => {}
            StepRow::Function(.., when) if !sheet.holds(when.as_deref()) => {}
            StepRow::Function(caption, function, _) => {
                let equations = vec![(function.signature(), vec![sheet.applicable(&function.body)])];
                blocks.push(Block::Formula(Formula { equations, ..Formula::captioned(caption) }));
            }
        }
    }
    let decided =
        sheet.checks().filter(|(index, check)| check.step == step && sheet.verdicts[*index] != State::Waiting);
    blocks.extend(decided.map(|(index, _)| check(sheet, index)));
    blocks.extend(
        sheet
            .notes(step)
            .into_iter()
            .map(|(text, is_warning)| Block::Paragraph(if is_warning { Voice::Warning } else { Voice::Plain }, text)),
    );
    for figure in sheet.figures(step) {
        // A drawing that several steps repeat for the screen is printed once.
        let is_repeat = |block: &Block| matches!(block, Block::Figure(earlier) if earlier.title == figure.title);
        if !matches!(figure.body, FigureBody::Drawing(_)) || !blocks.iter().any(is_repeat) {
            blocks.push(Block::Figure(figure));
        }
    }
    blocks.push(Block::Paragraph(Voice::Own, sheet.own_note(step).to_owned()));
}

fn add_item(blocks: &mut Vec<Block>, sheet: &Sheet, index: usize) {
    let (item, question) = (&sheet.workflow.items[index], sheet.question(index));
    let is_entered = item.input().is_some() && sheet.entries.contains_key(item.id());
    let working = sheet.working(index).filter(|_| !(is_entered || item.input().is_some() && item.ty.is_table()));
    let (mut formula, columns) = (Formula::captioned(&item.caption), sheet.column_formulas(index));
    let shown = if sheet.states[index] == State::Waiting { "?".to_owned() } else { sheet.shown(item) };
    if let Some(working) = working {
        let shown = if shown == "?" { shown } else { sheet.shown_as_result(item) };
        formula.result = Some(shown).filter(|_| item.ty.fields().is_empty());
        let result = formula.result.clone().map(Math::Word);
        formula.equations.push((Math::Symbol(item.symbol.clone()), working.stages(result.as_ref()).cloned().collect()));
        let led =
            |word: &str, math: &Math| Math::Row(crate::formula::Level::Phrase, vec![Math::word(word), math.clone()]);
        formula.asides.extend(working.calls.iter().map(|call| led("where ", call)));
        formula.asides.extend(working.reason.iter().map(|reason| led("since ", reason)));
        blocks.push(Block::Formula(formula));
        blocks.extend(sheet.table(item).map(Block::Table));
    } else if item.input().is_none() && item.ty.is_table() {
        formula.equations = columns.into_iter().map(|(symbol, right)| (symbol, vec![right])).collect();
        blocks.push(Block::Formula(formula));
        blocks.extend(sheet.table(item).filter(|table| !table.rows.is_empty()).map(Block::Table));
    } else {
        let shown = item.input().filter(|_| question.is_none()).map_or(shown, |input| sheet.shown_input(item, input));
        add_value(
            blocks,
            sheet,
            item,
            shown,
            if is_entered { sheet.entry_remark(item) } else { item.caption.provenance() },
        );
    }
    if let Some((table, warning)) = sheet.neighbours(index) {
        blocks.extend([Block::Table(table), Block::Paragraph(Voice::Warning, warning.to_owned())]);
    }
    let answered = question.filter(|question| !question.answer.is_empty() || !question.feedback.is_empty());
    blocks.extend(answered.map(|question| {
        let answer = if question.answer.is_empty() { "none" } else { &question.answer };
        Block::Paragraph(Voice::Own, format!("Answer given: {answer}. {}", question.feedback))
    }));
}

/// Values that follow each other share one block.
fn add_value(blocks: &mut Vec<Block>, sheet: &Sheet, item: &Item, shown: String, remark: String) {
    let row = (item.caption.label.clone(), Math::Symbol(item.symbol.clone()), shown, remark);
    match blocks.last_mut() {
        Some(Block::Values(rows)) => rows.push(row),
        _ => blocks.push(Block::Values(vec![row])),
    }
    blocks.extend(sheet.table(item).filter(|table| !table.rows.is_empty()).map(Block::Table));
}

fn check(sheet: &Sheet, index: usize) -> Block {
    let (check, has_passed) = (&sheet.workflow.checks[index], sheet.verdicts[index] == State::Done);
    let (condition, finding) = sheet.condition(index);
    let advice = if has_passed { String::new() } else { sheet.fill(&check.advice) };
    Block::Check { has_passed, label: check.label.clone(), condition, finding, advice }
}
