//! Finds the smallest set of links that the known links hold still. Sets are bit masks, so the search is quick.

use super::LARGEST_GROUP;

/// Bit k stands for the link with the k-th lowest number.
pub type Set = u32;

pub fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest: Option<usize> = (set != 0).then(|| set.trailing_zeros() as usize);
        set &= set.wrapping_sub(1);
        lowest
    })
}

/// The subsets that are not empty, smallest first.
pub fn subsets(set: Set) -> Vec<Set> {
    let next = |subset: &Set| Some(subset.wrapping_sub(1) & set).filter(|next| *next != 0);
    let mut all: Vec<Set> = std::iter::successors(Some(set), next).collect();
    all.sort_by_key(|subset| (subset.count_ones(), !subset.reverse_bits()));
    all
}

/// The first set of unknown links with no freedom left, by size and then by link numbers, and its mobility.
pub fn first_held(joints: &[Set], known: Set, unknown: Set) -> Option<(Set, i64)> {
    let joints_of: Vec<Vec<Set>> =
        (0..Set::BITS).map(|link| joints.iter().copied().filter(|joint| joint >> link & 1 == 1).collect()).collect();
    let reach = |joints: &Vec<Set>| joints.iter().filter(|joint| *joint & known == 0).fold(0, |all, joint| all | joint);
    let neighbours: Vec<Set> = joints_of.iter().map(reach).collect();
    let mut search = Search { joints_of, neighbours, known, size: LARGEST_GROUP as u32, best: None };
    let mut seen: Set = known;
    for link in members(unknown) {
        seen |= 1 << link;
        search.add(link, 0, 0, 0, seen);
    }
    search.best
}

/// Mobilities of unconnected parts add up, so the smallest set is connected, and only such sets are visited.
struct Search {
    joints_of: Vec<Vec<Set>>,
    neighbours: Vec<Set>,
    known: Set,
    /// No larger set can win.
    size: u32,
    best: Option<(Set, i64)>,
}

impl Search {
    /// Visits `set` with `link` added, and all that grows from it. `waiting` holds the links that may join next,
    /// and `seen` those that were offered before, so that no set is visited twice.
    fn add(&mut self, link: usize, set: Set, mut mobility: i64, waiting: Set, seen: Set) {
        mobility += 3;
        for joint in &self.joints_of[link] {
            if joint & (set | self.known) != 0 {
                mobility -= 2;
            }
        }
        let set: Set = set | 1 << link;
        let size: u32 = set.count_ones();
        if mobility <= 0 {
            if self.best.is_none_or(|(best, _)| size < self.size || set.reverse_bits() > best.reverse_bits()) {
                (self.best, self.size) = (Some((set, mobility)), size);
            }
            return;
        }
        let mut waiting: Set = waiting | self.neighbours[link] & !seen;
        let seen: Set = seen | waiting;
        while waiting != 0 && size < self.size {
            let next: usize = waiting.trailing_zeros() as usize;
            waiting &= waiting - 1;
            self.add(next, set, mobility, waiting, seen);
        }
    }
}
