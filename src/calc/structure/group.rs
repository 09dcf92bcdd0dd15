//! An Assur group, and how it is named.

use super::PairKind;
use super::joint::listed;
use super::search::{Set, members, subsets};

#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Group {
    /// In rising order.
    pub links: Vec<usize>,
    pub class: usize,
    /// The number of outer pairs.
    pub order: usize,
    /// `RRP` for two links; the counts of pairs, such as `4R2P`, for more.
    pub kind: String,
    pub outer: Vec<OuterPair>,
    /// The joint of each pair between the group's own links.
    pub inner: Vec<String>,
}

/// A pair by which a group hangs on a link that was known before it.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct OuterPair {
    pub joint: String,
    pub kind: PairKind,
    /// The group's own link.
    pub link: usize,
    /// The earliest known link of the joint.
    pub carrier: usize,
}

impl Group {
    /// As in the structure formula: `II(2,3)`.
    pub fn term(&self) -> String {
        format!("{}({})", roman(self.class), listed(&self.links, ","))
    }
}

/// Empty for 0.
pub fn roman(mut number: usize) -> String {
    const SIGNS: [(usize, &str); 13] = [
        (1000, "M"),
        (900, "CM"),
        (500, "D"),
        (400, "CD"),
        (100, "C"),
        (90, "XC"),
        (50, "L"),
        (40, "XL"),
        (10, "X"),
        (9, "IX"),
        (5, "V"),
        (4, "IV"),
        (1, "I"),
    ];
    let mut numeral = String::new();
    for (worth, sign) in SIGNS {
        numeral += &sign.repeat(number / worth);
        number %= worth;
    }
    numeral
}

/// The number of inner joints in the largest closed contour, which is one link or a ring of links.
pub(super) fn class_of(group: Set, inner: &[Set]) -> usize {
    let on = |link: usize| inner.iter().filter(move |joint| *joint >> link & 1 == 1);
    let is_ring = |ring: &Set| {
        let beside = |link: usize| on(link).fold(0, |all, joint| all | joint) & ring & !(1 << link);
        let start: Set = 1 << ring.trailing_zeros();
        let reached: Set =
            members(*ring).fold(start, |reached, _| members(reached).fold(reached, |r, l| r | beside(l)));
        reached == *ring && members(*ring).all(|link| beside(link).count_ones() == 2)
    };
    // Three links that are all neighbours share one joint here, for a true ring of three is rigid.
    let rings = subsets(group).into_iter().filter(|ring| ring.count_ones() > 3).filter(is_ring);
    let contours = rings.map(|ring| ring.count_ones() as usize).chain(members(group).map(|link| on(link).count()));
    contours.fold(2, usize::max)
}

pub(super) fn kind_of(outer: &[PairKind], inner: &[PairKind]) -> String {
    let letter = |kind: &PairKind| if *kind == PairKind::Prismatic { 'P' } else { 'R' };
    match (outer, inner) {
        ([first @ PairKind::Revolute, last], [middle]) | ([last, first], [middle]) => {
            [first, middle, last].into_iter().map(letter).collect()
        }
        _ => {
            let count = |wanted: char| outer.iter().chain(inner).filter(|kind| letter(kind) == wanted).count();
            ['R', 'P']
                .into_iter()
                .filter(|sign| count(*sign) > 0)
                .map(|sign| format!("{}{sign}", count(sign)))
                .collect()
        }
    }
}
