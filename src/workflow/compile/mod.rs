//! Checks a workflow file from top to bottom. A mistake is noted and the check goes on, so one pass finds them all.

mod drawings;
mod examples;
mod formulas;
mod inputs;
mod lookups;
mod plots;
mod practice;
mod tables;
mod values;

use std::path::{Path, PathBuf};

pub use tables::SharedTable;

use super::raw::{self, Text};
use super::yaml::{Complaint, Document, List, Located, Map, NodeId};
use super::{Check, Diagnostics, Example, Item, Next, Note, Place, Step, Workflow};
use crate::formula::{Scope, Type, is_name};
use crate::units::did_you_mean;

const FORMAT: u32 = 1;
const MOST_VALUES: usize = 2000;
const MOST_MISTAKES: usize = 50;

/// A workflow's text, and where it came from.
pub struct Source {
    /// As messages name it.
    pub file: String,
    pub text: String,
    pub path: Option<PathBuf>,
}

pub fn load(source: Source) -> Result<Workflow, Diagnostics> {
    let document = Document::parse(&source.file, source.text)?;
    let mut complaints = document.duplicate_keys();
    let file: raw::Workflow = document.read(Document::ROOT, &mut complaints);
    if let Some(format) = file.format.as_ref().filter(|format| format.value != FORMAT) {
        let message = format!("this stepwright reads format {FORMAT}; format {} needs a newer one", format.value);
        return Err(document.diagnose(&Complaint::new(format.node, message)).into());
    }
    let mut compiler =
        Compiler { complaints, ..Compiler::new(&document, source.path.as_deref().and_then(Path::parent)) };
    let id = compiler.header(&file);
    let title = compiler.required(&file.title, Document::ROOT, "title").map(|title| title.value.clone());
    pairs(&file.tables).iter().for_each(|(id, table)| compiler.table(id, table));
    compiler.steps(&file);
    let next = items(&file.next).iter().filter_map(|next| compiler.next(next)).collect();
    let design = file.design.as_ref().map(|text| compiler.template(text));
    let results = compiler.results(&file);
    let motion = file.motion.as_ref().and_then(|text| compiler.motion(text));
    let examples: Vec<Example> =
        pairs(&file.examples).iter().map(|(name, example)| compiler.example(name, example)).collect();
    let variants = file.variants.as_ref().map(|variants| compiler.variants(variants, &examples));
    let questions = file.practice.as_ref().map(|practice| compiler.questions(practice)).unwrap_or_default();
    let withheld = file.practice.as_ref().map(|practice| compiler.withheld(practice)).unwrap_or_default();
    let [mut sources, corrections, limits]: [Vec<String>; 3] = [&file.source, &file.corrections, &file.limits]
        .map(|texts| items(texts).iter().map(|text| compiler.prose(text)).collect());
    let summary = compiler.optional_prose(&file.summary);
    compiler.warn_of_unused_inputs();
    let Compiler { complaints, scope, steps, items, checks, table_sources, table_files, .. } = compiler;
    sources.extend(table_sources.into_iter().filter(|source| !source.is_empty()));
    if complaints.iter().any(|complaint| !complaint.is_warning) {
        return Err(diagnose(&document, complaints));
    }
    let (title, path, warnings) = (title.unwrap_or_default(), source.path, complaints);
    Ok(Workflow {
        id,
        title,
        summary,
        path,
        sources,
        corrections,
        limits,
        design,
        results,
        steps,
        items,
        checks,
        examples,
        motion,
        next,
        variants,
        questions,
        withheld,
        table_files,
        scope,
        warnings,
        document,
    })
}

/// Warnings are left out: a formula with a mistake makes its inputs look unused.
fn diagnose(document: &Document, mut complaints: Vec<Complaint>) -> Diagnostics {
    complaints.retain(|complaint| !complaint.is_warning);
    complaints.sort_by_key(|complaint| complaint.node);
    complaints.dedup_by_key(|complaint| (complaint.node, complaint.span.clone()));
    let more = complaints.len().saturating_sub(MOST_MISTAKES);
    complaints.truncate(MOST_MISTAKES);
    if let Some(last) = complaints.last_mut().filter(|_| more > 0) {
        last.message += &format!(" ({more} more mistakes follow)");
    }
    Diagnostics(complaints.iter().map(|complaint| document.diagnose(complaint)).collect())
}

