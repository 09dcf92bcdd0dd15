//! Tables as rows of text, with the units in the header.

use super::Sheet;
use crate::formula::{Field, Type, Value};
use crate::units::format_signed;
use crate::workflow::text::harmless;
use crate::workflow::{Column, ColumnStyle, Entry, Item, Kind, Role, Row};

#[derive(Clone, Debug, Default)]
pub struct Table {
    pub columns: Vec<Heading>,
    pub rows: Vec<Vec<String>>,
    /// The row that was chosen.
    pub marked: Option<usize>,
    /// Whether the last row holds sums.
    pub has_totals: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    pub symbol: String,
    pub unit: String,
    pub label: String,
    pub is_numeric: bool,
}

impl Heading {
    pub fn of(field: &Field) -> Self {
        let unit = field.ty.measure().map(|measure| measure.unit.symbol.to_string()).unwrap_or_default();
        Self {
            symbol: field.symbol.to_string(),
            unit,
            label: field.label.clone(),
            is_numeric: field.ty.quantity().is_some(),
        }
    }

    /// The symbol with its unit.
    pub fn title(&self) -> String {
        if self.unit.is_empty() { self.symbol.clone() } else { format!("{}, {}", self.symbol, self.unit) }
    }

    pub fn plain(title: &str) -> Self {
        Self { symbol: title.to_owned(), ..Self::default() }
    }
}

/// A value without its unit, which stands in the header.
pub fn cell(ty: &Type, value: &Value, digits: usize) -> String {
    match (value, ty) {
        (Value::Number(si), Type::Number(quantity)) => format_signed(quantity.measure().shown(*si), digits),
        (Value::List(items), Type::List(item)) if item.quantity().is_some() && !items.is_empty() => {
            items.iter().map(|value| cell(item, value, digits)).collect::<Vec<_>>().join(", ")
        }
        _ => ty.show(value, digits),
    }
}

/// A typed cell in its column's unit; as it stands where it cannot be read.
pub fn typed_cell(column: &Column, row: &Row) -> String {
    let text = row.get(column.id()).map_or("", String::as_str);
    column.read(text).map_or_else(|_| format!("{}?", harmless(text)), |value| cell(&column.kind.ty(), &value, 8))
}

impl Table {
    pub fn of(fields: &[Field], rows: &[Value], styles: &[ColumnStyle], digits: usize) -> Self {
        let style = |index: usize| styles.get(index).copied().unwrap_or_default();
        let shown: Vec<usize> = (0..fields.len()).filter(|index| !style(*index).hidden).collect();
        let text = |index: usize, value: &Value| cell(&fields[index].ty, value, style(index).digits.unwrap_or(digits));
        let mut table = Self {
            columns: shown.iter().map(|index| Heading::of(&fields[*index])).collect(),
            rows: rows
                .iter()
                .map(|row| shown.iter().map(|index| text(*index, &row.items()[*index])).collect())
                .collect(),
            marked: None,
            has_totals: !rows.is_empty() && shown.iter().any(|index| style(*index).total),
        };
        if table.has_totals {
            let sum = |index: usize| rows.iter().map(|row| row.items()[index].number()).fold(0.0, crate::formula::add);
            let total = |index: &usize| Some(sum(*index)).filter(|sum| style(*index).total && sum.is_finite());
            table.rows.push(
                shown
                    .iter()
                    .map(|index| total(index).map(|sum| text(*index, &sum.into())).unwrap_or_default())
                    .collect(),
            );
        }
        table
    }

    /// Adds a first column of row numbers, which is how messages name a row.
    fn numbered(mut self) -> Self {
        self.columns.insert(0, Heading { is_numeric: true, ..Heading::plain("#") });
        self.rows.iter_mut().enumerate().for_each(|(index, row)| row.insert(0, (index + 1).to_string()));
        self
    }

    /// What stands before a row: the sign of the sums, or of the row that was chosen.
    pub fn row_sign(&self, row: usize) -> &'static str {
        match () {
            () if self.has_totals && row + 1 == self.rows.len() => "Σ",
            () if self.marked == Some(row) => "→",
            () => "",
        }
    }

    /// What the symbols in the header stand for.
    pub fn key(&self) -> String {
        let named = self
            .columns
            .iter()
            .filter(|column| !column.label.is_empty() && !column.label.eq_ignore_ascii_case(&column.symbol));
        named.map(|column| format!("{}: {}", column.symbol, column.label)).collect::<Vec<_>>().join("; ")
    }
}

