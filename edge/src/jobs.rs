//! What Bursar does by itself. One cron runs every minute and starts the jobs that are due, each
//! of which does a bounded slice of its work.

use bursar_shared::status::JobRecord;
use bursar_shared::time::{Span, Timestamp};
use futures_util::FutureExt;
use futures_util::future::LocalBoxFuture;

use crate::access::{enrolment, sessions};
use crate::app::App;
use crate::providers::authorize;
use crate::storage::{FromRow, Row, Statement, counters, sql};
use crate::{
    Result, alerts, aria, audit, billing, checkouts, clusters, encryption, feed, finance, http,
    notifications, platform, players, reconciliation, refunds, regions, wallets, webhooks,
};

/// A job is overdue when it has not succeeded for this long past its turn.
const PATIENCE: Span = Span::minutes(15);

struct Job {
    name: &'static str,
    /// `None` runs it every time.
    once_in: Option<Span>,
    run: fn(&App) -> LocalBoxFuture<'_, Result<()>>,
}

macro_rules! jobs {
    ($($name:literal $(once in $span:expr)? => $run:path;)*) => {
        &[$(Job {
            name: $name,
            once_in: [$(Some($span),)? None][0],
            run: |app| $run(app).boxed_local(),
        }),*]
    };
}

/// Those that call out come after those that do not, since they can use up the calls that one run
/// may make. Messages go last, so that what the others announce leaves in the same run.
const JOBS: &[Job] = jobs! {
    "end_suspensions" => players::standing::end_suspensions;
    "fail_regenerations" => regions::regenerations::fail_overdue;
    "find_clusters" => clusters::examine_new;
    "check_ledger" once in Span::minutes(10) => wallets::check_ledger;
    "reencrypt" => encryption::reencrypt;
    "count_days" => finance::statistics::count_days;
    "grade_players" => players::grading::grade_due;
    "appoint_first_operator" once in Span::hours(1) => enrolment::ensure_first_operator;
    "check_review_alarm" once in Span::days(1) => audit::review::check_alarm;
    "prune_audit_log" once in Span::hours(1) => audit::prune;
    "seal_audit_log" => audit::seal;
    "announce_checkpoint" => notifications::announce_checkpoint;
    "sweep_expired" once in Span::minutes(10) => sweep_expired;
    "settle_refunds" => refunds::settle_due;
    "retry_held_events" => webhooks::retry_due;
    "follow_checkouts" => checkouts::follow_due;
    "scan_providers" => reconciliation::scan_due;
    "reconcile_subscriptions" => reconciliation::reconcile_due;
    "follow_payments" => finance::follow_payments;
    "follow_regions" => regions::follow_due;
    "announce_endings" => billing::announce_due;
    "refresh_alerts" => alerts::refresh;
    "update_feed" => feed::update;
    "send_messages" => notifications::send_due;
};

/// `installed_at` stands in for a job that has never succeeded.
pub fn overdue(records: &[JobRecord], installed_at: Timestamp) -> Vec<&'static str> {
    let is_overdue = |job: &&Job| {
        let record = records.iter().find(|record| record.name == job.name);
        let last = record
            .and_then(|it| it.succeeded_at)
            .unwrap_or(installed_at);
        last + job.once_in.unwrap_or(Span::minutes(1)) + PATIENCE < platform::now()
    };
    JOBS.iter().filter(is_overdue).map(|job| job.name).collect()
}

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
            error.map(|error| error.to_string()),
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
    let [security_logs, exchanges] = aria::sweep();
    let sweeps = [
        security_logs,
        exchanges,
        clusters::sweep(),
        http::sweep_idempotency_keys(),
        notifications::sweep(),
        authorize::sweep(),
        webhooks::drop_old_bodies(app),
    ];
    app.db.read(sweeps).await.map(drop)
}

pub fn history() -> Statement {
    sql!("SELECT * FROM jobs ORDER BY name")
}

impl FromRow for JobRecord {
    fn from_row(row: &Row) -> Result<Self> {
        row.whole()
    }
}
