//! Planar linkages. `linkage` builds the model once; the other functions read it.

use std::sync::Arc;

use super::Signature::Fixed;
use super::{Evaluated, Function};
use crate::calc::linkage::{
    Distance, Drive, Duty, Input, Link, Linkage, Load, Mass, Moving, Point, Pose, Reach, Refusal, Scheme, Slider,
    Vector, WorkingLoad,
};
use crate::formula::{Fault, Value};

const MODEL: &str = "model linkage";
const HIGHEST_NUMBER: f64 = 1e6;

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "linkage(points, links, sliders, dimensions, driver)",
        "The model of a planar linkage, assembled as drawn, for the functions below. The tables have the columns \
         name, x, y; link, points; link, point, guide, from, to; and from, to, length. Link 0 is the frame, a point \
         of several links is a pin, and the link `driver` turns about its first point. At most 24 moving links, 8 in \
         one group, and 200 points.",
        Fixed(
            &[
                "list of {name: text; x: mm; y: mm}",
                "list of {link: number; points: list of text}",
                "list of {link: number; point: text; guide: number; from: text; to: text}",
                "list of {from: text; to: text; length: mm}",
                "number",
            ],
            MODEL,
        ),
        build,
    )
    .costing(50_000),
    Function::new(
        "linkage_structure(linkage)",
        "Its structure `formula`, its `class`, and its Assur `groups` in the order of solving: each with its `name`, \
         `links`, `class`, `order`, `kind`, its `outer` joints, and the `carriers`, the links that those joints sit on.",
        Fixed(
            &[MODEL],
            "{formula: text; class: number; groups: list of {name: text; links: list of number; class: number; \
             order: number; kind: text; outer: list of text; carriers: list of number}}",
        ),
        structure,
    )
    .costing(100),
    Function::new(
        "linkage_reach(linkage)",
        "The drawn crank angle `phi_0`; whether the crank makes a `full_turn`; its limits `phi_min` and `phi_max`, \
         which are 0° and 360° if it does; the `locking` links, whose dead positions set the limits; and the corners \
         `low` and `high` of the box in which it moves, leaving out points that run far off along a guide.",
        Fixed(
            &[MODEL],
            "{phi_0: deg; full_turn: yes-no; phi_min: deg; phi_max: deg; locking: list of number; \
             low: list of mm; high: list of mm}",
        ),
        reach,
    )
    .costing(20_000),
    Function::new(
        "linkage_motion(linkage, phi, omega, eps)",
        "The motion at that crank angle, speed and acceleration: `phi`, brought between the limits, and three tables \
         in the order typed. `points`: name, x, y, vx, vy, ax, ay. `links`: link, theta (first point to second), \
         omega, eps. `sliders`: link, point, guide, the line's direction theta, and s, v, a along it from its start, \
         relative to the guide. At 1 rad/s and 0 rad/s² the rates are the derivatives by the crank angle.",
        Fixed(
            &[MODEL, "deg", "rad/s", "rad/s^2"],
            "{phi: deg; points: list of {name: text; x: mm; y: mm; vx: m/s; vy: m/s; ax: m/s^2; ay: m/s^2}; \
             links: list of {link: number; theta: deg; omega: rad/s; eps: rad/s^2}; \
             sliders: list of {link: number; point: text; guide: number; theta: deg; s: mm; v: m/s; a: m/s^2}}",
        ),
        motion,
    )
    .costing(200),
    Function::new(
        "linkage_path(linkage, point, omega)",
        "A table of phi, x, y, vx, vy, ax, ay for the point at a steady crank speed. It has a row for each whole \
         degree: 0° to 359°, or those at least 0.5° inside the limits, or failing that the drawn angle.",
        Fixed(&[MODEL, "text", "rad/s"], "list of {phi: deg; x: mm; y: mm; vx: m/s; vy: m/s; ax: m/s^2; ay: m/s^2}"),
        path,
    )
    .costing(20_000),
    Function::new(
        "linkage_reactions(linkage, phi, loads)",
        "What balances the loads (link, point, Fx, Fy, M) without friction. `M_drive` is the drive's torque on the \
         crank. `pins`: pin, link, Rx, Ry, the force of each pin on each of its links. `sliders`: link, point, guide, \
         the guide's force N to the left of its line, and its couple M about the point.",
        Fixed(
            &[MODEL, "deg", "list of {link: number; point: text; Fx: N; Fy: N; M: N*m}"],
            "{M_drive: N*m; pins: list of {pin: text; link: number; Rx: N; Ry: N}; \
             sliders: list of {link: number; point: text; guide: number; N: N; M: N*m}}",
        ),
        reactions,
    )
    .costing(400),
    Function::new(
        "linkage_cycle(linkage, masses, loads, omega, g)",
        "The forces at a steady crank speed, at the angles of `linkage_path`. The tables have the columns link, \
         centre, m, J; and link, point, Fx, Fy, M, when (\"always\", or \"resisting\" for a load that acts only \
         against the motion). A row holds phi, M_drive, the largest pin force R_max, and two sums for friction: \
         `pin_rubbing`, Σ R·|Δω/ω| with each pin fixed in its lowest-numbered link, and `slider_rubbing`, Σ |N·v/ω|.",
        Fixed(
            &[
                MODEL,
                "list of {link: number; centre: text; m: kg; J: kg*m^2}",
                "list of {link: number; point: text; Fx: N; Fy: N; M: N*m; when: text}",
                "rad/s",
                "m/s^2",
            ],
            "list of {phi: deg; M_drive: N*m; R_max: N; pin_rubbing: N; slider_rubbing: N*m}",
        ),
        cycle,
    )
    .costing(50_000),
];

