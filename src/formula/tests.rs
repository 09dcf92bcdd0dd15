use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::units::{Measure, read_quantity};

/// Variables as (name, typed value, unit).
struct Bench(Scope);

impl Bench {
    fn with(variables: &[(&str, &str, &str)]) -> Self {
        let mut scope = Scope::default();
        for (name, text, unit) in variables {
            let measure = Measure::known(unit);
            let (si, _) = read_quantity(text, &measure).unwrap();
            scope.define(Symbol::of(name), true, None, Node::literal(si.into(), measure.into()));
        }
        Self(scope)
    }

    fn run<T>(&mut self, text: &str, body: impl FnOnce(&Node, &mut Machine) -> T) -> T {
        let node = self.0.compile(text).unwrap_or_else(|mistake| panic!("{text}: {}", mistake.message));
        let empty = vec![Value::Missing; self.0.slots.len()];
        let mut machine = Machine::new(&self.0.definitions, empty.clone(), empty);
        self.0.definitions.iter().for_each(|definition| machine.compute(definition).unwrap());
        body(&node, &mut machine)
    }

    fn number(&mut self, text: &str) -> Result<f64, String> {
        self.run(text, |node, machine| machine.number(node).map_err(|fault| fault.message))
    }

    fn shown(&mut self, text: &str) -> String {
        self.run(text, |node, machine| node.ty.show(&machine.eval(node).unwrap(), 4))
    }

    fn lines(&mut self, text: &str) -> (String, String) {
        self.run(text, |node, machine| {
            let working = working(node, machine, 4);
            (working.formula.to_string(), working.substituted.unwrap_or(working.formula).to_string())
        })
    }

    fn mistake(&mut self, text: &str) -> String {
        self.0.compile(text).unwrap_err().message
    }
}

fn shown(text: &str) -> String {
    Bench::with(&[]).shown(text)
}

#[track_caller]
fn refused(text: &str, reason: &str) {
    let message = Bench::with(&[]).mistake(text);
    assert!(message.contains(reason), "{text}: {message}");
}

#[test]
fn power_over_speed_is_a_torque_never_joules() {
    assert_eq!(shown("15[kW] / 1450[rpm]"), "98.79 N·m");
    assert_eq!(shown("200[N] * 0.25[m]"), "50 N·m");
}

#[test]
fn temperatures_and_differences_are_kept_apart() {
    assert_eq!(shown("20[degC] + 35[K]"), "55 °C");
    assert_eq!(shown("35[K] + -20[degC]"), "15 °C");
    assert_eq!(shown("80[degC] - 20[degC]"), "60 K");
    assert_eq!(shown("kelvin(20[degC])"), "293.1 K");
    refused("80[degC] + 20[degC]", "write a rise in kelvins");
    refused("2 * 20[degC]", "use a difference");
    refused("20[degC] < 300[K]", "degC marks a temperature");
}

#[test]
fn fractional_powers_give_exact_dimensions() {
    assert_eq!(shown("(16 * 148[N*m] / (pi * 40[MPa]))^(1/3) + 0[mm]"), "26.61 mm");
    for strength in ["600[MPa]", "0.6[GPa]"] {
        assert_eq!(shown(&format!("4.51*({strength}/1[MPa])^-0.265")), "0.8279");
    }
    refused("4.51 * 600[MPa]^-0.265", "divide its unit out");
    refused("2[mm] + 3[N]", "cannot add a length and a force");
    refused("sin(2[mm])", "a length, but a plain number");
}

#[test]
fn powers_bind_as_in_mathematics() {
    assert_eq!([shown("-3^2"), shown("2^-1"), shown("2^3^2"), shown("cbrt(-8)")], ["−9", "0.5", "512", "−2"]);
    assert!(Bench::with(&[]).number("(-8)^(1/3)").unwrap_err().starts_with("−8 is negative"));
}

#[test]
fn no_result_is_silently_infinite_or_nan() {
    let fault = |text| Bench::with(&[]).number(text).unwrap_err();
    assert_eq!(fault("sqrt(-4[mm^2])"), "sqrt(−4 mm²) has no finite, real value");
    assert_eq!(fault("3[N] / 0"), "3 N is divided by zero");
    for text in ["ln(0)", "asin(2)", "tan(90[deg])", "1e200 * 1e200", "exp(1000)", "0^-1", "mod(1, 0)"] {
        assert!(!fault(text).is_empty());
    }
}

