//! Carries a design on into the workflow that follows it.

use std::sync::Arc;

use color_eyre::eyre::{Result, eyre};

use super::{Sheet, Work};
use crate::formula::Node;
use crate::workflow::{Diagnostic, Entry, Kind, Next, Workflow, catalogue};

impl Sheet {
    /// The indices of the followers that apply to this design.
    pub fn followers(&self) -> Vec<usize> {
        let next = &self.workflow.next;
        (0..next.len())
            .filter(|index| self.problems.is_empty() && self.quiz.is_none() && self.holds(next[*index].when.as_ref()))
            .collect()
    }

    /// The follower, and the entries that it inherits.
    pub fn hand_over(&self, next: &Next) -> Result<(Arc<Workflow>, Work)> {
        let follower = catalogue::open_follower(&self.workflow, &next.workflow)?;
        let mut work = Work::new(&follower);
        for (id, formula, _) in &next.inherited {
            if let Some(entry) = self.inherited(&follower, id, formula).map_err(|reason| eyre!(reason))? {
                work.entries.insert(id.clone(), entry);
                work.origins.insert(id.clone(), self.workflow.id.clone());
            }
        }
        Ok((Arc::new(follower), work))
    }

    /// `None` where the value does not apply to this design, so that the follower keeps its own.
    fn inherited(&self, follower: &Workflow, id: &str, formula: &Node) -> Result<Option<Entry>, String> {
        let (item, input) = follower.input(id)?;
        // A table is matched by its column names, so it may leave out those that have defaults.
        let kind = match &input.kind {
            Kind::Table(_) => {
                Kind::of(&formula.ty).filter(|_| formula.ty.is_table()).ok_or(format!("{id} needs a table"))?
            }
            kind => {
                item.ty.accept(&formula.ty).map(|_| kind.clone()).map_err(|reason| format!("for {id}, {reason}"))?
            }
        };
        Ok(self.machine().eval(formula).ok().map(|value| kind.spell(&value)))
    }

    /// What stands in the way of carrying on, for `check`.
    pub(super) fn test_next(&self, next: &Next) -> Vec<Diagnostic> {
        let follower = match catalogue::open_follower(&self.workflow, &next.workflow) {
            Ok(follower) => follower,
            Err(error) => {
                return vec![self.workflow.diagnose(next.place, error.to_string().lines().next().unwrap_or_default())];
            }
        };
        let mistakes = next.inherited.iter().filter_map(|(id, formula, place)| {
            let unreadable =
                |entry: Option<Entry>| Some(follower.input(id).ok()?.1.kind.read(&entry?).err()?.to_string());
            let reason = self.inherited(&follower, id, formula).map_or_else(Some, unreadable)?;
            Some(self.workflow.diagnose(*place, reason))
        });
        mistakes.collect()
    }
}
