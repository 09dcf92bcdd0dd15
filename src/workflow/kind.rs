//! The kinds of input, and how each reads what a person types.

use std::sync::Arc;

use super::{Bound, Entry, EntryError, Row};
use crate::formula::{Field, Symbol, Type, Value};
use crate::units::{Measure, did_you_mean, format_number, read_number, read_quantity};

const LONGEST_ENTRY: usize = 10_000;

#[derive(Clone, Debug)]
pub enum Kind {
    Quantity(Measure),
    Whole,
    YesNo,
    Text,
    Choice(Arc<Choice>),
    List(Box<Kind>),
    Table(Arc<[Column]>),
}

#[derive(Debug, Default)]
pub struct Choice {
    pub names: Vec<String>,
    /// Empty where an option has none.
    pub labels: Vec<String>,
    pub columns: Vec<Field>,
    /// For each option, a value per column.
    pub data: Vec<Vec<Value>>,
}

#[derive(Debug)]
pub struct Column {
    pub symbol: Arc<Symbol>,
    pub label: String,
    pub help: String,
    pub kind: Kind,
    /// What an empty cell stands for.
    pub default: Option<Value>,
    /// Formulas that see the row's cells as locals.
    pub bounds: Vec<Bound>,
}

impl Column {
    /// A column that nothing describes beyond its name and kind.
    pub fn bare(symbol: Arc<Symbol>, label: &str, kind: Kind) -> Self {
        Self { symbol, label: label.to_owned(), help: String::new(), kind, default: None, bounds: Vec::new() }
    }

    pub fn id(&self) -> &str {
        &self.symbol.id
    }

    pub fn read(&self, text: &str) -> Result<Value, String> {
        match &self.default {
            Some(default) if text.trim().is_empty() => Ok(default.clone()),
            _ => self.kind.read_text(text),
        }
    }
}

impl Choice {
    /// The option that `text` names: exactly, in another letter case, or by its label.
    pub fn find(&self, text: &str) -> Result<usize, String> {
        let lower = text.to_lowercase();
        let only = |texts: &[String]| {
            let mut hits = (0..texts.len()).filter(|index| !text.is_empty() && texts[*index].to_lowercase() == lower);
            hits.next().filter(|_| hits.next().is_none())
        };
        let exact = self.names.iter().position(|name| name == text);
        // A class is known by its number alone: 8.8 for `class-8.8`.
        let by_number = || {
            let numbers = self.names.iter().map(|name| name.rsplit('-').next().unwrap_or_default().to_owned());
            only(&numbers.collect::<Vec<_>>()).filter(|_| text.contains('.'))
        };
        exact.or_else(|| only(&self.names)).or_else(|| only(&self.labels)).or_else(by_number).ok_or_else(|| {
            let hint = did_you_mean(text, self.names.iter().map(String::as_str));
            format!("`{text}` is not one of {}{hint}", self.names.join(", "))
        })
    }

    /// The option as the user sees it.
    pub fn caption(&self, name: &str) -> String {
        match self.names.iter().position(|known| known == name).map(|index| &self.labels[index]) {
            Some(label) if !label.is_empty() => format!("{name}: {label}"),
            _ => name.to_owned(),
        }
    }
}

impl Kind {
    pub fn ty(&self) -> Type {
        match self {
            Self::Quantity(measure) => measure.clone().into(),
            Self::Whole => Type::plain(),
            Self::YesNo => Type::Bool,
            Self::Text => Type::TEXT,
            Self::Choice(choice) => Type::Text(Some(choice.names.as_slice().into())),
            Self::List(item) => Type::list_of(item.ty()),
            Self::Table(columns) => {
                let field = |column: &Column| Field {
                    symbol: column.symbol.clone(),
                    label: column.label.clone(),
                    ty: column.kind.ty(),
                };
                Type::list_of(Type::Record(columns.iter().map(field).collect()))
            }
        }
    }

