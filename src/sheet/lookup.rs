//! Shows a look-up as a finger on a handbook page would: the row taken, among its neighbours.

use super::table::Heading;
use super::{Sheet, Table};
use crate::formula::{Field, Op, Value};

const NEIGHBOURS: usize = 2;

impl Sheet {
    /// The rows around the one taken, each with whether it meets the condition, and a warning if none does.
    pub fn neighbours(&self, index: usize) -> Option<(Table, &'static str)> {
        let item = &self.workflow.items[index];
        let Op::Lookup { source, test, otherwise } = &self.workflow.scope.definitions[index].formula.op else {
            return None;
        };
        if self.states[index] == super::State::Waiting {
            return None;
        }
        let mut machine = self.machine();
        let list = machine.eval(source).ok()?;
        let rows = list.items();
        let taken = machine.look_up(rows, test, *otherwise).ok()?;
        let mut meets =
            |row: usize| machine.with_local(rows[row].clone(), |machine| machine.holds(Some(test)).unwrap_or(false));
        let warning = match taken {
            Some(row) if meets(row) => "",
            Some(_) => "No row meets the condition: the value lies beyond the table, so its end is taken.",
            None => "No row meets the condition: the value lies beyond the table.",
        };
        let centre = taken.unwrap_or(rows.len());
        let around = centre.saturating_sub(NEIGHBOURS)..rows.len().min(centre + NEIGHBOURS + 1);
        let mut table = match source.ty.is_table() {
            true => Table::of(source.ty.fields(), &rows[around.clone()], &[], self.digits(Some(item))),
            false => {
                let size =
                    Field { symbol: crate::formula::Symbol::of("size"), label: String::new(), ty: item.ty.clone() };
                let sizes: Vec<Value> = rows[around.clone()].iter().map(|size| Value::record([size.clone()])).collect();
                Table::of(&[size], &sizes, &[], 6)
            }
        };
        table.columns.push(Heading::plain("fits"));
        table
            .rows
            .iter_mut()
            .zip(around.clone())
            .for_each(|(cells, row)| cells.push(if meets(row) { "yes" } else { "no" }.to_owned()));
        table.marked = taken.map(|row| row - around.start);
        Some((table, warning))
    }
}
