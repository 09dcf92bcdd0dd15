//! The calc core: engineering numerics in plain SI, with no knowledge of files or terminals.

pub mod beam;
pub mod binomial;
pub mod cam;
pub mod conduction;
pub mod curve;
pub mod elliptic;
pub mod fits;
pub mod gear_train;
pub mod involute;
pub mod linkage;
pub mod power_flow;
pub mod search;
pub mod structure;
