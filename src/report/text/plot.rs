//! Draws a plot. Each curve carries a tag that the legend repeats, so no meaning rests on colour.

use unicode_width::UnicodeWidthStr;

use super::canvas::{Canvas, DOTS, Pen};
use super::{Line, Tone, Writer};
use crate::sheet::{Plot, Scale, Series};
use crate::workflow::LineStyle;

const SIGNS: [char; 6] = ['*', '+', 'o', '#', '%', '&'];
const POINT_MARKS: [[&str; 2]; 4] = [["●", "@"], ["◆", "X"], ["▲", "A"], ["■", "H"]];
/// A label this short is written on the curve itself.
const LONGEST_TAG: usize = 4;

pub fn plot_lines(plot: &Plot, writer: Writer, height: usize) -> Vec<Line> {
    let tags = tags(plot, writer);
    let legend = writer.narrowed(2).flow(legend(plot, &tags, writer), 3);
    let rows = height.saturating_sub(legend.len() + 3).max(3);
    let mut scales = plot.axes.each_ref().map(|axis| axis.scale);
    let ticks = |axis: usize, scale: Scale, most: usize| {
        plot.axes[axis]
            .ticks(scale, most)
            .into_iter()
            .map(|(place, text)| (place, writer.text(&text)))
            .collect::<Vec<_>>()
    };
    let gutter = ticks(1, scales[1], rows / 3 + 2).iter().map(|(_, text)| text.width()).max().unwrap_or(0)
        + 1
        + usize::from(plot.equal);
    let mut canvas = Canvas::new(writer.width.saturating_sub(gutter + 3), rows, writer.charset);
    let [width, depth] = canvas.extent();
    if plot.equal {
        scales = Scale::equalised(scales, width, depth);
    }
    let place = |[x, y]: [f64; 2]| [scales[0].share(x) * width, (1.0 - scales[1].share(y)) * depth];
    draw(plot, &tags, &mut canvas, &place);

    let mut lines = writer.paragraph(" ", &plot.axes[1].label, Tone::Faint);
    let row_of = |value: f64| (place([0.0, value])[1].round().max(0.0) as usize / DOTS[1]).min(rows - 1);
    let (y_ticks, columns) = (ticks(1, scales[1], rows / 3 + 2), canvas.columns);
    for (row, drawn) in canvas.into_lines().into_iter().enumerate() {
        let label = y_ticks.iter().find(|(value, _)| row_of(*value) == row).map(|(_, text)| text.clone());
        let edge = writer.text(if label.is_some() { "┤" } else { "│" });
        let mut line = Line::of(format!("{:>gutter$} {edge}", label.unwrap_or_default()), Tone::Faint);
        line.append(drawn);
        lines.push(line);
    }
    let mut axis: Vec<&str> = vec!["─"; columns];
    let mut numbers = Line::default();
    for (value, label) in ticks(0, scales[0], columns / 7) {
        let column = (place([value, 0.0])[0].round().max(0.0) as usize / DOTS[0]).min(columns - 1);
        let start =
            (gutter + 2 + column).saturating_sub(label.width() / 2).min(writer.width.saturating_sub(label.width()));
        if start > numbers.width() {
            axis[column] = "┬";
            numbers.pad_to(start);
            numbers.push(label, Tone::Faint);
        }
    }
    lines.push(Line::of(writer.text(&format!("└{}", axis.concat())), Tone::Faint).indented(gutter + 1));
    lines.push(numbers);
    lines.extend(below_the_axis(legend, writer.text(&plot.axes[0].label), writer));
    lines
}

/// The legend, with the name of the horizontal axis at the right: on its first line if there is room.
fn below_the_axis(legend: Vec<Line>, name: String, writer: Writer) -> Vec<Line> {
    let mut lines: Vec<Line> = legend.into_iter().map(|line| line.indented(1)).collect();
    let start = writer.width.saturating_sub(name.width() + 1);
    if name.is_empty() {
        return lines;
    }
    if start == 0 {
        return [writer.paragraph(" ", &name, Tone::Faint), lines].concat();
    }
    if lines.first().is_none_or(|first| first.width() + 3 > start) {
        lines.insert(0, Line::default());
    }
    lines[0].pad_to(start);
    lines[0].push(name, Tone::Faint);
    lines
}

