//! Plots, drawings and diagrams as SVG. Lines differ in their dashes too, so that they can be told apart in print.

use super::{escaped, with_subscripts};
use crate::sheet::{Diagram, Drawing, Plot, Scale, Shape};
use crate::workflow::{LineStyle, ShapeKind, ShapeStyle};

type Point = [f64; 2];

const WIDTH: f64 = 640.0;
const COLOURS: [&str; 6] = ["#1565c0", "#d95f02", "#2e7d32", "#8e44ad", "#00838f", "#c62828"];
const DASHES: [&str; 4] = ["none", "9 3", "9 3 2 3", "2 3"];
const FAINT: &str = "#999";
const INK: &str = "#222";

fn frame(height: f64, content: &str) -> String {
    format!(
        "<svg viewBox=\"0 0 {WIDTH} {height:.0}\" role=\"img\" fill=\"none\" stroke-linejoin=\"round\">{content}</svg>"
    )
}

fn text([x, y]: Point, anchor: &str, words: &str) -> String {
    let piece = |(words, below): (&str, String)| match below.is_empty() {
        true => escaped(words),
        false => {
            format!("{}<tspan baseline-shift=\"sub\" font-size=\"75%\">{}</tspan>", escaped(words), escaped(&below))
        }
    };
    format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\">{}</text>",
        with_subscripts(words).into_iter().map(piece).collect::<String>()
    )
}

fn path(points: impl IntoIterator<Item = Option<Point>>, style: &str) -> String {
    let mut is_down = false;
    let moves = points.into_iter().filter_map(|point| {
        let verb = if std::mem::replace(&mut is_down, point.is_some()) { 'L' } else { 'M' };
        point.map(|point| point.map(|at| at.clamp(-1e5, 1e5))).map(|[x, y]| format!("{verb}{x:.1} {y:.1}"))
    });
    format!("<path d=\"{}\" {style}/>", moves.collect::<String>())
}

fn pen(colour: &str, width: f64, dashes: &str) -> String {
    format!("stroke=\"{colour}\" stroke-width=\"{width}\" stroke-dasharray=\"{dashes}\"")
}

fn dot([x, y]: Point, radius: f64, fill: &str, edge: &str) -> String {
    format!(
        "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{fill}\" stroke=\"{edge}\" stroke-width=\"1.4\"/>"
    )
}

