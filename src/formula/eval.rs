//! Evaluates the checked tree. Every number that leaves it is finite, and its work is bounded.

use super::functions::Function;
use super::node::{Arithmetic, Definition, End, Node, Op, Override, Search};
use super::{Symbol, Value};
use crate::calc::search;

/// Steps of evaluation that one calculation may take.
pub const MOST_WORK: usize = 5_000_000;

/// Why a value cannot be computed.
#[derive(Clone, Debug, Default)]
pub struct Fault {
    pub message: String,
    /// The argument that a calc function blames, until the evaluator turns it into `slot`.
    pub argument: Option<usize>,
    pub slot: Option<usize>,
    /// Where in a table, counting rows from 0.
    pub row: Option<usize>,
    pub column: Option<&'static str>,
}

impl<T: Into<String>> From<T> for Fault {
    fn from(message: T) -> Self {
        Self { message: message.into(), ..Self::default() }
    }
}

pub type Evaluated = Result<Value, Fault>;

#[derive(Clone)]
pub struct Machine<'a> {
    definitions: &'a [Definition],
    /// By slot.
    pub values: Vec<Value>,
    /// By slot: what the user entered, which overrules the definition's formula.
    pub given: Vec<Value>,
    locals: Vec<Value>,
    frame: usize,
    work: usize,
}

impl<'a> Machine<'a> {
    pub fn new(definitions: &'a [Definition], values: Vec<Value>, given: Vec<Value>) -> Self {
        Self { definitions, values, given, locals: Vec::new(), frame: 0, work: 0 }
    }

    /// At least `digits`, and more where `node` names a value that asks for more.
    pub fn digits_for(&self, node: &Node, digits: usize) -> usize {
        let Op::Global(slot, _) = node.op else { return digits };
        let asked = self.definitions.iter().filter(|each| each.slot == slot).filter_map(|each| each.digits);
        asked.fold(digits, usize::max)
    }

    pub fn holds(&mut self, condition: Option<&Node>) -> Result<bool, Fault> {
        condition.map_or(Ok(true), |condition| Ok(self.eval(condition)?.is_true()))
    }

    /// Computes a definition whose condition holds, and stores the value in its slot.
    pub fn compute(&mut self, definition: &Definition) -> Result<(), Fault> {
        let value = match &self.given[definition.slot] {
            given if definition.is_input && !given.is_missing() => given.clone(),
            _ => self.in_frame(Vec::new(), |machine| machine.eval(&definition.formula))?,
        };
        self.weigh(&value)?;
        self.values[definition.slot] = value;
        Ok(())
    }

    /// Runs `body` with one more loop variable.
    pub fn with_local<T>(&mut self, value: Value, body: impl FnOnce(&mut Self) -> T) -> T {
        self.locals.push(value);
        let result = body(self);
        self.locals.pop();
        result
    }

