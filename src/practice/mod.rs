//! A task for each student, and the marking of their answers.

mod diagnosis;
mod grading;
mod marking;
mod variant;

use std::sync::Arc;

pub use grading::{Class, Grader};
pub use variant::{draw, try_variants};

use crate::sheet::{Sheet, Work};
use crate::workflow::Workflow;

/// The sheet that shows `work`. The screen, the reports and the instructor's table all get their marks here.
pub fn sheet(workflow: Arc<Workflow>, work: &Work, digits: Option<usize>) -> Sheet {
    let mut truth = Sheet::new(workflow, work.entries.clone());
    truth.notation = work.notation(digits);
    match &work.answers {
        Some(answers) => marking::mark(&truth, answers),
        None => truth,
    }
}

/// The task as it is handed out.
pub fn unanswered(truth: &Sheet) -> Sheet {
    marking::mark(truth, &indexmap::IndexMap::new())
}

#[cfg(test)]
mod tests;
