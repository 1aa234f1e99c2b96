//! Counts over fixed windows, for rate limits and metrics. They are in D1 because KV is not atomic,
//! and so that they outlive the isolate.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::metrics::Series;
use bursar_shared::time::Span;

use super::{Database, InstallStatement, Reach, Statement, sql};
use crate::kernel::error::Result;
use crate::kernel::platform;

/// A window that never ends.
const FOR_EVER: Span = Span::days(u32::MAX);

/// Adds one, starting over in a new window, and gives the count.
pub async fn count(db: &Database<impl Reach>, name: &str, window: Span) -> Result<u64> {
    let increment = sql!(
        install,
        "INSERT INTO counters (name, since, count) VALUES (?1, ?2, 1)
         ON CONFLICT (name) DO UPDATE SET count = iif(since = ?2, count + 1, 1), since = ?2
         RETURNING count",
        name,
        platform::now().floor(window),
    );
    db.unbound().query(increment).await?.only()?.get("count")
}

/// Counts one more, and says whether that is still within `limit` for this minute.
pub async fn is_within_limit(db: &Database<impl Reach>, name: &str, limit: u32) -> Result<bool> {
    Ok(count(db, name, Span::minutes(1)).await? <= limit.into())
}

/// The same, for a caller who is refused beyond it.
pub async fn throttle(db: &Database<impl Reach>, name: &str, limit: u32) -> Result<()> {
    if !is_within_limit(db, name, limit).await? {
        return Err(ApiError::new(
            ErrorCode::RateLimited,
            "There have been too many attempts. Wait a minute.",
        ));
    }
    Ok(())
}

/// Takes one back, as a write of a commit, for a limit that is on failures alone.
pub fn forgive<R>(name: &str) -> Statement<R> {
    Statement::for_any_reach(sql!(
        install,
        "UPDATE counters SET count = max(count - 1, 0) WHERE name = ?1",
        name
    ))
}

/// Adds one to a metric, as a write of a commit.
pub fn metric<R>(series: Series, labels: &[(&str, &str)]) -> Statement<R> {
    Statement::for_any_reach(sql!(
        install,
        "INSERT INTO counters (name, since, count) VALUES (?1, ?2, 1)
         ON CONFLICT (name) DO UPDATE SET count = count + 1",
        series.sample(labels),
        platform::now().floor(FOR_EVER),
    ))
}

/// Adds one to a metric, after the answer.
pub fn note_metric(db: &Database<impl Reach>, series: Series, labels: &[(&str, &str)]) {
    let increment = metric(series, labels);
    db.unbound()
        .afterwards(async move |db| db.query(increment).await.map(drop));
}

pub(in crate::kernel) fn sweep() -> InstallStatement {
    let now = platform::now();
    sql!(
        install,
        "DELETE FROM counters WHERE name IN (
           SELECT name FROM counters WHERE since > ?1 AND since < ?2 LIMIT 5000
         )",
        now.floor(FOR_EVER),
        now - Span::hours(1),
    )
}
