//! The work in hand: its sheet, its history and its file, kept in step with each other.

use std::sync::Arc;

use color_eyre::eyre::{Result, bail};

use super::Settings;
use crate::sheet::store::Store;
use crate::sheet::{Cause, Sheet, Work};
use crate::workflow::{Entries, Workflow};

const MOST_UNDO: usize = 500;

/// How a workflow is to be opened.
#[derive(Debug, Default)]
pub struct Opening {
    /// Which saved work; empty for the usual one.
    pub name: String,
    pub fresh: bool,
    /// Entered on top of what is resumed.
    pub given: Work,
    /// It comes from the workflow before, so a value that does not fit is flagged rather than refused.
    pub is_inherited: bool,
}

pub struct Session {
    pub work: Work,
    pub sheet: Sheet,
    /// The sheet before the last change.
    pub before: Option<Sheet>,
    pub store: Option<Store>,
    undone: Vec<Work>,
    history: Vec<Work>,
    /// Why the last attempt to save failed.
    pub save_error: Option<String>,
    pub notices: Vec<String>,
}

impl Session {
    pub fn open(workflow: Arc<Workflow>, opening: Opening, settings: &Settings) -> Result<Self> {
        let mut store = settings.folder.as_ref().map(|folder| Store::new(folder, &workflow, &opening.name));
        let (mut saved, mut notices) = (None, Vec::new());
        if let Some(store) = &mut store {
            let loaded = if opening.fresh { Ok((None, None)) } else { store.load() };
            let (work, notice) = loaded
                .or_else(|error| bail!("cannot resume {}: {error}; --fresh sets it aside", store.path().display()))?;
            saved = work;
            notices.extend(notice);
        }
        let work = Work { file: workflow.path.clone(), ..saved.unwrap_or_else(|| Work::new(&workflow)) };
        let mut sheet = Sheet::new(workflow, work.entries.clone());
        sheet.notation = work.notation(settings.digits);
        let mut session = Self {
            work,
            sheet,
            before: None,
            store,
            undone: Vec::new(),
            history: Vec::new(),
            save_error: None,
            notices,
        };
        session.report_misfits();
        if !session.work.is_blank() && session.notices.is_empty() {
            session.tell("Your saved work is resumed. ^E starts again from the defaults or an example.".to_owned());
        }
        session.start_with(opening)?;
        Ok(session)
    }

    /// Tells of entries that the workflow, having changed, can no longer use.
    fn report_misfits(&mut self) {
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

    /// Nothing on disk is touched until the entries from the command line have proved usable.
    fn start_with(&mut self, opening: Opening) -> Result<()> {
        let mut entries = self.work.entries.clone();
        entries.extend(opening.given.entries.clone());
        let sheet = self.sheet.with_entries(entries.clone());
        let is_new = |slot: &usize| opening.given.entries.contains_key(&sheet.workflow.scope.slots[*slot].symbol.id);
        if let Some(problem) = sheet.problems.iter().find(|problem| {
            problem.cause == Cause::BadEntry && problem.inputs.iter().any(is_new) && !opening.is_inherited
        }) {
            bail!("{}", sheet.explain(problem));
        }
        let overwrites =
            opening.given.entries.iter().any(|(id, entry)| self.work.entries.get(id).is_some_and(|held| held != entry));
        let kept = match &mut self.store {
            Some(store) if opening.fresh => store.start_afresh(),
            Some(store) if overwrites => store.set_aside("earlier"),
            _ => Ok(None),
        };
        if let Some(name) = kept.or_else(|error| bail!("cannot set the saved work aside: {error}"))? {
            self.tell(format!("The work that was saved before is in the catalogue as {name}."));
        }
        let ignored: Vec<&str> = sheet.unused_entries().filter(|id| opening.given.entries.contains_key(*id)).collect();
        if !ignored.is_empty() && !opening.is_inherited {
            self.tell(format!("These do not apply to the options chosen, and are ignored: {}.", ignored.join(", ")));
        }
        self.change(|work| {
            work.entries = entries;
            work.units.extend(opening.given.units);
        });
        self.work.origins.extend(opening.given.origins);
        if opening.is_inherited {
            self.work.step = 1;
        }
        self.before = None;
        if !self.work.is_blank() {
            self.save();
        }
        Ok(())
    }

    /// Puts the same entries into a new version of the workflow.
    pub fn replace_workflow(&mut self, workflow: Arc<Workflow>) {
        let notation = self.sheet.notation.clone();
        (self.sheet, self.before) = (Sheet::new(workflow, self.work.entries.clone()), None);
        self.sheet.notation = notation;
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
        let other = Work { step: self.work.step, finished: self.work.finished, ..other };
        let mut ids = other.entries.keys().chain(self.work.entries.keys());
        let changed = ids.find(|id| other.entries.get(*id) != self.work.entries.get(*id)).cloned();
        to.push(std::mem::replace(&mut self.work, other));
        self.save();
        changed
    }

    /// Remembers the open step, counted from 0.
    pub fn mark_place(&mut self, step: usize) {
        self.work.step = step + 1;
        self.work.finished = step == self.sheet.workflow.steps.len() && self.sheet.is_sound();
        self.save();
    }

    pub fn is_saved(&self) -> bool {
        self.store.as_ref().is_some_and(|store| store.is_saved(&self.work))
    }

    fn save(&mut self) {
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
        if self.sheet.entries != self.work.entries {
            let sheet = self.sheet.with_entries(self.work.entries.clone());
            self.before = Some(std::mem::replace(&mut self.sheet, sheet));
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
