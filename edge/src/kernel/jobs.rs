//! What Bursar does by itself. One cron runs every minute and starts the jobs that are due, each
//! of which does a bounded slice of its work.
//!
//! Owns `jobs`, `job_cursors`.

use bursar_shared::audit::Entry;
use bursar_shared::status::JobRecord;
use bursar_shared::time::{Span, Timestamp};

use super::app::App;
use super::error::Result;
use super::platform;
use super::registry::{Module, Offer, offered};
use super::storage::{FromRow, InstallDb, InstallStatement, Row, Task, counters, insert, sql};

/// A job is overdue when it has not succeeded for this long past its turn.
const PATIENCE: Span = Span::minutes(15);

/// The order of one run. Within a stage, jobs go in the order of the registry.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Needs only the database.
    Local,
    /// Seals what the local jobs have added to the audit log.
    Seal,
    Sweep,
    /// Comes after those, since it can use up the calls that one run may make.
    Providers,
    /// Acts on what the providers have reported.
    Follow,
    Alerts,
    Feed,
    /// After those, so that what they announce leaves in the same run.
    Send,
    /// Takes what is left of the run.
    Bulk,
}

#[derive(Clone, Copy)]
pub struct Job {
    name: &'static str,
    stage: Stage,
    run: Task,
    /// `None` runs it every time.
    once_in: Option<Span>,
    is_prompted_by: fn(&Saved) -> bool,
}

impl Offer for Job {}

/// What a job can know of a commit that has just been saved.
pub struct Saved<'a> {
    pub entries: &'a [Entry],
    pub has_queued_messages: bool,
    /// Whether there is now more, or less, for a person to attend to.
    pub changes_what_waits: bool,
}

/// A statement that deletes a slice of what has expired.
pub struct Sweep(pub fn(&App) -> InstallStatement);

impl Offer for Sweep {}

/// `job!("name", Stage, function)`, where the function is `async` and takes the `InstallDb`.
macro_rules! job {
    ($name:literal, $stage:ident, $run:path) => {
        $crate::kernel::jobs::Job::new($name, $crate::kernel::jobs::Stage::$stage, |db| {
            Box::pin($run(db))
        })
    };
}
pub(crate) use job;

pub fn module() -> Module {
    Module::default()
        .offer(job!("sweep_expired", Sweep, sweep_expired).once_in(Span::minutes(10)))
        .offer(Sweep(|_| counters::sweep()))
}

impl Job {
    pub const fn new(name: &'static str, stage: Stage, run: Task) -> Self {
        Self {
            name,
            stage,
            run,
            once_in: None,
            is_prompted_by: |_| false,
        }
    }

    pub const fn once_in(self, window: Span) -> Self {
        Self {
            once_in: Some(window),
            ..self
        }
    }

    /// It also runs just after the answer to a request that saves such a commit.
    pub const fn prompted_by(self, is_prompted_by: fn(&Saved) -> bool) -> Self {
        Self {
            is_prompted_by,
            ..self
        }
    }

    fn is_due(&self, last_success: Option<Timestamp>, now: Timestamp) -> bool {
        match (self.once_in, last_success) {
            (Some(window), Some(last)) => last.floor(window) != now.floor(window),
            _ => true,
        }
    }
}

/// Starts early the jobs that a commit asked for, and those that it prompts.
pub(super) fn prompt(db: &InstallDb, asked_for: &[Job], saved: &Saved) {
    let prompted = offered::<Job>().filter(|job| (job.is_prompted_by)(saved));
    for job in asked_for.iter().chain(prompted.map(|job| job as &Job)) {
        db.make_due(job.stage as u8, job.name, job.run);
    }
}

fn in_order() -> impl Iterator<Item = &'static Job> {
    let mut jobs: Vec<_> = offered::<Job>().collect();
    jobs.sort_by_key(|job| job.stage);
    jobs.into_iter()
}

/// `installed_at` stands in for a job that has never succeeded.
pub fn overdue(records: &[JobRecord], installed_at: Timestamp) -> Vec<&'static str> {
    let is_overdue = |job: &&Job| {
        let record = records.iter().find(|record| record.name == job.name);
        let last = record
            .and_then(|it| it.succeeded_at)
            .unwrap_or(installed_at);
        last + job.once_in.unwrap_or(Span::minutes(1)) + PATIENCE < platform::now()
    };
    in_order().filter(is_overdue).map(|job| job.name).collect()
}

/// A job that fails is recorded, and does not stop the others.
pub async fn run_due(db: &InstallDb) {
    let rows = db.query(history()).await;
    let records: Vec<JobRecord> = rows.and_then(|rows| rows.all()).unwrap_or_default();
    for job in in_order() {
        let now = platform::now();
        let last = records.iter().find(|record| record.name == job.name);
        if !job.is_due(last.and_then(|record| record.succeeded_at), now) {
            continue;
        }
        let error = (job.run)(db).await.err();
        if let Some(error) = &error {
            db.app
                .log
                .error(&format!("The job {} failed.", job.name), error);
        }
        let record = sql!(
            install,
            "INSERT INTO jobs (name, ran_at, succeeded_at, error)
             VALUES (?1, ?2, iif(?3 IS NULL, ?2, NULL), ?3)
             ON CONFLICT (name) DO UPDATE
             SET ran_at = ?2, succeeded_at = iif(?3 IS NULL, ?2, succeeded_at), error = ?3",
            job.name,
            now,
            error.map(|error| error.to_string()),
        );
        // The database logs its own faults, and the next job may fare better.
        db.query(record).await.ok();
    }
}

async fn sweep_expired(db: &InstallDb) -> Result<()> {
    let sweeps = offered().map(|Sweep(sweep)| sweep(&db.app));
    db.batch_all(sweeps.collect()).await.map(drop)
}

pub fn history() -> InstallStatement {
    sql!(install, "SELECT * FROM jobs ORDER BY name")
}

impl FromRow for JobRecord {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}

/// How far a job that works through a table has come. It gives `position`, which starts at 0.
pub fn cursor(name: &str) -> InstallStatement {
    sql!(
        install,
        "SELECT coalesce(max(position), 0) AS position FROM job_cursors WHERE name = ?1",
        name
    )
}

/// Finds a row if the cursor is still there.
pub fn cursor_is_at(name: &str, position: i64) -> InstallStatement {
    sql!(
        install,
        "SELECT 1 WHERE ?2 = (SELECT coalesce(max(position), 0) FROM job_cursors WHERE name = ?1)",
        name,
        position
    )
}

pub fn move_cursor(name: &str, position: i64) -> InstallStatement {
    insert!(install, "job_cursors" {
        name: name,
        position: position,
    }, "ON CONFLICT DO UPDATE SET position = excluded.position")
}