fn tags(plot: &Plot, writer: Writer) -> Vec<String> {
    let mut count = 0;
    let tag = |series: &Series| match writer.text(&series.label) {
        _ if plot.series.len() == 1 || series.style == LineStyle::Area => String::new(),
        label if label.width() <= LONGEST_TAG => label,
        _ => {
            count += 1;
            count.to_string()
        }
    };
    plot.series.iter().map(tag).collect()
}

fn pen(plot: &Plot, index: usize) -> Pen {
    let series = &plot.series[index];
    if series.is_faint {
        return Pen { tone: Tone::Faint, sign: Some('.'), dashes: [1, 2] };
    }
    let rank = plot.series[..index].iter().filter(|earlier| !earlier.is_faint).count();
    let dashes = if series.style == LineStyle::Dashed { [3, 3] } else { [1, 0] };
    Pen { tone: Tone::Series(rank), sign: Some(SIGNS[rank % SIGNS.len()]), dashes }
}

/// The sign of each mark, and the letter that a labelled line carries.
fn mark_signs(plot: &Plot, writer: Writer) -> Vec<String> {
    let mut labels: [Vec<&str>; 2] = Default::default();
    let signs = plot.marks.iter().map(|mark| {
        let is_point = mark.at.iter().all(Option::is_some);
        let seen = &mut labels[usize::from(is_point)];
        if !seen.contains(&mark.label.as_str()) && (is_point || !mark.label.is_empty()) {
            seen.push(&mark.label);
        }
        match seen.iter().position(|label| *label == mark.label) {
            Some(rank) if is_point => POINT_MARKS[rank % POINT_MARKS.len()][writer.charset.pick(0, 1)].to_owned(),
            Some(rank) => char::from(b'a' + (rank % 26) as u8).to_string(),
            None => String::new(),
        }
    });
    signs.collect()
}

fn legend(plot: &Plot, tags: &[String], writer: Writer) -> Vec<Line> {
    let curves = plot.series.iter().zip(tags).enumerate().filter(|(_, (series, _))| !series.label.is_empty());
    let curves = curves.map(|(index, (series, tag))| {
        let (pen, label) = (pen(plot, index), writer.text(&series.label));
        let sample = match series.style {
            _ if series.is_faint => "⠂⠂",
            LineStyle::Solid => "⠒⠒",
            LineStyle::Dashed => "⠒⠂",
            LineStyle::Points => "•",
            LineStyle::Bars | LineStyle::Area => "⣿",
        };
        let sample = writer.charset.pick(sample.to_owned(), pen.sign.unwrap_or('*').to_string().repeat(2));
        let tag = if *tag == label { "" } else { tag };
        let (first, rest) = sample.split_at(sample.chars().next().map_or(0, char::len_utf8));
        Line::of(format!("{first}{tag}{} ", if rest.is_empty() && !tag.is_empty() { first } else { rest }), pen.tone)
            .and(label, Tone::Plain)
    });
    let marks = plot.marks.iter().zip(mark_signs(plot, writer)).filter(|(mark, _)| !mark.label.is_empty());
    let marks = marks.map(|(mark, sign)| {
        let sample = match mark.at {
            [Some(_), Some(_)] => "",
            [Some(_), None] => "┊",
            _ => "╌",
        };
        Line::of(writer.text(&format!("{sample}{sign}{sample} ")), Tone::Strong)
            .and(writer.text(&mark.label), Tone::Plain)
    });
    let mut entries: Vec<Line> = curves.chain(marks).collect();
    entries.dedup();
    entries
}

