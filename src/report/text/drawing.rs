//! Draws a sketch to scale, with its labels placed where they hide least.

use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, DOTS, Pen};
use super::{Line, Tone, Writer};
use crate::sheet::{Drawing, Scale, Shape};
use crate::workflow::{ShapeKind, ShapeStyle};

/// Cells kept free round the drawing for labels, across and down.
const BORDER: [usize; 2] = [3, 1];

type Point = [f64; 2];

/// At most `height` lines; a flat drawing takes fewer.
pub fn drawing_lines(drawing: &Drawing, writer: Writer, height: usize) -> Vec<Line> {
    let columns = writer.width.saturating_sub(1).max(2 * BORDER[0] + 2);
    let width = ((columns - 2 * BORDER[0]) * DOTS[0]) as f64;
    let needed = (width * drawing.scales[1].span() / drawing.scales[0].span() / DOTS[1] as f64).min(1e3) as usize;
    let rows = height.saturating_sub(1).min(needed + 2 * BORDER[1] + 1).max(3);
    let mut canvas = Canvas::new(columns, rows, writer.charset);
    // Half a row of the border is lent to the drawing: a terminal has few to spare.
    let depth = ((rows - BORDER[1]) * DOTS[1] - 1) as f64;
    let scales = Scale::equalised(drawing.scales, width, depth);
    let origin = [(BORDER[0] * DOTS[0]) as f64, (BORDER[1] * DOTS[1] / 2) as f64];
    let place =
        |[x, y]: Point| [origin[0] + scales[0].share(x) * width, origin[1] + (1.0 - scales[1].share(y)) * depth];
    let mut shapes: Vec<&Shape> = drawing.shapes.iter().collect();
    shapes.sort_by_key(|shape| (shape.style != ShapeStyle::Faint, shape.kind == ShapeKind::Pivot));
    for shape in &shapes {
        let points: Vec<Option<Point>> = shape.points.iter().map(|point| point.map(place)).collect();
        draw(&mut canvas, shape, &points);
    }
    let mut written: Vec<(&str, Point)> = Vec::new();
    let mut left_over = Vec::new();
    for shape in drawing.shapes.iter().filter(|shape| !shape.label.is_empty()) {
        if !written.contains(&(&shape.label, shape.anchor)) && !label(&mut canvas, shape, place(shape.anchor), writer) {
            left_over.push(shape.label.as_str());
        }
        written.push((&shape.label, shape.anchor));
    }
    let mut lines: Vec<Line> = canvas.into_lines().into_iter().map(|line| line.indented(1)).collect();
    let cell = scales[0].span() / width * DOTS[0] as f64;
    let bar = drawing.scale_bar(5.0 * cell).map(|(length, words)| {
        format!("├{}┤ {words}", "─".repeat(((length / cell).round() as usize).clamp(1, 20) - 1))
    });
    let crowded = (!left_over.is_empty()).then(|| format!("no room for {}", left_over.join(", ")));
    let footer = bar.into_iter().chain(crowded).collect::<Vec<_>>().join("   ");
    lines.push(Line::of(format!(" {}", writer.narrowed(2).clip(&footer)), Tone::Faint));
    lines
}

fn tone(shape: &Shape) -> Tone {
    match (shape.style, shape.colour) {
        (ShapeStyle::Faint, _) => Tone::Faint,
        (_, Some(colour)) => Tone::Series(colour),
        _ => Tone::Plain,
    }
}

