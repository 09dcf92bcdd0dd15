//! A checked workflow.

use std::ops::RangeInclusive;
use std::path::PathBuf;
use std::sync::Arc;

use super::yaml::{Complaint, Document, NodeId};
use super::{Content, Diagnostic, Entries, Kind, Motion, Origin, Picture, Template};
use crate::formula::{AuthorFunction, Comparison, Fault, Machine, Node, Op, Scope, Symbol, Type, Value, add, symbolic};
use crate::units::{did_you_mean, format_number};

#[derive(Debug)]
pub struct Workflow {
    pub id: String,
    pub title: String,
    pub summary: String,
    /// The file it came from; `None` for a built-in one.
    pub path: Option<PathBuf>,
    pub sources: Vec<String>,
    pub corrections: Vec<String>,
    pub limits: Vec<String>,
    pub design: Option<Template>,
    /// The slots that lead the summary.
    pub results: Vec<usize>,
    pub steps: Vec<Step>,
    /// One for each of the scope's definitions, in the same order.
    pub items: Vec<Item>,
    pub checks: Vec<Check>,
    pub examples: Vec<Example>,
    pub motion: Option<Motion>,
    pub next: Vec<Next>,
    pub variants: Option<Variants>,
    /// Each question's slot and tolerance.
    pub questions: Vec<(usize, f64)>,
    /// The slot of a question, and of a result that is hidden while that is open.
    pub withheld: Vec<(usize, usize)>,
    /// The table files that it read.
    pub table_files: Vec<PathBuf>,
    pub scope: Scope,
    pub(super) warnings: Vec<Complaint>,
    pub(super) document: Document,
}

#[derive(Debug, Default)]
pub struct Step {
    pub title: String,
    pub text: Template,
    pub when: Option<Node>,
    pub rows: Vec<StepRow>,
    pub notes: Vec<Note>,
    pub pictures: Vec<Picture>,
    pub place: Place,
}

#[derive(Debug)]
pub enum StepRow {
    Item(usize),
    /// With the condition under which it is shown.
    Function(Caption, Arc<AuthorFunction>, Option<Box<Node>>),
}

/// What is said about a value.
#[derive(Clone, Debug, Default)]
pub struct Caption {
    pub label: String,
    pub help: String,
    pub reference: String,
    pub origin: Option<Origin>,
}

/// An input or a result.
#[derive(Debug)]
pub struct Item {
    pub symbol: Arc<Symbol>,
    pub slot: usize,
    pub step: usize,
    pub ty: Type,
    pub caption: Caption,
    pub digits: Option<usize>,
    pub hidden: bool,
    /// Its formula would teach nothing, so only its value is shown.
    pub is_bare: bool,
    pub role: Role,
    pub refusals: Vec<Refusal>,
    pub(super) node: NodeId,
}

#[derive(Debug)]
pub enum Role {
    Input(Input),
    Formula,
    Lookup,
    /// A column of the chosen option, or of the row that was looked up.
    Datum,
    /// A computed table, with how to show each column.
    Table(Vec<ColumnStyle>),
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ColumnStyle {
    pub hidden: bool,
    pub total: bool,
    /// Its formula is not shown.
    pub is_bare: bool,
    pub digits: Option<usize>,
}

#[derive(Debug)]
pub struct Input {
    pub kind: Kind,
    /// The default is a formula.
    pub is_suggested: bool,
    pub bounds: Vec<Bound>,
    pub row_count: RangeInclusive<usize>,
}

#[derive(Debug)]
pub struct Bound {
    pub side: Side,
    pub limit: Node,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    AtLeast,
    Above,
    AtMost,
    Below,
}

/// Where something is repeated for each item of a list, and where it applies.
#[derive(Debug, Default)]
pub struct Repeat {
    /// Its item is a local of the formulas that are repeated.
    pub over: Option<Node>,
    pub when: Option<Node>,
}

#[derive(Debug)]
pub struct Refusal {
    /// With no condition, it applies when the item's formula fails.
    pub repeat: Repeat,
    pub inputs: Vec<usize>,
    pub column: Option<String>,
    pub message: Template,
}

#[derive(Debug)]
pub struct Check {
    pub id: String,
    pub step: usize,
    pub label: String,
    pub require: Node,
    pub advice: Template,
    pub when: Option<Node>,
    /// The slots to offer when it fails.
    pub inputs: Vec<usize>,
}

#[derive(Debug)]
pub struct Note {
    pub text: Template,
    pub when: Option<Node>,
    pub is_warning: bool,
}

#[derive(Debug)]
pub struct Variants {
    /// Indices of examples.
    pub starts: Vec<usize>,
    pub varied: Vec<(String, Spread)>,
    /// Slots, each with its formula.
    pub followers: Vec<(usize, Node)>,
    pub place: Place,
}

/// The values that an input is drawn from.
#[derive(Debug)]
pub enum Spread {
    Listed(Vec<String>),
    Stepped { first: f64, step: f64, count: usize, unit: String },
}

impl Spread {
    pub fn count(&self) -> usize {
        match self {
            Self::Listed(values) => values.len(),
            Self::Stepped { count, .. } => *count,
        }
    }

