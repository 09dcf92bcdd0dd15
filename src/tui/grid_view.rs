//! Draws the grid, with the step's drawing beside or under it, so that a wrong coordinate shows at once.

use unicode_width::UnicodeWidthStr;

use super::frame::{Frame, beside, hints};
use super::grid::Grid;
use super::keys::Command;
use super::walk::Walk;
use crate::report::text::{Line, Tone, Writer, figure_lines, sentence, visible_part};
use crate::sheet::{FigureBody, Problem, typed_cell};
use crate::workflow::{Item, Row};

/// The row's mark and number.
const GUTTER: usize = 6;
const HEADER: usize = 2;
const WIDEST_CELL: usize = 22;
const NARROWEST_DRAWING: usize = 28;

impl Walk {
    pub fn grid_view(&self) -> Option<Frame> {
        let (grid, item, writer) = (self.grid.as_ref()?, self.focused_item()?, self.window.writer());
        let (sheet, rows) = (&self.session.sheet, self.grid_rows());
        let problem = sheet.problems.iter().find(|problem| problem.inputs.first() == Some(&item.slot));
        let banner = [self.grid_message(grid, item, problem, &rows), self.banner()].concat();
        let height = self.window.body_height() - banner.len().min(self.window.body_height() / 2);
        let widths = column_widths(grid, &rows, writer);
        let width = GUTTER + widths.iter().map(|width| width + 2).sum::<usize>() + 1;
        let (mut body, cursor) = lines(grid, &rows, &widths, problem, writer, height);
        if let Some(drawing) = self.figures.iter().find(|figure| matches!(figure.body, FigureBody::Drawing(_))) {
            if width + NARROWEST_DRAWING <= writer.width {
                body = beside(
                    vec![(0, body), (width + 1, figure_lines(drawing, writer.narrowed(width + 1), height))],
                    height,
                    writer,
                );
            } else if body.len() + 8 <= height {
                body.extend(figure_lines(drawing, writer, height - body.len()));
            }
        }
        let column = &grid.columns[grid.column];
        let tip = format!(
            "{}: {}",
            if column.label.is_empty() { column.id() } else { &column.label },
            column.kind.in_words()
        );
        let hints = match &grid.field {
            Some(_) => hints(&["Enter accept", "Esc cancel"]),
            None => {
                let move_row = format!("^T/{}", Command::LowerRow.hint().replace("down", "move"));
                let commands =
                    [Command::AddRow, Command::RemoveRow, Command::EmptyTable, Command::Undo].map(Command::hint);
                hints(&[
                    "Enter next",
                    &commands[0],
                    &commands[1],
                    &move_row,
                    &commands[2],
                    &commands[3],
                    "? help",
                    "Esc done",
                ])
            }
        };
        let title = if item.caption.label.is_empty() { item.id() } else { &item.caption.label };
        Some(Frame { body, cursor, banner, tip, hints, status: self.status(), ..Frame::titled(title, self.window) })
    }

    /// What is wrong with the cell or the table; otherwise what the column is for.
    fn grid_message(&self, grid: &Grid, item: &Item, problem: Option<&Problem>, rows: &[Row]) -> Vec<Line> {
        let (writer, column) = (self.window.writer(), &grid.columns[grid.column]);
        // A cell that has not been reached yet is no mistake.
        let is_unfinished = |problem: &Problem| {
            let cell = |id: &String| rows.get(grid.row).and_then(|row| row.get(id));
            problem.error.row == Some(grid.row) && problem.error.column.as_ref().is_some_and(|id| cell(id).is_none())
        };
        let typed = grid.field.as_ref().and_then(|field| field.error.clone());
        match typed
            .or_else(|| problem.filter(|problem| !is_unfinished(problem)).map(|problem| problem.error.to_string()))
        {
            Some(error) => writer.paragraph(" ✗ ", &sentence(&error), Tone::Bad),
            None => writer.paragraph(
                " ",
                if column.help.is_empty() { &item.caption.help } else { &column.help },
                Tone::Faint,
            ),
        }
    }
}

fn unit_of(grid: &Grid, column: usize) -> String {
    grid.columns[column].kind.ty().measure().map(|measure| measure.unit.symbol.to_string()).unwrap_or_default()
}

