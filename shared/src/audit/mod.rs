//! The audit log: its entries, the hash chain that seals them, the verifier, and the exports.

mod chain;
mod discussion;
mod entry;
mod export;
mod kinds;
mod review;
mod verifier;

#[cfg(test)]
mod tests;

pub use chain::{Checkpoint, Purpose, SHORTEST_RETENTION_DAYS, SealedEntry, link};
pub use discussion::{Acknowledgement, DiscussedItem, ItemQuery, Remark, RemarkKind};
pub use entry::{
    AuditQuery, BrandsQuery, Changes, Entry, FieldChange, LoggedEntry, Outcome, SubjectQuery,
    Target, diff,
};
pub use export::{
    AuditExportQuery, ChainQuery, ExportFormat, SentenceQuery, to_csv, to_csv_with_sentences,
    to_git, to_json_lines,
};
pub use kinds::{AuditAction, TargetKind};
pub use review::{
    ALARM_AGE, EntryNumber, Flag, REVIEW_TIME, Review, ReviewItem, ReviewQuery, ReviewState,
    ReviewSummary,
};
pub use verifier::{Report, Verifier, Violation};

// Released paths.
#[doc(hidden)]
pub use export::AuditExportQuery as ExportQuery;
#[doc(hidden)]
pub use verifier::Violation as Finding;
