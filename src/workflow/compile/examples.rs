//! Compiles named examples. Running them needs a sheet, so that is left to `check`.

use super::{Compiler, pairs};
use crate::formula::Type;
use crate::units::{Measure, did_you_mean, read_quantity};
use crate::workflow::raw::{self, Text};
use crate::workflow::yaml::{Any, Located};
use crate::workflow::{Entry, Example, Expectation, Kind, Place};

/// Four significant figures, copied from the screen, are always within this.
const TOLERANCE: f64 = 1e-3;

impl Compiler<'_> {
    pub(super) fn example(&mut self, name: &Text, raw: &Located<raw::Example>) -> Example {
        let refused = raw.refused.as_ref().and_then(|id| self.slot(id, true));
        let entries = pairs(&raw.set).iter().filter_map(|(id, value)| {
            let slot = self.slot(id, true)?;
            let kind = self.items.iter().filter(|item| item.slot == slot).find_map(|item| item.input())?.kind.clone();
            if refused != Some(slot) {
                self.read_entry(value.node, &kind)?;
            }
            Some((id.value.clone(), kind.settle(Entry::from_node(self.document, value.node, &kind).ok()?)))
        });
        let entries = entries.collect();
        let expected = pairs(&raw.expect).iter().filter_map(|(id, value)| self.expectation(id, value)).collect();
        let tolerance = self.share(&raw.tolerance).unwrap_or(TOLERANCE);
        let title = self.optional_prose(&raw.title);
        Example { name: name.value.clone(), title, entries, expected, tolerance, refused, place: Place(name.node) }
    }

    /// Reads a tolerance such as `0.5 %` or `0.005`.
    pub(super) fn share(&mut self, text: &Option<Text>) -> Option<f64> {
        let text = text.as_ref()?;
        let share = read_quantity(text, &Measure::known("")).and_then(|(share, _)| match share {
            0.0..1.0 => Ok(share),
            _ => Err("a tolerance is a share below 1, such as 2 %".to_owned()),
        });
        self.accept(text.node, share)
    }

    fn expectation(&mut self, id: &Text, expected: &Any) -> Option<Expectation> {
        let kind = match self.scope.slot(id).map(|slot| &self.scope.slots[slot].ty) {
            Some(Type::Unknown) => return None,
            Some(ty) => Kind::of(ty)
                .filter(|_| !ty.is_table())
                .ok_or_else(|| "a table cannot be expected whole: expect a sum or a column".to_owned()),
            None if self.checks.iter().any(|check| check.id == id.value) => Ok(Kind::YesNo),
            None => {
                let known =
                    self.items.iter().map(|item| item.id()).chain(self.checks.iter().map(|check| check.id.as_str()));
                Err(format!("there is no value or check `{}`{}", id.value, did_you_mean(id, known)))
            }
        };
        let kind = self.accept(id.node, kind)?;
        Some(Expectation {
            id: id.value.clone(),
            value: self.read_entry(expected.node, &kind)?,
            place: Place(expected.node),
        })
    }
}
