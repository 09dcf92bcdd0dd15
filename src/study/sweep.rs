//! Computes the points of a grid, on every core and in order.

use std::ops::{ControlFlow, Range};
use std::sync::mpsc;
use std::thread;

use super::Grid;
use super::batch::{LANES, Plan};
use crate::formula::{Type, Value};
use crate::sheet::{Sheet, State};

/// How many points are tried for one that computes, from which the fast path is planned.
const PROBES: u64 = 16;

pub struct Sweep {
    pub sheet: Sheet,
    pub grid: Grid,
    /// The slots to report.
    pub outputs: Vec<usize>,
    /// The distinct ids of the workflow's checks.
    pub checks: Vec<String>,
    plan: Option<Plan>,
}

/// One computed point.
pub struct Point {
    /// The varied inputs, then the outputs.
    pub values: Vec<Value>,
    /// `None` for a check that does not apply.
    pub verdicts: Vec<Option<bool>>,
    /// Empty unless it is refused.
    pub refusal: String,
}

impl Point {
    pub fn passes(&self) -> bool {
        self.refusal.is_empty() && !self.verdicts.contains(&Some(false))
    }
}

impl Sweep {
    pub fn new(sheet: &Sheet, grid: Grid, outputs: Vec<usize>) -> Self {
        let checks: indexmap::IndexSet<String> = sheet.workflow.checks.iter().map(|check| check.id.clone()).collect();
        let probes = (0..PROBES)
            .map(|probe| grid.point((grid.count() - 1) * probe / (PROBES - 1)))
            .filter(|(_, reason)| reason.is_none());
        let sound =
            probes.map(|(values, _)| sheet.with_values(&grid.slots, values)).find(|probe| probe.problems.is_empty());
        let plan = sound.as_ref().and_then(|sound| Plan::new(sound, &grid.slots));
        Self {
            sheet: sound.unwrap_or_else(|| sheet.clone()),
            grid,
            outputs,
            checks: checks.into_iter().collect(),
            plan,
        }
    }

    #[cfg(test)]
    pub fn drop_fast_path(&mut self) -> bool {
        self.plan.take().is_some()
    }

    /// Computes every value of those points by the fast path, and makes no rows of them.
    #[cfg(feature = "benchmarks")]
    pub fn evaluate(&self, range: Range<u64>) {
        let plan = self.plan.as_ref().expect("a fast path");
        let mut registers = plan.registers();
        for first in range.step_by(LANES) {
            assert!(plan.run(&self.grid, first, &mut registers).iter().all(|doubt| *doubt == 0.0));
            std::hint::black_box(&registers);
        }
    }

    /// Enough points to be worth a thread's while, and few enough for rows to appear at once.
    pub fn chunk(&self) -> u64 {
        if self.plan.is_some() { 32 * LANES as u64 } else { 32 }
    }

    fn point_of(&self, sheet: &Sheet, mut values: Vec<Value>, unreadable: Option<&str>) -> Point {
        let refusal = unreadable
            .map(str::to_owned)
            .or_else(|| sheet.problem().map(|problem| sheet.explain(problem)))
            .unwrap_or_default();
        values.extend(
            self.outputs
                .iter()
                .map(|slot| if refusal.is_empty() { sheet.value(*slot).clone() } else { Value::Missing }),
        );
        let verdict = |id: &String| sheet.checks().find(|(_, check)| check.id == *id && refusal.is_empty());
        let verdicts =
            self.checks.iter().map(|id| verdict(id).map(|(index, _)| sheet.verdicts[index] == State::Done)).collect();
        Point { values, verdicts, refusal }
    }

    fn point(&self, index: u64) -> Point {
        let (values, unreadable) = self.grid.point(index);
        self.point_of(&self.sheet.with_values(&self.grid.slots, values.clone()), values, unreadable)
    }

    pub fn visit(&self, range: Range<u64>, mut visit: impl FnMut(&Point)) {
        let Some(plan) = &self.plan else { return range.for_each(|index| visit(&self.point(index))) };
        let mut point = self.point_of(&self.sheet, vec![Value::Missing; self.grid.slots.len()], None);
        let slots = self.grid.slots.iter().chain(&self.outputs).enumerate();
        let is_condition = |slot: usize| matches!(self.sheet.workflow.scope.slots[slot].ty, Type::Bool);
        let values: Vec<(usize, usize, bool)> =
            slots.filter_map(|(at, slot)| Some((at, plan.slot(*slot)?, is_condition(*slot)))).collect();
        let verdicts = self.sheet.checks().filter_map(|(index, check)| {
            Some((self.checks.iter().position(|id| *id == check.id)?, plan.check(index)?))
        });
        let (verdicts, mut registers): (Vec<(usize, usize)>, _) = (verdicts.collect(), plan.registers());
        for first in range.clone().step_by(LANES) {
            let doubt = plan.run(&self.grid, first, &mut registers);
            for (lane, index) in (first..range.end).take(LANES).enumerate() {
                if doubt[lane] != 0.0 {
                    visit(&self.point(index));
                    continue;
                }
                for (at, register, is_condition) in &values {
                    let number = registers[*register][lane];
                    point.values[*at] = if *is_condition { Value::Bool(number != 0.0) } else { Value::Number(number) };
                }
                verdicts
                    .iter()
                    .for_each(|(at, register)| point.verdicts[*at] = Some(registers[*register][lane] != 0.0));
                visit(&point);
            }
        }
    }
}

/// Runs `work` on each chunk of `range` and hands the results to `take` in order, until that says to stop.
/// Threads take the chunks in turn and may run only two ahead, so memory stays flat.
pub fn in_order<T: Send, B>(
    range: Range<u64>,
    chunk: u64,
    threads: usize,
    work: impl Fn(Range<u64>) -> T + Sync,
    mut take: impl FnMut(T, u64) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let chunks = || range.clone().step_by(chunk as usize).map(|start| start..range.end.min(start + chunk));
    thread::scope(|scope| {
        let queues = (0..threads).map(|turn| {
            let (sender, results) = mpsc::sync_channel(1);
            let (chunks, work) = (chunks().skip(turn).step_by(threads), &work);
            scope.spawn(move || chunks.map(work).try_for_each(|result| sender.send(result).ok()));
            results
        });
        let queues: Vec<mpsc::Receiver<T>> = queues.collect();
        let mut results =
            chunks().zip(queues.iter().cycle()).map_while(|(part, queue)| Some((queue.recv().ok()?, part.end)));
        results.try_for_each(|(result, reached)| take(result, reached))
    })
}
