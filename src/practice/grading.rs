//! Marks a class's handed-in files. Of a file it believes only whose it says it is, and the answers typed.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;

use super::draw;
use crate::sheet::{Question, Task, Work, store};
use crate::workflow::{Workflow, catalogue, is_workflow_id};

pub struct Paper {
    pub task: Task,
    pub file: PathBuf,
    /// By id; a question that does not apply to this student's task is absent.
    pub questions: IndexMap<String, Question>,
    pub score: usize,
}

/// The papers on one workflow.
pub struct Class {
    pub workflow: Arc<Workflow>,
    pub papers: Vec<Paper>,
}

impl Class {
    /// The ids of the questions that anyone was asked, in the workflow's order.
    pub fn question_ids(&self) -> Vec<&str> {
        let is_asked = |id: &&str| self.papers.iter().any(|paper| paper.questions.contains_key(*id));
        self.workflow.scope.slots.iter().map(|slot| slot.symbol.id.as_str()).filter(is_asked).collect()
    }

    /// Each question that someone missed, with how many missed it and how many were asked; the worst first.
    pub fn most_missed(&self) -> Vec<(&str, usize, usize)> {
        let counts = self.question_ids().into_iter().map(|id| {
            let asked = self.papers.iter().filter_map(|paper| paper.questions.get(id));
            (id, asked.clone().filter(|question| !question.mark.earns_credit()).count(), asked.count())
        });
        let mut missed: Vec<(&str, usize, usize)> = counts.filter(|(_, missed, _)| *missed > 0).collect();
        missed.sort_by(|a, b| (b.1 * a.2).cmp(&(a.1 * b.2)));
        missed
    }
}

#[derive(Default)]
pub struct Grader {
    pub classes: Vec<Class>,
    /// Only the workflow given at the start is marked.
    is_closed: bool,
    cohort: Option<String>,
}

impl Grader {
    pub fn new(workflow: Option<Workflow>, cohort: Option<String>) -> Self {
        let classes: Vec<Class> =
            workflow.into_iter().map(|workflow| Class { workflow: Arc::new(workflow), papers: Vec::new() }).collect();
        Self { is_closed: !classes.is_empty(), classes, cohort }
    }

    /// Marks one file, or says why it is not marked. Of a student's files, the first one given counts.
    pub fn mark(&mut self, file: &Path) -> Result<(), String> {
        let text = store::read_text(file).map_err(|error| format!("it cannot be read: {error}"))?;
        let work = Work::parse(&text).map_err(|reason| reason.to_string())?;
        let task =
            work.task.clone().filter(|_| work.answers.is_some()).ok_or("it is not practice on a student's task")?;
        let is_same = |a: &str, b: &str| a.trim().to_lowercase() == b.trim().to_lowercase();
        if self.cohort.as_ref().is_some_and(|cohort| !is_same(cohort, &task.cohort)) {
            return Err(format!("it is a task of another cohort, `{}`", task.cohort));
        }
        let class = self.class(&work.workflow)?;
        if work.entries != draw(&class.workflow, &task).map_err(|error| error.to_string())? {
            return Err(format!("the task is altered: these are not the inputs drawn for {}", task.student));
        }
        if let Some(earlier) = class.papers.iter().find(|paper| is_same(&paper.task.student, &task.student)) {
            return Err(format!("it is a duplicate: {} is marked by {}", task.student, earlier.file.display()));
        }
        let quiz = super::sheet(class.workflow.clone(), &work, None).quiz.unwrap_or_default();
        let score = quiz.score();
        let questions =
            quiz.questions.into_iter().map(|question| (class.workflow.items[question.item].id().to_owned(), question));
        class.papers.push(Paper { task, file: file.to_owned(), questions: questions.collect(), score });
        Ok(())
    }

    /// The workflow comes from the instructor's catalogue, never from a path that the file names.
    fn class(&mut self, id: &str) -> Result<&mut Class, String> {
        let known = self.classes.iter().position(|class| class.workflow.id == id);
        if known.is_none() {
            if self.is_closed || !is_workflow_id(id) {
                return Err(format!("it is work on another workflow, `{id}`"));
            }
            let workflow = catalogue::open(id)
                .map_err(|_| format!("its workflow `{id}` cannot be loaded: give the file with --workflow"))?;
            self.classes.push(Class { workflow: Arc::new(workflow), papers: Vec::new() });
        }
        let index = known.unwrap_or(self.classes.len() - 1);
        Ok(&mut self.classes[index])
    }
}
