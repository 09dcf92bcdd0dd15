//! Walking through a workflow: which step is open, what has the focus, and how keys move them.

use super::field::Field;
use super::frame::Window;
use super::grid::Grid;
use super::keys::{Command, Intent};
use super::overlay::Overlay;
use super::reload::Watch;
use super::session::Session;
use crate::report::text::{Page, Target};
use crate::sheet::{Figure, Sheet};
use crate::workflow::{Input, Item};

pub enum Exit {
    Back,
    /// By its place among the workflow's followers.
    CarryOn(usize),
}

pub struct Walk {
    pub session: Session,
    pub window: Window,
    /// One past the last step is the summary.
    pub step: usize,
    pub focus: Target,
    pub scroll: usize,
    pub field: Option<Field>,
    /// The sheet as it would be with what is being typed.
    pub preview: Option<Sheet>,
    /// The open step's pictures, kept because sampling them costs more than drawing them.
    pub figures: Vec<Figure>,
    /// The focused table, while it is open for editing.
    pub grid: Option<Grid>,
    pub overlay: Option<Overlay>,
    pub watch: Watch,
    /// The user has been told that leaving would lose unsaved work.
    is_warned: bool,
}

impl Walk {
    pub fn new(session: Session, window: Window) -> Self {
        let step = session.work.step.saturating_sub(1);
        let (focus, figures, watch) = (Target::Opening, Vec::new(), Watch::of(&session.sheet.workflow));
        let mut walk = Self {
            session,
            window,
            step,
            focus,
            scroll: 0,
            field: None,
            preview: None,
            figures,
            grid: None,
            watch,
            overlay: None,
            is_warned: false,
        };
        walk.show_step(walk.places().into_iter().find(|place| *place >= step).unwrap_or(walk.summary()));
        walk
    }

    pub fn sheet(&self) -> &Sheet {
        self.preview.as_ref().unwrap_or(&self.session.sheet)
    }

    pub fn summary(&self) -> usize {
        self.session.sheet.workflow.steps.len()
    }

    /// The steps that apply, then the summary.
    pub fn places(&self) -> Vec<usize> {
        self.session.sheet.steps().chain([self.summary()]).collect()
    }

    pub fn input_at(&self, target: Target) -> Option<(&Item, &Input)> {
        let Target::Item(index) = target else { return None };
        let item = &self.session.sheet.workflow.items[index];
        Some((item, item.input()?))
    }

    /// An input or, in practice, a question.
    fn takes_typing(&self, target: Target) -> bool {
        match (target, &self.sheet().quiz) {
            (Target::Item(index), Some(_)) => self.sheet().question(index).is_some(),
            _ => self.input_at(target).is_some(),
        }
    }

    pub fn resize(&mut self, window: Window) {
        self.window = window;
        self.reveal();
    }

    pub fn update(&mut self, intent: &Intent) -> Option<Exit> {
        self.session.notices.clear();
        let was_warned = std::mem::take(&mut self.is_warned);
        if self.overlay.is_some() {
            self.update_overlay(intent);
            return None;
        }
        let is_used = if self.sheet().quiz.is_some() {
            self.answer(intent)
        } else {
            self.update_grid(intent) || self.edit(intent)
        };
        if is_used {
            return None;
        }
        if let (Intent::Enter, Target::Next(index)) = (intent, self.focus) {
            return Some(Exit::CarryOn(index));
        }
        let places = self.places();
        match intent {
            Intent::Type(digit @ '1'..='9') if self.step == self.summary() => {
                return self.sheet().followers().get(*digit as usize - '1' as usize).copied().map(Exit::CarryOn);
            }
            Intent::Enter => self.advance(false),
            Intent::Up | Intent::Down => self.move_focus(*intent == Intent::Down),
            Intent::Tab | Intent::BackTab => self.next_input(*intent == Intent::Tab),
            Intent::PageDown => self.next_step(),
            Intent::PageUp => self.go_to(*places.iter().rfind(|place| **place < self.step)?),
            Intent::Home => self.go_to(places[0]),
            Intent::End => self.go_to(self.summary()),
            Intent::Type('?') => self.overlay = Some(Overlay::help()),
            Intent::Command(command) => self.command(*command),
            Intent::Escape if self.session.save_error.is_some() && !self.session.work.is_blank() && !was_warned => {
                self.is_warned = true;
                self.session.tell("Esc again drops the unsaved work. ^C leaves and prints it.".to_owned());
            }
            Intent::Escape => return Some(Exit::Back),
            _ => {}
        }
        None
    }

    fn command(&mut self, command: Command) {
        match command {
            Command::Undo | Command::Redo | Command::Default | Command::Examples if self.sheet().quiz.is_some() => {
                self.session.tell("In practice the task is fixed. To change an answer, type over it.".to_owned());
            }
            Command::Undo | Command::Redo => {
                let changed = self.session.step_history(command == Command::Undo);
                self.refresh();
                if let Some(slot) = changed
                    .and_then(|id| self.session.sheet.workflow.scope.slot(&id))
                    .filter(|_| self.step != self.summary())
                {
                    self.go_to_slot(slot);
                }
            }
            Command::Default => self.restore_default(),
            _ => self.open_overlay(command),
        }
    }

