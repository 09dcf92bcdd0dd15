//! Finds the Assur groups of a chain, and gives each its equations.

use super::body::{Contact, Pair};
use super::chain::Chain;
use super::group::Group;
use super::scheme::{Input, Refusal, listed};
use super::shape::Shapes;
use crate::calc::structure::{Decomposition, Joint, PairKind, decompose};

pub fn structure(chain: &Chain) -> Result<Decomposition, Refusal> {
    let joints: Vec<Joint> = joints(chain);
    let count = |number: usize| joints.iter().filter(|joint| joint.links.contains(&number)).count();
    if let Some(row) = (0..chain.numbers.len()).find(|link| count(chain.numbers[*link]) == 0) {
        let advice: &str = "name one of its points in a second link, which makes a pin, or give it a slider";
        return Input::Links.refuse_row(row, format!("link {} is joined to nothing: {advice}", chain.numbers[row]));
    }
    let (moving, crank): (usize, usize) = (chain.numbers.len() - 1, chain.numbers[chain.driver]);
    let pairs: usize = joints.iter().map(|joint| joint.links.len() - 1).sum();
    let mobility: isize = 3 * moving as isize - 2 * pairs as isize;
    if mobility != 1 {
        let hangs = |row: &usize| ![chain.frame, chain.driver].contains(row) && count(chain.numbers[*row]) == 1;
        let loose: Option<usize> = (0..=moving).find(hangs).filter(|_| mobility > 1);
        let advice: String = match loose {
            Some(row) => {
                format!(
                    "Link {} has only one joint: add its other pin to a second link (0 for a fixed pivot), or give \
                 it a slider",
                    chain.numbers[row]
                )
            }
            None if mobility > 1 => "Some links are loose: add the missing pin or slider, or take out a link".into(),
            None => "The chain is locked: look for a point named in one link too many, or a missing link, such as \
                     the block of a slider"
                .into(),
        };
        let message: String =
            format!("the mobility is 3·{moving} − 2·{pairs} = {mobility}, but one crank needs exactly 1. {advice}");
        return Err(Refusal { input: Input::Links, row: loose, column: None, message: message.replace('-', "−") });
    }
    let fixed: Vec<&Joint> = joints.iter().filter(|joint| [0, crank].iter().all(|n| joint.links.contains(n))).collect();
    if fixed.len() > 1 {
        let names: String = listed(fixed.iter().map(|joint| &joint.name));
        let advice: &str = "keep only its pivot there, or choose another link";
        return Input::Driver.refuse(format!("link {crank} cannot turn, as {names} hold it to the frame: {advice}"));
    }
    decompose(&joints, 0, &[crank]).or_else(|error| Input::Links.refuse(error.to_string()))
}

fn joints(chain: &Chain) -> Vec<Joint> {
    let pins = chain.names.iter().enumerate().map(|(point, name)| Joint {
        name: name.clone(),
        links: chain.owners(point).map(|link| chain.numbers[link]).collect(),
        kind: PairKind::Revolute,
    });
    let sliders = chain.tracks.iter().map(|track| Joint {
        name: format!("slider {}", chain.names[track.point]),
        links: vec![chain.numbers[track.link], chain.numbers[track.guide]],
        kind: PairKind::Prismatic,
    });
    pins.filter(|pin| pin.links.len() > 1).chain(sliders).collect()
}

/// A pair belongs to the group of its later link.
pub fn groups(chain: &Chain, shapes: &Shapes, structure: &Decomposition) -> Result<Vec<Group>, Refusal> {
    let rows = |numbers: &[usize]| numbers.iter().filter_map(|number| chain.link(*number)).collect::<Vec<usize>>();
    let later = structure.groups.iter().flat_map(|group| rows(&group.links));
    let order: Vec<usize> = [chain.frame, chain.driver].into_iter().chain(later).collect();
    let mut pairs: Vec<Pair> = Vec::new();
    for point in 0..chain.names.len() {
        let mut owners = order.iter().copied().filter(|link| chain.members[*link].contains(&point));
        let Some(earliest) = owners.next() else { continue };
        pairs.extend(owners.map(|link| Pair {
            links: [link, earliest],
            arms: [shapes.arm(link, point), shapes.arm(earliest, point)],
            contact: Contact::Pin { point },
        }));
    }
    for (row, track) in chain.tracks.iter().enumerate() {
        let [from, to] = [track.from, track.to].map(|point| shapes.arm(track.guide, point));
        if (to - from).length() <= super::chain::SAME_PLACE {
            let message: &str =
                "the true lengths put both ends of this line in one place: name another point of the guide";
            return Input::Sliders.refuse_cell(row, "to", message);
        }
        pairs.push(Pair {
            links: [track.link, track.guide],
            arms: [shapes.arm(track.link, track.point), from],
            contact: Contact::Slider { row, along: (to - from).unit() },
        });
    }
    let latest = |pair: &Pair| order.iter().rev().copied().find(|link| pair.links.contains(link));
    let groups = structure.groups.iter().map(|group| {
        let links: Vec<usize> = rows(&group.links);
        let own = pairs.iter().filter(|pair| latest(pair).is_some_and(|link| links.contains(&link)));
        let own: Vec<Pair> = own.copied().collect();
        let refuse =
            || Input::Links.refuse(format!("links {} make no group: check their joints", listed(&group.links)));
        Group::new(links, own).map_or_else(refuse, Ok)
    });
    groups.collect()
}
