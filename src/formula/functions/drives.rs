//! Power in branched drives.

use super::Signature::Fixed;
use super::{Evaluated, Function, blame_cell};
use crate::calc::power_flow::{Stage, passed_on};
use crate::formula::Value;

pub const FUNCTIONS: &[Function] = &[Function::new(
    "power_passed_on(stages)",
    "For each stage of a branched drive, the power that it hands to the stages it feeds: the sum of their inputs. \
     The table's columns are `fed_by` (an earlier row, or 0 for the motor), `eta` and `P_use` (the useful power taken \
     from the stage's output).",
    Fixed(&["list of {fed_by: number; eta: number; P_use: kW}"], "list of kW"),
    power_passed_on,
)];

fn power_passed_on(x: &[Value]) -> Evaluated {
    let bad_feeder = |row: usize| match row {
        0 => blame_cell(0, row, "fed_by", "the first stage is fed by the motor, so type 0"),
        _ => blame_cell(0, row, "fed_by", "type the number of a row above this one, or 0 for the motor"),
    };
    let stage = |(row, cells): (usize, &Value)| {
        let [fed_by, efficiency, useful] = [0, 1, 2].map(|column| cells.items()[column].number());
        if fed_by < 0.0 || fed_by.fract() != 0.0 {
            return Err(bad_feeder(row));
        }
        if efficiency <= 0.0 || efficiency > 1.0 {
            return Err(blame_cell(0, row, "eta", "an efficiency is above 0 and at most 1"));
        }
        Ok(Stage { feeder: (fed_by as usize).checked_sub(1), efficiency, useful })
    };
    let stages: Vec<Stage> = x[0].items().iter().enumerate().map(stage).collect::<Result<_, _>>()?;
    passed_on(&stages).map(Value::list).map_err(bad_feeder)
}
