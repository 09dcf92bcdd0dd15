use std::sync::Arc;

use super::*;
use crate::sheet::Sheet;
use crate::workflow::{Entries, Kind, catalogue};

fn points(sweep: &Sweep) -> Vec<String> {
    let mut points = Vec::new();
    sweep.visit(0..sweep.grid.count(), |point| {
        points.push(format!("{:?} {:?} {}", point.values, point.verdicts, point.refusal))
    });
    points
}

#[test]
fn the_fast_path_agrees_with_the_sheet_to_the_last_bit() {
    let example = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/clutch-duty.yaml");
    let mut planned = 0;
    for workflow in catalogue::builtin_ids().chain([example]).map(|id| Arc::new(catalogue::open(id).unwrap())) {
        let sheet = Sheet::new(workflow.clone(), Entries::new());
        let numbers = || sheet.items().map(|(_, item)| item).filter(|item| item.ty.quantity().is_some());
        for (item, input) in numbers().filter_map(|item| Some((item, item.input()?))) {
            let (mut grid, now) = (Grid::default(), sheet.value(item.slot).number());
            let values = [1.0, -1.0, 0.0, 0.5, 3.0].map(|factor| {
                if matches!(input.kind, Kind::Whole) { (factor * now).round() } else { (factor * now).max(-1e9) }
            });
            let list: Vec<String> = values
                .iter()
                .map(|value| input.kind.spell_text(&(*value).into()))
                .filter(|text| input.kind.read_text(text).is_ok())
                .collect();
            grid.vary(item, input, &list.join(",")).unwrap();
            let Some(mut sweep) = super::batch::Plan::new(&sheet.with_value(item.slot, now.into()), &[item.slot])
                .map(|_| Sweep::new(&sheet, grid, numbers().map(|item| item.slot).collect()))
            else {
                continue;
            };
            let fast = points(&sweep);
            planned += usize::from(sweep.drop_fast_path());
            assert_eq!(fast, points(&sweep), "{} with {}", workflow.id, item.id());
        }
    }
    assert!(planned > 100, "{planned}");
}

#[test]
fn chunks_come_back_in_order_and_can_be_stopped() {
    let mut seen = Vec::new();
    let stopped = in_order(
        5..u64::MAX / 2,
        10,
        3,
        |part| part.start,
        |start, _| {
            seen.push(start);
            if seen.len() == 20 { std::ops::ControlFlow::Break(()) } else { std::ops::ControlFlow::Continue(()) }
        },
    );
    assert!(stopped.is_break());
    assert_eq!(seen, (5..205).step_by(10).collect::<Vec<u64>>());
}
