//! Editing a table input as a grid. Each change is an entry like any other: saved at once, and undone with ^Z.

use std::sync::Arc;

use super::edit::completed;
use super::field::Field;
use super::keys::{Command, Intent};
use super::walk::Walk;
use crate::workflow::{Cells, Column, Entry, Kind, Row, library, read_cells, read_rows, text};

pub struct Grid {
    pub columns: Arc<[Column]>,
    /// One past the last row is the empty row in which a new one starts.
    pub row: usize,
    pub column: usize,
    pub field: Option<Field>,
}

impl Walk {
    /// Returns whether the intent is used up.
    pub fn update_grid(&mut self, intent: &Intent) -> bool {
        let is_open = self.grid.is_some();
        let Some(mut grid) = self.grid.take().or_else(|| self.open_grid(intent)) else { return false };
        let only_opens = !is_open && !matches!(intent, Intent::Paste(_) | Intent::Type('!'..));
        if only_opens || self.grid_intent(&mut grid, intent) {
            grid.row = grid.row.min(self.grid_rows().len());
            self.grid = Some(grid);
        }
        self.refresh();
        true
    }

    /// Opens on the cell at fault, if there is one.
    fn open_grid(&self, intent: &Intent) -> Option<Grid> {
        let (item, input) = self.input_at(self.focus)?;
        let Kind::Table(columns) = &input.kind else { return None };
        let opens =
            matches!(intent, Intent::Right | Intent::Left | Intent::Backspace | Intent::Type(_) | Intent::Paste(_));
        let error = self.session.sheet.problems.iter().find(|problem| problem.inputs.first() == Some(&item.slot));
        let error = error.map(|problem| &problem.error).filter(|_| !matches!(intent, Intent::Paste(_)));
        let column =
            columns.iter().position(|column| error.is_some_and(|error| error.column.as_deref() == Some(column.id())));
        let (row, column) = (error.and_then(|error| error.row).unwrap_or(0), column.unwrap_or(0));
        (opens && *intent != Intent::Type('?')).then(|| Grid { columns: columns.clone(), row, column, field: None })
    }

    pub fn grid_rows(&self) -> Vec<Row> {
        self.focused_item().map(|item| self.session.sheet.rows(item)).unwrap_or_default()
    }

    fn store_rows(&mut self, rows: Vec<Row>) {
        if let Some((item, input)) = self.input_at(self.focus).filter(|_| rows != self.grid_rows()) {
            let (id, entry) = (item.id().to_owned(), input.kind.settle(Entry::Rows(rows)));
            self.session.change(|work| _ = work.entries.insert(id, entry));
        }
    }

    /// Returns whether the grid stays open.
    fn grid_intent(&mut self, grid: &mut Grid, intent: &Intent) -> bool {
        match (intent, &mut grid.field) {
            (Intent::Type('?'), _) => self.overlay = Some(super::overlay::Overlay::help()),
            (Intent::Paste(text), _) if text.trim().contains(['\t', '\n']) => self.paste(grid, text),
            (Intent::Escape | Intent::Command(Command::Undo), Some(_)) => grid.field = None,
            (_, Some(field)) => {
                if !field.edit(intent) && self.accept_cell(grid) {
                    return self.grid_key(grid, intent);
                }
            }
            (_, None) => return self.grid_key(grid, intent),
        }
        true
    }

    fn grid_key(&mut self, grid: &mut Grid, intent: &Intent) -> bool {
        let (rows, last_column) = (self.grid_rows(), grid.columns.len() - 1);
        let column = &grid.columns[grid.column];
        let present = rows.get(grid.row).and_then(|row| row.get(column.id())).cloned().unwrap_or_default();
        match intent {
            Intent::Escape => return false,
            Intent::Enter if grid.row >= rows.len() => return false,
            Intent::Enter | Intent::Tab if grid.column == last_column => (grid.row, grid.column) = (grid.row + 1, 0),
            Intent::BackTab if grid.column == 0 && grid.row > 0 => {
                (grid.row, grid.column) = (grid.row - 1, last_column)
            }
            Intent::Enter | Intent::Tab | Intent::Right => grid.column = last_column.min(grid.column + 1),
            Intent::BackTab | Intent::Left => grid.column = grid.column.saturating_sub(1),
            Intent::Type(' ') if !column.kind.alternatives().is_empty() => {
                let options = column.kind.alternatives();
                let next =
                    options.iter().position(|option| *option == present).map_or(0, |at| (at + 1) % options.len());
                grid.field = Some(Field::new(options[next]));
                self.accept_cell(grid);
            }
            Intent::Type(_) | Intent::Paste(_) | Intent::Backspace | Intent::Delete => {
                grid.field = Field::opened_by(intent, || present)
            }
            Intent::Command(command) => self.grid_command(grid, *command, rows),
            _ => grid.row = super::overlay::moved(grid.row, intent, self.window.body_height() / 2, rows.len()),
        }
        true
    }

