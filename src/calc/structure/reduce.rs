//! Turns a scheme into a chain that can be split: no redundant parts, no rollers and no higher pairs.

use std::collections::BTreeSet;

use super::joint::{in_words, links_of};
use super::scheme::connected;
use super::{Joint, PairKind};

/// `parts` holds link numbers and joint names. A joint that is left with one link goes too.
pub fn remove_redundant(joints: &[Joint], frame: usize, parts: &[&str]) -> Result<Vec<Joint>, String> {
    let mut links: BTreeSet<usize> = links_of(joints).into_iter().collect();
    let mut names: BTreeSet<&str> = joints.iter().map(|joint| joint.name.as_str()).collect();
    let (all_links, all_names) = (links.clone(), names.clone());
    for part in parts {
        match part.parse::<usize>() {
            Ok(link) if link == frame => return Err(format!("link {link} is the frame, which cannot be taken out")),
            Ok(link) if all_links.contains(&link) => links.remove(&link),
            Ok(link) => return Err(format!("the table of joints has no link {link}")),
            Err(_) if all_names.contains(part) => names.remove(part),
            Err(_) => return Err(format!("`{part}` is neither the number of a link nor the name of a joint")),
        };
    }
    let mut left: Vec<Joint> = joints.iter().filter(|joint| names.contains(joint.name.as_str())).cloned().collect();
    left.iter_mut().for_each(|joint| joint.links.retain(|link| links.contains(link)));
    left.retain(|joint| joint.links.len() > 1);
    let loose: Vec<usize> = links.difference(&connected(&left, frame)).copied().collect();
    if loose.is_empty() {
        Ok(left)
    } else {
        Err(format!("without these parts nothing connects {} to the frame, so they are needed", in_words(&loose)))
    }
}

/// Makes each roller in turn a part of the link that carries its pin.
pub fn weld_rollers(joints: &[Joint], frame: usize, rollers: &[usize]) -> Result<Vec<Joint>, String> {
    let mut joints: Vec<Joint> = joints.to_vec();
    for (place, &roller) in rollers.iter().enumerate() {
        if rollers[..place].contains(&roller) {
            return Err(format!("link {roller} is listed twice"));
        }
        let rows = (0..joints.len()).filter(|row| joints[*row].links.contains(&roller));
        let (contacts, others): (Vec<usize>, Vec<usize>) = rows.partition(|row| joints[*row].kind.is_higher());
        if roller == frame || contacts.len() + others.len() == 0 {
            return Err(format!("link {roller} is not one of the moving links"));
        }
        let no_roller = || {
            format!(
                "link {roller} is no roller: a roller has one revolute joint, and all its other joints are higher pairs, of which it needs at least one"
            )
        };
        let pin: usize = match others[..] {
            [row] if joints[row].kind == PairKind::Revolute && !contacts.is_empty() => row,
            _ => return Err(no_roller()),
        };
        joints[pin].links.retain(|link| *link != roller);
        let carrier: usize = *joints[pin].links.first().ok_or_else(no_roller)?;
        for row in contacts {
            let Joint { name, links, .. } = &mut joints[row];
            if links.contains(&carrier) {
                return Err(format!(
                    "at joint {name}, link {roller} rolls on link {carrier}, which also holds its pin"
                ));
            }
            links.iter_mut().filter(|link| **link == roller).for_each(|link| *link = carrier);
        }
        if joints[pin].links.len() < 2 {
            joints.remove(pin);
        }
    }
    Ok(joints)
}

/// Each higher pair B becomes a new link with the joints B' and B''. New links are numbered from `first_link`.
pub fn replace_higher_pairs(joints: &[Joint], first_link: usize) -> Vec<Joint> {
    let mut names: BTreeSet<String> = joints.iter().map(|joint| joint.name.clone()).collect();
    let (mut lower, mut added): (Vec<Joint>, usize) = (Vec::new(), first_link);
    for joint in joints {
        let (true, &[first, second]) = (joint.kind.is_higher(), &joint.links[..]) else {
            lower.push(joint.clone());
            continue;
        };
        let far: PairKind = if joint.kind == PairKind::HigherFlat { PairKind::Prismatic } else { PairKind::Revolute };
        for (links, kind) in [(vec![first, added], PairKind::Revolute), (vec![added, second], far)] {
            let mut name: String = joint.name.clone();
            while !names.insert(name.clone()) {
                name.push('\'');
            }
            lower.push(Joint { name, links, kind });
        }
        added += 1;
    }
    lower
}

#[cfg(test)]
mod tests {
    use super::super::tests::chain;
    use super::*;

    fn shape(joints: Vec<Joint>) -> Vec<(Vec<usize>, PairKind)> {
        joints.into_iter().map(|joint| (joint.links, joint.kind)).collect()
    }

    #[test]
    fn redundant_links_and_joints_are_taken_out() {
        let joints: Vec<Joint> = chain("0,1 1,2 2,3 0,3,4 2,4 0,1");
        assert_eq!(shape(remove_redundant(&joints, 0, &["4", "F", "4"]).unwrap()), shape(chain("0,1 1,2 2,3 0,3")));
        for (parts, words) in
            [(&["0"][..], "frame"), (&["9"], "no link 9"), (&["Z"], "`Z`"), (&["2", "D"], "links 3 and 4")]
        {
            assert!(remove_redundant(&joints, 0, parts).unwrap_err().contains(words), "{parts:?}");
        }
    }

    #[test]
    fn a_roller_joins_the_link_that_carries_it() {
        let weld = |text: &str, rollers: &[usize]| weld_rollers(&chain(text), 0, rollers).map(shape);
        assert_eq!(weld("0,1 1,2H 2,3 0,3P", &[2]), Ok(shape(chain("0,1 1,3H 0,3P"))));
        assert_eq!(weld("0,1 2,1F 2,4,3 0,3", &[2]), Ok(shape(chain("0,1 4,1F 4,3 0,3"))));
        for rollers in [&[0][..], &[3], &[9], &[2, 2]] {
            assert!(weld("0,1 1,2H 2,3 0,3P", rollers).is_err(), "{rollers:?}");
        }
        assert!(weld("0,1 1,2H 1,2", &[2]).unwrap_err().contains("also holds its pin"));
    }

    #[test]
    fn a_higher_pair_becomes_a_link_and_two_lower_pairs() {
        let mut joints: Vec<Joint> = chain("0,1 1,2H 2,3F");
        joints[0].name = "B'".to_owned();
        let lower: Vec<Joint> = replace_higher_pairs(&joints, 7);
        assert_eq!(
            lower.iter().map(|joint| joint.name.as_str()).collect::<Vec<&str>>(),
            ["B'", "B''", "B'''", "C'", "C''"]
        );
        assert_eq!(shape(lower), shape(chain("0,1 1,7 7,2 2,8 8,3P")));
    }
}
