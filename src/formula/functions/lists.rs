//! Functions of lists, tables and text.

use super::Signature::{Fixed, Rule};
use super::{Evaluated, Function, blame, common_amount, common_quantity, misused};
use crate::formula::value::{SLACK, add};
use crate::formula::{Fault, Type, Value};
use crate::units::format_number;

const LONGEST_LIST: f64 = 100_000.0;

pub const FUNCTIONS: &[Function] = &[
    Function::new("min(a, b, …)", "The least of the numbers and lists given.", Rule(extreme), |x| fold(x, f64::min))
        .keyable(),
    Function::new("max(a, b, …)", "The greatest of them.", Rule(extreme), |x| fold(x, f64::max)).keyable(),
    Function::new("sum(list)", "The sum; 0 for an empty list.", Rule(total), |x| {
        Ok(x[0].numbers().fold(0.0, add).into())
    }),
    Function::new("product(list)", "The product of plain numbers.", Fixed(&["list of number"], "number"), |x| {
        Ok(x[0].numbers().product::<f64>().into())
    }),
    Function::new("mean(list)", "The average.", Rule(|types| common_quantity([item(types)?]).map(Type::Number)), |x| {
        Ok((x[0].numbers().fold(0.0, add) / filled(&x[0])?.len() as f64).into())
    }),
    Function::new(
        "count(list)",
        "The number of items or rows.",
        Rule(|types| item(types).map(|_| Type::plain())),
        |x| Ok(x[0].items().len().into()),
    ),
    Function::new("all(conditions)", "Whether every one holds.", Fixed(&["list of yes-no"], "yes-no"), |x| {
        Ok(x[0].items().iter().all(Value::is_true).into())
    }),
    Function::new("any(conditions)", "Whether at least one holds.", Fixed(&["list of yes-no"], "yes-no"), |x| {
        Ok(x[0].items().iter().any(Value::is_true).into())
    }),
    Function::new("first(list)", "The first item or row.", Rule(|types| item(types).cloned()), |x| {
        Ok(filled(&x[0])?[0].clone())
    }),
    Function::new("last(list)", "The last one.", Rule(|types| item(types).cloned()), |x| {
        Ok(filled(&x[0])?.last().cloned().unwrap_or_default())
    }),
    Function::new("position(list, x)", "Where `x` first stands, counting from 1; 0 if nowhere.", Rule(searched), |x| {
        Ok(x[0].items().iter().position(|item| item.same(&x[1])).map_or(0, |index| index + 1).into())
    }),
    Function::new("position_of_min(list)", "Where the least item stands; the first on a tie.", Rule(place), |x| {
        position_of(&x[0], f64::min)
    }),
    Function::new("position_of_max(list)", "Where the greatest stands.", Rule(place), |x| position_of(&x[0], f64::max)),
    Function::new(
        "range(first, last, step)",
        "The list `first`, `first + step`, … up to `last`. Without `step` it counts by 1.",
        Rule(|types| match types {
            [first, last] => common_amount([&Type::plain(), first, last]).map(|q| Type::list_of(Type::Number(q))),
            [_, _, _] => common_amount(types).map(|quantity| Type::list_of(Type::Number(quantity))),
            _ => misused(),
        }),
        range,
    ),
    Function::new(
        "spaced(first, last, count)",
        "`count` evenly spaced values, both ends included.",
        Rule(|types| match types {
            [first, last, count] if Type::plain().unify(count).is_some() => {
                common_quantity([first, last]).map(|quantity| Type::list_of(Type::Number(quantity)))
            }
            _ => misused(),
        }),
        |x| {
            let (first, last, count) = (x[0].number(), x[1].number(), length(x[2].number().round())?);
            let gaps = count.max(2) as f64 - 1.0;
            Ok(Value::list((0..count).map(|index| first + (last - first) * (index as f64 / gaps))))
        },
    ),
    Function::new(
        "running_sum(list)",
        "The sums of the first 1, 2, … items.",
        Rule(|t| total(t).map(Type::list_of)),
        |x| {
            Ok(Value::list(x[0].numbers().scan(0.0, |sum, item| {
                *sum = add(*sum, item);
                Some(*sum)
            })))
        },
    ),
    Function::new(
        "sort(list)",
        "Numbers in rising order.",
        Rule(|types| place(types).map(|_| types[0].clone())),
        |x| {
            let mut numbers: Vec<f64> = x[0].numbers().collect();
            numbers.sort_by(f64::total_cmp);
            Ok(Value::list(numbers))
        },
    ),
    Function::new(
        "sort_by(list, keys)",
        "Any list or table in the rising order of `keys`, which has a number for each item. Ties keep their order.",
        Rule(|types| match types {
            [_, _] => item(&types[..1]).and(place(&types[1..])).map(|_| types[0].clone()),
            _ => misused(),
        }),
        sort_by,
    ),
    Function::new("reverse(list)", "Last to first.", Rule(|types| item(types).map(|_| types[0].clone())), |x| {
        Ok(Value::list(x[0].items().iter().rev().cloned()))
    }),
    Function::new(
        "unique(list)",
        "Numbers or texts without their repeats, each where it first stands.",
        Rule(|types| match item(types)? {
            Type::Number(_) | Type::Text(_) => Ok(types[0].clone()),
            _ => Err("a list of numbers or of texts is needed".to_owned()),
        }),
        |x| Ok(unique(x[0].items())),
    ),
    Function::new(
        "concat(list, …)",
        "The lists, one after another.",
        Rule(|types| types.iter().try_fold(Type::list_of(Type::Unknown), |common, ty| common.accept(ty))),
        |x| Ok(Value::list(x.iter().flat_map(Value::items).cloned())),
    ),
    Function::new(
        "flatten(lists)",
        "A list of lists as one list.",
        Rule(|types| Type::list_of(Type::Unknown).accept(item(types)?)),
        |x| Ok(Value::list(x[0].items().iter().flat_map(Value::items).cloned())),
    ),
    Function::new(
        "interpolate(x, xs, ys)",
        "Reads `ys` at `x` along straight lines between the points; `xs` rises. Outside them is an error: use `clamp` to hold the ends.",
        Rule(reading),
        |x| read_off(x, false),
    ),
    Function::new(
        "extrapolate(x, xs, ys)",
        "As `interpolate`, but outside the points it continues the first or the last straight line.",
        Rule(reading),
        |x| read_off(x, true),
    ),
    Function::new(
        "text(a, …)",
        "Texts and plain numbers, joined into one text. Divide a quantity by its unit first.",
        Rule(|types| types.iter().try_for_each(printable).map(|()| Type::TEXT)),
        |x| Ok(x.iter().map(spell).collect::<String>().into()),
    ),
    Function::new(
        "join(list, separator)",
        "Texts or plain numbers, with `separator` between them.",
        Rule(|types| match types {
            [Type::List(item), Type::Text(_)] => printable(item).map(|()| Type::TEXT),
            _ => misused(),
        }),
        |x| {
            length((x[0].items().len() * x[1].text().len()) as f64)?;
            Ok(x[0].items().iter().map(spell).collect::<Vec<_>>().join(x[1].text()).into())
        },
    ),
];

