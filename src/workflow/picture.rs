//! Pictures as the author specified them, with their formulas checked.

use super::{LineStyle, Repeat, Template};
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
    Compare { choice: usize, shown: Vec<usize> },
    Plot(Box<PlotSpec>),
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
