//! D1: statements, rows and lists, within one brand or across all. Changes go through `commit`.
//!
//! Owns `counters`.

pub mod across;
mod afterwards;
pub mod counters;
mod d1;
mod database;
mod listing;
mod macros;
mod row;
mod snapshot;
mod statement;
pub mod text;

pub(super) use afterwards::Task;
pub(super) use d1::BatchError;

pub use database::{BrandDb, Database, InstallDb};
pub use listing::Listing;
pub(crate) use macros::{insert, joined, sql, update};
pub use row::{FromRow, Row, Rows};
pub use snapshot::Snapshot;
pub use statement::{AllBrands, InstallStatement, OneBrand, Reach, Statement, parameter};
