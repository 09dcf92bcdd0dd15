//! The keys of comparisons, plots, drawings and diagrams.

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Flag, Text, or_text};
use crate::workflow::yaml::{Any, List, Located};

/// A table of results for every option of a choice.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["each", "show"]))]
pub struct Compare {
    /// The table's heading.
    pub title: Option<Text>,
    /// The id of the choice.
    pub each: Option<Text>,
    /// The ids of the values to show.
    pub show: Option<List<Text>>,
}

/// Curves on axes.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["title", "lines"]))]
pub struct Plot {
    /// The plot's heading.
    pub title: Option<Text>,
    /// A condition: it is shown only where this holds.
    pub when: Option<Text>,
    /// What runs along the curves: `t from 0[s] to t_g`, or `k in LIST`. If it names an input, the calculation is redone at each point.
    pub along: Option<Text>,
    /// The horizontal axis.
    pub x: Option<Located<Axis>>,
    /// The vertical axis.
    pub y: Option<Located<Axis>>,
    /// Gives both axes the same scale.
    #[schemars(with = "Option<Flag>")]
    pub equal: Option<bool>,
    /// The curves.
    pub lines: Option<List<Located<Line>>>,
    /// Points and limit lines.
    pub marks: Option<List<Located<Mark>>>,
}

/// An axis: its text alone, or these keys.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, transform = or_text)]
pub struct Axis {
    /// What it measures.
    pub text: Option<Text>,
    /// The unit of its numbers. By default, that of the first line.
    pub unit: Option<Text>,
    /// Where it starts: a quantity or a formula. By default it fits the curves.
    pub min: Option<Text>,
    /// Where it ends.
    pub max: Option<Text>,
    /// A formula for a list of names, written at 1, 2, 3, … in place of numbers.
    pub names: Option<Text>,
    /// Makes it logarithmic.
    #[schemars(with = "Option<Flag>")]
    pub log: Option<bool>,
}

/// A curve of a plot.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["y"]))]
pub struct Line {
    /// Its name in the legend.
    pub label: Option<Text>,
    /// A formula of the `along` variable, or a list.
    pub y: Option<Text>,
    /// Likewise. By default, the `along` variable itself.
    pub x: Option<Text>,
    /// Replaces the plot's `along` for this line.
    pub along: Option<Text>,
    /// Repeats the line: `a in options(alloy)`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// A condition: it is drawn only where this holds.
    pub when: Option<Text>,
    /// A condition: where it fails, the line is drawn faintly.
    pub highlight: Option<Text>,
    /// How it is drawn.
    pub style: Option<LineStyle>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum LineStyle {
    #[default]
    Solid,
    Dashed,
    Points,
    Bars,
    Area,
}

/// A point, with `x` and `y`, or a line across the plot, with one of them.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default)]
pub struct Mark {
    /// Its name in the legend.
    pub label: Option<Text>,
    /// A quantity or a formula.
    pub x: Option<Text>,
    /// A quantity or a formula.
    pub y: Option<Text>,
    /// Repeats the mark: `p in LIST`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// A condition: it is drawn only where this holds.
    pub when: Option<Text>,
}

/// A sketch to scale. A point is `[x, y]`, or a formula that gives one; x runs right and y up.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["title", "shapes"]))]
pub struct Drawing {
    /// The drawing's heading.
    pub title: Option<Text>,
    /// A condition: it is shown only where this holds.
    pub when: Option<Text>,
    /// What is drawn, in order. A shape that cannot be computed is left out.
    pub shapes: Option<List<Located<Shape>>>,
}

/// A part of a drawing. It has one of the keys from `line` to `text`.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default)]
pub struct Shape {
    /// Straight lines through a list of points.
    #[schemars(with = "Option<serde_json::Value>")]
    pub line: Option<Any>,
    /// The path of a point as the `along` variable runs.
    #[schemars(with = "Option<serde_json::Value>")]
    pub curve: Option<Any>,
    /// A circle of the given `radius` about a point.
    #[schemars(with = "Option<serde_json::Value>")]
    pub circle: Option<Any>,
    /// A rectangle, by two opposite corners.
    #[serde(rename = "box")]
    #[schemars(with = "Option<serde_json::Value>")]
    pub rectangle: Option<Any>,
    /// An arrow from one point to another.
    #[schemars(with = "Option<serde_json::Value>")]
    pub arrow: Option<Any>,
    /// A dimension line between two points.
    #[schemars(with = "Option<serde_json::Value>")]
    pub dimension: Option<Any>,
    /// A dot at a point.
    #[schemars(with = "Option<serde_json::Value>")]
    pub point: Option<Any>,
    /// A pin joint at a point.
    #[schemars(with = "Option<serde_json::Value>")]
    pub pin: Option<Any>,
    /// A fixed pivot or a support at a point.
    #[schemars(with = "Option<serde_json::Value>")]
    pub pivot: Option<Any>,
    /// A sliding block at a point, turned by `angle`.
    #[schemars(with = "Option<serde_json::Value>")]
    pub slider: Option<Any>,
    /// The `label` alone, at a point.
    #[schemars(with = "Option<serde_json::Value>")]
    pub text: Option<Any>,
    /// Written beside it.
    pub label: Option<Text>,
    /// For a curve: `phi from 0[deg] to 360[deg]`, as in a plot.
    pub along: Option<Text>,
    /// For a circle: a formula.
    pub radius: Option<Text>,
    /// For a slider: the direction of its guide.
    pub angle: Option<Text>,
    /// Joins a line's last point to its first.
    #[schemars(with = "Option<Flag>")]
    pub closed: Option<bool>,
    /// How it is drawn.
    pub style: Option<ShapeStyle>,
    /// A whole number or a formula; shapes with the same number share a colour.
    pub colour: Option<Text>,
    /// Repeats the shape: `p in points`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// A condition: it is drawn only where this holds.
    pub when: Option<Text>,
}

#[derive(Clone, Copy, Debug, Default, Deserialize, JsonSchema, PartialEq)]
#[serde(rename_all = "kebab-case")]
pub enum ShapeStyle {
    #[default]
    Solid,
    Dashed,
    Faint,
    Hatched,
}

/// Boxes stacked from the top, with lines from earlier boxes down into later ones.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["title", "boxes"]))]
pub struct Diagram {
    /// The diagram's heading.
    pub title: Option<Text>,
    /// A condition: it is shown only where this holds.
    pub when: Option<Text>,
    /// The boxes, in order.
    pub boxes: Option<List<Located<DiagramBox>>>,
    /// The lines between them.
    pub links: Option<List<Located<DiagramLink>>>,
}

/// A box of a diagram.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["text"]))]
pub struct DiagramBox {
    /// A formula for what links call it: a number, a text, or a list of several.
    pub name: Option<Text>,
    /// Its first line.
    pub text: Option<Text>,
    /// Its second line.
    pub detail: Option<Text>,
    /// A formula for the length of a bar; the longest bar fills its box.
    pub bar: Option<Text>,
    /// Repeats the box: `g in groups`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// A condition: it is drawn only where this holds.
    pub when: Option<Text>,
}

/// A line of a diagram.
#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
#[schemars(!default, extend("required" = ["from", "to"]))]
pub struct DiagramLink {
    /// A formula for the name of the upper box.
    pub from: Option<Text>,
    /// A formula for the name of the lower box.
    pub to: Option<Text>,
    /// Written where it enters the lower box.
    pub label: Option<Text>,
    /// Repeats the line: `p in pairs`.
    #[serde(rename = "for")]
    pub each: Option<Text>,
    /// A condition: it is drawn only where this holds.
    pub when: Option<Text>,
}
