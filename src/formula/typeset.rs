//! Typesets the checked tree: in symbols, and again with the numbers put in.

use super::node::{Arithmetic, Search};
use super::{AuthorFunction, Level, Machine, Math, Node, Op, Type, Value};
use crate::units::{Measure, Unit, format_number};

/// Longer lists are named, not written out.
const MOST_TERMS: usize = 8;

impl AuthorFunction {
    /// Its name with its parameters.
    pub fn signature(&self) -> Math {
        Math::call(
            Math::Symbol(self.symbol.clone()),
            self.parameters.iter().map(|(symbol, _)| Math::Symbol(symbol.clone())),
        )
    }
}

pub fn symbolic(node: &Node) -> Math {
    Setter::new(None, node, 12).set(node)
}

/// With numbers for symbols, in units that suit a result of type `result`; and where those numbers come from.
pub(super) fn substituted(node: &Node, result: &Type, machine: &mut Machine, digits: usize) -> (Math, Vec<Math>) {
    let mut setter = Setter::new(Some(machine), node, digits);
    setter.keep_units_of(result);
    (setter.set_outermost(node), setter.calls)
}

pub(super) fn joined(sign: &'static str, level: Level, parts: impl IntoIterator<Item = Math>) -> Math {
    let mut parts: Vec<Math> = parts.into_iter().flat_map(|part| [Math::Operator(sign), part]).skip(1).collect();
    if parts.len() == 1 { parts.remove(0) } else { Math::Row(level, parts) }
}

/// A right-hand operand: bracketed when it binds too loosely, or when two signs would meet.
fn operand(math: Math, level: Level) -> Math {
    if math.starts_with_minus() { math.in_brackets() } else { math.at_least(level) }
}

struct Setter<'a, 'b> {
    /// Present when numbers are to replace symbols.
    machine: Option<&'a mut Machine<'b>>,
    digits: usize,
    /// A calculator needs radians and rad/s, except where the formula itself works in degrees or rpm.
    keeps_degrees: bool,
    keeps_rpm: bool,
    /// Loop variables that stay symbols are in scope, so the subtree cannot be evaluated.
    open_locals: usize,
    /// Inside Σ, max and the like, a table's columns go by their own symbols.
    in_aggregate: bool,
    calls: Vec<Math>,
    /// The symbols of the values named, which a row's column must not be mistaken for.
    globals: Vec<String>,
}

impl<'a, 'b> Setter<'a, 'b> {
    fn new(machine: Option<&'a mut Machine<'b>>, node: &Node, digits: usize) -> Self {
        let has_literal = |test: fn(&Unit) -> bool| {
            node.contains(&|node| matches!(node.op, Op::Literal(_)) && node.ty.measure().is_some_and(|m| test(&m.unit)))
        };
        let mut globals = Vec::new();
        collect_globals(node, &mut globals);
        let is_condition = matches!(node.ty, Type::Bool);
        let keeps_degrees = is_condition || has_literal(Unit::is_angle);
        let keeps_rpm = has_literal(Unit::is_rotation_speed)
            || (is_condition && !node.contains(&mixes_dimensions))
            || is_ratio_of_speeds(node);
        Self { globals, ..Self::keeping(machine, digits, keeps_degrees, keeps_rpm) }
    }

    fn keeping(machine: Option<&'a mut Machine<'b>>, digits: usize, keeps_degrees: bool, keeps_rpm: bool) -> Self {
        let (calls, globals) = (Vec::new(), Vec::new());
        Self { machine, digits, keeps_degrees, keeps_rpm, open_locals: 0, in_aggregate: false, calls, globals }
    }

    fn keep_units_of(&mut self, result: &Type) {
        if let Some(Measure { unit, .. }) = result.measure() {
            self.keeps_degrees |= unit.is_angle() && unit.factor != 1.0;
            self.keeps_rpm |= unit.is_rotation_speed() && unit.factor != 1.0;
        }
    }

    /// As `set`, but a call that is the whole formula is opened up instead of being replaced by its value.
    fn set_outermost(&mut self, node: &Node) -> Math {
        match &node.op {
            Op::Apply(function, arguments) => self.opened(&function.body, arguments).unwrap_or_else(|| self.form(node)),
            _ => self.form(node),
        }
    }

