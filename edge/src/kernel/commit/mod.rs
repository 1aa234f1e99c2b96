//! Read, decide, commit: the one way in which Bursar changes its records.
//!
//! D1 has no `SELECT FOR UPDATE`, and an `UPDATE` that matches nothing still commits. So a commit
//! starts with guards: statements that fail, and undo the batch, if what was read has changed.
//!
//! Owns `commit_guards`.
//! Appends to `audit_entries`, `review_items`, `messages`, `message_deliveries`.

mod audit_entry;
pub mod outbox;
mod save;

use bursar_shared::audit::Entry;
use bursar_shared::id::BrandId;
use bursar_shared::notifications::{Announcement, MessageType};
use futures_util::future::LocalBoxFuture;

use super::jobs::Job;
use super::storage::{AllBrands, OneBrand, Reach, Statement};

/// Guards, writes, audit entries and messages for the app, saved together or not at all.
pub struct Commit<R = OneBrand> {
    guards: Vec<Statement<R>>,
    writes: Vec<Statement<R>>,
    rest: Rest,
}

pub type InstallCommit = Commit<AllBrands>;

/// The parts that are the same whatever the reach.
#[derive(Default)]
struct Rest {
    entries: Vec<Entry>,
    announcements: Vec<Announcement>,
    is_bulk: bool,
    contested: Vec<&'static str>,
    jobs: Vec<Job>,
    sequels: Vec<LocalBoxFuture<'static, ()>>,
    changes_what_waits: bool,
}

impl<R> Default for Commit<R> {
    fn default() -> Self {
        Self {
            guards: Vec::new(),
            writes: Vec::new(),
            rest: Rest::default(),
        }
    }
}

impl<R: Reach> Commit<R> {
    /// The commit goes through only if this query finds a row.
    pub fn require(&mut self, query: Statement<R>) -> &mut Self {
        self.guard("NOT EXISTS", query)
    }

    /// The commit goes through only if this query finds nothing.
    pub fn forbid(&mut self, query: Statement<R>) -> &mut Self {
        self.guard("EXISTS", query)
    }

    fn guard(&mut self, fails_when: &str, query: Statement<R>) -> &mut Self {
        self.guards.push(query.wrapped(|text| {
            format!("INSERT INTO commit_guards SELECT 0 WHERE {fails_when} ({text})")
        }));
        self
    }

    /// A write that returns rows counts as `changes_what_waits`, which is for one that cannot tell
    /// beforehand whether it will match.
    pub fn write(&mut self, statement: Statement<R>) -> &mut Self {
        self.writes.push(statement);
        self
    }

    /// Says that a rival may take this unique key first, which then counts as a failed guard. Any
    /// other broken index is a fault. `key` is one of its columns, as `table.column`, or the name of
    /// an index on an expression.
    pub fn contests(&mut self, key: &'static str) -> &mut Self {
        self.rest.contested.push(key);
        self
    }

    pub fn audit(&mut self, entry: Entry) -> &mut Self {
        self.rest.entries.push(entry);
        self
    }

    pub fn announce(&mut self, announcement: Announcement) -> &mut Self {
        self.rest.announcements.push(announcement);
        self
    }

    /// The app gets its messages of this kind, and no chat or mailbox does.
    pub fn tell_only_the_app_of(&mut self, kind: MessageType) {
        for announcement in &mut self.rest.announcements {
            announcement.is_for_people &= announcement.kind != kind;
        }
    }

    /// It is one of thousands, so its messages give way to any others.
    pub fn in_bulk(&mut self) {
        self.rest.is_bulk = true;
    }

    /// There will be more, or less, for a person to attend to.
    pub fn changes_what_waits(&mut self) {
        self.rest.changes_what_waits = true;
    }

    /// Starts the job just after the answer, without waiting for its turn.
    pub fn then_run(&mut self, job: Job) {
        self.rest.jobs.push(job);
    }

    /// Work that is done once the commit is saved, before the caller is answered. The commit stands
    /// whatever comes of it, so a job must also do it.
    pub fn then_await(&mut self, sequel: impl Future<Output = ()> + 'static) {
        self.rest.sequels.push(Box::pin(sequel));
    }

    fn bound_to(self, brand: Option<BrandId>) -> InstallCommit {
        let bind = |all: Vec<Statement<R>>| all.into_iter().map(|it| it.bound_to(brand)).collect();
        Commit {
            guards: bind(self.guards),
            writes: bind(self.writes),
            rest: self.rest,
        }
    }
}

impl InstallCommit {
    /// Adds one brand's part of a change that spans several.
    pub fn include(&mut self, brand: BrandId, part: Commit) {
        let Commit {
            guards,
            writes,
            rest,
        } = part.bound_to(Some(brand));
        self.guards.extend(guards);
        self.writes.extend(writes);
        self.rest.entries.extend(rest.entries);
        self.rest.announcements.extend(rest.announcements);
        self.rest.contested.extend(rest.contested);
        self.rest.jobs.extend(rest.jobs);
        self.rest.sequels.extend(rest.sequels);
        self.rest.changes_what_waits |= rest.changes_what_waits;
    }
}
