//! What-if in the app: a result plotted against an input, with a cursor to adopt and a target to seek.

use std::time::{Duration, Instant};

use super::field::Field;
use super::frame::{Frame, hints};
use super::keys::Intent;
use super::overlay::{Action, Overlay};
use super::walk::Walk;
use crate::report::text::{Line, Target, Tone, figure_lines, sentence, visible_part};
use crate::sheet::{Figure, FigureBody, Sheet};
use crate::study::{Curve, Goal, Sample, Span};

/// How long points are computed before keys get their turn.
const SLICE: Duration = Duration::from_millis(40);

pub struct WhatIf {
    pub curve: Curve,
    reach: f64,
    cursor: Sample,
    target: Option<Field>,
}

impl WhatIf {
    pub fn new(sheet: &Sheet, input: usize, result: usize) -> Self {
        let item = &sheet.workflow.items[input];
        let (now, measure) = (sheet.value(item.slot).number(), item.ty.measure());
        // Half of the reading to either side; about a zero, ten of its units.
        let reach = measure.map_or(1.0, |measure| {
            measure.unit.factor * Some(measure.shown(now).abs() / 2.0).filter(|half| *half > 0.0).unwrap_or(10.0)
        });
        let curve = Curve::new(sheet, input, result, now, reach);
        Self { cursor: curve.sample(sheet, now), curve, reach, target: None }
    }

    fn seek(&mut self, sheet: &Sheet, text: &str) -> Result<(), String> {
        let [input, result] = [self.curve.input, self.curve.result].map(|index| &sheet.workflow.items[index]);
        let span = Span { from: self.curve.stops[0], to: self.curve.stops[self.curve.stops.len() - 1], count: 2 };
        let solutions = Goal { sheet, input, result, target: sheet.read_like(result, text)? }.solve(span)?;
        let nearest =
            solutions.into_iter().min_by(|a, b| (a - self.cursor.x).abs().total_cmp(&(b - self.cursor.x).abs()));
        self.cursor = self.curve.sample(sheet, nearest.unwrap_or(self.cursor.x));
        Ok(())
    }
}

impl Walk {
    /// The focused item, if it is a number that is computed.
    pub fn studied_result(&self) -> Option<usize> {
        let sheet = self.sheet();
        let index = match self.focus {
            Target::Item(index) => index,
            Target::Link { slot, .. } => sheet.item_for(slot)?,
            _ => return None,
        };
        let item = &sheet.workflow.items[index];
        let is_computed = !sheet.is_given(item);
        (is_computed && sheet.quiz.is_none() && sheet.value(item.slot).number().is_finite()).then_some(index)
    }

    pub fn what_if_menu(&mut self) -> Option<Overlay> {
        let (sheet, result) = (&self.session.sheet, self.studied_result());
        let behind = result
            .map(|index| sheet.inputs_behind(&sheet.workflow.scope.definitions[index].formula, &[]))
            .unwrap_or_default();
        let inputs = sheet
            .items()
            .filter(|(_, item)| behind.contains(&item.slot) && sheet.value(item.slot).number().is_finite());
        let choices = inputs.filter_map(|(index, item)| {
            Some((
                format!("{}, {} = {}", item.caption.label, item.symbol, sheet.shown(item)),
                Action::Study(index, result?),
            ))
        });
        let choices: Vec<(String, Action)> = choices.collect();
        let Some(result) = result.filter(|_| !choices.is_empty()) else {
            self.session.tell(
                "For a what-if, move with ↑ or ↓ to a result that depends on a number, outside practice.".to_owned(),
            );
            return None;
        };
        Some(Overlay::Menu {
            title: format!("Plot {} against", sheet.workflow.items[result].symbol),
            choices,
            selected: 0,
        })
    }

