//! Involute teeth and gear trains.

use super::Signature::Fixed;
use super::{Evaluated, Function, blame, blame_cell, whole};
use crate::calc::gear_train::{Mesh, MeshError, SpeedError, Train};
use crate::calc::involute;
use crate::formula::{Fault, Value};

const MESHES: &str = "list of {a: number; z_a: number; b: number; z_b: number; kind: text; carrier: number}";
const MOST_MEMBERS: usize = 30;
const MOST_MESHES: usize = 30;
const MOST_TEETH: usize = 100_000;

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "inv(angle)",
        "The involute function, tan(`angle`) − `angle`, between −90° and 90°.",
        Fixed(&["number"], "number"),
        |x| involute::involute(x[0].number()).map(Value::Number).ok_or_else(|| "inv needs an angle between −90° and 90°".into()),
    )
    .itemwise()
    .keyable(),
    Function::new("arcinv(x)", "The angle whose involute function is `x`.", Fixed(&["number"], "deg"), |x| {
        Ok(involute::inverse(x[0].number()).into())
    })
    .itemwise()
    .keyable()
    .costing(10),
    Function::new(
        "gear_train_structure(meshes)",
        "The number of moving `members` of a gear train, and the `rank` of its meshes' equations; their difference is its \
         freedom. `meshes` has up to 30 rows with the columns a, z_a, b, z_b (two members and their teeth), kind \
         (\"external\" or \"internal\") and carrier (the member that holds both axes). Members are numbered from 1 up to \
         30 without gaps, and 0 is the frame. A locked train is an error.",
        Fixed(&[MESHES], "{members: number; rank: number}"),
        |x| read_train(&x[0]).map(|train| Value::record([train.members().into(), train.rank().into()])),
    )
    .costing(5000),
    Function::new(
        "gear_train_speeds(meshes, known)",
        "The speeds of members 1, 2, … of that train, from Willis's equation for each mesh: z_a·(ω_a − ω_carrier) ± \
         z_b·(ω_b − ω_carrier) = 0, with + for an external one. `known` has the columns member and speed, and one row \
         for each degree of freedom.",
        Fixed(&[MESHES, "list of {member: number; speed: rpm}"], "list of rpm"),
        speeds,
    )
    .costing(5000),
];

fn read_mesh((row, cells): (usize, &Value)) -> Result<Mesh, Fault> {
    let read = |place: usize, column: &'static str, least: usize, most: usize| {
        whole(&cells.items()[place], least..=most)
            .ok_or_else(|| blame_cell(0, row, column, format!("type a whole number from {least} to {most}")))
    };
    Ok(Mesh {
        members: [read(0, "a", 0, MOST_MEMBERS)?, read(2, "b", 0, MOST_MEMBERS)?],
        teeth: [read(1, "z_a", 1, MOST_TEETH)? as f64, read(3, "z_b", 1, MOST_TEETH)? as f64],
        is_internal: match cells.items()[4].text() {
            "external" => false,
            "internal" => true,
            _ => return Err(blame_cell(0, row, "kind", "a mesh is external or internal")),
        },
        carrier: read(5, "carrier", 0, MOST_MEMBERS)?,
    })
}

fn read_train(table: &Value) -> Result<Train, Fault> {
    if table.items().len() > MOST_MESHES {
        return Err(blame(0, format!("a train has at most {MOST_MESHES} meshes")));
    }
    let meshes: Vec<Mesh> = table.items().iter().enumerate().map(read_mesh).collect::<Result<_, _>>()?;
    Train::new(&meshes).map_err(|error| match error {
        MeshError::Empty => blame(0, "a train needs at least one mesh"),
        MeshError::MeshesWithItself { row } => {
            blame_cell(0, row, "b", "a member cannot mesh with itself, so name two different members")
        }
        MeshError::CarriesItself { row } => blame_cell(
            0,
            row,
            "carrier",
            "the carrier must be a third member, the one that holds both axes; it is 0 only if both gears turn on fixed axes",
        ),
        MeshError::RingNoLarger { row } => {
            blame_cell(0, row, "z_b", "in an internal mesh the ring needs more teeth than the gear inside it")
        }
        MeshError::Skipped { member } => {
            let message = format!("no row has member {member}, so number the members 1, 2, 3, … without gaps");
            // The highest number is the likeliest slip, and the one to move into the gap.
            let highest: Option<usize> = meshes.iter().flat_map(Mesh::bodies).max();
            let jump = meshes.iter().enumerate().find_map(|(row, mesh)| {
                let place: usize = mesh.bodies().into_iter().position(|number| Some(number) == highest)?;
                Some((row, ["a", "b", "carrier"][place]))
            });
            Fault { row: jump.map(|(row, _)| row), column: jump.map(|(_, column)| column), ..blame(0, message) }
        }
        MeshError::Locked { row } => Fault {
            row: Some(row),
            ..blame(0, "with this mesh the train is locked and nothing can turn, so check its members and teeth, or delete it")
        },
    })
}

fn speeds(x: &[Value]) -> Evaluated {
    let train: Train = read_train(&x[0])?;
    let read = |(row, cells): (usize, &Value)| match &cells.items()[1] {
        Value::Number(speed) => Ok((whole(&cells.items()[0], 1..=train.members()).unwrap_or(0), *speed)),
        _ => Err(blame_cell(1, row, "speed", "this cell needs a speed")),
    };
    let known: Vec<(usize, f64)> = x[1].items().iter().enumerate().map(read).collect::<Result<_, _>>()?;
    let freedom: usize = train.members() - train.rank();
    let needs: String = match freedom {
        1 => "this train needs just one known speed".to_owned(),
        _ => format!("this train needs {freedom} known speeds"),
    };
    let speeds: Vec<f64> = train.speeds(&known).map_err(|error| {
        let (row, message) = match error {
            SpeedError::TooFew => {
                return blame(1, format!("{needs}, so add a row; a member that is held has the speed 0"));
            }
            SpeedError::NoSuchMember { row } => {
                (row, format!("the moving members are numbered 1 to {}", train.members()))
            }
            SpeedError::Repeated { row } => (row, "a row above already gives this member's speed".to_owned()),
            SpeedError::HeldStill { row } => {
                (row, "the meshes keep this member from turning, so name another".to_owned())
            }
            SpeedError::AlreadyFixed { row } if row >= freedom => (row, format!("{needs}, so delete this row")),
            SpeedError::AlreadyFixed { row } => {
                (row, "this member's speed already follows from the rows above, so name another".to_owned())
            }
        };
        blame_cell(1, row, "member", message)
    })?;
    if speeds.iter().all(|speed| speed.is_finite()) {
        Ok(Value::list(speeds))
    } else {
        Err(blame(1, "these speeds are too large to compute with"))
    }
}