fn draw(canvas: &mut Canvas, shape: &Shape, points: &[Option<Point>]) {
    let pen = match shape.style {
        ShapeStyle::Solid | ShapeStyle::Hatched => Pen::solid(tone(shape)),
        ShapeStyle::Dashed => Pen { dashes: [3, 3], ..Pen::solid(tone(shape)) },
        ShapeStyle::Faint => Pen { tone: Tone::Faint, sign: Some('.'), dashes: [1, 1] },
    };
    let sign = match (shape.kind, points) {
        (ShapeKind::Text, _) => return,
        (ShapeKind::Point, _) => "●",
        (ShapeKind::Pin, _) => "○",
        (ShapeKind::Pivot, _) => "▲",
        (ShapeKind::Slider, [Some(centre)]) if canvas.charset().pick(true, false) => {
            let corners = [[4.0, 2.5], [-4.0, 2.5], [-4.0, -2.5], [4.0, -2.5], [4.0, 2.5]];
            return canvas.path(&corners.map(|corner| Some(offset(*centre, corner, -shape.angle))), pen);
        }
        (ShapeKind::Slider, [Some(centre)]) => {
            for (shift, bracket) in [(-2.0, "["), (2.0, "]")] {
                canvas
                    .cell_at([centre[0] + shift, centre[1]])
                    .into_iter()
                    .for_each(|cell| canvas.write(cell, bracket, pen.tone));
            }
            return;
        }
        (ShapeKind::Arrow | ShapeKind::Dimension, [Some(from), Some(to)]) => {
            canvas.stroke(*from, *to, pen);
            arrow_head(canvas, *from, *to, pen);
            if shape.kind == ShapeKind::Dimension {
                arrow_head(canvas, *to, *from, pen);
            }
            return;
        }
        _ => {
            if shape.style == ShapeStyle::Hatched {
                hatch(canvas, &points.iter().flatten().copied().collect::<Vec<_>>(), pen);
            }
            return canvas.path(points, pen);
        }
    };
    if let Some(cell) = points.iter().flatten().find_map(|point| canvas.cell_at(*point)) {
        canvas.write(cell, sign, if pen.tone == Tone::Plain { Tone::Strong } else { pen.tone });
    }
}

fn offset([x, y]: Point, [along, across]: Point, angle: f64) -> Point {
    [x + along * angle.cos() - across * angle.sin(), y + along * angle.sin() + across * angle.cos()]
}

fn arrow_head(canvas: &mut Canvas, from: Point, tip: Point, pen: Pen) {
    let (dx, dy) = (tip[0] - from[0], tip[1] - from[1]);
    let sign = match (dx.abs() > dy.abs(), dx > 0.0, dy > 0.0) {
        (true, is_right, _) => ["←", "→"][usize::from(is_right)],
        (false, _, is_down) => ["↑", "↓"][usize::from(is_down)],
    };
    if let Some(cell) = canvas.cell_at(tip).filter(|_| dx.hypot(dy) >= 2.0) {
        canvas.write(cell, sign, pen.tone);
    }
}

/// Dots the inside of a polygon, row by row.
fn hatch(canvas: &mut Canvas, corners: &[Point], pen: Pen) {
    let [right, bottom] = canvas.extent();
    for y in (1..=bottom as usize).step_by(DOTS[1]).map(|y| y as f64) {
        let edges = corners.iter().zip(corners.iter().cycle().skip(1)).filter(|(a, b)| (a[1] <= y) != (b[1] <= y));
        let mut crossings: Vec<f64> = edges.map(|(a, b)| a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1])).collect();
        crossings.sort_by(f64::total_cmp);
        for span in crossings.chunks_exact(2) {
            for x in ((span[0] / 2.0).ceil() as usize..=(span[1].min(right) / 2.0) as usize)
                .map(|column| 2.0 * column as f64)
            {
                canvas.stroke([x, y], [x, y], Pen { sign: Some(':'), ..pen });
            }
        }
    }
}

/// Returns whether there was room.
fn label(canvas: &mut Canvas, shape: &Shape, anchor: Point, writer: Writer) -> bool {
    let Some([column, row]) = canvas.cell_at(anchor).map(|cell| cell.map(|at| at as isize)) else { return false };
    let width = writer.text(&shape.label).width();
    let (left, centre) = (-(width as isize), -(width as isize) / 2);
    let is_marker = matches!(
        shape.kind,
        ShapeKind::Point | ShapeKind::Pin | ShapeKind::Pivot | ShapeKind::Slider | ShapeKind::Arrow
    );
    let around = [
        [1, -1],
        [left, -1],
        [2, 0],
        [left - 1, 0],
        [1, 1],
        [left, 1],
        [centre, -1],
        [centre, 1],
        [centre, -2],
        [centre, 2],
    ];
    let spots =
        (!is_marker).then_some([centre, 0]).into_iter().chain(around).enumerate().filter_map(|(rank, [dx, dy])| {
            let last_column = canvas.columns.checked_sub(width)? as isize;
            let cell = [(column + dx).clamp(0, last_column) as usize, usize::try_from(row + dy).ok()?];
            let is_asked_for = shape.kind == ShapeKind::Text && rank == 0;
            Some((
                canvas.clutter(cell, width)? * usize::from(!is_asked_for) + 2 * usize::from(dy.abs() > 1),
                rank,
                cell,
            ))
        });
    let best = spots.min();
    best.map(|(.., cell)| canvas.write(cell, &shape.label, if is_marker { Tone::Strong } else { tone(shape) }))
        .is_some()
}
