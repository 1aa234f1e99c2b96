//! Compares the events that PayPal says it sent with those that arrived. This finds what no
//! subscription shows: new subscriptions, partial refunds, reversals and disputes.

use bursar_shared::paypal::EVENT_TYPES;
use bursar_shared::webhooks::Trigger;

use super::scan::{MAX_REPAIRS, Progress};
use crate::Result;
use crate::app::App;
use crate::providers::StoredConnection;
use crate::storage::sql;
use crate::webhooks::Arrival;

pub async fn scan_page(app: &App, connection: &StoredConnection, query: &str) -> Result<Progress> {
    let (mut events, next) = (connection.paypal(app)?.events(query).await)
        .map_err(|cause| cause.into_api_error("list PayPal's events"))?;
    events.retain(|event| {
        EVENT_TYPES
            .iter()
            .any(|(name, _)| event["event_type"] == *name)
    });
    // The list is newest first, and the log reads better in the order that things happened.
    events.reverse();
    let arrivals: Vec<_> = events
        .iter()
        .map(|it| Arrival::fetched(connection, it, Trigger::Reconcile))
        .collect();

    let ids: Vec<_> = arrivals.iter().map(|it| &it.envelope.event_id).collect();
    let missed = sql!(
        "SELECT key FROM json_each(?3)
         WHERE NOT EXISTS (SELECT 1 FROM processed_webhook_events
                           WHERE brand_id = ?1 AND connection_id = ?2 AND event_id = value)
           AND NOT EXISTS (SELECT 1 FROM webhook_events
                           WHERE brand_id = ?1 AND event_id = value AND +status = 'ignored')
         ORDER BY key",
        connection.brand,
        connection.id,
        ids,
    );
    let missed = app.db.query(missed).await?.0;
    for row in missed.iter().take(MAX_REPAIRS) {
        if let Some(arrival) = arrivals.get(row.get::<usize>("key")?) {
            arrival.commit(app).await?;
        }
    }
    let resume = if missed.len() > MAX_REPAIRS {
        Some(query.to_owned())
    } else {
        next
    };
    Ok(resume.map_or(Progress::Done, Progress::ContinueAt))
}
