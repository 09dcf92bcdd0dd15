//! Typing into the focused field. An entry is tried as it is typed, and taken only if it is sound.

use super::field::Field;
use super::keys::{Command, Intent};
use super::walk::Walk;
use crate::report::text::Target;
use crate::sheet::{Cause, Problem, Sheet};
use crate::workflow::{Entry, Item, Kind};

impl Walk {
    pub fn focused_item(&self) -> Option<&Item> {
        if let Target::Item(index) = self.focus { self.session.sheet.workflow.items.get(index) } else { None }
    }

    /// Returns whether the intent is used up. One that moves on is not, once the field is accepted.
    pub fn edit(&mut self, intent: &Intent) -> bool {
        let Some(field) = &mut self.field else { return self.start_editing(intent) };
        match intent {
            Intent::Type('?') => false,
            _ if field.edit(intent) => {
                self.try_out();
                true
            }
            Intent::Escape | Intent::Command(Command::Undo) => {
                self.drop_field();
                true
            }
            Intent::Command(Command::Default) => {
                self.drop_field();
                false
            }
            Intent::Enter => {
                if self.accept() && !self.is_blamed() {
                    self.advance(true);
                }
                true
            }
            _ => !self.accept(),
        }
    }

    /// Whether a later value refuses the focused input, whose message must then stay in view.
    fn is_blamed(&self) -> bool {
        let blames = |problem: &Problem| {
            problem.cause == Cause::Refused && problem.inputs.first() == self.focused_item().map(|item| &item.slot)
        };
        self.session.sheet.problems.iter().any(blames)
    }

    fn start_editing(&mut self, intent: &Intent) -> bool {
        let Some(item) = self.focused_item().filter(|_| *intent != Intent::Type('?')) else { return false };
        let sheet = &self.session.sheet;
        self.field = match item.input() {
            Some(input)
                if matches!(intent, Intent::Left | Intent::Right | Intent::Type(' '))
                    && !input.kind.alternatives().is_empty() =>
            {
                let (options, present) = (input.kind.alternatives(), input.kind.spell_text(sheet.value(item.slot)));
                let at = options.iter().position(|option| *option == present).unwrap_or(0);
                let next = options[(at + if *intent == Intent::Left { options.len() - 1 } else { 1 }) % options.len()];
                let (id, entry) = (item.id().to_owned(), Entry::Text(next.to_owned()));
                self.session.change(|work| _ = work.entries.insert(id, entry));
                self.refresh();
                return true;
            }
            Some(input) => Field::opened_by(intent, || sheet.entry(item, input).to_string()),
            None if item.ty.measure().is_some() && matches!(intent, Intent::Type(_)) => {
                Field::opened_by(intent, String::new)
            }
            None => None,
        };
        if self.field.is_some() {
            self.try_out();
        }
        self.field.is_some()
    }

    /// The sheet with the typed text taken in, or why it cannot be.
    fn tried(&self, text: &str) -> Result<Sheet, String> {
        let (sheet, item) = (&self.session.sheet, self.focused_item().ok_or("")?);
        let Some(input) = item.input() else {
            if text.trim().starts_with(|first: char| first.is_ascii_digit()) && !text.contains('/') {
                return Err("this is a result, so it takes no value: type a unit to show it in, or Esc".to_owned());
            }
            let unit = item.ty.measure().ok_or("")?.converted_to(text)?.unit;
            let mut sheet = sheet.clone();
            sheet.notation.units.insert(item.id().to_owned(), unit.ascii.to_string());
            return Ok(sheet);
        };
        let text = completed(text, &input.kind);
        input.kind.read_text(text)?;
        let mut entries = sheet.entries.clone();
        entries.insert(item.id().to_owned(), input.kind.settle(Entry::Text(text.to_owned())));
        let tried = sheet.with_entries(entries);
        let is_its_own = |problem: &&Problem| {
            let arose_here = problem.item.is_some_and(|index| self.focus == Target::Item(index));
            (problem.cause == Cause::BadEntry || arose_here) && problem.inputs == [item.slot]
        };
        match tried.problems.iter().find(is_its_own) {
            Some(problem) => Err(problem.error.to_string()),
            None => Ok(tried),
        }
    }

    /// Shows the effect at once.
    fn try_out(&mut self) {
        let text = self.field.as_ref().map(|field| field.text().to_owned()).unwrap_or_default();
        let tried = self.tried(&text).ok();
        let echo = tried.as_ref().zip(self.focused_item()).map(|(sheet, item)| sheet.shown(item));
        if let Some(field) = &mut self.field {
            field.echo = echo.filter(|echo| echo != text.trim()).unwrap_or_default();
        }
        self.preview = tried;
        self.refresh();
    }

    /// Returns whether the field is closed.
    fn accept(&mut self) -> bool {
        let text = self.field.as_ref().map(|field| field.text().to_owned()).unwrap_or_default();
        match (self.tried(&text), &mut self.field) {
            (Ok(sheet), _) => {
                self.session.change(|work| (work.entries, work.units) = (sheet.entries, sheet.notation.units));
                self.drop_field();
            }
            (Err(reason), Some(field)) => {
                field.error = Some(reason);
                self.reveal();
            }
            (Err(_), None) => {}
        }
        self.field.is_none()
    }

    fn drop_field(&mut self) {
        (self.field, self.preview) = (None, None);
        self.refresh();
    }

    pub fn restore_default(&mut self) {
        if let Some(id) = self.focused_item().map(|item| item.id().to_owned()) {
            self.session.change(|work| {
                work.entries.shift_remove(&id);
                work.units.shift_remove(&id);
            });
            self.refresh();
        }
    }
}

/// The option that `text` is the start of, where it names none and starts only one.
pub fn completed<'a>(text: &'a str, kind: &'a Kind) -> &'a str {
    let start = text.trim().to_lowercase();
    let fitting: Vec<&str> =
        kind.alternatives().into_iter().filter(|option| option.to_lowercase().starts_with(&start)).collect();
    match fitting[..] {
        [only] if !start.is_empty() && kind.read_text(text).is_err() => only,
        _ => text,
    }
}
