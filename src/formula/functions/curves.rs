//! Integrals of a curve that is typed as points.

use super::Signature::Rule;
use super::{Evaluated, Function, blame, common_quantity, misused};
use crate::calc::curve::{Curve, Flaw};
use crate::formula::node::Arithmetic;
use crate::formula::types::Field;
use crate::formula::value::nearly_equal;
use crate::formula::{Fault, Symbol, Type, Value};

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "curve_area(xs, ys)",
        "The exact integral of the straight lines through the points; what lies below the axis is negative. `xs` never \
         falls, and two points at one x make a step.",
        Rule(|types| match types {
            [xs, ys] => area_type(xs, ys),
            _ => misused(),
        }),
        |x| Ok(read_curve(x)?.area().into()),
    ),
    Function::new(
        "running_area(xs, ys, places)",
        "The list of that curve's integrals from its first point to each of `places`, which must lie between its ends.",
        Rule(|types| match types {
            [xs, ys, places] => xs.accept(places).and(area_type(xs, ys)).map(Type::list_of),
            _ => misused(),
        }),
        running_area,
    ),
    Function::new(
        "area_extremes(xs, ys, offsets)",
        "The exact `min` and `max` of that running integral, between the points too, and their places `x_min` and \
         `x_max`; the first on a tie. `offsets` may be left out: it is a second curve over `xs`, added to the integral \
         before the search.",
        Rule(extremes_type),
        area_extremes,
    ),
];

fn area_type(xs: &Type, ys: &Type) -> Result<Type, String> {
    let (Some(x), Some(y)) = (xs.item(), ys.item()) else { return misused() };
    let (x, y) = (common_quantity([x])?, common_quantity([y])?);
    // The width, so that a curve may run over temperatures.
    x.combine(Arithmetic::Subtract, &x, None)?.combine(Arithmetic::Multiply, &y, None).map(Type::Number)
}

fn extremes_type(types: &[Type]) -> Result<Type, String> {
    let (place, area): (&Type, Type) = match types {
        [xs @ Type::List(x), ys] => (x, area_type(xs, ys)?),
        [xs @ Type::List(x), ys, Type::List(offset)] => (x, area_type(xs, ys)?.accept(offset)?),
        _ => return misused(),
    };
    let field = |(name, ty): (&str, &Type)| Field { symbol: Symbol::of(name), label: String::new(), ty: ty.clone() };
    Ok(Type::Record([("min", &area), ("x_min", place), ("max", &area), ("x_max", place)].map(field).into()))
}

fn one_for_each_point(x: &[Value], argument: usize) -> Result<&[Value], Fault> {
    Some(x[argument].items())
        .filter(|items| items.len() == x[0].items().len())
        .ok_or_else(|| blame(argument, "the lists of a curve must have one length"))
}

fn read_curve(x: &[Value]) -> Result<Curve, Fault> {
    // One place typed in two units is a step, whichever way it was rounded.
    let places = x[0].numbers().scan(f64::NAN, |last: &mut f64, place: f64| {
        *last = if nearly_equal(*last, place) { *last } else { place };
        Some(*last)
    });
    Curve::through(places.zip(one_for_each_point(x, 1)?.iter().map(Value::number))).map_err(|flaw| match flaw {
        Flaw::Empty => blame(0, "a curve needs at least one point"),
        Flaw::Backwards(row) => Fault { row: Some(row), ..blame(0, "the points of a curve must be in rising order") },
    })
}

fn running_area(x: &[Value]) -> Evaluated {
    let curve: Curve = read_curve(x)?;
    let is_at = |end: Option<&Value>, place: &Value| end.is_some_and(|end| end.same(place));
    let area = |(row, place): (usize, &Value)| match curve.area_up_to(place.number()) {
        Some(area) => Ok(area.into()),
        None if is_at(x[0].items().first(), place) => Ok(0.0.into()),
        None if is_at(x[0].items().last(), place) => Ok(curve.area().into()),
        None => Err(Fault { row: Some(row), ..blame(2, "this place lies beyond an end of the curve") }),
    };
    x[2].items().iter().enumerate().map(area).collect::<Result<_, _>>().map(Value::List)
}

fn area_extremes(x: &[Value]) -> Evaluated {
    let offsets: &[Value] = if x.len() > 2 { one_for_each_point(x, 2)? } else { &[] };
    let [least, greatest] = read_curve(x)?
        .area_extremes(|index| offsets.get(index).map_or(0.0, Value::number))
        .ok_or("the area under this curve is too large to compute")?;
    Ok(Value::record([least.value, least.x, greatest.value, greatest.x].map(Value::from)))
}
