//! Practice in the app: typing answers and asking for hints. The task's inputs cannot be changed.

use super::edit::completed;
use super::field::Field;
use super::keys::{Command, Intent};
use super::overlay::{Action, Overlay};
use super::walk::Walk;
use crate::report::text::Target;
use crate::sheet::{Answer, Mark, Question};

impl Walk {
    fn focused_question(&self) -> Option<&Question> {
        if let Target::Item(index) = self.focus { self.session.sheet.question(index) } else { None }
    }

    /// Returns whether the intent is used up.
    pub fn answer(&mut self, intent: &Intent) -> bool {
        let is_typing = matches!(intent, Intent::Type(_) | Intent::Paste(_)) && *intent != Intent::Type('?');
        if is_typing || *intent == Intent::Command(Command::Ask) {
            self.focus_an_open_question();
        }
        let Some(question) =
            self.focused_question().filter(|question| !matches!(question.mark, Mark::Right | Mark::Shown)).cloned()
        else {
            if is_typing {
                self.session.tell(match self.focused_question() {
                    Some(_) => "This question is settled. Tab goes to the next one in this step.".to_owned(),
                    None => "The task is fixed, and no question is open here.".to_owned(),
                });
            }
            return is_typing;
        };
        let options = question.kind.alternatives();
        match (intent, &mut self.field) {
            (Intent::Type('?'), _) => return false,
            (Intent::Left | Intent::Right, field) if !options.is_empty() => {
                let at = options.iter().position(|option| field.as_ref().is_some_and(|field| field.text() == *option));
                let stride = if *intent == Intent::Left { options.len() - 1 } else { 1 };
                *field = Some(Field::new(options[at.map_or(0, |at| (at + stride) % options.len())]));
            }
            (_, None) => match Field::opened_by(intent, || question.answer.clone()) {
                Some(field) => self.field = Some(field),
                None => return false,
            },
            (Intent::Escape | Intent::Command(Command::Undo), _) => self.field = None,
            // Only Enter submits: an answer must not be given by moving away.
            (Intent::Enter, Some(_)) => return self.submit(&question),
            (_, Some(field)) => {
                if !field.edit(intent) {
                    field.error = Some("press Enter to give this answer, or Esc to drop it".to_owned());
                }
            }
        }
        self.reveal();
        true
    }

    /// A question may lie below the fold, and an answer typed for it must not be lost.
    fn focus_an_open_question(&mut self) {
        let is_open = |target: &Target| matches!(target, Target::Item(index) if self.session.sheet.question(*index).is_some_and(|each| each.mark.is_open()));
        let open = self.page().stops.into_iter().map(|(target, _)| target).find(is_open);
        if let Some(target) = open.filter(|_| self.focused_question().is_none()) {
            self.focus = target;
            self.reveal();
        }
    }

    fn submit(&mut self, question: &Question) -> bool {
        let Some(field) = &mut self.field else { return false };
        let text = completed(field.text(), &question.kind).to_owned();
        match question.kind.read_text(&text) {
            Ok(_) => {
                self.field = None;
                self.record(question.item, |answer| answer.tries.push(question.kind.settle_text(&text)));
                if self.focused_question().is_some_and(|question| question.mark.earns_credit()) {
                    self.next_question_in_view();
                }
            }
            Err(reason) => field.error = Some(reason),
        }
        self.reveal();
        true
    }

    /// Only where the verdict on this one stays in sight too.
    fn next_question_in_view(&mut self) {
        let page = self.page();
        let mut stops = page.stops.iter().skip_while(|(target, _)| *target != self.focus);
        let verdict = stops.next().map_or(0, |(_, lines)| lines.end.saturating_sub(2));
        let next = stops
            .find(|(target, _)| matches!(target, Target::Item(index) if self.session.sheet.question(*index).is_some()));
        if let Some((target, _)) = next.filter(|(_, lines)| lines.end <= verdict + self.page_height()) {
            self.focus = *target;
        }
    }

    fn record(&mut self, item: usize, change: impl FnOnce(&mut Answer)) {
        let id = self.session.sheet.workflow.items[item].id().to_owned();
        self.session.change(|work| change(work.answers.get_or_insert_default().entry(id).or_default()));
        self.refresh();
    }

    pub fn take_hint(&mut self, item: usize, level: u8) {
        self.record(item, |answer| answer.hints = level);
    }

    /// Gives the first hint at once. The answer costs the mark, so for that it returns a question to confirm.
    pub fn hint(&mut self) -> Option<Overlay> {
        let sheet = &self.session.sheet;
        let Some(question) = self.focused_question().filter(|question| question.mark.is_open()).cloned() else {
            self.session.tell("Hints are for an open question, in practice.".to_owned());
            return None;
        };
        // A hint holds the numbers that go in, so it must wait for the answers among them.
        let is_blank = |earlier: &&Question| {
            earlier.item < question.item && sheet.value(sheet.workflow.items[earlier.item].slot).is_missing()
        };
        if let Some(earlier) = sheet.quiz.iter().flat_map(|quiz| &quiz.questions).find(is_blank) {
            let symbol = sheet.workflow.items[earlier.item].symbol.to_string();
            self.session.tell(format!("Hints come in order: answer {symbol} first, or ask for its answer."));
            return None;
        }
        if question.hints == 0 {
            self.take_hint(question.item, 1);
            if self
                .session
                .sheet
                .working(question.item)
                .is_some_and(|working| working.substituted.is_some() || !working.calls.is_empty())
            {
                return None;
            }
        }
        let choices = vec![
            ("No, let me try".to_owned(), Action::Nothing),
            ("Yes, show it".to_owned(), Action::Reveal(question.item)),
        ];
        Some(Overlay::Menu {
            title: "Show the answer? The question then earns no mark.".to_owned(),
            choices,
            selected: 0,
        })
    }
}
