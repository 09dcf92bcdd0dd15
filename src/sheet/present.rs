//! A sheet's values and messages in words, the same for every front.

use super::{Cause, Problem, Sheet, State};
use crate::formula::{Level, Math, Node, Op, Type, Value, Working, applicable, finding, symbolic, working};
use crate::units::Measure;
use crate::workflow::{Check, Entry, Input, Item, Kind, Role, Template};

const DIGITS: usize = 4;

impl Sheet {
    pub fn digits(&self, item: Option<&Item>) -> usize {
        self.notation.digits.or(item.and_then(|item| item.digits)).unwrap_or(DIGITS)
    }

    pub fn fill(&self, template: &Template) -> String {
        template.fill(&mut self.machine(), self.digits(None))
    }

    /// The item's type, in the unit that the user asked for if there is one.
    pub fn shown_type(&self, item: &Item) -> Type {
        let asked = self.notation.units.get(item.id()).and_then(|unit| item.ty.measure()?.converted_to(unit).ok());
        asked.map_or_else(|| item.ty.clone(), |measure: Measure| Type::from(measure).in_lists(item.ty.innermost().1))
    }

    /// Reads a quantity of the item's kind; a bare number is in the unit shown.
    pub fn read_like(&self, item: &Item, text: &str) -> Result<f64, String> {
        let measure = self.shown_type(item).measure().ok_or("this is not a number")?;
        crate::units::read_quantity(text, &measure).map(|(si, _)| si)
    }

    /// The item's value on one line.
    pub fn shown(&self, item: &Item) -> String {
        let value = self.value(item.slot);
        let row_count = match item.input().map(|input| &input.kind) {
            Some(Kind::Table(_)) => Some(self.rows(item).len()),
            _ => (item.ty.is_table() && !value.is_missing()).then(|| value.items().len()),
        };
        match row_count {
            Some(1) => "1 row".to_owned(),
            Some(count) => format!("{count} rows"),
            None => self.shown_type(item).show(value, self.digits(Some(item))),
        }
    }

    /// The item's value at the end of an equation, where a list needs its brackets.
    pub fn shown_as_result(&self, item: &Item) -> String {
        let is_list =
            item.ty.item().is_some_and(|each| each.quantity().is_some()) && !self.value(item.slot).items().is_empty();
        if is_list { format!("[{}]", self.shown(item)) } else { self.shown(item) }
    }

    /// An input's value in full: as typed, and converted where that was another unit.
    pub fn shown_input(&self, item: &Item, input: &Input) -> String {
        let (value, typed) = (self.value(item.slot), self.entries.get(item.id()));
        match (&input.kind, typed) {
            (Kind::Table(_), _) => self.shown(item),
            (_, Some(typed)) if value.is_missing() => crate::workflow::text::harmless(&typed.to_string()),
            (Kind::Choice(choice), _) if !value.is_missing() => choice.caption(value.text()),
            _ if self.notation.origins.contains_key(item.id()) => self.shown(item),
            (Kind::Quantity(measure), Some(Entry::Text(text))) => match crate::units::read_quantity(text, measure) {
                Ok((si, typed)) if typed != *measure => format!("{} = {}", typed.format(si, 12), self.shown(item)),
                _ => item.ty.show(value, 12),
            },
            (_, None) if input.is_suggested => self.shown(item),
            _ => item.ty.show(value, 12),
        }
    }

    /// What an input's field holds when the user starts to edit it.
    pub fn entry(&self, item: &Item, input: &Input) -> Entry {
        self.entries.get(item.id()).cloned().unwrap_or_else(|| input.kind.spell(self.value(item.slot)))
    }

    /// An input's default, or its suggestion where that can be computed.
    pub fn default_value(&self, index: usize) -> Option<Value> {
        let is_withheld = self.quiz.is_some() && self.states[index] == State::Waiting;
        self.machine().eval(&self.workflow.scope.definitions[index].formula).ok().filter(|_| !is_withheld)
    }

    /// Such as "above 0 mm, at most h_m = 20 mm".
    pub fn range(&self, input: &Input) -> String {
        let mut machine = self.machine();
        input.bounds.iter().map(|bound| bound.describe(&input.kind, &mut machine)).collect::<Vec<_>>().join(", ")
    }