fn item(types: &[Type]) -> Result<&Type, String> {
    match types {
        [Type::List(item)] => Ok(item),
        [other] => Err(format!("this is {}, but a list is needed", other.in_words())),
        _ => misused(),
    }
}

fn extreme(types: &[Type]) -> Result<Type, String> {
    common_quantity(types.iter().map(|ty| ty.item().unwrap_or(ty))).map(Type::Number)
}

fn total(types: &[Type]) -> Result<Type, String> {
    common_amount([item(types)?]).map(Type::Number)
}

fn place(types: &[Type]) -> Result<Type, String> {
    common_quantity([item(types)?]).map(|_| Type::plain())
}

fn searched(types: &[Type]) -> Result<Type, String> {
    let [Type::List(item), wanted] = types else { return misused() };
    item.accept(wanted).map(|_| Type::plain())
}

fn reading(types: &[Type]) -> Result<Type, String> {
    let [x, Type::List(xs), Type::List(ys)] = types else { return misused() };
    common_quantity([x, xs]).and(common_quantity([&**ys])).map(Type::Number)
}

fn printable(ty: &Type) -> Result<(), String> {
    match ty {
        Type::Text(_) => Ok(()),
        Type::Number(quantity) if quantity.dimension.is_none() => Ok(()),
        _ => Err(format!("this is {}: divide a quantity by its unit first, as in d / 1[mm]", ty.in_words())),
    }
}