    fn grid_command(&mut self, grid: &mut Grid, command: Command, mut rows: Vec<Row>) {
        let row = grid.row;
        match command {
            Command::AddRow => rows.insert(row.min(rows.len()), Row::new()),
            Command::RemoveRow if row < rows.len() => _ = rows.remove(row),
            Command::RaiseRow if (1..rows.len()).contains(&row) => {
                rows.swap(row - 1, row);
                grid.row -= 1;
            }
            Command::LowerRow if row + 1 < rows.len() => {
                rows.swap(row, row + 1);
                grid.row += 1;
            }
            Command::EmptyTable => (rows, grid.column) = (Vec::new(), 0),
            Command::Undo | Command::Redo => {
                self.session.step_history(command == Command::Undo);
                return;
            }
            Command::Default => return self.restore_default(),
            Command::Pictures | Command::Sources => return self.open_overlay(command),
            _ => return,
        }
        self.store_rows(rows);
    }

    /// Returns whether the cell's field is closed.
    fn accept_cell(&mut self, grid: &mut Grid) -> bool {
        let Some(field) = &mut grid.field else { return true };
        let (column, mut rows) = (&grid.columns[grid.column], self.grid_rows());
        if let Some(name) = field.text().trim().strip_prefix('@').filter(|name| name.to_lowercase().ends_with(".csv")) {
            match self.rows_in_file(name, &grid.columns) {
                Ok(rows) => self.store_rows(rows),
                Err(reason) => {
                    field.error = Some(reason);
                    return false;
                }
            }
            grid.field = None;
            return true;
        }
        let text = completed(field.text(), &column.kind).to_owned();
        if let Err(reason) = column.read(&text) {
            field.error = Some(reason);
            return false;
        }
        rows.resize(rows.len().max(grid.row + 1), Row::new());
        rows[grid.row].insert(column.id().to_owned(), text);
        self.store_rows(rows);
        grid.field = None;
        true
    }

    /// Only from the working folder: on a lab server the app may be all that a student is allowed to run.
    fn rows_in_file(&self, name: &str, columns: &[Column]) -> Result<Vec<Row>, String> {
        let folder = &self.session.settings.exports;
        let path = library::file_within(Some(folder), name)
            .map_err(|_| format!("there is no file `{name}` within {}", folder.display()))?;
        let content = text::read(&path).map_err(|error| format!("cannot read {name}: {error}"))?;
        read_rows(&content, columns).map_err(|reason| format!("in {name}, {reason}"))
    }

    /// Cells under a header replace the table; without one they are laid in from the cursor on.
    fn paste(&mut self, grid: &mut Grid, text: &str) {
        let mut rows = self.grid_rows();
        match read_cells(text, &grid.columns) {
            Ok(Cells::Rows(pasted)) => rows = pasted,
            Ok(Cells::Block(block)) if block.iter().all(|cells| grid.column + cells.len() <= grid.columns.len()) => {
                rows.resize(rows.len().max(grid.row + block.len()), Row::new());
                for (row, cells) in rows[grid.row..].iter_mut().zip(block) {
                    row.extend(grid.columns[grid.column..].iter().map(|column| column.id().to_owned()).zip(cells));
                }
            }
            Ok(Cells::Block(_)) => {
                return self.session.tell("Nothing is pasted: there are more columns than fit from here.".to_owned());
            }
            Err(reason) => return self.session.tell(format!("Nothing is pasted: {reason}.")),
        }
        grid.field = None;
        self.store_rows(rows);
    }
}
