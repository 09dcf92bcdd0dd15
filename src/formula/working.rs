//! Explains how a result or a verdict came about.

use super::typeset::{joined, substituted};
use super::{Level, Machine, Math, Node, Op, Type, symbolic};

/// How one result was reached.
#[derive(Clone, Debug)]
pub struct Working {
    pub formula: Math,
    /// With numbers for symbols; `None` where that would add nothing.
    pub substituted: Option<Math>,
    /// What a calculator gives for the substituted line, where the result is shown in rpm instead.
    pub unconverted: Option<Math>,
    /// Why this formula applies, where an `if` chose it.
    pub reason: Option<Math>,
    /// Where numbers in the substituted line come from: calls with their values, and places in tables.
    pub calls: Vec<Math>,
}

impl Working {
    pub fn keep_to_symbols(&mut self) {
        (self.substituted, self.unconverted, self.calls) = (None, None, Vec::new());
    }

    /// The formula and its substitution, less any that would only repeat the result.
    pub fn stages<'a>(&'a self, result: Option<&'a Math>) -> impl Iterator<Item = &'a Math> {
        let repeats = move |stage: &Math| {
            let bare = |math: &Math| math.to_string().trim_matches(['"', '[', ']']).to_owned();
            result.is_some_and(|result| bare(stage) == bare(result))
        };
        [&self.formula]
            .into_iter()
            .chain(&self.substituted)
            .chain(&self.unconverted)
            .filter(move |stage| !repeats(stage))
    }
}

pub fn working(whole: &Node, machine: &mut Machine, digits: usize) -> Working {
    let (mut node, mut reasons) = (whole.clone(), Vec::new());
    take_branches(&mut node, machine, false, &mut reasons);
    let formula = symbolic(&node);
    let (numbers, calls) = substituted(&node, &whole.ty, machine, digits);
    let adds_something =
        numbers != formula && !matches!(node.op, Op::Global(..) | Op::Field(..) | Op::Index(_)) && !node.ty.is_table();
    let reason = (!reasons.is_empty()).then(|| joined("and", Level::And, reasons));
    let calls = if adds_something { calls } else { Vec::new() };
    // Or the signs of a condition would run into the equals signs around it.
    let set_off = |math: Math| if matches!(node.ty, Type::Bool) { math.at_least(Level::Sum) } else { math };
    let substituted = adds_something.then(|| set_off(numbers));
    Working { formula: set_off(formula), substituted, unconverted: None, reason, calls }
}

/// A function's body, a column or a condition in symbols, without the cases that the chosen options rule out.
pub fn applicable(node: &Node, machine: &mut Machine) -> Math {
    let mut node = node.clone();
    take_branches(&mut node, machine, true, &mut Vec::new());
    symbolic(&node)
}

/// Replaces each `if` by the case that applies, and notes why it does. An open formula has locals with no value yet.
fn take_branches(node: &mut Node, machine: &mut Machine, is_open: bool, reasons: &mut Vec<Math>) {
    let parts: &mut [Node] = match &mut node.op {
        Op::If(parts) => {
            // A condition on a row or a parameter has no one answer.
            if parts[..parts.len() - 1]
                .iter()
                .step_by(2)
                .any(|condition| condition.contains(&|node| matches!(node.op, Op::Local(..))) && is_open)
            {
                return;
            }
            let Ok(taken) = machine.branch(parts) else { return };
            let deciding = if taken % 2 == 1 { &parts[taken - 1..taken] } else { &parts[..taken] };
            for reason in deciding.iter().step_by(2).map(|condition| finding(condition, machine, None)) {
                if !reasons.contains(&reason) {
                    reasons.push(reason);
                }
            }
            *node = parts.swap_remove(taken);
            std::slice::from_mut(node)
        }
        Op::Arithmetic(_, pair) => &mut pair[..],
        Op::Negate(inner) => std::slice::from_mut(inner),
        Op::Builtin(_, arguments) | Op::Apply(_, arguments) | Op::Compare(arguments, _) => arguments,
        _ => &mut [],
    };
    parts.iter_mut().for_each(|part| take_branches(part, machine, is_open, reasons));
}

/// The true statement that decides a condition, whichever way it goes: in symbols, or with `digits` in numbers.
pub fn finding(condition: &Node, machine: &mut Machine, digits: Option<usize>) -> Math {
    let holds = machine.holds(Some(condition)).unwrap_or(false);
    let mut states = |node: &Node| {
        let value = machine.eval(node).unwrap_or_default();
        Math::Row(Level::Comparison, vec![symbolic(node), Math::Operator("is"), Math::word(node.ty.show(&value, 4))])
    };
    match &condition.op {
        Op::Compare(..) | Op::In(_) if matches!(condition.children()[0].ty, Type::Text(_)) => {
            states(condition.children()[0])
        }
        Op::If(parts) => {
            machine.branch(parts).map_or_else(|_| symbolic(condition), |taken| finding(&parts[taken], machine, digits))
        }
        Op::Literal(_) => Math::word(if holds { "it holds" } else { "it cannot hold" }),
        Op::Not(inner) => finding(inner, machine, digits),
        Op::All(parts) | Op::Any(parts) => {
            // One part is enough to fail an `and` or to pass an `or`.
            let is_decided_by_one = holds == matches!(condition.op, Op::Any(_));
            let deciding = parts
                .iter()
                .position(|part| is_decided_by_one && machine.holds(Some(part)).is_ok_and(|part| part == holds));
            let mut findings: Vec<Math> = deciding
                .map_or(&parts[..], |at| &parts[at..=at])
                .iter()
                .map(|part| finding(part, machine, digits))
                .collect();
            findings.dedup();
            joined("and", Level::And, findings)
        }
        Op::Compare(sides, signs) if !holds => {
            let links = signs.iter().zip(sides.windows(2));
            let mut opposites = links
                .map(|(sign, pair)| Node { op: Op::Compare(pair.to_vec(), vec![sign.opposite()]), ty: Type::Bool });
            let broken = opposites.find(|opposite| machine.holds(Some(opposite)).unwrap_or(false));
            broken.map_or_else(|| symbolic(condition), |opposite| finding(&opposite, machine, digits))
        }
        Op::Compare(sides, _) => match digits {
            Some(least) => {
                let digits = enough_digits(sides, machine, least);
                substituted(condition, &Type::Bool, machine, digits).0
            }
            None => symbolic(condition),
        },
        _ => states(condition),
    }
}

/// A near miss must not read as 8 mm > 8 mm, so digits are added until the sides differ.
fn enough_digits(sides: &[Node], machine: &mut Machine, least: usize) -> usize {
    let values = machine.eval_all(sides).unwrap_or_default();
    let tells_apart = |digits: &usize| {
        let looks = |index: usize| sides[0].ty.show(&values[index], *digits);
        (1..values.len()).all(|index| values[index - 1].same(&values[index]) || looks(index - 1) != looks(index))
    };
    (least..15).find(tells_apart).unwrap_or(15)
}
