//! The audit log.

mod log;

pub use log::{append, find, list};