    fn opened(&mut self, body: &Node, arguments: &[Node]) -> Option<Math> {
        let (digits, keeps_degrees, keeps_rpm) = (self.digits, self.keeps_degrees, self.keeps_rpm);
        let machine = self.machine.as_deref_mut()?;
        let arguments = machine.eval_all(arguments).ok()?;
        let (math, calls) = machine.in_frame(arguments, |machine| {
            let mut inner = Setter::new(Some(machine), body, digits);
            inner.keeps_degrees |= keeps_degrees;
            inner.keeps_rpm |= keeps_rpm;
            (inner.set(body), inner.calls)
        });
        self.calls = calls;
        Some(math)
    }

    fn set(&mut self, node: &Node) -> Math {
        let is_beyond_a_calculator = match &node.op {
            Op::Builtin(function, arguments) => {
                !function.on_a_calculator || arguments.iter().any(|argument| argument.ty.item().is_some())
            }
            Op::Global(..) | Op::Local(..) | Op::Field(..) | Op::Index(_) | Op::Given(_) => true,
            Op::Apply(..) | Op::Search { .. } | Op::At { .. } | Op::Each { .. } => true,
            _ => false,
        };
        let number = is_beyond_a_calculator.then(|| self.evaluated(node)).flatten();
        let usual = self.digits;
        self.digits = self.machine.as_deref().map_or(usual, |machine| machine.digits_for(node, usual));
        let value = number.and_then(|value| self.value(&value, &node.ty, false));
        self.digits = usual;
        let Some(value) = value else { return self.form(node) };
        if let Op::Builtin(function, arguments) = &node.op {
            let finger = self.finger(function.name(), arguments);
            self.calls.extend(finger);
        }
        if let Op::Apply(_, arguments) | Op::Builtin(_, arguments) = &node.op
            && arguments.iter().all(|argument| argument.ty.quantity().is_some())
        {
            let call = joined("=", Level::Comparison, [self.form(node), value.clone()]);
            if !self.calls.contains(&call) && self.calls.len() < MOST_TERMS {
                self.calls.push(call);
            }
        }
        value
    }

    fn evaluated(&mut self, node: &Node) -> Option<Value> {
        let is_open = self.open_locals > 0 && node.contains(&|node| matches!(node.op, Op::Local(..)));
        self.machine.as_deref_mut().filter(|_| !is_open)?.eval(node).ok()
    }

    fn value(&self, value: &Value, ty: &Type, as_written: bool) -> Option<Math> {
        match (value, ty) {
            (Value::Number(number), Type::Number(quantity)) => {
                let measure = match quantity.measure() {
                    measure if as_written => measure,
                    measure if measure.unit.is_rotation_speed() && !self.keeps_rpm => Measure::known("rad/s"),
                    measure if measure.unit.is_angle() && !self.keeps_degrees => Measure::known("rad"),
                    measure => measure,
                };
                Some(quantity_in(*number, &measure, if as_written { 12 } else { self.digits }))
            }
            (Value::Text(text), _) => Some(Math::word(format!("\"{text}\""))),
            (Value::Bool(_), _) => Some(Math::word(ty.show(value, 0))),
            (Value::List(items), Type::List(item)) if items.len() <= MOST_TERMS => {
                let items: Option<Vec<Math>> = items.iter().map(|each| self.value(each, item, as_written)).collect();
                Some(Math::Fenced('[', Box::new(Math::separated(items?)), ']'))
            }
            _ => None,
        }
    }

    fn all(&mut self, nodes: &[Node]) -> Vec<Math> {
        nodes.iter().map(|node| self.set(node)).collect()
    }

