//! Reads `--inputs`: a YAML or JSON map from input ids to entries.

use super::yaml::{Complaint, Document, Node};
use super::{Diagnostic, Entries, Entry, Workflow};

pub fn read_inputs(workflow: &Workflow, file: &str, text: &str) -> Result<Entries, Diagnostic> {
    // YAML reads nearly all JSON, but not tab indentation or surrogate pairs.
    let document = Document::parse(file, text.to_owned()).or_else(|mistake| {
        let json = serde_json::from_str::<serde_json::Value>(text).map_err(|_| mistake)?;
        Document::parse(file, format!("{json:#}"))
    })?;
    entries(workflow, &document).map_err(|complaint| document.diagnose(&complaint))
}

fn entries(workflow: &Workflow, document: &Document) -> Result<Entries, Complaint> {
    if !matches!(document.node(Document::ROOT), Node::Map(_)) {
        return Err(Complaint::new(Document::ROOT, "a map of inputs is needed, with lines such as `P: 7.5 kW`"));
    }
    if let Some(duplicate) = document.duplicate_keys().into_iter().next() {
        return Err(duplicate);
    }
    let entries = document.pairs(Document::ROOT).iter().map(|(key, value)| {
        let id = document.scalar(*key);
        let (_, input) = workflow.input(id).map_err(|reason| Complaint::new(*key, reason))?;
        let named = |complaint: Complaint| Complaint { message: format!("{id}: {}", complaint.message), ..complaint };
        Ok((id.to_owned(), Entry::from_node(document, *value, &input.kind).map_err(named)?))
    });
    entries.collect()
}