fn items<T>(list: &Option<List<T>>) -> &[T] {
    list.as_ref().map_or(&[], |list| &list.0)
}

fn pairs<T>(map: &Option<Map<T>>) -> &[(Text, T)] {
    map.as_ref().map_or(&[], |map| &map.0)
}

struct Compiler<'a> {
    document: &'a Document,
    complaints: Vec<Complaint>,
    scope: Scope,
    steps: Vec<Step>,
    items: Vec<Item>,
    checks: Vec<Check>,
    /// The only folder that the file may read from; `None` for a built-in workflow.
    folder: Option<&'a Path>,
    table_sources: Vec<String>,
    table_files: Vec<PathBuf>,
}

impl<'a> Compiler<'a> {
    fn new(document: &'a Document, folder: Option<&'a Path>) -> Self {
        Self {
            document,
            complaints: Vec::new(),
            scope: Scope::default(),
            steps: Vec::new(),
            items: Vec::new(),
            checks: Vec::new(),
            folder,
            table_sources: Vec::new(),
            table_files: Vec::new(),
        }
    }

    fn complain(&mut self, node: NodeId, message: impl Into<String>) {
        self.complaints.push(Complaint::new(node, message));
    }

    fn accept<T>(&mut self, node: NodeId, result: Result<T, String>) -> Option<T> {
        result.map_err(|message| self.complain(node, message)).ok()
    }

    /// Whether a key of this map was misspelt, or the map is no map: then a missing key is not news.
    fn is_damaged(&self, map: NodeId) -> bool {
        let keys = self.document.pairs(map);
        let is_here = |node: NodeId| node == map || keys.binary_search_by_key(&node, |(key, _)| *key).is_ok();
        let is_structural = |message: &str| message.contains(" key") || message.contains("`key: value`");
        self.complaints.iter().take(1000).any(|complaint| is_here(complaint.node) && is_structural(&complaint.message))
    }

