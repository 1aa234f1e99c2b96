//! Counts over fixed windows, for rate limits. They are in D1 because KV is not atomic.

use bursar_shared::time::Span;

use super::{Database, Statement, sql};
use crate::{Result, platform};

/// Adds one, starting over in a new window, and returns the row with its `count`.
pub fn increment(name: &str, window: Span) -> Statement {
    sql!(
        "INSERT INTO counters (name, since, count) VALUES (?1, ?2, 1)
         ON CONFLICT (name) DO UPDATE SET count = iif(since = ?2, count + 1, 1), since = ?2
         RETURNING count",
        name,
        platform::now().floor(window),
    )
}

/// Counts one more, and says whether that is still within `limit` for this minute.
pub async fn is_within_limit(db: &Database, name: &str, limit: u32) -> Result<bool> {
    let rows = db.query(increment(name, Span::minutes(1))).await?;
    Ok(rows.only()?.get::<u32>("count")? <= limit)
}