    /// How a result or a suggestion is reached; `None` for what is merely entered or read from a table.
    pub fn working(&self, index: usize) -> Option<Working> {
        let (item, formula) = (&self.workflow.items[index], &self.workflow.scope.definitions[index].formula);
        if !self.workflow.shows_working(index) {
            return None;
        }
        let mut shown = working(formula, &mut self.machine(), self.digits(Some(item)));
        let hints = self.question(index).map_or(0, |question| question.hints);
        if self.states[index] == State::Waiting {
            let is_bare = !matches!(
                shown.formula,
                Math::Row(..) | Math::Fraction(_) | Math::Power(_) | Math::Root(..) | Math::Fenced(..)
            );
            if is_bare || shown.formula.level() == Level::Quantity {
                // The case that applies would be the answer itself.
                let slots = &self.workflow.scope.slots;
                let uses = self.workflow.scope.uses(formula);
                let givens = uses.ones().filter(|slot| slots[*slot].ty.fields().is_empty()).map(|slot| {
                    format!("{} = {}", slots[slot].symbol, slots[slot].ty.show(self.value(slot), self.digits(None)))
                });
                let calls = Some(givens.collect::<Vec<_>>().join(", "))
                    .filter(|givens| !givens.is_empty())
                    .map(Math::Word)
                    .into_iter()
                    .collect();
                shown =
                    Working { formula: symbolic(formula), substituted: None, unconverted: None, reason: None, calls };
            }
            if hints == 0 {
                shown.keep_to_symbols();
            }
        } else if self.quiz.is_some()
            && !self.default_value(index).is_some_and(|value| value.same(self.value(item.slot)))
        {
            shown.keep_to_symbols();
        } else {
            shown.unconverted = shown.substituted.as_ref().and_then(|line| self.in_radians(index, line));
        }
        Some(shown)
    }

    /// A speed of rotation in rad/s, if that is what its substituted line gives and the result is in another unit.
    fn in_radians(&self, index: usize, line: &Math) -> Option<Math> {
        let item = &self.workflow.items[index];
        let unit = self.shown_type(item).measure()?.unit;
        let is_converted = unit.is_rotation_speed() && unit.factor != 1.0 && !line.to_string().contains(&*unit.symbol);
        let speed = is_converted.then(|| self.default_value(index))??.number();
        Some(Math::word(Measure::known("rad/s").format(speed, self.digits(Some(item)))))
    }

    pub fn applicable(&self, node: &Node) -> Math {
        applicable(node, &mut self.machine())
    }

    /// The formulas of a computed table's columns, less those that only copy.
    pub fn column_formulas(&self, index: usize) -> Vec<(Math, Math)> {
        let (item, formula) = (&self.workflow.items[index], &self.workflow.scope.definitions[index].formula);
        let (Role::Table(styles), Op::Each { body, .. }) = (&item.role, &formula.op) else { return Vec::new() };
        let columns = item.ty.fields().iter().zip(body.children());
        let columns = columns.zip(styles).filter(|(_, style)| !style.is_bare).map(|(column, _)| column);
        let computed = columns
            .filter(|(_, node)| !matches!(node.op, Op::Field(..) | Op::Local(..) | Op::Index(_) | Op::Literal(_)));
        computed.map(|(field, node)| (Math::Symbol(field.symbol.clone()), self.applicable(node))).collect()
    }

    /// What is said beside an input that does not hold its default.
    pub fn entry_remark(&self, item: &Item) -> String {
        if self.quiz.is_some() {
            return "your task".to_owned();
        }
        self.notation.origins.get(item.id()).map_or("entered".to_owned(), |origin| format!("from {origin}"))
    }

    /// A check's condition in symbols and, once it is decided, in numbers.
    pub fn condition(&self, index: usize) -> (Math, Option<Math>) {
        let require = &self.workflow.checks[index].require;
        let symbols = self.applicable(require);
        let numbers = (self.verdicts[index] != State::Waiting)
            .then(|| finding(require, &mut self.machine(), Some(self.digits(None))));
        (symbols, numbers)
    }

