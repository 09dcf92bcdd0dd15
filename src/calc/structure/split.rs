//! Splits a planar chain of lower pairs into its drivers and Assur groups, from the frame outward.

use super::group::{class_of, kind_of};
use super::joint::links_of;
use super::search::{Set, first_held, members, subsets};
use super::{Group, Joint, MOST_LINKS, OuterPair, PairKind, SplitError};

/// A driving link, which with its base makes an initial mechanism.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Driver {
    pub link: usize,
    /// The frame or an earlier driver.
    pub base: usize,
    pub joint: String,
    pub kind: PairKind,
}

impl Driver {
    /// As in the structure formula: `I(0,1)`.
    pub fn term(&self) -> String {
        format!("I({},{})", self.base, self.link)
    }
}

#[derive(Clone, Debug, Default, Eq, PartialEq)]
pub struct Decomposition {
    pub drivers: Vec<Driver>,
    /// In the order of attachment, which is the order in which to solve them.
    pub groups: Vec<Group>,
}

impl Decomposition {
    /// Such as `I(0,1) -> II(2,3)`.
    pub fn formula(&self) -> String {
        let terms = self.drivers.iter().map(Driver::term).chain(self.groups.iter().map(Group::term));
        terms.collect::<Vec<String>>().join(" -> ")
    }

    /// The highest class of a group; 1 with no group.
    pub fn class(&self) -> usize {
        self.groups.iter().map(|group| group.class).max().unwrap_or(1)
    }
}

/// The smallest group is attached first, and of equal ones that with the lowest link numbers.
/// It can succeed only where the chain's mobility equals the number of drivers.
pub fn decompose(joints: &[Joint], frame: usize, drivers: &[usize]) -> Result<Decomposition, SplitError> {
    let mut chain = Chain::new(joints, frame)?;
    let drivers: Vec<Driver> = drivers.iter().map(|link| chain.drive(*link)).collect::<Result<_, _>>()?;
    let mut groups: Vec<Group> = Vec::new();
    while chain.unknown() != 0 {
        groups.push(chain.attach_group()?);
    }
    Ok(Decomposition { drivers, groups })
}

struct Chain<'a> {
    joints: &'a [Joint],
    /// The links of each joint.
    sets: Vec<Set>,
    /// The link that each bit stands for.
    links: Vec<usize>,
    known: Set,
    /// The known links, earliest first.
    history: Vec<usize>,
}

impl<'a> Chain<'a> {
    fn new(joints: &'a [Joint], frame: usize) -> Result<Self, SplitError> {
        if let Some(joint) = joints.iter().find(|joint| !joint.kind.is_pin_or_slider()) {
            return Err(SplitError::NotPinOrSlider(joint.name.clone()));
        }
        let mut links: Vec<usize> = links_of(joints);
        if let Err(place) = links.binary_search(&frame) {
            links.insert(place, frame);
        }
        if links.len() - 1 > MOST_LINKS {
            return Err(SplitError::TooManyLinks(links.len() - 1));
        }
        let mut chain = Self { joints, sets: Vec::new(), links, known: 0, history: Vec::new() };
        chain.sets =
            joints.iter().map(|joint| joint.links.iter().fold(0, |set, link| set | chain.bit(*link))).collect();
        chain.learn(chain.bit(frame));
        Ok(chain)
    }

    /// Empty for a link that is not in the chain.
    fn bit(&self, link: usize) -> Set {
        self.links.binary_search(&link).map_or(0, |place| 1 << place)
    }

    fn numbers(&self, set: Set) -> Vec<usize> {
        members(set).map(|place| self.links[place]).collect()
    }

    fn unknown(&self) -> Set {
        ((1 << self.links.len()) - 1) & !self.known
    }

    fn learn(&mut self, set: Set) {
        self.known |= set;
        self.history.extend(self.numbers(set));
    }

