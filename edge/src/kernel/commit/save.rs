//! Saves a commit, and decides again after a conflict.

use bursar_shared::audit::Entry;

use super::{Commit, InstallCommit, audit_entry, outbox};
use crate::kernel::error::Result;
use crate::kernel::jobs::{self, Saved};
use crate::kernel::platform;
use crate::kernel::storage::{BatchError, Database, InstallDb, Reach, Rows};

const MAX_ATTEMPTS: u32 = 10;
const LONGEST_PAUSE_MILLIS: u32 = 500;

impl<R: Reach> Database<R> {
    /// Runs `decide`, saves its commit and gives its answer. After a conflict it runs `decide`
    /// again, so that must read afresh, and change nothing by itself.
    pub async fn transact<T>(&self, decide: impl AsyncFn() -> Result<(Commit<R>, T)>) -> Result<T> {
        for attempt in 0..MAX_ATTEMPTS {
            if attempt > 1 {
                platform::sleep(pause_millis(attempt)).await;
            }
            let (commit, answer) = decide().await?;
            match save(&self.unbound(), commit.bound_to(self.bound_brand())).await {
                Ok(()) => return Ok(answer),
                Err(BatchError::Conflict) => {}
                Err(fault) => return Err(fault.into()),
            }
        }
        self.app
            .log
            .warn("A commit gave up.", &"too many conflicts");
        Err(BatchError::Conflict.into())
    }

    /// Commits an audit entry by itself.
    pub async fn record(&self, entry: Entry) -> Result<()> {
        self.transact(async || {
            let mut commit = Commit::default();
            commit.audit(entry.clone());
            Ok((commit, ()))
        })
        .await
    }
}

async fn save(db: &InstallDb, commit: InstallCommit) -> Result<(), BatchError> {
    let Commit {
        guards: mut statements,
        writes,
        rest,
    } = commit;
    statements.extend(writes);
    statements.extend(rest.entries.iter().flat_map(audit_entry::append));
    let outbox_starts_at = statements.len();
    if !rest.announcements.is_empty() {
        statements.extend(outbox::enqueue(&rest.announcements, rest.is_bulk));
    }
    // The entry for the request as a whole is the last.
    statements.extend(
        rest.entries
            .last()
            .and_then(outbox::enqueue_action)
            .into_iter()
            .flatten(),
    );
    let announces = statements.len() > outbox_starts_at;

    let any_rows = |results: &[Rows]| results.iter().any(|rows| !rows.is_empty());
    let (has_matched, has_listeners) = match (
        db.save(&statements, &rest.contested).await,
        rest.entries.first(),
    ) {
        (Ok(results), _) => (
            any_rows(&results[..outbox_starts_at]),
            any_rows(&results[outbox_starts_at..]),
        ),
        // D1 can save a batch and still report an error. Its audit entry shows which it was.
        // A webhook has none, and its retry finds the event already processed.
        (Err(BatchError::Fault), Some(entry)) => match db.query(audit_entry::find(entry)).await {
            Ok(rows) if !rows.is_empty() => (true, true),
            _ => return Err(BatchError::Fault),
        },
        (Err(error), _) => return Err(error),
    };

    let saved = Saved {
        entries: &rest.entries,
        has_queued_messages: announces && has_listeners,
        changes_what_waits: rest.changes_what_waits || has_matched,
    };
    jobs::prompt(db, &rest.jobs, &saved);
    for sequel in rest.sequels {
        sequel.await;
    }
    Ok(())
}

/// Random, and longer each time, so that rivals stop meeting.
fn pause_millis(attempt: u32) -> u32 {
    let longest = (5 << attempt).min(LONGEST_PAUSE_MILLIS);
    u32::from_ne_bytes(platform::random()) % longest
}
