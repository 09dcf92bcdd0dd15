//! Draws the open step. A wide window gets the list of steps at its left and the pictures at its right.

use unicode_width::UnicodeWidthStr;

use super::frame::{Frame, beside, hints};
use super::keys::Command;
use super::walk::Walk;
use crate::report::text::{Line, Look, Page, Target, Tone, Writer, facts, figure_lines, step_page, summary_page};
use crate::sheet::{Figure, State};

const LIST_WIDTH: usize = 26;
const WIDTH_FOR_LIST: usize = 104;
const WIDTH_FOR_PICTURES: usize = 140;
const LOWEST_PICTURE: usize = 14;

impl Walk {
    /// The columns at which the step starts and ends.
    fn page_columns(&self) -> [usize; 2] {
        let width = self.window.width;
        let start = if width >= WIDTH_FOR_LIST { LIST_WIDTH } else { 0 };
        [
            start,
            if self.figures_aside().is_empty() {
                width.min(start + 120)
            } else {
                start + ((width - start) * 11 / 20).clamp(68, 100)
            },
        ]
    }

    /// The indices of the pictures that stand beside the step rather than in it.
    fn figures_aside(&self) -> Vec<usize> {
        let room = if self.window.width >= WIDTH_FOR_PICTURES { self.window.body_height() / LOWEST_PICTURE } else { 0 };
        (0..self.figures.len()).filter(|index| self.figures[*index].is_graphic()).take(room).collect()
    }

    pub fn page_height(&self) -> usize {
        self.window.body_height() - self.banner().len().min(self.window.body_height() / 2)
    }

    pub fn page(&self) -> Page {
        let [start, end] = self.page_columns();
        let look = Look {
            writer: self.window.writer().with_width(end - start),
            focus: Some(self.focus),
            editing: self.field.as_ref().map(|field| field.editing()),
            before: if self.preview.is_some() { Some(&self.session.sheet) } else { self.session.before.as_ref() },
            figure_height: self.window.body_height().min(24),
        };
        if self.step == self.summary() {
            return summary_page(self.sheet(), &look);
        }
        let aside = self.figures_aside();
        let inline: Vec<&Figure> =
            (0..self.figures.len()).filter(|index| !aside.contains(index)).map(|index| &self.figures[index]).collect();
        step_page(self.sheet(), self.step, &inline, &look)
    }

    pub fn banner(&self) -> Vec<Line> {
        let writer = self.window.writer();
        let unsaved = self.session.save_error.iter().filter(|_| !self.session.work.is_blank());
        let unsaved = unsaved.flat_map(|error| {
            writer.paragraph(" ✗ ", &format!("Not saved, but kept while the app runs: {error}"), Tone::Bad)
        });
        self.session
            .notices
            .iter()
            .flat_map(|notice| writer.paragraph(" ! ", notice, Tone::Warning))
            .chain(unsaved)
            .chain(self.watch.lines(writer))
            .collect()
    }

    pub fn view(&self) -> Frame {
        if let Some(overlay) = &self.overlay {
            return self.overlay_view(overlay);
        }
        if let Some(frame) = self.grid_view() {
            return frame;
        }
        let (writer, page, height, [start, end]) =
            (self.window.writer(), self.page(), self.page_height(), self.page_columns());
        let scroll = self.scroll.min(page.lines.len().saturating_sub(height));
        let cursor = page.cursor.and_then(|[column, line]| Some([start + column, line.checked_sub(scroll)?]));
        let mut frame = Frame::default().scrolled(page.lines, scroll, height);
        let mut panes = vec![(start, std::mem::take(&mut frame.body))];
        if start > 0 {
            panes.insert(0, (0, self.step_list(writer.with_width(LIST_WIDTH - 1), height)));
        }
        let aside = self.figures_aside();
        if !aside.is_empty() {
            let each = (height / aside.len()).min((self.window.width - end) / 2);
            let drawn =
                aside.iter().flat_map(|index| figure_lines(&self.figures[*index], writer.narrowed(end + 1), each));
            panes.push((end + 1, drawn.collect()));
        }
        let (title, body, status) = (self.title(), beside(panes, height, writer), self.status());
        Frame { title, body, cursor, tip: self.tip(), banner: self.banner(), status, hints: self.hints(), ..frame }
    }

