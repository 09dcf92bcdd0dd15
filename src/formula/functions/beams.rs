//! Beams and shafts on two supports.

use super::Signature::Fixed;
use super::{Evaluated, Function, blame, blame_cell};
use crate::calc::beam::{Beam, Load, SAME_PLACE, Section, Shape};
use crate::formula::{Fault, Value};

const LOADS: &str = "list of {x: mm; F_y: N; F_z: N; C_y: N*m; C_z: N*m; T: N*m}";
const COLUMNS: [&str; 6] = ["x", "F_y", "F_z", "C_y", "C_z", "T"];

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "beam_moments(loads, x_A, x_B, length)",
        "The moments in a beam that runs from 0 to `length`, on simple supports at `x_A` and `x_B`. `loads` has the \
         columns x, F_y, F_z, C_y, C_z and T, and leaves the reactions out; the couple C_y turns +x towards +y, and C_z \
         towards +z. Gives two rows for each end, support and loaded place, from the left: x, `side` (\"left\", then \
         \"right\"), and the sums over all that lies left of that cut, M_y = Σ (F_y·arm − C_y), M_z likewise, and T. \
         Straight lines through the rows are the diagrams. The supports take no torque.",
        Fixed(&[LOADS, "mm", "mm", "mm"], "list of {x: mm; side: text; M_y: N*m; M_z: N*m; T: N*m}"),
        beam_moments,
    )
    .costing(20),
    Function::new(
        "beam_line(loads, x_A, x_B, places)",
        "The elastic line of that beam, with one bending stiffness E·I throughout. Gives a row for each of `places`: x, \
         the deflections EIw_y and EIw_z, and the slopes EItheta_y and EItheta_z, all times E·I.",
        Fixed(
            &[LOADS, "mm", "mm", "list of mm"],
            "list of {x: mm; EIw_y: N*m^3; EIw_z: N*m^3; EItheta_y: N*m^2; EItheta_z: N*m^2}",
        ),
        beam_line,
    )
    .costing(20),
];

fn read_loads(table: &Value) -> Result<Vec<Load>, Fault> {
    let load = |(row, cells): (usize, &Value)| {
        if let Some((column, _)) = COLUMNS.into_iter().zip(cells.items()).find(|(_, cell)| cell.is_missing()) {
            return Err(blame_cell(0, row, column, "this cell needs a number"));
        }
        let cell = |column: usize| cells.items()[column].number();
        Ok(Load { x: cell(0), force: [cell(1), cell(2)], couple: [cell(3), cell(4)], torque: cell(5) })
    };
    table.items().iter().enumerate().map(load).collect()
}

fn supported(loads: &[Load], x: &[Value]) -> Result<Beam, Fault> {
    Beam::new(loads, [x[1].number(), x[2].number()])
        .ok_or_else(|| blame(2, "the second support must lie to the right of the first"))
}

fn beam_moments(x: &[Value]) -> Evaluated {
    let length: f64 = x[3].number();
    let is_off = |place: f64| !(-SAME_PLACE..=length + SAME_PLACE).contains(&place);
    if let Some(argument) = [1, 2].into_iter().find(|argument| is_off(x[*argument].number())) {
        return Err(blame(argument, "this support lies beyond an end of the beam"));
    }
    let mut loads: Vec<Load> = read_loads(&x[0])?;
    if let Some(row) = loads.iter().position(|load| is_off(load.x)) {
        return Err(blame_cell(0, row, "x", "this load lies beyond an end of the beam"));
    }
    loads.extend([0.0, length].map(|end| Load { x: end, ..Load::default() }));
    let row = |place: f64, side: &str, Section { moment: [y, z], torque }: Section| {
        Value::record([place.into(), side.into(), y.into(), z.into(), torque.into()])
    };
    let beam: Beam = supported(&loads, x)?;
    Ok(Value::list(beam.stations().flat_map(|at| [row(at.x, "left", at.left), row(at.x, "right", at.right)])))
}

fn beam_line(x: &[Value]) -> Evaluated {
    let beam: Beam = supported(&read_loads(&x[0])?, x)?;
    Ok(Value::list(x[3].numbers().map(|place| {
        let Shape { deflection, slope } = beam.shape_at(place);
        Value::record([place, deflection[0], deflection[1], slope[0], slope[1]].map(Value::from))
    })))
}
