//! The authors' reference pages, written from the same tables that the program runs on.

use serde_json::Value as Json;

use super::arguments::Page;
use crate::formula::functions::{GROUPS, SPECIAL_FORMS};
use crate::formula::{Field, GREEK};
use crate::units::{Measure, RUN_TOGETHER, UNITS, Unit, format_number};
use crate::workflow::{SharedTable, catalogue, schema};

pub fn page(page: Page) -> String {
    let (title, name, body) = match page {
        Page::Keys => ("Keys of a workflow file", "keys", keys()),
        Page::Functions => ("Functions", "functions", functions()),
        Page::Units => ("Units", "units", units()),
        Page::Tables => ("Built-in tables", "tables", tables()),
    };
    format!("# {title}\n\nThis page is the output of `stepwright reference {name}`.\n{body}")
}

fn table(header: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let line = |cells: Vec<String>| {
        format!("| {} |\n", cells.iter().map(|cell| cell.replace('|', "\\|")).collect::<Vec<_>>().join(" | "))
    };
    let top = [header.iter().map(|name| (*name).to_owned()).collect(), vec!["---".to_owned(); header.len()]];
    format!("\n{}", top.into_iter().chain(rows).map(line).collect::<String>())
}

fn keys() -> String {
    let schema = schema();
    let definitions = schema["definitions"].as_object().cloned().unwrap_or_default();
    let section = |name: &str, definition: &Json| {
        let required =
            |key: &str| definition["required"].as_array().is_some_and(|keys| keys.iter().any(|known| known == key));
        let rows = definition["properties"].as_object()?.iter().map(|(key, property)| {
            let holds = match reference_in(property).map(|name| (name, definitions[name]["enum"].as_array())) {
                Some((_, Some(words))) => format!(
                    " One of {}.",
                    words
                        .iter()
                        .map(|word| format!("`{}`", word.as_str().unwrap_or("")))
                        .collect::<Vec<_>>()
                        .join(", ")
                ),
                Some((name, None)) => format!(" See [{name}](#{}).", name.to_lowercase()),
                None => String::new(),
            };
            let meaning = property["description"].as_str().unwrap_or_default();
            vec![format!("`{key}`{}", if required(key) { " (required)" } else { "" }), format!("{meaning}{holds}")]
        });
        Some(format!("\n## {name}\n\n{}\n{}", definition["description"].as_str()?, table(&["key", "meaning"], rows)))
    };
    [section("Workflow", &schema)]
        .into_iter()
        .chain(definitions.iter().map(|(name, definition)| section(name, definition)))
        .flatten()
        .collect()
}

/// The name of the definition that a property's schema points at.
fn reference_in(schema: &Json) -> Option<&str> {
    match schema {
        Json::Object(map) => map
            .get("$ref")
            .and_then(|path| path.as_str()?.rsplit('/').next())
            .or_else(|| map.values().find_map(reference_in)),
        Json::Array(items) => items.iter().find_map(reference_in),
        _ => None,
    }
}

fn functions() -> String {
    let section = |title: &str, entries: Vec<(&str, &str)>| {
        let rows = entries.into_iter().map(|(usage, about)| vec![format!("`{usage}`"), about.to_owned()]);
        format!("\n## {title}\n{}", table(&["function", "gives"], rows))
    };
    let special = section("Special forms", SPECIAL_FORMS.iter().map(|form| (form.usage, form.about)).collect());
    let groups = GROUPS
        .iter()
        .map(|(title, group)| section(title, group.iter().map(|function| (function.usage, function.about)).collect()));
    let greek: Vec<String> = GREEK.iter().map(|(name, letter)| format!("`{name}` {letter}")).collect();
    format!("{special}{}\n## Greek letters in ids\n\n{}\n", groups.collect::<String>(), greek.join(", "))
}

fn units() -> String {
    let rows = UNITS.iter().map(|named| {
        let measures = Measure::of(Unit::known(named.names[0])).in_words();
        vec![format!("`{}`", named.names[0]), measures, format_number(named.factor, 10), named.names[1..].join(", ")]
    });
    let joined: Vec<&str> = RUN_TOGETHER.iter().map(|(spelling, _)| *spelling).collect();
    format!(
        "\nUnits combine with `*`, `/`, `^` and brackets; everything after a slash is below the line. Prefixes are not \
         added freely: only the names below exist.\n{}\nThese products may be written without a sign: {}.\n",
        table(&["unit", "measures", "in SI", "other spellings"], rows),
        joined.join(", ")
    )
}

fn tables() -> String {
    let column = |field: &Field| match field.ty.measure().filter(|measure| !measure.unit.is_plain()) {
        Some(measure) => format!("`{}` ({})", field.name(), measure.unit.ascii),
        None => format!("`{}`", field.name()),
    };
    let rows = catalogue::builtin_tables().filter_map(|(name, text)| {
        let SharedTable { title, source, ty, value } = SharedTable::load(name, text, None).ok()?;
        let (items, show) = (value.items(), |size| ty.innermost().0.show(size, 6));
        let holds = match ty.fields() {
            [] => format!("{} sizes, from {} to {}", items.len(), show(items.first()?), show(items.last()?)),
            fields => format!("{} rows of {}", items.len(), fields.iter().map(column).collect::<Vec<_>>().join(", ")),
        };
        Some(vec![format!("`{name}`"), format!("{title}: {holds}"), source])
    });
    format!("\nName one under `tables`, as in `sizes: r20`.\n{}", table(&["name", "holds", "source"], rows))
}
