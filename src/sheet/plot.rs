//! Samples a plot's curves.

use super::Scale;
use crate::formula::{Machine, Node, Value};
use crate::units::format_signed;
use crate::workflow::{Along, LineSpec, LineStyle, PlotSpec};

/// Every 2° of a turn.
const SAMPLES: usize = 181;
const MOST_LINES: usize = 50;

/// `None` breaks the curve.
pub type Path = Vec<Option<[f64; 2]>>;

/// All numbers are in the units of the axes.
#[derive(Clone, Debug)]
pub struct Plot {
    pub axes: [Axis; 2],
    pub equal: bool,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
}

#[derive(Clone, Debug)]
pub struct Axis {
    /// With its unit.
    pub label: String,
    pub scale: Scale,
    /// Written at 1, 2, 3, … in place of numbers.
    pub names: Vec<String>,
}

impl Axis {
    /// The places to mark within `scale`, each with its text: all the names, or about `most` numbers.
    pub fn ticks(&self, scale: Scale, most: usize) -> Vec<(f64, String)> {
        let named = (1..)
            .map(f64::from)
            .zip(self.names.iter().cloned())
            .filter(|(place, _)| (0.0..=1.0).contains(&scale.share(*place)));
        if self.names.is_empty() {
            scale.ticks(most).into_iter().map(|tick| (tick, format_signed(tick, 6))).collect()
        } else {
            named.collect()
        }
    }
}

#[derive(Clone, Debug)]
pub struct Series {
    pub label: String,
    pub style: LineStyle,
    pub is_faint: bool,
    pub points: Path,
}

/// A point, or with one coordinate a line across the plot.
#[derive(Clone, Debug)]
pub struct Mark {
    pub label: String,
    pub at: [Option<f64>; 2],
}

impl Plot {
    /// `None` when no point of it can be computed.
    pub fn of(spec: &PlotSpec, machine: &mut Machine) -> Option<Self> {
        let shown = |axis: usize, si: f64| spec.axes[axis].measure.shown(si);
        let is_drawable = |point: &[f64; 2]| {
            (0..2).all(|axis| point[axis].abs() < 1e150 && (point[axis] > 0.0 || !spec.axes[axis].log))
        };
        let (mut series, mut marks) = (Vec::new(), Vec::new());
        for line in &spec.lines {
            let _ = line.repeat.each(machine, |machine, _| {
                let points =
                    sample(line, machine).into_iter().map(|point| point.map(|[x, y]| [shown(0, x), shown(1, y)]));
                let points: Path = points.map(|point| point.filter(is_drawable)).collect();
                let is_faint = !machine.holds(line.highlight.as_ref()).unwrap_or(true);
                if series.len() < MOST_LINES && points.iter().any(Option::is_some) {
                    series.push(Series { label: line.label.fill(machine, 4), style: line.style, is_faint, points });
                }
            });
        }
        for mark in &spec.marks {
            let _ = mark.repeat.each(machine, |machine, _| {
                let at =
                    mark.coordinates.each_ref().map(|node| node.as_ref().map(|node| machine.number(node)).transpose());
                if let [Ok(x), Ok(y)] = at
                    && marks.len() < MOST_LINES
                {
                    let at = [x.map(|x| shown(0, x)), y.map(|y| shown(1, y))];
                    if is_drawable(&at.map(|coordinate| coordinate.unwrap_or(1.0))) {
                        marks.push(Mark { label: mark.label.fill(machine, 4), at });
                    }
                }
            });
        }
        let axes = [0, 1].map(|index| {
            let axis = &spec.axes[index];
            let ends = axis.ends.each_ref().map(|end| machine.number(end.as_ref()?).ok().map(|si| shown(index, si)));
            let names = axis.names.as_ref().and_then(|node| {
                let (list, ty) = (machine.eval(node).ok()?, node.ty.item()?);
                Some(
                    list.items()
                        .iter()
                        .take(MOST_LINES)
                        .map(|name| ty.show(name, 4).chars().take(16).collect())
                        .collect(),
                )
            });
            let names = names.unwrap_or_default();
            let label = [axis.label.as_str(), &axis.measure.unit.symbol].into_iter().filter(|part| !part.is_empty());
            Axis {
                label: label.collect::<Vec<_>>().join(", "),
                scale: fitted(index, &series, &marks, ends, axis.log),
                names,
            }
        });
        (!series.is_empty()).then_some(Self { axes, equal: spec.equal, series, marks })
    }
}

/// The scale of axis `index` that holds everything drawn.
pub fn fitted(index: usize, series: &[Series], marks: &[Mark], ends: [Option<f64>; 2], log: bool) -> Scale {
    let points = series.iter().flat_map(|line| line.points.iter().flatten()).map(|point| point[index]);
    let has = |styles: &[LineStyle]| series.iter().any(|line| styles.contains(&line.style));
    let floor = Some(0.0).filter(|_| index == 1 && !log && has(&[LineStyle::Bars, LineStyle::Area]));
    let scale = Scale::around(points.chain(marks.iter().filter_map(|mark| mark.at[index])).chain(floor), log);
    let scale = match index {
        0 if has(&[LineStyle::Bars]) => scale.padded((0.5 / series[0].points.len().max(2) as f64).max(0.08)),
        0 if has(&[LineStyle::Points]) => scale.padded(0.08),
        0 => scale,
        _ => scale.rounded_outward(),
    };
    scale.with_ends(ends)
}

fn sample(line: &LineSpec, machine: &mut Machine) -> Path {
    match &line.along {
        Some(along) => trace(along, machine, |machine| point(&line.coordinates, machine)),
        None => {
            let [Ok(xs), Ok(ys)] = line.coordinates.each_ref().map(|node| machine.eval(node)) else {
                return Vec::new();
            };
            let count = [&xs, &ys]
                .into_iter()
                .filter(|side| matches!(side, Value::List(_)))
                .map(|list| list.items().len())
                .min();
            let item = |side: &Value, index: usize| side.items().get(index).unwrap_or(side).number();
            (0..count.unwrap_or(1)).map(|index| Some([item(&xs, index), item(&ys, index)])).collect()
        }
    }
}

fn point([x, y]: &[Node; 2], machine: &mut Machine) -> Option<[f64; 2]> {
    Some([machine.number(x).ok()?, machine.number(y).ok()?])
}

/// Calls `point` at each value of a running variable.
pub fn trace(along: &Along, machine: &mut Machine, point: impl Fn(&mut Machine) -> Option<[f64; 2]>) -> Path {
    let values = match along {
        Along::Items(list) => machine.eval(list).unwrap_or_default(),
        Along::Between(ends) => {
            let Some([from, to]) = self::point(ends, machine) else { return Vec::new() };
            Value::list((0..SAMPLES).map(|index| from + (to - from) * (index as f64 / (SAMPLES - 1) as f64)))
        }
    };
    values.items().iter().map(|value| machine.with_local(value.clone(), &point)).collect()
}
