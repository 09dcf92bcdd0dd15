//! Computes a sheet from top to bottom, and finds whom to blame where it cannot.

use std::sync::Arc;

use super::{Cause, Notation, Problem, Sheet, State};
use crate::formula::{Fault, Machine, Node, Op, Value};
use crate::workflow::{Bound, Entries, EntryError, Input, Item, Kind, StepRow, Workflow};

/// `earlier` is a sheet that differs only in those slots, whose other results can be kept.
pub fn evaluate(
    workflow: Arc<Workflow>,
    entries: Entries,
    given: Vec<Value>,
    earlier: Option<(&Sheet, &[usize])>,
) -> Sheet {
    let mut run = Run {
        workflow: &workflow,
        entries: &entries,
        earlier,
        machine: Machine::new(&workflow.scope.definitions, vec![Value::Missing; given.len()], given),
        states: vec![State::NotApplicable; workflow.items.len()],
        verdicts: vec![State::NotApplicable; workflow.checks.len()],
        problems: Vec::new(),
        culprit: None,
    };
    let step_applies = (0..workflow.steps.len()).map(|step| run.step(step)).collect();
    let Run { machine: Machine { values, given, .. }, states, verdicts, problems, culprit, .. } = run;
    let notation = Notation::default();
    let mut sheet = Sheet {
        workflow: workflow.clone(),
        entries,
        notation,
        values,
        given,
        states,
        verdicts,
        step_applies,
        problems,
        quiz: None,
    };
    if let Some(node) = culprit {
        sheet.problems[0].inputs = sheet.inputs_behind(node, &[]);
    }
    sheet
}

struct Run<'a, 'b> {
    workflow: &'a Workflow,
    entries: &'b Entries,
    earlier: Option<(&'b Sheet, &'b [usize])>,
    machine: Machine<'a>,
    states: Vec<State>,
    verdicts: Vec<State>,
    problems: Vec<Problem>,
    /// The formula that failed without naming an input.
    culprit: Option<&'a Node>,
}

