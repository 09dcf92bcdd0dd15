//! A workflow plus a person's entries: values, checks, tables and pictures as data; and saving them.

mod diagram;
mod drawing;
mod evaluate;
mod examples;
mod figure;
mod lookup;
mod motion;
mod next;
mod plot;
mod present;
mod quiz;
mod scale;
pub mod store;
mod table;
mod work;

use std::sync::Arc;

use indexmap::IndexMap;

pub use diagram::{Diagram, DiagramBox};
pub use drawing::{Drawing, Shape};
pub use examples::{is_close, test_examples};
pub use figure::{Figure, FigureBody};
pub use motion::Travel;
pub use plot::{Axis, Mark as PlotMark, Plot, Series, fitted};
pub use quiz::{Mark, Question, Quiz};
pub use scale::{Scale, round_step};
pub use table::Heading;
pub use table::{Table, typed_cell};
pub use work::{Answer, CONCLUSION, Task, Work};

use crate::formula::{Machine, Node, Value};
use crate::workflow::{Check, Entries, EntryError, Item, Workflow};

/// How numbers are shown, and what is written beside them. It never changes what is computed.
#[derive(Clone, Debug, Default)]
pub struct Notation {
    /// Significant figures, overruling the author's.
    pub digits: Option<usize>,
    /// The unit to show a value in, by id.
    pub units: IndexMap<String, String>,
    /// The workflow that an entry was inherited from, by id.
    pub origins: IndexMap<String, String>,
    pub notes: IndexMap<String, String>,
    pub task: Option<Task>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    NotApplicable,
    /// Held up by a problem before it.
    Waiting,
    Failed,
    Done,
}

/// Why the calculation stops.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub step: usize,
    /// Where it arose; `None` for a condition or a check.
    pub item: Option<usize>,
    pub cause: Cause,
    /// The slots of the inputs to mend, likeliest first.
    pub inputs: Vec<usize>,
    pub error: EntryError,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// The input's own value is unreadable or out of range.
    BadEntry,
    /// The author, or a calc function, names the inputs at fault.
    Refused,
    /// A formula has no value, and any input behind it may be the reason.
    Fault,
}

#[derive(Clone, Debug)]
pub struct Sheet {
    pub workflow: Arc<Workflow>,
    pub entries: Entries,
    pub notation: Notation,
    /// By slot.
    values: Vec<Value>,
    given: Vec<Value>,
    /// By item.
    pub states: Vec<State>,
    /// By check: `Done` is a pass.
    pub verdicts: Vec<State>,
    pub step_applies: Vec<bool>,
    /// The first stops the calculation; any others are bad entries after it.
    pub problems: Vec<Problem>,
    /// In practice; the values are then those that the student may see.
    pub quiz: Option<Quiz>,
}

impl Sheet {
    pub fn new(workflow: Arc<Workflow>, entries: Entries) -> Self {
        let mut given = vec![Value::Missing; workflow.scope.slots.len()];
        for (item, input) in workflow.inputs() {
            if let Some(Ok(value)) = entries.get(item.id()).map(|entry| input.kind.read(entry)) {
                given[item.slot] = value;
            }
        }
        evaluate::evaluate(workflow, entries, given, None)
    }

    pub fn with_entries(&self, entries: Entries) -> Self {
        Self { notation: self.notation.clone(), ..Self::new(self.workflow.clone(), entries) }
    }

    pub fn with_value(&self, slot: usize, value: Value) -> Self {
        self.with_values(&[slot], [value])
    }

    /// This sheet with some inputs changed. What does not depend on them is not computed again.
    pub fn with_values(&self, slots: &[usize], values: impl IntoIterator<Item = Value>) -> Self {
        let (mut entries, mut given) = (self.entries.clone(), self.given.clone());
        for (slot, value) in slots.iter().zip(values) {
            if let Some((item, input)) = self.workflow.inputs().find(|(item, _)| item.slot == *slot) {
                entries.insert(item.id().to_owned(), input.kind.spell(&value));
            }
            given[*slot] = value;
        }
        let sheet = evaluate::evaluate(self.workflow.clone(), entries, given, Some((self, slots)));
        Self { notation: self.notation.clone(), ..sheet }
    }

    pub fn machine(&self) -> Machine<'_> {
        Machine::new(&self.workflow.scope.definitions, self.values.clone(), self.given.clone())
    }

    pub fn value(&self, slot: usize) -> &Value {
        &self.values[slot]
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.problems.first()
    }

    /// The index of the item that defines `slot` with the options chosen.
    pub fn item_for(&self, slot: usize) -> Option<usize> {
        self.items().find(|(_, item)| item.slot == slot).map(|(index, _)| index)
    }

    /// Whether the item holds a default or an entry, rather than something computed.
    pub fn is_given(&self, item: &Item) -> bool {
        item.input().is_some_and(|input| !input.is_suggested || self.entries.contains_key(item.id()))
    }

    /// The items that apply, with their indices.
    pub fn items(&self) -> impl Iterator<Item = (usize, &Item)> {
        self.workflow.items.iter().enumerate().filter(|(index, _)| self.states[*index] != State::NotApplicable)
    }

    /// The checks that apply, with their indices.
    pub fn checks(&self) -> impl Iterator<Item = (usize, &Check)> {
        self.workflow.checks.iter().enumerate().filter(|(index, _)| self.verdicts[*index] != State::NotApplicable)
    }

    pub fn steps(&self) -> impl DoubleEndedIterator<Item = usize> + '_ {
        (0..self.step_applies.len()).filter(|step| self.step_applies[*step])
    }

    pub fn failed_checks(&self) -> impl Iterator<Item = (usize, &Check)> {
        self.checks().filter(|(index, _)| self.verdicts[*index] == State::Failed)
    }

    pub fn is_sound(&self) -> bool {
        self.problems.is_empty() && self.failed_checks().next().is_none()
    }

    pub fn holds(&self, condition: Option<&Node>) -> bool {
        condition.is_none() || self.machine().holds(condition).unwrap_or(false)
    }

    /// The inputs that `node` rests on: `preferred`, then those that the user changed, then the nearest.
    pub fn inputs_behind(&self, node: &Node, preferred: &[usize]) -> Vec<usize> {
        let behind = self.workflow.scope.behind(node);
        let inputs = self.items().map(|(_, item)| item).filter(|item| item.input().is_some());
        let mut inputs: Vec<&Item> =
            inputs.filter(|item| behind.contains(item.slot) || preferred.contains(&item.slot)).collect();
        inputs.sort_by_key(|item| {
            let rank = preferred.iter().position(|slot| *slot == item.slot).unwrap_or(preferred.len());
            (rank, !self.entries.contains_key(item.id()), std::cmp::Reverse(item.slot))
        });
        inputs.into_iter().map(|item| item.slot).collect()
    }

    /// The ids of entries that name no input which applies with the options chosen.
    pub fn unused_entries(&self) -> impl Iterator<Item = &str> {
        let is_used = |id: &str| self.items().any(|(_, item)| item.id() == id && item.input().is_some());
        self.entries.keys().map(String::as_str).filter(move |id| !is_used(id))
    }
}

#[cfg(test)]
pub mod tests;
