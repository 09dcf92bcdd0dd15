//! Checks calls: the special forms, the built-in functions and the author's own.

use std::ops::Range;

use super::check::{Checked, admitted};
use super::functions::{self, Function, SPECIAL_FORMS, Signature};
use super::node::{Comparison, Node, Op, Override, Search};
use super::parser::{Expr, Form};
use super::{Mistake, Quantity, Scope, Symbol, Type, Value};
use crate::units::did_you_mean;

impl Scope {
    pub(super) fn call(&mut self, name: &str, arguments: &[Expr], span: &Range<usize>) -> Checked {
        if let Some(known) = self.functions.get(name) {
            let function = known.clone().ok_or_else(|| Mistake::new("", span))?;
            let names: Vec<&str> = function.parameters.iter().map(|(symbol, _)| symbol.id.as_str()).collect();
            if arguments.len() != names.len() {
                return Err(Mistake::new(format!("write {name}({})", names.join(", ")), span));
            }
            let pairs = arguments.iter().zip(&function.parameters);
            let nodes = pairs.map(|(argument, (_, ty))| self.check_as(argument, ty)).collect::<Result<_, _>>()?;
            return Ok(Node { ty: function.body.ty.clone(), op: Op::Apply(function, nodes) });
        }
        if let Some(function) = functions::find(name) {
            return self.builtin(function, arguments, span);
        }
        let Some(form) = SPECIAL_FORMS.iter().find(|form| form.name() == name) else {
            return Err(Mistake::new(self.unknown_function(name), &(span.start..span.start + name.len())));
        };
        let checked = match (name, arguments) {
            ("if", [_, _, _, ..]) if arguments.len() % 2 == 1 => Some(self.choose(arguments)?),
            ("given", [inner]) => Some(Node { op: Op::Given(Box::new(self.check(inner)?)), ty: Type::Bool }),
            ("at", [body, changes @ ..]) if !changes.is_empty() => Some(self.what_if(body, changes)?),
            ("options", [choice]) => match self.check(choice)?.ty {
                Type::Text(Some(options)) => {
                    let names = Value::list(options.iter().map(String::as_str));
                    Some(Node::literal(names, Type::list_of(Type::Text(Some(options)))))
                }
                _ => None,
            },
            ("root", [over]) => self.search(Search::Root, over)?,
            ("minimise", [over]) => self.search(Search::Minimum, over)?,
            ("maximise", [over]) => self.search(Search::Maximum, over)?,
            ("integral", [over]) => self.search(Search::Integral, over)?,
            _ => None,
        };
        checked.ok_or_else(|| Mistake::new(format!("write {}", form.usage), span))
    }

    fn unknown_function(&self, name: &str) -> String {
        if self.slot(name).is_some() || name == "pi" || self.locals.iter().any(|(symbol, _)| symbol.id == name) {
            return format!("`{name}` is a value, not a function: write {name} * (…) to multiply");
        }
        if self.defined_later.iter().any(|later| later == name) {
            return format!(
                "`{name}` is not defined yet: a function may call only the functions above it, never itself"
            );
        }
        if name == "log" {
            return "`log` is ambiguous: write ln or log10".to_owned();
        }
        let mut own: Vec<&str> = self.functions.keys().map(String::as_str).collect();
        own.sort_unstable();
        let builtin = functions::all().map(Function::name).chain(SPECIAL_FORMS.iter().map(|form| form.name()));
        own.extend(builtin.map(|name| -> &str { name }));
        format!("there is no function `{name}`{}", did_you_mean(name, own))
    }

    fn choose(&mut self, arguments: &[Expr]) -> Checked {
        let last = arguments.len() - 1;
        let (mut nodes, mut ty) = (Vec::new(), Type::Unknown);
        for (index, argument) in arguments.iter().enumerate() {
            let is_condition = index % 2 == 0 && index != last;
            let node = self.check_as(argument, if is_condition { &Type::Bool } else { &ty })?;
            if !is_condition {
                ty = ty.unify(&node.ty).unwrap_or(ty);
            }
            nodes.push(node);
        }
        Ok(Node { op: Op::If(nodes), ty })
    }

