//! Draws a diagram: boxes one under another, and rails at their left from each box down into those that it carries.

use unicode_width::UnicodeWidthStr;

use super::{Line, Tone, Writer};
use crate::sheet::{Diagram, DiagramBox};

const LONGEST_BAR: usize = 24;

/// How the rails meet one line of a box.
#[derive(Clone, Copy)]
enum Joint {
    None,
    Leaves(usize),
    Enters { lane: usize, is_last: bool },
}

pub fn diagram_lines(diagram: &Diagram, writer: Writer) -> Vec<Line> {
    let lanes = diagram.lanes();
    // Rails beyond the room share the outermost lane; their labels still say where they come from.
    let count = lanes.iter().flatten().map(|(lane, _)| lane + 1).max().unwrap_or(0).min(writer.width / 6);
    let lane_of = |index: usize| lanes[index].map(|(lane, last)| (lane.min(count.saturating_sub(1)), last));
    let texts = diagram
        .boxes
        .iter()
        .flat_map(|each| [&each.text, &each.detail].into_iter().chain(each.links.iter().map(|(_, label)| label)));
    let widest = texts.map(|text| writer.text(text).width()).max().unwrap_or(0).max(LONGEST_BAR);
    let inner = writer.with_width(widest.min(writer.width.saturating_sub(2 * count + 7)));
    let (mut lines, mut is_open) = (Vec::new(), vec![false; count]);
    for (index, each) in diagram.boxes.iter().enumerate() {
        let mut add = |joint: Joint, edges: [&str; 2], content: Line| {
            let mut line = Line::of(writer.text(&format!(" {}{}", rails(&mut is_open, joint), edges[0])), Tone::Faint);
            let end = line.width() + inner.width;
            line.append(content);
            line.pad_to(end);
            lines.push(line.and(writer.text(edges[1]), Tone::Faint));
        };
        add(Joint::None, ["┌─", "─┐"], Line::of(inner.rule(), Tone::Faint));
        for (link, content) in contents(each, inner) {
            let joint = link.and_then(|link| {
                let (from, later) = (each.links[link].0, &each.links[link + 1..]);
                let (lane, last) = lane_of(from)?;
                Some(Joint::Enters { lane, is_last: last == index && later.iter().all(|(other, _)| *other != from) })
            });
            add(joint.unwrap_or(Joint::None), ["│ ", " │"], content);
        }
        let joint = lane_of(index).map_or(Joint::None, |(lane, _)| Joint::Leaves(lane));
        add(joint, [if lanes[index].is_some() { "┴─" } else { "└─" }, "─┘"], Line::of(inner.rule(), Tone::Faint));
    }
    lines
}

/// A box's lines, each with the link that enters at it.
fn contents(each: &DiagramBox, inner: Writer) -> Vec<(Option<usize>, Line)> {
    let set = |text: &str, tone: Tone| inner.wrap(text).into_iter().map(move |text| (None, Line::of(text, tone)));
    let mut rows: Vec<(Option<usize>, Line)> = set(&each.text, Tone::Strong).collect();
    rows.extend(set(&each.detail, Tone::Plain).filter(|_| !each.detail.is_empty()));
    let cells =
        each.bar.map(|share| (share * LONGEST_BAR.min(inner.width) as f64).round() as usize).filter(|cells| *cells > 0);
    rows.extend(cells.map(|cells| (None, Line::of(inner.text("█").repeat(cells), Tone::Series(1)))));
    for (link, (_, label)) in each.links.iter().enumerate() {
        let start = if label.is_empty() && rows[0].0.is_none() { 0 } else { rows.len() };
        rows.extend(set(label, Tone::Plain).filter(|_| start > 0));
        rows[start].0 = Some(link);
    }
    rows
}

/// The rails beside one line; lane 0 is next to the boxes.
fn rails(is_open: &mut [bool], joint: Joint) -> String {
    let (turning, corner, end) = match joint {
        Joint::None => (None, "", " "),
        Joint::Leaves(lane) => (Some(lane), "╭─", "─"),
        Joint::Enters { lane, is_last } => (Some(lane), if is_last { "╰─" } else { "├─" }, "▸"),
    };
    let cell = |lane: usize| match (turning, is_open[lane]) {
        (Some(turning), _) if lane == turning => corner,
        (Some(turning), true) if lane < turning => "│─",
        (Some(turning), false) if lane < turning => "──",
        (_, true) => "│ ",
        _ => "  ",
    };
    let drawn = (0..is_open.len()).rev().map(cell).collect::<String>() + end;
    if let Some(open) = turning.and_then(|lane| is_open.get_mut(lane)) {
        *open = !matches!(joint, Joint::Enters { is_last: true, .. });
    }
    drawn
}
