//! The fast path of a sweep: the formulas that follow from the varied inputs, flattened into steps that each work
//! on many points at once. Whatever stays the same is computed beforehand.
//!
//! It only ever reports plain success. A point at which anything is out of range, refused or not finite is marked
//! doubtful, for an ordinary sheet to explain.

use std::collections::HashMap;

use super::Grid;
use crate::formula::functions::Function;
use crate::formula::{Arithmetic, Comparison, Machine, Node, Op, SLACK, Type, Value};
use crate::sheet::{Sheet, State};
use crate::workflow::Kind;

pub const LANES: usize = 128;
const MOST_REGISTERS: usize = 4000;

/// A number for each point; a condition is 1 or 0.
type Lanes = [f64; LANES];
type Register = usize;

enum Step {
    Constant(f64),
    Arithmetic(Arithmetic, Register, Register),
    Compare(Comparison, Register, Register),
    /// The second where the first holds, else the third.
    Select(Register, Register, Register),
    Call(&'static Function, Vec<Source>),
}

#[derive(Clone)]
enum Source {
    Fixed(Value),
    Varying(Register),
}

/// The first registers hold the varied inputs, and each step fills the next.
pub struct Plan {
    inputs: usize,
    steps: Vec<Step>,
    /// Conditions that a point must meet not to be doubtful.
    requirements: Vec<(Comparison, Register, Register)>,
    /// The registers in which a number that is not finite could go unnoticed.
    watched: Vec<Register>,
    slots: HashMap<usize, Register>,
    /// By check, where its verdict varies.
    checks: HashMap<usize, Register>,
}

struct Planner<'a> {
    sheet: &'a Sheet,
    machine: Machine<'a>,
    plan: Plan,
}

impl Plan {
    /// `None` where something other than arithmetic follows from the inputs in `slots`. `sheet` is one sound point.
    pub fn new(sheet: &Sheet, slots: &[usize]) -> Option<Self> {
        let workflow = &sheet.workflow;
        let is_a_number = |slot: &usize| {
            sheet
                .item_for(*slot)
                .map(|index| &workflow.items[index])
                .is_some_and(|item| item.input().is_some() && item.ty.quantity().is_some())
        };
        if !sheet.problems.is_empty() || !slots.iter().all(is_a_number) {
            return None;
        }
        let varied = slots.iter().copied().zip(0..).collect();
        let plan = Self {
            inputs: slots.len(),
            steps: Vec::new(),
            requirements: Vec::new(),
            watched: Vec::new(),
            slots: varied,
            checks: HashMap::new(),
        };
        let mut planner = Planner { sheet, machine: sheet.machine(), plan };
        (0..workflow.items.len()).try_for_each(|index| planner.item(index))?;
        let conditions =
            workflow.steps.iter().map(|step| &step.when).chain(workflow.checks.iter().map(|check| &check.when));
        if conditions.flatten().any(|condition| planner.varies(condition)) {
            return None;
        }
        for (index, check) in sheet.checks() {
            if let Source::Varying(register) = planner.source(&check.require, &[])? {
                planner.plan.checks.insert(index, register);
            }
        }
        planner.plan.watched = planner.plan.dead_ends();
        Some(planner.plan)
    }

    /// The registers that no later step is sure to pass an infinity or a NaN on from.
    fn dead_ends(&self) -> Vec<Register> {
        let mut is_passed_on = vec![false; self.inputs + self.steps.len()];
        for (index, step) in self.steps.iter().enumerate() {
            let passed: &[Register] = match *step {
                Step::Constant(_) => &[self.inputs + index],
                Step::Arithmetic(Arithmetic::Multiply, a, b) => &[a, b],
                Step::Arithmetic(Arithmetic::Divide, a, _) => &[a],
                _ => &[],
            };
            passed.iter().for_each(|register| is_passed_on[*register] = true);
        }
        (0..is_passed_on.len()).filter(|register| !is_passed_on[*register]).collect()
    }

    pub fn slot(&self, slot: usize) -> Option<Register> {
        self.slots.get(&slot).copied()
    }

    pub fn check(&self, index: usize) -> Option<Register> {
        self.checks.get(&index).copied()
    }

    pub fn registers(&self) -> Vec<Lanes> {
        let constants =
            self.steps.iter().map(|step| [if let Step::Constant(number) = step { *number } else { 0.0 }; LANES]);
        vec![[0.0; LANES]; self.inputs].into_iter().chain(constants).collect()
    }

