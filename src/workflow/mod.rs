//! From a YAML file to a checked workflow, or to every mistake in it; and the catalogue of workflows.

pub mod catalogue;
mod compile;
mod diagnostic;
mod entry;
mod inputs_file;
mod kind;
pub mod library;
mod model;
mod picture;
mod raw;
mod spreadsheet;
mod template;
pub mod text;
mod yaml;

pub use compile::{SharedTable, Source, load};
pub use diagnostic::{Diagnostic, Diagnostics};
pub use entry::{Entries, Entry, EntryError, Row};
pub use inputs_file::read_inputs;
pub use kind::{Choice, Column, Kind};
pub use model::*;
pub use picture::*;
pub use raw::{LineStyle, Origin, ShapeStyle};
pub use spreadsheet::{Cells, header_of, read_cells, read_rows};
pub use template::Template;

/// Ids name files, so they hold nothing that a path could misread.
pub fn is_workflow_id(id: &str) -> bool {
    id.starts_with(char::is_alphanumeric)
        && id.chars().count() <= 60
        && id.chars().all(|letter| letter.is_alphanumeric() || "-_".contains(letter))
}

/// The JSON Schema of a workflow file.
pub fn schema() -> serde_json::Value {
    schemars::generate::SchemaSettings::draft07().into_generator().into_root_schema_for::<raw::Workflow>().to_value()
}
