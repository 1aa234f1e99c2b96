//! Tries held events again: when what they waited for arrives, and on a schedule.

use bursar_shared::api::ErrorCode;
use bursar_shared::id::EventId;
use bursar_shared::time::Span;
use bursar_shared::webhooks::{Awaited, Trigger};

use super::log::StoredEvent;
use crate::app::App;
use crate::brands::Brand;
use crate::storage::{FromRow, Statement, sql, update};
use crate::{Result, platform};

const SLICE: u32 = 25;

/// Claiming an event puts its retry off for this long. So two runs do not both take it, and one
/// that keeps failing does not block those behind it.
const LEASE: Span = Span::minutes(5);

/// Goes in the commit that brings what they waited for, so that the job finishes what
/// `retry_waiting` does not get to.
pub fn make_due(brand: Brand, awaited: &[Awaited]) -> Statement {
    sql!(
        "UPDATE webhook_events SET retry_at = ?1
         WHERE brand_id = ?2 AND waiting_for IN (SELECT value FROM json_each(?3))",
        platform::now(),
        brand,
        awaited,
    )
}

pub async fn retry_waiting(app: &App, brand: Brand, awaited: &[Awaited]) {
    let waiting = sql!(
        "SELECT seq FROM webhook_events
         WHERE brand_id = ?1 AND waiting_for IN (SELECT value FROM json_each(?2)) LIMIT ?3",
        brand,
        awaited,
        SLICE,
    );
    if let Err(cause) = retry(app, waiting).await {
        app.log.warn("Held events are left to the job.", &cause);
    }
}

pub async fn retry_due(app: &App) -> Result<()> {
    let due = sql!(
        "SELECT seq FROM webhook_events WHERE retry_at <= ?1 ORDER BY retry_at LIMIT ?2",
        platform::now(),
        SLICE,
    );
    retry(app, due).await
}

/// Only once, so that sending a captured delivery over and over cannot flood PayPal's API.
pub async fn for_the_first_time(app: &App, id: &EventId) -> Result<()> {
    let untried = sql!(
        "SELECT seq FROM webhook_events WHERE id = ?1 AND retries = 0 AND retry_at < ?2",
        id,
        platform::now() + LEASE.half(),
    );
    retry(app, untried).await
}

/// Gives the last failure, after trying every event that `selection` finds.
async fn retry(app: &App, mut selection: Statement) -> Result<()> {
    let lease_end = platform::now() + LEASE;
    selection.parameters.push(lease_end.to_string().into());
    let claim = Statement {
        text: format!(
            "UPDATE webhook_events SET retry_at = ?{} WHERE status = 'held' AND seq IN ({})
             RETURNING id, brand_id",
            selection.parameters.len(),
            selection.text,
        )
        .into(),
        ..selection
    };
    let mut result = Ok(());
    for row in &app.db.query(claim).await?.0 {
        let attempt = async {
            let stored = StoredEvent::load(app, Brand::from_row(row)?, &row.get("id")?).await?;
            stored.arrival(app, Trigger::Retry)?.commit(app).await
        };
        match attempt.await {
            // Its connection has been disconnected, so it is left to an operator.
            Err(cause) if cause.code == ErrorCode::NotFound => {
                let stop = update!("webhook_events" { retry_at: () } where { brand_id: Brand::from_row(row)?, id: row.get::<EventId>("id")? });
                app.db.query(stop).await?;
            }
            Err(cause) => result = Err(cause),
            Ok(_) => {}
        }
    }
    result
}
