//! D1: statements, rows and lists. Changes go through `crate::commit`.

pub mod counters;
mod database;
mod listing;
mod row;
mod snapshot;
mod statement;

pub use database::{BatchError, Database};
pub use listing::Listing;
pub use row::{FromRow, Row, Rows};
pub use snapshot::Snapshot;
pub use statement::{Statement, parameter};
pub(crate) use statement::{insert, sql, update};