    fn form(&mut self, node: &Node) -> Math {
        let word = Math::word;
        match &node.op {
            Op::Literal(value) => self.value(value, &node.ty, true).unwrap_or_else(|| word("table")),
            Op::Pi => Math::Number("π".to_owned()),
            Op::Global(_, symbol) | Op::Local(_, symbol) | Op::Constant(_, symbol) => Math::Symbol(symbol.clone()),
            Op::Negate(inner) => Math::Row(Level::Negative, vec![word("−"), operand(self.set(inner), Level::Product)]),
            Op::Not(inner) => Math::Row(Level::And, vec![word("not "), self.set(inner).at_least(Level::Sum)]),
            Op::Arithmetic(operator, pair) => self.arithmetic(*operator, pair),
            Op::Compare(sides, signs) => {
                let percent = sides.iter().filter_map(|side| side.ty.measure()).find(|m| &*m.unit.ascii == "%");
                let mut parts = vec![self.compared(&sides[0], percent.as_ref())];
                for (sign, side) in signs.iter().zip(&sides[1..]) {
                    parts.extend([Math::Operator(sign.typeset()), self.compared(side, percent.as_ref())]);
                }
                Math::Row(Level::Comparison, parts)
            }
            Op::All(parts) => joined("and", Level::And, self.all(parts).into_iter().map(|m| m.at_least(Level::And))),
            Op::Any(parts) => {
                joined("or", Level::Or, self.all(parts).into_iter().map(|m| m.at_least(Level::Comparison)))
            }
            Op::In(pair) => joined("in", Level::Comparison, self.all(&pair[..])),
            Op::If(parts) => {
                let machine = self.machine.as_deref_mut().filter(|_| self.open_locals == 0);
                match machine.and_then(|machine| machine.branch(parts).ok()) {
                    Some(taken) => self.set(&parts[taken]),
                    None => {
                        let parts = self.all(parts);
                        Math::separated(parts.chunks(2).map(|case| match case {
                            [condition, value] => {
                                joined("if", Level::Or, [value.clone().at_least(Level::Or), condition.clone()])
                            }
                            _ => Math::Row(Level::Or, vec![word("otherwise "), case[0].clone().at_least(Level::Or)]),
                        }))
                    }
                }
            }
            Op::Given(inner) => Math::call(word("given"), [symbolic(inner)]),
            Op::Builtin(function, arguments) => self.builtin(function.name(), arguments),
            Op::Apply(function, arguments) => Math::call(Math::Symbol(function.symbol.clone()), self.all(arguments)),
            Op::Field(owner, index) => {
                let field = Math::Symbol(owner.ty.fields()[*index].symbol.clone());
                let is_ambiguous = self.globals.contains(&field.to_string());
                if (matches!(owner.op, Op::Local(..)) && !is_ambiguous) || (self.in_aggregate && owner.ty.is_table()) {
                    return field;
                }
                Math::Row(Level::Atom, vec![self.form(owner).at_least(Level::Atom), word("."), field])
            }
            Op::Columns(table, _) => self.form(table),
            Op::Index(pair) => {
                let place = Math::Fenced('[', Box::new(self.set(&pair[1])), ']');
                Math::Row(Level::Atom, vec![self.form(&pair[0]).at_least(Level::Atom), place])
            }
            Op::List(items) | Op::Record(items) => Math::Fenced('[', Box::new(Math::separated(self.all(items))), ']'),
            Op::Each { name, source, filter, body } => {
                let mut parts = vec![self.open(body)];
                // A row's columns go by their own symbols, so the row needs no name.
                match source.ty.is_table() {
                    true => parts.push(Math::Operator("over")),
                    false => parts.extend([Math::Operator("for"), Math::Symbol(name.clone()), Math::Operator("in")]),
                }
                parts.push(self.set(source));
                parts.extend(filter.iter().flat_map(|filter| [Math::Operator("where"), self.open(filter)]));
                Math::Row(Level::Phrase, parts)
            }
            Op::Lookup { source, test, .. } => {
                let item = if source.ty.is_table() { "the first row where " } else { "the first size where " };
                Math::Row(Level::Phrase, vec![word(item), self.open(test)])
            }
            Op::Search { goal, name, ends, body } => self.search(*goal, Math::Symbol(name.clone()), ends, body),
            Op::At { body, changes, .. } => {
                let changes = changes.iter().map(|change| {
                    joined("=", Level::Comparison, [Math::Symbol(change.symbol.clone()), self.set(&change.value)])
                });
                let changes: Vec<Math> = changes.collect();
                Math::call(symbolic(body).at_least(Level::Atom), changes)
            }
        }
    }

    /// A side of a comparison. Beside a percentage, a plain fraction is shown as one too.
    fn compared(&mut self, side: &Node, percent: Option<&Measure>) -> Math {
        let percent = percent.filter(|_| matches!(side.op, Op::Global(..) | Op::Literal(_)));
        match percent.and_then(|percent| Some((percent, self.evaluated(side)?))) {
            Some((percent, Value::Number(number))) => quantity_in(number, percent, self.digits),
            _ => self.set(side).at_least(Level::Sum),
        }
    }

