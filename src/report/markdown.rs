//! The calculation note in Markdown. Formulas and pictures stand in code blocks, so that it reads as plain text too.

use super::outline::{Block, Formula, Voice, outline};
use super::text::{Charset, Writer, figure_lines, plain};
use crate::sheet::{FigureBody, Sheet, Table};

pub fn report(sheet: &Sheet) -> String {
    let blocks = outline(sheet).into_iter().map(|block| self::block(&block));
    [format!("# {}", escaped(&sheet.workflow.title))].into_iter().chain(blocks).collect::<Vec<_>>().join("\n\n") + "\n"
}

/// Nothing in users' text may become markup, a link or HTML.
fn escaped(text: &str) -> String {
    let line = |line: &str| {
        let letters: Vec<char> = line.trim().chars().collect();
        let is_markup = |at: usize| match letters[at] {
            '_' => {
                at == 0
                    || !letters[at - 1].is_alphanumeric()
                    || !letters.get(at + 1).is_some_and(|next| next.is_alphanumeric())
            }
            '-' | '+' | '=' => at == 0,
            '.' | ')' => letters[..at].iter().all(char::is_ascii_digit) && at > 0 && letters.get(at + 1) == Some(&' '),
            letter => "\\`*[]<>|#&~$".contains(letter),
        };
        (0..letters.len())
            .flat_map(|at| is_markup(at).then_some('\\').into_iter().chain([letters[at]]))
            .collect::<String>()
    };
    text.lines().map(line).collect::<Vec<_>>().join("  \n")
}

/// An indented block has no closing mark for its text to imitate.
fn code(text: &str) -> String {
    text.lines().map(|line| format!("    {line}").trim_end().to_owned()).collect::<Vec<_>>().join("\n")
}

fn block(block: &Block) -> String {
    match block {
        Block::Section(title) => format!("## {}", escaped(title).replacen("\\.", ".", 1).replace('\n', "")),
        Block::Paragraph(Voice::Plain, text) => escaped(text),
        Block::Paragraph(Voice::Lead, text) => format!("**{}**", escaped(text)),
        Block::Paragraph(Voice::Warning, text) => format!("**Warning.** {}", escaped(text)),
        Block::Paragraph(Voice::Own, text) => format!("> {}", escaped(text).replace('\n', "\n> ")),
        Block::Values(rows) => {
            let rows = rows.iter().map(|(label, symbol, value, remark)| {
                vec![label.clone(), symbol.to_string(), value.clone(), remark.clone()]
            });
            grid(["quantity", "symbol", "value", ""].map(|title| (title.to_owned(), false)).into(), rows)
        }
        Block::Formula(formula) => self::formula(formula),
        Block::Table(table) => self::table(table),
        Block::Check { has_passed, label, condition, finding, advice } => {
            let finding = finding.as_ref().map(|finding| format!("; here {finding}")).unwrap_or_default();
            let verdict = if *has_passed { "✓ **Met:**" } else { "✗ **Not met:**" };
            format!("{verdict} {}", escaped(&format!("{label}\n{condition}{finding}\n{advice}")))
        }
        Block::Figure(figure) => match &figure.body {
            FigureBody::Table(table) => format!("{}\n\n{}", escaped(&figure.title), self::table(table)),
            _ => {
                let lines = figure_lines(figure, Writer { width: 76, charset: Charset::Unicode }, 22);
                format!("Figure:\n\n{}", code(&plain(&lines, Charset::Unicode)))
            }
        },
        Block::Bullets(texts) => {
            texts.iter().map(|text| format!("- {}", escaped(text).replace('\n', "\n  "))).collect::<Vec<_>>().join("\n")
        }
    }
}

fn formula(formula: &Formula) -> String {
    let mut lines = Vec::new();
    for (left, stages) in &formula.equations {
        let (left, stages) = (left.to_string(), stages.iter().map(ToString::to_string).chain(formula.result.clone()));
        let indent = " ".repeat(left.chars().count());
        lines.extend(
            stages.enumerate().map(|(index, stage)| format!("{} = {stage}", if index == 0 { &left } else { &indent })),
        );
    }
    lines.extend(formula.asides.iter().map(ToString::to_string));
    let provenance = if formula.provenance.is_empty() { String::new() } else { format!(" ({})", formula.provenance) };
    format!("{}:\n\n{}", escaped(&format!("{}{provenance}", formula.label)), code(&lines.join("\n")))
        .trim_end()
        .to_owned()
}

fn table(table: &Table) -> String {
    let columns = table.columns.iter().map(|column| (column.title(), column.is_numeric)).collect();
    let rows = table.rows.iter().enumerate().map(|(index, row)| {
        let mut row = row.clone();
        row[0] = format!("{} {}", table.row_sign(index), row[0]);
        row
    });
    format!("{}\n\n{}", grid(columns, rows), escaped(&table.key())).trim_end().to_owned()
}

/// Each column with whether it is set to the right.
fn grid(columns: Vec<(String, bool)>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let line = |cells: Vec<String>| {
        format!("| {} |", cells.iter().map(|cell| escaped(&cell.replace('\n', " "))).collect::<Vec<_>>().join(" | "))
    };
    let rule: String = columns.iter().map(|(_, is_right)| if *is_right { " ---: |" } else { " --- |" }).collect();
    let header = line(columns.into_iter().map(|(title, _)| title).collect());
    [header, format!("|{rule}")].into_iter().chain(rows.map(line)).collect::<Vec<_>>().join("\n")
}