fn column_widths(grid: &Grid, rows: &[Row], writer: Writer) -> Vec<usize> {
    let widths = grid.columns.iter().enumerate().map(|(index, column)| {
        let typed = grid.field.iter().filter(|_| index == grid.column).map(|field| format!("{} ", field.text()));
        let texts =
            rows.iter().map(|row| typed_cell(column, row)).chain([column.symbol.to_string(), unit_of(grid, index)]);
        texts.chain(typed).map(|text| writer.text(&text).width()).max().unwrap_or(0).clamp(5, WIDEST_CELL)
    });
    widths.collect()
}

/// The header and the rows around the cursor, and the text cursor's place.
fn lines(
    grid: &Grid,
    rows: &[Row],
    widths: &[usize],
    problem: Option<&Problem>,
    writer: Writer,
    height: usize,
) -> (Vec<Line>, Option<[usize; 2]>) {
    let fits = |first: usize, last: usize| {
        GUTTER + widths[first..=last].iter().map(|width| width + 2).sum::<usize>() < writer.width - 1
    };
    let first = (0..=grid.column).find(|first| fits(*first, grid.column)).unwrap_or(grid.column);
    let last = (grid.column..widths.len()).take_while(|last| fits(first, *last)).last().unwrap_or(grid.column);
    let mut cursor = None;
    let mut set = |gutter: Line, level: usize, cell: &dyn Fn(usize) -> (String, Tone)| {
        let mut line = gutter;
        for (index, width) in widths.iter().enumerate().take(last + 1).skip(first) {
            let ((text, tone), room) = (cell(index), writer.with_width(*width));
            let typing = grid
                .field
                .as_ref()
                .filter(|_| tone == Tone::Selected)
                .map(|field| visible_part(&field.editing(), room));
            cursor = typing.as_ref().map(|(_, at)| [line.width() + 1 + at, level]).or(cursor);
            let is_right = typing.is_none() && grid.columns[index].kind.ty().quantity().is_some();
            let (text, tone) = typing.map_or((room.clip(&text), tone), |(text, _)| (text, Tone::Focus));
            let gap = " ".repeat(width.saturating_sub(text.width()));
            let [open, close] = if matches!(tone, Tone::Selected | Tone::Focus) { ["[", "]"] } else { [" ", " "] };
            line.push(
                if is_right { format!("{open}{gap}{text}{close}") } else { format!("{open}{text}{gap}{close}") },
                tone,
            );
        }
        line.and(if level == 0 && last + 1 < widths.len() { writer.text("›") } else { String::new() }, Tone::Focus)
    };
    let blank = |sign: &str| Line::of(format!("{:>GUTTER$}", writer.text(sign)), Tone::Focus);
    let mut lines = vec![
        set(blank(if first > 0 { "‹" } else { "" }), 0, &|index| {
            (grid.columns[index].symbol.to_string(), Tone::Heading)
        }),
        set(blank(""), 1, &|index| (unit_of(grid, index), Tone::Faint)),
    ];
    let room = height.saturating_sub(HEADER).max(1);
    let top = grid.row.saturating_sub(room / 2).min((rows.len() + 1).saturating_sub(room));
    for number in (top..=rows.len()).take(room) {
        let error = problem.map(|problem| &problem.error).filter(|error| error.row == Some(number));
        let name = if number == rows.len() { "new".to_owned() } else { (number + 1).to_string() };
        let gutter = Line::of(writer.text(if error.is_some() { "✗" } else { " " }), Tone::Bad)
            .and(format!("{name:>4} "), Tone::Faint);
        lines.push(set(gutter, lines.len(), &|index| {
            let column = &grid.columns[index];
            let tone = match error {
                _ if (number, index) == (grid.row, grid.column) => Tone::Selected,
                Some(error) if error.column.as_ref().is_none_or(|id| id == column.id()) => Tone::Bad,
                _ => Tone::Plain,
            };
            (rows.get(number).map(|row| typed_cell(column, row)).unwrap_or_default(), tone)
        }));
    }
    (lines, cursor)
}
