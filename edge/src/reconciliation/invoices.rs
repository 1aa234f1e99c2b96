//! Compares BTCPay's invoices with the payments on record.

use bursar_shared::btcpay::Invoice;
use bursar_shared::id::EventId;
use bursar_shared::time::Span;
use bursar_shared::webhooks::Trigger;

use super::scan::{MAX_REPAIRS, Progress};
use crate::app::App;
use crate::btcpay::INVOICES_A_PAGE;
use crate::providers::StoredConnection;
use crate::storage::sql;
use crate::webhooks::Arrival;
use crate::{Result, platform};

/// An invoice can be paid late, or marked by hand, long after it was made.
const LOOK_BACK: Span = Span::days(30);

/// Makes up the event that was missed for each invoice that differs, and gives those events.
pub async fn compare_invoices(
    app: &App,
    connection: &StoredConnection,
    invoices: &[Invoice],
    trigger: Trigger,
) -> Result<Vec<EventId>> {
    let ids: Vec<_> = invoices.iter().map(|invoice| &invoice.id).collect();
    let recorded = sql!(
        "SELECT
           (SELECT status FROM payments WHERE brand_id = ?1 AND reference = value) AS status,
           (SELECT coalesce(reason, dismissed_reason) FROM webhook_events INDEXED BY webhook_events_by_invoice
            WHERE brand_id = ?1 AND payment_reference = value AND provider = 'btcpay'
              AND coalesce(reason, dismissed_reason) IS NOT NULL
            ORDER BY seq DESC LIMIT 1) AS held_for
         FROM json_each(?2) ORDER BY key",
        connection.brand,
        ids,
    );
    let store = connection.btcpay(app)?.store_id;
    let mut events = Vec::new();
    for (invoice, row) in invoices.iter().zip(&app.db.query(recorded).await?.0) {
        if events.len() < MAX_REPAIRS
            && invoice.differs_from(row.get("status")?, row.get("held_for")?)
        {
            let event = invoice.missed_event(&store, platform::now());
            events.push(
                Arrival::fetched(connection, &event, trigger)
                    .commit(app)
                    .await?
                    .id,
            );
        }
    }
    Ok(events)
}

/// `cursor` is how many invoices to skip. New ones only push older ones back, so none is missed.
pub async fn scan_page(
    app: &App,
    connection: &StoredConnection,
    cursor: Option<&str>,
) -> Result<Progress> {
    let skip = cursor.and_then(|it| it.parse().ok()).unwrap_or(0);
    // What the store sold before it was connected is not Bursar's to fulfil.
    let since = (platform::now() - LOOK_BACK).max(connection.created_at);
    let invoices = (connection.btcpay(app)?.invoices(since, skip).await)
        .map_err(|cause| cause.into_api_error("list BTCPay's invoices"))?;
    let repaired = compare_invoices(app, connection, &invoices, Trigger::Reconcile).await?;
    Ok(
        match (
            repaired.len() < MAX_REPAIRS,
            invoices.len() < INVOICES_A_PAGE,
        ) {
            (false, _) => Progress::ContinueAt(skip.to_string()),
            (true, false) => Progress::ContinueAt((skip + INVOICES_A_PAGE).to_string()),
            (true, true) => Progress::Done,
        },
    )
}