    /// Brings the pictures and the focus into line with the sheet.
    pub fn refresh(&mut self) {
        let sheet = self.sheet();
        self.figures =
            if sheet.step_applies.get(self.step) == Some(&true) { sheet.figures(self.step) } else { Vec::new() };
        let page = self.page();
        if page.lines_of(self.focus).is_some() {
            return self.reveal_in(&page);
        }
        // The focus changes how its block is set, so the page is laid out anew.
        self.focus = self.first_focus(&page);
        self.reveal();
    }

    fn first_focus(&self, page: &Page) -> Target {
        // Never a link, or Enter alone would go round in circles.
        let mut targets =
            page.stops.iter().map(|(target, _)| *target).filter(|target| !matches!(target, Target::Link { .. }));
        // In practice the givens come first, so a question below the fold waits for Enter.
        let is_in_reach = |target: Target| {
            self.sheet().quiz.is_none() || page.lines_of(target).is_some_and(|lines| lines.end <= self.page_height())
        };
        targets
            .clone()
            .find(|target| self.takes_typing(*target) && is_in_reach(*target))
            .or(targets.next())
            .unwrap_or(Target::Opening)
    }

    fn show_step(&mut self, step: usize) {
        (self.step, self.scroll, self.focus) = (step, 0, Target::Note(usize::MAX));
        self.refresh();
    }

    pub fn go_to(&mut self, step: usize) {
        self.session.mark_place(step);
        self.show_step(step);
    }

    fn next_step(&mut self) {
        if let Some(next) = self.places().into_iter().find(|place| *place > self.step) {
            self.go_to(next);
        }
    }

    pub fn go_to_slot(&mut self, slot: usize) {
        if let Some(index) = self.session.sheet.item_for(slot) {
            let step = self.session.sheet.workflow.items[index].step;
            if step != self.step {
                self.go_to(step);
            }
            self.focus = Target::Item(index);
            self.refresh();
        }
    }

    /// Scrolls as little as brings the focus into view.
    pub fn reveal(&mut self) {
        self.reveal_in(&self.page());
    }

    fn reveal_in(&mut self, page: &Page) {
        let height = self.page_height();
        if let Some(lines) = page.lines_of(self.focus) {
            let is_near_top = lines.end <= height && self.focus == self.first_focus(page);
            let lowest = if is_near_top || page.stops[0].0 == self.focus { 0 } else { lines.start };
            self.scroll = self.scroll.max(lines.end.saturating_sub(height)).min(lowest);
        }
        self.scroll = self.scroll.min(page.lines.len().saturating_sub(height));
    }

    /// What Enter does: on to the next input, or through what has not been in view, or to the next step.
    /// After an entry it stays on the step, so that the user sees what changed.
    pub fn advance(&mut self, has_entered: bool) {
        if let Target::Link { slot, .. } = self.focus {
            return self.go_to_slot(slot);
        }
        if self.step == self.summary() {
            return;
        }
        let (page, height) = (self.page(), self.page_height());
        let bottom = self.scroll + height;
        let later = page.stops.iter().skip_while(|(target, _)| *target != self.focus).skip(1);
        let mut later = later.filter(|(target, _)| !matches!(target, Target::Link { .. }));
        let next_input = later.clone().find(|(target, _)| self.takes_typing(*target));
        if let Some((target, _)) = next_input.filter(|(_, lines)| lines.start < bottom + height / 2) {
            self.focus = *target;
        } else if let Some((target, _)) = later.clone().next().filter(|_| has_entered) {
            self.focus = *target;
        } else if page.lines_of(self.focus).is_some_and(|lines| lines.end > bottom) {
            return self.scroll = (bottom - 1).min(page.lines.len() - height);
        } else if let Some((target, lines)) = later.find(|(_, lines)| lines.end > bottom) {
            (self.focus, self.scroll) = (*target, lines.start);
        } else if !has_entered {
            return self.next_step();
        }
        self.reveal();
    }

    fn move_focus(&mut self, down: bool) {
        let (page, height) = (self.page(), self.page_height());
        let Some(at) = page.stops.iter().position(|(target, _)| *target == self.focus) else { return };
        let (lines, stride) = (&page.stops[at].1, (height / 2).max(1));
        if down && lines.end > self.scroll + height {
            self.scroll = (self.scroll + stride).min(lines.end - height);
        } else if !down && lines.start < self.scroll {
            self.scroll = self.scroll.saturating_sub(stride).max(lines.start);
        } else if let Some((target, _)) = page.stops.get(if down { at + 1 } else { at.wrapping_sub(1) }) {
            self.focus = *target;
            self.reveal();
        }
    }

    fn next_input(&mut self, forward: bool) {
        let mut targets: Vec<Target> = self.page().stops.into_iter().map(|(target, _)| target).collect();
        if !forward {
            targets.reverse();
        }
        let at = targets.iter().position(|target| *target == self.focus).unwrap_or(0);
        let mut round = targets.iter().cycle().skip(at + 1).take(targets.len());
        if let Some(target) = round.find(|target| self.takes_typing(**target) || matches!(target, Target::Link { .. }))
        {
            self.focus = *target;
            self.reveal();
        }
    }
}
