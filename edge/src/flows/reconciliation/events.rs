//! Compares the events that a provider says it sent with those that arrived.

use bursar_shared::webhooks::Trigger;
use serde_json::Value;

use super::MAX_REPAIRS;
use crate::Result;
use crate::flows::webhooks;
use crate::gateways::interface::Arrival;
use crate::kernel::storage::{BrandDb, sql};
use crate::money::connections::StoredConnection;

/// Takes in those that were missed, and says whether that was all of them.
pub(super) async fn compare_events(
    db: &BrandDb,
    connection: &StoredConnection,
    events: &[Value],
) -> Result<bool> {
    let arrivals: Vec<_> = events
        .iter()
        .map(|it| Arrival::fetched(connection, it, Trigger::Reconcile))
        .collect();

    let ids: Vec<_> = arrivals.iter().map(|it| &it.envelope.event_id).collect();
    let missed = sql!(
        "SELECT key FROM json_each(?2)
         WHERE NOT EXISTS (SELECT 1 FROM processed_webhook_events
                           WHERE brand_id = :brand AND connection_id = ?1 AND event_id = value)
           AND NOT EXISTS (SELECT 1 FROM webhook_events
                           WHERE brand_id = :brand AND event_id = value AND +status = 'ignored')
         ORDER BY key",
        connection.id,
        ids,
    );
    let missed = db.query(missed).await?.0;
    for row in missed.iter().take(MAX_REPAIRS) {
        if let Some(arrival) = arrivals.get(row.get::<usize>("key")?) {
            webhooks::take_in(db, arrival).await?;
        }
    }
    Ok(missed.len() <= MAX_REPAIRS)
}
