//! A practice question in its step, and the marks on the summary.

use super::row::{field_lines, heading_lines};
use super::step::{INDENT, working_lines};
use super::{Line, Look, Page, Target, Tone};
use crate::formula::Math;
use crate::sheet::{Mark, Quiz, Sheet, State};

fn sign(mark: Mark) -> (&'static str, Tone) {
    match mark {
        Mark::Right | Mark::Carried => ("✓ ", Tone::Good),
        Mark::Wrong => ("✗ ", Tone::Bad),
        Mark::Shown => ("– ", Tone::Warning),
        Mark::Unanswered => ("? ", Tone::Focus),
    }
}

/// The lines, and the cursor's place among them.
pub fn question_lines(sheet: &Sheet, index: usize, look: &Look) -> (Vec<Line>, Option<[usize; 2]>) {
    let (item, target, writer) = (&sheet.workflow.items[index], Target::Item(index), look.writer);
    let Some(question) = sheet.question(index) else { return (Vec::new(), None) };
    let mut lines = heading_lines(&item.caption, None, target, look);
    let result = if question.mark.is_open() { "?".to_owned() } else { sheet.shown(item) };
    let working = match sheet.working(index) {
        Some(working) => {
            working_lines(&Math::Symbol(item.symbol.clone()), &working, Some((result, Tone::Strong)), look)
        }
        None => writer.narrowed(INDENT).paragraph("", &format!("{} = {result}", item.symbol), Tone::Strong),
    };
    lines.extend(working.into_iter().map(|line| line.indented(INDENT)));
    let (lead, mut cursor) = (Line::of("Your answer  ", Tone::Plain).indented(INDENT), None);
    if let Some(editing) = look.editing.as_ref().filter(|_| look.has_focus(target)) {
        let (field, column) = field_lines(lead, editing, writer);
        cursor = Some([column, lines.len()]);
        lines.extend(field);
    } else if question.mark.is_open() && look.focus.is_some() {
        lines.extend(writer.hanging(
            lead,
            &format!("[ {:\u{a0}<6} ]", question.answer),
            if look.has_focus(target) { Tone::Selected } else { Tone::Plain },
        ));
    } else {
        lines.extend(writer.hanging(
            lead,
            if question.answer.is_empty() { "none" } else { &question.answer },
            Tone::Strong,
        ));
    }
    let (sign, tone) = sign(question.mark);
    match question.mark {
        Mark::Unanswered => lines.extend(writer.paragraph(
            "     ",
            &format!("Give {}.", question.rule.replace("within", "it within")),
            Tone::Faint,
        )),
        _ => lines.extend(writer.paragraph(&format!("     {sign}"), &question.feedback, tone)),
    }
    (lines, cursor)
}

pub fn add_score(page: &mut Page, sheet: &Sheet, quiz: &Quiz, look: &Look) {
    let writer = look.writer;
    let mut opening = writer.paragraph(" ", &format!("You have {}.", quiz.standing()), Tone::Strong);
    if let Some(design) = sheet.workflow.design.as_ref().filter(|_| sheet.first_open_question().is_none()) {
        opening.extend(writer.paragraph(" ", &sheet.fill(design), Tone::Plain));
    }
    page.add(Target::Opening, opening);
    page.gap();
    let waiting = quiz.questions.iter().filter(|question| sheet.states[question.item] == State::NotApplicable).count();
    let waiting = (waiting > 0)
        .then(|| format!("{waiting} more will appear once the answer that they depend on is right or shown."));
    for question in
        quiz.questions.iter().filter(|question| sheet.item_for(sheet.workflow.items[question.item].slot).is_some())
    {
        let (item, (sign, tone)) = (&sheet.workflow.items[question.item], sign(question.mark));
        let target = Target::Link { group: 0, slot: item.slot };
        let answer = if question.answer.is_empty() { String::new() } else { format!(" = {}", question.answer) };
        let text = format!("{}, {}{answer}: {}", item.caption.label, item.symbol, question.mark.word());
        let lead = look.margin(target).and(writer.text(sign), tone);
        page.add(
            target,
            writer.hanging(
                lead,
                text.trim_start_matches(", "),
                if look.has_focus(target) { Tone::Selected } else { Tone::Plain },
            ),
        );
    }
    page.lines.extend(writer.paragraph("   ? ", &waiting.unwrap_or_default(), Tone::Plain));
}