    /// Returns whether the study stays open.
    pub fn update_what_if(&mut self, study: &mut WhatIf, intent: &Intent) -> bool {
        let sheet = &self.session.sheet;
        match (intent, &mut study.target) {
            (Intent::Tick, _) => {
                let start = Instant::now();
                while !study.curve.is_complete() && start.elapsed() < SLICE {
                    study.curve.advance(sheet);
                }
            }
            (Intent::Up | Intent::Down, _) => {
                study.reach = (study.reach * if *intent == Intent::Up { 0.5 } else { 2.0 }).clamp(1e-30, 1e30);
                study.curve = Curve::new(sheet, study.curve.input, study.curve.result, study.cursor.x, study.reach);
            }
            (Intent::Escape, Some(_)) => study.target = None,
            (Intent::Enter, Some(field)) => {
                let text = field.text().to_owned();
                match study.seek(sheet, &text) {
                    Ok(()) => study.target = None,
                    Err(reason) => study.target.iter_mut().for_each(|field| field.error = Some(reason.clone())),
                }
            }
            (_, Some(field)) => _ = field.edit(intent),
            (Intent::Left | Intent::Right, None) => {
                let (stops, x) = (&study.curve.stops, study.cursor.x);
                let next = if *intent == Intent::Left {
                    stops.iter().rfind(|stop| **stop < x)
                } else {
                    stops.iter().find(|stop| **stop > x)
                };
                study.cursor = study.curve.sample(sheet, next.copied().unwrap_or(x));
            }
            (Intent::Enter, None) if study.cursor.y.is_some() => {
                let entries =
                    sheet.with_value(sheet.workflow.items[study.curve.input].slot, study.cursor.x.into()).entries;
                self.session.change(|work| work.entries = entries);
                self.refresh();
                return false;
            }
            (Intent::Escape | Intent::Command(_), None) => return false,
            (_, None) => study.target = Field::opened_by(intent, String::new),
        }
        true
    }

    pub fn what_if_view(&self, study: &WhatIf) -> Frame {
        let (sheet, writer, curve) = (self.sheet(), self.window.writer(), &study.curve);
        let [input, result] = [curve.input, curve.result].map(|index| &sheet.workflow.items[index]);
        let mut banner =
            match (study.target.as_ref().and_then(|field| field.error.as_ref()), study.cursor.trouble.as_str()) {
                (Some(error), _) => writer.paragraph(" ✗ ", &sentence(error), Tone::Bad),
                (None, "") => writer.paragraph(" ✓ ", "Every check passes here.", Tone::Good),
                (None, trouble) => writer.paragraph(" ✗ ", trouble, Tone::Bad),
            };
        banner.resize(banner.len().clamp(2, self.window.body_height() / 2), Line::default());
        let title = match curve.passing_ranges(sheet) {
            _ if !curve.is_complete() => format!("Computing: {} of {} points", curve.samples.len(), curve.stops.len()),
            ranges if ranges.is_empty() => "No design in this range passes".to_owned(),
            ranges => format!("Designs pass {}", ranges.join(", ")),
        };
        let height = self.window.body_height() - banner.len();
        let body = match curve.plot(sheet, &study.cursor) {
            Some(plot) => figure_lines(&Figure { title, body: FigureBody::Plot(Box::new(plot)) }, writer, height),
            None => writer.paragraph(" ", &title, Tone::Heading),
        };
        let show = |item, si: Option<f64>| {
            si.map_or("none".to_owned(), |si| sheet.shown_type(item).show(&si.into(), sheet.digits(Some(item))))
        };
        let point = format!(
            " {} = {}   {} = {}",
            input.symbol,
            show(input, Some(study.cursor.x)),
            result.symbol,
            show(result, study.cursor.y)
        );
        let (status, hints) = match &study.target {
            Some(field) => {
                let (text, _) = visible_part(&field.editing(), writer.with_width(writer.width / 2));
                (format!(" Seek {} = [ {text} ]", result.symbol), hints(&["Enter seek", "↑↓ zoom", "Esc cancel"]))
            }
            None => (point, hints(&["←→ move", "↑↓ zoom", "type a target to seek", "Enter adopt", "Esc back"])),
        };
        let frame = Frame::titled(
            &format!("{} against {}", result.caption.label, input.caption.label.to_lowercase()),
            self.window,
        );
        Frame { body, banner, status: Line::of(writer.narrowed(1).clip(&status), Tone::Strong), hints, ..frame }
    }
}
