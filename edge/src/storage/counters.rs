//! Counts over fixed windows, for rate limits. They are in D1 because KV is not atomic.

use bursar_shared::api::{ApiError, ErrorCode};
use bursar_shared::time::Span;

use super::{Database, sql};
use crate::{Result, platform};

/// A window that never ends.
pub const FOR_EVER: Span = Span::days(u32::MAX);

/// Adds one, starting over in a new window, and gives the count.
pub async fn count(db: &Database, name: &str, window: Span) -> Result<u64> {
    let increment = sql!(
        "INSERT INTO counters (name, since, count) VALUES (?1, ?2, 1)
         ON CONFLICT (name) DO UPDATE SET count = iif(since = ?2, count + 1, 1), since = ?2
         RETURNING count",
        name,
        platform::now().floor(window),
    );
    db.query(increment).await?.only()?.get("count")
}

/// Counts one more, and says whether that is still within `limit` for this minute.
pub async fn is_within_limit(db: &Database, name: &str, limit: u32) -> Result<bool> {
    Ok(count(db, name, Span::minutes(1)).await? <= limit.into())
}

/// The same, for a caller who is refused beyond it.
pub async fn throttle(db: &Database, name: &str, limit: u32) -> Result<()> {
    if !is_within_limit(db, name, limit).await? {
        return Err(ApiError::new(
            ErrorCode::RateLimited,
            "There have been too many attempts. Wait a minute.",
        ));
    }
    Ok(())
}

pub async fn sweep(db: &Database) -> Result<()> {
    let now = platform::now();
    let sweep = sql!(
        "DELETE FROM counters WHERE name IN (
           SELECT name FROM counters WHERE since > ?1 AND since < ?2 LIMIT 5000
         )",
        now.floor(FOR_EVER),
        now - Span::hours(1),
    );
    db.query(sweep).await.map(drop)
}