impl<'a> Run<'a, '_> {
    fn is_stopped(&self) -> bool {
        !self.problems.is_empty()
    }

    fn step(&mut self, step: usize) -> bool {
        let workflow = self.workflow;
        if !self.applies(workflow.steps[step].when.as_ref(), step) {
            return false;
        }
        for row in &workflow.steps[step].rows {
            if let StepRow::Item(index) = *row
                && self.applies(workflow.scope.definitions[index].when.as_ref(), step)
            {
                self.states[index] = self.item(index);
            }
        }
        for (index, check) in workflow.checks.iter().enumerate().filter(|(_, check)| check.step == step) {
            if self.applies(check.when.as_ref(), step) {
                self.verdicts[index] = match self.machine.holds(Some(&check.require)) {
                    _ if self.is_stopped() => State::Waiting,
                    Ok(passes) => {
                        if passes {
                            State::Done
                        } else {
                            State::Failed
                        }
                    }
                    Err(fault) => {
                        self.fail(step, None, &check.require, Fault::from(format!("{}: {}", check.id, fault.message)));
                        State::Waiting
                    }
                };
            }
        }
        true
    }

    /// A condition that cannot be decided counts as true, so that its inputs stay within reach.
    fn applies(&mut self, condition: Option<&'a Node>, step: usize) -> bool {
        self.machine.holds(condition).unwrap_or_else(|fault| {
            if let Some(node) = condition.filter(|_| !self.is_stopped()) {
                self.fail(step, None, node, fault);
            }
            true
        })
    }

    fn item(&mut self, index: usize) -> State {
        let (item, definition) = (&self.workflow.items[index], &self.workflow.scope.definitions[index]);
        let is_entered = item.input().is_some() && self.entries.contains_key(item.id());
        let is_at_hand = item.input().is_some() && (is_entered || matches!(definition.formula.op, Op::Literal(_)));
        if self.is_stopped() && !is_at_hand {
            return State::Waiting;
        }
        if !self.machine.values[item.slot].is_missing() {
            if self.is_stopped() {
                return State::NotApplicable;
            }
            let fault =
                Fault::from("two of its definitions apply at once: their `when` conditions must exclude each other");
            return self.fail(item.step, Some(index), &definition.formula, fault);
        }
        if let Some((input, entry)) = item.input().zip(self.entries.get(item.id()))
            && (self.machine.given[item.slot].is_missing() || matches!(input.kind, Kind::Choice(_)))
            && let Err(error) = input.kind.read(entry)
        {
            // A table that is still being typed keeps its finished rows, so that they can be drawn.
            self.machine.values[item.slot] = input.kind.readable_rows(entry);
            return self.reject(index, error);
        }
        if let Some(kept) = self.kept(index) {
            self.machine.values[item.slot] = kept;
        } else if let Err(fault) = self.machine.compute(definition) {
            let is_explained = !self.machine.is_exhausted() && self.refuse(index, true);
            return if is_explained {
                State::Failed
            } else {
                self.fail(item.step, Some(index), &definition.formula, fault)
            };
        }
        if let Some(Err(error)) = item.input().map(|input| self.within_range(item, input, is_entered)) {
            return self.reject(index, error);
        }
        if !self.is_stopped() && self.refuse(index, false) { State::Failed } else { State::Done }
    }

    fn kept(&self, index: usize) -> Option<Value> {
        let (earlier, changed) = self.earlier?;
        let slot = self.workflow.items[index].slot;
        let is_untouched = changed
            .iter()
            .all(|changed| slot != *changed && !self.workflow.scope.slots[slot].depends_on.contains(*changed));
        (is_untouched && earlier.states[index] == State::Done).then(|| earlier.values[slot].clone())
    }

    fn reject(&mut self, index: usize, error: EntryError) -> State {
        let item = &self.workflow.items[index];
        self.problems.push(Problem {
            step: item.step,
            item: Some(index),
            cause: Cause::BadEntry,
            inputs: vec![item.slot],
            error,
        });
        State::Failed
    }

    fn fail(&mut self, step: usize, item: Option<usize>, node: &'a Node, fault: Fault) -> State {
        if self.is_stopped() {
            return State::Waiting;
        }
        let named = fault.slot.filter(|slot| self.workflow.scope.slots[*slot].is_input);
        let cause = if named.is_some() { Cause::Refused } else { Cause::Fault };
        self.culprit = Some(node).filter(|_| named.is_none());
        let error = EntryError { message: fault.message, row: fault.row, column: fault.column.map(str::to_owned) };
        self.problems.push(Problem { step, item, cause, inputs: named.into_iter().collect(), error });
        State::Failed
    }

    /// Applies the item's refusals for a formula that failed, or those for one that did not.
    fn refuse(&mut self, index: usize, has_failed: bool) -> bool {
        let item = &self.workflow.items[index];
        for refusal in item.refusals.iter().filter(|refusal| refusal.repeat.when.is_none() == has_failed) {
            let mut first = None;
            let tried = refusal.repeat.each(&mut self.machine, |machine, row| {
                first.get_or_insert_with(|| (refusal.message.fill(machine, 4), row));
            });
            if let Some((message, row)) = first {
                let row = refusal.repeat.over.as_ref().map(|_| row);
                let (error, inputs) =
                    (EntryError { message, row, column: refusal.column.clone() }, refusal.inputs.clone());
                self.problems.push(Problem {
                    step: item.step,
                    item: Some(index),
                    cause: Cause::Refused,
                    inputs,
                    error,
                });
                return true;
            }
            if let (Err(fault), Some(when)) = (tried, &refusal.repeat.when) {
                self.fail(item.step, Some(index), when, fault);
                return true;
            }
        }
        false
    }

    fn within_range(&mut self, item: &Item, input: &Input, is_entered: bool) -> Result<(), EntryError> {
        let value = self.machine.values[item.slot].clone();
        let whose = if input.is_suggested && !is_entered { "the suggested " } else { "" };
        let Kind::Table(columns) = &input.kind else {
            return Ok(within_bounds(&mut self.machine, &input.kind, &input.bounds, &value, whose)?);
        };
        let count = value.items().len();
        if !input.row_count.contains(&count) {
            let (side, limit) = if count < *input.row_count.start() {
                ("least", input.row_count.start())
            } else {
                ("most", input.row_count.end())
            };
            return Err(format!(
                "the table takes at {side} {limit} {}, not {count}",
                if *limit == 1 { "row" } else { "rows" }
            )
            .into());
        }
        for (row, cells) in value.items().iter().enumerate() {
            self.machine.in_frame(cells.items().to_vec(), |machine| {
                columns.iter().zip(cells.items()).try_for_each(|(column, cell)| {
                    let here =
                        |message: String| EntryError { message, row: Some(row), column: Some(column.id().to_owned()) };
                    within_bounds(machine, &column.kind, &column.bounds, cell, "").map_err(here)
                })
            })?;
        }
        Ok(())
    }
}

/// A limit that cannot be computed yet is passed over.
fn within_bounds(
    machine: &mut Machine,
    kind: &Kind,
    bounds: &[Bound],
    value: &Value,
    whose: &str,
) -> Result<(), String> {
    if let Kind::List(item) = kind {
        return value.items().iter().try_for_each(|value| within_bounds(machine, item, bounds, value, whose));
    }
    if value.is_missing() {
        return Ok(());
    }
    let shown = || kind.ty().show(value, 6);
    if matches!(kind, Kind::Whole) && !value.same(&value.number().round().into()) {
        return Err(format!("{whose}{} is not a whole number", shown()));
    }
    match bounds.iter().find(|bound| machine.eval(&bound.limit).is_ok_and(|limit| !bound.side.allows(value, &limit))) {
        Some(bound) => Err(format!("{whose}{} is out of range: it must be {}", shown(), bound.describe(kind, machine))),
        None => Ok(()),
    }
}