#[test]
fn rounding_noise_decides_nothing() {
    assert_eq!([shown("ceil(0.07/0.01)"), shown("0.3 - 3*0.1"), shown("-(0)"), shown("sin(pi)")], ["7", "0", "0", "0"]);
    assert_eq!(shown("0.1 + 0.2 <= 0.3"), "yes");
    assert_eq!(shown("round_down(0.3[mm], 0.1[mm])"), "0.3 mm");
    assert_eq!(shown("round_up(0.1 + 0.2, [0.3, 0.4])"), "0.3");
    assert_eq!(shown("round_to(15, [10, 20])"), "20");
}

#[test]
fn a_curve_is_integrated_with_its_units() {
    let (xs, ys) = ("[0[s], 4[s]]", "[2[m/s], -6[m/s]]");
    assert_eq!(shown(&format!("curve_area({xs}, {ys}) / 1[m]")), "−8");
    assert_eq!(shown(&format!("running_area({xs}, {ys}, [1[s], 2[s], 4.0000000001[s]]) / 1[m]")), "1, 0, −8");
    assert_eq!(shown(&format!("area_extremes({xs}, {ys}).x_max")), "1 s");
    assert_eq!(shown(&format!("area_extremes({xs}, {ys}, [0[m], 8[m]]).max / 1[m]")), "4");
    assert_eq!(shown("curve_area([20[degC], 30[degC]], [1[J/K], 3[J/K]]) / 1[J]"), "20");
    assert_eq!(shown("curve_area([0, 0.1 + 0.2, 0.3, 1], [10, 10, 0, 0])"), "3");
    let mut bench = Bench::with(&[]);
    assert!(bench.mistake(&format!("area_extremes({xs}, {ys}, {ys})")).contains("is needed"));
    assert!(bench.mistake(&format!("running_area({xs}, {ys}, {ys})")).contains("is needed"));
    for (formula, fault) in [
        ("curve_area([0, 2, 1], [1, 1, 1])", "rising order"),
        ("curve_area([0, 1], [1])", "one length"),
        ("area_extremes([0, 1], [1, 1], [1]).max", "one length"),
        ("first(running_area([0, 1], [1, 1], [2]))", "beyond an end"),
    ] {
        assert!(bench.number(formula).unwrap_err().contains(fault), "{formula}");
    }
}

#[test]
fn names_of_units_and_constants_are_ordinary_names() {
    let names = ["m", "g", "h", "N", "e", "n", "y", "inflow", "nance"];
    let variables: Vec<_> = names.iter().map(|name| (*name, "2", "")).collect();
    assert_eq!(Bench::with(&variables).number(&names.join(" * ")), Ok(512.0));
    assert_eq!(Bench::with(&[("m", "3", "")]).shown("2[m] * m"), "6 m");
    refused("2 m", "write 2[m] for a quantity, or 2 * m for a product");
}

#[test]
fn brackets_survive_typesetting() {
    let mut bench = Bench::with(&[("a", "1", ""), ("b", "2", ""), ("c", "3", ""), ("x", "-3", ""), ("d", "20", "mm")]);
    assert_eq!(bench.lines("a*(b+c)"), ("a · (b + c)".into(), "1 · (2 + 3)".into()));
    assert_eq!(bench.lines("a-(b-c)").0, "a − (b − c)");
    assert_eq!(bench.lines("a/(b*c)").0, "a / (b · c)");
    assert_eq!(bench.lines("x^2").1, "(−3)²");
    assert_eq!(bench.lines("5-x").1, "5 − (−3)");
    assert_eq!(bench.lines("d^2").1, "(20 mm)²");
    assert_eq!(shown("0.000125[m^3]"), "0.000125 m³");
}

#[test]
fn a_substituted_line_can_be_keyed_into_a_calculator() {
    let mut bench = Bench::with(&[("P", "15", "kW"), ("omega", "1450", "rpm"), ("phi", "30", "deg"), ("r", "2", "mm")]);
    assert_eq!(bench.lines("P / omega"), ("P/ω".into(), "15 kW / (151.8 rad/s)".into()));
    assert_eq!(bench.lines("r * phi + r * sin(phi)").1, "2 mm · 0.5236 rad + 2 mm · sin(30°)");
    assert_eq!(bench.lines("sum(k * r for k in [1, 2])").1, "1 · 2 mm + 2 · 2 mm");
}