fn model(value: &Value) -> Result<&Linkage, Fault> {
    value.model().ok_or_else(|| "this is not a linkage".into())
}

/// Turns a refusal into a fault, given the place of each input among the arguments.
fn blame(places: &'static [(Input, usize)]) -> impl Fn(Refusal) -> Fault {
    move |Refusal { input, row, column, message }| {
        let argument: Option<usize> = places.iter().find(|(known, _)| *known == input).map(|(_, place)| *place);
        Fault { message, argument, slot: None, row, column }
    }
}

/// Reads each row of a table, none of whose cells may be empty.
fn rows<T>(
    table: &Value,
    input: Input,
    mut read: impl FnMut(usize, &[Value]) -> Result<T, Refusal>,
) -> Result<Vec<T>, Refusal> {
    let rows = table.items().iter().enumerate().map(|(row, cells)| match cells.items().iter().any(Value::is_missing) {
        true => Err(Refusal { input, row: Some(row), column: None, message: "a cell is empty: fill it in".to_owned() }),
        false => read(row, cells.items()),
    });
    rows.collect()
}

fn link_number(value: &Value, input: Input, cell: Option<(usize, &'static str)>) -> Result<usize, Refusal> {
    let whole: f64 = value.number().round();
    if (0.0..=HIGHEST_NUMBER).contains(&whole) && value.same(&whole.into()) {
        return Ok(whole as usize);
    }
    let (row, column) = cell.unzip();
    Err(Refusal { input, row, column, message: format!("a link has a whole number from 0 to {HIGHEST_NUMBER}") })
}

fn vector(x: &Value, y: &Value) -> Vector {
    Vector::new(x.number(), y.number())
}

fn scheme(x: &[Value]) -> Result<Scheme, Refusal> {
    let text = |value: &Value| value.text().to_owned();
    Ok(Scheme {
        points: rows(&x[0], Input::Points, |_, cells| {
            Ok(Point { name: text(&cells[0]), at: vector(&cells[1], &cells[2]) })
        })?,
        links: rows(&x[1], Input::Links, |row, cells| {
            let number: usize = link_number(&cells[0], Input::Links, Some((row, "link")))?;
            Ok(Link { number, points: cells[1].items().iter().map(text).collect() })
        })?,
        sliders: rows(&x[2], Input::Sliders, |row, cells| {
            Ok(Slider {
                link: link_number(&cells[0], Input::Sliders, Some((row, "link")))?,
                point: text(&cells[1]),
                guide: link_number(&cells[2], Input::Sliders, Some((row, "guide")))?,
                from: text(&cells[3]),
                to: text(&cells[4]),
            })
        })?,
        dimensions: rows(&x[3], Input::Dimensions, |_, cells| {
            Ok(Distance { from: text(&cells[0]), to: text(&cells[1]), length: cells[2].number() })
        })?,
        driver: link_number(&x[4], Input::Driver, None)?,
    })
}

fn build(x: &[Value]) -> Evaluated {
    const PLACES: &[(Input, usize)] =
        &[(Input::Points, 0), (Input::Links, 1), (Input::Sliders, 2), (Input::Dimensions, 3), (Input::Driver, 4)];
    let linkage: Linkage = scheme(x).and_then(|scheme| Linkage::new(&scheme)).map_err(blame(PLACES))?;
    Ok(Value::Model(Arc::new(linkage)))
}

fn structure(x: &[Value]) -> Evaluated {
    let structure = &model(&x[0])?.structure;
    let groups = structure.groups.iter().map(|group| {
        Value::record([
            group.term().into(),
            Value::list(group.links.iter().copied()),
            group.class.into(),
            group.order.into(),
            group.kind.as_str().into(),
            Value::list(group.outer.iter().map(|pair| pair.joint.as_str())),
            Value::list(group.outer.iter().map(|pair| pair.carrier)),
        ])
    });
    Ok(Value::record([structure.formula().into(), structure.class().into(), Value::list(groups)]))
}

fn reach(x: &[Value]) -> Evaluated {
    let linkage: &Linkage = model(&x[0])?;
    let [low, high] = linkage.bounds().map_err(blame(&[]))?.map(|corner| Value::list([corner.x, corner.y]));
    let Reach { drawn, full_turn, min, max, .. } = linkage.reach;
    let locking: Value = Value::list(linkage.reach.locking.iter().copied());
    Ok(Value::record([drawn.into(), full_turn.into(), min.into(), max.into(), locking, low, high]))
}

/// A row that starts with `names` and goes on with `numbers`.
fn row<const N: usize>(names: impl IntoIterator<Item = Value>, numbers: [f64; N]) -> Value {
    Value::record(names.into_iter().chain(numbers.map(Value::from)))
}

fn components(Moving { at, velocity, acceleration }: Moving) -> [f64; 6] {
    [at.x, at.y, velocity.x, velocity.y, acceleration.x, acceleration.y]
}

fn slider_names(linkage: &Linkage) -> impl Iterator<Item = [Value; 3]> + '_ {
    let (names, numbers): (&[String], &[usize]) = (linkage.point_names(), linkage.link_numbers());
    linkage
        .sliders()
        .map(|[link, point, guide]| [numbers[link].into(), names[point].as_str().into(), numbers[guide].into()])
}