fn spell(value: &Value) -> String {
    if let Value::Number(number) = value { format_number(*number, 6) } else { value.text().to_owned() }
}

fn filled(list: &Value) -> Result<&[Value], Fault> {
    Some(list.items()).filter(|items| !items.is_empty()).ok_or_else(|| "the list is empty".into())
}

fn length(count: f64) -> Result<usize, Fault> {
    if count <= LONGEST_LIST {
        Ok(count as usize)
    } else {
        Err(format!("a list has at most {LONGEST_LIST} items").into())
    }
}

fn fold(x: &[Value], pick: fn(f64, f64) -> f64) -> Evaluated {
    let flat =
        x.iter().flat_map(|value| if let Value::List(items) = value { items } else { std::slice::from_ref(value) });
    flat.map(Value::number).reduce(pick).map(Value::Number).ok_or_else(|| "the list is empty".into())
}

fn position_of(list: &Value, pick: fn(f64, f64) -> f64) -> Evaluated {
    let best = fold(std::slice::from_ref(list), pick)?.number();
    let slack = SLACK * list.numbers().map(f64::abs).fold(0.0, f64::max);
    Ok(list.numbers().position(|item| (item - best).abs() <= slack).map_or(0, |index| index + 1).into())
}

/// Repeats are found by sorting, so that a long list stays quick.
fn unique(items: &[Value]) -> Value {
    let mut places: Vec<usize> = (0..items.len()).collect();
    places.sort_by(|a, b| {
        let (a, b) = (&items[*a], &items[*b]);
        a.text().cmp(b.text()).then(a.number().total_cmp(&b.number()))
    });
    let runs = places.chunk_by(|a, b| items[*a].same(&items[*b]));
    let mut firsts: Vec<usize> = runs.filter_map(|run| run.iter().min().copied()).collect();
    firsts.sort_unstable();
    Value::list(firsts.into_iter().map(|place| items[place].clone()))
}

fn sort_by(x: &[Value]) -> Evaluated {
    let (items, keys) = (x[0].items(), x[1].items());
    if items.len() != keys.len() {
        return Err("sort_by needs one key for each item".into());
    }
    let mut places: Vec<usize> = (0..items.len()).collect();
    places.sort_by(|a, b| keys[*a].number().total_cmp(&keys[*b].number()));
    // Keys that differ only by rounding noise are a tie too.
    places.chunk_by_mut(|a, b| keys[*a].same(&keys[*b])).for_each(<[usize]>::sort_unstable);
    Ok(Value::list(places.into_iter().map(|place| items[place].clone())))
}

fn range(x: &[Value]) -> Evaluated {
    let (first, last, step) = (x[0].number(), x[1].number(), x.get(2).map_or(1.0, Value::number));
    if step == 0.0 {
        return Err("the step of a range cannot be 0".into());
    }
    let count = length(((last - first) / step + SLACK).floor() + 1.0)?;
    Ok(Value::list((0..count).map(|index| add(first, index as f64 * step))))
}

fn read_off(x: &[Value], continues_ends: bool) -> Evaluated {
    let (at, xs, ys) = (x[0].number(), filled(&x[1])?, x[2].items());
    if xs.len() != ys.len() || xs.windows(2).any(|pair| pair[0].number() > pair[1].number()) {
        let name: &str = if continues_ends { "extrapolate" } else { "interpolate" };
        return Err(format!("{name} needs two lists of one length, the first in rising order").into());
    }
    if let Some(index) = xs.iter().position(|known| known.same(&x[0])) {
        return Ok(ys[index].clone());
    }
    let mut above = xs.partition_point(|known| known.number() < at);
    if above == 0 || above == xs.len() {
        if !continues_ends {
            return Err(blame(0, "the value lies beyond the table"));
        }
        above = above.min(xs.len() - 1).max(1);
        if xs.get(above).is_none_or(|known| known.same(&xs[above - 1])) {
            return Err("extrapolate needs two different points at that end of the table".into());
        }
    }
    let [x0, x1, y0, y1] = [&xs[above - 1], &xs[above], &ys[above - 1], &ys[above]].map(Value::number);
    Ok((y0 + (y1 - y0) * (at - x0) / (x1 - x0)).into())
}