pub fn plot(plot: &Plot) -> String {
    let (left, top, width, height) = (64.0, 24.0, WIDTH - 80.0, if plot.equal { 300.0 } else { 200.0 });
    let scales = plot.axes.each_ref().map(|axis| axis.scale);
    let scales = if plot.equal { Scale::equalised(scales, width, height) } else { scales };
    let place = |[x, y]: Point| [left + scales[0].share(x) * width, top + (1.0 - scales[1].share(y)) * height];
    let (right, bottom) = (left + width, top + height);
    let mut svg =
        text([0.0, 12.0], "start", &plot.axes[1].label) + &text([right, bottom + 33.0], "end", &plot.axes[0].label);
    for (tick, x) in plot.axes[0].ticks(scales[0], 9).into_iter().map(|(tick, name)| (name, place([tick, 1.0])[0])) {
        svg += &(path([[x, top], [x, bottom]].map(Some), "stroke=\"#e3e3e3\"")
            + &text([x, bottom + 16.0], "middle", &tick));
    }
    for (tick, y) in plot.axes[1].ticks(scales[1], 7).into_iter().map(|(tick, name)| (name, place([1.0, tick])[1])) {
        svg += &(path([[left, y], [right, y]].map(Some), "stroke=\"#e3e3e3\"")
            + &text([left - 6.0, y + 4.0], "end", &tick));
    }
    svg += &path([[left, top], [left, bottom], [right, bottom]].map(Some), &pen(INK, 1.0, "none"));
    let floor = place([1.0, 0.0])[1].clamp(top, bottom);
    let (mut curves, mut legend) = (String::new(), Vec::<(String, &str)>::new());
    for (index, series) in plot.series.iter().enumerate() {
        let colour = COLOURS[index % COLOURS.len()];
        let dashes = if series.style == LineStyle::Dashed { "4 4" } else { DASHES[index % DASHES.len()] };
        let is_picked = !series.is_faint && plot.series.iter().any(|other| other.is_faint);
        let stroke = if is_picked {
            pen(INK, 2.6, "none")
        } else {
            pen(colour, if series.is_faint { 0.9 } else { 1.8 }, dashes)
        };
        let draw = |points: &[Option<Point>], floor: f64| -> String {
            let known = || points.iter().flatten().copied();
            match series.style {
                LineStyle::Solid | LineStyle::Dashed => path(points.iter().copied(), &stroke),
                LineStyle::Points => known().map(|point| dot(point, 2.2, colour, colour)).collect(),
                LineStyle::Bars => {
                    let bar = pen(colour, (0.5 * width / series.points.len() as f64).min(22.0), "none");
                    known().map(|[x, y]| path([[x, floor], [x, y]].map(Some), &bar)).collect()
                }
                LineStyle::Area => {
                    let foot = |point: Option<Point>| point.map(|[x, _]| [x, floor]);
                    let outline =
                        [foot(known().next())].into_iter().chain(known().map(Some)).chain([foot(known().next_back())]);
                    path(outline, &format!("fill=\"{colour}\" fill-opacity=\".2\""))
                        + &path(points.iter().copied(), &pen(colour, 1.2, "none"))
                }
            }
        };
        curves += &draw(&series.points.iter().map(|point| point.map(place)).collect::<Vec<_>>(), floor);
        let sample = if matches!(series.style, LineStyle::Points | LineStyle::Bars) {
            vec![Some([14.0, -6.0])]
        } else {
            vec![Some([0.0, -6.0]), Some([28.0, -6.0])]
        };
        legend.push((draw(&sample, 0.0), &series.label));
    }
    svg += &format!(
        "<svg x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" viewBox=\"{left} {top} {width} {height}\">{curves}</svg>"
    );
    for mark in &plot.marks {
        let [x, y] = place(mark.at.map(|at| at.unwrap_or(1.0)));
        let (is_within, side) = (
            [(left - 1.0..=right + 1.0).contains(&x), (top - 1.0..=bottom + 1.0).contains(&y)],
            if x > WIDTH / 2.0 { -1.0 } else { 1.0 },
        );
        let anchor = if side < 0.0 { "end" } else { "start" };
        let limit = |ends: [Point; 2]| path(ends.map(Some), &pen(INK, 0.9, "5 3"));
        svg += &match (mark.at, is_within) {
            ([Some(_), Some(_)], [true, true]) => {
                dot([x, y], 3.5, INK, "#fff") + &text([x + 7.0 * side, y - 7.0], anchor, &mark.label)
            }
            ([Some(_), None], [true, _]) => {
                limit([[x, top], [x, bottom]]) + &text([x + 5.0 * side, bottom - 6.0], anchor, &mark.label)
            }
            ([None, Some(_)], [_, true]) => {
                limit([[left, y], [right, y]]) + &text([left + 6.0, y - 5.0], "start", &mark.label)
            }
            _ => String::new(),
        };
    }
    let (mut x, mut y) = (left, bottom + 36.0);
    for (index, (sample, label)) in legend.into_iter().filter(|(_, label)| !label.is_empty()).enumerate() {
        let length = 48.0 + 6.5 * label.chars().count() as f64;
        if index == 0 || x + length > right {
            (x, y) = (left, y + 17.0);
        }
        svg += &format!("<g transform=\"translate({x} {y})\">{sample}{}</g>", text([34.0, -2.0], "start", label));
        x += length;
    }
    frame(y + 6.0, &svg)
}

pub fn drawing(drawing: &Drawing) -> String {
    let (margin, width) = (30.0, WIDTH - 140.0);
    let height = (width * drawing.scales[1].span() / drawing.scales[0].span()).clamp(20.0, 250.0);
    let scales = Scale::equalised(drawing.scales, width, height);
    let place = |[x, y]: Point| [70.0 + scales[0].share(x) * width, margin + (1.0 - scales[1].share(y)) * height];
    let mut svg: String = drawing
        .shapes
        .iter()
        .map(|shape| self::shape(shape, &shape.points.iter().map(|point| point.map(place)).collect::<Vec<_>>()))
        .collect();
    let mut taken: Vec<(Point, f64, &str)> = Vec::new();
    for shape in drawing.shapes.iter().filter(|shape| !shape.label.is_empty()) {
        let ([x, y], half) = (place(shape.anchor), 3.4 * shape.label.chars().count() as f64);
        let is_centred = matches!(
            shape.kind,
            ShapeKind::Text | ShapeKind::Rectangle | ShapeKind::Line { .. } | ShapeKind::Circle | ShapeKind::Dimension
        );
        let x = (if is_centred { x } else { x + 8.0 + half }).min(WIDTH - half).max(half);
        let spots = [if is_centred { 4.0 } else { -7.0 }, 18.0, -21.0, 32.0].map(|drop| [x, y + drop]);
        let clash = |spot: &Point| {
            taken.iter().find(|(other, reach, _)| {
                (other[0] - spot[0]).abs() < reach + half && (other[1] - spot[1]).abs() < 12.0
            })
        };
        if clash(&spots[0]).is_none_or(|(.., label)| *label != shape.label) {
            let spot = spots.into_iter().find(|spot| clash(spot).is_none()).unwrap_or(spots[0]);
            svg += &text(spot, "middle", &shape.label);
            taken.push((spot, half, &shape.label));
        }
    }
    let (bottom, per_pixel) = (height + 2.0 * margin, scales[0].span() / width);
    if let Some((length, words)) = drawing.scale_bar(40.0 * per_pixel) {
        let end = 2.0 + length / per_pixel;
        svg += &path(
            [[2.0, bottom - 5.0], [2.0, bottom], [end, bottom], [end, bottom - 5.0]].map(Some),
            &pen(INK, 1.0, "none"),
        );
        svg += &text([end + 6.0, bottom + 1.0], "start", &words);
    }
    frame(bottom + 6.0, &svg)
}