    /// The kind that reads values of a result's type, where a person could type them.
    pub fn of(ty: &Type) -> Option<Self> {
        match ty {
            Type::Number(quantity) => Some(Self::Quantity(quantity.measure())),
            Type::Bool => Some(Self::YesNo),
            Type::Text(_) => Some(Self::Text),
            Type::List(_) if ty.is_table() => {
                let column = |field: &Field| {
                    let kind = Self::of(&field.ty).filter(|kind| !matches!(kind, Self::Table(_)))?;
                    Some(Column {
                        default: Some(Value::Missing),
                        ..Column::bare(field.symbol.clone(), &field.label, kind)
                    })
                };
                ty.fields().iter().map(column).collect::<Option<_>>().map(Self::Table)
            }
            Type::List(item) if item.item().is_none() => Self::of(item).map(|item| Self::List(Box::new(item))),
            _ => None,
        }
    }

    /// The values that ← and → step through.
    pub fn alternatives(&self) -> Vec<&str> {
        match self {
            Self::Choice(choice) => choice.names.iter().map(String::as_str).collect(),
            Self::YesNo => vec!["yes", "no"],
            _ => Vec::new(),
        }
    }

    pub fn in_words(&self) -> String {
        match self {
            Self::Quantity(measure) => measure.in_words(),
            Self::Whole => "a whole number".to_owned(),
            Self::YesNo => "yes or no".to_owned(),
            Self::Text => "text".to_owned(),
            Self::Choice(choice) => format!("one of {}", choice.names.join(", ")),
            Self::List(item) => format!("a list, each item {}", item.in_words()),
            Self::Table(_) => self.ty().in_words(),
        }
    }

    pub fn read(&self, entry: &Entry) -> Result<Value, EntryError> {
        match (self, entry) {
            (Self::Table(columns), Entry::Rows(rows)) => {
                let rows = rows.iter().enumerate().map(|(index, row)| read_row(columns, row, index));
                rows.collect::<Result<_, _>>().map(Value::List)
            }
            (_, Entry::Rows(_)) => Err(format!("{} is needed, not a table", self.in_words()).into()),
            (_, Entry::Text(text)) => Ok(self.read_text(text)?),
        }
    }

    /// The rows of a table entry that can be read; missing for any other entry.
    pub fn readable_rows(&self, entry: &Entry) -> Value {
        let (Self::Table(columns), Entry::Rows(rows)) = (self, entry) else { return Value::Missing };
        Value::list(rows.iter().filter_map(|row| read_row(columns, row, 0).ok()))
    }

    pub fn read_text(&self, text: &str) -> Result<Value, String> {
        let text = text.trim();
        if text.len() > LONGEST_ENTRY {
            return Err(format!("an entry has at most {LONGEST_ENTRY} characters"));
        }
        match self {
            Self::Quantity(measure) => read_quantity(text, measure).map(|(si, _)| si.into()),
            Self::Whole => match read_number(text)? {
                (number, "") if number.fract() == 0.0 && number.abs() < 1e15 => Ok(number.into()),
                _ => Err(format!("`{text}` is not a whole number")),
            },
            Self::YesNo => match text.to_lowercase().as_str() {
                "yes" | "y" | "true" | "1" | "да" | "так" => Ok(true.into()),
                "no" | "n" | "false" | "0" | "не" | "нет" | "ні" => Ok(false.into()),
                _ => Err(format!("`{text}` is neither yes nor no")),
            },
            Self::Text => Ok(super::text::harmless(text).replace('\n', " ").into()),
            Self::Choice(choice) => choice.find(text).map(|index| choice.names[index].as_str().into()),
            Self::List(item) => {
                item.split(text).iter().map(|part| item.read_text(part)).collect::<Result<_, _>>().map(Value::List)
            }
            Self::Table(_) if text.is_empty() => Ok(Value::List([].into())),
            Self::Table(_) => Err("rows are needed: give a CSV file, as in ID=@rows.csv".to_owned()),
        }
    }

