//! Physical dimensions with exact fractional exponents.

/// Exponents count in steps of 1/55440, which holds every denominator up to 12 exactly.
const ONE: i32 = 55_440;
const LARGEST_EXPONENT: i64 = 100 * ONE as i64;
const BASE_UNITS: [&str; 5] = ["kg", "m", "s", "K", "A"];

/// Powers of mass, length, time, temperature and current. Angles are dimensionless.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dimension([i32; 5]);

/// Each dimension in words, with the unit that shows it when an author names none.
const NAMED: &[(Dimension, &str, &str)] = &[
    (Dimension::NONE, "a plain number", ""),
    (Dimension::new(0, 1, 0, 0), "a length", "mm"),
    (Dimension::new(0, 2, 0, 0), "an area", "mm^2"),
    (Dimension::new(0, 3, 0, 0), "a volume", "mm^3"),
    (Dimension::new(0, 4, 0, 0), "a second moment of area", "mm^4"),
    (Dimension::new(1, 0, 0, 0), "a mass", "kg"),
    (Dimension::new(0, 0, 1, 0), "a time", "s"),
    (Dimension::TEMPERATURE, "a temperature difference", "K"),
    (Dimension::RATE, "a speed of rotation or a frequency", "1/s"),
    (Dimension::new(0, 0, -2, 0), "an angular acceleration", "rad/s^2"),
    (Dimension::new(0, 1, -1, 0), "a speed", "m/s"),
    (Dimension::new(0, 1, -2, 0), "an acceleration", "m/s^2"),
    (Dimension::new(1, 1, -2, 0), "a force", "N"),
    (Dimension::new(1, 2, -2, 0), "a torque or an energy", "N*m"),
    (Dimension::new(1, 2, -3, 0), "a power", "W"),
    (Dimension::new(1, -1, -2, 0), "a stress or a pressure", "MPa"),
    (Dimension::new(1, 0, -2, 0), "a force per length", "N/mm"),
    (Dimension::new(1, -3, 0, 0), "a density", "kg/m^3"),
    (Dimension::new(1, 2, 0, 0), "a moment of inertia", "kg*m^2"),
    (Dimension::new(1, -1, -1, 0), "a viscosity", "Pa*s"),
    (Dimension::new(0, 2, -1, 0), "an area per time", "mm^2/s"),
    (Dimension::new(0, 3, -1, 0), "a volume flow", "m^3/s"),
    (Dimension::new(1, 0, -3, 0), "a power per area", "W/m^2"),
    (Dimension::new(1, 1, -3, -1), "a thermal conductivity", "W/(m*K)"),
    (Dimension::new(1, 0, -3, -1), "a heat transfer coefficient", "W/(m^2*K)"),
    (Dimension::new(0, 2, -2, -1), "a specific heat", "J/(kg*K)"),
    (Dimension::new(0, 0, -1, 1), "a rate of heating", "K/s"),
];

impl Dimension {
    pub const NONE: Self = Self::new(0, 0, 0, 0);
    pub const TEMPERATURE: Self = Self::new(0, 0, 0, 1);
    pub const RATE: Self = Self::new(0, 0, -1, 0);

    pub const fn new(mass: i32, length: i32, time: i32, temperature: i32) -> Self {
        Self([mass * ONE, length * ONE, time * ONE, temperature * ONE, 0])
    }

    pub const fn with_current(mut self, current: i32) -> Self {
        self.0[4] = current * ONE;
        self
    }

    pub fn is_none(self) -> bool {
        self == Self::NONE
    }

    pub fn is_whole(self) -> bool {
        self.0.iter().all(|exponent| exponent % ONE == 0)
    }

    /// `None` when an exponent grows past any sensible size.
    pub fn times(self, other: Self) -> Option<Self> {
        Self::from_exponents(|base| Some(i64::from(self.0[base]) + i64::from(other.0[base])))
    }

    pub fn over(self, other: Self) -> Option<Self> {
        self.times(other.power(-1.0)?)
    }

    /// `None` unless `exponent` is a simple fraction and the result is exact.
    pub fn power(self, exponent: f64) -> Option<Self> {
        if self.is_none() {
            return Some(self);
        }
        let (top, bottom) = simple_fraction(exponent)?;
        Self::from_exponents(|base| {
            let scaled = i64::from(self.0[base]) * top;
            (scaled % bottom == 0).then_some(scaled / bottom)
        })
    }

    fn from_exponents(exponent_of: impl Fn(usize) -> Option<i64>) -> Option<Self> {
        let mut exponents = [0; 5];
        for (base, slot) in exponents.iter_mut().enumerate() {
            *slot = exponent_of(base).filter(|exponent| exponent.abs() <= LARGEST_EXPONENT)? as i32;
        }
        Some(Self(exponents))
    }

    /// For messages: "a force", or the base units where there is no common name.
    pub fn in_words(self) -> String {
        match NAMED.iter().find(|(dimension, ..)| *dimension == self) {
            Some((_, words, _)) => (*words).to_owned(),
            None => format!("a quantity in {}", self.in_base_units()),
        }
    }

    pub(super) fn usual_unit(self) -> Option<&'static str> {
        NAMED.iter().find(|(dimension, ..)| *dimension == self).map(|(.., unit)| *unit)
    }

    pub(super) fn in_base_units(self) -> String {
        let factors = BASE_UNITS.iter().zip(self.0).filter(|(_, exponent)| *exponent != 0).map(|(name, exponent)| {
            match simple_fraction(f64::from(exponent) / f64::from(ONE)) {
                Some((1, 1)) => (*name).to_owned(),
                Some((top, 1)) => format!("{name}^{top}"),
                Some((top, bottom)) => format!("{name}^({top}/{bottom})"),
                None => format!("{name}^{}", f64::from(exponent) / f64::from(ONE)),
            }
        });
        factors.collect::<Vec<_>>().join("*")
    }
}

fn simple_fraction(value: f64) -> Option<(i64, i64)> {
    (1..=12).find_map(|bottom| {
        let top = value * bottom as f64;
        (top.abs() <= 1200.0 && (top - top.round()).abs() < 1e-11).then_some((top.round() as i64, bottom))
    })
}
