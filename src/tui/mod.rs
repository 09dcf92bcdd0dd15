//! The terminal app. Keys become intents, one update changes the state, and views only read it.

mod app;
mod catalogue;
mod edit;
mod export;
mod field;
mod frame;
mod grid;
mod grid_view;
mod keys;
mod note;
mod opening;
mod overlay;
mod pacing;
mod paint;
mod quiz;
mod reload;
mod session;
mod terminal;
mod viewer;
mod walk;
mod walk_view;
mod what_if;

pub use app::{App, Settings};
pub use opening::Opening;
pub use session::Session;
pub use terminal::{require_terminal, run};

#[cfg(test)]
mod tests;
