//! The named units and their other spellings.

use std::f64::consts::{PI, TAU};

use super::Dimension;

pub struct Named {
    /// The ASCII name first, then other spellings.
    pub names: &'static [&'static str],
    pub factor: f64,
    pub dimension: Dimension,
    /// How many angles the unit holds. They have no dimension, but tell rpm from Hz.
    pub angle: i32,
}

const LENGTH: Dimension = Dimension::new(0, 1, 0, 0);
const VOLUME: Dimension = Dimension::new(0, 3, 0, 0);
const MASS: Dimension = Dimension::new(1, 0, 0, 0);
const TIME: Dimension = Dimension::new(0, 0, 1, 0);
const FORCE: Dimension = Dimension::new(1, 1, -2, 0);
const PRESSURE: Dimension = Dimension::new(1, -1, -2, 0);
const ENERGY: Dimension = Dimension::new(1, 2, -2, 0);
const POWER: Dimension = Dimension::new(1, 2, -3, 0);

const GRAVITY: f64 = 9.80665;
const INCH: f64 = 0.0254;
const POUND: f64 = 0.453_592_37;
const POUND_FORCE: f64 = POUND * GRAVITY;
const PSI: f64 = POUND_FORCE / (INCH * INCH);

const fn unit(names: &'static [&'static str], factor: f64, dimension: Dimension) -> Named {
    Named { names, factor, dimension, angle: 0 }
}

const fn angular(names: &'static [&'static str], factor: f64, dimension: Dimension) -> Named {
    Named { names, factor, dimension, angle: 1 }
}

pub const UNITS: &[Named] = &[
    unit(&["m", "м", "metre", "meter", "metres", "meters"], 1.0, LENGTH),
    unit(&["mm", "мм"], 1e-3, LENGTH),
    unit(&["cm", "см"], 1e-2, LENGTH),
    unit(&["dm", "дм"], 1e-1, LENGTH),
    unit(&["km", "км"], 1e3, LENGTH),
    unit(&["um", "µm", "μm", "мкм", "micron"], 1e-6, LENGTH),
    unit(&["nm", "нм"], 1e-9, LENGTH),
    unit(&["in", "inch", "inches", "\"", "″"], INCH, LENGTH),
    unit(&["ft", "foot", "feet"], 12.0 * INCH, LENGTH),
    unit(&["thou", "mil"], INCH / 1000.0, LENGTH),
    unit(&["L", "l", "л", "litre", "liter"], 1e-3, VOLUME),
    unit(&["mL", "ml", "мл"], 1e-6, VOLUME),
    unit(&["gal"], 231.0 * INCH * INCH * INCH, VOLUME),
    unit(&["kg", "кг", "Kg"], 1.0, MASS),
    unit(&["g", "г"], 1e-3, MASS),
    unit(&["mg", "мг"], 1e-6, MASS),
    unit(&["t", "т", "tonne"], 1e3, MASS),
    unit(&["lb", "lbm", "lbs"], POUND, MASS),
    unit(&["oz"], POUND / 16.0, MASS),
    unit(&["s", "с", "sec", "сек", "second", "seconds"], 1.0, TIME),
    unit(&["ms", "мс"], 1e-3, TIME),
    unit(&["us", "µs", "μs", "мкс"], 1e-6, TIME),
    unit(&["min", "мин", "хв", "minute", "minutes"], 60.0, TIME),
    unit(&["h", "ч", "год", "hr", "hour", "hours"], 3600.0, TIME),
    unit(&["day", "days"], 86_400.0, TIME),
    unit(&["year", "years"], 365.25 * 86_400.0, TIME),
    unit(&["Hz", "Гц", "hz"], 1.0, Dimension::RATE),
    unit(&["kHz", "кГц"], 1e3, Dimension::RATE),
    angular(&["rad", "рад", "radian", "radians"], 1.0, Dimension::NONE),
    angular(&["mrad", "мрад"], 1e-3, Dimension::NONE),
    angular(&["deg", "°", "град", "degree", "degrees"], PI / 180.0, Dimension::NONE),
    angular(&["arcmin", "′"], PI / 10_800.0, Dimension::NONE),
    angular(&["rev", "r", "об", "turn", "turns"], TAU, Dimension::NONE),
    angular(&["rpm", "RPM", "Rpm"], TAU / 60.0, Dimension::RATE),
    angular(&["rps"], TAU, Dimension::RATE),
    unit(&["%", "percent"], 0.01, Dimension::NONE),
    unit(&["ppm"], 1e-6, Dimension::NONE),
    unit(&["N", "Н"], 1.0, FORCE),
    unit(&["mN", "мН"], 1e-3, FORCE),
    unit(&["daN", "даН"], 10.0, FORCE),
    unit(&["kN", "кН", "KN", "kn"], 1e3, FORCE),
    unit(&["MN", "МН"], 1e6, FORCE),
    unit(&["kgf", "кгс", "kp"], GRAVITY, FORCE),
    unit(&["tf", "тс"], 1e3 * GRAVITY, FORCE),
    unit(&["lbf"], POUND_FORCE, FORCE),
    unit(&["kip"], 1e3 * POUND_FORCE, FORCE),
    unit(&["Pa", "Па"], 1.0, PRESSURE),
    unit(&["mPa", "мПа"], 1e-3, PRESSURE),
    unit(&["kPa", "кПа", "KPa", "kpa"], 1e3, PRESSURE),
    unit(&["MPa", "МПа", "Mpa"], 1e6, PRESSURE),
    unit(&["GPa", "ГПа", "Gpa", "gpa"], 1e9, PRESSURE),
    unit(&["bar", "бар"], 1e5, PRESSURE),
    unit(&["mbar", "мбар"], 1e2, PRESSURE),
    unit(&["atm", "атм"], 101_325.0, PRESSURE),
    unit(&["psi"], PSI, PRESSURE),
    unit(&["ksi", "kpsi"], 1e3 * PSI, PRESSURE),
    unit(&["Mpsi"], 1e6 * PSI, PRESSURE),
    unit(&["J", "Дж"], 1.0, ENERGY),
    unit(&["mJ", "мДж"], 1e-3, ENERGY),
    unit(&["kJ", "кДж"], 1e3, ENERGY),
    unit(&["MJ", "МДж"], 1e6, ENERGY),
    unit(&["kWh"], 3.6e6, ENERGY),
    unit(&["cal", "кал"], 4.1868, ENERGY),
    unit(&["kcal", "ккал"], 4186.8, ENERGY),
    unit(&["Btu", "BTU"], 1_055.055_852_62, ENERGY),
    unit(&["W", "Вт"], 1.0, POWER),
    unit(&["mW", "мВт"], 1e-3, POWER),
    unit(&["kW", "кВт", "KW", "kw"], 1e3, POWER),
    unit(&["MW", "МВт"], 1e6, POWER),
    unit(&["hp", "HP"], 550.0 * 12.0 * INCH * POUND_FORCE, POWER),
    unit(&["PS", "кс", "лс"], 75.0 * GRAVITY, POWER),
    unit(&["cP", "сП"], 1e-3, Dimension::new(1, -1, -1, 0)),
    unit(&["reyn"], PSI, Dimension::new(1, -1, -1, 0)),
    unit(&["cSt", "сСт"], 1e-6, Dimension::new(0, 2, -1, 0)),
    unit(&["K", "К"], 1.0, Dimension::TEMPERATURE),
    unit(&["degC", "°C", "C", "°С", "С", "℃", "°c", "degc"], 1.0, Dimension::TEMPERATURE),
    unit(&["degF", "°F", "F", "℉", "°f", "degf"], 5.0 / 9.0, Dimension::TEMPERATURE),
    unit(&["A", "А"], 1.0, Dimension::NONE.with_current(1)),
    unit(&["V", "В"], 1.0, POWER.with_current(-1)),
    unit(&["ohm", "Ω", "Ом"], 1.0, POWER.with_current(-2)),
];