    pub fn place_title(&self, place: usize) -> &str {
        self.sheet().workflow.steps.get(place).map_or("Summary", |step| &step.title)
    }

    pub fn is_troubled(&self, place: usize) -> bool {
        let sheet = self.sheet();
        let is_blamed =
            |slot: &usize| sheet.item_for(*slot).is_some_and(|index| sheet.workflow.items[index].step == place);
        let has_problem =
            sheet.problems.iter().any(|problem| problem.step == place || problem.inputs.iter().take(1).any(is_blamed));
        has_problem || sheet.failed_checks().any(|(_, check)| check.step == place)
    }

    fn place_sign(&self, place: usize) -> (&'static str, Tone) {
        match () {
            () if place == self.step => ("◉", Tone::Focus),
            () if self.is_troubled(place) => ("✗", Tone::Bad),
            () if place < self.step => ("●", Tone::Plain),
            () => ("○", Tone::Faint),
        }
    }

    fn title(&self) -> Line {
        let (writer, places) = (self.window.writer(), self.places());
        let steps = &places[..places.len() - 1];
        let count = steps.iter().position(|place| *place == self.step).map(|at| format!("{}/{} ", at + 1, steps.len()));
        let here = writer.with_width(writer.width / 2).clip(&format!(
            "{}{}",
            count.unwrap_or_default(),
            self.place_title(self.step)
        ));
        let (saved, tone) = match &self.session {
            session if session.work.is_blank() => ("", Tone::Faint),
            session if session.is_saved() => ("saved", Tone::Faint),
            _ => ("NOT SAVED", Tone::Bad),
        };
        let room = writer.width - here.width() - saved.width().max(5) - 7;
        let saved_as = self.session.store.as_ref().map(|store| store.name.as_str()).filter(|name| !name.is_empty());
        let name = writer.with_width(room).clip(
            &[&self.sheet().workflow.title, saved_as.unwrap_or_default()][..1 + usize::from(saved_as.is_some())]
                .join(": "),
        );
        let mut line = Line::of(format!(" {name}  "), Tone::Strong);
        let gap = [" ", ""].into_iter().find(|gap| name.width() + steps.len() * (1 + gap.len()) < room);
        for (gap, (sign, tone)) in
            gap.into_iter().flat_map(|gap| steps.iter().map(move |place| (gap, self.place_sign(*place))))
        {
            line.push(writer.text(sign) + gap, tone);
        }
        line.push(format!(" {here}"), Tone::Heading);
        line.pad_to(writer.width - saved.width() - 1);
        line.and(saved, tone)
    }

    fn step_list(&self, writer: Writer, height: usize) -> Vec<Line> {
        let (mut lines, mut current) = (Vec::new(), 0);
        for place in self.places() {
            let (sign, tone) = self.place_sign(place);
            current = if place == self.step { lines.len() } else { current };
            let text_tone = if place == self.step { Tone::Focus } else { Tone::Plain };
            lines.extend(writer.hanging(
                Line::of(writer.text(&format!(" {sign} ")), tone),
                self.place_title(place),
                text_tone,
            ));
        }
        lines.split_off(current.saturating_sub(height / 2).min(lines.len().saturating_sub(height)))
    }

