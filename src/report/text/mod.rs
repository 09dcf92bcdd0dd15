//! Lays a sheet out as lines of toned text for a given width. The screen and `run` show the same lines.

mod canvas;
mod charset;
mod describe;
mod diagram;
mod drawing;
mod figure;
mod line;
mod math;
mod page;
mod plot;
mod quiz;
mod row;
mod step;
mod summary;
mod table;

pub use charset::Charset;
pub use describe::{about, facts, inputs_page, item_help};
pub use figure::figure_lines;
pub use line::{Line, Tone, Writer};
pub use page::{Editing, Look, Page, Target};
pub use row::visible_part;
pub use step::{sentence, step_page};
pub use summary::summary_page;
pub use table::table_lines;

use crate::sheet::Sheet;

/// The whole calculation as plain text.
pub fn report(sheet: &Sheet, writer: Writer) -> String {
    let look = Look::on_paper(writer);
    let heading = |title: &str| [Line::default()].into_iter().chain(writer.heading(title));
    let mut lines = writer.paragraph(" ", &sheet.workflow.title, Tone::Strong);
    lines.extend(writer.paragraph(" ", &sheet.workflow.summary, Tone::Plain));
    lines.extend(sheet.notation.task.iter().flat_map(|task| writer.paragraph(" ", &task.in_words(), Tone::Plain)));
    for (number, step) in sheet.steps().enumerate() {
        lines.extend(heading(&format!("{}. {}", number + 1, sheet.workflow.steps[step].title)));
        lines.extend(step_page(sheet, step, &sheet.figures(step).iter().collect::<Vec<_>>(), &look).lines);
    }
    lines.extend(about(&sheet.workflow, writer));
    // Last, so that the design is what stays on the screen.
    lines.extend(heading("Summary").chain(summary_page(sheet, &look).lines));
    plain(&lines, writer.charset)
}

pub fn plain(lines: &[Line], charset: Charset) -> String {
    lines.iter().map(|line| charset.text(line.to_string().trim_end()).into_owned() + "\n").collect()
}
