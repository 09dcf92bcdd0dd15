//! Joints, and the kinds of kinematic pair.

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum PairKind {
    Revolute,
    Prismatic,
    /// Two curved profiles in a plane.
    Higher,
    /// As `Higher`, but the second link's profile is straight.
    HigherFlat,
    Screw,
    Cylindrical,
    Universal,
    Spherical,
    Flat,
    Line,
    Point,
}

impl PairKind {
    /// In the order of the variants.
    pub const NAMES: [(Self, &str); 11] = [
        (Self::Revolute, "revolute"),
        (Self::Prismatic, "prismatic"),
        (Self::Higher, "higher"),
        (Self::HigherFlat, "higher-flat"),
        (Self::Screw, "screw"),
        (Self::Cylindrical, "cylindrical"),
        (Self::Universal, "universal"),
        (Self::Spherical, "spherical"),
        (Self::Flat, "flat"),
        (Self::Line, "line"),
        (Self::Point, "point"),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().find(|(_, known)| *known == name).map(|(kind, _)| *kind)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    pub fn is_pin_or_slider(self) -> bool {
        matches!(self, Self::Revolute | Self::Prismatic)
    }

    pub fn is_higher(self) -> bool {
        matches!(self, Self::Higher | Self::HigherFlat)
    }
}

/// A place where links meet. One of m links counts as m − 1 pairs.
#[derive(Clone, Debug, Eq, PartialEq)]
pub struct Joint {
    pub name: String,
    pub links: Vec<usize>,
    pub kind: PairKind,
}

/// Every link of the joints, once, in rising order.
pub fn links_of(joints: &[Joint]) -> Vec<usize> {
    let mut links: Vec<usize> = joints.iter().flat_map(|joint| joint.links.iter().copied()).collect();
    links.sort_unstable();
    links.dedup();
    links
}

/// "link 2", "links 2 and 3" or "links 2, 3 and 4".
pub fn in_words(links: &[usize]) -> String {
    match links {
        [] => "no link".to_owned(),
        [only] => format!("link {only}"),
        [others @ .., last] => format!("links {} and {last}", listed(others, ", ")),
    }
}

pub fn listed(links: &[usize], separator: &str) -> String {
    links.iter().map(usize::to_string).collect::<Vec<String>>().join(separator)
}
