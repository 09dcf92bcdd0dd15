//! Saved work: a versioned JSON file that holds entries as they were typed, and never results.

use std::path::PathBuf;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::Notation;
use crate::workflow::text::harmless;
use crate::workflow::{Entries, Entry, Workflow};

const FORMAT: u64 = 1;
pub const CONCLUSION: &str = "conclusion";

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
pub struct Work {
    pub format: u64,
    pub workflow: String,
    /// The workflow's file, where it is not built in.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<PathBuf>,
    /// The step that was open, counted from 1; one past the last is the summary.
    #[serde(default)]
    pub step: usize,
    #[serde(default)]
    pub finished: bool,
    pub entries: Entries,
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub units: IndexMap<String, String>,
    /// The workflow that an entry was inherited from, by id.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub origins: IndexMap<String, String>,
    /// Remarks by the title of their step, and the conclusion under `CONCLUSION`.
    #[serde(default, skip_serializing_if = "IndexMap::is_empty")]
    pub notes: IndexMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub task: Option<Task>,
    /// Present in practice. There is no score here: it is always worked out afresh.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub answers: Option<IndexMap<String, Answer>>,
    /// Keys of a later release, written back untouched.
    #[serde(flatten)]
    pub unknown: Map<String, Value>,
}

/// Whose variant the entries were drawn for.
#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
pub struct Task {
    pub student: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub cohort: String,
}

impl Task {
    pub fn in_words(&self) -> String {
        let cohort = if self.cohort.is_empty() { String::new() } else { format!(", cohort {}", self.cohort) };
        format!("The task of {}{cohort}.", self.student)
    }
}

#[derive(Clone, Debug, Default, Deserialize, PartialEq, Serialize)]
#[serde(default)]
pub struct Answer {
    /// The last one counts.
    pub tries: Vec<String>,
    /// 1 once the numbers were put in the formula, 2 once the answer was shown.
    pub hints: u8,
}

#[derive(Debug, PartialEq)]
pub enum Unreadable {
    Damaged(String),
    TooNew(u64),
}

impl std::fmt::Display for Unreadable {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Damaged(reason) => write!(out, "the saved work is damaged ({reason})"),
            Self::TooNew(format) => {
                write!(out, "the work was saved in format {format}, which needs a newer stepwright")
            }
        }
    }
}

impl Work {
    pub fn new(workflow: &Workflow) -> Self {
        Self { format: FORMAT, workflow: workflow.id.clone(), file: workflow.path.clone(), step: 1, ..Self::default() }
    }

    pub fn notation(&self, digits: Option<usize>) -> Notation {
        Notation {
            digits,
            units: self.units.clone(),
            origins: self.origins.clone(),
            notes: self.notes.clone(),
            task: self.task.clone(),
        }
    }

    /// Whether losing it would lose nothing but the place in the workflow.
    pub fn is_blank(&self) -> bool {
        *self
            == Self {
                format: self.format,
                workflow: self.workflow.clone(),
                file: self.file.clone(),
                step: self.step,
                finished: self.finished,
                ..Self::default()
            }
    }

    /// Tells saved work from a plain map of inputs, even when it is damaged.
    pub fn resembles(text: &str) -> bool {
        text.trim_start().starts_with('{') && ["\"format\"", "\"workflow\""].iter().all(|key| text.contains(key))
    }

    pub fn parse(text: &str) -> Result<Self, Unreadable> {
        let damaged = |error: serde_json::Error| Unreadable::Damaged(harmless(&error.to_string()));
        let mut json: Value = serde_json::from_str(text).map_err(damaged)?;
        if let Some(format) = json["format"].as_u64().filter(|format| *format > FORMAT) {
            return Err(Unreadable::TooNew(format));
        }
        for key in ["workflow", "entries", "units", "origins", "notes", "task"] {
            json.get_mut(key).into_iter().for_each(as_typed);
        }
        serde_json::from_value(json).map_err(damaged)
    }

    pub fn to_text(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// The one-line entries that can still be read from a damaged file.
    pub fn salvage(text: &str) -> Entries {
        let lines = text.lines().skip_while(|line| !line.contains("\"entries\"")).skip(1);
        let lines = lines.take_while(|line| !line.starts_with("  }")).filter(|line| line.starts_with("    \""));
        let entries = lines
            .filter_map(|line| serde_json::from_str::<Entries>(&format!("{{{}}}", line.trim_end_matches(','))).ok());
        entries.flatten().filter(|(_, entry)| matches!(entry, Entry::Text(_))).collect()
    }

    /// Takes in what `theirs` changed since `base`, and returns the keys that both changed; there, this one wins.
    pub fn merge(&mut self, base: &Self, theirs: &Self) -> Vec<String> {
        let aligned =
            |work: &Self| serde_json::to_value(Self { step: self.step, finished: self.finished, ..work.clone() }).ok();
        let mut clashes = Vec::new();
        let merged = merge("", aligned(base).as_ref(), aligned(self).as_ref(), aligned(theirs).as_ref(), &mut clashes);
        match merged.and_then(|json| serde_json::from_value(json).ok()) {
            Some(merged) => *self = merged,
            None => clashes.push("everything".to_owned()),
        }
        clashes
    }
}

/// Someone who edits the file may write `4` for `"4"`.
fn as_typed(json: &mut Value) {
    match json {
        Value::Number(_) | Value::Bool(_) => *json = Value::String(json.to_string()),
        Value::String(text) => *text = harmless(text),
        Value::Array(items) => items.iter_mut().for_each(as_typed),
        Value::Object(map) => map.values_mut().for_each(as_typed),
        Value::Null => {}
    }
}

fn merge(
    key: &str,
    base: Option<&Value>,
    ours: Option<&Value>,
    theirs: Option<&Value>,
    clashes: &mut Vec<String>,
) -> Option<Value> {
    if ours == base || theirs == base || ours == theirs {
        return if ours == base { theirs } else { ours }.cloned();
    }
    if [ours, theirs].into_iter().flatten().all(Value::is_object) {
        let keys = [ours, theirs].into_iter().flatten().filter_map(Value::as_object).flat_map(Map::keys);
        let keys: indexmap::IndexSet<&String> = keys.collect();
        let merged = keys.into_iter().filter_map(|key| {
            let [base, ours, theirs] = [base, ours, theirs].map(|side| side?.get(key));
            Some((key.clone(), merge(key, base, ours, theirs, clashes)?))
        });
        return Some(Value::Object(merged.collect()));
    }
    clashes.push(key.to_owned());
    ours.cloned()
}
