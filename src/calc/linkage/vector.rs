//! Plane vectors as complex numbers. A rotation is a vector of length 1, so turning needs no trigonometry.

use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    pub const ZERO: Self = Self::new(0.0, 0.0);
    pub const X: Self = Self::new(1.0, 0.0);
    pub const Y: Self = Self::new(0.0, 1.0);

    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn at_angle(angle: f64) -> Self {
        let (y, x): (f64, f64) = angle.sin_cos();
        Self { x, y }
    }

    /// The rotation by 2·atan(angle/2), which is `angle` to second order.
    pub fn small_turn(angle: f64) -> Self {
        let square: f64 = angle * angle / 4.0;
        Self::new(1.0 - square, angle) / (1.0 + square)
    }

    /// Above −π and up to π, even where rounding leaves the vector a hair under the negative x axis.
    pub fn angle(self) -> f64 {
        let y: f64 = if self.y.abs() <= 1e-13 * self.x.abs() { 0.0 } else { self.y };
        y.atan2(self.x)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    pub fn squared(self) -> f64 {
        self.dot(self)
    }

    pub fn length(self) -> f64 {
        self.squared().sqrt()
    }

    pub fn unit(self) -> Self {
        self / self.length()
    }

    /// Turned by 90°, counter-clockwise.
    pub fn left(self) -> Self {
        Self::new(-self.y, self.x)
    }

    pub fn conjugate(self) -> Self {
        Self::new(self.x, -self.y)
    }
}

impl Add for Vector {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl AddAssign for Vector {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Vector {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Neg for Vector {
    type Output = Self;
    fn neg(self) -> Self {
        Self::new(-self.x, -self.y)
    }
}

/// The complex product.
impl Mul for Vector {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self::new(self.x * other.x - self.y * other.y, self.x * other.y + self.y * other.x)
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

impl Div<f64> for Vector {
    type Output = Self;
    #[expect(clippy::suspicious_arithmetic_impl, reason = "one division serves both coordinates")]
    fn div(self, divisor: f64) -> Self {
        self * divisor.recip()
    }
}