    /// Runs `body` as a function's body, with `arguments` as its only locals.
    pub fn in_frame<T>(&mut self, arguments: Vec<Value>, body: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.frame, self.locals.len());
        self.locals.extend(arguments);
        let result = body(self);
        self.locals.truncate(std::mem::replace(&mut self.frame, outer));
        result
    }

    pub fn is_exhausted(&self) -> bool {
        self.work > MOST_WORK
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Result<(), Fault> {
        self.work += steps;
        if self.is_exhausted() { Err(exhausted()) } else { Ok(()) }
    }

    /// Charges for the size of a value, since lists that share their items can be vast at little cost.
    fn weigh(&mut self, value: &Value) -> Result<(), Fault> {
        self.spend(value.items().len() + value.text().len())?;
        value.items().iter().filter(|item| !matches!(item, Value::Number(_))).try_for_each(|item| self.weigh(item))
    }

    pub fn number(&mut self, node: &Node) -> Result<f64, Fault> {
        Ok(self.eval(node)?.number())
    }

    pub fn eval_all(&mut self, nodes: &[Node]) -> Result<Vec<Value>, Fault> {
        let mut values = Vec::with_capacity(nodes.len());
        for node in nodes {
            values.push(self.eval(node)?);
        }
        Ok(values)
    }

    /// A value that only needs reading, such as `rows[k].x`; `None` if it needs computing.
    fn peek<'s>(&'s self, node: &'s Node) -> Option<&'s Value> {
        match &node.op {
            Op::Literal(value) | Op::Constant(value, _) => Some(value),
            Op::Global(slot, _) => Some(&self.values[*slot]),
            Op::Local(index, _) => Some(&self.locals[self.frame + index]),
            Op::Field(owner, index) => match self.peek(owner)? {
                Value::Record(fields) => fields.get(*index),
                _ => None,
            },
            Op::Index(pair) => {
                let place = self.peek(&pair[1])?.number();
                let index = Some(place as usize).filter(|index| *index as f64 == place)?;
                self.peek(&pair[0])?.items().get(index.checked_sub(1)?)
            }
            _ => None,
        }
    }

    #[inline]
    pub fn eval(&mut self, node: &Node) -> Evaluated {
        self.lean(node).map_err(|fault| *fault)
    }

    /// Most of a formula is arithmetic on numbers that are only read. That takes the short way, with a small result.
    #[inline]
    fn lean(&mut self, node: &Node) -> Result<Value, Box<Fault>> {
        self.spend(1)?;
        match (&node.op, self.peek(node)) {
            (_, Some(Value::Number(number))) => Ok(Value::Number(*number)),
            (Op::Arithmetic(operator, pair), _) => self.arithmetic(*operator, pair),
            _ => Ok(self.work_out(node)?),
        }
    }

    fn work_out(&mut self, node: &Node) -> Evaluated {
        match &node.op {
            Op::Literal(value) | Op::Constant(value, _) => Ok(value.clone()),
            Op::Pi => Ok(std::f64::consts::PI.into()),
            Op::Global(slot, symbol) => present(&self.values[*slot], symbol),
            Op::Local(index, symbol) => present(&self.locals[self.frame + index], symbol),
            Op::Negate(inner) => {
                let value = self.eval(inner)?;
                self.map_over_lists(&[value], &|values| Ok((0.0 - values[0].number()).into()))
            }
            Op::Not(inner) => Ok((!self.eval(inner)?.is_true()).into()),
            Op::Arithmetic(operator, pair) => self.arithmetic(*operator, pair).map_err(|fault| *fault),
            Op::Compare(sides, signs) if sides.len() == 2 => {
                let (left, right) = (self.eval(&sides[0])?, self.eval(&sides[1])?);
                self.weigh(&left).and(self.weigh(&right))?;
                Ok(signs[0].holds(&left, &right).into())
            }
            Op::Compare(sides, signs) => {
                let values = self.eval_all(sides)?;
                values.iter().try_for_each(|value| self.weigh(value))?;
                Ok(signs.iter().zip(values.windows(2)).all(|(sign, pair)| sign.holds(&pair[0], &pair[1])).into())
            }
            Op::All(parts) => Ok((!self.any_is(false, parts)?).into()),
            Op::Any(parts) => Ok(self.any_is(true, parts)?.into()),
            Op::In(pair) => {
                let (wanted, list) = (self.eval(&pair[0])?, self.eval(&pair[1])?);
                self.weigh(&list)?;
                Ok(list.items().iter().any(|item| item.same(&wanted)).into())
            }
            Op::If(parts) => {
                let taken = self.branch(parts)?;
                self.eval(&parts[taken])
            }
            Op::Given(inner) => {
                let is_given = self.eval(inner).is_ok();
                self.spend(0).map(|()| is_given.into())
            }
            Op::Builtin(function, arguments) => self.builtin(function, arguments),
            Op::Apply(function, arguments) => {
                let arguments = self.eval_all(arguments)?;
                self.in_frame(arguments, |machine| machine.eval(&function.body))
            }
            Op::Field(owner, index) => self.field(owner, *index),
            Op::Columns(table, picks) => {
                let table = self.eval(table)?;
                self.spend(table.items().len())?;
                let cut = |row: &Value| Value::record(picks.iter().map(|pick| row.items()[*pick].clone()));
                Ok(Value::list(table.items().iter().map(cut)))
            }
            Op::Index(pair) => item_at(&self.eval(&pair[0])?, self.number(&pair[1])?),
            Op::List(items) => Ok(Value::list(self.eval_all(items)?)),
            Op::Each { source, filter, body, .. } => self.each(source, filter.as_deref(), body),
            Op::Lookup { source, test, otherwise } => {
                let rows = self.eval(source)?;
                let chosen = self.look_up(rows.items(), test, *otherwise)?;
                chosen
                    .map(|index| rows.items()[index].clone())
                    .ok_or_else(|| "the value lies beyond the table: no row fits".into())
            }
            Op::Record(fields) => {
                let start = self.locals.len();
                let filled = self.push_all(fields);
                let record = Value::record(self.locals.drain(start..));
                filled.map(|()| record)
            }
            Op::Search { goal, name, ends, body } => self.search(*goal, name, ends, body),
            Op::At { body, changes, affected } => self.what_if(body, changes, affected),
        }
    }

    /// Each becomes a local that the next may use.
    fn push_all(&mut self, nodes: &[Node]) -> Result<(), Fault> {
        for node in nodes {
            let value = self.eval(node)?;
            self.locals.push(value);
        }
        Ok(())
    }

    /// The index of the part of an `if` that gives its value.
    pub fn branch(&mut self, parts: &[Node]) -> Result<usize, Fault> {
        for index in (0..parts.len() - 1).step_by(2) {
            if self.eval(&parts[index])?.is_true() {
                return Ok(index + 1);
            }
        }
        Ok(parts.len() - 1)
    }

    /// The index of the row that a look-up takes.
    pub fn look_up(&mut self, rows: &[Value], test: &Node, otherwise: Option<End>) -> Result<Option<usize>, Fault> {
        for (index, row) in rows.iter().enumerate() {
            if self.with_local(row.clone(), |machine| machine.holds(Some(test)))? {
                return Ok(Some(index));
            }
        }
        Ok(otherwise.filter(|_| !rows.is_empty()).map(|end| if end == End::First { 0 } else { rows.len() - 1 }))
    }

    fn any_is(&mut self, truth: bool, parts: &[Node]) -> Result<bool, Fault> {
        for part in parts {
            if self.eval(part)?.is_true() == truth {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn arithmetic(&mut self, operator: Arithmetic, pair: &[Node; 2]) -> Result<Value, Box<Fault>> {
        let (left, right) = (self.lean(&pair[0])?, self.lean(&pair[1])?);
        if let Some(result) = on_plain_numbers(operator, &left, &right) {
            self.spend(result.items().len())?;
            return Ok(result);
        }
        let apply = |values: &[Value]| match operator.apply(values[0].number(), values[1].number()) {
            result if result.is_finite() => Ok(Value::Number(result)),
            _ => Err(impossible(operator, pair, values)),
        };
        Ok(self.map_over_lists(&[left, right], &apply)?)
    }

    /// Applies `apply` item by item where any argument is a list.
    fn map_over_lists(&mut self, arguments: &[Value], apply: &dyn Fn(&[Value]) -> Evaluated) -> Evaluated {
        let mut lengths =
            arguments.iter().filter(|value| matches!(value, Value::List(_))).map(|list| list.items().len());
        let Some(length) = lengths.next() else { return apply(arguments) };
        if let Some(other) = lengths.find(|other| *other != length) {
            return Err(format!("a list of {length} items cannot be combined with one of {other}").into());
        }
        self.spend(length)?;
        let mut row = arguments.to_vec();
        let results = (0..length).map(|index| {
            for (cell, argument) in row.iter_mut().zip(arguments) {
                if let Value::List(items) = argument {
                    *cell = items[index].clone();
                }
            }
            self.map_over_lists(&row, apply)
        });
        results.collect::<Result<_, _>>().map(Value::List)
    }

    fn builtin(&mut self, function: &Function, nodes: &[Node]) -> Evaluated {
        let arguments = self.eval_all(nodes)?;
        if let (Some(apply), [Value::Number(only)]) = (function.on_one_number, &arguments[..])
            && let result = apply(*only)
            && result.is_finite()
        {
            return self.spend(function.cost).map(|()| result.into());
        }
        let before = self.work;
        arguments.iter().try_for_each(|argument| self.weigh(argument))?;
        let calls = if function.maps_over_lists { 1 + self.work - before } else { 1 };
        self.spend(function.cost * calls)?;
        let apply = |values: &[Value]| match (function.evaluate)(values)? {
            result if is_finite(&result) => Ok(result),
            _ => {
                let shown = nodes.iter().zip(values).map(|(node, value)| match value {
                    Value::Number(_) => node.ty.innermost().0.show(value, 4),
                    _ => "…".to_owned(),
                });
                Err(format!("{}({}) has no finite, real value", function.name(), shown.collect::<Vec<_>>().join(", "))
                    .into())
            }
        };
        let result = if function.maps_over_lists { self.map_over_lists(&arguments, &apply) } else { apply(&arguments) };
        let value = result.map_err(|mut fault| {
            fault.slot = fault.argument.take().and_then(|argument| slot_of(&nodes[argument]));
            fault
        })?;
        self.weigh(&value)?;
        Ok(value)
    }

    fn field(&mut self, owner: &Node, index: usize) -> Evaluated {
        let cell = |row: &Value| match &row.items()[index] {
            Value::Missing => Err(format!("the table has no {} in that row", owner.ty.fields()[index].name()).into()),
            value => Ok(value.clone()),
        };
        match self.eval(owner)? {
            Value::List(rows) => {
                self.spend(rows.len())?;
                rows.iter().map(cell).collect::<Result<_, _>>().map(Value::List)
            }
            row => cell(&row),
        }
    }

    fn each(&mut self, source: &Node, filter: Option<&Node>, body: &Node) -> Evaluated {
        let mut results = Vec::new();
        for item in self.eval(source)?.items() {
            self.with_local(item.clone(), |machine| {
                if machine.holds(filter)? {
                    results.push(machine.eval(body)?);
                }
                Ok::<(), Fault>(())
            })?;
        }
        Ok(Value::list(results))
    }

    fn search(&mut self, goal: Search, name: &Symbol, ends: &[Node; 2], body: &Node) -> Evaluated {
        let (low, high) = (self.number(&ends[0])?, self.number(&ends[1])?);
        let f = |x: f64| {
            self.with_local(x.into(), |machine| match (&body.op, goal) {
                (Op::Compare(sides, _), _) => Ok(machine.number(&sides[0])? - machine.number(&sides[1])?),
                (_, Search::Maximum) => machine.number(body).map(|height| -height),
                _ => machine.number(body),
            })
        };
        let (found, failure) = match goal {
            Search::Root => (search::root(f, low, high)?, "the equation has no single solution"),
            Search::Integral => (search::integral(f, low, high)?, "the integral does not settle: split it at any jump"),
            Search::Minimum | Search::Maximum => (Some(search::minimum(f, low, high)?), "there is no extreme"),
        };
        found.filter(|number| number.is_finite()).map(Value::Number).ok_or_else(|| {
            let ty = ends[0].ty.unify(&ends[1].ty).unwrap_or_else(|| ends[0].ty.clone());
            format!("for {name} from {} to {}, {failure}", ty.show(&low.into(), 4), ty.show(&high.into(), 4)).into()
        })
    }

    fn what_if(&mut self, body: &Node, changes: &[Override], affected: &[usize]) -> Evaluated {
        let definitions = self.definitions;
        let new: Vec<Value> = changes.iter().map(|change| self.eval(&change.value)).collect::<Result<_, _>>()?;
        let mut old = Vec::with_capacity(changes.len() + affected.len());
        for (change, value) in changes.iter().zip(new) {
            let given = std::mem::replace(&mut self.given[change.slot], value.clone());
            old.push((change.slot, std::mem::replace(&mut self.values[change.slot], value), given));
        }
        for slot in affected.iter().map(|index| definitions[*index].slot) {
            old.push((slot, std::mem::take(&mut self.values[slot]), self.given[slot].clone()));
        }
        let recomputed = self.in_frame(Vec::new(), |machine| {
            affected.iter().map(|index| &definitions[*index]).try_for_each(|definition| {
                if machine.holds(definition.when.as_ref())? { machine.compute(definition) } else { Ok(()) }
            })
        });
        let result = recomputed.and_then(|()| self.eval(body));
        for (slot, value, given) in old.into_iter().rev() {
            (self.values[slot], self.given[slot]) = (value, given);
        }
        result
    }
}

#[cold]
fn exhausted() -> Fault {
    format!("the calculation needs more than {MOST_WORK} steps: use shorter lists or fewer nested searches").into()
}

/// Arithmetic on two numbers or flat lists of them; `None` for anything else, and where a result is not finite.
#[inline]
fn on_plain_numbers(operator: Arithmetic, left: &Value, right: &Value) -> Option<Value> {
    let apply = |a: &Value, b: &Value| match (a, b) {
        (Value::Number(a), Value::Number(b)) => Some(operator.apply(*a, *b)).filter(|result| result.is_finite()),
        _ => None,
    };
    let item = |a: &Value, b: &Value| apply(a, b).map_or(Value::Missing, Value::Number);
    let items: std::sync::Arc<[Value]> = match (left, right) {
        (Value::List(a), Value::List(b)) if a.len() == b.len() => {
            a.iter().zip(b.iter()).map(|(a, b)| item(a, b)).collect()
        }
        (Value::List(a), Value::Number(_)) => a.iter().map(|a| item(a, right)).collect(),
        (Value::Number(_), Value::List(b)) => b.iter().map(|b| item(left, b)).collect(),
        _ => return apply(left, right).map(Value::Number),
    };
    (!items.iter().any(Value::is_missing)).then_some(Value::List(items))
}

#[inline]
fn present(value: &Value, symbol: &Symbol) -> Evaluated {
    match value {
        Value::Missing => {
            Err(format!("`{}` does not apply with these options, so a formula that uses it needs an `if`", symbol.id)
                .into())
        }
        value => Ok(value.clone()),
    }
}

fn is_finite(value: &Value) -> bool {
    if let Value::Number(number) = value { number.is_finite() } else { value.items().iter().all(is_finite) }
}

fn slot_of(node: &Node) -> Option<usize> {
    match &node.op {
        Op::Global(slot, _) => Some(*slot),
        Op::Columns(inner, _) | Op::Field(inner, _) => slot_of(inner),
        _ => None,
    }
}

fn item_at(list: &Value, place: f64) -> Evaluated {
    let items = list.items();
    let is_whole = (place - place.round()).abs() < 1e-9 && place > 0.5;
    let item = is_whole.then(|| items.get(place.round() as usize - 1)).flatten();
    item.cloned().ok_or_else(|| format!("there is no item {place} in a list of {}", items.len()).into())
}

#[cold]
fn impossible(operator: Arithmetic, pair: &[Node; 2], values: &[Value]) -> Fault {
    let [left, right] = [0, 1].map(|side| pair[side].ty.innermost().0.show(&values[side], 4));
    Fault::from(match operator {
        Arithmetic::Divide if values[1].number() == 0.0 => format!("{left} is divided by zero"),
        Arithmetic::Power if values[0].number() < 0.0 && values[1].number().fract() != 0.0 => {
            format!("{left} is negative, so its power {right} is not real (cbrt gives a real cube root)")
        }
        _ => format!("combining {left} with {right} gives a number too large to hold"),
    })
}