    fn outer_pairs(&self, set: Set) -> Vec<OuterPair> {
        let mut pairs: Vec<OuterPair> = Vec::new();
        for (joint, links) in self.joints.iter().zip(&self.sets) {
            if let Some(&carrier) = self.history.iter().find(|link| links & self.bit(**link) != 0) {
                let pair = |link: usize| OuterPair { joint: joint.name.clone(), kind: joint.kind, link, carrier };
                pairs.extend(self.numbers(links & set).into_iter().map(pair));
            }
        }
        pairs
    }

    fn drive(&mut self, link: usize) -> Result<Driver, SplitError> {
        let bit: Set = self.bit(link);
        if bit == 0 || link == self.history[0] {
            return Err(SplitError::DriverNotMoving(link));
        }
        if bit & self.known != 0 {
            return Err(SplitError::DriverRepeated(link));
        }
        let pairs: Vec<OuterPair> = self.outer_pairs(bit);
        let [pair] = pairs.as_slice() else {
            let joints: Vec<String> = pairs.into_iter().map(|pair| pair.joint).collect();
            return Err(SplitError::DriverJoints { driver: link, joints });
        };
        self.learn(bit);
        Ok(Driver { link, base: pair.carrier, joint: pair.joint.clone(), kind: pair.kind })
    }

    fn attach_group(&mut self) -> Result<Group, SplitError> {
        let (set, mobility) = first_held(&self.sets, self.known, self.unknown())
            .ok_or_else(|| SplitError::NoGroup(self.numbers(self.unknown())))?;
        let links: Vec<usize> = self.numbers(set);
        if mobility < 0 {
            return Err(SplitError::Locked(links));
        }
        if let Some(part) = subsets(set).into_iter().find(|part| self.is_rigid(*part)) {
            return Err(SplitError::Rigid(self.numbers(part)));
        }
        if self.sliders_close_a_loop(set) {
            return Err(SplitError::Wedge(links));
        }
        let (mut inner, mut inner_kinds, mut inner_sets) = (Vec::new(), Vec::new(), Vec::new());
        for (joint, links) in self.joints.iter().zip(&self.sets) {
            let count: usize = (links & set).count_ones() as usize;
            if links & self.known == 0 && count > 1 {
                inner.extend(vec![joint.name.clone(); count - 1]);
                inner_kinds.extend(vec![joint.kind; count - 1]);
                inner_sets.push(links & set);
            }
        }
        let outer: Vec<OuterPair> = self.outer_pairs(set);
        let outer_kinds: Vec<PairKind> = outer.iter().map(|pair| pair.kind).collect();
        self.learn(set);
        let (class, kind) = (class_of(set, &inner_sets), kind_of(&outer_kinds, &inner_kinds));
        Ok(Group { links, class, order: outer.len(), kind, outer, inner })
    }

    fn is_rigid(&self, part: Set) -> bool {
        let pairs: u32 = self.sets.iter().map(|links| (links & part).count_ones().saturating_sub(1)).sum();
        part.count_ones() > 1 && 3 * (part.count_ones() - 1) <= 2 * pairs
    }

    fn sliders_close_a_loop(&self, set: Set) -> bool {
        // Links that sliders tie together cannot turn against each other. The known links start as one such body.
        let mut bodies: Vec<Set> = members(set).map(|link| 1 << link).chain([self.known]).collect();
        let sliders = self.joints.iter().zip(&self.sets).filter(|(joint, _)| joint.kind == PairKind::Prismatic);
        for (_, links) in sliders.filter(|(_, links)| *links & set != 0) {
            let ends: usize = (links & set).count_ones() as usize + usize::from(links & self.known != 0);
            let (tied, others): (Vec<Set>, Vec<Set>) = bodies.iter().partition(|body| *body & links != 0);
            if tied.len() < ends {
                return true;
            }
            bodies = others;
            bodies.push(tied.iter().fold(0, |all, body| all | body));
        }
        false
    }
}
