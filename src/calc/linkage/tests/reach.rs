//! The crank's limits, and staying on the drawn assembly.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::*;

#[test]
fn a_coarse_step_does_not_jump_to_the_mirror_assembly() {
    let lengths: [f64; 4] = [30.0, 80.0, 70.0, 45.0];
    for side in [1.0, -1.0] {
        let linkage: Linkage = Linkage::new(&four_bar(lengths, FRAC_PI_2, side)).unwrap();
        assert!(linkage.reach.full_turn);
        for steps in [12, 360] {
            let mut pose: Pose = linkage.pose(0.0).unwrap();
            for angle in (0..=steps).map(|step| TAU * f64::from(step) / f64::from(steps)) {
                pose.turn_to(angle).unwrap();
                assert!((pose.point(3, UNIT).at * 1e3 - four_bar_joint(lengths, angle, side)).length() < 1e-9);
            }
        }
    }
}

#[test]
fn a_crank_that_cannot_turn_is_refused_with_its_reach() {
    let linkage: Linkage = Linkage::new(&four_bar([100.0, 60.0, 70.0, 50.0], 1.0, 1.0)).unwrap();
    let (reach, limit): (&Reach, f64) = (&linkage.reach, (-1.0_f64 / 15.0).acos());
    assert!(!reach.full_turn && (reach.max - limit).abs() < 1e-8 && (reach.min + limit).abs() < 1e-8);
    for angle in [100.0_f64.to_radians(), limit, reach.max, reach.min] {
        let refusal: Refusal = linkage.pose(angle).unwrap_err();
        assert!(refusal.message.contains("from −93.82° to 93.82°, where links 2 and 3"), "{}", refusal.message);
    }
    assert!(linkage.pose(limit - 2e-5).unwrap().point(3, UNIT).acceleration.length().is_finite());
    assert!((linkage.pose(300.0_f64.to_radians()).unwrap().angle + PI / 3.0).abs() < 1e-12);
    assert!(linkage.pose(f64::NAN).is_err());
}

#[test]
fn a_slider_crank_passes_its_dead_centres() {
    let linkage: Linkage = Linkage::new(&slider_crank()).unwrap();
    for (angle, x) in [(0.0, 0.25), (PI, 0.15)] {
        let piston: Moving = linkage.pose(angle).unwrap().point(3, UNIT);
        assert!((piston.at.x - x).abs() < 1e-14);
        assert_eq!((piston.at.y, piston.velocity), (0.0, Vector::ZERO));
    }
}

#[test]
fn a_change_point_is_not_crossed() {
    for drawn in [0.3, 1.0, FRAC_PI_2, 2.77] {
        let parallelogram: Scheme = four_bar([100.0, 40.0, 100.0, 40.0], drawn, 1.0);
        for linkage in [Linkage::new(&parallelogram).unwrap(), by_iteration(&parallelogram)] {
            let Reach { min, max, .. } = linkage.reach;
            assert!(min.abs() < 1e-5 && (max - PI).abs() < 1e-5, "{min} to {max}");
        }
    }
    let rod_as_long_as_crank: Scheme =
        scheme("O 0 0; G 99 0; A 40 30; B 80 0", "0 O G; 1 O A; 2 A B; 3 B", "3 B 0 O G", "");
    let slot_through_pivot: Scheme =
        scheme("O 0 0; C 0 -50; A 30 40; B 60 130", "0 O C; 1 O A; 2 A; 3 C B", "2 A 3 C B", "");
    for (scheme, max) in [(rod_as_long_as_crank, FRAC_PI_2), (slot_through_pivot, 3.0 * FRAC_PI_2)] {
        let reach: Reach = Linkage::new(&scheme).unwrap().reach;
        assert!((reach.min + FRAC_PI_2).abs() < 1e-5 && (reach.max - max).abs() < 1e-5, "{reach:?}");
    }
}

#[test]
fn a_gap_narrower_than_a_step_stops_the_crank_and_a_near_miss_does_not() {
    for (rocker, turns) in [(59.9999, false), (60.0001, true)] {
        assert_eq!(Linkage::new(&four_bar([100.0, 40.0, 80.0, rocker], 1.0, 1.0)).unwrap().reach.full_turn, turns);
    }
}

#[test]
fn a_crank_alone_is_a_linkage() {
    let linkage: Linkage = Linkage::new(&scheme("O 0 0; A 50 0", "0 O; 1 O A", "", "")).unwrap();
    assert_eq!(linkage.pose(-1.5 * PI).unwrap().point(1, UNIT).velocity, Vector::new(-0.05, 0.0));
}
