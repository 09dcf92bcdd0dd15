//! YAML as a tree of text whose nodes can be traced to their line and column.

mod guard;
mod lenient;
mod located;
mod reader;

use std::ops::Range;

pub use located::{Any, List, Located, Map};

use super::Diagnostic;

/// Nodes are numbered in the order in which they stand in the file.
pub type NodeId = usize;

#[derive(Debug)]
pub enum Node {
    /// As typed, so that equation `4.10` stays 4.10 and the option `no` stays a word.
    Scalar(String),
    List(Vec<NodeId>),
    Map(Vec<(NodeId, NodeId)>),
}

/// A mistake that has not been given its line yet, since that takes another pass over the file.
#[derive(Clone, Debug)]
pub struct Complaint {
    pub node: NodeId,
    /// The culprit's place within the node's text.
    pub span: Option<Range<usize>>,
    pub message: String,
    pub is_warning: bool,
}

impl Complaint {
    pub fn new(node: NodeId, message: impl Into<String>) -> Self {
        Self { node, span: None, message: message.into(), is_warning: false }
    }
}

#[derive(Debug)]
pub struct Document {
    pub file: String,
    pub text: String,
    nodes: Vec<Node>,
}

impl Document {
    pub const ROOT: NodeId = 0;

    pub fn parse(file: &str, text: String) -> Result<Self, Diagnostic> {
        let refuse = |(start, message): (usize, String)| Diagnostic::at(file, &text, start, 1, message);
        guard::before_parsing(&text).map_err(refuse)?;
        let nodes = reader::read(&text).map_err(|error| refuse(guard::explain(&text, &error)))?;
        Ok(Self { file: file.to_owned(), text, nodes })
    }

    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id]
    }

    /// The text of a scalar; empty for anything else.
    pub fn scalar(&self, id: NodeId) -> &str {
        if let Node::Scalar(text) = self.node(id) { text } else { "" }
    }

    pub fn pairs(&self, id: NodeId) -> &[(NodeId, NodeId)] {
        if let Node::Map(pairs) = self.node(id) { pairs } else { &[] }
    }

    /// Every repeated key, in any map.
    pub fn duplicate_keys(&self) -> Vec<Complaint> {
        let mut complaints = Vec::new();
        for id in 0..self.nodes.len() {
            let mut seen = std::collections::HashSet::new();
            for (key, _) in self.pairs(id).iter().filter(|(key, _)| !seen.insert(self.scalar(*key))) {
                let message = format!("`{}` stands here a second time: remove or rename one", self.scalar(*key));
                complaints.push(Complaint::new(*key, message));
            }
        }
        complaints
    }

    pub fn diagnose(&self, complaint: &Complaint) -> Diagnostic {
        let node_start = reader::locate(&self.text, &self.nodes, complaint.node).unwrap_or(0);
        let value = self.scalar(complaint.node);
        let span = complaint.span.clone().filter(|span| value.get(span.clone()).is_some()).unwrap_or(0..value.len());
        let start = node_start + offset_in_source(&self.text[node_start..], value, span.start);
        let mut diagnostic =
            Diagnostic::at(&self.file, &self.text, start, value[span].chars().count(), &complaint.message);
        diagnostic.is_warning = complaint.is_warning;
        diagnostic
    }
}

/// Where byte `offset` of a scalar's value stands in its source, past quotes, folds and indentation.
fn offset_in_source(source: &str, value: &str, offset: usize) -> usize {
    let body = if source.starts_with(['|', '>']) { source.find('\n').unwrap_or(0) } else { 0 };
    let mut letters = source[body..].char_indices().take(4 * value.len() + 200);
    let mut reached = 0;
    for (at, wanted) in value.char_indices().filter(|(_, letter)| !letter.is_whitespace()) {
        let Some((found, _)) = letters.find(|(_, letter)| *letter == wanted) else { return 0 };
        if at >= offset {
            return body + found;
        }
        reached = body + found + wanted.len_utf8();
    }
    reached
}
