//! Machine-design calculations in a terminal, one step at a time.
//!
//! The interface is the command line, its JSON and the workflow files; the library offers only [`main`].

mod calc;
mod cli;
mod formula;
mod practice;
mod report;
mod sheet;
mod study;
mod tui;
mod units;
mod workflow;

pub use cli::main;

#[cfg(any(test, fuzzing))]
#[doc(hidden)]
pub mod fuzz;

#[cfg(feature = "benchmarks")]
#[doc(hidden)]
pub mod benchmarks;
