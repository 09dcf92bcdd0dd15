use std::f64::consts::TAU;

use super::*;

fn read(text: &str, wanted: &str) -> Result<f64, String> {
    read_quantity(text, &Measure::known(wanted)).map(|(si, _)| si)
}

#[track_caller]
fn all_read_as(texts: &[&str], wanted: &str, si: f64) {
    for text in texts {
        let found = read(text, wanted).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!((found - si).abs() <= 1e-9 * si.abs(), "{text} gave {found}, not {si}");
    }
}

#[track_caller]
fn refused(text: &str, wanted: &str, reason: &str) {
    let error = read(text, wanted).unwrap_err();
    assert!(error.contains(reason), "{text}: {error}");
}

#[test]
fn a_length_is_read_however_it_is_spelt() {
    let spellings = ["2,5 mm", "2.5mm", " 2.5  mm ", "0,25 cm", "2.5e-3 m", "2.5 мм", "5/2 mm", "2.5", "2 1/2 mm"];
    all_read_as(&spellings, "mm", 0.0025);
    all_read_as(&["2.5*10^-3 m", "2,5×10⁻³ m", "+.25 cm", "2500 µm", "2500 μm"], "mm", 0.0025);
    all_read_as(&["1 1/2 in", "1.5\""], "mm", 0.0381);
    all_read_as(&["2 m"], "mm", 2.0);
}

#[test]
fn thousands_and_minus_signs_are_read() {
    all_read_as(&["1 450 rpm", "1\u{a0}450 rpm", "1\u{202f}450", "1,450.0", "1.450,0"], "rpm", 1450.0 * TAU / 60.0);
    all_read_as(&["1,450,000", "1 450 000"], "", 1_450_000.0);
    all_read_as(&["−20 °C", "-20", "– 20 C"], "degC", 253.15);
}

#[test]
fn a_comma_before_three_digits_is_not_guessed() {
    refused("1,450 rpm", "rpm", "1.45 or 1450");
    all_read_as(&["0,125"], "", 0.125);
    all_read_as(&["1450,125", "1 450,125"], "", 1450.125);
    refused("1,2,3", "", "not a number");
    refused("1.2.3", "", "not a number");
}

#[test]
fn torques_are_read_and_converted() {
    all_read_as(&["50 Nm", "50 N·m", "50 N.m", "50 N m", "0.05 kNm", "50 Н·м", "50 N-m", "50000 Nmm"], "N*m", 50.0);
    all_read_as(&["1 kgf*m"], "N*m", 9.80665);
    all_read_as(&["1 lbf*ft", "12 lbf in"], "N*m", 1.355_817_948_3);
    refused("50 nm", "N*m", "a length, but a torque is needed, in a unit such as N·m");
    refused("50 N", "N*m", "a force, but a torque is needed");
}

#[test]
fn compound_units_are_read() {
    all_read_as(&["80 N/mm2", "80 N/mm²", "80 MPa", "80 N/mm^2", "80 N*mm^-2", "80 N mm⁻²"], "MPa", 8e7);
    all_read_as(&["45 W/(m·K)", "45 W/mK", "45 W/m/K", "45 W/m·°C", "45 Вт/(м·К)"], "W/(m*K)", 45.0);
    all_read_as(&["9 W/m2K"], "W/(m^2*K)", 9.0);
    all_read_as(&["2 kgm2"], "kg*m^2", 2.0);
}

#[test]
fn a_speed_of_rotation_must_say_what_it_counts() {
    let spellings = ["1450 rpm", "1450 min-1", "1450 1/min", "1450 об/мин", "1450 min⁻¹", "1450/min", "1450 r/min"];
    all_read_as(&spellings, "rad/s", 1450.0 * TAU / 60.0);
    for text in ["25 Hz", "25 1/s", "25 s-1"] {
        refused(text, "rpm", "turns or radians");
    }
    refused("1450 rpm", "Hz", "a frequency is needed");
    refused("30 deg", "", "a plain number is needed");
}

#[test]
fn temperatures_differ_from_rises() {
    all_read_as(&["135 °C", "135 C", "135 degC", "408.15 K", "275 °F", "135 ° C", "135 °С"], "degC", 408.15);
    refused("-1 K", "degC", "absolute zero");
    refused("-300", "degC", "absolute zero");
    all_read_as(&["60 °C", "108 °F"], "K", 60.0);
}

#[test]
fn what_is_no_number_is_refused() {
    for text in ["nan", "inf", "-inf", ".", "mm"] {
        refused(text, "mm", "not a number");
    }
    refused("1e999", "mm", "too large");
    refused("1e308 km", "mm", "too large");
    refused("1e-999", "mm", "too small");
    refused("  ", "mm", "a number is needed");
    refused("1/0", "mm", "divides by zero");
    refused("5 6", "mm", "one number");
    refused("5 mmm", "mm", "did you mean `mm`");
    refused("5 mm/", "mm", "stops short");
}

#[test]
fn numbers_show_significant_figures() {
    let shown = |value| format_number(value, 4);
    assert_eq!(shown(0.000125), "0.000125");
    assert_eq!(shown(1.25e-7), "1.25e-7");
    assert_eq!(shown(98.78582), "98.79");
    assert_eq!(shown(47872.2), "47870");
    assert_eq!(shown(12345.0), "12345");
    assert_eq!(shown(5_744_664.1), "5.745e6");
    assert_eq!(shown(9.99996), "10");
    assert_eq!(shown(-0.0), "0");
    assert_eq!(Measure::known("m").format(-1.25e-7, 4), "−1.25e-7 m");
}

#[test]
fn every_unit_reads_back_from_both_its_spellings() {
    for text in registry::UNITS.iter().map(|named| named.names[0]).chain(["W/(m^2*K)", "1/K", "N*m/rad", "deg/m"]) {
        let unit = Unit::known(text);
        assert_eq!(Unit::known(&unit.symbol), unit);
        assert_eq!(&*unit.ascii, text);
    }
}

#[test]
fn fractional_exponents_are_exact() {
    let length = Unit::known("m").dimension;
    assert_eq!(Unit::known("m^3").dimension.power(1.0 / 3.0), Some(length));
    assert_eq!(length.power(0.265), None);
}