    /// Splits a list of such items. Quantities may hold spaces and decimal commas, so they need more care.
    fn split(&self, text: &str) -> Vec<String> {
        let pieces = |pieces: &mut dyn Iterator<Item = &str>| -> Vec<String> {
            pieces.map(str::trim).filter(|piece| !piece.is_empty()).map(str::to_owned).collect()
        };
        let loosely = || pieces(&mut text.split(|letter: char| letter.is_whitespace() || ",;".contains(letter)));
        if !matches!(self, Self::Quantity(_)) {
            return loosely();
        }
        let mut parts = if text.contains(';') || text.contains(", ") {
            pieces(&mut text.split(';').flat_map(|piece| piece.split(", ")))
        } else {
            let is_commas = !text.contains(' ') && text.matches(',').count() > 1;
            let words = if is_commas { loosely() } else { pieces(&mut text.split_whitespace()) };
            words.into_iter().fold(Vec::new(), |mut parts: Vec<String>, word| {
                match parts.last_mut().filter(|_| read_number(&word).is_err()) {
                    Some(number) => *number += &format!(" {word}"),
                    None => parts.push(word),
                }
                parts
            })
        };
        // In `1, 2, 3 in` the one unit is meant for all.
        let unit_of = |part: &String| read_number(part).map_or(String::new(), |(_, unit)| unit.to_owned());
        if let Some((last, others)) =
            parts.split_last_mut().filter(|(_, others)| others.iter().all(|part| unit_of(part).is_empty()))
        {
            others.iter_mut().for_each(|part| *part += &format!(" {}", unit_of(last)));
        }
        parts
    }

    /// Text that reads back as `value`.
    pub fn spell_text(&self, value: &Value) -> String {
        match (self, value) {
            (Self::Quantity(measure), Value::Number(si)) => measure.spell(*si),
            (_, Value::Number(number)) => format_number(*number, 15),
            (Self::List(item), _) => {
                value.items().iter().map(|each| item.spell_text(each)).collect::<Vec<_>>().join(", ")
            }
            (_, Value::Bool(_)) => Type::Bool.show(value, 0),
            _ => value.text().to_owned(),
        }
    }

    pub fn spell(&self, value: &Value) -> Entry {
        let Self::Table(columns) = self else { return Entry::Text(self.spell_text(value)) };
        let spell_row = |row: &Value| {
            let cells = columns.iter().zip(row.items());
            cells.map(|(column, cell)| (column.id().to_owned(), column.kind.spell_text(cell))).collect()
        };
        Entry::Rows(value.items().iter().map(spell_row).collect())
    }

    /// As it is saved: a bare number gains its unit, so that it keeps its meaning if the workflow's unit changes.
    pub fn settle_text(&self, text: &str) -> String {
        match (self, self.read_text(text)) {
            (Self::Quantity(measure), Ok(_)) => {
                read_quantity(text, measure).map_or_else(|_| text.to_owned(), |(si, typed)| typed.spell(si))
            }
            (_, Ok(value)) => self.spell_text(&value),
            (_, Err(_)) => text.to_owned(),
        }
    }

    pub fn settle(&self, entry: Entry) -> Entry {
        match (self, entry) {
            (Self::Table(columns), Entry::Rows(mut rows)) => {
                for (id, text) in rows.iter_mut().flatten() {
                    if let Some(column) = columns.iter().find(|column| column.id() == id) {
                        *text = column.kind.settle_text(text);
                    }
                }
                Entry::Rows(rows)
            }
            (Self::Table(_), Entry::Text(text)) if text.trim().is_empty() => Entry::Rows(Vec::new()),
            (_, Entry::Text(text)) => Entry::Text(self.settle_text(&text)),
            (_, rows) => rows,
        }
    }
}

fn read_row(columns: &[Column], row: &Row, index: usize) -> Result<Value, EntryError> {
    if let Some(unknown) = row.keys().find(|id| !columns.iter().any(|column| column.id() == *id)) {
        let message =
            format!("there is no column `{unknown}`{}", did_you_mean(unknown, columns.iter().map(Column::id)));
        return Err(EntryError { message, row: Some(index), column: None });
    }
    let cells = columns.iter().map(|column| {
        let here = |message: String| EntryError { message, row: Some(index), column: Some(column.id().to_owned()) };
        column.read(row.get(column.id()).map_or("", String::as_str)).map_err(here)
    });
    cells.collect::<Result<_, _>>().map(Value::Record)
}
