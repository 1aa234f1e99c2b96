//! The audit log: its entries, the hash chain that seals them, the verifier, and the exports.

mod chain;
mod entry;
mod export;
mod review;
mod verifier;

#[cfg(test)]
mod tests;

pub use chain::{Checkpoint, Purpose, SHORTEST_RETENTION_DAYS, SealedEntry, link};
pub use entry::{AuditQuery, Changes, Entry, FieldChange, LoggedEntry, Outcome, Target, diff};
pub use export::{ChainQuery, ExportFormat, ExportQuery, to_csv, to_git, to_json_lines};
pub use review::{
    ALARM_AGE, EntryNumber, Flag, REVIEW_TIME, Review, ReviewItem, ReviewQuery, ReviewState,
    ReviewSummary,
};
pub use verifier::{Finding, Report, Verifier};
