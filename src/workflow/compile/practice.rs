//! Compiles variants and practice questions.

use super::{Compiler, items, pairs};
use crate::formula::Type;
use crate::units::{did_you_mean, read_number};
use crate::workflow::raw::{self, Text};
use crate::workflow::yaml::Located;
use crate::workflow::{Example, Place, Spread, Variants};

const TOLERANCE: f64 = 0.01;
const MOST_VALUES: f64 = 100_000.0;

impl Compiler<'_> {
    pub(super) fn variants(&mut self, raw: &Located<raw::Variants>, examples: &[Example]) -> Variants {
        let starts = items(&raw.from).iter().filter_map(|name| {
            let hint = || did_you_mean(name, examples.iter().map(|example| example.name.as_str()));
            let found = examples.iter().position(|example| example.name == name.value);
            self.accept(name.node, found.ok_or_else(|| format!("there is no example `{}`{}", name.value, hint())))
        });
        let starts = starts.collect();
        let varied =
            pairs(&raw.vary).iter().filter_map(|(id, values)| Some((id.value.clone(), self.spread(id, &values.0)?)));
        let varied = varied.collect();
        let followers = pairs(&raw.follow).iter().filter_map(|(id, formula)| {
            let slot = self.slot(id, true)?;
            Some((slot, self.formula_as(formula, &self.scope.slots[slot].ty.clone())?))
        });
        Variants { starts, varied, followers: followers.collect(), place: Place(raw.node) }
    }

    fn spread(&mut self, id: &Text, values: &[Text]) -> Option<Spread> {
        let slot = self.slot(id, true)?;
        let kind = self.items.iter().filter(|item| item.slot == slot).find_map(|item| item.input())?.kind.clone();
        let spread = match values {
            [] => Err("give a list of values, or a range such as `200 to 800 by 10 N*m`".to_owned()),
            [range] if range.contains(" to ") && kind.ty().quantity().is_some() => stepped(range),
            _ => Ok(Spread::Listed(values.iter().map(|value| value.value.clone()).collect())),
        };
        let spread = self.accept(values.first().map_or(id.node, |first| first.node), spread)?;
        for index in 0..spread.count().min(values.len().max(2)) {
            self.accept(values[index.min(values.len() - 1)].node, kind.read_text(&spread.value(index)))?;
        }
        Some(spread)
    }

    pub(super) fn withheld(&mut self, raw: &raw::Practice) -> Vec<(usize, usize)> {
        let ids = pairs(&raw.withhold)
            .iter()
            .flat_map(|(question, results)| results.0.iter().map(move |result| (question, result)));
        ids.filter_map(|(question, result)| self.slot(question, false).zip(self.slot(result, false))).collect()
    }

    pub(super) fn questions(&mut self, raw: &Located<raw::Practice>) -> Vec<(usize, f64)> {
        self.required(&raw.questions, raw.node, "questions");
        let usual = self.share(&raw.tolerance).unwrap_or(TOLERANCE);
        for (id, _) in pairs(&raw.tolerances)
            .iter()
            .filter(|(id, _)| items(&raw.questions).iter().all(|asked| asked.value != id.value))
        {
            self.complain(id.node, format!("`{}` is not among the questions", id.value));
        }
        let questions = items(&raw.questions).iter().filter_map(|id| {
            let slot = self.slot(id, false)?;
            let is_computed = self
                .items
                .iter()
                .any(|item| item.slot == slot && !item.hidden && item.input().is_none_or(|input| input.is_suggested));
            if !is_computed
                || !matches!(self.scope.slots[slot].ty, Type::Number(_) | Type::Text(_) | Type::Bool | Type::Unknown)
            {
                self.complain(
                    id.node,
                    "a question is a result or a suggested input that is shown: one number, a text, or yes or no",
                );
            }
            let own =
                pairs(&raw.tolerances).iter().find(|(known, _)| known.value == id.value).map(|(_, text)| text.clone());
            Some((slot, self.share(&own).unwrap_or(usual)))
        });
        questions.collect()
    }
}

/// Reads `200 to 800 by 10 N*m`.
fn stepped(text: &str) -> Result<Spread, String> {
    let malformed = || "write a range as `200 to 800 by 10 N*m`, in one unit".to_owned();
    let (first, rest) = text.split_once(" to ").ok_or_else(malformed)?;
    let (last, step) = rest.split_once(" by ").ok_or_else(malformed)?;
    let parts = [read_number(first)?, read_number(last)?, read_number(step)?];
    let unit = parts.iter().map(|(_, unit)| *unit).find(|unit| !unit.is_empty()).unwrap_or_default();
    let [first, last, step] = parts.map(|(number, _)| number);
    let steps = ((last - first) / step + 1e-9).floor();
    if parts.iter().any(|(_, other)| !other.is_empty() && *other != unit)
        || step <= 0.0
        || !(0.0..MOST_VALUES).contains(&steps)
    {
        return Err(malformed() + &format!(", rising through at most {MOST_VALUES} values"));
    }
    Ok(Spread::Stepped { first, step, count: steps as usize + 1, unit: unit.to_owned() })
}
