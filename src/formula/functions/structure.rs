//! The structure of mechanisms. Every function takes a table of joints, and those that change it return one.

use super::Signature::Fixed;
use super::{Function, blame, blame_cell, whole};
use crate::calc::structure::{self, Decomposition, Driver, Group, Joint, OuterPair, PairKind, RowError};
use crate::formula::{Fault, Value};

const JOINTS: &str = "list of {joint: text; links: list of number; kind: text}";
const SPLIT: &str = "{found: yes-no; reason: text; formula: text; class: number; \
    drivers: list of {link: number; base: number; joint: text; term: text}; \
    groups: list of {links: list of number; class: number; order: number; kind: text; term: text; \
        outer: list of text; inner: list of text}; \
    outer_pairs: list of {joint: text; link: number; carrier: number}}";
/// Bounds the work of one call, which the evaluator cannot see into.
const MOST_JOINTS: usize = 200;

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "moving_links(joints, frame)",
        "The links other than the frame, in rising order; all must be connected to it. `joints` has the columns `joint` \
         (a name), `links` (their numbers) and `kind`: revolute, prismatic, higher, higher-flat, screw, cylindrical, \
         universal, spherical, flat, line or point.",
        Fixed(&[JOINTS, "number"], "list of number"),
        |x| {
            let (joints, frame) = (joints(&x[0])?, link(&x[1], 1)?);
            if !joints.is_empty() && !joints.iter().any(|joint| joint.links.contains(&frame)) {
                return Err(blame(1, format!("no joint holds link {frame}: give the number of the link that stands still")));
            }
            Ok(Value::list(structure::moving_links(&joints, frame).map_err(in_row)?))
        },
    )
    .costing(200),
    Function::new(
        "remove_redundant(joints, frame, parts)",
        "The joints that are left without `parts`, a list of link numbers and joint names as text.",
        Fixed(&[JOINTS, "number", "list of text"], JOINTS),
        |x| {
            let parts: Vec<&str> = x[2].items().iter().map(Value::text).collect();
            let left = structure::remove_redundant(&joints(&x[0])?, link(&x[1], 1)?, &parts);
            left.map(table).map_err(|message| blame(2, message))
        },
    )
    .costing(200),
    Function::new(
        "weld_rollers(joints, frame, rollers)",
        "The joints once each of the links `rollers` is made a part of the link that carries its pin.",
        Fixed(&[JOINTS, "number", "list of number"], JOINTS),
        |x| {
            let welded = structure::weld_rollers(&joints(&x[0])?, link(&x[1], 1)?, &links(&x[2], 2)?);
            welded.map(table).map_err(|message| blame(2, message))
        },
    )
    .costing(1_000),
    Function::new(
        "replace_higher_pairs(joints, first_link)",
        "The joints with each higher pair B replaced by a new link and two lower pairs, B' and B''. The new links are \
         numbered from `first_link`, which must be above all the others.",
        Fixed(&[JOINTS, "number"], JOINTS),
        |x| {
            let (joints, first) = (joints(&x[0])?, link(&x[1], 1)?);
            if joints.iter().flat_map(|joint| &joint.links).any(|link| *link >= first) {
                return Err(blame(1, "the new links need numbers above all those in use"));
            }
            Ok(table(structure::replace_higher_pairs(&joints, first)))
        },
    )
    .costing(200),
    Function::new(
        "assur_groups(joints, frame, drivers)",
        "Splits a planar chain of up to 24 moving links, with revolute and prismatic joints, into groups of up to 8. \
         Gives `found`, the structure `formula`, the mechanism's `class`, and three tables: `drivers` (link, base, joint, \
         term), `groups` in the order of attachment (links, class, order, kind, term, and the joints `outer` and `inner`) \
         and `outer_pairs` (joint, link, carrier). Where there is no split, `reason` says why, `class` is 0 and the rest \
         is empty. A link that cannot drive is an error.",
        Fixed(&[JOINTS, "number", "list of number"], SPLIT),
        |x| match structure::decompose(&joints(&x[0])?, link(&x[1], 1)?, &links(&x[2], 2)?) {
            Ok(found) => Ok(split(&found, None)),
            Err(error) if error.is_bad_driver() => Err(blame(2, error.to_string())),
            Err(error) => Ok(split(&Decomposition::default(), Some(error.to_string()))),
        },
    )
    .costing(20_000),
    Function::new(
        "roman(number)",
        "A whole number from 1 to 3999 in Roman numerals, as classes are written.",
        Fixed(&["number"], "text"),
        |x| match whole(&x[0], 1..=3999) {
            Some(number) => Ok(structure::roman(number).into()),
            None => Err(blame(0, "only whole numbers from 1 to 3999 have a Roman numeral")),
        },
    )
    .itemwise(),
];

