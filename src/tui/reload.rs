//! Reloads a workflow whose file has been saved. A broken version is reported, and the last good one stays.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use super::walk::Walk;
use crate::report::text::{Line, Target, Tone, Writer};
use crate::workflow::{Diagnostics, Workflow, catalogue, load};

type Stamp = Option<(SystemTime, u64)>;

/// Polled rather than notified: that works on network folders, and with editors that replace the file.
pub struct Watch {
    files: Vec<(PathBuf, Stamp)>,
    error: Option<color_eyre::Report>,
}

fn stamp(path: &PathBuf) -> Stamp {
    let metadata = std::fs::metadata(path).ok()?;
    Some((metadata.modified().ok()?, metadata.len()))
}

impl Watch {
    pub fn of(workflow: &Workflow) -> Self {
        let files = workflow.path.iter().chain(&workflow.table_files).map(|path| (path.clone(), stamp(path)));
        Self { files: files.collect(), error: None }
    }

    fn has_changed(&mut self) -> bool {
        let mut has_changed = false;
        for (path, seen) in &mut self.files {
            let now = stamp(path);
            has_changed |= std::mem::replace(seen, now) != now;
        }
        has_changed
    }

    pub fn lines(&self, writer: Writer) -> Vec<Line> {
        let Some(error) = &self.error else { return Vec::new() };
        let Some(Diagnostics(mistakes)) = error.downcast_ref() else {
            return writer.paragraph(" ✗ ", &error.to_string(), Tone::Bad);
        };
        let mut lines = Vec::new();
        for first in mistakes.iter().take(1) {
            lines.extend(writer.paragraph(" ✗ ", &first.headline(), Tone::Bad));
            let whole = first.excerpt().into_iter().map(|line| Line::of(writer.text(&line), Tone::Plain));
            lines.extend(
                Some(whole.collect::<Vec<_>>())
                    .filter(|whole| whole.iter().all(|line| line.width() < writer.width))
                    .unwrap_or_default(),
            );
        }
        let more = if mistakes.len() > 1 {
            format!(" `stepwright check` lists all {} mistakes.", mistakes.len())
        } else {
            String::new()
        };
        lines.extend(writer.paragraph("   ", &format!("The last good version is shown.{more}"), Tone::Faint));
        lines
    }
}

impl Walk {
    /// Returns whether the file had changed.
    pub fn reload(&mut self) -> bool {
        let old = self.session.sheet.workflow.clone();
        let Some(path) = old.path.as_ref().filter(|_| self.watch.has_changed()) else { return false };
        let source = catalogue::file_source(path).map(|source| crate::workflow::Source {
            file: path.file_name().unwrap_or_default().display().to_string(),
            ..source
        });
        match source.and_then(|source| Ok(load(source)?)) {
            Ok(workflow) => self.adopt(&old, Arc::new(workflow)),
            Err(error) => {
                self.watch.error = Some(error);
                self.session.notices.clear();
                self.reveal();
            }
        }
        true
    }

    /// Stays on the step of the same title, and on the value of the same id.
    fn adopt(&mut self, old: &Workflow, new: Arc<Workflow>) {
        let step = match old.steps.get(self.step) {
            Some(open) => {
                new.steps.iter().position(|step| step.title == open.title).unwrap_or(self.step.min(new.steps.len() - 1))
            }
            None => new.steps.len(),
        };
        self.focus = match self.focused_item().map(|item| item.id()) {
            Some(id) => new
                .items
                .iter()
                .position(|item| item.id() == id && item.step == step)
                .map_or(Target::Opening, Target::Item),
            None => self.focus,
        };
        // The stamps are those from before the file was read, so a save made meanwhile is not missed.
        let seen = std::mem::replace(&mut self.watch, Watch::of(&new)).files;
        self.watch.files.splice(0..1, seen.into_iter().take(1));
        self.keep_note();
        (self.preview, self.grid, self.overlay) = (None, None, None);
        self.session.notices = vec!["Reloaded.".to_owned()];
        self.session.replace_workflow(new);
        self.field = self.field.take().filter(|_| self.focused_item().is_some());
        self.step = self.places().into_iter().find(|place| *place >= step).unwrap_or(self.summary());
        self.refresh();
    }
}
