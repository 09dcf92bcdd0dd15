//! The work in hand: its sheet, its history and its file, kept in step with each other.

use std::sync::Arc;

use super::Settings;
use crate::practice;
use crate::sheet::store::Store;
use crate::sheet::{Cause, Sheet, Work};
use crate::workflow::{Entries, Workflow};

const MOST_UNDO: usize = 500;

pub struct Session {
    pub work: Work,
    pub sheet: Sheet,
    /// The sheet before the last change.
    pub before: Option<Sheet>,
    pub store: Option<Store>,
    pub settings: Settings,
    /// The work that `sheet` was computed from.
    shown: Work,
    undone: Vec<Work>,
    history: Vec<Work>,
    /// Why the last attempt to save failed.
    pub save_error: Option<String>,
    pub notices: Vec<String>,
}

impl Session {
    pub(super) fn new(workflow: Arc<Workflow>, work: Work, store: Option<Store>, settings: &Settings) -> Self {
        let (sheet, settings) = (practice::sheet(workflow, &work, settings.digits), settings.clone());
        let (undone, history, notices) = (Vec::new(), Vec::new(), Vec::new());
        Self {
            shown: work.clone(),
            work,
            sheet,
            before: None,
            store,
            settings,
            undone,
            history,
            save_error: None,
            notices,
        }
    }

    /// Tells of entries that the workflow, having changed, can no longer use.
    pub(super) fn report_misfits(&mut self) {
        let workflow = self.sheet.workflow.clone();
        let orphans = self.work.entries.iter().filter(|(id, _)| workflow.input(id).is_err());
        let orphans: Vec<String> = orphans.map(|(id, entry)| format!("{id} = {entry}")).collect();
        if !orphans.is_empty() {
            self.tell(format!(
                "The workflow no longer has these inputs; they stay in the saved file: {}.",
                orphans.join(", ")
            ));
        } else if let Some(problem) = self.sheet.problems.iter().find(|problem| problem.cause == Cause::BadEntry) {
            self.tell(format!("An entry needs mending: {}.", self.sheet.explain(problem)));
        }
    }

    /// Puts the same entries into a new version of the workflow.
    pub fn replace_workflow(&mut self, workflow: Arc<Workflow>) {
        (self.sheet, self.before) = (practice::sheet(workflow, &self.work, self.settings.digits), None);
        self.report_misfits();
    }

    pub fn tell(&mut self, notice: String) {
        self.notices.push(notice);
    }

    /// Makes one change that can be undone, and saves it.
    pub fn change(&mut self, change: impl FnOnce(&mut Work)) {
        let earlier = self.work.clone();
        change(&mut self.work);
        let Work { origins, entries, .. } = &mut self.work;
        origins.retain(|id, _| entries.get(id) == earlier.entries.get(id));
        if self.work != earlier {
            self.history.push(earlier);
            self.history.drain(..self.history.len().saturating_sub(MOST_UNDO));
            self.undone.clear();
            self.save();
        }
    }

    /// Replaces every entry. What was there is kept under a name, as undo does not outlive the process.
    pub fn restart(&mut self, entries: Entries) {
        let workflow = self.sheet.workflow.clone();
        let is_own = !workflow.presets().any(|preset| preset.entries == self.work.entries);
        match self.store.as_ref().filter(|_| is_own).map_or(Ok(None), |store| store.set_aside("earlier")) {
            Ok(Some(name)) => {
                self.tell(format!("^Z brings your entries back; they are also in the catalogue as {name}."))
            }
            Ok(None) => {}
            Err(error) => {
                return self.tell(format!("Nothing is changed, as your entries could not be set aside: {error}."));
            }
        }
        self.change(|work| work.entries = entries);
    }

    /// Undoes or redoes, and returns the id of an input that changed.
    pub fn step_history(&mut self, backwards: bool) -> Option<String> {
        let (from, to) =
            if backwards { (&mut self.history, &mut self.undone) } else { (&mut self.undone, &mut self.history) };
        let Some(other) = from.pop() else {
            self.tell(format!("There is nothing to {}.", if backwards { "undo" } else { "redo" }));
            return None;
        };
        // Undo is for entries. A note has its own, and a hint cannot be unseen.
        let other = Work { entries: other.entries, units: other.units, origins: other.origins, ..self.work.clone() };
        let mut ids = other.entries.keys().chain(self.work.entries.keys());
        let changed = ids.find(|id| other.entries.get(*id) != self.work.entries.get(*id)).cloned();
        to.push(std::mem::replace(&mut self.work, other));
        self.save();
        changed
    }

    /// Remembers the open step, counted from 0.
    pub fn mark_place(&mut self, step: usize) {
        self.work.step = step + 1;
        self.work.finished = step == self.sheet.workflow.steps.len()
            && self.sheet.is_sound()
            && self.sheet.first_open_question().is_none();
        self.save();
    }

    pub fn is_saved(&self) -> bool {
        self.store.as_ref().is_some_and(|store| store.is_saved(&self.work))
    }

    pub(super) fn save(&mut self) {
        let ours = self.work.clone();
        let saved = match &mut self.store {
            Some(store) if store.is_saved(&self.work) => Ok(None),
            Some(store) => store.save(&mut self.work).map_err(|error| format!("{}: {error}", store.path().display())),
            None => Err("no home folder is known; set XDG_STATE_HOME".to_owned()),
        };
        self.save_error = saved.map(|notice| self.notices.extend(notice)).err();
        if self.work != ours {
            // Undoing here must not take back what the other terminal entered.
            for earlier in self.history.iter_mut().chain(&mut self.undone) {
                earlier.merge(&ours, &self.work);
            }
        }
        self.sheet.notation = self.work.notation(self.sheet.notation.digits);
        if (&self.shown.entries, &self.shown.answers) != (&self.work.entries, &self.work.answers) {
            let sheet = practice::sheet(self.sheet.workflow.clone(), &self.work, self.settings.digits);
            self.before = Some(std::mem::replace(&mut self.sheet, sheet)).filter(|before| before.quiz.is_none());
            self.shown = self.work.clone();
        }
    }

    /// The last chance to save. Work that cannot be saved is handed to the user instead.
    pub fn close(&mut self) -> Option<String> {
        if self.work.is_blank() {
            return None;
        }
        self.save();
        Some(match (&self.save_error, &self.store) {
            (None, Some(store)) => format!("Your work is saved in {}", store.path().display()),
            (error, _) => format!(
                "Your work is NOT saved ({}).\nCopy it to a file, and open that with --inputs:\n{}",
                error.as_deref().unwrap_or_default(),
                self.work.to_text()
            ),
        })
    }
}
