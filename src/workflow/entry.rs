//! What a person entered, kept as they typed it.

use std::fmt;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use super::Kind;
use super::yaml::{Complaint, Document, Node, NodeId};

/// Cells by column id.
pub type Row = IndexMap<String, String>;

/// Entries by input id.
pub type Entries = IndexMap<String, Entry>;

#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Entry {
    Text(String),
    Rows(Vec<Row>),
}

/// Why an entry cannot be used, and where in a table.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct EntryError {
    pub message: String,
    /// Counted from 0.
    pub row: Option<usize>,
    pub column: Option<String>,
}

impl From<String> for EntryError {
    fn from(message: String) -> Self {
        Self { message, ..Self::default() }
    }
}

impl fmt::Display for EntryError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.row, &self.column) {
            (Some(row), Some(column)) => write!(out, "row {}, {column}: {}", row + 1, self.message),
            (Some(row), None) => write!(out, "row {}: {}", row + 1, self.message),
            _ => out.write_str(&self.message),
        }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => out.write_str(text),
            Self::Rows(rows) => out.write_str(&serde_json::to_string(rows).map_err(|_| fmt::Error)?),
        }
    }
}

impl Entry {
    /// Reads an entry for an input of that kind from a YAML or JSON node.
    pub(super) fn from_node(document: &Document, id: NodeId, kind: &Kind) -> Result<Self, Complaint> {
        let (Kind::Table(columns), Node::List(rows)) = (kind, document.node(id)) else {
            return cell(document, id).map(Self::Text);
        };
        let names = || columns.iter().map(|column| column.id().to_owned());
        let rows = rows.iter().map(|row| match document.node(*row) {
            Node::List(cells) if cells.len() == columns.len() => {
                names().zip(cells).map(|(name, id)| Ok((name, cell(document, *id)?))).collect()
            }
            Node::Map(pairs) => {
                pairs.iter().map(|(name, id)| Ok((document.scalar(*name).to_owned(), cell(document, *id)?))).collect()
            }
            _ => {
                let names = names().collect::<Vec<_>>().join(", ");
                Err(Complaint::new(
                    *row,
                    format!("a row has {} cells, [{names}]; quote a cell that holds a comma", columns.len()),
                ))
            }
        });
        rows.collect::<Result<_, _>>().map(Self::Rows)
    }
}

fn cell(document: &Document, id: NodeId) -> Result<String, Complaint> {
    match document.node(id) {
        Node::Scalar(text) => Ok(text.clone()),
        Node::List(items) if items.iter().all(|item| matches!(document.node(*item), Node::Scalar(_))) => {
            Ok(items.iter().map(|item| document.scalar(*item)).collect::<Vec<_>>().join(", "))
        }
        _ => Err(Complaint::new(id, "one value is needed here, such as `7.5 kW`")),
    }
}
