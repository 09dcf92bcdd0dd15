//! Resolves names and checks types and dimensions, turning what was parsed into the checked tree.

use std::ops::Range;

use super::node::{Arithmetic, Comparison, Node, Op};
use super::parser::{Expr, Form};
use super::{Field, Mistake, Quantity, Scope, Symbol, Type, Value};
use crate::units::{Measure, Unit, did_you_mean};

pub(super) type Checked = Result<Node, Mistake>;

impl Scope {
    pub(super) fn check(&mut self, expr: &Expr) -> Checked {
        let span = &expr.span;
        let node = match &expr.form {
            Form::Number(number, unit) => literal(*number, unit.clone(), span)?,
            Form::Text(text) => Node::literal(text.as_str().into(), Type::Text(Some([text.clone()].into()))),
            Form::Name(name) => self.resolve(name, span)?,
            Form::Negate(inner) => self.negate(inner)?,
            Form::Not(inner) => Node { op: Op::Not(Box::new(self.check_as(inner, &Type::Bool)?)), ty: Type::Bool },
            Form::Arithmetic(operator, pair) => self.arithmetic(*operator, pair, span)?,
            Form::Compare(sides, signs) => self.compare(sides, signs)?,
            Form::All(parts) => Node { op: Op::All(self.conditions(parts)?), ty: Type::Bool },
            Form::Any(parts) => Node { op: Op::Any(self.conditions(parts)?), ty: Type::Bool },
            Form::In(pair) => self.membership(pair)?,
            Form::Call(name, arguments) => self.call(name, arguments, span)?,
            Form::Field(owner, name) => self.field(owner, name, span)?,
            Form::Index(pair) => self.index(pair)?,
            Form::List(items) => {
                let (nodes, ty) = self.alike(items.iter())?;
                Node { op: Op::List(nodes), ty: Type::list_of(ty) }
            }
            Form::Each { body, name, source, filter } => self.each(body, name, source, filter.as_deref())?,
            Form::Over { .. } => {
                return Err(Mistake::new("`for … from … to …` belongs in root, minimise, maximise or integral", span));
            }
        };
        node.ty.within_limits().map_err(|reason| Mistake::new(reason, span))?;
        Ok(node)
    }

    pub(super) fn check_as(&mut self, expr: &Expr, wanted: &Type) -> Checked {
        let node = self.check(expr)?;
        wanted.accept(&node.ty).map_err(|reason| Mistake::new(reason, &expr.span))?;
        Ok(node)
    }

