//! Compiles the two ways of taking a row, by a condition and by a choice, and makes its columns values of their own.

use std::sync::Arc;

use super::inputs::MOST_OPTIONS;
use super::values::{CAPTION_KEYS, RawValue};
use super::{Compiler, pairs};
use crate::formula::{End, Node, Op, Symbol, Type, Value, functions};
use crate::workflow::raw::{self, Text};
use crate::workflow::{Choice, Kind, Role};

impl Compiler<'_> {
    pub(super) fn lookup(&mut self, source: &Text, raw: &RawValue) -> Option<Node> {
        self.required(&raw.test, raw.node, "where");
        let source = self.formula_as(source, &Type::list_of(Type::Unknown))?;
        let ty = source.ty.item()?.clone();
        self.scope.push_local(Symbol::of(if source.ty.is_table() { "row" } else { "size" }), ty.clone());
        let test = self.condition(&raw.test);
        self.scope.pop_locals(1);
        let otherwise = raw.otherwise.map(|end| if end == raw::End::First { End::First } else { End::Last });
        Some(Node { op: Op::Lookup { source: Box::new(source), test: Box::new(test?), otherwise }, ty })
    }

    pub(super) fn choice_from_table(&mut self, raw: &RawValue) -> Option<Arc<Choice>> {
        let id = raw.from.as_ref()?;
        let table = self.formula(id)?;
        let (Op::Constant(rows, _), [first, fields @ ..]) = (&table.op, table.ty.fields()) else {
            return self.accept(id.node, Err("`from` names one of the workflow's `tables`".to_owned()));
        };
        let names: Vec<String> = rows.items().iter().map(|row| first.ty.show(&row.items()[0], 12)).collect();
        if !(1..=MOST_OPTIONS).contains(&names.len())
            || (1..names.len()).any(|index| names[..index].contains(&names[index]))
        {
            return self.accept(
                id.node,
                Err(format!("a choice needs 1 to {MOST_OPTIONS} rows, each with its own name in the first column")),
            );
        }
        let label = fields.iter().position(|field| field.name() == "label");
        let shown = || (0..fields.len()).filter(|index| Some(*index) != label);
        Some(Arc::new(Choice {
            names,
            labels: rows
                .items()
                .iter()
                .map(|row| label.map_or("", |index| row.items()[index + 1].text()).to_owned())
                .collect(),
            columns: shown().map(|index| fields[index].clone()).collect(),
            data: rows
                .items()
                .iter()
                .map(|row| shown().map(|index| row.items()[index + 1].clone()).collect())
                .collect(),
        }))
    }

    /// The row that the item stands for, as a formula.
    fn row_of(&self, index: usize) -> Option<Node> {
        let item = &self.items[index];
        let Some(Kind::Choice(choice)) = item.input().map(|input| &input.kind) else {
            return Some(self.scope.global(item.slot)).filter(|row| matches!(row.ty, Type::Record(_)));
        };
        let ty = Type::Record(choice.columns.as_slice().into());
        let rows = Node::literal(
            Value::list(choice.data.iter().map(|row| Value::record(row.clone()))),
            Type::list_of(ty.clone()),
        );
        let names = Node::literal(Value::list(choice.names.iter().map(String::as_str)), Type::list_of(Type::TEXT));
        let chosen = Node {
            op: Op::Builtin(functions::find("position")?, vec![names, self.scope.global(item.slot)]),
            ty: Type::plain(),
        };
        Some(Node { op: Op::Index(Box::new([rows, chosen])), ty })
    }

    /// Defines a value for each of the `columns` of a choice or a look-up.
    pub(super) fn row_data(&mut self, index: usize, raw: &RawValue, when: Option<Node>) {
        if raw.options.is_none() && raw.from.is_none() && raw.lookup.is_none() {
            return;
        }
        let row = self.row_of(index);
        for (id, column) in pairs(&raw.columns) {
            self.is_good_name(id, id.node);
            let keys =
                ["unit", "type", "digits", "hidden", "when", if raw.options.is_some() { "list" } else { "column" }];
            self.only_keys(column.node, "a column that becomes a value", &[CAPTION_KEYS, &keys]);
            self.scope.used.grow_and_insert(self.items[index].slot);
            let name = column.column.as_ref().unwrap_or(id);
            let found = row.as_ref().and_then(|row| {
                let place = row.ty.fields().iter().position(|field| field.name() == name.value);
                let place = self.accept(
                    name.node,
                    place.ok_or_else(|| format!("there is no `{}` in {}", name.value, row.ty.in_words())),
                )?;
                let field = &row.ty.fields()[place];
                let ty = column.unit.as_ref().map_or(Some(field.ty.clone()), |unit| self.shown_in(&field.ty, unit))?;
                Some((Node { op: Op::Field(Box::new(row.clone()), place), ty }, field.label.clone()))
            });
            let (node, label) = found.unwrap_or_else(|| (Node::literal(Value::Missing, Type::Unknown), String::new()));
            let conditions: Vec<Node> = when.iter().cloned().chain(self.condition(&column.when)).collect();
            let when = (!conditions.is_empty()).then(|| Node { op: Op::All(conditions), ty: Type::Bool });
            let defined = self.define(id, column, when, node, Role::Datum);
            if column.label.is_none() {
                self.items[defined].caption.label = label;
            }
        }
    }
}
