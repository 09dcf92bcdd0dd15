use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::search::{Set, first_held, subsets};
use super::*;

/// Reads `0,1 1,2P`: joints named A, B, …, revolute unless marked P, H (higher) or F (higher, flat).
pub fn chain(text: &str) -> Vec<Joint> {
    let joint = |(row, word): (usize, &str)| Joint {
        name: char::from(b'A' + row as u8).to_string(),
        links: word.trim_end_matches(char::is_alphabetic).split(',').map(|link| link.parse().unwrap()).collect(),
        kind: match word.chars().last() {
            Some('P') => PairKind::Prismatic,
            Some('H') => PairKind::Higher,
            Some('F') => PairKind::HigherFlat,
            _ => PairKind::Revolute,
        },
    };
    text.split_whitespace().enumerate().map(joint).collect()
}

fn split(text: &str, drivers: &[usize]) -> Result<Decomposition, SplitError> {
    decompose(&chain(text), 0, drivers)
}

#[test]
fn known_mechanisms_get_their_formulas_and_kinds() {
    let known: [(&str, &[usize], &str, &str); 9] = [
        ("0,1", &[1], "I(0,1)", ""),
        ("0,1 1,2 2,3P 0,3 3,4 4,5 0,5P", &[1], "I(0,1) -> II(2,3) -> II(4,5)", "RPR RRP"),
        ("0,1 1,2P 2,3P 0,3", &[1], "I(0,1) -> II(2,3)", "RPP"),
        ("0,1 1,2P 2,3 0,3P", &[1], "I(0,1) -> II(2,3)", "PRP"),
        ("0,1 1,2 2,3 3,4 0,4", &[1, 4], "I(0,1) -> I(0,4) -> II(2,3)", "RRR"),
        ("0,1 1,2 2,3 3,4 0,4", &[1, 2], "I(0,1) -> I(1,2) -> II(3,4)", "RRR"),
        ("0,1P 1,2 2,3 0,3P 2,4 4,5 0,5", &[5], "I(0,5) -> III(1,2,3,4)", "4R2P"),
        ("0,1 1,2 2,3 2,4 3,5 4,5 0,5", &[1], "I(0,1) -> IV(2,3,4,5)", "6R"),
        ("0,1 1,2,4 2,3 0,3,5 3,6 4,5,7 6,7", &[1], "I(0,1) -> II(2,3) -> II(4,5) -> II(6,7)", "RRR RRR RRR"),
    ];
    for (text, drivers, formula, kinds) in known {
        let found: Decomposition = split(text, drivers).unwrap();
        assert_eq!(found.formula(), formula);
        assert_eq!(found.groups.iter().map(|group| group.kind.as_str()).collect::<Vec<&str>>().join(" "), kinds);
    }
}

#[test]
fn an_outer_pair_hangs_on_the_earliest_known_link() {
    let found: Decomposition = split("0,1 1,2,4 2,3 0,3,5 4,5", &[1]).unwrap();
    let outer: Vec<(&str, usize, usize)> =
        found.groups[1].outer.iter().map(|pair| (pair.joint.as_str(), pair.link, pair.carrier)).collect();
    assert_eq!(outer, [("B", 4, 1), ("D", 5, 0)]);
}

#[test]
fn a_failed_split_names_its_links() {
    assert_eq!(split("0,1 1,2 2,3 3,4 0,4", &[1]), Err(SplitError::NoGroup(vec![2, 3, 4])));
    assert_eq!(split("0,1 1,2 0,2 1,3 3,4 4,5 0,5", &[1]), Err(SplitError::Locked(vec![2])));
    assert_eq!(split("0,1 1,2 2,3 2,3", &[1]), Err(SplitError::Rigid(vec![2, 3])));
    assert_eq!(split("0,1 1,2P 2,3P 0,3P", &[1]), Err(SplitError::Wedge(vec![2, 3])));
    assert!(!SplitError::Locked(vec![2]).is_bad_driver());
}

#[test]
fn bad_drivers_are_told_apart() {
    for drivers in [&[0][..], &[9], &[2], &[1, 1], &[1, 3, 2]] {
        assert!(split("0,1 1,2 2,3 0,3", drivers).unwrap_err().is_bad_driver(), "{drivers:?}");
    }
}

#[test]
fn the_densest_chain_is_searched_and_a_larger_one_refused() {
    let star = |last: usize| format!("0,1 {}", joint::listed(&(2..=last).collect::<Vec<usize>>(), ","));
    assert_eq!(split(&star(24), &[1]), Err(SplitError::NoGroup((2..=24).collect())));
    assert_eq!(split(&star(25), &[1]), Err(SplitError::TooManyLinks(25)));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_search_agrees_with_trying_every_set(rows in prop::collection::vec(prop::collection::vec(0..11u32, 2..4), 4..14)) {
        let joints: Vec<Set> = rows.iter().map(|row| row.iter().fold(0, |set, link| set | 1 << link)).collect();
        let mobility = |set: Set| {
            let pairs = |joint: &Set| (joint & set).count_ones().saturating_sub(u32::from(joint & 1 == 0));
            3 * i64::from(set.count_ones()) - 2 * i64::from(joints.iter().map(pairs).sum::<u32>())
        };
        let first = subsets(0x7fe).into_iter().find(|set| set.count_ones() <= 8 && mobility(*set) <= 0);
        prop_assert_eq!(first_held(&joints, 1, 0x7fe), first.map(|set| (set, mobility(set))));
    }

    #[test]
    fn any_joints_give_an_answer(rows in prop::collection::vec((prop::collection::vec(0..7usize, 0..4), any::<bool>()), 0..9), frame in 0..8usize) {
        let kind = |slides: bool| if slides { PairKind::Prismatic } else { PairKind::Revolute };
        let joints: Vec<Joint> =
            rows.into_iter().map(|(links, slides)| Joint { name: String::new(), links, kind: kind(slides) }).collect();
        for group in decompose(&joints, frame, &[1]).unwrap_or_default().groups {
            prop_assert_eq!(3 * group.links.len(), 2 * (group.order + group.inner.len()));
        }
    }
}