/// Products that people write without a sign. A list, not a rule, so that `nm` and `ms` keep their meaning.
pub const RUN_TOGETHER: &[(&str, &[&str])] = &[
    ("Nm", &["N", "m"]),
    ("Nmm", &["N", "mm"]),
    ("Ncm", &["N", "cm"]),
    ("kNm", &["kN", "m"]),
    ("kNmm", &["kN", "mm"]),
    ("daNm", &["daN", "m"]),
    ("MNm", &["MN", "m"]),
    ("Ns", &["N", "s"]),
    ("Nms", &["N", "m", "s"]),
    ("Нм", &["N", "m"]),
    ("Нмм", &["N", "mm"]),
    ("кНм", &["kN", "m"]),
    ("kgfm", &["kgf", "m"]),
    ("kgfcm", &["kgf", "cm"]),
    ("kgm", &["kg", "m"]),
    ("kgcm", &["kg", "cm"]),
    ("kgmm", &["kg", "mm"]),
    ("gmm", &["g", "mm"]),
    ("gcm", &["g", "cm"]),
    ("mK", &["m", "K"]),
    ("мК", &["m", "K"]),
    ("kgK", &["kg", "K"]),
    ("Pas", &["Pa", "s"]),
    ("mPas", &["mPa", "s"]),
    ("ftlb", &["lbf", "ft"]),
    ("ftlbf", &["lbf", "ft"]),
    ("lbft", &["lbf", "ft"]),
    ("lbfft", &["lbf", "ft"]),
    ("inlb", &["lbf", "in"]),
    ("lbfin", &["lbf", "in"]),
];

impl Named {
    pub fn find(name: &str) -> Option<&'static Self> {
        UNITS.iter().find(|unit| unit.names.contains(&name))
    }

    pub fn symbol(&self) -> &'static str {
        match self.names[0] {
            "um" | "us" | "deg" | "degC" | "degF" | "ohm" => self.names[1],
            name => name,
        }
    }

    /// Where the scale's zero lies, in kelvins.
    pub fn zero(&self) -> f64 {
        match self.names[0] {
            "degC" => 273.15,
            "degF" => 459.67 * 5.0 / 9.0,
            _ => 0.0,
        }
    }
}
