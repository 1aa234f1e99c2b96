//! The audit log: listing it, sealing it, exporting it, and reviewing it. Commits add its entries.
//!
//! Owns `audit_entries`, `audit_seals`, `audit_checkpoints`, `audit_anchors`, `review_items`,
//! `log_hours`.

mod export;
mod filters;
mod log;
mod names;
mod remarks;
mod review;
mod routes;
mod sealing;

use bursar_shared::audit::TargetKind;
use bursar_shared::time::Span;

use crate::kernel::jobs::job;
use crate::kernel::offers::SearchSource;
use crate::kernel::registry::Module;

pub use names::with_sentences;

pub const AUDIT_LOG: TargetKind = TargetKind::new("audit_log");
pub const AUDIT_ENTRY: TargetKind = TargetKind::new("audit_entry");
pub const IMPORT: TargetKind = TargetKind::new("import");

pub fn module() -> Module {
    Module::default()
        .offer_all(routes::routes())
        .offer(job!("check_review_alarm", Local, review::check_alarm).once_in(Span::days(1)))
        .offer(job!("prune_audit_log", Local, sealing::prune).once_in(Span::hours(1)))
        // An entry can be altered unseen until it is sealed, so that does not wait for the cron.
        .offer(
            job!("seal_audit_log", Seal, sealing::seal)
                .prompted_by(|saved| !saved.entries.is_empty()),
        )
        .offer(SearchSource {
            place: 110,
            listed_by: routes::AUDIT_LIST,
            query: log::search,
        })
}
