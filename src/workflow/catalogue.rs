//! Finds workflows by id or by path. One of the user's own comes before a built-in one of the same id, so that a
//! later release never takes an id away from them.

use std::path::{Path, PathBuf};

use color_eyre::eyre::{Result, bail, eyre};
use serde::Deserialize;

use super::library::{self, TABLES};
use super::text::{self, harmless};
use super::{Source, Workflow, is_workflow_id, load};
use crate::units::did_you_mean;

struct Builtin {
    folder: &'static str,
    name: &'static str,
    text: &'static str,
}

const BUILTIN: &[Builtin] = include!(concat!(env!("OUT_DIR"), "/builtin.rs"));
const LONGEST_HEADER: usize = 4000;

/// What the catalogue shows of a workflow without loading it.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Listing {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub topic: String,
    pub keywords: String,
    /// `None` for a built-in one.
    #[serde(skip)]
    pub path: Option<PathBuf>,
}

impl Listing {
    /// Parses only the few top-level keys that a listing needs, so that a large catalogue opens at once.
    fn read<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut is_wanted = false;
        let lines = lines.filter(|line| {
            if line.starts_with(char::is_alphabetic) {
                is_wanted =
                    ["id:", "title:", "summary:", "topic:", "keywords:"].iter().any(|key| line.starts_with(key));
            }
            is_wanted
        });
        let header = Some(lines.collect::<Vec<_>>().join("\n")).filter(|header| header.len() <= LONGEST_HEADER);
        header.and_then(|header| serde_yaml::from_str(&header).ok()).unwrap_or_default()
    }

    /// A broken file is listed too, under its file name: opening it shows what is wrong.
    fn of_file(path: PathBuf) -> Self {
        let read = Self::read(text::read(&path).unwrap_or_default().lines());
        let or = |text: &str, fallback: &str| {
            harmless(if text.trim().is_empty() { fallback } else { text.trim() }).replace('\n', " ")
        };
        let id = or(
            if is_workflow_id(&read.id) { &read.id } else { "" },
            &path.file_stem().unwrap_or_default().to_string_lossy(),
        );
        let (title, summary, topic) = (or(&read.title, &id), or(&read.summary, ""), or(&read.topic, "Own workflows"));
        Self { id, title, summary, topic, keywords: read.keywords, path: Some(path) }
    }

    /// What to give `open`.
    pub fn target(&self) -> String {
        self.path.as_ref().map_or_else(|| self.id.clone(), |path| path.display().to_string())
    }

    /// How well it answers `query`; 0 unless it holds every word, or one of them in its title.
    pub fn relevance(&self, query: &str) -> usize {
        let places = [(&self.title, 8), (&self.id, 6), (&self.keywords, 4), (&self.summary, 2), (&self.topic, 2)];
        let places = places.map(|(text, weight)| (text.to_lowercase(), weight));
        let weight_of = |word: &str| {
            let weights = places.iter().filter(|(text, _)| text.contains(word)).map(|(text, weight)| {
                let starts_a_word =
                    text.split(|letter: char| !letter.is_alphanumeric()).any(|part| part.starts_with(word));
                if starts_a_word { *weight } else { 1 }
            });
            weights.max().unwrap_or(0)
        };
        let query = query.to_lowercase();
        let weights: Vec<(usize, usize)> = query.split_whitespace().map(|word| (word.len(), weight_of(word))).collect();
        let sum: usize = weights.iter().map(|(_, weight)| weight).sum();
        match () {
            () if weights.iter().all(|(_, weight)| *weight > 0) => sum + 3,
            () if weights.iter().any(|(length, weight)| *length > 3 && *weight == 8) => sum,
            () => 0,
        }
    }
}

fn builtin_workflows() -> impl Iterator<Item = &'static Builtin> {
    BUILTIN.iter().filter(|builtin| builtin.folder != TABLES)
}

pub fn builtin_ids() -> impl Iterator<Item = &'static str> {
    builtin_workflows().map(|builtin| builtin.name)
}

/// Each built-in table's name and text.
pub fn builtin_tables() -> impl Iterator<Item = (&'static str, &'static str)> {
    BUILTIN.iter().filter(|builtin| builtin.folder == TABLES).map(|builtin| (builtin.name, builtin.text))
}

fn own_listings() -> impl Iterator<Item = Listing> {
    library::folders().into_iter().flat_map(|folder| library::workflow_files(&folder)).map(Listing::of_file)
}

/// Grouped by topic, the user's own topics first.
pub fn listings() -> Vec<Listing> {
    let builtin =
        builtin_workflows().map(|builtin| Listing::read(builtin.text.lines().take_while(|line| *line != "steps:")));
    let mut listings: Vec<Listing> = Vec::new();
    for listing in own_listings().chain(builtin) {
        if listings.iter().all(|earlier| earlier.id != listing.id) {
            let end_of_topic = listings.iter().rposition(|earlier| earlier.topic == listing.topic);
            listings.insert(end_of_topic.map_or(listings.len(), |last| last + 1), listing);
        }
    }
    listings
}

/// The text of the workflow with that id, or of the file at that path.
pub fn source(name: &str) -> Result<Source> {
    if !is_workflow_id(name) {
        return file_source(Path::new(name));
    }
    if let Some(path) = own_listings().find(|listing| listing.id == name).and_then(|listing| listing.path) {
        return file_source(&path);
    }
    if let Some(builtin) = builtin_workflows().find(|builtin| builtin.name == name) {
        let file = format!("workflows/{}/{}.yaml", builtin.folder, builtin.name);
        return Ok(Source { file, text: builtin.text.to_owned(), path: None });
    }
    if Path::new(name).is_file() {
        return file_source(Path::new(name));
    }
    let hint = match Path::new(name).with_extension("yaml") {
        file if file.is_file() => format!("; did you mean the file `{}`?", file.display()),
        _ => did_you_mean(name, listings().iter().map(|listing| listing.id.as_str())),
    };
    bail!("there is no workflow `{name}` (`stepwright list` names them all){hint}")
}

pub fn file_source(path: &Path) -> Result<Source> {
    let file = path.display().to_string();
    let text = text::read(path).map_err(|error| eyre!("cannot read {file}: {error}"))?;
    Ok(Source { file, text, path: Some(std::path::absolute(path)?) })
}

pub fn open(name: &str) -> Result<Workflow> {
    Ok(load(source(name)?)?)
}

/// The workflow `id` as one that follows `before`: a file beside it, or else from the catalogue.
pub fn open_follower(before: &Workflow, id: &str) -> Result<Workflow> {
    match library::file_within(before.path.as_deref().and_then(Path::parent), &format!("{id}.yaml")) {
        Ok(path) => Ok(load(file_source(&path)?)?),
        Err(_) => open(id),
    }
}
