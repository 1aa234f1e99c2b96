//! Refuses an edit of what someone else has changed since the caller read it. The audit log knows
//! every change by target and field, so this holds for every route with no code of its own.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::audit::Entry;
use bursar_shared::sentences::changed_meanwhile;
use bursar_shared::time::Timestamp;

use super::Call;
use crate::kernel::commit::Commit;
use crate::kernel::error::Result;
use crate::kernel::storage::{Reach, Statement, sql};

/// In every answer: when the worker began to make it.
pub(super) const READ_AT: &str = "x-read-at";
/// In a change: the `X-Read-At` of what the caller has seen.
pub(super) const UNCHANGED_SINCE: &str = "X-Unchanged-Since";

/// `own` is the entry of the change that `commit` would make.
pub(super) async fn check(call: &Call, own: &Entry, commit: &mut Commit<impl Reach>) -> Result<()> {
    let Some((text, target)) = call
        .request
        .header(UNCHANGED_SINCE)
        .zip(own.target.as_ref())
    else {
        return Ok(());
    };
    let since = Timestamp::parse(&text).ok_or_else(|| {
        let message = "X-Unchanged-Since must be the X-Read-At of an earlier answer.";
        ApiError::new(ErrorCode::BadRequest, message)
    })?;
    let rivals = sql!(
        across(AUDIT_LOG),
        "SELECT entry FROM audit_entries INDEXED BY audit_entries_by_target
         WHERE target_id = ?1 AND target_type = ?2 AND brand_id = coalesce(?3, 0)
           AND seq >= (SELECT first_seq FROM log_hours
             WHERE log = 'audit' AND hour >= substr(?4, 1, 13) ORDER BY hour LIMIT 1)
           AND time > ?4 AND result = 'success' AND EXISTS (
             SELECT 1 FROM json_each(entry, '$.changes') c
             WHERE c.key IN (SELECT value FROM json_each(?5)))
         ORDER BY seq DESC LIMIT 20",
        target.id,
        target.kind,
        own.brand_id,
        since,
        own.changes.keys().collect::<Vec<_>>(),
    );
    let rows = call.install_db.query(rivals.clone()).await?;
    if !rows.is_empty() {
        let theirs: Result<Vec<Entry>> = rows.0.iter().map(|row| row.json("entry")).collect();
        return Err(changed_meanwhile(own, &theirs?));
    }
    commit.forbid(Statement::for_any_reach(rivals));
    Ok(())
}
