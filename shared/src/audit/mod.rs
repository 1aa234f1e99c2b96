//! The audit log.

mod entry;

pub use entry::{AuditQuery, Changes, Entry, FieldChange, LoggedEntry, Outcome, Target, diff};
