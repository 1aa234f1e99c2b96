//! Compares a provider's one-off sales with the payments on record.

use bursar_shared::id::EventId;
use bursar_shared::webhooks::Trigger;

use super::MAX_REPAIRS;
use crate::Result;
use crate::flows::webhooks;
use crate::gateways::interface::{Arrival, Sale};
use crate::kernel::storage::{BrandDb, sql};
use crate::money::connections::StoredConnection;

/// Takes in the event that was missed for each sale that differs, and gives those events.
pub async fn compare_sales(
    db: &BrandDb,
    connection: &StoredConnection,
    sales: &[Box<dyn Sale>],
    trigger: Trigger,
) -> Result<Vec<EventId>> {
    let references: Vec<_> = sales.iter().map(|sale| sale.reference()).collect();
    let recorded = sql!(
        "SELECT
           (SELECT status FROM payments WHERE brand_id = :brand AND reference = value) AS status,
           (SELECT coalesce(reason, dismissed_reason)
            FROM webhook_events INDEXED BY webhook_events_by_invoice
            WHERE brand_id = :brand AND payment_reference = value AND provider = ?2
              AND coalesce(reason, dismissed_reason) IS NOT NULL
            ORDER BY seq DESC LIMIT 1) AS held_for
         FROM json_each(?1) ORDER BY key",
        references,
        connection.provider(),
    );
    let mut events = Vec::new();
    for (sale, row) in sales.iter().zip(&db.query(recorded).await?.0) {
        if events.len() < MAX_REPAIRS
            && let Some(event) = sale.missed_event(row.get("status")?, row.get("held_for")?)
        {
            let arrival = Arrival::fetched(connection, &event, trigger);
            events.push(webhooks::take_in(db, &arrival).await?.id);
        }
    }
    Ok(events)
}
