//! Accounts that may be one person's.

pub mod queue;
mod sightings;
mod store;

pub use sightings::{Sighting, examine_new, note, sweep};
