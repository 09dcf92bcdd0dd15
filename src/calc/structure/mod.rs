//! The structure of a mechanism: which links are joined by what, and the Assur groups that they form.
//! Links are known by their numbers, which may have gaps. No dimensions are involved.

mod error;
mod group;
mod joint;
mod reduce;
mod scheme;
mod search;
mod split;
#[cfg(test)]
mod tests;

pub use error::SplitError;
pub use group::{Group, OuterPair, roman};
pub use joint::{Joint, PairKind};
pub use reduce::{remove_redundant, replace_higher_pairs, weld_rollers};
pub use scheme::{RowError, check_joints, moving_links};
pub use split::{Decomposition, Driver, decompose};

/// The most moving links that are split into groups.
pub const MOST_LINKS: usize = 24;
/// The most links in a group that is looked for.
pub const LARGEST_GROUP: usize = 8;
