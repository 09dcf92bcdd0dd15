//! What takes the screen for a moment: text to read, a menu, or a picture.

use std::path::PathBuf;

use super::export::Export;
use super::field::Field;
use super::frame::{Frame, hints};
use super::keys::{COMMANDS, Command, Intent, MOVES};
use super::note::NoteEditor;
use super::viewer::Viewer;
use super::walk::Walk;
use super::what_if::WhatIf;
use crate::report::text::{Line, Target, Tone, about, item_help};
use crate::workflow::Entries;

pub enum Overlay {
    Reader { topic: Topic, scroll: usize },
    WhatIf(Box<WhatIf>),
    Note(Box<NoteEditor>),
    SaveAs(Box<Field>),
    Menu { title: String, choices: Vec<(String, Action)>, selected: usize },
    Viewer(Box<Viewer>),
}

#[derive(Clone, Copy)]
pub enum Topic {
    Help,
    Sources,
}

#[derive(Clone)]
pub enum Action {
    GoTo(usize),
    Restart(Entries),
    Export(Export),
    /// To this path, whatever is there.
    Write(Export, PathBuf),
    Reveal(usize),
    /// The input to vary and the result to plot, as items.
    Study(usize, usize),
    Nothing,
}

impl Overlay {
    pub fn help() -> Self {
        Self::Reader { topic: Topic::Help, scroll: 0 }
    }
}

impl Walk {
    pub fn open_overlay(&mut self, command: Command) {
        let workflow = self.session.sheet.workflow.clone();
        self.overlay = match command {
            Command::Sources => Some(Overlay::Reader { topic: Topic::Sources, scroll: 0 }),
            Command::Pictures => self.open_viewer().map(|viewer| Overlay::Viewer(Box::new(viewer))),
            Command::Note => Some(Overlay::Note(Box::new(NoteEditor::new(self.sheet().own_note(self.step))))),
            Command::SaveAs => Some(Overlay::SaveAs(Box::new(Field::new("")))),
            Command::Report => Some(self.export_menu()),
            Command::WhatIf => self.what_if_menu(),
            Command::Ask => self.hint(),
            Command::GoTo => {
                let places = self.places();
                let title = |place: usize| {
                    format!("{}{}", self.place_title(place), if self.is_troubled(place) { "  ✗" } else { "" })
                };
                let choices = places.iter().map(|place| (title(*place), Action::GoTo(*place))).collect();
                Some(Overlay::Menu {
                    title: "Go to".to_owned(),
                    choices,
                    selected: places.iter().position(|place| *place == self.step).unwrap_or(0),
                })
            }
            Command::Examples => {
                let presets = workflow.presets().filter(|preset| !preset.entries.is_empty()).map(|preset| {
                    (
                        if preset.title.is_empty() { &preset.name } else { &preset.title }.clone(),
                        Action::Restart(preset.entries.clone()),
                    )
                });
                let task = self.session.work.task.as_ref().and_then(|task| crate::practice::draw(&workflow, task).ok());
                let task = task.map(|entries| ("Your task".to_owned(), Action::Restart(entries)));
                let choices = task
                    .into_iter()
                    .chain([("The defaults".to_owned(), Action::Restart(Entries::new()))])
                    .chain(presets)
                    .collect();
                Some(Overlay::Menu { title: "Start from".to_owned(), choices, selected: 0 })
            }
            _ => None,
        };
    }

