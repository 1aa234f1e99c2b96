//! The finance desk.

pub mod deposits;
mod payments;
pub mod statistics;
pub mod withdrawals;

pub use payments::{follow_payments, note_payment};
