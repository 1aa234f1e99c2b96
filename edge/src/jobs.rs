//! What Bursar does by itself. One cron runs every minute and starts the jobs that are due, each
//! of which does a bounded slice of its work.

use bursar_shared::time::{Span, Timestamp};
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

use crate::app::App;
use crate::storage::{Rows, sql};
use crate::{Result, http, platform, webhooks};

struct Job {
    name: &'static str,
    /// `None` runs it every time.
    once_in: Option<Span>,
    run: fn(&App) -> LocalBoxFuture<'_, Result<()>>,
}

/// The retries come last: on the free plan they can use up the queries that one run may make.
const JOBS: &[Job] = &[
    Job {
        name: "sweep_idempotency_keys",
        once_in: None,
        run: |app| http::sweep_idempotency_keys(app).boxed_local(),
    },
    Job {
        name: "retry_held_events",
        once_in: None,
        run: |app| webhooks::retry_due(app).boxed_local(),
    },
];

/// A job that fails is recorded, and does not stop the others.
pub async fn run_due(app: &App) {
    let history = app.db.query(sql!("SELECT name, succeeded_at FROM jobs"));
    let history = history.await.unwrap_or_default();
    for job in JOBS {
        let now = platform::now();
        if !job.is_due(last_success(&history, job.name), now) {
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

fn last_success(history: &Rows, name: &str) -> Option<Timestamp> {
    let mut rows = history.0.iter();
    let row = rows.find(|row| row.get::<String>("name").is_ok_and(|it| it == name))?;
    row.get("succeeded_at").ok()?
}
