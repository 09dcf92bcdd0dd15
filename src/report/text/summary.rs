//! The summary: the design first, then whatever stands against it.

use super::row::{Columns, value_lines};
use super::step::{add_links, add_own_note, add_problem, check_lines, note_lines};
use super::{Look, Page, Target, Tone};
use crate::sheet::{Sheet, State};

pub fn summary_page(sheet: &Sheet, look: &Look) -> Page {
    let (workflow, writer) = (&sheet.workflow, look.writer);
    let mut page = Page::default();
    if let Some(quiz) = &sheet.quiz {
        super::quiz::add_score(&mut page, sheet, quiz, look);
    } else if let Some(problem) = sheet.problem() {
        page.add(Target::Opening, writer.paragraph(" ", "There is no design yet.", Tone::Strong));
        page.gap();
        add_problem(&mut page, sheet, problem, look);
    } else {
        let design = workflow.design.as_ref().map(|design| sheet.fill(design)).unwrap_or_default();
        let mut opening = writer.paragraph(" ", &design, Tone::Strong);
        let (sign, tone) = if sheet.is_sound() { (" ✓ ", Tone::Good) } else { (" ✗ ", Tone::Bad) };
        opening.extend(writer.paragraph(sign, &super::sentence(&sheet.score()), tone));
        page.add(Target::Opening, opening);
        page.gap();
        add_values(&mut page, sheet, sheet.headline().collect(), 0, look);
        if !sheet.is_sound() {
            // The first key then leads to what must be mended.
            page.stops.truncate(1);
        }
    }
    add_own_note(&mut page, "Your conclusion", sheet.own_note(workflow.steps.len()), look);
    for note in sheet.stray_notes() {
        page.lines.extend(writer.paragraph("   ", &note, Tone::Plain));
    }
    for (index, check) in sheet.failed_checks() {
        page.gap();
        page.add(Target::Check(index), check_lines(sheet, index, look));
        add_links(&mut page, sheet, &sheet.levers(check), 2 + index, look);
    }
    for (index, warning) in sheet.warnings().iter().enumerate().filter(|_| sheet.problem().is_none()) {
        page.gap();
        page.add(Target::Note(index), note_lines(warning, true, Target::Note(index), look));
    }
    page.gap();
    let followers = sheet.followers().into_iter().enumerate().filter(|_| look.focus.is_some());
    for (number, index) in followers {
        if number == 0 {
            page.lines.extend(writer.paragraph(" ", "Carry on with this design", Tone::Heading));
        }
        let lead = look.margin(Target::Next(index)).and(format!("{}  ", number + 1), Tone::Strong);
        page.add(Target::Next(index), writer.hanging(lead, &sheet.fill(&workflow.next[index].title), Tone::Plain));
    }
    page.gap();
    for (index, _) in sheet.checks().filter(|(index, _)| sheet.verdicts[*index] == State::Done) {
        page.add(Target::Check(index), check_lines(sheet, index, look));
    }
    let entered = sheet.items().filter(|(_, item)| item.input().is_some() && sheet.entries.contains_key(item.id()));
    let entered: Vec<usize> = entered.map(|(index, _)| index).collect();
    if !entered.is_empty() {
        page.gap();
        page.lines.extend(writer.paragraph(
            " ",
            if sheet.quiz.is_some() { "Your task" } else { "Entered in place of the defaults" },
            Tone::Heading,
        ));
        add_values(&mut page, sheet, entered, 1, look);
    }
    page.finished()
}

fn add_values(page: &mut Page, sheet: &Sheet, items: Vec<usize>, group: usize, look: &Look) {
    let columns = Columns::fitting(items.iter().map(|index| &sheet.workflow.items[*index]), look.writer);
    for index in items {
        let item = &sheet.workflow.items[index];
        let target = Target::Link { group, slot: item.slot };
        let mut lines = value_lines(sheet, index, target, columns, look);
        let table = sheet.table(item).filter(|table| group == 0 && !table.rows.is_empty());
        lines.extend(
            table
                .iter()
                .flat_map(|table| super::table_lines(table, look.writer.narrowed(4)))
                .map(|line| line.indented(3)),
        );
        page.add(target, lines);
    }
}
