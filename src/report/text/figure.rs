//! Draws any figure under its title.

use super::diagram::diagram_lines;
use super::drawing::drawing_lines;
use super::plot::plot_lines;
use super::{Line, Tone, Writer, table_lines};
use crate::sheet::{Figure, FigureBody};

/// A graphic fills `height` lines; a table takes what it needs.
pub fn figure_lines(figure: &Figure, writer: Writer, height: usize) -> Vec<Line> {
    let mut lines = writer.paragraph(" ", &figure.title, Tone::Heading);
    let height = height.saturating_sub(lines.len());
    lines.extend(match &figure.body {
        FigureBody::Table(table) => table_lines(table, writer.narrowed(1)),
        FigureBody::Diagram(diagram) => diagram_lines(diagram, writer.narrowed(1)),
        FigureBody::Drawing(drawing) => drawing_lines(drawing, writer, height),
        FigureBody::Plot(plot) => plot_lines(plot, writer, height - usize::from(height > 0)),
    });
    lines
}
