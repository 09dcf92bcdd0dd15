//! The whole app's state: the catalogue, and the workflow that is open over it.

use std::path::PathBuf;
use std::sync::Arc;

use color_eyre::eyre::Result;

use super::catalogue::{Catalogue, Pick};
use super::frame::{Screen, Window};
use super::keys::{Command, Intent};
use super::overlay::Overlay;
use super::walk::{Exit, Walk};
use super::{Opening, Session};
use crate::report::text::{Charset, Line, Tone};
use crate::sheet::Task;
use crate::workflow::{self, text::harmless};

const SMALLEST: [usize; 2] = [50, 14];

#[derive(Clone, Debug)]
pub struct Settings {
    pub charset: Charset,
    pub digits: Option<usize>,
    /// Where work is saved; `None` where no home folder is known.
    pub folder: Option<PathBuf>,
    pub student: Option<String>,
    pub cohort: Option<String>,
    /// Where reports are written.
    pub exports: PathBuf,
    pub hand_in: Option<PathBuf>,
}

impl Settings {
    pub fn task(&self) -> Option<Task> {
        let tidied = |text: &String| harmless(text.trim()).replace('\n', " ");
        Some(Task {
            student: tidied(self.student.as_ref()?),
            cohort: self.cohort.as_ref().map(tidied).unwrap_or_default(),
        })
    }
}

enum Place {
    Catalogue(Box<Catalogue>),
    Walk(Box<Walk>),
}

pub struct App {
    pub settings: Settings,
    window: Window,
    place: Place,
    /// The workflows that the open one was reached from, which Esc returns to.
    trail: Vec<Place>,
    pub is_done: bool,
}

impl App {
    /// Opens on `session`, or else on the catalogue.
    pub fn new(settings: Settings, session: Option<Session>) -> Self {
        let window = Window { width: 80, height: 24, charset: settings.charset };
        let place = match session {
            Some(session) => Place::Walk(Box::new(Walk::new(session, window))),
            None => Place::Catalogue(Box::new(Catalogue::new(&settings, None))),
        };
        Self { settings, window, place, trail: Vec::new(), is_done: false }
    }

    fn is_cramped(&self) -> bool {
        self.window.width < SMALLEST[0] || self.window.height < SMALLEST[1]
    }

    pub fn is_playing(&self) -> bool {
        let is_playing = |walk: &Walk| matches!(&walk.overlay, Some(Overlay::Viewer(viewer)) if viewer.is_playing);
        !self.is_cramped() && matches!(&self.place, Place::Walk(walk) if is_playing(walk))
    }

    /// Whether there is work to go on with between keys.
    pub fn is_busy(&self) -> bool {
        let is_busy = |walk: &Walk| matches!(&walk.overlay, Some(Overlay::WhatIf(study)) if !study.curve.is_complete());
        !self.is_cramped() && matches!(&self.place, Place::Walk(walk) if is_busy(walk))
    }

    pub fn update(&mut self, intent: Intent) {
        match intent {
            Intent::Command(Command::Quit) => self.is_done = true,
            Intent::Command(Command::Repaint) | Intent::Refresh => {}
            Intent::Resize(width, height) => {
                (self.window.width, self.window.height) = (width.into(), height.into());
                if let (false, Place::Walk(walk)) = (self.is_cramped(), &mut self.place) {
                    walk.resize(self.window);
                }
            }
            // Nothing is changed blind.
            _ if self.is_cramped() => {}
            intent => self.forward(intent),
        }
    }

    fn forward(&mut self, intent: Intent) {
        match &mut self.place {
            Place::Catalogue(catalogue) => match catalogue.update(&intent, self.window) {
                Some(Pick::Open { workflow, opening }) => self.open(&workflow, *opening),
                Some(Pick::Leave) => self.is_done = true,
                None => {}
            },
            Place::Walk(walk) => match walk.update(&intent) {
                Some(Exit::Back) => {
                    let id = walk.session.sheet.workflow.id.clone();
                    let catalogue = || Place::Catalogue(Box::new(Catalogue::new(&self.settings, Some(&id))));
                    self.place = self.trail.pop().unwrap_or_else(catalogue);
                    if let Place::Walk(walk) = &mut self.place {
                        walk.resize(self.window);
                    }
                }
                Some(Exit::CarryOn(index)) => {
                    let sheet = &walk.session.sheet;
                    let handed = sheet.hand_over(&sheet.workflow.next[index]);
                    let opened = handed.and_then(|(workflow, given)| {
                        Session::open(
                            workflow,
                            Opening { given, is_inherited: true, ..Opening::default() },
                            &self.settings,
                        )
                    });
                    self.enter(opened);
                }
                None => {}
            },
        }
    }

    /// What is done in a pause between keys: saving a note, and looking for a new version of the workflow's file.
    /// Returns whether the screen may have changed.
    pub fn idle(&mut self) -> bool {
        let Place::Walk(walk) = &mut self.place else { return false };
        walk.keep_note() | walk.reload()
    }

    fn open(&mut self, name: &str, opening: Opening) {
        let session = workflow::catalogue::open(name)
            .and_then(|workflow| Session::open(Arc::new(workflow), opening, &self.settings));
        self.enter(session);
    }

    fn enter(&mut self, session: Result<Session>) {
        match (session, &mut self.place) {
            (Ok(session), place) => {
                let left = std::mem::replace(place, Place::Walk(Box::new(Walk::new(session, self.window))));
                self.trail.extend(matches!(left, Place::Walk(_)).then_some(left));
            }
            (Err(error), Place::Catalogue(catalogue)) => catalogue.error = Some(error.to_string()),
            (Err(error), Place::Walk(walk)) => walk.session.tell(error.to_string()),
        }
    }

    pub fn view(&self) -> Screen {
        if self.is_cramped() {
            let notice = format!("Window too small: {} by {} is needed. Your work is kept.", SMALLEST[0], SMALLEST[1]);
            let lines = self.window.writer().with_width(self.window.width).wrap(&notice);
            return Screen { lines: lines.into_iter().map(|text| Line::of(text, Tone::Plain)).collect(), cursor: None };
        }
        match &self.place {
            Place::Catalogue(catalogue) => catalogue.view(self.window).into_screen(self.window),
            Place::Walk(walk) => walk.view().into_screen(self.window),
        }
    }

    /// Saves once more, and returns what to say on the way out.
    pub fn leave(&mut self) -> Option<String> {
        if let Place::Walk(walk) = &mut self.place {
            walk.keep_note();
            walk.session.close()
        } else {
            None
        }
    }
}
