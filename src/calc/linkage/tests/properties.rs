//! What must hold for every linkage at every angle.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

static GALLERY: LazyLock<Vec<Linkage>> =
    LazyLock::new(|| gallery().iter().map(|(_, scheme)| Linkage::new(scheme).unwrap()).collect());

/// A linkage of the gallery, and an angle well inside its reach.
fn poses() -> impl Strategy<Value = (usize, f64)> {
    (0..GALLERY.len(), 0.05..0.95).prop_map(|(index, share): (usize, f64)| {
        let reach: &Reach = &GALLERY[index].reach;
        (index, reach.min + share * (reach.max - reach.min))
    })
}

fn near(a: Vector, b: Vector, tolerance: f64) -> bool {
    (a - b).length() <= tolerance * (1.0 + a.length())
}

#[test]
fn the_gallery_holds_every_kind_and_both_solvers_agree_on_it() {
    for ((kind, scheme), linkage) in gallery().iter().zip(GALLERY.iter()) {
        assert_eq!(linkage.structure.groups.last().unwrap().kind, *kind);
        assert!(linkage.reach.max - linkage.reach.min > 0.5, "{kind}");
        assert_eq!(linkage.groups.last().unwrap().dyad.is_some(), kind.len() == 3);
        if kind.len() == 3 {
            let other: Linkage = by_iteration(scheme);
            assert!((other.reach.max - linkage.reach.max).abs() < 1e-3, "{kind}");
            let [a, b] = [linkage, &other].map(|linkage| linkage.pose(linkage.reach.drawn + 0.2).unwrap());
            for point in 0..scheme.points.len() {
                assert!(near(a.point(point, UNIT).acceleration, b.point(point, UNIT).acceleration, 1e-9), "{kind}");
            }
        }
    }
}

proptest! {
    #![proptest_config(Config { cases: 200, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    #[test]
    fn links_keep_their_lengths_and_sliders_their_lines((index, angle) in poses()) {
        let linkage: &Linkage = &GALLERY[index];
        let pose: Pose = linkage.pose(angle).unwrap();
        let place = |point: usize| pose.point(point, UNIT).at / linkage.chain.size;
        for points in (0..linkage.chain.numbers.len()).map(|link| linkage.shapes.points(link)) {
            for ((a, arm_a), (b, arm_b)) in points.iter().flat_map(|a| points.iter().map(move |b| (a, b))) {
                prop_assert!(((place(*a) - place(*b)).length() - (*arm_a - *arm_b).length()).abs() < 1e-10);
            }
        }
        for track in &linkage.chain.tracks {
            prop_assert!((place(track.to) - place(track.from)).cross(place(track.point) - place(track.from)).abs() < 1e-10);
        }
    }

    #[test]
    fn rates_agree_with_differenced_positions((index, angle) in poses()) {
        const STEP: f64 = 1e-5;
        let linkage: &Linkage = &GALLERY[index];
        let poses: [Pose; 3] = [-STEP, 0.0, STEP].map(|step| linkage.pose(angle + step).unwrap());
        for point in 0..linkage.point_names().len() {
            let [before, now, after] = poses.each_ref().map(|pose| pose.point(point, UNIT));
            prop_assert!(near(now.velocity, (after.at - before.at) / (2.0 * STEP), 1e-7));
            prop_assert!(near(now.acceleration, (after.velocity - before.velocity) / (2.0 * STEP), 1e-6));
        }
        for row in 0..linkage.sliders().count() {
            let [before, now, after] = poses.each_ref().map(|pose| pose.slider(row, UNIT).1);
            let slopes: Vector = Vector::new(after[0] - before[0], after[1] - before[1]) / (2.0 * STEP);
            prop_assert!(near(Vector::new(now[1], now[2]), slopes, 1e-6));
        }
    }

    #[test]
    fn virtual_power_agrees_with_the_reactions((index, angle) in poses(), sizes in prop::array::uniform24(-100.0..100.0)) {
        let linkage: &Linkage = &GALLERY[index];
        let pose: Pose = linkage.pose(angle).unwrap();
        let moving = (0..linkage.chain.numbers.len()).filter(|link| *link != linkage.chain.frame);
        let loads: Vec<Load> = moving.zip(sizes.chunks(3)).map(|(link, size)| Load {
            seat: Seat { link, arm: linkage.shapes.points(link).last().unwrap().1 },
            force: Vector::new(size[0], size[1]),
            couple: size[2],
        }).collect();
        let reactions: Reactions = pose.reactions(&loads).unwrap();
        let power: f64 = loads.iter().map(|load| pose.power(load)).sum();
        prop_assert!((reactions.torque + power).abs() < 1e-8 * (1.0 + power.abs()));
        for load in &loads {
            let link: usize = load.seat.link;
            let mut sum: Vector = load.force;
            reactions.pins.iter().filter(|pin| pin.link == link).for_each(|pin| sum += pin.force);
            for (row, [block, _, guide]) in linkage.sliders().enumerate() {
                let sign: f64 = f64::from(block == link) - f64::from(guide == link);
                sum += pose.slider(row, UNIT).0.left() * (sign * reactions.sliders[row][0]);
            }
            prop_assert!(sum.length() < 1e-6, "link {link} is left with {sum:?}");
        }
    }

    /// A coarse grid makes coincident points, straight dyads and parallel guides common.
    #[test]
    fn any_drawing_is_refused_or_solved_in_finite_numbers(
        index in 0..7_usize,
        cells in prop::collection::vec((-2..3_i32, -2..3_i32), 12),
    ) {
        let mut scheme: Scheme = gallery().swap_remove(index).1;
        for (point, (x, y)) in scheme.points.iter_mut().zip(cells) {
            point.at = Vector::new(x.into(), y.into());
        }
        let Ok(linkage) = Linkage::new(&scheme) else { return Ok(()) };
        let last: usize = scheme.points.len() - 1;
        let sizes: Vec<f64> = linkage.over_cycle(|pose| Ok(pose.point(last, UNIT).acceleration.length())).unwrap();
        prop_assert!(sizes.iter().all(|size| size.is_finite()));
    }
}

proptest! {
    #![proptest_config(Config { cases: 12, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    #[test]
    fn both_solvers_agree_with_the_textbook_four_bar(
        lengths in prop::array::uniform4(30.0..120.0),
        side in prop::sample::select(&[1.0, -1.0][..]),
        share in 0.01..0.99,
    ) {
        prop_assume!(four_bar_joint(lengths, 1.0, side).x.is_finite());
        let scheme: Scheme = four_bar(lengths, 1.0, side);
        let (closed, general): (Linkage, Linkage) = (Linkage::new(&scheme).unwrap(), by_iteration(&scheme));
        prop_assert!((closed.reach.min - general.reach.min).abs() + (closed.reach.max - general.reach.max).abs() < 1e-8);
        let angle: f64 = closed.reach.min + share * (closed.reach.max - closed.reach.min);
        for linkage in [closed, general] {
            let found: Vector = linkage.pose(angle).unwrap().point(3, UNIT).at * 1e3;
            prop_assert!(near(found, four_bar_joint(lengths, angle, side), 1e-10));
        }
    }
}