fn draw(plot: &Plot, tags: &[String], canvas: &mut Canvas, place: &dyn Fn([f64; 2]) -> [f64; 2]) {
    let [width, depth] = canvas.extent();
    let floor = place([0.0, 0.0])[1].clamp(0.0, depth);
    if floor > 2.0 && floor < depth - 2.0 {
        canvas.stroke([0.0, floor], [width, floor], Pen { tone: Tone::Faint, sign: Some('.'), dashes: [1, 3] });
    }
    let spot = |at: [Option<f64>; 2]| place(at.map(|coordinate| coordinate.unwrap_or(0.0)));
    let across = |at: [Option<f64>; 2]| match (at, spot(at)) {
        ([Some(_), None], [x, _]) => Some([[x, 0.0], [x, depth]]),
        ([None, Some(_)], [_, y]) => Some([[0.0, y], [width, y]]),
        _ => None,
    };
    for [from, to] in plot.marks.iter().filter_map(|mark| across(mark.at)) {
        canvas.stroke(from, to, Pen { tone: Tone::Plain, sign: None, dashes: [2, 2] });
    }
    let paths: Vec<Vec<Option<[f64; 2]>>> =
        plot.series.iter().map(|series| series.points.iter().map(|point| point.map(place)).collect()).collect();
    let mut order: Vec<usize> = (0..paths.len()).collect();
    order.sort_by_key(|index| (!plot.series[*index].is_faint, plot.series[*index].style != LineStyle::Area));
    for index in order {
        draw_series(canvas, &paths[index], plot.series[index].style, pen(plot, index), floor);
    }
    let writer = Writer { width: canvas.columns, charset: canvas.charset() };
    for (mark, sign) in plot.marks.iter().zip(mark_signs(plot, writer)) {
        if let Some(cell) = canvas.cell_at(across(mark.at).map_or(spot(mark.at), |[from, _]| from)) {
            canvas.write(cell, &sign, Tone::Strong);
        }
    }
    for (index, (path, tag)) in paths.iter().zip(tags).enumerate().filter(|(_, (_, tag))| !tag.is_empty()) {
        let cells = path.iter().flatten().rev().filter_map(|point| canvas.cell_at(*point));
        let free = cells.filter_map(|cell| Some((canvas.clutter(cell, tag.width())? > tag.width(), cell)));
        if let Some((_, cell)) = free.min_by_key(|(is_crossed, _)| *is_crossed) {
            canvas.write(cell, tag, pen(plot, index).tone);
        }
    }
}

fn draw_series(canvas: &mut Canvas, path: &[Option<[f64; 2]>], style: LineStyle, pen: Pen, floor: f64) {
    let points: Vec<[f64; 2]> = path.iter().flatten().copied().collect();
    let width = canvas.extent()[0];
    match style {
        LineStyle::Solid | LineStyle::Dashed => canvas.path(path, pen),
        LineStyle::Points => {
            // Many points keep the fine grid; a few get a sign that can be seen.
            for point in &points {
                match canvas.cell_at(*point).filter(|_| points.len() <= canvas.columns / 2) {
                    Some(cell) => {
                        canvas.write(cell, &canvas.charset().pick('•', pen.sign.unwrap_or('*')).to_string(), pen.tone)
                    }
                    None => canvas.stroke(*point, *point, Pen { dashes: [1, 0], ..pen }),
                }
            }
        }
        LineStyle::Bars => {
            let half = (width / (4.0 * points.len() as f64)).min(4.0) as i32;
            for ([x, y], offset) in
                points.iter().flat_map(|point| (-half..=half).map(move |offset| (point, f64::from(offset))))
            {
                canvas.stroke([x + offset, floor], [x + offset, *y], pen);
            }
        }
        LineStyle::Area => {
            for pair in path.windows(2) {
                let [Some([x0, y0]), Some([x1, y1])] = *pair else { continue };
                let hatches =
                    (x0.min(x1).max(0.0) / 2.0).ceil() as usize..(x0.max(x1).min(width) / 2.0).ceil() as usize;
                for x in hatches.map(|hatch| 2.0 * hatch as f64) {
                    canvas.stroke(
                        [x, floor],
                        [x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)],
                        Pen { sign: Some(':'), dashes: [1, 1], ..pen },
                    );
                }
            }
            canvas.path(path, pen);
        }
    }
}
