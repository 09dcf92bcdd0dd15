//! Compiles the formulas, limits, loops and prose that stand under a key.

use std::ops::Range;

use super::Compiler;
use crate::formula::{Node, Op, Symbol, Type, is_name};
use crate::units::{Measure, Unit, read_number, read_quantity};
use crate::workflow::raw::Text;
use crate::workflow::yaml::Complaint;
use crate::workflow::{Repeat, Template};

impl Compiler<'_> {
    pub(super) fn formula(&mut self, text: &Text) -> Option<Node> {
        self.formula_within(text, 0..text.len())
    }

    /// Compiles the part of `text` that `range` covers.
    pub(super) fn formula_within(&mut self, text: &Text, range: Range<usize>) -> Option<Node> {
        let mistake = match self.scope.compile(&text[range.clone()]) {
            Ok(node) => return Some(node),
            Err(mistake) => mistake,
        };
        if !mistake.message.is_empty() {
            let span = Some(range.start + mistake.span.start..range.start + mistake.span.end);
            self.complaints.push(Complaint { span, ..Complaint::new(text.node, mistake.message) });
        }
        None
    }

    pub(super) fn formula_as(&mut self, text: &Text, wanted: &Type) -> Option<Node> {
        let node = self.formula(text)?;
        self.accept(text.node, wanted.accept(&node.ty)).map(|_| node)
    }

    pub(super) fn condition(&mut self, text: &Option<Text>) -> Option<Node> {
        let text = text.as_ref()?;
        // A condition with a mistake still counts as a condition, so that nothing else is blamed for its absence.
        Some(self.formula_as(text, &Type::Bool).unwrap_or_else(|| Node::literal(true.into(), Type::Bool)))
    }

    /// The condition together with that of the step being compiled.
    pub(super) fn condition_in_step(&mut self, text: &Option<Text>) -> Option<Node> {
        match (self.steps.last().and_then(|step| step.when.clone()), self.condition(text)) {
            (Some(step), Some(own)) => Some(Node { op: Op::All(vec![step, own]), ty: Type::Bool }),
            (step, own) => step.or(own),
        }
    }

    /// Reads `5 mm` as a person would type it, and anything else as a formula.
    pub(super) fn quantity_or_formula(&mut self, text: &Text, measure: &Measure) -> Option<Node> {
        match read_quantity(text, measure) {
            Ok((si, typed)) => Some(Node::literal(si.into(), typed.into())),
            Err(reason) if read_number(text).is_ok_and(|(_, unit)| unit.starts_with(char::is_alphabetic)) => {
                self.accept(text.node, Err(reason))
            }
            Err(_) => self.formula_as(text, &measure.clone().into()),
        }
    }

    pub(super) fn unit(&mut self, text: &Text) -> Option<Unit> {
        self.accept(text.node, Unit::parse(text))
    }

    /// `ty` shown in the unit `text`, which must fit it.
    pub(super) fn shown_in(&mut self, ty: &Type, text: &Text) -> Option<Type> {
        let unit = self.unit(text)?;
        let (inner, layers) = ty.innermost();
        let quantity = inner.quantity().filter(|quantity| quantity.dimension == unit.dimension || quantity.bare_zero);
        let fitted = match quantity {
            Some(quantity) if !quantity.absolute && unit.zero != 0.0 => {
                Err("the formula gives a temperature difference: show it in K, or add it to a temperature".to_owned())
            }
            Some(quantity) => Ok(Type::from(Measure { unit, absolute: quantity.absolute }).in_lists(layers)),
            None => Err(format!(
                "the formula gives {}, but `{}` measures {}",
                ty.in_words(),
                text.value,
                Measure::of(unit).in_words()
            )),
        };
        self.accept(text.node, fitted)
    }

    /// Reads `NAME in LIST`, with an `if CONDITION` or without.
    pub(super) fn loop_header(&mut self, text: &Text) -> Option<(String, Node)> {
        let Some((name, _)) = text.split_once(" in ").filter(|(name, _)| is_name(name.trim())) else {
            return self.accept(text.node, Err("write a name, `in` and a list, as in `row in loads`".to_owned()));
        };
        let is_outermost =
            |at: &usize| text[..*at].matches(['(', '[']).count() == text[..*at].matches([')', ']']).count();
        let filter = text
            .match_indices(" if ")
            .map(|(at, _)| at)
            .filter(|at| *at > name.len() + " in ".len())
            .take(100)
            .find(is_outermost);
        let list = self.formula_within(text, name.len() + " in ".len()..filter.unwrap_or(text.len()))?;
        self.accept(text.node, Type::list_of(Type::Unknown).accept(&list.ty))?;
        let name = Symbol::of(name.trim());
        let Some(start) = filter else { return Some((name.id.clone(), list)) };
        let body = Box::new(self.scope.push_local(name.clone(), list.ty.item()?.clone()));
        let test = self.formula_within(text, start + " if ".len()..text.len());
        self.scope.pop_locals(1);
        self.accept(text.node, Type::Bool.accept(&test.as_ref()?.ty))?;
        Some((
            name.id.clone(),
            Node {
                ty: list.ty.clone(),
                op: Op::Each { name, source: Box::new(list), filter: test.map(Box::new), body },
            },
        ))
    }

    /// Compiles `body` with the loop variable of `each` in scope. `None` where the loop itself is at fault.
    pub(super) fn repeated<T>(
        &mut self,
        each: &Option<Text>,
        when: &Option<Text>,
        body: impl FnOnce(&mut Self, Repeat) -> Option<T>,
    ) -> Option<T> {
        let over = match each {
            Some(text) => {
                let (name, list) = self.loop_header(text)?;
                self.scope.push_local(Symbol::of(&name), list.ty.item().cloned().unwrap_or(Type::Unknown));
                Some(list)
            }
            None => None,
        };
        let when = self.condition(when);
        let compiled = body(self, Repeat { over, when });
        self.scope.pop_locals(usize::from(each.is_some()));
        compiled
    }

    /// Typesets the ids that stand in backticks.
    pub(super) fn prose(&self, text: &str) -> String {
        let typeset = |(index, part): (usize, &str)| match self.scope.slot(part) {
            _ if index % 2 == 0 || !is_name(part) => part.to_owned(),
            Some(slot) => self.scope.slots[slot].symbol.to_string(),
            None => Symbol::of(part).to_string(),
        };
        text.split('`').enumerate().map(typeset).collect()
    }

    pub(super) fn optional_prose(&self, text: &Option<Text>) -> String {
        text.as_ref().map(|text| self.prose(text)).unwrap_or_default()
    }

    pub(super) fn optional_template(&mut self, text: &Option<Text>) -> Template {
        text.as_ref().map(|text| self.template(text)).unwrap_or_default()
    }

    pub(super) fn template(&mut self, text: &Text) -> Template {
        let mut parts = Vec::new();
        let mut at = 0;
        while let Some(open) = text[at..].find('{').map(|found| at + found) {
            let before = self.prose(&text[at..open]).replace("}}", "}");
            if text[open..].starts_with("{{") {
                parts.push((before + "{", None));
                at = open + 2;
            } else if let Some(close) = text[open..].find('}').map(|found| open + found) {
                parts.push((before, self.formula_within(text, open + 1..close)));
                at = close + 1;
            } else {
                let message = "this `{` is never closed; write `{{` for the sign itself";
                self.complaints.push(Complaint { span: Some(open..open + 1), ..Complaint::new(text.node, message) });
                break;
            }
        }
        parts.push((self.prose(&text[at..]).replace("}}", "}"), None));
        Template { parts }
    }
}
