//! Reads rows as spreadsheets save or copy them.

use super::text::harmless;
use super::{Column, Kind, Row};
use crate::formula::{Symbol, is_name};
use crate::units::{Measure, Unit, did_you_mean, read_number};

const TOTALS: [&str; 7] = ["total", "totals", "sum", "общо", "сума", "итого", "разом"];

/// A column of the table, and the unit that its header names.
type Heading = Option<(usize, String)>;

/// What a block of cells turned out to be.
pub enum Cells {
    /// There was a header, so each cell has found its column.
    Rows(Vec<Row>),
    Block(Vec<Vec<String>>),
}

/// Reads a CSV file for a table input. Without a header, the cells must stand in the table's own order.
pub fn read_rows(text: &str, columns: &[Column]) -> Result<Vec<Row>, String> {
    let names = || columns.iter().map(|column| column.id().to_owned());
    match read_cells(text, columns)? {
        Cells::Block(block) if block.is_empty() => Err("the file is empty".to_owned()),
        Cells::Rows(rows) => Ok(rows),
        Cells::Block(block) if block.iter().all(|cells| cells.len() == columns.len()) => {
            Ok(block.into_iter().map(|cells| names().zip(cells).collect()).collect())
        }
        Cells::Block(_) => Err(format!(
            "no header row was found with the columns {} or their labels; the first line is `{}`",
            names().collect::<Vec<_>>().join(", "),
            text.lines().next().unwrap_or_default().chars().take(80).collect::<String>()
        )),
    }
}

pub fn read_cells(text: &str, columns: &[Column]) -> Result<Cells, String> {
    let text = text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n')).map_or(text, |(_, rest)| rest);
    let mut best: Option<(usize, u8, usize, Vec<Heading>)> = None;
    for delimiter in [b',', b'|', b';', b'\t'] {
        let records = split(text, delimiter)?;
        for (index, (_, cells)) in records.iter().enumerate().take(30).rev() {
            let headings = headings(cells, columns);
            let score = headings.iter().flatten().count();
            let is_header = 2 * score > columns.len().min(cells.iter().filter(|cell| !cell.is_empty()).count());
            if is_header && score >= columns.len().min(2) && best.as_ref().is_none_or(|(most, ..)| score >= *most) {
                best = Some((score, delimiter, index, headings));
            }
        }
    }
    let Some((_, delimiter, header, mut headings)) = best else {
        let delimiter = [b'\t', b';'].into_iter().find(|byte| text.as_bytes().contains(byte)).unwrap_or(b',');
        return Ok(Cells::Block(split(text, delimiter)?.into_iter().map(|(_, cells)| cells).collect()));
    };
    let records = split(text, delimiter)?;
    check_header(&records[header], &headings, columns)?;
    let mut body = records[header + 1..].iter().filter(|(_, cells)| *cells != records[header].1).peekable();
    if let Some(units) = body.peek().and_then(|(_, cells)| with_units(&headings, cells, columns)) {
        headings = units;
        body.next();
    }
    let is_decimal = |cell: &String| cell.contains(',') && cell.replace(',', ".").parse::<f64>().is_ok();
    let has_decimal_commas = body.clone().any(|(_, cells)| cells.iter().any(is_decimal));
    let rows = body.map(|(line, cells)| {
        if cells.iter().skip(headings.len()).any(|cell| !cell.is_empty()) {
            return Err(format!("line {line} has more cells than the header: quote a cell that holds the separator"));
        }
        if TOTALS.contains(&cells[0].to_lowercase().trim_end_matches(':')) {
            return Err(format!("line {line} looks like a row of totals: remove it"));
        }
        let found = headings.iter().zip(cells).filter_map(|(heading, cell)| Some((heading.as_ref()?, cell)));
        let cell = |((index, unit), text): (&(usize, String), &String)| {
            let column = &columns[*index];
            (column.id().to_owned(), completed(text, unit, &column.kind, delimiter == b';' && has_decimal_commas))
        };
        Ok(found.map(cell).collect())
    });
    rows.collect::<Result<_, _>>().map(Cells::Rows)
}

/// The headings with the units of a second header row, if `cells` is one.
fn with_units(headings: &[Heading], cells: &[String], columns: &[Column]) -> Option<Vec<Heading>> {
    let units = headings.iter().zip(cells).map(|(heading, cell)| {
        let Some((index, _)) = heading else { return Some(None) };
        match (&columns[*index].kind, cell.trim_matches(['(', ')', '[', ']'])) {
            (_, "" | "-") => Some(heading.clone()),
            (Kind::Quantity(measure), unit) => measure.converted_to(unit).ok().map(|_| Some((*index, unit.to_owned()))),
            _ => None,
        }
    });
    units.collect::<Option<Vec<Heading>>>().filter(|units| units.len() == headings.len() && units != headings)
}

/// Non-empty records with their line numbers.
fn split(text: &str, delimiter: u8) -> Result<Vec<(u64, Vec<String>)>, String> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let mut records = Vec::new();
    for record in reader.into_records() {
        let record = record.map_err(|error| error.to_string())?;
        let cells: Vec<String> = record.iter().map(|cell| harmless(cell.trim().trim_matches('"'))).collect();
        if cells.iter().any(|cell| !cell.is_empty()) && !cells[0].starts_with('#') {
            records.push((record.position().map_or(0, csv::Position::line), cells));
        }
    }
    Ok(records)
}

fn headings(cells: &[String], columns: &[Column]) -> Vec<Heading> {
    cells.iter().map(|cell| heading(cell, columns)).collect()
}

