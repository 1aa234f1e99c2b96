//! Read, decide, commit: the one way in which Bursar changes its records.
//!
//! D1 has no `SELECT FOR UPDATE`, and an `UPDATE` that matches nothing still commits. So a commit
//! starts with guards: statements that fail, and undo the batch, if what was read has changed.

use bursar_shared::audit::Entry;
use bursar_shared::notifications::Announcement;

use crate::app::App;
use crate::storage::{BatchError, Rows, Statement};
use crate::{Result, audit, notifications, platform};

const MAX_ATTEMPTS: u32 = 10;
const LONGEST_PAUSE_MILLIS: u32 = 500;

/// Guards, writes, audit entries and messages for the app, saved together or not at all.
#[derive(Default)]
pub struct Commit {
    guards: Vec<Statement>,
    writes: Vec<Statement>,
    entries: Vec<Entry>,
    announcements: Vec<Announcement>,
    concerns_regions: bool,
    concerns_payments: bool,
    concerns_feed: bool,
}

impl Commit {
    /// The commit goes through only if this query finds a row.
    pub fn require(&mut self, query: Statement) -> &mut Self {
        self.guard("NOT EXISTS", query)
    }

    /// The commit goes through only if this query finds nothing.
    pub fn forbid(&mut self, query: Statement) -> &mut Self {
        self.guard("EXISTS", query)
    }

    fn guard(&mut self, fails_when: &str, query: Statement) -> &mut Self {
        let text = format!(
            "INSERT INTO commit_guards SELECT 0 WHERE {fails_when} ({})",
            query.text
        );
        self.guards.push(Statement {
            text: text.into(),
            ..query
        });
        self
    }

    /// An insert that breaks a unique index counts as a failed guard. A write that returns rows has
    /// the live feed updated, which is for one that cannot tell beforehand whether it will match.
    pub fn write(&mut self, statement: Statement) -> &mut Self {
        self.writes.push(statement);
        self
    }

    pub fn audit(&mut self, entry: Entry) -> &mut Self {
        self.entries.push(entry);
        self
    }

    pub fn announce(&mut self, announcement: Announcement) -> &mut Self {
        self.announcements.push(announcement);
        self
    }

    pub fn then_follow_regions(&mut self) {
        self.concerns_regions = true;
    }

    pub fn then_follow_payments(&mut self) {
        self.concerns_payments = true;
    }

    pub fn then_update_feed(&mut self) {
        self.concerns_feed = true;
    }

    async fn save(self, app: &App) -> Result<(), BatchError> {
        let mut statements = self.guards;
        statements.extend(self.writes);
        statements.extend(self.entries.iter().flat_map(audit::append));
        let outbox_starts_at = statements.len();
        if !self.announcements.is_empty() {
            statements.extend(notifications::enqueue(&self.announcements));
        }
        // The entry for the request as a whole is the last.
        statements.extend(
            self.entries
                .last()
                .and_then(notifications::enqueue_action)
                .into_iter()
                .flatten(),
        );
        let announces = statements.len() > outbox_starts_at;
        let any_rows = |results: &[Rows]| results.iter().any(|rows| !rows.is_empty());
        let (has_matched, has_listeners) =
            match (app.db.batch(&statements).await, self.entries.first()) {
                (Ok(results), _) => (
                    any_rows(&results[..outbox_starts_at]),
                    any_rows(&results[outbox_starts_at..]),
                ),
                // D1 can save a batch and still report an error. Its audit entry shows which it was.
                // A webhook has none, and its retry finds the event already processed.
                (Err(BatchError::Fault), Some(entry)) => {
                    match app.db.query(audit::find(entry)).await {
                        Ok(rows) if !rows.is_empty() => (true, true),
                        _ => return Err(BatchError::Fault),
                    }
                }
                (Err(error), _) => return Err(error),
            };
        app.follow_up(|due| {
            due.seal_audit_log |= !self.entries.is_empty();
            due.send_messages |= announces && has_listeners;
            due.follow_regions |= self.concerns_regions;
            due.follow_payments |= self.concerns_payments;
            due.update_feed |=
                self.concerns_feed || has_matched || self.entries.iter().any(Entry::concerns_feed);
        });
        Ok(())
    }
}

impl App {
    /// Runs `decide`, saves its commit and gives its answer. After a conflict it runs `decide`
    /// again, so that must read afresh, and change nothing by itself.
    pub async fn transact<T>(&self, decide: impl AsyncFn() -> Result<(Commit, T)>) -> Result<T> {
        for attempt in 0..MAX_ATTEMPTS {
            if attempt > 1 {
                platform::sleep(pause_millis(attempt)).await;
            }
            let (commit, answer) = decide().await?;
            match commit.save(self).await {
                Ok(()) => return Ok(answer),
                Err(BatchError::Conflict) => {}
                Err(fault) => return Err(fault.into()),
            }
        }
        self.log.warn("A commit gave up.", &"too many conflicts");
        Err(BatchError::Conflict.into())
    }
}

/// Random, and longer each time, so that rivals stop meeting.
fn pause_millis(attempt: u32) -> u32 {
    let longest = (5 << attempt).min(LONGEST_PAUSE_MILLIS);
    u32::from_ne_bytes(platform::random()) % longest
}