fn motion(x: &[Value]) -> Evaluated {
    let (linkage, drive): (&Linkage, Drive) = (model(&x[0])?, Drive { omega: x[2].number(), eps: x[3].number() });
    let pose: Pose = linkage.pose(x[1].number()).map_err(blame(&[(Input::Angle, 1)]))?;
    let points = linkage.point_names().iter().enumerate();
    let points = points.map(|(point, name)| row([name.as_str().into()], components(pose.point(point, drive))));
    let links = linkage.link_numbers().iter().enumerate();
    let links = links.map(|(link, number)| row([(*number).into()], pose.link(link, drive)));
    let sliders = slider_names(linkage).enumerate().map(|(index, names)| {
        let (along, [s, v, a]) = pose.slider(index, drive);
        row(names, [along.angle(), s, v, a])
    });
    Ok(Value::record([pose.angle.into(), Value::list(points), Value::list(links), Value::list(sliders)]))
}

fn path(x: &[Value]) -> Evaluated {
    let (linkage, drive): (&Linkage, Drive) = (model(&x[0])?, Drive { omega: x[2].number(), eps: 0.0 });
    let point: usize =
        linkage.find_point(x[1].text()).map_err(|message| Fault { argument: Some(1), ..message.into() })?;
    let rows = linkage.over_cycle(|pose| Ok(row([pose.angle.into()], components(pose.point(point, drive)))));
    rows.map(Value::list).map_err(blame(&[]))
}

fn load(linkage: &Linkage, row: usize, cells: &[Value]) -> Result<Load, Refusal> {
    let number: usize = link_number(&cells[0], Input::Loads, Some((row, "link")))?;
    let seat = linkage.find_seat(Input::Loads, row, "point", number, cells[1].text())?;
    Ok(Load { seat, force: vector(&cells[2], &cells[3]), couple: cells[4].number() })
}

fn reactions(x: &[Value]) -> Evaluated {
    let (linkage, blame) = (model(&x[0])?, blame(&[(Input::Angle, 1), (Input::Loads, 2)]));
    let loads: Vec<Load> = rows(&x[2], Input::Loads, |row, cells| load(linkage, row, cells)).map_err(&blame)?;
    let found = linkage.pose(x[1].number()).and_then(|pose| pose.reactions(&loads)).map_err(&blame)?;
    let pins = found.pins.iter().map(|pin| {
        let names = [linkage.point_names()[pin.point].as_str().into(), linkage.link_numbers()[pin.link].into()];
        row(names, [pin.force.x, pin.force.y])
    });
    let sliders = slider_names(linkage).zip(&found.sliders).map(|(names, reaction)| row(names, *reaction));
    Ok(Value::record([found.torque.into(), Value::list(pins), Value::list(sliders)]))
}

fn duty(linkage: &Linkage, x: &[Value]) -> Result<Duty, Refusal> {
    let masses: Vec<Mass> = rows(&x[1], Input::Masses, |row, cells| {
        let number: usize = link_number(&cells[0], Input::Masses, Some((row, "link")))?;
        let centre = linkage.find_seat(Input::Masses, row, "centre", number, cells[1].text())?;
        Ok(Mass { centre, mass: cells[2].number(), inertia: cells[3].number() })
    })?;
    let loads: Vec<WorkingLoad> = rows(&x[2], Input::Loads, |row, cells| match cells[5].text() {
        when @ ("always" | "resisting") => {
            Ok(WorkingLoad { load: load(linkage, row, cells)?, only_resists: when == "resisting" })
        }
        _ => {
            let message: String = "type always or resisting".to_owned();
            Err(Refusal { input: Input::Loads, row: Some(row), column: Some("when"), message })
        }
    })?;
    Ok(Duty { masses, loads, omega: x[3].number(), gravity: x[4].number() })
}

fn cycle(x: &[Value]) -> Evaluated {
    let linkage: &Linkage = model(&x[0])?;
    let demands = duty(linkage, x).and_then(|duty| linkage.cycle(&duty));
    let demands = demands.map_err(blame(&[(Input::Masses, 1), (Input::Loads, 2)]))?;
    Ok(Value::list(
        demands
            .iter()
            .map(|at| row([], [at.angle, at.torque, at.largest_pin_force, at.pin_rubbing, at.slider_rubbing])),
    ))
}