    /// As a person would type it.
    pub fn value(&self, index: usize) -> String {
        match self {
            Self::Listed(values) => values[index].clone(),
            Self::Stepped { first, step, unit, .. } => {
                format!("{} {unit}", format_number(add(*first, index as f64 * step), 12))
            }
        }
    }
}

/// A workflow that may follow.
#[derive(Debug)]
pub struct Next {
    pub workflow: String,
    pub title: Template,
    pub when: Option<Node>,
    /// The follower's input ids, each with the formula for its value.
    pub inherited: Vec<(String, Node, Place)>,
    pub place: Place,
}

#[derive(Debug)]
pub struct Example {
    pub name: String,
    pub title: String,
    pub entries: Entries,
    pub expected: Vec<Expectation>,
    pub tolerance: f64,
    pub refused: Option<usize>,
    pub place: Place,
}

#[derive(Debug)]
pub struct Expectation {
    /// Of a value or a check.
    pub id: String,
    pub value: Value,
    pub place: Place,
}

/// A place in the workflow's file.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place(pub(super) NodeId);

impl Repeat {
    /// Calls `visit` with the index of each item for which the condition holds; once, if there is no list.
    pub fn each(&self, machine: &mut Machine, mut visit: impl FnMut(&mut Machine, usize)) -> Result<(), Fault> {
        let mut visit = |machine: &mut Machine, index: usize| {
            machine.holds(self.when.as_ref()).map(|holds| {
                if holds {
                    visit(machine, index)
                }
            })
        };
        let Some(over) = &self.over else { return visit(machine, 0) };
        let list = machine.eval(over)?;
        let mut items = list.items().iter().enumerate();
        items.try_for_each(|(index, item)| machine.with_local(item.clone(), |machine| visit(machine, index)))
    }
}

impl Bound {
    /// Such as "at most h_m = 20 mm".
    pub fn describe(&self, kind: &Kind, machine: &mut Machine) -> String {
        let has_locals = self.limit.contains(&|node| matches!(node.op, Op::Local(..)));
        let value = Some(machine).filter(|_| !has_locals).and_then(|machine| machine.eval(&self.limit).ok());
        let value = value.map(|value| kind.ty().innermost().0.show(&value, 6));
        let formula = Some(symbolic(&self.limit).to_string()).filter(|_| !matches!(self.limit.op, Op::Literal(_)));
        format!("{} {}", self.side.words(), formula.into_iter().chain(value).collect::<Vec<_>>().join(" = "))
    }
}

impl Side {
    pub fn words(self) -> &'static str {
        ["at least", "above", "at most", "below"][self as usize]
    }

    pub fn comparison(self) -> Comparison {
        [Comparison::AtLeast, Comparison::Above, Comparison::AtMost, Comparison::Below][self as usize]
    }

    pub fn allows(self, value: &Value, limit: &Value) -> bool {
        self.comparison().holds(value, limit)
    }
}

impl Origin {
    pub fn word(self) -> &'static str {
        ["printed", "restored", "corrected", "added", "illustrative", "unconfirmed"][self as usize]
    }

    pub fn meaning(self) -> &'static str {
        match self {
            Self::Printed => "as printed in the source",
            Self::Restored => "lost or garbled in the source, and rebuilt from its text and standard theory",
            Self::Corrected => "wrong in the source, and corrected here",
            Self::Added => "not in the source, but needed to finish the design",
            Self::Illustrative => "a typical figure, not from the source: use your own where you have one",
            Self::Unconfirmed => "not confirmed against a source: check it before you rely on it",
        }
    }
}

impl Caption {
    /// Such as "eq. 10, restored". What is as printed needs no remark.
    pub fn provenance(&self) -> String {
        let origin = self.origin.filter(|origin| *origin != Origin::Printed).map_or("", Origin::word);
        [self.reference.as_str(), origin].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ")
    }