impl Sheet {
    /// The value of a table input or a table result.
    pub fn table(&self, item: &Item) -> Option<Table> {
        if let Some(Kind::Table(columns)) = item.input().map(|input| &input.kind) {
            let rows =
                self.rows(item).into_iter().map(|row| columns.iter().map(|column| typed_cell(column, &row)).collect());
            let columns = item.ty.fields().iter().map(Heading::of).collect();
            return Some(Table { columns, rows: rows.collect(), ..Table::default() }.numbered());
        }
        let value = Some(self.value(item.slot)).filter(|value| item.ty.is_table() && !value.is_missing())?;
        let styles = if let Role::Table(styles) = &item.role { &styles[..] } else { &[] };
        Some(Table::of(item.ty.fields(), value.items(), styles, self.digits(Some(item))))
    }

    /// A table input's rows as they were typed.
    pub fn rows(&self, item: &Item) -> Vec<Row> {
        match item.input().map(|input| self.entry(item, input)) {
            Some(Entry::Rows(rows)) => rows,
            _ => Vec::new(),
        }
    }

    /// A choice's options with their data, the chosen one marked.
    pub fn options(&self, item: &Item) -> Option<Table> {
        let Kind::Choice(choice) = &item.input()?.kind else { return None };
        let rows: Vec<Value> = choice.data.iter().map(|row| Value::record(row.iter().cloned())).collect();
        // Where the author has picked columns, only those are shown.
        let picked = self
            .workflow
            .items
            .iter()
            .skip_while(|other| !std::ptr::eq(*other, item))
            .skip(1)
            .take_while(|other| matches!(other.role, Role::Datum));
        let datum_of = |field: &Field| {
            picked.clone().find(|datum| !datum.hidden && self.workflow.column_of(datum) == field.name())
        };
        let is_shown = |field: &Field| picked.clone().next().is_none() || datum_of(field).is_some();
        let in_its_unit = |field: &Field| Field {
            ty: datum_of(field).map_or(field.ty.clone(), |datum| self.shown_type(datum)),
            ..field.clone()
        };
        let styles: Vec<ColumnStyle> = choice
            .columns
            .iter()
            .map(|field| ColumnStyle { hidden: !is_shown(field), ..ColumnStyle::default() })
            .collect();
        let mut table = Table::of(&choice.columns.iter().map(in_its_unit).collect::<Vec<_>>(), &rows, &styles, 6);
        table.columns.iter_mut().for_each(|column| column.label.clear());
        table.columns.insert(0, Heading::default());
        table.rows.iter_mut().zip(&choice.names).for_each(|(row, name)| row.insert(0, choice.caption(name)));
        table.marked = choice.names.iter().position(|name| name == self.value(item.slot).text());
        Some(table)
    }

    /// The values `shown` for every option of `choice`, with the verdict on each design.
    pub(super) fn comparison(&self, choice: usize, shown: &[usize]) -> Option<Table> {
        let chooser = &self.workflow.items[self.item_for(choice)?];
        let kind = &chooser.input()?.kind;
        let shown: Vec<&Item> =
            shown.iter().filter_map(|slot| self.workflow.items.iter().find(|item| item.slot == *slot)).collect();
        let field = |item: &Item| Field {
            symbol: item.symbol.clone(),
            label: item.caption.label.clone(),
            ty: self.shown_type(item),
        };
        let mut table = Table { columns: vec![Heading::plain(chooser.id())], ..Table::default() };
        table.columns.extend(shown.iter().map(|item| Heading::of(&field(item))));
        table.columns.push(Heading::plain("checks"));
        for option in kind.alternatives() {
            let value = kind.read_text(option).ok()?;
            let is_chosen = value.same(self.value(choice));
            if is_chosen {
                table.marked = Some(table.rows.len());
            }
            let changed = (!is_chosen || self.quiz.is_some()).then(|| self.with_value(choice, value));
            let other = changed.as_ref().unwrap_or(self);
            let failed: Vec<String> =
                other.failed_checks().map(|(_, check)| check.id.trim_end_matches("_ok").replace('_', " ")).collect();
            let verdict = match other.problem() {
                Some(_) => "no design".to_owned(),
                None if failed.is_empty() => "✓ all pass".to_owned(),
                None => format!("✗ {}", failed.join(", ")),
            };
            let cells =
                shown.iter().map(|item| cell(&self.shown_type(item), other.value(item.slot), self.digits(Some(item))));
            table.rows.push([option.to_owned()].into_iter().chain(cells).chain([verdict]).collect());
        }
        Some(table)
    }
}
