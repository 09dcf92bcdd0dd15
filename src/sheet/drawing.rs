//! Evaluates a drawing's shapes to points.

use std::f64::consts::TAU;

use super::Scale;
use super::plot::{Path, trace};
use super::scale::round_step;
use crate::formula::{Machine, Value};
use crate::units::Measure;
use crate::workflow::{ShapeKind, ShapeSpec, ShapeStyle};

const MOST_SHAPES: usize = 2000;
const CIRCLE_SIDES: usize = 72;

/// Coordinates are in SI.
#[derive(Clone, Debug)]
pub struct Drawing {
    pub shapes: Vec<Shape>,
    pub scales: [Scale; 2],
    measure: Measure,
}

#[derive(Clone, Debug)]
pub struct Shape {
    pub kind: ShapeKind,
    /// Circles and rectangles are closed paths too.
    pub points: Path,
    /// Where the label belongs.
    pub anchor: [f64; 2],
    pub angle: f64,
    pub label: String,
    pub style: ShapeStyle,
    pub colour: Option<usize>,
}

impl Drawing {
    /// `None` when no shape can be computed.
    pub fn of(specs: &[ShapeSpec], measure: &Measure, machine: &mut Machine) -> Option<Self> {
        let mut shapes = Vec::new();
        for spec in specs {
            let _ = spec.repeat.each(machine, |machine, _| {
                if shapes.len() < MOST_SHAPES {
                    shapes.extend(Shape::of(spec, machine));
                }
            });
        }
        let along = |axis: usize| {
            shapes.iter().flat_map(|shape: &Shape| shape.points.iter().flatten()).map(move |point| point[axis])
        };
        let extent = |axis: usize| along(axis).fold(f64::MIN, f64::max) - along(axis).fold(f64::MAX, f64::min);
        // A flat drawing gets a little height of its own size, not an arbitrary one.
        let margin = 0.01 * extent(0).max(extent(1));
        let scales =
            [0, 1].map(|axis| Scale::around(along(axis).flat_map(|value| [value - margin, value + margin]), false));
        (!shapes.is_empty()).then(|| Self { shapes, scales, measure: measure.clone() })
    }

    /// A round length of at least `rough`, in SI and in words; `None` for a sketch in plain numbers.
    pub fn scale_bar(&self, rough: f64) -> Option<(f64, String)> {
        let length = round_step(rough / self.measure.unit.factor) * self.measure.unit.factor;
        (!self.measure.unit.is_plain()).then(|| (length, self.measure.format(length, 4)))
    }
}

fn point(value: &Value) -> Option<[f64; 2]> {
    let [x, y] = value.items() else { return None };
    Some([x.number(), y.number()]).filter(|point| point.iter().all(|coordinate| coordinate.abs() < 1e100))
}

impl Shape {
    fn of(spec: &ShapeSpec, machine: &mut Machine) -> Option<Self> {
        let size = spec.size.as_ref().map_or(Ok(0.0), |size| machine.number(size)).ok()?;
        let (points, centre) = match &spec.along {
            Some(along) => (trace(along, machine, |machine| point(&machine.eval(&spec.place).ok()?)), None),
            None => {
                let place = machine.eval(&spec.place).ok()?;
                (outline(spec.kind, &place, size)?, point(&place))
            }
        };
        let known: Vec<[f64; 2]> = points.iter().flatten().copied().collect();
        let mean = |axis: usize| known.iter().map(|point| point[axis]).sum::<f64>() / known.len() as f64;
        let anchor = match (spec.kind, &known[..]) {
            (_, []) => return None,
            (ShapeKind::Arrow, [tail, ..]) => *tail,
            (ShapeKind::Curve, _) => known[known.len() / 2],
            (ShapeKind::Rectangle, [a, _, c, ..]) => [0, 1].map(|axis| (a[axis] + c[axis]) / 2.0),
            _ => centre.unwrap_or([mean(0), mean(1)]),
        };
        let colour =
            spec.colour.as_ref().and_then(|colour| machine.number(colour).ok()).map(|colour| colour.abs() as usize);
        Some(Self {
            kind: spec.kind,
            points,
            anchor,
            angle: size,
            label: spec.label.fill(machine, 4),
            style: spec.style,
            colour,
        })
    }
}

fn outline(kind: ShapeKind, place: &Value, radius: f64) -> Option<Path> {
    let corners = || place.items().iter().map(point);
    Some(match kind {
        ShapeKind::Line { closed } => {
            corners().chain(corners().take(usize::from(closed && place.items().len() > 2))).collect()
        }
        ShapeKind::Arrow | ShapeKind::Dimension | ShapeKind::Rectangle => {
            let [Some(a), Some(b)] = corners().collect::<Path>()[..] else { return None };
            let rectangle = [a, [b[0], a[1]], b, [a[0], b[1]], a];
            if kind == ShapeKind::Rectangle { rectangle.map(Some).into() } else { vec![Some(a), Some(b)] }
        }
        ShapeKind::Circle => {
            let [x, y] = point(place).filter(|_| radius.abs() < 1e100)?;
            let angles = (0..=CIRCLE_SIDES).map(|side| TAU * side as f64 / CIRCLE_SIDES as f64);
            angles.map(|angle| Some([x + radius * angle.cos(), y + radius * angle.sin()])).collect()
        }
        _ => vec![point(place)],
    })
}
