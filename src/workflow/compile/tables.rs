//! Compiles fixed tables and series: written in place, shared by name, or kept in a CSV file.

use std::path::Path;
use std::sync::Arc;

use super::{Compiler, diagnose};
use crate::formula::{Node, Op, Symbol, Type, Value};
use crate::units::{Measure, did_you_mean};
use crate::workflow::raw::{self, Text};
use crate::workflow::spreadsheet::columns_of;
use crate::workflow::yaml::{Document, Located};
use crate::workflow::{Column, Entry, Kind, catalogue, is_workflow_id, library, read_rows, text};

const MOST_TABLES: usize = 50;

/// A table with what is said about it.
pub struct SharedTable {
    pub title: String,
    pub source: String,
    pub ty: Type,
    pub value: Value,
}

impl SharedTable {
    /// Reads a table file; the error is its first mistake.
    pub fn load(file: &str, text: &str, folder: Option<&Path>) -> Result<Self, String> {
        let document = Document::parse(file, text.to_owned()).map_err(|mistake| mistake.headline())?;
        let mut compiler = Compiler::new(&document, folder);
        compiler.complaints = document.duplicate_keys();
        let raw: Located<raw::Table> = document.read(Document::ROOT, &mut compiler.complaints);
        let table = compiler.own_table(&raw);
        let mistakes = diagnose(&document, compiler.complaints);
        table
            .filter(|_| mistakes.0.is_empty())
            .ok_or_else(|| mistakes.0.first().map(|first| first.headline()).unwrap_or_default())
    }
}

impl Compiler<'_> {
    pub(super) fn table(&mut self, id: &Text, raw: &Located<raw::Table>) {
        self.is_good_name(id, id.node);
        let table = match &raw.shared {
            _ if self.table_sources.len() == MOST_TABLES => {
                self.accept(id.node, Err(format!("a workflow has at most {MOST_TABLES} tables")))
            }
            Some(name) => {
                self.only_keys(raw.node, "a shared table", &[&["use"]]);
                let table = self.shared_table(name);
                self.accept(name.node, table)
            }
            None => self.own_table(raw),
        };
        let (value, ty, source) = table.map_or((Value::Missing, Type::Unknown, String::new()), |table| {
            let title = if table.title.is_empty() { &id.value } else { &table.title };
            (
                table.value,
                table.ty,
                if table.source.is_empty() { table.source } else { format!("{title}: {}", table.source) },
            )
        });
        if self.table_sources.len() < MOST_TABLES {
            self.table_sources.push(source);
        }
        self.scope.define_constant(id, Node { op: Op::Constant(value, Symbol::of(id)), ty });
    }

    fn shared_table(&mut self, name: &str) -> Result<SharedTable, String> {
        let own = library::file_within(self.folder, &format!("{}/{name}.yaml", library::TABLES));
        if let Some(path) = own.ok().filter(|_| is_workflow_id(name)) {
            let content = text::read(&path).map_err(|error| format!("cannot read {}: {error}", path.display()))?;
            self.table_files.push(path.clone());
            return SharedTable::load(&path.display().to_string(), &content, path.parent());
        }
        let (_, content) = catalogue::builtin_tables().find(|(known, _)| *known == name).ok_or_else(|| {
            let hint = did_you_mean(name, catalogue::builtin_tables().map(|(known, _)| known));
            format!("there is no table `{name}`, built in or as tables/{name}.yaml beside this file{hint}")
        })?;
        SharedTable::load(name, content, None)
    }

    fn own_table(&mut self, raw: &Located<raw::Table>) -> Option<SharedTable> {
        let (ty, value) = match &raw.series {
            Some(series) => {
                self.only_keys(raw.node, "a series", &[&["title", "source", "series", "unit"]]);
                let unit = raw.unit.as_ref().map_or(Some(Measure::known("").unit), |unit| self.unit(unit))?;
                let kind = Kind::List(Box::new(Kind::Quantity(Measure::of(unit))));
                let sizes = self.read_entry(series.node, &kind)?;
                if !sizes.numbers().is_sorted_by(|a, b| a < b) {
                    self.complain(
                        series.node,
                        "a series rises from each size to the next; write decimals with a point",
                    );
                }
                (kind.ty(), sizes)
            }
            None => {
                self.only_keys(raw.node, "a table", &[&["title", "source", "columns", "rows", "file"]]);
                self.rows(raw)?
            }
        };
        Some(SharedTable {
            title: self.optional_prose(&raw.title),
            source: self.optional_prose(&raw.source),
            ty,
            value,
        })
    }

    fn rows(&mut self, raw: &Located<raw::Table>) -> Option<(Type, Value)> {
        let (node, csv) = match &raw.file {
            Some(name) => {
                let path = self.accept(name.node, library::file_within(self.folder, name))?;
                let content = text::read(&path).map_err(|error| format!("cannot read {}: {error}", name.value));
                self.table_files.push(path);
                (name.node, self.accept(name.node, content)?)
            }
            None => self
                .required(&raw.rows, raw.node, "rows` or `file")
                .map(|rows| (rows.node, self.document.scalar(rows.node).to_owned()))?,
        };
        let is_csv = raw.file.is_some() || !csv.is_empty();
        let within = |reason: String| {
            let hint = if reason.ends_with("is not a number") { "; a column of words needs `type: text`" } else { "" };
            format!(
                "{}{reason}{hint}",
                raw.file.as_ref().map(|name| format!("in {}, ", name.value)).unwrap_or_default()
            )
        };
        let mut columns: Arc<[Column]> = match &raw.columns {
            None if is_csv => self.accept(node, columns_of(&csv).map_err(within))?.into(),
            _ => self.required(&raw.columns, raw.node, "columns").and_then(|_| self.columns(raw.node, &raw.columns))?,
        };
        for column in Arc::get_mut(&mut columns)? {
            column.default.get_or_insert(Value::Missing);
        }
        let kind = Kind::Table(columns.clone());
        let value = match is_csv {
            true => {
                let read = read_rows(&csv, &columns)
                    .and_then(|rows| kind.read(&Entry::Rows(rows)).map_err(|error| error.to_string()));
                self.accept(node, read.map_err(within))
            }
            false => self.read_entry(node, &kind),
        };
        Some((kind.ty(), value?))
    }
}