    /// Computes the points from `first` on. Returns a number for each that is 0 unless the point is doubtful.
    pub fn run(&self, grid: &Grid, first: u64, registers: &mut [Lanes]) -> Lanes {
        grid.fill(first, &mut registers[..self.inputs]);
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor has just been found to have AVX2.
            return unsafe { self.compute_with_avx2(registers) };
        }
        self.compute(registers)
    }

    /// The same operations and the same bits, four numbers at a time.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn compute_with_avx2(&self, registers: &mut [Lanes]) -> Lanes {
        self.compute(registers)
    }

    /// This and its helpers are inlined so that each caller compiles them for its own instruction set.
    #[inline(always)]
    fn compute(&self, registers: &mut [Lanes]) -> Lanes {
        for (index, step) in self.steps.iter().enumerate() {
            let (known, rest) = registers.split_at_mut(self.inputs + index);
            let out = &mut rest[0];
            match step {
                Step::Constant(_) => {}
                Step::Arithmetic(operator, a, b) => arithmetic(*operator, out, &known[*a], &known[*b]),
                Step::Compare(sign, a, b) => compare(*sign, out, &known[*a], &known[*b]),
                Step::Select(test, a, b) => {
                    *out = std::array::from_fn(|lane| known[if known[*test][lane] != 0.0 { *a } else { *b }][lane])
                }
                Step::Call(function, sources) => call(function, sources, out, known),
            }
        }
        let mut doubt = [0.0; LANES];
        for register in &self.watched {
            // Infinity or NaN times zero is NaN, which no later sum can wash out.
            doubt.iter_mut().zip(&registers[*register]).for_each(|(doubt, number)| *doubt += number * 0.0);
        }
        for (sign, a, b) in &self.requirements {
            doubt_unless(*sign, &mut doubt, &registers[*a], &registers[*b]);
        }
        doubt
    }
}

/// Cheaper than the comparison itself, since a point within the slack of its limit may be left in doubt.
#[inline(always)]
fn doubt_unless(sign: Comparison, doubt: &mut Lanes, a: &Lanes, b: &Lanes) {
    #[inline(always)]
    fn unless(doubt: &mut Lanes, a: &Lanes, b: &Lanes, is_sure: impl Fn(f64, f64) -> bool) {
        for lane in 0..LANES {
            doubt[lane] += if is_sure(a[lane], b[lane]) { 0.0 } else { 1.0 };
        }
    }
    let clears = |high: f64, low: f64| high - low > 2.0 * SLACK * low.abs();
    match sign {
        Comparison::Above => unless(doubt, a, b, clears),
        Comparison::Below => unless(doubt, b, a, clears),
        Comparison::AtLeast => unless(doubt, a, b, |a, b| a >= b),
        Comparison::AtMost => unless(doubt, a, b, |a, b| a <= b),
        Comparison::Equal | Comparison::Unequal => unless(doubt, a, b, |a, b| sign.holds_for(a, b)),
    }
}

#[inline(always)]
fn each(out: &mut Lanes, a: &Lanes, b: &Lanes, apply: impl Fn(f64, f64) -> f64) {
    for lane in 0..LANES {
        out[lane] = apply(a[lane], b[lane]);
    }
}

/// The operator is matched outside the loop, so that each loop compiles to vector instructions.
#[inline(always)]
fn arithmetic(operator: Arithmetic, out: &mut Lanes, a: &Lanes, b: &Lanes) {
    use Arithmetic::{Add, Divide, Multiply, Power, Subtract};
    match operator {
        Add => each(out, a, b, |a, b| Add.apply(a, b)),
        Subtract => each(out, a, b, |a, b| Subtract.apply(a, b)),
        Multiply => each(out, a, b, |a, b| Multiply.apply(a, b)),
        Divide => each(out, a, b, |a, b| Divide.apply(a, b)),
        Power => each(out, a, b, |a, b| Power.apply(a, b)),
    }
}