fn shape(shape: &Shape, points: &[Option<Point>]) -> String {
    let colour = if shape.style == ShapeStyle::Faint {
        FAINT
    } else {
        shape.colour.map_or(INK, |index| COLOURS[index % COLOURS.len()])
    };
    let stroke = match shape.style {
        ShapeStyle::Solid if !matches!(shape.kind, ShapeKind::Dimension) => pen(colour, 2.0, "none"),
        ShapeStyle::Dashed => pen(colour, 1.0, "6 4"),
        ShapeStyle::Hatched => pen(colour, 1.5, "none") + &format!(" fill=\"{colour}\" fill-opacity=\".18\""),
        _ => pen(colour, 1.0, "none"),
    };
    let outline = |centre: Point, angle: f64, corners: &[Point], fill: &str| {
        let turned = |[along, across]: &Point| {
            Some([
                centre[0] + along * angle.cos() - across * angle.sin(),
                centre[1] + along * angle.sin() + across * angle.cos(),
            ])
        };
        path(
            corners.iter().chain(corners.first()).map(turned),
            &format!("fill=\"{fill}\" {}", pen(colour, 1.3, "none")),
        )
    };
    let head = |from: Point, tip: Point| {
        outline(tip, (tip[1] - from[1]).atan2(tip[0] - from[0]), &[[0.0, 0.0], [-8.0, 2.5], [-8.0, -2.5]], colour)
    };
    match (shape.kind, points) {
        (ShapeKind::Text, _) => String::new(),
        (ShapeKind::Point, [Some(at)]) => dot(*at, 2.5, colour, colour),
        (ShapeKind::Pin, [Some(at)]) => dot(*at, 4.0, "#fff", colour),
        (ShapeKind::Pivot, [Some(at)]) => {
            outline(*at, 0.0, &[[0.0, 0.0], [8.0, 14.0], [-8.0, 14.0]], "#ddd") + &dot(*at, 4.0, "#fff", colour)
        }
        (ShapeKind::Slider, [Some(at)]) => {
            outline(*at, -shape.angle, &[[13.0, 8.0], [-13.0, 8.0], [-13.0, -8.0], [13.0, -8.0]], "#fff")
        }
        (ShapeKind::Arrow | ShapeKind::Dimension, [Some(from), Some(to)]) if from != to => {
            let tail = if shape.kind == ShapeKind::Dimension { head(*to, *from) } else { String::new() };
            path(points.iter().copied(), &stroke) + &head(*from, *to) + &tail
        }
        _ => path(points.iter().copied(), &stroke),
    }
}

pub fn diagram(diagram: &Diagram) -> String {
    const ROW: f64 = 17.0;
    let lanes = diagram.lanes();
    let left =
        (30.0 + 14.0 * lanes.iter().flatten().map(|(lane, _)| lane + 1).max().unwrap_or(0) as f64).min(WIDTH / 3.0);
    let (right, line) = (WIDTH - 60.0, pen(INK, 1.0, "none"));
    let (mut svg, mut bottoms, mut y) = (String::new(), Vec::<f64>::new(), 2.0);
    for each in &diagram.boxes {
        let top = y;
        y += ROW;
        svg += &format!("<g font-weight=\"bold\">{}</g>", text([left + 8.0, y], "start", &each.text));
        if !each.detail.is_empty() {
            y += ROW;
            svg += &text([left + 8.0, y], "start", &each.detail);
        }
        if let Some(share) = each.bar {
            y += 12.0;
            svg += &path(
                [[left + 8.0, y - 2.0], [left + 8.0 + share * 240.0, y - 2.0]].map(Some),
                &pen(COLOURS[1], 8.0, "none"),
            );
        }
        for (from, label) in &each.links {
            y += if label.is_empty() { 0.0 } else { ROW };
            let (x, entry) = ((left - 14.0 * (1 + lanes[*from].map_or(0, |(lane, _)| lane)) as f64).max(2.0), y - 4.0);
            svg += &path([[left, bottoms[*from]], [x, bottoms[*from]], [x, entry], [left, entry]].map(Some), &line);
            svg += &(dot([left, entry], 2.5, "#fff", INK) + &text([left + 8.0, y], "start", label));
        }
        y += 8.0;
        svg += &path([[left, top], [right, top], [right, y], [left, y], [left, top]].map(Some), &line);
        bottoms.push(y);
        y += 10.0;
    }
    frame(y, &svg)
}
