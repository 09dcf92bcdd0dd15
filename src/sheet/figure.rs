//! A step's pictures, evaluated to data that any front can draw.

use super::{Diagram, Drawing, Plot, Sheet, Table};
use crate::workflow::{Content, Picture};

#[derive(Clone, Debug)]
pub struct Figure {
    pub title: String,
    pub body: FigureBody,
}

#[derive(Clone, Debug)]
pub enum FigureBody {
    Table(Table),
    Plot(Box<Plot>),
    Drawing(Drawing),
    Diagram(Diagram),
}

impl Figure {
    /// Whether it stretches to the room that it is given.
    pub fn is_graphic(&self) -> bool {
        matches!(self.body, FigureBody::Plot(_) | FigureBody::Drawing(_))
    }
}

impl Sheet {
    /// The pictures of a step that apply and have something to show.
    pub fn figures(&self, step: usize) -> Vec<Figure> {
        self.workflow.steps[step].pictures.iter().filter_map(|picture| self.figure(picture)).collect()
    }

    pub fn figure(&self, picture: &Picture) -> Option<Figure> {
        if !self.holds(picture.when.as_ref()) || self.would_give_away(picture) {
            return None;
        }
        let body = match &picture.content {
            Content::Compare { choice, shown } => FigureBody::Table(self.comparison(*choice, shown)?),
            Content::Plot(spec) => FigureBody::Plot(Box::new(Plot::of(spec, &mut self.machine())?)),
            Content::Drawing(shapes, measure) => {
                FigureBody::Drawing(Drawing::of(shapes, measure, &mut self.machine())?)
            }
            Content::Diagram(boxes, links) => FigureBody::Diagram(Diagram::of(boxes, links, &mut self.machine())?),
        };
        Some(Figure { title: self.fill(&picture.title), body })
    }
}
