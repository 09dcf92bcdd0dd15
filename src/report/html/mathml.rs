//! Sets a formula in MathML. Browsers do not break a formula, so a long one is cut into several that can wrap.

use super::escaped;
use crate::formula::{Level, Math};

/// About as many characters as fit across the page.
const WIDEST: usize = 70;

pub fn mathml(math: &Math) -> String {
    let whole = |markup: String| format!("<math displaystyle=\"true\">{markup}</math>");
    let sign = |text: &str| whole(format!("<mo stretchy=\"false\">{text}</mo>"));
    match math {
        _ if width(math) <= WIDEST => whole(markup(math)),
        Math::Row(_, parts) => parts.iter().map(|part| mathml(&spaced(part))).collect::<Vec<_>>().join("<wbr>"),
        Math::Fraction(pair) => mathml(&Math::slashed(pair).in_brackets()),
        Math::Fenced(open, inner, close) => sign(&open.to_string()) + &mathml(inner) + &sign(&close.to_string()),
        Math::Root(degree, inner) => sign(if *degree == 2 { "√" } else { "∛" }) + &mathml(&inner.clone().in_brackets()),
        Math::Power(pair) => mathml(&pair[0]) + &whole(format!("<msup><mrow></mrow>{}</msup>", markup(&pair[1]))),
        _ => escaped(&math.to_string()),
    }
}

/// A sign that stands alone in its formula gets no space from the browser.
fn spaced(part: &Math) -> Math {
    if matches!(part, Math::Operator(_) | Math::Comma) { Math::word(part.to_string()) } else { part.clone() }
}

fn width(math: &Math) -> usize {
    match math {
        Math::Row(_, parts) => parts.iter().map(width).sum(),
        Math::Fraction(pair) => width(&pair[0]).max(width(&pair[1])),
        Math::Power(pair) => width(&pair[0]) + width(&pair[1]),
        Math::Root(_, inner) | Math::Fenced(_, inner, _) => width(inner) + 2,
        _ => math.to_string().chars().count(),
    }
}

fn is_tall(math: &Math) -> bool {
    match math {
        Math::Fraction(_) => true,
        Math::Row(_, parts) => parts.iter().any(is_tall),
        Math::Power(pair) => is_tall(&pair[0]),
        Math::Root(_, inner) | Math::Fenced(_, inner, _) => is_tall(inner),
        _ => false,
    }
}

fn markup(math: &Math) -> String {
    let text = |text: &str| format!("<mtext>{}</mtext>", escaped(text).replace(' ', "\u{a0}"));
    match math {
        Math::Number(number) => match number.split_once('e') {
            Some((lead, power)) => format!(
                "<mrow><mn>{lead}</mn><mo>×</mo><msup><mn>10</mn><mn>{}</mn></msup></mrow>",
                power.replace('-', "−")
            ),
            None => format!("<mn>{number}</mn>"),
        },
        Math::Unit(words) | Math::Word(words) => text(words),
        Math::Symbol(symbol) if symbol.subscript.is_empty() => format!("<mi>{}</mi>", escaped(&symbol.base)),
        Math::Symbol(symbol) => {
            format!("<msub><mi>{}</mi>{}</msub>", escaped(&symbol.base), text(&symbol.subscript.replace('_', ",")))
        }
        Math::Operator(word) if word.starts_with(char::is_alphabetic) => text(&math.to_string()),
        Math::Operator(sign) => format!("<mo>{}</mo>", escaped(sign)),
        Math::Comma => "<mo>,</mo>".to_owned(),
        Math::Row(_, parts) => format!("<mrow>{}</mrow>", parts.iter().map(markup).collect::<String>()),
        Math::Fraction(pair) => format!("<mfrac>{}{}</mfrac>", markup(&pair[0]), markup(&pair[1])),
        Math::Power(pair) => {
            let is_scientific = matches!(&pair[0], Math::Number(number) if number.contains('e'));
            let base =
                if is_scientific { pair[0].clone().in_brackets() } else { pair[0].clone().at_least(Level::Atom) };
            let exponent = if let Math::Fraction(sides) = &pair[1] { Math::slashed(sides) } else { pair[1].clone() };
            format!("<msup>{}{}</msup>", markup(&base), markup(&exponent))
        }
        Math::Root(2, inner) => format!("<msqrt>{}</msqrt>", markup(inner)),
        Math::Root(degree, inner) => format!("<mroot>{}<mn>{degree}</mn></mroot>", markup(inner)),
        Math::Fenced(open, inner, close) => {
            let fence =
                |sign: &char| format!("<mo stretchy=\"{}\" lspace=\"0\" rspace=\"0\">{sign}</mo>", is_tall(inner));
            format!("<mrow>{}{}{}</mrow>", fence(open), markup(inner), fence(close))
        }
    }
}