    fn open(&mut self, body: &Node) -> Math {
        self.open_locals += 1;
        let math = self.set(body);
        self.open_locals -= 1;
        math
    }

    fn search(&mut self, goal: Search, name: Math, ends: &[Node; 2], body: &Node) -> Math {
        let body = self.open(body);
        let range = |setter: &mut Self| {
            [Math::Operator("from"), setter.set(&ends[0]), Math::Operator("to"), setter.set(&ends[1])]
        };
        let parts = match goal {
            Search::Root => vec![Math::word("the "), name, Math::Operator("at which"), body],
            Search::Minimum | Search::Maximum => {
                let aim = Math::Operator(if goal == Search::Minimum { "with the least" } else { "with the greatest" });
                [[Math::word("the "), name].as_slice(), &range(self), &[aim, body]].concat()
            }
            Search::Integral => {
                let integral = [Math::word("∫ "), body.at_least(Level::Product), Math::word(" d"), name];
                [integral.as_slice(), &range(self)].concat()
            }
        };
        Math::Row(Level::Phrase, parts)
    }

    fn arithmetic(&mut self, operator: Arithmetic, pair: &[Node; 2]) -> Math {
        let (left, right) = (self.set(&pair[0]), self.set(&pair[1]));
        let row = |level: Level, left: Math, sign: &'static str, right: Math| {
            // One flat row per sum or product, so that a line can break at any of its signs.
            let mut parts = match left {
                Math::Row(inner, parts) if inner == level => parts,
                left => vec![left.at_least(if level == Level::Sum { Level::Sum } else { Level::Negative })],
            };
            parts.extend([Math::Operator(sign), right]);
            Math::Row(level, parts)
        };
        match operator {
            Arithmetic::Add => row(Level::Sum, left, "+", operand(right, Level::Negative)),
            Arithmetic::Subtract => row(Level::Sum, left, "−", operand(right, Level::Negative)),
            Arithmetic::Multiply => match (&left, &pair[0].op, &pair[1].op) {
                (Math::Number(_), Op::Literal(_), Op::Pi) => Math::Row(Level::Product, vec![left, right]),
                _ => row(Level::Product, left, "·", operand(right, Level::Product)),
            },
            Arithmetic::Divide => Math::Fraction(Box::new([left, right])),
            Arithmetic::Power => Math::Power(Box::new([left.at_least(Level::Atom), right])),
        }
    }

    fn builtin(&mut self, name: &'static str, arguments: &[Node]) -> Math {
        if let ("sum", [list]) = (name, arguments)
            && let Some(terms) = self.terms(list)
        {
            let terms = if terms.is_empty() { vec![Math::Number("0".to_owned())] } else { terms };
            let terms = terms.into_iter().enumerate();
            let terms =
                terms.map(
                    |(index, term)| {
                        if index == 0 { term.at_least(Level::Negative) } else { operand(term, Level::Negative) }
                    },
                );
            return joined("+", Level::Sum, terms);
        }
        let finger = self.finger(name, arguments);
        self.calls.extend(finger);
        let outer = (self.keeps_degrees, self.in_aggregate);
        self.keeps_degrees |= matches!(name, "sin" | "cos" | "tan" | "inv" | "polar" | "rotate" | "wrap");
        self.in_aggregate |= matches!(name, "sum" | "product" | "mean" | "min" | "max");
        let mut parts = self.all(arguments);
        (self.keeps_degrees, self.in_aggregate) = outer;
        match name {
            "sqrt" | "cbrt" => Math::Root(if name == "sqrt" { 2 } else { 3 }, Box::new(parts.remove(0))),
            "abs" => Math::Fenced('|', Box::new(parts.remove(0)), '|'),
            "sum" => Math::call(Math::word("Σ"), parts),
            _ => Math::call(Math::word(name), parts),
        }
    }

    /// The neighbours in a series or a table that a rounding or an interpolation lands between.
    fn finger(&mut self, name: &str, arguments: &[Node]) -> Option<Math> {
        let [at, known, rest @ ..] = arguments else { return None };
        if !(name.starts_with("round_") || matches!(name, "interpolate" | "extrapolate")) || known.ty.item().is_none() {
            return None;
        }
        let (wanted, sizes) = (self.evaluated(at)?, self.evaluated(known)?);
        let above = sizes.items().partition_point(|size| size.number() < wanted.number() && !size.same(&wanted));
        // Beyond the table, an extrapolation rests on the two points at that end.
        let above = if name == "extrapolate" { above.min(sizes.items().len().saturating_sub(1)).max(1) } else { above };
        let reach = if rest.is_empty() { 2 } else { 1 };
        let around = above.saturating_sub(reach)..sizes.items().len().min(above + reach);
        let show =
            |list: &Node, values: &Value, index: usize| Some(list.ty.item()?.show(values.items().get(index)?, 6));
        let text = match rest {
            [readings] => {
                let values = self.evaluated(readings)?;
                let points = around.map(|index| {
                    Some(format!("{} at {}", show(readings, &values, index)?, show(known, &sizes, index)?))
                });
                format!("the table gives {}", points.collect::<Option<Vec<_>>>()?.join(" and "))
            }
            _ => {
                let (before, after) = (
                    if around.start > 0 { "…, " } else { "" },
                    if around.end < sizes.items().len() { ", …" } else { "" },
                );
                let sizes: Vec<String> = around.filter_map(|index| show(known, &sizes, index)).collect();
                format!("the series runs {before}{}{after}", sizes.join(", "))
            }
        };
        Some(Math::word(text))
    }

    /// The terms of a short sum, each with its numbers in it.
    fn terms(&mut self, list: &Node) -> Option<Vec<Math>> {
        let values = self.evaluated(list).filter(|values| values.items().len() <= MOST_TERMS)?;
        let Op::Each { source, filter, body, .. } = &list.op else {
            return values.items().iter().map(|value| self.value(value, list.ty.item()?, false)).collect();
        };
        let items = self.evaluated(source)?;
        let (digits, keeps_degrees, keeps_rpm) = (self.digits, self.keeps_degrees, self.keeps_rpm);
        let machine = self.machine.as_deref_mut()?;
        let terms = items.items().iter().filter_map(|item| {
            machine.with_local(item.clone(), |machine| {
                let counts = machine.holds(filter.as_deref()).ok()?;
                counts.then(|| Setter::keeping(Some(machine), digits, keeps_degrees, keeps_rpm).set(body))
            })
        });
        Some(terms.collect())
    }
}

