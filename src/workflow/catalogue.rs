//! Finds workflows by id or by path.

use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail, eyre};
use serde::Deserialize;

use super::{Source, Workflow, load, text};
use crate::units::did_you_mean;

struct Builtin {
    folder: &'static str,
    name: &'static str,
    text: &'static str,
}

const TABLES: &str = "tables";
const BUILTIN: &[Builtin] = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));

/// What the catalogue shows of a workflow without loading it.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Listing {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub topic: String,
    pub keywords: String,
}

impl Listing {
    /// Parses only the few top-level keys that a listing needs, so that a large catalogue opens at once.
    fn read(text: &str) -> Self {
        let mut is_wanted = false;
        let lines = text.lines().take_while(|line| !line.starts_with("steps:")).filter(|line| {
            if line.starts_with(char::is_alphabetic) {
                is_wanted =
                    ["id:", "title:", "summary:", "topic:", "keywords:"].iter().any(|key| line.starts_with(key));
            }
            is_wanted
        });
        serde_yaml::from_str(&lines.collect::<Vec<_>>().join("\n")).unwrap_or_default()
    }

    /// Whether every word of `query` is found in it.
    pub fn matches(&self, query: &str) -> bool {
        let all = [&self.id, &self.title, &self.summary, &self.topic, &self.keywords].map(|text| text.to_lowercase());
        query.to_lowercase().split_whitespace().all(|word| all.iter().any(|text| text.contains(word)))
    }
}

/// Grouped by topic.
pub fn listings() -> Vec<Listing> {
    BUILTIN.iter().map(|builtin| Listing::read(builtin.text)).collect()
}

/// The text of the workflow with that id, or of the file at that path.
pub fn source(name: &str) -> Result<Source> {
    if let Some(builtin) = BUILTIN.iter().find(|builtin| builtin.name == name) {
        let file = format!("workflows/{}/{}.yaml", builtin.folder, builtin.name);
        return Ok(Source { file, text: builtin.text.to_owned(), path: None });
    }
    let path = Path::new(name);
    if !path.exists() && path.extension().is_none() && path.components().count() == 1 {
        let hint = did_you_mean(name, BUILTIN.iter().map(|builtin| builtin.name));
        bail!("there is no workflow `{name}` (`stepwright list` names them all){hint}");
    }
    let text = text::read(path).map_err(|error| eyre!("cannot read {name}: {error}"))?;
    Ok(Source { file: name.to_owned(), text, path: Some(std::path::absolute(path)?) })
}

pub fn open(name: &str) -> Result<Workflow> {
    Ok(load(source(name)?)?)
}

pub fn builtin_ids() -> impl Iterator<Item = &'static str> {
    BUILTIN.iter().filter(|builtin| builtin.folder != TABLES).map(|builtin| builtin.name)
}

/// The YAML files in a folder and its topic folders, in order. Folders named `tables` hold no workflows.
pub fn workflow_files(folder: &Path) -> Vec<PathBuf> {
    fn collect(folder: &Path, depth: usize, files: &mut Vec<PathBuf>) {
        for path in std::fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name == TABLES {
                continue;
            } else if path.is_dir() && depth < 3 {
                collect(&path, depth + 1, files);
            } else if path.is_file() && path.extension().is_some_and(|ending| ending == "yaml" || ending == "yml") {
                files.push(path);
            }
        }
    }
    let mut files = Vec::new();
    collect(folder, 0, &mut files);
    files.sort();
    files
}
