//! The rows of a page: label, symbol and value in aligned columns, a result's heading, and the field being typed in.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::{Editing, Line, Look, Target, Tone, Writer};
use crate::sheet::Sheet;
use crate::workflow::{Caption, Item};

const MARGIN: usize = 3;
const LONGEST_SYMBOL: usize = 16;

#[derive(Clone, Copy)]
pub struct Columns {
    label: usize,
    symbol: usize,
}

impl Columns {
    pub fn fitting<'a>(items: impl Iterator<Item = &'a Item>, writer: Writer) -> Self {
        let widths =
            items.map(|item| (writer.text(&item.caption.label).width(), writer.text(&item.symbol.to_string()).width()));
        let (label, symbol) = widths.fold((0, 0), |most, (label, symbol)| (most.0.max(label), most.1.max(symbol)));
        let symbol = symbol.min(LONGEST_SYMBOL).min(writer.width / 5);
        Self { label: label.min((writer.width * 3 / 5).saturating_sub(symbol + MARGIN)), symbol }
    }

    /// The label and the symbol; the value belongs at the end of the last line.
    pub fn lead(self, item: &Item, target: Target, look: &Look) -> Vec<Line> {
        let writer = look.writer;
        let tone = if look.has_focus(target) { Tone::Focus } else { Tone::Plain };
        let label = writer.with_width(self.label).wrap(&item.caption.label).into_iter().enumerate();
        let margin = |level: usize| if level == 0 { look.margin(target) } else { Line::default().indented(MARGIN) };
        let mut lines: Vec<Line> = label.map(|(level, text)| margin(level).and(text, tone)).collect();
        let symbol = writer.with_width(writer.width / 2).clip(&item.symbol.to_string());
        if symbol.width() > self.symbol + self.label {
            lines.push(Line::default());
        }
        if let Some(last) = lines.last_mut() {
            let start = (MARGIN + self.label + 2).saturating_sub(symbol.width().saturating_sub(self.symbol));
            last.pad_to(start.max(last.width() + 1));
            last.push(symbol, Tone::Plain);
            last.pad_to((MARGIN + self.label + self.symbol + 4).max(last.width() + 2));
        }
        lines
    }
}

/// What the item showed before the last edit, if that differs.
pub fn former_value(sheet: &Sheet, index: usize, look: &Look) -> Option<String> {
    let item = &sheet.workflow.items[index];
    let before =
        look.before.filter(|before| !before.value(item.slot).is_missing() && !sheet.value(item.slot).is_missing())?;
    if before.value(item.slot).same(sheet.value(item.slot)) {
        return None;
    }
    let was = sheet.shown_type(item).show(before.value(item.slot), sheet.digits(Some(item)));
    (was != sheet.shown(item)).then(|| if was.width() <= 20 { format!("was {was}") } else { "changed".to_owned() })
}

pub fn value_lines(sheet: &Sheet, index: usize, target: Target, columns: Columns, look: &Look) -> Vec<Line> {
    let (item, writer) = (&sheet.workflow.items[index], look.writer);
    let was = former_value(sheet, index, look);
    let input = item.input().filter(|_| target == Target::Item(index));
    let shown = input.map_or_else(|| sheet.shown(item), |input| sheet.shown_input(item, input));
    let shown = if shown.is_empty() { "none".to_owned() } else { shown };
    let (text, tone) = match input {
        Some(input) if look.has_focus(target) && sheet.quiz.is_none() && !input.kind.alternatives().is_empty() => {
            (format!("‹ {shown} ›"), Tone::Selected)
        }
        Some(_) if look.has_focus(target) && sheet.quiz.is_none() => (format!("[ {shown} ]"), Tone::Selected),
        _ => (shown, if was.is_some() { Tone::Changed } else { Tone::Strong }),
    };
    let mut lines = columns.lead(item, target, look);
    let mut lead = lines.pop().unwrap_or_default();
    if tone == Tone::Selected {
        // The bracket takes the gap, so that the value itself does not move.
        lead.spans
            .iter_mut()
            .next_back()
            .into_iter()
            .for_each(|(gap, _)| gap.truncate(gap.len() - usize::from(gap.ends_with("  "))));
    }
    lines.extend(writer.hanging(lead, &text, tone));
    let is_entered = input.is_some() && sheet.entries.contains_key(item.id());
    let remark = match target {
        Target::Link { .. } => String::new(),
        _ if is_entered => sheet.entry_remark(item),
        _ => item.caption.provenance(),
    };
    set_at_right(&mut lines, was.filter(|_| !is_entered), &remark, writer);
    lines
}