#[test]
fn searches_lists_and_what_ifs_evaluate() {
    assert_eq!(shown("root(x^2 = 2[mm^2] for x from 0 to 5[mm])"), "1.414 mm");
    assert_eq!(shown("integral(3[N/mm] * x for x from 0 to 2[mm])"), "0.006 N·m");
    assert_eq!(shown("maximise(sin(a) for a from 0 to 180[deg])"), "90°");
    assert_eq!(shown("[k^2 for k in range(1, 5) if k != 3]"), "1, 4, 16, 25");
    assert_eq!(shown("interpolate(1.5, [1, 2], [10[N], 20[N]])"), "15 N");
    assert_eq!(shown("length(polar(2[mm], 90[deg]) + [2[mm], 0])"), "2.828 mm");
    let mut bench = Bench::with(&[("a", "2", "")]);
    let square = bench.0.compile("a^2").unwrap();
    bench.0.define(Symbol::of("b"), false, None, square);
    assert_eq!(bench.number("at(b, a = 5) + b"), Ok(29.0));
}

#[test]
fn size_and_work_are_bounded() {
    refused(&"(".repeat(100_000), "at most 2000 characters");
    refused(&"(".repeat(1000), "nests at most");
    refused(&"-".repeat(1000), "nests at most");
    let fault = Bench::with(&[]).number("sum(sum(range(1, 99999)) for k in range(1, 99999))").unwrap_err();
    assert!(fault.contains("steps"), "{fault}");
}

fn formulas() -> impl Strategy<Value = String> {
    let leaf = prop::sample::select(vec!["a", "b", "c", "2", "0.5", "3", "pi", "1.5e-7"]).prop_map(str::to_owned);
    leaf.prop_recursive(5, 32, 2, |inner| {
        let sign = prop::sample::select(vec!["+", "-", "*", "/", "^"]);
        let function = prop::sample::select(vec!["-", "sqrt", "cbrt", "abs", "atan"]);
        prop_oneof![
            3 => (inner.clone(), sign, inner.clone()).prop_map(|(a, sign, b)| format!("({a}){sign}({b})")),
            1 => (function, inner).prop_map(|(function, a)| format!("{function}({a})")),
        ]
    })
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(2), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_printed_formula_parses_back_to_the_same_value(text in formulas()) {
        let mut bench = Bench::with(&[("a", "-3", ""), ("b", "1.25", ""), ("c", "7", "")]);
        let Ok(value) = bench.number(&text) else { return Ok(()) };
        let (symbols, numbers) = bench.lines(&text);
        for line in [symbols, numbers] {
            let again = bench.number(&line);
            prop_assert!(again.as_ref().is_ok_and(|again| (again - value).abs() <= 1e-9 * value.abs()), "{line} gave {again:?}, not {value}");
        }
    }
}

#[test]
fn unique_keeps_the_first_of_each() {
    assert_eq!(shown("unique([3, 1, 3, 0.1 + 0.2, 0.3, 1])"), "3, 1, 0.3");
    assert_eq!(shown(r#"unique(["b", "a", "b"])"#), "b, a");
    refused("unique([[1], [1]])", "numbers or of texts");
}

#[test]
fn roman_numerals_have_a_range() {
    assert_eq!(shown("roman([1, 4, 8, 1994])"), "I, IV, VIII, MCMXCIV");
    assert!(Bench::with(&[]).number("count(roman([0]))").is_err());
}

#[test]
fn sort_by_is_stable_and_forgives_noise() {
    assert_eq!(shown(r#"sort_by(["a", "b", "c", "d"], [0.1 + 0.2, 1, 0.3, -1])"#), "d, a, c, b");
    assert_eq!(shown("sort_by([[1, 2], [3]], [2[mm], 1[mm]])[1]"), "3");
    assert!(Bench::with(&[]).number("count(sort_by([1, 2], [1]))").is_err());
    refused(r#"sort_by([1], ["a"])"#, "a number is needed");
}

#[test]
fn extrapolate_continues_the_end_segments() {
    for (at, reading) in [("0", "0 N"), ("1.5", "15 N"), ("4", "30 N"), ("6", "40 N")] {
        assert_eq!(shown(&format!("extrapolate({at}, [1, 2, 4], [10[N], 20[N], 30[N]])")), reading);
    }
    for text in ["extrapolate(2, [1], [1])", "extrapolate(0, [1], [1])", "extrapolate(3, [1, 2, 2], [1, 2, 3])"] {
        assert!(Bench::with(&[]).number(text).unwrap_err().contains("two different points"), "{text}");
    }
}

#[test]
fn the_involute_has_an_inverse_and_a_range() {
    assert_eq!(shown("arcinv(inv(20[deg]))"), shown("20[deg]"));
    assert!(Bench::with(&[]).number("inv(90[deg])").is_err());
}
