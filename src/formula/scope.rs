//! The names that a formula may use, and what depends on what.

use std::collections::HashMap;
use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::node::{AuthorFunction, Definition, Node, Op, Override};
use super::{Mistake, Symbol, Type, parser};

/// Of a formula together with the functions and what-ifs that it calls; bounds the evaluator's recursion.
const TALLEST_TREE: usize = 150;

#[derive(Debug)]
pub struct Slot {
    pub symbol: Arc<Symbol>,
    pub ty: Type,
    pub is_input: bool,
    /// Every slot that this one is computed from, directly or not.
    pub depends_on: FixedBitSet,
}

#[derive(Debug, Default)]
pub struct Scope {
    pub slots: Vec<Slot>,
    pub definitions: Vec<Definition>,
    /// For each definition, the slots that it names itself, and its height.
    traits: Vec<(FixedBitSet, usize)>,
    slot_by_id: HashMap<String, usize>,
    pub(super) functions: HashMap<String, Option<Arc<AuthorFunction>>>,
    pub(super) constants: HashMap<String, Node>,
    pub(super) locals: Vec<(Arc<Symbol>, Type)>,
    /// Names that the file defines, so that a use before the definition can be told from a misspelling.
    pub defined_later: Vec<String>,
    /// Slots that some formula names.
    pub used: FixedBitSet,
}

impl Scope {
    pub fn compile(&mut self, text: &str) -> Result<Node, Mistake> {
        let expr = parser::parse(text)?;
        let node = self.check(&expr)?;
        if self.height(&node) > TALLEST_TREE {
            let message = format!("this formula and the functions that it calls nest more than {TALLEST_TREE} deep");
            return Err(Mistake::new(message, &expr.span));
        }
        Ok(node)
    }

    pub fn slot(&self, id: &str) -> Option<usize> {
        self.slot_by_id.get(id).copied()
    }

    pub fn global(&self, slot: usize) -> Node {
        Node { op: Op::Global(slot, self.slots[slot].symbol.clone()), ty: self.slots[slot].ty.clone() }
    }

    /// Adds a definition, to the slot of that id if there is one, and returns its index.
    pub fn define(&mut self, symbol: Arc<Symbol>, is_input: bool, when: Option<Node>, formula: Node) -> usize {
        let mut uses = self.uses(&formula);
        uses.union_with(&when.as_ref().map(|when| self.uses(when)).unwrap_or_default());
        let depends_on = self.closure(&uses);
        let slot = *self.slot_by_id.entry(symbol.id.clone()).or_insert(self.slots.len());
        let mut ty = formula.ty.clone();
        if let Type::Number(quantity) = &mut ty {
            quantity.bare_zero = false;
        }
        match self.slots.get_mut(slot) {
            Some(shared) => {
                shared.depends_on.union_with(&depends_on);
                shared.ty = shared.ty.unify(&ty).unwrap_or(Type::Unknown);
                shared.is_input |= is_input;
            }
            None => self.slots.push(Slot { symbol, ty, is_input, depends_on }),
        }
        let height = self.height(&formula).max(when.as_ref().map_or(0, |when| self.height(when)));
        self.traits.push((uses, height));
        self.definitions.push(Definition { slot, when, is_input, formula, digits: None });
        self.definitions.len() - 1
    }

    /// Names a table. It has no slot, since it never changes.
    pub fn define_constant(&mut self, id: &str, node: Node) {
        self.constants.insert(id.to_owned(), node);
    }

    /// `body` is `None` where it has a mistake, so that calls are not reported as well.
    pub fn define_function(
        &mut self,
        symbol: Arc<Symbol>,
        parameters: Vec<(Arc<Symbol>, Type)>,
        body: Option<Node>,
    ) -> Option<Arc<AuthorFunction>> {
        let id = symbol.id.clone();
        let function = body.map(|body| {
            let (height, uses) = (self.height(&body), self.uses(&body).ones().collect());
            Arc::new(AuthorFunction { symbol, parameters, body, height, uses })
        });
        self.functions.insert(id, function.clone());
        function
    }

    pub fn has_constant(&self, id: &str) -> bool {
        self.constants.contains_key(id)
    }

    pub fn has_function(&self, id: &str) -> bool {
        self.functions.contains_key(id)
    }

    /// Brings a parameter or loop variable into scope, and returns the node that reads it.
    pub fn push_local(&mut self, symbol: Arc<Symbol>, ty: Type) -> Node {
        self.locals.push((symbol.clone(), ty.clone()));
        Node { op: Op::Local(self.locals.len() - 1, symbol), ty }
    }

    pub fn pop_locals(&mut self, count: usize) {
        self.locals.truncate(self.locals.len() - count);
    }

    /// `body` as it would be after `changes`.
    pub fn at(&self, body: Node, changes: Vec<Override>) -> Node {
        let needed = self.behind(&body);
        let is_changed = |slot: usize| changes.iter().any(|change| change.slot == slot);
        let follows_a_change = |slot: usize| self.slots[slot].depends_on.ones().any(is_changed);
        let is_affected = |slot: usize| needed.contains(slot) && !is_changed(slot) && follows_a_change(slot);
        let affected = (0..self.definitions.len()).filter(|index| is_affected(self.definitions[*index].slot)).collect();
        Node { ty: body.ty.clone(), op: Op::At { body: Box::new(body), changes, affected } }
    }

    /// Every slot that `node` is computed from, directly or not.
    pub fn behind(&self, node: &Node) -> FixedBitSet {
        self.closure(&self.uses(node))
    }

    fn closure(&self, uses: &FixedBitSet) -> FixedBitSet {
        let mut all = uses.clone();
        uses.ones().for_each(|slot| all.union_with(&self.slots[slot].depends_on));
        all
    }

    /// The slots whose present values `node` reads.
    pub fn uses(&self, node: &Node) -> FixedBitSet {
        let mut uses = FixedBitSet::with_capacity(self.slots.len());
        self.collect_uses(node, &mut uses);
        uses
    }

    fn collect_uses(&self, node: &Node, uses: &mut FixedBitSet) {
        match &node.op {
            Op::Global(slot, _) => uses.insert(*slot),
            Op::Apply(function, _) => uses.extend(function.uses.iter().copied()),
            // A maximum over every crank angle does not depend on the present one.
            Op::At { body, changes, affected } => {
                let mut inner = self.uses(body);
                affected.iter().for_each(|index| inner.union_with(&self.traits[*index].0));
                let recomputed = affected.iter().map(|index| self.definitions[*index].slot);
                recomputed.filter(|slot| !self.slots[*slot].is_input).for_each(|slot| inner.remove(slot));
                changes.iter().for_each(|change| inner.remove(change.slot));
                uses.union_with(&inner);
                return changes.iter().for_each(|change| self.collect_uses(&change.value, uses));
            }
            _ => {}
        }
        node.children().into_iter().for_each(|child| self.collect_uses(child, uses));
    }

    fn height(&self, node: &Node) -> usize {
        let called = match &node.op {
            Op::Apply(function, _) => function.height,
            Op::At { affected, .. } => affected.iter().map(|index| self.traits[*index].1).max().unwrap_or(0),
            _ => 0,
        };
        1 + node.children().into_iter().map(|child| self.height(child)).fold(called, usize::max)
    }
}