pub fn heading_lines(caption: &Caption, was: Option<String>, target: Target, look: &Look) -> Vec<Line> {
    let tone = if look.has_focus(target) { Tone::Focus } else { Tone::Plain };
    let mut lines = look.writer.hanging(look.margin(target), &caption.label, tone);
    if lines.is_empty() {
        lines.push(look.margin(target));
    }
    set_at_right(&mut lines, was, &caption.provenance(), look.writer);
    lines
}

/// Puts remarks at the right edge of the last line, or under it where there is no room.
fn set_at_right(lines: &mut Vec<Line>, was: Option<String>, remark: &str, writer: Writer) {
    let was = was.map(|was| Line::of(writer.text(&was), Tone::Changed));
    let remark = Some(Line::of(writer.text(remark), Tone::Faint)).filter(|_| !remark.is_empty());
    let edge = writer.width.min(100).saturating_sub(1);
    for tail in writer.with_width(edge.saturating_sub(MARGIN)).flow(was.into_iter().chain(remark).collect(), 2) {
        let start = edge.saturating_sub(tail.width());
        match lines.last_mut().filter(|last| last.width() + 2 <= start) {
            Some(last) => {
                last.pad_to(start);
                last.append(tail);
            }
            None => lines.push(tail.indented(start)),
        }
    }
}

/// The field behind `lead`, scrolled to its cursor, and the cursor's column.
pub fn field_lines(mut lead: Line, editing: &Editing, writer: Writer) -> (Vec<Line>, usize) {
    if let Some((gap, _)) = lead.spans.last_mut().filter(|(gap, _)| gap.ends_with("  ")) {
        gap.pop();
    }
    let room = writer.width.saturating_sub(lead.width() + 5).max(2);
    let (text, before) = visible_part(editing, writer.with_width(room));
    let cursor = lead.width() + 2 + before;
    let padding = " ".repeat(10.min(room).saturating_sub(text.width()));
    let indent = lead.width() + 2;
    let mut lines = vec![lead.and(format!("[ {text}{padding} ]"), Tone::Focus)];
    match writer.text(&editing.echo) {
        echo if echo.is_empty() => {}
        echo if lines[0].width() + 4 + echo.width() <= writer.width => lines[0].push(format!(" = {echo}"), Tone::Faint),
        echo => lines.extend(writer.hanging(
            Line::of("= ", Tone::Faint).indented(indent.min(writer.width / 2)),
            &echo,
            Tone::Faint,
        )),
    }
    (lines, cursor)
}

/// As much of the text around the cursor as fits, and the width of what stands before the cursor.
pub fn visible_part(editing: &Editing, writer: Writer) -> (String, usize) {
    let split = editing.text.char_indices().nth(editing.cursor).map_or(editing.text.len(), |(at, _)| at);
    let (before, after) = (writer.text(&editing.text[..split]), writer.text(&editing.text[split..]));
    let mut room = writer.width - 1;
    let mut fits = |grapheme: &&str| room.checked_sub(grapheme.width()).map(|left| room = left).is_some();
    let mut shown: Vec<&str> = before.graphemes(true).rev().take_while(&mut fits).collect();
    shown.reverse();
    let column = shown.concat().width();
    shown.extend(after.graphemes(true).take_while(&mut fits));
    (shown.concat(), column)
}