#[inline(always)]
fn compare(sign: Comparison, out: &mut Lanes, a: &Lanes, b: &Lanes) {
    use Comparison::{Above, AtLeast, AtMost, Below};
    let truth = |holds: bool| if holds { 1.0 } else { 0.0 };
    match sign {
        Above => each(out, a, b, |a, b| truth(Above.holds_for(a, b))),
        Below => each(out, a, b, |a, b| truth(Below.holds_for(a, b))),
        AtLeast => each(out, a, b, |a, b| truth(AtLeast.holds_for(a, b))),
        AtMost => each(out, a, b, |a, b| truth(AtMost.holds_for(a, b))),
        _ => each(out, a, b, |a, b| truth(sign.holds_for(a, b))),
    }
}

fn call(function: &Function, sources: &[Source], out: &mut Lanes, known: &[Lanes]) {
    if let (Some(apply), [Source::Varying(only)]) = (function.on_one_number, sources) {
        return out.iter_mut().zip(&known[*only]).for_each(|(out, number)| *out = apply(*number));
    }
    let mut arguments: Vec<Value> = sources
        .iter()
        .map(|source| if let Source::Fixed(value) = source { value.clone() } else { Value::Missing })
        .collect();
    for (lane, out) in out.iter_mut().enumerate() {
        let mut is_finite = true;
        for (argument, source) in arguments.iter_mut().zip(sources) {
            if let Source::Varying(register) = source {
                *argument = known[*register][lane].into();
                is_finite &= known[*register][lane].is_finite();
            }
        }
        *out =
            if is_finite { (function.evaluate)(&arguments).map_or(f64::NAN, |value| value.number()) } else { f64::NAN };
    }
}

