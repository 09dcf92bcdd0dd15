//! Prose with `{formulas}` in it.

use crate::formula::{Machine, Node};

#[derive(Clone, Debug, Default)]
pub struct Template {
    /// Each run of text with the formula that follows it.
    pub(super) parts: Vec<(String, Option<Node>)>,
}

impl Template {
    /// A value that cannot be computed yet is shown as an ellipsis.
    pub fn fill(&self, machine: &mut Machine, digits: usize) -> String {
        let mut filled = String::new();
        for (text, formula) in &self.parts {
            filled += text;
            if let Some(node) = formula {
                let digits = machine.digits_for(node, digits);
                filled += &machine.eval(node).map_or_else(|_| "…".to_owned(), |value| node.ty.show(&value, digits));
            }
        }
        filled
    }
}
