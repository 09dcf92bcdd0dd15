//! Marks answers against the true values, and against what follows from the student's own earlier answers.

use std::sync::Arc;

use indexmap::IndexMap;

use super::diagnosis::diagnose;
use crate::formula::{Machine, Type, Value};
use crate::sheet::{Answer, Mark, Question, Quiz, Sheet, State, is_close};
use crate::units::format_number;
use crate::workflow::{Choice, Item, Kind};

const MOST_TRIES: usize = 6;

/// The calculation as it goes on from answers that stand in for some of its results.
struct Track<'a>(Machine<'a>);

impl Track<'_> {
    fn compute(&mut self, truth: &Sheet, index: usize) -> Value {
        let definition = &truth.workflow.scope.definitions[index];
        if self.0.compute(definition).is_err() {
            self.0.values[definition.slot] = Value::Missing;
        }
        self.0.values[definition.slot].clone()
    }
}

pub fn mark(truth: &Sheet, answers: &IndexMap<String, Answer>) -> Sheet {
    let workflow = &truth.workflow;
    // The first track is what the screen shows. The others keep the student's own numbers, rounding and all: their
    // last tries, and their first few, so that mending a slip never costs the marks that were carried from it.
    let most_tries = answers.values().map(|answer| answer.tries.len()).max().unwrap_or(0);
    let mut tracks: Vec<Track> = (0..=most_tries.clamp(1, MOST_TRIES)).map(|_| Track(truth.machine())).collect();
    let (mut quiz, mut slips) = (Quiz::default(), Vec::<&Item>::new());
    for (index, item) in truth.items().filter(|(index, _)| truth.states[*index] == State::Done) {
        let behind = &workflow.scope.slots[item.slot].depends_on;
        let follows_a_question =
            quiz.questions.iter().any(|question| behind.contains(workflow.items[question.item].slot));
        let true_value = truth.value(item.slot);
        let followed: Vec<Value> = tracks
            .iter_mut()
            .map(|track| if follows_a_question { track.compute(truth, index) } else { true_value.clone() })
            .collect();
        let is_given = truth.is_given(item);
        let Some((_, tolerance)) = workflow.questions.iter().find(|(slot, _)| *slot == item.slot && !is_given) else {
            continue;
        };
        let Some(mut question) = ask(index, item, true_value, *tolerance) else { continue };
        let answer = answers.get(item.id()).cloned().unwrap_or_default();
        let typed = answer.tries.last().and_then(|text| question.kind.read_text(text).ok());
        let slip = slips.iter().rfind(|slip| behind.contains(slip.slot)).map(|slip| slip.symbol.to_string());
        let fits = |wanted: &Value| typed.as_ref().is_some_and(|typed| agrees(typed, wanted, item, question.tolerance));
        (question.mark, question.feedback) = match (&typed, slip) {
            _ if answer.hints >= 2 => (Mark::Shown, "The answer was shown, so it earns no mark.".to_owned()),
            (None, _) => (Mark::Unanswered, String::new()),
            _ if fits(true_value) => (Mark::Right, "Right.".to_owned()),
            (_, None) if followed.iter().any(fits) => (Mark::Right, "Right, from your own rounded numbers.".to_owned()),
            (_, Some(slip)) if followed.iter().any(fits) => {
                (Mark::Carried, format!("This follows correctly from your {slip} with its slip, so it earns its mark."))
            }
            (Some(typed), _) => (Mark::Wrong, diagnose(typed, &[true_value, &followed[0]], item, question.tolerance)),
        };
        question.hints = answer.hints;
        question.answer = match (&question.kind, answer.tries.last(), &typed) {
            (Kind::Quantity(measure), Some(text), Some(_)) => {
                crate::units::read_quantity(text, measure).map(|(si, typed)| typed.format(si, 12)).unwrap_or_default()
            }
            (_, _, Some(typed)) => item.ty.show(typed, 12),
            _ => String::new(),
        };
        // Zero would make most later answers trivially zero too, so it is not carried.
        let carried = |text: Option<&String>| {
            let typed = question.kind.read_text(text?).ok()?;
            item.ty.measure().is_none_or(|measure| measure.shown(typed.number()) != 0.0).then_some(typed)
        };
        for (number, track) in tracks.iter_mut().enumerate().skip(1) {
            let own = carried(answer.tries.get(number.wrapping_sub(2)).or(answer.tries.last()))
                .unwrap_or_else(|| true_value.clone());
            if !agrees(&own, true_value, item, question.tolerance) && question.mark != Mark::Carried {
                slips.push(item);
            }
            track.0.values[item.slot] = own;
        }
        let carried = carried(answer.tries.last());
        tracks[0].0.values[item.slot] = match question.mark {
            Mark::Right => true_value.clone(),
            Mark::Shown => followed[0].clone(),
            Mark::Unanswered | Mark::Wrong | Mark::Carried => carried.unwrap_or_default(),
        };
        quiz.questions.push(question);
    }
    truth.masked(tracks.swap_remove(0).0.values, quiz)
}

fn ask(index: usize, item: &Item, true_value: &Value, tolerance: f64) -> Option<Question> {
    let is_count = item.ty.measure().is_some_and(|measure| measure.unit.is_plain())
        && true_value.same(&true_value.number().round().into());
    let (kind, tolerance, rule) = match &item.ty {
        Type::Text(Some(options)) => {
            let mut names = options.to_vec();
            // The order of the cases in a formula is no hint.
            names.sort();
            let kind =
                Kind::Choice(Arc::new(Choice { labels: vec![String::new(); names.len()], names, ..Choice::default() }));
            (kind.clone(), 0.0, kind.in_words())
        }
        Type::Number(_) if is_count => (Kind::of(&item.ty)?, 0.0, "an exact number".to_owned()),
        Type::Number(quantity) => {
            let unit = quantity.measure().unit;
            let units =
                if unit.is_plain() { String::new() } else { format!(", in {} or any unit that you type", unit.symbol) };
            (Kind::of(&item.ty)?, tolerance, format!("within {} %{units}", format_number(100.0 * tolerance, 4)))
        }
        other => (Kind::of(other)?, 0.0, Kind::of(other)?.in_words()),
    };
    Some(Question {
        item: index,
        kind,
        tolerance,
        rule,
        mark: Mark::Unanswered,
        answer: String::new(),
        feedback: String::new(),
        hints: 0,
    })
}

fn agrees(typed: &Value, wanted: &Value, item: &Item, tolerance: f64) -> bool {
    let bare = |text: &str| text.to_lowercase().replace('→', "->").split_whitespace().collect::<String>();
    match (typed, wanted) {
        (Value::Text(a), Value::Text(b)) => bare(a) == bare(b),
        _ => is_close(typed, wanted, &item.ty, tolerance),
    }
}
