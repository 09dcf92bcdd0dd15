//! What the fuzzers in .ci/fuzz call. Each takes any bytes, and must neither panic nor hang.

use std::sync::Arc;

use crate::formula::{Machine, Node, Scope, Symbol, Type, Value, finding, working};
use crate::report::text::{Charset, Writer, report};
use crate::sheet::Sheet;
use crate::units::{Measure, read_quantity};
use crate::workflow::text::decode;
use crate::workflow::{Entries, Kind, Source, load};

pub fn quantity(bytes: &[u8]) {
    let text = decode(bytes);
    for measure in ["", "mm", "rpm", "degC", "W/(m*K)"].map(Measure::known) {
        if let Ok((si, typed)) = read_quantity(&text, &measure) {
            assert!(si.is_finite() && !typed.format(si, 4).is_empty());
        }
        let _ = Kind::List(Box::new(Kind::Quantity(measure))).settle_text(&text);
    }
}

pub fn formula(bytes: &[u8]) {
    let mut scope = Scope::default();
    let row = Value::record([1.0.into(), "one".into()]);
    let variables = [
        ("a", "number", 2.0.into()),
        ("d", "mm", 0.02.into()),
        ("T", "degC", 300.0.into()),
        ("t", "list of {x: mm; s: text}", Value::list([row])),
    ];
    for (name, ty, value) in &variables {
        scope.define(Symbol::of(name), true, None, Node::literal(value.clone(), Type::parse(ty).expect("a type")));
    }
    let text = decode(bytes);
    match scope.compile(&text) {
        Ok(node) => {
            let mut machine =
                Machine::new(&scope.definitions, variables.map(|(.., value)| value).into(), vec![Value::Missing; 4]);
            if let Ok(value) = machine.eval(&node) {
                assert!(!matches!(value, Value::Number(number) if !number.is_finite()));
            }
            let _ = working(&node, &mut machine, 4).formula.to_string();
            if matches!(node.ty, Type::Bool) {
                finding(&node, &mut machine, Some(4));
            }
        }
        Err(mistake) => assert!(mistake.span.start <= text.len()),
    }
}

pub fn workflow(bytes: &[u8]) {
    match load(Source { file: "fuzz.yaml".to_owned(), text: decode(bytes), path: None }) {
        Ok(workflow) => {
            _ = report(&Sheet::new(Arc::new(workflow), Entries::new()), Writer { width: 50, charset: Charset::Unicode })
        }
        Err(mistakes) => assert!(!mistakes.to_string().is_empty()),
    }
}

/// Every input that once broke a reader is kept in tests/samples/fuzz, under that reader's name.
#[test]
fn what_fuzzing_found_stays_mended() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/samples/fuzz");
    for file in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let bytes = std::fs::read(&file).unwrap();
        match file.file_name().unwrap().to_str().unwrap().split('-').next() {
            Some("quantity") => quantity(&bytes),
            Some("formula") => formula(&bytes),
            _ => workflow(&bytes),
        }
    }
}