    fn required<'t, T>(&mut self, field: &'t Option<T>, map: NodeId, key: &str) -> Option<&'t T> {
        if field.is_none() && !self.is_damaged(map) {
            let span = Some(key.len()..key.len());
            self.complaints.push(Complaint { span, ..Complaint::new(map, format!("`{key}` is missing here")) });
        }
        field.as_ref()
    }

    /// Complains of the keys of a map that mean nothing for `what`.
    fn only_keys(&mut self, map: NodeId, what: &str, allowed: &[&[&str]]) {
        for (key, _) in self.document.pairs(map) {
            let name = self.document.scalar(*key);
            if !allowed.iter().any(|keys| keys.contains(&name)) {
                self.complain(*key, format!("`{name}` has no meaning for {what}: remove it"));
            }
        }
    }

    fn is_good_name(&mut self, name: &str, node: NodeId) -> bool {
        let is_good = is_name(name) && name.chars().count() <= 40;
        if !is_good {
            let rule = "start with a letter, use at most 40 letters, digits and `_`, and avoid and, or, not, for, in, if and pi";
            self.complain(node, format!("`{name}` cannot be an id: {rule}"));
        }
        is_good
    }

    fn slot(&mut self, id: &Text, must_be_input: bool) -> Option<usize> {
        let is_fit = |slot: &usize| {
            let slot = &self.scope.slots[*slot];
            slot.is_input || !must_be_input || matches!(slot.ty, Type::Unknown)
        };
        let found = self.scope.slot(id).filter(is_fit).ok_or_else(|| {
            let known =
                (0..self.scope.slots.len()).filter(is_fit).map(|slot| self.scope.slots[slot].symbol.id.as_str());
            let what = if must_be_input { "input" } else { "value" };
            format!("there is no {what} `{}` above this{}", id.value, did_you_mean(id, known))
        });
        self.accept(id.node, found)
    }

    fn slots(&mut self, ids: &Option<List<Text>>, must_be_input: bool) -> Vec<usize> {
        items(ids).iter().filter_map(|id| self.slot(id, must_be_input)).collect()
    }

    fn header(&mut self, file: &raw::Workflow) -> String {
        self.required(&file.format, Document::ROOT, "format: 1");
        let Some(id) = self.required(&file.id, Document::ROOT, "id") else { return String::new() };
        if !super::is_workflow_id(id) {
            self.complain(id.node, "an id has up to 60 letters, digits and hyphens, as in shear-pin");
        }
        id.value.clone()
    }

    fn steps(&mut self, file: &raw::Workflow) {
        let Some(steps) = self.required(&file.steps, Document::ROOT, "steps") else { return };
        let values = || steps.iter().flat_map(|step| pairs(&step.values));
        let count = steps.len() + values().map(|(_, value)| 1 + pairs(&value.columns).len()).sum::<usize>();
        if steps.is_empty() || count > MOST_VALUES {
            return self.complain(
                Document::ROOT,
                format!("a workflow has at least one step, and at most {MOST_VALUES} values"),
            );
        }
        self.scope.defined_later =
            values().map(|(id, _)| id.split('(').next().unwrap_or("").trim().to_owned()).collect();
        steps.iter().for_each(|step| self.step(step));
    }

    fn step(&mut self, step: &Located<raw::Step>) {
        let title = self.required(&step.title, step.node, "title").map(|title| self.prose(title)).unwrap_or_default();
        let when = self.condition(&step.when);
        self.steps.push(Step { title, when, place: Place(step.node), ..Step::default() });
        pairs(&step.values).iter().for_each(|(id, value)| self.value(id, value));
        pairs(&step.checks).iter().for_each(|(id, check)| self.check(id, check));
        let text = self.optional_template(&step.text);
        let notes = [(&step.notes, false), (&step.warnings, true)];
        let notes =
            notes.into_iter().flat_map(|(notes, is_warning)| items(notes).iter().map(move |note| (note, is_warning)));
        let notes = notes.filter_map(|(note, is_warning)| {
            let text = self.required(&note.text, note.node, "text")?;
            Some(Note { text: self.template(text), when: self.condition(&note.when), is_warning })
        });
        let notes = notes.collect();
        let pictures = self.pictures(step);
        if let Some(compiled) = self.steps.last_mut() {
            (compiled.text, compiled.notes, compiled.pictures) = (text, notes, pictures);
        }
    }

    fn check(&mut self, id: &Text, check: &Located<raw::Check>) {
        self.is_good_name(id, id.node);
        let when = self.condition_in_step(&check.when);
        if self.checks.iter().any(|other| other.id == id.value && (other.when.is_none() || when.is_none())) {
            self.complain(id.node, format!("there is a check `{}` above: rename one, or give each a `when`", id.value));
        }
        self.required(&check.require, check.node, "require");
        let label = check
            .label
            .as_ref()
            .map_or_else(|| id.trim_end_matches("_ok").replace('_', " "), |label| self.prose(label));
        let (advice, inputs) = (self.optional_template(&check.advice), self.slots(&check.inputs, true));
        if let Some(require) = self.condition(&check.require) {
            self.checks.push(Check {
                id: id.value.clone(),
                step: self.steps.len() - 1,
                label,
                require,
                advice,
                when,
                inputs,
            });
        }
    }

    /// Whether the follower has these inputs is for `check` to find, so that opening one workflow never loads another.
    fn next(&mut self, raw: &Located<raw::Next>) -> Option<Next> {
        let title = self.required(&raw.title, raw.node, "title").map(|title| self.template(title));
        let id = self.required(&raw.workflow, raw.node, "workflow")?;
        if !super::is_workflow_id(id) {
            self.complain(id.node, "this must be a workflow's id, not a path");
        }
        let inherited = pairs(&raw.set)
            .iter()
            .filter_map(|(id, formula)| Some((id.value.clone(), self.formula(formula)?, Place(id.node))));
        let inherited = inherited.collect();
        Some(Next {
            workflow: id.value.clone(),
            title: title?,
            when: self.condition(&raw.when),
            inherited,
            place: Place(id.node),
        })
    }

    fn results(&mut self, file: &raw::Workflow) -> Vec<usize> {
        if file.results.is_some() {
            return self.slots(&file.results, false);
        }
        let results = || {
            self.items
                .iter()
                .filter(|item| item.input().is_none() && !item.hidden && !matches!(item.ty, Type::Record(_)))
        };
        let last_step = results().next_back().map(|item| item.step);
        results().filter(|item| Some(item.step) == last_step).map(|item| item.slot).collect()
    }

    fn warn_of_unused_inputs(&mut self) {
        for item in self.items.iter().filter(|item| item.input().is_some() && !self.scope.used.contains(item.slot)) {
            let message = format!("the input `{}` is never used: put it in a formula, or remove it", item.id());
            self.complaints.push(Complaint { is_warning: true, ..Complaint::new(item.node, message) });
        }
    }
}
