//! A sheet as a practising student may see it: the questions with their marks, and nothing that answers an open one.

use super::{Sheet, State, is_close};
use crate::formula::{Node, Op, Value};
use crate::workflow::{Content, Kind, Picture, Role};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Unanswered,
    Wrong,
    Right,
    /// Right, given an earlier answer that was wrong.
    Carried,
    /// The answer was asked for.
    Shown,
}

#[derive(Clone, Debug)]
pub struct Question {
    pub item: usize,
    pub kind: Kind,
    pub tolerance: f64,
    /// How an answer is judged, said beforehand.
    pub rule: String,
    pub mark: Mark,
    pub answer: String,
    pub feedback: String,
    pub hints: u8,
}

#[derive(Clone, Debug, Default)]
pub struct Quiz {
    pub questions: Vec<Question>,
}

impl Mark {
    pub fn earns_credit(self) -> bool {
        matches!(self, Self::Right | Self::Carried)
    }

    pub fn is_open(self) -> bool {
        matches!(self, Self::Unanswered | Self::Wrong)
    }

    pub fn word(self) -> &'static str {
        ["unanswered", "wrong", "right", "carried", "shown"][self as usize]
    }
}

impl Quiz {
    pub fn score(&self) -> usize {
        self.questions.iter().filter(|question| question.mark.earns_credit()).count()
    }

    /// Such as "3 of 8 marks, 1 wrong, 2 unanswered".
    pub fn standing(&self) -> String {
        let counts = [Mark::Wrong, Mark::Unanswered]
            .map(|mark| (self.questions.iter().filter(|question| question.mark == mark).count(), mark));
        let open: String = counts
            .iter()
            .filter(|(count, _)| *count > 0)
            .map(|(count, mark)| format!(", {count} {}", mark.word()))
            .collect();
        format!("{} of {} marks{open}", self.score(), self.questions.len())
    }
}

impl Sheet {
    pub fn question(&self, item: usize) -> Option<&Question> {
        self.quiz.as_ref()?.questions.iter().find(|question| question.item == item)
    }

    pub fn first_open_question(&self) -> Option<&Question> {
        self.quiz.as_ref()?.questions.iter().find(|question| question.mark.is_open())
    }

    /// This sheet, which holds the true values, showing `values` instead and hiding what would give an answer away.
    pub fn masked(&self, mut values: Vec<Value>, quiz: Quiz) -> Self {
        let (workflow, mut masked) = (&self.workflow, self.clone());
        let open: Vec<&Question> = quiz.questions.iter().filter(|question| question.mark.is_open()).collect();
        let slot_of = |question: &Question| workflow.items[question.item].slot;
        let first_blank =
            open.iter().find(|question| values[slot_of(question)].is_missing()).map(|question| question.item);
        // That a step or a value applies at all can tell the answer to its condition.
        let is_telling = |condition: &Option<Node>| {
            condition
                .as_ref()
                .is_some_and(|node| open.iter().any(|question| workflow.scope.uses(node).contains(slot_of(question))))
        };
        for (index, item) in self.items() {
            let question = quiz.questions.iter().find(|question| question.item == index);
            let is_a_twin = |question: &&Question| {
                let ty = &workflow.items[question.item].ty;
                // Counts coincide by chance, so only the author can say which of them to withhold.
                let is_withheld = workflow.withheld.contains(&(slot_of(question), item.slot));
                is_withheld
                    || question.tolerance > 0.0
                        && ty.unify(&item.ty).is_some()
                        && is_close(&values[item.slot], self.value(slot_of(question)), ty, question.tolerance)
            };
            let behind = &workflow.scope.slots[item.slot].depends_on;
            let is_constant = matches!(workflow.scope.definitions[index].formula.op, Op::Literal(_));
            let is_plain_data = (is_constant || matches!(item.role, Role::Datum))
                && !open.iter().any(|question| behind.contains(slot_of(question)));
            let is_ahead = first_blank.is_some_and(|first| index > first) && !is_plain_data;
            let is_hidden = match question {
                Some(question) => question.mark.is_open(),
                None => !self.is_given(item) && (is_ahead || open.iter().any(is_a_twin)),
            };
            // A wrong answer stays in its slot, so that what follows from it can be shown.
            if is_hidden && question.is_none() {
                values[item.slot] = Value::Missing;
            }
            masked.states[index] = match () {
                () if is_telling(&workflow.scope.definitions[index].when) => State::NotApplicable,
                () if is_hidden || values[item.slot].is_missing() => State::Waiting,
                () => State::Done,
            };
        }
        for (step, applies) in masked.step_applies.iter_mut().enumerate() {
            *applies &= !is_telling(&workflow.steps[step].when);
        }
        for (index, check) in self.checks() {
            if open.iter().any(|question| workflow.items[question.item].step <= check.step) {
                masked.verdicts[index] = State::NotApplicable;
            }
        }
        Self { values, quiz: Some(quiz), ..masked }
    }

    /// Answers can be read off plots and comparisons, so those wait for the last one. A drawing waits only for
    /// the questions up to its own step, and not at all if it is made of inputs.
    pub(super) fn would_give_away(&self, picture: &Picture) -> bool {
        let Some(question) = self.first_open_question() else { return false };
        let Content::Drawing(shapes, _) = &picture.content else { return true };
        let steps = &self.workflow.steps[..self.workflow.items[question.item].step];
        let is_earlier = steps.iter().flat_map(|step| &step.pictures).any(|earlier| std::ptr::eq(earlier, picture));
        let scope = &self.workflow.scope;
        let mut nodes = shapes.iter().flat_map(|shape| [&shape.place].into_iter().chain(&shape.repeat.over));
        !is_earlier && !nodes.all(|node| scope.uses(node).ones().all(|slot| scope.slots[slot].is_input))
    }
}
