//! Compares a provider's one-off sales with the payments on record.

use bursar_shared::id::EventId;
use bursar_shared::webhooks::Trigger;

use super::MAX_REPAIRS;
use crate::Result;
use crate::flows::webhooks;
use crate::gateways::interface::{Arrival, RecordedSale, Sale};
use crate::kernel::storage::{BrandDb, sql};
use crate::money::connections::StoredConnection;

/// Takes in the events that were missed for each sale that differs, and gives those events.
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
            ORDER BY seq DESC LIMIT 1) AS held_for,
           (SELECT json_group_array(json(fact))
            FROM billing_facts INDEXED BY billing_facts_by_payment
            WHERE brand_id = :brand AND payment = value) AS facts
         FROM json_each(?1) ORDER BY key",
        references,
        connection.provider(),
    );
    let mut arrivals = Vec::new();
    for (sale, row) in sales.iter().zip(&db.query(recorded).await?.0) {
        let missed = sale.missed_events(&RecordedSale {
            status: row.get("status")?,
            held_for: row.get("held_for")?,
            facts: row.json("facts")?,
        });
        arrivals.extend(
            missed
                .iter()
                .map(|it| Arrival::fetched(connection, it, trigger)),
        );
    }
    if arrivals.is_empty() {
        return Ok(Vec::new());
    }

    // An event that came to nothing, as for a refund that was withdrawn, is found on every pass.
    let ids: Vec<_> = arrivals.iter().map(|it| &it.envelope.event_id).collect();
    let unsettled = sql!(
        "SELECT key FROM json_each(?2)
         WHERE NOT EXISTS (SELECT 1 FROM webhook_events
                           WHERE +brand_id = :brand AND connection_id = ?1 AND event_id = value
                             AND status <> 'rejected' AND +status <> 'held')
         ORDER BY key LIMIT ?3",
        connection.id,
        ids,
        MAX_REPAIRS,
    );
    let mut events = Vec::new();
    for row in &db.query(unsettled).await?.0 {
        if let Some(arrival) = arrivals.get(row.get::<usize>("key")?) {
            events.push(webhooks::take_in(db, arrival).await?.id);
        }
    }
    Ok(events)
}
