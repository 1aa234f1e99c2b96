//! The audit log: writing and listing it, sealing it, exporting it, and reviewing it.

mod export;
mod log;
pub mod review;
mod sealing;

pub use export::{chain, export, keys};
pub use log::{append, find, list};
pub use sealing::{prune, seal};