/// Whether a speed of rotation is multiplied into something else here, and so must be in rad/s.
fn mixes_dimensions(node: &Node) -> bool {
    let has_dimension = |node: &Node| node.ty.quantity().is_some_and(|quantity| !quantity.dimension.is_none());
    matches!(&node.op, Op::Arithmetic(Arithmetic::Multiply | Arithmetic::Divide, pair) if pair.iter().all(has_dimension))
}

/// Whether all that has a dimension here is a speed of rotation in one and the same unit, which cancels.
fn is_ratio_of_speeds(node: &Node) -> bool {
    fn collect_units(node: &Node, units: &mut Vec<Unit>) {
        match &node.op {
            Op::Arithmetic(..) | Op::Negate(_) => {
                node.children().into_iter().for_each(|child| collect_units(child, units))
            }
            _ => units.extend(node.ty.measure().map(|measure| measure.unit).filter(|unit| !unit.dimension.is_none())),
        }
    }
    let mut units = Vec::new();
    collect_units(node, &mut units);
    node.ty.quantity().is_some_and(|quantity| quantity.dimension.is_none())
        && units.first().is_some_and(|first| first.is_rotation_speed() && units.iter().all(|unit| unit == first))
        && !node.contains(&|inner| matches!(inner.op, Op::Builtin(..) | Op::Apply(..)))
}

fn quantity_in(si: f64, measure: &Measure, digits: usize) -> Math {
    let shown = measure.shown(si);
    let number = Math::Number(format_number(shown.abs(), digits));
    let size = match measure.suffix() {
        suffix if suffix.is_empty() => number,
        suffix => Math::Row(Level::Quantity, vec![number, Math::Unit(suffix)]),
    };
    if shown < 0.0 { Math::Row(Level::Negative, vec![Math::word("−"), size]) } else { size }
}

fn collect_globals(node: &Node, symbols: &mut Vec<String>) {
    if let Op::Global(_, symbol) = &node.op {
        symbols.push(symbol.to_string());
    }
    node.children().into_iter().for_each(|child| collect_globals(child, symbols));
}
