//! Who is calling and whether they may: the gate, and the records that it goes by.

pub mod allowlist;
pub mod cookies;
mod credential;
pub mod enrolment;
pub mod failures;
mod gate;
pub mod keys;
pub mod me;
pub mod operators;
pub mod roster;
pub mod sessions;

pub use credential::Presented;
pub use gate::{admit, readmit};
