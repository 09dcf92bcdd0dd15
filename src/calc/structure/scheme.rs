//! Checks that a table of joints describes one mechanism.

use std::collections::{BTreeMap, BTreeSet};

use super::joint::{in_words, links_of};
use super::{Joint, PairKind};

#[derive(Debug, Eq, PartialEq)]
pub struct RowError {
    /// Counting from 0.
    pub row: usize,
    /// Whether the joint's name is at fault, as opposed to its links.
    pub in_name: bool,
    pub message: String,
}

pub fn check_joints(joints: &[Joint]) -> Result<(), RowError> {
    let mut names: BTreeSet<&str> = BTreeSet::new();
    for (row, Joint { name, links, kind }) in joints.iter().enumerate() {
        let mut seen: BTreeSet<usize> = BTreeSet::new();
        // Names and link numbers share one list in `remove_redundant`, so they must not look alike.
        let (in_name, message) = if !name.starts_with(char::is_alphabetic) {
            (true, "a joint needs a name that starts with a letter, such as A or O1".to_owned())
        } else if !names.insert(name) {
            (true, format!("there is a joint {name} already: give each joint its own name"))
        } else if links.len() < 2 {
            (false, format!("joint {name} must join at least two links, as in 0, 1; the frame counts as a link"))
        } else if let Some(link) = links.iter().find(|link| !seen.insert(**link)) {
            (false, format!("joint {name} lists link {link} twice"))
        } else if links.len() > 2 && !matches!(kind, PairKind::Revolute | PairKind::Spherical) {
            (false, format!("a {} joint holds just two links: give each further contact its own row", kind.name()))
        } else {
            continue;
        };
        return Err(RowError { row, in_name, message });
    }
    Ok(())
}

/// The links other than the frame, in rising order, provided that joints lead from the frame to all of them.
pub fn moving_links(joints: &[Joint], frame: usize) -> Result<Vec<usize>, RowError> {
    let held: BTreeSet<usize> = connected(joints, frame);
    let (links, loose): (Vec<usize>, Vec<usize>) = links_of(joints).into_iter().partition(|link| held.contains(link));
    match joints.iter().position(|joint| joint.links.iter().any(|link| !held.contains(link))) {
        Some(row) => {
            let message = format!("nothing connects {} to the frame: a joint is missing", in_words(&loose));
            Err(RowError { row, in_name: false, message })
        }
        None => Ok(links.into_iter().filter(|link| *link != frame).collect()),
    }
}

/// `start` and every link that can be reached from it.
pub(super) fn connected(joints: &[Joint], start: usize) -> BTreeSet<usize> {
    let mut beside: BTreeMap<usize, Vec<usize>> = BTreeMap::new();
    for pair in joints.iter().flat_map(|joint| joint.links.windows(2)) {
        beside.entry(pair[0]).or_default().push(pair[1]);
        beside.entry(pair[1]).or_default().push(pair[0]);
    }
    let (mut reached, mut waiting): (BTreeSet<usize>, Vec<usize>) = (BTreeSet::new(), vec![start]);
    while let Some(link) = waiting.pop() {
        reached.insert(link);
        waiting.extend(beside.remove(&link).unwrap_or_default());
    }
    reached
}

#[cfg(test)]
mod tests {
    use super::super::tests::chain;
    use super::*;

    #[test]
    fn a_bad_row_is_named() {
        for text in ["0,1 2", "0,1 2,2", "0,1 1,2,3P"] {
            assert_eq!(check_joints(&chain(text)).map_err(|error| (error.row, error.in_name)), Err((1, false)));
        }
        for name in ["A", "", "2"] {
            let mut joints: Vec<Joint> = chain("0,1 1,2,3");
            assert_eq!(check_joints(&joints), Ok(()));
            joints[1].name = name.to_owned();
            assert_eq!(check_joints(&joints).map_err(|error| (error.row, error.in_name)), Err((1, true)));
        }
    }

    #[test]
    fn every_link_must_reach_the_frame() {
        assert_eq!(moving_links(&chain("10,2 2,7,1"), 1), Ok(vec![2, 7, 10]));
        let error: RowError = moving_links(&chain("0,1 2,3"), 0).unwrap_err();
        assert!(error.row == 1 && error.message.contains("links 2 and 3"));
    }

    #[test]
    fn kinds_keep_their_names() {
        assert!(PairKind::NAMES.iter().all(|(kind, _)| PairKind::named(kind.name()) == Some(*kind)));
    }
}
