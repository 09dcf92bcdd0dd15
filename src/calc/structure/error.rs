//! Why a chain does not split into groups, in words for the person who typed it.

use std::fmt;

use super::joint::in_words;
use super::{LARGEST_GROUP, MOST_LINKS};

#[derive(Clone, Debug, Eq, PartialEq)]
pub enum SplitError {
    /// The number of moving links, which is over `MOST_LINKS`.
    TooManyLinks(usize),
    /// The name of a spatial pair, or of a higher pair that was not replaced first.
    NotPinOrSlider(String),
    DriverNotMoving(usize),
    DriverRepeated(usize),
    /// A driver needs exactly one joint with the frame and the drivers before it; these are the ones it has.
    DriverJoints {
        driver: usize,
        joints: Vec<String>,
    },
    /// The links that are left, among which there is no group.
    NoGroup(Vec<usize>),
    /// Links with more constraints than freedoms.
    Locked(Vec<usize>),
    /// Links that cannot move against each other.
    Rigid(Vec<usize>),
    /// Links whose sliders close a loop.
    Wedge(Vec<usize>),
}

impl SplitError {
    /// Whether the choice of drivers is at fault, as opposed to the chain.
    pub fn is_bad_driver(&self) -> bool {
        matches!(self, Self::DriverNotMoving(_) | Self::DriverRepeated(_) | Self::DriverJoints { .. })
    }
}

impl fmt::Display for SplitError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&match self {
            Self::TooManyLinks(count) => {
                format!("there are {count} moving links, and at most {MOST_LINKS} can be split")
            }
            Self::NotPinOrSlider(name) => {
                format!("joint {name} is neither revolute nor prismatic, and only such joints form groups")
            }
            Self::DriverNotMoving(link) => format!("link {link} is not one of the moving links, so it cannot drive"),
            Self::DriverRepeated(link) => format!("link {link} is listed twice"),
            Self::DriverJoints { driver, joints } if joints.is_empty() => {
                format!("link {driver} cannot drive: it has no pin or slider on the frame or on an earlier driver")
            }
            Self::DriverJoints { driver, joints } => format!(
                "link {driver} cannot drive: joints {} all hold it to the frame or to earlier drivers, and a driver \
                 has only one such joint",
                joints.join(", ")
            ),
            Self::NoGroup(links) if links.len() > LARGEST_GROUP => format!(
                "{} hold no group of up to {LARGEST_GROUP} links: they are loose, or their group is larger",
                in_words(links)
            ),
            Self::NoGroup(links) => {
                format!(
                    "{} can still move when the drivers stand still: a joint or a driver is missing",
                    in_words(links)
                )
            }
            Self::Locked(links) => {
                format!("there are too many joints on {}, so that part of the chain is locked", in_words(links))
            }
            Self::Rigid(links) => format!("{} cannot move against each other: type them as one link", in_words(links)),
            Self::Wedge(links) => {
                format!(
                    "the sliders of {} close a loop, which makes a wedge mechanism and not a group",
                    in_words(links)
                )
            }
        })
    }
}

impl std::error::Error for SplitError {}