/// Reads `x`, `X`, `x (mm)`, `x [mm]`, `x, mm`, `x_mm`, or the column's symbol or label.
fn heading(cell: &str, columns: &[Column]) -> Heading {
    let fold = |text: &str| text.trim().to_lowercase().replace([' ', '-'], "_");
    let find = |name: &str| {
        let exact = columns.iter().position(|column| column.id() == name.trim());
        let by_id = || columns.iter().position(|column| fold(column.id()) == fold(name));
        let by_symbol = || columns.iter().position(|column| column.symbol.to_string() == name.trim());
        let is_label = |label: &str| !name.is_empty() && fold(label) == fold(name);
        let by_label = || {
            columns.iter().position(|column| is_label(&column.label) || column.label.split(" (").take(1).any(is_label))
        };
        exact.or_else(by_id).or_else(by_symbol).or_else(by_label)
    };
    let with_unit = || {
        let (name, unit) = cell.split_once(['(', '[', ',']).or_else(|| cell.rsplit_once(['_', ' ']))?;
        let unit = if cell[name.len()..].starts_with(['(', '[']) { unit.strip_suffix([')', ']'])? } else { unit };
        let index = find(name)?;
        let is_marked = !cell[name.len()..].starts_with(['_', ' ']);
        let Kind::Quantity(measure) = &columns[index].kind else { return None };
        // Behind a bracket a wrong unit is kept, to be refused at the cell; after a mere space it is another column.
        (is_marked || measure.converted_to(unit).is_ok()).then(|| (index, unit.trim().to_owned()))
    };
    find(cell).map(|index| (index, String::new())).or_else(with_unit)
}

fn check_header((line, cells): &(u64, Vec<String>), headings: &[Heading], columns: &[Column]) -> Result<(), String> {
    let strangers = cells.iter().zip(headings).filter(|(cell, heading)| heading.is_none() && !cell.is_empty());
    let stranger = strangers.map(|(cell, _)| cell).next();
    for (index, column) in columns.iter().enumerate() {
        match (headings.iter().flatten().filter(|(found, _)| *found == index).count(), stranger) {
            (2.., _) => return Err(format!("line {line} has the column `{}` twice", column.id())),
            // A misspelt header must not turn into a column of defaults.
            (0, Some(stranger)) => {
                return Err(format!("line {line} has no column `{}`, but an unknown one, `{stranger}`", column.id()));
            }
            (0, None) if column.default.is_none() => {
                return Err(format!("line {line} has no column `{}`", column.id()));
            }
            _ => {}
        }
    }
    Ok(())
}

/// Adds the header's unit to a bare number. In a file with decimal commas, `1,250` is 1.25 and `1.250` is 1250.
fn completed(text: &str, unit: &str, kind: &Kind, has_decimal_commas: bool) -> String {
    if !matches!(kind, Kind::Quantity(_)) {
        return text.to_owned();
    }
    let is_grouped =
        text.split([',', ' ']).next().is_some_and(|whole| whole.split('.').skip(1).all(|group| group.len() == 3));
    let is_continental = has_decimal_commas && is_grouped && !text.trim_start_matches('-').starts_with("0.");
    let text = if is_continental { text.replace('.', "").replacen(',', ".", 1) } else { text.to_owned() };
    if !unit.is_empty() && matches!(read_number(&text), Ok((_, ""))) { format!("{text} {unit}") } else { text }
}

/// The columns that a CSV file's first line names, as in `name, d (mm)`. One that holds a word is text.
pub fn columns_of(text: &str) -> Result<Vec<Column>, String> {
    let first = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let records = split(text, [b'\t', b';'].into_iter().find(|byte| first.as_bytes().contains(byte)).unwrap_or(b','))?;
    let ((_, header), body) = records.split_first().ok_or("the file is empty")?;
    let columns = header.iter().enumerate().map(|(index, cell)| {
        let (id, unit) = cell
            .split_once(['(', '['])
            .map_or((cell.as_str(), ""), |(id, unit)| (id.trim(), unit.strip_suffix([')', ']']).unwrap_or(unit)));
        if !is_name(id) {
            return Err(format!("the header `{cell}` is no id: write it like `F_b (kN)`, or describe the `columns`"));
        }
        let is_word = |cell: &String| !cell.is_empty() && !matches!(read_number(&cell.replace(',', ".")), Ok((_, "")));
        let holds_words = unit.is_empty() && body.iter().any(|(_, cells)| cells.get(index).is_some_and(is_word));
        let kind = if holds_words { Kind::Text } else { Kind::Quantity(Measure::of(Unit::parse(unit)?)) };
        Ok(Column::bare(Symbol::of(id), "", kind))
    });
    columns.collect()
}

/// The indices of those `columns` that a file's header names. Any other heading is refused.
pub fn header_of(text: &str, columns: &[Column]) -> Result<Vec<usize>, String> {
    let lines = [b',', b';', b'\t']
        .into_iter()
        .flat_map(|delimiter| split(text, delimiter).unwrap_or_default().into_iter().take(30));
    let known = |cells: &[String]| headings(cells, columns).iter().flatten().count();
    let (_, cells) =
        lines.min_by_key(|(line, cells)| (std::cmp::Reverse(known(cells)), *line)).ok_or("the file is empty")?;
    let found = cells.iter().filter(|cell| !cell.is_empty()).map(|cell| {
        let hint = || did_you_mean(cell, columns.iter().map(Column::id));
        heading(cell, columns)
            .map(|(index, _)| index)
            .ok_or_else(|| format!("the heading `{cell}` names no input{}", hint()))
    });
    found.collect()
}
