//! The ISO 286 system of limits and fits. The rules are here; the tabulated numbers come from the caller.

mod designation;
mod zone;

pub use designation::{Class, read_fit};
pub use zone::{Band, Blame, Limit, Zone, zone};
