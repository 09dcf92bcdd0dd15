//! A picture on the whole screen.

use super::frame::{Frame, hints};
use super::keys::Intent;
use super::overlay::moved;
use super::walk::Walk;
use crate::report::text::{Line, figure_lines};
use crate::sheet::Figure;

pub struct Viewer {
    /// Every graphic of the workflow, with its step.
    figures: Vec<(usize, Figure)>,
    shown: usize,
}

impl Walk {
    /// Opens on this step's picture, or else on the nearest one before it.
    pub fn open_viewer(&mut self) -> Option<Viewer> {
        let sheet = self.sheet();
        let figures = sheet.steps().flat_map(|step| sheet.figures(step).into_iter().map(move |figure| (step, figure)));
        let figures: Vec<(usize, Figure)> = figures.filter(|(_, figure)| figure.is_graphic()).collect();
        if figures.is_empty() {
            self.session.tell("There is no picture to show.".to_owned());
            return None;
        }
        let here = figures.iter().position(|(step, _)| *step == self.step);
        let shown = here.or_else(|| figures.iter().rposition(|(step, _)| *step < self.step)).unwrap_or(0);
        Some(Viewer { figures, shown })
    }

    /// Returns whether the viewer stays open.
    pub fn update_viewer(&mut self, viewer: &mut Viewer, intent: &Intent) -> bool {
        viewer.shown = moved(viewer.shown, intent, 1, viewer.figures.len() - 1);
        !matches!(intent, Intent::Escape | Intent::Enter | Intent::Type('q') | Intent::Command(_))
    }

    pub fn viewer_view(&self, viewer: &Viewer) -> Frame {
        let (step, figure) = &viewer.figures[viewer.shown];
        let title = format!("Picture {} of {}: {}", viewer.shown + 1, viewer.figures.len(), self.place_title(*step));
        let body: Vec<Line> = figure_lines(figure, self.window.writer(), self.window.body_height());
        Frame {
            body,
            status: self.status(),
            hints: hints(&["↑↓ other pictures", "Esc back"]),
            ..Frame::titled(&title, self.window)
        }
    }
}