    pub fn update_overlay(&mut self, intent: &Intent) {
        let Some(mut overlay) = self.overlay.take() else { return };
        let page = self.window.body_height().saturating_sub(1);
        let stays = match &mut overlay {
            Overlay::Viewer(viewer) => self.update_viewer(viewer, intent),
            Overlay::Note(editor) => {
                let stays = editor.update(intent, self.window);
                if !stays {
                    self.store_note(editor.text());
                }
                stays
            }
            Overlay::WhatIf(study) => self.update_what_if(study, intent),
            Overlay::SaveAs(field) => self.update_save_as(field, intent),
            _ if matches!(intent, Intent::Escape | Intent::Type('q' | '?') | Intent::Command(_)) => false,
            Overlay::Reader { topic, scroll } => {
                *scroll = moved(*scroll, intent, page, self.reading(*topic).len().saturating_sub(page + 1));
                *intent != Intent::Enter
            }
            Overlay::Menu { choices, selected, .. } => {
                *selected = moved(*selected, intent, page, choices.len() - 1);
                if *intent == Intent::Enter {
                    self.act(choices[*selected].1.clone());
                }
                *intent != Intent::Enter
            }
        };
        if stays {
            self.overlay = Some(overlay);
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::GoTo(place) => self.go_to(place),
            Action::Export(export) => self.export(export),
            Action::Write(export, path) => self.write_export(export, &path),
            Action::Reveal(item) => self.take_hint(item, 2),
            Action::Study(input, result) => {
                self.overlay = Some(Overlay::WhatIf(Box::new(WhatIf::new(self.sheet(), input, result))))
            }
            Action::Nothing => {}
            Action::Restart(entries) => {
                self.session.restart(entries);
                self.session.before = None;
                self.go_to(self.places()[0]);
            }
        }
    }

    fn reading(&self, topic: Topic) -> Vec<Line> {
        let (sheet, writer) = (self.sheet(), self.window.writer());
        if let Topic::Sources = topic {
            let lines: Vec<Line> = about(&sheet.workflow, writer).into_iter().skip(1).collect();
            return if lines.is_empty() {
                writer.paragraph(" ", "This workflow names no source and no limits.", Tone::Plain)
            } else {
                lines
            };
        }
        let item = match self.focus {
            Target::Item(index) => Some(index),
            Target::Link { slot, .. } => sheet.item_for(slot),
            _ => None,
        };
        let mut lines = item.map(|index| item_help(sheet, index, writer)).unwrap_or_default();
        lines.extend(item.map(|_| Line::default()));
        lines.extend(writer.paragraph(" ", "Keys", Tone::Heading));
        let commands =
            COMMANDS.iter().map(|(letter, _, _, text)| (format!("Ctrl-{}", letter.to_ascii_uppercase()), *text));
        for (key, text) in MOVES.iter().map(|(key, text)| ((*key).to_owned(), *text)).chain(commands) {
            lines.extend(writer.hanging(
                Line::of(format!(" {:<11}", writer.text(&key)), Tone::Strong),
                text,
                Tone::Plain,
            ));
        }
        lines
    }

    pub fn overlay_view(&self, overlay: &Overlay) -> Frame {
        let (window, height) = (self.window, self.window.body_height());
        match overlay {
            Overlay::Viewer(viewer) => self.viewer_view(viewer),
            Overlay::WhatIf(study) => self.what_if_view(study),
            Overlay::Note(editor) => self.note_view(editor),
            Overlay::SaveAs(field) => self.save_as_view(field),
            Overlay::Reader { topic, scroll } => {
                let title = if let Topic::Help = topic { "Help" } else { &self.sheet().workflow.title };
                Frame {
                    hints: hints(&["↑↓ scroll", "Esc back"]),
                    ..Frame::titled(title, window).scrolled(self.reading(*topic), *scroll, height)
                }
            }
            Overlay::Menu { title, choices, selected } => {
                let (mut lines, mut at) = (Vec::new(), 0);
                for (index, (text, _)) in choices.iter().enumerate() {
                    let (margin, tone) =
                        if index == *selected { (" ▸ ", Tone::Selected) } else { ("   ", Tone::Plain) };
                    at = if index == *selected { lines.len() } else { at };
                    lines.extend(window.writer().hanging(
                        Line::of(window.writer().text(margin), Tone::Focus),
                        text,
                        tone,
                    ));
                }
                let frame = Frame::titled(title, window).scrolled(lines, at.saturating_sub(height / 2), height);
                Frame { hints: hints(&["Enter choose", "↑↓ move", "Esc back"]), ..frame }
            }
        }
    }
}

/// A position from 0 to `last` after a key that moves through a list.
pub fn moved(position: usize, intent: &Intent, page: usize, last: usize) -> usize {
    let moved = match intent {
        Intent::Up | Intent::BackTab => position.min(last).saturating_sub(1),
        Intent::Down | Intent::Tab => position + 1,
        Intent::PageUp => position.saturating_sub(page),
        Intent::PageDown | Intent::Type(' ') => position + page,
        Intent::Home => 0,
        Intent::End => last,
        _ => position,
    };
    moved.min(last)
}
