//! The calculation note as one self-contained page, with MathML and SVG and no script.

mod mathml;
mod svg;

use super::outline::{Block, Formula, Voice, outline};
use crate::formula::Math;
use crate::sheet::{FigureBody, Sheet, Table};
use mathml::mathml;

const STYLE: &str = include_str!("style.css");

pub fn report(sheet: &Sheet) -> String {
    let (title, id) = (escaped(&sheet.workflow.title), escaped(&sheet.workflow.id));
    let body: String = outline(sheet).iter().map(|each| block(each) + "\n").collect();
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{title}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n\
         <header><p>Calculation note<span>{id}, stepwright {}</span></p><h1>{title}</h1></header>\n{body}\
         <footer><div>Prepared by</div><div>Date</div><div>Checked by</div><div>Date</div></footer>\n</body>\n</html>\n",
        env!("CARGO_PKG_VERSION")
    )
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Splits prose at the subscripts that the terminal writes with an underscore, as in σ_allow.
/// Each piece comes with the subscript that follows it.
fn with_subscripts(text: &str) -> Vec<(&str, String)> {
    let (mut pieces, mut start, mut searched) = (Vec::new(), 0, 0);
    while let Some(at) = text[searched..].find('_').map(|found| searched + found) {
        let base = text[..at]
            .chars()
            .rev()
            .take_while(|letter| letter.is_alphanumeric())
            .filter(|letter| letter.is_alphabetic())
            .count();
        let end = text[at..]
            .find(|letter: char| !letter.is_alphanumeric() && letter != '_')
            .map_or(text.len(), |found| at + found);
        if (1..=2).contains(&base) && end > at + 1 {
            pieces.push((&text[start..at], text[at + 1..end].replace('_', ",")));
            start = end;
        }
        searched = end;
    }
    pieces.push((&text[start..], String::new()));
    pieces
}

fn prose(text: &str) -> String {
    let piece = |(text, below): (&str, String)| {
        escaped(text) + &if below.is_empty() { below } else { format!("<sub>{}</sub>", escaped(&below)) }
    };
    with_subscripts(text).into_iter().map(piece).collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Section(title) => format!("<h2>{}</h2>", prose(title)),
        Block::Paragraph(Voice::Own, text) => format!("<p class=\"own\">{}</p>", escaped(text)),
        Block::Paragraph(voice, text) => {
            format!("<p class=\"{}\">{}</p>", ["plain", "lead", "warning"][*voice as usize], prose(text))
        }
        Block::Values(rows) => {
            let row = |(label, symbol, value, remark): &(String, Math, String, String)| {
                format!(
                    "<tr><td>{}<td>{}<td><b>{}</b><td class=\"margin\">{}",
                    prose(label),
                    mathml(symbol),
                    escaped(value),
                    escaped(remark)
                )
            };
            format!("<table class=\"values\">{}</table>", rows.iter().map(row).collect::<String>())
        }
        Block::Formula(formula) => self::formula(formula),
        Block::Table(table) => self::table(table),
        Block::Check { has_passed, label, condition, finding, advice } => {
            let (class, verdict) = if *has_passed { ("met", "✓") } else { ("unmet", "✗ Not met:") };
            let finding = finding
                .as_ref()
                .map(|finding| format!("<span class=\"aside\">; here</span> {}", mathml(finding)))
                .unwrap_or_default();
            let (label, condition, advice) = (prose(label), mathml(condition), prose(advice));
            format!(
                "<div class=\"check {class}\"><b>{verdict} {label}</b><div class=\"math\">{condition}{finding}</div>{advice}</div>"
            )
        }
        Block::Figure(figure) => {
            let content = match &figure.body {
                FigureBody::Table(table) => self::table(table),
                FigureBody::Plot(plot) => svg::plot(plot),
                FigureBody::Drawing(drawing) => svg::drawing(drawing),
                FigureBody::Diagram(diagram) => svg::diagram(diagram),
            };
            format!("<figure><figcaption>{}</figcaption>{content}</figure>", prose(&figure.title))
        }
        Block::Bullets(texts) => {
            format!("<ul>{}</ul>", texts.iter().map(|text| format!("<li>{}", prose(text))).collect::<String>())
        }
    }
}

fn formula(formula: &Formula) -> String {
    let equations = formula.equations.iter().map(|(left, stages)| {
        // Each stage wraps as a whole where it can; a phrase may end in an equation of its own, so it ends its line.
        let stage = |math: &Math| {
            let class = if math.level() == crate::formula::Level::Phrase { "stage phrase" } else { "stage" };
            format!("<span class=\"{class}\">= {}</span> ", mathml(math))
        };
        let result =
            formula.result.iter().map(|result| format!("<span class=\"stage\">= <b>{}</b></span>", escaped(result)));
        format!(
            "<div class=\"equation\"><div>{}</div><div>{}</div></div>",
            mathml(left),
            stages.iter().map(stage).chain(result).collect::<String>()
        )
    });
    let asides = formula.asides.iter().map(|aside| format!("<div class=\"math aside\">{}</div>", mathml(aside)));
    let (label, provenance) = (prose(&formula.label), escaped(&formula.provenance));
    format!(
        "<div class=\"formula\"><p>{label}<span class=\"margin\">{provenance}</span></p>{}</div>",
        equations.chain(asides).collect::<String>()
    )
}

fn table(table: &Table) -> String {
    let class = |column: usize| if table.columns[column].is_numeric { " class=\"number\"" } else { "" };
    let header = table.columns.iter().enumerate().map(|(index, column)| {
        format!("<th{}>{}<br><small>{}</small>", class(index), prose(&column.symbol), escaped(&column.unit))
    });
    let rows = table.rows.iter().enumerate().map(|(index, cells)| {
        let cells: String =
            cells.iter().enumerate().map(|(column, text)| format!("<td{}>{}", class(column), escaped(text))).collect();
        let sign = table.row_sign(index);
        format!("<tr{}><td>{sign}{cells}", if sign.is_empty() { "" } else { " class=\"marked\"" })
    });
    let (header, rows): (String, String) = (header.collect(), rows.collect());
    format!(
        "<table class=\"data\"><thead><tr><th>{header}<tbody>{rows}</table><p class=\"key\">{}</p>",
        prose(&table.key())
    )
}