    /// The leading results and the verdict, so that the effect of an edit is in view on every step.
    pub fn status(&self) -> Line {
        let (sheet, writer) = (self.sheet(), self.window.writer());
        if let Some(quiz) = &sheet.quiz {
            let student = sheet.notation.task.as_ref().map(|task| format!(" for {}", task.student)).unwrap_or_default();
            return Line::of(writer.narrowed(1).clip(&format!(" Practice{student}: {}", quiz.standing())), Tone::Plain);
        }
        if self.field.is_some() && self.preview.is_none() {
            return Line::of(writer.narrowed(1).clip(" The results are still those of the old value."), Tone::Faint);
        }
        if let Some(problem) = sheet.problem() {
            return Line::of(writer.narrowed(1).clip(&format!(" ✗ {}", sheet.explain(problem))), Tone::Bad);
        }
        let verdict = match sheet.checks().next() {
            None => Line::default(),
            Some(_) if sheet.is_sound() => Line::of(writer.text(&format!("✓ {}", sheet.score())), Tone::Good),
            Some(_) => Line::of(writer.text(&format!("✗ {}", sheet.score())), Tone::Bad),
        };
        let mut line = Line::of(" ", Tone::Plain);
        for index in sheet
            .headline()
            .filter(|index| sheet.states[*index] == State::Done && sheet.workflow.items[*index].ty.fields().is_empty())
        {
            let item = &sheet.workflow.items[index];
            let text = writer.text(&format!("{} = {}   ", item.symbol, sheet.shown(item)));
            let has_changed = self
                .session
                .before
                .as_ref()
                .is_some_and(|before| !before.value(item.slot).same(sheet.value(item.slot)));
            if line.width() + text.width() + verdict.width() < writer.width {
                line.push(text, if has_changed { Tone::Changed } else { Tone::Plain });
            }
        }
        line.append(verdict);
        line
    }

    fn tip(&self) -> String {
        match self.focus {
            Target::Item(index) if self.sheet().quiz.is_some() => {
                self.sheet().question(index).map(|question| question.rule.clone()).unwrap_or_default()
            }
            Target::Item(index) if self.input_at(self.focus).is_some() => {
                let facts = facts(self.sheet(), index);
                facts
                    .into_iter()
                    .filter(|fact| !["one of", "only", "a table"].iter().any(|start| fact.starts_with(start)))
                    .collect::<Vec<_>>()
                    .join("; ")
            }
            _ => String::new(),
        }
    }

    fn hints(&self) -> Vec<String> {
        if self.field.is_some() {
            return hints(&["Enter accept", "←→ move", &Command::ClearField.hint(), "? help", "Esc cancel"]);
        }
        if self.sheet().quiz.is_some() {
            let own = if self.step == self.summary() { "^R hand in".to_owned() } else { Command::Ask.hint() };
            return hints(&[
                "Enter next",
                &own,
                "↑↓ move",
                "PgUp/Dn step",
                &Command::Note.hint(),
                &Command::Report.hint(),
                "? help",
                "Esc back",
            ]);
        }
        let mut all = match (self.focus, self.input_at(self.focus)) {
            (Target::Link { .. } | Target::Next(_), _) => hints(&["Enter go there", "↑↓ move"]),
            _ if self.step == self.summary() => hints(&["↑↓ choose"]),
            (_, Some((item, _))) if item.ty.is_table() => hints(&["Enter next", "→ edit the table"]),
            (_, Some((_, input))) if !input.kind.alternatives().is_empty() => hints(&["Enter next", "←→ choose"]),
            _ => hints(&["Enter next", "↑↓ move"]),
        };
        all.extend(match self.sheet().followers().len().min(9) {
            count if count == 0 || self.step != self.summary() => None,
            1 => Some("1 carry on".to_owned()),
            count => Some(format!("1-{count} carry on")),
        });
        if self.step == self.summary() {
            all.extend([Command::Report, Command::Note, Command::SaveAs].map(Command::hint));
        }
        let is_entered = self.focused_item().is_some_and(|item| self.session.work.entries.contains_key(item.id()));
        all.extend(self.studied_result().map(|_| Command::WhatIf.hint()));
        all.extend(is_entered.then(|| Command::Default.hint()));
        let verb = if self.sheet().travel().is_some() { "play" } else { "picture" };
        all.extend(
            self.figures.iter().any(Figure::is_graphic).then(|| Command::Pictures.hint().replace("picture", verb)),
        );
        all.push("PgUp/Dn step".to_owned());
        all.extend(self.session.before.is_some().then(|| Command::Undo.hint()));
        all.extend([Command::Sources, Command::Examples, Command::GoTo, Command::Quit].map(Command::hint));
        all.extend(hints(&["? help", "Esc back"]));
        all
    }
}
