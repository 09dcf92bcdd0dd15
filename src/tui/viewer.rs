//! Pictures on the whole screen, stepped or played through the workflow's motion.

use super::frame::{Frame, beside, hints};
use super::keys::Intent;
use super::overlay::moved;
use super::walk::Walk;
use crate::report::text::{Line, Tone, figure_lines};
use crate::sheet::{Figure, FigureBody, Scale, Sheet, Travel};

/// A picture by its step and its place there.
type PictureId = (usize, usize);

pub struct Viewer {
    pictures: Vec<PictureId>,
    shown: usize,
    /// The drawing that stands beside a plot while there is a motion.
    companion: Option<PictureId>,
    travel: Option<Travel>,
    /// The sheet at the stop that the motion has reached; `None` until it has moved.
    pose: Option<(usize, Sheet)>,
    /// Room for the drawing on screen in all its poses, so that its scale holds still.
    room: Option<(PictureId, [Scale; 2])>,
    figures: Vec<Figure>,
    pub is_playing: bool,
    is_forward: bool,
}

fn figure(sheet: &Sheet, (step, index): PictureId) -> Option<Figure> {
    sheet.figure(&sheet.workflow.steps[step].pictures[index])
}

fn room_of(figure: &Figure) -> Option<[Scale; 2]> {
    if let FigureBody::Drawing(drawing) = &figure.body { Some(drawing.scales) } else { None }
}

impl Viewer {
    fn redraw(&mut self, resting: &Sheet) {
        let sheet = self.pose.as_ref().map_or(resting, |(_, pose)| pose);
        let shown = self.pictures[self.shown];
        let mut figures: Vec<(PictureId, Figure)> =
            figure(sheet, shown).map(|figure| (shown, figure)).into_iter().collect();
        if let Some(id) = self.companion.filter(|_| figures.iter().all(|(_, figure)| room_of(figure).is_none())) {
            figures.splice(0..0, figure(sheet, id).map(|figure| (id, figure)));
        }
        if let (Some((id, Figure { body: FigureBody::Drawing(drawing), .. })), Some(travel)) =
            (figures.first_mut(), &self.travel)
        {
            if self.room.is_none_or(|(known, _)| known != *id) {
                let poses = travel.stops.iter().step_by(4).map(|stop| resting.with_value(travel.slot, (*stop).into()));
                let rooms = poses.filter_map(|pose| room_of(&figure(&pose, *id)?));
                self.room = Some((
                    *id,
                    rooms.fold(drawing.scales, |all, room| [0, 1].map(|axis| all[axis].joined(room[axis]))),
                ));
            }
            drawing.scales = self.room.map_or(drawing.scales, |(_, room)| room);
        }
        self.figures = figures.into_iter().map(|(_, figure)| figure).collect();
    }

    /// Moves to the next stop that can be computed. Returns whether there was one.
    fn step(&mut self, resting: &Sheet, forward: bool) -> bool {
        let Some(travel) = &self.travel else { return false };
        let from =
            self.pose.as_ref().map_or_else(|| travel.nearest(resting.value(travel.slot).number()), |(stop, _)| *stop);
        let stops = std::iter::successors(travel.next(from, forward), |stop| travel.next(*stop, forward));
        // One dead position is passed; at a longer gap the mechanism turns back, unless it has yet to find a pose.
        let reach = if self.pose.is_none() && resting.problem().is_some() { travel.stops.len() } else { 2 };
        let mut poses =
            stops.take(reach).map(|stop| (stop, resting.with_value(travel.slot, travel.stops[stop].into())));
        poses.find(|(_, pose)| pose.problem().is_none()).map(|pose| self.pose = Some(pose)).is_some()
    }
}