fn in_row(RowError { row, in_name, message }: RowError) -> Fault {
    blame_cell(0, row, if in_name { "joint" } else { "links" }, message)
}

fn link(value: &Value, argument: usize) -> Result<usize, Fault> {
    whole(value, 0..=999_999_999)
        .ok_or_else(|| blame(argument, "a link's number is a whole number from 0, of at most nine digits"))
}

fn links(list: &Value, argument: usize) -> Result<Vec<usize>, Fault> {
    list.items().iter().map(|value| link(value, argument)).collect()
}

/// Reads the table, which is always the first argument.
fn joints(table: &Value) -> Result<Vec<Joint>, Fault> {
    if table.items().len() > MOST_JOINTS {
        return Err(blame(0, format!("a mechanism has at most {MOST_JOINTS} joints")));
    }
    let joint = |(row, cells): (usize, &Value)| {
        let [name, numbers, kind] = [0, 1, 2].map(|column| &cells.items()[column]);
        let kind: PairKind = PairKind::named(kind.text()).ok_or_else(|| {
            let names: String = PairKind::NAMES.map(|(_, name)| name).join(", ");
            blame_cell(0, row, "kind", format!("`{}` is not one of {names}", kind.text()))
        })?;
        let links: Vec<usize> = links(numbers, 0).map_err(|fault| blame_cell(0, row, "links", fault.message))?;
        Ok(Joint { name: name.text().to_owned(), links, kind })
    };
    let joints: Vec<Joint> = table.items().iter().enumerate().map(joint).collect::<Result<_, Fault>>()?;
    structure::check_joints(&joints).map_err(in_row)?;
    Ok(joints)
}

fn table(joints: Vec<Joint>) -> Value {
    let row = |joint: Joint| Value::record([joint.name.into(), Value::list(joint.links), joint.kind.name().into()]);
    Value::list(joints.into_iter().map(row))
}

fn split(found: &Decomposition, failure: Option<String>) -> Value {
    let driver = |driver: &Driver| {
        Value::record([driver.link.into(), driver.base.into(), driver.joint.as_str().into(), driver.term().into()])
    };
    let group = |group: &Group| {
        Value::record([
            Value::list(group.links.iter().copied()),
            group.class.into(),
            group.order.into(),
            group.kind.as_str().into(),
            group.term().into(),
            Value::list(group.outer.iter().map(|pair| pair.joint.as_str())),
            Value::list(group.inner.iter().map(String::as_str)),
        ])
    };
    let pair = |pair: &OuterPair| Value::record([pair.joint.as_str().into(), pair.link.into(), pair.carrier.into()]);
    let class: usize = if failure.is_none() { found.class() } else { 0 };
    Value::record([
        failure.is_none().into(),
        failure.unwrap_or_default().into(),
        found.formula().into(),
        class.into(),
        Value::list(found.drivers.iter().map(driver)),
        Value::list(found.groups.iter().map(group)),
        Value::list(found.groups.iter().flat_map(|group| &group.outer).map(pair)),
    ])
}
