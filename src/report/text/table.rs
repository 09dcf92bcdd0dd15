//! Sets a table in a given width: long text wraps, and columns that still do not fit follow as a second table.

use unicode_width::UnicodeWidthStr;

use super::{Line, Tone, Writer};
use crate::sheet::{Heading, Table};

const GAP: usize = 2;
const MARGIN: usize = 2;
const NARROWEST_TEXT: usize = 14;

pub fn table_lines(table: &Table, writer: Writer) -> Vec<Line> {
    let widths = column_widths(table, writer);
    let mut lines = Vec::new();
    let mut columns = (0..widths.len()).peekable();
    while columns.peek().is_some() {
        // The first column names the row, so each later part repeats it.
        let mut part: Vec<usize> = if lines.is_empty() { Vec::new() } else { vec![0] };
        part.extend(columns.next());
        let needed = |part: &[usize]| MARGIN + part.iter().map(|column| widths[*column] + GAP).sum::<usize>();
        while let Some(column) = columns.next_if(|column| needed(&part) + widths[*column] <= writer.width) {
            part.push(column);
        }
        if !lines.is_empty() {
            lines.push(Line::default());
        }
        lines.extend(part_lines(table, &part, &widths, writer));
    }
    lines.extend(writer.paragraph("  ", &table.key(), Tone::Faint));
    lines
}

fn column_widths(table: &Table, writer: Writer) -> Vec<usize> {
    let natural = table.columns.iter().enumerate().map(|(index, heading)| {
        let texts = table.rows.iter().map(|row| &row[index]).chain([&heading.symbol, &heading.unit]);
        texts
            .map(|text| writer.charset.text(text).width())
            .max()
            .unwrap_or(0)
            .clamp(2, writer.width.saturating_sub(MARGIN).max(2))
    });
    let mut widths: Vec<usize> = natural.collect();
    while MARGIN + widths.iter().map(|width| width + GAP).sum::<usize>() > writer.width + GAP {
        let may_shrink = |(width, heading): &(&mut usize, &Heading)| {
            **width > NARROWEST_TEXT.max(writer.text(&heading.symbol).width())
        };
        let Some(widest) = widths.iter_mut().zip(&table.columns).filter(may_shrink).map(|(width, _)| width).max()
        else {
            break;
        };
        *widest -= 1;
    }
    widths
}

fn part_lines(table: &Table, part: &[usize], widths: &[usize], writer: Writer) -> Vec<Line> {
    let row = |lead: &str, cell: &dyn Fn(usize) -> String, tone: Tone| {
        let cells: Vec<Vec<String>> =
            part.iter().map(|column| writer.with_width(widths[*column]).wrap(&cell(*column))).collect();
        let lines = (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(|level| {
            let mut line = Line::of(if level == 0 { writer.text(lead) } else { String::new() }, tone);
            let mut start = MARGIN;
            for (column, cell) in part.iter().zip(&cells) {
                let text = cell.get(level).map_or("", String::as_str);
                let slack =
                    if table.columns[*column].is_numeric { widths[*column].saturating_sub(text.width()) } else { 0 };
                if !text.is_empty() {
                    line.pad_to(start + slack);
                    line.push(text, tone);
                }
                start += widths[*column] + GAP;
            }
            line
        });
        lines.filter(|line| !line.to_string().trim().is_empty()).collect::<Vec<Line>>()
    };
    let rule = || {
        let width = part.iter().map(|column| widths[*column] + GAP).sum::<usize>() - GAP;
        Line::of(writer.with_width(width).rule(), Tone::Faint).indented(MARGIN)
    };
    let mut lines = row("", &|column| table.columns[column].symbol.clone(), Tone::Plain);
    lines.extend(row("", &|column| table.columns[column].unit.clone(), Tone::Faint));
    if !lines.is_empty() {
        lines.push(rule());
    }
    for (index, cells) in table.rows.iter().enumerate() {
        let mut lead = table.row_sign(index);
        if lead == "Σ" {
            lines.push(rule());
            lead = writer.charset.pick(lead, "=");
        }
        let tone = if lead.is_empty() { Tone::Plain } else { Tone::Strong };
        lines.extend(row(lead, &|column| cells[column].clone(), tone));
    }
    lines
}