    /// For a column, which has no margin to hold its provenance.
    pub fn label_with_provenance(&self) -> String {
        match self.provenance() {
            provenance if provenance.is_empty() => self.label.clone(),
            provenance => format!("{} ({provenance})", self.label).trim_start().to_owned(),
        }
    }
}

impl Item {
    pub fn id(&self) -> &str {
        &self.symbol.id
    }

    pub fn input(&self) -> Option<&Input> {
        if let Role::Input(input) = &self.role { Some(input) } else { None }
    }

    pub fn place(&self) -> Place {
        Place(self.node)
    }
}

impl Workflow {
    pub fn inputs(&self) -> impl Iterator<Item = (&Item, &Input)> {
        self.items.iter().filter_map(|item| Some((item, item.input()?)))
    }

    /// The first definition of that id, or a message that suggests the nearest one.
    pub fn item(&self, id: &str) -> Result<&Item, String> {
        let hint = || did_you_mean(id, self.items.iter().map(Item::id));
        self.items
            .iter()
            .find(|item| item.id() == id)
            .ok_or_else(|| format!("{} has no value `{id}`{}", self.id, hint()))
    }

    /// The input of that id, or a message that suggests the nearest one.
    pub fn input(&self, id: &str) -> Result<(&Item, &Input), String> {
        self.inputs().find(|(item, _)| item.id() == id).ok_or_else(|| match self.scope.slot(id) {
            Some(_) => format!("`{id}` is a result of {}, not an input", self.id),
            None => {
                format!("{} has no input `{id}`{}", self.id, did_you_mean(id, self.inputs().map(|(item, _)| item.id())))
            }
        })
    }

    /// The examples that a user can start from.
    pub fn presets(&self) -> impl Iterator<Item = &Example> {
        self.examples.iter().filter(|example| example.refused.is_none())
    }

    pub fn preset(&self, name: &str) -> Result<&Example, String> {
        self.presets().find(|example| example.name == name).ok_or_else(|| {
            let names: Vec<&str> = self.presets().map(|example| example.name.as_str()).collect();
            let known = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
            format!("{} has no example `{name}` (it has {known}){}", self.id, did_you_mean(name, names))
        })
    }

    /// Whether an item has a formula worth showing: not a constant, and not a mere copy of something hidden.
    pub fn shows_working(&self, index: usize) -> bool {
        let mut node = &self.scope.definitions[index].formula;
        while let Op::Field(owner, _) = &node.op {
            node = owner;
        }
        let is_bare = self.items[index].is_bare
            || match node.op {
                Op::Global(slot, _) => self.items.iter().any(|item| item.slot == slot && item.hidden),
                _ => matches!(node.op, Op::Literal(_)),
            };
        !is_bare
            && matches!(
                self.items[index].role,
                Role::Formula | Role::Lookup | Role::Input(Input { is_suggested: true, .. })
            )
    }

    /// The name of the column that a datum is read from.
    pub fn column_of(&self, datum: &Item) -> &str {
        let definition =
            self.items.iter().position(|item| std::ptr::eq(item, datum)).map(|index| &self.scope.definitions[index]);
        match definition.map(|definition| &definition.formula.op) {
            Some(Op::Field(row, column)) => row.ty.fields()[*column].name(),
            _ => "",
        }
    }

    /// Whether a drawing, given by its step and its place there, changes with the input in `slot`.
    pub fn picture_uses(&self, (step, index): (usize, usize), slot: usize) -> bool {
        let Content::Drawing(shapes, _) = &self.steps[step].pictures[index].content else { return false };
        let mut nodes = shapes.iter().flat_map(|shape| [&shape.place].into_iter().chain(&shape.repeat.over));
        nodes.any(|node| self.scope.behind(node).contains(slot))
    }

    /// What stands behind the method, under its headings.
    pub fn background(&self) -> impl Iterator<Item = (&'static str, &[String])> {
        let parts = [
            ("Source", &self.sources),
            ("Corrections to the source", &self.corrections),
            ("Limits of the method", &self.limits),
        ];
        parts.into_iter().filter(|(_, texts)| !texts.is_empty()).map(|(title, texts)| (title, texts.as_slice()))
    }

    pub fn diagnose(&self, place: Place, message: impl Into<String>) -> Diagnostic {
        self.document.diagnose(&Complaint::new(place.0, message))
    }

    pub fn warnings(&self) -> Vec<Diagnostic> {
        self.warnings.iter().take(50).map(|warning| self.document.diagnose(warning)).collect()
    }
}
