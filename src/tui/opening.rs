//! Starts a session: finds the saved work, draws the student's task, and takes in what the command line gave.

use std::sync::Arc;

use color_eyre::eyre::{Result, bail, eyre};

use super::{Session, Settings};
use crate::practice;
use crate::sheet::store::{Store, file_name};
use crate::sheet::{Cause, Sheet, Task, Work};
use crate::workflow::Workflow;

/// How a workflow is to be opened.
#[derive(Debug, Default)]
pub struct Opening {
    /// Which saved work; by default the usual one for this student and this way of working.
    pub name: Option<String>,
    pub fresh: bool,
    pub is_practice: bool,
    /// Entered on top of what is resumed.
    pub given: Work,
    /// It comes from the workflow before, so a value that does not fit is flagged rather than refused.
    pub is_inherited: bool,
}

impl Session {
    pub fn open(workflow: Arc<Workflow>, mut opening: Opening, settings: &Settings) -> Result<Self> {
        opening.is_practice |= opening.given.answers.is_some();
        // A student may look at any workflow in the catalogue, with or without variants.
        let is_drawn = !opening.is_inherited && (workflow.variants.is_some() || opening.is_practice);
        let task = opening.given.task.clone().or_else(|| settings.task().filter(|_| is_drawn));
        if opening.is_practice && workflow.questions.is_empty() {
            bail!("{} has no practice questions", workflow.id);
        }
        let name = opening.name.clone().unwrap_or_else(|| usual_name(task.as_ref(), opening.is_practice));
        let mut store = settings.folder.as_ref().map(|folder| Store::new(folder, &workflow, &name));
        let (saved, notice) = match store.as_mut().filter(|_| !opening.fresh) {
            Some(store) => store
                .load()
                .map_err(|error| eyre!("cannot resume {}: {error}; --fresh sets it aside", store.path().display()))?,
            None => (None, None),
        };
        let is_resumed = saved.as_ref().is_some_and(|saved| !saved.is_blank()) && notice.is_none();
        let mut work = Work { file: workflow.path.clone(), ..saved.unwrap_or_else(|| Work::new(&workflow)) };
        if is_resumed && opening.is_practice && work.answers.is_none() {
            bail!("the work named {name} is a design, not practice");
        }
        if let Some(task) = task.filter(|_| !is_resumed && opening.given.task.is_none()) {
            work.entries = practice::draw(&workflow, &task)?.into_iter().chain(work.entries).collect();
            work.task = Some(task);
        }
        if opening.is_practice {
            work.answers.get_or_insert_default();
        }
        let mut session = Self::new(workflow, work, store, settings);
        session.notices.extend(notice);
        session.report_misfits();
        if session.notices.is_empty() {
            session.notices.extend(welcome(is_resumed, session.work.answers.is_some()).map(str::to_owned));
        }
        session.start_with(opening)?;
        Ok(session)
    }

    /// Nothing on disk is touched until what was given has proved usable.
    fn start_with(&mut self, opening: Opening) -> Result<()> {
        let (given, mut entries) = (opening.given, self.work.entries.clone());
        entries.extend(given.entries.clone());
        if self.work.answers.is_some() && self.work.task.is_some() && entries != self.work.entries {
            bail!("a student's practice task cannot be changed: leave out --set, --inputs and --example");
        }
        let sheet = Sheet::new(self.sheet.workflow.clone(), entries.clone());
        let is_new = |slot: &usize| {
            !opening.is_inherited && given.entries.contains_key(&sheet.workflow.scope.slots[*slot].symbol.id)
        };
        let is_fatal = |cause: Cause, inputs: &[usize]| {
            opening.is_practice || (cause == Cause::BadEntry && inputs.iter().any(is_new))
        };
        if let Some(problem) = sheet.problems.iter().find(|problem| is_fatal(problem.cause, &problem.inputs)) {
            bail!("{}", sheet.explain(problem));
        }
        let overwrites =
            given.entries.iter().any(|(id, entry)| self.work.entries.get(id).is_some_and(|held| held != entry));
        let kept = match &mut self.store {
            Some(store) if opening.fresh => store.start_afresh(),
            Some(store) if overwrites => store.set_aside("earlier"),
            _ => Ok(None),
        };
        if let Some(name) = kept.map_err(|error| eyre!("cannot set the saved work aside: {error}"))? {
            self.tell(format!("The work that was saved before is in the catalogue as {name}."));
        }
        let ignored: Vec<&str> = sheet.unused_entries().filter(|id| given.entries.contains_key(*id)).collect();
        if !ignored.is_empty() && !opening.is_inherited {
            self.tell(format!("These do not apply to the options chosen, and are ignored: {}.", ignored.join(", ")));
        }
        self.change(|work| {
            work.entries = entries;
            work.units.extend(given.units);
            work.notes.extend(given.notes);
            (work.task, work.answers) = (given.task.or(work.task.take()), given.answers.or(work.answers.take()));
        });
        self.work.origins.extend(given.origins);
        if opening.is_inherited {
            self.work.step = 1;
        }
        if !self.work.is_blank() {
            self.save();
        }
        self.before = None;
        Ok(())
    }
}

fn usual_name(task: Option<&Task>, is_practice: bool) -> String {
    let (student, cohort) = task.map_or(("", ""), |task| (&task.student, &task.cohort));
    file_name(&format!("{} {student} {cohort}", if is_practice { "practice" } else { "" }).to_lowercase())
}

fn welcome(is_resumed: bool, is_practice: bool) -> Option<&'static str> {
    match (is_resumed, is_practice) {
        (true, true) => Some("Your practice is resumed."),
        (true, false) => Some("Your saved work is resumed. ^E starts again from the defaults or an example."),
        (false, true) => {
            Some("Work out each result that ends in = ?, and type it. Your last answer counts. ^A gives a hint.")
        }
        (false, false) => None,
    }
}
