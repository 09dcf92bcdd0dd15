//! Studies of a design: many points at once, one result against one input, and solving for an input.

mod batch;
mod curve;
mod grid;
mod seek;
mod sweep;

pub use curve::{Curve, Sample};
pub use grid::{Grid, Span};
pub use seek::Goal;
pub use sweep::{Point, Sweep, in_order};

#[cfg(test)]
mod tests;