    fn what_if(&mut self, body: &Expr, changes: &[Expr]) -> Checked {
        let body = self.check(body)?;
        let changes = changes.iter().map(|change| {
            let malformed = || Mistake::new("write the input and its value, as in at(d, n = 6)", &change.span);
            let Form::Compare(sides, signs) = &change.form else { return Err(malformed()) };
            let (Form::Name(id), [Comparison::Equal]) = (&sides[0].form, &signs[..]) else { return Err(malformed()) };
            let slot = self.slot(id).filter(|slot| self.slots[*slot].is_input);
            let slot =
                slot.ok_or_else(|| Mistake::new(format!("`{id}` is not an input above this"), &sides[0].span))?;
            let (symbol, ty) = (self.slots[slot].symbol.clone(), self.slots[slot].ty.clone());
            let value = self.check_as(&sides[1], &ty)?;
            admitted(&ty, &value, &sides[1])?;
            Ok(Override { slot, symbol, value })
        });
        let changes = changes.collect::<Result<_, _>>()?;
        Ok(self.at(body, changes))
    }

    fn search(&mut self, goal: Search, over: &Expr) -> Result<Option<Node>, Mistake> {
        let Form::Over { body: expr, name, ends } = &over.form else { return Ok(None) };
        let (mut ends, ty) = self.alike(ends.iter())?;
        let Some(along) = ty.quantity().cloned() else { return Ok(None) };
        let name = Symbol::of(name);
        self.push_local(name.clone(), Type::Number(Quantity { bare_zero: false, ..along.clone() }));
        let body = self.check(expr);
        self.pop_locals(1);
        let body = body?;
        let ty = match (goal, &body.op, body.ty.quantity()) {
            (Search::Root, Op::Compare(sides, signs), _) if signs == &[Comparison::Equal] => {
                sides[0].ty.quantity().map(|_| ty)
            }
            (Search::Root, ..) | (_, _, None) => None,
            (Search::Integral, _, Some(height)) => {
                let area = height.dimension.times(along.dimension).filter(|_| !height.absolute);
                area.map(|area| Type::Number(Quantity::of(area)))
            }
            _ => Some(ty),
        };
        let ends = Box::new([ends.remove(0), ends.remove(0)]);
        Ok(ty.map(|ty| Node { op: Op::Search { goal, name, ends, body: Box::new(body) }, ty }))
    }

    fn builtin(&mut self, function: &'static Function, arguments: &[Expr], span: &Range<usize>) -> Checked {
        let mut nodes: Vec<Node> = arguments.iter().map(|argument| self.check(argument)).collect::<Result<_, _>>()?;
        let layers = |node: &Node| if function.maps_over_lists { node.ty.innermost().1 } else { 0 };
        let most_layers = nodes.iter().map(layers).max().unwrap_or(0);
        let misuse = |reason: &str| Mistake::new(format!("{reason}write {}", function.usage), span);
        if nodes.iter().any(|node| ![0, most_layers].contains(&layers(node))) {
            return Err(misuse("a list of lists cannot be combined with a plain list: "));
        }
        let seen = |node: &Node| if function.maps_over_lists { node.ty.innermost().0.clone() } else { node.ty.clone() };
        let ty = match function.signature {
            Signature::Rule(rule) => {
                rule(&nodes.iter().map(seen).collect::<Vec<_>>()).map_err(|reason| match reason {
                    _ if reason.is_empty() => misuse(""),
                    _ => Mistake::new(format!("in {}: {reason}", function.usage), span),
                })?
            }
            Signature::Fixed(takes, gives) => {
                if takes.len() != nodes.len() {
                    return Err(misuse(""));
                }
                for ((node, wanted), argument) in nodes.iter_mut().zip(takes).zip(arguments) {
                    let here =
                        |reason: String| Mistake::new(format!("in {}: {reason}", function.usage), &argument.span);
                    let wanted = Type::parse(wanted).map_err(here)?;
                    select_columns(node, &wanted);
                    wanted.accept(&seen(node)).map_err(here)?;
                }
                Type::parse(gives).map_err(|reason| Mistake::new(reason, span))?
            }
        };
        Ok(Node { op: Op::Builtin(function, nodes), ty: ty.in_lists(most_layers) })
    }
}

/// A function takes any table that has the columns it needs, in whatever order.
fn select_columns(node: &mut Node, wanted: &Type) {
    if !wanted.is_table() || !node.ty.is_table() {
        return;
    }
    let fields = node.ty.fields();
    let position = |name: &str| fields.iter().position(|field| field.name() == name);
    if let Some(picks) = wanted.fields().iter().map(|field| position(field.name())).collect::<Option<Vec<_>>>() {
        let ty = Type::list_of(Type::Record(picks.iter().map(|pick| fields[*pick].clone()).collect()));
        *node = Node { op: Op::Columns(Box::new(node.clone()), picks), ty };
    }
}