impl Walk {
    /// Opens on this step's picture, or else on the nearest one before it.
    pub fn open_viewer(&mut self) -> Option<Viewer> {
        let sheet = self.sheet();
        let ids = sheet
            .steps()
            .flat_map(|step| (0..sheet.workflow.steps[step].pictures.len()).map(move |index| (step, index)));
        let graphics: Vec<(PictureId, Figure)> =
            ids.filter_map(|id| Some((id, figure(sheet, id).filter(Figure::is_graphic)?))).collect();
        if graphics.is_empty() {
            let when = if sheet.first_open_question().is_some() { " while it could give an answer away" } else { "" };
            self.session.tell(format!("There is no picture to show{when}."));
            return None;
        }
        let travel = sheet.travel();
        let moves = |(id, drawn): &&(PictureId, Figure)| {
            room_of(drawn).is_some()
                && travel.as_ref().is_some_and(|travel| sheet.workflow.picture_uses(*id, travel.slot))
        };
        let companion = graphics.iter().find(moves).map(|(id, _)| *id);
        let pictures: Vec<PictureId> = graphics.iter().map(|(id, _)| *id).collect();
        let here = pictures.iter().position(|(step, _)| *step == self.step);
        let mut shown = here.or_else(|| pictures.iter().rposition(|(step, _)| *step < self.step)).unwrap_or(0);
        if room_of(&graphics[shown].1).is_some() && !moves(&&graphics[shown]) {
            // The sketch that was typed stands still; what the user wants to see is the mechanism.
            shown = pictures.iter().position(|id| Some(*id) == companion).unwrap_or(shown);
        }
        let mut viewer = Viewer {
            pictures,
            shown,
            companion,
            travel,
            pose: None,
            room: None,
            figures: Vec::new(),
            is_playing: false,
            is_forward: true,
        };
        viewer.redraw(sheet);
        Some(viewer)
    }

    /// Returns whether the viewer stays open.
    pub fn update_viewer(&mut self, viewer: &mut Viewer, intent: &Intent) -> bool {
        let sheet = &self.session.sheet;
        match intent {
            Intent::Enter => {
                if let Some((_, pose)) = viewer.pose.take() {
                    self.session.change(|work| work.entries = pose.entries);
                    self.refresh();
                }
                return false;
            }
            Intent::Escape | Intent::Type('q') | Intent::Command(_) => return false,
            Intent::Type(' ' | 'p') => viewer.is_playing = !viewer.is_playing && viewer.travel.is_some(),
            Intent::Left | Intent::Right => {
                (viewer.is_playing, viewer.is_forward) = (false, *intent == Intent::Right);
                viewer.step(sheet, viewer.is_forward);
            }
            Intent::Tick if !viewer.step(sheet, viewer.is_forward) => {
                viewer.is_forward = !viewer.is_forward;
                viewer.is_playing = viewer.step(sheet, viewer.is_forward);
            }
            _ => viewer.shown = moved(viewer.shown, intent, 1, viewer.pictures.len() - 1),
        }
        viewer.redraw(sheet);
        true
    }

    pub fn viewer_view(&self, viewer: &Viewer) -> Frame {
        let (writer, height) = (self.window.writer(), self.window.body_height());
        let step = self.place_title(viewer.pictures[viewer.shown].0);
        let title = format!("Picture {} of {}: {step}", viewer.shown + 1, viewer.pictures.len());
        let share = writer.width / viewer.figures.len().max(1);
        let panes = viewer
            .figures
            .iter()
            .enumerate()
            .map(|(index, figure)| (index * share, figure_lines(figure, writer.with_width(share - 1), height)));
        let frame = Frame { body: beside(panes.collect(), height, writer), ..Frame::titled(&title, self.window) };
        let sheet = viewer.pose.as_ref().map_or(self.sheet(), |(_, pose)| pose);
        let moving = viewer
            .travel
            .as_ref()
            .and_then(|travel| sheet.item_for(travel.slot))
            .map(|index| &sheet.workflow.items[index]);
        let Some(item) = moving else {
            return Frame { status: self.status(), hints: hints(&["↑↓ other pictures", "Esc back"]), ..frame };
        };
        let status = Line::of(
            writer.narrowed(1).clip(&format!(" {} {} = {}", item.caption.label, item.symbol, sheet.shown(item))),
            Tone::Strong,
        );
        let play = if viewer.is_playing { "Space pause" } else { "Space play" };
        let status = if sheet.problem().is_some() { self.status() } else { status };
        Frame {
            status,
            hints: hints(&[play, "←→ step", "↑↓ other pictures", "Enter keep this pose", "Esc back"]),
            ..frame
        }
    }
}
