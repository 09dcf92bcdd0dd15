//! Compiles inputs: their kind, default, range and options.

use std::sync::Arc;

use super::values::{CAPTION_KEYS, ITEM_KEYS, RawValue};
use super::{Compiler, pairs};
use crate::formula::{Field, Node, Op, Value};
use crate::units::{Measure, Unit, did_you_mean, read_number};
use crate::workflow::raw;
use crate::workflow::yaml::{self, Any, Map, NodeId};
use crate::workflow::{Bound, Choice, Column, Entry, Input, Kind, Side};

const MOST_ROWS: usize = 2000;
pub(super) const MOST_OPTIONS: usize = 500;
const FIELD_KEYS: &[&str] = &["default", "unit", "type", "list", "options", "from", "min", "max", "above", "below"];

impl Compiler<'_> {
    pub(super) fn input(&mut self, raw: &RawValue) -> Option<(Node, Input)> {
        let is_choice = raw.options.is_some() || raw.from.is_some();
        let is_table = raw.columns.is_some() && !is_choice;
        let own_keys: &[&str] = if is_table { &["columns", "min_rows", "max_rows"] } else { &["columns"] };
        let field_keys = if is_table { &["default"] } else { FIELD_KEYS };
        let what = if is_table { "a table input" } else { "an input" };
        self.only_keys(raw.node, what, &[CAPTION_KEYS, ITEM_KEYS, field_keys, own_keys, &["suggest", "working"]]);
        let suggestion = match (&raw.suggest, &raw.default) {
            (Some(formula), None) => Some(self.result(formula, &raw.unit)?),
            (Some(formula), Some(_)) => {
                return self.accept(formula.node, Err("give `default` or `suggest`, not both".to_owned()));
            }
            (None, None) if is_table || is_choice => None,
            (None, _) => self.required(&raw.default, raw.node, "default` or `formula").map(|_| None)?,
        };
        let kind = if is_table {
            Kind::Table(self.columns(raw.node, &raw.columns)?)
        } else {
            self.kind(raw, suggestion.as_ref())?
        };
        let formula = match (suggestion, &raw.default, &kind) {
            (Some(node), ..) => {
                let fits = kind.ty().accept(&node.ty);
                self.accept(raw.suggest.as_ref()?.node, fits).map(|_| Node { ty: kind.ty(), ..node })?
            }
            (None, Some(default), _) => {
                Node::literal(self.read_entry(default.node, &kind).unwrap_or_default(), kind.ty())
            }
            (None, None, Kind::Choice(choice)) => Node::literal(choice.names[0].as_str().into(), kind.ty()),
            (None, None, _) => Node::literal(Value::List([].into()), kind.ty()),
        };
        let bounds = self.bounds(raw, &kind);
        let rows =
            |count: &Option<yaml::Located<u32>>| count.as_ref().map(|count| (count.value as usize).min(MOST_ROWS));
        let row_count = rows(&raw.min_rows).unwrap_or(0)..=rows(&raw.max_rows).unwrap_or(MOST_ROWS);
        let input = Input { kind, is_suggested: raw.suggest.is_some(), bounds, row_count };
        self.check_default(raw, &formula, &input);
        Some((formula, input))
    }

    /// Only fixed limits can be checked here; `check` tries the others by running the workflow.
    fn check_default(&mut self, raw: &RawValue, formula: &Node, input: &Input) {
        let (Some(default), Op::Literal(value @ Value::Number(_))) = (&raw.default, &formula.op) else { return };
        for bound in &input.bounds {
            if let Op::Literal(limit) = &bound.limit.op
                && !bound.side.allows(value, limit)
            {
                let limit = bound.limit.ty.show(limit, 12);
                self.complain(
                    default.node,
                    format!("the default is out of range: it must be {} {limit}", bound.side.words()),
                );
            }
        }
    }

    pub(super) fn read_entry(&mut self, node: NodeId, kind: &Kind) -> Option<Value> {
        let entry =
            Entry::from_node(self.document, node, kind).map_err(|complaint| self.complaints.push(complaint)).ok()?;
        kind.read(&entry)
            .map_err(|error| {
                let row = match (self.document.node(node), error.row) {
                    (yaml::Node::List(rows), Some(row)) => rows[row],
                    _ => node,
                };
                self.complain(row, error.to_string());
            })
            .ok()
    }

    pub(super) fn kind(&mut self, raw: &RawValue, suggestion: Option<&Node>) -> Option<Kind> {
        let item = match (raw.kind, &raw.options) {
            (_, Some(options)) => Kind::Choice(self.choice(options, raw)?),
            _ if raw.from.is_some() => Kind::Choice(self.choice_from_table(raw)?),
            _ if suggestion.is_some_and(|node| node.ty.is_table()) => self.accept(
                raw.node,
                Kind::of(&suggestion?.ty).ok_or_else(|| "these columns cannot be typed".to_owned()),
            )?,
            (Some(raw::Kind::Whole), _) => Kind::Whole,
            (Some(raw::Kind::YesNo), _) => Kind::YesNo,
            (Some(raw::Kind::Text), _) => Kind::Text,
            _ => match suggestion.and_then(|node| Kind::of(node.ty.innermost().0)) {
                Some(kind) => kind,
                None => self.kind_of_default(raw)?,
            },
        };
        Some(if raw.list == Some(true) { Kind::List(Box::new(item)) } else { item })
    }

    fn kind_of_default(&mut self, raw: &RawValue) -> Option<Kind> {
        if let Some(unit) = &raw.unit {
            let shown = self.unit(unit)?;
            let typed = raw.default.as_ref().and_then(|default| read_number(self.document.scalar(default.node)).ok());
            let is_temperature = typed.is_some_and(|(_, unit)| Unit::parse(unit).is_ok_and(|unit| unit.zero != 0.0));
            return Some(Kind::Quantity(Measure { absolute: is_temperature || shown.zero != 0.0, unit: shown }));
        }
        let Some(default) = &raw.default else { return Some(Kind::Quantity(Measure::known(""))) };
        let text = match self.document.node(default.node) {
            yaml::Node::List(items) => items.last().map_or("0", |last| self.document.scalar(*last)),
            _ if raw.list == Some(true) => self.document.scalar(default.node).rsplit([',', ';']).next().unwrap_or("0"),
            _ => self.document.scalar(default.node),
        };
        if ["yes", "no", "true", "false"].contains(&text) {
            return Some(Kind::YesNo);
        }
        let unit = read_number(text).and_then(|(_, unit)| Unit::parse(unit)).map_err(|reason| {
            let is_formula = text.contains(['*', '[', '(']) || self.scope.slot(text).is_some();
            let advice = if is_formula {
                "; a formula goes under `suggest`"
            } else {
                "; for words, add `options` or `type: text`"
            };
            if reason.contains("did you mean") || reason.contains("could be") { reason } else { reason + advice }
        });
        self.accept(default.node, unit).map(|unit| Kind::Quantity(Measure::of(unit)))
    }

    fn bounds(&mut self, raw: &RawValue, kind: &Kind) -> Vec<Bound> {
        let sides =
            [(Side::AtLeast, &raw.min), (Side::Above, &raw.above), (Side::AtMost, &raw.max), (Side::Below, &raw.below)];
        let bounds = sides.into_iter().filter_map(|(side, text)| {
            let text = text.as_ref()?;
            let measure =
                self.accept(text.node, kind.ty().measure().ok_or_else(|| "only a number has a range".to_owned()))?;
            Some(Bound { side, limit: self.quantity_or_formula(text, &measure)? })
        });
        bounds.collect()
    }

    /// The columns of a table that is typed or stored. A column's range may name the columns before it.
    pub(super) fn columns(&mut self, node: NodeId, raw: &Option<Map<RawValue>>) -> Option<Arc<[Column]>> {
        let mut columns = Vec::new();
        for (id, column) in pairs(raw) {
            self.is_good_name(id, id.node);
            self.only_keys(column.node, "a column that is typed", &[CAPTION_KEYS, FIELD_KEYS]);
            let Some(kind) = self.kind(column, None) else { continue };
            let default = column.default.as_ref().and_then(|default| self.read_entry(default.node, &kind));
            let (symbol, bounds) = (self.symbol(id, column), self.bounds(column, &kind));
            self.scope.push_local(symbol.clone(), kind.ty());
            let caption = self.caption(column);
            let label = caption.label_with_provenance();
            columns.push(Column { symbol, label, help: caption.help, kind, default, bounds });
        }
        self.scope.pop_locals(columns.len());
        if pairs(raw).is_empty() {
            return self.accept(node, Err("a table needs at least one column".to_owned()));
        }
        (columns.len() == pairs(raw).len()).then(|| columns.into())
    }

    fn choice(&mut self, options: &Any, raw: &RawValue) -> Option<Arc<Choice>> {
        let document = self.document;
        let entries: Vec<(NodeId, Option<NodeId>)> = match document.node(options.node) {
            yaml::Node::List(names) => names.iter().map(|name| (*name, None)).collect(),
            _ => document.pairs(options.node).iter().map(|(name, details)| (*name, Some(*details))).collect(),
        };
        if !(1..=MOST_OPTIONS).contains(&entries.len()) {
            let message = format!("give 1 to {MOST_OPTIONS} options, as in [steel, cast-iron]");
            return self.accept(options.node, Err(message));
        }
        let kinds: Vec<Kind> =
            pairs(&raw.columns).iter().map(|(_, column)| self.kind(column, None)).collect::<Option<_>>()?;
        let mut choice = Choice::default();
        for ((id, column), kind) in pairs(&raw.columns).iter().zip(&kinds) {
            choice.columns.push(Field {
                symbol: self.symbol(id, column),
                label: self.optional_prose(&column.label),
                ty: kind.ty(),
            });
        }
        for (name, details) in entries {
            if document.scalar(name).is_empty() || choice.names.iter().any(|known| known == document.scalar(name)) {
                self.complain(
                    name,
                    "each option needs a name of its own; with labels, write `name: label` lines with no `-`",
                );
            }
            choice.names.push(document.scalar(name).to_owned());
            let mut label = details.map_or("", |details| document.scalar(details));
            let mut data = vec![Value::Missing; kinds.len()];
            for (key, value) in details.map_or(&[][..], |details| document.pairs(details)) {
                match (
                    document.scalar(*key),
                    choice.columns.iter().position(|field| field.name() == document.scalar(*key)),
                ) {
                    (_, Some(index)) => data[index] = self.read_entry(*value, &kinds[index]).unwrap_or(0.0.into()),
                    ("label", _) => label = document.scalar(*value),
                    (word, _) => {
                        let hint = did_you_mean(word, choice.columns.iter().map(Field::name).chain(["label"]));
                        self.complain(*key, format!("`{word}` is not among this choice's `columns`{hint}"));
                    }
                }
            }
            if let Some(absent) =
                data.iter().position(Value::is_missing).filter(|_| !self.is_damaged(details.unwrap_or(name)))
            {
                self.complain(name, format!("this option has no `{}`", choice.columns[absent].name()));
            }
            choice.labels.push(self.prose(label));
            choice.data.push(data);
        }
        Some(Arc::new(choice))
    }
}
