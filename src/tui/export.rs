//! Reports, handing in, and saving under a name. The user never types a path, so an account that is given only
//! this app cannot use it to write anywhere else.

use std::path::Path;
use std::{env, io};

use super::field::Field;
use super::frame::{Frame, hints};
use super::keys::Intent;
use super::overlay::{Action, Overlay};
use super::walk::Walk;
use crate::report::text::{Line, Tone, sentence, visible_part};
use crate::report::{html, markdown, write_file};
use crate::sheet::store::file_name;

#[derive(Clone, Copy, PartialEq)]
pub enum Export {
    Html,
    Markdown,
    Work,
}

impl Walk {
    pub fn export_menu(&self) -> Overlay {
        let hand_in = format!("Hand in your answers: {}", self.sheet().quiz.clone().unwrap_or_default().standing());
        let mut choices =
            vec![("A report to read or print (HTML)", Export::Html), ("A report in Markdown", Export::Markdown)];
        match self.sheet().quiz {
            Some(_) => choices.insert(0, (&hand_in, Export::Work)),
            None => choices.push(("The work itself, to open elsewhere with --inputs", Export::Work)),
        }
        let choices = choices.into_iter().map(|(text, export)| (text.to_owned(), Action::Export(export))).collect();
        Overlay::Menu { title: "Write to a file".to_owned(), choices, selected: 0 }
    }

    fn hand_in_folder(&self, export: Export) -> Option<&Path> {
        self.session.settings.hand_in.as_deref().filter(|_| export == Export::Work && self.sheet().quiz.is_some())
    }

    /// Writes at once, or asks where the file exists.
    pub fn export(&mut self, export: Export) {
        let folder = self.hand_in_folder(export).unwrap_or(&self.session.settings.exports);
        let name = self.session.store.as_ref().map_or("", |store| &store.name);
        let (stem, ending) = (format!("{}-{name}", self.sheet().workflow.id), ["html", "md", "json"][export as usize]);
        let usual = folder.join(format!("{}.{ending}", stem.trim_end_matches('-')));
        if usual.symlink_metadata().is_err() {
            return self.write_export(export, &usual);
        }
        let numbered = (2..).map(|count| format!("{}-{count}.{ending}", stem.trim_end_matches('-')));
        let other = numbered.into_iter().find(|name| folder.join(name).symlink_metadata().is_err()).unwrap_or_default();
        let mut choices = vec![(format!("Keep it, and write {other}"), Action::Write(export, folder.join(other)))];
        if !usual.is_symlink() {
            choices.insert(
                usize::from(self.sheet().quiz.is_none()),
                ("Replace it".to_owned(), Action::Write(export, usual.clone())),
            );
        }
        let title = format!("{} exists already", usual.file_name().unwrap_or_default().display());
        self.overlay = Some(Overlay::Menu { title, choices, selected: 0 });
    }

    pub fn write_export(&mut self, export: Export, path: &Path) {
        let text = match export {
            Export::Html => html::report(&self.session.sheet),
            Export::Markdown => markdown::report(&self.session.sheet),
            Export::Work => self.session.work.to_text(),
        };
        let shown = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.session.tell(match write_file(path, &text, true) {
            Err(error) => format!("{} could not be written: {error}.", shown.display()),
            Ok(()) if self.hand_in_folder(export).is_some() => format!("Handed in as {}", shown.display()),
            Ok(()) => format!(
                "Written to {}\nOver SSH, fetch it from your own computer with:\n{}",
                shown.display(),
                fetch_command(&shown)
            ),
        });
        self.reveal();
    }

    /// Returns whether the prompt stays open.
    pub fn update_save_as(&mut self, field: &mut Field, intent: &Intent) -> bool {
        if *intent != Intent::Enter {
            return field.edit(intent) || *intent != Intent::Escape;
        }
        let (name, session) = (file_name(field.text()), &mut self.session);
        let saved = match &mut session.store {
            _ if name.is_empty() => Err(io::Error::other("a name needs a letter or a digit")),
            Some(store) => store.save_as(&name, &session.work),
            None => Err(io::Error::other("no home folder is known")),
        };
        field.error = saved.err().map(|error| error.to_string());
        if field.error.is_none() {
            session.save_error = None;
            session.tell(format!("You are now working on {name}. The catalogue lists it."));
        }
        field.error.is_some()
    }

    pub fn save_as_view(&self, field: &Field) -> Frame {
        let writer = self.window.writer();
        let (text, cursor) = visible_part(&field.editing(), writer.narrowed(10));
        let mut body = vec![Line::of(" Name  ", Tone::Plain).and(text, Tone::Focus), Line::default()];
        body.extend(match &field.error {
            Some(error) => writer.paragraph(" ✗ ", &sentence(error), Tone::Bad),
            None => writer.paragraph(
                " ",
                "You go on working under the new name. What is saved so far stays as it is.",
                Tone::Faint,
            ),
        });
        Frame {
            body,
            cursor: Some([7 + cursor, 0]),
            hints: hints(&["Enter save", "Esc back"]),
            ..Frame::titled("Save under a name", self.window)
        }
    }
}

/// sshd tells the address and the port that the user reached.
fn fetch_command(path: &Path) -> String {
    let connection = env::var("SSH_CONNECTION").unwrap_or_default();
    let (host, port) = match connection.split(' ').collect::<Vec<_>>()[..] {
        [_, _, host, port] => (if host.contains(':') { format!("[{host}]") } else { host.to_owned() }, port),
        _ => ("HOST".to_owned(), "22"),
    };
    let source = format!("{}@{host}:{}", env::var("USER").unwrap_or_else(|_| "YOU".to_owned()), path.display());
    let quote = if source.contains([' ', '[']) { "'" } else { "" };
    format!("scp {}{quote}{source}{quote} .", if port == "22" { String::new() } else { format!("-P {port} ") })
}