    /// Checks formulas that must all have one type, and returns that type.
    pub(super) fn alike<'a>(&mut self, exprs: impl Iterator<Item = &'a Expr>) -> Result<(Vec<Node>, Type), Mistake> {
        let (mut nodes, mut ty) = (Vec::new(), Type::Unknown);
        for expr in exprs {
            let node = self.check(expr)?;
            ty = ty.accept(&node.ty).map_err(|reason| Mistake::new(reason, &expr.span))?;
            nodes.push(node);
        }
        Ok((nodes, ty))
    }

    fn conditions(&mut self, parts: &[Expr]) -> Result<Vec<Node>, Mistake> {
        parts.iter().map(|part| self.check_as(part, &Type::Bool)).collect()
    }

    fn resolve(&mut self, name: &str, span: &Range<usize>) -> Checked {
        let node = if let Some(index) = self.locals.iter().rposition(|(symbol, _)| symbol.id == name) {
            let (symbol, ty) = self.locals[index].clone();
            Node { op: Op::Local(index, symbol), ty }
        } else if let Some(slot) = self.slot(name) {
            self.used.grow_and_insert(slot);
            self.global(slot)
        } else if let Some(table) = self.constants.get(name) {
            table.clone()
        } else {
            match name {
                "pi" | "π" => Node { op: Op::Pi, ty: Type::plain() },
                "yes" | "no" | "true" | "false" => Node::literal(matches!(name, "yes" | "true").into(), Type::Bool),
                _ => return Err(Mistake::new(self.unknown_name(name), span)),
            }
        };
        if matches!(node.ty, Type::Unknown) { Err(Mistake::new("", span)) } else { Ok(node) }
    }

    fn unknown_name(&self, name: &str) -> String {
        if self.has_function(name) {
            return format!("`{name}` is a function: give it its arguments, as in {name}(…)");
        }
        let has_column = |ty: &Type| !ty.is_table() && ty.fields().iter().any(|field| field.name() == name);
        if let Some((row, _)) = self.locals.iter().rfind(|(_, ty)| has_column(ty)) {
            return format!("`{name}` is a column: write {}.{name}", row.id);
        }
        if self.defined_later.iter().any(|later| later == name) {
            return format!("`{name}` is used before it is defined: a formula may use only the values above it");
        }
        if name == "g" {
            return "`g` is not defined: for gravity write 9.81[m/s^2], or make it an input".to_owned();
        }
        let is_option = |ty: &Type| matches!(ty, Type::Text(Some(options)) if options.iter().any(|text| text == name));
        if self.slots.iter().any(|slot| is_option(&slot.ty)) {
            return format!("`{name}` is not defined; an option is written in quotes, as \"{name}\"");
        }
        let symbols = self.locals.iter().map(|(symbol, _)| symbol).chain(self.slots.iter().map(|slot| &slot.symbol));
        let mut tables: Vec<&str> = self.constants.keys().map(String::as_str).collect();
        tables.sort_unstable();
        let known = symbols.map(|symbol| symbol.id.as_str()).chain(tables).chain(["pi"]);
        format!("`{name}` is not defined{}", did_you_mean(name, known))
    }

    fn negate(&mut self, inner: &Expr) -> Checked {
        let node = self.check(inner)?;
        if numeric(&node, inner)?.0.absolute {
            return Err(Mistake::new("a temperature has no negative; a difference has", &inner.span));
        }
        Ok(Node { ty: node.ty.clone(), op: Op::Negate(Box::new(node)) })
    }

    fn arithmetic(&mut self, operator: Arithmetic, pair: &[Expr; 2], span: &Range<usize>) -> Checked {
        let nodes = [self.check(&pair[0])?, self.check(&pair[1])?];
        let ((left, left_layers), (right, right_layers)) =
            (numeric(&nodes[0], &pair[0])?, numeric(&nodes[1], &pair[1])?);
        if left_layers != right_layers && left_layers.min(right_layers) > 0 {
            return Err(Mistake::new("a list of lists cannot be combined with a plain list: use `for`", span));
        }
        let result = left.combine(operator, right, nodes[1].constant()).map_err(|reason| Mistake::new(reason, span))?;
        let ty = Type::Number(result).in_lists(left_layers.max(right_layers));
        Ok(Node { op: Op::Arithmetic(operator, Box::new(nodes)), ty })
    }

    fn compare(&mut self, sides: &[Expr], signs: &[Comparison]) -> Checked {
        let (nodes, ty) = self.alike(sides.iter())?;
        let is_ordering = signs.iter().any(|sign| !matches!(sign, Comparison::Equal | Comparison::Unequal));
        if is_ordering && ty.quantity().is_none() {
            let hint = if ty.item().is_some() { ": compare its min or max, or use all(… for x in list)" } else { "" };
            return Err(Mistake::new(format!("{} has no order{hint}", ty.in_words()), &sides[0].span));
        }
        for (node, side) in nodes.iter().zip(sides).skip(1) {
            admitted(&nodes[0].ty, node, side)?;
        }
        Ok(Node { op: Op::Compare(nodes, signs.to_vec()), ty: Type::Bool })
    }

    fn membership(&mut self, pair: &[Expr; 2]) -> Checked {
        let item = self.check(&pair[0])?;
        let list = self.check_as(&pair[1], &Type::list_of(item.ty.clone()))?;
        if let (Op::List(nodes), Form::List(exprs)) = (&list.op, &pair[1].form) {
            nodes.iter().zip(exprs).try_for_each(|(node, expr)| admitted(&item.ty, node, expr))?;
        }
        Ok(Node { op: Op::In(Box::new([item, list])), ty: Type::Bool })
    }

    fn field(&mut self, owner: &Expr, name: &str, span: &Range<usize>) -> Checked {
        let node = self.check(owner)?;
        let fields = node.ty.fields();
        let Some(index) = fields.iter().position(|field| field.name() == name) else {
            let hint = did_you_mean(name, fields.iter().map(Field::name));
            return Err(Mistake::new(format!("there is no `{name}` in {}{hint}", node.ty.in_words()), span));
        };
        if matches!(fields[index].ty, Type::Unknown) {
            return Err(Mistake::new("", span));
        }
        let ty = fields[index].ty.clone().in_lists(usize::from(node.ty.is_table()));
        Ok(Node { op: Op::Field(Box::new(node), index), ty })
    }

    fn index(&mut self, pair: &[Expr; 2]) -> Checked {
        let list = self.check(&pair[0])?;
        let Some(ty) = list.ty.item().cloned() else {
            let message = "only a list can be indexed; a unit in brackets follows a number, as in x * 1[mm]";
            return Err(Mistake::new(message, &pair[1].span));
        };
        Ok(Node { op: Op::Index(Box::new([list, self.check_as(&pair[1], &Type::plain())?])), ty })
    }

    fn each(&mut self, body: &Expr, name: &str, source: &Expr, filter: Option<&Expr>) -> Checked {
        let source = self.check_as(source, &Type::list_of(Type::Unknown))?;
        let name = Symbol::of(name);
        self.push_local(name.clone(), source.ty.item().cloned().unwrap_or(Type::Unknown));
        let filter = filter.map(|filter| self.check_as(filter, &Type::Bool)).transpose();
        let body = self.check(body);
        self.pop_locals(1);
        let (body, filter) = (Box::new(body?), filter?.map(Box::new));
        Ok(Node { ty: Type::list_of(body.ty.clone()), op: Op::Each { name, source: Box::new(source), filter, body } })
    }
}

fn literal(number: f64, unit: Option<Unit>, span: &Range<usize>) -> Checked {
    let Some(measure) = unit.map(Measure::of) else {
        let quantity = Quantity { bare_zero: number == 0.0, ..Quantity::default() };
        return Ok(Node::literal(number.into(), Type::Number(quantity)));
    };
    let si = measure.to_si(number);
    if measure.absolute && si < 0.0 {
        return Err(Mistake::new("this is below absolute zero", span));
    }
    Ok(Node::literal(si.into(), measure.into()))
}

/// The quantity in a number or a list of numbers, and the layers of list around it.
fn numeric<'a>(node: &'a Node, expr: &Expr) -> Result<(&'a Quantity, usize), Mistake> {
    match node.ty.innermost() {
        (Type::Number(quantity), layers) => Ok((quantity, layers)),
        _ => Err(Mistake::new(format!("this is {}, but a number is needed", node.ty.in_words()), &expr.span)),
    }
}

pub(super) fn admitted(choice: &Type, node: &Node, expr: &Expr) -> Result<(), Mistake> {
    let Op::Literal(value @ Value::Text(_)) = &node.op else { return Ok(()) };
    choice.admits(value).map_err(|reason| Mistake::new(reason, &expr.span))
}