    /// The inputs to offer when a check fails.
    pub fn levers(&self, check: &Check) -> Vec<usize> {
        let mut levers = self.inputs_behind(&check.require, &check.inputs);
        if levers.first().is_some_and(|first| check.inputs.contains(first)) {
            levers.retain(|slot| check.inputs.contains(slot));
        }
        levers
    }

    /// The notes of a step that apply, each with whether it is a warning.
    pub fn notes(&self, step: usize) -> Vec<(String, bool)> {
        let notes = self.workflow.steps[step].notes.iter().filter(|note| self.holds(note.when.as_ref()));
        notes.map(|note| (self.fill(&note.text), note.is_warning)).collect()
    }

    pub fn warnings(&self) -> Vec<String> {
        self.steps()
            .flat_map(|step| self.notes(step))
            .filter(|(_, is_warning)| *is_warning)
            .map(|(text, _)| text)
            .collect()
    }

    /// The key under which the user's note on a step is kept; one past the last step is the conclusion.
    pub fn note_key(&self, step: usize) -> &str {
        self.workflow.steps.get(step).map_or(super::CONCLUSION, |step| &step.title)
    }

    pub fn own_note(&self, step: usize) -> &str {
        self.notation.notes.get(self.note_key(step)).map_or("", String::as_str)
    }

    /// The user's notes on steps that were renamed or no longer apply, each under its old title.
    pub fn stray_notes(&self) -> impl Iterator<Item = String> {
        let is_placed = |key: &str| key == super::CONCLUSION || self.steps().any(|step| self.note_key(step) == key);
        self.notation.notes.iter().filter(move |(key, _)| !is_placed(key)).map(|(key, text)| format!("{key}: {text}"))
    }

    /// The items that lead the summary.
    pub fn headline(&self) -> impl Iterator<Item = usize> + '_ {
        self.workflow.results.iter().filter_map(|slot| self.item_for(*slot))
    }

    /// Such as "5 of 5 checks pass".
    pub fn score(&self) -> String {
        let passed = self.checks().filter(|(index, _)| self.verdicts[*index] == State::Done).count();
        match (passed, self.checks().count()) {
            (_, 0) => "no checks".to_owned(),
            (1, 1) => "the check passes".to_owned(),
            (0, 1) => "the check fails".to_owned(),
            (passed, all) if passed == all => format!("{all} of {all} checks pass"),
            (passed, all) => {
                format!("{} of {all} checks {}", all - passed, if all - passed == 1 { "fails" } else { "fail" })
            }
        }
    }

    /// A problem in one sentence that names the inputs by their ids.
    pub fn explain(&self, problem: &Problem) -> String {
        let id = |slot: &usize| self.workflow.scope.slots[*slot].symbol.id.as_str();
        let ids = |most: usize| problem.inputs.iter().take(most).map(id).collect::<Vec<_>>().join(", ");
        let labelled = |item: &Item| match item.caption.label.as_str() {
            "" => item.id().to_owned(),
            label => format!("{} ({label})", item.id()),
        };
        match (problem.cause, &problem.inputs[..]) {
            (Cause::Fault, inputs) => {
                let subject =
                    problem.item.map_or("a condition".to_owned(), |index| labelled(&self.workflow.items[index]));
                let advice = if inputs.is_empty() { String::new() } else { format!("; look at {}", ids(12)) };
                let lookup = problem.item.filter(|index| matches!(self.workflow.items[*index].role, Role::Lookup));
                let sought = lookup
                    .and_then(|index| self.working(index)?.substituted)
                    .map(|row| format!(" (it needs {row})"))
                    .unwrap_or_default();
                format!("{subject} cannot be computed: {}{sought}{advice}", problem.error)
            }
            (_, [only]) => {
                let item = self.item_for(*only).map(|index| labelled(&self.workflow.items[index]));
                format!("{}: {}", item.unwrap_or_else(|| ids(1)), problem.error)
            }
            _ => format!("{}: {}", ids(usize::MAX), problem.error),
        }
    }
}
