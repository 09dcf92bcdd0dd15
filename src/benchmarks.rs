//! The measurements that need the crate's insides; benches/speed.rs prints them.

use std::hint::black_box;
use std::sync::Arc;
use std::time::Instant;

use crate::calc::linkage::{Drive, Linkage};
use crate::sheet::Sheet;
use crate::study::{Grid, Sweep};
use crate::workflow::{Entries, catalogue};

/// The best of several runs of `work`, which does `count` things, in things a second.
fn rate(count: u64, mut work: impl FnMut()) -> f64 {
    let seconds = (0..5).map(|_| {
        let start = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    });
    count as f64 / seconds.fold(f64::MAX, f64::min)
}

/// Points a second on one core by the fast path, with every range, result and check computed.
pub fn evaluation(workflow: &str, points: u64) -> f64 {
    let sweep = every_input_varied(workflow);
    rate(points, || sweep.evaluate(0..points))
}

/// The same by whichever path the workflow takes, with each point gathered as a row.
pub fn rows(workflow: &str, points: u64) -> f64 {
    let sweep = every_input_varied(workflow);
    rate(points, || sweep.visit(0..points, |point| assert!(black_box(point).refusal.is_empty())))
}

/// Every quantity is up to 5 % below its default. Past its last row the grid starts again.
fn every_input_varied(workflow: &str) -> Sweep {
    let workflow = Arc::new(catalogue::open(workflow).expect("the workflow loads"));
    let sheet = Sheet::new(workflow.clone(), Entries::new());
    let is_varied = |item: &&crate::workflow::Item| {
        item.input()
            .is_some_and(|input| matches!(input.kind, crate::workflow::Kind::Quantity(_)) && !input.is_suggested)
    };
    let inputs: Vec<_> = sheet.items().map(|(_, item)| item).filter(is_varied).collect();
    // Rows of a file, not nested ranges, so that every input changes from each point to the next.
    let mut csv = inputs.iter().map(|item| item.id()).collect::<Vec<_>>().join(",");
    for row in 0..1999 {
        let cells = inputs.iter().enumerate().map(|(column, item)| {
            let share = ((row * 7919 + column * 104_729) % 1000) as f64 / 1000.0;
            item.ty.measure().expect("a quantity").spell(sheet.value(item.slot).number() * (1.0 - 0.05 * share))
        });
        csv += &format!("\n{}", cells.collect::<Vec<_>>().join(","));
    }
    let mut grid = Grid::default();
    grid.add_points(&workflow, &csv).expect("the points are read");
    Sweep::new(&sheet, grid, workflow.results.clone())
}

/// Poses a second on one core, each with the place, velocity and acceleration of every point.
pub fn poses(example: &str) -> f64 {
    let workflow = Arc::new(catalogue::open("linkage").expect("the workflow loads"));
    let sheet = Sheet::new(workflow.clone(), workflow.preset(example).expect("a preset").entries.clone());
    let linkage =
        (0..workflow.scope.slots.len()).find_map(|slot| sheet.value(slot).model::<Linkage>()).expect("a linkage");
    let mut pose = linkage.pose(0.0).expect("it turns fully");
    let (count, drive) = (720_000, Drive { omega: 6.0, eps: 0.0 });
    rate(count, || {
        for step in 0..count {
            pose.turn_to(f64::from((step % 360) as u16).to_radians()).expect("it turns fully");
            (0..linkage.point_names().len()).for_each(|point| _ = black_box(pose.point(point, drive)));
        }
    })
}
