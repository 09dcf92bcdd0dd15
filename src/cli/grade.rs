//! `grade`: the marks of a class, by student and question.

use std::cmp::Reverse;
use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail};
use indexmap::IndexSet;

use super::Status;
use super::arguments::{Grade, Marks};
use super::output::{complain, print, writer};
use crate::practice::{Class, Grader};
use crate::report::csv;
use crate::report::text::{Line, Tone, Writer, plain, table_lines};
use crate::sheet::{Heading, Mark, Table};
use crate::tui::Settings;
use crate::workflow::catalogue;

pub fn grade(arguments: &Grade, settings: &Settings) -> Result<Status> {
    let mut grader =
        Grader::new(arguments.workflow.as_deref().map(catalogue::open).transpose()?, settings.cohort.clone());
    let mut files = Vec::new();
    arguments.paths.iter().for_each(|path| collect(path, 0, &mut files));
    files.sort_by_cached_key(|file| (Reverse(file.metadata().and_then(|file| file.modified()).ok()), file.clone()));
    files.dedup();
    let refusals: Vec<String> = files
        .iter()
        .filter_map(|file| Some(format!("{}: not marked: {}", file.display(), grader.mark(file).err()?)))
        .collect();
    refusals.iter().for_each(|refusal| complain(refusal, settings));
    let mut classes = grader.classes;
    classes.retain(|class| !class.papers.is_empty());
    classes.sort_by(|a, b| a.workflow.id.cmp(&b.workflow.id));
    if classes.is_empty() {
        bail!("there is no practice to mark in these paths");
    }
    for class in &mut classes {
        class.papers.sort_by_key(|paper| paper.task.student.to_lowercase());
        let cohorts: IndexSet<String> = class.papers.iter().map(|paper| paper.task.cohort.to_lowercase()).collect();
        if cohorts.len() > 1 {
            complain(
                &format!(
                    "warning: {} was done in {} cohorts; --cohort marks only one",
                    class.workflow.id,
                    cohorts.len()
                ),
                settings,
            );
        }
    }
    if arguments.format == Marks::Csv {
        print(&spreadsheet(&classes))?;
        classes.iter().for_each(|class| complain(&most_missed(class), settings));
    } else {
        let lines: Vec<Line> = classes.iter().flat_map(|class| class_lines(class, writer(settings))).collect();
        print(&plain(&lines, settings.charset))?;
    }
    Ok(if refusals.is_empty() { Status::Passed } else { Status::CheckFailed })
}

/// In a folder only plain `.json` files count, so that no link or pipe that a student left is followed.
fn collect(path: &Path, depth: usize, files: &mut Vec<PathBuf>) {
    let Ok(entries) = std::fs::read_dir(path) else { return files.push(path.to_owned()) };
    for entry in entries.flatten().filter(|entry| !entry.file_name().to_string_lossy().starts_with('.')) {
        match entry.file_type() {
            Ok(kind) if kind.is_dir() && depth < 8 => collect(&entry.path(), depth + 1, files),
            Ok(kind) if kind.is_file() && entry.path().extension().is_some_and(|ending| ending == "json") => {
                files.push(entry.path())
            }
            _ => {}
        }
    }
}

fn most_missed(class: &Class) -> String {
    let worst: Vec<String> =
        class.most_missed().iter().take(5).map(|(id, missed, asked)| format!("{id} ({missed} of {asked})")).collect();
    format!(
        "Missed most in {}: {}.",
        class.workflow.id,
        if worst.is_empty() { "nothing".to_owned() } else { worst.join(", ") }
    )
}

fn class_lines(class: &Class, writer: Writer) -> Vec<Line> {
    let ids = class.question_ids();
    let sign = |mark: Mark| ["–", "✗", "✓", "c", "s"][mark as usize].to_owned();
    let rows = class.papers.iter().map(|paper| {
        let marks =
            ids.iter().map(|id| paper.questions.get(*id).map(|question| sign(question.mark)).unwrap_or_default());
        [paper.task.student.clone(), format!("{}/{}", paper.score, paper.questions.len())]
            .into_iter()
            .chain(marks)
            .collect()
    });
    let columns = ["student", "marks"].iter().chain(&ids).map(|name| Heading::plain(name)).collect();
    let mut lines = writer.heading(&class.workflow.title);
    lines.extend(table_lines(&Table { columns, rows: rows.collect(), ..Table::default() }, writer));
    lines.extend(writer.paragraph(
        "  ",
        "✓ right; c carried correctly from a slip; ✗ wrong; s answer shown; – not answered",
        Tone::Faint,
    ));
    lines.extend(writer.paragraph("  ", &most_missed(class), Tone::Plain));
    lines.push(Line::default());
    lines
}

fn spreadsheet(classes: &[Class]) -> String {
    let ids: IndexSet<&str> = classes.iter().flat_map(Class::question_ids).collect();
    let header = ["student", "cohort", "workflow", "marks", "out_of", "carried", "hints"]
        .iter()
        .chain(&ids)
        .map(|name| (*name).to_owned());
    let mut text = csv::line(header);
    for (class, paper) in classes.iter().flat_map(|class| class.papers.iter().map(move |paper| (class, paper))) {
        let questions = || paper.questions.values();
        let carried = questions().filter(|question| question.mark == Mark::Carried).count();
        let counts =
            [paper.score, paper.questions.len(), carried, questions().filter(|question| question.hints > 0).count()];
        let marks = ids
            .iter()
            .map(|id| paper.questions.get(*id).map(|question| u8::from(question.mark.earns_credit()).to_string()));
        let names = [&paper.task.student, &paper.task.cohort, &class.workflow.id].map(|name| csv::as_text(name));
        text += &csv::line(
            names.into_iter().chain(counts.map(|count| count.to_string())).chain(marks.map(Option::unwrap_or_default)),
        );
    }
    // Without the mark, Excel reads other alphabets in the machine's code page.
    if text.is_ascii() { text } else { format!("\u{feff}{text}") }
}
