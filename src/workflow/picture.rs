//! Pictures as the author specified them, with their formulas checked.

use super::{LineStyle, Repeat, ShapeStyle, Template};
use crate::formula::Node;
use crate::units::Measure;

#[derive(Debug)]
pub struct Picture {
    pub title: Template,
    pub when: Option<Node>,
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    Compare {
        choice: usize,
        shown: Vec<usize>,
    },
    Plot(Box<PlotSpec>),
    /// With the unit of its scale bar.
    Drawing(Vec<ShapeSpec>, Measure),
    Diagram(Vec<BoxSpec>, Vec<LinkSpec>),
}

#[derive(Debug)]
pub struct PlotSpec {
    pub axes: [AxisSpec; 2],
    pub equal: bool,
    pub lines: Vec<LineSpec>,
    pub marks: Vec<MarkSpec>,
}

#[derive(Debug)]
pub struct AxisSpec {
    pub label: String,
    pub measure: Measure,
    pub ends: [Option<Node>; 2],
    pub log: bool,
    pub names: Option<Node>,
}

/// The values of a curve's running variable, which its formulas see as their last local.
#[derive(Debug)]
pub enum Along {
    Between(Box<[Node; 2]>),
    Items(Node),
}

#[derive(Debug)]
pub struct LineSpec {
    pub label: Template,
    pub repeat: Repeat,
    pub highlight: Option<Node>,
    pub style: LineStyle,
    /// Without it, `coordinates` are lists or single numbers.
    pub along: Option<Along>,
    pub coordinates: [Node; 2],
}

#[derive(Debug)]
pub struct MarkSpec {
    pub label: Template,
    pub repeat: Repeat,
    pub coordinates: [Option<Node>; 2],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ShapeKind {
    Line { closed: bool },
    Curve,
    Circle,
    Rectangle,
    Arrow,
    Dimension,
    Point,
    Pin,
    Pivot,
    Slider,
    Text,
}

#[derive(Debug)]
pub struct ShapeSpec {
    pub kind: ShapeKind,
    pub repeat: Repeat,
    /// A point, or a list of points.
    pub place: Node,
    pub along: Option<Along>,
    /// A circle's radius or a slider's angle.
    pub size: Option<Node>,
    pub label: Template,
    pub style: ShapeStyle,
    pub colour: Option<Node>,
}

#[derive(Debug)]
pub struct BoxSpec {
    pub repeat: Repeat,
    pub name: Option<Node>,
    pub text: Template,
    pub detail: Template,
    pub bar: Option<Node>,
}

#[derive(Debug)]
pub struct LinkSpec {
    pub repeat: Repeat,
    pub ends: [Node; 2],
    pub label: Template,
}

/// The input that pictures can be stepped through, and its range.
#[derive(Debug)]
pub struct Motion {
    pub slot: usize,
    pub ends: [Node; 2],
}