impl Planner<'_> {
    fn varies(&self, node: &Node) -> bool {
        self.sheet.workflow.scope.uses(node).ones().any(|slot| self.plan.slots.contains_key(&slot))
    }

    fn item(&mut self, index: usize) -> Option<()> {
        let workflow = &self.sheet.workflow;
        let (item, definition) = (&workflow.items[index], &workflow.scope.definitions[index]);
        if definition.when.as_ref().is_some_and(|when| self.varies(when)) {
            return None;
        }
        if self.sheet.states[index] == State::NotApplicable {
            return Some(());
        }
        let is_entered = item.input().is_some() && self.sheet.entries.contains_key(item.id());
        if !is_entered && self.varies(&definition.formula) {
            match self.source(&definition.formula, &[])? {
                Source::Varying(register) if item.ty.quantity().is_some() || matches!(item.ty, Type::Bool) => {
                    _ = self.plan.slots.insert(item.slot, register)
                }
                Source::Varying(_) => return None,
                Source::Fixed(_) => {}
            }
        }
        if let Some(input) = item.input() {
            if matches!(&input.kind, Kind::Table(columns) if columns.iter().flat_map(|column| &column.bounds).any(|bound| self.varies(&bound.limit)))
            {
                return None;
            }
            let value = workflow.scope.global(item.slot);
            for bound in &input.bounds {
                self.require(bound.side.comparison(), &value, &bound.limit)?;
            }
            if matches!(input.kind, Kind::Whole) {
                let rounded = Node {
                    op: Op::Builtin(crate::formula::functions::find("round")?, vec![value.clone()]),
                    ty: value.ty.clone(),
                };
                self.require(Comparison::Equal, &value, &rounded)?;
            }
        }
        for repeat in item.refusals.iter().map(|refusal| &refusal.repeat) {
            match (&repeat.over, &repeat.when) {
                (Some(over), when) if self.varies(over) || when.iter().any(|when| self.varies(when)) => return None,
                (None, Some(when)) => {
                    self.require(Comparison::Equal, when, &Node::literal(false.into(), Type::Bool))?
                }
                _ => {}
            }
        }
        Some(())
    }

    fn require(&mut self, sign: Comparison, left: &Node, right: &Node) -> Option<()> {
        if self.varies(left) || self.varies(right) {
            let requirement = (sign, self.register(left, &[])?, self.register(right, &[])?);
            self.plan.requirements.push(requirement);
        }
        Some(())
    }

    fn step(&mut self, step: Step) -> Option<Register> {
        self.plan.steps.push(step);
        Some(self.plan.inputs + self.plan.steps.len() - 1).filter(|register| *register < MOST_REGISTERS)
    }

    fn register(&mut self, node: &Node, locals: &[Source]) -> Option<Register> {
        match self.source(node, locals)? {
            Source::Varying(register) => Some(register),
            Source::Fixed(Value::Number(number)) => self.step(Step::Constant(number)),
            Source::Fixed(Value::Bool(truth)) => self.step(Step::Constant(f64::from(truth))),
            Source::Fixed(_) => None,
        }
    }

    fn source(&mut self, node: &Node, locals: &[Source]) -> Option<Source> {
        let reads_varying = |node: &Node| matches!(node.op, Op::Local(index, _) if matches!(locals.get(index), Some(Source::Varying(_))));
        if !self.varies(node) && !node.contains(&reads_varying) {
            let fixed = locals
                .iter()
                .map(|local| if let Source::Fixed(value) = local { value.clone() } else { Value::Missing });
            return self.machine.in_frame(fixed.collect(), |machine| machine.eval(node)).ok().map(Source::Fixed);
        }
        let register = match &node.op {
            Op::Global(slot, _) => self.plan.slot(*slot)?,
            Op::Local(index, _) => return locals.get(*index).cloned(),
            Op::Negate(inner) => self.subtract_from(0.0, inner, locals)?,
            Op::Not(inner) => self.subtract_from(1.0, inner, locals)?,
            Op::Arithmetic(operator, pair) => {
                let (a, b) = (self.register(&pair[0], locals)?, self.register(&pair[1], locals)?);
                match (operator, &pair[1].op) {
                    (Arithmetic::Power, Op::Literal(Value::Number(2.0))) => {
                        self.step(Step::Arithmetic(Arithmetic::Multiply, a, a))?
                    }
                    (Arithmetic::Power, Op::Literal(Value::Number(3.0))) => {
                        let square = self.step(Step::Arithmetic(Arithmetic::Multiply, a, a))?;
                        self.step(Step::Arithmetic(Arithmetic::Multiply, square, a))?
                    }
                    _ => self.step(Step::Arithmetic(*operator, a, b))?,
                }
            }
            Op::Compare(sides, signs) => {
                let sides: Vec<Register> =
                    sides.iter().map(|side| self.register(side, locals)).collect::<Option<_>>()?;
                let links = signs
                    .iter()
                    .zip(sides.windows(2))
                    .map(|(sign, pair)| self.step(Step::Compare(*sign, pair[0], pair[1])));
                let links: Vec<Register> = links.collect::<Option<_>>()?;
                links[1..].iter().try_fold(links[0], |all, link| self.step(Step::Select(all, *link, all)))?
            }
            Op::All(parts) | Op::Any(parts) => {
                let first = self.register(&parts[0], locals)?;
                parts[1..].iter().try_fold(first, |so_far, part| {
                    let next = self.register(part, locals)?;
                    self.step(if matches!(node.op, Op::All(_)) {
                        Step::Select(so_far, next, so_far)
                    } else {
                        Step::Select(so_far, so_far, next)
                    })
                })?
            }
            Op::If(parts) => return self.cases(parts, locals),
            Op::Apply(function, arguments) => {
                let arguments: Vec<Source> =
                    arguments.iter().map(|argument| self.source(argument, locals)).collect::<Option<_>>()?;
                return self.source(&function.body, &arguments);
            }
            Op::Builtin(function, arguments) if node.ty.quantity().is_some() => {
                let source = |argument: &Node| {
                    self.source(argument, locals)
                        .filter(|source| matches!(source, Source::Fixed(_)) || argument.ty.quantity().is_some())
                };
                let sources = arguments.iter().map(source).collect::<Option<_>>()?;
                self.step(Step::Call(function, sources))?
            }
            _ => return None,
        };
        Some(Source::Varying(register))
    }

    fn subtract_from(&mut self, number: f64, node: &Node, locals: &[Source]) -> Option<Register> {
        let (constant, inner) = (self.step(Step::Constant(number))?, self.register(node, locals)?);
        self.step(Step::Arithmetic(Arithmetic::Subtract, constant, inner))
    }

    fn cases(&mut self, parts: &[Node], locals: &[Source]) -> Option<Source> {
        let [condition, value, rest @ ..] = parts else { return self.source(&parts[0], locals) };
        match self.source(condition, locals)? {
            Source::Fixed(truth) if truth.is_true() => self.source(value, locals),
            Source::Fixed(_) => self.cases(rest, locals),
            Source::Varying(test) => {
                let otherwise = Node { op: Op::If(rest.to_vec()), ty: value.ty.clone() };
                let (a, b) = (self.register(value, locals)?, self.register(&otherwise, locals)?);
                self.step(Step::Select(test, a, b)).map(Source::Varying)
            }
        }
    }
}
