//! Adds entries to the audit log.

use bursar_shared::audit::Entry;

use crate::kernel::storage::{InstallStatement, insert, sql};

/// Adds the entry, and puts it in the review queue if it belongs there.
pub(super) fn append(entry: &Entry) -> Vec<InstallStatement> {
    let mut statements = vec![insert!(across(AUDIT_LOG), "audit_entries" { entry: entry })];
    if entry.needs_review() {
        statements.push(sql!(
            install,
            "INSERT INTO review_items (seq, created_at) VALUES (last_insert_rowid(), ?1)",
            entry.time
        ));
    }
    statements
}

/// Finds a row if this very entry was saved.
pub(super) fn find(entry: &Entry) -> InstallStatement {
    sql!(
        across(AUDIT_LOG),
        "SELECT 1 FROM audit_entries WHERE request_id = ?1 AND entry = ?2",
        entry.request_id,
        entry
    )
}
