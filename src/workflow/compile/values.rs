//! Compiles the entries under `values`: results, functions and computed tables; inputs are in their own file.

use std::sync::Arc;

use super::{Compiler, items, pairs};
use crate::formula::{Field, Node, Op, Symbol, Type, Value, functions};
use crate::units::{Measure, Unit};
use crate::workflow::raw::{self, Text};
use crate::workflow::yaml::Located;
use crate::workflow::{Caption, ColumnStyle, Item, Refusal, Role, StepRow};

pub(super) type RawValue = Located<raw::Value>;

pub(super) const CAPTION_KEYS: &[&str] = &["label", "help", "symbol", "ref", "origin"];
pub(super) const ITEM_KEYS: &[&str] = &["when", "digits", "refuse"];

impl Compiler<'_> {
    pub(super) fn value(&mut self, id: &Text, raw: &RawValue) {
        if id.contains('(') {
            return self.function(id, raw);
        }
        if !self.is_good_name(id, id.node) {
            return;
        }
        let when = self.condition_in_step(&raw.when);
        let compiled = if let Some(formula) = &raw.formula {
            self.only_keys(raw.node, "a result", &[CAPTION_KEYS, ITEM_KEYS, &["formula", "unit", "hidden", "working"]]);
            self.result(formula, &raw.unit).map(|node| (node, Role::Formula))
        } else if let Some(source) = &raw.lookup {
            let keys = ["lookup", "where", "otherwise", "columns", "hidden"];
            self.only_keys(raw.node, "a look-up", &[CAPTION_KEYS, ITEM_KEYS, &keys]);
            self.lookup(source, raw).map(|node| (node, Role::Lookup))
        } else if let Some(each) = &raw.each {
            self.only_keys(raw.node, "a computed table", &[CAPTION_KEYS, ITEM_KEYS, &["for", "columns", "hidden"]]);
            self.computed_table(each, raw)
        } else {
            self.input(raw).map(|(node, input)| (node, Role::Input(input)))
        };
        let (node, role) = compiled.unwrap_or_else(|| (Node::literal(Value::Missing, Type::Unknown), Role::Formula));
        let index = self.define(id, raw, when.clone(), node, role);
        self.row_data(index, raw, when);
        self.items[index].refusals =
            items(&raw.refuse).iter().filter_map(|refusal| self.refusal(refusal, index)).collect();
    }

    pub(super) fn symbol(&self, id: &str, raw: &raw::Value) -> Arc<Symbol> {
        Symbol::spelt(id, raw.symbol.as_ref().map_or(id, |symbol| symbol))
    }

    pub(super) fn caption(&self, raw: &raw::Value) -> Caption {
        let [label, help, reference] = [&raw.label, &raw.help, &raw.reference].map(|text| self.optional_prose(text));
        Caption { label, help, reference, origin: raw.origin }
    }

    fn digits(&mut self, raw: &raw::Value) -> Option<usize> {
        let digits = raw.digits.as_ref()?;
        let fitting = Some(digits.value as usize).filter(|digits| (1..=15).contains(digits));
        self.accept(digits.node, fitting.ok_or_else(|| "digits run from 1 to 15".to_owned()))
    }

    /// Adds an item to the step being compiled, and returns its index.
    pub(super) fn define(&mut self, id: &Text, raw: &raw::Value, when: Option<Node>, node: Node, role: Role) -> usize {
        if self.scope.has_constant(id) {
            self.complain(id.node, format!("`{}` is the id of a table: rename one", id.value));
        }
        if let Some(slot) = self.scope.slot(id) {
            let mut earlier = self.scope.definitions.iter().filter(|definition| definition.slot == slot);
            if when.is_none() || earlier.any(|definition| definition.when.is_none()) {
                self.complain(id.node, format!("`{}` is defined above: rename one, or give each a `when`", id.value));
            } else if let Err(reason) = self.scope.slots[slot].ty.accept(&node.ty) {
                self.complain(id.node, format!("`{}` must be of one kind in all its definitions: {reason}", id.value));
            }
        }
        let (symbol, ty) = (self.symbol(id, raw), node.ty.clone());
        let index = self.scope.define(symbol.clone(), matches!(role, Role::Input(_)), when, node);
        let (slot, step) = (self.scope.definitions[index].slot, self.steps.len() - 1);
        let (caption, digits, hidden) = (self.caption(raw), self.digits(raw), raw.hidden == Some(true));
        self.scope.definitions[index].digits = digits;
        self.items.push(Item {
            symbol,
            slot,
            step,
            ty,
            caption,
            digits,
            hidden,
            is_bare: raw.working == Some(false),
            role,
            refusals: Vec::new(),
            node: id.node,
        });
        self.steps[step].rows.push(StepRow::Item(index));
        index
    }

    /// A formula with its type set to the unit shown. A mistaken formula keeps that type, so later ones are still checked.
    pub(super) fn result(&mut self, formula: &Text, unit: &Option<Text>) -> Option<Node> {
        let node = self.formula(formula);
        let Some(unit) = unit else {
            let quantity = node.as_ref()?.ty.innermost().0.quantity();
            if let Some(odd) = quantity.filter(|quantity| !quantity.dimension.is_whole() && quantity.unit.is_none()) {
                let advice = "divide the units out of the power, as in (x / 1[MPa])^0.5";
                return self.accept(formula.node, Err(format!("this gives {}: {advice}", odd.dimension.in_words())));
            }
            return node;
        };
        match node {
            Some(node) => self.shown_in(&node.ty, unit).map(|ty| Node { ty, ..node }),
            None => self.unit(unit).map(|unit: Unit| Node::literal(Value::Missing, Measure::of(unit).into())),
        }
    }

    fn function(&mut self, header: &Text, raw: &RawValue) {
        self.only_keys(raw.node, "a function", &[CAPTION_KEYS, &["formula", "unit", "takes", "hidden", "when"]]);
        let Some((name, parameters)) = header.strip_suffix(')').and_then(|header| header.split_once('(')) else {
            return self.complain(header.node, "write a function as `name(a, b):`");
        };
        let name = name.trim();
        let names: Vec<&str> = parameters.split(',').map(str::trim).filter(|name| !name.is_empty()).collect();
        for name in names.iter().chain([&name]) {
            self.is_good_name(name, header.node);
        }
        if self.scope.has_function(name) || functions::SPECIAL_FORMS.iter().any(|form| form.name() == name) {
            self.complain(header.node, format!("there is a function `{name}` already: rename this one"));
        }
        for (stranger, _) in pairs(&raw.takes).iter().filter(|(name, _)| !names.contains(&name.as_str())) {
            self.complain(stranger.node, format!("`{}` is not among the parameters, {parameters}", stranger.value));
        }
        let parameters: Vec<(Arc<Symbol>, Type)> =
            names.iter().map(|name| (Symbol::of(name), self.parameter(name, raw))).collect();
        for (symbol, ty) in &parameters {
            self.scope.push_local(symbol.clone(), ty.clone());
        }
        let body = self.required(&raw.formula, raw.node, "formula").and_then(|formula| self.result(formula, &raw.unit));
        self.scope.pop_locals(parameters.len());
        let function = self.scope.define_function(self.symbol(name, raw), parameters, body);
        let row = function
            .filter(|_| raw.hidden != Some(true))
            .map(|function| StepRow::Function(self.caption(raw), function, self.condition(&raw.when).map(Box::new)));
        if let Some(step) = self.steps.last_mut() {
            step.rows.extend(row);
        }
    }

    fn parameter(&mut self, name: &str, raw: &raw::Value) -> Type {
        let Some((_, text)) = pairs(&raw.takes).iter().find(|(known, _)| known.value == name) else {
            return Type::plain();
        };
        let ty = match text.strip_prefix("row of ") {
            Some(table) => self.formula_within(text, text.len() - table.len()..text.len()).and_then(|table| {
                let row = table.ty.item().cloned().ok_or_else(|| "`row of` is followed by a table".to_owned());
                self.accept(text.node, row)
            }),
            None if text.contains('{') => self.accept(text.node, Err("write `row of TABLE` for a row".to_owned())),
            None => self.accept(text.node, Type::parse(text)),
        };
        ty.unwrap_or(Type::Unknown)
    }

    fn computed_table(&mut self, each: &Text, raw: &RawValue) -> Option<(Node, Role)> {
        let (name, source) = self.loop_header(each)?;
        self.required(&raw.columns, raw.node, "columns")?;
        let name = Symbol::of(&name);
        let row = self.scope.push_local(name.clone(), source.ty.item().cloned().unwrap_or(Type::Unknown));
        let (mut fields, mut nodes, mut styles) = (Vec::new(), Vec::new(), Vec::new());
        for (id, column) in pairs(&raw.columns) {
            self.is_good_name(id, id.node);
            self.only_keys(
                column.node,
                "a computed column",
                &[CAPTION_KEYS, &["formula", "unit", "digits", "total", "hidden", "working"]],
            );
            // A column with no formula is copied from the row.
            let copied =
                row.ty.fields().iter().find(|field| field.name() == id.value).filter(|_| column.formula.is_none());
            let copy = copied.map(|_| Text { node: id.node, value: format!("{}.{}", name.id, id.value) });
            let formula = copy.as_ref().or_else(|| self.required(&column.formula, column.node, "formula"));
            let node = formula.and_then(|formula| self.result(formula, &column.unit));
            let node = node.unwrap_or_else(|| Node::literal(Value::Missing, Type::Unknown));
            let (symbol, label) = match copied.filter(|_| column.label.is_none()) {
                Some(field) if column.symbol.is_none() => (field.symbol.clone(), field.label.clone()),
                Some(field) => (self.symbol(id, column), field.label.clone()),
                None => (self.symbol(id, column), self.caption(column).label_with_provenance()),
            };
            self.scope.push_local(symbol.clone(), node.ty.clone());
            fields.push(Field { symbol, label, ty: node.ty.clone() });
            nodes.push(node);
            styles.push(ColumnStyle {
                hidden: column.hidden == Some(true),
                is_bare: column.working == Some(false),
                total: column.total == Some(true),
                digits: self.digits(column),
            });
        }
        self.scope.pop_locals(1 + fields.len());
        let body = Box::new(Node { op: Op::Record(nodes), ty: Type::Record(fields.into()) });
        let table = Node {
            ty: Type::list_of(body.ty.clone()),
            op: Op::Each { name, source: Box::new(source), filter: None, body },
        };
        let table = self.accept(raw.node, table.ty.within_limits().map(|()| table))?;
        Some((table, Role::Table(styles)))
    }

    fn refusal(&mut self, raw: &Located<raw::Refusal>, index: usize) -> Option<Refusal> {
        let item = &self.items[index];
        let inputs = match raw.input {
            None if item.input().is_some() || matches!(item.ty, Type::Unknown) => vec![item.slot],
            _ => self.required(&raw.input, raw.node, "input").map(|_| self.slots(&raw.input, true))?,
        };
        let message = self.required(&raw.message, raw.node, "message")?;
        self.repeated(&raw.each, &raw.when, |compiler, repeat| {
            let column = raw.column.as_ref().map(|column| column.value.clone());
            Some(Refusal { repeat, inputs, column, message: compiler.template(message) })
        })
    }
}
