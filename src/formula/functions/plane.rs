//! Points and vectors are lists of two numbers, so `+`, `-` and scaling already work on them.

use super::Signature::Rule;
use super::numbers::{cos, sin};
use super::{Function, common_amount, misused};
use crate::formula::value::add;
use crate::formula::{Fault, Quantity, Type, Value};

pub const FUNCTIONS: &[Function] = &[
    Function::new(
        "polar(length, angle)",
        "The vector [x, y] of that length and direction.",
        Rule(|types| match types {
            [length, angle] => Type::plain().accept(angle).and(common_amount([length])).map(vector_of),
            _ => misused(),
        }),
        |x| Ok(turned([x[0].number(), 0.0], x[1].number())),
    ),
    Function::new(
        "rotate(vector, angle)",
        "The vector turned counter-clockwise.",
        Rule(|types| match types {
            [vector, angle] => Type::plain().accept(angle).and(component(vector)).map(vector_of),
            _ => misused(),
        }),
        |x| Ok(turned(pair(&x[0])?, x[1].number())),
    ),
    Function::new(
        "length(vector)",
        "Its magnitude.",
        Rule(|types| if let [vector] = types { component(vector).map(Type::Number) } else { misused() }),
        |x| pair(&x[0]).map(|[x, y]| x.hypot(y).into()),
    ),
    Function::new(
        "direction(vector)",
        "Its angle from +x, above −180° and up to 180°.",
        Rule(|types| if let [vector] = types { component(vector).and(Type::parse("deg")) } else { misused() }),
        |x| pair(&x[0]).map(|[x, y]| (y + 0.0).atan2(x).into()),
    ),
    Function::new("dot(a, b)", "The dot product.", Rule(product), |x| {
        let (a, b) = (pair(&x[0])?, pair(&x[1])?);
        Ok(add(a[0] * b[0], a[1] * b[1]).into())
    }),
    Function::new("cross(a, b)", "The cross product: positive when `b` lies left of `a`.", Rule(product), |x| {
        let (a, b) = (pair(&x[0])?, pair(&x[1])?);
        Ok(add(a[0] * b[1], -a[1] * b[0]).into())
    }),
];

fn vector_of(component: Quantity) -> Type {
    Type::list_of(Type::Number(component))
}

fn component(vector: &Type) -> Result<Quantity, String> {
    common_amount([vector.item().ok_or_else(|| format!("this is {}, but [x, y] is needed", vector.in_words()))?])
}

fn product(types: &[Type]) -> Result<Type, String> {
    let [a, b] = types else { return misused() };
    let dimension = component(a)?.dimension.times(component(b)?.dimension);
    Ok(Type::Number(Quantity::of(dimension.ok_or("the powers of the units grow too large here")?)))
}

fn pair(vector: &Value) -> Result<[f64; 2], Fault> {
    match vector.items() {
        [x, y] => Ok([x.number(), y.number()]),
        items => Err(format!("a vector has 2 items, not {}", items.len()).into()),
    }
}

fn turned([x, y]: [f64; 2], angle: f64) -> Value {
    Value::list([add(x * cos(angle), -y * sin(angle)), add(x * sin(angle), y * cos(angle))])
}
