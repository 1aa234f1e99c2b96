//! What Bursar does by itself. One cron runs every minute and starts the jobs that are due, each
//! of which does a bounded slice of its work.

use bursar_shared::status::JobRecord;
use bursar_shared::time::{Span, Timestamp};
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

use crate::access::{enrolment, sessions};
use crate::app::App;
use crate::storage::{FromRow, Row, Statement, counters, sql};
use crate::{Result, audit, http, platform, webhooks};

struct Job {
    name: &'static str,
    /// `None` runs it every time.
    once_in: Option<Span>,
    run: fn(&App) -> LocalBoxFuture<'_, Result<()>>,
}

/// The retries come last: on the free plan they can use up the queries that one run may make.
const JOBS: &[Job] = &[
    Job {
        name: "appoint_first_operator",
        once_in: Some(Span::hours(1)),
        run: |app| enrolment::ensure_first_operator(app).boxed_local(),
    },
    Job {
        name: "check_review_alarm",
        once_in: Some(Span::days(1)),
        run: |app| audit::review::check_alarm(app).boxed_local(),
    },
    Job {
        name: "prune_audit_log",
        once_in: Some(Span::hours(1)),
        run: |app| audit::prune(app).boxed_local(),
    },
    Job {
        name: "seal_audit_log",
        once_in: None,
        run: |app| audit::seal(app).boxed_local(),
    },
    Job {
        name: "sweep_expired",
        once_in: Some(Span::minutes(10)),
        run: |app| sweep_expired(app).boxed_local(),
    },
    Job {
        name: "retry_held_events",
        once_in: None,
        run: |app| webhooks::retry_due(app).boxed_local(),
    },
];

/// A job that fails is recorded, and does not stop the others.
pub async fn run_due(app: &App) {
    let rows = app.db.query(history()).await;
    let records: Vec<JobRecord> = rows.and_then(|rows| rows.all()).unwrap_or_default();
    for job in JOBS {
        let now = platform::now();
        let last = records.iter().find(|record| record.name == job.name);
        if !job.is_due(last.and_then(|record| record.succeeded_at), now) {
            continue;
        }
        let error = (job.run)(app).await.err();
        if let Some(error) = &error {
            app.log
                .error(&format!("The job {} failed.", job.name), error);
        }
        let record = sql!(
            "INSERT INTO jobs (name, ran_at, succeeded_at, error)
             VALUES (?1, ?2, iif(?3 IS NULL, ?2, NULL), ?3)
             ON CONFLICT (name) DO UPDATE
             SET ran_at = ?2, succeeded_at = iif(?3 IS NULL, ?2, succeeded_at), error = ?3",
            job.name,
            now,
            error.map(|error| error.message),
        );
        // The database logs its own faults, and the next job may fare better.
        app.db.query(record).await.ok();
    }
}

impl Job {
    fn is_due(&self, last_success: Option<Timestamp>, now: Timestamp) -> bool {
        match (self.once_in, last_success) {
            (Some(window), Some(last)) => last.floor(window) != now.floor(window),
            _ => true,
        }
    }
}

async fn sweep_expired(app: &App) -> Result<()> {
    sessions::sweep(app).await?;
    counters::sweep(&app.db).await?;
    http::sweep_idempotency_keys(app).await
}

pub fn history() -> Statement {
    sql!("SELECT * FROM jobs ORDER BY name")
}

impl FromRow for JobRecord {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}
